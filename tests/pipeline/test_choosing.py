"""What the search chooses, what it advises, and the comparison of all couplings."""

import json
import re
from itertools import combinations, islice, pairwise

import pytest
from pytest import approx

import cadgen
from benchmarks.choosing import behind_exhaustive, changed_by_giving_back, following_advice, rejected
from benchmarks.duties import random_duty
from cadgen import couplings
from cadgen.elements.rope_link.clamp import takes_its_rope
from cadgen.sizing import advice
from cadgen.sizing.search import search
from cadgen.solids.gate import gate_mesh
from cadgen.solids.mesh import matrix_of
from tests.support import TEMPLATES, built, cli, model, rows, size, spec_of, template, values


@pytest.mark.parametrize("coupling", couplings.NAMES)
@pytest.mark.slow
def test_a_slice_of_the_exhaustive_search(coupling):
    assert max(behind_exhaustive(coupling, 1).values()) <= 0.02


@pytest.mark.slow
def test_the_search_loses_nothing_by_passing_over_what_overloads_a_given_flange():
    assert max(behind_exhaustive("rope", 1, flange_thickness=4).values()) <= 0.02


def test_a_search_that_comes_no_nearer_ends_and_names_what_binds():
    met = search(spec_of("rope", "torque=4000 speed=9000"))
    assert met.result.sheet.failed == ["rim_stress"] and met.trials < 1000  # Its ladders hold tens of thousands.


@pytest.mark.parametrize(
    ("coupling", "lowest", "extra"),
    [("threaded", 70, ""), ("rope", 36, ""), ("rope", 76, ""), ("cone", 70, ""), ("centrifugal", 30, "speed=1450")],
)
@pytest.mark.slow
def test_more_torque_is_never_much_narrower_and_a_little_more_never_much_heavier(coupling, lowest, extra):
    found = [search(spec_of(coupling, extra, torque=round(lowest * 1.1**step, 1))) for step in range(5)]
    designs = [met.goal.best(met.found) for met in found]
    for less, more in combinations(designs, 2):
        assert less.pieces != more.pieces or more.diameter >= 0.95 * less.diameter
    for less, more in pairwise(designs):
        assert less.pieces != more.pieces or more.mass < 1.6 * less.mass


@pytest.mark.parametrize("given", [{"bush_diameter": 12}, {"pin_diameter": 6}])
def test_a_rope_is_passed_over_only_where_the_checks_would_refuse_its_clamp(given):
    spec, verdicts = spec_of("rope", "torque=50 outer_circle=300 inner_circle=200 ropes=6", **given), []
    for rope in (2, 3, 4, 5, 6, 8):
        trial = search(spec.with_parameters(rope_diameter=rope)).result
        verdicts.append(takes_its_rope(trial.sheet, trial.dimensions.clamp.size))
        assert verdicts[-1] == {"pin_hole_share", "bush_wall"}.isdisjoint(trial.sheet.failed)
    assert verdicts[0] and not verdicts[-1] and verdicts == sorted(verdicts, reverse=True)


@pytest.mark.slow
def test_each_goal_wins_on_its_own_figure():
    figures = {"diameter": "outer_diameter", "length": "length", "mass": "mass_estimate", "pieces": "pieces"}
    designs = {goal: values(size("rope", torque=500, optimise=goal)) for goal in (*figures, "balanced")}
    for goal, name in figures.items():
        assert designs[goal][name] == min(v[name] for v in designs.values()) < max(v[name] for v in designs.values())
    assert designs["balanced"]["outer_diameter"] <= 1.2 * designs["diameter"]["outer_diameter"]


@pytest.mark.slow
def test_a_coupling_of_200_pieces_is_avoided_and_else_has_a_caution():
    today, stored = (size("rope", torque=12000, optimise="diameter", format=number) for number in (4, 3))
    assert (today["ropes"], today.verdict) == (16, "passes") and today["outer_diameter"] < 1.02 * stored[
        "outer_diameter"
    ]
    assert stored["pieces"] == 24 * 9 + 6 and [words for words in stored.cautions if "222 pieces" in words]


@pytest.mark.slow
def test_usual_duties_have_few_pieces():
    duties = [("rope", {"torque": torque}) for torque in (100, 200, 350, 500, 700, 1000)]
    duties += [
        ("centrifugal", {"power": power, "speed": speed}) for power in (2, 5.5, 15) for speed in (960, 1450, 2900)
    ]
    assert [duty for coupling, duty in duties if values(size(coupling, **duty))["pieces"] > 70] == []


@pytest.mark.kernel
@pytest.mark.parametrize("name", TEMPLATES)
def test_the_estimates_and_the_envelope_against_the_solids(name):
    v = values(model(name).design)
    assert v["pieces"] == sum(int(row["quantity"]) for row in rows(built(name) / "bom.csv"))
    inertia = v.get("listed_inertia", v["inertia"])  # A maker's figure goes before that of the stand-in.
    assert (v["mass_estimate"], v["inertia_estimate"]) == (approx(v["mass"], rel=0.002), approx(inertia, rel=0.02))
    assert envelope(model(name)) == approx((v["outer_diameter"], v["length"]), abs=0.05)


def envelope(clutch):
    points = [
        gate_mesh(part).transformed(matrix_of(at)).vertices for part in clutch.parts.values() for at in part.locations
    ]
    heights = [z for each in points for z in (each[:, 2].min(), each[:, 2].max())]
    return max(2 * (each[:, 0] ** 2 + each[:, 1] ** 2).max() ** 0.5 for each in points), max(heights) - min(heights)


@pytest.mark.kernel
def test_a_large_hub_is_in_the_envelope():
    clutch = cadgen.build(size("centrifugal.yaml", driven_hub_diameter=240, drum_diameter=200))
    assert envelope(clutch)[0] == approx(values(clutch.design)["outer_diameter"], abs=0.05) == 240


@pytest.mark.kernel
def test_each_alternative_in_the_report_is_what_its_flags_give():
    page = (built("rope") / "report.html").read_text(encoding="utf-8")
    found = re.findall(r"<tr><td>([\d.]+) mm</td>.*\n<td>(\d+)</td><td>(.*: .*)</td>", page)
    assert len(found) >= 2
    for diameter, pieces, flags in found:
        v = values(size("rope.yaml", flags.replace(": ", "=").replace(",", "")))
        assert (v["outer_diameter"], v["pieces"]) == (approx(float(diameter), abs=0.06), int(pieces))


def test_a_given_value_that_swells_the_design_is_named():
    (warning,) = (
        each for each in size("rope", torque=500, flange_thickness=4, tail_length=6).warnings if "you gave" in each
    )
    assert warning.startswith("The flange_thickness that you gave") and "tail_length" not in warning
    assert not any("you gave" in each for each in size("rope", torque=500, flange_thickness=14).warnings)


@pytest.mark.parametrize("coupling", couplings.NAMES)
@pytest.mark.slow
def test_a_slice_of_the_advice(coupling):
    assert not any(following_advice(source).isupper() for source in islice(rejected(coupling), 3))


@pytest.mark.kernel
def test_advice_blames_the_cause_alone_and_can_be_pasted():
    words = ("size", template("rope-mtu"), "--set", "tail_length=12", "--set", "flange_thickness=8")
    advice = cli(*words).stderr.splitlines()[-1]
    assert re.fullmatch(
        r"  Raise flange_thickness from 8 to (\d+), and it passes: --set parameters.flange_thickness=\1", advice
    )
    assert cli(*words, *advice.split()[-2:]).returncode == 0


def test_advice_for_a_shaft_for_two_faults_and_for_none():
    # 250 N·m needs 28.3 mm at 55 MPa, and the key of that shaft passes.
    assert "a driving shaft of 29 mm" in size("threaded", torque=250, driving=20).advice.words
    both = size("threaded", "torque=250 hub_diameter=45 groove_diameter=20 washer_thickness=3").advice
    assert both.words.startswith("No single change") and len(both.flags) == 2
    assert size("rope-mtu.yaml", "radial_misalignment=0 flange_thickness=8 rope_diameter=3").advice.flags
    assert str(size("threaded", torque=9e6).advice).startswith("No change that was tried will do")


@pytest.mark.parametrize("coupling", ["threaded", "rope", "cone", "jaw"])
@pytest.mark.slow
def test_giving_back_a_sized_value_changes_nothing(coupling):
    changed = changed_by_giving_back(random_duty(coupling, 2))
    assert len(changed) > 10 and not any(changed.values())


@pytest.mark.kernel
def test_compare_side_by_side():
    result = cli("compare", "--torque", 100, "--set", "reversing=true", "--set", "ropes=6")
    assert result.returncode == 0 and re.search(r"verdict +REJECTED +REJECTED +caution +REJECTED", result.stdout)
    assert re.search(r"reverses +no +no +yes", result.stdout) and "duty.speed: missing" in result.stdout
    reports = json.loads(cli("compare", template("rope"), "--json").stdout)
    assert [(each["coupling"], each["ok"]) for each in reports] == [
        ("threaded", False),
        ("rope", True),
        ("cone", False),
        ("centrifugal", True),
    ]
    assert not reports[0]["checks"]["misalignment"]["ok"]


def test_compare_in_python():
    duty = {"power": "7.5 kW", "speed": 1450}
    designs = cadgen.compare(duty)
    assert (
        designs
        == cadgen.compare({"duty": duty})
        == [cadgen.size({"coupling": name, "duty": duty}) for name in couplings.from_papers()]
    )
    for bad, words in (
        ({"torqe": 5}, "unknown key"),
        ({"speed": 5}, "duty.torque: missing"),
        ({"torque": "5 kg"}, "unit of mass"),
    ):
        with pytest.raises(cadgen.InputError, match=words):
            cadgen.compare(bad)


def test_no_trial_is_spent_on_whether_a_coupling_passes_that_the_duty_rules_out():
    spec = spec_of("centrifugal", "power=5 speed=1450 reversing=true")
    assert search(spec, first_only=True).trials == 0 and search(spec).result.sheet.failed == ["one_way"]


def test_advice_that_runs_out_of_trials_does_not_claim_to_have_tried_everything(monkeypatch):
    monkeypatch.setattr(advice, "_MOST_WORK", 0)
    assert str(size("threaded", torque=9e6).advice).startswith("No change that was tried will do")
