"""A CSV or xlsx table with a design in each row."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Collection, Iterator
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from cadgen.core.errors import InputError, KeyProblem
from cadgen.inputs import bounds
from cadgen.inputs.entries import Entry, normal_key
from cadgen.inputs.resolve import full_key
from cadgen.inputs.text import decode, plain_spaces, read_bytes
from cadgen.inputs.units import doubtful_point, shows_decimal, split_unit

Cells = list[tuple[int, list[Any]]]  # With the row's number as a spreadsheet shows it.
_HEADER = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\)|,(.*))?", re.S)
_HEADER_SEARCH_ROWS = 30


class Row(NamedTuple):
    number: int
    entries: list[Entry]
    problem: str = ""  # Why the row cannot be read. The others still can.


class _Column(NamedTuple):
    key: str
    unit: str


class _Unreadable(str):
    """A cell's fault, in place of its value."""


def read_table(path: Path, known: Collection[str]) -> list[Row]:
    """`known` holds the dotted keys of every coupling."""
    data = read_bytes(path, bounds.TABLE_FILE_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path}: this is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.")
    readings = list(_sheets(data, path) if data.startswith(b"PK\x03\x04") else _dialects(decode(data, str(path)), path))
    # The header is the first row with the most keys in it, which also settles the delimiter or the sheet.
    scored = [
        (sum(_is_key(cell, known) for cell in row), -order, -index)
        for order, (cells, _) in enumerate(readings)
        for index, (_, row) in enumerate(cells[:_HEADER_SEARCH_ROWS])
    ]
    score, order, index = max(scored, default=(0, 0, 0))
    if not score:
        raise InputError(f"{path}: no header row found. Name the columns by their keys, such as name and duty.torque.")
    cells, doubtful_points = readings[-order]  # Whether the point in a text such as 1.450 may group thousands.
    number, header = cells[-index]
    columns = _columns(header, known, f"{path}, row {number}")
    body = [(number, row) for number, row in cells[1 - index :] if row != header and not str(row[0]).startswith("#")]
    if not body:
        raise InputError(f"{path}: there is no row under the header.")
    return [_row(number, row, columns, doubtful_points, path) for number, row in body]


def _filled(rows: Iterator[list[Any]], path: Path) -> Cells:
    cells: Cells = []
    for number, row in enumerate(rows, 1):
        tidy = [plain_spaces(cell).strip() if type(cell) is str else "" if cell is None else cell for cell in row]
        while tidy and tidy[-1] == "":
            tidy.pop()
        if tidy:
            cells.append((number, tidy))
        if len(cells) > bounds.TABLE_ROWS + 1 or len(tidy) > bounds.TABLE_COLUMNS:
            raise InputError(
                f"{path}: more than the limit of {bounds.TABLE_ROWS} rows or {bounds.TABLE_COLUMNS} columns. Split "
                "the table."
            )
    return cells


def _dialects(text: str, path: Path) -> Iterator[tuple[Cells, bool]]:
    for delimiter in ",;\t|":
        if delimiter == "," or delimiter in text:
            try:
                cells = _filled(csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True), path)
            except csv.Error as error:
                raise InputError(f"{path}: not a CSV table ({error}). Check its quotes.") from None
            commas, points = (any(shows_decimal(sign, cell) for _, row in cells for cell in row) for sign in ",.")
            yield cells, commas or (delimiter == ";" and not points)


def _sheets(data: bytes, path: Path) -> Iterator[tuple[Cells, bool]]:
    from openpyxl import load_workbook

    try:
        if (
            sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist())
            > bounds.UNPACKED_WORKBOOK_BYTES
        ):
            raise InputError(f"{path}: unpacks to more than the limit of {bounds.UNPACKED_WORKBOOK_BYTES // 10**6} MB.")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # About styles and extensions, which do not matter here.
            values, formulas = (
                load_workbook(io.BytesIO(data), read_only=True, data_only=only) for only in (True, False)
            )
            for sheet, written in zip(values.worksheets, formulas.worksheets, strict=True):
                if sheet.sheet_state == "visible":
                    sheet.reset_dimensions()
                    written.reset_dimensions()
                    rows = zip(sheet.iter_rows(), written.iter_rows(), strict=False)
                    yield _filled((list(map(_cell, *pair)) for pair in islice(rows, 1 << 20)), path), True
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise.
        raise InputError(f"{path}: cannot be read as an xlsx workbook ({error}). Save it again, or as CSV.") from None


def _cell(cell: Any, written: Any) -> Any:
    if cell.value is None and written.data_type == "f" and cell.data_type not in ("s", "str"):
        return _Unreadable("holds a formula with no saved result. Open the workbook and save it again")
    if hasattr(cell.value, "isoformat"):
        return _Unreadable("holds a date. Format the cell as a number or as text, and type it again")
    return cell.value


def _column(cell: Any) -> _Column:
    match = _HEADER.fullmatch(str(cell))
    assert match
    unit = next(filter(None, match.groups()[1:]), "").strip()
    return _Column(normal_key(match[1]), "" if unit == "-" else unit)


def _is_key(cell: Any, known: Collection[str]) -> bool:
    key = _column(cell).key
    return any(key in (other, other.rpartition(".")[2], other.replace(".", "_")) for other in known)


def _columns(header: list[Any], known: Collection[str], where: str) -> list[_Column]:
    columns = [_column(cell) for cell in header]
    seen: dict[str, int] = {}
    for position, column in enumerate(columns, 1):
        if column.key and not column.key.startswith("#"):
            try:
                key = full_key(column.key, known, bare=True)
            except KeyProblem as error:
                raise InputError(f"{where}: column {error} Start a column of remarks with #.") from None
            if key in seen:
                raise InputError(f"{where}: {key} is given twice, in columns {seen[key]} and {position}. Keep one.")
            seen[key] = position
    return columns


def _row(number: int, cells: list[Any], columns: list[_Column], doubtful_points: bool, path: Path) -> Row:
    where = f"{path}, row {number}"
    entries, problems = [], []
    for position, cell in enumerate(cells):
        key, unit = columns[position] if position < len(columns) else ("", "")
        if cell == "" or key.startswith("#"):
            continue
        if not key:
            problems.append(
                f"'{cell}' is in column {position + 1}, which has no header. A decimal comma needs quotes, or "
                "semicolons between cells."
            )
        elif isinstance(cell, _Unreadable):
            problems.append(f"{key}: the cell {cell}.")
        elif doubtful_points and key != "name" and (doubt := doubtful_point(cell)):
            problems.append(f"{key}: {doubt}")
        else:
            entries.append(Entry(key, _with_unit(cell, unit), where, bare=True))
    return Row(number, entries, f"{where}: {problems[0]}" if problems else "")


def _with_unit(cell: Any, unit: str) -> Any:
    """A cell's own unit wins over its column's."""
    try:
        return f"{cell} {unit}" if unit and not split_unit(str(cell))[1] else cell
    except ValueError:
        return cell
