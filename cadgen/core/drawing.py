"""What a drawing shows, as plain data. A coupling says what to dimension, and a writer lays it out.

Points are complex numbers in the part's own millimetres: z + i·x in the axial section, x + i·y in the end view.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from cadgen.core.fitting import Step
from cadgen.core.mates import Size

Margin = Literal["left", "right", "top", "bottom"]  # The side of a view on which something stands.


class Frame(NamedTuple):
    """A geometric tolerance of ISO 1101, as its frame on a drawing shows it."""

    symbol: Literal["runout", "position", "symmetry", "parallel", "flat"]
    tolerance: float
    datum: str = "A"


class Linear(NamedTuple):
    """A linear dimension, measured along the side of the view on which it stands.

    `<>` in `text` is the measured value.
    """

    start: complex
    end: complex
    side: Margin
    text: str = "<>"
    decimals: int = 2
    frame: Frame | None = None  # A tolerance on the feature's axis or middle plane.
    datum: str = ""  # The datum's letter, where that axis is a datum.
    exact: bool = False  # Boxed: a position tolerance governs it.


class Flag(NamedTuple):
    """A callout on a surface: its finish, a tolerance or a datum.

    It stands at `side`, and points at it from the air.
    """

    point: complex
    side: Margin
    air: int  # +1 where the air lies towards +Z or +X of the surface, and else -1.
    finish: float = 0  # Ra, in µm.
    frame: Frame | None = None
    datum: str = ""


class Angle(NamedTuple):
    """An angular dimension between two rays from `centre`, which meet the part's outline at `start` and `end`."""

    centre: complex
    start: complex
    end: complex


class Radius(NamedTuple):
    """A dimension that gives the radius of the arc about `centre` through `point`."""

    centre: complex
    point: complex


Dimension = Linear | Angle | Radius


class Line(NamedTuple):
    """A centre line, or the thin line that shows a thread."""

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
    """A rectangle of the axial section that is shown enlarged, with its own dimensions."""

    low: complex
    high: complex
    items: Sequence[Item]


class PartSheet(NamedTuple):
    """What the drawing of one part shows: the callouts of each view, its notes and its table."""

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
    by_convention: bool = (
        False  # Whether it has threads or small radii, and so is drawn from a solid made for drawings.
    )
    centre: complex = 0  # The point of the part, across Z, through which it is drawn.


class DrawingSet(NamedTuple):
    """What all of a coupling's drawings show: each part's sheet, the assembly sheet and the installation sheet."""

    sheets: Sequence[PartSheet]
    cross_section: float  # The z at which the assembly is cut across.
    notes: Sequence[str]
    steps: Sequence[Step]  # The order of assembly.
    lower_angle: float = 180  # The assembly's axial section has its lower half in this half-plane.
    one_way: bool = True
    misalignment: str = ""  # The allowed misalignment, in words.
    service: Sequence[str] = ()  # How to watch its wear, and to take it apart.
    balancing: str = ""  # Where to drill, if it must be balanced. Empty where its maker balances it.
    tools: Sequence[tuple[str, str]] = ()  # Each special tool's name, and what to buy or make it from.
    consumables: Sequence[str] = ()
    detail: Detail | None = None  # What is too small to read in the assembly's section.
    cut_from_sheet: Sequence[str] = ()  # The extruded parts that also get their bare outline, for a cutter.

    def at_hand(self) -> list[str]:
        """Return what the fitter needs besides the parts and common tools."""
        return [*self.consumables, *(f"a {name}: {source[0].lower()}{source[1:]}" for name, source in self.tools)]


def with_view_from_back(sheet: PartSheet, way: int, items: Sequence[Item]) -> PartSheet:
    """Return a half's sheet with a second end view, which shows `items` on its back.

    The first end view then looks at the half's front, from the end of Z that has the sign of `way`.
    """
    front: Literal[1, -1] = 1 if way > 0 else -1
    return sheet._replace(end_from=front, other_end=items)


def diameter(size: float | Size, z: float, side: Margin, text: str = "Ø<>") -> Linear:
    """Return the dimension of a diameter at this z in the axial section, with its limits if `size` has any."""
    if isinstance(size, Size):
        return diameter(size.nominal, z, side, text + size.limits)
    return Linear(complex(z, size / 2), complex(z, -size / 2), side, text)


def length(start: tuple[float, float], end: tuple[float, float], side: Margin = "bottom", text: str = "<>") -> Linear:
    """Return the axial dimension between two (diameter, z) corners, on the half of the section nearer to `side`."""
    half = 0.5 if side == "top" else -0.5
    return Linear(complex(start[1], half * start[0]), complex(end[1], half * end[0]), side, text)


def mirrored(start: complex, end: complex, layer: Literal["CENTRE", "THREAD"] = "CENTRE") -> list[Line]:
    """Return a line of the axial section, and its mirror image on the other side of the axis."""
    return [Line(start, end, layer), Line(start.conjugate(), end.conjugate(), layer)]
