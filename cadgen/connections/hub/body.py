"""The turned body of a hub: all that its bore and its holder need to know of it."""

from collections.abc import Sequence
from math import hypot
from typing import NamedTuple

from cadgen.connections.base import Connection
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.dimensions import Shaft
from cadgen.connections.wrench_flats import across_flats
from cadgen.core.dimensions import dimensions
from cadgen.core.drawing import Item
from cadgen.core.formula import OURS, formula
from cadgen.core.maths import round_down, tidy
from cadgen.inputs.spec import Spec


@formula("mm", OURS)
def hub_wall(outside: float, bore: float, keyway_depth: float, key_width: float) -> float:
    """Thickness of a hub's wall over the corner of its keyway, or over an end plate's recess, in mm.

    >>> hub_wall(40, 18, 3, 10)
    7.0
    """
    return outside / 2 - hypot(bore / 2 + keyway_depth, key_width / 2)


def hub_limit(spec: Spec, diameter: float) -> float:
    """Return the allowed tension in a hub of this diameter, in MPa."""
    return spec.allowables(diameter).tension


def wall_limit(spec: Spec, shaft: Shaft) -> float:
    """Return the thinnest wall that a hub on this shaft may have, in mm."""
    return spec.limits.hub_wall or max(1.5, 0.1 * shaft.diameter)


def width_of(mount: Mount, diameter: float) -> float:
    """Return a hub's width square to its key: the size across its wrench flats, or else its diameter."""
    return across_flats(diameter) if mount.special.wrench_flats else diameter


class Callouts(NamedTuple):
    """What a bore or a holder adds to the sheet of its half."""

    section: Sequence[Item] = ()
    end: Sequence[Item] = ()
    notes: Sequence[str] = ()


@dimensions
class HubBody(Connection):
    """A hub's dimensions on its shaft. In the half's own frame, the key or the flat points along +X."""

    shaft: Shaft
    engaged: float  # Length on the shaft, from the hub's back. An end plate's recess starts there.
    bore_chamfer: float
    latest_key_start: float  # From the hub's back. A key that started later would not lie under the set screw.

    def z(self, from_back: float) -> float:
        """Return the z of a plane that lies this far from the hub's back."""
        return self.back + self.way * from_back

    @property
    def setback(self) -> float:
        return min(0, self.mount.placement.setback) or self.length - self.engaged

    @property
    def cantilever(self) -> tuple[float, float]:
        return self.shaft.diameter, self.shaft.diameter + self.length

    @property
    def clear_behind(self) -> float:
        return self.setback + max(self.shaft.length, self.shaft.full_length)

    @property
    def entered(self) -> float:
        """Length by which the shaft enters the half, with any end that stands out in front, in mm."""
        return self.engaged - min(0, self.setback)

    @property
    def needed_shaft(self) -> float:
        """Length of shaft that the coupling takes up, from the shaft's end, in mm."""
        return tidy(max(self.length, self.mount.special.surrounded_length, self.mount.room.covered) - self.setback)

    @property
    def key_start(self) -> float:
        """Distance from the hub's back to the key, in mm. The key lies in its given seat, or else about midway."""
        if seat := self.shaft.seat:
            return max(0, self.length - self.setback - seat.end)
        return min((self.engaged - self.shaft.key_in_hub) / 2, self.latest_key_start)

    @property
    def flats_length(self) -> float:
        """Length of the wrench flats, in mm: from the hub's back to just short of the radius at its shoulder."""
        return round_down(self.length - self.mount.room.covered - self.corner_radius - 0.1, 0.5)
