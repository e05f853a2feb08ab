"""Writes CSV files that open in a spreadsheet: the bill of materials, a sweep's table and a batch's summary."""

import csv
import math
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from cadgen.core.names import spreadsheet_text

_IN_ASCII = str.maketrans(
    {"×": "x", "·": "*", "≥": ">=", "≤": "<=", "−": "-", "°": " deg", "²": "2", "³": "3", "Ø": "D"}
)


def ascii_signs(text: str) -> str:
    """Spell signs such as × and ≤ in ASCII, so that a CSV file needs a byte-order mark only for the user's own text."""
    return text.translate(_IN_ASCII)


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    lines = [list(header), *([_cell(value) for value in row] for row in rows)]
    marked = not all(str(cell).isascii() for line in lines for cell in line)
    # Excel needs the mark, but read as plain UTF-8 it spoils the first heading. So that column also comes last.
    with path.open("w", encoding="utf-8-sig" if marked else "utf-8", newline="") as file:
        plain = csv.writer(file)
        quoted = csv.writer(file, quoting=csv.QUOTE_ALL)
        for line in lines:
            has_separator = any(";" in str(cell) or "\t" in str(cell) for cell in line)
            writer = quoted if has_separator else plain
            writer.writerow([*line, line[0]] if marked else line)


def _cell(value: Any) -> Any:
    if isinstance(value, float):
        return f"{value:.10g}" if math.isfinite(value) else ""
    if isinstance(value, bool):
        return "true" if value else "false"
    return spreadsheet_text(value) if isinstance(value, str) else value


def write_bom(rows: Sequence[Mapping[str, Any]], folder: Path) -> None:
    def for_buyer(cell: Any) -> Any:
        if isinstance(cell, float):
            return float(f"{cell:.4g}")
        return ascii_signs(cell) if isinstance(cell, str) else cell

    write_csv(folder / "bom.csv", list(rows[0]), (list(map(for_buyer, row.values())) for row in rows))
