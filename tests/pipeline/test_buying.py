"""What `choose` says to buy, the enquiry for it, and how it ranks cadgen's own couplings."""

import re
from math import pi

import pytest
from pytest import approx

import cadgen
from benchmarks.recommendations import outcome
from tests.support import cli

HOT_PUMP = {"power": 250, "speed": 2980, "gap": 180, "ambient": 100}
GENERATOR_SET = {"power": 250, "speed": 1500, "driver": "diesel engine", "load": "generator", "driving": "SAE 14"}
ELEVEN_KW = {"power": 11, "speed": 1465}


@pytest.mark.parametrize(
    "drive, bought",
    [
        (HOT_PUMP, "disc"),
        ({"power": 55, "speed": 2950, "gap": 140}, "disc"),
        ({"power": 200, "speed": 9000}, "disc"),
        (GENERATOR_SET, "rubber"),
        ({"torque": 5000, "speed": 100, "limits.outer_diameter": 170}, "gear"),
        (ELEVEN_KW | {"radial_misalignment": 3, "reversing": True}, "tyre"),
        ({"torque": 100, "speed": 1450, "radial_misalignment": 4.5}, "tyre"),  # The rope coupling's rim is too fast.
        (ELEVEN_KW | {"angular_misalignment": 6}, "cardan"),
        ({"torque": 12, "speed": 3600, "driver": "engine", "driven": "sprocket 35 12T"}, "centrifugal"),
        (ELEVEN_KW | {"purpose": "soft_start", "inertia": 300}, "fluid"),
        (ELEVEN_KW, None),
        ({"power": 22, "speed": 2950, "gap": 140}, None),
    ],
)
def test_each_kind_of_drive_is_told_what_industry_would_take(drive, bought):
    choice = cadgen.choose(drive)
    assert (choice.buy and choice.buy.type) == bought
    assert not choice.buy or (choice.buy.reason.endswith(".") and ". " not in choice.buy.reason)


def test_the_greatest_stiffness_puts_the_firing_order_under_the_lowest_speed():
    known = {"cylinders": 6, "driver_inertia": 3, "inertia": 4, "min_speed": 700}
    reason = cadgen.choose(GENERATOR_SET | known).buy.reason
    stiffness = float(re.search(r"at most ([\d,]+) N·m/rad", reason)[1].replace(",", ""))
    # Six cylinders fire three times in a turn.
    assert stiffness == approx((0.7 * 700 * 3 * pi / 30) ** 2 * 3 * 4 / (3 + 4), rel=0.01) and "assumed" not in reason
    assert "by assumed figures" in cadgen.choose(GENERATOR_SET).buy.reason


def test_the_rope_coupling_has_a_caution_only_where_cadgen_picks_it():
    drive = {"torque": 300, "speed": 500, "radial_misalignment": 0.8}
    choice = cadgen.choose(drive)
    assert choice.best == "rope" and "tested" in choice.reasons["rope"]
    assert any("tested" in caution for caution in choice.designs[0].cautions)
    assert not any("tested" in caution for caution in cadgen.size("rope", **drive).cautions)


@pytest.mark.parametrize("seed", range(12))
def test_a_slice_of_the_motor_drives_gets_conventional_couplings(seed):
    assert outcome(seed)[0] in ("jaw", "pin_bush")


def enquiry(drive, folder):
    flags = [word for key, value in drive.items() for word in ("--set", f"{key}={value}")]
    result = cli("choose", *flags, "--enquiry", folder / "enquiry.html")
    assert "buy a" in result.stdout
    return folder / "enquiry.html"


def test_an_enquiry_has_what_a_maker_asks_and_marks_what_is_assumed(tmp_path):
    drive = HOT_PUMP | {"driving": 65, "driving_length": 140, "driven": 55, "service_factor": 1.5}
    page = enquiry(drive, tmp_path).read_text(encoding="utf-8")
    lines = [" ".join(re.sub("<[^>]+>", " ", row).split()) for row in re.findall(r"(?s)<tr.*?</tr>", page)]
    assert "Disc coupling with a spacer" in page
    for words in ("at least 1202 N·m", "2980 rpm", "180 mm", "100 °C", "18 × 11"):
        assert any(words in line and "assumed" not in line for line in lines), words
    assert any(line.startswith("Offset") and "assumed" in line for line in lines)
