"""What was written against a release keeps working. Nothing in `stored` is ever edited or made again."""

import json
import subprocess
import sys

import cadquery as cq
import pytest
import yaml
from pytest import approx

import cadgen
from cadgen.writers.records import design_yaml
from tests.measuring import differences, mass_properties, measured_parts
from tests.support import ROOT, values

STORED = ROOT / "tests" / "stored"
DESIGNS = pytest.mark.parametrize("path", sorted(STORED.glob("*.yaml")), ids=lambda path: path.stem)
FORMAT_2, FORMAT_3 = STORED / "format-2", STORED / "format-3"
COUPLINGS = pytest.mark.parametrize("coupling", ["threaded", "rope", "cone", "centrifugal"])
# Of a part's volume, or of its radius of gyration. Format 2 gave the parts of format 1 chamfers and radii.
CHAMFERS_ASIDE, ALIKE = 0.005, 0.0001


def _stored(path):
    return json.loads(path.read_text(encoding="utf-8"))


FORMAT_3_PARTS = _stored(FORMAT_3 / "mass_properties.json")
OF_FORMAT_3 = pytest.mark.parametrize("name", FORMAT_3_PARTS)


def _changed_parts(model, released, share):
    measured = measured_parts(model)
    assert set(measured) == set(released)
    changes = {name: differences(measured[name], released[name], share) for name in released}
    return {name: figures for name, figures in changes.items() if figures}


def _leaves(tree, path=()):
    """Each value of a nested mapping, by its path."""
    if not isinstance(tree, dict):
        return {path: tree}
    return {place: leaf for key, branch in tree.items() for place, leaf in _leaves(branch, (*path, key)).items()}


@pytest.mark.kernel
@DESIGNS
def test_a_format_1_file_gives_its_dimensions_and_its_parts(path):
    design, expected = cadgen.size(path), json.loads(path.with_suffix(".json").read_text(encoding="utf-8"))
    assert design.ok and {name: values(design)[name] for name in expected} == approx(expected)
    model = cadgen.build(design)
    assert not _changed_parts(model, _stored(STORED / "mass_properties.json")[path.stem], CHAMFERS_ASIDE)
    parts, released = model.parts, json.loads((STORED / "parts.json").read_text())[path.stem]
    assert set(parts) == set(released)
    for name, (quantity, volume) in released.items():
        assert (parts[name].quantity, parts[name].volume) == (quantity, approx(volume, rel=0.005)), (
            name
        )  # Chamfers, radii.


@DESIGNS
def test_it_is_written_again_with_every_value(path):
    old, new = yaml.safe_load(path.read_text(encoding="utf-8")), yaml.safe_load(design_yaml(cadgen.size(path)))
    assert (old.pop("format"), new["format"]) == (1, 1 if cadgen.size(path).excused() else 4)
    for key, value in old.items():
        assert value.items() <= new[key].items() if isinstance(value, dict) else value == new[key]
    assert values(cadgen.size(new)) == values(cadgen.size(path))


@pytest.mark.kernel
@COUPLINGS
def test_a_format_2_file_gives_its_parts_and_every_name_of_its_report(coupling):
    design = cadgen.size(FORMAT_2 / f"{coupling}.yaml")
    model, released = cadgen.build(design), _stored(FORMAT_2 / f"{coupling}.json")
    assert not _changed_parts(model, _stored(FORMAT_2 / "mass_properties.json")[coupling], ALIKE)
    assert set(released["values"]) <= set(model.design.values) and set(released["checks"]) <= set(model.design.checks)


@COUPLINGS
@pytest.mark.parametrize("ending", [".yaml", "-short.yaml"])
def test_a_format_2_file_passes_and_keeps_every_value(coupling, ending):
    path = FORMAT_2 / f"{coupling}{ending}"
    design = cadgen.size(path)
    given, written = (_leaves(yaml.safe_load(text)) for text in (path.read_text(encoding="utf-8"), design_yaml(design)))
    given.pop(("duty", "power"), None)  # It is written in kW.
    # Format 4 would size the rope coupling for its motor's start, so that file keeps its format too.
    assert (given.pop(("format",)), written["format",]) == (2, 2 if design.excused() or coupling == "rope" else 4)
    assert design.ok and given.items() <= written.items()


@pytest.mark.kernel
@OF_FORMAT_3
def test_a_format_3_file_gives_its_parts_and_every_name_of_its_report(name):
    model, released = cadgen.build(cadgen.size(FORMAT_3 / f"{name}.yaml")), _stored(FORMAT_3 / f"{name}.json")
    assert not _changed_parts(model, FORMAT_3_PARTS[name], ALIKE)
    assert set(released["values"]) <= set(model.design.values) and set(released["checks"]) <= set(model.design.checks)


@OF_FORMAT_3
@pytest.mark.parametrize("ending", [".yaml", "-short.yaml"])
def test_a_format_3_file_passes_and_keeps_every_value(name, ending):
    path = FORMAT_3 / f"{name}{ending}"
    design = cadgen.size(path)
    given, written = (_leaves(yaml.safe_load(text)) for text in (path.read_text(encoding="utf-8"), design_yaml(design)))
    del given["format",]
    assert design.ok and given.items() <= written.items()


@pytest.mark.kernel
def test_a_moved_hole_shows_though_the_volume_is_the_same():
    def plate(radius):
        holes = cq.Workplane().circle(50).extrude(8).faces(">Z").workplane().polarArray(radius, 0, 360, 6).hole(6)
        return mass_properties(holes.val())

    assert differences(plate(40), plate(40), ALIKE) == []
    assert differences(plate(40.5), plate(40), ALIKE) == ["moments"]


@pytest.mark.kernel
@pytest.mark.parametrize("folder", [STORED, FORMAT_2, FORMAT_3], ids=["format-1", "format-2", "format-3"])
def test_a_program_written_against_a_release(folder, tmp_path):
    result = subprocess.run([sys.executable, folder / "program.py"], cwd=tmp_path, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr


def test_a_stored_rope_coupling_that_takes_no_offset_at_all_still_passes():
    stored = yaml.safe_load((STORED / "rope.yaml").read_text(encoding="utf-8"))
    stored["limits"]["clamp_slip"], stored["parameters"]["clamp_force"] = 1.1, 3800
    design = cadgen.size(stored)
    assert design.verdict == "caution" and design.checks["misalignment"].value == 0
    assert not any(check.accepted for check in design.checks.values())
    assert sum("`format: 4` would add" in warning for warning in design.warnings) == 1


def _in_hot_air(coupling):
    stored = yaml.safe_load((FORMAT_2 / f"{coupling}.yaml").read_text(encoding="utf-8"))
    stored["duty"]["ambient"] = 130
    return stored


def test_a_newer_check_is_a_caution_on_a_stored_design_and_rejects_a_current_one():
    stored = _in_hot_air("cone")
    design = cadgen.size(stored)
    assert design.verdict == "caution" and "ambient = 130 °C" in design.cautions[0]
    assert cadgen.size(yaml.safe_load(design_yaml(design))).cautions == design.cautions
    assert cadgen.size(stored | {"format": 3}).verdict == "rejected"


def test_an_older_format_excuses_nothing_that_its_own_rules_rejected():
    stored = _in_hot_air("cone")
    stored["duty"]["service_factor"] = 5
    assert cadgen.size(stored).verdict == "rejected"
