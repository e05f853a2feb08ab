"""The circles and ropes to try, the smallest coupling first."""

from collections.abc import Iterator, Sequence
from functools import partial

from cadgen.core.coupling import Rules
from cadgen.core.errors import KeyProblem
from cadgen.core.goal import Wanted
from cadgen.core.maths import given_or, round_down, round_up, sin
from cadgen.core.search import Trial, tried
from cadgen.core.sheet import Sheet
from cadgen.couplings.rope.bulk import bulk
from cadgen.couplings.rope.checks import check
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.rules import (
    Candidate,
    Start,
    size,
)
from cadgen.couplings.rope.screen import LEAST_CIRCLE_RATIO, ROPE_COUNTS, Screen
from cadgen.couplings.rope.spec import CouplingSpec
from cadgen.elements.duty import allowables, check_rim, size_load
from cadgen.elements.hub import Mount, shortest_hubs
from cadgen.elements.hub_checks import check_hubs
from cadgen.elements.rope_link import sizing
from cadgen.elements.rope_link.clamp_size import STURDY_ROPE
from cadgen.elements.support import shafts_stiffness
from cadgen.standards.ropes import Rope, ropes
from cadgen.standards.sizes import preferred_diameters

LARGEST = 12  # Outer circle, in hubs.
LEAST_BORDER = 10  # Of a flange round its circle.
TRIALS_PER_DIAMETER, PATIENCE = 12, 48  # With given dimensions, a search may be hopeless, and must end soon.


def candidates(spec: CouplingSpec, base: Sheet, wanted: Wanted) -> Iterator[Trial[RopeCoupling]]:
    given = spec.parameters
    sizing.check_givens(given)
    if spec.duty.life and not spec.duty.speed:
        raise KeyProblem("duty.life", "a life in hours needs duty.speed too.")
    load = size_load(spec, base)
    hubs = shortest_hubs(spec, given, base, Mount(load.design_torque), Mount(load.design_torque))
    support = given.support_stiffness or shafts_stiffness(base, hubs)
    start = Start(spec, load, allowables(spec, base, hubs.widest), hubs, support)
    choices = ropes(given.rope_type, given.rope_diameter)
    if given.outer_circle and given.inner_circle and given.ropes and len(choices) == 1:
        only = Candidate(given.outer_circle, given.inner_circle, given.ropes, choices[0])
        yield tried(base, partial(size, start, only, sizing.ANGLE_STEP))
        return
    check_hubs(spec, base, load.design_torque, hubs)
    sturdy = [each for each in choices if each.diameter >= STURDY_ROPE or given.clamp == "slotted"] or choices
    least = LEAST_CIRCLE_RATIO * (given.inner_circle or hubs.driven.diameter)
    most = max(2 * least, LARGEST * hubs.widest, 200)
    outers = given_or(given.outer_circle, [size for size in preferred_diameters() if least <= size <= most])
    screen = Screen(start, base, wanted)
    hemmed_in = any(value is not None and type(given).model_fields[name].default is None for name, value in given)

    def bursts(diameter: float) -> bool:
        scrap = spec.blank_sheet()
        check_rim(spec, scrap, start.allowable, diameter)
        return bool(scrap.failed)

    for outer in wanted.from_smallest(outers):
        if wanted.past(given.outer_flange_diameter or outer + LEAST_BORDER):
            return
        if wanted.hopeless(PATIENCE if hemmed_in else 8 * PATIENCE) or (wanted.tried and bursts(outer)):
            break
        for count, candidate in enumerate(screen.promising(outer, sturdy)):
            # The slotted clamp keeps the sizes that it was released with: the first that pass.
            if wanted.found and given.clamp == "slotted" and wanted.name == "diameter":
                return
            if count == TRIALS_PER_DIAMETER and hemmed_in and not (wanted.found or wanted.thorough):
                break
            yield tried(base, partial(size, start, candidate, 1))
    wanted.start_afresh()
    for candidate in _last_resorts(screen, sturdy, choices):
        if wanted.found or wanted.hopeless(PATIENCE):
            return
        yield tried(base, partial(size, start, candidate, 1))


def _last_resorts(screen: Screen, sturdy: Sequence[Rope], choices: Sequence[Rope]) -> Iterator[Candidate]:
    """A coarse grid without the preferences. It also gives a rejection its nearest miss."""
    given = screen.given
    core = given.inner_circle or screen.start.hubs.driven.diameter + 20
    outers = [round_up(core * ratio, 5) for ratio in (1.5, 2, 3, 4.5, 7)]
    if given.outer_flange_diameter:
        inside = (round_down(given.outer_flange_diameter * share) for share in (0.95, 0.9, 0.85, 0.8))
        outers = [outer for outer in inside if outer > core] + outers
    outers = [outer for outer in outers if outer <= 5000] or outers[:1]
    for outer in given_or(given.outer_circle, screen.wanted.from_smallest(outers)):
        inners = [round_up(outer * share, 0.5 if outer < 50 else 1) for share in (0.5, 0.6, 0.7, 0.8)]
        for inner in given_or(given.inner_circle, inners):
            for count in given_or(given.ropes, ROPE_COUNTS[:6]):
                tension = screen.tension(outer, inner, count)
                # With and without a reserve for the offset.
                needs = ((sturdy, tension), (sturdy, 1.3 * tension), (choices, tension))
                roomy = inner * sin(180 / count) > 4 * screen.thinnest(tension, choices).diameter + 8
                for cable in (
                    ()
                    if count > ROPE_COUNTS[0] and not (roomy or given.ropes)
                    else dict.fromkeys(screen.thinnest(load, among) for among, load in needs)
                ):
                    yield Candidate(outer, inner, count, cable)


def _may_be_sized(spec: CouplingSpec, name: str) -> bool:
    given = spec.parameters
    return name != "rope_type" or any(each.type == given.rope_type for each in ropes(None, given.rope_diameter))


RULES = Rules(candidates, check, bulk, ("outer_circle", "inner_circle", "ropes", "rope_diameter"), 10, _may_be_sized)


def at_angle(spec: CouplingSpec, d: RopeCoupling, angle: float) -> Trial[RopeCoupling]:
    """The same circles and ropes at another offset angle."""
    circles = {"outer_circle": d.outer_circle, "inner_circle": d.inner_circle, "ropes": d.ropes}
    cable = {"rope_type": d.link.cable.type, "rope_diameter": d.link.cable.diameter}
    return RULES.size(spec.with_parameters(**circles, **cable, offset_angle=angle))


def advise(spec: CouplingSpec, trial: Trial[RopeCoupling]) -> None:
    def passes(angle: float) -> bool:
        """An angle that was sized has been tried everywhere already."""
        return bool(spec.parameters.offset_angle) and not at_angle(spec, trial.dimensions, angle).sheet.failed

    sizing.advise_angles(trial.sheet, spec.parameters, sizing.ANGLE_CHECKS, passes)
