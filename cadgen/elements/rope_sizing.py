"""Chooses the rope and the offset angle, checks the layout, and says which angles would pass."""

from collections.abc import Callable, Iterator

from cadgen.core.errors import KeyProblem
from cadgen.core.formula import OURS, STANDARD
from cadgen.core.maths import steps
from cadgen.core.sheet import Sheet
from cadgen.elements.rope import (
    best_offset_angle,
    breaking_force,
    bush_gap,
    bush_spacing,
    free_rotation,
    k3,
    k4,
    nearest_angle,
    neighbour_angle,
    neighbour_distance,
    neighbour_slope,
    rope_cut_length,
    rope_safety,
    tension_at,
)
from cadgen.elements.rope_keys import RopeLinkLimits, RopeLinkParameters
from cadgen.elements.rope_layout import layout_of, rope_gap
from cadgen.standards.ropes import Rope

ANGLE_STEP = 0.1
ANGLE_CHECKS = ("k3", "k4", "bush_gap", "rope_gap", "rope_safety")
_DOUBTFUL_STRENGTH = 1.5  # Of the table's force, which is a least value.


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
    elif given.rope_breaking_force > _DOUBTFUL_STRENGTH * (
        usual := breaking_force(rope.breaking_factor, rope.diameter, given.rope_grade)
    ):
        sheet.warnings.append(
            f"rope_breaking_force is {given.rope_breaking_force / usual:.1f} times the {usual:.0f} N of a usual "
            f"{rope.type} rope of {rope.diameter:g} mm. Check it against the certificate."
        )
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


def check_layout(sheet: Sheet, given: RopeLinkParameters, limits: RopeLinkLimits) -> None:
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
    mend = f"the inner bushes crowd each other. Take fewer {given.count_key} or a larger inner_circle."
    sheet.at_least(bush_spacing, 1, mend)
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


def advise_angles(
    sheet: Sheet, given: RopeLinkParameters, names: tuple[str, ...], passes: Callable[[float], bool]
) -> None:
    """Tell each failed check in `names` which offset angles would pass."""
    failed = [name for name in sheet.failed if name in names]
    ranges = passing_angles(passes) if failed else []
    spans = " or ".join(f"from {low:g}° to {high:g}°" for low, high in ranges)
    others = {
        "rope_safety": f"take a thicker rope, more {given.count_key} or a larger inner_circle",
        "k3": "move the circles apart, or take a smaller bush_diameter",
    }
    others["bush_gap"] = others["k3"]
    for name in failed:
        other = others.get(name, f"take fewer {given.count_key}, a smaller bush_diameter or larger circles")
        sheet.add_to_mend(
            name, f"An offset_angle {spans} passes." if ranges else f"No offset_angle passes every check: {other}."
        )
