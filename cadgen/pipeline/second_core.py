"""Lets a worker process draw a build's sheets, while the command's own process gates the solids and writes the rest.

The worker draws into a scratch folder, and its files are taken over only once the gate has passed. Only the worker
loads the CAD kernel here.
"""

import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

from cadgen.core.workers import Lost, Pool, usable_cores
from cadgen.couplings.base import AnySized

# Moves the finished sheets into a folder, and returns their warnings. It returns None if the worker has failed: the
# caller then draws them itself, and so meets any error.
CollectSheets = Callable[[Path], list[str] | None]
_SECONDS = 600


@contextmanager
def sheets_meanwhile(design: AnySized, wanted: bool) -> Iterator[CollectSheets | None]:
    """Start drawing the sheets on a second core. Yield None if they are not wanted, or if there is no such core."""
    if not (wanted and usable_cores() > 1):
        yield None
        return
    with TemporaryDirectory(prefix="cadgen-", ignore_cleanup_errors=True) as scratch, Pool(1) as pool:
        started = pool.submit(_draw, (design, Path(scratch)), _SECONDS)

        def collect(folder: Path) -> list[str] | None:
            if started.exception() or isinstance(started.result(), Lost):
                return None
            for written in Path(scratch).iterdir():
                shutil.move(written, folder)
            return list(started.result())

        yield collect


def _draw(task: tuple[AnySized, Path]) -> list[str]:
    return list(import_module("cadgen.pipeline.exporting").write_ungated_sheets(*task))
