"""Tests of the jaw coupling against the makers' series, and measurements of its solids."""

import math

import cadquery as cq
import ezdxf
import numpy as np
import pytest
from ezdxf import path as dxf_path
from pytest import approx

import cadgen
from tests.couplings.sizing import unrated
from tests.support import built, failed, model, placed, report, size, values

# Size: outside, hub, gap, nominal torque of 92 and 98 Shore A, and offset. From makers' catalogues.
SERIES = {19: (40, 25, 16, 10, 17, 0.2), 38: (80, 45, 24, 190, 325, 0.28), 75: (160, 85, 40, 1280, 1920, 0.48)}


def test_a_made_spider_of_size_19():
    v = values(size("jaw", "torque=1 size=19 spider=TPU"))
    assert (v["leg_height"], v["leg_radius"], v["jaws"]) == (8.25, 15.875, 3)
    assert v["nominal_torque"] == approx(9.43, abs=0.005) and v["source"] == "made"


@pytest.mark.parametrize(("power", "shaft", "makers"), [(0.75, 19, (19, 24)), (7.5, 38, (28, 38))])
def test_a_makers_pick_or_the_next_size(power, shaft, makers):
    design = size("jaw", power=power, speed=1500, driving=shaft, driven=shaft, spider="92A")
    assert design.ok and values(design)["size"] in makers


@pytest.mark.parametrize(("series", "spider"), [(19, "92A"), (19, "98A"), (38, "92A"), (75, "92A")])
def test_the_rating_is_the_catalogues_where_the_keys_hold(series, spider):
    nominal = SERIES[series][3 if spider == "92A" else 4]
    shaft = {19: 19, 38: 45, 75: 95}[series]
    design = size("jaw", torque=1, size=series, spider=spider, driving=shaft, driven=shaft, retention="none")
    assert design.ok and values(design)["torque_rating"] == nominal


def test_the_rating_is_the_keys_where_they_are_weaker():
    """A key of 14 × 9 × 45 bears on 3.5 × 31 mm, at 110 MPa and a radius of 22.5 mm."""
    design = size("jaw", torque=1, size=38, spider="98A", driving=45, driven=45)
    assert values(design)["torque_rating"] == math.floor(3.5 * 31 * 110 * 0.0225)


def test_a_key_stands_out_of_its_hub_only_where_it_must():
    within, out = (size("jaw", torque=torque, speed=1450, size=38, driving=45, driven=45) for torque in (260, 300))
    assert [warning for warning in within.warnings if not warning.startswith("No start")] == []
    assert within.ok and values(within)["driven_key_length"] == 45
    assert out.ok and values(out)["driven_key_length"] == 63 and "must take one of 63 mm" in out.warnings[0]


@pytest.mark.parametrize(("settings", "factor"), [("ambient=40", 1.2), ("ambient=90", 2), ("starts_per_hour=300", 1.4)])
def test_heat_and_starts_ask_for_more_spider(settings, factor):
    assert size("jaw", settings, torque=50).checks["spider_torque"].limit == approx(50 * factor)


@pytest.mark.parametrize("settings", ["ambient=91", "ambient=-31", "ambient=61 spider=TPU"])
def test_air_that_the_spider_does_not_stand(settings):
    assert failed(unrated("jaw", settings, torque=5)) == ["ambient"]


def test_the_allowed_offset_falls_with_speed():
    slow, fast = (values(size("jaw.yaml", speed=speed, size=38)) for speed in (1000, 3000))
    assert (slow["allowed_misalignment"], fast["allowed_misalignment"]) == approx((0.28, 0.28 * 0.5**0.6))
    assert (slow["allowed_angular_misalignment"], fast["allowed_angular_misalignment"]) == (1, 0.9)


@pytest.mark.parametrize(
    "settings", ["source=bought spider=TPU", "source=made spider=92A", "source=bought material=PLA"]
)
def test_bought_and_made_parts_do_not_mix(settings):
    with pytest.raises(cadgen.InputError, match=r"made|bought"):
        size("jaw", settings, torque=1)


@pytest.mark.parametrize("torque", [0.05, 3600])
def test_the_ends_of_its_range(torque):
    assert size("jaw", torque=torque).ok and not unrated("jaw", torque=3700).ok


@pytest.mark.kernel
@pytest.mark.parametrize("series", SERIES)
def test_a_bought_size_measured(series):
    outside, hub, gap, _, _, offset = SERIES[series]
    parts = cadgen.build(size("jaw", torque=2, size=series, driving=series, driven=series)).parts
    (driving,), (driven,), (spider,) = (placed(parts[name]) for name in ("driving_hub", "driven_hub", "spider"))
    box = cq.Compound.makeCompound([driving, driven]).BoundingBox()
    assert (box.xlen, box.zlen) == approx((outside, 2 * hub + gap), abs=0.01)
    faces = [
        max(
            (face for face in half.Faces() if face.geomType() == "PLANE" and face.normalAt().z * way > 0.99),
            key=cq.Face.Area,
        )
        for half, way in ((driving, 1), (driven, -1))
    ]
    assert faces[1].Center().z - faces[0].Center().z == approx(gap)
    assert driving.distance(driven) > offset and spider.BoundingBox().zlen == approx(gap)


@pytest.mark.kernel
@pytest.mark.parametrize("name", ["jaw", "jaw-stepper"])
def test_each_leg_touches_both_its_jaws(name):
    """Turned a little either way, the spider presses into every jaw of each hub, and at rest into none."""
    parts, jaws = model(name).parts, values(model(name).design)["jaws"]
    (spider,) = placed(parts["spider"])
    for (hub,) in (placed(parts["driving_hub"]), placed(parts["driven_hub"])):
        assert spider.intersect(hub).Volume() < 1e-3
        for angle in (-0.05, 0.05):
            assert len(spider.rotate((0, 0, 0), (0, 0, 1), angle).intersect(hub).Solids()) == jaws


@pytest.mark.kernel
@pytest.mark.parametrize("name", ["jaw", "jaw-stepper"])
def test_the_halves_clear_each_other_at_each_allowed_misalignment(name):
    parts, v = model(name).parts, values(model(name).design)
    (driving,), (driven,) = placed(parts["driving_hub"]), placed(parts["driven_hub"])
    offset, angle = v["allowed_misalignment"], v["allowed_angular_misalignment"]
    moved = [
        driven.translate(way) for way in ((offset, 0, 0), (0, offset, 0), (0, 0, -v["allowed_axial_misalignment"]))
    ]
    moved += [driven.rotate((0, 0, 0), axis, angle) for axis in ((1, 0, 0), (0, 1, 0))]
    assert all(driving.distance(each) > 0.3 for each in moved)


@pytest.mark.kernel
def test_a_made_spider_has_its_own_print_and_an_outline_of_its_area():
    folder, spider = built("jaw-stepper"), model("jaw-stepper").parts["spider"]
    assert len(list(folder.glob("*.3mf"))) == 2 and (folder / "stl" / "spider.stl").exists()
    outline, hole = ezdxf.readfile(folder / "drawings" / "spider-outline.dxf").modelspace()
    area = ezdxf.math.area(dxf_path.make_path(outline).flattening(0.001)) - math.pi * hole.dxf.radius**2
    assert area * spider.solid.BoundingBox().zlen == approx(spider.volume, rel=0.001)


@pytest.mark.kernel
def test_a_bought_spider_has_no_sheet_but_its_print_has_one_that_fits_the_printed_jaws():
    folder = built("jaw")
    assert (folder / "stl" / "spider.stl").exists() and not list(folder.glob("drawings/spider*"))
    assert not any("spider" in line for line in report(folder)["print"]["to_buy"])


def test_a_large_size_is_not_hung_on_thin_shafts_for_its_axial_play():
    assert failed(unrated("jaw", torque=0.7, driving=6, driven=7, axial_misalignment=1.25))
    assert size("jaw", torque=0.7, driving=30, driven=30, axial_misalignment=1.25).ok


@pytest.mark.kernel
@pytest.mark.parametrize("source", ["bought", "made"])
def test_jaws_stand_on_a_disc_where_the_given_hub_is_narrower_than_they_are(source):
    design = size("jaw", f"torque=60 size=42 source={source} driven=48 driven_hub_diameter=69.5")
    hub = cadgen.build(design).parts["driven_hub"].solid
    # The hub's face is 13 from the middle, and a jaw's root reaches to Ø95.
    assert all(hub.isInside((45 * np.cos(angle), 45 * np.sin(angle), 20)) for angle in range(6))


@pytest.mark.kernel
def test_the_disc_under_overhanging_jaws_is_checked_as_it_is_built():
    design = size("jaw", "torque=150 size=48 spider=PU driving=30 driven=30 driven_hub_diameter=58")
    hub = cadgen.build(design).parts["driven_hub"].solid
    # Outside the hub, metal goes all round only in the disc.
    ways = [(np.cos(angle), np.sin(angle)) for angle in range(5)]
    metal = [z for z in (13.75, 14.25, 27.75, 28.25) if all(hub.isInside((45 * x, 45 * y, z)) for x, y in ways)]
    assert metal == [14.25, 27.75]
    # Four jaws, 20.25 wide on a radius of 42.375, each pushed 21 from the disc's middle plane.
    moment, modulus = 150_000 / (4 * 42.375) * 21, 2 * 20.25 * 14**2 / 6
    assert design.checks["jaw_disc_bending"].value == pytest.approx(moment / modulus)
    assert "jaw_disc_bending" not in size("jaw", "torque=150 size=48 spider=PU").checks
