"""Finds the designs in a CSV or xlsx file, and notes the sheets, rows and columns that are left out."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from cadgen.core.errors import InputError
from cadgen.core.names import suggestion
from cadgen.inputs import bounds
from cadgen.inputs.tables import rows
from cadgen.inputs.tables.columns import Column, Headers, by_its_unit, is_doubtful_inertia
from cadgen.inputs.tables.delimited import text_grids
from cadgen.inputs.tables.grid import Grid, GridLine, TableTooLarge
from cadgen.inputs.tables.rows import Block, Row
from cadgen.inputs.tables.workbook import sheet_grids
from cadgen.inputs.text import decode, read_bytes
from cadgen.inputs.units import known_unit

_ZIP = b"PK\x03\x04"  # How an xlsx file starts.
_LOAD = {"duty.power", "duty.torque"}


class TableFault(NamedTuple):
    """A fault of the whole table, and the flags that get past it."""

    problem: str
    flags: tuple[str, ...]


@dataclass
class Table:
    rows: list[Row] = field(default_factory=list)
    keys: set[str] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)
    faults: list[TableFault] = field(default_factory=list)


class _HeaderMatch(NamedTuple):
    grid: Grid
    keys: set[str]
    header: int  # The header's index among the grid's lines.


def grids_in(data: bytes, name: str) -> list[Grid]:
    """Return a workbook's sheets, or CSV text split at each delimiter that it might use. `name` is for messages."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{name}: this is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.")
    return sheet_grids(data, name) if data.startswith(_ZIP) else list(text_grids(decode(data, name), name))


def read_table(path: Path, headers: Headers, sheets: Collection[str] = ()) -> Table:
    data = read_bytes(path, bounds.TABLE_FILE_BYTES)
    table = Table()
    is_workbook = data.startswith(_ZIP)
    grids = grids_in(data, str(path))
    titles = [grid.sheet for grid in grids if grid.sheet]
    for sheet in sheets:
        if sheet not in titles:
            raise InputError(f"{path}: there is no sheet '{sheet}'. {suggestion(sheet, titles) if titles else ''}")
    found = [_header(grid, headers) for grid in grids if not sheets or grid.sheet in sheets]
    # The header that has the most keys settles the delimiter, or the first sheet to read.
    best = max(found, key=lambda each: (len(each.keys) if sheets or not each.grid.hidden else 0, _lists_designs(each)))
    if not best.keys:
        raise InputError(
            f"{path}: no header row found. Name the columns by their keys, such as name and duty.torque, or say what "
            'one holds with --column "HEADER=KEY".'
        )
    best = next((each for each in found if _lists_designs(each) and not each.grid.hidden), best) if titles else best
    for each in found if is_workbook else [best]:
        if each is best:
            _read_grid(each, headers, path, table, named=bool(table.rows))
        elif each.keys:
            _read_further_sheet(each, each.keys == best.keys or bool(sheets), headers, path, table)
    headers.require_assignments_met(str(path))
    if not table.rows:
        raise InputError(" ".join([f"{path}: there is no row under the header.", *table.notes]))
    return table


def _header(grid: Grid, headers: Headers) -> _HeaderMatch:
    found = (_HeaderMatch(grid, rows.keys_in(line, headers), index) for index, line in enumerate(grid.first_lines))
    return max(found, key=lambda each: len(each.keys), default=_HeaderMatch(grid, set(), 0))


def _lists_designs(found: _HeaderMatch) -> bool:
    return bool(found.keys & _LOAD and found.keys & {"name", "coupling"})


def _read_further_sheet(found: _HeaderMatch, wanted: bool, headers: Headers, path: Path, table: Table) -> None:
    reason = "it is hidden" if found.grid.hidden else "it does not look like a list of designs"
    if (wanted or _lists_designs(found)) and not found.grid.hidden:
        try:
            return _read_grid(found, headers, path, table, named=bool(table.rows))
        except TableTooLarge:
            if wanted:
                raise
            reason = f"it is past the limit of {bounds.TABLE_ROWS} rows or {bounds.TABLE_COLUMNS} columns"
    table.notes.append(f"Sheet {found.grid.sheet} is not read: {reason}. To read one sheet, name it with --sheet.")


def _read_grid(found: _HeaderMatch, headers: Headers, path: Path, table: Table, *, named: bool) -> None:
    grid = found.grid
    lines = found.grid.all_lines()
    sheet = f"sheet {grid.sheet}, " if named else ""
    doubtful_points = rows.points_are_doubtful(lines, grid.delimiter)
    left_out: dict[str, list[str]] = defaultdict(list)
    for block in rows.blocks(lines, found.header, headers, f"{path}, {sheet}".rstrip(", ")):
        if block.body:
            _check_columns(block, headers, f"{path}, {sheet}row {block.header.number}", table)
            table.faults += units_in_title(lines[: found.header], block.columns, headers, f"{path}, {sheet}")
        for line in block.body:
            if (reason := rows.why_left_out(line, block.columns)) is not None:
                left_out[reason].append(str(line.number))
                continue
            where = f"{path}, {sheet}row {line.number}"
            entries, problems = rows.entries_of(line, block.columns, headers, doubtful_points, where)
            entries, disagreements = rows.one_power(entries)
            entries, note = rows.one_shaft(entries)
            problems += disagreements
            if note:
                table.notes.append(f"{sheet}row {line.number}: {note}")
            if grid.delimiter == "," and not problems and (split := rows.split_number(line, block, headers)):
                problems = [split]
            table.rows.append(Row(f"{sheet}row {line.number}", entries, f"{where}: {problems[0]}" if problems else ""))
    table.notes += [
        f"{sheet}row{'s' if len(numbers) > 1 else ''} {', '.join(numbers)}: not built, since {reason}."
        for reason, numbers in left_out.items()
        if reason
    ]


def _check_columns(block: Block, headers: Headers, where: str, table: Table) -> None:
    seen: dict[str, int] = {}
    for position, column in enumerate(block.columns, 1):
        if column.frame and sum(bool(other.frame) for other in block.columns) == 1:
            table.keys.add(column.key)  # It may stand beside a column of diameters.
        elif (
            column.key == "duty.power"
            and column.key in seen
            and _in_other_unit(column, block.columns[seen[column.key] - 1])
        ):
            continue  # Each row's two figures are compared.
        elif column.key in seen:
            problem = f"{where}: {column.key} is given twice, in columns {seen[column.key]} and {position}. Keep one."
            if block.columns[seen[column.key] - 1].header == column.header:
                raise InputError(problem)
            table.faults.append(TableFault(problem, ("--column", f"{column.header}=")))
        elif column.key:
            seen[column.key] = position
            texts = (line.cell(position - 1).shown or line.cell(position - 1).text for line in block.body)
            inches = next((text for text in texts if re.fullmatch(r"(\d+[ -])?\d+/(2|4|8|16|32|64)", text)), None)
            if inches and not column.unit and headers.readers[column.key].unit == "mm":
                problem = f"{where}: the column {column.header} has no unit, and {inches} looks like inches."
                table.faults.append(TableFault(problem, ("--column", f"{column.header}={column.key} in")))
    table.keys |= set(seen)
    for position, column in enumerate(block.columns):
        if column.key and block.header.cell(position).hidden:
            table.notes.append(f"The column {column.header} is hidden in the workbook, and is read all the same.")
        if is_doubtful_inertia(column, block.columns):
            problem = (
                f"{where}: in a list of motors, the column {column.header} is likely the rotor's inertia. If it is "
                "the driven machine's, name the column duty.inertia."
            )
            table.faults.append(TableFault(problem, ("--column", f"{column.header}=duty.driver_inertia")))
    unknown = [column for column in block.columns if column.unknown]
    if unknown and headers.ignore_unknown:
        table.notes.append(f"Ignored columns: {', '.join(column.header for column in unknown)}.")
    elif unknown:
        table.faults.append(_unknown_columns(unknown, seen, headers, where))


def _in_other_unit(one: Column, other: Column) -> bool:
    return bool(one.unit and other.unit) and known_unit(one.unit) != known_unit(other.unit)


def units_in_title(
    title: Sequence[GridLine], columns: Sequence[Column], headers: Headers, where: str
) -> Iterator[TableFault]:
    """Yield a problem for each column with no unit, if a title above the header names a unit that it might have."""
    for line in title:
        text = " ".join(cell.text for cell in line.cells)
        # One letter, or the word "in", is seldom a unit in a sentence.
        words = [word for word in re.split(r"[\s,;:()\[\]]+", text) if len(word) > 1 and word.casefold() != "in"]
        for column in (column for column in columns if column.key and not (column.unit or column.frame)):
            usual = headers.readers[column.key].unit
            named = (word for word in words if (unit := known_unit(word)) and unit.base == usual and unit.factor != 1)
            if word := next(named, "").rstrip("."):
                problem = (
                    f"{where}row {line.number}: the title speaks of {word}, but the column {column.header} has no unit."
                )
                yield TableFault(problem, ("--column", f"{column.header}={column.key} {word}"))


def _unknown_columns(unknown: Sequence[Column], taken: Collection[str], headers: Headers, where: str) -> TableFault:
    lines = [f"{where}: unknown column{'s' if len(unknown) > 1 else ''}:"]
    flags = []
    ignored = False
    for column in unknown:
        if (key := headers.misspelt(column)) and key not in taken:
            lines.append(f"  {column.header}: Did you mean {key}?")
            flags += ["--column", f"{column.header}={key}"]
        else:
            hint = by_its_unit(column)
            lines.append(
                f"  {column.header}" + (f": by its unit it may be {hint}." if hint and hint not in taken else "")
            )
            ignored = True
    lines.append('Say what a column holds with --column "HEADER=KEY UNIT". --ignore-unknown leaves the others out.')
    if ignored:
        flags.append("--ignore-unknown")
    return TableFault("\n".join(lines), tuple(flags))
