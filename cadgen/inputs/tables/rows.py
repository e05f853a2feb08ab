"""Turns the rows under a table's header into entries of design keys."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any, NamedTuple

from cadgen.core.errors import InputError
from cadgen.inputs.entries import Entry
from cadgen.inputs.numbers import doubtful_point, shows_decimal
from cadgen.inputs.tables.columns import Column, Headers, by_its_unit
from cadgen.inputs.tables.grid import ERROR_VALUE, Cell, GridLine
from cadgen.inputs.units import bare_diameter, known_unit, quantity, split_unit
from cadgen.standards.frames import AMBIGUOUS_FRAME, find_frame, frames, looks_like_frame

_TOTAL = re.compile(r"(grand |sub-?)?totals?:?|sum|summe|gesamt|итого|всего|разом|усього", re.I)
_NOTHING = re.compile(r"[-–—]+|n/a", re.I)
_NAMEPLATE_ROUNDING = 0.08  # A motor of 4 kW is sold as 5 hp.


class Row(NamedTuple):
    label: str  # `row 3`, with its sheet where several are read.
    entries: list[Entry]
    problem: str = ""  # Why the row cannot be read. The others still can.


class Block(NamedTuple):
    """A header's columns, with the lines under it as far as the next header or row of units."""

    columns: list[Column]
    header: GridLine
    body: list[GridLine]


def header_columns(line: GridLine, headers: Headers) -> list[Column]:
    return headers.columns(["" if _beside_its_merge(cell, at) else cell.text for at, cell in enumerate(line.cells)])


def _beside_its_merge(cell: Cell, position: int) -> bool:
    return cell.merged_from is not None and cell.merged_from[1] != position


def keys_in(line: GridLine, headers: Headers) -> set[str]:
    """Return the design keys that a line would give as a header. A line with many numbers gives none."""
    if sum(bool(re.fullmatch(r"[\d.,]+", cell.text)) for cell in line.cells) > len(line.cells) / 4:
        return set()
    columns = header_columns(line, headers)
    hinted = {by_its_unit(column) or "" for column in columns} - {""}
    return {column.key for column in columns} - {""} or (hinted if len(hinted) > 1 else set())


def blocks(lines: Sequence[GridLine], first: int, headers: Headers, where: str) -> Iterator[Block]:
    """Split the lines into blocks, starting a new one at each further header or row of units."""
    written = header_columns(lines[first], headers)
    block = Block(written, lines[first], [])
    if first and _is_units(lines[first - 1], written, headers, beside_header=False):
        block = block._replace(columns=_with_units(written, lines[first - 1], headers, where))
    for before, line in pairwise(lines[first:]):
        if [cell.value for cell in line.cells] == [cell.value for cell in block.header.cells]:
            continue  # Repeated at the top of each page.
        if _is_units(line, written, headers, beside_header=before is block.header):
            yield block
            block = Block(_with_units(written, line, headers, where), block.header, [])
        elif not _has_digits(line, written, headers) and len(keys_in(line, headers)) > 1:
            yield block
            written = header_columns(line, headers)
            block = Block(written, line, [])
        else:
            block.body.append(line)
    yield block


def _measured(line: GridLine, columns: Sequence[Column], headers: Headers) -> dict[int, str]:
    """Return a line's texts, by position, from the columns whose keys have a unit. Merged cells are left out."""
    return {
        at: text
        for at, column in enumerate(columns)
        if column.key and not column.frame and headers.readers[column.key].unit and line.cell(at).merged_from is None
        if (text := line.cell(at).text.strip("[]() -–"))
    }


def _has_digits(line: GridLine, columns: Sequence[Column], headers: Headers) -> bool:
    texts = _measured(line, columns, headers).values()
    return any(re.match(r"\W*\d", text) and not known_unit(text) for text in texts)


def _is_units(line: GridLine, columns: Sequence[Column], headers: Headers, *, beside_header: bool) -> bool:
    texts = _measured(line, columns, headers).values()
    if not texts or _has_digits(line, columns, headers) or line.cell(0).fault:
        return False
    named = any(
        column.key in ("name", "coupling", "size") and line.cell(at).text.strip("-–— ")
        for at, column in enumerate(columns)
    )
    # An unknown unit under the header must not leave the rows to be read in the default one.
    unnamed_text = beside_header and not named and not any(text.startswith("#") for text in texts)
    return any(map(known_unit, texts)) or unnamed_text


def _with_units(columns: Sequence[Column], line: GridLine, headers: Headers, where: str) -> list[Column]:
    changed = list(columns)
    for at, unit in _measured(line, columns, headers).items():
        column = columns[at]
        if column.unit and known_unit(column.unit) != known_unit(unit):
            raise InputError(f"{where}, row {line.number}: '{unit}' disagrees with the header '{column.header}'.")
        changed[at] = column._replace(unit=unit)
    return changed


def why_left_out(line: GridLine, columns: Sequence[Column]) -> str | None:
    """Return why a line is not built: None if it is a design, and "" for a remark, which needs no note."""
    own = [cell for cell in line.cells if cell.value != "" and cell.merged_from is None]
    first = line.cell(0).text
    if first.startswith("#") and (not re.fullmatch(ERROR_VALUE, first) or (len(own) == 1 and not first.strip("#"))):
        return "it starts with #" if len(own) > 1 else ""
    if not any(cell.text.strip("-–— ") for cell in line.cells):
        return ""
    if line.hidden:
        return "it is hidden in the workbook"
    if own and all(cell.struck for cell in own):
        return "it is struck out"
    if len(own) == 1 and sum(cell.value == own[0].value for cell in line.cells) > 2:
        return "it is a heading"
    keys = {column.key for at, column in enumerate(columns) if line.cell(at).value != ""}
    if own and _TOTAL.fullmatch(own[0].text) and "coupling" not in keys:
        return "it is a total"
    return None


def points_are_doubtful(lines: Sequence[GridLine], delimiter: str) -> bool:
    """Tell whether a point in this table's texts, as in 1.450, may group thousands.

    In a workbook it always may, since a true number would not be stored as text.
    """
    commas, points = (any(shows_decimal(sign, cell.value) for line in lines for cell in line.cells) for sign in ",.")
    return not delimiter or commas or (delimiter == ";" and not points)


def split_number(line: GridLine, block: Block, headers: Headers) -> str:
    """Return an error if two cells of a comma-separated row look like one number cut at its comma, and else ""."""
    doubtful = []
    for at, (column, (cell, after)) in enumerate(zip(block.columns, pairwise(line.cells), strict=False)):
        joined = f"{cell.text},{after.text}"
        if column.key in ("", "name") or not re.fullmatch(r"\d+,\d\d?( ?[^\W\d].*)?|\d,\d{3}", joined):
            continue
        unit = split_unit(joined)[1]
        in_remarks = at + 1 < len(block.columns) and not block.columns[at + 1].key
        others = [other.cell(at + 1).text for other in block.body if other is not line]
        # With its empty cells left off, a row can spill into the remarks and still have the header's length.
        ragged = any(len(other.cells) < len(block.columns) for other in block.body)
        strayed = in_remarks and ragged and not any(text[:1].isdigit() for text in others)
        if (len(line.cells) > len(block.columns) or strayed) and (not unit or known_unit(unit)):
            doubtful.append(f"'{joined}'")
    if not doubtful:
        return ""
    return (
        f"the row has a cell too many, and {' or '.join(doubtful)} may be one number. A decimal comma needs quotes, or "
        "semicolons between cells. If they are two numbers, give every row as many commas as the header."
    )


def entries_of(
    line: GridLine, columns: Sequence[Column], headers: Headers, doubtful_points: bool, where: str
) -> tuple[list[Entry], list[str]]:
    """Return the entries that a line gives, and a message for each cell that cannot be read."""
    entries = []
    problems = []
    for position, cell in enumerate(line.cells):
        column = columns[position] if position < len(columns) else Column("")
        label = column.key.rpartition(".")[2]
        if cell.value == "" or _NOTHING.fullmatch(cell.text) or (column.header and not column.key):
            continue
        if cell.merged_from and _beside_its_merge(cell, position):
            twin = columns[cell.merged_from[1]].key if cell.merged_from[1] < len(columns) else ""
            if not column.key:
                continue
            if twin.replace("driving", "driven") != column.key.replace("driving", "driven"):
                problems.append(f"{label}: the cell is merged with that of another column. Give each its own value.")
                continue
        if not column.key:
            problems.append(
                f"'{cell.value}' is in column {position + 1}, which has no header. A decimal comma needs quotes, or "
                "semicolons between cells."
            )
        elif cell.fault or re.fullmatch(ERROR_VALUE, cell.text):
            problems.append(f"{label}: the cell {cell.fault or f'holds the error {cell.value}. Fix its formula'}.")
        elif (
            doubtful_points
            and label not in ("name", "size")
            and (doubt := doubtful_point(cell.value))
            and not _in_inches(cell, column)
        ):
            problems.append(f"{label}: {doubt}")
        elif column.frame:
            named = re.match(r"\s*(iec|nema)", cell.text, re.I)
            frame = cell.text if named else f"{column.frame} {cell.text}"
            of_ac_motors = column.frame == "nema" and frame.casefold() == AMBIGUOUS_FRAME.casefold()
            entries.append(Entry(column.key, f"{frame} AC" if of_ac_motors else frame, where))
        else:
            value = cell.shown if cell.shown and headers.readers[column.key].unit else cell.value
            entries.append(Entry(column.key, _with_unit(value, column.unit), where))
    return entries, problems


def one_shaft(entries: list[Entry]) -> tuple[list[Entry], str]:
    """Keep one of a row's motor frame and its shaft diameter. Return the entries, and a note if the two disagree.

    The frame is kept where they agree, since it also gives the shaft's length and key. Otherwise the diameter is.
    """
    both = sorted((e for e in entries if e.key == "shafts.driving"), key=lambda e: not looks_like_frame(str(e.value)))
    if len(both) != 2:
        return entries, ""
    frame, shaft = both
    note = "its frame is unknown, or is a motor frame with another shaft, so only the row's shaft diameter is used."
    with suppress(ValueError):
        options = frames()[find_frame(frame.value)]
        diameter = quantity(shaft.value, "mm")
        if any(abs(option.diameter - diameter) < 0.03 for option in options):
            # A frame with two shafts would choose by the speed, but the diameter knows.
            return [entry for entry in entries if entry is not (shaft if len(options) == 1 else frame)], ""
    return [entry for entry in entries if entry is not frame], note


def one_power(entries: list[Entry]) -> tuple[list[Entry], list[str]]:
    """Keep one power, in kW if possible, where a row gives several. Return the entries, and an error if they differ."""
    powers = [entry for entry in entries if entry.key == "duty.power"]
    if len(powers) < 2:
        return entries, []
    try:
        kilowatts = [quantity(entry.value, "kW") for entry in powers]
    except ValueError as error:
        return entries, [f"power: {error}"]
    if min(kilowatts) < (1 - _NAMEPLATE_ROUNDING) * max(kilowatts):
        return entries, [f"power: {' and '.join(str(entry.value) for entry in powers)} disagree. Keep the right one."]
    kept = next((each for each in powers if known_unit(split_unit(str(each.value))[1]) == known_unit("kW")), powers[0])
    return [entry for entry in entries if entry.key != "duty.power" or entry is kept], []


def _in_inches(cell: Cell, column: Column) -> bool:
    """Tell whether a cell is in inches. Its point is then a decimal point: no shaft is 1375 in."""
    return known_unit(split_unit(cell.text)[1] or column.unit) == known_unit("in")


def _with_unit(value: Any, unit: str) -> Any:
    """Return a cell's value with its column's unit added, unless the cell has a unit of its own."""
    try:
        text = bare_diameter(str(value))
        return f"{text} {unit}" if unit and not split_unit(text)[1] else value
    except ValueError:
        return value
