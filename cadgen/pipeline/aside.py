"""Work on a second core, in a forked copy of the command.

It is only ever a head start. Where the copy fails, or there is none, the work is done here, and raises here.
"""

import os
import pickle
import shutil
import signal
import sys
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Generic, TypeVar

T = TypeVar("T")


def can_fork() -> bool:
    """A fork is safe only while there is one thread, so before any geometry is worked."""
    with suppress(OSError):
        return sys.platform == "linux" and len(os.sched_getaffinity(0)) > 1 and len(os.listdir("/proc/self/task")) == 1
    return False


class Aside(Generic[T]):
    """`work` writes its files into the folder that it gets."""

    def __init__(self, work: Callable[[Path], T]) -> None:
        self._folder, self._child = None, 0
        with suppress(OSError):
            self._folder = Path(tempfile.mkdtemp(prefix="cadgen-"))
            if not (child := os.fork()):
                self._run(work, self._folder)
            self._child = child

    @staticmethod
    def _run(work: Callable[[Path], T], folder: Path) -> None:
        status = 1
        try:
            tempfile.tempdir = str(folder)
            (folder / "files").mkdir()
            (folder / "result").write_bytes(pickle.dumps(work(folder / "files")))
            status = 0
        finally:
            os._exit(status)

    def result(self, folder: Path, otherwise: Callable[[Path], T]) -> T:
        status = os.waitpid(self._child, 0)[1] if self._child else 1
        self._child = 0
        if status or not self._folder:
            return otherwise(folder)
        for path in sorted((files := self._folder / "files").rglob("*")):
            copy = folder / path.relative_to(files)
            copy.mkdir() if path.is_dir() else copy.write_bytes(path.read_bytes())
        result: T = pickle.loads((self._folder / "result").read_bytes())
        return result

    def stop(self) -> None:
        if self._child:
            with suppress(OSError):
                os.kill(self._child, signal.SIGKILL)
                os.waitpid(self._child, 0)
        if self._folder:
            shutil.rmtree(self._folder, ignore_errors=True)
