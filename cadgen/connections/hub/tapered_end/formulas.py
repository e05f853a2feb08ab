"""Formulas of a hub on a tapered end. A cone of 1:k has the half angle atan(1/2k), and its friction is 0.12."""

from math import pi

from cadgen.core.formula import OURS, STANDARD, formula
from cadgen.core.maths import cos, sin


@formula("N", OURS)
def nut_force(nut_torque: float, thread: float) -> float:
    """Force with which a nut or a screw draws its hub on, in N.

    >>> round(nut_force(50, 12))
    20833
    """
    return 1000 * nut_torque / (0.2 * thread)


@formula("N", STANDARD)
def cone_force(nut_force: float, half_angle: float) -> float:
    """Sum of the forces square to a cone that is drawn on with `nut_force`, in N.

    Source: the statics of a wedge with friction.

    >>> round(cone_force(60_000, 2.8624), -2)
    353400.0
    """
    return nut_force / (sin(half_angle) + 0.12 * cos(half_angle))


@formula("N", STANDARD)
def pull_off_force(cone_force: float, half_angle: float) -> float:
    """Force that pulls the hub off its cone again, in N. It is 0 for a cone that is too steep to lock.

    Source: the statics of a wedge with friction.

    >>> round(pull_off_force(353_400, 2.8624), -2)
    24700.0
    """
    return max(0, cone_force * (0.12 * cos(half_angle) - sin(half_angle)))


@formula("MPa", OURS)
def nut_stress(nut_force: float, stress_area: float) -> float:
    """Tension in the thread at a tapered shaft's end, in MPa.

    >>> round(nut_stress(20_800, 88.1))
    236
    """
    return nut_force / stress_area


@formula("MPa", OURS)
def nut_seat(nut_force: float, washer: float, small_diameter: float, key_width: float) -> float:
    """Pressure of a tapered end's washer on its hub, beside any keyway, in MPa.

    >>> round(nut_seat(20_800, 24, 14, 0), 1)
    69.7
    """
    return nut_force / ((pi * (washer + small_diameter) / 2 - key_width) * (washer - small_diameter) / 2)
