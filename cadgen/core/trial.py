"""A trial, which is one sized candidate of a search, and the choice between options for one of its elements."""

from collections.abc import Callable, Iterable
from typing import Generic, NamedTuple, TypeVar

from cadgen.core.sheet import Sheet

D = TypeVar("D")


class Trial(NamedTuple, Generic[D]):
    """A candidate's dimensions, with its own copy of the calculation sheet."""

    sheet: Sheet
    dimensions: D


def settle(sheet: Sheet, options: Iterable[Callable[[Sheet], D]], check: Callable[[Sheet, D], None]) -> D:
    """Size each option of an element, such as a spring. Return the first that passes, or else the nearest to that.

    The sheet takes over that option's working, but not its checks.
    """
    tried = []
    for size in options:
        working = sheet.copy()
        element = size(working)
        check(judged := working.copy(), element)
        tried.append((round(judged.shortfall(), 3), working, element))
        if set(judged.failed) <= set(sheet.failed):
            break
    _, working, element = min(tried, key=lambda each: each[0])
    sheet.adopt(working)
    return element
