"""What holds a hub on its shaft, measured on the solids."""

from math import pi

import cadquery as cq
import numpy as np
import pytest
import trimesh
import yaml
from pytest import approx

import cadgen
from cadgen.geometry.part import Use
from cadgen.geometry.place import place
from cadgen.solids.gate import inspect
from cadgen.writers.records import design_yaml
from tests.elements.support import unrated
from tests.support import built, failed, model, placed, report, sized, values

DUTIES = {"threaded": "torque=120", "rope": "torque=120", "cone": "torque=120", "centrifugal": "power=4 speed=1450"}


@pytest.mark.parametrize(
    ("bore", "screw"), [(8, 3), (12, 4), (28, 5), (62, 8), (95, 10), (133, 12), (172, 16), (173, 20)]
)
def test_the_screw_by_the_bore(bore, screw):
    assert values(unrated("threaded", torque=1, driving=bore, driven=bore))["driving_set_screw_diameter"] == screw


def test_set_screws_carry_the_torque_of_a_shaft_with_no_key():
    """An M3 slips at 800 N: over 2 on a flat, over 4 on the round."""
    keys = {"driving": 5, "driving_set_screws": 1, "driving_set_screw_diameter": 3, "torque": 0.6}
    flat, plain = unrated("threaded", driving_flat=4.5, **keys), unrated("threaded", **keys)
    assert flat.ok and flat.checks["set_screw_torque"].value == approx(1.0)
    assert failed(plain) == ["set_screw_torque"] and plain.checks["set_screw_torque"].value == approx(0.5)
    assert values(unrated("threaded", driving=5, torque=0.6))["driving_set_screws"] == 2


@pytest.mark.kernel
@pytest.mark.parametrize("coupling", DUTIES)
def test_each_screw_bears_on_its_key_or_shaft_and_a_hex_key_reaches_it(coupling):
    built_model = cadgen.build(unrated(coupling, DUTIES[coupling], retention="end_plate"))
    v, solids = values(built_model.design), [solid for part in built_model.parts.values() for solid in placed(part)]
    boxes = [solid.BoundingBox() for solid in solids]
    for side in ("driving",) if coupling == "cone" else ("driving", "driven"):
        part, (key,) = built_model.parts[f"{side}_set_screw"], placed(built_model.parts[f"{side}_key"])
        tip = cq.Vertex.makeVertex(0, 0, 0).moved(part.locations[0])
        assert tip.distance(key) < 1e-6 or 2 * np.hypot(tip.X, tip.Y) == approx(v[f"{side}_shaft"])
        way = cq.Solid.makeCylinder(1.2, 500, (0, 0, v[f"{side}_set_screw_length"] + 0.01)).moved(part.locations[0])
        near = [
            solid for solid, box in zip(solids, boxes, strict=True) if not box.wrapped.IsOut(way.BoundingBox().wrapped)
        ]
        assert near and all(solid.intersect(way).Volume() < 1e-6 for solid in near)
        (plate,) = placed(built_model.parts[f"{side}_end_plate"])
        assert plate.BoundingBox().xlen > v[f"{side}_shaft"] + 2.9 and f"{side}_end_screw" in built_model.parts


@pytest.mark.kernel
def test_the_gate_finds_a_blocked_hex_key():
    parts = model("rope").positions["with tools"]
    moved = [part.shifted(place(z=32)) if part.name == "driving_hex_key" else part for part in parts]
    assert "driving_hex_key" in inspect({"moved": moved})["interference"].mend


def test_an_end_plate_comes_only_where_set_screws_will_not_do():
    """An M6 holds 4000 N over 4, and the release force at 120 N·m is 2.5 kN."""
    assert "driving_end_plate_diameter" in values(unrated("cone", torque=120))
    assert "driving_end_plate_diameter" not in values(unrated("cone", torque=20, driving=32, fitting_rules=False))
    assert "driving_end_plate_diameter" in values(unrated("cone", torque=20, driving=32))  # Each release pulls on it.
    screwed = unrated("cone", torque=120, retention="set_screw", lining_outer=170)
    assert failed(screwed) == ["hub_retention"] and screwed.checks["hub_retention"].value == 1000


def test_a_default_feature_goes_where_given_dimensions_leave_no_room():
    tight = "torque=10 driving=14 driving_hub_diameter=23"
    design = unrated("rope", tight, driving_hub_length=16)
    assert values(design)["driving_set_screws"] == 0 and design.ok
    assert any("no room for a set screw" in warning for warning in design.warnings)
    assert "set_screw_room" in failed(unrated("rope", tight, driving_hub_length=16, retention="set_screw"))
    flush = unrated("threaded", torque=250, male_length=52, thread="M68x4")
    assert flush.ok and not values(flush)["wrench_flats"]


@pytest.mark.kernel
def test_the_stepper_print_has_a_d_bore_and_holes_that_hold():
    mesh = trimesh.load(built("threaded-stepper") / "stl" / "male_half.stl")
    v, height = values(model("threaded-stepper").design), mesh.bounds[1, 2]
    inside = mesh.vertices[np.hypot(*mesh.vertices[:, :2].T) < 2.72]
    assert sorted(np.ptp(inside[:, :2], axis=0)) == approx([4.9, 5.4], abs=0.03) and np.ptp(inside[:, 2]) > height - 1
    # Under the M4's 4 mm, and no less than its core of 3.24, for two diameters.
    half = model("threaded-stepper").rebuild(Use("print", 0.2))["closed"][0].solid
    holes = [
        face
        for face in half.Faces()
        if face.geomType() == "CYLINDER" and face.BoundingBox().zlen == approx(3.3, abs=1e-3)
    ]
    assert v["driving_set_screw_diameter"] == 4 and sum(face.Area() for face in holes) > 2 * pi * 3.3 * 8
    assert "rated for 0.4" in report(built("threaded-stepper"))["print"]["note"]


def test_a_plastic_keeps_a_quarter_of_its_strength_and_its_screws_hold_less():
    steel, printed = (unrated("threaded-stepper.yaml", material=name) for name in ("304", "PLA"))
    assert (values(steel)["yield_strength"], values(printed)["yield_strength"]) == (190, 50 / 4)
    assert values(printed)["driving_holding_force"] < 0.35 * values(steel)["driving_holding_force"]


@pytest.mark.parametrize("name", ["threaded-stepper.yaml", "rope-mtu.yaml", "cone-car.yaml"])
def test_the_torque_rating_is_where_the_parts_stop_passing(name):
    design = sized(name)
    pinned, rating = yaml.safe_load(design_yaml(design)), values(design)["torque_rating"]
    assert [cadgen.size(pinned | {"duty": pinned["duty"] | {"torque": rating * k}}).ok for k in (1, 1.02)] == [
        True,
        False,
    ]


@pytest.mark.kernel
def test_chamfer_radius_flats_and_groove_are_in_the_solid():
    v, female = values(model("threaded").design), model("threaded").parts["female_half"].solid
    box = female.BoundingBox()
    end = female.intersect(cq.Face.makePlane(999, 999, (0, 0, box.zmax - 1e-4))).Faces()[0]
    assert end.BoundingBox().ylen == approx(55) == v["wrench_size"]
    assert end.innerWires()[0].BoundingBox().ylen == approx(40 + 2 * v["driven_bore_chamfer"], abs=0.01)
    assert sum(face.geomType() == "TORUS" for face in female.Faces()) == 2
    assert (v["groove_width"], v["groove_radius"]) == (4 * v["pitch"], v["pitch"] / 2)


def test_the_loosening_torque():
    """The method's example: Fa = 25794.1 N, dp = 69.402, ρ′ − ψ = 8.799°, and a face torque of 77.61 N·m."""
    example = "torque=250 thread=M72x4 spigot_diameter=52"
    assert values(unrated("threaded", example))["loosening_torque"] == approx(
        25794.1 * 0.034701 * 0.15479 + 77.61, rel=1e-3
    )
    assert unrated("threaded", example, overrun_torque=108).ok
    assert failed(unrated("threaded", example, overrun_torque=109)) == ["loosening"]
    assert failed(unrated("rope", torque=250, overrun_torque=10)) == ["one_way"]
