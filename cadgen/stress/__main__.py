"""Solves one job: `python -m cadgen.stress JOB ANSWER`. The answer is a solution, or why there is none."""

import pickle
import sys
from pathlib import Path

import ngsolve

from cadgen.core.errors import BuildError
from cadgen.stress.refining import solve
from cadgen.stress.results import Solution

if __name__ == "__main__":
    ngsolve.SetNumThreads(1)  # Each core has a part of its own.
    answer: Solution | str
    try:
        answer = solve(pickle.loads(Path(sys.argv[1]).read_bytes()))
    except BuildError as error:
        answer = str(error)
    Path(sys.argv[2]).write_bytes(pickle.dumps(answer))
