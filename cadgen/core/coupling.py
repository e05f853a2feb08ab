"""What a coupling's folder gives to the rest of cadgen."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, Literal, NamedTuple, Protocol, TypeVar

from cadgen.core.bulk import Bulk, total
from cadgen.core.drawing import DrawingSet
from cadgen.core.goal import Figures, Wanted
from cadgen.core.loading import LoadedPart
from cadgen.core.mates import Mate
from cadgen.core.plot import Plot
from cadgen.core.search import Trial, passing
from cadgen.core.sheet import Sheet


class Asked(Protocol):
    @property
    def optimise(self) -> str: ...

    def blank_sheet(self) -> Sheet: ...


class Enveloped(Protocol):
    @property
    def outer_diameter(self) -> float: ...

    @property
    def length(self) -> float: ...


S = TypeVar("S", bound=Asked)  # The spec.
D = TypeVar("D", bound=Enveloped)  # The dimensions.
P = TypeVar("P")  # The parts in each working position. Their type needs the CAD kernel.


class Fit(NamedTuple):
    """What the solids are for. `gap` is the clearance at every fit, before the print is scaled."""

    purpose: Literal["cad", "print", "drawing", "stress"] = "cad"
    gap: float = 0.0

    def hole(self, pair: Mate) -> float:
        """Its nominal size, or more for the gap."""
        return max(pair.hole.nominal, self.around(pair.shaft.nominal))

    def around(self, size: float) -> float:
        return size + 2 * self.gap


@dataclass(frozen=True)
class Rules(Generic[S, D]):
    # Puts what all candidates share on the sheet that it gets, and leaves out those that are not wanted.
    candidates: Callable[[S, Sheet, Wanted], Iterable[Trial[D]]]
    check: Callable[[S, Sheet, D], None]
    bulk: Callable[[S, D], Iterable[Bulk]]
    choices: tuple[str, ...]  # The keys that tell one candidate from another.
    cost: float = 1  # Of sizing one candidate, against a threaded coupling. Advice has a budget of work.
    may_be_sized: Callable[[S, str], bool] = lambda spec, name: True  # Whether sizing ever chooses this given value.

    def size(self, spec: S) -> Trial[D]:
        wanted = Wanted(spec.optimise)
        trials = self.search(spec, wanted)
        return trials[wanted.best() if wanted.found else 0]

    def search(self, spec: S, wanted: Wanted, *, first_only: bool = False) -> list[Trial[D]]:
        """The designs that pass, in the order of `wanted.found`; or else one that does not."""
        base, trials = spec.blank_sheet(), []
        lesser: list[tuple[Trial[D], Figures]] = []  # They lose a default feature, and so rank last.

        def check(sheet: Sheet, dimensions: D) -> None:
            self.check(spec, sheet, dimensions)
            wanted.note_trial(sheet.shortfall())

        for trial in passing(base, self.candidates(spec, base, wanted), check):
            mass, inertia, pieces = total(self.bulk(spec, trial.dimensions))
            trial.sheet.note("pieces", pieces, "", "All that the bill of materials lists")
            trial.sheet.note("mass_estimate", mass, "kg", "From plain rings: within 10 % of the solids")
            trial.sheet.note("inertia_estimate", inertia, "kg·m²", "From the same rings")
            figures = Figures(trial.dimensions.outer_diameter, trial.dimensions.length, mass, inertia, pieces)
            if trial.sheet.losses and not (trial.sheet.failed or first_only):
                lesser.append((trial, figures))
                if figures.diameter > 1.5 * lesser[0][1].diameter:
                    break
                continue
            if not trial.sheet.failed:
                trials.append(trial)
                wanted.add(figures)
            if first_only or not trials:
                return [trial]
        for trial, figures in () if trials else lesser:
            trials.append(trial)
            wanted.add(figures)
        return trials


@dataclass(frozen=True, kw_only=True)
class Coupling(Generic[S, D, P]):
    spec: type[S]
    example: Mapping[str, float]  # The duty that `cadgen new` prints.
    main: Sequence[str]  # Names of the values to show first.
    rules: Rules[S, D]
    plots: Callable[[S, D], list[Plot]]
    fits: Callable[[S, D], Iterable[Mate]] = lambda spec, dimensions: ()  # Besides those of the hubs.
    drawings: Callable[[S, D], DrawingSet]
    positions: Callable[[S, D, Fit], P]  # Loads the kernel when it is called, as `coupon` does.
    loading: Callable[[S, D], Sequence[LoadedPart]] | None = None  # For finite elements.
    advise: Callable[[S, Trial[D]], None] | None = None  # Slow advice, on a rejection only.
    coupon: Callable[[S, D, int, float, Fit], P] | None = None  # Test pieces, from their marks and the print's scale.
