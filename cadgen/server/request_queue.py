"""A bounded queue of requests for worker processes. A request that hangs or crashes fails without harming others."""

import tempfile
from collections.abc import Callable
from concurrent.futures import CancelledError, wait
from contextlib import suppress
from pathlib import Path
from threading import BoundedSemaphore, Event
from typing import NamedTuple

from cadgen.core.workers import Lost, Pool
from cadgen.server.answers import Answer, Task, refusal, run_job

Job = Callable[[Task], Answer]
_POLL_SECONDS = 0.1


class Progress(NamedTuple):
    done: int
    total: int


def _work(asked: tuple[Job, bytes, str, Path]) -> Answer:
    job, body, option, folder = asked
    scratch = folder / "scratch"
    scratch.mkdir()
    tempfile.tempdir = str(scratch)  # So that nothing stays behind a worker that is killed.
    with (folder / "progress").open("w", buffering=1) as progress:
        return run_job(
            Task(job, body, option, folder / "output", lambda done, total: print(done, total, file=progress))
        )


class RequestQueue:
    """Runs requests in a pool of worker processes. A worker writes its progress to a file in its request's folder."""

    def __init__(self, size: int, waiting: int, seconds: float, prepare: Callable[[], None] | None, root: Path) -> None:
        self.seconds = seconds
        self.root = root
        self._places = BoundedSemaphore(size + waiting)
        self._turns = BoundedSemaphore(size)
        self._pool = Pool(size, prepare)

    def run(
        self,
        job: Job,
        body: bytes,
        option: str,
        gone: Event,
        advance: Callable[[Progress], None],
        seconds: float | None = None,
    ) -> Answer:
        """Run a job and return its answer. If `gone` is set before the job's turn, the client has left: skip it."""
        if not self._places.acquire(blocking=False):
            return refusal(503, "Too many requests are waiting. Try again in a moment.")
        try:
            with self._turns, tempfile.TemporaryDirectory(dir=self.root, ignore_cleanup_errors=True) as folder:
                asked = job, body, option, Path(folder)
                result = None if gone.is_set() else self._watched(asked, advance, seconds or self.seconds)
        finally:
            self._places.release()
        if isinstance(result, Lost):
            return refusal(500, f"The request did not finish: {result.reason}. Try again, or change the design.")
        return result or refusal(503, "The request was dropped, since its page was closed or the server is stopping.")

    def _watched(
        self, asked: tuple[Job, bytes, str, Path], advance: Callable[[Progress], None], seconds: float
    ) -> Answer | Lost | None:
        progress_file = asked[-1] / "progress"
        progress_file.touch()
        with suppress(RuntimeError, CancelledError), progress_file.open() as progress:  # The pool may have stopped.
            running = self._pool.submit(_work, asked, seconds)
            finished = False
            while not finished:
                finished = bool(wait([running], _POLL_SECONDS).done)
                for line in progress.readlines():
                    advance(Progress(*map(int, line.split())))
            result: Answer | Lost = running.result()
            return result
        return None

    def stop(self) -> None:
        self._pool.stop()
