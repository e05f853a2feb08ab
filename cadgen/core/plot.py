"""Plots as plain data. A coupling says what to show, and a writer draws it."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from cadgen.core.formula import trial


class Curve(NamedTuple):
    """One line of a chart. With `right`, it is read on the right-hand axis."""

    label: str
    xs: Sequence[float]
    ys: Sequence[float]
    mark: float | None = None  # This design's value, drawn at the chart's `at`.
    right: bool = False


class Chart(NamedTuple):
    """A line chart.

    `at` is this design's x, `level` a labelled horizontal line, and `allowed` the x ranges that pass.
    """

    title: str
    x_label: str
    y_label: str
    curves: Sequence[Curve]
    at: float | None
    level: tuple[str, float] | None = None
    allowed: Sequence[tuple[float, float]] = ()
    right_label: str = ""
    allowed_label: str = "allowed"
    band: tuple[str, Sequence[float], Sequence[float]] | None = None  # A shaded area: its label, lows and highs.
    logarithmic: bool = False


class Bars(NamedTuple):
    """A chart of stacked horizontal bars. `shares` gives each layer's length in each of the `rows`."""

    title: str
    x_label: str
    rows: Sequence[str]
    shares: Mapping[str, Sequence[float]]


class Plan(NamedTuple):
    """An end view that shows which parts collide.

    Discs are (centre, diameter, collides), and bars (corners, collides).
    """

    title: str
    circles: Sequence[float]
    discs: Sequence[tuple[complex, float, bool]]
    bars: Sequence[tuple[Sequence[complex], bool]]


Plot = Chart | Bars | Plan


def sampled(function: Callable[[float], float], xs: Sequence[float]) -> list[float]:
    """Return the function's value at each x. Where a rejected design's formula has none, the curve gets a gap."""
    return [trial(function, x) for x in xs]
