"""Shafts are read off solids whose dimensions the tests chose, and couplings are stood between them."""

from math import sqrt

import cadquery as cq
import numpy as np
import pytest

import cadgen
from cadgen.solids.mesh import matrix_of
from tests.scripting.shafts import TILTED, facing, plain, rod, standing, with_flat, with_seat
from tests.support import model

pytestmark = pytest.mark.kernel
INCH_SEAT = 6.35 / 2 + (28.575 - sqrt(28.575**2 - 6.35**2)) / 2  # ANSI B17.1, for 1/4 in on 1 1/8 in.
ENDS = {
    "chamfer": (lambda: plain(30, 60), (30, 60, None, None)),
    "centre hole": (lambda: plain(28, 60).faces(">Z").workplane().cskHole(8.5, 13, 60, 22), (28, 60, None, None)),
    "closed keyway": (lambda: with_seat(38, 80, 10, 5, 5, 75), (38, 80, "10x8", None)),
    "open keyway": (lambda: with_seat(24, 50, 8, 4, -10, 42), (24, 50, "8x7", None)),
    "flat": (lambda: with_flat(5, 22, 4.5, 15), (5, 22, None, 4.5)),
    "inch": (lambda: with_seat(28.575, 69.85, 6.35, INCH_SEAT, -10, 50), (28.575, 69.85, "1/4 in", None)),
    "own key": (lambda: plain(38, 80).union(cq.Workplane(origin=(18, 0, -40)).box(8, 10, 60)), (38, 80, "10x8", None)),
}


def frame(location):
    return matrix_of(location)[:3]


@pytest.mark.parametrize("through_step", [False, True])
@pytest.mark.parametrize("name", ENDS)
def test_a_shaft_is_read_as_it_was_modelled(name, through_step, tmp_path):
    make, expected = ENDS[name]
    solid, shaft = standing(make(), TILTED)
    if through_step:
        solid.exportStep(str(tmp_path / "shaft.step"))
        imported = cq.importers.importStep(str(tmp_path / "shaft.step"))
        flat_faces = imported.faces("%PLANE").vals()
        shaft = cadgen.shaft(max(flat_faces, key=lambda face: face.Center().toTuple() @ frame(TILTED)[:, 2]), imported)
    assert (shaft.diameter, shaft.length, shaft.key, shaft.flat) == pytest.approx(expected, abs=1e-3)
    columns = slice(None) if shaft.key or shaft.flat else slice(2, None)
    assert frame(shaft.location)[:, columns] == pytest.approx(frame(TILTED)[:, columns], abs=1e-4)


def test_a_casing_that_is_a_solid_of_its_own_ends_the_usable_length():
    rotor = cq.Workplane().circle(12).extrude(-200)
    casing = cq.Workplane(origin=(0, 0, -50)).circle(60).circle(12.5).extrude(-100)
    assert cadgen.shaft(rotor.faces(">Z"), cq.Compound.makeCompound([rotor.val(), casing.val()])).length == 50


def test_what_is_no_shaft_end_gets_a_clear_error():
    body, tube = plain(30, 60), cq.Workplane().circle(15).circle(11).extrude(60)
    square, taper = (
        cq.Workplane().rect(42, 42).extrude(-40).intersect(rod(54, 40)).union(rod(5, 62)),
        cq.Workplane().circle(15).extrude(50, taper=3),
    )
    woodruff = body.cut(cq.Workplane("XZ", origin=(20, 0, -30)).circle(12).extrude(3, both=True))
    bored = with_seat(40, 80, 12, 5, 5, 75).cut(rod(28, 70))
    odd = with_seat(30, 60, 9, 4, 5, 50)
    cases = [
        (body.faces("%CYLINDER").vals()[0], body, "not flat"),
        (body.faces(">Z[-2]"), body, "no shaft end"),
        (body.faces("<Z"), body, "only 30 mm long"),
        (body.faces(), body, "one face"),
        (body.faces(">Z"), body.translate((0, 0, 5)), "not one of this solid's"),
        (tube.faces(">Z"), tube, "hollow"),
        (square.faces(">Z"), square, "back of a casing"),
        (bored.faces(">Z"), bored, "hollow"),
        (taper.faces(">Z"), taper, "taper"),
        (woodruff.faces(">Z"), woodruff, "Woodruff"),
        (odd.faces(">Z"), odd, "9 mm wide"),
        (">Z", body, "must be a CadQuery shape"),
    ]
    for face, solid, words in cases:
        with pytest.raises(cadgen.InputError, match=words):
            cadgen.shaft(face, solid)


def pump_set(gap, **astray):
    motor, driving = standing(with_seat(28, 60, 8, 4, 5, 55), TILTED)
    pump, driven = standing(with_seat(24, 70, 8, 4, -10, 60), facing(gap, **astray))
    return (motor, pump), {"driving": driving, "driven": driven}


def test_sizing_takes_the_gap_and_the_misalignment_from_two_shafts():
    design = cadgen.size("jaw", torque=30, **pump_set(18, offset=0.15)[1])
    assert (design["shaft_gap"], design["radial_misalignment"]) == (18, 0.15)
    assert cadgen.size("jaw", torque=30, **pump_set(18, tilt=0.4)[1])["angular_misalignment"] == 0.4
    assert not cadgen.size("jaw", torque=30, **pump_set(18, offset=3)[1]).ok
    assert (
        cadgen.size("jaw", torque=30, radial_misalignment=0.2, **pump_set(18, offset=0.15)[1])["radial_misalignment"]
        == 0.2
    )
    assert cadgen.choose(torque=30, speed=1450, **pump_set(18)[1]).designs[0]["shaft_gap"] == 18
    with pytest.raises(cadgen.InputError, match="overlap by 5 mm"):
        cadgen.size("jaw", torque=30, **pump_set(-5)[1])


@pytest.mark.parametrize(
    ("coupling", "gap", "astray"),
    [
        ("jaw", 18, {"turn": 0, "offset": 0.1}),
        ("jaw", 120, {"turn": 200}),
        ("flange", 8, {"turn": 17}),
        ("rope", 24, {"turn": 301, "tilt": 0.2}),
    ],
)
def test_the_coupling_stands_between_the_shafts_with_its_keys_in_their_seats(coupling, gap, astray, tmp_path):
    machines, shafts = pump_set(gap, **astray)
    design = cadgen.size(coupling, torque=30, **shafts)
    built = cadgen.build(design)
    solids = {name.rpartition("/")[2]: shape.moved(location) for shape, name, location, _ in built.placed()}
    for side, machine in zip(shafts, machines, strict=True):
        on_it = [solids[name] for name, part in built.parts.items() if part.side == side and part.quantity == 1]
        assert max(solid.intersect(machine).Volume() for solid in on_it) < 0.01
        key = solids[f"{side}_key"].moved(shafts[side].location.inverse).BoundingBox()
        assert (key.xmin, key.center.y) == pytest.approx((shafts[side].diameter / 2 - 4, 0), abs=1e-3)
    again = cadgen.size(design.save(tmp_path / "saved.yaml"))
    assert (again["mass"], again["driven_key_length"]) == pytest.approx((design["mass"], design["driven_key_length"]))


def test_only_the_part_of_a_key_that_the_hub_covers_bears():
    keys = {"torque": 30, "driving": 28, "driving_hub_length": 40, "driving_seat_end": 70}
    assert cadgen.size("flange", driving_seat_start=15, **keys)["driving_key_length"] == 25
    assert not cadgen.size("flange", driving_seat_start=31, **keys).checks["key_crushing"].ok


def test_a_shallow_keyseat_gets_a_caution():
    shaft = standing(with_seat(28, 60, 8, 3, 5, 55), TILTED)[1]
    assert "3 mm deep" in cadgen.size("jaw", torque=30, driving=shaft).cautions[0]


@pytest.mark.parametrize("name", ["jaw", "rope", "cone", "threaded-washer", "flange", "centrifugal"])
def test_the_ends_are_a_gap_apart_and_point_to_their_keys(name):
    built = model(name)
    driving, driven = (frame(built.ends[side]) for side in ("driving", "driven"))
    assert driven[:, 3] - driving[:, 3] == pytest.approx([0, 0, built.design["shaft_gap"]])
    there = {name: shape.moved(location) for shape, name, location, _ in built.placed(driven=TILTED)}
    key = next(solid for name, solid in there.items() if name.endswith("/driven_key")).moved(TILTED.inverse).Center()
    assert np.sign(np.round(key.toTuple(), 3)).tolist() == [1, 0, 1]


def test_shafts_that_the_coupling_cannot_join_are_refused():
    built = model("flange")
    gap = built.design["shaft_gap"]
    for driven, words in [
        (cq.Location((0, 0, gap + 1)), "apart"),
        (cq.Location((1, 0, gap)), "out of line"),
        (cq.Location((0, 0, gap), (0, 0, 1), 20), r"\+20.00°"),
        ((0, 0, gap), "not tuple"),
    ]:
        with pytest.raises(cadgen.InputError, match=words):
            built.placed(cq.Location(), driven)
    with pytest.raises(cadgen.InputError, match="Say where"):
        built.placed()
