"""Tries changes to a rejected design, and counts the work that this takes."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from cadgen import couplings
from cadgen.core.errors import KeyProblem
from cadgen.core.maths import NOISE
from cadgen.core.trial import Trial
from cadgen.couplings.base import AnySized, Dimensions
from cadgen.elements.duty import DutyChecks, duty_name, greatest_peak
from cadgen.inputs.fields import Section
from cadgen.inputs.spec import Spec, plain
from cadgen.sizing.search import NEARER, Search, search

Changes = dict[str, Any]  # New values by dotted key. None leaves the key out.
BUDGET = 800  # Trials, so that a rejection is answered about as soon as the kernel would have loaded.


@dataclass
class Rejection:
    """A rejected design, and the number of trials that the search for advice has used."""

    design: AnySized
    work: int = 0
    _searched: dict[tuple[Any, ...], Search | None] = field(default_factory=dict)

    @property
    def spec(self) -> Spec:
        return self.design.spec

    def passing(self, changes: Changes, *, best: bool = False) -> Trial[Dimensions] | None:
        """Return a trial that passes with these changes, or None. It is the best one only if `best` is set."""
        met = self._search(changes, best)
        if not (met and met.found):
            return None
        # A search does not hold the peak torque against the hubs. Only the evaluation does, afterwards.
        spec = met.found[0].spec
        peak = greatest_peak(spec, couplings.named(spec.coupling).rules.abilities)
        slips = peak > met.result.dimensions.ends.peak_capacity(spec) * (1 + NOISE)
        return None if slips and DutyChecks.peak_torque.name not in spec.accept else met.result

    @property
    def nearest_miss(self) -> Changes:
        """The keys that hold a long search to the size that came nearest to passing. A short search needs none."""
        return self._held_to(self.design.__getitem__)

    def _held_to(self, figure: Callable[[str], Any]) -> Changes:
        rules = couplings.named(self.spec.coupling).rules
        return {f"parameters.{name}": figure(name) for name in rules.choices} if rules.repeats else {}

    def may_help(self, changes: Changes, beside: Changes | None = None) -> bool:
        """Return whether these changes are worth a search. A long one is not, if the nearest miss comes no nearer.

        `beside` are changes that have been tried in vain, and that these would join.
        """
        if not (nearest := self.nearest_miss):
            return True
        if beside:
            tried = self._search(beside, best=False)
            if not (tried and tried.nearest):
                return True
            nearest = beside | self._held_to(tried.nearest.sheet.figure)
        before, after = self._search(nearest, best=True), self._search(nearest | changes, best=True)
        if not (before and after) or after.found:
            return True
        return after.result.sheet.shortfall() < before.result.sheet.shortfall() - NEARER

    def _search(self, changes: Changes, best: bool) -> Search | None:
        """Return the search with these changes, or None if they contradict another key. No search is run twice."""
        asked = (best, *changes.items())
        if asked not in self._searched:
            spec = self.spec
            for key, value in changes.items():
                spec = spec.with_key(key, value) if "." in key else spec.model_copy(update={key: value})
            try:
                self._searched[asked] = met = search(spec, first_only=not best)
                self.work += 2 + met.trials
            except KeyProblem:
                self._searched[asked] = None
        return self._searched[asked]

    def given(self, key: str) -> Any:
        """Return the value that the rejected design has for a dotted key."""
        section, _, name = key.rpartition(".")
        return getattr(getattr(self.spec, section) if section else self.spec, name)

    def by_relevance(self, changes: Changes) -> list[tuple[str, Any]]:
        """Sort changes: first the keys that the failed checks name, and then those that their formulas use."""
        failed = {name: check for name, check in self.design.checks.items() if check.rejects}
        named = {*failed, *(key.rpartition(".")[2] for check in failed.values() for key in check.keys)}
        used = {name for check in failed.values() if check.basis.formula for name in check.basis.formula.arguments}

        def remoteness(change: tuple[str, Any]) -> tuple[bool, bool]:
            name = change[0].rpartition(".")[2]
            return name not in named, duty_name(name) not in used

        return sorted(changes.items(), key=remoteness)


def changed_keys(spec: Spec, section: str) -> Changes:
    """Return the dotted keys of a section whose values differ from their defaults, each with its default.

    A maker's listed figures are left out: they are neither choices nor facts of the drive.
    """
    keys: Section = getattr(spec, section)
    defaults = {name: field.default for name, field in type(keys).model_fields.items()}
    fixed = spec.parameters.facts if section == "parameters" else ()
    changed = (name for name, default in defaults.items() if getattr(keys, name) != default and name not in fixed)
    return {f"{section}.{name}": defaults[name] for name in changed}


def written(value: Any) -> str:
    """Return a key's value as the flag --set takes it."""
    if value is None:
        return ""
    return str(value).lower() if isinstance(value, bool) else str(plain(value))
