"""Draws a sheet's title block, and the table or parts list that stands on top of it."""

from collections.abc import Mapping, Sequence

from cadgen.drawings.canvas import TEXT_HEIGHT, Arc, Label, Stroke, text_width, wrapped
from cadgen.drawings.panel import Panel
from cadgen.inputs.spec import Spec

BLOCK_WIDTH = 180.0
BLOCK_HEIGHT = 34.0
GENERAL_FINISH = 3.2
_COLUMNS = {3: (50, 65, 65), 4: (11, 38, 11, 120), 11: (20, *[16] * 10)}  # Their widths, by the number of columns.
_ROWS = (
    (20, 14, (("Part", 52), ("Design", 78), ("Drawing number", 50))),
    (10, 10, (("Material", 52), ("Mass", 25), ("Quantity", 18), ("Item", 15), ("Scale", 20),
              ("Revision", 25), ("Sheet", 25))),
    (0, 10, (("General tolerance", 30), ("General finish", 22), ("Units", 13), ("Owner", 65), ("Projection", 50))),
)  # fmt: skip
_LISTED = 2.2
_ROW = 4.8
_LINE = 3.4


def common_fields(spec: Spec, item: int, sheet: int, sheets: int) -> dict[str, str]:
    """Return the fields of the title block that every sheet fills in the same way. The assembly is item 0."""
    return {
        "Design": spec.name,
        "Drawing number": f"{spec.drawing.number or spec.name[:36].strip()}-{item:02}",
        "Revision": spec.drawing.revision,
        "Owner": spec.drawing.owner or "",
        "Item": str(item or ""),
        "Sheet": f"{sheet} of {sheets}",
        "General tolerance": "ISO 2768-m",
        "General finish": f"Ra {GENERAL_FINISH:g}",
        "Units": "mm",
        "Projection": f"{spec.drawing.projection.capitalize()} angle",
    }


def title_block(panel: Panel, corner: complex, fields: Mapping[str, str]) -> None:
    for y, height, cells in _ROWS:
        left = corner + 1j * y
        for heading, width in cells:
            _border(panel, left, width, height)
            panel.add(Label(heading, left + complex(1.5, height - 1.8), 1.6, centred=False))
            _fitted(
                panel,
                left + complex(1.5, (height - 3) / 2),
                width - 3,
                fields[heading],
                3.5 if y == 20 else TEXT_HEIGHT,
            )
            left += width
    # A cone, and the view on its narrow end: beyond its wide end in first angle, and beside the narrow one in third.
    third = fields["Projection"].startswith("Third")
    cone = corner + complex(BLOCK_WIDTH - (10.5 if third else 19), 5)
    rings = cone + (-5.5 if third else 12.5)
    panel.add(Stroke("TITLE", [cone + point for point in (-1.5j, 7 - 3j, 7 + 3j, 1.5j)], True))
    panel.add(Arc("TITLE", rings, 3), Arc("TITLE", rings, 1.5))


def _border(panel: Panel, corner: complex, width: float, height: float) -> None:
    panel.add(Stroke("TITLE", [corner, corner + width, corner + complex(width, height), corner + 1j * height], True))


def _fitted(panel: Panel, at: complex, width: float, text: str, size: float) -> None:
    """Write a text within this width: in smaller letters if it is long, and in several lines if it is very long."""
    size = min(size, size * width / max(text_width(text, size), 1e-6))
    if size >= 1.8:
        _block(panel, at, [text], size)
        return
    size = next(size for size in (1.6, 1.3, 1, 0.7) if len(wrapped(text, width, size)) * size <= 5 or size < 1)
    _block(panel, at, wrapped(text, width, size), size)


def _block(panel: Panel, at: complex, lines: Sequence[str], size: float) -> None:
    for index, line in enumerate(lines):
        if line:
            panel.add(Label(line, at + 1.55j * size * ((len(lines) - 1) / 2 - index), size, centred=False))


def _cells(row: Sequence[str]) -> tuple[list[tuple[str, ...]], float]:
    """Return the lines of text in each cell of a table's row, and the row's height in mm."""
    cells = [wrapped(text, width - 2, _LISTED) for text, width in zip(row, _COLUMNS[len(row)], strict=True)]
    return cells, _ROW + _LINE * (max(map(len, cells)) - 1)


def table_height(table: Sequence[Sequence[str]]) -> float:
    return sum(_cells(row)[1] for row in table)


def add_table(panel: Panel, corner: complex, table: Sequence[Sequence[str]]) -> None:
    """Draw a table upward from `corner`, so that its first row lies on the title block."""
    for row in table:
        cells, height = _cells(row)
        left = corner
        for lines, width in zip(cells, _COLUMNS[len(row)], strict=True):
            _border(panel, left, width, height)
            _block(panel, left + complex(1.2, height / 2), lines, _LISTED)
            left += width
        corner += 1j * height
