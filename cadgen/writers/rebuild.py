"""Decides what a build does with the files of the build before it. Nothing that the user has made is lost."""

import hashlib
import json
import os
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cadgen.core.errors import WriteError
from cadgen.writers.folder import is_one_of, refuse_to_replace
from cadgen.writers.keeping import keep
from cadgen.writers.records import DESIGN, REPORT, STRESS, as_json
from cadgen.writers.swap import Stage, checksum, could_be_ours, is_unfinished

_DESIGN_BESIDE_INPUT = "design.built.yaml"
_EDITED = "{} was edited since the last build. Your version is kept as {}."


@dataclass
class _FolderContents:
    """The files that the output folder will hold once the build has moved in."""

    checksums: dict[str, str]  # By path, each taken when cadgen wrote the file.
    notes: list[str] = field(default_factory=list)
    kept_print: dict[str, Any] | None = None  # The report's entry on prints that stay from the build before.
    kept_stress: dict[str, Any] | None = None


def _last_report(folder: Path) -> tuple[dict[str, Any], dict[str, str]]:
    """Return the folder's report.json, and those of its files that are still there, with their checksums or ""."""
    try:
        if not (folder / REPORT).is_file():  # Reading a pipe would wait for ever.
            return {}, {}
        report = json.loads((folder / REPORT).read_bytes())
        checksums = dict(report.get("checksums", {}))
        names = filter(could_be_ours, report["files"] if "coupling" in report else [])
        return report, {name: checksums.get(name, "") for name in names if (folder / name).is_file()}
    except (OSError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return {}, {}


def _is_edited(folder: Path, name: str, written: str) -> bool:
    if written:
        return checksum(folder / name) != written
    # A report with no checksums was still the last file to be written.
    return (folder / name).stat().st_mtime_ns > (folder / REPORT).stat().st_mtime_ns


def _report_is_edited(folder: Path, report: dict[str, Any]) -> bool:
    """Tell whether the user has edited report.json since the build."""
    if "checksum" in report:
        return (folder / REPORT).read_text(encoding="utf-8") != as_json(_sealed_report(report))
    # A report of an older release has no checksum of its own, but was written within moments of design.yaml.
    design = folder / DESIGN
    return design.is_file() and (folder / REPORT).stat().st_mtime > design.stat().st_mtime + 60


def _sealed_report(report: dict[str, Any]) -> dict[str, Any]:
    """Return the report with the checksum of all its other entries."""
    entries = {key: value for key, value in report.items() if key != "checksum"}
    return entries | {"checksum": hashlib.sha256(json.dumps(entries).encode()).hexdigest()}


def is_current(folder: Path, fingerprint: str) -> dict[str, Any] | None:
    """Return the folder's report if it has this fingerprint, and each file is still as it was written."""
    report, files = _last_report(folder)
    with suppress(OSError, ValueError):
        if report.get("fingerprint") == fingerprint and list(files) == report["files"]:
            edited = (_is_edited(folder, name, written) for name, written in files.items() if name != REPORT)
            return None if any(edited) or _report_is_edited(folder, report) else report
    return None


def stale_note(folder: Path) -> list[str]:
    """Return a note if the folder of a design that was not built still holds files of an earlier build."""
    if not (_last_report(folder)[1] or is_unfinished(folder)):
        return []
    return [f"The files in {folder} are from an earlier build, and are not of this design. Do not use them for it."]


def stage_report(
    folder: Path,
    stage: Stage,
    results: dict[str, Any],
    design_id: str,
    fingerprint: str | None,
    inputs: Collection[Path],
) -> dict[str, Any]:
    """Add report.json to a stage that holds all other files of a build, and return it: `results`, and the files."""
    contents = _reconcile(folder, stage, design_id, inputs)
    report = dict(results)
    for key, kept in (("print", contents.kept_print), ("stress", contents.kept_stress)):
        if entry := report.pop(key, None) or kept:
            report[key] = entry
    report["files"] = [*sorted(contents.checksums), REPORT]
    report["checksums"] = contents.checksums
    report["fingerprint"] = fingerprint
    report["design_id"] = design_id
    report["notes"] = contents.notes
    report = _sealed_report(report)
    (stage.path / REPORT).write_text(as_json(report), encoding="utf-8")
    stage.last = REPORT
    return report


def _reconcile(folder: Path, stage: Stage, design_id: str, inputs: Collection[Path]) -> _FolderContents:
    """Decide for each file of the earlier build whether it stays, is removed, or is kept under another name."""
    report, earlier = _last_report(folder)
    notes = []
    if DESIGN in earlier and is_one_of(folder / DESIGN, inputs):
        if checksum(folder / DESIGN) == checksum(stage.path / DESIGN):
            earlier[DESIGN] = checksum(folder / DESIGN)
            (stage.path / DESIGN).unlink()
        else:
            (stage.path / DESIGN).rename(stage.path / _DESIGN_BESIDE_INPUT)
            notes.append(f"{DESIGN} is the input, and stays as it is. What was built is in {_DESIGN_BESIDE_INPUT}.")
    contents = _FolderContents({name: checksum(stage.path / name) for name in stage.names()}, notes)
    _refuse_strangers(folder, [*contents.checksums, REPORT], earlier)
    if earlier.pop(REPORT, None) is not None and _report_is_edited(folder, report):
        notes.append(_EDITED.format(REPORT, keep(folder, stage, REPORT)))
    for name, written in earlier.items():
        replaced = name in contents.checksums
        edited = _is_edited(folder, name, written)
        if not replaced and (report.get("design_id") == design_id or is_one_of(folder / name, inputs)):
            contents.checksums[name] = written or ("edited" if edited else checksum(folder / name))
            if name.endswith((".stl", ".3mf")):
                contents.kept_print = report.get("print")
            if name == STRESS:
                contents.kept_stress = report.get("stress")
        elif (folder / name).is_symlink():
            notes.append(f"{name} is your symbolic link, and stays. The file that it leads to is not of this design.")
        elif edited and (folder / name).stat().st_size and checksum(folder / name) != contents.checksums.get(name):
            notes.append(_EDITED.format(name, keep(folder, stage, name)))
        elif not replaced:
            stage.removed.append(name)
    if stage.removed:
        notes.append(f"The design has changed, so these stale files are removed: {', '.join(stage.removed)}.")
    return contents


def _refuse_strangers(folder: Path, names: Collection[str], ours: Collection[str]) -> None:
    """Raise an error if one of the names is taken by something that no earlier build wrote."""
    for name in names:
        refuse_to_replace(folder / name, ())
    for name in names:
        # On a disk that ignores case, Pump.step is our pump.step.
        namesakes = [folder / other for other in ours if other.casefold() == name.casefold()]
        if os.path.lexists(folder / name) and not is_one_of(folder / name, namesakes):
            raise WriteError(
                f"{folder / name} is in the way, and no earlier build here lists it. Move it, or choose another "
                "folder with -o."
            )
