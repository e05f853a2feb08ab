"""Tests that mating parts fit at the limits of their tolerances."""

from importlib import import_module

import pytest
from pytest import approx

import cadgen
from cadgen import couplings
from cadgen.standards.tolerances import general, iso
from tests.support import ROOT, TEMPLATES, failed, size, template


@pytest.mark.parametrize(
    ("nominal", "name", "high", "low"),
    [
        (40, "H7", 25, 0), (30, "h6", 0, -13), (30.1, "h6", 0, -16), (60, "k6", 21, 2), (8, "m6", 15, 6),
        (8, "N7", -4, -19), (32, "g6", -9, -25), (8, "f8", -13, -35), (10, "D10", 98, 40), (12, "JS9", 21, -21),
    ],
)  # fmt: skip
def test_iso_286(nominal, name, high, low):
    assert (iso(nominal, name).high, iso(nominal, name).low) == approx((high / 1000, low / 1000))


def pairs(design):
    return {mate.name: mate for mate in couplings.named(design.coupling).all_fits(design.spec, design.dimensions)}


@pytest.mark.parametrize("path", [*map(template, TEMPLATES), *sorted((ROOT / "tests/stored").rglob("*.yaml"))], ids=str)
def test_every_design_is_checked_and_fits(path):
    assert cadgen.size(path).checks["worst_fit"].ok


def test_the_three_pairs_that_would_not_go_together():
    washer = pairs(size("threaded-washer.yaml"))["the washer on the spigot"]
    assert (washer.hole.nominal, washer.shaft.nominal, washer.tightest) == (61.2, 61, 0.2)
    spacers = pairs(size("cone.yaml", format=1))["the spacers in the pressure plate"]
    assert spacers.position == 0.1 and spacers.tightest == approx(0.1)
    rope = pairs(size("rope", torque=100, rope_diameter=3, clamp="slotted"))["the rope in a pin's cross hole"]
    assert rope.hole.nominal == 3.1 and rope.hole.nominal + rope.hole.low >= 3 * 1.05 - 1e-9


@pytest.mark.kernel
def test_a_pair_that_is_drawn_too_loosely_rejects_the_design(monkeypatch):
    threaded_fits = import_module("cadgen.couplings.threaded.fits")
    sound = threaded_fits.washer_bore
    monkeypatch.setattr(threaded_fits, "washer_bore", lambda d: sound(d)._replace(hole=general(d.face.face_inner)))
    design = size("threaded-washer.yaml")
    assert failed(design) == ["worst_fit"] and design.checks["worst_fit"].value == approx(-0.1)
    with pytest.raises(cadgen.DesignRejected, match=r"the washer on the spigot has a gap of -0\.1 to 0\.519"):
        cadgen.build(design)
