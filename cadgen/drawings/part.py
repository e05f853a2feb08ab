"""Lays out the drawing of one made part: its axial section, its end views, and an enlarged detail."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from cadquery import Solid
from manifold3d import CrossSection

from cadgen.core.design import show
from cadgen.core.drawing import Detail, Item, PartSheet
from cadgen.core.names import plain_name
from cadgen.drawings.canvas import Box, Fill, Stroke
from cadgen.drawings.dimensions import annotate
from cadgen.drawings.outlines import Outline, axial_section, end_view, in_end_view
from cadgen.drawings.panel import Page, Panel
from cadgen.drawings.regions import loops_of, region
from cadgen.drawings.sheet_layout import SCALES, best_page, scale_text
from cadgen.drawings.title_block import common_fields
from cadgen.inputs.spec import Spec
from cadgen.solids.model import GatedModel
from cadgen.solids.part import BuiltPart
from cadgen.standards.materials import STEEL_DENSITY

_DETAIL_SIZES = (95.0, 45.0)  # A smaller detail is better than a smaller part.
_TEMPERED = ("C45+QT", "42CrMo4")


def part_page(model: GatedModel, solid: Solid, sheet: PartSheet, number: int, count: int) -> Page:
    """Return the sheet of one part, which is sheet `number` of `count`."""
    spec = model.design.spec
    solid = solid.rotate((0, 0, 0), (0, 0, 1), sheet.turn) if sheet.turn else solid
    solid = solid.translate((-sheet.centre.real, -sheet.centre.imag, 0)) if sheet.centre else solid
    section = axial_section(solid)
    seen = ((sheet.end_from, sheet.end), (-sheet.end_from, sheet.other_end))
    ends = [(way, end_view(solid, way), items) for way, items in seen if items]

    def views_at(scale: float) -> Iterator[list[Panel]]:
        views = [_section_view(section, sheet, scale)]
        for way, outline, items in ends:
            # In first angle the view from the right-hand end stands on the left.
            on_left = (way > 0) == (spec.drawing.projection == "first")
            views.insert(0 if on_left else len(views), _end_view(outline, items, way, sheet.has_axis, scale))
        level = (views[0].box.bottom + views[0].box.top) / 2
        if not sheet.detail:
            yield views
            return
        for size in _DETAIL_SIZES:
            yield [*views, _detail_view(section, sheet.detail, scale, level, size)]

    part = model.parts[sheet.part]
    size = solid.BoundingBox()
    fields = common_fields(spec, list(model.parts).index(part.name) + 1, number, count) | {
        "Part": plain_name(part.name),
        "Material": part.material,
        "Mass": show(part.mass, "kg", 2),
        "Quantity": str(part.quantity),
    }
    if part.is_elastomer:
        fields["General finish"] = "-"
    notes = [*sheet.notes, *_treatment(spec, part, model.design.dimensions.allowable.yield_strength)]
    return best_page(views_at, max(size.xlen, size.ylen, size.zlen), fields, notes, sheet.table)


def _treatment(spec: Spec, part: BuiltPart, strength: float) -> list[str]:
    """Return the notes on a part's heat treatment, edges and coating. `strength` is its yield strength, in MPa."""
    if part.material == "Friction material":
        return ["Keep the lining free of oil."]
    if part.is_elastomer:
        return []
    own = part.material == spec.material.name
    notes = []
    if own and spec.material.name in _TEMPERED:
        notes.append(f"Quenched and tempered, to a yield strength of at least {strength:g} MPa.")
    rusts = spec.material.family in ("steel", "iron") if own else part.stock.density == STEEL_DENSITY
    coating = " Black oxide or phosphate, with no build-up on fits." if rusts else ""
    return [*notes, f"Break sharp edges 0.1 to 0.3.{coating}"]


def _section_view(outline: Outline, sheet: PartSheet, scale: float) -> Panel:
    panel = Panel()
    scaled = outline.scaled(scale)
    panel.add(Fill(scaled.cut), *scaled.edges)
    if sheet.has_axis:
        panel.add(Stroke("CENTRE", [complex(panel.box.left - 3), complex(panel.box.right + 3)]))

    def mark_detail() -> None:
        if sheet.detail:
            window = Box.around([sheet.detail.low * scale - 1 - 1j, sheet.detail.high * scale + 1 + 1j])
            panel.add(Stroke("DETAIL", window.corners, True))
            middle = sum(window.corners) / 4
            ways = (1, -1, 1 + 1j, -1 + 1j, 1 - 1j, -1 - 1j)
            aside = (
                complex(way.real * (window.width / 2 + gap), way.imag * gap) for gap in range(3, 40) for way in ways
            )
            panel.add_free("B", 3.5, (middle + each for each in aside))

    annotate(panel, sheet.section, lambda point: point, scale, mark_detail)
    return panel


def _end_view(outline: Outline, items: Sequence[Item], way: int, has_axis: bool, scale: float) -> Panel:
    panel = Panel()
    panel.add(*outline.scaled(scale).edges)
    box = panel.box
    panel.add(Stroke("CENTRE", [1j * (box.bottom - 3), 1j * (box.top + 3)]))
    if has_axis:
        panel.add(Stroke("CENTRE", [complex(box.left - 3), complex(box.right + 3)]))
    annotate(panel, items, in_end_view(way), scale)
    return panel


def _detail_view(outline: Outline, detail: Detail, sheet_scale: float, level: float, size: float) -> Panel:
    window = Box.around([detail.low, detail.high])
    scale = next((scale for scale in SCALES if scale * max(window.width, window.height) <= size), SCALES[-1])
    scale = max(scale, sheet_scale)
    centre = (detail.low + detail.high) / 2 - 1j * level / scale
    inside: CrossSection = region(outline.cut) ^ region([window.corners])
    panel = Panel()
    panel.add(Fill([[(point - centre) * scale for point in loop] for loop in loops_of(inside)]))
    for loop in loops_of(inside):
        for ends in pairwise([*loop, loop[0]]):
            middle = sum(ends) / 2
            broken = (
                min(
                    middle.real - window.left,
                    window.right - middle.real,
                    middle.imag - window.bottom,
                    window.top - middle.imag,
                )
                < 1e-4
            )
            panel.add(Stroke("DETAIL" if broken else "OUTLINE", [(point - centre) * scale for point in ends]))
    annotate(panel, detail.items, lambda point: point - centre, scale)
    panel.add_title(f"B ({scale_text(scale)})")
    return panel
