"""Formulas of straight ropes between two circles of bushes: tension, strength and the paper's gaps."""

from math import sqrt

from cadgen.core.formula import OURS, PAPER, STANDARD, formula
from cadgen.core.maths import acos, atan, cos, sin


@formula("mm", PAPER)
def rope_length(outer_circle: float, inner_circle: float, offset_angle: float) -> float:
    """Length L of a rope between the axes of its two bushes, in mm.

    >>> round(rope_length(641.4, 285, 50), 2)
    253.78
    """
    return sqrt(0.25 * (outer_circle**2 + inner_circle**2) - 0.5 * outer_circle * inner_circle * cos(offset_angle))


@formula("N", PAPER)
def rope_tension(
    torque: float, rope_length: float, ropes: float, outer_circle: float, inner_circle: float, offset_angle: float
) -> float:
    """Tension F in one rope, in N.

    >>> round(rope_tension(100, 86.6025, 4, 200, 100, 60))
    500
    """
    return 4000 * torque * rope_length / (ropes * outer_circle * inner_circle * sin(offset_angle))


@formula("°", PAPER)
def best_offset_angle(inner_circle: float, outer_circle: float) -> float:
    """Offset angle that gives the least rope tension, in degrees. The rope is then tangent to the inner circle.

    >>> round(best_offset_angle(100, 200))
    60
    """
    return acos(inner_circle / outer_circle)


@formula("°", PAPER)
def rope_angle(inner_circle: float, outer_circle: float, offset_angle: float) -> float:
    """Angle α2 = atan A between a rope and the radius at its outer end, in degrees.

    >>> round(rope_angle(100, 200, 60))
    30
    """
    return atan(inner_circle * sin(offset_angle) / (outer_circle - inner_circle * cos(offset_angle)))


@formula("°", PAPER)
def neighbour_angle(ropes: float, offset_angle: float) -> float:
    """Angle λ round the axis from an outer bush to the next inner bush, in degrees (the paper's eq. 6).

    >>> round(neighbour_angle(4, 60))
    30
    """
    return 360 / ropes - offset_angle


@formula("", PAPER)
def neighbour_slope(inner_circle: float, outer_circle: float, neighbour_angle: float) -> float:
    """Slope B, against the radius, of the line from an outer bush to the next inner bush (the paper's eq. 9).

    >>> neighbour_slope(100, 200, 90)
    0.5
    """
    return inner_circle * sin(neighbour_angle) / (outer_circle - inner_circle * cos(neighbour_angle))


@formula("mm", PAPER)
def neighbour_distance(
    outer_circle: float, inner_circle: float, neighbour_angle: float, neighbour_slope: float
) -> float:
    """Distance h1 between the axes of an outer bush and the next inner bush, in mm (the paper's eq. 13).

    >>> round(neighbour_distance(200, 100, 90, 0.5), 1)
    111.8
    """
    return 0.5 * (outer_circle - inner_circle * cos(neighbour_angle)) * sqrt(1 + neighbour_slope**2)


@formula("mm", PAPER)
def k3(neighbour_distance: float, bush_diameter: float) -> float:
    """Gap between an outer bush and the next inner bush, in mm (the paper's eq. 1).

    >>> k3(60, 16)
    44
    """
    return neighbour_distance - bush_diameter


@formula("mm", PAPER)
def k4(
    neighbour_distance: float, rope_angle: float, neighbour_slope: float, bush_diameter: float, rope_diameter: float
) -> float:
    """Gap between a rope and the next inner bush, in mm (the paper's eqs. 2, 15 and 17).

    >>> round(k4(100, 30, 0, 16, 4))
    40
    """
    return neighbour_distance * sin(rope_angle + atan(neighbour_slope)) - 0.5 * (bush_diameter + rope_diameter)


@formula("°", OURS)
def nearest_angle(offset_angle: float, ropes: float) -> float:
    """The least angle round the axis between any outer bush and any inner bush, in degrees.

    >>> round(nearest_angle(60, 4))
    30
    """
    return min(offset_angle % (360 / ropes), -offset_angle % (360 / ropes))


@formula("mm", OURS)
def bush_gap(outer_circle: float, inner_circle: float, nearest_angle: float, bush_diameter: float) -> float:
    """The least gap between any outer bush and any inner bush, in mm.

    >>> round(bush_gap(80, 60, 90, 16))
    34
    """
    return (
        0.5 * sqrt(outer_circle**2 + inner_circle**2 - 2 * outer_circle * inner_circle * cos(nearest_angle))
        - bush_diameter
    )


@formula("mm", OURS)
def bush_spacing(inner_circle: float, ropes: float, bush_diameter: float) -> float:
    """Gap between neighbouring inner bushes, in mm: the paper's second condition.

    >>> round(bush_spacing(100, 6, 16))
    34
    """
    return inner_circle * sin(180 / ropes) - bush_diameter


@formula("mm", OURS)
def free_rotation(outer_circle: float, inner_circle: float, bush_diameter: float) -> float:
    """Radial gap between the outer and the inner bushes, in mm, which lets the halves turn freely once the ropes are
    gone: the paper's third condition.

    >>> round(free_rotation(200, 100, 16))
    34
    """
    return (outer_circle - inner_circle) / 2 - bush_diameter


@formula("N", STANDARD)
def breaking_force(breaking_factor: float, rope_diameter: float, rope_grade: float) -> float:
    """Least breaking force of the rope, K·d²·grade, in N.

    Source: EN 12385-4.

    >>> round(breaking_force(0.36, 5, 1770))
    15930
    """
    return breaking_factor * rope_diameter**2 * rope_grade


@formula("", OURS)
def rope_safety(rope_breaking_force: float, rope_tension: float) -> float:
    """Safety factor of a rope: its breaking force over its tension.

    >>> rope_safety(15000, 2000)
    7.5
    """
    return rope_breaking_force / rope_tension


@formula("mm", OURS)
def rope_cut_length(rope_length: float, bush_diameter: float, tail_length: float) -> float:
    """Length to which a rope is cut, in mm. If its two tails are equal, this sets the offset angle at assembly.

    >>> rope_cut_length(100, 16, 6)
    128
    """
    return rope_length + bush_diameter + 2 * tail_length


def tension_at(torque: float, ropes: int, outer: float, inner: float, angle: float | None) -> float:
    """Return a rope's tension, in N, at an offset angle, or at the angle of least tension if none is given."""
    angle = angle or best_offset_angle(inner, outer)
    return rope_tension(torque, rope_length(outer, inner, angle), ropes, outer, inner, angle)
