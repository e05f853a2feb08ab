"""Kits: their files are read back by trimesh, lib3mf and PrusaSlicer, and their gate is shown to stop wrong ones."""

import json
import os
import re
import subprocess
from collections import Counter
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
import trimesh
from pytest import approx

import cadgen
from cadgen import couplings
from cadgen.core.fitting import From, Move, Step
from cadgen.elements.kit import Bench
from cadgen.elements.kit_hardware import NoKit
from cadgen.geometry.place import place
from cadgen.geometry.shapes import Joined, Rod, box
from cadgen.kits.gate import KitGate
from cadgen.kits.meshing import mesh_of_shape
from cadgen.kits.stand import stand_for
from cadgen.solids.mesh import Mesh
from cadgen.solids.overhang import unsupported_area
from tests.support import MADE_TEMPLATES, built, cli, once_per_run, program, quick, sized, snapshot, template
from tests.writers.reading import manifold, read_3mf, sliced

pytestmark = pytest.mark.kernel
PAPERS = ["threaded-washer", "rope-mtu", "cone-car", "centrifugal"]


@once_per_run
def kit(name):
    """Return the folder of a template's kit. Copy it before changing it."""
    folder = Path(os.environ["CADGEN_TEST_BUILDS"], f"{name}-kit")
    paths = cadgen.kit(sized(f"{name}.yaml"), folder)
    assert sorted(paths) == sorted(path for path in folder.rglob("[!.]*") if path.is_file())
    return folder


def data(folder):
    return json.loads((folder / "kit.json").read_text(encoding="utf-8"))


def stls(folder):
    return {path.stem: trimesh.load_mesh(path) for path in folder.glob("stl/*")}


def farthest_from_support(mesh):
    """Return how far the underside of any flat overhang is from the layer below, in mm. A bridge of 12 mm has 6.

    A thread's flanks, at 60°, do not count. This is worked out point by point, and not as the product does it.
    """
    solid = manifold(mesh)
    centres = mesh.triangles_center
    flat = (mesh.face_normals[:, 2] < -0.9) & (centres[:, 2] > 0.01) & (mesh.area_faces > 0.05)
    farthest = 0
    for height in np.unique(centres[flat, 2].round(1)):
        points = centres[flat & (centres[:, 2].round(1) == height), :2] @ [1, 1j]
        loops = [loop @ [1, 1j] for loop in solid.slice(height - 0.06).to_polygons()]
        starts = np.concatenate(loops)
        edges = np.concatenate([np.roll(loop, -1) - loop for loop in loops])
        along = np.clip(((points[:, None] - starts) / edges).real, 0, 1)
        farthest = max(farthest, np.abs(starts + along * edges - points[:, None]).min(axis=1).max())
    return farthest


@pytest.mark.parametrize("name", MADE_TEMPLATES)
def test_each_part_is_one_sound_body_that_needs_no_support(name):
    meshes = stls(kit(name))
    parts = data(kit(name))["parts"]
    assert set(meshes) == set(parts) > {"base", "crank", "driving_pedestal", "driven_shaft"}
    for part, mesh in meshes.items():
        assert mesh.is_watertight and mesh.is_winding_consistent and mesh.body_count == 1, part
        assert mesh.bounds[0, 2] == approx(0, abs=1e-5) and farthest_from_support(mesh) <= 6, part
        density = {"PLA": 1.24, "PETG": 1.27, "TPU": 1.2}[parts[part]["filament"]]
        assert parts[part]["grams"] == approx(density * mesh.volume / 1000, abs=0.011), part


def test_the_ordinary_print_of_the_drum_fails_both_measures_of_overhang():
    drum = stls(built("centrifugal"))["drum"]
    assert farthest_from_support(drum) > 20
    assert unsupported_area(Mesh(np.array(drum.vertices), np.array(drum.faces))) > 10_000


@pytest.mark.parametrize(("span", "legs", "area"), [(11.5, 2, 0), (13, 2, 12.2 * 10), (5, 1, 9.6 * 10)])
def test_only_a_short_bridge_between_two_walls_needs_no_support(span, legs, area):
    """A slab 10 mm wide lies on one leg or two. One line of 0.4 mm may stand out from each."""
    slab = box(0, span + 10 + 10j, (10, 12))
    standing = [box(start, start + 5 + 10j, (0, 10)) for start in (0, span + 5)[:legs]]
    assert unsupported_area(mesh_of_shape(Joined(slab, tuple(standing)))) == approx(area, abs=0.5)


@pytest.mark.parametrize("name", MADE_TEMPLATES)
def test_no_wall_is_thinner_than_asked(name):
    """Rays go from each face through the part. Those that meet a parallel face measure a wall, and not an edge."""
    for part, mesh in stls(kit(name)).items():
        solid = manifold(mesh)
        thin = 0
        for face in np.argsort(-mesh.area_faces)[:400]:
            centre, normal = mesh.triangles_center[face], mesh.face_normals[face]
            hits = solid.ray_cast(centre - 0.01 * normal, centre - 1.15 * normal)
            thin += mesh.area_faces[face] * bool(hits and np.dot(hits[0].normal, normal) < -0.95)
        assert thin < 5, part


@pytest.mark.parametrize("name", MADE_TEMPLATES)
def test_at_most_three_rigid_plates_hold_every_copy(name):
    about = data(kit(name))
    assert sorted(about["plates"]) == sorted(f"plates/{path.name}" for path in kit(name).glob("plates/*"))
    assert 1 <= sum("TPU" not in path for path in about["plates"]) <= 3
    found = Counter()
    for path in about["plates"]:
        copies = read_3mf(kit(name) / path)[1]
        found.update(part for part, _ in copies)
        assert all(path.startswith(f"plates/{about['parts'][part]['filament']}-") for part, _ in copies)
        assert all(np.all(corners[0] >= -1e-4) and np.all(corners[1] <= (220, 220, 250)) for _, corners in copies)
        for (_, one), (_, other) in combinations(copies, 2):
            assert np.any(one[1, :2] + 1 < other[0, :2]) or np.any(other[1, :2] + 1 < one[0, :2])
    assert found == {part: entry["quantity"] for part, entry in about["parts"].items()}


@pytest.mark.parametrize("name", MADE_TEMPLATES)
def test_the_hardware_is_common_and_the_guide_names_all_of_it(name):
    guide = (kit(name) / "kit.html").read_text(encoding="utf-8")
    hardware = data(kit(name))["hardware"]
    common = r"\d+ × (nut M3|socket screw M3×(6|8|10|12|16|20|25|30|35|40)\b.*|.*\bcord\b.*|.*\brubber band\b.*)"
    assert all(re.fullmatch(common, line) and line in guide for line in hardware)
    bought = Counter({line.split(" × ", 1)[1]: int(line.split()[0]) for line in hardware if "spare" not in line})
    taken = Counter()
    for listed in re.findall(r"Take: (.*)\.</p>", guide):
        for count, what in (item.split(" × ", 1) for item in listed.split("; ")):
            taken[what] += int(count)
    printed = {part.replace("_", " "): entry["quantity"] for part, entry in data(kit(name))["parts"].items()}
    assert taken == bought + Counter(printed)
    assert bought["nut M3"] == sum(count for what, count in bought.items() if "screw" in what)


def test_the_papers_engine_coupling_keeps_its_proportions_on_the_bed():
    design = sized("rope-mtu.yaml")
    about = data(kit("rope-mtu"))
    half = stls(kit("rope-mtu"))["outer_half"]
    tops = manifold(half).slice(half.extents[2] - 0.1).decompose()
    posts = [np.abs(top.to_polygons()[0].mean(axis=0) @ [1, 1j]) for top in tops if top.area() < 50]
    assert posts == approx([about["scale"] * design["outer_circle"] / 2] * design["ropes"], abs=0.05)
    assert any(line.startswith(f"{design['ropes']} × piece of braided cord") for line in about["hardware"])


@pytest.mark.programs
@pytest.mark.parametrize("name", MADE_TEMPLATES)
def test_prusa_slicer_slices_each_plate_with_no_support(name, tmp_path):
    slicer = program("prusa-slicer")
    plates = [kit(name) / path for path in data(kit(name))["plates"]]
    info = subprocess.run([slicer, "--info", *plates], capture_output=True, text=True, check=True).stdout
    assert set(re.findall(r"manifold = (\w+)", info)) == {"yes"}
    for plate in plates:
        gcode = sliced(plate, tmp_path, "--layer-height=0.4", "--perimeters=1", "--solid-layers=0")
        assert ";TYPE:External perimeter" in gcode and ";TYPE:Support" not in gcode


def mechanism_and_stand(name, scale):
    design = quick(f"{name}.yaml")
    bench = Bench(scale, 0.2, 1.2)
    mechanism = couplings.named(design.coupling).kit.mechanism(design.spec, design.dimensions, bench)
    return mechanism, stand_for(mechanism, bench)


def changed(parts, name, change):
    return [change(part) if part.name == name else part for part in parts]


def test_the_gate_finds_an_overlap_in_a_position():
    mechanism, _ = mechanism_and_stand("cone", 0.44)
    released = mechanism.positions["released"]
    KitGate().check_position("released", released)
    with pytest.raises(NoKit, match=r"spacer.*\(released\)"):
        KitGate().check_position("released", changed(released, "pressure_plate", lambda it: it.shifted(place(z=0.3))))


def test_the_gate_finds_what_strikes_the_base_only_later_in_the_turn():
    mechanism, stand = mechanism_and_stand("flange", 0.63)
    parts = [*mechanism.positions["bolted"], *stand.parts]
    bulge = Rod(20, -4, -1).at(place(mechanism.radius + 8))
    parts = changed(parts, "driving_half", lambda half: replace(half, shape=Joined(half.shape, (bulge,))))
    KitGate().check_position("bolted", parts)
    with pytest.raises(NoKit, match=r"driving_half would overlap base .* crank at 1[0-9]0°"):
        KitGate().check_turn("bolted", parts, slips=False)


def test_the_gate_finds_a_wrong_order_and_a_piece_that_is_left_out():
    mechanism, stand = mechanism_and_stand("flange", 0.63)
    parts = [*mechanism.positions["bolted"], *stand.parts]
    ring_last = [Move([name], From.DRIVEN_SIDE, "driving_half") for name in ("driven_half", "register_ring")]
    with pytest.raises(NoKit, match="register_ring would overlap driven_half"):
        KitGate().check_assembly(parts, [Step("", ring_last)])
    with pytest.raises(NoKit, match="leave some pieces out"):
        KitGate().check_assembly(parts, stand.steps[:-1])


@pytest.mark.parametrize(
    ("name", "setting", "words"),
    [
        ("rope", "bed=90x90x90", "larger than print.bed"),
        ("flange", "bed=110x110x110", "fill print.bed"),
        ("threaded", "scale=0.3", "too fine to print .* Give print.scale=fit"),
        ("jaw", "clearance=0", "print.clearance: a kit needs"),
        ("jaw", "min_wall=15", "thinner than print.min_wall"),
    ],
)
def test_a_design_that_cannot_become_a_kit_is_told_what_stops_it(name, setting, words, tmp_path):
    result = cli("kit", template(name), "--set", setting, "-o", tmp_path / "kit")
    assert result.returncode == 2 and re.search(words, " ".join(result.stderr.split()))
    assert not list(tmp_path.iterdir())


def test_a_rejected_design_and_a_wrong_argument_get_no_kit(tmp_path):
    assert cli("kit", "jaw", "--torque", 50, "--set", "ambient=150", "-o", tmp_path).returncode == 1
    with pytest.raises(cadgen.InputError, match="takes the Design"):
        cadgen.kit("jaw", tmp_path)
    assert not list(tmp_path.iterdir())


def test_a_second_kit_clears_the_first_but_keeps_edits_and_never_mixes_with_a_build(tmp_path):
    result = cli("kit", template("jaw"), "--set", "scale=0.8", cwd=tmp_path)
    folder = tmp_path / "outputs" / "jaw-kit"
    assert result.returncode == 0 and "plates/TPU-1.3mf" in result.stdout and data(folder)["scale"] == 0.8
    for edited in ("crank", "driving_hub"):
        (folder / "stl" / f"{edited}.stl").write_text("mine")
    with pytest.warns(UserWarning, match="kept as stl/crank.edited.stl"):
        cadgen.kit(sized("flange.yaml"), folder)
    names = {path.stem for path in folder.glob("stl/*")}
    assert names == {*data(folder)["parts"], "crank.edited", "driving_hub"} and not list(folder.glob("plates/TPU*"))
    (folder / "report.json").write_text("{}")
    before = snapshot(folder)
    with pytest.raises(cadgen.BuildError, match="holds a build"):
        cadgen.kit(sized("flange.yaml"), folder)
    assert snapshot(folder) == before


@pytest.mark.programs
@pytest.mark.parametrize("file", [*(f"{name}/kit.html" for name in PAPERS), "rope-mtu/report.html", "jaw/report.html"])
def test_the_page_plays_its_steps_offline(file, browser):
    name, page_name = file.split("/")
    page = browser.new_page(offline=True, reduced_motion="reduce", viewport={"width": 800, "height": 600})
    problems = []
    page.on("pageerror", problems.append)
    page.on("request", lambda request: request.url.startswith(("file:", "data:")) or problems.append(request.url))
    page.goto(((kit if page_name == "kit.html" else built)(name) / page_name).as_uri())
    steps = page.locator("ol > li")

    def seen():
        return page.evaluate("document.getElementById('view').toDataURL()")

    whole = seen()
    pictures = set()
    for number in range(1, 4):
        page.get_by_text("Next step").click()
        said = page.inner_text("#step-words").removeprefix(f"Step {number} of {steps.count()}. ")
        assert said in steps.nth(number - 1).inner_text()
        pictures.add(seen())
    assert len(pictures - {whole}) >= 2
    page.get_by_text("Play the assembly").click()
    page.get_by_text(f"Step 4 of {steps.count()}.").wait_for()
    page.get_by_text("Reset the view").click()
    assert seen() == whole and not problems
    if page_name == "kit.html":
        sources = page.eval_on_selector_all("img", "images => images.map((each) => each.naturalWidth && each.src)")
        assert all(sources) and len(set(sources)) == steps.count()
    page.close()
