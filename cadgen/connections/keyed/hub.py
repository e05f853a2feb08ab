"""A keyed hub's dimensions and formulas."""

from math import hypot, inf

from cadgen.connections.base import Connection
from cadgen.connections.keyed import set_screw
from cadgen.connections.keyed.end_plate import EndPlate
from cadgen.connections.keyed.set_screw import SetScrews, set_screw_room
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.dimensions import Shaft
from cadgen.connections.wrench_flats import across_flats, flat_wall
from cadgen.core.dimensions import dimensions
from cadgen.core.formula import OURS, Worked, formula, work
from cadgen.core.maths import round_down, tidy
from cadgen.inputs.spec import Spec


@formula("mm", OURS)
def key_fits(keyed_length: float, key_length: float) -> float:
    """How much longer than the key the hub's seat on its shaft is.

    >>> key_fits(50, 45)
    5
    """
    return keyed_length - key_length


@formula("mm", OURS)
def hub_wall(outside: float, bore: float, keyway_depth: float, key_width: float) -> float:
    """Metal over the corner of the keyway, or over an end plate's recess.

    >>> hub_wall(40, 18, 3, 10)
    7.0
    """
    return outside / 2 - hypot(bore / 2 + keyway_depth, key_width / 2)


@formula("N", OURS)
def hub_retention(holding_force: float, screws: float) -> float:
    """Pull along the shaft that the set screws hold: their slip load over 4.

    >>> round(hub_retention(2600, 2))
    1300
    """
    return screws * holding_force / 4


@formula("MPa", OURS)
def hub_stress(
    torque: float,
    shaft: float,
    hub_wall: float,
    keyway_depth: float,
    key_length: float,
    key_width: float,
    hub_length: float,
) -> float:
    """The key's force stretches and bends the ring over the keyway, and spreads 1.5 walls past each of the key's ends.

    The factors are fitted to finite elements, for shafts of 7 to 180 mm in hubs of 1.5 to 2 shafts, with no play.

    >>> hub_stress(100, 25, 4, 2.5, 36, 8, 50)
    84.0
    """
    return (
        2.1
        * 2000
        * torque
        / (shaft * (hub_wall + 0.4 * keyway_depth) * min(hub_length, key_length - key_width + 3 * hub_wall))
    )


def over_keyway(shaft: Shaft, torque: float, diameter: float, length: float) -> Worked:
    wall = max(0.0, diameter - shaft.keyway_corner) / 2
    return work(
        hub_stress, torque, shaft.diameter, wall, shaft.keyway_depth, shaft.rated_key_length, shaft.key_width, length
    )


def hub_limit(spec: Spec, diameter: float) -> float:
    """The tension limit, for a section as thick as the hub."""
    return spec.allowables(diameter).tension


def wall_limit(spec: Spec, shaft: Shaft) -> float:
    return spec.limits.hub_wall or max(1.5, 0.1 * shaft.diameter)


def screws_hold(screws: SetScrews) -> Worked:
    return work(hub_retention, screws.holding_force, screws.set_screws)


def width_of(mount: Mount, diameter: float) -> float:
    """Return a hub's width beside its key: over its wrench flats, if it has them."""
    return across_flats(diameter) if mount.special.wrench_flats else diameter


def screw_tip(shaft: Shaft, angle: float) -> float:
    """Return the radius at which a set screw bears."""
    if shaft.hexagon:
        return shaft.hexagon / 2
    if angle != set_screw.ON_TOP:
        return shaft.diameter / 2
    return shaft.flat - shaft.diameter / 2 if shaft.flat else shaft.diameter / 2 - shaft.key_seat + shaft.key_height


@dimensions
class Hub(Connection):
    shaft: Shaft
    screws: SetScrews
    plate: EndPlate | None
    engaged: float  # Length on the shaft, from the back. An end plate's recess starts there.
    bore_chamfer: float
    lacks: tuple[str, ...]  # What the given dimensions left no room for.

    def z(self, from_back: float) -> float:
        return self.back + self.way * from_back

    @property
    def setback(self) -> float:
        return min(0, self.mount.placement.setback) or self.length - self.engaged

    @property
    def setbacks(self) -> tuple[float, float]:
        """The web may overhang by half a diameter. The shaft may stand out where it is long enough, and has room."""
        may_stand_out = not self.setback and self.mount.room.clear_ahead > self.shaft.diameter + 1
        least = max(self.engaged - self.shaft.length, -self.bore) if may_stand_out else self.setback
        return least, max(self.setback, self.bore / 2 + (self.plate.depth if self.plate else 0))

    @property
    def needed_shaft(self) -> float:
        """The length from the shaft's end to where the coupling ends round it."""
        return tidy(max(self.length, self.mount.special.surrounded_length, self.mount.room.covered) - self.setback)

    @property
    def axial_hold(self) -> float:
        return screws_hold(self.screws).value if self.screws.set_screws else inf

    @property
    def ring_stress(self) -> float:
        return self.stress.value if self.shaft.keyed else 0

    @property
    def takes_thrust(self) -> bool:
        return self.plate is not None

    @property
    def room(self) -> Worked:
        return work(set_screw_room, self.length - self.mount.room.covered, self.engaged)

    @property
    def screw_place(self) -> float:
        """From the back."""
        return round_down(self.room.value / 2, 0.5)

    @property
    def key_start(self) -> float:
        """From the back. The key lies in its given seat; else midway, or far enough back to be under the set screw."""
        if seat := self.shaft.seat:
            return max(0, self.length - self.setback - seat.end)
        midway = (self.engaged - self.shaft.key_in_hub) / 2
        return min(midway, max(0, self.screw_place - self.shaft.key_width)) if self.screws.set_screws else midway

    @property
    def screw_is_on_key(self) -> bool:
        return self.key_start <= self.screw_place <= self.key_start + self.shaft.key_in_hub

    @property
    def flats_length(self) -> float:
        """From the back, to short of the shoulder's radius."""
        return round_down(self.length - self.mount.room.covered - self.corner_radius - 0.1, 0.5)

    @property
    def stress(self) -> Worked:
        return over_keyway(self.shaft, self.torque, self.diameter, self.length)

    @property
    def flat_wall(self) -> Worked:
        """An end plate's recess counts where it reaches past the web."""
        deep = self.plate and self.length - self.engaged > self.mount.room.covered
        return work(flat_wall, width_of(self.mount, self.diameter), self.widest_cut if deep else self.bore)
