"""Dimensions and notes that the couplings' drawings share."""

from collections.abc import Sequence

from cadgen.core.design import show
from cadgen.core.drawing import Flag, Frame, Item, Line, Linear, Margin, PartSheet, Ring, diameter, length, mirrored
from cadgen.core.mates import Size
from cadgen.core.maths import around, polar
from cadgen.standards.tolerances import position, runout

FINE, GROUND = 1.6, 0.8  # Ra, in µm.
HARDEN = (
    "Turn it from bar that is bought quenched and tempered, to 23 to 32 HRC (class 8.8). Do not treat it afterwards."
)
LOCKER, DEGREASER = "thread locker, medium strength", "degreaser"
LINING_ADHESIVE = "heat-curing phenolic adhesive for linings"


def lining_note(friction: float, mate: str) -> str:
    return (
        f"Moulded or woven friction material with no asbestos, for 250 °C. Its friction on {mate} must be from "
        f"{friction:g} to {1.3 * friction:.2g}, dry."
    )


def for_shop(value: float, unit: str = "") -> str:
    """Two figures, which is all that a torque wrench or a spring balance holds."""
    return show(float(f"{value:.2g}"), unit)


def fitted(size: Size, count: int = 1) -> str:
    """Text of a diameter with its limits."""
    return f"{times(count)}Ø<>{size.limits}"


def datum(dimension: Linear) -> Linear:
    return dimension._replace(datum="A")


def cylinder_flag(size: float, z: float, side: Margin, *, bore: bool, finish: float = FINE, true: bool = True) -> Flag:
    """On the lower half, which has no keyway. A `true` one has its runout from the datum."""
    return Flag(complex(z, -size / 2), side, 1 if bore else -1, finish, Frame("runout", runout(size)) if true else None)


def face_flag(size: float, z: float, air: int, finish: float = FINE, side: Margin = "bottom") -> Flag:
    """At the face's outer edge, with its runout from the datum."""
    return Flag(complex(z, size / 2 if side == "top" else -size / 2), side, air, finish, Frame("runout", runout(size)))


def parallel_faces(size: float, bottom: float, top: float, tolerance: float) -> list[Item]:
    return [
        Flag(complex(bottom, size / 2), "top", -1, datum="B"),
        Flag(complex(top, size / 2), "top", 1, frame=Frame("parallel", tolerance, "B")),
    ]


def band_table(headings: Sequence[str], columns: Sequence[Sequence[str]]) -> list[list[str]]:
    """Rows of a sheet's table, ten columns to a band."""
    bands = [columns[start : start + 10] for start in range(0, len(columns), 10)]
    return [
        [heading, *(column[row] for column in band), *[""] * (10 - len(band))]
        for band in bands
        for row, heading in enumerate(headings)
    ]


def times(count: int) -> str:
    return f"{count}× " if count > 1 else ""


def first_at(start: float, count: int, seen_from: int) -> str:
    """Say where the first of equally spaced features stands in an end view, whose top is +X."""
    angle = round(start, 2) % (360 / count)
    sense = "anticlockwise" if seen_from > 0 else "clockwise"
    return f"{angle:.2f}° {sense} from the top" if angle else "at the top"


def hole_circle(
    circle: float, count: int, size: Size, side: Margin, start: float = 0, *, zone: float = 0, text: str = ""
) -> list[Item]:
    """In the end view: the circle, each hole's centre line, their size, and their position within `zone`."""
    angles, hole, frame = around(count, start), size.nominal, Frame("position", zone or position(circle))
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
    """In the section: the axes of the holes that it cuts."""
    past = (top - bottom) / 6
    return mirrored(complex(bottom - past, circle / 2), complex(top + past, circle / 2))[: 2 - count % 2]


def tube_sheet(
    part: str, inside: Size, outside: Size, top: float, notes: list[str], *, thickness: str = "<>", parallel: float = 0
) -> PartSheet:
    items: list[Item] = [
        diameter(inside, 0, "left"),
        diameter(outside, top, "right"),
        length((outside.nominal, 0), (outside.nominal, top), text=thickness),
        *(parallel_faces(outside.nominal, 0, top, parallel) if parallel else []),
    ]
    return PartSheet(part, items, notes=notes)
