"""Changes to a rejected design, tried within a budget."""

from dataclasses import dataclass
from typing import Any

from cadgen.core.errors import KeyProblem
from cadgen.core.trial import Trial
from cadgen.couplings.base import AnySized, Dimensions
from cadgen.elements.duty import duty_name
from cadgen.inputs.fields import Section
from cadgen.inputs.spec import Spec, plain
from cadgen.sizing.search import search

Changes = dict[str, Any]  # By dotted key. None leaves the key out.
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
        section, _, name = key.rpartition(".")
        return getattr(getattr(self.spec, section) if section else self.spec, name)

    def by_relevance(self, levers: Changes) -> list[tuple[str, Any]]:
        """Put first the keys that the failed checks name, and then those that their formulas use."""
        failed = {name: check for name, check in self.design.checks.items() if check.rejects}
        named = {*failed, *(key.rpartition(".")[2] for check in failed.values() for key in check.keys)}
        used = {name for check in failed.values() if check.basis.formula for name in check.basis.formula.arguments}

        def remoteness(lever: tuple[str, Any]) -> tuple[bool, bool]:
            name = lever[0].rpartition(".")[2]
            return name not in named, duty_name(name) not in used

        return sorted(levers.items(), key=remoteness)


def not_usual(spec: Spec, section: str) -> Changes:
    """Return each key of a section that is not as it is when left out, with what it then is."""
    keys: Section = getattr(spec, section)
    usual = {name: field.default for name, field in type(keys).model_fields.items()}
    return {f"{section}.{name}": default for name, default in usual.items() if getattr(keys, name) != default}


def written(value: Any) -> str:
    """Return a value as --set takes it."""
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(plain(value))
