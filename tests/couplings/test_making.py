"""Tests that a shop can make the parts, and that a fitter can follow the sheets."""

import pytest
from pytest import approx

import cadgen
from benchmarks.chains import broken_chains
from cadgen.geometry.place import place
from cadgen.solids.gate import inspect
from tests.couplings.sizing import unrated
from tests.drawings.reading import sheets, texts
from tests.support import ROOT, built, failed, model, placed, quick, rows, size, values


@pytest.mark.parametrize("coupling", ["cone", "centrifugal"])
@pytest.mark.slow
def test_a_slice_of_the_chains_read_from_the_sheets(coupling):
    assert [name for seed in range(6) for name in broken_chains(coupling, seed)] == []


def test_a_chain_that_given_dimensions_break_is_a_caution():
    design = size("centrifugal.yaml", "radial_misalignment=0.05 shoe_lift=0.1")
    assert any("the linings' gap to the drum at rest is" in caution for caution in design.cautions)


def test_a_heavy_start_gets_wide_shoes_and_not_a_drum_that_no_shop_would_turn():
    design = quick("centrifugal", "power=15 speed=1465 inertia=40 start_torque=10 starts_per_hour=1 life=0")
    v = values(design)
    assert design.ok and v["shoe_angle"] >= 30 and v["outer_diameter"] < 320
    assert (v["seat_diameter"] - v["core_diameter"]) / 2 <= 4 * v["groove_width"]
    assert v["cheek_thickness"] >= v["seat_diameter"] / 50 and v["drum_web"] >= v["drum_diameter"] / 50


@pytest.mark.parametrize("settings", ["speed=2900 limits.radial_force=1964", "speed=3600"])
def test_shoes_are_short_only_where_nothing_else_will_do_and_then_it_is_said(settings):
    design = quick("centrifugal", f"power=75 life=0 {settings}")
    assert design["shoe_angle"] < 30 and any("shoes span only" in caution for caution in design.cautions)


def test_the_karts_clutch():
    assert values(size("centrifugal-kart.yaml"))["outer_diameter"] <= 140


@pytest.mark.parametrize(
    ("coupling", "words"), [("cone", "The trunnions' holes have a floor of 1 mm"), ("cone", "do not reach")]
)
def test_a_stored_design_keeps_its_fault_and_is_told(coupling, words):
    design = cadgen.size(ROOT / "tests" / "stored" / "format-2" / f"{coupling}.yaml")
    assert design.ok and any(words in remark for remark in design.remarks)


def test_a_slender_disc_and_a_deep_groove_are_told():
    assert any("will chatter" in each for each in size("cone.yaml", disc_thickness=2).remarks)
    old = size("centrifugal", "format=2 power=3 speed=700 drum_diameter=400 shoes=8")
    assert any("no tool reaches" in each for each in old.warnings)


def test_the_cover_closes_with_its_own_bolts_at_a_usual_torque():
    v = values(size("cone.yaml"))
    standing = (
        v["spacer_length"] + v["cover_thickness"] + v["post_depth"] + v["spring_free_length"] - v["spring_length"]
    )
    assert v["bolt_length"] - standing >= v["bolt_diameter"] / 2
    assert v["bolt_diameter"] == 6 and 4 < v["tightening_torque"] < 10  # Tables give about 10 N·m for an M6 of 8.8.


def test_a_rigid_couplings_own_runouts_come_out_of_what_it_allows():
    now, whole = (values(size("flange.yaml", own_offset=own))["allowed_misalignment"] for own in (0.01, 0))
    assert whole - now == approx(0.01)


def test_a_clutch_that_would_reach_a_shoulder_is_rejected_by_name():
    short = unrated("cone", "power=11 speed=1465 driving=42 driven=35 driven_length=50")
    assert failed(short) == ["shaft_length"] and values(short)["driven_shaft_needed"] > 50


@pytest.mark.kernel
def test_the_gate_has_both_shafts_and_finds_a_shoulder():
    parts = model("jaw").positions["between the machines"]
    assert {"driving_shaft", "driven_shaft", "driving_machine"} <= {part.name for part in parts}
    assert inspect({"fitted": parts})["interference"].ok
    nearer = [part.shifted(place(z=66)) if part.name == "driving_machine" else part for part in parts]
    assert (
        "driving_machine"
        in inspect({"nearer": [each for each in nearer if each.name != "driving_shaft"]})["interference"].mend
    )


@pytest.mark.kernel
def test_a_motors_key_is_not_bought_and_a_tight_hub_has_puller_holes():
    assert {row["part"]: row["source"] for row in rows(built("jaw") / "bom.csv")}["driving_key"] == "supplied"
    (hub,) = placed(model("jaw").parts["driving_hub"])
    boxes = [face.BoundingBox() for face in hub.Faces() if face.geomType() == "CYLINDER"]
    assert [round(box.zlen) for box in boxes if (box.xlen, box.ylen) == approx((5, 5), abs=0.01)] == [12, 12]


@pytest.mark.kernel
def test_the_installation_sheet():
    words = " ".join(texts(sheets(built("cone"))["installation"]))
    gap = values(model("cone").design)["shaft_gap"]
    for expected in (
        "Caution: A start's heat",
        "design torque 120 N·m, speed 1450 rpm",
        "Enters its half by",
        "To reline",
        "B (",
    ):
        assert expected in words
    assert "Gap between their ends" in words and f"{gap:g}" in words and "adhesive" in words
