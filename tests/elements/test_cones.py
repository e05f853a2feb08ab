"""Hubs on taper bushes and on tapered shaft ends."""

import math

import cadquery as cq
import pytest
import yaml
from pytest import approx

import cadgen
from cadgen.writers.records import design_yaml
from tests.couplings.test_assembly import assert_it_goes_together
from tests.elements.support import unrated
from tests.support import failed, model, placed, size, sized, spec_of, values

BUSH_2517 = "torque=500 driving=60 driving_bush=2517"
PUMP = "driven_taper.diameter=17.28 driven_taper.taper=8 driven_taper.length=24 driven_taper.thread=M12x1.5"
CONE_40 = "driven_taper.diameter=40 driven_taper.taper=10 driven_taper.length=82 driven_taper.thread=M24x2"


def bore_at(solid, z):
    """The diameter of the round part of a solid's bore, measured away from any keyway or half-hole."""
    ray = cq.Edge.makeLine((0, 0, z), (-500 * math.cos(0.1), 500 * math.sin(0.1), z))
    return 2 * min(math.hypot(*vertex.toTuple()[:2]) for vertex in solid.intersect(ray).Vertices())


def test_a_bush_grips_as_the_reference_does():
    design = unrated("flange", f"{BUSH_2517} driving_hub_diameter=139.7")
    figures = design.checks["hub_grip"].value, design["driving_cone_pressure"], design.checks["hoop_stress"].value
    assert design.ok and figures == approx((740, 17.8, 39), rel=0.01)


def test_the_key_carries_what_the_bush_does_not_grip():
    """The grip counts with a reserve of 1.5. A key of 18 × 11 stands 4 out of its shaft, and bears over 44.5."""
    check = unrated("flange", "torque=700 driving=60 driving_bush=2517").checks["key_crushing"]
    assert unrated("flange", "torque=700 driving=60 driving_hub=taper_bush")["driving_bush"] == 2517
    both = unrated("flange", "torque=700 driving=60 driving_bush=2517 driven=60 driven_bush=2517").checks[
        "key_crushing"
    ]
    assert (both.value, both.limit) == approx((2000 * (700 - 740 / 1.5) / (60 * 4 * 44.5), 55), rel=0.01) and check.ok
    assert unrated("flange", "torque=900 driving=60 driving_hub=taper_bush")["driving_bush"] == 3020


@pytest.mark.parametrize(
    ("cone", "thread", "force", "grip", "pressure"), [(CONE_40, 24, 60_000, 761, 38.2), (PUMP, 12, 20_790, 108, 95.9)]
)
def test_a_cone_grips_as_the_reference_does(cone, thread, force, grip, pressure):
    design = size("flange", f"torque=50 {cone} driven_nut_torque={0.2 * force * thread / 1000}")
    assert design.ok and (design.checks["hub_grip"].value, design["driven_cone_pressure"]) == approx(
        (grip, pressure), rel=0.005
    )
    assert design.checks["hub_grip"].limit == 75 and design["peak_rating"] <= design.checks["hub_grip"].value


def test_a_short_shaft_takes_its_bush_from_the_front():
    entries = [
        unrated("flange", f"{BUSH_2517} driving_length={length}")["driving_bush_entry"] for length in (92, 94, 140)
    ]
    assert entries == ["front", "back", "back"]
    assert failed(unrated("flange", f"{BUSH_2517} driving_length=60 driving_bush_entry=back")) == ["shaft_length"]


def test_a_bush_at_its_largest_bore_has_a_shallow_key():
    design = unrated("jaw", "torque=20 driving=28 driving_bush=1108")
    assert design.ok and design["driving_key_height"] < 7 and "shallow keyway" in " ".join(design.warnings)
    assert unrated("jaw", "torque=20 driving=28 driving_hub=taper_bush")["driving_key_height"] == 7


@pytest.mark.kernel
@pytest.mark.parametrize(("side", "large", "length"), [("driving", 127, 63.5), ("driven", 108, 50.8)])
def test_a_bushs_cone_and_the_way_for_its_hex_key(side, large, length):
    built = model("jaw-taper-bushes")
    hub = getattr(built.design.dimensions.ends, side)
    solid = built.parts[f"{side}_hub"].solid
    near, far = (bore_at(solid, hub.z(depth)) for depth in (1, length - 1))
    assert math.degrees(2 * math.atan((near - far) / 2 / (length - 2))) == approx(8, abs=1e-3)
    assert near + (near - far) / (length - 2) == approx(large, abs=1e-3)
    assert built.parts[f"{side}_bush"].solid.BoundingBox().zlen == approx(length, abs=1e-3)
    others = [copy for part in built.positions["between the machines"] for copy in placed(part)]
    for screw in placed(built.parts[f"{side}_bush_screw"]):
        x, y, _ = screw.Center().toTuple()
        hex_key = cq.Solid.makeCylinder(4, 45, (x, y, hub.back), (0, 0, -hub.way))
        assert all(hex_key.intersect(other).Volume() < 1e-6 for other in others)


@pytest.mark.kernel
@pytest.mark.parametrize(
    ("name", "half", "large", "taper", "length", "socket"),
    [("jaw-gear-pump", "driven_hub", 17.28, 8, 24, 25.5), ("flange-marine", "flanged_hub", 31.75, 16, 88.9, 46)],
)
def test_a_tapered_bore_its_overhang_and_the_way_for_its_socket(name, half, large, taper, length, socket):
    built = model(name)
    hub = built.design.dimensions.ends.driven
    solid = built.parts[half].solid
    assert [bore_at(solid, hub.z(depth)) for depth in (1, length)] == approx(
        [large - 1 / taper, large - length / taper], abs=1e-3
    )
    (shaft,) = (part.solid for part in built.positions["between the machines"] if part.name == "driven_shaft")
    shafts_cone, hubs_cone = (
        max((face for face in each.Faces() if face.geomType() == "CONE"), key=cq.Face.Area) for each in (shaft, solid)
    )
    assert shafts_cone.BoundingBox().zmin - hubs_cone.BoundingBox().zmin == approx(1, abs=1e-3)
    (washer,) = placed(built.parts["driven_end_washer"])
    wrench = cq.Solid.makeCylinder(socket / 2, 200, (0, 0, washer.BoundingBox().zmin), (0, 0, -1))
    assert wrench.intersect(solid).Volume() < 1e-6 and washer.BoundingBox().zmax == approx(hub.z(length + 1), abs=1e-3)


@pytest.mark.kernel
def test_a_jaw_hub_on_a_cone_has_holes_for_a_puller():
    faces = model("jaw-gear-pump").parts["driven_hub"].solid.Faces()
    drilled = [
        face for face in faces if face.geomType() == "CYLINDER" and face.BoundingBox().xlen == approx(5, abs=0.01)
    ]
    assert len(drilled) == 2


@pytest.mark.kernel
@pytest.mark.parametrize(
    ("coupling", "settings"),
    [
        ("jaw", "torque=5 driving=19 driving_length=40 driving_hub=taper_bush driven=1:10,16"),
        (
            "flange",
            f"torque=200 driving=60 driving_length=60 driving_hub=taper_bush {CONE_40.replace('24x2', '14')} gap=200",
        ),
        ("rope", f"torque=50 life=0 driving_hub=taper_bush {PUMP}"),
    ],
)
def test_other_constructions_go_together_and_are_stored(coupling, settings):
    design = size(coupling, settings)
    assert_it_goes_together(cadgen.build(design))
    assert values(cadgen.size(yaml.safe_load(design_yaml(design)))) == values(design)


@pytest.mark.parametrize(
    ("settings", "check"),
    [
        ("torque=900 driving=60 driving_bush=2517", "hub_grip"),
        ("torque=900 driving=60 driving_bush=2517", "key_crushing"),
        ("torque=500 driving=65 driving_bush=2517", "bush_bore"),
        (f"{BUSH_2517} driving_hub_length=40", "cone_room"),
        (f"{BUSH_2517} driving_hub_diameter=110", "hub_wall"),
        (f"{BUSH_2517} driving_hub_diameter=125 material=EN-GJL-250 limits.tension=40", "hoop_stress"),
        (f"{BUSH_2517} thrust=100", "thrust"),
        (f"torque=80 {PUMP}", "hub_grip"),
        (f"torque=20 {PUMP} driven_nut_torque=60", "nut_stress"),
        (f"torque=20 {PUMP} driven_nut_torque=49 driven_hub_diameter=32", "hoop_stress"),
        (f"torque=20 {PUMP} driven_nut_torque=49 limits.crushing=30", "nut_seat"),
        (f"torque=20 {PUMP} driven_hub_length=30", "cone_room"),
        (f"torque=50 {PUMP} driven_hub_diameter=28", "recess_shear"),
        (f"torque=20 {PUMP} thrust=15000", "hub_retention"),
        (f"torque=20 {PUMP} peak_torque=110", "peak_torque"),
    ],
)
def test_each_check_can_fail(settings, check):
    design = unrated("flange", settings)
    assert check in failed(design) and design.checks[check].mend.endswith(".")


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("1:10 42", "1:10 42"),
        ("Ø42 taper 1:10", "1:10 42"),
        ("ISO 775 short 28", "1:10 28 short"),
        ("1:10 22", "1:10 22 short"),
        ("J755 1 1/4 in", "J755 1 1/4 in"),
        ('SAE J755 1-1/4"', "J755 1 1/4 in"),
        ("j755 31.75", "J755 1 1/4 in"),
        ("SAE 14 flywheel", "SAE 14"),
        ("flywheel SAE 11 1/2", "SAE 11.5"),
        ("12 tooth sprocket for chain 35", "sprocket 35 12T"),
        ("#40 sprocket, 15 teeth", "sprocket 40 15T"),
    ],
)
def test_names_are_read(written, read):
    assert spec_of("jaw", torque=1, driven=written).shafts.driven == read


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"driven": "SAE A 9T"}, "splined shaft is not offered.*Buy"),
        ({"driven": "spline"}, "splined shaft is not offered"),
        ({"driven_hub": "spline"}, "splined shaft is not offered"),
        ({"driven_key": "Woodruff"}, "Woodruff key is not offered.*clamp or taper_bush"),
        ({"driven": "Woodruff"}, "Woodruff key is not offered"),
        ({"driven_hub": "shrink fit"}, "shrink fit is not offered.*DIN 7190"),
        ({"driven_hub": "locking assembly"}, "locking assembly is not offered.*taper_bush"),
        ({"driven": "1:8"}, "driven_taper"),
        ({"driven": "1:10 43"}, "not listed.*42, 48"),
        ({"driven": "J755 3 in"}, "not listed.*1 3/4, 2 in"),
        ({"driven": "taper lock 2517"}, "taper_bush"),
        ({"driven_taper": "{diameter: 20, taper: 8, length: 24}"}, "needs all of"),
        ({"driven_taper": "{diameter: 20, taper: 3, length: 40, thread: M12}"}, "small end"),
        ({"driven_taper": "{diameter: 20, taper: 8, length: 24, thread: G1/2}"}, "not a known thread"),
        ({"driven_taper": "{diameter: 20, taper: 8, length: 24, thread: M12}", "driven": 20}, "takes the place"),
        ({"driven": "1:10 42", "driven_hub": "clamp"}, "no use for this key"),
        ({"driven": "T8", "driven_hub": "taper_bush"}, "needs a round shaft"),
        ({"driven_hub": "keyed", "driven_bush": 1610}, "no use for this key"),
        ({"driven_hub": "clamp", "driven": 30, "driven_keys": 2}, "slit where the second key"),
        ({"driven_key": "none", "driven_keys": 2}, "there is no key"),
    ],
)
def test_what_is_not_offered_is_refused_with_what_to_do(keys, words):
    with pytest.raises(cadgen.InputError, match=words):
        size("jaw", torque=20, **keys)


def test_choose_passes_over_the_couplings_that_take_no_cone():
    assert cadgen.choose(power=4, speed=1440, driven="1:10 28").best == "jaw"
    assert sized("jaw-taper-bushes.yaml")["source"] == "bought"
