"""Puts files into an output folder, all or none, with one writer at a time."""

import os
import stat
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from cadgen.core.errors import InputError, WriteError
from cadgen.core.interrupts import uninterrupted
from cadgen.writers.swap import WORK, Stage, clean_up, file_in_use, new_stage, swap

_LOCK = ".cadgen-lock"
_KINDS = {
    stat.S_IFDIR: "a folder",
    stat.S_IFLNK: "a symbolic link",
    stat.S_IFIFO: "a named pipe",
    stat.S_IFSOCK: "a socket",
}


def is_one_of(path: Path, files: Collection[Path]) -> bool:
    return path.exists() and any(file.exists() and path.samefile(file) for file in files)


def refuse_an_input(path: Path, inputs: Collection[Path]) -> None:
    if is_one_of(path, inputs):
        raise InputError(f"{path} is an input, and would be overwritten. Choose another place for the output.")


def refuse_to_replace(path: Path, inputs: Collection[Path]) -> None:
    """Raise an error if an input stands at this path, or anything but a plain file: a folder, link, pipe or device."""
    refuse_an_input(path, inputs)
    try:
        mode = path.lstat().st_mode
    except OSError:  # Nothing is there, or the write itself will say what is wrong.
        return
    if not stat.S_ISREG(mode):
        kind = _KINDS.get(stat.S_IFMT(mode), "a device")
        raise WriteError(
            f"{path} is {kind}, and is in the way of a file of that name. Move it, or choose another place for the "
            "output."
        )


@contextmanager
def writing(target: Path) -> Iterator[None]:
    """Turn an `OSError` in the block into a `WriteError` that names the target."""
    try:
        yield
    except OSError as error:
        file = Path(error.filename or target)
        if isinstance(error, PermissionError) and os.path.isfile(file) and WORK not in file.parts:
            raise file_in_use(file, error) from error
        raise WriteError(f"Cannot write to {target}: {error.strerror or error}. Choose another place.") from error


@contextmanager
def staged(folder: Path, inputs: Collection[Path] = (), waiting: Callable[[], None] = lambda: None) -> Iterator[Stage]:
    """Yield a stage to write files into. If the block ends well, they replace the plain files of that name in `folder`.

    None of the `inputs` is replaced. `waiting` is called if another writer holds the folder.
    """
    with writing(folder), _locked(folder, waiting):
        try:
            clean_up(folder)
            stage = new_stage(folder)
            yield stage
            for name in stage.names():
                refuse_to_replace(folder / name, inputs)
            with uninterrupted():
                swap(folder, stage)
        finally:
            with suppress(OSError), uninterrupted():
                clean_up(folder)


@contextmanager
def _locked(folder: Path, waiting: Callable[[], None]) -> Iterator[None]:
    """Hold the folder's lock. Afterwards remove the lock file, and any folder that was made only to hold it."""
    from filelock import FileLock, Timeout

    created = [path for path in (folder, *folder.parents) if not path.exists()]
    lock = FileLock(folder / _LOCK)
    patience = 0.0  # In seconds. -1 waits for as long as it takes.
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
