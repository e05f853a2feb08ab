"""The marks that a drawing is made of: lines, arcs, fills and text. Points are complex numbers, in mm of paper."""

import cmath
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from importlib.metadata import distribution
from math import radians
from pathlib import Path
from typing import NamedTuple

from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont

# The font that matplotlib ships. Importing that would take a fifth of a second.
FONT_FILE = Path(str(distribution("matplotlib").locate_file("matplotlib/mpl-data/fonts/ttf/DejaVuSans.ttf")))
CAP_HEIGHT = 0.729  # Of the font's size. CAD measures text by its capitals.
TEXT_HEIGHT = 2.5


class Box(NamedTuple):
    """An upright rectangle on the paper, in mm."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[complex]) -> "Box":
        listed = list(points)
        xs = [point.real for point in listed]
        ys = [point.imag for point in listed]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def corners(self) -> list[complex]:
        return [
            complex(self.left, self.bottom),
            complex(self.right, self.bottom),
            complex(self.right, self.top),
            complex(self.left, self.top),
        ]

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def meets(self, other: "Box", gap: float = 0.6) -> bool:
        return (
            self.left < other.right + gap
            and other.left < self.right + gap
            and self.bottom < other.top + gap
            and other.bottom < self.top + gap
        )


class Patch(NamedTuple):
    """The area that a text takes up: the box `local`, turned by the unit complex number `turn` and moved to `at`."""

    at: complex
    turn: complex
    local: Box

    @property
    def box(self) -> Box:
        left, bottom, right, top = self.local
        turn = self.turn
        middle = self.at + turn * complex(left + right, bottom + top) / 2
        wide = (abs(turn.real) * (right - left) + abs(turn.imag) * (top - bottom)) / 2
        high = (abs(turn.imag) * (right - left) + abs(turn.real) * (top - bottom)) / 2
        return Box(middle.real - wide, middle.imag - high, middle.real + wide, middle.imag + high)


class Stroke(NamedTuple):
    layer: str
    points: Sequence[complex]
    closed: bool = False


class Arc(NamedTuple):
    """An arc that runs anticlockwise from `start` to `end`, in degrees."""

    layer: str
    centre: complex
    radius: float
    start: float = 0
    end: float = 360


class Fill(NamedTuple):
    """An area inside loops, hatched at `angle` degrees, or filled solid if the angle is None."""

    loops: Sequence[Sequence[complex]]
    angle: float | None = 45
    spacing: float = 2


class Label(NamedTuple):
    text: str
    at: complex  # The middle of its height, at its centre or its left end.
    height: float = TEXT_HEIGHT
    centred: bool = True
    angle: float = 0
    layer: str = "TEXT"

    @property
    def patch(self) -> Patch:
        width = text_width(self.text, self.height)
        left = -width / 2 if self.centred else 0
        local = Box(left, -0.8 * self.height, left + width, 0.6 * self.height)
        return Patch(self.at, cmath.rect(1, radians(self.angle)), local)


class PlacedDimension(NamedTuple):
    """A dimension that has its place on the paper.

    `points` are the two ends of a length, or a centre and then one or two points on its rays.
    """

    kind: str  # linear, angle or radius
    points: Sequence[complex]
    through: complex  # A point of the dimension line.
    text: str
    label: Label
    scale: float  # Paper millimetres for one of the part's.
    decimals: int = 2
    reach: tuple[complex, complex] | None = None  # The ends of a length's dimension line.


Mark = Stroke | Arc | Fill | Label | PlacedDimension


@cache
def font() -> TTFont:
    registerFont(loaded := TTFont("cadgen-DejaVuSans", FONT_FILE))
    return loaded


@cache
def _advance(character: str) -> float:
    return float(font().face.charWidths.get(ord(character), 1000)) / 1000


def lacks_glyph(character: str) -> bool:
    return ord(character) not in font().face.charToGlyph


def text_width(text: str, height: float = TEXT_HEIGHT) -> float:
    return sum(map(_advance, text)) * height / CAP_HEIGHT


@lru_cache(maxsize=4096)
def wrapped(text: str, width: float, height: float = TEXT_HEIGHT) -> tuple[str, ...]:
    """Break a text into lines that are no wider than `width`, in mm of paper."""
    lines = [""]
    for word in text.split():
        if lines[-1] and text_width(f"{lines[-1]} {word}", height) > width:
            lines.append("")
        if text_width(word, height) <= width:
            lines[-1] = f"{lines[-1]} {word}".lstrip()
            continue
        for character in word:  # A word longer than the line breaks anywhere.
            if text_width(lines[-1] + character, height) > width:
                lines.append("")
            lines[-1] += character
    return tuple(lines)


def arrow_head(tip: complex, heading: complex, length: float = 3) -> Fill:
    back = -length * heading / abs(heading)
    return Fill([[tip, tip + back * (1 + 0.2j), tip + back * (1 - 0.2j)]], None)
