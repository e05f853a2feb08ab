"""Straight ropes between two circles of bushes: tension, the paper's gaps, and the exact ones."""

import cmath
from collections.abc import Callable, Iterator
from math import hypot, pi, sqrt
from typing import NamedTuple

from cadgen.core.errors import KeyProblem
from cadgen.core.formula import OURS, PAPER, STANDARD, formula
from cadgen.core.maths import NOISE, acos, atan, cos, polar, sin, steps
from cadgen.core.sheet import Sheet
from cadgen.elements.rope_keys import RopeLinkLimits, RopeLinkParameters
from cadgen.standards.ropes import Rope

ANGLE_STEP = 0.1
ANGLE_CHECKS = ("k3", "k4", "bush_gap", "rope_gap", "rope_safety")


@formula("mm", PAPER)
def rope_length(outer_circle: float, inner_circle: float, offset_angle: float) -> float:
    """Length L between the axes of a rope's two bushes.

    >>> round(rope_length(641.4, 285, 50), 2)
    253.78
    """
    return sqrt(0.25 * (outer_circle**2 + inner_circle**2) - 0.5 * outer_circle * inner_circle * cos(offset_angle))


@formula("N", PAPER)
def rope_tension(
    torque: float, rope_length: float, ropes: float, outer_circle: float, inner_circle: float, offset_angle: float
) -> float:
    """Tension F in one rope."""
    return 4000 * torque * rope_length / (ropes * outer_circle * inner_circle * sin(offset_angle))


@formula("°", PAPER)
def best_offset_angle(inner_circle: float, outer_circle: float) -> float:
    """The angle of least tension, at which the rope is tangent to the inner circle."""
    return acos(inner_circle / outer_circle)


@formula("°", PAPER)
def rope_angle(inner_circle: float, outer_circle: float, offset_angle: float) -> float:
    """Angle α2 = atan A between the rope and the radius at its outer end."""
    return atan(inner_circle * sin(offset_angle) / (outer_circle - inner_circle * cos(offset_angle)))


@formula("°", PAPER)
def neighbour_angle(ropes: float, offset_angle: float) -> float:
    """Angle λ from an outer bush to the next inner one (eq. 6)."""
    return 360 / ropes - offset_angle


@formula("", PAPER)
def neighbour_slope(inner_circle: float, outer_circle: float, neighbour_angle: float) -> float:
    """B of equation 9."""
    return inner_circle * sin(neighbour_angle) / (outer_circle - inner_circle * cos(neighbour_angle))


@formula("mm", PAPER)
def neighbour_distance(
    outer_circle: float, inner_circle: float, neighbour_angle: float, neighbour_slope: float
) -> float:
    """Distance h1 from an outer bush's axis to the next inner one's (eq. 13)."""
    return 0.5 * (outer_circle - inner_circle * cos(neighbour_angle)) * sqrt(1 + neighbour_slope**2)


@formula("mm", PAPER)
def k3(neighbour_distance: float, bush_diameter: float) -> float:
    """Gap between an outer bush and the next inner one (eq. 1)."""
    return neighbour_distance - bush_diameter


@formula("mm", PAPER)
def k4(
    neighbour_distance: float, rope_angle: float, neighbour_slope: float, bush_diameter: float, rope_diameter: float
) -> float:
    """Gap between a rope and the next inner bush (eqs. 2, 15 and 17)."""
    return neighbour_distance * sin(rope_angle + atan(neighbour_slope)) - 0.5 * (bush_diameter + rope_diameter)


@formula("°", OURS)
def nearest_angle(offset_angle: float, ropes: float) -> float:
    """The least angle between any outer bush and any inner one."""
    return min(offset_angle % (360 / ropes), -offset_angle % (360 / ropes))


@formula("mm", OURS)
def bush_gap(outer_circle: float, inner_circle: float, nearest_angle: float, bush_diameter: float) -> float:
    """The least gap between any outer bush and any inner one."""
    return (
        0.5 * sqrt(outer_circle**2 + inner_circle**2 - 2 * outer_circle * inner_circle * cos(nearest_angle))
        - bush_diameter
    )


@formula("mm", OURS)
def bush_spacing(inner_circle: float, ropes: float, bush_diameter: float) -> float:
    """Gap between neighbouring inner bushes: the paper's second condition."""
    return inner_circle * sin(180 / ropes) - bush_diameter


@formula("mm", OURS)
def free_rotation(outer_circle: float, inner_circle: float, bush_diameter: float) -> float:
    """Gap between the two rows of bushes when the ropes are gone: the paper's third condition."""
    return (outer_circle - inner_circle) / 2 - bush_diameter


@formula("mm", OURS)
def rope_gap(
    outer_circle: float,
    inner_circle: float,
    ropes: int,
    offset_angle: float,
    bush_diameter: float,
    rope_diameter: float,
    tail_length: float,
    radial_misalignment: float,
) -> float:
    """Least gap from a rope and its tails to all other bushes and ropes, with the halves displaced the worst way."""
    layout = Layout(outer_circle, inner_circle, ropes, offset_angle, bush_diameter, rope_diameter, tail_length)
    return min(layout.rope_gaps(radial_misalignment))


@formula("N", STANDARD)
def breaking_force(breaking_factor: float, rope_diameter: float, rope_grade: float) -> float:
    """Least breaking force of the rope, K·d²·grade."""
    return breaking_factor * rope_diameter**2 * rope_grade


@formula("", OURS)
def rope_safety(rope_breaking_force: float, rope_tension: float) -> float:
    """Breaking force over tension."""
    return rope_breaking_force / rope_tension


@formula("mm", OURS)
def rope_cut_length(rope_length: float, bush_diameter: float, tail_length: float) -> float:
    """Length to cut. With the tails equal, it sets the offset angle at assembly."""
    return rope_length + bush_diameter + 2 * tail_length


class Layout(NamedTuple):
    """The plan of the ropes. The first outer bush is on +X, and its inner bush `offset_angle` behind it."""

    outer_circle: float
    inner_circle: float
    ropes: int
    offset_angle: float
    bush_diameter: float
    rope_diameter: float
    tail_length: float

    def ends(self, lead: int = -1) -> tuple[complex, complex]:
        """Axes of the first rope's outer and inner bush. `lead` is the sign of the inner one's angle."""
        return complex(self.outer_circle / 2), polar(self.inner_circle / 2, lead * self.offset_angle)

    def corners(self, lead: int = -1) -> list[complex]:
        """Of the first rope with its tails, in order round it, the outer end first."""
        outer, inner = self.ends(lead)
        along = (inner - outer) / abs(inner - outer)
        past, side = along * (self.bush_diameter / 2 + self.tail_length), along * 0.5j * self.rope_diameter
        return [outer - past + side, outer - past - side, inner + past - side, inner + past + side]

    def reach(self) -> float:
        """Diameter that the ropes' tails sweep."""
        return 2 * max(map(abs, self.corners()))

    def rope_gaps(self, misalignment: float) -> tuple[float, float, float]:
        """Least gaps from a rope to the other outer bushes, the other inner bushes and the other ropes.

        A point a share s along a rope moves by s times the misalignment, so two points can close by the
        difference of their shares.
        """
        outer, inner = self.ends()
        length = abs(inner - outer)
        to_local = length / (inner - outer)
        past, half = self.bush_diameter / 2 + self.tail_length, self.rope_diameter / 2
        origin, last, tail_share = outer * to_local, length + past, past / length
        turns = [cmath.rect(1, 2 * pi * index / self.ropes) * to_local for index in range(1, self.ropes)]

        def least(point: complex, share: float, best: float) -> float:
            closing = misalignment * (1 + 2 * tail_share)
            for turn in turns:
                local = point * turn - origin
                across = abs(local.imag) - half
                if across - closing < best:
                    x = local.real
                    beyond, foot = (-past - x, max(x, -past)) if 2 * x < length else (x - last, min(x, last))
                    distance = hypot(beyond, across) if beyond > 0 < across else max(beyond, across)
                    best = min(best, distance - misalignment * abs(share - foot / length))
            return best

        # All ropes touch one circle, so neighbours cross if both reach as far past it as their lines' meeting.
        meeting = abs(origin.imag) * sin(180 / self.ropes) / max(cos(180 / self.ropes), NOISE)
        crossed = -past < -origin.real - meeting and -origin.real + meeting < last
        between = -self.rope_diameter if crossed else float("inf")
        for corner, share in zip(self.corners(), [-tail_share] * 2 + [1 + tail_share] * 2, strict=True):
            between = least(corner, share, between)
        radius = self.bush_diameter / 2
        return least(outer, 0, float("inf")) - radius, least(inner, 1, float("inf")) - radius, between

    def is_clear(self, k3_limit: float, k4_limit: float, misalignment: float) -> bool:
        """Whether every gap that depends on the angle passes. The cheap ones come first."""
        outer, inner, count, angle, bush, rope, _ = self
        behind = neighbour_angle(count, angle)
        slope = neighbour_slope(inner, outer, behind)
        distance = neighbour_distance(outer, inner, behind, slope)
        return (
            k4(distance, rope_angle(inner, outer, angle), slope, bush, rope) >= k4_limit
            and k3(distance, bush) >= k3_limit
            and bush_gap(outer, inner, nearest_angle(angle, count), bush) >= misalignment
            and min(self.rope_gaps(misalignment)) >= 0
        )


def layout_of(values: dict[str, float], **changes: float) -> Layout:
    return Layout._make((values | changes)[name] for name in Layout._fields)


def tension_at(torque: float, ropes: int, outer: float, inner: float, angle: float | None) -> float:
    """Tension at an angle, or at the best one."""
    angle = angle or best_offset_angle(inner, outer)
    return rope_tension(torque, rope_length(outer, inner, angle), ropes, outer, inner, angle)


def strength_of(given: RopeLinkParameters, rope: Rope) -> float:
    return given.rope_breaking_force or breaking_force(rope.breaking_factor, rope.diameter, given.rope_grade)


def check_givens(given: RopeLinkParameters) -> None:
    if given.outer_circle and given.inner_circle and given.inner_circle >= given.outer_circle:
        raise KeyProblem("parameters.inner_circle", f"must be smaller than outer_circle ({given.outer_circle:g} mm).")
    if given.rope_breaking_force and not given.rope_diameter:
        raise KeyProblem("parameters.rope_breaking_force", "belongs to one rope: give rope_diameter too.")


def choose_rope(sheet: Sheet, given: RopeLinkParameters, rope: Rope) -> None:
    sheet.choose("rope_diameter", rope.diameter, "The thinnest listed rope that passes")
    sheet.choose("rope_type", rope.type, "The usual construction for this diameter")
    sheet.note("rope_mass_per_metre", rope.kg_per_metre, "kg/m", "From the rope's table", STANDARD)
    if given.rope_breaking_force is None:
        sheet.note(
            "breaking_factor",
            rope.breaking_factor,
            "",
            "K of the rope's class",
            OURS if rope.type == "gost2688" else STANDARD,
        )
        sheet.compute(breaking_force, "rope_breaking_force")
    if not rope.listed:
        sheet.warnings.append(f"{rope.type} rope is not listed in {rope.diameter:g} mm. Confirm that it can be bought.")


def choose_angle(
    sheet: Sheet, limits: RopeLinkLimits, step: float, most_tension: float, suits: Callable[[float], bool] | None = None
) -> None:
    """The offset angle of least tension whose gaps pass. `most_tension` is relative to the least possible."""
    n = sheet.n
    best = max(ANGLE_STEP, round(sheet.compute(best_offset_angle), 1))

    def passes(angle: float) -> bool:
        return (suits is None or suits(angle)) and layout_of(sheet.numbers, offset_angle=angle).is_clear(
            _k3_limit(sheet, limits), limits.k4, n.radial_misalignment
        )

    def search() -> float:
        if passes(best):
            return best
        for angle in _by_tension(n.outer_circle, n.inner_circle, step, most_tension):
            if passes(angle):
                towards = ANGLE_STEP if angle < best else -ANGLE_STEP
                while passes(nearer := round(angle + towards, 1)):
                    angle = nearer
                return angle
        return best

    sheet.choose("offset_angle", search, "The least tension among the angles that pass, in steps of 0.1°")


def _by_tension(outer: float, inner: float, step: float, most: float) -> Iterator[float]:
    highest = most * tension_at(1, 1, outer, inner, None)
    tensions = sorted((tension_at(1, 1, outer, inner, angle), angle) for angle in steps(1, 90, step))
    return (angle for tension, angle in tensions if tension <= highest)


def _k3_limit(sheet: Sheet, limits: RopeLinkLimits) -> float:
    return float(sheet.n.radial_misalignment if limits.k3 is None else limits.k3)


def check_layout(sheet: Sheet, limits: RopeLinkLimits) -> None:
    """Needs `rope_length`, `rope_angle` and `rope_tension` on the sheet."""
    for function in (
        neighbour_angle,
        neighbour_slope,
        neighbour_distance,
        nearest_angle,
        k3,
        k4,
        bush_gap,
        rope_cut_length,
    ):
        sheet.compute(function)
    offset = sheet.n.radial_misalignment
    sheet.at_least(k3, _k3_limit(sheet, limits), "an outer bush is too near the next inner bush.")
    hits = "hits" if sheet.n.k4 < 0 else "is too near"
    sheet.at_least(k4, limits.k4, f"the rope {hits} the next inner bush.")
    sheet.at_least(bush_gap, offset, "an outer bush is too near an inner one.")
    sheet.at_least(rope_gap, 0, "a rope or its tail meets another bush or rope.")
    sheet.at_least(bush_spacing, 1, "the inner bushes crowd each other. Take fewer ropes or a larger inner_circle.")
    sheet.at_least(free_rotation, offset, "the two rows of bushes would collide. Move the circles further apart.")
    sheet.at_least(rope_safety, limits.rope_safety, "the rope is too weak for its tension.")


def passing_angles(passes: Callable[[float], bool]) -> list[tuple[float, float]]:
    """Ranges of the offset angle that pass, found in steps of 0.5° with their ends to 0.1°."""
    ranges: list[tuple[float, float]] = []
    for angle in steps(0.5, 120, 0.5):
        if (not ranges or angle > ranges[-1][1]) and passes(angle):
            low = high = angle
            while low > ANGLE_STEP and passes(round(low - ANGLE_STEP, 1)):
                low = round(low - ANGLE_STEP, 1)
            for stride in (0.5, ANGLE_STEP):
                while high < 120 and passes(round(high + stride, 1)):
                    high = round(high + stride, 1)
            ranges.append((low, high))
    return ranges


def advise_angles(sheet: Sheet, names: tuple[str, ...], passes: Callable[[float], bool]) -> None:
    """Tell each failed check in `names` which offset angles would pass."""
    failed = [name for name in sheet.failed if name in names]
    ranges = passing_angles(passes) if failed else []
    spans = " or ".join(f"from {low:g}° to {high:g}°" for low, high in ranges)
    others = {
        "rope_safety": "take a thicker rope, more ropes or a larger inner_circle",
        "k3": "move the circles apart, or take a smaller bush_diameter",
    }
    others["bush_gap"] = others["k3"]
    for name in failed:
        other = others.get(name, "take fewer ropes, a smaller bush_diameter or larger circles")
        sheet.add_to_mend(
            name, f"An offset_angle {spans} passes." if ranges else f"No offset_angle passes every check: {other}."
        )
