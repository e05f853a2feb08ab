from itertools import product

import cadquery as cq
import numpy as np
import pytest
from pytest import approx

import cadgen
from cadgen.elements.rope_link.layout import Layout
from cadgen.solids.model import GatedModel
from tests.couplings.sizing import unrated
from tests.support import cli, failed, model, placed, size, template, values


@pytest.mark.parametrize(
    ("angle", "length", "tension", "k3", "k4", "bush_gap"),
    [
        (25, 200.80, 7725.5, 147.17, 45.66, 147.17),
        (50, 253.78, 5386.8, 161.05, 16.55, 150.05),
        (63.62, 287.30, 5214.6, 184.90, -0.71, 146.71),
    ],
)
def test_reference_table(angle, length, tension, k3, k4, bush_gap):
    v = values(unrated("rope-mtu.yaml", offset_angle=angle))
    assert [v[name] for name in ("rope_length", "k3", "k4", "bush_gap")] == approx([length, k3, k4, bush_gap], abs=0.01)
    assert (v["rope_tension"], v["best_offset_angle"]) == (approx(tension, abs=0.1), approx(63.62, abs=0.01))


@pytest.mark.kernel
def test_the_angle_of_least_tension_is_rejected_by_k4_and_writes_nothing(tmp_path):
    result = cli("build", template("rope-mtu"), "--set", "parameters.offset_angle=63.62", "-o", tmp_path / "out")
    assert result.returncode == 1
    assert (
        "k4 = -0.71 mm, needs ≥ 3 mm: the rope hits the next inner bush. An offset_angle from 37.3° to 60.6° passes."
        in result.stderr
    )
    assert not list(tmp_path.iterdir())


def test_an_angle_left_out_is_the_last_that_passes():
    design = size("rope-mtu.yaml", offset_angle="")
    assert design.ok and 60 < values(design)["offset_angle"] < 60.66
    assert [unrated("rope-mtu.yaml", offset_angle=angle).ok for angle in (37.2, 37.3, 60.6, 60.7)] == [
        False,
        True,
        True,
        False,
    ]


def test_where_no_angle_passes_the_rejection_says_what_else_to_change():
    assert (
        "No offset_angle passes every check: take a thicker rope"
        in size("rope-mtu.yaml", rope_diameter=5.1).checks["rope_safety"].mend
    )


def test_k3_alone_would_pass_two_bushes_that_overlap():
    design = unrated("rope", "torque=20 outer_circle=120 inner_circle=100 ropes=4 offset_angle=10 bush_diameter=16")
    assert design.checks["k3"].ok and values(design)["k3"] == approx(55.1, abs=0.05)
    assert "bush_gap" in failed(design) and values(design)["bush_gap"] == approx(-2.17, abs=0.01)


def test_k3_can_bind_alone():
    assert failed(unrated("rope-mtu.yaml", "limits.k3=170")) == ["k3"]


@pytest.mark.kernel
@pytest.mark.parametrize("angle", [50, 60.6])
def test_gaps_agree_with_the_solids(angle):
    built = model("rope-mtu", f"offset_angle={angle} clamp=slotted")
    v = values(built.design)
    bushes = placed(built.parts["bush"])
    ropes = placed(built.parts["rope"])
    outer, inner = bushes[:12], bushes[12:]
    # Equal bushes stand side by side, so the nearest one is among those with the nearest centres.
    centre = outer[0].Center()
    nearest = sorted(inner, key=lambda bush: (bush.Center() - centre).Length)[:2]
    assert min(outer[0].distance(bush) for bush in nearest) == approx(v["bush_gap"], abs=0.01)
    # Level with the rope's axis a bush is whole except at its slot, which does not face the next rope.
    assert min(ropes[0].distance(bush) for bush in (inner[1], inner[2], inner[-1])) == approx(v["k4"], abs=0.01)
    assert min(ropes[0].distance(rope) for rope in (ropes[1], ropes[2], ropes[-1])) == approx(
        Layout(*(v[name] for name in Layout._fields)).rope_gaps(0)[2], abs=0.01
    )


@pytest.mark.parametrize(("angle", "ropes"), [(50, 12), (58, 12), (30, 5), (75, 4), (12, 24)])
@pytest.mark.slow
def test_rope_gap_covers_the_worst_of_all_displacements(angle, ropes):
    """Compare with brute force: points along each rope's edges, with the inner half moved in 24 directions."""
    design = unrated("rope-mtu.yaml", offset_angle=angle, ropes=ropes, radial_misalignment=3)
    turns, least = np.exp(2j * np.pi * np.arange(ropes) / ropes), np.inf
    for shift in 3 * np.exp(2j * np.pi * np.arange(24) / 24):
        outer, inner = 320.7 * turns, 142.5 * turns * np.exp(-1j * np.radians(angle)) + shift
        length = np.abs(inner - outer)
        along = (inner - outer) / length
        corners = [
            end + along * (past + 3.8j * side)
            for (end, past), side in product(((outer, -27.4), (inner, 27.4)), (1, -1))
        ]
        for points, radius in [(outer, 16), (inner, 16), *((corner, 0) for corner in corners)]:
            local = (points[1:] - outer[0]) / along[0]
            beyond = np.maximum(0, np.maximum(-27.4 - local.real, local.real - length[0] - 27.4))
            least = min(least, np.hypot(beyond, np.maximum(0, np.abs(local.imag) - 3.8)).min() - radius)
    assert least - 0.5 < design.checks["rope_gap"].value < least + 0.02  # It errs on the safe side.


@pytest.mark.kernel
def test_the_solid_gate_alone_catches_a_rope_through_a_bush():
    with pytest.raises(cadgen.DesignRejected) as rejection:
        GatedModel(
            unrated("rope-mtu.yaml", offset_angle=63.62)
        )  # Past cadgen.build, which looks at the formulas' checks.
    overlap = rejection.value.design.checks["interference"]
    assert not overlap.ok and "bush" in overlap.mend and "rope" in overlap.mend


def stretch_from_a_turn(built, driving, driven, sign):
    """Return how much further apart a rope's two pins get when the driving one moves on by 0.1°, in mm."""
    pins, rope = placed(built.parts["pin"]), placed(built.parts["rope"])[0]
    pulling, pulled = pins[driving], pins[driven]
    assert max(rope.distance(pulling), rope.distance(pulled)) < 0.2

    def span(pin):
        return (pin.Center() - pulled.Center()).projectToPlane(cq.Plane.XY()).Length

    return span(pulling.rotate((0, 0, 0), (0, 0, 1), 0.1 * sign)) - span(pulling)


@pytest.mark.kernel
@pytest.mark.parametrize(("settings", "sign"), [("", 1), ("rotation=ccw", -1)])
def test_the_ropes_are_in_tension(settings, sign):
    built = model("rope-mtu", settings)
    driving_pin = placed(built.parts["pin"])[0]
    assert (
        built.parts["outer_half"].solid.Center().z < 0 and driving_pin.distance(built.parts["outer_half"].solid) < 1e-6
    )
    # By virtual work the stretch for each radian is T / (z·F).
    assert stretch_from_a_turn(built, 0, 12, sign) == approx(np.radians(0.1) * 8917e3 / (12 * 5386.8), rel=0.01)


@pytest.mark.kernel
def test_a_rope_has_its_cut_length_and_the_tables_mass():
    rope = model("rope-mtu").parts["rope"]
    assert rope.solid.BoundingBox().xlen == approx(253.78 + 32 + 3 * 7.6, abs=0.01)
    assert (rope.quantity, rope.mass) == (12, approx(0.211 * 0.30858, rel=1e-4))


def test_an_offset_of_the_shafts_brings_the_tautest_rope_to_its_grip():
    """In plane geometry, move the inner half, and turn it until the ropes' tensions give the torque again."""
    v = values(size("rope", torque=500))
    stiffness = v["rope_modulus"] * v["rope_mass_per_metre"] / 7850e-6 / v["rope_length"]
    turns = np.exp(2j * np.pi * np.arange(v["ropes"]) / v["ropes"])
    outer, inner = (
        v["outer_circle"] / 2 * turns,
        v["inner_circle"] / 2 * turns / np.exp(1j * np.radians(v["offset_angle"])),
    )
    offset = v["slip_offset"] * (inner[0] - outer[0]) / v["rope_length"]

    def tensions(lag):
        return stiffness * np.maximum(0, abs(inner * np.exp(-1j * lag) + offset - outer) - v["rope_length"])

    lags = np.linspace(0, 0.01, 5001)
    lag = np.interp(v["rope_tension"], [tensions(lag).mean() for lag in lags], lags)
    assert tensions(lag).max() == approx(2 * 0.15 * v["clamp_force"], rel=0.01)


@pytest.mark.parametrize(("key", "diameter"), [("outer_flange_diameter", 185), ("inner_flange_diameter", 135)])
def test_the_circles_are_sized_to_fit_a_given_flange(key, diameter):
    assert size("rope", torque=500, **{key: diameter}).ok


@pytest.mark.parametrize(("force", "doubted"), [(12_000, False), (120_000, True)])
def test_a_breaking_force_that_no_such_rope_has_gets_a_warning(force, doubted):
    warnings = size("rope", torque=500, rope_diameter=4, rope_breaking_force=force).warnings
    assert any("Check it against the certificate" in warning for warning in warnings) == doubted


def test_a_certificate_replaces_the_estimate():
    assert size("rope-mtu.yaml", rope_breaking_force="32.3kN").checks["rope_safety"].value == approx(
        32300 / 5386.8, rel=1e-4
    )


@pytest.mark.slow
def test_every_torque_sizes():
    assert [torque for torque in np.geomspace(20, 20_000, 60) if not unrated("rope", torque=torque).ok] == []


@pytest.mark.kernel
@pytest.mark.parametrize("torque", [20, 20_000])
def test_the_range_builds(torque):
    built = cadgen.build(size("rope", torque=torque))
    assert built.assembly.toCompound().BoundingBox().zlen == approx(values(built.design)["length"], abs=0.01)
