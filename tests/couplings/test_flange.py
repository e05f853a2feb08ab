"""Tests of the flange coupling against Khurmi and Gupta's worked examples, and measurements of its solids."""

import math

import cadquery as cq
import pytest
from pytest import approx

import cadgen
from cadgen.pipeline.sizing import size_spec
from tests.support import failed, placed, size, spec_of, values

BOLTINGS = pytest.mark.parametrize("bolting", ["tapped", "through", "fitted"])


@pytest.mark.parametrize(
    ("given", "flange_shear", "bolt", "bolt_shear"),
    [
        ("torque=215 driving=35 driven=35 hub_diameter=70 flange_thickness=17.5 bolts=3 bolt_circle=105", 1.6, 6.6, 40),
        ("torque=250 driving=25 driven=25 hub_diameter=50 flange_thickness=12.5 bolts=4 bolt_circle=75", 5.1, 4.6, 100),
    ],
)
def test_the_textbooks_examples(given, flange_shear, bolt, bolt_shear):
    """The book's least bolts are no standard size, so their stress is scaled to an M8's."""
    checks = size_spec(spec_of("flange", given, bolting="fitted", bolt_diameter=8)).checks
    assert checks["flange_shear"].value == approx(flange_shear, abs=0.05)
    assert checks["bolt_shear"].value == approx(bolt_shear * (bolt / 8) ** 2, rel=0.01)


def test_it_is_about_as_small_as_one_that_is_sold():
    assert values(size("flange", torque=500, driving=50, driven=50))["outer_diameter"] <= 140


def test_a_thrust_takes_from_the_friction_and_brings_end_plates():
    design = size("flange.yaml", thrust=6000)
    v = values(design)
    friction = 0.15 * (v["bolts"] * v["bolt_preload"] - 6000) * v["bolt_circle"] / 2000
    assert design.ok and design.checks["flange_slip"].value == approx(friction / 2)
    assert "driving_end_plate_diameter" in v and "driven_end_plate_diameter" in v


def test_a_plastic_is_not_trusted_with_friction():
    design = size("flange", torque=3, material="PETG", driving=20, driven=20)
    assert design.ok and "flange_bearing" in design.checks and "flange_slip" not in design.checks


@pytest.mark.parametrize(("material", "diameters"), [("C45", 1), ("EN-GJL-250", 1.25), ("6061-T6", 2)])
def test_the_thread_is_as_long_as_the_material_needs(material, diameters):
    design = size("flange", torque=100, material=material)
    assert design.ok and design.checks["thread_engagement"].limit == diameters * values(design)["bolt_diameter"]


@BOLTINGS
@pytest.mark.parametrize("torque", [5, 50_000])
def test_the_ends_of_its_range(bolting, torque):
    assert size("flange", torque=torque, bolting=bolting).ok


@pytest.mark.kernel
@BOLTINGS
def test_each_bolt_and_its_tool_have_their_way_in(bolting):
    model = cadgen.build(size("flange.yaml", bolting=bolting))
    v, (male,), (female,) = values(model.design), placed(model.parts["male_half"]), placed(model.parts["female_half"])
    assert male.distance(female) == approx(0, abs=1e-6) and male.intersect(female).Volume() < 1e-3
    halves, thickness = cq.Compound.makeCompound([male, female]), v["flange_thickness"]
    bolts = placed(model.parts["bolt"])
    for back in (0, v["bolt_length"] / 2, v["bolt_length"] + 5):
        assert all(bolt.translate((0, 0, -back)).intersect(halves).Volume() < 1e-3 for bolt in bolts[:2])
    # A hex key passes where its head does. A socket is about 1.4 times as wide as its hexagon, or less.
    across_flats = {8: 13, 10: 16, 12: 18}[v["bolt_diameter"]]
    tool = 1.5 * v["bolt_diameter"] if bolting == "tapped" else 1.38 * across_flats
    for index in range(v["bolts"]):
        x, y = (v["bolt_circle"] / 2 * turn(2 * math.pi * index / v["bolts"]) for turn in (math.cos, math.sin))
        for way in (-1, 1):
            reach = cq.Solid.makeCylinder(tool / 2, 200, (x, y, way * thickness), (0, 0, way))
            assert reach.intersect(halves).Volume() < 1e-3
    rim = max(abs(end) for bolt in bolts for end in (bolt.BoundingBox().zmin, bolt.BoundingBox().zmax))
    assert rim <= thickness + v["rim_height"] + 1e-6  # Nothing stands out that could catch a sleeve.


def test_thin_bolts_are_rejected_and_not_spread_over_metres():
    design = size("flange", torque=6940, bolt_diameter=5)
    assert "flange_slip" in failed(design) and values(design)["outer_diameter"] < 700
    assert "bolt_diameter" in design.advice.flags[0]
