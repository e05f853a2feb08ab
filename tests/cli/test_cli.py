import json
import re

import jsonschema
import pytest
import yaml

import cadgen
from cadgen import couplings
from cadgen.cli import terminal
from cadgen.cli.process import run_command
from tests.support import TEMPLATES, cli, cli_in_new_process, report, size, template

pytestmark = pytest.mark.kernel


def test_a_build_from_flags_prints_results_and_no_chatter(tmp_path):
    result = cli_in_new_process(
        "build", "threaded", "--torque", "250", "--set", "parameters.washer=true", "--formats", "step,stl", cwd=tmp_path
    )
    assert (result.returncode, result.stderr) == (0, "")
    assert result.stdout.startswith("threaded: threaded coupling, passes") and "***" not in result.stdout
    assert "face_pressure" in result.stdout and "≤ 20" in result.stdout and result.stdout.count("torque rating") == 1
    parts = ("male_half", "female_half", "washer", "driving_key", "driven_key")
    bought = ("driving_set_screw", "driven_set_screw")
    files = {
        "threaded.step",
        "design.yaml",
        "report.json",
        *(f"{kind}/{part}.{kind}" for part in parts for kind in ("step", "stl")),
        *(f"step/{part}.step" for part in bought),
    }
    folder = tmp_path / "outputs" / "threaded"
    assert (
        set(report(folder)["files"]) == files == {path.relative_to(folder).as_posix() for path in folder.rglob("*.*")}
    )


@pytest.mark.parametrize(
    "arguments",
    [
        *(["size", template(name)] for name in ("threaded", "rope", "cone", "centrifugal")),
        ["size", template("rope"), "--report", "report.html"],
        ["sweep", template("rope"), "--vary", "torque=100:300:100"],
    ],
    ids=lambda arguments: f"{arguments[0]}-{arguments[1].stem}-{len(arguments)}",
)
def test_sizing_loads_no_cad_kernel(arguments, tmp_path):
    result = cli_in_new_process(*arguments, cwd=tmp_path, python=["-X", "importtime", "-m", "cadgen"])
    modules = {line.rpartition("|")[2].strip().partition(".")[0] for line in result.stderr.splitlines()}
    assert result.returncode == 0 and "pydantic" in modules and not modules & {"cadquery", "OCP", "vtkmodules"}


def test_json_is_printed_for_a_rejected_design_too():
    result = cli("size", template("rope-mtu"), "--json", "--set", "offset_angle=63.62")
    data = json.loads(result.stdout)
    assert (result.returncode, data["ok"], data["format"], data["coupling"]) == (1, False, 1, "rope")
    assert data["values"]["k4"] == {"value": pytest.approx(-0.71, abs=0.01), "unit": "mm", "origin": "computed"}
    assert {key: data["checks"]["k4"][key] for key in ("limit", "kind", "unit", "ok")} == {
        "limit": 3,
        "kind": "min",
        "unit": "mm",
        "ok": False,
    }
    origins = [data["values"][name]["origin"] for name in ("ropes", "rope_grade", "pin_diameter")]
    assert origins == ["given", "default", "sized"] and "parts" not in data


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["size", "threaded", "--torque", "nan"], "--torque: duty.torque: expected a finite number"),
        (["size", "threded"], "Did you mean threaded?"),
        (["size", "missing.yaml"], "no such file"),
        (["size", "."], "cannot be read"),
        (["size", "rope", "--set", "ropes"], "expected KEY=VALUE"),
        (["build", "rope", "--torque", "100", "--formats", "stp"], "Did you mean step?"),
        (["new", "rop"], "Did you mean rope?"),
        (["coupon", "rope", "--torque", "100"], "has no coupon"),
    ],
)
def test_bad_input_is_one_line_and_status_2(arguments, words, tmp_path):
    result = cli(*arguments, cwd=tmp_path)
    assert (result.returncode, result.stdout) == (2, "")
    assert words in result.stderr and result.stderr.count("\n") == 1


def test_a_slow_command_tells_its_progress_on_standard_error(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(terminal, "_QUIET_SECONDS", -1)
    with pytest.raises(SystemExit):
        run_command(["sweep", "flange", "--vary", "torque=10:30:10", "-o", str(tmp_path)])
    assert capsys.readouterr().err == "Sweeping: 3 of 3\n"


def test_debug_shows_the_traceback():
    assert "Traceback" in cli("size", "rope", "--debug").stderr


def test_a_folder_that_cannot_be_written_is_status_3(tmp_path):
    (tmp_path / "file").write_text("mine")
    result = cli("build", template("threaded"), "-o", tmp_path / "file" / "out")
    assert result.returncode == 3 and "Cannot write to" in result.stderr and "Traceback" not in result.stderr


@pytest.mark.parametrize("coupling", couplings.NAMES)
def test_a_new_file_passes_and_names_every_key(coupling, tmp_path):
    text = cli("new", coupling).stdout
    (tmp_path / "new.yaml").write_text(text, encoding="utf-8")
    design = cadgen.size(tmp_path / "new.yaml")
    assert design.ok
    for key in type(design.spec.parameters).model_fields:
        assert f"# {key}:" in text
        of_other_drives = "clamp_screw|disc_thickness|^spacer|_bush|nut_torque|bolt_class|face_bolting|one_hub|stops"
        assert key in design.values or re.search(of_other_drives, key)
    # Without the comment signs it says the same.
    (tmp_path / "new.yaml").write_text(text.replace("\n  # ", "\n  "), encoding="utf-8")
    assert cadgen.size(tmp_path / "new.yaml").checks == design.checks


def test_the_schema_takes_the_templates_and_refuses_mistakes():
    schema = json.loads(cli("schema").stdout)
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    for name in TEMPLATES:
        validator.validate(yaml.safe_load(template(name).read_text(encoding="utf-8")))
    assert validator.is_valid({"coupling": "rope", "duty": {"torque": "250 Nm"}})
    for mistake in ({"duty": {"torqe": 1}}, {"duty": {"torque": -1}}, {"parameters": {"washer": True}}):
        assert not validator.is_valid({"coupling": "rope", **mistake})


def test_the_library_prints_nothing(tmp_path, capfd):
    paths = cadgen.export(cadgen.build(size("rope", torque=50)), tmp_path)
    assert capfd.readouterr() == ("", "") and all(path.is_file() for path in paths) and paths[-1].name == "report.json"


def test_size_leads_with_what_governs_and_all_shows_the_rest():
    design = size("rope.yaml")
    brief, whole = (
        {line.split()[0] for line in cli("size", template("rope"), *flags).stdout.splitlines() if line.strip()}
        for flags in ([], ["--all"])
    )
    shown = brief & set(design.checks)
    assert (
        len(shown) == 5 and {"outer_diameter", "torque_rating"} <= brief and {*design.checks, *design.values} <= whole
    )
    stresses = ("key_crushing", "hub_stress", "pin_stress", "rope_crushing", "flange_bearing", "shaft_shear")
    assert min(stresses, key=lambda name: design.checks[name].margin) in shown


@pytest.mark.kernel
def test_a_build_with_sheets_ends_in_silence(tmp_path):
    result = cli_in_new_process("build", "flange", "--torque", "20", "--formats", "drawings", cwd=tmp_path)
    assert (result.returncode, result.stderr) == (0, "")
