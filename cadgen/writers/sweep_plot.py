"""Draws sweep.png: curves over one varied key, or a map over two."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from pathlib import Path

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from cadgen.core.sweep import Axis, Point
from cadgen.writers.plot_style import own_style

_PASSES = "#bfe3bf"
_FAILS = [colormaps["tab20"](index) for index in (7, 3, 1, 9, 11, 15, 13, 19, 6, 2, 0, 8, 10, 14, 12, 18)]


def _label(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def _edges(values: Sequence[float]) -> list[float]:
    """Return the edges of the coloured cells that are centred on these values."""
    half = (values[1] - values[0]) / 2 if len(values) > 1 else 0.5
    return [values[0] - half, *((a + b) / 2 for a, b in pairwise(values)), values[-1] + half]


def _numbers(points: Sequence[Point], name: str) -> list[float]:
    values = (point.values.get(name) for point in points)
    return [value if isinstance(value, int | float) else math.nan for value in values]


def write_sweep_plot(axes: Sequence[Axis], units: Mapping[str, str], points: Sequence[Point], path: Path) -> None:
    with own_style():
        _figure(axes, units, points).savefig(path, dpi=110)


def _figure(axes: Sequence[Axis], units: Mapping[str, str], points: Sequence[Point]) -> Figure:
    verdicts = sorted({point.binding for point in points})
    colours = [
        _FAILS[(index - ("" in verdicts)) % len(_FAILS)] if name else _PASSES for index, name in enumerate(verdicts)
    ]
    codes = np.array([verdicts.index(point.binding) for point in points]).reshape(len(axes[0].values), -1).T

    def shade(panel: Axes, heights: Sequence[float], alpha: float) -> None:
        palette = ListedColormap(colours)
        panel.pcolormesh(
            _edges(axes[0].values),
            heights,
            codes,
            cmap=palette,
            vmin=-0.5,
            vmax=len(colours) - 0.5,
            alpha=alpha,
            zorder=0,
        )

    alpha = 0.5 if len(axes) == 1 else 1
    if len(axes) == 1:
        figure = Figure(figsize=(9, 1.4 + 1.9 * len(units)), layout="constrained")
        panels = figure.subplots(len(units), sharex=True, squeeze=False)[:, 0]
        for panel, (name, unit) in zip(panels, units.items(), strict=True):
            values = [point.values.get(name, "") for point in points]
            is_text = any(isinstance(value, str) and value for value in values)
            panel.plot(
                axes[0].values,
                values if is_text else _numbers(points, name),
                ".-" if len(points) < 100 else "-",
                color="#1f2933",
            )
            shade(panel, panel.get_ylim(), alpha)
            panel.set_ylabel(_label(name, unit))
    else:
        figure = Figure(figsize=(9, 6.5), layout="constrained")
        panel = figure.add_subplot()
        shade(panel, _edges(axes[1].values), alpha)
        panel.set_ylabel(_label(axes[1].key, axes[1].unit))
        name = next(iter(units))
        levels = np.reshape(_numbers(points, name), (len(axes[0].values), -1)).T
        if min(levels.shape) > 1 and np.unique(levels[np.isfinite(levels)]).size > 1:
            panel.clabel(panel.contour(axes[0].values, axes[1].values, levels, colors="#1f2933", linewidths=0.6))
            panel.set_title(f"Lines: {_label(name, units[name])}")
    panel.set_xlabel(_label(axes[0].key, axes[0].unit))
    legend = [
        Patch(color=colour, alpha=alpha, label=name or "passes") for name, colour in zip(verdicts, colours, strict=True)
    ]
    figure.legend(handles=legend, loc="outside right upper", title="Check that binds", frameon=False)
    return figure
