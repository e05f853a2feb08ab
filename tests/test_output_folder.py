import json
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import cadgen
from cadgen.pipeline import exporting
from cadgen.writers.folder import staged
from tests.support import cli, model, report, size, snapshot, template


@pytest.fixture
def earlier(tmp_path):
    """A folder with a build and the user's own files."""
    folder = tmp_path / "out"
    cadgen.export(model("threaded-washer"), folder, ["step"])
    (folder / "notes.txt").write_text("mine")
    (folder / "step" / "mine.step").write_text("mine")
    return folder


def test_a_rebuild_removes_only_what_the_last_report_lists(earlier):
    cadgen.export(model("threaded"), earlier, [])
    assert set(snapshot(earlier)) == {"notes.txt", "step", "step/mine.step", "design.yaml", "report.json"}


def test_a_rejection_leaves_the_folder_as_it_was(earlier):
    before = snapshot(earlier)
    assert cli("build", template("threaded"), "--set", "reversing=yes", "-o", earlier).returncode == 1
    assert snapshot(earlier) == before


@pytest.mark.parametrize("fault", [KeyboardInterrupt(), OSError(28, "No space left on device")])
def test_a_fault_while_writing_leaves_the_folder_as_it_was(fault, earlier, monkeypatch, tmp_path):
    def fail(*_):
        raise fault

    before = snapshot(earlier)
    monkeypatch.setattr(exporting, "design_yaml", fail)
    for folder in (earlier, tmp_path / "new" / "deep"):
        with pytest.raises((KeyboardInterrupt, cadgen.BuildError)):
            cadgen.export(model("threaded"), folder, ["step"])
    assert snapshot(earlier) == before and not (tmp_path / "new").exists()


@pytest.mark.parametrize("moves", [0, 3, 9, 13])
def test_a_fault_while_moving_files_is_undone(moves, earlier, monkeypatch):
    before, real, count = snapshot(earlier), Path.replace, iter(range(1000))

    def failing_once(source, target):
        if next(count) == moves:
            raise PermissionError(13, "The file is open in another program")
        return real(source, target)

    monkeypatch.setattr(Path, "replace", failing_once)
    with pytest.raises(cadgen.BuildError, match="open in another program"):
        cadgen.export(model("threaded"), earlier, ["step"])
    assert snapshot(earlier) == before


def test_a_process_killed_while_moving_files_does_not_block_the_next_build(earlier):
    script = f"""
import os, pathlib
from cadgen.writers.folder import staged
real = pathlib.Path.replace
pathlib.Path.replace = lambda source, target: os._exit(9) if source.match("new/report.json") else real(source, target)
with staged(pathlib.Path({str(earlier)!r})) as stage:
    for name in ("design.yaml", "report.json"):
        (stage / name).write_text("half done")
"""
    assert subprocess.run([sys.executable, "-c", script]).returncode == 9
    assert (earlier / "design.yaml").read_text() == "half done"
    cadgen.export(model("threaded"), earlier, [])
    assert set(snapshot(earlier)) == {"notes.txt", "step", "step/mine.step", "design.yaml", "report.json"}


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_ctrl_c_leaves_the_folder_as_it_was(earlier):
    before = snapshot(earlier)
    process = subprocess.Popen(
        [sys.executable, "-m", "cadgen", "build", template("cone"), "-o", earlier], stderr=subprocess.PIPE, text=True
    )
    while process.poll() is None and not (earlier / ".cadgen-work" / "new" / "step").exists():
        pass
    process.send_signal(signal.SIGINT)
    assert "Traceback" not in process.communicate()[1]
    assert process.returncode == 130 and snapshot(earlier) == before


def test_a_users_file_in_the_way_is_not_overwritten(tmp_path):
    (tmp_path / "design.yaml").write_text("mine")
    with pytest.raises(cadgen.BuildError, match=r"design\.yaml is in the way"):
        cadgen.export(model("threaded"), tmp_path, [])
    assert snapshot(tmp_path) == {"design.yaml": b"mine"}


def test_an_edited_report_cannot_reach_outside_the_folder(earlier, tmp_path):
    (tmp_path / "precious").write_text("mine")
    data = report(earlier)
    data["files"] += ["../precious", str(tmp_path / "precious"), "step", str(earlier / "notes.txt")]
    (earlier / "report.json").write_text(json.dumps(data))
    cadgen.export(model("threaded"), earlier, [])
    assert all(
        path.read_text() == "mine"
        for path in (tmp_path / "precious", earlier / "step" / "mine.step", earlier / "notes.txt")
    )


def test_a_name_cannot_lead_out_of_the_folder(tmp_path):
    paths = cadgen.export(
        cadgen.build(size("threaded", torque=5, name="../../escape")), tmp_path / "a" / "b", ["step", "3mf"]
    )
    assert sorted(paths) == sorted(path for path in tmp_path.rglob("*") if path.is_file())


def test_other_commands_replace_their_own_files_and_leave_a_build_alone(earlier):
    before = snapshot(earlier)
    for text in ("first", "second"):
        with staged(earlier, replaces_build=False) as stage:
            (stage / "sweep.csv").write_text(text)
    assert snapshot(earlier) == before | {"sweep.csv": b"second"}
