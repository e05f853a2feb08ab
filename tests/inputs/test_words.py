"""What people write is read, and a hint never leads to something else. The factors are those of NIST SP 811."""

import pytest
from pytest import approx

import cadgen
from tests.support import size, spec_of, values


@pytest.mark.parametrize(
    ("key", "written", "expected"),
    [
        ("duty.inertia", "1 Nms2", 1),
        ("duty.inertia", "1 lb-in-s2", 0.1129848),
        ("duty.inertia", "1 oz·in·sec^2", 0.007061552),
        ("duty.inertia", "1 kgf·cm·s²", 0.0980665),
        ("duty.inertia", "1 slug ft2", 1.355818),
        ("limits.tension", "10 kgf/mm2", 98.0665),
        ("limits.tension", "1000 kp/cm²", 98.0665),
        ("duty.speed", "1450 tr/min", 1450),
        ("duty.speed", "1450 giri/min", 1450),
        ("duty.speed", "1450 obr./min", 1450),
        ("duty.speed", "25 rev/s", 1500),
        ("duty.engage_speed", "75%", 750),
        ("duty.driver", "Electric motor", "motor"),
        ("duty.load", "Centrifugal pump", "centrifugal pump"),
        ("duty.load", "Crusher", "crusher"),
    ],
)
def test_it_is_read(key, written, expected):
    section, name = key.split(".")
    spec = spec_of("centrifugal", **{"duty.speed": 1000, key: written})
    assert getattr(getattr(spec, section), name) == (
        expected if isinstance(expected, str) else approx(expected, rel=1e-6)
    )


@pytest.mark.parametrize(("written", "grade"), [("cast iron", "EN-GJL-250"), ("Stainless", "304")])
def test_a_family_of_materials_is_taken_as_its_usual_grade_with_a_word(written, grade):
    design = size("threaded", torque=5, material=written)
    assert design.spec.material.name == grade and any(f"taken as {grade}" in each for each in design.warnings)


def test_a_point_that_may_group_thousands_gets_a_word_in_any_figure_of_the_duty():
    assert any(
        "duty.speed: the point in '12.000'" in each for each in size("threaded", "torque=5 speed=12.000").warnings
    )
    assert not any("point" in each for each in size("threaded", "torque=5 service_factor=1.250").warnings)


@pytest.mark.parametrize(
    ("frame", "shaft"), [("NEMA 8", 4), ("nema11", 5), ("NEMA 42 AC", 9.525), ("NEMA 42 stepper", 19)]
)
def test_small_frames_have_their_shafts(frame, shaft):
    assert values(size("threaded", torque=0.05, driving=frame))["driving_shaft"] == shaft


def test_nema_42_is_asked_about_but_an_older_file_keeps_its_meaning():
    with pytest.raises(cadgen.InputError, match="Which is yours"):
        size("threaded", torque=1, driving="NEMA 42")
    assert values(size("threaded", torque=1, driving="NEMA 42", format=2))["driving_shaft"] == 9.525


@pytest.mark.parametrize(
    ("key", "written", "misleading"),
    [
        ("driving", "NEMA 182", "182T"),
        ("driver", "steam engine", "Did you mean"),
        ("ratio", "5", "rotation"),
        ("Weight", "5", "cone_height"),
        ("material", "6061-T4", "Did you mean"),
        ("material", "EN-GJL-200", "Did you mean"),
    ],
)
def test_a_near_spelling_that_means_something_else_is_no_hint(key, written, misleading):
    with pytest.raises(cadgen.InputError) as error:
        size("cone", torque=50, **{key: written})
    assert misleading not in str(error.value)
