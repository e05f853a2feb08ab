"""The calculation sheet that a coupling's rules fill in, and the search over such sheets."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any

from cadgen.core.design import Basis, Check, Design, Kind, Origin, Value, margin, passes, show
from cadgen.core.formula import FORMULAS, OURS, Formula, Function

if TYPE_CHECKING:
    from cadgen.inputs.spec import Spec


class Sheet:
    """Values and checks in the order in which they were worked out.

    Searches and sweeps fill thousands of sheets, so entries are bare tuples until `design()`.
    """

    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        self.n = SimpleNamespace()
        self.numbers: dict[str, Any] = vars(self.n)
        self.numbers.update((key, value) for key, value in vars(spec.parameters).items() if value is not None)
        self.warnings: list[str] = []
        self.failed: list[str] = []
        self.checks: dict[str, tuple[float, float, Kind, str, Formula, tuple[Any, ...]]] = {}
        self._notes: dict[str, tuple[Origin, str, str, str] | tuple[Formula, tuple[Any, ...]]] = {}

    def copy(self) -> Sheet:
        twin = Sheet(self.spec)
        twin.adopt(self)
        return twin

    def adopt(self, other: Sheet) -> None:
        """Take over what was worked out on a copy."""
        self.numbers.update(other.numbers)
        self.warnings, self.failed = other.warnings.copy(), other.failed.copy()
        self.checks, self._notes = other.checks.copy(), other._notes.copy()

    def choose(self, key: str, sized: Any, rule: str, source: str = OURS) -> Any:
        """A key of `parameters`: the user's value if there is one, else `sized`. It may be a function."""
        if key not in self.numbers:
            value = sized() if callable(sized) else sized
            self.numbers[key] = round(value, 9) if isinstance(value, float) else value
            self._notes[key] = ("sized", "", source, rule)
        return self.numbers[key]

    def note(self, name: str, value: Any, unit: str, rule: str, source: str = OURS, origin: Origin = "computed") -> Any:
        """A value that comes from a table, the duty or a plain sum."""
        self.numbers[name] = value
        self._notes[name] = (origin, unit, source, rule)
        return value

    def compute(self, function: Function, name: str = "", **inputs: float) -> float:
        """Record a formula's result. Arguments not in `inputs` are the sheet's values of the same name."""
        value, formula, arguments = self._evaluate(function, inputs)
        name = name or function.__name__
        self.numbers[name] = value
        self._notes[name] = (formula, arguments)
        return value

    def trial(self, function: Function, **inputs: float) -> float:
        """A formula's result for a size that is only being tried."""
        return self._evaluate(function, inputs)[0]

    def at_least(self, function: Function, limit: float, mend: str, name: str = "", **inputs: float) -> None:
        self._check(function, limit, "min", mend, name, inputs)

    def at_most(self, function: Function, limit: float, mend: str, name: str = "", **inputs: float) -> None:
        self._check(function, limit, "max", mend, name, inputs)

    def advise_range(self, key: str, low: float, high: float, why: str = "") -> None:
        """Warn where a dimension leaves the range that the paper recommends."""
        value = self.numbers[key]
        if not (passes(value, low, "min") and passes(value, high, "max")):
            reason = f": {why}" if why and key in self._notes else ""
            self.warnings.append(
                f"{key} = {show(value)} is outside the paper's range of {show(low)} to {show(high)}{reason}."
            )

    def add_to_mend(self, name: str, advice: str) -> None:
        value, limit, kind, mend, formula, arguments = self.checks[name]
        self.checks[name] = (value, limit, kind, f"{mend} {advice}", formula, arguments)

    def binding(self) -> str:
        """The first check that fails, if any. The paper's own checks come before ours."""
        return self.failed[0] if self.failed else ""

    def design(self) -> Design:
        names = [key for key in self.numbers if key not in self._notes] + list(self._notes)
        checks = {
            name: Check(value, limit, kind, formula.unit, mend, _basis(formula, arguments))
            for name, (value, limit, kind, mend, formula, arguments) in self.checks.items()
        }
        values = {name: self._value(name) for name in names}
        warnings = tuple(dict.fromkeys(self.warnings))
        return Design(self.spec.name, self.spec.coupling, values, checks, warnings, self.spec)

    def _value(self, name: str) -> Value:
        value, note, parameters = self.numbers[name], self._notes.get(name), self.spec.parameters
        if note is None:
            given = name in parameters.model_fields_set
            meaning = type(parameters).model_fields[name].description or ""
            return Value(value, parameters.unit(name), "given" if given else "default", Basis(OURS, meaning))
        if len(note) == 2:
            return Value(value, note[0].unit, "computed", _basis(*note))
        origin, unit, source, rule = note
        if name in type(parameters).model_fields:
            unit = parameters.unit(name)
        return Value(value, unit, origin, Basis(source, rule))

    def _evaluate(self, function: Function, inputs: dict[str, float]) -> tuple[float, Formula, tuple[Any, ...]]:
        formula, known = FORMULAS[function], self.numbers
        if inputs:
            arguments = tuple([inputs[name] if name in inputs else known[name] for name in formula.arguments])
        else:
            arguments = formula.pick(known)
        try:
            value = function(*arguments)
        except (ArithmeticError, ValueError):
            # Given dimensions can leave no section at all. NaN fails every check that it reaches.
            value = math.nan
        return value, formula, arguments

    def _check(
        self, function: Function, limit: float, kind: Kind, mend: str, name: str, inputs: dict[str, float]
    ) -> None:
        value, formula, arguments = self._evaluate(function, inputs)
        if kind == "max" and value < 0:
            value = math.nan  # A stress on a negative area must not pass as a small one.
        name = name or function.__name__
        self.checks[name] = (value, limit, kind, mend, formula, arguments)
        if name in self.failed:
            self.failed.remove(name)
        if not passes(value, limit, kind):
            self.failed.append(name)


def _basis(formula: Formula, arguments: tuple[Any, ...]) -> Basis:
    return Basis(formula.source, formula.meaning, formula, arguments)


def shortfall(sheet: Sheet) -> float:
    """How far a sheet is from passing: one for each failed check, and a little for how badly."""
    misses = (-margin(*sheet.checks[name][:3]) for name in sheet.failed)
    return sum(1 + (miss / (1 + miss) if math.isfinite(miss) else 1) for miss in misses)


def first_passing(sheets: Iterable[Sheet], excused: Callable[[Sheet], bool]) -> Sheet:
    """The first sheet that is `excused`, or else the one nearest to passing, which names what binds."""
    nearest: tuple[float, Sheet] | None = None
    for sheet in sheets:
        if excused(sheet):
            return sheet
        if nearest is None or shortfall(sheet) < nearest[0] - 1e-3:
            nearest = shortfall(sheet), sheet
    assert nearest is not None
    return nearest[1]


def no_worse_than(base: Sheet) -> Callable[[Sheet], bool]:
    """True of a sheet that fails only what `base` failed already: no choice of size can mend those."""
    return lambda sheet: set(sheet.failed) <= set(base.failed)
