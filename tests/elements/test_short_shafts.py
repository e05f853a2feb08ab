"""Keys on a gearbox's short shaft, a second key, and the hubs that a jaw coupling's makers sell."""

import math

import cadquery as cq
import pytest
import yaml
from pytest import approx

import cadgen
from benchmarks.gearboxes import GEARBOXES
from cadgen import couplings
from cadgen.writers.records import design_yaml
from tests.elements.support import unrated
from tests.support import failed, size, sized, values

GEARBOX_70 = "torque=3010 speed=40 driving=70 driving_length=140"


def gearbox(torque, shaft, length):
    return f"torque={0.7 * torque:g} speed=40 driving={shaft} driving_length={length}"


def part(design, name):
    parts = couplings.named(design.coupling).parts(design.spec, design.dimensions)
    return next(each for each in parts if each.name == name)


@pytest.mark.parametrize("box", GEARBOXES, ids=str)
def test_a_gearbox_gets_a_flange_coupling(box):
    design = sized("flange", gearbox(*box))
    assert design.verdict == "passes" and design["driving_shaft_needed"] <= box[2]
    assert design["driving_key_rating"] == ("usual" if box[1] == 35 else "din6892")
    assert any("DIN 6892" in warning for warning in design.warnings) == (box[1] != 35)


@pytest.mark.programs
def test_finite_elements_confirm_a_gearboxs_hub():
    """`benchmarks.gearboxes` does the same for all five."""
    found = cadgen.verify(cadgen.build(sized("flange", gearbox(*GEARBOXES[2]))))
    hub = found.data()["male_half"]["hub"]
    assert found.ok and hub["hand"]["with_bending"] / hub["with_bending"] >= 0.85


def test_the_pressure_by_din_6892_and_the_peak_that_follows():
    """A key of 20 × 12 stands 4.5 out of its shaft, and 1.3 × 70 of it count. C45 yields at 275 MPa in the hub."""
    design = size("flange", f"{GEARBOX_70} driven=70 driven_length=140")
    check = design.checks["key_crushing"]
    assert (check.value, check.limit) == approx((2000 * 3010 / (70 * 4.5 * 91), 0.9 * 275))
    assert design["peak_rating"] == approx(1.5 * 3010 * check.limit / check.value) and design["torque_rating"] >= 3010
    assert failed(size("flange", f"{GEARBOX_70} peak_torque=5500")) == ["peak_torque"]
    shaken = unrated("flange", f"{GEARBOX_70} driven=70 driven_length=140 load=heavy service_factor=1")
    assert shaken.checks["key_crushing"].limit == approx(0.6 * 275)


@pytest.mark.parametrize(
    ("fact", "limit"),
    [("reversing=true", 110), ("material=EN-GJL-250", 55), ("limits.key_crushing=120", 120)],
)
@pytest.mark.parametrize("asked", ["", "driving_key_rating=din6892"])
def test_the_usual_limit_holds_where_din_6892_may_not_be_used(fact, limit, asked):
    design = unrated("flange", f"{GEARBOX_70} {fact} {asked}")
    assert "key_crushing" in failed(design) and design.checks["key_crushing"].limit == limit
    assert any("driving_key_rating is ignored" in warning for warning in design.warnings) == bool(asked)


def test_a_free_shaft_keeps_the_papers_rules():
    design = unrated("flange", "torque=12600")
    assert design["driving_key_rating"] == "usual" and design.checks["key_crushing"].limit == 110


@pytest.mark.kernel
def test_a_second_key_is_advised_in_words_and_bears_half_as_much():
    duty = "torque=3010 reversing=true driving=70 driving_length=140 driven=70 driven_length=140"
    one, two = size("flange", duty), size("flange", f"{duty} driving_keys=2 driven_keys=2")
    assert "shafts.driving_keys: 2" in one.checks["key_crushing"].mend and "_keys" not in str(one.advice.flags)
    assert two.ok and two.checks["key_crushing"].value == approx(2000 * 3010 / 1.5 / (70 * 4.5 * (140 - 20)))
    assert values(cadgen.size(yaml.safe_load(design_yaml(two)))) == values(two)
    built = cadgen.build(two)
    (face,) = built.parts["male_half"].solid.intersect(cq.Face.makePlane(999, 999, (0, 0, -60))).Faces()
    (bore,) = face.innerWires()
    assert bore.BoundingBox().xlen == approx(70 + 2 * 4.9) and built.parts["driving_key"].quantity == 2


@pytest.mark.parametrize("load", ["", "load=conveyor"])
def test_a_reversing_conveyor_gets_a_bought_jaw_coupling_with_a_lengthened_hub(load):
    design = unrated("jaw", f"torque=1500 reversing=true driving=65 driven=75 {load}")
    assert design.ok and design["source"] == "bought" and design["size"] <= 90
    assert design["driving_hub_length"] > 100 and "lengthened" in part(design, "driving_hub").designation


def test_a_lengthened_hub_stays_on_its_shaft():
    design = unrated("jaw", "torque=1400 reversing=true driving=65 driving_length=120 driven=75 driven_length=120")
    assert design.ok and 85 < design["driving_hub_length"] <= 120


def test_a_bought_hub_states_its_material():
    design = unrated("jaw", "torque=50 material=6061-T6")
    sheets = couplings.named("jaw").drawings(design.spec, design.dimensions).sheets
    assert "in 6061-T6" in part(design, "driving_hub").designation and "rated as 6061-T6" in " ".join(sheets[0].notes)


@pytest.mark.parametrize(("series", "hub"), [(42, 85), (48, 95), (55, 110), (65, 115)])
def test_a_makers_steel_hub_is_not_odd(series, hub):
    usual, odd = (unrated("jaw", f"torque=100 size={series} driving_hub_diameter={each}") for each in (hub, hub + 1))
    assert not usual.remarks and "not those of the makers' series" in odd.remarks[0]


def test_a_clamping_hubs_bore_stops_short_of_a_keyed_ones():
    duty = "torque=100 driving=55 driving_hub=clamp"
    assert unrated("jaw", duty)["size"] == 48
    assert "bored to 50 mm at most" in unrated("jaw", f"{duty} size=42 driving_hub_diameter=95").remarks[0]


@pytest.mark.parametrize("settings", ["backlash_free=true", "driving_hub=clamp driven_hub=clamp"])
def test_with_no_play_the_spider_is_preloaded(settings):
    design = unrated("jaw", f"torque=3 driving=10 driven=10 {settings}")
    service = couplings.named("jaw").drawings(design.spec, design.dimensions).service
    assert design.verdict == "passes" and design["driving_clamp_screw"]
    assert "preloaded" in part(design, "spider").designation and "any play" in service[0]


def test_play_that_is_left_is_a_caution_or_a_rejection():
    keyed = unrated("jaw", "torque=50 backlash_free=true driving_hub=keyed")
    assert "The driving hub has play" in keyed.cautions[0]
    assert "not preloaded" in " ".join(unrated("jaw", "torque=3 backlash_free=true source=made").cautions)
    assert cadgen.choose(torque=500, speed=1000, backlash_free=True).best == "jaw"
    assert failed(unrated("cone", "torque=50 backlash_free=true")) == ["backlash"]


def test_a_printed_clamp_counts_its_flat():
    """A NEMA 23's flat is 15 long and 5.8 across a shaft of 6.35. PETG bears 11 MPa along its layers.

    The bore's flat starts with a ramp of 0.55.
    """
    design = unrated("jaw", "torque=0.7 material=PETG driven=T8", driving="NEMA 23")
    width = 2 * math.sqrt(3.175**2 - (5.8 - 3.175) ** 2)
    assert design.ok and design["driving_flat_torque"] == approx(11 * (15 - 0.55) * width**2 / 12 / 1000)
    assert "driving_flat_torque" not in unrated("jaw", "torque=0.7 driving_hub=clamp", driving="NEMA 23").values


@pytest.mark.kernel
def test_the_printed_clamps_bore_is_d_shaped_as_far_as_the_flat_reaches():
    design = size("jaw", "torque=0.7 material=PETG driven=T8", driving="NEMA 23")
    hub = design.dimensions.ends.driving
    solid = cadgen.build(design).parts["driving_hub"].solid
    beside_flat = 5.8 - 3.175 + 0.2
    assert solid.isInside((beside_flat, 0, hub.machine_end - 14)) and not solid.isInside(
        (beside_flat, 0, hub.machine_end - 16)
    )
