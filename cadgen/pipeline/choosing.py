"""The search, with what was given set against what sizing would have chosen."""

from collections.abc import Iterable
from itertools import chain

from cadgen import couplings
from cadgen.core.design import show
from cadgen.core.errors import KeyProblem
from cadgen.core.goal import Wanted
from cadgen.core.search import Trial
from cadgen.elements.dimensions import Dimensions
from cadgen.inputs.spec import Spec

OVERSIZE = 1.5


class Choices:
    """Searches with some of the given dimensions left out. Each is made once."""

    def __init__(self, spec: Spec) -> None:
        self.spec, self.rules = spec, couplings.named(spec.coupling).rules
        fields = type(spec.parameters).model_fields
        self.pinned = {
            name: value for name, value in spec.parameters if value is not None and fields[name].default is None
        }
        self.work = 0.0
        self._wanted = Wanted(spec.optimise)
        self._trials = self._search(spec, self._wanted)
        self.asked = _best(self._trials, self._wanted) or self._trials[0]
        self._freed: dict[frozenset[str], Trial[Dimensions] | None] = {}

    def without(self, names: Iterable[str]) -> Trial[Dimensions] | None:
        """None where that is rejected."""
        if (freed := frozenset(names)) not in self._freed:
            self._freed[freed] = self.passing(self.spec.with_parameters(**dict.fromkeys(freed)))
        return self._freed[freed]

    def best(self) -> Trial[Dimensions]:
        """A value that sizing would have chosen anyway changes nothing, although it would narrow the search."""
        if not self.pinned or self._all_given() or self.asked.sheet.failed:
            return self.asked
        alone = ([name] for name in self._few() if len(self.pinned) > 1 and self._may_have_been_sized(name))
        for names in chain([list(self.pinned)], alone):
            if (trial := self.without(names)) and all(trial.sheet.figure(name) == self.pinned[name] for name in names):
                return trial
        self._warn_of_size()
        return self.asked

    def _may_have_been_sized(self, name: str) -> bool:
        """Quicker than the search with the key free. A design that sizes to this value also passes with it given.

        So it is no smaller than those that were found, and it is one of them or ranks behind one.
        """
        if not self.rules.may_be_sized(self.spec, name) or self._found_win_without(name):
            return False
        sizes = [trial.sheet.figure(self.rules.choices[0]) for trial in self._trials]
        if isinstance(sizes[0], str) or self._wanted.tried_before_a_pass < 0.6 * self._wanted.tried:
            return True  # Leaving out the smaller sizes would spare little.
        wanted = Wanted(self.spec.optimise, smallest=min(sizes))
        trials = self._tried(self.spec.with_parameters(**{name: None}), wanted)
        return any(trial.sheet.figure(name) == self.pinned[name] for trial in trials)

    def _found_win_without(self, name: str) -> bool:
        """Whether each design that was found takes another value when the key is free, and is no worse for it."""

        def wins(at: int) -> bool:
            same = {choice: self._trials[at].sheet.figure(choice) for choice in self.rules.choices}
            wanted = Wanted(self.spec.optimise)
            again = self._tried(self.spec.with_parameters(**same, **{name: None}), wanted)
            other = all(trial.sheet.figure(name) != self.pinned[name] for trial in again)
            return other and wanted.beaten(self._wanted.found[at])

        return name not in self.rules.choices and all(map(wins, self._wanted.unbeaten()))

    def _few(self) -> Iterable[str]:
        """The given keys, if few enough to leave each out in turn. With the main size given, a search is quick."""
        return self.pinned if len(self.pinned) <= (10 if self.rules.choices[0] in self.pinned else 3) else ()

    def _all_given(self) -> bool:
        values = self.asked.sheet.values(self.spec.parameters.units())
        fields = type(self.spec.parameters).model_fields
        return not any(name in fields and entry.origin == "sized" and entry.value for name, entry in values)

    def _warn_of_size(self) -> None:
        if not (free := self.without(self.pinned)):
            return
        ours, usual = self.asked.dimensions, free.dimensions

        def growth(sized: Dimensions) -> float:
            return max(sized.outer_diameter / usual.outer_diameter, sized.length / usual.length)

        def swells(name: str) -> bool:
            wanted = Wanted(self.spec.optimise, within=OVERSIZE * usual.outer_diameter)
            if frozenset([name]) in self._freed:
                trial = self.without([name])
            else:
                trial = _best(self._tried(self.spec.with_parameters(**{name: None}), wanted), wanted)
            return bool(trial and growth(trial.dimensions) <= OVERSIZE)

        if growth(ours) > OVERSIZE:
            causes = list(filter(swells, self._few()))
            self.asked.sheet.warnings.append(
                f"The {' and '.join(causes) or ', '.join(self.pinned)} that you gave "
                f"make{'s' * (len(causes) == 1)} the "
                f"coupling Ø{show(ours.outer_diameter)} × {show(ours.length, 'mm')}. With nothing given it would be "
                f"Ø{show(usual.outer_diameter)} × {show(usual.length, 'mm')}."
            )

    def passing(self, spec: Spec, *, best: bool = True) -> Trial[Dimensions] | None:
        """Without `best`, the first design that passes: enough to know that there is one."""
        wanted = Wanted(spec.optimise)
        return _best(self._tried(spec, wanted, first_only=not best), wanted)

    def _tried(self, spec: Spec, wanted: Wanted, *, first_only: bool = False) -> list[Trial[Dimensions]]:
        """Only those that pass."""
        try:
            return [trial for trial in self._search(spec, wanted, first_only=first_only) if not trial.sheet.failed]
        except KeyProblem:
            return []

    def _search(self, spec: Spec, wanted: Wanted, *, first_only: bool = False) -> list[Trial[Dimensions]]:
        trials = self.rules.search(spec, wanted, first_only=first_only)
        self.work += (2 + wanted.tried) * self.rules.cost
        return trials


def _best(trials: list[Trial[Dimensions]], wanted: Wanted) -> Trial[Dimensions] | None:
    return trials[wanted.best()] if wanted.found else None
