"""The pool of worker processes that all of cadgen uses. A task that hangs or crashes fails without harming others.

Each worker is a loky executor of its own, since an executor cannot stop one task, and breaks as a whole when a process
dies. loky starts its processes afresh on every platform, and does not run the user's script again in them.
"""

import gc
import os
import signal
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, as_completed
from queue import LifoQueue
from threading import Lock, Thread
from time import sleep
from typing import Any, NamedTuple, Self

from cadgen.core.lean_kernel import want_lean_kernel

_START_SECONDS = 300


class Lost(NamedTuple):
    """What a task gives in place of its result when its worker process died, or was stopped for taking too long."""

    reason: str


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _set_up(parent: int, prepare: Callable[[], None] | None) -> None:
    def end_with_parent() -> None:
        while os.getppid() == parent:
            sleep(1)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent process handles Ctrl-C.
    if os.name == "posix":
        Thread(target=end_with_parent, daemon=True).start()
    want_lean_kernel()
    gc.set_threshold(50_000)  # As in the command's own process.
    if prepare:
        prepare()


class _Worker:
    def __init__(self, prepare: Callable[[], None] | None) -> None:
        from loky import ProcessPoolExecutor

        # loky would take a large mesh for a leak, and start a new process that has not been set up.
        self.executor = ProcessPoolExecutor(1, env={"OPENBLAS_NUM_THREADS": "1", "LOKY_MAX_MEMORY_LEAK_SIZE": "1e15"})
        self.ready: Future[None] = self.executor.submit(_set_up, os.getpid(), prepare)

    def stop(self) -> None:
        self.executor.shutdown(kill_workers=True)


class Pool:
    """Long-lived worker processes, each of which first runs `prepare` once. Any thread may submit tasks."""

    def __init__(self, size: int, prepare: Callable[[], None] | None = None) -> None:
        self._prepare = prepare
        self._stopped = False
        self._changing = Lock()
        self._workers = [_Worker(prepare) for _ in range(size)]
        self._threads = ThreadPoolExecutor(size)
        self._idle: LifoQueue[int] = LifoQueue()
        for index in range(size):
            self._idle.put(index)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.stop()

    def submit(self, work: Callable[[Any], Any], task: Any, seconds: float) -> Future[Any]:
        """Queue `work(task)`, with a time limit. The future gives what `work` returns or raises, or else `Lost`."""
        return self._threads.submit(self._run, work, task, seconds)

    def stop(self) -> None:
        """Kill the worker processes, and cancel the tasks that are still queued."""
        with self._changing:
            self._stopped = True
            self._threads.shutdown(wait=False, cancel_futures=True)
            for worker in self._workers:
                worker.stop()

    def _run(self, work: Callable[[Any], Any], task: Any, seconds: float) -> Any:
        from loky import BrokenProcessPool

        index = self._idle.get()
        try:
            for last_try in (False, True):  # A worker may have died while it was idle.
                try:
                    self._workers[index].ready.result(_START_SECONDS)
                    running = self._workers[index].executor.submit(work, task)
                    break
                except BrokenProcessPool:
                    if last_try:
                        raise
                    self._replace(index)
            return running.result(seconds)
        except (BrokenProcessPool, TimeoutError) as error:
            self._replace(index)
            late = isinstance(error, TimeoutError)
            return Lost(f"it took longer than {seconds:g} s, and was stopped" if late else "its worker process died")
        finally:
            self._idle.put(index)

    def _replace(self, index: int) -> None:
        with self._changing:
            self._workers[index].stop()
            if not self._stopped:
                self._workers[index] = _Worker(self._prepare)


def run_all(
    work: Callable[[Any], Any], tasks: Sequence[Any], prepare: Callable[[], None] | None, jobs: int, seconds: float
) -> Generator[tuple[int, Any], None, None]:
    """Run `work` on each task in `jobs` processes. Yield each task's index and result, or `Lost`, as it finishes."""
    if tasks:
        with Pool(min(jobs, len(tasks)), prepare) as pool:
            futures = {pool.submit(work, task, seconds): index for index, task in enumerate(tasks)}
            yield from ((futures[future], future.result()) for future in as_completed(futures))
