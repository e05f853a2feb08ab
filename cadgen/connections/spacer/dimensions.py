"""A spacer's dimensions. From the web: the half's own flange, the tube with a flange at each end, and a flanged hub.

Shoulder screws in reamed holes centre both joints, and carry the torque. A register could not be parted without
moving a machine. All screws point towards the web.
"""

from cadgen.connections.base import Connection
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.maths import tidy
from cadgen.standards.fasteners import ShoulderScrew
from cadgen.standards.materials import Material

ENTRY = 3.0  # How far a screw's shoulder enters the flange that it is screwed into.


@dimensions
class Flanges:
    screws: int = sized("4, 6, 8 or 12")
    screw_diameter: float = sized("The thinnest that passes")
    circle: float = noted("mm", "Of the screws, whose heads pass along the hub")
    diameter: float = noted("mm", "Of the flanges")
    tube_diameter: float = noted("mm", "That of the hub")
    tube_bore: float = noted("mm", "Leaves a wall of 3 mm, a twelfth of the tube, or what passes")
    screw: ShoulderScrew

    @property
    def plain(self) -> float:
        """The thickness of a flange under the screws' heads."""
        return self.screw.shoulder_length - ENTRY

    @property
    def tapped(self) -> float:
        """The depth of a hole that takes a screw."""
        return ENTRY + 0.5 + self.screw.thread_length

    @property
    def shortest(self) -> float:
        """The spacer that has room between its flanges to put a screw in."""
        return self.plain + self.screw.length + 1 + self.tapped


@dimensions
class Spaced(Connection):
    """`length` is that of the half alone, and `reach` runs to the hub's back."""

    hub: Connection
    flanges: Flanges
    material: Material
    neck: float  # Length from the front to the half's own flange.

    @property
    def spacer_length(self) -> float:
        return tidy(self.way * (self.back - self.hub.front))
