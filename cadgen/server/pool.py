"""Worker processes behind a bounded queue. A request that hangs or crashes costs that request alone."""

import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from threading import BoundedSemaphore, Event
from time import monotonic

from cadgen.pipeline.workers import Lost, Progress, Worker, tell_progress
from cadgen.server.answers import Answer, Task, answered, refusal

Job = Callable[[Task], Answer]


def _work(asked: tuple[Job, bytes, str, Path]) -> Answer:
    task = Task(*asked, advance=tell_progress)
    (scratch := task.folder / "scratch").mkdir()
    tempfile.tempdir = str(scratch)  # So that nothing stays behind a worker that is killed.
    return answered(task._replace(folder=task.folder / "output"))


class Pool:
    def __init__(self, size: int, waiting: int, seconds: float, prepare: Callable[[], None], root: Path) -> None:
        self.seconds, self.prepare, self.root = seconds, prepare, root
        self.places, self.stopped = BoundedSemaphore(size + waiting), False
        self.workers = [Worker(_work, prepare) for _ in range(size)]
        self._idle: SimpleQueue[int] = SimpleQueue()
        for index in range(size):
            self._idle.put(index)

    def run(self, job: Job, body: bytes, option: str, gone: Event, advance: Callable[[Progress], None]) -> Answer:
        """Blocks. A request whose client has `gone` by its turn is dropped."""
        if not self.places.acquire(blocking=False):
            return refusal(503, "Too many requests are waiting. Try again in a moment.")
        index = self._idle.get()
        try:
            if gone.is_set() or self.stopped:
                return refusal(503, "The request was given up.")
            self._revive(index)
            with tempfile.TemporaryDirectory(dir=self.root, ignore_cleanup_errors=True) as folder:
                result = self._ask(self.workers[index], (job, body, option, Path(folder)), advance)
            if isinstance(result, Lost):
                self._revive(index)
                return refusal(500, f"That did not finish: {result.reason}. Try again, or change the design.")
            return result
        finally:
            self._idle.put(index)
            self.places.release()

    def _revive(self, index: int) -> None:
        if not (self.stopped or self.workers[index].process.is_alive()):
            self.workers[index].stop()
            self.workers[index] = Worker(_work, self.prepare)

    def _ask(self, worker: Worker, asked: object, advance: Callable[[Progress], None]) -> Answer | Lost:
        deadline = monotonic() + self.seconds
        with suppress(ConnectionError):  # If it has just died, the wait says so.
            worker.connection.send(asked)
        while True:
            result = worker.collect(worker.connection.poll(max(0, deadline - monotonic())), self.seconds)
            if isinstance(result, Answer | Lost):
                return result
            if result is not None:  # None only says that it has started.
                advance(result)

    def stop(self) -> None:
        self.stopped = True
        for worker in self.workers:
            worker.process.kill()
            worker.process.join()
