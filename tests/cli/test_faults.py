"""What stops a command from outside: Ctrl-C, a full disk, a user's own settings."""

import os
import sys

import matplotlib
import pytest

import cadgen
from tests.support import built, cli_in_new_process, model, started, template

pytestmark = pytest.mark.kernel

only_on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs signals, limits and /dev/full")
INTERRUPTED_AT_IMPORT = """
import os, signal, sys
module = sys.argv.pop(1)
sys.addaudithook(lambda event, what: event == "import" and what[0] == module and os.kill(os.getpid(), signal.SIGINT))
from cadgen.cli.process import run
run()
"""
# A file may grow to 4 kB: enough to find the temporary folder, and too little for a mesh.
WITH_NO_ROOM = """
import resource
resource.setrlimit(resource.RLIMIT_FSIZE, (4000, 4000))
from cadgen.cli.process import run
run()
"""


@only_on_linux
@pytest.mark.parametrize("module", ["pydantic", "OCP.OCP", "manifold3d"])
def test_ctrl_c_while_a_library_loads_is_status_130(module, tmp_path):
    process = started(module, "build", template("threaded"), python=("-c", INTERRUPTED_AT_IMPORT), cwd=tmp_path)
    assert (process.communicate()[1].strip(), process.returncode) == ("", 130) and not list(tmp_path.iterdir())


@only_on_linux
def test_a_full_temporary_folder_is_a_write_error(tmp_path):
    process = started("build", template("threaded"), python=("-B", "-c", WITH_NO_ROOM), cwd=tmp_path)
    assert "Cannot write to the temporary folder" in process.communicate()[1] and process.returncode == 3


@only_on_linux
@pytest.mark.parametrize("arguments", [["size", template("rope")], ["schema"], ["--help"]], ids=lambda words: words[0])
def test_a_full_standard_output_is_a_write_error(arguments):
    with open("/dev/full", "w") as full:
        process = started(*arguments, stdout=full)
        message = process.communicate()[1]
    assert (message, process.returncode) == ("Error: Cannot write to standard output: No space left on device.\n", 3)


def test_the_users_matplotlib_settings_change_nothing(tmp_path):
    usual = built("threaded")
    settings = {"text.usetex": True, "savefig.bbox": "tight", "figure.facecolor": "black", "lines.linewidth": 9}
    with matplotlib.rc_context(settings):
        cadgen.export(model("threaded"), tmp_path)
        assert matplotlib.rcParams["text.usetex"]
    for name in ("drawings/threaded.pdf", "report.html"):
        assert (tmp_path / name).read_bytes() == (usual / name).read_bytes()


def test_a_sweeps_plot_ignores_the_users_matplotlibrc(tmp_path):
    pictures = []
    for settings in ("", "savefig.bbox: tight\ntext.usetex: True\naxes.facecolor: black\n"):
        (tmp_path / "matplotlibrc").write_text(settings)
        environment = os.environ | {"MPLBACKEND": "no such backend" if settings else ""}
        words = ("sweep", "rope", "--vary", "torque=100:200:100", "-o", ".")
        result = cli_in_new_process(*words, cwd=tmp_path, env=environment)
        assert (result.stderr, result.returncode) == ("", 0)
        pictures.append((tmp_path / "sweep.png").read_bytes())
    assert pictures[0] == pictures[1]
