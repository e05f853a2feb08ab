"""The raw cells and lines of a worksheet or a CSV file, before the headers give them a meaning."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from cadgen.core.errors import InputError
from cadgen.inputs import bounds
from cadgen.inputs.text import plain_spaces

HEADER_SEARCH_ROWS = 30


class Cell(NamedTuple):
    value: Any = ""
    shown: str = ""  # The number as its format shows it, where that adds a unit or makes it a fraction.
    fault: str = ""  # Why the value cannot be used.
    merged_from: tuple[int, int] | None = None  # Row number and position of the cell that it is merged into.
    struck: bool = False
    hidden: bool = False  # Whether the cell's column is hidden.

    @property
    def text(self) -> str:
        return str(self.value)


class GridLine(NamedTuple):
    number: int  # The row's number, as a spreadsheet shows it.
    cells: list[Cell]
    hidden: bool = False

    def cell(self, position: int) -> Cell:
        return self.cells[position] if position < len(self.cells) else Cell()


class TableTooLarge(InputError):
    """A table has more rows or columns than the limits allow."""


@dataclass(frozen=True)
class Grid:
    """One sheet of a workbook, or CSV text split at one delimiter. Only a grid with a header is read to its end."""

    first_lines: list[GridLine]
    all_lines: Callable[[], list[GridLine]]
    sheet: str = ""
    delimiter: str = ""
    hidden: bool = False


def tidy(value: Any) -> Any:
    return plain_spaces(value).strip() if type(value) is str else "" if value is None else value


def filled(rows: Iterable[list[Cell]]) -> Iterable[GridLine]:
    return (GridLine(number, cells) for number, cells in enumerate(rows, 1) if any(cell.value != "" for cell in cells))


def bounded(lines: Iterable[GridLine], where: str) -> list[GridLine]:
    kept: list[GridLine] = []
    for line in lines:
        kept.append(line)
        if len(kept) > bounds.TABLE_ROWS + 1 or any(cell.value != "" for cell in line.cells[bounds.TABLE_COLUMNS :]):
            raise TableTooLarge(
                f"{where}: more than the limit of {bounds.TABLE_ROWS} rows or {bounds.TABLE_COLUMNS} columns. Split "
                "the table."
            )
    return kept


# What a spreadsheet shows for a formula that failed, in its usual languages, and for a column that is too narrow.
ERROR_VALUE = (
    r"#(?:[^\W\d]{2,}(?:/0|_\w+)?[!?]|N/[ADV]|NV|Н/Д|NOMBRE\?|¡\w+(?:/0)?!|¿\w+\?|GETTING_DATA)|#{3,}|Err:\d{3}"
)
