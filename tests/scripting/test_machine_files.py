"""Shaft ends are found with no face picked, in solids and in STEP files that these tests make."""

import json
import re

import cadquery as cq
import pytest
from pytest import approx

import cadgen
from cadgen.inputs import bounds
from cadgen.pipeline import machine_files
from cadgen.solids.machines.step_file import ends_in
from tests.scripting.shafts import (
    TILTED,
    machine,
    motor_and_pump,
    over_seat,
    plain,
    rod,
    saved,
    standing,
    tapered,
    with_seat,
)  # fmt: skip
from tests.support import cli, figures, report, rows

pytestmark = pytest.mark.kernel
GROOVE = cq.Workplane(origin=(0, 0, -3)).circle(11).circle(9.5).extrude(-1.3)


def twice(solid):
    return solid.intersect(solid.rotate((0, 0, 0), (0, 0, 1), 180))


SHAPES = {
    "Ø30 × 200, key 8x7": (
        lambda: with_seat(30, 200, 8, 4, 4, 44).cut(over_seat(30, 8, 4, 120, 180, 20)),
        {"driving_seat_start": 4, "driving_seat_end": 44},
    ),
    "Ø20 × 60, key 6x6": (lambda: with_seat(20, 60, 6, 3.5, 8, 48).cut(GROOVE), {"driving_seat_end": 48}),
    "Ø28 × 60, key 8x7": (
        lambda: with_seat(28, 60, 8, 4, -8, 58).union(over_seat(28, 8, 4, 5, 45, 7)),
        {"driving_seat_start": 5, "driving_seat_end": 45},
    ),
    "Ø50 × 100, two keys 14x9": (lambda: twice(with_seat(50, 100, 14, 5.5, 5, 95)), {"driving_keys": 2}),
    "hexagon 12 × 50": (
        lambda: cq.Workplane().polygon(6, 13.8564).extrude(-50).intersect(rod(13, 50)),
        {"driving": "12 hex"},
    ),
    "hexagon 1/2 in × 50": (lambda: cq.Workplane().polygon(6, 14.6647).extrude(-50), {"driving": "1/2 in hex"}),
    "taper 1:10 42, key 10x8": (
        lambda: tapered(42, 10, 82, 24, 28).cut(over_seat(38, 10, 5, 35, 100, 20)),
        {"driving": "1:10 42"},
    ),
    "taper 1:8, Ø17.28 × 24": (lambda: tapered(17.28, 8, 24, 12, 15), {"driving_key": "none"}),
    "taper 1:5, Ø25 × 30": (lambda: tapered(25, 5, 30, 6.8, 0), {}),
}


@pytest.mark.parametrize("words", SHAPES)
def test_each_shape_of_end_is_found_and_its_hub_fits_on_it(words):
    make, keys = SHAPES[words]
    solid = make().val().moved(TILTED)
    end = cadgen.shafts(solid)[0]
    design = cadgen.size("flange", torque=10, driving=end)
    assert str(end) == words and {name: getattr(design.spec.shafts, name) for name in keys} == keys
    placed = {name.rpartition("/")[2]: shape.moved(at) for shape, name, at, _ in cadgen.build(design).placed()}
    hub = min((placed["male_half"], placed["female_half"]), key=solid.distance)
    assert hub.intersect(solid).Volume() < 0.5 and hub.distance(solid) < 0.01


def test_a_thread_that_is_guessed_and_a_seat_out_of_reach_get_cautions():
    def cautions(body):
        return " ".join(cadgen.size("flange", torque=10, driving=standing(body, TILTED)[1]).cautions)

    assert "taken as M12x1.25 nut" in cautions(tapered(17.28, 8, 24, 12, 15))
    assert "taken as M8 screw" in cautions(tapered(25, 5, 30, 6.8, 0))
    assert "longer than the hub allows" in cautions(tapered(17.28, 8, 24, 12, 22))
    assert "70 mm from the tip" in cautions(with_seat(30, 200, 8, 4, 70, 130))


def test_screws_pins_bosses_and_casings_are_passed_over():
    solids = cq.Compound.makeCompound(machine(plain(10, 30), 30, 80))
    assert [str(end) for end in cadgen.shafts(solids)] == ["Ø10 × 30, plain"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    made = tmp_path_factory.mktemp("machines")
    motor, pump = motor_and_pump()
    saved([*pump, *motor], made / "set.step")
    return made


def test_the_command_lists_the_ends_with_their_places(folder):
    first, second = json.loads(cli("shafts", folder / "set.step", "--json").stdout)
    assert [first[name] for name in ("diameter", "length", "key", "flat")] == [42, 110, "12x8", None]
    assert first["position"] == approx([300, -50, 120]) and second["diameter"] == 35
    assert "#2  Ø35 × 80, key 10x8, at (" in cli("shafts", folder / "set.step").stdout
    assert cadgen.shafts(folder / "set.step")[0].location.toTuple()[0] == approx((300, -50, 120))


def test_a_coupling_is_built_between_the_machines_of_one_file(folder, tmp_path):
    output = tmp_path / "out"
    drive = ("--power", 11, "--speed", 1465, "--set", "machines=set.step", "--set", "name=set")
    result = cli("build", "best", *drive, "-o", output, "--formats", "step", cwd=folder)
    assert result.returncode == 0, result.stderr
    assert "Ø42 × 110, key 12x8 is taken as the driving one. If not, write set.step#2" in " ".join(
        report(output)["warnings"]
    )
    machines = [each for solids in motor_and_pump() for each in solids]
    parts = cq.importers.importStep(str(output / "set-in-place.step")).solids().vals()
    assert max(part.intersect(each).Volume() for part in parts for each in machines) < 0.01
    assert all(min(part.distance(each) for part in parts) < 1e-3 for each in machines[::2]), "a hub is on each shaft"
    assert "step" not in re.sub("(?m)^#.*", "", (output / "design.yaml").read_text(encoding="utf-8"))
    again = cadgen.build(cadgen.size(output / "design.yaml"))
    volumes = {name: entry["volume"] for name, entry in report(output)["parts"].items()}
    assert {name: part.volume for name, part in again.parts.items()} == approx(volumes)


def test_a_design_file_and_a_batch_name_files_beside_them(folder, tmp_path):
    (folder / "pump.yaml").write_text("coupling: jaw\nduty: {torque: 50}\nshafts: {machines: 'set.step#2'}\n")
    design = cadgen.size(folder / "pump.yaml")
    assert (design["driving_shaft"], design["driven_shaft"], design["shaft_gap"]) == (35, 42, 20)
    assert figures(design.replace(torque=50)) == figures(design)
    (folder / "drives.csv").write_text("name,torque,driving\nfirst,50,set.step#1\nsecond,50,set.step\n")
    cli("batch", folder / "drives.csv", "--base", "jaw", "--formats", "step", "-o", tmp_path)
    first, second = rows(tmp_path / "summary.csv")
    assert first["status"] == "ok" and report(tmp_path / "first")["values"]["driving_shaft"]["value"] == 42
    assert "Say which, as in set.step#2" in second["reason"] and "key 10x8" in second["reason"]


def test_ends_of_two_files_give_no_gap(folder, tmp_path):
    (tmp_path / "other.step").write_bytes((folder / "set.step").read_bytes())
    design = cadgen.size("jaw", torque=50, driving=f"{folder}/set.step#1", driven=f"{tmp_path}/other.step#2")
    assert design.spec.shafts.gap is None and design["driven_shaft"] == 35


def test_what_stands_beside_the_shafts_limits_the_couplings_diameter():
    motor, pump = motor_and_pump()
    base = cq.Workplane(origin=(-100, 0, 0)).box(20, 300, 600).val().moved(TILTED)
    driving, driven = cadgen.shafts(cq.Compound.makeCompound([*motor, *pump, base]))
    check = cadgen.size("jaw", torque=50, driving=driving, driven=driven).checks["outer_diameter"]
    assert check.limit == 2 * (90 - 2)


@pytest.mark.parametrize("unit", ["INCH", "M"])
def test_a_file_in_another_unit_is_read_in_millimetres(unit, tmp_path):
    path = saved([with_seat(42, 110, 12, 5, 10, 100).val()], tmp_path / "motor.step", outputUnit=unit)
    cq.Workplane().box(1, 1, 1).val().exportStep(str(tmp_path / "reset.step"))
    assert "110." not in path.read_text() and str(ends_in(path)[0]) == "Ø42 × 110, key 12x8"


def test_a_file_with_no_solid_no_shaft_or_a_hole_in_its_text_is_refused(folder, tmp_path):
    text = (folder / "set.step").read_text()
    (tmp_path / "holed.step").write_text(text[: len(text) // 3] + text[len(text) // 2 :])
    for path, words in [
        (saved(plain(30, 60).val().Faces(), tmp_path / "faces.step"), "has no solid"),
        (saved([cq.Workplane().box(50, 60, 70).val()], tmp_path / "box.step"), "No shaft end was found in box.step"),
        (saved([rod(200, 240).val()], tmp_path / "casing.step"), "No shaft end was found"),
        (saved([plain(30, 60).val().scale(0.001)], tmp_path / "tiny.step"), "check the file's unit"),
        (tmp_path / "holed.step", "is damaged"),
    ]:
        with pytest.raises(cadgen.InputError, match=words):
            ends_in(path)


def test_what_is_no_whole_step_file_is_refused_without_the_kernel(folder, tmp_path, monkeypatch):
    whole = (folder / "set.step").read_bytes()
    monkeypatch.setattr(bounds, "STEP_FILE_BYTES", len(whole))
    monkeypatch.setattr(machine_files, "Pool", None)
    cases = {"is not a STEP file": b"PK\3\4", "cut short": whole[:-5000], "larger than the limit": whole + b"\n"}
    for words, contents in cases.items():
        (tmp_path / "motor.step").write_bytes(contents)
        result = cli("size", "jaw", "--torque", 5, "--set", "driving=motor.step", cwd=tmp_path)
        assert result.returncode == 2 and "shafts.driving: motor.step" in result.stderr and words in result.stderr
    assert "no such file" in cli("shafts", tmp_path / "none.step").stderr
    assert "names no STEP file" in cli("size", "jaw", "--torque", 5, "--set", "machines=set.iges").stderr


def test_a_file_that_takes_too_long_is_stopped(folder, tmp_path, monkeypatch):
    (tmp_path / "slow.step").write_bytes((folder / "set.step").read_bytes())
    monkeypatch.setattr(bounds, "STEP_SECONDS", 0)
    with pytest.raises(cadgen.InputError, match=r"slow\.step could not be read: it took longer"):
        cadgen.shafts(tmp_path / "slow.step")
