"""What a build does with the files of the build before it. It loses nothing that the user has made."""

import hashlib
import json
import os
from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path, PurePosixPath
from typing import Any

from cadgen.core.errors import WriteError
from cadgen.writers.folder import Stage, could_be_ours, is_one_of
from cadgen.writers.records import DESIGN, REPORT, STRESS

_DESIGN_BESIDE_INPUT = "design.built.yaml"


@dataclass
class Contents:
    """The folder's files once the build is in."""

    checksums: dict[str, str]  # Of each file as cadgen wrote it.
    notes: list[str] = field(default_factory=list)
    kept_print: dict[str, Any] | None = None  # The report's entry on prints that stay from the build before.
    kept_stress: dict[str, Any] | None = None


def _checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _last_report(folder: Path) -> tuple[dict[str, Any], dict[str, str]]:
    """With the files that it lists and that are still there, each with its checksum if it has one."""
    try:
        report = json.loads((folder / REPORT).read_bytes())
        checksums = dict(report.get("checksums", {}))
        names = filter(could_be_ours, report["files"] if "coupling" in report else [])
        return report, {name: checksums.get(name, "") for name in names if (folder / name).is_file()}
    except (OSError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return {}, {}


def _is_edited(folder: Path, name: str, checksum: str) -> bool:
    if checksum:
        return _checksum(folder / name) != checksum
    # A report with no checksums was still the last file to be written.
    return (folder / name).stat().st_mtime_ns > (folder / REPORT).stat().st_mtime_ns


def _free_name(folder: Path, name: str) -> str:
    path = PurePosixPath(name)
    names = (str(path.with_stem(f"{path.stem}.edited{f'-{number}' * (number > 1)}")) for number in count(1))
    return next(name for name in names if not os.path.lexists(folder / name))


def settle(folder: Path, stage: Stage, design_id: str, inputs: Collection[Path]) -> Contents:
    """Call it with every file but the report on the stage."""
    report, earlier = _last_report(folder)
    notes = []
    if DESIGN in earlier and is_one_of(folder / DESIGN, inputs):
        if _checksum(folder / DESIGN) == _checksum(stage.path / DESIGN):
            earlier[DESIGN] = _checksum(folder / DESIGN)
            (stage.path / DESIGN).unlink()
        else:
            (stage.path / DESIGN).rename(stage.path / _DESIGN_BESIDE_INPUT)
            notes.append(f"{DESIGN} is the input, and stays as it is. What was built is in {_DESIGN_BESIDE_INPUT}.")
    contents = Contents({name: _checksum(stage.path / name) for name in stage.names()}, notes)
    _refuse_strangers(folder, [*contents.checksums, REPORT], earlier)
    earlier.pop(REPORT, None)
    for name, checksum in earlier.items():
        replaced, edited = name in contents.checksums, _is_edited(folder, name, checksum)
        if not replaced and (report.get("design_id") == design_id or is_one_of(folder / name, inputs)):
            contents.checksums[name] = checksum or ("edited" if edited else _checksum(folder / name))
            if name.endswith((".stl", ".3mf")):
                contents.kept_print = report.get("print")
            if name == STRESS:
                contents.kept_stress = report.get("stress")
        elif edited and _checksum(folder / name) != contents.checksums.get(name):
            stage.renamed[name] = _free_name(folder, name)
            notes.append(f"{name} was edited since the last build. Your version is kept as {stage.renamed[name]}.")
        elif not replaced:
            stage.removed.append(name)
    if stage.removed:
        notes.append(f"The design has changed, so these stale files are removed: {', '.join(stage.removed)}.")
    return contents


def _refuse_strangers(folder: Path, names: Collection[str], ours: Collection[str]) -> None:
    known = {name.casefold() for name in ours}
    for name in names:
        if os.path.lexists(folder / name) and name.casefold() not in known:
            raise WriteError(
                f"{folder / name} is in the way, and no earlier build here lists it. Move it, or choose another "
                "folder with -o."
            )
