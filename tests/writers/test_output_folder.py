import errno
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import cadgen
from cadgen.pipeline import exporting
from cadgen.writers.folder import staged
from tests.support import cli, model, report, size, snapshot, started, template

pytestmark = pytest.mark.kernel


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
        (stage.path / name).write_text("half done")
"""
    assert subprocess.run([sys.executable, "-c", script]).returncode == 9
    assert (earlier / "design.yaml").read_text() == "half done"
    cadgen.export(model("threaded"), earlier, [])
    assert set(snapshot(earlier)) == {"notes.txt", "step", "step/mine.step", "design.yaml", "report.json"}


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_ctrl_c_leaves_the_folder_as_it_was(earlier):
    before = snapshot(earlier)
    process = started("build", template("cone"), "-o", earlier)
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
        with staged(earlier) as stage:
            (stage.path / "sweep.csv").write_text(text)
    assert snapshot(earlier) == before | {"sweep.csv": b"second"}


def listed(folder):
    return {name for name, data in snapshot(folder).items() if data is not None} - {"notes.txt", "step/mine.step"}


def test_two_builds_at_once_leave_one_whole_build(tmp_path):
    folder = tmp_path / "out"
    with staged(folder):  # Both are held at the lock, and let go together.
        builds = [started("build", template(name), "-o", folder, "--formats", "step") for name in ("threaded", "rope")]
        assert all("Waiting for another build" in build.stderr.readline() for build in builds)
    assert [(build.communicate()[1], build.returncode) for build in builds] == [("", 0), ("", 0)]
    last = report(folder)
    assert listed(folder) == set(last["files"]) and cadgen.size(folder / "design.yaml").coupling == last["coupling"]
    assert {path.stem for path in (folder / "step").iterdir()} == set(last["parts"])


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
def test_edited_files_survive_a_rebuild(has_checksums, earlier):
    if not has_checksums:
        data = {
            key: value for key, value in report(earlier).items() if key not in ("checksum", "checksums", "design_id")
        }
        (earlier / "report.json").write_text(json.dumps(data))
    later = (earlier / "report.json").stat().st_mtime + 60
    for name in ("design.yaml", "step/male_half.step", "step/washer.step"):
        (earlier / name).write_text(f"my {name}")
        os.utime(earlier / name, (later, later))
    cadgen.export(model("threaded"), earlier, ["step"])
    (earlier / "design.yaml").write_text("again")
    result = cli("build", template("threaded"), "--formats", "step", "-o", earlier)
    assert "design.yaml was edited since the last build. Your version is kept as design.edited-2.yaml" in result.stdout
    kept = {name: snapshot(earlier)[name] for name in listed(earlier) - set(report(earlier)["files"])}
    assert kept == {
        "design.edited.yaml": b"my design.yaml",
        "design.edited-2.yaml": b"again",
        "step/male_half.edited.step": b"my step/male_half.step",
        "step/washer.edited.step": b"my step/washer.step",
    }
    assert cadgen.size(earlier / "design.yaml").name == "threaded"


def test_a_design_yaml_that_is_the_input_stays_in_its_place(earlier):
    edited = (earlier / "design.yaml").read_text().replace("power: 22", "power: 20  # derated")
    (earlier / "design.yaml").write_text(edited)
    for _ in range(2):
        cadgen.export(cadgen.build(cadgen.size(earlier / "design.yaml")), earlier, [])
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
    before, result = snapshot(tmp_path), cli(*arguments.split(), cwd=tmp_path)
    assert result.returncode == 2 and "is an input" in result.stderr and snapshot(tmp_path) == before


@pytest.mark.parametrize("other_disk", [False, True])
def test_a_subfolder_may_be_a_link(other_disk, tmp_path, monkeypatch):
    folder, shared, real = tmp_path / "out", tmp_path / "shared", Path.replace
    for each in (folder, shared):
        each.mkdir()
    (folder / "step").symlink_to(shared)

    def within_one_disk(source, target):
        if other_disk and folder / "step" in (source.parent, target.parent):
            raise OSError(errno.EXDEV, "Invalid cross-device link")
        return real(source, target)

    monkeypatch.setattr(Path, "replace", within_one_disk)
    for name in ("threaded-washer", "threaded"):
        cadgen.export(model(name), folder, ["step"])
        assert {path.stem for path in shared.iterdir()} == set(model(name).parts) and (folder / "step").is_symlink()
