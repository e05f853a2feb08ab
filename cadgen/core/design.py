"""A sized coupling: its numbers and its checks."""

import math
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Generic, Literal, NamedTuple, Protocol, TypeVar

from cadgen.core.formula import OURS, Formula
from cadgen.core.maths import NOISE
from cadgen.core.names import plain_name, suggestion
from cadgen.core.notebook import html_table

S = TypeVar("S", covariant=True)
D = TypeVar("D", covariant=True)
Origin = Literal["given", "default", "sized", "computed"]
Kind = Literal["min", "max"]
Verdict = Literal["passes", "caution", "rejected"]
REPORT_FORMAT = 1  # Users store `to_dict` as report.json. This stays for as long as keys are only added.
_HEADLINE = ("outer_diameter", "length", "mass", "torque_rating")


class Basis(NamedTuple):
    """The origin of a number in the report: the source of its rule, and its formula and inputs if it has them."""

    source: str = OURS
    text: str = ""
    formula: Formula | None = None
    inputs: tuple[Any, ...] = ()


@dataclass(frozen=True)
class Value:
    """One figure of a design, with its unit and whether it was given, a default, sized or computed."""

    value: Any
    unit: str
    origin: Origin
    basis: Basis = field(default=Basis(), repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        return {"value": _finite(self.value), "unit": self.unit, "origin": self.origin}


@dataclass(frozen=True)
class Check:
    """The result of one check: a value against its limit. `mend` says what to change if the check fails."""

    value: float
    limit: float
    kind: Kind
    unit: str
    mend: str = ""
    basis: Basis = field(default=Basis(), repr=False, compare=False)
    accepted: bool = False  # The check fails, and the engineer has overruled it.
    excused: bool = False  # The check fails, but the design is from an older format, by whose rules it passed.
    label: str = field(default="", repr=False, compare=False)
    keys: tuple[str, ...] = field(default=(), repr=False, compare=False)  # The keys that change its value.

    @property
    def rejects(self) -> bool:
        return not (self.ok or self.accepted or self.excused)

    @property
    def ok(self) -> bool:
        return passes(self.value, self.limit, self.kind)

    @property
    def margin(self) -> float:
        return margin(self.value, self.limit, self.kind)

    def to_dict(self) -> dict[str, Any]:
        numbers = {"value": _finite(self.value), "limit": _finite(self.limit)}
        return (
            {**numbers, "kind": self.kind, "unit": self.unit, "ok": self.ok}
            | ({} if self.ok else {"mend": self.mend})
            | ({"accepted": True} if self.accepted else {})
            | ({"excused": True} if self.excused else {})
        )

    def explain(self, name: str) -> str:
        """Return the check's figures, followed by what to change."""
        return f"{self.state(name)}: {self.mend}"

    def state(self, name: str) -> str:
        """Return the check's figures as text, with enough digits to tell the value from the limit."""
        digits = 4
        while digits < 12 and show(self.value, digits=digits) == show(self.limit, digits=digits):
            digits += 1
        value, limit = (show(number, self.unit, digits) for number in (self.value, self.limit))
        return f"{name} = {value}, needs {SIGNS[self.kind]} {limit}"


class Maker(Protocol):
    """The input that a design was sized from, by which `Design.replace` and `Design.save` do their work."""

    def resized(self, keys: Mapping[str, Any]) -> "Design": ...

    def saved(self, design: "Design", path: str | os.PathLike[str]) -> Path: ...


@dataclass(frozen=True, repr=False)
class Design:
    """A sized and checked coupling. `design["outer_diameter"]` gives the number of one of its `values`."""

    name: str
    coupling: str
    values: Mapping[str, Value]
    checks: Mapping[str, Check]
    warnings: tuple[str, ...]
    cautions: tuple[str, ...] = field(default=(), kw_only=True)  # Those warnings that put its service in doubt.
    maker: "Maker | None" = field(default=None, kw_only=True, compare=False)

    @property
    def ok(self) -> bool:
        return not any(check.rejects for check in self.checks.values())

    @property
    def verdict(self) -> Verdict:
        if not self.ok:
            return "rejected"
        return "caution" if self.cautions else "passes"

    def __getitem__(self, name: str) -> Any:
        if name not in self.values:
            raise KeyError(f"{self.name} has no value '{name}'. {suggestion(str(name), self.values)}")
        return self.values[name].value

    def __contains__(self, name: object) -> bool:
        return name in self.values

    def replace(self, **keys: Any) -> "Design":
        """Size the design again with these keys changed. What was sized is sized anew, and None clears a key."""
        return self._maker().resized(keys)

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Write a design file that gives every sized value, and so builds the same parts in any later release."""
        return self._maker().saved(self, path)

    def _maker(self) -> Maker:
        if self.maker is None:
            raise TypeError("This design did not come from cadgen.size, compare or choose.")
        return self.maker

    def to_dict(self) -> dict[str, Any]:
        """Return the design as plain data, with the keys of report.json."""
        return {
            "format": REPORT_FORMAT,
            "name": self.name,
            "coupling": self.coupling,
            "ok": self.ok,
            "verdict": self.verdict,
            "cautions": list(self.cautions),
            "values": {name: entry.to_dict() for name, entry in self.values.items()},
            "checks": {name: check.to_dict() for name, check in self.checks.items()},
            "warnings": list(self.warnings),
        }

    def main_values(self) -> list[str]:
        """Return the names of the values that a person looks at first."""
        return [name for name in _HEADLINE if name in self.values]

    def shown(self, name: str) -> str:
        return show(self[name], self.values[name].unit) if name in self.values else ""

    def headline(self) -> str:
        """Return one line with the coupling, the verdict, and the main sizes or else the checks that reject it."""
        failed = [name for name, check in self.checks.items() if check.rejects]
        if failed:
            return f"{self.coupling}, rejected by {', '.join(failed)}"
        return ", ".join(
            [self.coupling, self.verdict, *(f"{name} {self.shown(name)}" for name in _HEADLINE if name in self)]
        )

    def __repr__(self) -> str:
        return f"<Design {self.name!r}: {self.headline()}>"

    def _repr_html_(self) -> str:
        rows = [(plain_name(name), self.shown(name)) for name in self.main_values()]
        rows += [("Fails", check.explain(name)) for name, check in self.checks.items() if check.rejects]
        rows += [("Caution" if each in self.cautions else "Warning", each) for each in self.warnings]
        return html_table((self.name, f"{self.coupling}: {self.verdict}"), rows)


class Advice(NamedTuple):
    """A change that has been tried, and makes a rejected design pass."""

    words: str
    flags: tuple[str, ...]

    def __str__(self) -> str:
        return " ".join([self.words, *self.flags])


class Alternative(NamedTuple):
    """Another design that would pass for the same duty, with the command-line flags that give it."""

    diameter: float
    length: float
    mass: float
    pieces: int
    flags: str


@dataclass(frozen=True, eq=False, repr=False)
class Sized(Design, Generic[S, D]):
    """A design together with the spec and the dimensions from which its solids and sheets are made.

    Only the attributes that it inherits from `Design` are public.
    """

    spec: S
    dimensions: D
    sized_for: S  # The spec with the assumed facts that steered sizing given.
    main: tuple[str, ...]  # Names of the values that a person looks at first, as far as it has them.
    condition: str = ""  # What must be true of the drive for the pass to hold. It stands beside the verdict.
    remarks: tuple[str, ...] = ()  # Those warnings that the sheets repeat, for the shop and the fitter.
    inputs: tuple[Path, ...] = ()  # The files that were read, which no output may replace.
    advice: Advice | None = None
    shaft_ends: Mapping[str, Any] = field(default_factory=dict)  # By side, where the user gave solids.
    by_hand: Mapping[str, str] = field(default_factory=dict)  # The checksum of each solid that the user has put in.

    def to_dict(self) -> dict[str, Any]:
        advice = {"advice": {"text": self.advice.words, "flags": list(self.advice.flags)}} if self.advice else {}
        return super().to_dict() | advice

    def main_values(self) -> list[str]:
        return [name for name in self.main if name in self.values]

    def plain_warnings(self) -> list[str]:
        """Return the warnings that do not already stand beside the verdict."""
        return [warning for warning in self.warnings if warning not in (*self.cautions, self.condition)]

    def excused(self) -> list[str]:
        return [name for name, check in self.checks.items() if check.excused]

    def acceptances(self) -> list[str]:
        return [acceptance(name, check) for name, check in self.checks.items() if check.accepted]


def _finite(value: Any) -> Any:
    return None if isinstance(value, float) and not math.isfinite(value) else value


def acceptance(name: str, check: Check) -> str:
    return f"Accepted, although it fails: {check.state(name)}."


SIGNS = {"min": "≥", "max": "≤"}


def passes(value: float, limit: float, kind: Kind) -> bool:
    return value >= limit - NOISE if kind == "min" else value <= limit + NOISE


def margin(value: float, limit: float, kind: Kind) -> float:
    """Return how far a value is from its limit, as a share of the limit. A limit of zero that is met gives infinity."""
    room = value - limit if kind == "min" else limit - value
    if limit == 0:
        return math.inf if passes(value, limit, kind) else room
    return room / abs(limit)


def show(value: Any, unit: str = "", digits: int = 4) -> str:
    """Format a value and its unit for people, to `digits` significant figures, or fewer below one millimetre."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    if not math.isfinite(value):
        return "undefined"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if abs(value) > NOISE else 0
    if unit == "mm" and abs(value) < 1:
        decimals = (
            min(decimals, max(2, digits - 2) if abs(value) >= 0.1 else max(3, digits - 1))
            if abs(value) >= 0.01
            else decimals
        )
    text = f"{round(value, decimals) + 0.0:.{decimals}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return text + (unit if unit in ("", "°") else f" {unit}")


def show_greatest(value: float, unit: str = "", digits: int = 3) -> str:
    """Format a greatest allowed figure. It is rounded down, so that it still passes when it is typed back."""
    return show(_to_digits(value, digits, math.floor), unit, digits + 2)


def show_least(value: float, unit: str = "", digits: int = 3) -> str:
    """Format a least needed figure. It is rounded up, so that it still passes when it is typed back."""
    return show(_to_digits(value, digits, math.ceil), unit, digits + 2)


def _to_digits(value: float, digits: int, rounded: Callable[[float], int]) -> float:
    if not (math.isfinite(value) and abs(value) > NOISE):
        return value
    step = 10.0 ** (math.floor(math.log10(abs(value))) + 1 - digits)
    return rounded(round(value / step, 9)) * step


def show_margin(check: Check) -> str:
    return f"{round(100 * check.margin):+d} %" if check.limit and math.isfinite(check.margin) else "–"
