"""Solves each part in a worker process, since the mesher can crash or hang, and prints to the terminal."""

import os
from collections.abc import Callable, Sequence
from contextlib import closing
from importlib.util import find_spec

from cadgen.core.errors import BuildError
from cadgen.core.workers import Lost, run_all
from cadgen.stress.results import Job, Solution

_SECONDS = 1200  # For one part.
_MOST_PROCESSES = 4


def require_solver() -> None:
    if not all(map(find_spec, ("ngsolve", "netgen", "scipy"))):
        raise BuildError('verify needs NGSolve, which is the extra `fe`. In cadgen\'s folder run: pip install ".[fe]"')


def _prepare() -> None:
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)


def _solve(job: Job) -> Solution | Lost:
    import ngsolve

    from cadgen.stress.refining import solve

    ngsolve.SetNumThreads(1)  # Each core has a part of its own.
    try:
        return solve(job)
    except Exception as error:  # The mesher's exceptions cannot be sent back as they are.
        return Lost(str(error) if isinstance(error, BuildError) else f"the finite-element solver failed ({error})")


def solve_all(jobs: Sequence[Job], cores: int, advance: Callable[[int, int], None]) -> dict[str, Solution]:
    solved: dict[str, Solution] = {}
    advance(0, len(jobs))
    with closing(run_all(_solve, jobs, _prepare, min(cores, _MOST_PROCESSES), _SECONDS)) as answers:
        for index, answer in answers:
            if isinstance(answer, Lost):
                raise BuildError(f"{jobs[index].loaded.part} is not verified: {answer.reason}.")
            solved[jobs[index].loaded.part] = answer
            advance(len(solved), len(jobs))
    return solved
