"""Picks out the inner circles and ropes that are worth sizing in full for one outer circle."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import islice
from math import inf

from cadgen.core.maths import given_or
from cadgen.couplings.rope import service_formulas as service
from cadgen.couplings.rope.formulas import flange_edge
from cadgen.couplings.rope.rules import (
    LEAST_FREE_DIAMETERS,
    RopeCandidate,
    RopeShared,
    choose_clamp,
    springs_of,
    wider_angle,
)
from cadgen.couplings.rope.service import MOST_OFFSET, rope_limit, sized_offset
from cadgen.couplings.rope.spec import RopeChecks
from cadgen.elements.rope_link import formulas as rope
from cadgen.elements.rope_link.clamp import clamps_for, takes_its_rope
from cadgen.elements.rope_link.clamp_formulas import wrench_room
from cadgen.elements.rope_link.clamp_size import ClampSize
from cadgen.elements.rope_link.sizing import strength_of
from cadgen.elements.support import radial_limit
from cadgen.standards.ropes import Rope
from cadgen.standards.sizes import preferred_diameters

ROPE_COUNTS = (4, 6, 8, 10, 12, 16, 20, 24)
# A sized coupling keeps its ropes long enough to flex.
LEAST_CIRCLE_RATIO = 1.4
MOST_CIRCLE_RATIO = 3.0
_SOFTENED = 1.5  # A wider offset angle lowers the side force by up to this factor.
_ROPES_TRIED = 3  # How many rope sizes are tried on one pair of circles.


class Screen:
    """Quick tests that discard hopeless candidates. Each test errs towards keeping a candidate."""

    def __init__(self, shared: RopeShared) -> None:
        self.shared = shared
        self.spec = shared.spec
        self.given = shared.spec.parameters
        self.sheet = self.spec.blank_sheet()  # Used only to read limits, since an accepted check has none.
        self.offset = sized_offset(self.spec, self.sheet)
        self.safety = self.sheet.floor(RopeChecks.rope_safety, self.spec.limits.rope_safety)
        self.life = self.sheet.floor(RopeChecks.rope_life, self.spec.duty.life or 0)
        self.most_force = radial_limit(self.spec, self.sheet, shared.ends.thinner_shaft, shared.load.design_torque)
        self.least_clamp = cache(lambda rope: clamps_for(self.sheet, self.given, self.spec.limits, rope, 0)[0])

    def tension(self, outer: float, inner: float, count: int) -> float:
        return rope.tension_at(self.shared.load.design_torque, count, outer, inner, self.given.offset_angle)

    def strong_enough(self, tension: float, choices: Sequence[Rope]) -> Sequence[Rope]:
        return choices[bisect_left(choices, self.safety * tension, key=partial(strength_of, self.given)) :]

    def promising(
        self, outer: float, choices: Sequence[Rope], is_wanted: Callable[[int], bool] = lambda ropes: True
    ) -> Iterator[RopeCandidate]:
        """Yield the candidates worth sizing: the fewest ropes first, then the largest inner circle, then the thinnest
        rope. A number of ropes is left as soon as it is no longer wanted.
        """
        least = max(self.shared.ends.driven.diameter, outer / MOST_CIRCLE_RATIO)
        flexible = [size for size in reversed(preferred_diameters()) if least < size <= outer / LEAST_CIRCLE_RATIO]
        for count in given_or(self.given.ropes, ROPE_COUNTS):
            for inner in given_or(self.given.inner_circle, flexible):
                if not is_wanted(count):
                    break
                yield from islice(self._ropes(outer, inner, count, choices), _ROPES_TRIED)

    def _ropes(self, outer: float, inner: float, count: int, choices: Sequence[Rope]) -> Iterator[RopeCandidate]:
        length = rope.rope_length(outer, inner, self.given.offset_angle or rope.best_offset_angle(inner, outer))
        tension = self.tension(outer, inner, count)
        if MOST_OFFSET * length < self.offset:
            return
        for cable in self.strong_enough(tension, choices):
            candidate = RopeCandidate(outer, inner, count, cable)
            clamp = self.least_clamp(cable.diameter)
            flexes = self.given.outer_circle or length - clamp.bush >= LEAST_FREE_DIAMETERS * cable.diameter
            if not (flexes and self._has_room(candidate, clamp) and takes_its_rope(self.sheet, clamp)):
                return  # A thicker rope needs more room still, and loads the shafts more.
            force, holds = self._in_service(candidate, length, tension, clamp)
            if self.life and holds and force <= _SOFTENED * self.most_force:
                # The real clamp is stiffer, and life falls with the fourth power of the swing in tension.
                clamp = choose_clamp(self.shared, self.sheet, candidate, length, tension, quick=True)
                force, holds = self._in_service(candidate, length, tension, clamp)
            if force > _SOFTENED * self.most_force:
                return
            if not holds:
                continue
            if force > self.most_force and not self._softens(candidate):
                return
            yield candidate

    def _in_service(
        self, candidate: RopeCandidate, length: float, tension: float, clamp: ClampSize
    ) -> tuple[float, bool]:
        """Return the shafts' least side force with this clamp, and whether the ropes bear their peak and last."""
        springs = springs_of(self.shared, candidate.rope, candidate.ropes, length, tension, clamp)
        strength = strength_of(self.given, candidate.rope)
        # Hubs that grow for their flanges make the shafts softer.
        springs = springs._replace(support=0.8 * springs.support)

        def lasts(peak: float, least: float) -> bool:
            return not self.life or service.rope_life(peak, least, strength, self.spec.duty.speed or 1) >= self.life

        # Ropes that go slack are slow to work out. They swing from no tension to at least twice their mean.
        if springs.swing(self.offset) > tension and not lasts(2 * tension, 0):
            return candidate.ropes * tension / 2, False
        peak, least, force = springs.shares(self.offset, quick=True)
        return force, lasts(peak, least) and peak <= rope_limit(self.spec, self.sheet, strength)

    def _softens(self, candidate: RopeCandidate) -> bool:
        """Return whether a wider offset angle brings the side force on the shafts within its limit."""
        return not self.given.offset_angle and wider_angle(self.shared, self.sheet, candidate) is not None

    def _has_room(self, candidate: RopeCandidate, clamp: ClampSize) -> bool:
        outer = candidate.outer_circle
        inner = candidate.inner_circle
        count = candidate.ropes
        driving, driven = self.shared.ends
        flanges = self.given.outer_flange_diameter or inf, outer, self.given.inner_flange_diameter or inf, inner
        return (
            wrench_room(inner, outer, count, driven.diameter, driving.diameter, clamp.socket, clamp.envelope) >= 0
            and rope.free_rotation(outer, inner, clamp.bush) >= self.spec.gap_offset
            and flange_edge(*flanges, clamp.bush, clamp.envelope) >= 0
        )
