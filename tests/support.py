"""What the tests share. Keys are written as for --set, so bare ones work."""

import csv
import hashlib
import io
import json
import os
import pickle
import re
import shutil
import signal
import subprocess
import sys
from contextlib import chdir, redirect_stderr, redirect_stdout
from functools import cache, wraps
from inspect import signature
from pathlib import Path
from unittest.mock import patch

import numpy as np
import pytest
from filelock import FileLock

import cadgen
from cadgen.cli.process import run_command
from cadgen.inputs.entries import from_assignment
from cadgen.pipeline.reading import read
from cadgen.pipeline.sizing import size_reading, size_spec

ROOT = Path(__file__).parent.parent
TEMPLATES = sorted(path.stem for path in (ROOT / "templates").glob("*.yaml"))
MADE_TEMPLATES = [name for name in TEMPLATES if name != "catalogue"]  # A maker's coupling has no print and no kit.

# For slow tests of what all couplings share: the fewest templates that have every kind of shape and connection.
SAMPLES = ["threaded-washer", "centrifugal-kart", "jaw-spacer", "rope-flywheel"]

_shared_results = {}


def once_per_run(function):
    """Cache a function for all the workers. Its arguments need a steady `repr`, and its result must pickle.

    Never change such a result, and never ask for one while the product is patched: other tests would get it too.
    """

    @wraps(function)
    def shared(*arguments, **keywords):
        bound = signature(function).bind(*arguments, **keywords)
        bound.apply_defaults()
        call = repr((function.__module__, function.__qualname__, bound.args))
        if call not in _shared_results:
            path = Path(os.environ["CADGEN_TEST_BUILDS"], hashlib.sha256(call.encode()).hexdigest())
            with FileLock(f"{path}.lock"):
                if path.exists():
                    _shared_results[call] = pickle.loads(path.read_bytes())
                else:
                    _shared_results[call] = function(*bound.args)
                    path.write_bytes(pickle.dumps(_shared_results[call]))
        return _shared_results[call]

    return shared


def forget_shared_results():
    _shared_results.clear()


def template(name):
    return ROOT / "templates" / f"{name}.yaml"


def _read(source, settings, keys):
    """Read a design. `source` is a template's stem with `.yaml`, or a coupling's name."""
    source = ROOT / "templates" / source if source.endswith(".yaml") else source
    assignments = [*settings.split(), *(f"{key}={value}" for key, value in keys.items())]
    return read(source, [from_assignment(text) for text in assignments])


def size(source, settings="", **keys):
    return size_reading(_read(source, settings, keys))


@cache
def quick(source, settings=""):
    """Size a design without its ratings and its advice, which are slow."""
    return size_spec(spec_of(source, settings))


def spec_of(source, settings="", **keys):
    return _read(source, settings, keys).spec


def values(design):
    return {name: entry.value for name, entry in design.values.items()}


def figures(design):
    """Return the values of a design that are numbers."""
    return {name: value for name, value in values(design).items() if not isinstance(value, str | bool)}


def failed(design):
    return [name for name, check in design.checks.items() if not check.ok]


@once_per_run
def sized(source, settings=""):
    """Return what `size` does, for a design that several tests read."""
    return size(source, settings)


@once_per_run
def model(name, settings=""):
    """Return the model of a template, with any settings laid over it."""
    return cadgen.build(sized(f"{name}.yaml", settings))


@once_per_run
def built(name):
    """Return the folder of a template that is built in every format. Copy it before changing it."""
    folder = Path(os.environ["CADGEN_TEST_BUILDS"], name)
    cadgen.export(model(name), folder)
    return folder


def report(folder):
    return json.loads((folder / "report.json").read_text(encoding="utf-8"))


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def placed(part):
    return [part.solid.moved(location) for location in part.locations]


def between_corners(mesh):
    """Return x, y and z of each triangle's centre, and of the middle of each edge."""
    corners = mesh.corners
    return np.concatenate([corners.mean(axis=1), ((corners + np.roll(corners, 1, axis=1)) / 2).reshape(-1, 3)]).T


def snapshot(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() if path.is_file() else None for path in folder.rglob("*")
    }


def cli(*arguments, cwd=None):
    """Run the command in this process, and return its status and what it printed, less the lines of progress.

    Its batch rows, sweep points and plots are worked out here too, since a new worker would load every library again.
    """
    words = [str(argument) for argument in arguments]
    output = io.StringIO()
    errors = io.StringIO()
    with (
        patch("cadgen.pipeline.batch.run_all", _run_all_here),
        patch("cadgen.pipeline.sweep.usable_cores", return_value=1),
        patch("cadgen.pipeline.reporting.usable_cores", return_value=1),
        patch("cadgen.pipeline.second_core.usable_cores", return_value=1),
        chdir(cwd or "."),
        redirect_stdout(output),
        redirect_stderr(errors),
        pytest.raises(SystemExit) as ended,
    ):
        run_command(words)
    return subprocess.CompletedProcess(words, ended.value.code, output.getvalue(), without_progress(errors.getvalue()))


def _run_all_here(work, tasks, prepare, jobs, seconds):
    """Stand in for `workers.run_all`. Tasks and results are still pickled, as they are on their way to a worker."""
    for index, task in enumerate(tasks):
        result = work(pickle.loads(pickle.dumps(task)))
        yield index, pickle.loads(pickle.dumps(result))


def cli_in_new_process(*arguments, python=("-m", "cadgen"), **options):
    """Do as `cli` does, for a test of the process itself: its imports, streams, environment, workers or end."""
    process = started(*arguments, python=python, **{"stdout": subprocess.PIPE} | options)
    output, errors = process.communicate()
    return subprocess.CompletedProcess(process.args, process.returncode, output, without_progress(errors))


def without_progress(errors):
    """Remove lines like "Sweeping: 3 of 40" from standard error. A command prints them only when it is slow."""
    return re.sub(r"(?m)^[A-Z][a-z ]+: \d+ of \d+\n", "", errors)


def started(*arguments, python=("-m", "cadgen"), **options):
    """Start the command in a new process. It answers Ctrl-C, even where the tests are a shell's background job."""
    return subprocess.Popen(
        [sys.executable, *python, *map(str, arguments)],
        **{"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE, "encoding": "utf-8"} | options,
        preexec_fn=None
        if sys.platform == "win32"
        else lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    )


def program(*names):
    """Return the path of another program. Where it is missing the test is skipped, except in CI."""
    found = next(filter(None, map(shutil.which, names)), None)
    return found or missing(names[0])


def missing(name):
    (pytest.fail if os.environ.get("CADGEN_REQUIRE_PROGRAMS") else pytest.skip)(f"{name} is not installed")
