"""Tests of designs that would fail in service, and of the standards' figures that their checks rest on."""

from math import pi

import pytest
from pytest import approx

import cadgen
from cadgen import couplings
from cadgen.elements.duty import allowables
from cadgen.geometry.fasteners import dowel
from cadgen.standards.bearings import bearings, circlip, listed_dowel
from tests.couplings.sizing import unrated
from tests.support import failed, size, spec_of, values

DUTY = "torque=20 speed=1450"


@pytest.mark.parametrize("coupling", couplings.NAMES)
@pytest.mark.parametrize("settings", ["material=PLA ambient=150", "material=6061-T6 ambient=200"])
@pytest.mark.slow
def test_a_material_in_air_that_softens_it_is_rejected(coupling, settings):
    assert "ambient" in failed(unrated(coupling, f"{DUTY} {settings}"))


@pytest.mark.parametrize("coupling", couplings.NAMES)
def test_frost_is_no_fault(coupling):
    design = size(coupling, f"{DUTY} ambient=-30")
    assert design.ok and design.checks["ambient"].value == -30


def test_a_fibre_core_stands_less_heat_than_a_steel_one():
    assert size("rope", "torque=500 ambient=110 rope_type=6x19-iwrc").ok
    assert failed(unrated("rope", "torque=500 ambient=110 rope_type=6x19-fc")) == ["ambient"]


@pytest.mark.kernel
@pytest.mark.parametrize(("coupling", "driven_parts"), [("centrifugal", ["drum"]), ("cone", ["driven_disc", "lining"])])
def test_a_start_speeds_up_the_clutchs_own_parts_too(coupling, driven_parts):
    design = size(coupling, "power=15 speed=1465 inertia=4 start_torque=10 starts_per_hour=1")
    figures, parts = values(design), cadgen.build(design).parts
    measured = sum(parts[name].inertia for name in parts if name in driven_parts)
    assert figures["own_inertia"] == approx(measured, rel=0.05)
    slip = figures["torque_capacity" if coupling == "centrifugal" else "slip_torque"]
    assert figures["start_time"] == approx((4 + figures["own_inertia"]) * 1465 * pi / 30 / (slip - 10))


def test_a_start_cannot_outlast_the_time_to_the_next():
    design = size("cone-car.yaml", "speed=1500 inertia=20 starts_per_hour=600 accept=peak_temperature")
    assert values(design)["start_time"] > 6 and failed(design) == ["peak_temperature", "start_share"]


def test_the_ropes_pins_carry_their_own_centrifugal_load():
    slow, fast = (unrated("rope-mtu.yaml", "flange_gap=140", speed=speed) for speed in (100, 6000))
    figures = values(fast)
    assert figures["spin_force"] == approx(figures["clamp_mass"] * (200 * pi) ** 2 * 0.6414 / 2)
    bending = 32 * figures["spin_force"] * 70 / (pi * figures["pin_diameter"] ** 3)
    assert fast.checks["pin_stress"].value - slow.checks["pin_stress"].value == approx(bending, rel=0.02)


@pytest.mark.parametrize(
    ("coupling", "limit"),
    [
        ("threaded", "tension"),
        ("threaded", "thread_shear"),
        ("rope", "pin_stress"),
        ("rope", "key_shear"),
        ("cone", "spring_stress"),
        ("cone", "lining_pressure"),
        ("centrifugal", "crushing"),
    ],
)
@pytest.mark.slow
def test_a_limit_above_the_yield_strength_gets_a_caution(coupling, limit):
    design = size(coupling, f"{DUTY} limits.{limit}=4500")
    assert any(caution.startswith(f"limits.{limit} is 4500 MPa") for caution in design.cautions)
    # A design with so low a limit may be rejected, and then has no cautions at all. So ask the rule itself.
    for written, cautions in (("4500", 1), ("450psi", 0)):
        spec = spec_of(coupling, f"{DUTY} limits.{limit}={written}")
        sheet = spec.blank_sheet()
        allowables(spec, sheet, 50)
        assert len(sheet.cautions) == cautions


def test_the_standards_end_where_they_end():
    assert (bearings()[160].name, bearings()[170].name) == ("6032-2Z", "6034")
    assert (listed_dowel(3, 30), listed_dowel(3, 32)) == (30, None)
    assert dowel(20, 45)[0] == "Dowel pin ISO 8734 20 m6×50, ground down to 45"
    assert [circlip(seat, in_bore=False).groove_tolerance for seat in (30, 35, 50, 60)] == [0.21, 0.25, 0.25, 0.3]


@pytest.mark.kernel
def test_a_bearing_past_the_standard_circlips_says_so():
    design = size("cone", "torque=2000 bearing_bore=200")
    assert any("DIN 472 ends" in warning for warning in design.warnings)
    assert "past its range" in cadgen.build(design).parts["ring_circlip"].designation


@pytest.mark.parametrize("more", [1, 2, 10])
def test_more_room_loses_no_feature(more):
    sized = values(size("threaded", torque=1480))
    longer = values(size("threaded", torque=1480, male_length=sized["male_length"] + more))
    assert longer["wrench_flats"] and longer["driving_set_screws"] == sized["driving_set_screws"] == 1


@pytest.mark.parametrize("torque", [3000, 5000, 7000, 10_000])
def test_a_large_threaded_coupling_keeps_the_papers_shell(torque):
    figures = values(size("threaded", torque=torque))
    assert 5 <= figures["outer_diameter"] - figures["major_diameter"] <= 12


def test_a_key_that_is_longer_than_its_shaft_is_rejected():
    assert failed(size("jaw", "torque=50 driving=35 driving_length=100 driving_key_length=140")) == ["key_fits"]
