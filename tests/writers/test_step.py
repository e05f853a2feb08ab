"""STEP files and design.yaml, read back by CadQuery and by FreeCAD."""

import json
import re
import subprocess

import arris
import cadquery as cq
import numpy as np
import pytest
from OCP.Interface import Interface_Static
from OCP.STEPCAFControl import STEPCAFControl_Controller
from pytest import approx

import cadgen
from cadgen.geometry.shapes import Joined
from cadgen.geometry.thread import WithThread
from tests.support import TEMPLATES, built, model, once_per_run, program, report, size, values


@pytest.mark.kernel
@pytest.mark.parametrize("name", TEMPLATES)
def test_each_part_reads_back_as_one_valid_solid_of_the_same_volume(name):
    for part, entry in report(built(name))["parts"].items():
        (solid,) = cq.importers.importStep(str(built(name) / "step" / f"{part}.step")).solids().vals()
        own = model(name).parts[part]  # The kernel's rules for a volume differ, so both are measured by the same one.
        precision = 1e-3 if own.built.body.splined else 1e-7 if isinstance(own.shape, Joined) else None
        precision = 1e-7 if name == "catalogue" else precision  # The fixed rule errs by 1e-5 on its hub, either way.
        assert solid.isValid() and solid.Volume(precision) == approx(entry["volume"], rel=1e-5), part


@pytest.mark.kernel
def test_the_assembly_has_names_colours_millimetres_and_instances():
    path = built("rope-mtu") / "rope-mtu.step"
    text = path.read_text()
    assembly = cq.Assembly.importStep(str(path))
    assert "SI_UNIT(.MILLI.,.METRE.)" in text and text.count("MANIFOLD_SOLID_BREP") == len(model("rope-mtu").parts)
    children = {child.name: child for child in assembly.children}
    assert assembly.name == "rope-mtu" and set(children) == {
        child.name for child in model("rope-mtu").assembly.children
    }
    assert children["outer_half"].color.toTuple()[:3] == approx((0x4F / 255, 0x81 / 255, 0xBD / 255), abs=0.01)
    assert children["rope_4"].loc.toTuple()[0] == approx((0, 320.7, 0), abs=1e-6)


@pytest.mark.kernel
def test_names_and_paths_in_other_scripts_come_back(tmp_path):
    name = "Муфта 'é' 继手 𠀋"
    folder = tmp_path / "мої файли"
    made = cadgen.build(size("threaded", torque=5, name=name))
    cadgen.export(made, folder, ["step"])
    assert cq.Assembly.importStep(str(folder / f"{name}.step")).name == name
    text = (folder / f"{name}.step").read_text(encoding="ascii")
    assert "\\X2\\7EE7624B\\X0\\ \\X4\\0002000B\\X0\\" in text


@pytest.mark.kernel
@pytest.mark.parametrize("name", TEMPLATES)
def test_each_product_has_its_own_name_that_starts_with_the_designs(name):
    def products(path):
        return re.findall(r"PRODUCT\(\s*'([^']*)'", path.read_text())

    parts = [f"{name}-{part}" for part in report(built(name))["parts"]]
    assert sorted(products(built(name) / f"{name}.step")) == sorted([name, *parts])
    assert sorted(each for path in built(name).glob("step/*") for each in products(path)) == sorted(parts)


@pytest.mark.kernel
@pytest.mark.parametrize("name", TEMPLATES)
def test_design_yaml_rebuilds_the_same_parts(name):
    again = cadgen.build(cadgen.size(built(name) / "design.yaml"))
    assert values(again.design) == approx(
        {key: each for key, each in values(model(name).design).items() if key != "table"}
    )
    assert {part.name: part.volume for part in again.parts.values()} == approx(
        {part: entry["volume"] for part, entry in report(built(name))["parts"].items()}
    )


@pytest.mark.kernel
def test_design_yaml_pins_that_a_flange_has_no_holes():
    holes = cadgen.size(built("rope") / "design.yaml").values["lightening_holes"]
    assert (holes.value, holes.origin) == (0, "given")


@pytest.mark.kernel
def test_an_edit_of_design_yaml_leaves_nothing_stale(tmp_path):
    text = (built("rope-mtu") / "design.yaml").read_text(encoding="utf-8")
    (tmp_path / "edited.yaml").write_text(text.replace("rope_diameter: 7.6", "rope_diameter: 5.1"), encoding="utf-8")
    assert not cadgen.size(tmp_path / "edited.yaml").checks["rope_safety"].ok


# Part.read, since the Import module of Debian's FreeCAD 0.20 crashes without a screen on any STEP file.
FREECAD_SCRIPT = """
import json, Part
found = {name: [(solid.isValid(), solid.Volume) for solid in Part.read(path).Solids] for name, path in %r.items()}
with open(%r, "w") as file:
    json.dump(found, file)
"""


@pytest.mark.programs
def test_freecad_opens_every_assembly(tmp_path):
    freecad = program("freecadcmd", "FreeCADCmd")
    paths = {name: str(built(name) / f"{name}.step") for name in TEMPLATES}
    (tmp_path / "read.py").write_text(FREECAD_SCRIPT % (paths, str(tmp_path / "found.json")))
    subprocess.run(
        [freecad, tmp_path / "read.py"], check=True, capture_output=True, stdin=subprocess.DEVNULL, timeout=600
    )
    found = json.loads((tmp_path / "found.json").read_text())
    for name in TEMPLATES:
        expected = [part["volume"] for part in report(built(name))["parts"].values() for _ in range(part["quantity"])]
        assert all(valid for valid, _ in found[name]), name
        assert sorted(volume for _, volume in found[name]) == approx(sorted(expected), rel=1e-3), name


@pytest.mark.kernel
@pytest.mark.parametrize(
    ("file", "product"), [("threaded.step", "threaded"), ("step/male_half.step", "threaded-male_half")]
)
def test_the_header_names_the_design_and_the_version(file, product):
    header = re.sub(r"\n *", "", (built("threaded") / file).read_text().partition("ENDSEC")[0])
    assert f"FILE_NAME('{product}'," in header and "FILE_DESCRIPTION(('Shaft coupling threaded')" in header
    assert f"'cadgen {cadgen.__version__}'" in header and "Open CASCADE Model" not in header


@pytest.mark.kernel
def test_an_export_neither_uses_nor_changes_the_callers_settings(tmp_path):
    usual = (built("threaded") / "step" / "male_half.step").read_text()
    STEPCAFControl_Controller.Init_s()
    theirs = {"write.step.unit": "INCH", "write.step.schema": "AP203", "write.surfacecurve.mode": "Off"}
    before = {name: Interface_Static.CVal_s(name) for name in theirs}
    try:
        assert all(Interface_Static.SetCVal_s(name, value) for name, value in theirs.items())
        cadgen.export(model("threaded"), tmp_path, ["step"])
        assert {name: Interface_Static.CVal_s(name) for name in theirs} == theirs
    finally:
        for name, value in before.items():
            Interface_Static.SetCVal_s(name, value)
    written = (tmp_path / "step" / "male_half.step").read_text()
    assert "AUTOMOTIVE_DESIGN" in written and "INCH" not in written and written.count("PCURVE") == usual.count("PCURVE")


# A keyway meets a cone in a hyperbola, on which arris 0.9 takes wrong parameters.
ON_CONES = {
    "flange-marine": ["flanged_hub"],
    "jaw-gear-pump": ["driven_hub"],
    "jaw-taper-bushes": ["driving_bush", "driven_bush"],
}


def _simple(name):
    """Return the folder of a template's STEP files at simple detail, built anew only where that differs."""
    if not any(part.built.body.splined or isinstance(part.shape, WithThread) for part in model(name).parts.values()):
        return built(name)
    return _built_simple(name)


@once_per_run
def _built_simple(name):
    folder = built(name).with_name(f"{name}-simple")
    cadgen.export(cadgen.build(size(f"{name}.yaml", detail="simple")), folder, ["step"])
    return folder


def _density(path):
    """Return the density that a STEP file of one part gives, in kg/m³, and the name of its material."""
    text = re.sub(r"\s*\n\s*", "", path.read_text())
    assert "SI_UNIT($,.GRAM.)" in text and "SI_UNIT(.CENTI.,.METRE.)" in text
    density = re.search(r"MEASURE_REPRESENTATION_ITEM\('density',\s*POSITIVE_RATIO_MEASURE\(([^)]*)\)", text)[1]
    return 1000 * float(density), re.search(r"DESCRIPTIVE_REPRESENTATION_ITEM\('([^']*)'", text)[1]


@pytest.mark.kernel
@pytest.mark.parametrize("name", TEMPLATES)
def test_a_second_kernel_reads_each_part_unhealed_and_gets_its_mass(name):
    for part, entry in report(built(name))["parts"].items():
        path = _simple(name) / "step" / f"{part}.step"
        other = arris.Model()
        (solid,) = other.read_step(path.read_text(), heal=False).solids
        if part in ON_CONES.get(name, ()):
            assert "HYPERBOLA" in path.read_text()
            continue
        assert solid.ok, (part, str(solid.refusal))
        density, material = _density(path)
        # A plain cylinder stands for a thread, whose ends are chamfered otherwise.
        allowed = 0.01 if isinstance(model(name).parts[part].shape, WithThread) else 1e-4
        assert other.mass_properties(solid.body).volume * density * 1e-9 == approx(entry["mass"], rel=allowed), part
        assert material.replace(" ", "") == entry["material"].replace(" ", "")


@pytest.mark.kernel
@pytest.mark.parametrize("name", ["threaded-washer", "cone", "centrifugal"])
def test_simple_detail_has_no_helix_and_the_same_names_places_and_envelope(name):
    paths = [folder / f"{name}.step" for folder in (built(name), _built_simple(name))]
    full, simple = (cq.Assembly.importStep(str(path)) for path in paths)
    assert "B_SPLINE_SURFACE" in paths[0].read_text() and "B_SPLINE_SURFACE" not in paths[1].read_text()
    assert paths[1].stat().st_size < paths[0].stat().st_size
    assert [(each.name, each.loc.toTuple()) for each in simple.children] == [
        (each.name, each.loc.toTuple()) for each in full.children
    ]
    for part in model(name).parts.values():
        plain = cq.importers.importStep(str(_built_simple(name) / "step" / f"{part.name}.step")).val().BoundingBox()
        corners = part.built.mesh(0.02, 0.01).vertices
        assert (plain.zmin, plain.zmax) == approx((corners[:, 2].min(), corners[:, 2].max()), abs=0.1), part.name
        assert plain.xlen == approx(np.ptp(corners[:, 0]), rel=0.04), part.name
