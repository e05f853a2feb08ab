"""The result of a sweep: its axes, and the figures at each of its points."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple


class Axis(NamedTuple):
    key: str
    unit: str
    values: Sequence[float]


class Point(NamedTuple):
    at: tuple[float, ...]
    values: Mapping[str, Any]
    binding: str  # The first check that fails. Empty where the design passes.

    @property
    def ok(self) -> bool:
        return not self.binding
