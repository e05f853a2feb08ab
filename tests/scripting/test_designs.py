"""Keywords, changing and saving a design, and what a script or a notebook sees of it."""

import base64
import io
import json
import pickle
from concurrent.futures import ThreadPoolExecutor

import nbclient
import nbformat
import numpy as np
import pytest
from PIL import Image

import cadgen
from tests.support import ROOT, model, template, values

PUMP = {"power": "11 kW", "speed": 1465, "driving": "IEC 160M", "driven": 35}


def test_keywords_give_what_a_mapping_gives():
    mapping = {"duty": {"power": 11, "speed": 1465}, "shafts": {"driving": "IEC 160M", "driven": 35}}
    expected = values(cadgen.size({"coupling": "jaw", **mapping}))
    assert values(cadgen.size("jaw", **PUMP)) == values(cadgen.size(coupling="jaw", **PUMP)) == expected
    assert values(cadgen.compare(couplings=["jaw"], **PUMP)[0]) == expected
    assert values(cadgen.choose(**PUMP).designs[0]) == expected
    assert cadgen.size(template("flange"), torque=np.int64(90))["torque"] == 90


def test_replace_sizes_anew_and_keeps_what_was_given():
    design = cadgen.size("flange", torque=50, driving=40)
    assert values(design.replace(torque=400)) == values(cadgen.size("flange", torque=400, driving=40))
    assert values(design.replace(driving=None)) == values(cadgen.size("flange", torque=50))
    assert pickle.loads(pickle.dumps(design)).replace(coupling="jaw").coupling == "jaw"
    assert design["torque"] == 50


def test_a_design_of_a_choice_is_sized_again_as_it_was_weighed():
    for design in cadgen.choose(torque=40, speed=1450).designs[:4]:
        assert design.replace().to_dict()["checks"] == design.to_dict()["checks"]
    with pytest.raises(cadgen.InputError, match="Did you mean"):
        design.replace(torqe=3)


def test_a_saved_design_opens_whole_and_no_file_is_lost(tmp_path):
    design, path = cadgen.size("rope", torque=100), tmp_path / "pump.yaml"
    path.write_text("mine")
    with pytest.warns(UserWarning, match="pump.edited.yaml"):
        design.replace(torque=50).save(path)
    assert cadgen.size(design.save(path))["mass"] == design["mass"]
    assert sorted(each.name for each in tmp_path.iterdir()) == ["pump.edited.yaml", "pump.yaml"]
    assert (tmp_path / "pump.edited.yaml").read_text() == "mine"


def test_a_design_prints_short_and_is_plain_data():
    design, choice = cadgen.size("jaw", **PUMP), cadgen.choose(**PUMP)
    assert f"passes, outer_diameter {design['outer_diameter']:g} mm" in repr(design)
    assert max(len(repr(each)) for each in (choice, *choice.designs)) < 200
    assert json.loads(json.dumps(design.to_dict()))["values"]["mass"]["value"] == design["mass"]
    assert "<b>" not in design.replace(name="<b>")._repr_html_()
    with pytest.raises(KeyError, match="Did you mean outer_diameter"):
        design["outer_diamter"]


@pytest.mark.parametrize(
    "call",
    [
        lambda: cadgen.size(),
        lambda: cadgen.size(5),
        lambda: cadgen.size("jaw", torque=[5]),
        lambda: cadgen.size("jaw", torque=5, driving=object()),
        lambda: cadgen.size("jaw", torque=5).save(3),
        lambda: cadgen.compare(torque=5, couplings=3),
        lambda: cadgen.choose([5]),
        lambda: cadgen.choose(torque=5, progress=True),
        lambda: cadgen.build("jaw"),
    ],
)
def test_a_wrong_type_is_an_input_error(call):
    with pytest.raises(cadgen.InputError):
        call()


@pytest.mark.kernel
def test_long_calls_tell_their_progress(tmp_path):
    for call in (
        lambda progress: cadgen.choose(**PUMP, progress=progress),
        lambda progress: cadgen.compare(torque=5, couplings="jaw,flange", progress=progress),
        lambda progress: cadgen.build(cadgen.size("flange", torque=5), progress=progress),
        lambda progress: cadgen.export(model("flange"), tmp_path, ["step"], progress=progress),
    ):
        told = []
        call(lambda done, total, told=told: told.append((done, total)))
        assert len(told) > 1 and told == [(done + 1, len(told)) for done in range(len(told))]
    for wrong in ({"directory": 3}, {"directory": tmp_path, "formats": 3}):
        with pytest.raises(cadgen.InputError):
            cadgen.export(model("flange"), **wrong)


@pytest.mark.programs
def test_the_notebook_shows_its_tables_and_the_view(browser, tmp_path, monkeypatch):
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    notebook = nbformat.read(ROOT / "docs" / "coupling.ipynb", 4)
    # In a thread of its own, since the browser's driver has this one's event loop.
    with ThreadPoolExecutor(1) as pool:
        pool.submit(nbclient.execute, notebook, cwd=tmp_path, startup_timeout=600).result()
    choice, design, view = (cell.outputs[-1].data["text/html"] for cell in notebook.cells if cell.cell_type == "code")
    page = browser.new_page()
    page.set_content(choice + design + view)
    assert "jaw (best)" in page.inner_text("table >> nth=0") and "Outer diameter" in page.inner_text("table >> nth=1")
    frame = page.frame_locator("iframe")
    frame.get_by_text("spider").wait_for()
    drawn = base64.b64decode(frame.locator("canvas").evaluate("canvas => canvas.toDataURL()").partition(",")[2])
    picture = np.asarray(Image.open(io.BytesIO(drawn)).convert("RGB"), int)
    assert (np.ptp(picture, axis=2) > 40).mean() > 0.05  # The parts are coloured, and the ground is grey.


def test_source_is_the_design_or_beside_one_the_jaw_couplings_key():
    assert cadgen.size("jaw", torque=60, source="made")["spider"] == "PU"
    assert cadgen.size(source="jaw", torque=60)["source"] == "bought"
