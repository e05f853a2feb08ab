"""Reads a batch's table into one job for each row. A fault of the whole table stops the run before any build."""

import hashlib
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from cadgen import couplings
from cadgen.core.errors import InputError, KeyProblem, NeedsFlags
from cadgen.core.names import file_stem
from cadgen.core.version import VERSION
from cadgen.inputs.entries import from_assignment
from cadgen.inputs.resolve import Layer, Reading, coupling_of, readers
from cadgen.inputs.spec import BEST, read_name
from cadgen.inputs.step_text import step_named
from cadgen.inputs.tables.columns import Headers
from cadgen.inputs.tables.rows import Row
from cadgen.inputs.tables.table import Table, TableFault, read_table
from cadgen.pipeline.comparing import read_as, require_known_keys
from cadgen.pipeline.reading import read_layers
from cadgen.pipeline.sources import Source, first_layer

SUMMARY = "summary.csv"
_ROWS_TRIED = 50  # Before a command is offered, one of this many first rows must work with it.


class ToChoose(NamedTuple):
    """The keys of a row whose coupling is still to be chosen. That is slow, so the row's worker does it."""

    layers: tuple[Layer, ...]
    name: str
    sources: tuple[Source | None, ...]

    def read(self) -> Reading:
        return read_layers(self.layers, self.name, *self.sources)

    def fingerprint(self, formats: tuple[str, ...]) -> str | None:
        """Return a hash that changes whenever the row's files would, or None if they depend on another file too."""
        entries = [[(entry.key, entry.value) for entry in layer] for layer in self.layers]
        if any(step_named(value) or key.endswith("table") for layer in entries for key, value in layer):
            return None
        return hashlib.sha256(repr([VERSION, self.name, entries, sorted(formats)]).encode()).hexdigest()


class RowJob(NamedTuple):
    """One row of the table: its keys as they were read, or else the problem that kept them from being read."""

    name: str
    reading: Reading | ToChoose | None
    problem: str = ""


class BatchPlan(NamedTuple):
    jobs: list[RowJob]
    notes: list[str]  # What the table has that is not built.


class _Request(NamedTuple):
    """The table and the flags of one `cadgen batch` command."""

    path: Path
    base: str | None
    overrides: Layer
    columns: Sequence[str]
    ignore_unknown: bool
    sheets: Sequence[str]

    def with_flags(self, flags: Sequence[str]) -> "_Request":
        """Return the request as it would be with these words added to its command line."""
        request = self
        words = iter(flags)
        for flag in words:
            if flag == "--ignore-unknown":
                request = request._replace(ignore_unknown=True)
            elif flag == "--column":
                request = request._replace(columns=[*request.columns, next(words)])
            elif flag == "--base":
                request = request._replace(base=next(words))
            else:
                assignment = f"duty.speed={next(words)}" if flag == "--speed" else next(words)
                request = request._replace(overrides=[*request.overrides, from_assignment(assignment, flag)])
        return request


def plan_batch(
    path: Path,
    base: str | None,
    overrides: Layer,
    columns: Sequence[str] = (),
    ignore_unknown: bool = False,
    sheets: Sequence[str] = (),
) -> BatchPlan:
    """Read every row. For a fault of the whole table, raise an error, with the flags that get past it if any do."""
    request = _Request(path, base, overrides, columns, ignore_unknown, sheets)
    shared, table, faults = _read(request)
    if faults:
        raise _error_for(request, faults)
    jobs = [_job(request, shared, row) for row in table.rows]
    _require_own_folders(path, table.rows, jobs)
    return BatchPlan(jobs, list(dict.fromkeys(table.notes)))


def _read(request: _Request) -> tuple[Layer, Table, list[TableFault]]:
    """Return the keys that all rows share, the table, and the faults of the table as a whole."""
    shared = [entry for entry in first_layer(request.base)[0] if entry.key != "name"] if request.base else []
    if any(entry.key == "coupling" for entry in shared):  # The base's own faults are told once, not for each row.
        if coupling_of([shared], [*couplings.ALL_NAMES, BEST]) == BEST:
            require_known_keys([shared])
        else:
            read_layers([shared], None)
    known = {key: reader for name in couplings.NAMES for key, reader in readers(couplings.spec_model(name)).items()}
    # A list of motors may have a column such as mass, which is not that of a maker's size. So only the table is a key.
    known["parameters.table"] = readers(couplings.spec_model(couplings.CATALOGUE))["parameters.table"]
    table = read_table(request.path, Headers(known, request.columns, request.ignore_unknown), request.sheets)
    given = {*table.keys, *(entry.key for entry in (*shared, *request.overrides) if entry.value is not None)}
    missing = _missing_keys(request, {key.rpartition(".")[2] for key in given}, table)
    return shared, table, list(dict.fromkeys([*table.faults, *missing]))


def _missing_keys(request: _Request, given: set[str], table: Table) -> Iterator[TableFault]:
    """Yield a fault for each key that every row needs and none has. Its flags are examples, as its message says."""
    path = request.path
    given |= {flag.partition("=")[2].rpartition(".")[2] for fault in table.faults for flag in fault.flags}
    if "coupling" not in given:
        problem = (
            f"{path}: coupling: missing. Add a column, or take one of {BEST}, {', '.join(couplings.NAMES)} as --base."
        )
        yield TableFault(problem, ("--set", f"coupling={BEST}") if request.base else ("--base", BEST))
    if "power" in given and not given & {"speed", "torque", "duty_speed"}:
        problem = f"{path}: speed: missing. Add a column, or give --speed. 1450 is an example: put in the motors' own."
        yield TableFault(problem, ("--speed", "1450"))


def _error_for(request: _Request, faults: Sequence[TableFault]) -> InputError:
    """Return the error for a table's faults. It offers a command only after trying that on the table."""
    problems = "\n".join(fault.problem for fault in faults)
    flags = [flag for flags in dict.fromkeys(fault.flags for fault in faults) for flag in flags]
    if obstacle := _what_stops_every_row(request.with_flags(flags)):
        return InputError(
            f"{problems}\nWith that mended, the rows would still fail:\n  {obstacle}\n"
            'If a column is misread, name its key with --column "HEADER=KEY", or skip it with --column "HEADER=".'
        )
    return NeedsFlags(problems, flags)


def _what_stops_every_row(request: _Request) -> str:
    """Return the first row's problem if no row makes a design that can be sized, or else ""."""
    try:
        shared, table, faults = _read(request)
    except InputError as error:
        return str(error)
    if faults:
        return faults[0].problem
    problems = []
    for row in islice(table.rows, _ROWS_TRIED):
        problem = _problem_of(_job(request, shared, row))
        if not problem:
            return ""
        problems.append(problem)
    return problems[0]


def _problem_of(job: RowJob) -> str:
    """Return why a row's keys cannot be sized, or "". A design that is only rejected has no such problem."""
    if not job.reading:
        return job.problem
    try:
        reading = job.reading.read() if isinstance(job.reading, ToChoose) else job.reading
    except InputError as error:
        return str(error)
    try:
        couplings.named(reading.spec.coupling).rules.begin(reading.spec)
    except KeyProblem as error:
        return str(reading.locate(error))
    return ""


def _job(request: _Request, shared: Layer, row: Row) -> RowJob:
    name = "-".join(row.label.removeprefix("sheet ").replace(",", "").split())
    with suppress(ValueError, StopIteration):
        name = read_name(next(entry.value for entry in row.entries if entry.key == "name"))
    if row.problem:
        return RowJob(name, None, row.problem)
    in_table = [entry._replace(folder=request.path.parent) for entry in row.entries]
    layers = shared, in_table, request.overrides
    sources = request.path, request.base
    try:
        if coupling_of(layers, [*couplings.ALL_NAMES, BEST]) == BEST:
            name = read_as(
                couplings.NAMES[0], [[each for each in layer if each.key == "name"] for layer in layers], name
            ).spec.name
            return RowJob(name, ToChoose(layers, name, sources))
        reading = read_layers(layers, name, *sources)
    except InputError as error:
        return RowJob(name, None, str(error))
    return RowJob(reading.spec.name, reading)


def _require_own_folders(path: Path, rows: Sequence[Row], jobs: Sequence[RowJob]) -> None:
    """Refuse two rows whose names would make one folder, on a system that ignores the case of letters."""
    taken: dict[str, str] = {}
    for row, job in zip(rows, jobs, strict=True):
        folder = file_stem(job.name).casefold()
        if folder == SUMMARY:
            raise InputError(f"{path}, {row.label}: the name {SUMMARY} is taken by the summary. Rename the row.")
        if folder in taken:
            both = f"{taken[folder]} and {row.label}"
            shared = f"would share the folder '{file_stem(job.name)}'. Give each its own name"
            if "sheet" in both:
                raise InputError(f"{path}: {both} {shared}, or read one sheet with --sheet.")
            raise InputError(f"{path}: rows {both.replace('row ', '')} {shared}.")
        taken[folder] = row.label
