"""The one search: climb a coupling's ladder of sizes, and size and check each variant on each rung."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from math import inf, isfinite, nan

from cadgen import couplings
from cadgen.core.errors import KeyProblem
from cadgen.core.trial import Trial
from cadgen.couplings.base import Dimensions
from cadgen.elements.space import check_space
from cadgen.inputs.spec import Spec
from cadgen.sizing.goals import GOALS, Found, Goal

MOST_FRUITLESS = 120  # Trials in a row that neither pass nor come nearer to it. Then a ladder is given up.
MOST_ALIKE = 6  # Designs that pass on one rung with as many ropes or shoes. More are seldom better, and cost time.
PAST_THE_BEST = 4  # A ladder is given up where a rung's shortfall is this much worse: about three more failed checks.
FOR_A_FEATURE = 1.5  # Times the diameter: how far the search goes on for a design that loses no default feature.


@dataclass
class Search:
    """What a search has met."""

    goal: Goal
    found: list[Found] = field(default_factory=list)
    nearest: Trial[Dimensions] | None = None  # The rejected trial that came nearest to passing.
    trials: int = 0

    @property
    def result(self) -> Trial[Dimensions]:
        """The best design, or with none the nearest miss, whose failed checks say what binds."""
        trial = self.goal.best(self.found).trial if self.found else self.nearest
        assert trial
        return trial

    def widest(self) -> float:
        """Return the diameter past which no design can win."""
        if whole := [each for each in self.found if not each.losses]:
            return self.goal.widest(whole)
        return max(self.goal.window, FOR_A_FEATURE) * min((each.diameter for each in self.found), default=inf)


def search(spec: Spec, *, first_only: bool = False, goal: Goal | None = None) -> Search:
    """Find the designs that pass, up to the widest that could win. `first_only` asks only whether there is one."""
    rules, met = couplings.named(spec.coupling).rules, Search(goal or GOALS[spec.optimise])
    begun = rules.begin(spec)
    for ladder in rules.ladders(begun.dimensions):
        fruitless, nearest, fewest_repeats = 0, inf, inf
        for rung in ladder:
            too_wide = rung.diameter > min(met.widest(), spec.limits.outer_diameter or inf) and met.trials
            if too_wide or fruitless > MOST_FRUITLESS:
                break
            # No size is narrower than its connections, such as a flywheel's disc.
            may_be_narrowest = all(max(rung.diameter, each.ends_diameter) < each.diameter for each in met.found)
            to_beat = inf if may_be_narrowest else fewest_repeats
            alike: Counter[int] = Counter()
            shortfalls = []
            for candidate in rung.variants:
                count = rules.repeats(candidate) if rules.repeats else 0
                # Where pieces rank first, a wider design wins only with fewer of them.
                repeats = count if count and met.goal.figures[0] == "pieces" else -inf
                if repeats >= to_beat or fruitless > MOST_FRUITLESS:
                    break
                if count and alike[count] >= MOST_ALIKE:
                    continue
                trial = rules.attempt(spec, begun, candidate)
                met.trials, fruitless, shortfall = met.trials + 1, fruitless + 1, trial.sheet.shortfall()
                shortfalls.append(shortfall)
                if not trial.sheet.failed:
                    met.found.append(Found(spec, trial))
                    alike[count] += 1
                    fruitless = 0
                    if not trial.sheet.losses and isfinite(repeats):
                        fewest_repeats = min(repeats, fewest_repeats)
                elif shortfall < nearest - 1e-3:
                    fruitless, nearest = 0, shortfall
                    if not met.nearest or shortfall < met.nearest.sheet.shortfall() - 1e-3:
                        met.nearest = trial
                if trial.sheet.failed and not trial.sheet.mendable and not met.found:
                    met.nearest = trial  # It fails only what no other size would pass.
                    return met
                if met.found and first_only:
                    return met
            if not met.found and len(shortfalls) > 1 and min(shortfalls) > nearest + PAST_THE_BEST:
                break
        if met.found:
            break
    return met


def result_of(spec: Spec) -> Trial[Dimensions]:
    """Return the best design. Where only the room forbids one, return the smallest there is, with that check failed."""
    met, limits = search(spec), spec.limits
    if met.found or not (limits.outer_diameter or limits.length):
        return met.result
    anywhere = spec.with_key("limits.outer_diameter", None).with_key("limits.length", None)
    if not (free := search(anywhere, goal=GOALS["diameter" if limits.outer_diameter else "length"])).found:
        return met.result
    sheet, smallest = trial = free.result
    check_space(sheet, limits, smallest.outer_diameter, smallest.length)
    return trial


def passing(spec: Spec, *, first_only: bool = False) -> Trial[Dimensions] | None:
    """Return the design for a spec that cadgen has varied itself, or None if it is rejected or makes no sense."""
    with suppress(KeyProblem):
        if (met := search(spec, first_only=first_only)).found:
            return met.result
    return None


def weigh(design: Found) -> None:
    """Put the pieces, the mass and the inertia on a trial's sheet."""
    for name, figure, unit, rule in (
        ("pieces", "pieces", "", "All that the bill of materials lists"),
        ("mass_estimate", "mass", "kg", "From the parts' dimensions: within 1 % of the solids"),
        ("inertia_estimate", "inertia", "kg·m²", "From the parts' dimensions"),
    ):
        try:
            value = getattr(design, figure)
        except (ArithmeticError, ValueError, IndexError):  # A rejected design's dimensions may make no shape.
            value = nan
        design.trial.sheet.note(name, value, unit, rule)
