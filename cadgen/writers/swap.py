"""Swaps a folder's files for new ones, in an order that a kill may stop at any step.

One file, such as report.json, vouches for the others. It leaves first and arrives last, so it never stands beside files
that it does not describe. A plan is written before anything moves. From it, the next writer undoes an unfinished swap.
"""

import errno
import hashlib
import json
import os
import shutil
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from cadgen.core.errors import WriteError

WORK = ".cadgen-work"  # The name is fixed, so that the next writer finds what a killed one left.
_SUBFOLDERS = {
    "step": (".step",),
    "stl": (".stl",),
    "drawings": (".dxf", ".pdf"),
    "coupon": (".stl", ".3mf"),
    "plates": (".3mf",),
}


@dataclass
class Stage:
    """An empty folder to write new files into, and what becomes of the old files when the new ones move in."""

    path: Path
    removed: list[str] = field(default_factory=list)
    renamed: dict[str, str] = field(default_factory=dict)  # The user's files, each with the name that it is kept as.
    last: str = ""  # The file whose presence says that all are there.

    def names(self) -> list[str]:
        """Return the paths of the staged files, relative to the stage, in the order in which they move in."""
        return sorted(_relative_files(self.path), key=lambda name: name == self.last)


class _SwapPlan(NamedTuple):
    """What a swap sets out to do. Paths are relative to the output folder, and in the order in which they move."""

    arriving: dict[str, str]  # With each file's checksum.
    leaving: list[str]
    users: list[str]  # The leaving files that the user has made or edited.


def checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def could_be_ours(name: object) -> bool:
    """Tell whether cadgen ever writes this relative path. Lists of files come from disk, and may have been edited."""
    if not isinstance(name, str) or "\\" in name or ":" in name:
        return False
    path = PurePosixPath(name)
    return path.name not in ("", "..") and (path.name == name or path.suffix in _SUBFOLDERS.get(str(path.parent), ()))


def name_for_edited(folder: Path, name: str) -> str:
    """Return a free name under which to keep the user's version of a file: pin.edited.dxf, then pin.edited-2.dxf."""
    path = PurePosixPath(name)
    marks = ("edited" if number == 1 else f"edited-{number}" for number in count(1))
    names = (str(path.with_stem(f"{path.stem}.{mark}")) for mark in marks)
    return next(free for free in names if not os.path.lexists(folder / free))


def file_in_use(file: Path, error: OSError) -> WriteError:
    return WriteError(
        f"Cannot replace {file}: {error.strerror or error}. If it is open in another program, such as Excel, close it "
        "and run this again."
    )


def new_stage(folder: Path) -> Stage:
    path = folder / WORK / "new"
    path.mkdir(parents=True)
    return Stage(path)


def swap(folder: Path, stage: Stage) -> None:
    """Move the old files out of the folder, and the staged ones in. Call `clean_up` afterwards, whatever happens."""
    for name, kept_as in stage.renamed.items():
        (stage.path / kept_as).parent.mkdir(exist_ok=True)
        shutil.copy2(folder / name, stage.path / kept_as)
    arriving = stage.names()
    affected = dict.fromkeys([*reversed(arriving), *stage.removed, *stage.renamed])
    leaving = [name for name in affected if os.path.lexists(folder / name)]
    checksums = {name: checksum(stage.path / name) for name in arriving}
    _write_plan(folder, _SwapPlan(checksums, leaving, list(stage.renamed)))
    for name in leaving:
        try:
            if os.path.lexists(folder / name):  # On a disk that ignores case, two of the names may be one file.
                _move(folder / name, folder / WORK / "old" / name)
        except PermissionError as error:
            raise file_in_use(folder / name, error) from error
    for name in arriving:
        _move(stage.path / name, folder / name)
    _remove_empty_subfolders(folder, leaving)


def is_unfinished(folder: Path) -> bool:
    """Tell whether a swap was stopped before its last file had moved in."""
    plan = _read_plan(folder)
    if plan is None:
        return False
    return not plan.arriving or (folder / WORK / "new" / list(plan.arriving)[-1]).exists()


def clean_up(folder: Path) -> None:
    """Undo a swap that an error or a kill left unfinished, and remove the work folder."""
    work = folder / WORK
    if is_unfinished(folder) and (plan := _read_plan(folder)):
        _remove_arrivals(folder, plan)
        _write_plan(folder, plan._replace(arriving={}))  # An old file that comes back may equal a new one.
        _bring_back(folder, plan)
    if work.is_dir():
        (work / "plan").unlink(missing_ok=True)
        shutil.rmtree(work)


def _remove_arrivals(folder: Path, plan: _SwapPlan) -> None:
    """Remove the new files that had moved in. One that the user has changed since then stays."""
    names = list(filter(could_be_ours, plan.arriving))
    for name in names:
        path = folder / name
        old_file_is_there = name in plan.leaving and not (folder / WORK / "old" / name).exists()
        if not old_file_is_there and path.is_file() and not path.is_symlink() and checksum(path) == plan.arriving[name]:
            path.unlink()
        if _partial_copy(path).is_file():
            _partial_copy(path).unlink()
    _remove_empty_subfolders(folder, names)


def _bring_back(folder: Path, plan: _SwapPlan) -> None:
    """Put the old files back, the one that vouches for them last. A file that the user has put in one's place stays."""
    for name in filter(could_be_ours, reversed(plan.leaving)):
        old = folder / WORK / "old" / name
        if not old.exists():
            continue
        if not os.path.lexists(folder / name):
            _move(old, folder / name)
        elif name in plan.users and not ((folder / name).is_file() and checksum(folder / name) == checksum(old)):
            _move(old, folder / name_for_edited(folder, name))


def _write_plan(folder: Path, plan: _SwapPlan) -> None:
    draft = folder / WORK / "plan.tmp"
    draft.write_text(json.dumps(plan._asdict()), encoding="utf-8")
    draft.replace(folder / WORK / "plan")


def _read_plan(folder: Path) -> _SwapPlan | None:
    work = folder / WORK
    if not (work / "plan").is_file():
        return None
    plan = json.loads((work / "plan").read_text(encoding="utf-8"))
    if isinstance(plan, dict):
        return _SwapPlan(**plan)
    # An earlier release lists only the arriving files. Those that had not moved get no checksum, and so stay.
    moved = {name for name in plan if not (work / "new" / name).exists() and (folder / name).is_file()}
    leaving = _relative_files(work / "old")
    return _SwapPlan({name: checksum(folder / name) if name in moved else "" for name in plan}, leaving, leaving)


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        source.replace(target)
    except OSError as error:
        if error.errno != errno.EXDEV:
            raise
        # A subfolder is a link to another disk.
        partial = _partial_copy(target)
        try:
            shutil.copy2(source, partial)
            os.replace(partial, target)
        finally:
            partial.unlink(missing_ok=True)
        source.unlink()


def _partial_copy(target: Path) -> Path:
    return target.with_name(f".{target.name}.part")


def _remove_empty_subfolders(folder: Path, names: list[str]) -> None:
    for subfolder in {(folder / name).parent for name in names} - {folder}:
        with suppress(OSError):
            subfolder.rmdir()


def _relative_files(folder: Path) -> list[str]:
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())
