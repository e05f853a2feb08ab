"""Searches a coupling's sizes for the best design.

A rung is one main size with its variants, and a ladder is the rungs in rising order. The search sizes and checks
each variant on each rung.
"""

from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from math import inf, nan
from typing import Any

from cadgen import couplings
from cadgen.connections.kinds import with_spacer_on_driving_side
from cadgen.core.errors import KeyProblem
from cadgen.core.trial import Trial
from cadgen.couplings.base import Dimensions, Rules, Rung
from cadgen.elements.duty import DutyChecks
from cadgen.elements.space import check_space
from cadgen.inputs.spec import Spec
from cadgen.sizing.goals import GOALS, SMALLEST, Found, Goal
from cadgen.sizing.shaking import shakes_too_much

MOST_FRUITLESS = 120  # Trials in a row that neither pass nor come nearer to it. Then a ladder is given up.
PAST_THE_BEST = 4  # A ladder is given up where a rung's shortfall is this much worse: about three more failed checks.
FOR_A_FEATURE = 1.5  # Times the diameter: how far the search goes on for a design that loses no default feature.
MOST_ROPES = 16  # A design with more is ranked last, for its pieces.
NEARER = 1e-3  # A shortfall must fall by this much to count as nearer to passing.
WITHIN_REACH = 4  # Up to this shortfall, the very next size may pass.
FALLBACK_FROM = 0.9  # A fallback is tried from this share of the least diameter that was not too small.
_SPACE_CHECKS = {DutyChecks.outer_diameter.name, DutyChecks.length.name}


@dataclass
class Search:
    """The results of a search so far: the designs that pass, and the rejected trial that came nearest."""

    goal: Goal
    found: list[Found] = field(default_factory=list)
    nearest: Trial[Dimensions] | None = None  # The rejected trial that came nearest to passing.
    trials: int = 0
    hopeless: bool = False  # A trial failed only what no other size would pass.
    met_space_limit: bool = False  # The limit of diameter or of length ended a ladder, or alone rejected a trial.
    large_enough: float | None = None  # The first diameter at which a trial was not too small.

    @property
    def result(self) -> Trial[Dimensions]:
        """The best design or, if none passes, the nearest miss, whose failed checks say what stands in the way."""
        trial = self.goal.best(self.found).trial if self.found else self.nearest
        assert trial
        return trial

    def widest(self) -> float:
        """Return the outer diameter past which no design could beat those that have been found."""
        if whole := [each for each in self.found if not each.omissions]:
            return self.goal.widest(whole)
        return max(self.goal.window, FOR_A_FEATURE) * min((each.diameter for each in self.found), default=inf)


@dataclass
class _Climb:
    """The state of a search while it works up one ladder of sizes."""

    spec: Spec
    rules: Rules[Any, Any, Any, Dimensions]
    begun: Trial[Any]
    met: Search
    first_only: bool
    fruitless: int = 0  # Trials since one passed, or came nearer to it.
    least_shortfall: float = inf
    fewest_repeats: float = inf  # Of the designs that pass and lose no feature.

    def up(self, ladder: Iterable[Rung[Any]]) -> None:
        """Try each size in turn, until a wider one could not win or the trials stop coming nearer to passing."""
        met = self.met
        too_small = FALLBACK_FROM * (met.large_enough or 0)
        for rung in ladder:
            if met.trials and rung.diameter > min(met.widest(), self.spec.limits.outer_diameter or inf):
                met.met_space_limit |= not met.found
                return
            if rung.diameter < too_small:
                continue
            shortfalls = self._try_rung(rung)
            out_of_reach = min(shortfalls, default=0) - WITHIN_REACH
            too_small = rung.diameter * (1 + self.rules.growth_per_failure * out_of_reach)
            getting_worse = len(shortfalls) > 1 and min(shortfalls) > self.least_shortfall + PAST_THE_BEST
            if self._is_over() or (getting_worse and not met.found):
                return

    def _is_over(self) -> bool:
        return self.fruitless > MOST_FRUITLESS or self.met.hopeless or (self.first_only and bool(self.met.found))

    def _try_rung(self, rung: Rung[Any]) -> list[float]:
        """Try the variants of one size that could win, and return how far each was from passing."""
        too_many = self._too_many_repeats(rung)
        passed: Counter[int] = Counter()
        shortfalls = []

        def is_wanted(repeats: int) -> bool:
            return not repeats or (repeats < too_many and passed[repeats] < self.met.goal.most_alike)

        for candidate in rung.wanted_variants(is_wanted) if rung.wanted_variants else rung.variants:
            repeats = self.rules.repeats(candidate) if self.rules.repeats else 0
            if not is_wanted(repeats):
                continue
            trial = self.rules.attempt(self.spec, self.begun, candidate)
            self._note_if_large_enough(rung, trial)
            shortfalls.append(trial.sheet.shortfall())
            self._record(trial, repeats, shortfalls[-1])
            if not trial.sheet.failed:
                passed[repeats] += 1
            if self._is_over():
                break
        return shortfalls

    def _note_if_large_enough(self, rung: Rung[Any], trial: Trial[Dimensions]) -> None:
        is_too_small = self.rules.is_too_small
        if is_too_small and self.met.large_enough is None and not is_too_small(self.spec, trial.sheet):
            self.met.large_enough = rung.diameter

    def _too_many_repeats(self, rung: Rung[Any]) -> float:
        """Return the number of ropes or shoes from which a variant of this size could no longer win."""
        # No size is narrower than its connections, such as a flywheel's disc.
        may_be_narrowest = all(max(rung.diameter, each.ends_diameter) < each.diameter for each in self.met.found)
        return inf if may_be_narrowest or self.met.goal.figures[0] != "pieces" else self.fewest_repeats

    def _record(self, trial: Trial[Dimensions], repeats: int, shortfall: float) -> None:
        met = self.met
        sheet = trial.sheet
        met.trials += 1
        self.fruitless += 1
        met.met_space_limit |= _SPACE_CHECKS.issuperset(sheet.failed)
        if not sheet.failed:
            found = Found(self.spec, trial)
            if not self.first_only and met.goal.minds_vibration and shakes_too_much(found):
                found.omissions += 1
            if repeats > MOST_ROPES and self.spec.rule_set.few_ropes:
                found.omissions += 1
            met.found.append(found)
            self.fruitless = 0
            if repeats and not sheet.omissions:  # More ropes would only stiffen a design that shakes.
                self.fewest_repeats = min(repeats, self.fewest_repeats)
        elif not met.found and (not sheet.remediable or (self.first_only and sheet.beyond_sizing & set(sheet.failed))):
            met.nearest = trial
            met.hopeless = True
        elif shortfall < self.least_shortfall - NEARER:
            self.fruitless = 0
            self.least_shortfall = shortfall
            if not met.nearest or shortfall < met.nearest.sheet.shortfall() - NEARER:
                met.nearest = trial


def search(spec: Spec, *, first_only: bool = False, goal: Goal | None = None) -> Search:
    """Find the designs that pass, up to the widest that could win.

    `first_only` asks only whether there is one. Where the duty rules that out, it makes no trial, and has no `result`.
    """
    met = _search_as_given(spec, first_only, goal)
    if met.nearest and not met.found:
        # A spacer's flanges grow with the hub that carries it, so the other shaft may leave it more room.
        mirrored = with_spacer_on_driving_side(spec, met.nearest.dimensions.load.design_torque)
        if mirrored:
            other = _search_as_given(mirrored, first_only, goal)
            other.trials += met.trials
            met.met_space_limit |= other.met_space_limit
            if other.found:
                return other
    return met


def _search_as_given(spec: Spec, first_only: bool, goal: Goal | None) -> Search:
    rules = couplings.named(spec.coupling).rules
    met = Search(goal or (SMALLEST if rules.takes_smallest else GOALS[spec.optimise]))
    begun = rules.begin(spec)
    if first_only and begun.sheet.failed:  # Every trial would start with that failure.
        return met
    for ladder in rules.ladders(begun.dimensions):
        _Climb(spec, rules, begun, met, first_only).up(ladder)
        if met.found or met.hopeless:
            break
    return met


def best_or_nearest(spec: Spec) -> Trial[Dimensions]:
    """Return the best trial, or else the nearest miss.

    If only the limits of diameter or length reject the design, return the smallest that there is, with that check
    failed.
    """
    met = search(spec)
    limits = spec.limits
    if met.found or not met.met_space_limit:
        return met.result
    anywhere = spec.with_key("limits.outer_diameter", None).with_key("limits.length", None)
    smallest_at_all = GOALS["diameter" if limits.outer_diameter else "length"]._replace(minds_vibration=False)
    if not (free := search(anywhere, goal=smallest_at_all)).found:
        return met.result
    sheet, smallest = trial = free.result
    check_space(sheet, limits, smallest.outer_diameter, smallest.length)
    return trial


def passing(spec: Spec, *, first_only: bool = False) -> Trial[Dimensions] | None:
    """Return the best passing trial for a spec, or None if it is rejected or its keys contradict each other."""
    with suppress(KeyProblem):
        if (met := search(spec, first_only=first_only)).found:
            return met.result
    return None


def weigh(design: Found) -> None:
    """Report a trial's number of pieces, its mass and its inertia on its calculation sheet."""
    for name, figure, unit, rule in (
        ("pieces", "pieces", "", "Number of pieces in the bill of materials"),
        ("mass_estimate", "mass", "kg", "Mass from the parts' dimensions, within 1 % of the solids'"),
        ("inertia_estimate", "inertia", "kg·m²", "Moment of inertia from the parts' dimensions"),
    ):
        try:
            value = getattr(design, figure)
        except (ArithmeticError, ValueError, IndexError):  # A rejected design's dimensions may make no shape.
            value = nan
        design.trial.sheet.note(name, value, unit, rule)
