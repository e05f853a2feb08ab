import math
import re

import cadquery as cq
import pytest
from pytest import approx

import cadgen
from cadgen.couplings.centrifugal import formulas as eq
from tests.couplings.sizing import unrated
from tests.couplings.test_rope import stretch_from_a_turn
from tests.support import model, placed, quick, size, values

EXAMPLE = "centrifugal-separator.yaml"


@pytest.mark.parametrize(
    ("angle", "torque"), [(10, 15.496), (20, 19.553), (42.205, 21.367), (60, 20.874), (80, 19.583)]
)
def test_reference_torques(angle, torque):
    assert values(unrated(EXAMPLE, offset_angle=angle))["torque_paper"] == approx(torque, rel=1e-3)


def test_the_papers_example():
    design = size(EXAMPLE)
    v = values(design)
    assert design.ok and 62 <= v["shoe_radius"] <= 67
    names = ("offset_angle", "torque_radial_shoes", "rope_length", "rope_factor")
    assert [v[name] for name in names] == approx([42.205, 29.98, 45.346, 1.4031], rel=1e-3)
    running, engaging = (eq.centrifugal_force(0.1, 67.5, speed) for speed in (1500, 600))
    assert eq.torque_capacity(6, 0.4, 150, running, eq.shoe_weight(0.1), engaging, v["rope_factor"]) == approx(
        17.82, rel=1e-3
    )


def test_guided_shoes_meet_the_textbook():
    running, engaging = (eq.centrifugal_force(1.866, 75, speed) for speed in (1200, 600))
    assert eq.torque_capacity(4, 0.3, 200, running, 0, engaging, 1) == approx(25 * 9549.3 / 1200, rel=1e-3)


@pytest.mark.kernel
def test_the_shoe_is_in_equilibrium():
    """Check the paper's equation 1 with the rope's real tension, which the product never evaluates in this form."""
    v = values(size(EXAMPLE))
    inward = v["rope_tension"] * (135 - 100 * cq.Vector(1, 0).dot(cq.Vector(0.740805, 0.671721))) / 2 / v["rope_length"]
    assert v["shoe_force"] == approx(v["centrifugal_force"] - v["shoe_weight"] - v["spring_force"] - inward, rel=1e-4)
    assert v["slip_torque"] == v["torque_capacity"] > 1.25 * 12


def measured_shoe(built):
    shares = dict.fromkeys(("shoe", "lining", "bush", "pin", "washer", "nut", "anchor"), 1) | {"spring": 0.5}
    riders = [
        (built.parts[name].mass * share, placed(built.parts[name])[0].Center().x) for name, share in shares.items()
    ]
    mass = sum(mass for mass, _ in riders)
    return mass, sum(mass * x for mass, x in riders) / mass


@pytest.mark.kernel
def test_the_example_shoe_weighs_what_the_paper_says():
    built = model("centrifugal-separator")
    assert measured_shoe(built) == approx((0.1, values(built.design)["shoe_radius"]), rel=0.005)


@pytest.mark.kernel
@pytest.mark.parametrize(("power", "speed"), [(0.75, 1000), (75, 1000), (11, 1500), (0.75, 3000), (75, 3000)])
def test_the_range_builds_with_the_shoe_that_was_rated(power, speed):
    built = cadgen.build(size("centrifugal", power=power, speed=speed))
    v = values(built.design)
    assert measured_shoe(built) == approx((v["shoe_mass"], v["shoe_radius"]), rel=0.005)
    assert built.assembly.toCompound().BoundingBox().zlen == approx(v["length"], abs=0.01)


@pytest.mark.parametrize("speed", [1000, 1500, 3000])
@pytest.mark.slow
def test_every_motor_sizes(speed):
    motors = (0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75)
    assert [power for power in motors if not quick("centrifugal", f"power={power} speed={speed}").ok] == []


@pytest.mark.kernel
def test_engaged_the_shoe_is_on_the_drum_and_at_rest_on_its_seat():
    built = model("centrifugal-separator")
    v = values(built.design)
    for position, to_drum, to_seat in (
        ("engaged", 0, v["shoe_lift"]),
        ("at rest", built.design.checks["drum_gap"].value, 0),
    ):
        first = {part.name: placed(part)[0] for part in built.positions[position]}
        assert first["lining"].distance(first["drum"]) == approx(to_drum, abs=0.01)
        assert first["shoe"].distance(first["inner_half"]) == approx(min(to_seat, v["lip_play"]), abs=0.01)
    shoes = placed(next(part for part in built.positions["at rest"] if part.name == "shoe"))
    assert shoes[0].distance(shoes[1]) == approx(built.design.checks["shoe_gap"].value, abs=0.01)


@pytest.mark.kernel
def test_the_spring_hangs_on_both_anchors_and_lets_go_at_the_engagement_speed():
    built = model("centrifugal-separator")
    v, spring, anchors = values(built.design), placed(built.parts["spring"])[0], placed(built.parts["anchor"])
    inside_hooks = anchors[0].Center().x - anchors[6].Center().x + v["anchor_diameter"]
    assert spring.BoundingBox().xlen == approx(inside_hooks + 2 * v["spring_wire"], abs=0.02)
    rate = 81_500 * v["spring_wire"] ** 4 / (8 * v["spring_diameter"] ** 3 * v["spring_coils"])
    assert rate * (inside_hooks - v["spring_free_length"]) == approx(
        0.1 * v["shoe_radius"] / 1000 * 62.832**2, rel=0.005
    )


@pytest.mark.kernel
@pytest.mark.parametrize(("settings", "sign"), [("", 1), ("rotation=ccw", -1)])
def test_the_inner_half_pulls_the_shoes(settings, sign):
    assert stretch_from_a_turn(model("centrifugal-separator", settings), 6, 0, sign) == approx(50 * 0.0017453, rel=0.01)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ("speed=", "duty.speed: missing"),
        ("engage_speed=1500", "not below the running speed"),
        ("engage_speed=2000", "not below the running speed"),
    ],
)
def test_speeds_that_cannot_work_are_explained(settings, words):
    with pytest.raises(cadgen.InputError, match=words):
        size(EXAMPLE, settings)


def test_a_rejection_advises_only_keys_that_this_clutch_has():
    design = size("centrifugal", "power=45 speed=2950 service_factor=1.3 shoes=3 drum_diameter=300")
    advice = " ".join(check.mend for check in design.checks.values())
    assert "shoes" in advice and not re.search("(more|fewer) (ropes|springs)", advice)


@pytest.mark.slow
def test_the_slowest_speed_is_rejected_by_its_torque():
    assert not unrated("centrifugal", torque=5, speed=0.1).checks["torque_capacity"].ok


@pytest.mark.parametrize(("offset", "gaps"), [(0.1, 1), (0.8, 1.6)])
def test_the_gaps_leave_room_for_an_angle_and_a_travel_beside_a_given_offset(offset, gaps):
    duty = f"power=4 speed=1450 radial_misalignment={offset} angular_misalignment=0.03 axial_misalignment=0.2"
    design = quick("centrifugal", duty)
    assert design.ok and design["allowed_misalignment"] == gaps <= design.checks["drum_gap"].value
    tilt = math.degrees(math.atan(0.5 / design["drum_diameter"]))
    assert design.checks["misalignment_share"].value == approx(offset / gaps + 0.03 / tilt + 0.2 / 1)
