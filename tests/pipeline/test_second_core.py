"""What the command does on a second core is what the library does on one."""

import os
import subprocess
import sys
import time

import pytest

from cadgen.core.workers import Lost, Pool
from tests.support import built, cli_in_new_process, report, started, template, without_progress

pytestmark = pytest.mark.kernel


def test_the_command_writes_the_same_files_as_the_library_and_leaves_none_behind(tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    assert cli_in_new_process("build", template("threaded-stepper"), "-o", tmp_path / "out").returncode == 0
    ours, theirs = report(tmp_path / "out"), report(built("threaded-stepper"))
    assert all(ours[key] == theirs[key] for key in ("files", "warnings", "print"))
    for name in ("drawings/threaded-stepper.pdf", "bom.csv"):
        assert ours["checksums"][name] == theirs["checksums"][name]
    assert [path.name for path in tmp_path.iterdir()] == ["out"]


@pytest.mark.parametrize(
    "words",
    [("build", "flange", "--torque=5", "--formats=report"), ("batch", "list.csv", "--base=flange", "--formats=")],
    ids=["build", "batch"],
)
def test_a_command_with_workers_ends_where_no_other_program_is_installed(words, tmp_path):
    """Without psutil, loky calls pgrep to stop a worker. A slim container has none, and the command never ended."""
    (tmp_path / "list.csv").write_text("name,torque\na,5\n")
    two_cores = "import cadgen.core.workers as w; w.usable_cores = lambda: 2; from cadgen.cli.process import run; run()"
    process = started(*words, python=("-c", two_cores), cwd=tmp_path, env=os.environ | {"PATH": str(tmp_path)})
    try:
        errors = process.communicate(timeout=600)[1]
    finally:
        process.kill()
    assert (process.returncode, without_progress(errors)) == (0, "") and list(tmp_path.rglob("report.json"))


def run(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()


def test_a_task_that_dies_hangs_or_raises_costs_that_task_alone():
    def work(task):
        return {"dies": os.abort, "hangs": lambda: time.sleep(3600), "raises": lambda: 1 / 0}.get(task, task.upper)()

    with Pool(1) as pool:
        assert pool.submit(work, "dies", 600).result() == Lost("its worker process died")
        assert "longer than 0.01 s" in pool.submit(work, "hangs", 0.01).result().reason
        assert isinstance(pool.submit(work, "raises", 600).exception(), ZeroDivisionError)
        assert pool.submit(work, "next", 600).result() == "NEXT"


def test_the_whole_kernel_loads_where_the_lean_one_cannot():
    code = """
import sys
from cadgen.core import lean_kernel
lean_kernel.want_lean_kernel()
lean_kernel._USED["moved_in_a_later_release"] = ("Shape",)
import cadgen.solids
print("cadquery.assembly" in sys.modules)
"""
    assert run(code) == ["True"]


def test_the_lean_kernel_loads_the_rest_when_it_is_missed():
    code = """
import sys
from cadgen.core.lean_kernel import want_lean_kernel
want_lean_kernel()
import cadgen.pipeline.exporting, cadgen.pipeline.script_model, cadquery
print("cadquery.assembly" in sys.modules, round(cadquery.Workplane().box(2, 3, 4).val().Volume()))
"""
    assert run(code) == ["False", "24"]
