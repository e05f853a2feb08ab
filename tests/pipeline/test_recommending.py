"""`choose`, and `coupling: best`."""

import json
import shlex

import pytest

import cadgen
from cadgen.sizing.ranking import Contender, ranked
from tests.support import cli, rows, size, values

PUMP = {"power": 11, "speed": 1465, "driving": "IEC 160M", "driven": 35}


@pytest.mark.parametrize(
    ("duty", "best", "reason"),
    [
        (PUMP | {"load": "centrifugal pump"}, "jaw", "The lightest that does this duty"),
        (PUMP | {"load": "conveyor", "reversing": True}, "jaw", "The lightest that reverses"),
        ({"torque": 0.4, "reversing": True, "material": "PETG", "driving": 12, "driven": 12}, "jaw", "reverses"),
        ({"torque": 400, "speed": 300, "purpose": "rigid"}, "threaded", "The lightest"),
        ({"torque": 400, "speed": 600, "thrust": 8000}, "threaded", "carries the thrust"),
        ({"torque": 400, "speed": 600, "thrust": 8000, "reversing": True}, "flange", "reverses and carries the thrust"),
        (PUMP | {"ambient": 120, "radial_misalignment": 0.15}, "rope", "at 120 °C"),
        (PUMP | {"purpose": "disengage"}, "cone", "can be released"),
        (PUMP | {"purpose": "soft_start"}, "centrifugal", "starts the load softly"),
    ],
)  # fmt: skip
@pytest.mark.slow
def test_common_drives(duty, best, reason):
    choice = cadgen.choose(duty)
    assert choice.best == choice.designs[0].coupling == best and reason in choice.reasons[best]
    assert len(choice.designs) == len(choice.reasons) == 7


def test_a_rigid_coupling_joins_machines_only_where_the_user_says_that_they_are_aligned():
    assert "needs the shafts within 0.0" in cadgen.choose(PUMP).reasons["threaded"]
    assert cadgen.choose(PUMP | {"radial_misalignment": 0.01}).best == "threaded"
    assert size("threaded", torque=70).verdict == "passes"


def test_the_order_is_by_caution_then_by_pieces_within_a_fifth_then_by_mass():
    standings = [("a", True, 3, 1), ("b", False, 13, 1), ("c", False, 12, 4), ("d", False, 10, 5)]
    assert [each.coupling for each in ranked([Contender(*each) for each in standings])] == ["c", "d", "b", "a"]


def test_another_purpose_fails_only_where_one_is_given():
    silent, told = ({d.coupling: d for d in cadgen.choose(PUMP | more).designs} for more in ({}, {"purpose": "join"}))
    assert silent["cone"].ok and not told["cone"].checks["purpose"].ok


def test_none_will_do():
    flags = ("--torque", 100, "--set", "reversing=true", "--set", "ambient=120")
    result = cli("choose", *flags, "--json")
    answer = json.loads(result.stdout)
    assert (result.returncode, answer["best"]) == (1, None) and answer["reasons"]["jaw"] == "It stands only 90 °C."
    assert cli("size", "best", *flags).returncode == 1


@pytest.mark.slow
def test_the_printed_command_gives_the_recommended_design(tmp_path):
    (tmp_path / "my pump.yaml").write_text(
        "coupling: rope\nduty: {power: 11}\nparameters: {ropes: 8}", encoding="utf-8"
    )
    for words in (("my pump.yaml",), ("--power", "11 kW")):
        shown = cli("choose", *words, "--speed", 1465, "--set", "driving=IEC 160M", cwd=tmp_path).stdout
        _, _, *again = shlex.split(shown.splitlines()[-1])
        assert shown.startswith("Take the jaw coupling, Ø80 × 114 mm: passes")
        assert json.loads(cli("size", *again, "--json", cwd=tmp_path).stdout)["values"]["outer_diameter"]["value"] == 80


def test_best_is_stored_as_the_coupling_that_was_chosen():
    design = size("best", torque=70, speed=1450)
    assert design.spec.coupling == "jaw" and values(design) == values(size("jaw", torque=70, speed=1450))


def test_a_key_of_no_coupling_is_an_error():
    with pytest.raises(cadgen.InputError, match="Did you mean"):
        cadgen.choose({"torqe": 5})


@pytest.mark.kernel
def test_a_batch_gives_each_row_its_own_coupling_and_its_verdict(tmp_path):
    table = tmp_path / "drives.csv"
    table.write_text("name,kW,rpm,purpose\npump,4,1440,\nline,2,300,rigid\nmixer,4,1440,disengage\n", encoding="utf-8")
    result = cli("batch", table, "--base", "best", "--formats", "", "--jobs", 1, "-o", tmp_path / "out")
    summary = rows(tmp_path / "out" / "summary.csv")
    assert [(row["coupling"], row["verdict"]) for row in summary] == [
        ("jaw", "passes"),
        ("threaded", "passes"),
        ("cone", "caution"),
    ]
    assert "The clutch can start" in summary[2]["cautions"] and "Caution: mixer: A start's heat" in result.stdout
