"""The steps and the notes of the sheets are held against the design's own parts and figures."""

import re
from math import radians, tan

import pytest
from pytest import approx

from cadgen import couplings
from cadgen.core.design import show_greatest, show_least
from cadgen.core.fitting import DRIVEN_MACHINE, DRIVING_MACHINE
from cadgen.drawings.installation import _duty
from cadgen.drawings.ratings import balancing_note
from cadgen.elements.alignment import target_under
from cadgen.sizing.alternatives import alternatives
from tests.support import TEMPLATES, quick, size, sized

OTHERS = [
    "rope torque=500 speed=1450",
    "rope torque=500 speed=1450 radial_misalignment=0.3 life=0",
    "jaw power=37 speed=2950 gap=180 life=26280",
    "jaw torque=100 driving_hub=taper_bush driven_hub=clamp source=made",
    "flange torque=100 gap=200",
    "flange torque=100 thrust=2000",
    "pin_bush torque=2000 driving=SAE14",
]
EVERY = pytest.mark.parametrize("source", [*(f"{name}.yaml" for name in TEMPLATES), *OTHERS])
# Words of the steps, each with the end of the name of a part that the design must then have.
NAMED = {
    "set screw": "set_screw", "end plate": "end_plate", "the key": "_key", "spider": "spider", "spacer": "spacer",
    "rope": "rope", "spring": "spring", "lining": "lining", "circlip": "circlip", "stop": "stop",
    "driving hub": "driving_hub", "driven hub": "driven_hub", "spacer hub": "spacer_hub",
}  # fmt: skip


def design_and_sheets(source):
    design = sized(*source.split(" ", 1))
    return design, couplings.named(design.coupling).all_drawings(design.spec, design.dimensions)


@EVERY
def test_each_step_names_only_parts_that_exist(source):
    design, drawings = design_and_sheets(source)
    parts = {part.name for part in couplings.named(design.coupling).parts(design.spec, design.dimensions)}
    for step in drawings.steps:
        moved = {name for move in step.moves for name in (*move.what, move.onto)}
        assert moved <= {*parts, DRIVING_MACHINE, DRIVEN_MACHINE}, step.words
        words = step.words.replace("spring balance", "").replace("brake-spring", "")
        for word, ending in NAMED.items():
            assert word not in words or any(name.endswith(ending) for name in parts), step.words
        for half in re.findall(r"In the ([a-z ]+), tighten the set screw", step.words):
            assert half.replace(" ", "_") in parts and any(name.endswith("set_screw") for name in moved)
    used = " ".join(step.words for step in drawings.steps)
    assert all(name in used for name, _ in drawings.tools)
    assert ("setting pin" in used) == ("setting pin" in dict(drawings.tools))


@EVERY
def test_intervals_are_within_the_life_and_no_machine_both_moves_and_stays(source):
    design, drawings = design_and_sheets(source)
    service = " ".join([*drawings.service, *design.dimensions.ends.removal()])
    hours = [float(each) for each in re.findall(r"([\d.]+) h\b", service)]
    assert bool(hours) == (design.coupling == "rope")
    if hours and "service_life" in design:
        assert hours[0] <= design["service_life"] / 4 and max(hours) <= design["service_life"]
    assert not ("machine back" in service and "No machine need move" in service)


@EVERY
def test_the_target_of_alignment_is_in_one_step_and_under_the_limit(source):
    design, drawings = design_and_sheets(source)
    aligning = [step.words for step in drawings.steps if re.search(r"[Aa]lign\w* .*within", step.words)]
    if not design.dimensions.ends.driven.has_machine:
        assert not aligning and "alignment_target" not in design
        return
    (words,) = aligning
    play = design.dimensions.play
    assert f"within {design['alignment_target']:g} of offset" in words and design["alignment_target"] <= play.radial
    assert design["alignment_target"] <= float(re.match(r"[\d.]+", drawings.misalignment)[0]), (
        "the limit as it is printed"
    )
    gap, over = map(float, re.search(r"([\d.]+) between the widest and the narrowest gap over Ø(\d+)", words).groups())
    assert gap <= 1.02 * over * tan(radians(play.angular)) and ("far end" in words) == ("spacer_screws" in design)


def test_a_target_is_a_quarter_of_the_limit_as_far_as_a_gauge_holds():
    assert [target_under(limit) for limit in (0.8, 0.28, 0.1, 0.035)] == [0.2, 0.07, 0.05, 0.035]


def test_a_fact_that_the_coupling_ignores_is_not_on_its_sheet():
    assert "life" not in _duty(sized(*OTHERS[2].split(" ", 1))) and "life 40 h" in _duty(sized("rope.yaml"))


def test_balancing_is_asked_for_only_where_speed_and_mass_need_it():
    def note(source):
        return balancing_note(*design_and_sheets(source))

    assert "needs no balancing" in note("jaw.yaml") and "needs no balancing" in note("pin_bush.yaml")
    assert note("centrifugal-kart.yaml").startswith("Balance to G6.3") and "Drill" in note("centrifugal-kart.yaml")
    assert note("flange torque=100 gap=200").startswith("For more than")
    assert "Drill" not in note("jaw power=132 speed=2980")


def test_a_made_spider_has_its_studs_but_a_stored_one_keeps_them_on_the_hubs():
    def studs(settings):
        design = quick("jaw", f"torque=100 source=made {settings}")
        parts = couplings.named("jaw").parts(design.spec, design.dimensions)
        return len(getattr(next(part for part in parts if part.name == "spider").shape, "additions", ()))

    assert studs("") > 0 == studs("format=3")


def test_wheels_are_drawn_by_their_standards():
    def with_wheel(wheel, **keys):
        design = size("centrifugal", "torque=8 speed=3000 life=0", driven=wheel, **keys)
        sheets = couplings.named("centrifugal").drawings(design.spec, design.dimensions).sheets
        return " ".join(next(sheet for sheet in sheets if sheet.part == "drum").notes)

    assert "groove B: 34° ±1°" in with_wheel("pulley B 180")
    assert "by DIN 2211: 34° ±0.5°" in with_wheel("pulley SPC 250")
    assert "+0.2/0" in with_wheel("sprocket 35 20T") and "harden the teeth" in with_wheel("sprocket 35 20T")
    assert "harden" not in with_wheel("sprocket 35 20T", material="6061-T6")


def test_a_limit_is_rounded_so_that_it_passes_when_it_is_typed_back():
    assert (show_greatest(0.01069, "mm", 2), show_least(41.23, "mm"), show_least(41.2)) == (
        "0.01 mm",
        "41.3 mm",
        "41.2",
    )
    mend = quick("flange", "torque=700 driven=20").checks["shaft_shear"].mend
    needed = re.search(r"diameter of ([\d.]+) mm", mend)[1]
    assert quick("flange", f"torque=700 driven={needed}").checks["shaft_shear"].ok


@pytest.mark.parametrize("name", ["flange", "threaded", "pin_bush"])
def test_no_alternative_is_worse_in_every_way(name):
    design = sized(f"{name}.yaml")
    own = [design[each] for each in ("outer_diameter", "length", "mass", "pieces")]
    for other in alternatives(design):
        assert any(theirs < ours and theirs != approx(ours) for theirs, ours in zip(other, own, strict=False))
