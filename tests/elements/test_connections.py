"""Every way in which a half meets its machine, measured on the solids."""

import cmath
import math
import re
import subprocess

import cadquery as cq
import numpy as np
import pytest
import trimesh
import yaml
from pytest import approx

import cadgen
from cadgen import couplings
from cadgen.writers.records import design_yaml
from tests.drawings.reading import check_texts, sheets
from tests.elements.support import MARINE, unrated
from tests.support import built, failed, model, placed, program, quick, size, spec_of, values

ASKED = {
    "clamp": "{0}_hub=clamp {0}=16 {0}_key=none",
    "face": MARINE,
    "spacer": "gap=160 spacer_side={0}",
    "taper_bush": "{0}_hub=taper_bush",
    "tapered_end": "{0}=1:10\u00a028",
    "drive": "driven=pulley\u00a02xSPZ\u00a0100",
}
DUTY = "torque=20 speed=2900 life=0"
CONES = "taper_bush:driving taper_bush:driven tapered_end:driving tapered_end:driven"
# The table of what each coupling takes.
TAKES = {
    "threaded": "",
    "rope": f"{CONES} clamp:driving clamp:driven face:driving spacer:driven",
    "cone": "face:driving",
    "centrifugal": "drive:driven",
    "jaw": f"{CONES} clamp:driving clamp:driven face:driving spacer:driving spacer:driven",
    "flange": f"{CONES} clamp:driving clamp:driven face:driving face:driven spacer:driving spacer:driven",
    "pin_bush": f"{CONES} face:driving",
}
EVERY_CELL = [
    *CONES.split(),
    "clamp:driving",
    "clamp:driven",
    "face:driving",
    "face:driven",
    "spacer:driving",
    "spacer:driven",
    "drive:driven",
]


def asking(coupling, cell):
    kind, side = cell.split(":")
    keys = dict(setting.split("=") for setting in f"{DUTY} {ASKED[kind].format(side)}".split(" "))
    if "spacer" not in couplings.spec_model(coupling).connections():
        keys.pop("spacer_side", None)  # It has no such key, so the gap alone asks for the spacer.
    return size(coupling, **keys)


@pytest.mark.kernel
@pytest.mark.parametrize(
    ("coupling", "cell"), [(name, cell) for name, cells in TAKES.items() for cell in cells.split()]
)
def test_each_declared_pair_builds_and_is_stored(coupling, cell, tmp_path):
    design = asking(coupling, cell)
    v = values(cadgen.build(design).design)
    assert v["mass_estimate"] == approx(v["mass"], rel=0.002) and v["shaft_gap"] >= 0
    assert values(cadgen.size(yaml.safe_load(design_yaml(design)))) == values(design)


@pytest.mark.parametrize("coupling", couplings.NAMES)
def test_any_other_pair_is_an_input_error_that_says_what_is_taken(coupling):
    declared = {
        f"{kind}:{side}"
        for kind, sides in couplings.spec_model(coupling).connections().items()
        for side in sides
        if kind != "keyed"
    }
    assert declared == set(TAKES[coupling].split())
    for cell in set(EVERY_CELL) - declared:
        with pytest.raises(cadgen.InputError, match=r"does not take on its .* There it takes a hub with a key"):
            asking(coupling, cell)


def test_choose_passes_over_a_coupling_that_does_not_take_the_connection():
    choice = cadgen.choose({"torque": 300, "speed": 1500, "driving": "SAE 14", "purpose": "rigid"})
    assert choice.best == "flange" and "does not take" in choice.reasons["threaded"]
    assert cadgen.choose({"torque": 10, "speed": 3600, "driven": "sprocket 35 12T"}).best == "centrifugal"


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("sae14", "SAE 14"), ("SAE J620 11 1/2", "SAE 11.5"), ("sae 6,5", "SAE 6.5"), ('1/2" hex', "1/2 in hex"),
        ("hex 12", "12 hex"), ("m8x1.25", "M8"), ("Tr8x8(P2)", "T8"), ("Sprocket #35 12 teeth", "sprocket 35 12T"),
        ("sprocket 08b-1 17T", "sprocket 08B 17T"), ("pulley 2 x spb 160mm", "pulley 2xSPB 160"),
    ],
)  # fmt: skip
def test_names_are_read(written, read):
    assert spec_of("jaw", torque=1, driven=written).shafts.driven == read


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"driving": "SAE 3"}, "housings"),
        ({"driven": "sprocket 36 12T"}, "The chains are"),
        ({"driven": "sprocket 35 5T"}, "9 to 80"),
        ({"driven": "pulley SPA"}, "datum diameter"),
        ({"driven": "M8", "driven_key": "metric"}, "M8 has no key"),
        ({"driving_face.circle": 80}, "needs all of"),
        ({"driving": "SAE 14", "driving_length": 50}, "leave this out"),
        ({"driving_clamp_screw": 4}, "leave this out"),
        ({"driving_hub": "clamp", "driving_set_screws": 1}, "no set screws in a clamping hub"),
        ({"spacer_screws": 6}, "there is no spacer"),
        ({"driving": "SAE 14", "parameters.source": "bought"}, "Set it to made"),
    ],
)
def test_what_cannot_be_is_explained(keys, words):
    with pytest.raises(cadgen.InputError, match=words):
        size("jaw", torque=5, **keys)


def test_a_clamp_grips_as_the_makers_does():
    """One maker rates M3 at 1.34 N·m, 11.5 mm from the axis of an 8 mm bore, at 5.14 N·m. The method gives 4.85."""
    design = unrated("jaw", "torque=4 size=14 driving=8 driven=8 driving_hub=clamp driven_hub=clamp")
    v = values(design)
    assert (v["driving_clamp_screw"], v["driving_clamp_tightening"]) == (3, approx(1.34, abs=0.01))
    assert design.checks["hub_grip"].value == approx(4.85 * (8 + 2 * v["driving_clamp_lever"]) / 31, rel=0.01)
    assert v["driving_clamp_lever"] == approx(11.5, abs=0.5)


def test_a_steppers_shaft_carries_what_such_motors_are_sold_for():
    assert unrated("jaw", "torque=3 driven=8 driving_hub=clamp driven_hub=clamp", driving="NEMA 23").ok


def test_a_thin_rod_has_no_key_in_a_print_or_a_clamp_and_keeps_one_in_an_older_format():
    def key(settings):
        return values(quick("rope", f"torque=0.3 driving=8 {settings}"))["driving_key_width"]

    assert [key(""), key("material=PETG"), key("driving_hub=clamp"), key("material=PETG format=2")] == [2, 0, 0, 2]


def test_a_rod_is_as_strong_as_its_root():
    assert unrated("jaw", torque=1, driving=20, driven="T8").checks["shaft_shear"].value == approx(
        1000 / (0.2 * 5.5**3), rel=0.02
    )


@pytest.mark.parametrize(
    ("source", "check"),
    [
        ("jaw torque=30 size=24 driving=14 driving_key=none driving_hub=clamp driving_clamp_screw=2", "hub_grip"),
        ("jaw-stepper.yaml torque=1", "clamp_pressure"),
        ("jaw-stepper.yaml limits.tension=0.5 driving_hub_diameter=26", "clamp_wall"),
        ("jaw-stepper.yaml driving_clamp_screw=2 driving_hub_diameter=20", "clamp_seat"),
        ("jaw-stepper.yaml driving_hub_diameter=12", "clamp_room"),
        ("flange torque=5 driving=8hex driving_hub_length=12 limits.key_crushing=5", "hexagon_pressure"),
        ("cone torque=100 driven=35 driven_length=50", "shaft_length"),
        (f"flange torque=400 {MARINE.format('driving')}", "face_slip"),
        ("rope-flywheel.yaml driving_disc_thickness=1", "face_shear"),
        ("rope-flywheel.yaml driving_disc_thickness=8", "face_bending"),
        ("rope-flywheel.yaml driving_hub_length=80", "face_room"),
        ("jaw-spacer.yaml gap=85 size=42", "spacer_room"),
        ("jaw-spacer.yaml limits.shear=1 spacer_side=driven", "spacer_shear"),
        ("flange torque=2000 gap=300 spacer_screws=3 spacer_screw_diameter=5", "spacer_screw_shear"),
        ("jaw-spacer.yaml limits.crushing=1 spacer_screws=4 spacer_screw_diameter=5", "spacer_bearing"),
        ("flange torque=500 gap=300 thrust=9000 spacer_screws=4 spacer_screw_diameter=6", "spacer_pull"),
        ("jaw-spacer.yaml gap=1500", "whirling_speed"),
        ("jaw.yaml gap=70 spacer=false size=38", "shaft_gap"),
        ("centrifugal-kart.yaml power=9", "chain_safety"),
        ("centrifugal-kart.yaml driven_hub_length=8", "bush_pressure"),
        ("centrifugal-kart.yaml driven_hub_length=15", "wheel_room"),
        ("centrifugal-kart.yaml driving=25", "boss_wall"),
        ("centrifugal-kart.yaml driven_hub_diameter=22.5", "boss_shear"),
    ],
)
def test_each_check_of_a_connection_can_fail(source, check):
    assert check in failed(unrated(*source.split(" ", 1), optimise="diameter"))


@pytest.mark.parametrize(("coupling", "gap"), [("jaw", 44), ("jaw", 8), ("threaded", 25), ("rope", 35), ("cone", 30)])
def test_hubs_move_on_their_shafts_to_a_given_gap(coupling, gap):
    design = unrated(coupling, "torque=60 driving=26 driven=26", dbse=gap)
    assert design.ok and values(design)["shaft_gap"] == approx(gap) and "spacer" not in design.values


def test_design_yaml_puts_the_shafts_in_the_same_places_where_a_hub_overhangs_a_motors():
    settings = {"driving": "IEC 180M", "driven": 57.7, "gap": 60.2, "outer_diameter": 204.7, "material": "C45+QT"}
    design = size("threaded", torque=347, **settings)
    again = cadgen.size(yaml.safe_load(design_yaml(design)))
    assert design.ok and design["male_length"] > 110 and values(again) == values(design)


def test_a_hub_that_overhangs_its_shaft_leaves_a_shorter_gap_to_the_other():
    settings = "torque=60 size=38 driving=26 driven=26 driven_length=35"
    usual = values(unrated("jaw", settings))
    closer = values(unrated("jaw", settings, gap=usual["shaft_gap"] - 5))
    assert closer["driven_shaft_needed"] == usual["driven_shaft_needed"] == 35
    assert closer["driving_shaft_needed"] == approx(usual["driving_shaft_needed"] + 5)


def test_the_side_force_is_the_chains_pull_at_the_slip_torque():
    v = values(quick("centrifugal-kart.yaml"))
    pitch_diameter = 9.525 / math.sin(math.pi / 12)  # Chain 35 on twelve teeth.
    assert v["side_force"] == approx(2000 * v["slip_torque"] / pitch_diameter, rel=0.001)


def _cylinders(solid, diameter):
    """The faces of that diameter whose axes are along Z."""
    boxes = ((face, face.BoundingBox()) for face in solid.Faces() if face.geomType() == "CYLINDER")
    return [face for face, box in boxes if (box.xlen, box.ylen) == approx((diameter, diameter), abs=0.01)]


@pytest.mark.kernel
def test_a_flywheel_discs_pilot_and_holes():
    """SAE 21: a pilot of 26.5 in, and twelve holes for 5/8 in bolts on 25.25 in."""
    (half,) = placed(model("rope-flywheel").parts["outer_half"])
    (pilot,) = _cylinders(half, 26.5 * 25.4)
    assert pilot.BoundingBox().zmin == approx(half.BoundingBox().zmin, abs=1e-4)  # Nothing stands behind it.
    spots = [complex(*face.Center().toTuple()[:2]) for face in _cylinders(half, 17)]
    assert [abs(spot) for spot in spots] == approx([25.25 * 25.4 / 2] * 12)
    assert sorted(round(math.degrees(cmath.phase(spot))) % 360 for spot in spots) == list(range(0, 360, 30))


@pytest.mark.kernel
def test_a_chains_rollers_are_seated_all_round():
    """Chain 35: rollers of 5.08 mm, 9.525 mm apart, between plates that are 4.77 mm apart and 9 mm high."""
    (drum,) = placed(model("centrifugal-kart").parts["drum"])
    flanks = (face.BoundingBox() for face in drum.Faces() if face.geomType() == "CYLINDER")
    teeth = next(box for box in flanks if box.xlen < 6 and box.ylen < 6)
    centres = [cmath.rect(36.80 / 2, index * math.pi / 6) for index in range(12)]
    assert abs(centres[1] - centres[0]) == approx(9.525, abs=0.001) and teeth.zlen == approx(0.93 * 4.77, abs=0.05)
    for centre in centres:
        roller = cq.Solid.makeCylinder(2.54, 4.77, (centre.real, centre.imag, teeth.center.z - 4.77 / 2))
        assert 0 < roller.distance(drum) < 0.03
    under_plates = abs(centres[0] + centres[1]) / 2 - 4.5
    for z in (teeth.center.z - 5.5, teeth.center.z + 2.4):
        plates = cq.Workplane(origin=(0, 0, z)).circle(30).circle(under_plates).extrude(3.1).val()
        assert plates.intersect(drum).Volume() < 1e-6


@pytest.mark.kernel
@pytest.mark.parametrize(("diameter", "angle"), [(100, 34), (125, 38)])
def test_a_pulleys_groove(diameter, angle, tmp_path):
    """SPA by DIN 2211: 11 mm wide on the datum diameter, 2.8 above it and 13.8 deep, 15 apart."""
    pulley = cadgen.build(unrated("centrifugal", power=4, speed=2900, driven=f"pulley 2xSPA {diameter}"))
    (drum,) = placed(pulley.parts["drum"])
    back = drum.BoundingBox().zmax

    def gaps(at):
        line = cq.Edge.makeLine((at / 2, 0, back), (at / 2, 0, back - values(pulley.design)["driven_hub_length"] + 6.5))
        ends = sorted(vertex.Z for vertex in line.intersect(drum).Vertices())
        return list(zip(ends[1:-1:2], ends[2::2], strict=True))

    (first, second), (deeper, _) = gaps(diameter), gaps(diameter - 10)
    assert (first[1] - first[0], second[0] - first[0]) == approx((11, 15))
    assert math.degrees(2 * math.atan((deeper[0] - first[0]) / 5)) == approx(angle)
    assert gaps(diameter + 5.5) and not gaps(diameter + 5.7) and gaps(diameter - 21.9) and not gaps(diameter - 22.1)
    if angle == 34:
        cadgen.export(pulley, tmp_path, ["drawings"])
        check_texts(sheets(tmp_path)["drum"])


@pytest.mark.kernel
def test_a_hexagons_bore():
    parts = cadgen.build(unrated("flange", torque=15, driving="1/2 in hex")).parts
    (half,) = placed(parts["male_half"])

    def meets(across, turn):
        bar = cq.Workplane(origin=(0, 0, -100)).polygon(6, across / math.cos(math.pi / 6)).extrude(200).val()
        return bar.rotate((0, 0, 0), (0, 0, 1), 30 + turn).intersect(half).Volume() > 1e-3

    assert [meets(12.7, 0), meets(12.8, 0), meets(12.7, 3)] == [False, True, True] and "driving_key" not in parts


@pytest.mark.kernel
@pytest.mark.parametrize("key_angle", [315, 304, 325])
def test_a_clamps_slit_may_run_through_its_keyway(key_angle):
    """The slit stays between two jaws while the key turns. On this size they meet at 315°."""
    design = unrated("jaw", "torque=60 size=28 source=made driving=20 driven=28 driven_hub=clamp", key_angle=key_angle)
    hub = cadgen.build(design).parts["driven_hub"]
    assert hub.shape.volume == approx(hub.solid.Volume(), rel=2e-4)


@pytest.mark.kernel
def test_the_printed_axis_keeps_its_room_and_its_nuts_go_in():
    axis = model("jaw-stepper")
    assert values(axis.design)["outer_diameter"] <= 35 and values(axis.design)["length"] <= 55
    for side in ("driving", "driven"):
        (hub,), (nut,) = placed(axis.parts[f"{side}_hub"]), placed(axis.parts[f"{side}_clamp_nut"])
        (screw,) = placed(axis.parts[f"{side}_clamp_screw"])
        (washer,) = placed(axis.parts[f"{side}_clamp_washer"])
        outward = (nut.Center() - washer.Center()).normalized()
        assert all(nut.translate(outward * step).intersect(hub).Volume() < 1e-6 for step in (0, 2, 5, 10))
        assert nut.translate(outward * -0.2).intersect(hub).Volume() > 1 and screw.distance(nut) < 1e-6
        assert nut.rotate(nut.Center(), nut.Center() + outward, 15).intersect(hub).Volume() > 0.1  # It is trapped.


@pytest.mark.programs
def test_a_printed_clamp_slices_with_no_supports(tmp_path):
    stl, gcode = built("jaw-stepper") / "stl" / "driving_hub.stl", tmp_path / "hub.gcode"
    mesh = trimesh.load(stl)
    steep = (mesh.face_normals[:, 2] < -np.sin(np.radians(46))) & (mesh.triangles_center[:, 2] > 0.01)
    assert mesh.area_faces[steep].sum() < 0.1  # mm²: less than one spot of the nozzle.
    flags = ["--support-material", "--support-material-threshold", "40", "--export-gcode", "--output", gcode]
    subprocess.run([program("prusa-slicer"), *flags, stl], check=True, capture_output=True)
    kinds = set(re.findall(r"^;TYPE:(.*)", gcode.read_text(), re.M))
    assert "Perimeter" in kinds and not any("Support" in kind for kind in kinds)
