"""One small coupling through finite elements. Its pins are too thin on purpose, and their hand checks are accepted."""

import json

import pytest

import cadgen
from cadgen.pipeline import verifying
from cadgen.stress import runner
from cadgen.stress.verdict import judge
from tests.support import cli, report, size

pytestmark = pytest.mark.programs

THIN = "torque=200 radial_misalignment=0 ropes=4 pin_diameter=6 rope_diameter=3 accept=pin_stress,cross_hole_stress"


@pytest.fixture(scope="module")
def thin():
    return cadgen.build(size("rope", THIN))


@pytest.fixture(scope="module")
def found(thin):
    return cadgen.verify(thin)


def command(monkeypatch, verification, folder, *flags):
    monkeypatch.setattr(verifying, "verify_model", lambda model, advance: verification)
    settings = [f"--set={each}" for each in THIN.split()]
    return cli("verify", "rope", *settings, "--formats=step", "-o", folder, *flags)


def test_the_thin_part_is_over_its_limit_and_the_others_are_not(found):
    over = {part for part, places in found.stress.items() for stress in places.values() if not stress.ok}
    hole = found.stress["pin"]["cross_hole"]
    assert over == {"pin"} and hole.with_bending > 1.5 * hole.limit and hole.accepted and hole.converged and found.ok


def test_the_hand_figures_are_near_the_computed_ones(found):
    stress = found.data()
    for place in (stress["pin"]["root"], stress["pin"]["cross_hole"], stress["outer_half"]["hub"]):
        assert 0.9 <= place["hand"]["with_bending"] / place["with_bending"] <= 1.6


def test_the_loads_add_up_to_the_torque(found):
    torques = {loaded.part: abs(solution.balances[0].torque) for loaded, solution in found.solved}
    assert (torques["outer_half"], torques["inner_half"]) == pytest.approx((200, 200), rel=0.01)


def test_the_command_writes_the_pictures_and_the_figures(found, monkeypatch, tmp_path):
    result = command(monkeypatch, found, tmp_path, "--json")
    assert result.returncode == 0 and json.loads(result.stdout) == report(tmp_path)
    assert {"mean", "with_bending", "limit", "ok"} <= set(report(tmp_path)["stress"]["pin"]["cross_hole"])
    page = (tmp_path / "stress.html").read_text(encoding="utf-8")
    assert page.count("data:image/png") == len(found.stress) and "Over a limit, and accepted" in page
    assert (tmp_path / "rope.step").exists()


def test_over_a_limit_that_is_not_accepted_nothing_is_written_for_the_shop(found, monkeypatch, tmp_path):
    result = command(monkeypatch, judge(found.solved, accepted=()), tmp_path)
    assert (
        result.returncode == 1 and "is rejected:\n" in result.stderr and "pin.cross_hole.with_bending" in result.stderr
    )
    assert "OVER" in result.stdout and not report(tmp_path)["ok"]
    assert (tmp_path / "stress.html").exists() and not (tmp_path / "rope.step").exists()


def test_without_the_extra_it_says_how_to_install_it(thin, monkeypatch):
    monkeypatch.setattr(runner, "find_spec", lambda name: None)
    with pytest.raises(cadgen.BuildError, match=r'pip install "\.\[fe\]"'):
        cadgen.verify(thin)


def test_two_keys_carry_the_torque_and_each_bends_the_hub_half_as_much_as_one():
    duty = "torque=60 driving=25 driven=25 driving_hub_diameter=42 driven_hub_diameter=42 driven_keys=2 source=made"
    verification = cadgen.verify(cadgen.build(size("jaw", duty, retention="none")))
    one, two = (verification.stress[f"{side}_hub"]["hub"].with_bending for side in ("driving", "driven"))
    assert verification.ok and two == pytest.approx(one / 2, rel=0.1)


def test_a_sized_threaded_coupling_passes_its_own_verification():
    verification = cadgen.verify(cadgen.build(size("threaded", torque=1000)))
    assert verification.ok and verification.stress["female_half"]["shell"].converged
    assert set(verification.stress) == {"male_half", "female_half"}
