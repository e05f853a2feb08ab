"""A pool of long-lived processes, in which a task that hangs or crashes costs that task alone.

The standard library's pools cannot stop one task, and break as a whole when a worker dies.
"""

import gc
import multiprocessing
import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from time import monotonic
from typing import Any, NamedTuple

from cadgen.core.lean_kernel import want_lean_kernel

_START_SECONDS = 300
_MOST_WORKERS_ON_WINDOWS = 61  # A wait there takes 63 handles at most. The standard library keeps two spare too.


class Lost(NamedTuple):
    """The result of a task whose worker died or was stopped."""

    reason: str


class Progress(NamedTuple):
    done: int
    total: int


_to_parent: list[Connection] = []


def tell_progress(done: int, total: int) -> None:
    """From a worker whose parent expects it."""
    _to_parent[0].send(Progress(done, total))


def _serve(connection: Connection, work: Callable[[Any], Any], prepare: Callable[[], None] | None) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent answers Ctrl-C.
    want_lean_kernel()
    gc.set_threshold(50_000)  # As in the command's own process.
    _to_parent.append(connection)
    if prepare:
        prepare()
    try:
        connection.send(None)
        while True:
            connection.send(work(connection.recv()))
    except (EOFError, ConnectionError):
        return


class Worker:
    def __init__(self, work: Callable[[Any], Any], prepare: Callable[[], None] | None) -> None:
        context = multiprocessing.get_context("spawn")
        self.connection, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(theirs, work, prepare), daemon=True)
        self.process.start()
        theirs.close()
        self.task: int | None = None  # None while it starts.
        self.deadline = monotonic() + _START_SECONDS

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.connection.close()

    def collect(self, answered: bool, seconds: float) -> Any:
        if not answered:
            self.stop()
            return Lost(f"it took longer than {seconds:g} s, and was stopped")
        try:
            return self.connection.recv()
        except (EOFError, ConnectionError):
            self.stop()
            return Lost(f"its worker process died (exit status {self.process.exitcode})")


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_all(
    work: Callable[[Any], Any], tasks: Sequence[Any], prepare: Callable[[], None] | None, jobs: int, seconds: float
) -> Iterator[tuple[int, Any]]:
    """Yields each task's index with its result, or with `Lost`, as they finish. `prepare` runs once in a worker."""
    if sys.platform == "win32":
        jobs = min(jobs, _MOST_WORKERS_ON_WINDOWS)
    waiting = deque(range(len(tasks)))
    workers = [Worker(work, prepare) for _ in range(min(jobs, len(tasks)))]
    try:
        while workers:
            ready = wait(
                [worker.connection for worker in workers],
                max(0, min(worker.deadline for worker in workers) - monotonic()),
            )
            for worker in [
                worker for worker in workers if worker.connection in ready or worker.deadline <= monotonic()
            ]:
                result, index = worker.collect(worker.connection in ready, seconds), worker.task
                if isinstance(result, Lost) and index is None and waiting:
                    index = waiting.popleft()  # A worker that cannot start must use up a task, or this would never end.
                if isinstance(result, Lost) or not waiting:
                    worker.stop()
                    workers.remove(worker)
                    workers += [Worker(work, prepare)] if waiting else []
                else:
                    worker.task, worker.deadline = waiting.popleft(), monotonic() + seconds
                    with suppress(ConnectionError):  # If it has just died, the next wait says so.
                        worker.connection.send(tasks[worker.task])
                if index is not None:
                    yield index, result
    finally:
        for worker in workers:
            worker.stop()
