"""What the command does on a second core is what the library does on one."""

import subprocess
import sys

import pytest

from tests.support import built, cli, report, template

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")


def test_the_command_writes_the_same_files_as_the_library_and_leaves_none_behind(tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    assert cli("build", template("threaded-stepper"), "-o", tmp_path / "out").returncode == 0
    ours, theirs = report(tmp_path / "out"), report(built("threaded-stepper"))
    assert all(ours[key] == theirs[key] for key in ("files", "warnings", "print"))
    for name in ("drawings/threaded-stepper.pdf", "bom.csv"):
        assert ours["checksums"][name] == theirs["checksums"][name]
    assert [path.name for path in tmp_path.iterdir()] == ["out"]


def run(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()


def test_work_whose_copy_dies_is_done_again_here(tmp_path):
    code = f"""
import os, pathlib
from cadgen.pipeline.aside import Aside
for work in (lambda folder: (folder / "file").write_text("copy"), lambda folder: os.abort(), lambda folder: 1 / 0):
    print((aside := Aside(work)).result(pathlib.Path({str(tmp_path)!r}), lambda folder: "here"))
    aside.stop()
"""
    assert run(code) == ["4", "here", "here"] and (tmp_path / "file").read_text() == "copy"


def test_the_lean_kernel_loads_the_rest_when_it_is_missed():
    code = """
import sys
from cadgen.core.lean_kernel import want_lean_kernel
want_lean_kernel()
import cadgen.pipeline.exporting, cadquery
print("cadquery.assembly" in sys.modules, round(cadquery.Workplane().box(2, 3, 4).val().Volume()))
"""
    assert run(code) == ["False", "24"]
