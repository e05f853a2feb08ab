"""No command loses a user's file, and none passes a stale or a damaged one as good."""

import json
import os
from pathlib import Path

import pytest

import cadgen
from cadgen.writers.folder import staged
from tests.support import cli, rows
from tests.writers.tiny_builds import FIRST, tiny_build


@pytest.mark.kernel
def test_a_report_keeps_the_file_in_its_way_but_replaces_its_own(tmp_path):
    (tmp_path / "other.yaml").write_text("mine")
    result = cli("size", "threaded", "--torque", 5, "--report", "other.yaml", cwd=tmp_path)
    assert "kept as other.edited.yaml" in result.stdout and (tmp_path / "other.edited.yaml").read_text() == "mine"
    cli("size", "threaded", "--torque", 6, "--report", "other.yaml", cwd=tmp_path)
    assert len(list(tmp_path.iterdir())) == 2


@pytest.mark.kernel
@pytest.mark.parametrize(
    ("command", "file"),
    [("sweep threaded --vary speed=100:200:100", "sweep.csv"), ("coupon threaded", "coupon/coupon.3mf")],
)
def test_an_edited_file_is_kept(command, file, tmp_path):
    def run(torque):
        return cli(*command.split(), "--torque", torque, "-o", tmp_path).stdout

    assert "kept as" not in run(5) + run(50)
    (tmp_path / file).write_text("mine")
    assert "kept as" in run(5) and [path.read_text() for path in tmp_path.rglob("*.edited.*")] == ["mine"]


def test_an_edited_report_is_kept(tmp_path):
    tiny_build(tmp_path, FIRST)
    tiny_build(tmp_path, FIRST)
    edited = json.dumps(json.loads((tmp_path / "report.json").read_bytes()) | {"approved": "yes"}, indent=2)
    (tmp_path / "report.json").write_text(edited)
    tiny_build(tmp_path, FIRST)
    assert [path.read_text() for path in tmp_path.glob("*.edited*")] == [edited]


@pytest.mark.kernel
def test_a_rerun_mends_an_emptied_file_names_stale_ones_and_keeps_an_edited_summary(tmp_path):
    def run(shaft):
        (tmp_path / "list.csv").write_text(f"name,torque,driving\na,5,\nb,50,{shaft}\n")
        return cli("batch", "list.csv", "--base=threaded", "--formats=step", "--jobs=1", "-o", "out", cwd=tmp_path)

    run(30)
    first = rows(tmp_path / "out/summary.csv")[0]
    assert first["tightest_check"] in ("shaft_shear", "key_crushing") and float(first["tightest_margin"]) > 0
    (tmp_path / "out/a/a.step").write_text("")
    (tmp_path / "out/summary.csv").write_text("mine")
    said = run(8).stdout
    assert "unchanged" not in said and (tmp_path / "out/a/a.step").stat().st_size > 1000
    assert (
        "from an earlier build" in said and "from an earlier build" in rows(tmp_path / "out/summary.csv")[1]["reason"]
    )
    assert (tmp_path / "out/summary.edited.csv").read_text() == "mine"


def test_a_file_that_another_program_holds_is_named(tmp_path, monkeypatch):
    def replace(path, target, real=Path.replace):
        if path == tmp_path / "bom.csv":
            raise PermissionError(13, "The file is being used by another process")
        return real(path, target)

    (tmp_path / "bom.csv").write_text("old")
    monkeypatch.setattr(Path, "replace", replace)
    with pytest.raises(cadgen.BuildError, match=r"bom\.csv.*Excel, close it"), staged(tmp_path) as stage:
        (stage.path / "bom.csv").write_text("new")
    assert (tmp_path / "bom.csv").read_text() == "old"


def test_a_name_may_change_its_case_on_a_disk_that_ignores_it(tmp_path, monkeypatch):
    def on_disk(path):
        path = Path(path)
        alike = tmp_path.glob("*") if path.parent == tmp_path else ()
        return next((each for each in alike if each.name.casefold() == path.name.casefold()), path)

    (tmp_path / "pump.step").write_text("old")
    monkeypatch.setattr(os.path, "lexists", lambda path, real=os.path.lexists: real(on_disk(path)))
    monkeypatch.setattr(Path, "replace", lambda path, target, real=Path.replace: real(on_disk(path), target))
    with staged(tmp_path) as stage:
        (stage.path / "Pump.step").write_text("new")
        stage.removed.append("pump.step")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"Pump.step": "new"}
