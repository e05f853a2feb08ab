"""Tests of the rope coupling under misalignment, of its clamp, and of its life."""

import re
from math import pi, sqrt

import cadquery as cq
import numpy as np
import pytest
from pytest import approx
from scipy.optimize import minimize

import cadgen
from cadgen.geometry.place import place
from cadgen.solids.gate import inspect
from tests.couplings.sizing import unrated
from tests.support import built, failed, model, placed, quick, size, values

NAMES = ("peak_tension", "least_tension", "radial_force")


@pytest.mark.parametrize(
    ("offset", "rigid", "yielding"),
    [
        (0, (5381, 5381, 0), (5381, 5381, 0)),
        (0.1, (6380, 4381, 6013), (5835, 4927, 2730)),
        (0.5, (10378, 378, 30063), (7650, 3110, 13649)),
        (1, (13884, 0, 44804), (9919, 839, 27299)),
        (2, (17974, 0, 52791), (14300, 0, 45960)),
    ],
)
def test_the_methods_reference_table(offset, rigid, yielding):
    for support, expected in ((1e12, rigid), (50_000, yielding)):
        v = values(
            quick("rope-mtu.yaml", f"radial_misalignment={offset} rope_stiffness=1e4 support_stiffness={support}")
        )
        # The table's own mean is 6 N under the paper's tension, which is more than 1 % of 378.
        assert [v[name] for name in NAMES] == approx(expected, rel=0.01, abs=10)


def by_least_energy(v, offset, direction):
    """Return the peak and least tension and the side force by exact plane geometry.

    The inner half rests where the ropes, the shafts and the torque have their least energy.
    """
    turns = np.exp(2j * np.pi * np.arange(v["ropes"]) / v["ropes"])
    outer, inner = (
        v["outer_circle"] / 2 * turns,
        v["inner_circle"] / 2 * turns / np.exp(1j * np.radians(v["offset_angle"])),
    )
    unit, radius = v["rope_tension"] / v["rope_stiffness"], v["inner_circle"] / 2

    def state(x):
        centre, lag = unit * complex(x[0], x[1]), unit * x[2] / radius
        spans = inner * np.exp(-1j * lag) + centre - outer
        stretch = np.maximum(0, abs(spans) - abs(inner - outer))
        bent = abs(centre - offset * np.exp(1j * direction))
        energy = v["rope_stiffness"] * np.sum(stretch**2) / 2 + v["support_stiffness"] * bent**2 / 2
        return (energy - 1000 * v["design_torque"] * lag) / (v["rope_tension"] * unit), stretch, spans

    _, stretch, spans = state(minimize(lambda x: state(x)[0], [0, 0, 1], method="BFGS").x)
    tensions = v["rope_stiffness"] * stretch
    return tensions.max(), tensions.min(), abs(np.sum(tensions * spans / abs(spans)))


@pytest.mark.parametrize("seed", range(10))
def test_springs_in_plane_geometry_agree(seed):
    random = np.random.default_rng(seed)
    offset, outer = random.choice([0.05, 0.1, 0.3, 0.6]), random.integers(150, 500)
    layout = {"outer_circle": outer, "inner_circle": round(outer * random.uniform(0.5, 0.7)), "rope_diameter": 4}
    v = values(unrated("rope", torque=outer, ropes=random.integers(3, 13), radial_misalignment=offset, **layout))
    peaks, leasts, forces = zip(
        *(by_least_energy(v, offset, at) for at in np.linspace(0, 2 * pi / v["ropes"], 13)), strict=True
    )
    assert [v[name] for name in NAMES] == approx(
        [max(peaks), min(leasts), max(forces)], abs=0.015 * max(peaks), rel=0.015
    )


def test_stiffness_from_the_rope_makers_factor_and_two_cantilevers():
    v = values(size("rope.yaml", "rope_type=7x19 rope_diameter=4"))
    pin = v["clamp_arm"] ** 3 / (3 * 210_000 * pi * v["pin_diameter"] ** 4 / 64)
    assert v["rope_stiffness"] == approx(1 / (v["rope_length"] / (49_200 * 16) + 2 * pin), rel=1e-3)
    arm = 50 + v["driving_hub_length"]
    assert v["support_stiffness"] == approx(3 * 210_000 * pi * 50**4 / 64 / arm**3 / 2)
    # A twist stretches each rope by its lever, which is the torque over all tensions.
    lever = 500e3 / (v["ropes"] * v["rope_tension"])
    assert v["torsional_stiffness"] == approx(v["ropes"] * v["rope_stiffness"] * lever**2 / 1000)


@pytest.mark.parametrize("offset", [0.1, 0.3])
@pytest.mark.slow
def test_every_torque_sizes_and_keeps_the_limits_at_its_offset(offset):
    for torque in np.geomspace(20, 20_000, 16):
        design = quick("rope", f"torque={torque} radial_misalignment={offset}")
        v = values(design)
        assert design.ok and v["rope_diameter"] >= 2 and v["pin_diameter"] >= 5, torque
        shaft_torque = 0.2 * v["driven_shaft"] ** 3 * 20 / 1000  # It twists the shaft by 20 MPa.
        assert 0.8 * v["rope_breaking_force"] >= 3.5 * v["peak_tension"]
        assert v["radial_force"] <= 125 * sqrt(shaft_torque)
        assert v["clamp_grip"] == approx(0.3 * v["clamp_force"]) and v["clamp_grip"] >= 1.2 * v["peak_tension"]


@pytest.mark.kernel
@pytest.mark.parametrize("torque", [20, 20_000])
def test_the_range_builds_at_a_larger_offset(torque):
    assert cadgen.build(size("rope", torque=torque, radial_misalignment=0.3)).design.ok


@pytest.mark.parametrize("source", ["rope-mtu.yaml radial_misalignment=1", "rope torque=500 radial_misalignment=30"])
def test_an_offset_that_cannot_be_taken_is_rejected_with_one_that_can(source):
    source, settings = source.split(" ", 1)
    check = quick(source, settings).checks["misalignment"]
    offered = re.search(r"Aligned within ([\d.]+) mm", check.mend)[1]
    assert check.rejects and size(source, settings.rsplit("=", 1)[0] + f"={offered}").ok


def test_an_accepted_offset_steers_nothing():
    accepted = size("rope", "torque=500 radial_misalignment=1 accept=misalignment")
    assert accepted.ok and accepted.checks["misalignment"].accepted
    assert (
        values(accepted)["outer_diameter"] == values(size("rope", torque=500, radial_misalignment=0))["outer_diameter"]
    )


@pytest.mark.kernel
def test_the_rope_lies_between_head_and_bush_and_clear_of_the_hole():
    parts, v = model("rope").parts, values(model("rope").design)
    pin, bush, rope = parts["pin"].solid, parts["bush"].solid, v["rope_diameter"]

    def heights(solid, x):
        line = cq.Edge.makeLine((x, 0, -99), (x, 0, 99))
        return sorted(vertex.Z for vertex in solid.intersect(line).Vertices())

    beside = (v["pin_diameter"] + v["bush_diameter"]) / 4
    assert (heights(bush, beside)[-1], heights(pin, beside)[0]) == approx((-rope / 2, rope / 2))
    assert heights(pin, 0)[1] < -0.55 * rope - 0.19 and pin.BoundingBox().xlen == approx(v["bush_diameter"], abs=0.01)
    assert pin.BoundingBox().ylen < v["bush_diameter"] - 1 and "Locking" in parts["nut"].designation
    assert model("rope").design.checks["rope_crushing"].value == approx(
        v["clamp_force"] / (rope * (v["bush_diameter"] - v["pin_diameter"] - 2 * 0.15 * rope))
    )


@pytest.mark.kernel
def test_the_gate_finds_a_head_that_would_meet_its_bush():
    bush, pin, _ = model("rope").positions["clamped hard"]
    further = pin.shifted(place(z=-0.2 * values(model("rope").design)["rope_diameter"]))
    assert (
        inspect({"hard": [bush, pin]})["interference"].ok
        and not inspect({"harder": [bush, further]})["interference"].ok
    )


@pytest.mark.kernel
@pytest.mark.parametrize("name", ["rope", "rope-mtu"])
def test_the_setting_pin_passes_through_both_flanges(name):
    (tool,) = (part for part in model(name).positions["with tools"] if part.name == "setting_pin")
    for half in ("outer_half", "inner_half"):
        (solid,) = placed(model(name).parts[half])
        assert all(pin.distance(solid) < 1e-6 and pin.intersect(solid).Volume() < 1e-3 for pin in placed(tool))
    page = (built(name) / "report.html").read_text(encoding="utf-8")
    assert "Push the setting pin" in page and "during one turn" in page and "setting_pin" not in model(name).parts


@pytest.mark.slow
def test_life_by_api_rp_2sk_and_sizing_for_it():
    v = values(size("rope.yaml", life=0))
    mean, swing = (
        v["rope_tension"] / v["rope_breaking_force"],
        (v["peak_tension"] - v["least_tension"]) / v["rope_breaking_force"],
    )
    assert v["rope_life"] == approx(10 ** (3.2 - 2.79 * mean) / swing**4.09 / 60_000)
    lasting = size("rope.yaml", life=5000)
    assert lasting.ok and values(lasting)["rope_life"] >= 5000 > v["rope_life"]
    assert failed(unrated("rope-mtu.yaml", speed=1500, life=1e6)) == ["rope_life"]


def test_a_resonance_is_named():
    pinned = "speed=1000 life=0 overrun_torque=0 driver=turbine"
    alike = values(size("rope-mtu.yaml", pinned, inertia=50, driver_inertia=50))
    inertia = 2 * alike["drive_stiffness"] / (2 * pi * 2000 / 60) ** 2  # Two equal masses, tuned to twice 1000 rpm.
    tuned, heavy = (
        size("rope-mtu.yaml", pinned, inertia=each, driver_inertia=each) for each in (inertia, 50 * inertia)
    )
    assert alike["drive_stiffness"] < alike["running_stiffness"] == alike["torsional_stiffness"]
    assert values(tuned)["natural_frequency"] == approx(2000 / 60, rel=0.05)
    assert ["resonance" in " ".join(design.warnings) for design in (tuned, heavy)] == [True, False]


@pytest.mark.parametrize(("written", "inertia"), [("2.4 kg·m²", 2.4), ("240 kgcm2", 0.024), ("10 lb-ft^2", 0.4214)])
def test_units_of_inertia(written, inertia):
    assert values(size("rope.yaml", inertia=written))["driven_inertia"] == approx(inertia, rel=1e-4)


@pytest.mark.parametrize(
    "keys", [{"inertia": "9.6 kgf·m²"}, {"inertia": "GD2 9.6"}, {"inertia": "94 N·m²"}, {"gd2": 9.6}]
)
def test_a_flywheel_effect_is_not_taken_for_an_inertia(keys):
    with pytest.raises(cadgen.InputError, match="a quarter of GD²"):
        size("rope.yaml", **keys)


def test_the_allowed_offset_keeps_the_pins_from_tiring_too():
    parts = "torque=500 outer_circle=180 inner_circle=110 ropes=4 pin_diameter=12 rope_diameter=5 bush_diameter=26"
    parts += " clamp_force=15000 flange_thickness=18 accept=cross_hole_stress"
    allowed = values(size("rope", parts, radial_misalignment=0.02))["allowed_misalignment"]
    assert size("rope", parts, radial_misalignment=0.999 * allowed).ok
    assert "pin_fatigue" in failed(unrated("rope", parts, radial_misalignment=1.03 * allowed))


@pytest.mark.slow
def test_ropes_that_no_alignment_would_save_are_not_told_to_be_aligned_within_nothing():
    design = quick("rope", "torque=1650 speed=3000 format=1")
    (caution,) = (words for words in design.cautions if "the ropes last about" in words)
    assert caution.endswith("No alignment would give 10000 h.")
