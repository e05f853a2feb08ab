"""A spacer's dimensions. From the web outward come the half's own flange, the flanged tube, and a flanged hub.

Shoulder screws in reamed holes centre both joints, and carry the torque. A spigot could not be parted without
moving a machine. All screws point towards the web.
"""

from cadgen.connections.base import Connection
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.maths import tidy
from cadgen.standards.fasteners import ShoulderScrew
from cadgen.standards.materials import Material

ENTRY = 3.0  # How far a screw's shoulder enters the flange that it is screwed into.


@dimensions
class SpacerFlanges:
    """The tube of a spacer, and the bolted joint that it has at each end."""

    screws: int = sized("The fewest of 4, 6, 8 and 12 screws that pass")
    screw_diameter: float = sized("The thinnest screw that passes")
    circle: float = noted("mm", "Circle of the spacer's screws, wide enough for their heads to pass the hub")
    diameter: float = noted("mm", "Outside diameter of the spacer's flanges")
    tube_diameter: float = noted("mm", "The tube is as wide as the hub that carries it")
    tube_bore: float = noted("mm", "The bore leaves a wall of 3 mm, a twelfth of the tube, or what passes")
    screw: ShoulderScrew

    @property
    def plain(self) -> float:
        """Thickness of the flange under the screws' heads, in mm."""
        return self.screw.shoulder_length - ENTRY

    @property
    def tapped(self) -> float:
        """Depth of the tapped hole that takes a screw, in mm."""
        return ENTRY + 0.5 + self.screw.thread_length

    @property
    def shortest(self) -> float:
        """Length of the shortest spacer that has room between its flanges to put a screw in, in mm."""
        return self.plain + self.screw.length + 1 + self.tapped


@dimensions
class SpacerDimensions(Connection):
    """A half, a spacer and the hub that carries them. `length` is that of the half alone; `reach` is over all three."""

    hub: Connection
    flanges: SpacerFlanges
    material: Material
    neck: float  # Length from the front to the half's own flange.

    @property
    def spacer_length(self) -> float:
        """Length of the tube over its two flanges, in mm."""
        return tidy(self.way * (self.back - self.hub.front))
