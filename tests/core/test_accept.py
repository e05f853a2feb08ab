"""A check that the engineer has judged neither rejects nor steers, and is shown wherever the verdict is."""

import ezdxf
import pytest

import cadgen
from cadgen import couplings
from cadgen.couplings.base import CommonChecks
from tests.couplings.test_every_check_can_fail import CASES
from tests.support import cli, report, size, template, values

THIN = ("--set", "driven=26", "--set", "driven_key_length=90")


@pytest.mark.kernel
def test_an_accepted_check_shows_in_the_terminal_the_report_and_the_assembly_sheet(tmp_path):
    assert cli("size", template("threaded"), *THIN).returncode == 1
    result = cli("build", template("threaded"), *THIN, "--set", "accept=shaft_shear", "-o", tmp_path)
    words = "Accepted, although it fails: shaft_shear = 71.12 MPa"  # 250,000 / (0.2 · 26³)
    assert result.returncode == 0 and "ACCEPTED" in result.stdout and f"Caution: {words}" in result.stdout
    data, page = report(tmp_path), (tmp_path / "report.html").read_text(encoding="utf-8")
    assert data["ok"] and data["checks"]["shaft_shear"].items() >= {"ok": False, "accepted": True}.items()
    assert "accepted" not in data["checks"]["key_shear"]
    assert "Passes with caution" in page and page.index(words) < page.index("<h2>Duty")
    texts = ezdxf.readfile(tmp_path / "drawings" / "assembly.dxf").modelspace().query("TEXT")
    assert any(words in text.dxf.text for text in texts)
    assert cadgen.size(tmp_path / "design.yaml").checks["shaft_shear"].accepted


@pytest.mark.parametrize("name", ["k4", "k3", "rope_gap", "interference", "valid_solids", "flange_edge"])
def test_a_gap_or_the_gate_cannot_be_listed(name):
    with pytest.raises(cadgen.InputError, match=f"accept: '{name}' cannot be accepted"):
        cadgen.size({"coupling": "rope", "duty": {"torque": 500}, "accept": ["rope_safety", name]})


def test_a_misspelt_check_gets_the_nearest():
    with pytest.raises(cadgen.InputError, match="Did you mean rope_safety"):
        size("rope.yaml", accept="rope_safty")


@pytest.mark.parametrize(
    ("source", "check", "limit"),
    [
        ("threaded.yaml", "thread_bending", "thread_bending"),
        ("threaded.yaml", "key_crushing", "key_crushing"),
        ("rope.yaml", "pin_stress,cross_hole_stress", "pin_stress"),
        ("cone.yaml", "lining_pressure", "lining_pressure"),
        ("centrifugal.yaml", "spring_hook_stress", "spring_hook_stress"),
    ],
)
def test_an_accepted_check_does_not_steer_sizing(source, check, limit):
    strict, lax = (size(source, f"limits.{limit}={value} accept={check}") for value in (0.01, 5000))
    assert strict.ok and strict.checks[limit].accepted and values(strict) == values(lax)


def test_a_wall_that_is_not_there_cannot_be_accepted():
    assert size("rope.yaml", accept="hub_wall,hub_stress", driving=50, driving_hub_diameter=64).ok
    assert not size("rope.yaml", accept="hub_wall,hub_stress", driving=50, driving_hub_diameter=56).ok


@pytest.mark.parametrize("coupling", couplings.NAMES)
def test_every_name_that_may_be_listed_is_a_check(coupling):
    """A check that all couplings share may be listed for each, so that one list serves a comparison."""
    own = {name for each, cases in CASES.items() if each.startswith(coupling) for name in cases}
    shared = set(CommonChecks.declared())  # Their cases are also in test_verdict.py and test_connections.py.
    assert set(couplings.spec_model(coupling).reader("accept").options) <= own | shared
