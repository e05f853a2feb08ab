"""Worker processes behind a bounded queue. A request that hangs or crashes costs that request alone."""

import tempfile
from collections.abc import Callable
from concurrent.futures import CancelledError, wait
from contextlib import suppress
from pathlib import Path
from threading import BoundedSemaphore, Event
from typing import NamedTuple

from cadgen.core.workers import Lost, Pool
from cadgen.server.answers import Answer, Task, answered, refusal

Job = Callable[[Task], Answer]
_POLL_SECONDS = 0.1


class Progress(NamedTuple):
    done: int
    total: int


def _work(asked: tuple[Job, bytes, str, Path]) -> Answer:
    job, body, option, folder = asked
    (scratch := folder / "scratch").mkdir()
    tempfile.tempdir = str(scratch)  # So that nothing stays behind a worker that is killed.
    with (folder / "progress").open("w", buffering=1) as progress:
        return answered(
            Task(job, body, option, folder / "output", lambda done, total: print(done, total, file=progress))
        )


class Requests:
    """Runs requests in a pool. A worker tells its progress through a file in its request's folder."""

    def __init__(self, size: int, waiting: int, seconds: float, prepare: Callable[[], None] | None, root: Path) -> None:
        self.seconds, self.root = seconds, root
        self._places, self._turns, self._pool = (
            BoundedSemaphore(size + waiting),
            BoundedSemaphore(size),
            Pool(size, prepare),
        )

    def run(self, job: Job, body: bytes, option: str, gone: Event, advance: Callable[[Progress], None]) -> Answer:
        """Wait for the answer. A request whose client has `gone` by its turn is dropped."""
        if not self._places.acquire(blocking=False):
            return refusal(503, "Too many requests are waiting. Try again in a moment.")
        try:
            with self._turns, tempfile.TemporaryDirectory(dir=self.root, ignore_cleanup_errors=True) as folder:
                result = None if gone.is_set() else self._watched((job, body, option, Path(folder)), advance)
        finally:
            self._places.release()
        if isinstance(result, Lost):
            return refusal(500, f"That did not finish: {result.reason}. Try again, or change the design.")
        return result or refusal(503, "The request was given up.")

    def _watched(
        self, asked: tuple[Job, bytes, str, Path], advance: Callable[[Progress], None]
    ) -> Answer | Lost | None:
        (told := asked[-1] / "progress").touch()
        with suppress(RuntimeError, CancelledError), told.open() as progress:  # The pool may have been stopped.
            running, finished = self._pool.submit(_work, asked, self.seconds), False
            while not finished:
                finished = bool(wait([running], _POLL_SECONDS).done)
                for line in progress.readlines():
                    advance(Progress(*map(int, line.split())))
            result: Answer | Lost = running.result()
            return result
        return None

    def stop(self) -> None:
        self._pool.stop()
