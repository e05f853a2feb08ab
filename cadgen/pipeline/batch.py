"""Builds a design for each row of a table."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from cadgen import couplings
from cadgen.core.design import margin
from cadgen.core.errors import BuildError, DesignRejected, InputError, NeedsFlags, exit_status
from cadgen.core.names import file_stem
from cadgen.core.workers import Lost, run_all, usable_cores
from cadgen.inputs.resolve import Layer, Reading, coupling_of, readers
from cadgen.inputs.spec import BEST, read_name
from cadgen.inputs.tables.columns import Headers
from cadgen.inputs.tables.rows import Row
from cadgen.inputs.tables.table import Mend, Table, read_table
from cadgen.pipeline.comparing import require_known_keys
from cadgen.pipeline.reading import read_layers
from cadgen.pipeline.sizing import size_reading
from cadgen.pipeline.sources import first_layer
from cadgen.writers.folder import staged, writing
from cadgen.writers.keeping import keep_by_ledger
from cadgen.writers.rebuild import is_current, stale_note
from cadgen.writers.records import fingerprint
from cadgen.writers.summary import is_of_strength
from cadgen.writers.tables import ascii_signs, write_csv

SUMMARY = "summary.csv"
_SUMMARY_VALUES = ("design_torque", "driving_shaft", "driven_shaft", "outer_diameter", "length", "mass")


class Job(NamedTuple):
    name: str
    reading: Reading | None
    problem: str = ""


class Plan(NamedTuple):
    jobs: list[Job]
    notes: list[str]  # What the table has that is not built.


class Outcome(NamedTuple):
    exit_status: int
    reason: str = ""
    figures: Mapping[str, Any] | None = None
    unchanged: bool = False
    notes: Sequence[str] = ()

    @property
    def cautions(self) -> str:
        return str((self.figures or {}).get("cautions", ""))

    @property
    def status(self) -> str:
        return {0: "ok", 1: "rejected"}.get(self.exit_status, "error")


def plan_batch(
    path: Path,
    base: str | None,
    overrides: Layer,
    columns: Sequence[str] = (),
    ignore_unknown: bool = False,
    sheets: Sequence[str] = (),
) -> Plan:
    """Reads everything first, so that a fault of the whole table stops the run before anything is built."""
    shared = [entry for entry in first_layer(base)[0] if entry.key != "name"] if base else []
    if any(entry.key == "coupling" for entry in shared):  # Its own faults are told once, and not for each row.
        if coupling_of([shared], [*couplings.NAMES, BEST]) == BEST:
            require_known_keys([shared])
        else:
            read_layers([shared], None)
    known = {key: reader for model in couplings.spec_models().values() for key, reader in readers(model).items()}
    table = read_table(path, Headers(known, columns, ignore_unknown), sheets)
    given = {*table.keys, *(entry.key for entry in (*shared, *overrides) if entry.value is not None)}
    if mends := dict.fromkeys(
        [*table.mends, *_missing(path, {key.rpartition(".")[2] for key in given}, table, bool(base))]
    ):
        flags = [flag for flags in dict.fromkeys(mend.flags for mend in mends) for flag in flags]
        raise NeedsFlags("\n".join(mend.problem for mend in mends), flags)
    jobs = [_job(row, shared, overrides, (path, base)) for row in table.rows]
    taken: dict[str, str] = {}
    for row, job in zip(table.rows, jobs, strict=True):
        folder = file_stem(job.name).casefold()
        if folder == SUMMARY:
            raise InputError(f"{path}, {row.label}: the name {SUMMARY} is taken by the summary. Rename the row.")
        if folder in taken:
            both = f"{taken[folder]} and {row.label}"
            other_way = ", or read one sheet with --sheet" * ("sheet" in both)
            raise InputError(
                f"{path}: {both if other_way else 'rows ' + both.replace('row ', '')} would share the folder "
                f"'{file_stem(job.name)}'. Give each its own name{other_way}."
            )
        taken[folder] = row.label
    return Plan(jobs, list(dict.fromkeys(table.notes)))


def _missing(path: Path, given: set[str], table: Table, has_base: bool) -> Iterator[Mend]:
    """What no row has. The flags are examples, and the message says so."""
    given |= {flag.partition("=")[2].rpartition(".")[2] for mend in table.mends for flag in mend.flags}
    if "coupling" not in given:
        problem = (
            f"{path}: coupling: missing. Add a column, or take one of {BEST}, {', '.join(couplings.NAMES)} as --base."
        )
        yield Mend(problem, ("--set", f"coupling={BEST}") if has_base else ("--base", BEST))
    if "power" in given and not given & {"speed", "torque", "duty_speed"}:
        problem = f"{path}: speed: missing. Add a column, or give --speed. 1450 is an example: put in the motors' own."
        yield Mend(problem, ("--speed", "1450"))


def _job(row: Row, shared: Layer, overrides: Layer, sources: tuple[Path, str | None]) -> Job:
    name = "-".join(row.label.removeprefix("sheet ").replace(",", "").split())
    with suppress(ValueError, StopIteration):
        name = read_name(next(entry.value for entry in row.entries if entry.key == "name"))
    if row.problem:
        return Job(name, None, row.problem)
    try:
        reading = read_layers([shared, row.entries, overrides], name, *sources)
    except InputError as error:
        return Job(name, None, str(error))
    return Job(reading.spec.name, reading)


def run_batch(
    jobs: Sequence[Job],
    folder: Path,
    formats: tuple[str, ...],
    workers: int | None,
    seconds: float,
    advance: Callable[[int, int], None],
) -> tuple[list[Outcome], list[str]]:
    """Build the rows and write the summary. Return each row's outcome, and a note if an edited summary was kept."""
    with writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
    settled = {index: outcome for index, job in enumerate(jobs) if (outcome := _without_building(job, folder, formats))}
    pending = [index for index in range(len(jobs)) if index not in settled]
    tasks = [(jobs[index].reading, folder / file_stem(jobs[index].name), formats) for index in pending]
    try:
        advance(len(settled), len(jobs))
        for position, result in run_all(build_row, tasks, load_kernel, workers or usable_cores(), seconds):
            settled[pending[position]] = (
                Outcome(3, f"Not built: {result.reason}.") if isinstance(result, Lost) else result
            )
            advance(len(settled), len(jobs))
    finally:
        outcomes = [settled.get(index, Outcome(3, "Not built: the run was interrupted.")) for index in range(len(jobs))]
        outcomes = [
            _with_stale_note(each, folder / file_stem(job.name)) for job, each in zip(jobs, outcomes, strict=True)
        ]
        notes = _write_summary(jobs, outcomes, folder)
    return outcomes, notes


def _with_stale_note(outcome: Outcome, folder: Path) -> Outcome:
    return outcome._replace(reason=" ".join([outcome.reason, *stale_note(folder)])) if outcome.exit_status else outcome


def _without_building(job: Job, folder: Path, formats: tuple[str, ...]) -> Outcome | None:
    """For a row that cannot be read, or whose folder already holds just this build."""
    if job.reading is None:
        return Outcome(2, job.problem)
    report = is_current(folder / file_stem(job.name), fingerprint(job.reading.spec, formats))
    return Outcome(0, figures=_figures(report), unchanged=True) if report else None


def load_kernel() -> None:
    """One thread for each worker: the rows are what runs in parallel."""
    with suppress(BuildError):  # Each row then reports it.
        from cadgen.solids import use_one_thread

        use_one_thread()
        import cadgen.pipeline.exporting  # noqa: F401


def build_row(task: tuple[Reading, Path, tuple[str, ...]]) -> Outcome:
    reading, folder, formats = task
    try:
        design = size_reading(reading)
        if not design.ok:
            raise DesignRejected(design)
        from cadgen.pipeline.exporting import export_model
        from cadgen.solids.model import Model

        report = export_model(Model(design), folder, formats).report
        return Outcome(0, figures=_figures(report), notes=report["notes"])
    except DesignRejected as error:
        return Outcome(1, " ".join(error.reasons()), _figures(error.design.to_dict()))
    except Exception as error:  # Whatever goes wrong is this row's alone.
        return Outcome(exit_status(error), str(error) or type(error).__name__)


def _figures(report: Mapping[str, Any]) -> dict[str, Any]:
    margins = {
        name: -math.inf if check["value"] is None else margin(check["value"], check["limit"], check["kind"])
        for name, check in report["checks"].items()
    }
    failed = [name for name, check in report["checks"].items() if not check["ok"]]
    of_strength = [name for name in margins if is_of_strength(couplings.spec_model(report["coupling"]), name)]
    tightest = min(failed or of_strength, key=margins.__getitem__)
    values = {name: report["values"][name]["value"] for name in _SUMMARY_VALUES if name in report["values"]}
    return {
        "coupling": report["coupling"],
        **values,
        "tightest_check": tightest,
        "tightest_margin": round(margins[tightest], 6),
        "verdict": report["verdict"],
        "cautions": ascii_signs(" ".join(report["cautions"])),
        "warnings": ascii_signs(" ".join(report["warnings"])),
    }


def _write_summary(jobs: Sequence[Job], outcomes: Sequence[Outcome], folder: Path) -> list[str]:
    columns = ("coupling", *_SUMMARY_VALUES, "tightest_check", "tightest_margin", "warnings", "verdict", "cautions")
    rows = (
        [
            job.name,
            outcome.status,
            ascii_signs(outcome.reason),
            *((outcome.figures or {}).get(column, "") for column in columns),
        ]
        for job, outcome in zip(jobs, outcomes, strict=True)
    )
    with staged(folder) as stage:
        write_csv(stage.path / SUMMARY, ("name", "status", "reason", *columns), rows)
        return keep_by_ledger(folder, stage)
