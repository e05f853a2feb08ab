"""Designs that once passed although they broke something that the user had stated, and answers that were false."""

import re
import shlex
from math import sqrt

import pytest
import yaml
from pytest import approx

import cadgen
from cadgen import couplings
from cadgen.writers.records import design_yaml
from tests.support import ROOT, cli, failed, quick, rows, size, values

STORED = ROOT / "tests" / "stored"
OWN_PLASTIC = {"yield_strength": 12.5, "density": 1240}


def pinned(design):
    return yaml.safe_load(design_yaml(design))


def part_names(design):
    return {part.name for part in couplings.named(design.coupling).parts(design.spec, design.dimensions)}


def test_the_jaws_side_force_is_held_to_the_users_limit():
    duty = {"torque": 300, "speed": 1450}
    free = cadgen.size("jaw", **duty)
    assert "radial_force" not in free.checks and free["radial_force"] > 500
    limited = cadgen.size(pinned(free), limits={"radial_force": 500})
    assert failed(limited) == ["radial_force"] and limited.checks["radial_force"].value == free["radial_force"]
    softer = cadgen.size("jaw", **duty, limits={"radial_force": 1400})
    assert softer.ok and softer["radial_force"] <= 1400 < free["radial_force"]


def test_a_chains_pull_over_the_users_limit_is_a_caution():
    design = quick("centrifugal-kart.yaml", "limits.radial_force=900")
    assert design["side_force"] > 900 and any("limits.radial_force is 900 N" in each for each in design.cautions)


@pytest.mark.parametrize("coupling, factor", [("jaw", 2), ("flange", 2), ("threaded", 2), ("rope", 1.5)])
def test_a_start_torque_is_a_peak(coupling, factor):
    design = size(coupling, "torque=20 speed=1450 life=0 start_torque=500")
    assert design.ok and design["peak_rating"] >= 500 and design["design_torque"] == approx(500 / factor)
    assert not any("start_torque" in warning for warning in design.warnings)
    steady = pinned(quick(coupling, "torque=20 speed=1450 life=0"))
    assert failed(cadgen.size(steady, start_torque=500)) == ["peak_torque"]


def test_a_stored_design_that_a_start_would_break_keeps_its_parts_with_a_caution():
    design = cadgen.size(STORED / "format-3" / "hard-start.yaml")
    assert (design.verdict, design["size"], design["peak_rating"]) == ("caution", 24, 70)
    assert design.excused() == ["radial_force", "peak_torque"]
    assert any("peak_torque = 500 N·m, needs ≤ 70 N·m" in caution for caution in design.cautions)
    assert cadgen.size(pinned(design)).cautions == design.cautions


def test_the_jaw_is_sized_for_the_default_offset_or_else_has_a_caution():
    drive = "torque=2 speed=3000 driving=8 driven=8"
    design = quick("jaw", drive)
    assert design.verdict == "passes" and design.checks["misalignment"].limit == 0.1 <= design["allowed_misalignment"]
    assert design.values["radial_misalignment"].origin == "default"
    small = quick("jaw", f"{drive} size=9")
    assert small.verdict == "caution" and "only 0.052 mm" in small.cautions[0]  # 0.08 · (1500 / 3000)^0.6, cut
    assert quick("jaw", f"{drive} size=9 radial_misalignment=0.05").verdict == "passes"


@pytest.mark.parametrize("coupling", ["jaw", "rope"])
def test_the_default_offset_takes_its_share_beside_a_given_angle(coupling):
    straight = size(coupling, "torque=100")
    angled = cadgen.size(pinned(straight), angular_misalignment=0.95 * straight["allowed_angular_misalignment"])
    assert straight.verdict == "passes" and angled.verdict == "caution" and "beside the angle" in angled.cautions[0]


@pytest.mark.parametrize("coupling", ["flange", "threaded", "cone"])
def test_a_rigid_coupling_says_beside_its_verdict_how_well_it_must_be_aligned(coupling):
    verdict, beside, *_ = cli("size", coupling, "--torque", 100).stdout.splitlines()
    assert "passes" in verdict and "must be aligned within" in beside
    within = float(beside.split("within ")[1].split()[0])
    aligned = quick(coupling, f"torque=100 radial_misalignment={within}")
    assert aligned.ok and not aligned.condition
    assert failed(cadgen.size(pinned(aligned), radial_misalignment=within + 0.002)) == ["misalignment"]


def test_a_rigid_coupling_that_takes_no_offset_at_all_has_a_caution():
    design = quick("flange", "torque=100 limits.own_offset=0.06")
    assert design["allowed_misalignment"] == 0 and "no room for any offset" in design.cautions[0]


@pytest.mark.parametrize("source", ["jaw torque=2000", "flange torque=5000", "rope torque=100", "cone torque=100"])
def test_a_design_with_no_speed_says_how_fast_it_may_run(source):
    design = size(*source.split())
    speed = design["speed_rating"]
    assert any(f"not checked. These parts can run at up to {speed:g} rpm" in each for each in design.warnings)
    at_that, faster = (cadgen.size(pinned(design), speed=each, life=0) for each in (speed, 1.2 * speed))
    assert at_that.ok and not any("whirl" in caution for caution in at_that.cautions)
    assert not faster.ok or any("whirl" in caution for caution in faster.cautions)


def test_a_light_material_of_the_users_own_is_a_plastic():
    drive = {"torque": 0.2, "speed": 600, "driving": 5, "driven": 8}
    own, named = (cadgen.size("jaw", **drive, material=each) for each in (OWN_PLASTIC, "PLA"))
    assert own.ok and part_names(own) == part_names(named) >= {"driving_clamp_nut", "driven_clamp_nut"}
    assert own.checks["clamp_wall"].limit == approx(12.5 / 3)  # The user's figure is never raised.
    own, named = (cadgen.size("threaded", torque=1, material=each) for each in (OWN_PLASTIC, "PLA"))
    assert own.checks["thread_shear"].limit == named.checks["thread_shear"].limit == approx(0.2 * 12.5 / 2)


def test_a_stored_clamp_that_is_tapped_in_plastic_stays_so_with_a_caution():
    design = cadgen.size(STORED / "format-3" / "own-plastic.yaml")
    assert "driving_clamp_nut" not in part_names(design) and any("strips" in each for each in design.cautions)
    assert values(cadgen.size(pinned(design))) == values(design)


@pytest.mark.parametrize("coupling", ["flange", "threaded", "rope", "cone", "centrifugal"])
def test_the_allowed_side_force_follows_from_the_thinner_shaft(coupling):
    forces = {
        quick(coupling, f"torque={torque} speed=1450 life=0 driving=40 driven=30")["allowed_radial_force"]
        for torque in (30, 60)
    }
    assert list(forces) == [approx(125 * sqrt(0.2 * 30**3 * 20 / 1000))]


def test_a_limit_that_nothing_uses_is_reported_and_one_that_counts_is_not():
    design = size("jaw", "torque=50 speed=1450 limits.own_offset=0.05 limits.key_shear=80")
    assert [warning.split()[0] for warning in design.warnings if "ignored" in warning] == ["limits.own_offset"]
    assert any("duty.power is ignored" in warning for warning in quick("jaw", "torque=50 power=3").warnings)


@pytest.mark.parametrize(
    "coupling, settings, flag",
    [
        ("flange", "torque=500 thrust=5000 retention=set_screws", "shafts.retention="),
        (
            "jaw",
            "torque=1500 reversing=true driving=55 driven=55",
            "parameters.source=made",
        ),
        ("jaw", "torque=40 driving=18 driven=18 driving_key=none driven_hub=clamp", "shafts.driving_hub=clamp"),
    ],
)
def test_advice_finds_the_other_form_that_passes(coupling, settings, flag):
    assert size(coupling, settings).advice.flags == (f"--set {flag}",)
    assert quick(coupling, f"{settings} {flag}").ok


def test_advice_says_that_nothing_will_do_only_where_that_is_certain():
    assert "No change to the design" in size("threaded", "torque=50 reversing=true turns=5").advice.words
    assert "No change that was tried" in size("flange", "torque=500 driving=20").advice.words


@pytest.mark.parametrize(
    "keys",
    [{"source": "datasheet"}, {"spider": "99"}, {"cone_angle": 1000}, {"source": "bought", "spider": "PU"}],
    ids=str,
)
def test_a_bad_value_for_one_couplings_key_is_an_error_in_a_choice(keys):
    for call in (cadgen.choose, lambda **all_keys: cadgen.size("best", **all_keys)):
        with pytest.raises(cadgen.InputError, match=f"parameters.{list(keys)[-1]}"):
            call(torque=50, **keys)


def test_the_command_that_choose_prints_is_of_the_recommended_coupling():
    said = cli("choose", "--torque", 50, "--set", "coupling=flange").stdout
    command = next(line for line in said.splitlines() if line.strip().startswith("cadgen build"))
    assert "Take the jaw" in said and "coupling=flange is ignored" in said
    assert cli("size", *shlex.split(command)[2:]).stdout.startswith("jaw: jaw coupling")


@pytest.mark.parametrize(
    "table, obstacle",
    [
        ("# name, rpm, stall_torque\nA, 4800, 2.0\n", "duty.torque: missing"),
        ("Tag,kW,RPM,Source\nP1,7.5,1450,datasheet\n", "'datasheet' is not known"),
    ],
)
def test_batch_offers_no_command_that_would_fail_every_row(table, obstacle, tmp_path):
    (tmp_path / "table.csv").write_text(table)
    result = cli("batch", "table.csv", cwd=tmp_path)
    assert result.returncode == 2 and obstacle in result.stderr and "cadgen batch" not in result.stderr


def test_a_sweep_excuses_what_size_excuses_and_shows_the_late_figures(tmp_path):
    path = STORED / "format-2" / "cone.yaml"
    cli("sweep", path, "--vary", "ambient=110:130:20", "--show", "worst_fit,torque_rating", "-o", tmp_path)
    hot, design = rows(tmp_path / "sweep.csv")[1], cadgen.size(path, ambient=130)
    assert (hot["ok"], design.verdict) == ("true", "caution")
    assert float(hot["worst_fit"]) == design.checks["worst_fit"].value
    assert float(hot["torque_rating"]) == design["torque_rating"]


def test_none_clears_a_material_a_face_or_a_whole_section():
    face = {"circle": 120, "holes": 6, "thread": "M10", "pilot": 80}
    keys = {"material": {"yield_strength": 500, "density": 7800}, "limits": {"length": 400}, "driving_face": face}
    design = cadgen.size("flange", torque=100, **keys)
    assert design.replace(material=None)["density"] == 7850 and design["density"] == 7800
    assert "length" not in design.replace(limits=None).checks and "length" in design.replace(limits={}).checks
    assert "driving_face" not in design.replace(driving_face=None) and "driving_face" in design
    chosen = cadgen.choose(torque=50, limits={"length": 400}).designs[0]
    assert "length" in chosen.checks and "length" not in chosen.replace(limits=None).checks


def test_a_choice_keeps_the_name():
    assert {design.name for design in cadgen.choose(torque=20, name="pump").designs} == {"pump"}
    assert cadgen.compare(couplings=["jaw"], torque=20, name="pump")[0].name == "pump"


def test_advice_names_a_larger_sprocket_that_passes():
    drive = {"power": 4, "speed": 3600, "driving": "3/4 in", "inertia": 0.01}
    words = size("centrifugal", driven="sprocket 25 9T", **drive).advice.words
    assert size("centrifugal", driven=re.search(r"such as (sprocket 25 \d+T)", words)[1], **drive).ok
