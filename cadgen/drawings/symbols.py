"""The symbols for tolerance frames, datums and surface finish, drawn with lines so that they need no font.

Each symbol starts at the origin and runs along +X.
"""

from cmath import phase
from math import degrees
from typing import NamedTuple

from cadgen.core.drawing import Frame
from cadgen.drawings.canvas import Arc, Box, Fill, Label, Stroke, arrow_head, text_width

LAYER = "SYMBOLS"
HALF = 2.4  # Half the height of a tolerance frame.
Drawn = Stroke | Arc | Fill | Label


class Glyph(NamedTuple):
    """The marks of one symbol, and the box that it takes up."""

    marks: list[Drawn]
    box: Box

    def moved(self, to: complex, turn: complex = 1) -> list[Drawn]:
        return [_moved(mark, to, turn) for mark in self.marks]


def _moved(mark: Drawn, to: complex, turn: complex) -> Drawn:
    match mark:
        case Stroke():
            return mark._replace(points=[to + turn * point for point in mark.points])
        case Arc():
            return mark._replace(centre=to + turn * mark.centre)
        case Fill():
            return mark._replace(loops=[[to + turn * point for point in loop] for loop in mark.loops])
    return mark._replace(at=to + turn * mark.at, angle=degrees(phase(turn)))


def _lines(*runs: tuple[complex, ...]) -> list[Drawn]:
    return [Stroke(LAYER, run) for run in runs]


_SYMBOLS: dict[str, list[Drawn]] = {
    "runout": [*_lines((-1.2 - 1.6j, 1.2 + 1.6j)), arrow_head(1.2 + 1.6j, 3 + 4j, 2.2)],
    "position": [Arc(LAYER, 0, 1.1), *_lines((-1.8, 1.8), (-1.8j, 1.8j))],
    "symmetry": _lines((-1.8, 1.8), (-1 + 1j, 1 + 1j), (-1 - 1j, 1 - 1j)),
    "parallel": _lines((-1.6 - 1.5j, 0.1 + 1.5j), (-0.1 - 1.5j, 1.6 + 1.5j)),
    "flat": _lines((-1.8 - 1j, 0.8 - 1j, 1.8 + 1j, -0.8 + 1j, -1.8 - 1j)),
}


def boxed(*cells: str) -> Glyph:
    """Return a row of boxed cells. A cell that holds the name of a tolerance, such as "runout", shows its symbol."""
    marks: list[Drawn] = []
    left = 0.0
    for cell in cells:
        width = 2 * HALF if cell in _SYMBOLS else max(2 * HALF, text_width(cell) + 2)
        content = _SYMBOLS.get(cell, [Label(cell, 0, layer=LAYER)])
        marks += [_moved(mark, left + width / 2, 1) for mark in content]
        if left:
            marks += _lines((complex(left, -HALF), complex(left, HALF)))
        left += width
    box = Box(0, -HALF, left, HALF)
    return Glyph([*marks, Stroke(LAYER, box.corners, True)], box)


def frame_glyph(frame: Frame) -> Glyph:
    zone = "Ø" if frame.symbol == "position" else ""
    return boxed(frame.symbol, f"{zone}{frame.tolerance:g}", *filter(None, [frame.datum]))


def finish_glyph(roughness: float) -> Glyph:
    """Return the ISO 1302 symbol for a machined surface with this roughness Ra, in µm. It stands on the X axis."""
    text = f"Ra {roughness:g}"
    width = 4.6 + text_width(text)
    tick = _lines((1.2 + 0j, 2.1j, 2.4 + 2.1j), (1.2 + 0j, 4 + 4.9j, complex(width, 4.9)))
    return Glyph([*tick, Label(text, 4.4 + 2.5j, centred=False, layer=LAYER)], Box(0, 0, width, 4.9))


def datum_foot(at: complex, way: complex) -> Fill:
    return Fill([[at + 1.3j * way, at - 1.3j * way, at + 2.2 * way]], None)
