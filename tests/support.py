"""What the tests share. Keys are written as for --set, so bare ones work."""

import csv
import json
import os
import shutil
import signal
import subprocess
import sys
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from filelock import FileLock

import cadgen
from cadgen.inputs.entries import from_assignment
from cadgen.pipeline.reading import read
from cadgen.pipeline.sizing import size_reading, size_spec

ROOT = Path(__file__).parent.parent
TEMPLATES = sorted(path.stem for path in (ROOT / "templates").glob("*.yaml"))

# For slow tests of what all couplings share: the fewest templates that have every kind of shape and connection.
SAMPLES = ["threaded-washer", "centrifugal-kart", "jaw-spacer", "rope-flywheel"]


def template(name):
    return ROOT / "templates" / f"{name}.yaml"


def _read(source, settings, keys):
    """A template's stem with `.yaml`, or a coupling's name."""
    source = ROOT / "templates" / source if source.endswith(".yaml") else source
    assignments = [*settings.split(), *(f"{key}={value}" for key, value in keys.items())]
    return read(source, [from_assignment(text) for text in assignments])


def size(source, settings="", **keys):
    return size_reading(_read(source, settings, keys))


@cache
def quick(source, settings=""):
    """Without the ratings and the advice, which are slow."""
    return size_spec(spec_of(source, settings))


def spec_of(source, settings="", **keys):
    return _read(source, settings, keys).spec


def values(design):
    return {name: entry.value for name, entry in design.values.items()}


def figures(design):
    """The values that are numbers."""
    return {name: value for name, value in values(design).items() if not isinstance(value, str | bool)}


def failed(design):
    return [name for name, check in design.checks.items() if not check.ok]


@cache
def model(name):
    return cadgen.build(cadgen.size(template(name)))


@cache
def built(name):
    """The folder of a template, built in every format, once for all workers."""
    folder = Path(os.environ["CADGEN_TEST_BUILDS"], name)
    with FileLock(f"{folder}.lock"):
        if not (folder / "report.json").exists():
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
    """X, y and z of each triangle's centre, and of the middle of each edge."""
    corners = mesh.corners
    return np.concatenate([corners.mean(axis=1), ((corners + np.roll(corners, 1, axis=1)) / 2).reshape(-1, 3)]).T


def snapshot(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() if path.is_file() else None for path in folder.rglob("*")
    }


def cli(*arguments, cwd=None, python=()):
    command = [sys.executable, *python, "-m", "cadgen", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", cwd=cwd)


def started(*arguments, python=("-m", "cadgen"), **options):
    """A shell's background job ignores Ctrl-C, and its children would inherit that."""
    return subprocess.Popen(
        [sys.executable, *python, *map(str, arguments)],
        **{"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE, "encoding": "utf-8"} | options,
        preexec_fn=None
        if sys.platform == "win32"
        else lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    )


def program(*names):
    """The path of another program. Where it is missing the test is skipped, except in CI."""
    found = next(filter(None, map(shutil.which, names)), None)
    return found or missing(names[0])


def missing(name):
    (pytest.fail if os.environ.get("CADGEN_REQUIRE_PROGRAMS") else pytest.skip)(f"{name} is not installed")
