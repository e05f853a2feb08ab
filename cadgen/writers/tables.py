"""CSV files that open in a spreadsheet: the bill of materials, a sweep, a batch's summary."""

from __future__ import annotations

import csv
import math
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cadgen.core.names import spreadsheet_text

if TYPE_CHECKING:
    from cadgen.solids.model import Model


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([header, *([_cell(value) for value in row] for row in rows)])


def _cell(value: Any) -> Any:
    if isinstance(value, float):
        return f"{value:.10g}" if math.isfinite(value) else ""
    if isinstance(value, bool):
        return "true" if value else "false"
    return spreadsheet_text(value) if isinstance(value, str) else value


def bill(model: Model) -> list[dict[str, Any]]:
    """`mass` is of one piece and `total_mass` of all, in kg."""
    return [
        {
            "item": item,
            "part": part.name,
            "quantity": part.quantity,
            "material": part.material,
            "mass": part.mass,
            "total_mass": part.mass * part.quantity,
            "source": "bought" if part.designation else "made",
            "designation": part.designation,
        }
        for item, part in enumerate(model.parts.values(), 1)
    ]


def write_bom(model: Model, folder: Path) -> None:
    rows = bill(model)
    # In ASCII the bill reads the same in every spreadsheet's code page.
    cells = ([cell.replace("×", "x") if isinstance(cell, str) else cell for cell in row.values()] for row in rows)
    write_csv(folder / "bom.csv", list(rows[0]), cells)
