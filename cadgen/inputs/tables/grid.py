"""The cells of a sheet, before any has a meaning."""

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
    hidden: bool = False  # Its column is.

    @property
    def text(self) -> str:
        return str(self.value)


class Line(NamedTuple):
    number: int  # As a spreadsheet shows it.
    cells: list[Cell]
    hidden: bool = False

    def cell(self, position: int) -> Cell:
        return self.cells[position] if position < len(self.cells) else Cell()


class TooLarge(InputError):
    """A sheet is past the limits on rows or columns."""


@dataclass(frozen=True)
class Grid:
    """A sheet of a workbook, or a text split at one delimiter. Only a grid with a header is read to its end."""

    first_lines: list[Line]
    all_lines: Callable[[], list[Line]]
    sheet: str = ""
    delimiter: str = ""
    hidden: bool = False


def tidy(value: Any) -> Any:
    return plain_spaces(value).strip() if type(value) is str else "" if value is None else value


def filled(rows: Iterable[list[Cell]]) -> Iterable[Line]:
    return (Line(number, cells) for number, cells in enumerate(rows, 1) if any(cell.value != "" for cell in cells))


def bounded(lines: Iterable[Line], where: str) -> list[Line]:
    kept: list[Line] = []
    for line in lines:
        kept.append(line)
        if len(kept) > bounds.TABLE_ROWS + 1 or any(cell.value != "" for cell in line.cells[bounds.TABLE_COLUMNS :]):
            raise TooLarge(
                f"{where}: more than the limit of {bounds.TABLE_ROWS} rows or {bounds.TABLE_COLUMNS} columns. Split "
                "the table."
            )
    return kept


# What a spreadsheet shows for a formula that failed, in its usual languages, and for a column that is too narrow.
ERROR_VALUE = (
    r"#(?:[^\W\d]{2,}(?:/0|_\w+)?[!?]|N/[ADV]|NV|Н/Д|NOMBRE\?|¡\w+(?:/0)?!|¿\w+\?|GETTING_DATA)|#{3,}|Err:\d{3}"
)
