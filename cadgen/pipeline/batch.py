"""Builds the rows of a batch in worker processes, and writes their summary."""

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from cadgen import couplings
from cadgen.core.design import margin
from cadgen.core.errors import BuildError, DesignRejected, exit_status
from cadgen.core.names import file_stem
from cadgen.core.workers import Lost, run_all, usable_cores
from cadgen.inputs.resolve import Reading
from cadgen.pipeline.batch_plan import SUMMARY, RowJob, ToChoose
from cadgen.pipeline.sizing import size_reading
from cadgen.writers.folder import staged, writing
from cadgen.writers.keeping import keep_by_ledger
from cadgen.writers.rebuild import is_current, stale_note
from cadgen.writers.records import fingerprint
from cadgen.writers.summary import is_of_strength
from cadgen.writers.tables import ascii_signs, write_csv

_SUMMARY_VALUES = ("design_torque", "driving_shaft", "driven_shaft", "outer_diameter", "length", "mass")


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


def run_batch(
    jobs: Sequence[RowJob],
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


def _without_building(job: RowJob, folder: Path, formats: tuple[str, ...]) -> Outcome | None:
    """Return the outcome of a row that cannot be read or whose folder is up to date. None if it must be built."""
    if job.reading is None:
        return Outcome(2, job.problem)
    known_by = _fingerprint(job.reading, formats)
    report = known_by and is_current(folder / file_stem(job.name), known_by)
    return Outcome(0, figures=_figures(report), unchanged=True) if report else None


def _fingerprint(row: Reading | ToChoose, formats: tuple[str, ...]) -> str | None:
    return row.fingerprint(formats) if isinstance(row, ToChoose) else fingerprint(row.spec, formats)


def load_kernel() -> None:
    """Load the CAD kernel in a worker process, with one thread, since the rows already run in parallel."""
    with suppress(BuildError):  # Each row then reports it.
        from cadgen.solids import use_one_thread

        use_one_thread()
        import cadgen.pipeline.exporting  # noqa: F401


def build_row(task: tuple[Reading | ToChoose, Path, tuple[str, ...]]) -> Outcome:
    row, folder, formats = task
    try:
        design = size_reading(row.read() if isinstance(row, ToChoose) else row)
        if not design.ok:
            raise DesignRejected(design)
        from cadgen.pipeline.exporting import export_model
        from cadgen.solids.model import GatedModel

        report = export_model(GatedModel(design), folder, formats, known_by=_fingerprint(row, formats)).report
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


def _write_summary(jobs: Sequence[RowJob], outcomes: Sequence[Outcome], folder: Path) -> list[str]:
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
