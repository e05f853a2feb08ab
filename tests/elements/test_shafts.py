"""Real shafts: frames, inch keys, flats. Figures are from IEC 60072-1, NEMA MG 1, DIN 6885 and ANSI B17.1."""

import cadquery as cq
import pytest
import yaml
from pytest import approx

import cadgen
from cadgen.sizing.search import passing
from cadgen.standards.frames import frames
from cadgen.writers.records import design_yaml
from tests.elements.support import unrated
from tests.support import cli, failed, rows, size, spec_of, values

# By the lowest rated speed of that many poles: frame, kW and shaft.
IEC_MOTORS = {
    2850: """63:0.18:11 63:0.25:11 71:0.37:14 71:0.55:14 80:0.75:19 80:1.1:19 90S:1.5:24 90L:2.2:24 100L:3:28
        112M:4:28 132S:5.5:38 132S:7.5:38 160M:11:42 160M:15:42 160L:18.5:42 180M:22:48 200L:30:55
        200L:37:55 225M:45:55 250M:55:60 280S:75:65 280M:90:65 315S:110:65 315M:132:65 315L:160:65
        315L:200:65""",
    1350: """63:0.12:11 63:0.18:11 71:0.25:14 71:0.37:14 80:0.55:19 80:0.75:19 90S:1.1:24 90L:1.5:24 100L:2.2:28
        100L:3:28 112M:4:28 132S:5.5:38 132M:7.5:38 160M:11:42 160L:15:42 180M:18.5:48 180L:22:48 200L:30:55
        225S:37:60 225M:45:60 250M:55:65 280S:75:75 280M:90:75 315S:110:80 315M:132:80 315L:160:80
        315L:200:80""",
    880: """71:0.18:14 71:0.25:14 80:0.37:19 80:0.55:19 90S:0.75:24 90L:1.1:24 100L:1.5:28 112M:2.2:28 132S:3:38
        132M:4:38 132M:5.5:38 160M:7.5:42 160L:11:42 180L:15:48 200L:18.5:55 200L:22:55 225M:30:60
        250M:37:65 280S:45:75 280M:55:75 315S:75:80 315M:90:80 315L:110:80 315L:132:80""",
}


@pytest.mark.parametrize("coupling", ["threaded", "rope", "jaw", "flange"])
@pytest.mark.parametrize("speed", IEC_MOTORS)
@pytest.mark.slow
def test_every_iec_motor_passes_at_its_rating(coupling, speed):
    for frame, power, shaft in (motor.split(":") for motor in IEC_MOTORS[speed].split()):
        duty = {"power": power, "speed": speed, "service_factor": 1.5, "life": 0, "optimise": "diameter"}
        design = unrated(coupling, **duty, driving=f"IEC {frame}")
        assert design.ok and values(design)["driving_shaft"] == float(shaft), (frame, power, failed(design))


@pytest.mark.parametrize("coupling", ["threaded", "rope", "jaw", "flange"])
def test_every_nema_frame_sizes(coupling):
    for name in (name for name in frames() if name.startswith("NEMA")):
        torque = 0.2 * frames()[name][0].diameter ** 3 * 15 / 1000
        assert passing(spec_of(coupling, torque=torque, driving=name), first_only=True), name


def test_a_given_shaft_has_its_own_limit():
    assert unrated("threaded", torque=250).checks["shaft_shear"].limit == 20
    given = unrated("threaded", torque=250, driving=30).checks["shaft_shear"]
    assert (given.value, given.limit) == (approx(19.53, abs=0.01), 20)  # The sized one is nearer its limit.
    both = unrated("threaded", torque=250, driving=30, driven=30).checks["shaft_shear"]
    assert (both.value, both.limit, both.ok) == (approx(46.3, abs=0.01), 55, True)
    assert "shaft_shear" in failed(unrated("threaded", "torque=250 driving=30 limits.shaft_shear=25"))


@pytest.mark.parametrize(
    ("written", "shaft", "key"),
    [
        ("IEC 160M", 42, 12), ("iec160m", 42, 12), ("160M", 42, 12), ("IEC 90", 24, 8), ("IEC 80M", 19, 6),
        ("NEMA 215T", 34.925, 7.9375), ("215TC", 34.925, 7.9375), ("nema-56C", 15.875, 4.7625), ("NEMA 17", 5, 0),
        ("NEMA 48", 12.7, 0), ("3/4 in", 19.05, 4.7625), ("19.05", 19.05, 6), ("1/4 in", 6.35, 0), ("3", 3, 0),
    ],
)  # fmt: skip
def test_what_a_shaft_is_read_as(written, shaft, key):
    design = size("threaded", torque=0.1, driving=written)
    assert design.ok and (values(design)["driving_shaft"], values(design)["driving_key_width"]) == approx((shaft, key))
    assert values(cadgen.size(yaml.safe_load(design_yaml(design)))) == values(design)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"driving": "IEC 165M"}, "Nearest: IEC 160M, IEC 160L"),
        ({"driving": "NEMA 216T"}, "Nearest: NEMA 215T"),
        ({"driving": "NEMA 56J"}, "not a known frame"),
        ({"driving": "frame 56"}, "9 mm by IEC"),
        ({"driving": "IEC 280M"}, "65 or 75 mm, by its poles. Give duty.speed"),
        ({"driving_key": "9x7"}, "Nearest: 8x7"),
        ({"driving_key": "8x7x40"}, "width and the height"),
        ({"driving_key": "3/16"}, "inches"),
        ({"driving_key": "gib head"}, "like 8x7"),
        ({"driving": 8, "driving_key": "8x7"}, "does not suit"),
        ({"driving": 8, "driving_flat": 0.5}, "to the far side"),
        ({"driving": 8, "driving_flat": 7, "driving_key": "2x2"}, "a key or a flat"),
        ({"driving": 5, "driving_key_length": 10}, "there is no key"),
        ({"driving": 5, "retention": "end_plate"}, "takes no end plate"),
        ({"driving": 3, "driving_set_screw_diameter": 6}, "too large"),
    ],
)
def test_a_shaft_that_cannot_be(keys, words):
    with pytest.raises(cadgen.InputError, match=words):
        size("threaded", torque=1, **keys)


def test_the_users_key_and_length_override_the_frame():
    v = values(unrated("rope", torque=30, driving="NEMA 215T", driving_key="10x8"))
    assert (v["driving_key_width"], v["driving_keyway_depth"], v["driving_length"]) == (10, 3.3, approx(85.852))
    short = unrated("rope", torque=250, driving=30, driving_length=30)
    assert "key_crushing" in failed(short) and "only 30 mm" in short.checks["key_crushing"].mend
    overhung = unrated("threaded", torque=20, driving=30, driving_length=25)
    assert overhung.ok and values(overhung)["male_length"] > 25 >= values(overhung)["driving_key_length"]


@pytest.mark.parametrize(("frame", "nema_r"), [("NEMA 56", 0.517), ("NEMA 215T", 1.201), ("NEMA 444T", 2.880)])
def test_the_keyseat_gives_nemas_r(frame, nema_r):
    v = values(unrated("threaded", torque=5, driving=frame))
    assert (v["driving_shaft"] - v["driving_key_seat"]) / 25.4 == approx(nema_r, abs=0.001)


@pytest.mark.kernel
@pytest.mark.parametrize(
    ("shaft", "bore", "width", "over_keyway"),
    [("38", 38, 10, 41.3), ("3/4 in", 19.05, 4.7625, 0.837 * 25.4), ("1 3/8 in", 34.925, 7.9375, 1.518 * 25.4)],
)
def test_the_keyway_measured_on_the_solid(shaft, bore, width, over_keyway):
    model = cadgen.build(unrated("rope", torque=40, driving=shaft))
    solid, z = model.parts["outer_half"].solid, -values(model.design)["flange_gap"] / 2 - 1
    (face,) = solid.intersect(cq.Face.makePlane(999, 999, (0, 0, z))).Faces()
    hole = min(face.innerWires(), key=lambda wire: wire.Center().toTuple()[0] ** 2 + wire.Center().toTuple()[1] ** 2)
    box = hole.BoundingBox()
    roof = max(hole.Edges(), key=lambda edge: edge.Center().x)
    assert (box.ylen, roof.Length()) == approx((bore, width), abs=1e-4) and box.xlen == approx(over_keyway, abs=0.013)
    assert model.parts["driving_key"].solid.BoundingBox().ylen == approx(width, abs=1e-4)


@pytest.mark.parametrize(
    ("driver", "load", "factor", "for_gears"),
    [("motor", "uniform", 1, 1), ("motor_frequent_starts", "light", 1.25 + 0.5, 1.35),
     ("engine", "medium", 1.6 * 1.25, 1.75), ("single cylinder", "heavy", 2.5 * 1.25 + 1.25, 2.25)],
)  # fmt: skip
def test_driver_and_load_give_the_service_factor(driver, load, factor, for_gears):
    older = size("threaded", torque=100, driver=driver, load=load, format=3)
    assert values(older)["design_torque"] == approx(100 * for_gears)
    design = size("threaded", torque=100, driver=driver, load=load)
    assert values(design)["design_torque"] == approx(100 * factor) and "service_factor" not in design_yaml(design)
    assert values(size("threaded", torque=100, driver=driver, load=load, service_factor=1.2))["design_torque"] == 120


@pytest.mark.kernel
def test_a_frame_column(tmp_path):
    table = (
        "Tag,HP,RPM,Frame,Shaft [in]\nA,10,1770,215T,1-3/8\nB,1,1750,56,\nC,10,1770,215T,1-1/8\nD,5,1770,184JM,7/8\n"
    )
    (tmp_path / "list.csv").write_text(table)
    result = cli("batch", "list.csv", "--base", "threaded", "--formats", "", "--jobs", 1, "-o", "out", cwd=tmp_path)
    assert [row["status"] for row in rows(tmp_path / "out" / "summary.csv")] == ["ok"] * 4, result.stderr
    shafts = [
        yaml.safe_load((tmp_path / "out" / tag / "design.yaml").read_text())["shafts"]["driving"] for tag in "ABCD"
    ]
    assert shafts == ["NEMA 215T", "NEMA 56", "1 1/8 in", "7/8 in"]
    assert "row 4: its frame" in result.stdout + result.stderr
