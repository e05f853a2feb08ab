"""Which inner circles and ropes are worth sizing within one outer circle."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import islice
from math import inf

from cadgen.core.formula import trial
from cadgen.core.goal import Figures, Wanted
from cadgen.core.maths import given_or
from cadgen.core.sheet import Sheet
from cadgen.couplings.rope import service_formulas as service
from cadgen.couplings.rope.formulas import flange_bearing, flange_edge
from cadgen.couplings.rope.least import Least
from cadgen.couplings.rope.rules import (
    Candidate,
    Start,
    choose_clamp,
    clamp_arm,
    springs_of,
)
from cadgen.couplings.rope.service import MOST_OFFSET, rope_limit, sized_offset
from cadgen.couplings.rope.sharing import Ropes
from cadgen.elements.rope_link import formulas as rope
from cadgen.elements.rope_link import sizing
from cadgen.elements.rope_link.clamp import clamps_for, needed_force, takes_its_rope
from cadgen.elements.rope_link.clamp_formulas import pin_stress, rope_crushing, wrench_room
from cadgen.elements.rope_link.clamp_size import ClampSize
from cadgen.elements.support import radial_limit
from cadgen.standards.ropes import Rope
from cadgen.standards.sizes import preferred_diameters

ROPE_COUNTS = (4, 6, 8, 10, 12, 16, 20, 24)
# A sized coupling keeps its ropes long enough to flex.
LEAST_CIRCLE_RATIO, MOST_CIRCLE_RATIO, LEAST_FREE_DIAMETERS = 1.4, 3.0, 10
FAR_OVER = 1.25  # Of a limit.
SOFTER = 0.97  # At another offset angle a rope may be longer, and take this share of the load.


class Screen:
    """Quick tests, all on the hopeful side, so that few candidates are sized in vain."""

    def __init__(self, start: Start, base: Sheet, wanted: Wanted) -> None:
        self.wanted, self.least = wanted, Least(start, base, wanted)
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
        return choices[bisect_left(choices, True, hi=len(choices) - 1, key=partial(self.carries, tension))]

    def promising(self, outer: float, choices: Sequence[Rope]) -> Iterator[Candidate]:
        """For one outer circle: fewest ropes first, then the largest inner circle, each with its thinnest ropes."""
        least = max(self.start.hubs.driven.diameter, outer / MOST_CIRCLE_RATIO)
        flexible = [size for size in reversed(preferred_diameters()) if least < size <= outer / LEAST_CIRCLE_RATIO]
        # Many thin ropes make the lightest and the shortest coupling, and an early winner spares the rest.
        many_first = self.wanted.found and self.wanted.name in ("mass", "inertia", "length")
        for count in given_or(self.given.ropes, ROPE_COUNTS[::-1] if many_first else ROPE_COUNTS):
            if self.wanted.beaten(Figures(outer, pieces=self.least.pieces(count))):
                continue
            before = inf
            for inner in given_or(self.given.inner_circle, flexible):
                if self._all_beaten(outer, inner, self.given.inner_circle or flexible[-1], count, choices):
                    break
                loads: list[float] = []
                yield from islice(self._ropes(outer, inner, count, choices, loads), 4 if self.wanted.thorough else 3)
                if max(before, FAR_OVER) < min(loads, default=0):
                    break  # Smaller circles pull harder, and have begun to make it worse.
                before = min(loads, default=inf)

    def _all_beaten(self, outer: float, inner: float, smallest: float, count: int, choices: Sequence[Rope]) -> bool:
        """Every inner circle from this one down to the smallest. None of them pulls less, or has a lighter flange."""
        if self.wanted.thorough or not self.wanted.found:
            return False
        cable = self.thinnest(tension := self.tension(outer, inner, count), choices)
        candidate = Candidate(outer, inner, count, cable)
        return self.least.beaten(candidate, self.least_clamp(cable.diameter), tension, smallest)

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

        def has_room(clamp: ClampSize) -> bool:
            return (
                wrench_room(inner, outer, count, driven.diameter, driving.diameter, clamp.socket, clamp.envelope) >= 0
                and rope.free_rotation(outer, inner, clamp.bush) >= spec.gap_offset
                and flange_edge(flanges[0] or inf, outer, flanges[1] or inf, inner, clamp.bush, clamp.envelope) >= 0
            )

        for cable in choices[bisect_left(choices, True, key=partial(self.carries, tension)) :]:
            clamp = self.least_clamp(cable.diameter)
            flexes = given.outer_circle or length - clamp.bush >= LEAST_FREE_DIAMETERS * cable.diameter
            if not (flexes and has_room(clamp) and takes_its_rope(self.base, clamp)):
                return  # A thicker rope needs more room still, and below, loads the shafts more.
            candidate = Candidate(outer, inner, count, cable)
            if self.wanted.thorough:
                yield candidate
                continue
            if self.least.beaten(candidate, clamp, tension):
                return
            springs, strength = springs_of(self.start, cable, count, length, tension, clamp), self.strength(cable)
            peak, least, force = springs._replace(support=0.8 * springs.support).shares(self.offset, quick=True)
            if force > self.most_force:
                return
            if peak > rope_limit(spec, self.base, strength) or not self._lasts(peak, least, strength):
                continue
            if self.wanted.found or spec.duty.life or fixed:
                clamp = choose_clamp(self.start, self.base, candidate, length, tension)
                if self.least.beaten(candidate, clamp, peak):
                    return
                springs = springs_of(self.start, cable, count, length, tension, clamp)
                # Life goes with the fourth power of the swing, so the hopeful figure is no guide.
                if spec.duty.life and not self._bears(springs, strength):
                    continue
                support = self.least.carriers(clamp, self.least.thickness(outer, clamp, peak)).support
                peak, _, force = springs._replace(support=support).shares(self.offset, quick=True)
                over = SOFTER * max(force / self.most_force, peak / rope_limit(spec, self.base, strength)) > 1
                if self.wanted.found and (over or not has_room(clamp)):
                    continue
                if fixed:
                    loads.append(load := self._load_on_given(clamp, tension, max(tension, SOFTER * peak)))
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
            shares.append(trial(clamp.stress, force, peak, arm, 0) / ceiling(pin_stress, limits.pin_stress))
        return max(shares)

    def _bears(self, springs: Ropes, strength: float) -> bool:
        peak, least, force = springs.shares(self.offset, quick=True)
        return self._lasts(peak, least, 1.05 * strength) and force <= 1.05 * self.most_force

    def _lasts(self, peak: float, least: float, strength: float) -> bool:
        life = self.base.floor(service.rope_life, self.spec.duty.life or 0)
        return not life or service.rope_life(peak, least, strength, self.spec.duty.speed or 1) >= life
