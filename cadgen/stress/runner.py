"""Solves each part in a process of its own, since a mesher can crash or hang, and prints as it likes.

They are plain subprocesses: `multiprocessing` would run a user's script again in each.
"""

import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Sequence
from importlib.util import find_spec
from pathlib import Path
from time import monotonic, sleep
from typing import cast

from cadgen.core.errors import BuildError
from cadgen.stress.results import Job, Solution

_SECONDS = 1200  # For one part.
_MOST_PROCESSES = 4


def require_solver() -> None:
    if not all(map(find_spec, ("ngsolve", "netgen", "scipy"))):
        raise BuildError('verify needs NGSolve, which is the extra `fe`. In cadgen\'s folder run: pip install ".[fe]"')


class _Run:
    def __init__(self, job: Job) -> None:
        self.part, self.answer, self.log = (
            job.loaded.part,
            job.step.with_suffix(".answer"),
            job.step.with_suffix(".log"),
        )
        (asked := job.step.with_suffix(".job")).write_bytes(pickle.dumps(job))
        paths = os.pathsep.join([str(Path(__file__).parents[2]), *filter(None, [os.environ.get("PYTHONPATH")])])
        with self.log.open("wb") as log:
            self.process = subprocess.Popen(
                [sys.executable, "-P", "-m", "cadgen.stress", asked, self.answer],
                stdout=subprocess.DEVNULL,
                stderr=log,
                env=os.environ | {"OPENBLAS_NUM_THREADS": "1", "PYTHONPATH": paths},
            )
        self.deadline = monotonic() + _SECONDS

    def result(self) -> Solution | None:
        """None while it works."""
        answer: Solution | str
        if (status := self.process.poll()) is None:
            if monotonic() < self.deadline:
                return None
            answer = f"it took longer than {_SECONDS} s"
        elif status:
            said = self.log.read_text(errors="replace").strip().splitlines()[-1:]
            answer = ": ".join([f"its solver stopped with exit status {status}", *said])
        else:
            answer = pickle.loads(self.answer.read_bytes())
        if isinstance(answer, str):
            raise BuildError(f"{self.part} is not verified: {answer}.")
        return cast(Solution, answer)


def solve_all(jobs: Sequence[Job], cores: int, advance: Callable[[int, int], None]) -> dict[str, Solution]:
    waiting = list(jobs)
    solved: dict[str, Solution] = {}
    running: list[_Run] = []
    try:
        while waiting or running:
            while waiting and len(running) < min(cores, _MOST_PROCESSES):
                running.append(_Run(waiting.pop(0)))
                advance(len(solved), len(jobs))
            sleep(0.05)
            for run in running.copy():
                if solution := run.result():
                    solved[run.part] = solution
                    running.remove(run)
                    advance(len(solved), len(jobs))
    finally:
        for run in running:
            run.process.kill()
            run.process.wait()
    return solved
