"""The loads of a real drive: the service factor, a motor's start, torsional vibration and coasting."""

import math
from random import Random

import numpy as np
import opentorsion
import pytest
import yaml
from pytest import approx

import cadgen
from benchmarks.motor_drives import outcome
from cadgen.elements.vibration import ELASTOMER, Order, TwoMasses, orders_of
from cadgen.pipeline.reading import read
from cadgen.pipeline.sizing import size_spec
from cadgen.sizing.vibration_plot import vibration_plots
from cadgen.writers.records import design_yaml
from tests.couplings.sizing import unrated
from tests.support import built, failed, model, size, sized, spec_of, values

FAN = {"power": 132, "speed": 1485, "load": "fan", "inertia": 40, "driving": "IEC 315M", "driven": 80}
GENERATOR = {"power": 250, "speed": 1500, "driving": "SAE 14", "cylinders": 6, "driver_inertia": 2.5, "inertia": 4.5}


def said(design):
    return " ".join(design.warnings)


@pytest.mark.parametrize(
    ("keys", "factor"),
    [
        ({"driver": "diesel engine", "load": "hoist", "hours_per_day": 20}, 2.5),  # Fenner's example.
        ({"driver": "motor", "load": "rotary pump", "hours_per_day": 15}, 1.8),  # SKF's.
        ({"driver": "VFD", "load": "screw compressor"}, 1.25),
        ({"driver": "turbine", "load": "crusher"}, 2.5),
        ({"driver": "petrol engine", "cylinders": 1}, 2.5),
        ({"cylinders": 2, "load": "generator"}, 2.5),
        ({"driver": "motor_frequent_starts"}, 1.5),
        ({"driving": "SAE 7.5", "speed": 1500}, 1.25),
        ({"driving": "SAE 7.5", "speed": 1500, "driver": "motor"}, 1),
        ({"driving": "SAE 7.5"}, 1),
    ],
)
def test_the_makers_service_factor(keys, factor):
    assert unrated("flange", torque=100, **keys)["service_factor"] == approx(factor, abs=0.01)


@pytest.mark.parametrize(("load", "factor"), [("hoist", 1.75), ("gear pump", 1.5), ("crusher", 2)])
def test_a_clutch_keeps_the_factor_of_gears(load, factor):
    assert unrated("cone", torque=30, driver="diesel engine", load=load)["service_factor"] == factor


def test_an_older_file_keeps_its_factor_with_a_caution_and_its_design_file_keeps_both():
    design = size("jaw", "format=3 torque=100 driver=engine load=hoist")
    assert design["service_factor"] == 1.75 and "coupling makers take 2." in design.cautions[0]
    again = cadgen.size(yaml.safe_load(design_yaml(design)))
    assert values(again) == values(design) and again.cautions == design.cautions
    assert "load: hoist" in design_yaml(design)


def test_the_start_of_ktrs_screw_compressor():
    example = "power=160 speed=1485 start_ratio=2 shock_factor=1.8 driver_inertia=2.9 inertia=6.8 ambient=60"
    design = size("jaw", example)
    assert design["start_peak"] == approx(2593, rel=0.005) == design.checks["peak_torque"].value
    assert (design["size"], design["spider"]) == (90, "92A")
    assert failed(size("jaw", example, size=75, spider="98A")) == ["peak_torque"]


@pytest.mark.parametrize(
    ("coupling", "starter", "times"),
    [
        ("jaw", "direct", 2.5 * 1.8),
        ("flange", "star_delta", 2.5 * 2),
        ("jaw", "soft_starter", 2),
        ("jaw", "inverter", 1.5),
    ],
)
def test_each_starter(coupling, starter, times):
    design = unrated(coupling, "torque=100 speed=1450 inertia=3 driver_inertia=1", starter=starter)
    assert design["start_peak"] == approx(times * 100 * 0.75)


@pytest.mark.parametrize(("speed", "share"), [(2950, 0.5), (3550, 0.5), (1480, 1), (1770, 1), (985, 2)])
def test_a_motors_inertia_is_assumed_by_its_power_and_poles(speed, share):
    design = unrated("flange", power=37, speed=speed, load="fan")
    assert design["driver_inertia"] == approx(share * 0.0019 * 37**1.47) == design["driven_inertia"] / 10
    assert {design.values[name].origin for name in ("driver_inertia", "driven_inertia", "starter")} == {"default"}


@pytest.mark.parametrize(
    "keys",
    [
        {"torque": 100},
        {"torque": 100, "speed": 1450},
        {"power": 1.5, "speed": 60, "inertia": 50},
        {"torque": 0.3, "speed": 600, "driving": "NEMA 17", "load": "uniform"},
        {"power": 10, "speed": 1500, "driver": "turbine"},
    ],
)
def test_no_start_for_a_torque_alone_a_geared_drive_a_stepper_or_a_turbine(keys):
    design = unrated("jaw", **keys)
    assert "start_peak" not in design.values and design["design_torque"] == design["torque"]


def test_an_assumed_start_steers_sizing_and_is_only_a_caution_on_given_parts():
    design = size("jaw", **FAN)
    assert design["peak_rating"] >= design["start_peak"] == approx(3500, rel=0.04)
    assert "assumed figures, which these keys replace: duty.starter, duty.driver_inertia." in said(design)
    small = size("jaw", **FAN, size=65, spider="98A")
    assert small.verdict == "caution" and "start would put about 3596 N·m" in small.cautions[-1]
    assert failed(size("jaw", **FAN, size=65, spider="98A", starter="direct", driver_inertia=2.5)) == ["peak_torque"]


def test_the_readmes_pump_keeps_its_size():
    design = sized("jaw.yaml")
    assert (design["size"], design["spider"], design.verdict) == (38, "92A", "passes")


def test_the_reference_values_of_two_masses():
    masses = TwoMasses(2.9673, 6.8673, 117_860, 0, ELASTOMER)
    assert masses.frequency() == approx(37.958, abs=5e-4)
    torques = [masses.torque(Order(1, 100, "the engine"), ratio) for ratio in (0.5, 1, 2)]
    assert torques == approx([92.53, 552.85, 23.44], abs=0.005)
    orders = orders_of(spec_of("jaw", "power=30 speed=1500 cylinders=4"), 30_000 / (50 * math.pi))
    firing = next(order for order in orders if order.is_strong)
    assert (firing.times, firing.amplitude) == (2, approx(631.4, abs=0.05))
    masses = TwoMasses(0.6, 0.25, 3000, 0, ELASTOMER)
    assert masses.resonance(firing) == approx(622.5, abs=0.05)
    assert masses.torque(firing, 1500 / masses.resonance(firing)) == approx(38.94, abs=0.005)


def seeded_drive(seed):
    """Return a jaw coupling's keys, and its orders, each as its rate, its share of the torque and its side."""
    random = Random(seed)
    keys = {"power": round(random.uniform(3, 40), 1), "speed": random.choice([1000, 1500, 2900])}
    keys |= {name: round(random.uniform(0.05, 3), 2) for name in ("inertia", "driver_inertia")}
    keys["min_speed"] = round(keys["speed"] * random.uniform(0.3, 1))
    more, orders = [
        ({"starter": "inverter"}, []),
        ({"cylinders": 4}, [(2, 2.81 / 0.85, 0), (4, 1.28 / 0.85, 0), (6, 0.52 / 0.85, 0)]),
        ({"cylinders": 3, "driver": "petrol engine"}, [(1.5, 2 / 0.85, 0), (3, 1.06 / 0.85, 0), (4.5, 0.5 / 0.85, 0)]),
        ({"load": "piston compressor", "load_cylinders": 1}, [(1, 1.6, 1), (2, 0.7, 1)]),
        ({"load": "triplex pump", "load_cylinders": 3}, [(3, 0.25, 1)]),
    ][seed % 5]
    return {"coupling": "jaw", "duty": keys | more}, [(1, 0.01, 0), (2, 0.01, 0), *orders]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(50))
def test_frequencies_and_torques_agree_with_opentorsion(seed):
    source, orders = seeded_drive(seed)
    design = size_spec(read(source).spec)
    duty = source["duty"]
    own = [
        design[f"{side}_side_inertia"] - duty[key]
        for side, key in (("driving", "driver_inertia"), ("driven", "inertia"))
    ]
    assert min(own) > 0 and sum(own) == approx(design["inertia_estimate"])
    ends = [design["driving_shaft"], design["driven_shaft"]]

    def train(inertias, share):
        """Return machine, shaft, hub, spider, hub, shaft and machine as a train of four disks."""
        shafts = [opentorsion.Shaft(2 * at, 2 * at + 1, L=3 * size, odl=size, rho=0) for at, size in enumerate(ends)]
        spider = opentorsion.Shaft(1, 2, k=share * design["running_stiffness"])
        disks = [opentorsion.Disk(node, inertia) for node, inertia in enumerate(inertias)]
        return opentorsion.Assembly([shafts[0], spider, shafts[1]], disks)

    four_masses = train([duty["driver_inertia"], *own, duty["inertia"]], 1)
    lowest = np.sqrt(np.sort(np.abs(four_masses.undamped_modal_analysis()[0]))[1]) / (2 * np.pi)
    assert design["natural_frequency"] == approx(lowest, rel=0.01)

    speeds = np.geomspace(duty["min_speed"], duty["speed"], 25)
    greatest = 0
    loss = 0.8 / (2 * np.pi)
    for share in np.linspace(0.5, 1.2, 8):
        masses = train([duty["driver_inertia"] + own[0], 0, 0, duty["inertia"] + own[1]], share)
        total = 0
        for times, amplitude, on_load in orders:
            excitation = np.zeros((4, len(speeds)), complex)
            excitation[3 * on_load] = amplitude * design["torque"]
            angles, _ = masses.ss_response(
                excitation, times * speeds * np.pi / 30, C_func=lambda at, K=masses.K: loss * K / at
            )
            total += np.abs((angles[1] - angles[2]) * (1 + 1j * loss)) * share * design["running_stiffness"]
        greatest = max(greatest, total.max())
    assert 0.98 * design["vibratory_torque"] <= greatest <= 1.001 * design["vibratory_torque"]


@pytest.mark.parametrize(("load", "share"), [(0.1, 0.37), (0.25, 0.37), (0.5, 0.62), (0.75, 0.82), (1, 1)])
def test_a_spider_is_softer_under_less_load(load, share):
    design = unrated("jaw", "size=38 spider=92A driving=42 driven=42", torque=190 * load)
    assert design["running_stiffness"] == approx(share * 21_050)


@pytest.mark.slow
def test_a_generator_set_is_told_of_its_resonance_with_the_couplings_own_inertia():
    design = size("rope", **GENERATOR)
    bare = math.sqrt(design["torsional_stiffness"] * (1 / 2.5 + 1 / 4.5)) / (2 * math.pi)
    assert (
        design["natural_frequency"] < 0.85 * bare
        and design["driving_side_inertia"] > 2.5 + design["inertia_estimate"] / 2
    )
    assert design["resonance_speed"] == approx(60 * design["natural_frequency"] / 3)
    for words in ("At 1500 rpm, order 3 of the engine", "ropes go slack", "skip ", "Every start runs through"):
        assert words in " ".join(design.cautions)


def test_a_piston_compressor_is_asked_only_for_what_is_missing():
    keys = {"power": 3, "speed": 980, "life": 0, "load": "piston compressor"}
    assert (
        "at 980 rpm, and torsional vibration is not checked. Give duty.inertia, duty.load_cylinders. The coupling "
        in said(unrated("rope", **keys))
    )
    assert "not checked. Give duty.load_cylinders." in said(unrated("jaw", inertia=0.1, **keys))
    single = unrated("rope", inertia=0.01, load_cylinders=1, overrun_torque=0, **keys)
    assert "of the driven pistons" in single.cautions[0] and "ropes go slack" in single.cautions[0]


def test_vibration_steers_sizing_to_a_calmer_coupling():
    pump = {"power": 11, "speed": 1450, "load": "triplex pump", "load_cylinders": 3, "inertia": 0.15}
    design = size("jaw", **pump)
    smallest = size("jaw", **pump, size=28, driving=design["driving_shaft"], driven=design["driven_shaft"])
    assert smallest.verdict == "caution" and "makes the torque swing" in said(smallest)
    assert design.verdict == "passes" and design["vibratory_torque"] <= 0.2 * design["nominal_torque"]


def test_a_fan_on_an_inverter_is_told_of_the_resonance_in_its_range():
    design = size("jaw", power=30, speed="600 to 2950", driver="VFD", load="fan", driver_inertia=0.3, inertia=4)
    speed = design["resonance_speed"]
    # 1 % of the torque, times the fan's share of the inertia, times the magnification 2π/ψ.
    torque = 0.971 * 4 / 4.3 * math.hypot(1, 2 * math.pi / 0.8)
    assert 600 < speed < 2950 and (design["min_speed"], design["speed"]) == (600, 2950)
    assert f"order 1 of the drive, at about {speed:.0f} rpm" in said(design) and f"about {torque:.2f} N·m" in said(
        design
    )
    [plot] = vibration_plots(design)
    assert plot.allowed == [(600, 2950)] and plot.level == ("limit", 0.2 * design["nominal_torque"])
    assert max(plot.curves[0].ys) == approx(torque, rel=0.01)


def test_a_direct_start_is_warned_of_the_mains_frequency():
    drive = "power=30 speed=1470 inertia=0.3 driver_inertia=0.25"
    assert "mains frequency of 50 Hz" in said(unrated("jaw", drive))
    assert "mains" not in said(unrated("jaw", drive, starter="soft_starter"))


@pytest.mark.parametrize(
    "written", ["600 to 1485", "600-1485 rpm", "600 – 1485", "600...1485 1/min", "600 rpm to 1485 rpm"]
)
def test_a_range_of_speeds_is_read(written):
    duty = spec_of("jaw", torque=5, speed=written).duty
    assert (duty.min_speed, duty.speed) == (600, 1485)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"speed": "1485 to 600"}, "min_speed: the lowest speed needs"),
        ({"speed": "600 to 1485", "min_speed": 500}, "is a range, and gives this already"),
        ({"load": "fan", "load_cylinders": 2}, "a fan has no pistons"),
        ({"vehicle": "{mass: 150}"}, "needs mass, wheel_diameter and ratio"),
        ({"vehicle": "{mass: 150, wheel_diameter: 280, ratio: 6}", "inertia": 1}, "Leave out this or duty.inertia"),
    ],
)
def test_facts_that_contradict_each_other_are_refused(keys, words):
    with pytest.raises(cadgen.InputError, match=words):
        size("jaw", torque=5, **keys)


@pytest.mark.slow
def test_a_separator_that_coasts_gets_stops_and_a_clutch_that_still_slips():
    design = size("centrifugal", "power=11 speed=1460 load=separator inertia=25 start_torque=0 starts_per_hour=0.5")
    assert design.ok and "backwards" not in said(design) and design["slip_torque"] < 2.5 * design["torque"]
    assert design["overrun_torque"] == approx(0.02 * design["torque"])
    assert design["allowed_overrun_torque"] == approx(0.1 * design["torque"], rel=0.03)


def test_only_shoes_with_stops_carry_an_overrun():
    paper = "centrifugal-separator.yaml"
    assert unrated(paper, overrun_torque=1.2).ok
    assert failed(unrated(paper, overrun_torque=1.2, shoe_stops=False)) == ["one_way"]
    assert "carries none that way" in said(unrated(paper, inertia=0.01, shoe_stops=False))


def test_a_clutch_is_set_against_the_lowest_speed():
    paper = "centrifugal-separator.yaml"  # It engages at 600 rpm.
    assert "would burn" in said(unrated(paper, min_speed=1000)) and "burn" not in said(unrated(paper, min_speed=1450))
    idling = [said(unrated(paper, min_speed=idle, driver="engine", service_factor=1)) for idle in (550, 400)]
    assert ["may drag" in words for words in idling] == [True, False]


@pytest.mark.kernel
def test_a_kart_is_stated_as_a_vehicle_and_each_shoe_meets_its_stop_when_it_runs_ahead():
    kart = model("centrifugal-kart")
    assert kart.design["driven_inertia"] == approx(0.0817, abs=5e-5)
    shoe = kart.parts["shoe"].solid
    stop = kart.parts["stop"].solid.moved(kart.parts["stop"].locations[0])
    free = math.degrees(2 * shoe.distance(stop) / kart.design["stop_circle"])
    overlaps = [shoe.rotate((0, 0, 0), (0, 0, 1), angle).intersect(stop).Volume() for angle in (0.9 * free, free + 0.5)]
    assert 0.5 < free < 15 and overlaps[0] == 0 < overlaps[1]


@pytest.mark.kernel
def test_the_report_lists_each_assumed_figure_with_its_key():
    table = (built("jaw") / "report.html").read_text(encoding="utf-8").split('id="assumed"')[1].split("</table>")[0]
    for key in ("starter", "start_ratio", "shock_factor", "driver_inertia", "inertia", "radial_misalignment"):
        assert f"<code>duty.{key}</code>" in table
    assert "duty.power" not in table


@pytest.mark.slow
def test_no_motor_drive_is_rejected_for_an_assumed_start():
    outcomes = {words for seed in range(20) for words in outcome(seed)}
    assert "REJECTED ONLY TODAY" not in outcomes and "has a larger size or a harder spider" in outcomes
