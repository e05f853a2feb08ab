"""A spacer on either side: where it stands, how it comes out, and how fast it may turn."""

import math
import re
from random import Random

import cadquery as cq
import pytest
import yaml
from pytest import approx

import cadgen
from cadgen import couplings
from cadgen.writers.records import design_yaml
from tests.couplings.test_assembly import assert_it_goes_together
from tests.drawings.reading import check_dimensions, check_texts, sheets
from tests.elements.support import MARINE, unrated
from tests.support import failed, model, once_per_run, placed, sized, values

TIGHT_GAP = "torque=661 gap=100 peak_torque=844"
ON_DRIVING_SIDE = {
    "flange": f"{TIGHT_GAP} driving=41 driven=55",
    "jaw": "torque=100 speed=1450 gap=140 spacer_side=driving key_angle=37",
}


@once_per_run
def on_driving_side(coupling):
    return cadgen.build(sized(coupling, ON_DRIVING_SIDE[coupling]))


def test_the_spacer_moves_to_the_driving_side_where_only_that_passes():
    usual = sized("flange", f"{TIGHT_GAP} driving=55 driven=41")
    mirrored = sized("flange", ON_DRIVING_SIDE["flange"])
    assert (usual.ok, usual["spacer_side"]) == (True, "driven")
    assert (mirrored.ok, mirrored["spacer_side"]) == (True, "driving")
    assert (mirrored["driving_mass"], mirrored["driven_mass"]) == approx((usual["driven_mass"], usual["driving_mass"]))
    assert failed(unrated("flange", ON_DRIVING_SIDE["flange"], spacer_side="driven")) == ["spacer_room"]


def test_design_yaml_pins_the_spacers_side():
    design = sized("flange", ON_DRIVING_SIDE["flange"])
    stored = yaml.safe_load(design_yaml(design))
    assert stored["parameters"]["spacer_side"] == "driving" and values(cadgen.size(stored)) == values(design)


@pytest.mark.parametrize("coupling", ["flange", "jaw"])
def test_exchanging_the_shafts_never_changes_the_verdict(coupling):
    random = Random(39)
    outcomes = set()
    for _ in range(24):
        thin = random.randint(16, 60)
        thick = round(thin * random.uniform(1.1, 1.7))
        duty = {"torque": round(thin**3 * random.uniform(0.002, 0.008)), "gap": round(thick * random.uniform(1.7, 3))}
        one = unrated(coupling, **duty, spacer=True, driving=thin, driven=thick)
        other = unrated(coupling, **duty, spacer=True, driving=thick, driven=thin)
        assert one.ok == other.ok, (duty, thin, thick)
        outcomes.add(one["spacer_side"] if one.ok else "rejected")
    assert outcomes == {"driven", "driving", "rejected"}


def test_a_driven_face_puts_the_spacer_on_the_driving_side():
    design = unrated("flange", f"torque=100 gap=300 {MARINE.format('driven')}")
    assert design.ok and (design["spacer_side"], design["shaft_gap"]) == ("driving", approx(300))


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ("spacer_side=driving", "there is no spacer"),
        (f"gap=300 spacer_side=driven {MARINE.format('driven')}", "the driven side has a bolted face"),
        (f"gap=900 {MARINE.format('driving')} {MARINE.format('driven')}", "not two faces"),
    ],
)
def test_a_spacer_that_cannot_stand_there_is_explained(settings, words):
    with pytest.raises(cadgen.InputError, match=words):
        sized("flange", f"torque=100 {settings}")


@pytest.mark.kernel
@pytest.mark.parametrize(("coupling", "gap", "least_length"), [(None, 140, 90), ("jaw", 140, 90), ("flange", 100, 50)])
def test_the_spacer_comes_out_sideways_with_the_machines_where_they_stand(coupling, gap, least_length):
    built = on_driving_side(coupling) if coupling else model("jaw-spacer")
    standing = {part.name: placed(part) for part in built.positions["between the machines"]}
    (spacer,) = standing.pop("spacer")
    del standing["spacer_screw"]
    driving_end = standing["driving_shaft"][0].BoundingBox().zmax
    driven_end = standing["driven_shaft"][0].BoundingBox().zmin
    box = spacer.BoundingBox()
    assert driven_end - driving_end == approx(gap) and box.zlen > least_length
    assert box.zmin == approx(driving_end) if coupling else box.zmax == approx(driven_end)
    way_out = cq.Solid.makeBox(500, box.ylen, box.zlen - 2e-3, (box.xmin, box.ymin, box.zmin + 1e-3))
    assert all(way_out.intersect(solid).Volume() < 1e-6 for solids in standing.values() for solid in solids)


@pytest.mark.kernel
def test_a_flange_coupling_with_its_spacer_on_the_driving_side_is_the_mirror_image():
    usual = cadgen.build(sized("flange", f"{TIGHT_GAP} driving=55 driven=41")).parts
    for name, part in on_driving_side("flange").parts.items():
        twin = usual[re.sub("driving|driven", lambda side: "driven" if side[0] == "driving" else "driving", name)]
        assert part.solid.Volume() == approx(twin.solid.Volume(), rel=1e-6), name
        heights = sorted(solid.Center().z for solid in placed(part))
        assert heights == approx(sorted(-solid.Center().z for solid in placed(twin)), abs=1e-4), name


@pytest.mark.kernel
@pytest.mark.parametrize("coupling", ON_DRIVING_SIDE)
def test_a_spacer_on_the_driving_side_goes_together_and_is_drawn(coupling, tmp_path):
    built = on_driving_side(coupling)
    assert_it_goes_together(built)
    cadgen.export(built, tmp_path, ["drawings"])
    drawn = sheets(tmp_path)
    for name in ("spacer", "spacer_hub", "female_half" if coupling == "flange" else "driving_hub"):
        check_dimensions(drawn[name])
        check_texts(drawn[name])


def test_the_hub_of_a_driving_spacer_is_loaded_against_its_shafts_turning():
    def torque_on_hub(design):
        loading = couplings.named("flange").all_loading(design.spec, design.dimensions)
        (case,) = next(part.cases for part in loading if part.part == "spacer_hub")
        return sum(load.torque for load in case.loads)

    on_sides = [unrated("flange", "torque=100 gap=200", spacer_side=side) for side in ("driving", "driven")]
    assert [torque_on_hub(design) for design in on_sides] == approx([-100, 100])


def _about_whirling(lines):
    return [line for line in lines if "not checked for whirling" in line]


def test_a_long_spacer_with_no_speed_says_how_fast_it_may_turn():
    long = "torque=100 gap=3000"
    design = unrated("flange", long)
    (caution,) = _about_whirling(design.cautions)
    highest = int(re.search(r"up to (\d+) rpm. Give duty.speed", caution)[1])
    assert design.ok and highest == math.floor(design["whirling_speed"] / 1.5)
    pinned = yaml.safe_load(design_yaml(design))
    at_speeds = [cadgen.size(pinned | {"duty": pinned["duty"] | {"speed": speed}}) for speed in (highest, highest + 1)]
    assert [failed(each) for each in at_speeds] == [[], ["whirling_speed"]]
    assert not _about_whirling(at_speeds[0].warnings)


def test_a_spacer_that_outruns_any_mains_motor_gets_only_a_warning():
    design = unrated("flange", "torque=100 gap=140")
    assert design["whirling_speed"] > 1.5 * 3600
    assert _about_whirling(design.warnings) and not _about_whirling(design.cautions)
