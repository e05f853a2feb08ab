"""A build is written whole or not at all, and loses nothing of the user's."""

import errno
import json
import os
import signal
import sys
from pathlib import Path

import pytest
import yaml

import cadgen
from cadgen.pipeline import exporting
from cadgen.writers.folder import staged
from tests.support import cli, model, report, size, snapshot, started, template
from tests.writers.tiny_builds import FIRST, SECOND, USERS, texts, tiny_build, write

kernel = pytest.mark.kernel
# The command, which stops for a signal once its STEP files are staged.
HELD_AFTER_STEP = """
import sys, threading
from cadgen.cli.process import run
from cadgen.pipeline import exporting
def hold(model):
    print("held", file=sys.stderr, flush=True)
    while True:
        threading.Event().wait(0.1)
exporting.prototype_of = hold
run()
"""


@pytest.fixture
def earlier(tmp_path):
    """Give a folder with a tiny build and the user's own files."""
    folder = tmp_path / "out"
    tiny_build(folder, FIRST)
    write(folder, USERS)
    return folder


@kernel
def test_a_rebuild_removes_only_what_the_last_report_lists(earlier):
    cadgen.export(model("threaded"), earlier, [])
    assert set(snapshot(earlier)) == {"notes.txt", "step", "step/mine.step", "design.yaml", "report.json"}


def test_a_rejection_leaves_the_folder_as_it_was(earlier):
    before = snapshot(earlier)
    assert cli("build", template("threaded"), "--set", "reversing=yes", "-o", earlier).returncode == 1
    assert snapshot(earlier) == before


@pytest.mark.parametrize("fault", [KeyboardInterrupt(), OSError(28, "No space left on device")])
@kernel
def test_a_fault_while_writing_leaves_the_folder_as_it_was(fault, earlier, monkeypatch, tmp_path):
    def fail(*_):
        raise fault

    before = snapshot(earlier)
    monkeypatch.setattr(exporting, "design_yaml", fail)
    for folder in (earlier, tmp_path / "new" / "deep"):
        with pytest.raises((KeyboardInterrupt, cadgen.BuildError)):
            cadgen.export(model("threaded"), folder, ["step"])
    assert snapshot(earlier) == before and not (tmp_path / "new").exists()


@pytest.mark.parametrize("moves", range(11))  # The plan, five files out, and five in.
def test_a_fault_while_moving_files_is_undone(moves, earlier, monkeypatch):
    before = snapshot(earlier)
    real = Path.replace
    count = iter(range(1000))

    def failing_once(source, target):
        if next(count) == moves:
            raise PermissionError(13, "The file is open in another program")
        return real(source, target)

    monkeypatch.setattr(Path, "replace", failing_once)
    with pytest.raises(cadgen.BuildError, match="open in another program"):
        tiny_build(earlier, SECOND)
    assert snapshot(earlier) == before


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
@kernel
def test_ctrl_c_leaves_the_folder_as_it_was(earlier):
    before = snapshot(earlier)
    process = started("build", template("flange"), "-o", earlier, python=("-c", HELD_AFTER_STEP))
    assert process.stderr.readline() == "held\n" and (earlier / ".cadgen-work" / "new" / "step").exists()
    process.send_signal(signal.SIGINT)
    assert "Traceback" not in process.communicate()[1]
    assert process.returncode == 130 and snapshot(earlier) == before


def test_a_users_file_in_the_way_is_not_overwritten(tmp_path):
    (tmp_path / "design.yaml").write_text("mine")
    with pytest.raises(cadgen.BuildError, match=r"design\.yaml is in the way"):
        tiny_build(tmp_path, FIRST)
    assert snapshot(tmp_path) == {"design.yaml": b"mine"}


def test_an_edited_report_cannot_reach_outside_the_folder(earlier, tmp_path):
    (tmp_path / "precious").write_text("mine")
    data = report(earlier)
    data["files"] += ["../precious", str(tmp_path / "precious"), "step", str(earlier / "notes.txt")]
    (earlier / "report.json").write_text(json.dumps(data))
    tiny_build(earlier, SECOND)
    assert all(
        path.read_text() == "mine"
        for path in (tmp_path / "precious", earlier / "step" / "mine.step", earlier / "notes.txt")
    )


@kernel
def test_a_name_cannot_lead_out_of_the_folder(tmp_path):
    paths = cadgen.export(
        cadgen.build(size("threaded", torque=5, name="../../escape")), tmp_path / "a" / "b", ["step", "3mf"]
    )
    assert sorted(paths) == sorted(path for path in tmp_path.rglob("*") if path.is_file())


def test_other_commands_replace_their_own_files_and_leave_a_build_alone(earlier):
    before = snapshot(earlier)
    for text in ("first", "second"):
        with staged(earlier) as stage:
            (stage.path / "sweep.csv").write_text(text)
    assert snapshot(earlier) == before | {"sweep.csv": b"second"}


def listed(folder):
    return {name for name, data in snapshot(folder).items() if data is not None} - {"notes.txt", "step/mine.step"}


@kernel
def test_two_builds_at_once_leave_one_whole_build(tmp_path):
    folder = tmp_path / "out"
    with staged(folder):  # Both are held at the lock, and let go together.
        builds = [started("build", template(name), "-o", folder, "--formats", "step") for name in ("flange", "jaw")]
        assert all("Waiting for another build" in build.stderr.readline() for build in builds)
    assert [(build.communicate()[1], build.returncode) for build in builds] == [("", 0), ("", 0)]
    last = report(folder)
    assert listed(folder) == set(last["files"]) and cadgen.size(folder / "design.yaml").coupling == last["coupling"]
    assert {path.stem for path in (folder / "step").iterdir()} == set(last["parts"])


@kernel
def test_fewer_formats_of_the_same_design_keep_the_others(tmp_path):
    cadgen.export(model("threaded"), tmp_path, ["step", "stl"])
    before = snapshot(tmp_path)
    pinned = cadgen.build(cadgen.size(yaml.safe_load(before["design.yaml"])))
    assert [path.name for path in cadgen.export(pinned, tmp_path, [])] == ["design.yaml", "report.json"]
    assert snapshot(tmp_path) | {"report.json": 0} == before | {"report.json": 0}
    assert set(report(tmp_path)["files"]) == listed(tmp_path) and report(tmp_path)["print"]["clearance"] == 0.2
    result = cli("build", template("threaded"), "--torque", "300", "--formats", "step", "-o", tmp_path)
    assert "stale files are removed: stl/driven_key.stl" in result.stdout and not (tmp_path / "stl").exists()


@pytest.mark.parametrize("has_checksums", [True, False])
@kernel
def test_edited_files_survive_a_rebuild(has_checksums, earlier):
    if not has_checksums:
        data = {
            key: value for key, value in report(earlier).items() if key not in ("checksum", "checksums", "design_id")
        }
        (earlier / "report.json").write_text(json.dumps(data))
    later = (earlier / "report.json").stat().st_mtime + 60
    for name in ("design.yaml", "step/half.step", "step/washer.step"):
        (earlier / name).write_text(f"my {name}")
        os.utime(earlier / name, (later, later))
    tiny_build(earlier, SECOND)
    (earlier / "design.yaml").write_text("again")
    result = cli("build", template("flange"), "--formats", "step", "-o", earlier)
    assert "design.yaml was edited since the last build. Your version is kept as design.edited-2.yaml" in result.stdout
    kept = {name: snapshot(earlier)[name] for name in listed(earlier) - set(report(earlier)["files"])}
    assert kept == {
        "design.edited.yaml": b"my design.yaml",
        "design.edited-2.yaml": b"again",
        "step/half.edited.step": b"my step/half.step",
        "step/washer.edited.step": b"my step/washer.step",
    }
    assert cadgen.size(earlier / "design.yaml").name == "flange"


@kernel
def test_a_design_yaml_that_is_the_input_stays_in_its_place(earlier):
    cadgen.export(model("threaded-washer"), earlier, [])
    edited = (earlier / "design.yaml").read_text().replace("power: 22", "power: 20  # derated")
    (earlier / "design.yaml").write_text(edited)
    derated = cadgen.build(cadgen.size(earlier / "design.yaml"))
    for _ in range(2):
        cadgen.export(derated, earlier, [])
        assert (earlier / "design.yaml").read_text() == edited and listed(earlier) == set(report(earlier)["files"])
    assert cadgen.size(earlier / "design.built.yaml").values["power"].value == 20


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("mine.yaml", "size mine.yaml --report mine.yaml"),
        ("mine.yaml", "size link --report ./mine.yaml"),
        ("sweep.csv", "sweep sweep.csv --vary torque=1:2:1 -o ."),
        ("summary.csv", "batch table.csv --base summary.csv -o ."),
    ],
)
def test_no_output_replaces_an_input(name, arguments, tmp_path):
    (tmp_path / name).write_bytes(template("threaded").read_bytes())
    (tmp_path / "link").symlink_to(name)
    (tmp_path / "table.csv").write_text("torque\n5\n")
    before = snapshot(tmp_path)
    result = cli(*arguments.split(), cwd=tmp_path)
    assert result.returncode == 2 and "is an input" in result.stderr and snapshot(tmp_path) == before


@pytest.mark.parametrize("other_disk", [False, True])
def test_a_subfolder_may_be_a_link(other_disk, tmp_path, monkeypatch):
    folder = tmp_path / "out"
    shared = tmp_path / "shared"
    real = Path.replace
    for each in (folder, shared):
        each.mkdir()
    (folder / "step").symlink_to(shared)

    def within_one_disk(source, target):
        if other_disk and folder / "step" in (source.parent, target.parent):
            raise OSError(errno.EXDEV, "Invalid cross-device link")
        return real(source, target)

    monkeypatch.setattr(Path, "replace", within_one_disk)
    for files, steps in (
        (FIRST, {"half.step": "half 1", "washer.step": "washer"}),
        (SECOND, {"half.step": "half 2"}),
    ):
        tiny_build(folder, files)
        assert texts(shared) == steps and (folder / "step").is_symlink()
