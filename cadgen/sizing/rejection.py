"""Tries changes to a rejected design, and counts the work that this takes."""

from dataclasses import dataclass
from typing import Any

from cadgen.core.errors import KeyProblem
from cadgen.core.trial import Trial
from cadgen.couplings.base import AnySized, Dimensions
from cadgen.elements.duty import duty_name
from cadgen.inputs.fields import Section
from cadgen.inputs.spec import Spec, plain
from cadgen.sizing.search import search

Changes = dict[str, Any]  # New values by dotted key. None leaves the key out.
BUDGET = 800  # Trials, so that a rejection is answered about as soon as the kernel would have loaded.


@dataclass
class Rejection:
    """A rejected design, and the number of trials that the search for advice has used."""

    design: AnySized
    work: int = 0

    @property
    def spec(self) -> Spec:
        return self.design.spec

    def passing(self, changes: Changes, *, best: bool = False) -> Trial[Dimensions] | None:
        """Return a trial that passes with these changes, or None. It is the best one only if `best` is set."""
        spec = self.spec
        for key, value in changes.items():
            spec = spec.with_key(key, value) if "." in key else spec.model_copy(update={key: value})
        try:
            met = search(spec, first_only=not best)
        except KeyProblem:
            return None
        self.work += 2 + met.trials
        return met.result if met.found else None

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
