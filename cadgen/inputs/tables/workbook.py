"""Reads the sheets of an xlsx workbook, with each cell as the user sees it in the spreadsheet."""

import io
import operator
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from functools import partial
from itertools import islice
from typing import Any
from xml.etree.ElementTree import iterparse

from cadgen.core.errors import InputError
from cadgen.inputs import bounds
from cadgen.inputs.tables.grid import HEADER_SEARCH_ROWS, Cell, Grid, GridLine, bounded, filled, tidy

_SHEET_ROWS = 1 << 20
_TOKEN = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|General|E[+-]|(.)', re.I | re.S)
_SECTION = re.compile(r'(?:"[^"]*"|\\.|[^;])+', re.S)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+\.?\d*)\]")
_HOLDS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}


@contextmanager
def _reading(source: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # About styles and extensions, which do not matter here.
            yield
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise.
        raise InputError(f"{source}: cannot be read as an xlsx workbook ({error}). Save it again, or as CSV.") from None


def sheet_grids(data: bytes, source: str) -> list[Grid]:
    from openpyxl import load_workbook

    with _reading(source):
        limit = bounds.UNPACKED_WORKBOOK_BYTES
        if sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist()) > limit:
            raise InputError(f"{source}: unpacks to more than the limit of {limit // 10**6} MB.")
        values, formulas = (load_workbook(io.BytesIO(data), read_only=True, data_only=only) for only in (True, False))
        if not values.worksheets:
            raise ValueError("it has no sheet of cells")
        return [
            Grid(
                list(islice(_lines(sheet, written), HEADER_SEARCH_ROWS)),
                partial(_all_lines, sheet, written, source),
                sheet.title,
                hidden=sheet.sheet_state != "visible",
            )
            for sheet, written in zip(values.worksheets, formulas.worksheets, strict=True)
        ]


def _lines(sheet: Any, written: Any) -> Iterator[GridLine]:
    sheet.reset_dimensions()
    written.reset_dimensions()
    rows = islice(zip(sheet.iter_rows(), written.iter_rows(), strict=False), _SHEET_ROWS)
    yield from filled(list(map(_cell, *pair)) for pair in rows)


def _all_lines(sheet: Any, written: Any, source: str) -> list[GridLine]:
    with _reading(source):
        lines = {line.number: line for line in bounded(_lines(sheet, written), f"{source}, sheet {sheet.title}")}
        hidden, hidden_columns, merged = _hidden_and_merged(sheet)
    for left, top, right, bottom in merged:
        if top in lines and (cell := lines[top].cell(left - 1)).value != "":
            for number in range(top, min(bottom, top + bounds.TABLE_ROWS) + 1):
                cells = lines[number].cells if number in lines else []  # A row with nothing of its own is no row.
                for position in range(left - 1, min(right, bounds.TABLE_COLUMNS)):
                    cells += [Cell()] * (position + 1 - len(cells))
                    if (number, position) != (top, left - 1):
                        cells[position] = cell._replace(merged_from=(top, left - 1))
    for line in lines.values():
        for position in hidden_columns & set(range(len(line.cells))):
            line.cells[position] = line.cells[position]._replace(hidden=True)
    return [line._replace(hidden=number in hidden) for number, line in lines.items()]


def _hidden_and_merged(sheet: Any) -> tuple[set[int], set[int], list[tuple[int, int, int, int]]]:
    """Return a sheet's hidden rows, hidden columns and merged ranges, read from its XML.

    openpyxl gives these only for a workbook that is loaded whole, with all its other sheets.
    """
    from openpyxl.utils import range_boundaries

    merged: list[tuple[int, int, int, int]] = []
    hidden = set()
    number = 0
    hidden_columns: set[int] = set()
    with sheet._get_source() as xml:
        for _, element in iterparse(xml):
            if element.tag.endswith("}row"):
                number = int(element.get("r", number + 1))
                if element.get("hidden") in ("1", "true"):
                    hidden.add(number)
                element.clear()
            elif element.tag.endswith("}col") and element.get("hidden") in ("1", "true"):
                last = min(int(element.get("max", 0)), bounds.TABLE_COLUMNS)
                hidden_columns.update(range(max(0, int(element.get("min", 1)) - 1), last))
            elif element.tag.endswith("}mergeCell") and len(merged) < bounds.MERGED_RANGES:
                merged.append(range_boundaries(element.get("ref")))
            elif element.tag.endswith("}mergeCell"):
                raise ValueError(f"it has more than the limit of {bounds.MERGED_RANGES} merged ranges")
    return hidden, hidden_columns, merged


def _cell(cell: Any, written: Any) -> Cell:
    value = cell.value
    if value is None and written.data_type == "f" and cell.data_type not in ("s", "str"):
        return Cell("=", fault="holds a formula with no saved result. Open the workbook and save it again")
    if hasattr(value, "isoformat") or hasattr(value, "total_seconds"):
        return Cell(str(value), fault="holds a date. Format the cell as a number or as text, and type it again")
    if cell.data_type == "e":
        return Cell(value, fault=f"holds the error {value}. Fix its formula")
    struck = value is not None and bool(cell.font.strike)
    if type(value) in (int, float) and cell.number_format != "General":
        return Cell(value, _shown(value, cell.number_format), struck=struck)
    if isinstance(value, str):  # Excel writes a carriage return as _x000D_.
        value = re.sub(r"_x(00[0-9A-Fa-f]{2})_", lambda code: chr(int(code[1], 16)), value)
    return Cell(tidy(value), struck=struck)


def _shown(value: float, number_format: str) -> str:
    """Return a number, unrounded, with the unit or fraction that its cell format shows, or "" if it shows none."""
    before = ""
    digits = ""
    after = ""
    for match in _TOKEN.finditer(_section(value, number_format)):
        text = next(filter(None, match.groups()[:3]), "")
        if match[0].casefold() == "general" or (match[4] and match[4] in "0123456789#?.,/@" and not after.strip()):
            digits += match[0]
        elif digits:
            after += text + (match[4] or "")
        else:
            before += text + (match[4] or "")
    unit = f"{after.strip(' ()')} {before.strip(' ()+Øø⌀')}".strip()
    thousands = len(digits) - len(digits.rstrip(","))  # Each comma at the end shows the number a thousand times less.
    if "/" in digits and value % 1:
        whole, part = divmod(Fraction(value).limit_denominator(1000), 1)
        return f"{whole or ''} {part} {unit}".strip()
    if thousands and not unit:
        unit = "in thousands"
    return f"{value / 1000**thousands:.15g} {unit}" if unit else ""


def _section(value: float, number_format: str) -> str:
    """Return the section of an Excel number format that applies to this positive number."""
    for section in _SECTION.findall(number_format):
        condition = _CONDITION.search(section)
        if not condition or _HOLDS[condition[1]](value, float(condition[2])):
            return str(section)
    return ""
