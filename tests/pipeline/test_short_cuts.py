"""Each way in which sizing saves work gives the answer that the long way gives."""

from dataclasses import replace

import pytest

from benchmarks.duties import random_duty
from cadgen import couplings
from cadgen.core.names import in_a_list
from cadgen.pipeline import comparing
from cadgen.pipeline.reading import read
from cadgen.sizing import search as searching
from cadgen.sizing import selection
from cadgen.sizing.given_dimensions import best_trial
from cadgen.sizing.rejection import Rejection
from cadgen.sizing.search import best_or_nearest, search
from tests.support import cli, failed, quick, size, spec_of


def sizes_of(trial):
    return dict(trial.sheet.sized_numbers())


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_skipping_drums_that_are_far_too_small_loses_no_clutch(seed, monkeypatch):
    spec = read(random_duty("centrifugal", seed)).spec
    skipping = search(spec)
    clutch = couplings.named("centrifugal")
    monkeypatch.setattr(
        couplings, "named", lambda _: replace(clutch, rules=replace(clutch.rules, growth_per_failure=0))
    )
    every = search(spec)
    assert sizes_of(skipping.result) == sizes_of(every.result) and skipping.trials < every.trials


@pytest.mark.slow
def test_a_fallback_that_skips_the_drums_that_slipped_finds_the_same_clutch(monkeypatch):
    spec = spec_of("centrifugal", "power=30 speed=3000")
    skipping = search(spec)
    clutch = couplings.named("centrifugal")
    monkeypatch.setattr(couplings, "named", lambda _: replace(clutch, rules=replace(clutch.rules, is_too_small=None)))
    every = search(spec)
    assert every.found and sizes_of(skipping.result) == sizes_of(every.result) and skipping.trials < every.trials


def test_a_design_that_fails_without_its_aims_in_a_limited_room_is_not_sought_with_them(monkeypatch):
    offsets = []
    monkeypatch.setattr(
        selection,
        "best_trial",
        lambda spec, known: offsets.append(spec.duty.radial_misalignment) or best_trial(spec, known),
    )
    assert selection.select_parts(spec_of("jaw", "torque=500 limits.length=60"), {}).trial.sheet.failed == ["length"]
    assert offsets == [None]
    assert not selection.select_parts(spec_of("jaw", "torque=500 limits.length=600"), {}).trial.sheet.failed
    assert offsets == [None, None, 0.1]


def test_the_smallest_coupling_is_sought_only_where_the_room_is_what_rejects(monkeypatch):
    searches = []
    monkeypatch.setattr(searching, "search", lambda spec, **options: searches.append(spec) or search(spec, **options))
    assert best_or_nearest(spec_of("flange", "torque=500 limits.length=60")).sheet.failed == ["length"]
    assert len(searches) == 2
    assert "shaft_shear" in best_or_nearest(spec_of("flange", "torque=500 driving=10 limits.length=900")).sheet.failed
    assert len(searches) == 3


def test_a_remembered_hub_follows_each_key_that_a_hub_reads():
    spec = spec_of("rope", "torque=100 driving=25.4")
    rules = couplings.named("rope").rules

    def hub(changed):
        return rules.begin(changed).dimensions.ends.driving

    assert hub(spec.with_parameters(ropes=8)) is hub(spec)
    assert hub(spec.with_parameters(driving_hub_diameter=61.0)).diameter == 61
    in_inches = spec.with_key("shafts.driving", spec_of("rope", torque=100, driving="1 in").shafts.driving)
    assert (hub(spec).shaft.key_width, hub(in_inches).shaft.key_width) == (8, 6.35)  # DIN 6885, and ANSI B17.1.


@pytest.mark.slow
def test_advice_spends_no_search_on_a_change_that_does_not_touch_the_failure():
    design = quick("centrifugal", "power=1.8 speed=1450 angular_misalignment=0.44 life=0")
    assert not Rejection(design).may_help({"parameters.reserve_factor": 1.3})
    assert Rejection(design).may_help({"duty.angular_misalignment": 0.3})
    in_vain = {"parameters.friction": 0.35}
    assert not Rejection(design).may_help({"parameters.reserve_factor": 1.3}, beside=in_vain)
    assert Rejection(design).may_help({"duty.angular_misalignment": 0.3}, beside=in_vain)


@pytest.mark.slow
def test_a_figure_that_was_found_on_one_size_passes_and_is_not_called_the_most():
    duty = "torque=507 speed=1450 radial_misalignment=0.3 life=0"
    words = size("rope", f"{duty} axial_misalignment=1.04").advice.words
    assert words.startswith("With duty.axial_misalignment at ") and "at most" not in words
    assert quick("rope", f"{duty} axial_misalignment={words.split()[3]}").ok


def test_advice_does_not_say_to_leave_out_a_key_that_the_files_format_puts_back():
    on_a_flat = "torque=8 driving=18 driving_flat=15.6"
    assert "shafts.retention" in str(size("threaded", on_a_flat, retention="none").advice)
    old = size("threaded", on_a_flat, format=1)
    assert not old.ok and "shafts.retention" not in str(old.advice)
    plated = "torque=1350 speed=3000 source=bought size=90 driving_set_screws=1 driving_hub_diameter=106.5"
    old = size("jaw", plated, retention="end_plate", format=1)
    assert not old.ok and "shafts.retention" not in str(old.advice)


def test_advice_offers_no_flag_after_which_the_peak_would_still_slip_a_cone():
    duty = "torque=5570 speed=300 peak_torque=19600 material=C45+QT driven=146 bolting=fitted"
    assert failed(size("flange", duty, driving="1:10 100")) == ["peak_torque"]
    design = size("flange", duty, driving="1:10 100", driven_hub_diameter=150)
    assert not design.ok and "driven_hub_diameter" not in " ".join(design.advice.flags)


def test_choose_sizes_the_clutches_only_where_it_prints_their_designs(monkeypatch):
    weighed = []
    size_reading = comparing.size_reading

    def noting(reading, **options):
        weighed.append(reading.spec.coupling)
        return size_reading(reading, **options)

    monkeypatch.setattr(comparing, "size_reading", noting)
    assert "released by a lever" in cli("choose", "--torque=20").stdout and "cone" not in weighed
    assert cli("choose", "--torque=20", "--json").returncode == 0 and "cone" in weighed


def test_names_are_listed_as_in_a_sentence():
    assert [in_a_list(names) for names in ("a", "ab", "abc")] == ["a", "a and b", "a, b and c"]
