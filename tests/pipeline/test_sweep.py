import os

import pytest
from pytest import approx

import cadgen
from cadgen.pipeline import sweep
from tests.couplings.test_cone import TABLE_3
from tests.support import cli, rows, template


def swept(folder, name, *arguments):
    result = cli("sweep", template(name), *arguments, "-o", folder)
    assert result.returncode == 0, result.stderr
    assert (folder / "sweep.png").read_bytes().startswith(b"\x89PNG")
    return rows(folder / "sweep.csv")


@pytest.mark.kernel
def test_the_blocking_contour(tmp_path):
    table = swept(tmp_path, "rope-mtu", "--vary", "parameters.offset_angle=20:80:1", "--show", "k3,k4,rope_tension")
    by_angle = {float(row["parameters.offset_angle"]): row for row in table}
    assert list(by_angle) == list(range(20, 81))
    assert [angle for angle, row in by_angle.items() if row["ok"] == "true"] == list(range(38, 61))
    for angle, expected in ((25, (147.17, 45.66, 7725.5)), (50, (161.05, 16.55, 5386.8))):
        assert [float(by_angle[angle][name]) for name in ("k3", "k4", "rope_tension")] == approx(expected, abs=0.05)
    assert float(by_angle[70]["k4"]) < 0 and (by_angle[70]["binding_check"], by_angle[25]["binding_check"]) == (
        "k4",
        "rope_safety",
    )


@pytest.mark.kernel
def test_the_cone_papers_table_3(tmp_path):
    table = swept(tmp_path, "cone-car", "--vary", "parameters.surfaces=1:8:1", "--show", "torque_paper")
    assert [float(row["torque_paper"]) for row in table] == approx(TABLE_3, rel=0.005)


@pytest.mark.kernel
def test_a_map_keeps_points_that_are_no_design(tmp_path):
    table = swept(tmp_path, "rope-mtu", "--vary", "offset_angle=40:70:10", "--vary", "inner_circle=285:685:200")
    assert len(table) == 12 and {"", "k4", "invalid inner_circle"} <= {row["binding_check"] for row in table}


@pytest.mark.slow
def test_workers_give_the_same_points_and_progress_is_told(tmp_path, monkeypatch):
    plan, told = sweep.plan_sweep("threaded", [], ["torque=100:4000:100"], "thread,thread_shear"), []
    monkeypatch.setattr(sweep, "usable_cores", lambda: 1)
    alone = sweep.run_sweep(plan, tmp_path, lambda done, total: told.append((done, total)))
    monkeypatch.setattr(sweep, "usable_cores", lambda: 2)
    monkeypatch.setattr(sweep, "_PARALLEL_FROM_SECONDS", 0)
    assert sweep.run_sweep(plan, tmp_path, lambda *_: None) == alone and told[-1] == (40, 40)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("--vary offset_angle=20:80", "expected KEY=START:STOP:STEP"),
        ("--vary offset_angle=20:80:0", "does not lead"),
        ("--vary offset_angle=80:20:1", "does not lead"),
        ("--vary offset_angle=20:80:1e-8", "limit of"),
        ("--vary offset_angle=20:80:0.01 --vary inner_circle=200:300:0.1", "limit of"),
        ("--vary ofset_angle=20:80:1", "Did you mean parameters.offset_angle?"),
        ("--vary ropes=4:6:0.5", "not a whole number"),
        ("--vary rope_type=1:2:1", "only a number"),
        ("--vary ropes=4:6:1 --vary ropes=4:6:1", "given twice"),
        ("--vary ropes=4:6:1 --show k5", "is not a value"),
        ("--vary inner_circle=700:800:50", "No point of the sweep"),
    ],
)
def test_bad_sweeps(arguments, words, tmp_path):
    result = cli("sweep", template("rope-mtu"), *arguments.split(), "-o", tmp_path / "out")
    assert result.returncode == 2 and words in result.stderr and not list(tmp_path.iterdir())


def dying_points(grid):
    os._exit(9)


def test_a_worker_that_dies_stops_the_sweep(tmp_path, monkeypatch):
    monkeypatch.setattr(sweep, "_PARALLEL_FROM_SECONDS", 0)
    monkeypatch.setattr(sweep, "usable_cores", lambda: 2)
    monkeypatch.setattr(sweep, "_points_in_worker", dying_points)
    with pytest.raises(cadgen.BuildError, match="worker process died"):
        sweep.run_sweep(sweep.plan_sweep("threaded", [], ["torque=100:4000:100"], None), tmp_path, lambda *_: None)
    assert not list(tmp_path.iterdir())
