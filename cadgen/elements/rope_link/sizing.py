"""Chooses the rope and the offset angle, checks the layout, and says which angles would pass."""

from bisect import bisect
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from heapq import merge
from itertools import takewhile

from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import OURS, STANDARD, Worked, work
from cadgen.core.maths import steps
from cadgen.core.sheet import Sheet
from cadgen.elements.rope_link import formulas as eq
from cadgen.elements.rope_link.keys import RopeLinkChecks, RopeLinkLimits, RopeLinkParameters
from cadgen.elements.rope_link.layout import Layout, rope_gap
from cadgen.elements.temperature import HOTTEST_FIBRE_CORE
from cadgen.standards.ropes import Rope

ANGLE_STEP = 0.1
ANGLE_CHECKS = ("k3", "k4", "bush_gap", "rope_gap", "rope_safety")
_FIBRE_CORED = ("gost2688", "6x19-fc")
_DOUBTFUL_STRENGTH = 1.5  # A given breaking force above this multiple of the table's least force gets a warning.


@dimensions
class Cable:
    diameter: float = sized("The thinnest listed rope that passes")
    type: str = sized("The usual construction for a rope of this diameter")
    mass_per_metre: float = noted("kg/m", "Mass of a metre of rope, from the table of ropes", STANDARD)
    grade: float
    breaking_force: float


@dimensions
class RopeLink:
    cable: Cable
    layout: Layout
    offset_angle: float = sized(
        "The passing angle with the least rope tension, in steps of 0.1°; or a wider one, if the ropes must be softer"
    )
    rope_length: float
    rope_angle: float
    cut_length: float
    tension: float
    tail_circle: float = noted("mm", "Diameter that the ropes' tails sweep")
    nearest_angle: float
    k3: Worked
    k4: Worked
    bush_gap: Worked


def strength_of(given: RopeLinkParameters, rope: Rope) -> float:
    return given.rope_breaking_force or eq.breaking_force(rope.breaking_factor, rope.diameter, given.rope_grade)


def check_givens(given: RopeLinkParameters) -> None:
    if given.outer_circle and given.inner_circle and given.inner_circle >= given.outer_circle:
        raise KeyProblem("parameters.inner_circle", f"must be smaller than outer_circle ({given.outer_circle:g} mm).")
    if given.rope_breaking_force and not given.rope_diameter:
        raise KeyProblem(
            "parameters.rope_breaking_force", "this value applies to one rope size. Also give rope_diameter."
        )


def choose_cable(sheet: Sheet, given: RopeLinkParameters, rope: Rope) -> Cable:
    usual = work(eq.breaking_force, rope.breaking_factor, rope.diameter, given.rope_grade).named("rope_breaking_force")
    if given.rope_breaking_force is None:
        source = OURS if rope.type == "gost2688" else STANDARD
        sheet.note("breaking_factor", rope.breaking_factor, "", "Breaking force factor K of the rope's class", source)
    elif given.rope_breaking_force > _DOUBTFUL_STRENGTH * usual.value:
        sheet.warnings.append(
            f"rope_breaking_force is {given.rope_breaking_force / usual.value:.1f} times the {usual.value:.0f} N of a "
            f"usual {rope.type} rope of {rope.diameter:g} mm. Check it against the certificate."
        )
    if not rope.listed:
        sheet.warnings.append(f"{rope.type} rope is not listed in {rope.diameter:g} mm. Confirm that it can be bought.")
    cable = Cable(
        diameter=rope.diameter,
        type=rope.type,
        mass_per_metre=rope.kg_per_metre,
        grade=given.rope_grade,
        breaking_force=given.rope_breaking_force or sheet.keep(usual),
    )
    return sheet.record(cable, "rope_")


def angled(
    sheet: Sheet,
    layout: Layout,
    limits: RopeLinkLimits,
    misalignment: float,
    step: float,
    most_tension: float,
    suits: Callable[[Layout], bool] = lambda _: True,
    wider: float = 0,
) -> Layout:
    """Return the layout with an offset angle, unless it has one already.

    The angle is that of least tension plus `wider`, or else the nearest one whose gaps pass. `most_tension` is the
    greatest tension to consider, as a multiple of the least.
    """
    best = max(
        ANGLE_STEP, round(sheet.compute(eq.best_offset_angle, layout.inner_circle, layout.outer_circle) + wider, 1)
    )
    if layout.offset_angle:
        return layout
    gaps = k3_limit(limits, misalignment), limits.k4, misalignment
    return layout._replace(offset_angle=_clear_angle(layout, best, gaps, step, most_tension, suits))


@lru_cache(maxsize=4096)  # Sizing asks about the same layout many times.
def _clear_angle(
    layout: Layout,
    best: float,
    gaps: tuple[float, float, float],
    step: float,
    most_tension: float,
    suits: Callable[[Layout], bool],
) -> float:
    outer, inner, count, _, *sizes = layout

    def passes(angle: float) -> bool:
        turned = Layout(outer, inner, count, angle, *sizes)
        return turned.bushes_are_clear(*gaps) and suits(turned) and min(turned.rope_gaps(gaps[2])) >= 0

    if passes(best):
        return best
    for angle in _by_tension(outer, inner, step, most_tension):
        if passes(angle):
            towards = ANGLE_STEP if angle < best else -ANGLE_STEP
            while passes(round(angle + towards, 1)):
                angle = round(angle + towards, 1)
            return angle
    return best


def _by_tension(outer: float, inner: float, step: float, most: float) -> Iterator[float]:
    highest = most * eq.tension_at(1, 1, outer, inner, None)
    best = eq.best_offset_angle(inner, outer)
    angles = _angles(step)
    split = bisect(angles, best)
    sides = (
        ((eq.tension_at(1, 1, outer, inner, at), at) for at in side) for side in (angles[:split][::-1], angles[split:])
    )
    return (angle for _, angle in takewhile(lambda pair: pair[0] <= highest, merge(*sides)))


@cache
def _angles(step: float) -> list[float]:
    return steps(1, 90, step)


def k3_limit(limits: RopeLinkLimits, misalignment: float) -> float:
    return misalignment if limits.k3 is None else limits.k3


def size_link(sheet: Sheet, cable: Cable, layout: Layout, torque: float) -> RopeLink:
    outer, inner, count, angle, bush, rope, tail = layout
    length = sheet.compute(eq.rope_length, outer, inner, angle)
    slant = sheet.compute(eq.rope_angle, inner, outer, angle)
    tension = sheet.compute(eq.rope_tension, torque, length, count, outer, inner, angle)
    behind = sheet.compute(eq.neighbour_angle, count, angle)
    slope = sheet.compute(eq.neighbour_slope, inner, outer, behind)
    distance = sheet.compute(eq.neighbour_distance, outer, inner, behind, slope)
    nearest = sheet.compute(eq.nearest_angle, angle, count)
    link = RopeLink(
        cable=cable,
        layout=layout,
        offset_angle=angle,
        rope_length=length,
        rope_angle=slant,
        cut_length=sheet.compute(eq.rope_cut_length, length, bush, tail),
        tension=tension,
        tail_circle=layout.reach(),
        nearest_angle=nearest,
        k3=work(eq.k3, distance, bush),
        k4=work(eq.k4, distance, slant, slope, bush, rope),
        bush_gap=work(eq.bush_gap, outer, inner, nearest, bush),
    )
    for gap in (link.k3, link.k4, link.bush_gap):
        sheet.keep(gap)
    return sheet.record(link)


def check_link(sheet: Sheet, limits: RopeLinkLimits, link: RopeLink, offset: float) -> None:
    outer, inner, count, angle, bush, rope, tail = link.layout
    sheet.judge(RopeLinkChecks.k3, link.k3, k3_limit(limits, offset))
    hits = "hits" if link.k4.value < 0 else "is too near"
    sheet.judge(RopeLinkChecks.k4, link.k4, limits.k4, f"the rope {hits} the next inner bush.")
    sheet.judge(RopeLinkChecks.bush_gap, link.bush_gap, offset)
    sheet.judge(RopeLinkChecks.rope_gap, work(rope_gap, outer, inner, count, angle, bush, rope, tail, offset))
    sheet.judge(RopeLinkChecks.bush_spacing, work(eq.bush_spacing, inner, count, bush))
    sheet.judge(RopeLinkChecks.free_rotation, work(eq.free_rotation, outer, inner, bush), offset)
    safety = work(eq.rope_safety, link.cable.breaking_force, link.tension)
    sheet.judge(RopeLinkChecks.rope_safety, safety, limits.rope_safety)


def rope_temperatures(link: RopeLink) -> dict[str, float]:
    """Return the hottest air, in °C, that the rope's fibre core stands. A rope of steel alone sets no limit."""
    return {"the rope's fibre core": HOTTEST_FIBRE_CORE} if link.cable.type in _FIBRE_CORED else {}


def passing_angles(passes: Callable[[float], bool]) -> list[tuple[float, float]]:
    """Return the ranges of the offset angle that pass. They are found in steps of 0.5°, and their ends to 0.1°."""
    ranges: list[tuple[float, float]] = []
    for angle in steps(0.5, 120, 0.5):
        if (not ranges or angle > ranges[-1][1]) and passes(angle):
            low = angle
            high = angle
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
    """Add the offset angles that would pass to the remedy of each failed check in `names`."""
    failed = [name for name in sheet.failed if name in names]
    ranges = passing_angles(passes) if failed else []
    spans = " or ".join(f"from {low:g}° to {high:g}°" for low, high in ranges)
    others = {
        "rope_safety": f"take a thicker rope, more {given.count_key} or a larger inner_circle",
        "k3": "move inner_circle and outer_circle apart, or take a smaller bush_diameter",
    }
    others["bush_gap"] = others["k3"]
    for name in failed:
        other = others.get(name, f"take fewer {given.count_key}, a smaller bush_diameter or larger circles")
        sheet.add_to_remedy(
            name, f"An {{offset_angle}} {spans} passes." if ranges else f"No offset_angle passes every check: {other}."
        )
