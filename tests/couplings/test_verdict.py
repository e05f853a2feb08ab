"""Tests that every fact of the drive reaches every coupling, and that no doubt is hidden behind `passes`."""

import math

import pytest
from pytest import approx

import cadgen
from benchmarks.choosing import life_of_a_duty
from cadgen import couplings
from cadgen.inputs.duty import Duty
from tests.couplings.sizing import unrated
from tests.support import ROOT, failed, quick, size, values

EVERY = pytest.mark.parametrize("coupling", couplings.NAMES)
BASE = "torque=30 speed=1450 life=0"
# For each key: what it is changed to, and the keys that it needs beside it.
CHANGED = {
    "torque": ("45", ""),
    "power": ("9", "torque="),
    "speed": ("2000", ""),
    "service_factor": ("1.5", ""),
    "driver": ("engine", ""),
    "load": ("heavy", ""),
    "cylinders": ("4", ""),
    "purpose": ("rigid", ""),
    "rotation": ("ccw", ""),
    "reversing": ("true", ""),
    "backlash_free": ("true", ""),
    "overrun_torque": ("10", ""),
    "radial_misalignment": ("0.15", ""),
    "angular_misalignment": ("0.1", ""),
    "axial_misalignment": ("0.1", ""),
    "peak_torque": ("150", ""),
    "thrust": ("500", ""),
    "ambient": ("45", ""),
    "life": ("100", "inertia=0.05 life="),
    "inertia": ("0.5", "driver_inertia=0.05"),
    "driver_inertia": ("0.05", "inertia=0.05"),
    "start_torque": ("10", ""),
    "starts_per_hour": ("300", ""),
    "engage_speed": ("700", ""),
    "min_speed": ("100", "inertia=2 driver_inertia=2"),
    "load_cylinders": ("2", "inertia=0.05 driver_inertia=0.05"),
    "hours_per_day": ("20", ""),
    "starter": ("inverter", "driver=motor"),
    "start_ratio": ("3", "driver=motor"),
    "shock_factor": ("1.5", "driver=motor"),
    "vehicle": (" vehicle.mass=150 vehicle.wheel_diameter=280 vehicle.ratio=6", "driver_inertia=0.05"),
}


def _results(design, key):
    """Return all that was worked out for a design, except the value that only repeats `key`."""
    shown = {name: value for name, value in values(design).items() if name not in (key, f"driven_{key}")}
    return shown, dict(design.checks), design.cautions, design.dimensions.load.hand


@EVERY
@pytest.mark.slow
def test_each_key_of_the_duty_changes_a_result_or_is_said_not_to_matter(coupling):
    assert set(CHANGED) == set(Duty.model_fields)
    silent = []
    for key, (value, beside) in CHANGED.items():
        before = quick(coupling, f"{BASE} {beside if key != 'power' else ''}")
        after = quick(coupling, f"{BASE} {beside} {key}={value}")
        excused = any(f"duty.{key} " in warning for warning in set(after.warnings) - set(before.warnings))
        if not excused and _results(before, key) == _results(after, key):
            silent.append(key)
    assert silent == []


def test_the_ropes_are_sized_to_last():
    lasting, prototype = (size("rope", f"torque=100 speed=1450 {life}") for life in ("", "life=0"))
    assert lasting.verdict == prototype.verdict == "passes" and values(lasting)["rope_life"] >= 10_000
    assert values(prototype)["rope_life"] < 100 and values(prototype)["outer_diameter"] < 160


def test_a_life_that_cannot_be_had_is_a_caution_by_default_and_rejects_where_it_is_given():
    pinned = "torque=100 speed=1450 outer_circle=125 inner_circle=80 ropes=4 rope_diameter=3"
    design = size("rope", pinned)
    offset = values(design)["life_misalignment"]
    assert design.verdict == "caution" and f"align the shafts within {offset:g} mm" in design.cautions[0]
    assert failed(unrated("rope", pinned, life="2years")) == ["rope_life"]
    assert size("rope", pinned, life=10_000, radial_misalignment=offset, pin_diameter=values(design)["pin_diameter"]).ok


def test_an_older_format_is_not_sized_for_life_and_says_so():
    design = size("rope", "format=2 torque=100 speed=1450")
    assert values(design)["outer_diameter"] < 160 and "the ropes last about" in design.cautions[0]


@pytest.mark.parametrize("coupling", ["cone", "centrifugal"])
@pytest.mark.slow
def test_linings_last_their_starts(coupling):
    duty = "torque=30 speed=1450 inertia=0.3 overrun_torque=0"
    assert size(coupling, duty, starts_per_hour=2, life=1000).checks["lining_life"].limit == 2000
    assert "The linings last about" in size(coupling, duty, lining_wear=10_000).cautions[0]
    assert "The clutch can start" in size(coupling, torque=30, speed=1450).cautions[0]


@pytest.mark.parametrize("coupling", ["rope", "cone", "centrifugal"])
@pytest.mark.slow
def test_a_slice_of_the_duties_with_a_life(coupling):
    assert {life_of_a_duty(coupling, seed) for seed in range(3)} <= {"passes", "caution", "rejected"}


@pytest.mark.parametrize(("order", "engine"), [(1, ""), (2, ""), (3, "cylinders=6"), (4.5, "cylinders=3")])
def test_a_resonance_at_the_running_speed_is_named(order, engine):
    """Size 38 with a 92A spider has 21,050 N·m/rad at 190 N·m. Two equal inertias ring at √(2·C/J)."""
    spring = 1 / (1 / (0.62 * 21_050) + 2 / (80 * math.pi * 42**3 / 96))
    inertia = 2 * spring / (2 * math.pi * 25 * order) ** 2
    duty = f"torque=95 speed=1500 driving=42 driven=42 inertia={inertia} driver_inertia={inertia} {engine}"
    design = size("jaw", duty, size=38, spider="92A")
    assert values(design)["natural_frequency"] == approx(25 * order, rel=0.03)  # Its hubs add a little inertia.
    assert any(f"resonance in the running range: order {order} of" in warning for warning in design.warnings)
    assert (design.verdict == "caution") == bool(engine)


def test_an_engine_needs_its_inertias_and_a_one_way_coupling_takes_a_coasting_load():
    assert "torsional vibration is not checked" in size("jaw", "torque=100 speed=1500 driver=engine").cautions[0]
    assert "unload it in each cycle" in size("threaded", "torque=100 driver=engine").cautions[0]
    assert "backwards with about 2 N·m" in size("rope", "torque=100 inertia=2").cautions[0]
    assert [size("threaded", f"torque=100 inertia=2 {own}").verdict for own in ("", "overrun_torque=5")] == 2 * [
        "passes"
    ]


def test_cylinders_that_disagree_with_the_driver():
    with pytest.raises(cadgen.InputError, match=r"duty\.cylinders: .* disagrees"):
        size("jaw", "torque=10 driver=motor cylinders=4")


def test_a_heavy_coupling_on_a_thin_shaft():
    heavy = "torque=2 driving=8 driven=8 flange_diameter=300 flange_thickness=40"
    hangs, *_ = size("flange", heavy).cautions
    # 125·√T, for the 2.05 N·m that twist the shaft by 20 MPa.
    assert "hangs on the driving shaft" in hangs and "179 N" in hangs
    assert any("would whirl" in caution for caution in size("flange", heavy, speed=3000).cautions)


def test_a_hub_whose_weight_would_break_its_shaft_is_a_caution_although_the_bearings_bear_it():
    slow = "torque=0.05 speed=300 driving=20 size=75 source=bought"
    design = size("jaw", slow, driven=6)
    (caution,) = design.cautions
    moment = 9.81 * design["driven_mass"] * (6 + 85)  # At the end of the series' hub, held one diameter behind it.
    assert f"bends the driven shaft with about {moment / (math.pi * 6**3 / 32):.0f} MPa" in caution
    assert size("jaw", slow, driven=20).verdict == "passes"


def test_an_accepted_check_and_a_lost_feature_are_cautions():
    assert size("threaded", "torque=250 driving=27 accept=shaft_shear").cautions[0].startswith("Accepted")
    assert (
        "no room for a set screw"
        in size("rope", "torque=10 driving=14 driving_hub_diameter=23 driving_hub_length=16").cautions[0]
    )


@pytest.mark.parametrize(("coupling", "factor"), [("jaw", 2), ("flange", 2), ("threaded", 2), ("rope", 1.5)])
def test_a_peak_steers_the_size(coupling, factor):
    v = values(size(coupling, torque=50, peak_torque=600))
    assert v["design_torque"] == 600 / factor and v["peak_rating"] == factor * v["torque_rating"] >= 600


def test_a_peak_that_the_given_size_cannot_take_is_named():
    design = size("jaw", "torque=50 size=28 spider=92A driving=35 driven=35 peak_torque=200")
    assert failed(design) == ["peak_torque"] and design.checks["peak_torque"].limit == 2 * 95


def test_parts_that_were_sized_for_the_steady_torque_are_checked_at_the_peak_that_they_take():
    """The peak's own shaft of 25 mm has no room in this spigot, and the steady torque's 24 mm is strong enough."""
    design = size("threaded", "torque=50.6 peak_torque=110.74 spigot_diameter=34.32 hub_diameter=38.71 retention=none")
    assert design.ok and design["design_torque"] == 110.74 / 2
    assert (design["driven_shaft"], design.values["driven_shaft"].origin) == (24, "sized")
    assert design.checks["shaft_shear"].value == pytest.approx(55370 / (0.2 * 24**3))


@EVERY
def test_only_a_rigid_coupling_with_end_plates_carries_a_thrust(coupling):
    rigid = coupling in ("threaded", "flange")
    assert ("thrust" not in failed(quick(coupling, f"{BASE} thrust=2000"))) == rigid
    assert "thrust" in failed(quick(coupling, f"{BASE} thrust=20 retention=set_screw"))


@pytest.mark.slow
def test_the_room_steers_the_size():
    free, held = (size("rope", f"torque=500 optimise=pieces {room}") for room in ("", "limits.outer_diameter=200"))
    assert held.ok and values(held)["outer_diameter"] <= 200 < values(free)["outer_diameter"]
    assert [each.ok for each in cadgen.compare(ROOT / "templates" / "jaw.yaml", ["jaw", "flange"])] == [True, True]
    tight = {"coupling": "jaw", "duty": {"torque": 70}, "limits": {"length": 30}}
    assert not any(each.ok for each in cadgen.compare(tight, ["jaw", "flange"]))


@pytest.mark.parametrize(
    ("source", "words", "flags"),
    [
        ("rope torque=100 reversing=true", "The jaw coupling does this duty", ("--set coupling=jaw",)),
        ("rope torque=100 reversing=true ropes=6", "if you leave out the keys that it does not have", ()),
        ("threaded torque=100 radial_misalignment=0.2", "Aligned within 0.028", ("--set coupling=jaw",)),
        ("cone torque=30 speed=1450 inertia=1000 limits.outer_diameter=200", "The coupling can start", ()),
        ("threaded torque=250 driving=20", "The coupling would need a driving shaft of 29 mm", ()),
        ("flange torque=500 limits.outer_diameter=60", "The coupling needs a diameter of", ()),
        ("cone torque=30 limits.length=20", "The coupling needs a length of", ()),
        ("flange torque=100 material=PLA ambient=70", "Change material", ("--set material=6061-T6",)),
    ],
)  # fmt: skip
@pytest.mark.slow
def test_advice_never_changes_the_drive(source, words, flags):
    advice = size(*source.split(" ", 1)).advice
    assert words in advice.words and advice.flags == flags


def test_a_rod_that_was_taken_to_have_a_key():
    advice = size("threaded", "torque=1 driven=8 driving_key=none limits.key_crushing=2").advice
    assert "--set shafts.driven_key=none" in advice.flags
