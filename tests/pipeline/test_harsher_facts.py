"""On pinned parts, a harsher drive never improves a verdict or a margin."""

from itertools import pairwise
from random import Random

import pytest

from benchmarks.duties import random_duty
from cadgen import couplings
from cadgen.core.errors import KeyProblem
from cadgen.pipeline.reading import read
from cadgen.pipeline.sizing import size_spec
from cadgen.sizing.as_built import as_built

pytestmark = pytest.mark.slow

VERDICTS = ["passes", "caution", "rejected"]
# Where a harsher fact does help a check, and why. The key is the coupling, the fact and the check.
BY_PHYSICS = {
    ("centrifugal", "speed", "torque_capacity"): "faster shoes press harder",
    ("centrifugal", "speed", "start_reserve"): "faster shoes press harder",
    ("centrifugal", "speed", "start_share"): "shoes that press harder end the start sooner",
    ("centrifugal", "radial_misalignment", "shoe_retention"): "no key pins the lips, which are made for the offset",
}


def mild_facts(torque, random):
    """Each fact that is the harsher the greater it is, with a mild value."""
    return {
        "torque": torque * random.uniform(0.5, 1),
        "service_factor": 1.0,
        "speed": random.uniform(600, 1000),
        "peak_torque": torque * random.uniform(0.8, 1.5),
        "start_torque": torque * random.uniform(0.2, 0.9),
        "overrun_torque": torque * random.uniform(0.05, 0.2),
        "thrust": torque * random.uniform(1, 3),
        "radial_misalignment": random.uniform(0.01, 0.05),
        "angular_misalignment": random.uniform(0.005, 0.05),
        "axial_misalignment": random.uniform(0.05, 0.2),
        "ambient": random.uniform(25, 40),
        "life": random.uniform(100, 5000),
        "inertia": random.uniform(0.02, 0.2),
        "starts_per_hour": random.uniform(5, 90),
    }


def improvements(mild, harsh):
    """The checks whose margin the harsher drive improves, and the verdict if that improves."""
    better = {
        name
        for name, check in mild.checks.items()
        if name in harsh.checks and harsh.checks[name].margin > check.margin + 1e-6
    }
    return better | ({"verdict"} if VERDICTS.index(harsh.verdict) < VERDICTS.index(mild.verdict) else set())


def found_improvements(coupling, seed):
    random = Random(f"{coupling} {seed}")
    source = random_duty(coupling, seed)
    source["duty"] = {"speed": 1000, "overrun_torque": 0} | source["duty"]
    if coupling in ("cone", "centrifugal"):
        source["duty"] |= {"inertia": 0.05, "engage_speed": 500}
    design = size_spec(read(source).spec)
    assert design.ok
    pinned = as_built(design).with_duty(torque=design["torque"], power=None)
    found = set()
    for fact, value in mild_facts(design["torque"], random).items():
        try:
            designs = [size_spec(pinned.with_duty(**{fact: value * factor})) for factor in (1, 1.3, 2, 4)]
        except KeyProblem:  # An overrun past the design torque is refused.
            designs = [size_spec(pinned.with_duty(**{fact: value * factor})) for factor in (1, 1.3)]
        for mild, harsh in pairwise(designs):
            found |= {(fact, name) for name in improvements(mild, harsh)}
    return found


@pytest.mark.parametrize("coupling", couplings.NAMES)
def test_a_harsher_fact_never_improves_pinned_parts(coupling):
    found = set().union(*(found_improvements(coupling, seed) for seed in range(4)))
    assert found == {(fact, check) for (name, fact, check) in BY_PHYSICS if name == coupling}
