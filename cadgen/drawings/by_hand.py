"""Adds sheets and notes to the drawings, for the parts that the user has changed or added."""

from cadgen.core.drawing import DrawingSet, Linear, PartSheet
from cadgen.solids.model import GatedModel
from cadgen.solids.part import BuiltPart


def with_changed_parts(drawings: DrawingSet, model: GatedModel) -> DrawingSet:
    """Return the drawings with a note on the sheet of each part made by hand. A part with no sheet gets a plain one."""
    sheets = {sheet.part: sheet for sheet in drawings.sheets}
    for name, change in model.changes.items():
        sheet = sheets.get(name) or _overall(model.parts[name])
        notes = [
            f"This part {change.words}",
            f"The features made by hand are not dimensioned here. Take them from {name}.step.",
        ]
        sheets[name] = sheet._replace(notes=[*notes, *sheet.notes])
    outlines = [name for name in drawings.cut_from_sheet if name not in model.changes]
    return drawings._replace(sheets=list(sheets.values()), cut_from_sheet=outlines)


def _overall(part: BuiltPart) -> PartSheet:
    """Return a sheet with the part's overall size, and a section through its middle."""
    box = part.solid.BoundingBox()
    x, y = box.xlen / 2, box.ylen / 2
    section = [
        Linear(complex(box.zmin, -x), complex(box.zmax, -x), "bottom"),
        Linear(complex(box.zmax, x), complex(box.zmax, -x), "right"),
    ]
    end = [Linear(complex(-x, y), complex(-x, -y), "bottom")]
    return PartSheet(part.name, section, end, has_axis=False, centre=complex(box.center.x, box.center.y))
