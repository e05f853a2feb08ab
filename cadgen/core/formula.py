"""Registers formulas, which are plain functions. The report prints their code, so the two cannot differ."""

import ast
import inspect
import math
import textwrap
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, NamedTuple, TypeVar, TypeVarTuple

PAPER = "paper"
STANDARD = "standard"
OURS = "assumption"

Function = Callable[..., float]
F = TypeVar("F", bound=Function)
Inputs = TypeVarTuple("Inputs")


class Formula(NamedTuple):
    """A registered formula: its function, the unit of its result, its source and its arguments' names."""

    function: Function
    unit: str
    source: str
    arguments: tuple[str, ...]

    @property
    def meaning(self) -> str:
        return " ".join((self.function.__doc__ or "").split("\n\n")[0].split())

    def text(self, numbers: Mapping[str, Any] | None = None) -> str | None:
        """Return the formula's expression as text, with `numbers` put in for its arguments if they are given.

        Return None for a function that is more than one expression.
        """
        expression = _expression(self.function)
        if expression is None:
            return None
        tree = ast.parse(expression, mode="eval")
        for node in ast.walk(tree):
            if numbers and isinstance(node, ast.Name) and node.id in numbers:
                number = numbers[node.id]
                node.id = f"{number:.6g}" if number >= 0 else f"({number:.6g})"
        return ast.unparse(tree)


FORMULAS: dict[Function, Formula] = {}


def formula(unit: str, source: str) -> Callable[[F], F]:
    """Mark a function as a formula. Its arguments are named after the values that they take."""

    def register(function: F) -> F:
        code = function.__code__
        FORMULAS[function] = Formula(function, unit, source, code.co_varnames[: code.co_argcount])
        return function

    return register


class Worked(NamedTuple):
    """The result of a formula, with the inputs that gave it, so that the report can show the working."""

    name: str
    value: float
    function: Function
    inputs: tuple[Any, ...]

    @property
    def formula(self) -> Formula:
        return FORMULAS[self.function]

    @property
    def unit(self) -> str:
        return self.formula.unit

    def named(self, name: str) -> "Worked":
        """Return the result under another name, for a formula that gives several of the report's values."""
        return Worked(name, *self[1:])


class Measured(NamedTuple):
    """A figure that a check judges as it stands, with no formula: a dimension, a rating or a fact of the drive."""

    value: float
    unit: str
    meaning: str
    source: str = OURS


def trial(function: Callable[[*Inputs], float], *inputs: *Inputs) -> float:
    """Return a formula's result, or NaN if it has none, as when given dimensions leave no section at all.

    NaN fails every check that it reaches.
    """
    try:
        return function(*inputs)
    except (ArithmeticError, ValueError):
        return math.nan


def work(function: Callable[[*Inputs], float], *inputs: *Inputs) -> Worked:
    """Evaluate a formula, and return its result together with its inputs. The result is NaN if there is none."""
    return Worked(function.__name__, trial(function, *inputs), function, inputs)


@cache
def _expression(function: Function) -> str | None:
    definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    assert isinstance(definition, ast.FunctionDef)
    match definition.body:
        case [ast.Expr(), ast.Return(value=ast.expr() as expression)]:
            return ast.unparse(expression)
    return None
