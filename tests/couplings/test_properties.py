"""What holds for any input. Seeded, so every run tries the same cases."""

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import cadgen
from benchmarks.duties import random_design
from benchmarks.soak import SOUND, run_case
from cadgen import couplings
from cadgen.inputs.fields import Number
from cadgen.inputs.resolve import readers
from cadgen.writers.records import as_json, design_yaml
from tests.support import values

QUICK = settings(max_examples=4, derandomize=True, deadline=None, database=None)
DUTIES = {
    "threaded": {"torque": st.floats(1, 10_000)},
    "rope": {"torque": st.floats(20, 20_000)},
    "cone": {"torque": st.floats(10, 2_000)},
    "centrifugal": {"power": st.floats(0.75, 75), "speed": st.floats(1000, 3000)},
    "jaw": {"torque": st.floats(0.05, 3_000)},
    "flange": {"torque": st.floats(5, 50_000)},
}
pytestmark = [pytest.mark.slow, pytest.mark.parametrize("coupling", couplings.NAMES)]


@QUICK
@given(data=st.data())
def test_a_sized_design_passes_its_own_checks(coupling, data):
    duty = data.draw(st.fixed_dictionaries(DUTIES[coupling] | {"rotation": st.sampled_from(["cw", "ccw"])}))
    design = cadgen.size({"coupling": coupling, "duty": duty})
    assert design.ok and design == cadgen.size({"coupling": coupling, "duty": duty})


@QUICK
@given(seed=st.integers(0, 10**6))
def test_given_values_are_kept_and_design_yaml_is_a_fixed_point(coupling, seed):
    source = random_design(coupling, seed)
    design = cadgen.size(source)
    asked = source["parameters"] | {
        f"{side}_shaft": size
        for side in ("driving", "driven")
        if not isinstance(size := source["shafts"].get(side), str)
    }
    for name, value in asked.items():
        assert value is None or (design.values[name].value, design.values[name].origin) == (value, "given")
    if design.ok:
        again = cadgen.size(yaml.safe_load(design_yaml(design)))
        assert again.ok and values(again) == values(design) and design_yaml(again) == design_yaml(design)


@QUICK
@given(data=st.data())
def test_any_values_in_range_end_in_a_design_or_an_input_error(coupling, data):
    numeric = {
        key: reader
        for key, reader in readers(couplings.spec_model(coupling)).items()
        if key.startswith("parameters") and isinstance(reader, Number)
    }
    source = {"coupling": coupling, "duty": {"torque": 100, "speed": 1500}}
    for key in data.draw(st.lists(st.sampled_from(sorted(numeric)), max_size=4)):
        low, high = numeric[key].low, numeric[key].high
        source[key] = data.draw(
            st.integers(int(low), int(high)) if numeric[key].whole or numeric[key].multiple else st.floats(low, high)
        )
    try:
        design = cadgen.size(source)
    except cadgen.InputError as error:
        assert str(error).startswith("parameters.")
    else:
        assert '"checks"' in as_json(design.to_dict())
        assert all(check.mend for check in design.checks.values() if not check.ok)


@pytest.mark.kernel
def test_a_slice_of_the_soak(coupling):
    outcomes = {run_case((coupling, seed))[0] for seed in (2, 7)}  # The soak builds seed 7.
    assert outcomes <= set(SOUND) and "with sheets" in outcomes
