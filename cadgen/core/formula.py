"""Formulas are plain functions. The report prints their source, so text and code cannot drift."""

import ast
import inspect
import textwrap
from collections.abc import Callable, Mapping
from functools import cache
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

PAPER = "paper"
STANDARD = "standard"
OURS = "assumption"

Function = Callable[..., float]
F = TypeVar("F", bound=Function)


class Formula(NamedTuple):
    function: Function
    unit: str
    source: str
    arguments: tuple[str, ...]
    pick: Callable[[Mapping[str, Any]], tuple[Any, ...]]  # Takes the arguments from values by name.

    @property
    def meaning(self) -> str:
        return " ".join((self.function.__doc__ or "").split("\n\n")[0].split())

    def text(self, numbers: Mapping[str, Any] | None = None) -> str | None:
        """The formula with names, or with `numbers` put in. None for a search that is no one expression."""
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
        names = code.co_varnames[: code.co_argcount]
        pick = itemgetter(*names) if len(names) > 1 else lambda values: (values[names[0]],)
        FORMULAS[function] = Formula(function, unit, source, names, pick)
        return function

    return register


@cache
def _expression(function: Function) -> str | None:
    definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    assert isinstance(definition, ast.FunctionDef)
    match definition.body:
        case [ast.Expr(), ast.Return(value=ast.expr() as expression)]:
            return ast.unparse(expression)
    return None
