"""Puts a build into its folder whole or not at all, and touches only files that cadgen wrote."""

import json
import os
import shutil
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from cadgen.core.errors import BuildError
from cadgen.writers.records import REPORT

_WORK = ".cadgen-work"


def relative_files(folder: Path) -> list[str]:
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def listed_files(report: Path, folder: Path) -> list[str]:
    """The files that a report lists, as far as they lie in `folder`. A report may have been edited."""
    try:
        data = json.loads(report.read_bytes())
        names = [name for name in data["files"] if isinstance(name, str)] if "coupling" in data else []
        inside = [name for name in names if (folder / name).parent.resolve().is_relative_to(folder.resolve())]
    except (OSError, ValueError, KeyError, TypeError, RecursionError):
        return []
    relative = [name for name in inside if not Path(name).anchor and ".." not in Path(name).parts]
    return [name for name in relative if not (folder / name).is_dir()]


@contextmanager
def writing(target: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise BuildError(f"Cannot write to {target}: {error.strerror or error}. Choose another place.") from error


@contextmanager
def staged(folder: Path, *, replaces_build: bool = True) -> Iterator[Path]:
    """Yields an empty folder. If the block ends well, its files move into `folder`.

    A build replaces the files that the last report lists, and no others. Anything else replaces files by name.
    """
    created = [path for path in (folder, *folder.parents) if not path.exists()]
    # A build's work folder has one name, so that the next build finds what a killed one left.
    work = folder / (_WORK if replaces_build else f"{_WORK}-{os.getpid()}")
    try:
        with writing(folder):
            _recover(folder, work)
            (work / "new").mkdir(parents=True)
            yield work / "new"
            names = sorted(relative_files(work / "new"), key=lambda name: name == REPORT)
            ours = (
                listed_files(folder / REPORT, folder)
                if replaces_build
                else [n for n in names if not (folder / n).is_dir()]
            )
            _refuse_strangers(folder, names, ours)
            with _uninterrupted():
                _swap(folder, work, names, ours)
    finally:
        with suppress(OSError):
            _recover(folder, work)
        for path in created:
            with suppress(OSError):
                path.rmdir()


def _refuse_strangers(folder: Path, names: list[str], ours: list[str]) -> None:
    known = {name.casefold() for name in ours}
    for name in names:
        if ((folder / name).exists() or (folder / name).is_symlink()) and name.casefold() not in known:
            raise BuildError(
                f"{folder / name} is in the way, and no earlier build here lists it. Move it, or choose another "
                "folder with -o."
            )


def _swap(folder: Path, work: Path, names: list[str], ours: list[str]) -> None:
    old = [name for name in ours if (folder / name).exists()]
    (work / "plan.tmp").write_text(json.dumps(names), encoding="utf-8")
    (work / "plan.tmp").replace(work / "plan")
    for source, target, moved in ((folder, work / "old", old), (work / "new", folder, names)):
        for name in dict.fromkeys(moved):
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            (source / name).replace(target / name)
    (work / "plan").unlink()
    for emptied in {(folder / name).parent for name in old} - {folder}:
        with suppress(OSError):
            emptied.rmdir()


def _recover(folder: Path, work: Path) -> None:
    """Undo a swap that an error or a killed process left half done, and clear the work folder."""
    if (work / "plan").exists():
        for name in json.loads((work / "plan").read_text(encoding="utf-8")):
            if not (work / "new" / name).exists() and (folder / name).resolve().is_relative_to(folder.resolve()):
                (folder / name).unlink(missing_ok=True)
        (work / "plan").write_text("[]")
        for name in relative_files(work / "old"):
            (work / "old" / name).replace(folder / name)
    if work.is_dir():
        shutil.rmtree(work)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Hold Ctrl-C back until the block ends."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    pressed: list[int] = []
    previous = signal.signal(signal.SIGINT, lambda number, _: pressed.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)
        if pressed:
            signal.raise_signal(signal.SIGINT)
