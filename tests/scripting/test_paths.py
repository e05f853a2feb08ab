"""`save` writes the format that the file's name says, and `~` is the home folder in every path."""

import json

import jsonschema
import pytest

import cadgen
from tests.support import cli, model, template


@pytest.mark.parametrize("name", ["threaded-washer", "jaw-spacer", "flange"])
def test_a_design_saved_as_json_is_json_and_opens_as_the_same_design(name, tmp_path):
    design = cadgen.size(template(name), name='Насос "7" 🔧')
    path = design.save(tmp_path / "a.JSON")
    data = json.loads(path.read_bytes())
    jsonschema.validate(data, json.loads(cli("schema").stdout))
    from_yaml = cadgen.size(design.save(tmp_path / "a.yaml")).to_dict()
    assert cadgen.size(path).to_dict() == cadgen.size(data).to_dict() == from_yaml
    assert (from_yaml["name"], from_yaml["values"]["mass"]["value"]) == (design.name, design["mass"])


def test_a_json_file_is_replaced_unless_it_was_edited(tmp_path, recwarn):
    path = cadgen.size("flange", torque=5).save(tmp_path / "a.json")
    design = cadgen.size("flange", torque=50)
    design.save(path)
    assert list(tmp_path.iterdir()) == [path] and not recwarn
    edited = path.read_bytes().replace(b'"torque": 50', b'"torque": 60')
    path.write_bytes(edited)
    with pytest.warns(UserWarning, match="a.edited.json"):
        design.save(path)
    assert (tmp_path / "a.edited.json").read_bytes() == edited


@pytest.fixture
def home(tmp_path, monkeypatch):
    """Give an empty home folder. The test runs in another folder, which must stay empty."""
    for name in ("home", "work"):
        (tmp_path / name).mkdir()
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path / "home"))
    monkeypatch.chdir(tmp_path / "work")
    yield tmp_path / "home"
    assert list((tmp_path / "work").iterdir()) == []


def test_a_design_file_may_be_under_home(home):
    assert cadgen.size("flange", torque=5).save("~/x.yaml") == home / "x.yaml"
    assert cadgen.size("~/x.yaml")["torque"] == 5


@pytest.mark.kernel
def test_an_export_may_go_under_home(home):
    assert cadgen.export(model("flange"), "~/out", []) == [home / "out/design.yaml", home / "out/report.json"]


@pytest.mark.parametrize(
    ("command", "written"),
    [
        ("size ~/x.yaml --report=~/page.html", "page.html"),
        ("sweep ~/x.yaml --vary speed=100:100:100 --output=~/out", "out/sweep.csv"),
    ],
)
def test_the_command_takes_paths_under_home(command, written, home):
    (home / "x.yaml").write_text("coupling: flange\nduty: {torque: 5}")
    assert cli(*command.split()).returncode == 0 and (home / written).is_file()


def test_a_name_that_only_starts_with_a_tilde_is_a_plain_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cadgen.size("flange", torque=5).save("~$draft.yaml")
    assert cadgen.size("~$draft.yaml")["torque"] == 5 and (tmp_path / "~$draft.yaml").is_file()
