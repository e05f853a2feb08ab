"""What a user changes or adds reaches every file, or is named where it does not."""

import pickle
from math import hypot, pi

import cadquery as cq
import pytest
import trimesh
import yaml
from pypdf import PdfReader

import cadgen
from cadgen.writers.records import design_yaml
from tests.support import built, model, once_per_run, report, rows, size

pytestmark = pytest.mark.kernel
HOLE = pi * 2**2 * 5
WINDOWS_DEVICES = ["con", "prn", "aux", "nul", *(f"{port}{digit}" for port in ("com", "lpt") for digit in range(10))]


def drilled_half():
    """Return the flange coupling's male half with a hole of Ø4, 5 deep, in the back of its hub."""
    flange = model("flange")
    half = flange.parts["male_half"].solid
    wall = flange.design["driving_hub_diameter"] / 2 - 4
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
    corner = tag().val().BoundingBox()
    assert f"Ø{2 * hypot(corner.xmax, corner.ymax):.2f}" in pages[0]

    cadgen.export(before, tmp_path, ["step"])
    assert not (tmp_path / "stl" / "male_half.stl").exists()


def test_a_part_that_is_in_the_way_fails_the_gate():
    with pytest.raises(cadgen.DesignRejected, match="tag"):
        model("flange").with_part("tag", tag().translate((-20, 0, 0)))


@pytest.mark.parametrize(
    ("name", "solid", "words"),
    [
        ("../tag", tag, "cannot name"),
        ("Male_half", tag, "small letters"),
        ("assembly", tag, "drawings/assembly.dxf"),
        ("installation", tag, "drawings/installation.dxf"),
        *((name, tag, "Windows keeps that name") for name in WINDOWS_DEVICES),
        ("bolt_1", tag, "one piece of bolt"),
        ("tag", lambda: tag().add(tag().translate((50, 0, 0))), "2 solids"),
        ("tag", lambda: "box", "not str"),
    ],
)
def test_what_can_be_no_part_is_refused(name, solid, words):
    with pytest.raises(cadgen.InputError, match=words):
        model("flange").with_part(name, solid())


def ball(at, radius=5):
    """Return a sphere. Its farthest point from the axis lies on none of its edges or corners."""
    return cq.Solid.makeSphere(radius, at, angleDegrees1=-90)


@once_per_run
def in_a_room(settings=""):
    """Return a small flange coupling, which has a room of Ø200 × 200."""
    return cadgen.build(size("flange", f"torque=20 limits.outer_diameter=200 limits.length=200 {settings}"))


def past_the_end(coupling, length):
    """Return a ball that makes the coupling this long."""
    return ball((0, 60, coupling.assembly.toCompound().BoundingBox().zmin + length - 5))


def test_the_size_follows_an_added_part_up_to_its_limits():
    before = in_a_room()
    after = before.with_part("wide", ball((57, 76, 0))).with_part("long", past_the_end(before, 200)).design
    assert (after["outer_diameter"], after["length"]) == pytest.approx((2 * (95 + 5), 200), abs=1e-3)
    assert [after.checks[name].value for name in ("outer_diameter", "length")] == pytest.approx([200, 200], abs=1e-3)
    assert after.verdict == "caution" and len(after.cautions) == len(before.design.cautions) + 2


@pytest.mark.parametrize("name", ["outer_diameter", "length"])
def test_an_added_part_that_breaks_a_limit_is_rejected_unless_that_is_accepted(name):
    solid = ball((57, 76, 0), 5.01) if name == "outer_diameter" else past_the_end(in_a_room(), 200.02)
    with pytest.raises(cadgen.DesignRejected, match=rf"{name} = 200.02 mm, needs ≤ 200 mm.*guard.*limits.{name}"):
        in_a_room().with_part("guard", solid)
    accepted = in_a_room("accept=outer_diameter,length").with_part("guard", solid)
    assert f"Accepted, although it fails: {name} = 200.02 mm, needs ≤ 200 mm." in accepted.design.cautions
    mended = accepted.with_part("guard", ball((57, 76, 0), 4)).design
    assert mended.checks[name].ok and not any("Accepted" in caution for caution in mended.cautions)


def test_a_changed_part_that_breaks_a_limit_is_rejected():
    coupling = in_a_room()
    half = coupling.parts["male_half"].solid
    start = coupling.design["driving_hub_diameter"] / 2 - 1
    lever = cq.Solid.makeBox(100 - start, 2, 2, (start, -1, half.BoundingBox().zmin + 2)).rotate(
        (0, 0, 0), (0, 0, 1), 200
    )
    with pytest.raises(cadgen.DesignRejected, match="male_half") as rejected:
        coupling.with_part("male_half", half.fuse(lever))
    assert rejected.value.design["outer_diameter"] == pytest.approx(2 * hypot(100, 1), abs=1e-3)


def test_a_part_that_is_turned_down_makes_it_narrower_and_the_design_file_stays():
    """The threaded coupling's `outer_diameter` is a key too."""
    before = model("threaded")
    narrower = before.design["outer_diameter"] - 1
    shell = before.parts["female_half"].solid.intersect(cq.Solid.makeCylinder(narrower / 2, 1000, (0, 0, -500)))
    after = before.with_part("female_half", shell).design
    assert (after["outer_diameter"], after["length"]) == (pytest.approx(narrower, abs=1e-3), before.design["length"])
    assert yaml.safe_load(design_yaml(after)) == yaml.safe_load(design_yaml(before.design))


def test_what_is_added_to_the_assembly_is_in_its_step_file(tmp_path):
    mine = cadgen.build(model("flange").sized)
    mine.assembly.add(cq.Workplane().box(10, 10, 10).val().moved(z=100), name="motor", loc=cq.Location((0, 0, 400)))
    cadgen.export(pickle.loads(pickle.dumps(mine.with_part("tag", tag()))), tmp_path, ["step"])

    top = cq.importers.importStep(str(tmp_path / "flange.step")).solids(">Z").val()
    assert (top.Volume(), top.Center().z) == pytest.approx((1000, 500))
    assert any("motor" in warning and "with_part" in warning for warning in report(tmp_path)["warnings"])
    assert "motor" in mine.placed(cq.Location()).objects
