"""How well a coupling must be balanced."""

from math import pi, sqrt

from cadgen.core.formula import STANDARD, formula
from cadgen.standards.tolerances import runout

_MANY_PIECES = 20
_HARMLESS_FORCE = 10.0  # N


@formula("g·mm", STANDARD)
def residual_unbalance(mass: float, speed: float) -> float:
    """Greatest unbalance that the coupling may keep, by grade G6.3 of ISO 21940-11.

    >>> round(residual_unbalance(10, 1500))
    401
    """
    return 9549 * 6.3 * mass / speed


def speed_needing_balance(mass: float, diameter: float, pieces: int) -> float:
    """Return the speed in rpm above which a coupling must be balanced, since machining alone no longer holds G6.3.

    Its centre of mass is taken to be off by its faces' runout, or by twice that if it has many pieces. A light
    coupling needs no balancing while that pulls with under 10 N.
    """
    off_centre = runout(diameter) * (2 if pieces > _MANY_PIECES else 1)
    by_grade = residual_unbalance(1, 1) / 1000 / off_centre
    by_force = 30 / pi * sqrt(_HARMLESS_FORCE / (mass * off_centre / 1000))
    return max(by_grade, by_force)
