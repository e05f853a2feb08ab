"""The assembly sheet: two sections with item balloons, the overall size, and the parts list."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from cadgen.core.design import show
from cadgen.core.drawing import DrawingSet, Linear
from cadgen.core.maths import polar
from cadgen.core.names import plain_name
from cadgen.drawings.balloons import add_balloons
from cadgen.drawings.canvas import Arc, Box, Fill, Stroke, arrow_head
from cadgen.drawings.cuts import AssemblyCut, axial_cut, cross_cut, turned_to
from cadgen.drawings.dimensions import annotate
from cadgen.drawings.panel import Page, Panel
from cadgen.drawings.ratings import rating_notes
from cadgen.drawings.regions import loops_of
from cadgen.drawings.sheet_layout import listed_page, scale_text
from cadgen.drawings.title_block import common_fields
from cadgen.solids.model import GatedModel
from cadgen.solids.part import BuiltPart, with_solids

_SOLID_BELOW = 0.5  # A section thinner than this on paper is filled, not hatched.


class InstalledSection(NamedTuple):
    """The axial section of the coupling on its machines, which the assembly and installation sheets both show."""

    coupling: AssemblyCut
    machines: list[list[complex]]  # The outlines of the two shafts, or of what else the coupling is fitted to.


def installed_section(model: GatedModel, parts: Sequence[BuiltPart], drawings: DrawingSet) -> InstalledSection:
    d = model.design.dimensions
    machines = axial_cut(with_solids({"": d.ends.machines(0.6 * d.outer_diameter)})[""], 180).faces.values()
    return InstalledSection(
        axial_cut(parts, drawings.lower_angle), [loop for face in machines for loop in loops_of(face)]
    )


def assembly_page(
    model: GatedModel, parts: Sequence[BuiltPart], section: InstalledSection, drawings: DrawingSet, count: int
) -> Page:
    """Return the assembly sheet. `count` is the number of all sheets."""
    d = model.design.dimensions
    rows = model.bill()
    items = {row["part"]: row["item"] for row in rows}
    along, machines = section
    across = cross_cut(parts, drawings.cross_section)
    missed = {part.name for part in parts} - {*along.faces, *across.faces}
    turned = [str(item) for name, item in items.items() if name in missed]
    if missed:
        shown = [turned_to(part, drawings.lower_angle) if part.name in missed else part for part in parts]
        along = axial_cut(shown, drawings.lower_angle)
    # Ropes are cut lengthwise across the axis, so a part's balloon goes where more of it shows.
    in_cross = {
        name
        for name in across.faces
        if name not in along.faces
        or across.faces[name].area() > 4 * model.parts[name].quantity * along.faces[name].area()
    }
    rotation = d.load.hand if drawings.one_way else 0

    radius = model.design["outer_diameter"] / 2
    length = model.design["length"]
    ends = Box.around(point for face in along.faces.values() for loop in loops_of(face) for point in loop)

    def section_at(scale: float) -> Panel:
        panel = section_view(along, items, scale)
        panel.add(*(Stroke("BEHIND", [point * scale for point in loop], True) for loop in machines))
        panel.add(Stroke("CENTRE", [complex(panel.box.left - 4), complex(panel.box.right + 4)]))
        middle = (ends.left + ends.right) / 2
        overall = [
            Linear(complex(ends.left), complex(ends.left + length), "bottom"),
            Linear(complex(middle, radius), complex(middle, -radius), "right", "Ø<>"),
        ]
        if d.ends.gap > 0:
            overall.append(
                Linear(complex(d.ends.driving.machine_end), complex(d.ends.driven.machine_end), "bottom", "<> gap")
            )

        def name_the_parts() -> None:
            _cutting_line(panel, drawings.cross_section * scale, radius * scale)
            add_balloons(
                panel, {items[name]: face for name, face in along.faces.items() if name not in in_cross}, scale
            )

        annotate(panel, overall, lambda point: point, scale, name_the_parts)
        panel.add_title("A-A")
        return panel

    def cross_at(scale: float) -> Panel:
        panel = section_view(across, items, scale)
        _plan_marks(panel, radius * scale, drawings.lower_angle, rotation)
        add_balloons(panel, {items[name]: across.faces[name] for name in in_cross}, scale)
        panel.add_title(f"C-C ({scale_text(scale)})")
        return panel

    notes = [
        *(f"Caution: {caution}" for caution in model.design.cautions),
        *model.design.remarks,
        *rating_notes(model.design, drawings),
        *([f"In A-A these items are turned into the plane of the section: {', '.join(turned)}."] if turned else []),
        *drawings.notes,
        f"The order of assembly is on sheet {count}.",
    ]
    sheets = {sheet.part: number for number, sheet in enumerate(drawings.sheets, 2)}
    table = [("Item", "Part", "Qty", "What to buy, or to make it from")]
    for row in rows:
        source = row["designation"] or f"{row['material']}, to sheet {sheets[row['part']]}"
        table.append((str(row["item"]), plain_name(row["part"]), str(row["quantity"]), source))
    table += [("Tool", name, "1", source) for name, source in drawings.tools]
    fields = common_fields(model.design.spec, 0, 1, count) | {
        "Part": "Assembly",
        "Material": "See the list",
        "Mass": show(model.mass, "kg", 3),
        "Quantity": "1",
    }
    return listed_page(section_at, cross_at, max(2 * radius, length), fields, notes, table)


def section_view(cut: AssemblyCut, items: dict[str, int], scale: float) -> Panel:
    """Return a view of the assembly's section at this scale. A part's item number picks its hatching."""
    panel = Panel()
    for section in cut.behind:
        for loop in loops_of(section, scale):
            panel.add(*_off_axis(loop))
    for name, face in cut.faces.items():
        loops = loops_of(face, scale)
        item = items[name]
        perimeter = sum(abs(end - start) for loop in loops for start, end in pairwise([*loop, loop[0]]))
        thin = 2 * face.area() * scale**2 < _SOLID_BELOW * perimeter
        if name not in cut.whole:
            panel.add(Fill(loops, None if thin else 45 + 90 * (item % 2), (2.5, 2, 1.4, 1)[min(3, (item - 1) // 2)]))
        panel.add(*(Stroke("SECTION", loop, True) for loop in loops))
    return panel


def _off_axis(loop: list[complex]) -> Iterator[Stroke]:
    """Yield a loop's lines without those along the axis, where the two halves of a view meet."""
    for on_axis, run in groupby(
        pairwise([*loop, loop[0]]), key=lambda ends: abs(ends[0].imag) + abs(ends[1].imag) < 0.02
    ):
        edges = list(run)
        if not on_axis:
            yield Stroke("BEHIND", [edges[0][0], *(end for _, end in edges)])


def _plane_mark(panel: Panel, at: complex, outward: complex, sight: complex, letter: str) -> None:
    """Draw one end of a cutting plane, with its letter and an arrow for the direction in which the section is seen."""
    panel.add(
        Stroke("OUTLINE", [at, at + 5 * outward]), Stroke("DETAIL", [at + 4 * outward, at + 4 * outward - 6 * sight])
    )
    panel.add(arrow_head(at + 4 * outward, sight, 2.5))
    places = (
        4 * outward - 9 * sight,
        4 * outward + 3 * sight,
        *((8 + step) * outward - 3 * sight for step in range(30)),
    )
    panel.add_free(letter, 3.5, (at + place for place in places))


def _cutting_line(panel: Panel, z: float, radius: float) -> None:
    for outward in (1j, -1j):
        _plane_mark(panel, z + outward * (radius + 2), outward, -1, "C")


def _plan_marks(panel: Panel, radius: float, lower_angle: float, rotation: int) -> None:
    """Draw the cross section's centre lines, its arrow of rotation, and the marks of the cutting plane A-A.

    Seen from the driven side with X up, a positive turn about Z is anticlockwise.
    """
    lower = polar(1, 90 + lower_angle)
    panel.add(
        Stroke("CENTRE", [1j * (radius + 2), 0, lower * (radius + 2)]),
        Stroke("CENTRE", [complex(-radius - 3), complex(radius + 3)]),
    )
    if rotation:
        tip = polar(radius + 6, 180 + 20 * rotation)
        panel.add(
            Arc("OUTLINE", 0, radius + 6, 160, 200),
            arrow_head(tip + 3j * rotation * tip / abs(tip), 1j * rotation * tip, 4.5),
        )
    _plane_mark(panel, 1j * (radius + 2), 1j, 1, "A")
    _plane_mark(panel, lower * (radius + 2), lower, lower * 1j, "A")
