"""Annotates a view: first the centre lines, angles and radii within it, and then the lengths and callouts round it."""

import cmath
from collections.abc import Callable, Sequence
from itertools import product
from math import degrees

from cadgen.core.drawing import Angle, Flag, Item, Line, Linear, Radius, Ring
from cadgen.drawings.canvas import Arc, Label, PlacedDimension, Stroke, text_width
from cadgen.drawings.lanes import OUTWARD, TEXT_LIFT, Lanes, number, rays
from cadgen.drawings.panel import Panel, segments_of

_ARC_OFFSET = 10  # From the outline to an angle's arc.


def annotate(
    panel: Panel,
    items: Sequence[Item],
    to_view: Callable[[complex], complex],
    scale: float,
    within: Callable[[], None] = lambda: None,
) -> None:
    """Add dimensions and callouts to a view. `to_view` maps a point of the part into the view's plane.

    `within` is called to add any other marks that must keep clear of the extension lines.
    """

    def on_paper(point: complex) -> complex:
        return to_view(point) * scale

    outside: list[Linear | Flag] = []
    for item in items:
        if isinstance(item, Line):
            panel.add(Stroke(item.layer, [on_paper(item.start), on_paper(item.end)]))
        elif isinstance(item, Ring):
            arc = (80, 370) if item.layer == "THREAD" else (0, 360)
            panel.add(Arc(item.layer, on_paper(item.centre), item.diameter * scale / 2, *arc))
        elif isinstance(item, Linear):
            outside.append(item._replace(start=on_paper(item.start), end=on_paper(item.end)))
        elif isinstance(item, Flag):
            outside.append(item._replace(point=on_paper(item.point)))
    panel.reserved += [ray for item in outside for ray in rays(item)]
    for item in items:
        if isinstance(item, Angle):
            _angle(panel, on_paper(item.centre), on_paper(item.start), on_paper(item.end), scale)
    for item in items:
        if isinstance(item, Radius):
            _radius(panel, on_paper(item.centre), on_paper(item.point), scale)
    within()
    view = panel.box
    for side in OUTWARD:
        Lanes(panel, view, side, scale).fill([item for item in outside if item.side == side])


def _readable(heading: complex) -> float:
    """Return the angle for a text along this direction, so that it reads from the bottom or from the right."""
    return (degrees(cmath.phase(heading)) + 89.9) % 180 - 89.9


def _angle(panel: Panel, centre: complex, start: complex, end: complex, scale: float) -> None:
    """Add an angular dimension, at the nearest place where its text is clear of lines and other texts."""
    if cmath.phase((end - centre) / (start - centre)) < 0:
        start, end = end, start
    first = cmath.phase(start - centre)
    opening = cmath.phase((end - centre) / (start - centre))
    for offset, share, lift in product(range(_ARC_OFFSET, 90, 3), (0.5, 0.3, 0.7, 0.1, 0.9), (0.5, 2)):
        radius = abs(start - centre) + offset
        heading = cmath.rect(1, first + share * opening)
        label = Label(
            f"{number(degrees(opening))}°",
            centre + heading * (radius + TEXT_LIFT + lift),
            angle=_readable(1j * heading),
        )
        tails = 5 / radius if radius * opening < 10 else 0  # On a short arc the arrows stand outside.
        lines = [*segments_of(Arc("", centre, radius, degrees(first - tails), degrees(first + opening + tails)))]
        lines += [(point, centre + (point - centre) / abs(point - centre) * (radius + 1.5)) for point in (start, end)]
        if panel.is_free(label.patch, lines) and panel.spares_texts(lines):
            break
    through = centre + cmath.rect(radius, first + opening / 2)
    panel.add(PlacedDimension("angle", (centre, start, end), through, "<>", label, scale))
    panel.note_lines(lines)


def _radius(panel: Panel, centre: complex, point: complex, scale: float) -> None:
    """Add a radius dimension. Its text stands on the side of the arc that is nearer to the edge of the view."""
    heading = (point - centre) / abs(point - centre)
    turn = _readable(point - centre)
    radii = [abs(mark.radius) for mark in panel.marks if isinstance(mark, Arc) and abs(mark.centre - centre) < 1e-3]
    is_outermost = abs(point - centre) >= max(radii, default=0) - 1e-3
    text = f"R{number(abs(point - centre) / scale)}"
    # A text beyond the centre would make a CAD program draw the arrow on the opposite side.
    inward = () if is_outermost else range(5, int(abs(point - centre) - text_width(text) / 2), 2)
    for way, distance in (*((-1, each) for each in inward), *((1, each) for each in range(5, 200, 2))):
        through = point + way * heading * (distance + text_width(text) / 2)
        label = Label(text, through + cmath.rect(TEXT_LIFT, cmath.pi / 2 + cmath.pi * turn / 180), angle=turn)
        if panel.is_free(label.patch):
            break
    reach = point, through + way * heading * text_width(text) / 2
    panel.add(PlacedDimension("radius", (centre, point), through, "<>", label, scale, reach=reach))
    panel.note_lines([reach])
