"""`size`, `sweep`, `batch`, the command that `choose` prints, and the server give one answer for one design."""

import csv
import json
import shlex
from random import Random

import pytest
from pytest import approx

import cadgen
from benchmarks.duties import random_facts
from cadgen import couplings
from tests.server.serving import serving
from tests.support import cli, once_per_run, rows

pytestmark = pytest.mark.kernel

FIGURES = ["design_torque", "outer_diameter", "length"]


def seeded_keys(coupling, seed):
    """A small drive with a peak, by dotted keys. From seed 1 on it has one or two further facts."""
    source = random_facts(coupling, seed)
    keys = {key: value for key, value in source.items() if key not in ("duty", "duty.peak_torque")}
    torque = round(Random(seed).uniform(20, 60), 1)
    duty = {"duty.torque": torque, "duty.speed": 1450, "duty.peak_torque": 3 * torque, "duty.ambient": 30}
    if seed == 0:
        keys = {"coupling": coupling}
    return duty | keys


@once_per_run
def cases():
    """Two designs of each coupling, as their keys and what `size` reports."""
    designs = [seeded_keys(coupling, seed) for coupling in couplings.NAMES for seed in (0, 1)]
    return [(keys, cadgen.size(keys).to_dict()) for keys in designs]


def flags(keys):
    return [word for key, value in keys.items() for word in ("--set", f"{key}={value}")]


def assert_same(row, report):
    """A row of sweep.csv or summary.csv has the report's figures."""
    expected = [report["values"][name]["value"] for name in FIGURES]
    assert [float(row[name]) for name in FIGURES] == approx(expected, rel=1e-5)


def test_the_cases_have_every_verdict():
    assert {report["verdict"] for _, report in cases()} == {"passes", "caution", "rejected"}


def test_the_server_agrees_with_size(tmp_path):
    with serving(tmp_path) as server:
        for keys, report in cases():
            assert json.load(server.ask("/api/size", keys)) == report


def test_a_sweep_agrees_with_size(tmp_path):
    for index, (keys, report) in enumerate(cases()):
        ambient = keys["duty.ambient"]
        others = {key: value for key, value in keys.items() if key != "duty.ambient"}
        axis = f"ambient={ambient}:{ambient}:1"
        folder = tmp_path / str(index)
        cli("sweep", keys["coupling"], *flags(others), "--vary", axis, "--show", ",".join(FIGURES), "-o", folder)
        (row,) = rows(folder / "sweep.csv")
        rejecting = [name for name, check in report["checks"].items() if not check["ok"]]
        assert (row["ok"] == "true") == report["ok"] and row["binding_check"] in (rejecting or [""])
        assert_same(row, report)


def test_a_batch_agrees_with_size(tmp_path):
    with (tmp_path / "table.csv").open("w", newline="") as file:
        table = csv.DictWriter(file, sorted({key for keys, _ in cases() for key in keys}))
        table.writeheader()
        table.writerows(keys for keys, _ in cases())
    cli("batch", tmp_path / "table.csv", "--formats", "", "--jobs", 1, "-o", tmp_path / "built")
    for row, (_, report) in zip(rows(tmp_path / "built" / "summary.csv"), cases(), strict=True):
        assert row["verdict"] == report["verdict"]
        assert_same(row, report)


@pytest.mark.parametrize("purpose", ["join", "rigid", "disengage", "soft_start"])
def test_the_command_that_choose_prints_gives_the_design_that_it_recommends(purpose):
    keys = seeded_keys("rope", 7) | {"duty.purpose": purpose}
    command = cli("choose", *flags(keys)).stdout.split("cadgen ")[-1].splitlines()[0]
    report = json.loads(cli("size", *shlex.split(command)[1:], "--json").stdout)
    best = cadgen.choose(**keys).designs[0].to_dict()
    assert [report[key] for key in ("coupling", "verdict", "values", "checks")] == [
        best[key] for key in ("coupling", "verdict", "values", "checks")
    ]
