"""Reads a maker's table of sizes from CSV or xlsx. It has a row for each size, and is read as a batch's table is."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from cadgen.core.errors import InputError
from cadgen.core.names import meant
from cadgen.inputs import bounds
from cadgen.inputs.entries import normal_key
from cadgen.inputs.fields import Reader
from cadgen.inputs.named_file import FileReader
from cadgen.inputs.tables import rows
from cadgen.inputs.tables.columns import Column, Headers, split_header
from cadgen.inputs.tables.grid import Grid
from cadgen.inputs.tables.table import grids_in, units_in_title
from cadgen.inputs.text import read_bytes
from cadgen.inputs.units import known_unit

NEEDED = ("size", "rated_torque", "max_bore", "outer_diameter", "length")
# Makers' words for each column, with "maximum" written as "max" and "minimum" as "min". Each has only one meaning.
_WORDS = {
    "size": "type model coupling_size name",
    "rated_torque": "nominal_torque torque_rating continuous_torque tkn t_kn",
    "peak_torque": "max_torque tkmax t_kmax tk_max",
    "vibratory_torque": "tkw t_kw alternating_torque",
    "max_speed": "speed_max nmax n_max max_rpm",
    "max_bore": "bore_max dmax d_max",
    "min_bore": "bore_min dmin d_min",
    "outer_diameter": "outside_diameter od overall_diameter",
    "length": "overall_length total_length",
    "gap": "dbse",
    "mass": "weight",
    "inertia": "moment_of_inertia",
    "stiffness": "torsional_stiffness",
    "radial_misalignment": "parallel_misalignment parallel_offset",
    "max_temperature": "temperature_max max_temp",
}
Figures = tuple[tuple[str, Any], ...]  # One size's figures, each with the name of its column.


class SizeTable(NamedTuple):
    """A maker's table as it has been read."""

    name: str
    sizes: tuple[Figures, ...]
    notes: tuple[str, ...]  # On what the file has that is not read.

    def __str__(self) -> str:
        return self.name


@dataclass(frozen=True)
class _SizeHeaders(Headers):
    """Turns the headers of a maker's table into columns. `readers` has one for each known column."""

    def column(self, header: str) -> Column:
        header = header[: bounds.HEADER_LENGTH]
        name, unit = split_header(header)
        words = header.split()
        tried = [(name, unit)]
        if not unit and len(words) > 1 and known_unit(words[-1]):
            tried.append((normal_key(" ".join(words[:-1])), words[-1]))
        if not unit and "_" in name and known_unit(name.rpartition("_")[2]):
            tried.append(name.rpartition("_")[::2])
        for spelling, its_unit in tried:
            spelling = re.sub(r"(max|min)(?:imum|\.)", r"\1", spelling)
            for key in self.readers:
                if spelling in (key, *_WORDS.get(key, "").split()):
                    return Column(header, key, its_unit if self.readers[key].unit else "")
        return Column(header, skipped=header.startswith("#"))

    def columns(self, headers: Sequence[str]) -> list[Column]:
        return [self.column(header) if header else Column("") for header in headers]


class SizeTableReader(FileReader):
    """Reads the key that names a maker's table."""

    def __init__(self, columns: Mapping[str, Reader]) -> None:
        self._headers = _SizeHeaders(columns)

    def read(self, value: Any) -> SizeTable:
        return value if isinstance(value, SizeTable) else self.read_named(value, None)

    def schema(self) -> dict[str, Any]:
        return {"type": "string", "contentMediaType": "text/csv"}

    def allowed(self) -> str:
        return "a CSV or xlsx file"

    def read_file(self, path: Path) -> SizeTable:
        try:
            return self._table(read_bytes(path, bounds.TABLE_FILE_BYTES), path.name)
        except InputError as error:
            raise ValueError(str(error)) from None

    def read_text(self, text: str) -> SizeTable:
        try:
            return self._table(text.encode(errors="replace"), "the table")
        except InputError as error:
            raise ValueError(str(error)) from None

    def _table(self, data: bytes, name: str) -> SizeTable:
        found = [
            (len(rows.keys_in(line, self._headers)), not grid.hidden, grid, index)
            for grid in grids_in(data, name)
            for index, line in enumerate(grid.first_lines)
        ]
        count, _, grid, header = max(found, key=lambda each: each[:2], default=(0, False, None, 0))
        if not (count and grid):
            raise InputError(f"{name}: no header row found. A table needs the columns {', '.join(NEEDED)}.")
        notes: list[str] = []
        sizes = tuple(self._sizes(grid, header, name, notes))
        names = [dict(size)["size"] for size in sizes]
        if not sizes:
            raise InputError(f"{name}: there is no row under the header.")
        if twice := next((each for each in names if names.count(each) > 1), None):
            raise InputError(f"{name}: the size {twice} is listed twice. Give each row its own name.")
        return SizeTable(name, sizes, tuple(dict.fromkeys(notes)))

    def _sizes(self, grid: Grid, header: int, name: str, notes: list[str]) -> Iterator[Figures]:
        headers = self._headers
        lines = grid.all_lines()
        doubtful_points = rows.points_are_doubtful(lines, grid.delimiter)
        for block in (block for block in rows.blocks(lines, header, headers, name) if block.body):
            notes += self._check_columns(block.columns, f"{name}, row {block.header.number}")
            for fault in units_in_title(lines[:header], block.columns, headers, f"{name}, "):
                raise InputError(f"{fault.problem} Put the unit into that column's header.")
            for line in block.body:
                where = f"{name}, row {line.number}"
                filled = [cell for cell in line.cells if cell.value != ""]
                reason = rows.why_left_out(line, block.columns)
                if reason is None and len(filled) == 1 and " " in filled[0].text:
                    reason = "it is a remark"
                if reason is not None:
                    notes += [f"{where} is left out, since {reason}."] if reason else []
                    continue
                entries, problems = rows.entries_of(line, block.columns, headers, doubtful_points, where)
                if grid.delimiter == "," and not problems and (split := rows.split_number(line, block, headers)):
                    problems = [split]
                if problems:
                    raise InputError(f"{where}: {problems[0]}")
                yield self._figures({entry.key: entry.value for entry in entries}, where)

    def _check_columns(self, columns: Sequence[Column], where: str) -> list[str]:
        """Raise an error for a column that is missing or given twice. Return a note on those that are not known."""
        keys = [column.key for column in columns if column.key]
        unknown = [column.header for column in columns if column.unknown]
        for key in (key for key in NEEDED if key not in keys):
            near = meant(key, [split_header(header)[0] for header in unknown])
            hint = f"If '{near}' is that column, rename it." if near else f"A table needs {', '.join(NEEDED)}."
            raise InputError(f"{where}: the column {key} is missing. {hint}")
        for key in (key for key in keys if keys.count(key) > 1):
            raise InputError(f"{where}: two columns give {key}. Keep one.")
        return [f"These columns of the table are not known, and are ignored: {', '.join(unknown)}."] if unknown else []

    def _figures(self, cells: Mapping[str, Any], where: str) -> Figures:
        for key in (key for key in NEEDED if key not in cells):
            raise InputError(f"{where}: {key} is empty. Fill it in, or remove the row.")
        figures = []
        for key, value in cells.items():
            try:
                if len(str(value)) > bounds.VALUE_LENGTH:
                    raise ValueError(f"longer than the limit of {bounds.VALUE_LENGTH} characters.")
                figures.append((key, self._headers.readers[key].read(value)))
            except ValueError as error:
                raise InputError(f"{where}: {key}: {error}") from None
        return tuple(sorted(figures))
