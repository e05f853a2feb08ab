"""Properties that hold for any input. They are seeded, so every run tries the same cases."""

from itertools import islice
from math import pi

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import cadgen
from benchmarks.duties import random_sources
from benchmarks.soak import SOUND, run_case
from cadgen import couplings
from cadgen.inputs.fields import Number
from cadgen.inputs.resolve import readers
from cadgen.pipeline.reading import read
from cadgen.pipeline.sizing import size_reading
from cadgen.writers.records import as_json, design_yaml
from tests.support import values

EXAMPLES = 30
# A hopeless search of these two takes seconds. So they search freely in few examples, and get their main size in the
# rest.
SLOW_SEARCHES = ("rope", "cone", "centrifugal")
FREE_SEARCHES = 5
DUTIES = {
    "threaded": {"torque": st.floats(1, 10_000)},
    "rope": {"torque": st.floats(20, 20_000)},
    "cone": {"torque": st.floats(10, 2_000)},
    "centrifugal": {"power": st.floats(0.75, 75), "speed": st.floats(1000, 3000)},
    "jaw": {"torque": st.floats(0.05, 3_000)},
    "flange": {"torque": st.floats(5, 50_000)},
    "pin_bush": {"torque": st.floats(20, 50_000)},
}
pytestmark = [pytest.mark.slow, pytest.mark.parametrize("coupling", couplings.NAMES)]


def seeded(examples):
    return settings(max_examples=examples, derandomize=True, deadline=None, database=None)


def duties(coupling):
    return st.fixed_dictionaries(DUTIES[coupling] | {"rotation": st.sampled_from(["cw", "ccw"])})


def without_advice(source):
    return size_reading(read(source), with_advice=False)


def main_size(design):
    """Return the keys that tell a design's candidate from the others. With them given, there is nothing to search."""
    return {name: design[name] for name in couplings.named(design.coupling).rules.choices}


@seeded(EXAMPLES)
@given(data=st.data())
def test_a_sized_design_carries_its_duty(coupling, data):
    duty = data.draw(duties(coupling))
    design = cadgen.size({"coupling": coupling, "duty": duty})
    torque = duty.get("torque") or 1000 * duty["power"] / (duty["speed"] * pi / 30)
    assert design.ok and design["design_torque"] == approx(torque, rel=1e-5)
    assert design["torque_rating"] >= 0.99 * torque  # The rating is rounded down to three digits.
    # The method takes a shaft's section modulus in torsion as 0.2·d³.
    thinner = min(design["driving_shaft"], design["driven_shaft"])
    assert 1000 * torque / (0.2 * thinner**3) <= design.checks["shaft_shear"].limit * (1 + 1e-5)


@seeded(4)
@given(data=st.data())
def test_sizing_leaves_nothing_behind_that_changes_the_next_design(coupling, data):
    source = {"coupling": coupling, "duty": data.draw(duties(coupling))}
    first = cadgen.size(source)
    cadgen.size(source | {"material": "6061-T6"})  # It meets the same ropes and clamps in the caches.
    assert cadgen.size(source) == first


def random_designs(coupling):
    """Yield `EXAMPLES` random sources with some dimensions given, each with its design."""
    seeds = FREE_SEARCHES if coupling in SLOW_SEARCHES else EXAMPLES
    for seed in range(seeds):
        yield from islice(designs_of_one_duty(coupling, seed), EXAMPLES // seeds)


def designs_of_one_duty(coupling, seed):
    """Yield sources for one duty with their designs. All but the first are given the first one's main size."""
    held = {}
    for source in random_sources(coupling, seed):
        source = source | {"parameters": held | source["parameters"]}
        try:
            design = without_advice(source)
        except cadgen.InputError:  # Such as an inner circle outside the outer one.
            continue
        held = held or main_size(design)
        yield source, design


def test_given_values_are_kept_and_design_yaml_is_a_fixed_point(coupling):
    passed = 0
    for source, design in random_designs(coupling):
        asked = source["parameters"] | {
            f"{side}_shaft": size
            for side in ("driving", "driven")
            if not isinstance(size := source["shafts"].get(side), str)
        }
        for name, value in asked.items():
            assert value is None or (design.values[name].value, design.values[name].origin) == (value, "given"), source
        if design.ok:
            passed += 1
            again = cadgen.size(yaml.safe_load(design_yaml(design)))
            assert again.ok and values(again) == values(design) and design_yaml(again) == design_yaml(design), source
    assert passed >= EXAMPLES / 4


def test_any_values_in_range_end_in_a_design_or_an_input_error(coupling):
    numeric = {
        key: reader
        for key, reader in readers(couplings.spec_model(coupling)).items()
        if key.startswith("parameters") and isinstance(reader, Number)
    }
    duty = {"coupling": coupling, "duty": {"torque": 100, "speed": 1500}}

    def in_range(key):
        reader = numeric[key]
        if reader.whole or reader.multiple:
            return st.integers(int(reader.low), int(reader.high))
        return st.floats(reader.low, reader.high)

    def try_values(examples, size, base):
        @seeded(examples)
        @given(data=st.data())
        def with_some_values(data):
            keys = data.draw(st.lists(st.sampled_from(sorted(numeric)), min_size=1, max_size=4))
            try:
                design = size(base | {key: data.draw(in_range(key)) for key in keys})
            except cadgen.InputError as error:
                assert str(error).startswith("parameters.")
            else:
                assert '"checks"' in as_json(design.to_dict())
                assert all(check.mend for check in design.checks.values() if not check.ok)

        with_some_values()

    try_values(4, cadgen.size, duty)
    held = main_size(cadgen.size(duty)) if coupling in SLOW_SEARCHES else {}
    try_values(EXAMPLES, without_advice, duty | {f"parameters.{name}": value for name, value in held.items()})


@pytest.mark.kernel
def test_a_slice_of_the_soak(coupling):
    built = 12 if coupling in ("cone", "flange") else 18  # The soak builds these seeds, if they pass.
    outcomes = {run_case((coupling, seed))[0] for seed in (2, 3, 4, 5, 7, built)}
    assert outcomes <= set(SOUND) and "with sheets" in outcomes
    assert coupling != "jaw" or run_case((coupling, 1))[0] == "kit"
