"""How a long call tells its caller where it is."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

T = TypeVar("T")
Advance = Callable[[int, int], None]  # Takes the steps that are done, and their total.


def unheard(done: int, total: int) -> None:
    """Stand in for a caller that does not listen."""


def counted(steps: Sequence[T], advance: Advance) -> Iterator[T]:
    """Yield each step, and count it once it is done."""
    for done, step in enumerate(steps, 1):
        yield step
        advance(done, len(steps))
