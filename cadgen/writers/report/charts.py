"""Draws the report's plots as inline SVG."""

import io

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon

from cadgen.core.design import show
from cadgen.core.plot import Bars, Chart, Plan, Plot
from cadgen.writers.plot_style import own_style

COLOURS = ("#2a6fb0", "#d9822b", "#3d8f5a", "#7d5ba6", "#b5485d", "#2b9aa0")
RED = "#d62728"
GREY = "#6b7280"
ALLOWED = "#dcefdc"


def svg(plot: Plot) -> str:
    with own_style({"svg.fonttype": "none", "svg.hashsalt": plot.title, "font.size": 10}):
        figure = Figure(figsize=(5.2, 4))
        axes = figure.add_subplot()
        figure.subplots_adjust(0.15, 0.13, 0.96, 0.85)
        match plot:
            case Chart():
                _chart(figure, axes, plot)
            case Bars():
                _bars(figure, axes, plot)
            case Plan():
                _plan(figure, axes, plot)
        text = io.StringIO()
        figure.savefig(text, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
    return "<svg" + text.getvalue().partition("<svg")[2]


def _chart(figure: Figure, axes: Axes, chart: Chart) -> None:
    right = axes.twinx() if chart.right_label else axes
    for index, (low, high) in enumerate(chart.allowed):
        axes.axvspan(low, high, color=ALLOWED, label=None if index else chart.allowed_label)
    if chart.band:
        label, lows, highs = chart.band
        axes.fill_between(chart.curves[0].xs, lows, highs, color=GREY, alpha=0.25, linewidth=0, label=label)
    if chart.logarithmic:
        axes.set_yscale("log")
        figure.subplots_adjust(top=0.78)
    for curve, colour in zip(chart.curves, COLOURS, strict=False):
        side = right if curve.right else axes
        side.plot(curve.xs, curve.ys, color=colour, label=curve.label)
        if curve.mark is not None and chart.at is not None:
            side.plot([chart.at], [curve.mark], "o", color=colour, markeredgecolor="black")
    if chart.at is not None:
        axes.axvline(chart.at, color="black", linewidth=0.8, label="this design")
    if chart.level:
        axes.axhline(chart.level[1], color=GREY, linestyle="--", linewidth=1, label=chart.level[0])
    axes.set(xlabel=chart.x_label, ylabel=chart.y_label, xlim=(chart.curves[0].xs[0], chart.curves[0].xs[-1]))
    axes.grid(alpha=0.25)
    if chart.right_label:
        right.set_ylabel(chart.right_label)
        figure.subplots_adjust(right=0.85)
    figure.legend(loc="upper center", ncols=3, frameon=False)


def _bars(figure: Figure, axes: Axes, bars: Bars) -> None:
    starts = [0.0] * len(bars.rows)
    for (label, shares), colour in zip(bars.shares.items(), COLOURS, strict=False):
        drawn = axes.barh(bars.rows, shares, left=starts, height=0.5, color=colour, label=label)
        axes.bar_label(drawn, [show(share) for share in shares], label_type="center", color="white")
        starts = [start + share for start, share in zip(starts, shares, strict=True)]
    axes.set_xlabel(bars.x_label)
    figure.subplots_adjust(left=0.22)
    figure.legend(loc="upper center", ncols=2, frameon=False)


def _plan(figure: Figure, axes: Axes, plan: Plan) -> None:
    for diameter in plan.circles:
        axes.add_patch(Circle((0, 0), diameter / 2, fill=False, color=GREY, linestyle="-.", linewidth=0.6))
    for centre, diameter, collides in plan.discs:
        axes.add_patch(
            Circle((centre.real, centre.imag), diameter / 2, color=RED if collides else "#a9bdd3", alpha=0.75)
        )
    for corners, collides in plan.bars:
        axes.add_patch(
            Polygon(
                [(corner.real, corner.imag) for corner in corners], color=RED if collides else "#374151", linewidth=0.3
            )
        )
    axes.set(aspect="equal", xlabel="mm")
    axes.autoscale_view()
    figure.subplots_adjust(top=0.97)
