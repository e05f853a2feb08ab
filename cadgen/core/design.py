"""A sized coupling: its numbers and its checks."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Generic, Literal, NamedTuple, TypeVar

from cadgen.core.formula import OURS, Formula
from cadgen.core.maths import NOISE

S = TypeVar("S", covariant=True)
D = TypeVar("D", covariant=True)
Origin = Literal["given", "default", "sized", "computed"]
Kind = Literal["min", "max"]
Verdict = Literal["passes", "caution", "rejected"]


class Basis(NamedTuple):
    """Why a number is what it is: whose rule, and the formula with its inputs if there is one."""

    source: str = OURS
    text: str = ""
    formula: Formula | None = None
    inputs: tuple[Any, ...] = ()


@dataclass(frozen=True)
class Value:
    value: Any
    unit: str
    origin: Origin
    basis: Basis = field(default=Basis(), repr=False, compare=False)


@dataclass(frozen=True)
class Check:
    value: float
    limit: float
    kind: Kind
    unit: str
    mend: str = ""
    basis: Basis = field(default=Basis(), repr=False, compare=False)
    accepted: bool = False  # It fails, and the engineer has overruled it.
    excused: bool = False  # It fails, but the design is from an older format, by whose rules it passed.
    label: str = field(default="", repr=False, compare=False)
    keys: tuple[str, ...] = field(default=(), repr=False, compare=False)  # Those that move it.

    @property
    def rejects(self) -> bool:
        return not (self.ok or self.accepted or self.excused)

    @property
    def ok(self) -> bool:
        return passes(self.value, self.limit, self.kind)

    @property
    def margin(self) -> float:
        return margin(self.value, self.limit, self.kind)

    def explain(self, name: str) -> str:
        return f"{self.state(name)}: {self.mend}"

    def state(self, name: str) -> str:
        digits = 4
        while digits < 12 and show(self.value, digits=digits) == show(self.limit, digits=digits):
            digits += 1
        value, limit = (show(number, self.unit, digits) for number in (self.value, self.limit))
        return f"{name} = {value}, needs {SIGNS[self.kind]} {limit}"


@dataclass(frozen=True)
class Design:
    name: str
    coupling: str
    values: Mapping[str, Value]
    checks: Mapping[str, Check]
    warnings: tuple[str, ...]
    cautions: tuple[str, ...] = field(default=(), kw_only=True)  # Those warnings that put its service in doubt.

    @property
    def ok(self) -> bool:
        return not any(check.rejects for check in self.checks.values())

    @property
    def verdict(self) -> Verdict:
        if not self.ok:
            return "rejected"
        return "caution" if self.cautions else "passes"


class Advice(NamedTuple):
    """A change that has been tried, and makes a rejected design pass."""

    words: str
    flags: tuple[str, ...]

    def __str__(self) -> str:
        return " ".join([self.words, *self.flags])


class Alternative(NamedTuple):
    diameter: float
    length: float
    mass: float
    pieces: int
    flags: str


@dataclass(frozen=True, eq=False, repr=False)
class Sized(Design, Generic[S, D]):
    """A design with what the later stages need. Only the attributes of `Design` are public."""

    spec: S
    dimensions: D
    main: tuple[str, ...]  # Names of the values that a person looks at first, as far as it has them.
    inputs: tuple[Path, ...]  # The files that were read, which no output may replace.
    advice: Advice | None = None

    def main_values(self) -> list[str]:
        return [
            name
            for name in self.main
            if name in self.values and not (name == "mass_estimate" and "mass" in self.values)
        ]

    def excused(self) -> list[str]:
        return [name for name, check in self.checks.items() if check.excused]

    def acceptances(self) -> list[str]:
        return [acceptance(name, check) for name, check in self.checks.items() if check.accepted]


def acceptance(name: str, check: Check) -> str:
    return f"Accepted, although it fails: {check.state(name)}."


SIGNS = {"min": "≥", "max": "≤"}


def passes(value: float, limit: float, kind: Kind) -> bool:
    return value >= limit - NOISE if kind == "min" else value <= limit + NOISE


def margin(value: float, limit: float, kind: Kind) -> float:
    """Room to the limit, as a share of it. A limit of zero has no share: infinite if met."""
    room = value - limit if kind == "min" else limit - value
    if limit == 0:
        return math.inf if passes(value, limit, kind) else room
    return room / abs(limit)


def show(value: Any, unit: str = "", digits: int = 4) -> str:
    """A value for people: `digits` significant figures, and two decimals below one millimetre."""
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


def show_margin(check: Check) -> str:
    return f"{round(100 * check.margin):+d} %" if check.limit and math.isfinite(check.margin) else "–"
