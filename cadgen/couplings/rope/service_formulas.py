"""Formulas for the rope coupling on misaligned shafts, and for its life. None of them is in the paper."""

from math import pi, sqrt

from cadgen.core.formula import OURS, STANDARD, formula
from cadgen.core.maths import atan, sin
from cadgen.couplings.rope.load_sharing import Ropes


@formula("N/mm", OURS)
def rope_stiffness(
    rope_length: float, rope_modulus: float, rope_mass_per_metre: float, clamp_arm: float, pin_diameter: float
) -> float:
    """Stiffness of a rope in series with its two bending pins, in N/mm. The rope's area of steel is worked out from its
    mass.

    >>> round(rope_stiffness(200, 100000, 0.0785, 10, 10))
    4843
    """
    return 1 / (
        rope_length * 7850 / (1000000 * rope_modulus * rope_mass_per_metre)
        + 128 * clamp_arm**3 / (3 * 210000 * pi * pin_diameter**4)
    )


@formula("N", OURS)
def peak_tension(
    ropes: int, rope_tension: float, rope_stiffness: float, support_stiffness: float, radial_misalignment: float
) -> float:
    """Tension in the tautest rope with the shafts offset the worst way, in N. Ropes are springs that only pull.

    >>> round(peak_tension(4, 1000, 5000, 10000, 0.1))
    1250
    """
    springs = Ropes(ropes, rope_tension, rope_stiffness, support_stiffness)
    return springs.shares(radial_misalignment).peak


@formula("N", OURS)
def least_tension(
    ropes: int, rope_tension: float, rope_stiffness: float, support_stiffness: float, radial_misalignment: float
) -> float:
    """Tension in the slackest rope, in N. Each rope goes from this to the peak tension and back once a turn.

    >>> round(least_tension(4, 1000, 5000, 10000, 0.1))
    750
    """
    springs = Ropes(ropes, rope_tension, rope_stiffness, support_stiffness)
    return max(0, rope_tension - springs.swing(radial_misalignment))


@formula("N", OURS)
def radial_force(
    ropes: int, rope_tension: float, rope_stiffness: float, support_stiffness: float, radial_misalignment: float
) -> float:
    """Side force that the ropes put on each shaft and its bearings, in N.

    >>> round(radial_force(4, 1000, 5000, 10000, 0.1))
    500
    """
    springs = Ropes(ropes, rope_tension, rope_stiffness, support_stiffness)
    return springs.shares(radial_misalignment).radial_force


@formula("N", OURS)
def allowed_tension(rope_limit: float, clamp_limit: float, pin_limit: float, flange_limit: float) -> float:
    """The most tension that a rope may carry, in N: the least that the rope, its clamp's grip, the pin and the flange
    allow.

    >>> allowed_tension(2000, 1500, 1800, 3000)
    1500
    """
    return min(rope_limit, clamp_limit, pin_limit, flange_limit)


@formula("N·m/rad", OURS)
def torsional_stiffness(
    ropes: float,
    rope_stiffness: float,
    outer_circle: float,
    inner_circle: float,
    offset_angle: float,
    rope_length: float,
) -> float:
    """Torsional stiffness of the coupling while every rope is taut, in N·m/rad.

    >>> round(torsional_stiffness(4, 5000, 200, 100, 60, 86.6025))
    50000
    """
    return ropes * rope_stiffness * (outer_circle * inner_circle * sin(offset_angle) / (4 * rope_length)) ** 2 / 1000


@formula("mm", OURS)
def allowed_axial_misalignment(
    end_gap: float, rope_length: float, hub_hold: float, ropes: float, rope_tension: float
) -> float:
    """Allowed axial movement of the shafts, in mm. The pins stay 1 mm from the opposite flange, the ropes bend by at
    most 2°, and the hubs hold against the ropes' axial pull.

    >>> allowed_axial_misalignment(2, 100, 2000, 4, 1000)
    1
    """
    return max(0, min(end_gap - 1, rope_length * min(sin(2), hub_hold / (ropes * rope_tension))))


@formula("°", OURS)
def allowed_angular_misalignment(
    allowed_axial_misalignment: float,
    allowed_tension: float,
    rope_tension: float,
    rope_stiffness: float,
    rope_length: float,
    outer_circle: float,
) -> float:
    """Allowed angle between the shafts, in degrees. A tilt moves each clamp along the axis and stretches its rope.

    >>> round(allowed_angular_misalignment(1, 1250, 1000, 5000, 100, 200), 3)
    0.573
    """
    return atan(
        2
        * min(
            allowed_axial_misalignment, sqrt(2 * rope_length * max(0, allowed_tension - rope_tension) / rope_stiffness)
        )
        / outer_circle
    )


@formula("", OURS)
def pin_fatigue(
    hole_swing: float, hole_mean: float, root_swing: float, root_mean: float, pin_endurance: float
) -> float:
    """Goodman's safety factor against fatigue of a class 8.8 pin, at the flange or at the cross hole, whichever is
    worse. At the hole the alternating stress counts three times.

    >>> round(pin_fatigue(25, 200, 50, 400, 250), 2)
    1.43
    """
    return 1 / max(3 * hole_swing / pin_endurance + hole_mean / 800, root_swing / pin_endurance + root_mean / 800)


@formula("h", STANDARD)
def rope_life(peak_tension: float, least_tension: float, rope_breaking_force: float, speed: float) -> float:
    """Life of the ropes, in hours, at one load cycle a turn. It is good only to an order of magnitude.

    Source: the fatigue curve of API RP 2SK, which is for long mooring ropes.

    >>> round(rope_life(1500, 500, 10000, 1000))
    171
    """
    return min(
        1000000,
        10 ** (3.2 - 2.79 * (peak_tension + least_tension) / (2 * rope_breaking_force))
        / max(0.000001, (peak_tension - least_tension) / rope_breaking_force) ** 4.09
        / (60 * speed),
    )
