"""The rope coupling under misalignment, and over time. None of this is in the paper."""

from math import pi, sqrt

from cadgen.core.formula import OURS, STANDARD, formula
from cadgen.core.maths import atan, sin
from cadgen.couplings.rope.sharing import Ropes


@formula("N/mm", OURS)
def rope_stiffness(
    rope_length: float, rope_modulus: float, rope_mass_per_metre: float, clamp_arm: float, pin_diameter: float
) -> float:
    """A rope in series with its two pins, which bend. Its steel's section follows from its mass.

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
    """In the tautest rope, with the shafts offset the worst way. Ropes are springs that only pull.

    >>> round(peak_tension(4, 1000, 5000, 10000, 0.1))
    1250
    """
    springs = Ropes(ropes, rope_tension, rope_stiffness, support_stiffness)
    return springs.shares(radial_misalignment).peak


@formula("N", OURS)
def least_tension(
    ropes: int, rope_tension: float, rope_stiffness: float, support_stiffness: float, radial_misalignment: float
) -> float:
    """In the slackest rope. Each rope goes from this to the peak and back, once a turn.

    >>> round(least_tension(4, 1000, 5000, 10000, 0.1))
    750
    """
    springs = Ropes(ropes, rope_tension, rope_stiffness, support_stiffness)
    return max(0, rope_tension - springs.swing(radial_misalignment))


@formula("N", OURS)
def radial_force(
    ropes: int, rope_tension: float, rope_stiffness: float, support_stiffness: float, radial_misalignment: float
) -> float:
    """The ropes' net pull on each shaft and its bearings.

    >>> round(radial_force(4, 1000, 5000, 10000, 0.1))
    500
    """
    springs = Ropes(ropes, rope_tension, rope_stiffness, support_stiffness)
    return springs.shares(radial_misalignment).radial_force


@formula("N", OURS)
def allowed_tension(rope_limit: float, clamp_limit: float, pin_limit: float, flange_limit: float) -> float:
    """The most that the tautest rope may carry: by the clamped rope's strength, the grip, the pin and the flange.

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
    """While every rope is taut.

    >>> round(torsional_stiffness(4, 5000, 200, 100, 60, 86.6025))
    50000
    """
    return ropes * rope_stiffness * (outer_circle * inner_circle * sin(offset_angle) / (4 * rope_length)) ** 2 / 1000


@formula("mm", OURS)
def allowed_axial_misalignment(
    end_gap: float, rope_length: float, hub_hold: float, ropes: float, rope_tension: float
) -> float:
    """The pins stay 1 mm from the other flange, the ropes bend by 2°, and the hubs hold their pull.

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
    """A tilt moves each clamp along the axis, which also stretches its rope.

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
    """Goodman's safety for class 8.8, at the flange or at the cross hole, where the swing counts three times.

    >>> round(pin_fatigue(25, 200, 50, 400, 250), 2)
    1.43
    """
    return 1 / max(3 * hole_swing / pin_endurance + hole_mean / 800, root_swing / pin_endurance + root_mean / 800)


@formula("h", STANDARD)
def rope_life(peak_tension: float, least_tension: float, rope_breaking_force: float, speed: float) -> float:
    """An estimate, good to an order of magnitude: API RP 2SK's curve is of long mooring ropes. One cycle a turn.

    >>> round(rope_life(1500, 500, 10000, 1000))
    171
    """
    return min(
        1000000,
        10 ** (3.2 - 2.79 * (peak_tension + least_tension) / (2 * rope_breaking_force))
        / max(0.000001, (peak_tension - least_tension) / rope_breaking_force) ** 4.09
        / (60 * speed),
    )
