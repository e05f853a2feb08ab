"""The flange coupling as one hub on a machine's face, and the bolts of such a face."""

import math

import pytest
import yaml
from pytest import approx

import cadgen
from cadgen.writers.records import design_yaml
from tests.couplings.test_assembly import assert_it_goes_together
from tests.elements.support import MARINE, unrated
from tests.support import failed, model, size, values

FACE = MARINE.format("driving")


@pytest.mark.kernel
def test_a_marine_gearbox_gets_one_hub_with_its_own_bolts():
    built = model("flange-marine")
    made = [name for name, part in built.parts.items() if not part.designation]
    assert made == ["flanged_hub", "driven_end_washer"] and built.design["pieces"] <= 13
    solid = built.parts["flanged_hub"].solid
    boxes = [face.BoundingBox() for face in solid.Faces() if face.geomType() == "CYLINDER"]
    holes = [box.center for box in boxes if box.xlen == approx(10.5, abs=0.01)]
    assert [2 * math.hypot(spot.x, spot.y) for spot in holes] == approx([82.55] * 4, abs=1e-3)
    assert [box.zlen for box in boxes if box.xlen == approx(63.5, abs=0.01)] == approx([4], abs=1e-3)


def test_the_class_of_the_bolts_rises_with_the_torque():
    """Four M10 of 58 mm² at 0.6 of their yield, with 30 % for the twist, a friction of 0.15 and a reserve of 2."""
    for torque, bolt_class, strength in ((150, "8.8", 640), (290, "10.9", 940)):
        design = unrated("flange", f"torque={torque} thrust=4000 {FACE} driven=35")
        held = 0.15 * (4 * 0.6 * strength * 58 / 1.3 - 4000) * 0.08255 / 4
        assert design["driving_bolt_class"] == bolt_class and design.checks["face_slip"].value == approx(held, rel=1e-3)


def test_fitted_bolts_are_advised_where_friction_will_not_do():
    design = size("flange", f"torque=450 {FACE} driven=38")
    assert failed(design) == ["face_slip"] and design.advice.flags == ("--set parameters.driving_face_bolting=fitted",)
    fitted = unrated("flange", f"torque=450 {FACE} driven=38 driving_face_bolting=fitted")
    assert fitted.ok and fitted.checks["face_bolt_shear"].value == approx(450 / 0.041275 / 4 / (math.pi * 25))


@pytest.mark.kernel
@pytest.mark.parametrize(
    "settings",
    [
        f"torque=297 thrust=4000 reversing=true {FACE} driven=1.25in",
        f"torque=450 {MARINE.format('driven')} driving=38 driven_face_bolting=fitted key_angle=30",
        "torque=200 driving=SAE7.5 driven_hub=taper_bush",
        f"torque=200 {FACE} one_hub=false driving_face_bolting=fitted",
    ],
)
def test_other_constructions_go_together_and_are_stored(settings):
    design = size("flange", settings)
    assert design["one_hub"] == ("one_hub=false" not in settings)
    assert_it_goes_together(cadgen.build(design))
    assert values(cadgen.size(yaml.safe_load(design_yaml(design)))) == values(design)


@pytest.mark.programs
def test_finite_elements_confirm_the_marine_hub():
    assert cadgen.verify(model("flange-marine")).ok


@pytest.mark.parametrize("settings", ["driven=60", "bolting=through", "format=3"])
def test_two_flanges_are_kept_where_one_hub_does_not_fit_or_the_file_has_them(settings):
    design = unrated("flange", f"torque=150 {FACE} {settings}")
    assert design.ok and design["one_hub"] is False and design["bolting"] == "through"


@pytest.mark.parametrize(
    ("settings", "check"),
    [
        ("torque=150 one_hub=true driven=60", "face_room"),
        ("torque=150 one_hub=true driving_disc_thickness=5", "flange_bending"),
        ("torque=290 driving_bolt_class=8.8", "face_slip"),
        ("torque=3000 driving_face_bolting=fitted", "face_bolt_shear"),
        ("torque=100 driving_face_bolting=fitted thrust=60000", "face_bolt_pull"),
        ("torque=400 driving_face_bolting=fitted limits.crushing=10 one_hub=true", "face_bearing"),
    ],
)
def test_each_check_can_fail(settings, check):
    assert check in failed(unrated("flange", f"{FACE} {settings}"))


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ("one_hub=true", "needs a bolted face on one side"),
        (f"{FACE} one_hub=true bolts=6", "takes its flange and its bolts from the machine's face"),
        ("driving=SAE14 driving_face_bolting=fitted", "holes are tapped"),
        ("driving_bolt_class=10.9", "no use for this key"),
    ],
)
def test_what_cannot_be_is_explained(settings, words):
    with pytest.raises(cadgen.InputError, match=words):
        size("flange", f"torque=100 {settings}")
