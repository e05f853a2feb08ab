"""The calculation sheet: a record of what was worked out, for the report. Rules write to it, and never read it."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Any, NamedTuple, Self, TypeVar

from cadgen.core.design import Basis, Check, Kind, Origin, Value, margin, passes, show
from cadgen.core.dimensions import notes_of
from cadgen.core.formula import OURS, Function, Inputs, Worked, work

T = TypeVar("T")


class _Record(NamedTuple):
    result: object
    prefix: str


class _Note(NamedTuple):
    name: str
    value: Any
    unit: str
    origin: Origin
    source: str
    rule: str


_Verdict = tuple[Worked, float, Kind, str]  # With its limit, and the mend.


class Sheet:
    """Searches and sweeps fill thousands of sheets, so entries are only turned into values on demand."""

    def __init__(self, given: Collection[str], accepted: Collection[str]) -> None:
        self._given, self._accepted = given, accepted
        self._entries: list[Worked | _Record | _Note] = []
        self._verdicts: dict[str, _Verdict] = {}
        self.warnings: list[str] = []
        self.cautions: list[str] = []  # Warnings that put the coupling's service in doubt.
        self.losses: list[str] = []  # Default features that the design goes without.
        self.excused: tuple[str, ...] = ()
        self.failed: list[str] = []  # Without the accepted checks. The paper's own come before ours.
        self.beyond_sizing: frozenset[str] = frozenset()  # Checks that no candidate can mend.

    def copy(self) -> Self:
        twin = type(self)(self._given, self._accepted)
        twin.adopt(self)
        return twin

    def adopt(self, other: "Sheet") -> None:
        """Take over what was worked out on a copy."""
        self._entries, self._verdicts = other._entries.copy(), other._verdicts.copy()
        self.warnings, self.failed = other.warnings.copy(), other.failed.copy()
        self.losses = other.losses.copy()
        self.cautions, self.beyond_sizing = other.cautions.copy(), other.beyond_sizing

    def record(self, result: T, prefix: str = "") -> T:
        """Report the `sized` and `noted` fields of a result."""
        self._entries.append(_Record(result, prefix))
        return result

    def note(self, name: str, value: T, unit: str, rule: str, source: str = OURS, origin: Origin = "computed") -> T:
        """A value whose rule or origin depends on the design."""
        self._entries.append(_Note(name, value, unit, origin, source, rule))
        return value

    def keep(self, worked: Worked) -> float:
        self._entries.append(worked)
        return worked.value

    def compute(self, function: Callable[[*Inputs], float], *inputs: *Inputs) -> float:
        """A formula's result, reported under the formula's name."""
        self._entries.append(worked := work(function, *inputs))
        return worked.value

    def at_least(self, worked: Worked, limit: float, mend: str) -> None:
        self._judge((worked, limit, "min", mend))

    def at_most(self, worked: Worked, limit: float, mend: str) -> None:
        # A stress on a negative area must not pass as a small one.
        impossible = worked.value < 0 and worked.formula.unit != "°C"
        self._judge((worked._replace(value=math.nan) if impossible else worked, limit, "max", mend))

    def excuse_failures(self, given: Collection[str]) -> None:
        """Let the failed checks stand as cautions. Only the keys in `given` are reported as the user's."""
        self.excused, self.failed, self._given = tuple(self.failed), [], given

    def ceiling(self, check: Function | str, limit: float) -> float:
        """The limit that sizing keeps under. An accepted check has none."""
        return math.inf if (check if isinstance(check, str) else check.__name__) in self._accepted else limit

    def floor(self, check: Function | str, limit: float) -> float:
        return limit if self.ceiling(check, limit) == limit else 0.0

    def advise_range(self, key: str, value: float, low: float, high: float, why: str = "") -> None:
        """Warn where a dimension leaves the range that the paper recommends."""
        if not (passes(value, low, "min") and passes(value, high, "max")):
            reason = f": {why}" if why and key not in self._given else ""
            self.warnings.append(
                f"{key} = {show(value)} is outside the paper's range of {show(low)} to {show(high)}{reason}."
            )

    def add_to_mend(self, name: str, advice: str) -> None:
        worked, limit, kind, mend = self._verdicts[name]
        self._verdicts[name] = worked, limit, kind, f"{mend} {advice}"

    def shortfall(self) -> float:
        """How far the sheet is from passing: one for each failed check, and a little for how badly."""
        verdicts = (self._verdicts[name] for name in self.failed)
        misses = (-margin(worked.value, limit, kind) for worked, limit, kind, _ in verdicts)
        return sum(1 + (miss / (1 + miss) if math.isfinite(miss) else 1) for miss in misses)

    def checks(self) -> dict[str, Check]:
        return {
            name: Check(
                worked.value,
                limit,
                kind,
                worked.formula.unit,
                mend,
                _basis(worked),
                self._overruled(name),
                name in self.excused,
            )
            for name, (worked, limit, kind, mend) in self._verdicts.items()
        }

    def values(self, key_units: Mapping[str, str]) -> Iterator[tuple[str, Value]]:
        """All but the keys that were given. Of two with one name, the later holds."""
        for entry in self._entries:
            if isinstance(entry, Worked):
                yield entry.name, Value(entry.value, entry.formula.unit, "computed", _basis(entry))
            elif isinstance(entry, _Record):
                for field, (rule, source, unit) in notes_of(entry.result).items():
                    name, value, basis = entry.prefix + field, getattr(entry.result, field), Basis(source, rule)
                    if unit is not None:
                        yield name, Value(value, unit, "computed", basis)
                    elif name not in self._given:
                        yield name, Value(value, key_units[name], "sized", basis)
            else:
                yield entry.name, Value(entry.value, entry.unit, entry.origin, Basis(entry.source, entry.rule))

    def figure(self, name: str) -> Any:
        """One value or check by its name in the report, or None. Much quicker than all of them."""
        for entry in reversed(self._entries):
            if isinstance(entry, _Record):
                field = name.removeprefix(entry.prefix)
                if entry.prefix + field == name and field in notes_of(entry.result):
                    return getattr(entry.result, field)
            elif entry.name == name:
                return entry.value
        return self._verdicts[name][0].value if name in self._verdicts else None

    def _judge(self, verdict: _Verdict) -> None:
        worked, limit, kind, _ = verdict
        self._verdicts[worked.name] = verdict
        if worked.name in self.failed:
            self.failed.remove(worked.name)
        if not passes(worked.value, limit, kind) and not self._overruled(worked.name):
            self.failed.append(worked.name)

    def _overruled(self, name: str) -> bool:
        """Nobody can accept a stress with no section, or a wall with no thickness."""
        worked, limit, kind, _ = self._verdicts[name]
        return (
            name in self._accepted
            and not passes(worked.value, limit, kind)
            and math.isfinite(worked.value)
            and (worked.value > 0 or not name.endswith(("_wall", "_thread")))
        )


def _basis(worked: Worked) -> Basis:
    formula = worked.formula
    return Basis(formula.source, formula.meaning, formula, worked.inputs)
