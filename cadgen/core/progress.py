"""Lets a long-running function report its progress to its caller."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

T = TypeVar("T")
Advance = Callable[[int, int], None]  # Takes the steps that are done, and their total.


def unheard(done: int, total: int) -> None:
    """Ignore a report of progress. This is the callback where the caller has given none."""


def counted(steps: Sequence[T], advance: Advance) -> Iterator[T]:
    """Yield each step, and report the progress to `advance` once the step is done."""
    for done, step in enumerate(steps, 1):
        yield step
        advance(done, len(steps))
