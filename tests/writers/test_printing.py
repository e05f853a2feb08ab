"""STL and 3MF files, read back by trimesh, lib3mf and PrusaSlicer."""

import re
import subprocess
from functools import cache
from itertools import combinations

import numpy as np
import pytest
import trimesh
from pytest import approx

import cadgen
from cadgen import couplings
from cadgen.geometry.part import Use
from cadgen.pipeline import exporting
from cadgen.solids.gate import inspect
from cadgen.solids.mesh import matrix_of
from cadgen.writers.printing.prototype import prototype_of
from tests.support import MADE_TEMPLATES, built, cli, model, program, report, size, sized, template, values
from tests.writers.reading import manifold, read_3mf, sliced

TOLERANCE = 0.02


@cache
def template_prototype(name):
    return prototype_of(model(name))


@cache
def template_stls(name):
    return {path.stem: trimesh.load_mesh(path) for path in built(name).glob("stl/*")}


def assembled(prototype, folder):
    """Return the STL files' meshes, moved back from the bed to where the parts stand, in printed millimetres."""
    parts = {}
    grow = np.diag([prototype.scale] * 3 + [1])
    for piece in prototype.pieces:
        solid = manifold(trimesh.load_mesh(folder / "stl" / f"{piece.part.name}.stl"))
        parts[piece.part.name] = [
            solid.transform((grow @ matrix_of(at) @ np.linalg.inv(piece.to_bed))[:3]) for at in piece.part.locations
        ]
    return parts


def exported(tmp_path, source, settings="", formats=("stl",), **keys):
    made = cadgen.build(size(source, settings, **keys))
    cadgen.export(made, tmp_path, formats)
    return made


@pytest.mark.kernel
@pytest.mark.parametrize("name", MADE_TEMPLATES)
def test_every_stl_is_one_sound_body_on_the_bed(name):
    meshes = template_stls(name).values()
    assert meshes
    for mesh in meshes:
        assert mesh.is_watertight and mesh.is_winding_consistent and mesh.body_count == 1
        assert mesh.bounds[0, 2] == approx(0, abs=1e-6) and np.all(mesh.extents <= (220, 220, 250))


@pytest.mark.kernel
@pytest.mark.parametrize("name", MADE_TEMPLATES)
def test_each_printed_part_has_an_stl_with_its_solids_volume(name):
    prototype = template_prototype(name)
    assert {piece.part.name for piece in prototype.pieces} == set(template_stls(name))
    assert not {piece.part.name for piece in prototype.pieces} & {"rope", "spring", "nut", "bolt"}
    for piece in prototype.pieces:
        mesh = template_stls(name)[piece.part.name]
        assert mesh.volume == approx(piece.part.solid.Volume() * prototype.scale**3, rel=0.005)


@pytest.mark.kernel
@pytest.mark.parametrize(
    ("rotation", "hand", "scale", "clearance"),
    [("cw", 1, 1, 0.2), ("cw", 1, 1, 0.3), ("ccw", -1, 1, 0.3), ("cw", 1, 0.5, 0.2), ("ccw", -1, 0.5, 0.15)],
)
def test_the_printed_halves_screw_together_with_the_gap_asked_for(
    rotation, hand, scale, clearance, tmp_path, monkeypatch
):
    made = cadgen.build(
        size("threaded.yaml", rotation=rotation, scale=scale, clearance=clearance, thread_model="plain")
    )
    prototype = prototype_of(made)
    monkeypatch.setattr(exporting, "prototype_of", {made: prototype}.get)  # So that it is built only once.
    cadgen.export(made, tmp_path, ["stl"])
    parts = assembled(prototype, tmp_path)
    v = values(made.design)
    [male] = parts["male_half"]
    [female] = parts["female_half"]
    pitch = v["pitch"] * scale
    travel = (v["socket_thread_length"] + v["groove_width"]) / v["pitch"]

    def unscrewed(turns, pushed=0.0):
        return male.rotate((0, 0, -hand * 360 * turns)).translate((0, 0, pushed - turns * pitch))

    for turns in np.linspace(travel, 0, 29):
        assert (unscrewed(turns) ^ female).volume() < 1e-3, turns
    assert unscrewed(0).min_gap(female, 1) < 1e-4
    assert unscrewed(2.3).min_gap(female, 1) == approx(clearance, abs=TOLERANCE)
    # It is the flanks that have this gap: pushed along the axis either way, they meet after gap / cos 30°.
    for way in (1, -1):
        assert unscrewed(2.3, way * clearance / 2 / np.cos(np.pi / 6)).min_gap(female, 1) == approx(
            clearance / 2, abs=TOLERANCE
        )


@pytest.mark.kernel
@pytest.mark.parametrize(
    ("name", "fits", "bearing"),
    [
        (
            "threaded-washer",
            [("male_half", "driving_key"), ("female_half", "driven_key")],
            [("washer", "male_half"), ("washer", "female_half")],
        ),
        ("rope-mtu", [("outer_half", "pin"), ("bush", "pin"), ("inner_half", "driven_key")], [("bush", "outer_half")]),
        ("cone-car", [("pressure_plate", "spacer"), ("driven_disc", "driven_key")], [("lining", "driving_half")]),
        (
            "centrifugal-separator",
            [("bush", "pin"), ("drum", "driven_key")],
            [("lining", "drum")],
        ),
    ],
)
def test_printed_parts_assemble(name, fits, bearing):
    parts = assembled(template_prototype(name), built(name))
    for one, other in combinations([copy for copies in parts.values() for copy in copies], 2):
        common = one ^ other
        assert common.is_empty() or 2 * common.volume() <= TOLERANCE * common.surface_area()
    for pairs, gap in ((fits, 0.2), (bearing, 0)):
        for one, other in pairs:
            assert parts[one][0].min_gap(parts[other][0], 1) == approx(gap, abs=TOLERANCE), (one, other)
    # With the bought parts in place too.
    assert all(
        check.ok
        for check in inspect(model(name).rebuild(Use("print", 0.2 / report(built(name))["print"]["scale"]))).values()
    )


@pytest.mark.kernel
def test_step_stays_nominal_and_no_clearance_gives_its_shape(tmp_path):
    made = exported(tmp_path, "threaded.yaml", clearance=0)
    assert report(tmp_path)["parts"] == report(built("threaded"))["parts"]
    nominal, loose = (
        trimesh.load_mesh(folder / "stl" / "male_half.stl").volume for folder in (tmp_path, built("threaded"))
    )
    assert nominal == approx(made.parts["male_half"].volume, rel=0.001) and loose < 0.99 * nominal


def overhang(mesh):
    above = mesh.triangles[:, :, 2].max(axis=1) > mesh.bounds[0, 2] + 1e-3
    return np.sum((-mesh.face_normals[:, 2] * mesh.area_faces)[above & (mesh.face_normals[:, 2] < -0.72)])


@pytest.mark.kernel
@pytest.mark.parametrize("name", ["threaded-washer", "rope-mtu", "cone-car", "centrifugal"])
def test_no_part_needs_less_support_upside_down(name):
    assert template_stls(name)
    for part, mesh in template_stls(name).items():
        assert overhang(mesh) <= overhang(mesh.copy().apply_transform(np.diag([1, -1, -1, 1]))) + 0.1, part
        if "male" in part:
            assert mesh.extents[0] == approx(mesh.extents[1], abs=0.1)  # The thread's axis is upright.


@pytest.mark.kernel
@pytest.mark.parametrize("name", MADE_TEMPLATES)
def test_the_3mf_files_hold_every_copy_on_the_bed_without_overlap(name):
    plates = [read_3mf(path)[1] for path in built(name).glob("*.3mf")]
    parts = report(built(name))["parts"]
    expected = [path.stem for path in built(name).glob("stl/*") for _ in range(parts[path.stem]["quantity"])]
    assert sorted(part for plate in plates for part, _ in plate) == sorted(expected)
    for plate in plates:
        assert all(np.all(box[0] >= -1e-4) and np.all(box[1] <= (220, 220, 250)) for _, box in plate)
        for (_, one), (_, other) in combinations(plate, 2):
            assert np.any(one[1, :2] + 1 < other[0, :2]) or np.any(other[1, :2] + 1 < one[0, :2])


@pytest.mark.kernel
def test_a_name_in_another_script_comes_back_from_3mf(tmp_path):
    exported(tmp_path, "threaded", formats=["3mf"], torque=5, name="Муфта <1> & é")
    assert read_3mf(tmp_path / "Муфта _1_ & é.3mf")[0] == "Муфта <1> & é"


@pytest.mark.kernel
def test_the_papers_rope_coupling_is_a_desk_model_with_a_list_to_buy():
    data = report(built("rope-mtu"))
    assert data["print"]["scale"] == 0.305
    assert not any("print" in warning for warning in data["warnings"] if "needs support" not in warning)
    assert "12 × rope: cord of 2 mm, cut to 94.1 mm" in data["print"]["to_buy"]


@pytest.mark.kernel
@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ("clearance=1", "of the printed thread's depth is engaged"),
        ("min_wall=3", "female_half has a wall of"),
        ("bed=60x60x60", "larger than the bed"),
        ("scale=0.05", "No STL or 3MF"),
    ],
)
def test_printability_warns_and_never_blocks_step(settings, words, tmp_path):
    exported(tmp_path, "threaded.yaml", settings, ["step", "stl"])
    assert any(words in warning and "print." in warning for warning in report(tmp_path)["warnings"])
    assert (tmp_path / "threaded.step").exists()
    assert not any("print." in warning for warning in report(built("threaded"))["warnings"])


@pytest.mark.kernel
def test_a_part_that_needs_support_is_named_with_its_area():
    warnings = " ".join(report(built("centrifugal"))["warnings"])
    area = float(re.search(r"printed drum needs support under ([\d,]+) mm²", warnings)[1].replace(",", ""))
    assert area == approx(overhang(template_stls("centrifugal")["drum"]), rel=0.05)
    assert "printed washer" not in " ".join(report(built("threaded-washer"))["warnings"])


# What hardware shops sell, from the tables of ISO 4762, 4029, 4032 and 7089, and from makers' lists of cord and wire.
THREAD = r"M(1\.6|2|2\.5|3|4|5|6|8|10|12|14|16|20|24|30|36)"
LENGTH = r"(3|4|5|6|8|10|12|16|[2-6][05]|[7-9]0|1[0-6]0|180|200)"
SOLD = [
    rf"nut {THREAD}(; cut .*)?|washer for {THREAD}|screw {THREAD}×{LENGTH}(, with a nut)?",
    rf"set screw {THREAD}×{LENGTH}, which .*|threaded rod {THREAD}, cut to .*",
    r"(cord|steel wire or rod) of (0\.[358]|[12]\.5|[1-68]|10|12|16|20) mm, cut to .*|sewing thread, .*",
    r"small rubber band, .*|any soft compression spring .*|none is sold so .*",
]


@pytest.mark.slow
@pytest.mark.parametrize("name", MADE_TEMPLATES)
def test_all_that_a_print_buys_is_sold_at_any_scale(name):
    design = sized(f"{name}.yaml")
    parts = couplings.named(design.coupling).parts(design.spec, design.dimensions)
    for scale in (0.05, 0.13, 0.305, 0.5, 0.855, 0.99, 1, 1.7):
        for part in (part for part in parts if part.to_buy(scale)):
            if "bearing" in part.name or "circlip" in part.name:
                assert scale == 1 and re.findall(r"\d+", part.to_buy(1))[-1] in part.designation
            else:
                assert re.fullmatch("|".join(SOLD), part.to_buy(scale)), (part.name, scale)


@pytest.mark.kernel
def test_a_scaled_bearing_and_its_circlips_are_printed():
    assert report(built("cone-car"))["print"]["scale"] < 1
    assert {"release_bearing", "collar_circlip", "ring_circlip"} < set(template_stls("cone-car"))
    assert not re.search("bearing|circlip", " ".join(report(built("cone-car"))["print"]["to_buy"]))


@pytest.mark.kernel
def test_a_bought_jaw_couplings_print_has_a_flat_spider_on_a_plate_named_by_its_filament():
    assert report(built("jaw"))["print"]["plates"] == {"jaw.3mf": "PLA", "jaw-TPU.3mf": "TPU"}
    assert [name for name, _ in read_3mf(built("jaw") / "jaw-TPU.3mf")[1]] == ["spider"]
    assert overhang(template_stls("jaw")["spider"]) == 0


@pytest.mark.kernel
def test_asking_only_for_a_print_that_cannot_be_made_is_a_rejection(tmp_path):
    with pytest.raises(cadgen.DesignRejected, match="no wall is left"):
        exported(tmp_path / "out", "threaded.yaml", scale=0.05)
    assert not list(tmp_path.iterdir())


@pytest.mark.kernel
def test_the_coupon_has_three_marked_pairs_with_their_gaps(tmp_path):
    assert cli("coupon", template("threaded"), "--set", "thread=M68x4", "-o", tmp_path).returncode == 0
    for marks, gap in enumerate((0.1, 0.2, 0.3), 1):
        male, female = (
            trimesh.load_mesh(tmp_path / "coupon" / f"{half}_{marks}_gap_{gap:.2f}.stl") for half in ("male", "female")
        )
        assert male.is_watertight and female.is_watertight and male.extents[2] < 20
        middle = [manifold(mesh).slice(mesh.extents[2] / 2 + 0.001) for mesh in (male, female)]
        radii = [sorted((np.hypot(*loop.T) for loop in cut.to_polygons()), key=np.mean) for cut in middle]
        # Roots lie 0.289 and 0.325 pitches from their pitch cylinders, which lie two gaps apart.
        assert radii[1][0].max() - radii[0][1].min() == approx(0.6134 * 4 + 2 * gap, abs=0.06)
        in_notch = radii[1][1] < radii[1][1].max() - 0.5
        assert np.sum(in_notch & ~np.roll(in_notch, 1)) == marks


@pytest.mark.programs
@pytest.mark.parametrize("name", MADE_TEMPLATES)
def test_prusa_slicer_finds_every_file_manifold(name):
    slicer = program("prusa-slicer")
    files = [*built(name).glob("stl/*.stl"), *built(name).glob("*.3mf")]
    info = subprocess.run([slicer, "--info", *files], capture_output=True, text=True, check=True).stdout
    verdicts = re.findall(r"manifold = (\w+)", info)
    assert len(verdicts) >= len(files) and set(verdicts) == {"yes"}
    assert not re.search("facets_reversed|backwards_edges|open_edges|edges_fixed", info)


@pytest.mark.programs
@pytest.mark.parametrize("name", ["threaded-stepper", "threaded-washer"])
def test_prusa_slicer_slices_to_gcode(name, tmp_path):
    plates = list(built(name).glob("*.3mf"))
    assert plates
    for plate in plates:
        gcode = sliced(plate, tmp_path, "--layer-height=0.3")
        assert float(re.search(r"filament used \[cm3\] = ([\d.]+)", gcode)[1]) > 1
