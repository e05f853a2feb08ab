"""The pin-and-bush coupling: its reference value, its range, and what its solids allow."""

from dataclasses import replace
from math import pi

import pytest
from pytest import approx

import cadgen
from cadgen.couplings.pin_bush import parts
from cadgen.geometry.shapes import Joined, ring
from tests.support import failed, model, placed, quick, size, sized, values

# The outside diameters of the usual series, by their torque.
LISTED = {
    31.5: 90,
    63: 100,
    125: 120,
    250: 140,
    500: 170,
    710: 190,
    1000: 220,
    2000: 250,
    4000: 320,
    8000: 400,
    16000: 500,
}
REFERENCE = "torque=250 pins=6 pin_diameter=14 pin_circle=105 bush_length=28 hub_gap=5"


def test_the_textbooks_example():
    design = quick("pin_bush", REFERENCE)
    assert design["pin_force"] == approx(794, abs=0.5)
    assert design.checks["bush_pressure"].value == approx(2.02, abs=0.005)
    assert design.checks["pin_bending"].value == approx(55.0, abs=0.05)
    assert "bush_pressure" in failed(design), "2.02 MPa is over the limit of 2"


@pytest.mark.parametrize("torque", LISTED)
def test_a_sized_coupling_is_about_as_wide_as_the_listed_ones(torque):
    design = quick("pin_bush", f"torque={torque}")
    assert design.ok and design["outer_diameter"] == approx(LISTED[torque], rel=0.25)


@pytest.mark.parametrize("torque", [20, 50_000])
def test_both_ends_of_the_range_pass(torque):
    assert quick("pin_bush", f"torque={torque} reversing=true").ok


def test_a_heavy_slow_drive_gets_one_and_not_the_rope_coupling():
    design = sized("pin_bush.yaml")
    assert design.ok and design["outer_diameter"] <= 600 and design["allowed_misalignment"] >= 0.5
    drive = {"torque": 12000, "speed": 30, "driving": 120, "driving_length": 210, "driven": 130}
    assert cadgen.choose(drive | {"radial_misalignment": 0.5}).best == "pin_bush"


def test_heat_and_frequent_starts_lower_the_allowed_pressure():
    def limit(settings):
        return quick("pin_bush", f"torque=250 {settings}").checks["bush_pressure"].limit

    assert limit("") == 2 and limit("ambient=60") == approx(2 / 1.5) and limit("starts_per_hour=400") == approx(2 / 1.4)
    assert limit("bush=TPU") == 1.2
    assert quick("pin_bush", "torque=250 ambient=75")["bush"] == "PU"
    assert "ambient" in failed(quick("pin_bush", "torque=250 ambient=75 bush=rubber"))


def test_the_side_force_is_that_of_half_the_bushes():
    design = quick("pin_bush", f"{REFERENCE} torque=240 radial_misalignment=0.2")
    # One degree of twist at the torque that gives 2 MPa.
    one_bush = 2 * 14 * 28 / (105 / 2 * pi / 180)
    assert design["radial_force"] == approx(6 * one_bush * 0.2 / 2)
    measured = quick("pin_bush", f"{REFERENCE} torque=240 radial_misalignment=0.2 torsional_stiffness=5000")
    assert measured["radial_force"] == approx(5e6 / 52.5**2 * 0.2 / 2)
    assert any("rough" in each for each in design.warnings) and not any("rough" in each for each in measured.warnings)


@pytest.mark.kernel
def test_the_solids_have_the_sized_pins_and_bushes():
    built = model("pin_bush")
    v = values(built.design)
    bush = built.parts["bush"]
    assert len(bush.locations) == v["pins"]
    assert bush.solid.Volume() == approx(pi / 4 * (v["bush_diameter"] ** 2 - v["pin_diameter"] ** 2) * v["bush_length"])
    for solid in placed(bush):
        assert abs(complex(*solid.Center().toTuple()[:2])) == approx(v["pin_circle"] / 2)
    with_holes = placed(built.parts["bush_half"])[0]
    assert placed(bush)[0].distance(with_holes) == approx((v["bush_hole"] - v["bush_diameter"]) / 2, abs=1e-6)
    assert placed(built.parts["pin_half"])[0].distance(with_holes) == approx(v["hub_gap"], abs=1e-6)


@pytest.mark.kernel
def test_the_gate_rejects_pins_that_cannot_be_drawn_past_the_hub(monkeypatch):
    design = size("pin_bush", torque=250)
    assert cadgen.build(design).design.ok
    plain_half = parts._half

    def with_a_flange_in_the_way(spec, d, use, end):
        half = plain_half(spec, d, use, end)
        if end.side == d.pin_side:
            return half
        ends = sorted(end.shoulder - end.way * (d.pin.stub + each) for each in (3, 5))
        return replace(half, shape=Joined(half.shape, (ring(end.diameter, d.flange_diameter, *ends),)))

    monkeypatch.setattr(parts, "_half", with_a_flange_in_the_way)
    with pytest.raises(cadgen.DesignRejected, match=r"pins \d+% out"):
        cadgen.build(design)


def test_pins_stand_where_they_can_come_out_and_say_so_where_they_cannot():
    short_behind = "torque=250 driving=45 driving_length=110 driven=45 driven_length=60"
    assert quick("pin_bush", short_behind)["pin_side"] == "driven"
    design = quick("pin_bush", f"{short_behind} pin_side=driving")
    assert any("one machine may have to be moved" in each for each in design.warnings)


def test_advice_does_not_give_these_pins_to_the_rope_coupling():
    design = size("pin_bush", torque=13_300, speed=1450, pin_diameter=42)
    assert not design.ok and "--set coupling=rope" not in design.advice.flags
