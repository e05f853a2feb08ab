"""What a user changes or adds reaches every file, or is named where it does not."""

import pickle
from math import pi

import cadquery as cq
import pytest
import trimesh
from pypdf import PdfReader

import cadgen
from tests.support import built, model, report, rows

pytestmark = pytest.mark.kernel
HOLE = pi * 2**2 * 5


def drilled_half():
    """With a hole of Ø4, 5 deep, in the back of its hub."""
    flange = model("flange")
    half, wall = flange.parts["male_half"].solid, flange.design["driving_hub_diameter"] / 2 - 4
    return half.cut(cq.Solid.makeCylinder(2, 5, (-wall, 0, half.BoundingBox().zmin)))


def tag():
    box = model("flange").assembly.toCompound().BoundingBox()
    return cq.Workplane(origin=(box.xmax + 3, 20, 0)).box(4, 10, 20)


def step_volume(path):
    return sum(solid.Volume() for solid in cq.importers.importStep(str(path)).solids().vals())


def test_a_changed_and_an_added_part_reach_every_file(tmp_path):
    before = model("flange")
    after = before.with_part("male_half", drilled_half()).with_part("tag", tag(), material="6061-T6")
    cadgen.export(pickle.loads(pickle.dumps(after)), tmp_path)

    assert before.design.verdict == "passes" and "tag" not in before.parts
    assert after.design["mass"] - before.design["mass"] == pytest.approx(800 * 2700e-9 - HOLE * 7850e-9, rel=0.01)
    assert step_volume(tmp_path / "flange.step") - step_volume(built("flange") / "flange.step") == pytest.approx(
        800 - HOLE, abs=1
    )
    prints = [trimesh.load(folder / "stl" / "male_half.stl").volume for folder in (built("flange"), tmp_path)]
    assert prints[0] - prints[1] == pytest.approx(HOLE, rel=0.2)  # So it has kept its clearances.
    assert trimesh.load(tmp_path / "stl" / "tag.stl").volume == pytest.approx(800)
    assert rows(tmp_path / "bom.csv")[-1]["material"] == "6061-T6"
    assert report(tmp_path)["verdict"] == "caution"
    assert "do not cover the change" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "by hand: male_half, tag" in (tmp_path / "design.yaml").read_text(encoding="utf-8")
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(tmp_path / "drawings" / "flange.pdf").pages]
    assert ["This part was changed by hand" in page for page in pages[1:3]] == [True, False]
    assert "This part was added by hand" in pages[-2]

    cadgen.export(before, tmp_path, ["step"])
    assert not (tmp_path / "stl" / "male_half.stl").exists()


def test_a_part_that_is_in_the_way_fails_the_gate():
    with pytest.raises(cadgen.DesignRejected, match="tag"):
        model("flange").with_part("tag", tag().translate((-20, 0, 0)))


@pytest.mark.parametrize(
    ("name", "solid", "words"),
    [
        ("../tag", tag, "cannot name"),
        ("bolt_1", tag, "one piece of bolt"),
        ("tag", lambda: tag().add(tag().translate((50, 0, 0))), "2 solids"),
        ("tag", lambda: "box", "not str"),
    ],
)
def test_what_can_be_no_part_is_refused(name, solid, words):
    with pytest.raises(cadgen.InputError, match=words):
        model("flange").with_part(name, solid())


def test_what_is_added_to_the_assembly_is_in_its_step_file(tmp_path):
    mine = cadgen.build(model("flange").sized)
    mine.assembly.add(cq.Workplane().box(10, 10, 10).val().moved(z=100), name="motor", loc=cq.Location((0, 0, 400)))
    cadgen.export(pickle.loads(pickle.dumps(mine.with_part("tag", tag()))), tmp_path, ["step"])

    top = cq.importers.importStep(str(tmp_path / "flange.step")).solids(">Z").val()
    assert (top.Volume(), top.Center().z) == pytest.approx((1000, 500))
    assert any("motor" in warning and "with_part" in warning for warning in report(tmp_path)["warnings"])
    assert "motor" in mine.placed(cq.Location()).objects
