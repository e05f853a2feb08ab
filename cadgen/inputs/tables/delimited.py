"""Splits CSV text into cells, once for each delimiter that the text might use."""

import csv
import io
from collections.abc import Iterator
from functools import partial
from itertools import islice, pairwise

from cadgen.core.errors import InputError
from cadgen.inputs.tables.grid import HEADER_SEARCH_ROWS, Cell, Grid, GridLine, bounded, filled, tidy

_PAST_THE_END = "\0"
_DITTO = "〃"


def text_grids(text: str, source: str) -> Iterator[Grid]:
    for delimiter in ",;\t|":
        if delimiter == "," or delimiter in text:
            marked = _with_ditto_marks(text, delimiter)
            first = list(islice(_lines(marked, delimiter, source), HEADER_SEARCH_ROWS))
            yield Grid(first, partial(_all_lines, marked, delimiter, source), delimiter=delimiter)


def _with_ditto_marks(text: str, delimiter: str) -> str:
    """Replace each cell that is only a quote with a ditto mark, unless some quoted cell spans lines."""
    lines = []
    for line in text.split("\n"):
        cells = line.split(delimiter)
        if all('"' not in cell or cell.strip() == '"' for cell in cells):
            line = line.replace('"', _DITTO)
        elif line.count('"') % 2:
            return text
        lines.append(line)
    return "\n".join(lines)


def _lines(text: str, delimiter: str, source: str) -> Iterator[GridLine]:
    rows = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        yield from filled([Cell(tidy(cell)) for cell in row] for row in rows)
    except csv.Error as error:
        raise InputError(f"{source}: not a CSV table ({error}). Look for a quote that is not closed.") from None


def _all_lines(text: str, delimiter: str, source: str) -> list[GridLine]:
    """Return all lines of the text, with ditto marks filled in. Refuse a quote that is never closed.

    A marker is put after the text, and an open quote shows by swallowing that marker.
    """
    lines = bounded(_lines(f"{text}\n{_PAST_THE_END}", delimiter, source), source)
    if [cell.value for cell in lines[-1].cells] == [_PAST_THE_END]:
        lines.pop()
    width = max(len(line.cells) for line in lines)
    for line in lines:
        for cell in line.cells:
            # A second stray quote, such as an inch mark, closes the first, with whole rows between them.
            swallowed = any(part.count(delimiter) >= max(2, width - 2) for part in cell.text.split("\n")[1:])
            ditto = "\n" in cell.text and cell.text.startswith(delimiter)
            if swallowed or ditto or _PAST_THE_END in cell.text:
                raise InputError(
                    f"{source}, row {line.number}: a quote is opened and not closed, so the rows after it would be "
                    "read as one cell. Close the quote, or remove it."
                )
    for above, line in pairwise(lines):
        line.cells[:] = [above.cell(at) if cell.value == _DITTO else cell for at, cell in enumerate(line.cells)]
    return lines
