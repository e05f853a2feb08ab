"""cadgen inside a user's program: other Pythons, process pools and pickles."""

import os
import pickle
import subprocess
import sys
import tomllib
from importlib.metadata import metadata

import pytest
from packaging.specifiers import SpecifierSet
from pytest import approx

import cadgen
from cadgen.solids import model as model_module
from tests.support import ROOT, model, report, sized

# As with conda-forge's Python, whose XML parser does not load once the kernel has.
LIKE_CONDA = """
import sys
class Finder:
    def find_spec(self, name, path, target=None):
        if name == "pyexpat" and "OCP" in sys.modules:
            raise ImportError("undefined symbol: XML_SetAllocTrackerActivationThreshold", name=name)
sys.meta_path.insert(0, Finder())
"""
EXPORT = """
try:
    cadgen.export(cadgen.build(cadgen.size({"coupling": "threaded", "duty": {"torque": 5}})), "out")
except cadgen.BuildError as error:
    print(error)
"""
IN_A_FORKED_POOL = """
import multiprocessing, cadgen
from OCP.OSD import OSD_ThreadPool
OSD_ThreadPool.DefaultPool_s(2)  # Threads, on a machine with one core too.
def build(torque):
    return cadgen.build(cadgen.size({"coupling": "threaded", "duty": {"torque": torque}}))
first = build(5)
with multiprocessing.get_context("fork").Pool(1) as pool:
    forked = pool.apply_async(build, [5]).get(1200)
print(forked.design.values["mass"].value / first.design.values["mass"].value, build(6).design.ok)
"""


def printed_by(script, folder):
    (folder / "script.py").write_text(script)
    result = subprocess.run([sys.executable, "script.py"], capture_output=True, text=True, cwd=folder)
    assert result.returncode == 0, result.stderr
    return result.stdout


@pytest.mark.kernel
def test_the_xml_parser_is_loaded_before_the_kernel(tmp_path):
    assert printed_by(f"{LIKE_CONDA}import cadgen, cadquery{EXPORT}", tmp_path) == ""
    assert "report.html" in report(tmp_path / "out")["files"]


@pytest.mark.kernel
def test_a_program_that_loads_the_kernel_first_is_told_the_remedy(tmp_path):
    said = printed_by(f"{LIKE_CONDA}import OCP, cadgen{EXPORT}", tmp_path)
    assert "Put `import cadgen` above" in said and not (tmp_path / "out").exists()


@pytest.mark.kernel
@pytest.mark.skipif(not hasattr(os, "fork"), reason="it forks")
def test_a_forked_pool_builds_after_its_parent_has_and_sends_the_model_back(tmp_path):
    ratio, parent_still_builds = printed_by(IN_A_FORKED_POOL, tmp_path).split()
    assert float(ratio) == approx(1) and parent_still_builds == "True"


@pytest.mark.kernel
@pytest.mark.parametrize("name", ["threaded", "rope", "cone", "centrifugal"])
def test_a_pickled_model_has_the_same_design_and_parts(name, tmp_path):
    original = cadgen.build(sized(f"{name}.yaml"))  # A shared model may itself have been pickled.
    copy = pickle.loads(pickle.dumps(original))
    assert (copy.design.values, copy.design.checks) == (original.design.values, original.design.checks)
    cadgen.export(copy, tmp_path, [])
    volumes = {name: part["volume"] for name, part in report(tmp_path)["parts"].items()}
    assert volumes == approx({name: part.volume for name, part in original.parts.items()})


@pytest.mark.kernel
def test_a_model_that_another_version_pickled_is_refused(monkeypatch):
    pickled = pickle.dumps(model("threaded"))
    monkeypatch.setattr(model_module, "VERSION", "99.0")
    with pytest.raises(cadgen.BuildError, match="Size and build the design again"):
        pickle.loads(pickled)


def test_only_pythons_that_have_a_kernel_are_allowed():
    def minors(specifier):
        return set(SpecifierSet(specifier).filter(f"3.{minor}" for minor in range(9, 20)))

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    of_kernel = [minors(metadata(name)["Requires-Python"]) for name in ("cadquery", "cadquery-ocp", "manifold3d")]
    assert minors(project["requires-python"]) == set.intersection(*of_kernel)
