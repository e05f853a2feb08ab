"""Tests of both clutches in service: their starts, their movements, and what holds each part."""

import re
from functools import cache
from math import exp, pi, sqrt

import cadquery as cq
import numpy as np
import pytest
from pytest import approx

import cadgen
from cadgen import couplings
from cadgen.elements import starting
from cadgen.solids.gate import gate_mesh, inspect
from cadgen.solids.mesh import matrix_of
from tests.couplings.sizing import unrated
from tests.support import built, failed, model, placed, quick, size, sized, values

STARTS = ["cone.yaml inertia=1.5", "centrifugal.yaml inertia=0.5 start_torque=0 starts_per_hour=20"]


def test_the_methods_reference_values():
    time = starting.start_time(2, 1450, 150, 50)
    assert (time, starting.slip_energy(150, 1450, time)) == approx((3.037, 34.58), rel=1e-3)
    # Shigley's example 16-5.
    rise, build_up = (
        starting.temperature_rise(11.19, 0.9026, 452),
        starting.heat_build_up(37.09, 32_260, 24, 0.9026, 452),
    )
    assert (rise, starting.peak_temperature(21.1, build_up, rise, 0)) == approx((27.4, 98.2), rel=0.002)


@pytest.mark.parametrize("case", STARTS)
@pytest.mark.slow
def test_a_start_integrated_step_by_step(case):
    design = sized(*case.split(" ", 1))
    v = values(design)
    step, driver, driven, powers = 1e-3, v["speed"] * pi / 30, 0.0, []
    while driven < driver:
        powers.append(v["slip_torque"] * (driver - driven))
        driven += step * (v["slip_torque"] - v["start_torque"]) / (v["driven_inertia"] + v["own_inertia"])
    assert (len(powers) * step, sum(powers) * step / 1000) == approx((v["start_time"], v["slip_energy"]), rel=0.005)
    # A half-space's surface under that flux, by Duhamel's integral.
    answer = 2 * np.diff(np.sqrt(step * np.arange(len(powers) + 1))) / (13_000 * sqrt(pi))
    flash = np.convolve(np.array(powers) / (v["rubbing_area"] * 1e-6), answer)[: len(powers)].max()
    assert flash == approx(v["flash_temperature"], rel=0.005)
    above, heat = 0.0, v["heated_mass"] * 460
    for _ in range(500):
        above = (
            above * exp(-20 * v["cooled_area"] * 1e-6 * 3600 / v["starts_per_hour"] / heat) + sum(powers) * step / heat
        )
    assert 20 + above + flash == approx(v["peak_temperature"], rel=0.005)
    # The report's chart of one start shows the same figures.
    chart = couplings.named(design.coupling).plots(design.spec, design.dimensions)[-1]
    surface, bulk, speed = chart.curves
    assert (speed.xs[-1], speed.ys[0], speed.ys[-1]) == approx((len(powers) * step, 0, v["speed"]), rel=0.005)
    assert (bulk.ys[-1], bulk.ys[-1] - bulk.ys[0]) == approx((20 + above, sum(powers) * step / heat), rel=0.005)
    assert max(np.subtract(surface.ys, bulk.ys)) == approx(flash, rel=0.005)


@pytest.mark.parametrize("name", ["cone-car.yaml", "centrifugal-separator.yaml"])
def test_the_allowed_inertia_is_where_the_heat_check_turns(name):
    fixed = "speed=1500 " + ("springs=6" if name.startswith("cone") else "drum_wall=4")
    allowed = values(size(name, fixed))["allowed_inertia"]
    assert size(name, fixed, inertia=allowed).checks["peak_temperature"].value == approx(250)
    assert "peak_temperature" not in size(name, fixed).checks


@pytest.mark.parametrize("name", ["cone.yaml", "centrifugal.yaml"])
@pytest.mark.slow
def test_sizing_meets_the_heat_of_a_heavy_start(name):
    light = values(sized(name))
    heavy = size(name, inertia=3 * light["allowed_inertia"])
    assert heavy.ok and values(heavy)["outer_diameter"] > light["outer_diameter"] and values(heavy)["lining_life"] > 0
    assert "start_reserve" in failed(quick(name, "start_torque=1e5 life=0"))


@pytest.mark.kernel
def test_the_heated_mass_is_that_of_the_plates():
    parts, v = model("cone").parts, values(model("cone").design)
    slabs = {"driving_half": (-v["back_plate_thickness"], 0)}
    face = 2 * v["lining_thickness"] + v["disc_thickness"]
    slabs["pressure_plate"] = face, face + v["pressure_plate_thickness"]
    volume = sum(
        parts[name].solid.intersect(cq.Solid.makeBox(999, 999, high - low, (-500, -500, low))).Volume()
        for name, (low, high) in slabs.items()
    )
    assert v["heated_mass"] == approx(7850e-9 * volume, rel=0.06)


@pytest.mark.kernel
def test_the_report_plots_a_start(tmp_path):
    cadgen.export(model("cone", "inertia=1.5"), tmp_path, ["report"])
    assert "One start of many" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.kernel
def test_the_cone_moves_to_released_and_to_worn():
    clutch = model("cone")
    v = values(clutch.design)
    assert inspect({name: clutch.positions[name] for name in ("released", "worn")})["interference"].ok
    for position, gap, travel in (("released", 0.25, v["lift"]), ("worn", 0, -2 * v["wear_allowance"])):
        parts = {part.name: placed(part) for part in clutch.positions[position]}
        for lining, plate in zip(parts["lining"], ("driving_half", "pressure_plate"), strict=True):
            assert lining.distance(parts[plate][0]) == approx(gap, abs=1e-4)
        moved = parts["release_bearing"][0].Center().z - clutch.parts["release_bearing"].solid.Center().z
        assert moved == approx(travel)
    rate = 81_500 * v["spring_wire"] ** 4 / (8 * v["spring_diameter"] ** 3 * v["spring_coils"])
    assert v["torque_worn"] == approx(v["slip_torque"] * (1 - v["springs"] * rate * 1.0 / v["clamp_force"]))


@cache
def shrunk_pieces(template, position):
    """Return each piece of a clutch in one position, as its part's name, its number and its slightly shrunk mesh."""
    pieces = []
    for part in model(template).positions[position]:
        shrunk = gate_mesh(part).shrunk(0.02).manifold
        pieces += [(part.name, index, shrunk.transform(matrix_of(at)[:3])) for index, at in enumerate(part.locations)]
    return pieces


def overlap(one, other):
    low, high = np.reshape(one.bounding_box(), (2, 3))
    other_low, other_high = np.reshape(other.bounding_box(), (2, 3))
    return (low < other_high).all() and (other_low < high).all() and (one ^ other).volume() > 1e-3


def stop_for(template, position, group, way, travel):
    """Return the parts that a group runs into first. `group` says of each part whether all its pieces move, or one."""
    moving = []
    standing = []
    for name, index, solid in shrunk_pieces(template, position):
        if "shoe" in group and name in ("rope", "spring"):  # They bend, and must not be what holds the shoe.
            continue
        if name in group and (index == 0 or group[name]):
            moving.append(solid)
        else:
            standing.append((name, solid))
    # The group moves in steps, so that nothing jumps through a thin part.
    for distance in np.arange(0.3, travel + 0.01, 0.3):
        shifted = [solid.translate(distance * np.array(way)) for solid in moving]
        if hit := {name for name, other in standing if any(overlap(solid, other) for solid in shifted)}:
            return hit
    return set()


UP, DOWN, OUT = (0, 0, 1), (0, 0, -1), (1, 0, 0)
# What stops each loose part along the axis, both ways, and outward. Screws, nuts, keys and pressed pins are not loose.
CONE = {
    "driven_disc": ("lining", "lining", "lining"),
    "lining": ("driven_disc", "driving_half", "driving_half"),
    "pressure_plate": ("spring", "lining", "spacer"),
    "spring": ("cover", "pressure_plate", "cover"),
    "spacer": ("cover", "driving_half", "driving_half"),
    "cover": ("bolt", "spacer", "spacer"),
    "release_bearing": ("collar_circlip", "pressure_plate", "pressure_plate"),
    "collar_circlip": ("pressure_plate", "pressure_plate", "pressure_plate"),
    "trunnion_ring": ("release_bearing", "ring_circlip", "release_bearing"),
    "ring_circlip": ("trunnion_ring", "trunnion_ring", "trunnion_ring"),
    "driving_end_plate": ("driving_end_screw", "driving_half", "driving_half"),
}
CENTRIFUGAL = {
    "shoe": ("inner_half", "inner_half", "drum"),
    "spring": ("inner_half", "inner_half", "anchor"),
    "bush": ("rope", "shoe", "shoe"),
    "pin": ("washer", "rope", "bush"),
    "washer": ("bush", "nut", "pin"),
    "rope": ("pin", "bush", "pin"),
}
RIDERS = ("lining", "anchor", "bush", "pin", "washer", "nut")


@pytest.mark.kernel
@pytest.mark.parametrize(
    ("name", "stops"), [("cone", CONE), ("centrifugal", CENTRIFUGAL), ("centrifugal-separator", CENTRIFUGAL)]
)
def test_something_stops_each_loose_part(name, stops):
    fixed = r"driving_half|inner_half|drum|bolt|nut|trunnion$|anchor|.*_key|.*_screw"
    bonded = {"lining"} if name != "cone" else set()
    assert {part for part in model(name).parts if not re.fullmatch(fixed, part)} - bonded == set(stops)
    for part, expected in stops.items():
        # A shoe takes all that rides on it along, and a pin its nut.
        group = dict.fromkeys((part, *{"shoe": RIDERS, "pin": ("nut",)}.get(part, ())), False)
        for way, stop in zip((UP, DOWN, OUT), expected, strict=True):
            travel = 2.1 if part != "spring" else 4.2
            assert stop in stop_for(name, "engaged", group, way, travel), (part, way)


@pytest.mark.kernel
def test_at_rest_the_lips_still_hold_and_the_stop_ends_the_lift():
    shoe = dict.fromkeys(("shoe", *RIDERS), False)
    assert stop_for("centrifugal", "at rest", shoe, DOWN, 1.5) == {"inner_half"}
    lifted = dict.fromkeys(
        ("pressure_plate", "spring", "release_bearing", "collar_circlip", "trunnion_ring", "ring_circlip", "trunnion"),
        True,
    )
    assert "spacer" in stop_for("cone", "released", lifted, UP, 0.3)


@pytest.mark.kernel
def test_a_tall_lip_is_cut_away_round_a_bush_that_is_wider_than_the_socket():
    design = size("centrifugal", "power=71.6 speed=1000 rope_diameter=3.5 bush_diameter=32 pin_diameter=12")
    v, parts = values(design), cadgen.build(design).parts
    assert v["lip_play"] + v["lip_thickness"] > 4 and v["socket_diameter"] < v["shoulder_diameter"] == 32
    above_face = cq.Solid.makeCylinder(v["drum_diameter"], 9, (0, 0, v["shoe_width"] / 2 + 0.1))
    lips = parts["inner_half"].solid.intersect(above_face)
    assert lips.distance(placed(parts["bush"])[-1]) >= 0.75 - 1e-6


@pytest.mark.kernel
def test_the_sheet_presses_the_anchors_in_and_a_window_shows_the_hook():
    clutch = model("centrifugal")
    v = values(clutch.design)
    assert (
        " m6×" in clutch.parts["anchor"].designation
        and "N7" in (built("centrifugal") / "drawings" / "shoe.dxf").read_text()
    )
    assert not clutch.parts["inner_half"].solid.isInside(
        (v["hub_anchor_circle"] / 2 + v["anchor_diameter"] + 2, 0, v["shoe_width"] / 2 - 1)
    )


@pytest.mark.parametrize("factor", [1, 1.5, 2])
@pytest.mark.slow
def test_both_ranges_size_at_every_service_factor(factor):
    duties = [
        ("centrifugal", {"power": power, "speed": speed})
        for power in (0.75, 4, 22, 55, 75)
        for speed in (1000, 2900, 3000)
    ]
    duties += [("cone", {"torque": torque, "speed": 1450}) for torque in np.geomspace(10, 2000, 8)]
    for coupling, duty in duties:
        design = unrated(coupling, service_factor=factor, **duty)
        v = values(design)
        assert design.ok, (duty, failed(design))
        if coupling == "cone":
            assert v["bolt_length"] <= {4: 40, 5: 50, 6: 60, 8: 80, 10: 100}.get(
                v["bolt_diameter"], 10 * v["bolt_diameter"]
            )
        else:
            assert v["rope_diameter"] >= 2 and v["pin_diameter"] >= 5 and v["shoe_lips"]


@pytest.mark.kernel
def test_a_screw_that_is_not_made_becomes_a_part_with_a_sheet(tmp_path):
    clutch = cadgen.build(size("cone.yaml", bolt_diameter=4, lining_outer=170))
    cadgen.export(clutch, tmp_path, ["drawings"])
    assert not clutch.parts["bolt"].designation and (tmp_path / "drawings" / "bolt.dxf").exists()


@pytest.mark.kernel
def test_the_release_bearing_and_a_cone_near_sticking():
    assert model("cone").parts["release_bearing"].designation == "Ball bearing 6012-2Z, 60×95×18"
    assert model("cone").design.checks["bearing_load"].limit == 23_200 / 4
    assert ["would stick" in " ".join(size("cone.yaml", cone_angle=angle).warnings) for angle in (18, 30)] == [
        True,
        False,
    ]


def test_a_flat_lining_adds_to_the_slip_torque():
    v = values(size("cone-car.yaml", faces=1, torque=100))
    assert v["slip_torque"] == approx(4890 * 0.3 * v["mean_diameter"] / 2000 * (sqrt(2) + 1))
    assert "Each start puts that" in " ".join(size("cone-car.yaml", torque=100).warnings)


def test_worn_by_its_allowance_the_centrifugal_clutch_still_carries_its_torque():
    v = values(size("centrifugal", power=7.5, speed=1450))
    pressing = v["centrifugal_force"] - v["shoe_weight"] - v["spring_force"] - v["spring_rate"] * v["wear_allowance"]
    worn = v["shoes"] * 0.4 * v["drum_diameter"] * pressing / (2000 * v["rope_factor"])
    assert v["wear_allowance"] > 0.5 and v["design_torque"] <= worn + 1e-6 < v["slip_torque"]


def test_a_light_material_of_your_own_is_not_taken_for_steel():
    own = unrated("cone", "torque=5 speed=500 inertia=0.01 material.yield_strength=12.5 material.density=1240")
    assert own.checks["peak_temperature"].limit == 50
