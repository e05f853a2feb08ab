"""What a drawing shows, as plain data. A coupling says what to dimension, and a writer lays it out.

Points are complex numbers in the part's own millimetres: z + i·x in the axial section, x + i·y in the end view.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from cadgen.core.fitting import Step
from cadgen.core.mates import Size

Margin = Literal["left", "right", "top", "bottom"]  # The side of a view on which something stands.


class Frame(NamedTuple):
    """A geometric tolerance of ISO 1101."""

    symbol: Literal["runout", "position", "symmetry", "parallel", "flat"]
    tolerance: float
    datum: str = "A"


class Linear(NamedTuple):
    """Measured along the side on which it stands. `<>` in the text is the measured value."""

    start: complex
    end: complex
    side: Margin
    text: str = "<>"
    decimals: int = 2
    frame: Frame | None = None  # Of the feature's axis or middle plane.
    datum: str = ""  # Its letter, where that axis is a datum.
    exact: bool = False  # Boxed: a position tolerance governs it.


class Flag(NamedTuple):
    """What is asked of a surface. Its line is drawn out to `side`, and the arrow comes from the air."""

    point: complex
    side: Margin
    air: int  # +1 where that is towards +Z or +X.
    finish: float = 0  # Ra, in µm.
    frame: Frame | None = None
    datum: str = ""


class Angle(NamedTuple):
    """Between two rays from `centre`, whose legs end on the outline at `start` and `end`."""

    centre: complex
    start: complex
    end: complex


class Radius(NamedTuple):
    centre: complex
    point: complex


Dimension = Linear | Angle | Radius


class Line(NamedTuple):
    start: complex
    end: complex
    layer: Literal["CENTRE", "THREAD"] = "CENTRE"


class Ring(NamedTuple):
    """A pitch circle or, on the layer THREAD, the three-quarter circle of a thread."""

    centre: complex
    diameter: float
    layer: Literal["CENTRE", "THREAD"] = "CENTRE"


Item = Dimension | Flag | Line | Ring


class Detail(NamedTuple):
    """An enlarged rectangle of the section."""

    low: complex
    high: complex
    items: Sequence[Item]


class PartSheet(NamedTuple):
    part: str
    section: Sequence[Item]
    end: Sequence[Item] = ()  # No end view without items.
    notes: Sequence[str] = ()
    end_from: Literal[1, -1] = 1  # The end of the Z axis from which the end view looks.
    detail: Detail | None = None
    table: Sequence[Sequence[str]] = ()
    turn: float = 0  # The part is first turned by this about Z.
    has_axis: bool = True
    other_end: Sequence[Item] = ()  # A second end view, from the opposite end.
    by_convention: bool = False  # Whether it has threads, and so is drawn from a solid made for drawings.
    centre: complex = 0  # The point of the part, across Z, through which it is drawn.


class DrawingSet(NamedTuple):
    sheets: Sequence[PartSheet]
    cross_section: float  # The z at which the assembly is cut across.
    notes: Sequence[str]
    steps: Sequence[Step]  # The order of assembly.
    lower_angle: float = 180  # The assembly's axial section has its lower half in this half-plane.
    one_way: bool = True
    misalignment: str = ""  # What is allowed, in words.
    service: Sequence[str] = ()  # How to balance it, to watch its wear, and to take it apart.
    consumables: Sequence[str] = ()
    detail: Detail | None = None  # What is too small to read in the assembly's section.
    cut_from_sheet: Sequence[str] = ()  # The extruded parts that also get their bare outline, for a cutter.


def with_view_from_back(sheet: PartSheet, way: int, items: Sequence[Item]) -> PartSheet:
    """Return a half's sheet with these in a view of its back. Its own view then looks from the front, at `way`."""
    front: Literal[1, -1] = 1 if way > 0 else -1
    return sheet._replace(end_from=front, other_end=items)


def diameter(size: float | Size, z: float, side: Margin, text: str = "Ø<>") -> Linear:
    if isinstance(size, Size):
        return diameter(size.nominal, z, side, text + size.limits)
    return Linear(complex(z, size / 2), complex(z, -size / 2), side, text)


def length(start: tuple[float, float], end: tuple[float, float], side: Margin = "bottom", text: str = "<>") -> Linear:
    """Between two corners of the profile, each as (diameter, z), on the half that is nearer to `side`."""
    half = 0.5 if side == "top" else -0.5
    return Linear(complex(start[1], half * start[0]), complex(end[1], half * end[0]), side, text)


def mirrored(start: complex, end: complex, layer: Literal["CENTRE", "THREAD"] = "CENTRE") -> list[Line]:
    """A line of the section, on both sides of the axis."""
    return [Line(start, end, layer), Line(start.conjugate(), end.conjugate(), layer)]
