from math import pi, radians, sin, tan

import numpy as np
import pytest
from pytest import approx

import cadgen
from cadgen import couplings
from cadgen.geometry.part import Use
from cadgen.solids.gate import gate_mesh
from cadgen.solids.mesh import matrix_of
from cadgen.solids.part import with_solids
from tests.couplings.sizing import unrated
from tests.support import failed, model, placed, size, values

TABLE_3 = [163, 319, 469, 611, 747, 876, 998, 1112]
PAPER = [
    *((45, 4, surfaces, torque) for surfaces, torque in enumerate(TABLE_3, 1)),
    *(
        (angle, 4, surfaces, torque)
        for angle, surfaces, torque in [
            (10, 8, 5125),
            (20, 8, 2533),
            (30, 8, 1679),
            (40, 8, 1250),
            (60, 5, 568),
            (70, 3, 321),
            (80, 2, 192),
        ]
    ),
    *(
        (45, height, surfaces, torque)
        for height, surfaces, torque in [(4, 8, 1112), (5, 7, 964), (6, 6, 826), (7, 5, 695), (8, 4, 567), (10, 3, 431)]
    ),
]


def test_the_papers_21_table_values():
    rated = [
        values(unrated("cone-car.yaml", cone_angle=a, cone_height=b, surfaces=n))["torque_paper"]
        for a, b, n, _ in PAPER
    ]
    assert len(rated) == 21 and rated == approx([row[3] for row in PAPER], rel=0.005)


def test_statics_rates_the_example_at_a_quarter():
    design = size("cone-car.yaml")
    assert design.ok and values(design)["torque_statics"] == values(design)["torque_capacity"] == approx(
        278.0, abs=0.05
    )


def test_one_surface_is_the_textbook_cone_clutch():
    keys = "lining_outer=300 lining_inner=270 cone_angle=12.5 friction=0.2 clamp_force=4351.25 reserve_factor=1"
    v = values(size("cone", keys, torque=500, surfaces=1, faces=1))
    assert (v["torque_statics"], v["torque_paper"]) == approx((573, 573), abs=0.5)


def test_the_papers_rating_must_be_asked_for_and_warns():
    assert failed(unrated("cone-car.yaml", torque=1000)) == ["torque_capacity", "torque_worn"]
    design = size("cone-car.yaml", torque=1000, rating="paper")
    assert design.ok and any("4 times" in warning and "278" in warning for warning in design.warnings)


def test_a_given_lining_gets_higher_rings_where_the_usual_ones_are_pressed_too_hard():
    assert failed(unrated("cone", torque=200, lining_outer=180, surfaces=10)) == ["lining_pressure"]
    design = size("cone", torque=200, lining_outer=180)
    assert design.ok and values(design)["surfaces"] < 10


def test_cones_that_stick_fail_release():
    assert "release" in failed(unrated("cone-car.yaml", cone_angle=10))
    assert "release" in failed(unrated("cone-car.yaml", friction=1))


@pytest.mark.kernel
def test_the_conical_area_is_the_one_rated_and_all_of_it_bears():
    built = model("cone-car")
    expected = sum(pi * (236 - 10 * index) * 4 / sin(radians(45)) for index in range(8))
    assert values(built.design)["cone_area"] == approx(expected)
    for name in ("lining", "driving_half", "pressure_plate"):
        rings = [face for face in built.parts[name].solid.Faces() if face.BoundingBox().xlen > 100]  # No chamfers.
        assert sum(face.Area() for face in rings if face.geomType() == "CONE") == approx(expected, rel=1e-6)


@pytest.mark.kernel
@pytest.mark.parametrize(("faces", "surfaces"), [(2, 8), (1, 7)])
def test_engaged_only_the_flanks_touch_and_released_nothing_does(faces, surfaces):
    built = cadgen.build(
        size("cone-car.yaml", faces=faces, surfaces=surfaces, torque=100, cone_angle=30, clamp_force=3000)
    )
    for position, gap in (("engaged", 0), ("released", 0.25)):
        parts = {part.name: part for part in built.positions[position]}
        linings = placed(parts["lining"]) + (placed(parts["flat_lining"]) if faces == 1 else [])
        for lining, plate in zip(linings, ("driving_half", "pressure_plate"), strict=True):
            assert lining.distance(placed(parts[plate])[0]) == approx(gap, abs=1e-4)
    crest, root = (120 - k * 4 * tan(radians(30)) - (k - 0.5) for k in (1, 2))
    lining, plate = placed(built.parts["lining"])[0], built.parts["driving_half"].solid
    for point in ((0, crest, -4.25), (0, root, 0.25)):
        assert not lining.isInside(point) and not plate.isInside(point)


@pytest.mark.kernel
@pytest.mark.parametrize("surfaces", [3, 4])
def test_a_printed_lining_is_bored_out_and_keeps_its_cone_angle(surfaces):
    design = size("cone", surfaces=surfaces, torque=100, cone_angle=30)
    assert values(design)["rings_end"] < values(design)["lining_inner"] + 0.4  # So the bore cuts the last flank.
    parts = with_solids(couplings.named("cone").positions(design.spec, design.dimensions, Use("print", 0.2)))["engaged"]
    lining = next(part for part in parts if part.name == "lining").solid
    slopes = [abs(face.normalAt().z) for face in lining.Faces() if face.geomType() == "CONE"]
    assert slopes == approx([sin(radians(30))] * surfaces)
    assert min(edge.radius() for edge in lining.Edges() if edge.geomType() == "CIRCLE") == approx(
        values(design)["lining_inner"] / 2 + 0.2
    )


@pytest.mark.kernel
def test_the_springs_force_closes_inside_the_clutch():
    parts = model("cone-car").parts
    v = values(model("cone-car").design)
    heights = gate_mesh(parts["spring"]).transformed(matrix_of(parts["spring"].locations[0])).bounds[:, 2]
    for part, z, into in (("pressure_plate", heights[0], -1), ("cover", heights[1], 1)):
        assert parts[part].solid.isInside((v["spring_circle"] / 2, 0, z + 0.05 * into))
        assert not parts[part].solid.isInside((v["spring_circle"] / 2, 0, z - 0.05 * into))
    bolt, spacer = placed(parts["bolt"])[0], placed(parts["spacer"])[0]
    assert max(bolt.distance(parts[name].solid) for name in ("cover", "driving_half")) < 1e-6
    assert spacer.distance(parts["pressure_plate"].solid) == approx(0.1, abs=1e-6)


@pytest.mark.kernel
def test_the_springs_give_the_clamp_force():
    v = values(size("cone-car.yaml"))
    rate = 81_500 * v["spring_wire"] ** 4 / (8 * v["spring_diameter"] ** 3 * v["spring_coils"])
    assert v["springs"] * rate * (v["spring_free_length"] - v["spring_length"]) == approx(4890)
    wire = pi * v["spring_diameter"] * (v["spring_coils"] + 2 - 2 * 0.75**2 / 2.1)  # Each end is ground off as a wedge.
    assert model("cone-car").parts["spring"].volume == approx(pi / 4 * v["spring_wire"] ** 2 * wire, rel=0.02)


@pytest.mark.slow
def test_a_plastic_collar_gets_a_bearing_that_leaves_it_enough_wall_to_bend():
    duty = "torque=47.9 speed=300 material=PETG optimise=mass"
    design = unrated("cone", duty)
    wall = (design["collar_neck"] - design["collar_bore"]) / 2
    per_mm = design["release_force"] / (pi * (design["collar_bore"] + wall))
    assert design.checks["collar_bending"].value == approx(per_mm / wall + 6 * per_mm * (wall / 2) / wall**2)
    assert design.ok and design["bearing_bore"] == 90
    # On the bearing of 85 mm, which carries the pull too, finite elements give 5.8 MPa against a limit of 5.5.
    thin = f"{duty} bearing_bore=85 lining_outer={design['lining_outer']}"
    assert failed(unrated("cone", thin)) == ["collar_bending"]
    assert "collar_bending" in unrated("cone", thin, format=3).cautions[0]


@pytest.mark.slow
def test_every_torque_sizes():
    assert [torque for torque in np.geomspace(10, 2000, 40) if not unrated("cone", torque=torque).ok] == []


@pytest.mark.kernel
@pytest.mark.parametrize("torque", [10, 2000])
def test_the_range_builds(torque):
    built = cadgen.build(size("cone", torque=torque, reversing=True))
    assert built.assembly.toCompound().BoundingBox().zlen == approx(values(built.design)["length"], abs=0.01)
