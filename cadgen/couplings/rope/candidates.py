"""The circles and ropes to try, the smallest coupling first."""

from bisect import bisect_left
from cmath import rect
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import islice
from math import asin, inf

from cadgen.core.bulk import Bulk, total, tube
from cadgen.core.coupling import Rules
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import trial
from cadgen.core.goal import Figures, Wanted
from cadgen.core.maths import first_or_last, given_or, round_down, round_up, sin
from cadgen.core.search import Trial, tried
from cadgen.core.sheet import Sheet
from cadgen.couplings.rope import service_formulas as service
from cadgen.couplings.rope.bulk import PIECES_PER_ROPE, bulk, half
from cadgen.couplings.rope.checks import check
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.formulas import flange_bearing, flange_edge
from cadgen.couplings.rope.rules import (
    LIGHTENED_FROM,
    Candidate,
    Start,
    border,
    choose_clamp,
    clamp_arm,
    size,
    springs_of,
    thinnest_flange,
)
from cadgen.couplings.rope.service import MOST_OFFSET, rope_limit, sized_offset
from cadgen.couplings.rope.spec import CouplingSpec
from cadgen.elements.duty import allowables, size_load
from cadgen.elements.hub import Mount, shortest_hubs
from cadgen.elements.hub_bulk import hub_bulk
from cadgen.elements.hub_checks import check_hubs
from cadgen.elements.rope_link import formulas as rope
from cadgen.elements.rope_link import sizing
from cadgen.elements.rope_link.clamp import clamps_for, needed_force
from cadgen.elements.rope_link.clamp_formulas import pin_stress, rope_crushing, wrench_room
from cadgen.elements.rope_link.clamp_size import STURDY_ROPE, ClampSize
from cadgen.elements.support import radial_limit, shafts_stiffness
from cadgen.standards.ropes import Rope, ropes
from cadgen.standards.sizes import preferred_diameters

ROPE_COUNTS = (4, 6, 8, 10, 12, 16, 20, 24)
# A sized coupling keeps its ropes long enough to flex.
LEAST_CIRCLE_RATIO, MOST_CIRCLE_RATIO, LEAST_FREE_DIAMETERS = 1.4, 3.0, 10
LARGEST = 12  # Outer circle, in hubs.
LEAST_BORDER = 10  # Of a flange round its circle.
FAR_OVER = 1.25  # Of a limit.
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
    screen = _Screen(start, base, wanted)
    hemmed_in = any(value is not None and type(given).model_fields[name].default is None for name, value in given)
    for outer in wanted.from_smallest(outers):
        if wanted.past(given.outer_flange_diameter or outer + LEAST_BORDER):
            return
        if wanted.hopeless(PATIENCE if hemmed_in else 8 * PATIENCE):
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


class _Screen:
    """Quick tests, all on the hopeful side, so that few candidates are sized in vain."""

    def __init__(self, start: Start, base: Sheet, wanted: Wanted) -> None:
        self.wanted, self.hubs = (
            wanted,
            total(part for hub in start.hubs for part in hub_bulk(start.spec.material.density, hub)),
        )
        self.start, self.spec, self.given, self.base = start, start.spec, start.spec.parameters, base
        self.offset = sized_offset(start.spec, base)
        self.safety = base.floor(rope.rope_safety, start.spec.limits.rope_safety)
        self.most_force = radial_limit(start.spec, base, start.load.design_torque)
        self.strength = cache(partial(sizing.strength_of, self.given))
        self.least_clamp = cache(lambda rope: clamps_for(base, self.given, start.spec.limits, rope, 0)[0])

    def tension(self, outer: float, inner: float, count: int) -> float:
        return rope.tension_at(self.start.load.design_torque, count, outer, inner, self.given.offset_angle)

    def carries(self, tension: float, cable: Rope) -> bool:
        return self.strength(cable) >= self.safety * tension

    def thinnest(self, tension: float, choices: Sequence[Rope]) -> Rope:
        return first_or_last(choices, partial(self.carries, tension))

    def promising(self, outer: float, choices: Sequence[Rope]) -> Iterator[Candidate]:
        """For one outer circle: fewest ropes first, then the largest inner circle, each with its thinnest ropes."""
        least = max(self.start.hubs.driven.diameter, outer / MOST_CIRCLE_RATIO)
        flexible = [size for size in reversed(preferred_diameters()) if least < size <= outer / LEAST_CIRCLE_RATIO]
        # Many thin ropes make the lightest and the shortest coupling, and an early winner spares the rest.
        many_first = self.wanted.found and self.wanted.name in ("mass", "inertia", "length")
        for count in given_or(self.given.ropes, ROPE_COUNTS[::-1] if many_first else ROPE_COUNTS):
            if self.wanted.beaten(Figures(outer, pieces=self.hubs.pieces + PIECES_PER_ROPE * count)):
                continue
            before = inf
            for inner in given_or(self.given.inner_circle, flexible):
                loads: list[float] = []
                yield from islice(self._ropes(outer, inner, count, choices, loads), 4 if self.wanted.thorough else 3)
                if max(before, FAR_OVER) < min(loads, default=0):
                    break  # Smaller circles pull harder, and have begun to make it worse.
                before = min(loads, default=inf)

    def _ropes(
        self, outer: float, inner: float, count: int, choices: Sequence[Rope], loads: list[float]
    ) -> Iterator[Candidate]:
        """`loads` gets each rope's load on what was given."""
        spec, given, (driving, driven) = self.spec, self.given, self.start.hubs
        length = rope.rope_length(outer, inner, given.offset_angle or rope.best_offset_angle(inner, outer))
        tension, flanges = self.tension(outer, inner, count), (given.outer_flange_diameter, given.inner_flange_diameter)
        fixed = given.flange_thickness or given.pin_diameter or given.bush_diameter
        if MOST_OFFSET * length < self.offset:
            return
        for cable in choices[bisect_left(choices, True, key=partial(self.carries, tension)) :]:
            clamp = self.least_clamp(cable.diameter)
            if not (
                wrench_room(inner, outer, count, driven.diameter, driving.diameter, clamp.socket, clamp.envelope) >= 0
                and rope.free_rotation(outer, inner, clamp.bush) >= spec.gap_offset
                and (given.outer_circle or length - clamp.bush >= LEAST_FREE_DIAMETERS * cable.diameter)
                and flange_edge(flanges[0] or inf, outer, flanges[1] or inf, inner, clamp.bush, clamp.envelope) >= 0
            ):
                return  # A thicker rope needs more room still, and below, loads the shafts more.
            if self.wanted.thorough:
                yield Candidate(outer, inner, count, cable)
                continue
            if self._beaten(outer, inner, count, clamp, tension):
                return
            springs = springs_of(self.start, cable, count, length, tension, clamp)
            peak, least, force = springs._replace(support=0.8 * springs.support).shares(self.offset, quick=True)
            if force > self.most_force:
                return
            strength, candidate = self.strength(cable), Candidate(outer, inner, count, cable)
            if peak > rope_limit(spec, self.base, strength) or not self._lasts(peak, least, strength):
                continue
            if self.wanted.found or spec.duty.life or fixed:
                clamp = choose_clamp(self.start, self.base, candidate, length, tension)
                if self._beaten(outer, inner, count, clamp, peak):
                    return
                # Life goes with the fourth power of the swing, so the hopeful figure is no guide.
                peak, least, force = springs_of(self.start, cable, count, length, tension, clamp).shares(
                    self.offset, quick=True
                )
                if spec.duty.life and not (
                    self._lasts(peak, least, 1.05 * strength) and force <= 1.05 * self.most_force
                ):
                    continue
                if fixed:
                    loads.append(load := self._load_on_given(clamp, tension, max(tension, 0.9 * peak)))
                    if load > 1.1 * min(loads) > 1.1:
                        return  # Thicker ropes are stiffer, and have begun to make it worse.
                    if load > 1:
                        continue
            yield candidate

    def _load_on_given(self, clamp: ClampSize, tension: float, peak: float) -> float:
        """As a share of its limit. A flange, pin or bush that was given does not grow with its load."""
        given, limits, ceiling = self.given, self.spec.limits, self.base.ceiling
        pin, arm, shares = clamp.nut.diameter, clamp_arm(self.spec, clamp), [0.0]
        if given.flange_thickness:
            bearing = flange_bearing(peak, pin, given.flange_thickness, arm)
            shares.append(bearing / ceiling(flange_bearing, self.start.allowable.crushing))
        if given.pin_diameter or given.bush_diameter:
            force = needed_force(given, limits, tension, limits.peak_clamp_slip * peak)
            crushing = trial(rope_crushing, force, clamp.rope, clamp.bush, pin) if clamp.headed else 0
            shares.append(crushing / ceiling(rope_crushing, limits.rope_crushing))
            shares.append(trial(clamp.stress, force, peak, arm) / ceiling(pin_stress, limits.pin_stress))
        return max(shares)

    def _lasts(self, peak: float, least: float, strength: float) -> bool:
        life = self.base.floor(service.rope_life, self.spec.duty.life or 0)
        return not life or service.rope_life(peak, least, strength, self.spec.duty.speed or 1) >= life

    def _beaten(self, outer: float, inner: float, count: int, clamp: ClampSize, tension: float) -> bool:
        """With this clamp or a larger one, and this peak tension or more."""
        if not self.wanted.found:
            return False
        given, (driving, driven) = self.given, self.start.hubs
        outside = given.outer_flange_diameter or round_up(outer + border(clamp))
        inside = given.inner_flange_diameter or round_up(inner + border(clamp))
        # A tail sweeps least where its rope is a tangent to the inner circle.
        tails = abs(outer + rect(clamp.bush + 2 * (given.tail_length or 0), asin(min(1, inner / outer))))
        sizes = max(outside, inside, tails), driving.length + driven.length + 2 * clamp_arm(self.spec, clamp)
        pieces = self.hubs.pieces + PIECES_PER_ROPE * count
        # The mass is slow to work out, and seldom decides.
        return self.wanted.beaten(Figures(*sizes, inf, inf, pieces)) and (
            self.wanted.beaten(Figures(*sizes, 0, 0, pieces))
            or self.wanted.beaten(
                Figures(*sizes, *self._least_bulk((outer, inner), (outside, inside), count, clamp, tension)[:2], pieces)
            )
        )

    def _least_bulk(
        self, circles: tuple[float, float], flanges: tuple[float, float], count: int, clamp: ClampSize, tension: float
    ) -> Bulk:
        given, density, (driving, driven) = self.given, self.spec.material.density, self.start.hubs
        (outer, inner), (outside, inside) = circles, flanges
        thinnest, arm = thinnest_flange(clamp, outer), clamp_arm(self.spec, clamp)
        limit = self.base.ceiling(flange_bearing, self.start.allowable.crushing)
        thickness = given.flange_thickness or first_or_last(
            range(thinnest, 5 * thinnest), lambda each: flange_bearing(tension, clamp.nut.diameter, each, arm) <= limit
        )
        web = (outer - clamp.bush - driving.diameter) / 2
        lightened = web >= LIGHTENED_FROM or given.lightening_holes or given.lightening_diameter
        parts = (
            half(density, driving.diameter, outside, thickness, outer, count, clamp, arm),
            half(density, driven.diameter, inside, thickness, inner, count, clamp, arm),
            # Round holes take at most this much of the web.
            tube(
                density,
                driving.diameter,
                outer - clamp.bush,
                -0.5 * thickness * bool(lightened) * max(0, 1 - 10 / max(web, 1)),
            ),
        )
        return total([self.hubs, *parts])


def _last_resorts(screen: _Screen, sturdy: Sequence[Rope], choices: Sequence[Rope]) -> Iterator[Candidate]:
    """A coarse grid without the preferences. It also gives a rejection its nearest miss."""
    given = screen.given
    core = given.inner_circle or screen.start.hubs.driven.diameter + 20
    outers = [round_up(core * ratio, 5) for ratio in (1.5, 2, 3, 4.5, 7)]
    if given.outer_flange_diameter:
        inside = (round_down(given.outer_flange_diameter * share) for share in (0.95, 0.9, 0.85, 0.8))
        outers = [outer for outer in inside if outer > core] + outers
    for outer in given_or(given.outer_circle, [outer for outer in outers if outer <= 5000] or outers[:1]):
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
