"""Sizes and checks the rope coupling."""

from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice
from math import inf, pi
from typing import NamedTuple

from cadgen.core.maths import first_or_last, given_or, round_down, round_up, sin, steps
from cadgen.core.sheet import Sheet, first_passing, no_worse_than
from cadgen.couplings.rope import formulas as eq
from cadgen.couplings.rope.spec import CouplingSpec
from cadgen.elements import hub, rope, rope_sizing
from cadgen.elements.clamp import Clamp, check_clamp, choose_clamp, clamps, set_clamp_heights, wrench_room
from cadgen.elements.duty import check_rim, set_allowables, start_sheet
from cadgen.elements.rope_layout import layout_of
from cadgen.standards.ropes import Rope, ropes
from cadgen.standards.sizes import preferred_diameters

MAIN = (
    "outer_diameter",
    "length",
    "outer_circle",
    "inner_circle",
    "ropes",
    "offset_angle",
    "rope_type",
    "rope_diameter",
    "rope_cut_length",
    "bush_diameter",
    "pin_diameter",
    "rope_tension",
    "tightening_torque",
)
ROPE_COUNTS = (4, 6, 8, 10, 12, 16, 20, 24)
# A sized coupling keeps its ropes long enough to flex.
LEAST_CIRCLE_RATIO, LEAST_FREE_DIAMETERS = 1.4, 10
TRIALS_PER_DIAMETER = 12
LIGHTENED_FROM = 50.0  # Width of plain web, in mm.


class Candidate(NamedTuple):
    outer_circle: float
    inner_circle: float
    ropes: int
    rope: Rope


def size(spec: CouplingSpec) -> Sheet:
    given = spec.parameters
    rope_sizing.check_givens(given)
    base = _hubs(spec)
    choices = ropes(given.rope_type, given.rope_diameter)
    if given.outer_circle and given.inner_circle and given.ropes and len(choices) == 1:
        return _design(
            spec,
            base,
            Candidate(given.outer_circle, given.inner_circle, given.ropes, choices[0]),
            rope_sizing.ANGLE_STEP,
        )
    hub.check_shortest_hubs(base, base.n.design_torque)
    promising = (
        islice(_promising(spec, base, outer, choices), TRIALS_PER_DIAMETER) for outer in _outer_circles(spec, base)
    )
    candidates = chain(chain.from_iterable(promising), _last_resorts(spec, base, choices))
    return first_passing((_design(spec, base.copy(), candidate, 1) for candidate in candidates), no_worse_than(base))


def at_angle(spec: CouplingSpec, values: dict[str, float]) -> Callable[[float], Sheet]:
    """The same circles and ropes at another offset angle."""
    kept = {name: values[name] for name in ("outer_circle", "inner_circle", "ropes", "rope_type", "rope_diameter")}
    return lambda angle: size(spec.with_parameters(**kept, offset_angle=angle))


def advise(spec: CouplingSpec, sheet: Sheet) -> None:
    resized = at_angle(spec, sheet.numbers)
    rope_sizing.advise_angles(sheet, spec.parameters, rope_sizing.ANGLE_CHECKS, lambda angle: not resized(angle).failed)


def _hubs(spec: CouplingSpec) -> Sheet:
    sheet = start_sheet(spec)
    n = sheet.n
    hub.size_hubs(sheet, n.design_torque)
    set_allowables(sheet, max(n.driving_hub_diameter, n.driven_hub_diameter))
    return sheet


def _outer_circles(spec: CouplingSpec, base: Sheet) -> Sequence[float]:
    least = LEAST_CIRCLE_RATIO * (spec.parameters.inner_circle or base.n.driven_hub_diameter)
    return given_or(spec.parameters.outer_circle, [size for size in preferred_diameters() if size >= least])


def _carries(spec: CouplingSpec, base: Sheet, candidate: Candidate) -> bool:
    outer, inner, count, cable = candidate
    tension = rope.tension_at(base.n.design_torque, count, outer, inner, spec.parameters.offset_angle)
    return rope_sizing.strength_of(spec.parameters, cable) >= spec.limits.rope_safety * tension


def _promising(spec: CouplingSpec, base: Sheet, outer: float, choices: Sequence[Rope]) -> Iterator[Candidate]:
    """For one outer circle: fewest ropes first, then the largest inner circle, each with its thinnest rope."""
    given, n = spec.parameters, base.n
    sizes = [size for size in reversed(preferred_diameters()) if n.driven_hub_diameter < size < outer]
    flexible = [size for size in sizes if size * LEAST_CIRCLE_RATIO <= outer]
    outer_flange, inner_flange = given.outer_flange_diameter or inf, given.inner_flange_diameter or inf
    for count in given_or(given.ropes, ROPE_COUNTS):
        for inner in given_or(given.inner_circle, flexible):
            options = (Candidate(outer, inner, count, cable) for cable in choices)
            candidate = next((option for option in options if _carries(spec, base, option)), None)
            if candidate is None:
                break
            clamp = clamps(candidate.rope.diameter, given.pin_diameter, given.bush_diameter)[0]
            angle = given.offset_angle or rope.best_offset_angle(inner, outer)
            free = rope.rope_length(outer, inner, angle) - clamp.bush
            if (
                wrench_room(
                    inner, outer, count, n.driven_hub_diameter, n.driving_hub_diameter, clamp.socket, clamp.envelope
                )
                >= 0
                and rope.free_rotation(outer, inner, clamp.bush) >= n.radial_misalignment
                and (given.outer_circle or free >= LEAST_FREE_DIAMETERS * candidate.rope.diameter)
                and eq.flange_edge(outer_flange, outer, inner_flange, inner, clamp.bush, clamp.envelope) >= 0
            ):
                yield candidate


def _last_resorts(spec: CouplingSpec, base: Sheet, choices: Sequence[Rope]) -> Iterator[Candidate]:
    """A coarse grid without the preferences. It also gives a rejection its nearest miss."""
    given = spec.parameters
    core = given.inner_circle or base.n.driven_hub_diameter + 20
    outers = [round_up(core * ratio, 5) for ratio in (1.5, 2, 3, 4.5)]
    if given.outer_flange_diameter:
        inside = (round_down(given.outer_flange_diameter * share) for share in (0.95, 0.9, 0.85, 0.8))
        outers = [outer for outer in inside if outer > core] + outers
    for outer in given_or(given.outer_circle, outers):
        for inner in given_or(
            given.inner_circle, [round_up(outer * share, 0.5 if outer < 50 else 1) for share in (0.5, 0.6, 0.7, 0.8)]
        ):
            for count in given_or(given.ropes, ROPE_COUNTS):
                options = (Candidate(outer, inner, count, cable) for cable in choices)
                yield first_or_last(options, lambda option: _carries(spec, base, option))


def _design(spec: CouplingSpec, sheet: Sheet, candidate: Candidate, angle_step: float) -> Sheet:
    n, given, limits = sheet.n, spec.parameters, spec.limits
    sheet.choose("outer_circle", candidate.outer_circle, "The smallest Ra40 size that passes")
    sheet.choose("inner_circle", candidate.inner_circle, "The largest Ra40 size that leaves the ropes free to flex")
    sheet.choose("ropes", candidate.ropes, "The fewest that pass on these circles")
    rope_sizing.choose_rope(sheet, given, candidate.rope)
    sheet.choose("tail_length", 1.5 * n.rope_diameter, "1.5 rope diameters")
    least = rope.tension_at(n.design_torque, n.ropes, n.outer_circle, n.inner_circle, given.offset_angle)
    clamp = choose_clamp(
        sheet, given, limits, least * (1 if given.offset_angle else 1.05), given.flange_gap and given.flange_gap / 2
    )
    rope_sizing.choose_angle(sheet, limits, angle_step, n.rope_breaking_force / limits.rope_safety / least)
    sheet.compute(rope.rope_length)
    sheet.compute(rope.rope_angle)
    sheet.compute(rope.rope_tension, torque=n.design_torque)
    rope_sizing.check_layout(sheet, given, limits)
    _flanges(sheet, clamp)
    check_clamp(sheet, given, limits, n.driven_hub_diameter, n.driving_hub_diameter)
    _warn_of_uneven_load(sheet)
    _lighten(spec, sheet)
    for side in hub.SIDES:
        hub.choose_hub_length(sheet, side, n.flange_thickness + 2)
    hub.check_hubs(sheet, n.design_torque)
    sheet.at_least(eq.hub_protrusion, 0, "a hub is shorter than its flange is thick. Lengthen the hub.")
    sheet.note("tail_circle", layout_of(sheet.numbers).reach(), "mm", "Diameter that the ropes' tails sweep")
    sheet.compute(eq.outer_diameter)
    sheet.compute(eq.length)
    check_rim(sheet)
    return sheet


def _warn_of_uneven_load(sheet: Sheet) -> None:
    """The paper's tension is that of equal shares. A steel rope stretches far less than the usual offset."""
    n = sheet.n
    sheet.compute(eq.rope_stretch)
    if 0 <= sheet.compute(eq.slip_offset) < n.radial_misalignment:
        sheet.warnings.append(
            f"The radial_misalignment of {n.radial_misalignment:g} mm is checked for gaps only. The ropes stretch "
            f"about {n.rope_stretch:.2f} mm, so between rigid shafts an offset over {n.slip_offset:.2f} mm can make a "
            "clamp slip at full torque. Align the shafts that closely, let one float, or raise limits.clamp_slip."
        )


def _flanges(sheet: Sheet, clamp: Clamp) -> None:
    n = sheet.n
    arm = sheet.choose("flange_gap", round_up(2 * (clamp.head + 2)), "The pins end 2 mm short of the other flange") / 2
    thinnest_hub = min(n.driving_hub_diameter, n.driven_hub_diameter)

    def strong_enough(thickness: float) -> bool:
        return (
            eq.flange_bearing(n.rope_tension, n.pin_diameter, thickness, arm) <= n.allowable_crushing
            and hub.web_shear(n.design_torque, thinnest_hub, thickness) <= n.allowable_shear
        )

    thinnest = int(round_up(max(4, 0.75 * n.pin_diameter, n.outer_circle / 40)))
    sheet.choose(
        "flange_thickness",
        lambda: float(first_or_last(range(thinnest, 5 * thinnest), strong_enough)),
        "The least from 0.75 pins and Do/40 that passes",
    )
    set_clamp_heights(sheet, clamp, arm, n.flange_thickness)
    border = max(n.bush_diameter + 2, clamp.envelope + 2, 2.5 * n.pin_diameter)
    sheet.choose(
        "outer_flange_diameter",
        round_up(n.outer_circle + border),
        "1.25 pins outside the clamps' axes, and past the bushes",
    )
    sheet.choose(
        "inner_flange_diameter",
        round_up(n.inner_circle + border),
        "1.25 pins outside the clamps' axes, and past the bushes",
    )
    sheet.at_most(eq.flange_bearing, n.allowable_crushing, "the pins crush their holes. Raise flange_thickness.")
    mend = "a flange shears off its hub. Raise flange_thickness."
    sheet.at_most(
        hub.web_shear,
        n.allowable_shear,
        mend,
        "flange_shear",
        torque=n.design_torque,
        hub_diameter=thinnest_hub,
        thickness=n.flange_thickness,
    )
    half = "outer" if n.outer_flange_diameter - n.outer_circle <= n.inner_flange_diameter - n.inner_circle else "inner"
    mend = f"the clamps overhang the {half} flange. Raise {half}_flange_diameter, or lower {half}_circle."
    sheet.at_least(eq.flange_edge, 0, mend)
    sheet.at_least(eq.pin_end_gap, 1, "the pins reach the other flange. Raise flange_gap.")


def _lighten(spec: CouplingSpec, sheet: Sheet) -> None:
    n, given = sheet.n, spec.parameters
    inside_clamps = n.outer_circle - max(n.bush_diameter, n.nut_envelope)
    circle = round_down((inside_clamps + n.driving_hub_diameter) / 2, 0.001)
    web = (inside_clamps - n.driving_hub_diameter) / 2
    widest = given.lightening_diameter or web - max(10, n.flange_thickness)
    wanted = given.lightening_diameter or web >= LIGHTENED_FROM
    count = min(16, max(4, 2 * round(pi * circle / (3.4 * widest)))) if wanted and widest > 0 else 0

    def largest_hole(holes: int) -> float:
        start = round_down(min(widest, 0.7 * circle * sin(180 / max(2, holes))), 5)
        for size in reversed(steps(10, start, 5)):
            waist = eq.spoke_width(circle, holes, size)
            if (
                waist > 0
                and eq.spoke_stress(n.design_torque, holes, circle, size, waist, n.flange_thickness)
                <= n.allowable_tension
            ):
                return size
        return 0.0

    holes = count if given.lightening_holes is None else given.lightening_holes
    diameter = given.lightening_diameter or (largest_hole(holes) if holes else 0.0)
    sheet.choose("lightening_holes", count if diameter else 0, "Where the plain web is 50 mm wide or more")
    sheet.choose(
        "lightening_diameter", (diameter or 10.0) if n.lightening_holes else 0.0, "The largest whose spokes pass"
    )
    if n.lightening_holes:
        sheet.note("lightening_circle", circle, "mm", "Midway between the hub and the clamps")
        sheet.compute(eq.spoke_width)
        sheet.at_least(eq.lightening_room, 2, "the lightening holes are too large or too many.")
        sheet.at_most(eq.spoke_stress, n.allowable_tension, "the spokes are too narrow. Lower lightening_diameter.")
