"""What a taper bush and a tapered shaft end have in common: a cone that grips by friction, and stretches the hub."""

from math import pi

from cadgen.connections.hub.bores.plain import Bore
from cadgen.connections.hub.sizing import HubBlank
from cadgen.connections.mount import Mount
from cadgen.core.criteria import Criteria, at_most, checks_by_part, room
from cadgen.core.formula import OURS, STANDARD, formula
from cadgen.core.maths import round_up

FRICTION = 0.12  # Between the cones, and in a bush's bore.
GRIP_RESERVE = 1.5


class ConeChecks(Criteria):
    hoop_stress = at_most("Stress round a hub's cone")
    cone_room = room("Spare length of hub round its cone", least=0)

    parts = checks_by_part(half="hoop_stress cone_room")


@formula("N·m", STANDARD)
def cone_grip(normal_force: float, diameter: float) -> float:
    """Torque at which a cone or a bush slips, with a friction of 0.12, in N·m.

    Source: Coulomb's friction, at the shaft's mean diameter.

    >>> round(cone_grip(205_500, 60))
    740
    """
    return 0.12 * normal_force * diameter / 2000


@formula("MPa", STANDARD)
def cone_pressure(force_on_cone: float, mean_diameter: float, cone_length: float) -> float:
    """Mean pressure on a hub's cone, in MPa.

    Source: the sum of the radial forces over the cone's area.

    >>> round(cone_pressure(205_500, 82.6, 44.5), 1)
    17.8
    """
    return force_on_cone / (pi * mean_diameter * cone_length)


@formula("MPa", STANDARD)
def hoop_stress(cone_pressure: float, hub_diameter: float, large_diameter: float) -> float:
    """Stress round the bore of a hub that a cone stretches, in MPa. It is taken at the cone's large end.

    Source: Lamé's thick-walled cylinder.

    >>> round(hoop_stress(17.8, 139.7, 85.7))
    39
    """
    return cone_pressure * (hub_diameter**2 + large_diameter**2) / (hub_diameter**2 - large_diameter**2)


@formula("mm", OURS)
def cone_room(hub_length: float, needed_length: float) -> float:
    """Length by which a hub exceeds its bush, or its tapered end with the nut, in mm.

    >>> cone_room(50, 44.5)
    5.5
    """
    return hub_length - needed_length


def blank_over_cone(bore: Bore, mount: Mount, diameter: float, engaged: float, ahead: float = 0) -> HubBlank:
    """Return a hub that takes the length `engaged` of its shaft, and reaches at least `ahead` past the shaft's end."""
    over_shaft = engaged + max(ahead, mount.placement.setback)
    over_web = mount.room.web_length + 2 if mount.room.flange else 0
    shortest = max(round_up(over_shaft, 0.1), round_up(over_web), mount.size.least_length)
    return HubBlank.of(bore, mount, diameter, mount.size.length or shortest, engaged)
