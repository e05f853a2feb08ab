import cadquery as cq
import numpy as np
import pytest
from pytest import approx

import cadgen
from cadgen.geometry.thread import mates
from cadgen.solids.gate import gate_mesh
from cadgen.standards.threads import find_thread, mid_tolerance, threads
from tests.couplings.sizing import unrated
from tests.support import failed, model, size, values

REFERENCE = "torque=250 thread=M72x4 turns=8 spigot_diameter=52 groove_diameter=73 outer_diameter=84"


@pytest.mark.parametrize(
    ("washer", "force", "face", "stresses"),
    [
        (False, 25794.1, 77.61, (15.689, 29.283, 24.437, 19.900)),
        (True, 13355.6, 160.74, (8.124, 15.162, 12.653, 10.304)),
    ],
)
def test_reference_values(washer, force, face, stresses):
    design = size("threaded", REFERENCE, washer=washer)
    v = values(design)
    assert design.ok
    assert (v["lead_angle"], v["friction_angle"], v["load_share"]) == approx((1.051, 9.850, 0.2778), rel=1e-3)
    assert (v["axial_force"], v["face_torque"], v["thread_torque"]) == approx((force, face, 250 - face), rel=1e-3)
    names = ("thread_shear", "thread_bending", "thread_crushing", "shell_stress")
    assert [design.checks[name].value for name in names] == approx(stresses, rel=1e-3)


def test_shaft_and_key_follow_the_standards():
    v = values(size("threaded", torque=250))
    assert (v["shaft_min_diameter"], v["driving_shaft"]) == (approx(39.685, abs=1e-3), 40)
    assert [v[f"driving_{name}"] for name in ("key_width", "key_height", "key_seat", "keyway_depth")] == [12, 8, 5, 3.3]


def test_mid_tolerance_matches_published_limits_and_covers_the_table():
    assert mid_tolerance(find_thread("M72x4")) == approx((71.703, 69.224, 67.970, 69.560), abs=1e-3)
    for thread in threads():
        external, internal = mates(thread)
        assert external.root < internal.crest < external.crest < internal.root


def test_torque_comes_from_power_and_speed():
    assert values(size("threaded", power=7.5, speed=1450, service_factor=2))["design_torque"] == approx(
        2 * 9549.3 * 7.5 / 1450, rel=1e-5
    )


@pytest.mark.parametrize("washer", [False, True])
@pytest.mark.slow
def test_every_torque_sizes(washer):
    for torque in np.geomspace(1, 10_000, 60):
        design = unrated("threaded", torque=torque, washer=washer)
        v = values(design)
        assert design.ok, torque
        assert v["turns"] >= 5 and v["pitch"] >= max(1.5, min(6, v["major_diameter"] / 24))


@pytest.mark.kernel
@pytest.mark.parametrize("torque", [1, 30, 10_000])
def test_the_range_builds(torque):
    built = cadgen.build(size("threaded", torque=torque, washer=torque == 30))
    box = built.assembly.toCompound().BoundingBox()
    v = values(built.design)
    assert (box.xlen, box.zlen) == approx((v["outer_diameter"], v["length"]), abs=0.01)


@pytest.mark.kernel
@pytest.mark.parametrize(("torque", "words"), [(50_000, "ends at M300"), (200_000, "end at 260 mm")])
def test_beyond_the_tables_the_message_says_so(torque, words):
    with pytest.raises(cadgen.DesignRejected, match=words):
        cadgen.build(size("threaded", torque=torque))


def test_a_small_hub_grows_and_says_so():
    design = size("threaded", torque=1)
    assert values(design)["hub_diameter"] > 1.6 * 7
    assert any("hub_diameter" in warning and "keyway" in warning for warning in design.warnings)


def test_more_than_ten_turns_are_not_rated():
    ten, twelve = (size("threaded", torque=250, thread="M72x4", turns=turns) for turns in (10, 12))
    assert twelve.checks["thread_shear"].value == ten.checks["thread_shear"].value
    assert any("turns = 12" in warning for warning in twelve.warnings)


def test_a_shell_with_no_wall_fails_and_does_not_pass_as_a_small_stress():
    assert {"shell_wall", "face_pressure"} <= set(
        failed(unrated("threaded", REFERENCE.replace("=84", "=70").replace("=52", "=80")))
    )


def full_crest_span(mesh, diameter):
    on_crest = np.abs(2 * np.hypot(*mesh.vertices[:, :2].T) - diameter) < 1e-3
    return mesh.vertices[on_crest, 2].min(), mesh.vertices[on_crest, 2].max()


@pytest.mark.kernel
@pytest.mark.parametrize("washer", [False, True])
def test_the_turns_that_are_rated_really_engage(washer):
    parts = cadgen.build(size("threaded", REFERENCE, washer=washer)).parts
    male, female = (
        full_crest_span(gate_mesh(parts["male_half"]), 71.7025),
        full_crest_span(gate_mesh(parts["female_half"]), 67.9699),
    )
    assert 8 <= (min(male[1], female[1]) - max(male[0], female[0])) / 4 < 8.3


@pytest.mark.kernel
@pytest.mark.parametrize("name", ["threaded", "threaded-washer"])
def test_the_faces_bear_and_the_spigot_does_not_bottom(name):
    built = model(name)
    v = values(built.design)

    def run(part, radius):
        line = cq.Edge.makeLine((0, radius, -500), (0, radius, 500))
        box = built.parts[part].solid.intersect(line).BoundingBox()
        return box.zmin, box.zmax

    ring = (v["face_outer"] + v["face_inner"]) / 4
    assert run("female_half", ring)[0] - run("male_half", ring)[1] == approx(2 * v["washer"], abs=1e-5)
    spigot = v["spigot_diameter"] / 2 - 1
    assert run("female_half", spigot)[0] - run("male_half", spigot)[1] == approx(1, abs=1e-5)


@pytest.mark.kernel
def test_a_plain_thread_is_light_and_keeps_the_mass():
    plain = cadgen.build(size("threaded.yaml", thread_model="plain"))
    for name in ("male_half", "female_half"):
        assert {face.geomType() for face in plain.parts[name].solid.Faces()} == {"PLANE", "CYLINDER", "CONE", "TORUS"}
        assert plain.parts[name].volume == approx(model("threaded").parts[name].volume, rel=0.02)


@pytest.mark.parametrize(("shaft", "warned"), [("44.45", True), ("1.75in", False), ("44.5", False), ("127", False)])
def test_an_inch_shaft_in_millimetres_is_told_that_its_key_is_metric(shaft, warned):
    assert any("inch size" in warning for warning in size("threaded", torque=250, driving=shaft).warnings) == warned
