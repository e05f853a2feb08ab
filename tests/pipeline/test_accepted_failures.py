"""No failure that the user accepts goes unsaid."""

import pytest

from benchmarks.duties import random_facts
from cadgen import InputError, couplings
from cadgen.core.errors import KeyProblem
from cadgen.pipeline.reading import read
from cadgen.pipeline.sizing import size_spec
from cadgen.sizing.as_built import as_built
from tests.support import failed, quick


def test_accepted_frost_is_a_caution():
    design = quick("jaw", "torque=50 ambient=-50 accept=ambient")
    assert design.cautions == ("Accepted, although it fails: ambient = -50 °C, needs ≥ -30 °C.",)


@pytest.mark.slow
@pytest.mark.parametrize("coupling", couplings.NAMES)
def test_each_check_that_fails_without_accept_has_a_caution_with_it(coupling):
    """Parts are sized with every check accepted, and then judged with none accepted."""
    acceptable = [name for name in couplings.spec_model(coupling).checks.acceptable() if name != "peak_torque"]
    hidden = set()
    for seed in range(8):
        try:
            design = size_spec(read(random_facts(coupling, seed) | {"accept": acceptable}).spec)
        except (InputError, KeyProblem):
            continue
        if design.ok:
            strict = size_spec(as_built(design).model_copy(update={"accept": ()}))
            for name in set(failed(strict)) - {"peak_torque"}:
                assert any(f"fails: {name} = " in caution for caution in design.cautions), (seed, name)
                hidden.add(name)
    assert len(hidden) >= 2


def test_an_accepted_peak_is_a_caution():
    design = quick("jaw", "torque=20 size=24 spider=92A start_torque=500 accept=peak_torque")
    assert design.cautions == ("Accepted, although it fails: peak_torque = 500 N·m, needs ≤ 70 N·m.",)
