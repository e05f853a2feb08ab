"""The gate finds unsound solids and overlapping parts, and lets parts that only touch pass."""

from math import pi

import cadquery as cq
import pytest

import cadgen
from cadgen.geometry.part import STEEL
from cadgen.geometry.place import place
from cadgen.geometry.shapes import Rod, ring
from cadgen.solids.body import Body
from cadgen.solids.gate import gate_mesh, inspect
from cadgen.solids.model import GatedModel
from cadgen.solids.part import BuiltPart, BuiltShape
from tests.support import model

pytestmark = pytest.mark.kernel


def part(name, shape, *placements):
    """Return a built part, made from a shape or from a faulty body that no shape would give."""
    built = BuiltShape(shape)
    if isinstance(shape, Body):
        built.body = shape
    return BuiltPart(name, shape, STEEL, placements or [place()], built=built)


def passes(*parts):
    return all(check.ok for check in inspect({"test": parts}).values())


def with_half_turned(angle):
    built = model("threaded")
    parts = [
        each.shifted(place(turn=angle)) if each.name in ("male_half", "driving_key") else each
        for each in built.parts.values()
    ]
    return type("Turned", (GatedModel,), {"positions": {"closed": parts}})(built.design)


@pytest.mark.parametrize("angle", [90, -90])
def test_a_half_turned_by_90_degrees_is_stopped_before_export(angle, tmp_path):
    with pytest.raises(cadgen.DesignRejected, match=r"interference = .*male_half"):
        cadgen.export(with_half_turned(angle), tmp_path / "out", ["step"])
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("diameter", [2, 40, 600])
def test_a_touching_fit_passes_and_a_tenth_of_a_millimetre_does_not(diameter):
    hole = part("hole", ring(diameter, diameter + 10, 0, 10))
    assert passes(hole, part("pin", Rod(diameter, 0, 10), place(turn=7)))
    assert not passes(hole, part("pin", Rod(diameter + 0.2, 0, 10), place(turn=7)))


def test_a_small_overlap_is_not_hidden_by_a_large_face_that_touches():
    plate = part("plate", Rod(600, -10, 0))
    lid = cq.Solid.makeCylinder(300, 10).fuse(cq.Solid.makeCylinder(0.5, 0.2, (0, 0, -0.2))).Solids()[0]
    assert passes(plate, part("lid", Rod(600, 0, 10)))
    assert not passes(plate, part("lid", Body(lid, lid.Volume())))


def test_a_part_wholly_inside_another_and_copies_of_one_part_are_caught():
    assert not passes(part("block", Rod(50, 0, 50)), part("pin", Rod(5, 10, 20)))
    assert not passes(part("pin", Rod(5, 0, 10), place(), place(20), place(24)))


def test_an_overlap_in_a_position_that_is_not_exported_is_caught():
    block = part("block", Rod(50, 0, 50))
    pin = part("pin", Rod(5, 50, 60))
    check = inspect({"engaged": [block, pin], "released": [block, pin.shifted(place(z=-1))]})["interference"]
    assert not check.ok and "(released)" in check.mend and "(engaged)" not in check.mend


def test_unsound_solids_are_caught():
    box = cq.Solid.makeBox(10, 10, 10)
    open_box = cq.Solid.makeSolid(cq.Shell.makeShell(box.Faces()[1:]))
    for body, words in ((Body(open_box, 1000), "not one valid solid"), (Body(box, 990), "its dimensions give 990")):
        check = inspect({"test": [part("box", body)]})["valid_solids"]
        assert not check.ok and words in check.mend


def test_a_spring_that_presses_into_its_seat_is_found_although_its_hull_is_tried_first():
    parts = model("cone").parts
    checks = inspect({"sunk": [parts["pressure_plate"], parts["spring"].shifted(place(z=-0.3))]})
    assert not checks["interference"].ok and "spring_1" in checks["interference"].mend


@pytest.mark.parametrize("coupling", ["cone", "centrifugal"])
def test_the_prism_that_stands_in_for_a_spring_holds_all_of_it_and_little_more(coupling):
    mesh = gate_mesh(model(coupling).parts["spring"])
    assert (mesh.manifold - mesh.prism).volume() < 1e-6
    cylinder = pi * mesh.extents[:2].max() ** 2 / 4 * mesh.extents[2]
    assert mesh.prism.volume() == pytest.approx(cylinder, rel=0.03)
