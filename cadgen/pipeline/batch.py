"""Builds a design for each row of a table."""

import json
import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from cadgen import couplings
from cadgen.core.design import margin
from cadgen.core.errors import BuildError, DesignRejected, InputError, exit_status
from cadgen.core.names import file_stem
from cadgen.inputs.resolve import Layer, Reading, readers
from cadgen.inputs.spec import read_name
from cadgen.inputs.table import Row, read_table
from cadgen.pipeline.sizing import first_layer, read_layers, size_reading
from cadgen.pipeline.workers import Lost, run_all, usable_cores
from cadgen.writers.folder import staged, writing
from cadgen.writers.records import REPORT, fingerprint, report_data
from cadgen.writers.tables import write_csv

SUMMARY = "summary.csv"
_SUMMARY_VALUES = ("design_torque", "driving_shaft", "driven_shaft", "outer_diameter", "length", "mass")


class Job(NamedTuple):
    name: str
    reading: Reading | None
    problem: str = ""


class Outcome(NamedTuple):
    exit_status: int
    reason: str = ""
    figures: Mapping[str, Any] | None = None
    unchanged: bool = False

    @property
    def status(self) -> str:
        return {0: "ok", 1: "rejected"}.get(self.exit_status, "error")


def plan_batch(table: Path, base: str | None, overrides: Layer) -> list[Job]:
    """Reads everything first, so that a fault of the whole table stops the run before anything is built."""
    shared = [entry for entry in first_layer(base)[0] if entry.key != "name"] if base else []
    if any(entry.key == "coupling" for entry in shared):
        read_layers([shared], None)
    rows = read_table(table, {key: None for model in couplings.spec_models().values() for key in readers(model)})
    jobs = [_job(row, shared, overrides) for row in rows]
    taken: dict[str, int] = {}
    for row, job in zip(rows, jobs, strict=True):
        folder = file_stem(job.name).casefold()
        if folder == SUMMARY:
            raise InputError(f"{table}, row {row.number}: the name {SUMMARY} is taken by the summary. Rename the row.")
        if folder in taken:
            raise InputError(
                f"{table}: rows {taken[folder]} and {row.number} would share the folder '{file_stem(job.name)}'. "
                "Give each its own name."
            )
        taken[folder] = row.number
    return jobs


def _job(row: Row, shared: Layer, overrides: Layer) -> Job:
    name = f"row-{row.number}"
    with suppress(ValueError, StopIteration):
        name = read_name(next(entry.value for entry in row.entries if entry.key == "name"))
    if row.problem:
        return Job(name, None, row.problem)
    try:
        reading = read_layers([shared, row.entries, overrides], name)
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
) -> list[Outcome]:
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
        _write_summary(jobs, outcomes, folder)
    return outcomes


def _without_building(job: Job, folder: Path, formats: tuple[str, ...]) -> Outcome | None:
    """For a row that cannot be read, or whose folder already holds just this build."""
    if job.reading is None:
        return Outcome(2, job.problem)
    home = folder / file_stem(job.name)
    with suppress(OSError, ValueError, KeyError, TypeError):
        report = json.loads((home / REPORT).read_bytes())
        if report["fingerprint"] == fingerprint(job.reading.spec, formats) and all(
            (home / name).is_file() for name in report["files"]
        ):
            return Outcome(0, figures=_figures(report), unchanged=True)
    return None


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
        from cadgen.pipeline.building import build_model
        from cadgen.pipeline.exporting import export_model

        return Outcome(0, figures=_figures(export_model(build_model(design), folder, formats).report))
    except DesignRejected as error:
        return Outcome(1, " ".join(error.reasons()), _figures(report_data(error.design)))
    except Exception as error:  # Whatever goes wrong is this row's alone.
        return Outcome(exit_status(error), str(error) or type(error).__name__)


def _figures(report: Mapping[str, Any]) -> dict[str, Any]:
    margins = {
        name: -math.inf if check["value"] is None else margin(check["value"], check["limit"], check["kind"])
        for name, check in report["checks"].items()
    }
    tightest = min(margins, key=margins.__getitem__)
    values = {name: report["values"][name]["value"] for name in _SUMMARY_VALUES if name in report["values"]}
    return {
        "coupling": report["coupling"],
        **values,
        "tightest_check": tightest,
        "tightest_margin": round(margins[tightest], 6),
        "warnings": " ".join(report["warnings"]),
    }


def _write_summary(jobs: Sequence[Job], outcomes: Sequence[Outcome], folder: Path) -> None:
    columns = ("coupling", *_SUMMARY_VALUES, "tightest_check", "tightest_margin", "warnings")
    rows = (
        [job.name, outcome.status, outcome.reason, *((outcome.figures or {}).get(column, "") for column in columns)]
        for job, outcome in zip(jobs, outcomes, strict=True)
    )
    with staged(folder, replaces_build=False) as stage:
        write_csv(stage / SUMMARY, ("name", "status", "reason", *columns), rows)
