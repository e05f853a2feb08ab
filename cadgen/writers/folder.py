"""Puts files into a folder, all or none, with one writer at a time."""

import errno
import json
import os
import shutil
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from cadgen.core.errors import InputError, WriteError
from cadgen.core.interrupts import uninterrupted

_WORK, _LOCK = ".cadgen-work", ".cadgen-lock"
_SUBFOLDERS = {"step": (".step",), "stl": (".stl",), "drawings": (".dxf", ".pdf"), "coupon": (".stl", ".3mf")}


@dataclass
class Stage:
    """An empty folder to write into, and what else changes when its files move in."""

    path: Path
    removed: list[str] = field(default_factory=list)
    renamed: dict[str, str] = field(default_factory=dict)
    last: str = ""  # The file whose presence says that all are there.

    def names(self) -> list[str]:
        return sorted(_relative_files(self.path), key=lambda name: name == self.last)


def _relative_files(folder: Path) -> list[str]:
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def could_be_ours(name: object) -> bool:
    """Whether cadgen writes such a path. Lists of files are read from disk, where they may have been edited."""
    if not isinstance(name, str) or "\\" in name or ":" in name:
        return False
    path = PurePosixPath(name)
    return path.name not in ("", "..") and (path.name == name or path.suffix in _SUBFOLDERS.get(str(path.parent), ()))


def is_one_of(path: Path, files: Collection[Path]) -> bool:
    return path.exists() and any(file.exists() and path.samefile(file) for file in files)


def refuse_to_replace(path: Path, inputs: Collection[Path]) -> None:
    if is_one_of(path, inputs):
        raise InputError(f"{path} is an input, and would be overwritten. Choose another place for the output.")


@contextmanager
def writing(target: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        file = Path(error.filename or target)
        if isinstance(error, PermissionError) and os.path.isfile(file) and _WORK not in file.parts:
            raise _in_use(file, error) from error
        raise WriteError(f"Cannot write to {target}: {error.strerror or error}. Choose another place.") from error


def _in_use(file: Path, error: OSError) -> WriteError:
    return WriteError(
        f"Cannot replace {file}: {error.strerror or error}. If it is open in another program, such as Excel, close it "
        "and run this again."
    )


@contextmanager
def staged(folder: Path, inputs: Collection[Path] = (), waiting: Callable[[], None] = lambda: None) -> Iterator[Stage]:
    """If the block ends well, the stage's files replace those of the same name in `folder`, but never an input."""
    work = folder / _WORK  # Of one name, so that the next writer finds what a killed one left.
    with writing(folder), _locked(folder, waiting):
        try:
            _recover(folder, work)
            (work / "new").mkdir(parents=True)
            stage = Stage(work / "new")
            yield stage
            for name in stage.names():
                refuse_to_replace(folder / name, inputs)
                if (folder / name).is_dir():
                    raise WriteError(f"{folder / name} is a folder, and is in the way. Move it, or choose another.")
            with uninterrupted():
                _swap(folder, work, stage)
        finally:
            with suppress(OSError), uninterrupted():
                _recover(folder, work)


@contextmanager
def _locked(folder: Path, waiting: Callable[[], None]) -> Iterator[None]:
    """Leaves nothing behind: neither the lock, nor a folder that was made only to hold it."""
    from filelock import FileLock, Timeout

    created = [path for path in (folder, *folder.parents) if not path.exists()]
    lock, patience = FileLock(folder / _LOCK), 0.0
    try:
        while not lock.is_locked:
            folder.mkdir(parents=True, exist_ok=True)
            try:
                lock.acquire(patience)
            except Timeout:
                waiting()
                patience = -1
            except FileNotFoundError:  # The writer before has failed, and taken its empty folder away.
                if folder.exists() and not patience:
                    raise
        yield
    finally:
        if lock.is_locked:
            with suppress(OSError):  # Windows refuses, and filelock then removes it.
                os.unlink(lock.lock_file)  # Whoever waits on this file sees that it is gone, and makes a new one.
            lock.release()
        for path in created:
            with suppress(OSError):
                path.rmdir()


def _swap(folder: Path, work: Path, stage: Stage) -> None:
    names = stage.names()
    old = [name for name in dict.fromkeys([*names, *stage.removed, *stage.renamed]) if os.path.lexists(folder / name)]
    for name, kept_as in stage.renamed.items():
        (stage.path / kept_as).parent.mkdir(exist_ok=True)
        shutil.copy2(folder / name, stage.path / kept_as)
    names = stage.names()
    (work / "plan.tmp").write_text(json.dumps(names), encoding="utf-8")
    (work / "plan.tmp").replace(work / "plan")
    for name in old:
        try:
            if os.path.lexists(folder / name):  # On a disk that ignores case, two of the names may be one file.
                _move(folder / name, work / "old" / name)
        except PermissionError as error:
            raise _in_use(folder / name, error) from error
    for name in names:
        _move(stage.path / name, folder / name)
    (work / "plan").unlink()
    for emptied in {(folder / name).parent for name in old} - {folder}:
        with suppress(OSError):
            emptied.rmdir()


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        source.replace(target)
    except OSError as error:
        if error.errno != errno.EXDEV:
            raise
        # A subfolder is a link to another disk.
        partial = target.with_name(f".{target.name}.part")
        try:
            shutil.copy2(source, partial)
            os.replace(partial, target)
        finally:
            partial.unlink(missing_ok=True)
        source.unlink()


def _recover(folder: Path, work: Path) -> None:
    """Undo a swap that an error or a killed process left half done, and clear the work folder."""
    if (work / "plan").exists():
        for name in filter(could_be_ours, json.loads((work / "plan").read_text(encoding="utf-8"))):
            if not (work / "new" / name).exists():
                (folder / name).unlink(missing_ok=True)
        (work / "plan").write_text("[]")
        for name in filter(could_be_ours, _relative_files(work / "old")):
            _move(work / "old" / name, folder / name)
    if work.is_dir():
        shutil.rmtree(work)
