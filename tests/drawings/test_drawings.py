"""The drawings' DXF and PDF files, read back and compared with the solids."""

import re
import shlex
from functools import cache
from itertools import pairwise
from pathlib import Path

import cadquery as cq
import ezdxf
import numpy as np
import pytest
from manifold3d import CrossSection
from pypdf import PdfReader
from pytest import approx

import cadgen
from cadgen.core.names import plain_name
from cadgen.drawings.canvas import Stroke
from cadgen.drawings.cuts import axial_cut, cross_cut
from cadgen.drawings.outlines import axial_section, end_view
from cadgen.drawings.regions import region
from tests.drawings.reading import (
    check_dimensions,
    check_texts,
    differences_from_solids,
    measured,
    sheets,
    texts,
    undimensioned,
)
from tests.support import TEMPLATES, built, model, program, rows, size, values

pytestmark = pytest.mark.kernel


@cache
def sheets_of(name):
    """Return a template's sheets, which are read only once. Do not change them."""
    return sheets(built(name))


@pytest.mark.parametrize("name", TEMPLATES)
def test_every_made_part_has_a_sound_sheet(name):
    documents = sheets_of(name)
    bill = rows(built(name) / "bom.csv")
    worked = (row["part"] for row in bill if row["source"] == "made" or "to its sheet" in row["designation"])
    assert set(documents) == {"assembly", "installation", *worked}
    for part, document in documents.items():
        audit = document.audit()
        assert not audit.errors and not audit.fixes and document.units == ezdxf.units.MM
        assert document.modelspace().query("HATCH[layer=='HATCH']") and {plain_name(part), "ISO 2768-m", name} <= set(
            texts(document)
        )
        check_texts(document)
        if part not in ("assembly", "installation"):
            check_dimensions(document)
    balloons = documents["assembly"].modelspace().query("TEXT[layer=='BALLOONS']")
    assert sorted(int(text.dxf.text) for text in balloons) == [int(row["item"]) for row in bill]
    pages = PdfReader(built(name) / "drawings" / f"{name}.pdf").pages
    assert len(pages) == len(documents) and "A-A" in pages[0].extract_text()
    assert {(round(page.mediabox.width * 25.4 / 72), round(page.mediabox.height * 25.4 / 72)) for page in pages} <= {
        (297, 210),
        (420, 297),
    }


@pytest.mark.parametrize("name", TEMPLATES)
def test_every_cylinder_and_face_of_the_solid_is_dimensioned(name):
    v = values(model(name).design)
    for part, document in sheets_of(name).items():
        dimensions = list(document.modelspace().query("DIMENSION"))
        given = [measured(dimension) * (2 if dimension.dimtype == 4 else 1) for dimension in dimensions]
        if part == "installation":
            assert given == approx([v["shaft_gap"]] if v["shaft_gap"] else [], abs=0.01)
            continue
        if part == "assembly":
            overall = model(name).assembly.toCompound().BoundingBox().zlen, v["outer_diameter"], v["shaft_gap"]
            assert sorted(given) == approx(sorted(filter(None, overall)), abs=0.01)
            continue
        if not model(name).parts[part].designation:  # Else it is bought, and only its bore is finished.
            assert undimensioned(document, model(name).parts[part].solid, v) == [], part


@pytest.mark.parametrize(
    ("coupling", "settings"),
    [
        ("jaw", "torque=150 size=48 spider=PU driven=30 driven_hub_diameter=58"),  # Jaws on a disc.
        ("centrifugal", "power=30 speed=1450"),  # A bush that is its own hinge, with no step.
        ("centrifugal", "power=1.33 speed=1000 shoe_width=53"),  # A made anchor that is shorter than its shoe.
        ("pin_bush", "torque=60 driving_hub=taper_bush"),  # The half-holes for a bush's screws.
        ("rope", "torque=20 driving_hub=clamp"),  # A made clamp's tapped hole.
        ("centrifugal", "power=4 speed=2900 driven='pulley A 143'"),  # The bottom of a belt's groove.
    ],
)
def test_parts_of_a_form_that_no_template_has_are_fully_dimensioned(coupling, settings, tmp_path):
    made = cadgen.build(size(coupling, **dict(setting.split("=") for setting in shlex.split(settings))))
    cadgen.export(made, tmp_path, ["drawings"])
    for part, document in sheets(tmp_path).items():
        if part in made.parts and not made.parts[part].designation:
            assert undimensioned(document, made.parts[part].solid, values(made.design)) == [], part


@pytest.mark.programs
@pytest.mark.parametrize("name", TEMPLATES)
def test_librecads_font_has_every_sign(name):
    font = Path(program("librecad")).parents[1] / "share/librecad/fonts/standard.lff"
    if not font.exists():
        pytest.skip("LibreCAD keeps its fonts elsewhere here")
    known = {chr(int(code, 16)) for code in re.findall(r"^\[#?(\w{4})\]", font.read_text(encoding="utf-8"), re.M)}
    assert {sign for document in sheets_of(name).values() for sign in "".join(texts(document))} <= {" ", *known}


def test_callouts():
    documents = sheets_of("threaded-washer")
    male = {"M80×4-6g-LH", "Ø48 H7 +0.025/0", "Ø61 h6 0/-0.019", "14 JS9 ±0.021", "51.8 +0.2/0", "Ra 1.6", "Ra 3.2"}
    assert male <= set(texts(documents["male_half"]))
    assert {"M80×4-6H-LH", "Ø61 H7 +0.030/0"} <= set(texts(documents["female_half"]))
    assert "Ø61.2 +0.2/0" in texts(documents["washer"])
    assert "anticlockwise only" in " ".join(texts(documents["assembly"]))
    assert "M68×3-6g" in texts(sheets_of("threaded")["male_half"])
    assert "97 N·m" in " ".join(texts(sheets_of("rope-mtu")["installation"]))


def test_the_fitter_is_told_the_offset_that_the_ropes_can_take():
    words = " ".join(texts(sheets_of("rope-mtu")["installation"]))
    assert "within 0.05 of offset" in words and "0.15 radial" in words and "spring balance, at 300 N" in words


def test_the_assembly_sheet_has_the_ratings_the_balance_and_what_to_buy():
    words = " ".join(texts(sheets_of("cone")["assembly"]))
    v = values(model("cone").design)
    allowed = 6.3 / (2 * np.pi * 1450 / 60) * v["mass"] * 1000  # G is the centre of mass's speed, in mm/s.
    assert v["residual_unbalance"] == approx(allowed, rel=1e-3)
    assert float(re.search(r"G6\.3.*?at most (\d+) g·mm", words)[1]) == approx(allowed, rel=0.05)
    assert all(said in words for said in ("120 N·m at 1450 rpm", "Allowed misalignment: 0.04", "guard", "on sheet 10"))
    for row in model("cone").bill():
        assert row["designation"] in words
    assert re.search(r"ISO 4762 M\d+×\d+ 8\.8", words)


def test_fasteners_keys_and_pins_are_hatched_only_when_cut_across():
    parts = list(model("rope").parts.values())
    along = axial_cut(parts, model("rope").design.dimensions.ends.driven.mount.placement.turn)
    across = cross_cut(parts, 0)
    assert set(along.faces) - along.whole == {"outer_half", "inner_half", "bush", "rope"}
    assert "pin" in set(across.faces) - across.whole and "rope" in across.whole
    hatches = sheets_of("threaded")["assembly"].modelspace().query("HATCH")
    assert sum(not hatch.dxf.solid_fill for hatch in hatches) == 2 + 3  # The halves; those and a key in C-C.


def test_the_title_block_third_angle_and_an_inch_bore(tmp_path):
    keys = {"number": "PU-0107", "revision": "03", "owner": "Müller & Co", "projection": "third", "driving": "1 1/8 in"}
    cadgen.export(cadgen.build(size("threaded", torque=50, **keys)), tmp_path, ["drawings"])
    third = sheets(tmp_path)["male_half"]
    first = sheets_of("threaded")["male_half"]
    said = {"PU-0107-01", "03", "Müller & Co", "2 of 4", "Third angle", "Ø28.575 +0.0254/0 [1 1/8 in +0.001/0]"}
    assert said <= set(texts(third))
    assert cadgen.size(tmp_path / "design.yaml").spec.drawing.revision == "03"

    def end_view_is_on_the_left(document):
        (hatch,) = document.modelspace().query("HATCH[solid_fill==0]")
        rim = max(document.modelspace().query("CIRCLE"), key=lambda circle: circle.dxf.radius)
        return rim.dxf.center.x < hatch.paths[0].vertices[0][0]

    # It is seen from the hub's end, which is on the left.
    assert end_view_is_on_the_left(third) and not end_view_is_on_the_left(first)


def test_the_rings_table_has_the_models_diameters():
    solid = model("cone-car").parts["lining"].solid
    listed = texts(sheets_of("cone-car")["lining"])
    cones = [face for face in solid.Faces() if face.geomType() == "CONE"]
    assert len(cones) > 4
    assert {f"{2 * np.hypot(v.X, v.Y):.2f}" for face in cones for v in face.Vertices()} <= set(listed)


def test_a_sheet_that_differs_from_its_solid_is_found():
    assert differences_from_solids(built("threaded"), model("threaded"), with_texts=False) == []
    of_another_size = differences_from_solids(built("threaded"), model("threaded-washer"), with_texts=False)
    assert [fault.partition(": no dimension")[0] for fault in sorted(of_another_size)] == ["female_half", "male_half"]


def test_a_line_through_a_text_is_found():
    document = sheets(built("threaded"))["male_half"]
    (text,) = document.modelspace().query("TEXT[text=='Ra 3.2']")
    at = text.dxf.align_point
    document.modelspace().add_line((at.x + 2, at.y - 2), (at.x + 2, at.y + 2))
    with pytest.raises(AssertionError):
        check_texts(document)


def test_a_text_over_another_is_found():
    document = sheets(built("threaded"))["male_half"]
    (text,) = document.modelspace().query("TEXT[text=='Ra 3.2']")
    document.modelspace().add_entity(text.copy().translate(1, 0, 0))
    with pytest.raises(AssertionError):
        check_texts(document)


def test_the_hatched_area_is_the_solids_section():
    solid = model("cone-car").parts["driven_disc"].solid
    (hatch,) = sheets_of("cone-car")["driven_disc"].modelspace().query("HATCH[solid_fill==0]")
    loops = [np.array([complex(*vertex[:2]) for vertex in path.vertices]) for path in hatch.paths]
    area = sum(abs(np.sum((loop.conjugate() * np.roll(loop, 1)).imag)) / 2 for loop in loops)
    assert area == approx(
        solid.intersect(cq.Face.makePlane(999, 999, dir=(0, 1, 0))).Area(), abs=0.02
    )  # A radius is drawn in chords.


@pytest.mark.parametrize(
    ("coupling", "settings"),
    [
        ("threaded", "torque=1 washer=true"),
        ("threaded", "torque=10000 projection=third"),
        ("rope", "torque=20"),
        ("rope", "torque=20000 rotation=ccw"),
        ("cone", "torque=10 faces=1 surfaces=3"),
        ("cone", "torque=2000"),
        ("centrifugal", "power=0.75 speed=3000"),
        ("centrifugal", "power=75 speed=1000 rotation=ccw"),
        ("flange", "torque=50000"),
    ],
)
def test_very_small_and_very_large_sizes_with_a_long_name(coupling, settings, tmp_path):
    name = "Муфта привода насоса №2, Größe é, $1$ " * 3 + "end"
    cadgen.export(cadgen.build(size(coupling, settings, name=name)), tmp_path, ["drawings"])
    for part, document in sheets(tmp_path).items():
        check_texts(document)
        assert name in " ".join(texts(document))
        if part not in ("assembly", "installation"):
            check_dimensions(document)
    assert (
        "Муфта привода насоса №2, Größe é" in PdfReader(next(tmp_path.glob("drawings/*.pdf"))).pages[0].extract_text()
    )


@pytest.mark.parametrize(
    ("name", "part"), [("rope", "inner_half"), ("cone-car", "driven_disc"), ("jaw-spacer", "spacer")]
)
def test_no_outline_runs_across_cut_metal(name, part):
    """On these parts the CAD kernel tends to show the edge of a flange that lies behind the section."""
    outline = axial_section(model(name).parts[part].solid)
    metal = region(outline.cut).offset(-0.05)
    lines = [ends for edge in outline.edges if isinstance(edge, Stroke) for ends in pairwise(edge.points)]
    spots = [spot for start, end in lines for spot in np.linspace(start, end, 9)]
    dot = CrossSection.square((0.01, 0.01), True)
    assert spots and [spot for spot in spots if not (metal ^ dot.translate((spot.real, spot.imag))).is_empty()] == []


def test_a_cross_hole_shows_from_the_end_only_where_it_breaks_out():
    def long_lines(height):
        tube = cq.Workplane().circle(20).circle(10).extrude(30)
        drilled = tube.cut(cq.Solid.makeCylinder(5, 30, (0, 0, height), (1, 0, 0))).val().Solids()[0]
        strokes = [edge.points for edge in end_view(drilled, 1).edges if isinstance(edge, Stroke)]
        return [points for points in strokes if len(points) == 2 and abs(points[1] - points[0]) > 2]

    assert long_lines(15) == []
    # Centred 3 under the end face, a hole of radius 5 opens a slot that is 8 wide.
    assert sorted(start.real for start, _ in long_lines(27)) == approx([-4, 4])
