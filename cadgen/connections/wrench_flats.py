"""Two flats on a hub, by which a wrench holds it."""

from cadgen.core.criteria import Criteria, checks_by_part, room
from cadgen.core.formula import OURS, formula
from cadgen.core.maths import round_up
from cadgen.standards.sizes import corner_radius, wrench_size


class FlatChecks(Criteria):
    wrench_room = room("Hub that a wrench can grip", "a wrench does not fit on the hubs' flats. Lengthen the hubs.")
    flat_wall = room(
        "Metal under a wrench flat", "the wrench flats would cut too near the hub's bore. Raise {hub_diameter}."
    )

    parts = checks_by_part(half="wrench_room flat_wall")


def across_flats(diameter: float) -> float:
    """Return the standard size of wrench for the flats on a hub of this diameter, in mm."""
    return wrench_size(0.94 * diameter)


@formula("mm", OURS)
def flat_wall(across_flats: float, widest_bore: float) -> float:
    """Thickness of metal between a wrench flat and the hub's bore, in mm.

    >>> flat_wall(46, 30)
    8.0
    """
    return (across_flats - widest_bore) / 2


@formula("mm", OURS)
def wrench_room(hub_length: float, covered: float) -> float:
    """Length of the shorter hub that a wrench can grip, in mm.

    >>> wrench_room(60, 40)
    20
    """
    return hub_length - covered


def wrench_width(diameter: float) -> float:
    """Return the length of hub that an open-ended wrench needs, with the radius behind it."""
    return round_up(0.25 * across_flats(diameter) + 3 + corner_radius(0.04 * diameter))
