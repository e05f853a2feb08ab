"""Dimensions and notes that the couplings' drawings share."""

from collections.abc import Sequence

from cadgen.core.design import show
from cadgen.core.drawing import Flag, Frame, Item, Line, Linear, Margin, PartSheet, Ring, diameter, length, mirrored
from cadgen.core.mates import Size
from cadgen.core.maths import around, polar
from cadgen.standards.tolerances import position, runout

FINE = 1.6  # Ra, in µm.
GROUND = 0.8  # Ra, in µm.
HARDEN = (
    "Turn it from bar that is bought quenched and tempered, to 23 to 32 HRC (class 8.8). Do not treat it afterwards."
)
LOCKER = "thread locker, medium strength"
DEGREASER = "degreaser"
LINING_ADHESIVE = "heat-curing phenolic adhesive for linings"


def lining_note(friction: float, mate: str) -> str:
    """Return a drawing's note that specifies the friction lining, which rubs on the material `mate`."""
    return (
        f"Moulded or woven friction material with no asbestos, for 250 °C. Its friction on {mate} must be from "
        f"{friction:g} to {1.3 * friction:.2g}, dry."
    )


def for_shop(value: float, unit: str = "") -> str:
    """Return the value as text with two significant figures, which is all that a torque wrench can be set to."""
    return show(float(f"{value:.2g}"), unit)


def fitted(size: Size, count: int = 1) -> str:
    """Return the dimension text for `count` diameters with these limits of size."""
    return f"{times(count)}Ø<>{size.limits}"


def datum(dimension: Linear) -> Linear:
    """Return the dimension, marked so that its feature's axis is datum A."""
    return dimension._replace(datum="A")


def cylinder_flag(size: float, z: float, side: Margin, *, bore: bool, finish: float = FINE, true: bool = True) -> Flag:
    """Return the callout of a cylinder's finish, and of its runout from the datum if `true` is set.

    It stands on the lower half of the section, which has no keyway.
    """
    return Flag(complex(z, -size / 2), side, 1 if bore else -1, finish, Frame("runout", runout(size)) if true else None)


def face_flag(size: float, z: float, air: int, finish: float = FINE, side: Margin = "bottom") -> Flag:
    """Return the callout of a flat face's finish and of its runout from the datum, at the face's outer edge."""
    return Flag(complex(z, size / 2 if side == "top" else -size / 2), side, air, finish, Frame("runout", runout(size)))


def parallel_faces(size: float, bottom: float, top: float, tolerance: float) -> list[Item]:
    """Return callouts that make the face at z = `bottom` datum B, and ask the face at `top` to be parallel to it."""
    return [
        Flag(complex(bottom, size / 2), "top", -1, datum="B"),
        Flag(complex(top, size / 2), "top", 1, frame=Frame("parallel", tolerance, "B")),
    ]


def band_table(headings: Sequence[str], columns: Sequence[Sequence[str]]) -> list[list[str]]:
    """Return the rows of a drawing's table, which is broken into bands of ten columns that each repeat the headings."""
    bands = [columns[start : start + 10] for start in range(0, len(columns), 10)]
    return [
        [heading, *(column[row] for column in band), *[""] * (10 - len(band))]
        for band in bands
        for row, heading in enumerate(headings)
    ]


def times(count: int) -> str:
    """Return the prefix that counts a repeated feature in a dimension, such as "4× ". A single one has none."""
    return f"{count}× " if count > 1 else ""


def first_at(start: float, count: int, seen_from: int) -> str:
    """Say where the first of equally spaced features stands in an end view, whose top is +X."""
    angle = round(start, 2) % (360 / count)
    sense = "anticlockwise" if seen_from > 0 else "clockwise"
    return f"{angle:.2f}° {sense} from the top" if angle else "at the top"


def hole_circle(
    circle: float, count: int, size: Size, side: Margin, start: float = 0, *, zone: float = 0, text: str = ""
) -> list[Item]:
    """Return the end view's callouts for a circle of holes: centre lines, diameters, and a position tolerance.

    `zone` is the diameter of that tolerance, in mm. With 0, the usual one for this circle is taken.
    """
    angles = around(count, start)
    hole = size.nominal
    frame = Frame("position", zone or position(circle))
    spokes = [Line(polar(circle / 2 - 0.75 * hole, angle), polar(circle / 2 + 0.75 * hole, angle)) for angle in angles]
    outward, across = {"top": (1, 1j), "bottom": (-1, 1j)}[side]
    nearest = max(
        (polar(circle / 2, angle) for angle in angles),
        key=lambda centre: (round(outward * centre.real, 6), centre.imag),
    )
    return [
        Ring(0, circle),
        *spokes,
        Linear(
            nearest - across * hole / 2, nearest + across * hole / 2, side, text or fitted(size, count), frame=frame
        ),
        Linear(0.5j * circle, -0.5j * circle, "bottom", "Ø<>", exact=True),
    ]


def hole_axes(circle: float, count: int, bottom: float, top: float) -> list[Line]:
    """Return the centre lines of those holes on a circle that the axial section cuts."""
    past = (top - bottom) / 6
    return mirrored(complex(bottom - past, circle / 2), complex(top + past, circle / 2))[: 2 - count % 2]


def tube_sheet(
    part: str, inside: Size, outside: Size, top: float, notes: list[str], *, thickness: str = "<>", parallel: float = 0
) -> PartSheet:
    """Return the drawing of a plain ring or tube from z = 0 to `top`, with its two diameters and its length."""
    items: list[Item] = [
        diameter(inside, 0, "left"),
        diameter(outside, top, "right"),
        length((outside.nominal, 0), (outside.nominal, top), text=thickness),
        *(parallel_faces(outside.nominal, 0, top, parallel) if parallel else []),
    ]
    return PartSheet(part, items, notes=notes)
