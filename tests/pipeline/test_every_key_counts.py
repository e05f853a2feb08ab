"""Whatever the user states changes the design, is refused, or is reported as ignored."""

from random import Random

import pytest

from benchmarks.duties import random_duty
from cadgen import InputError, couplings
from cadgen.core.errors import KeyProblem
from cadgen.elements.duty import duty_name
from cadgen.inputs.entries import Entry
from cadgen.inputs.fields import Number, OneOf, ScrewSize, YesNo
from cadgen.inputs.resolve import readers
from cadgen.inputs.spec import plain
from cadgen.pipeline.reading import read
from cadgen.pipeline.sizing import size_reading, size_spec
from cadgen.sizing.as_built import as_built
from tests.support import quick

pytestmark = pytest.mark.slow

# These act on the files alone, or name one. tests/writers, tests/drawings and tests/scripting measure what they do.
OF_THE_FILES = ("print.", "drawing.", "cad.", "shafts.machines", "name", "format", "coupling")
# These only steer sizing, so pinned parts cannot show them. Each comes with a design that does.
OF_THE_SEARCH = {
    "optimise": ("rope", "torque=100", "diameter"),
    "accept": ("jaw", "torque=50 ambient=100", "ambient"),
    "parameters.fitting_rules": ("cone", "torque=60", "false"),
    "parameters.light_plates": ("cone", "torque=60", "false"),
    "parameters.relief_groove": ("threaded", "torque=60", "narrow"),
}
FACE = {"circle": 200, "holes": 6, "thread": "M12", "pilot": 140}
TAPER = {"diameter": 40, "taper": 10, "length": 60, "thread": "M24x2"}
OTHER_VALUES = {
    "shafts.driving_taper": TAPER,
    "shafts.driven_taper": TAPER,
    "parameters.driving_bush": 2517,
    "parameters.driven_bush": 2517,
    "parameters.driving_bolt_class": "10.9",
    "parameters.driven_bolt_class": "10.9",
    "duty.starts_per_hour": 300,
    "duty.engage_speed": 400,
    "duty.cylinders": 4,
    "duty.inertia": 0.2,
    "duty.driver_inertia": 0.2,
    "duty.life": 500,
    "duty.min_speed": 300,
    "duty.vehicle": {"mass": 150, "wheel_diameter": 280, "ratio": 6},
    "duty.power": 3,
    "shafts.driving_key": "none",
    "shafts.driven_key": "none",
    "shafts.driving_hub": "set_screw",
    "shafts.driven_hub": "set_screw",
    "shafts.retention": "none",
    "shafts.driving_face": FACE,
    "shafts.driven_face": FACE,
    "material": "6061-T6",
    "parameters.thread": "M120x4",
    "parameters.size": 90,
    "parameters.faces": 1,
}


def another_value(key, reader, design, random):
    """A value that the key allows, and that the design does not have."""
    name = duty_name(key.rpartition(".")[2])
    now = design.values[name].value if name in design and not key.startswith("limits.") else None
    if key in OTHER_VALUES:
        return OTHER_VALUES[key]
    if isinstance(reader, YesNo):
        return not now
    if isinstance(reader, OneOf | ScrewSize):
        options = reader.options if isinstance(reader, OneOf) else list(reader.sizes())
        return [option for option in options if option != now][-1]
    assert isinstance(reader, Number), f"give {key} a value in OTHER_VALUES"
    value = min(reader.high, max(reader.low, (now or 30) * random.uniform(1.1, 1.3)))
    step = reader.multiple or (1 if reader.whole else 0)
    return min(reader.high, step * (value // step + 1)) if step else value


def outcome(design, without):
    """All that a design gives, but the value that only repeats the key."""
    values = {name: repr(entry.value) for name, entry in design.values.items() if name != without}
    checks = {name: repr((check.value, check.limit)) for name, check in design.checks.items()}
    parts = couplings.named(design.coupling).parts(design.spec, design.dimensions) if design.ok else ()
    return values, checks, design.cautions, [(part.shape, part.placements) for part in parts]


def silent_keys(source, random):
    """The keys that can be changed on a design's pinned parts with no effect, and no word of that."""
    pinned = plain(as_built(size_spec(read(source).spec)))
    before = size_spec(read(pinned).spec)
    assert before.ok
    silent = []
    for key, reader in readers(type(before.spec)).items():
        if key.startswith(OF_THE_FILES) or key in OF_THE_SEARCH or key.count(".") > 1:
            continue
        name = duty_name(key.rpartition(".")[2])
        try:
            reading = read(pinned, [Entry(key, another_value(key, reader, before, random), "")])
            after = size_spec(reading.spec)
        except (InputError, KeyProblem):
            continue
        echo = f"allowable_{name}" if key.startswith("limits.") else name
        if after.ok and outcome(after, echo) == outcome(before, echo):
            told = set(size_reading(reading).warnings) - set(before.warnings)
            if not any(key.rpartition(".")[2] in warning for warning in told):
                silent.append(key)
    return silent


@pytest.mark.parametrize("coupling", couplings.NAMES)
@pytest.mark.parametrize("seed, speed", [(0, None), (1, 1000)])
def test_each_key_changes_the_design_or_is_reported_as_ignored(coupling, seed, speed):
    source = random_duty(coupling, seed)
    source["duty"].setdefault("speed", speed)
    assert silent_keys(source, Random(seed)) == []


@pytest.mark.parametrize("key", OF_THE_SEARCH)
def test_a_key_that_steers_sizing_changes_a_sized_design(key):
    coupling, settings, value = OF_THE_SEARCH[key]
    echo = key.rpartition(".")[2]
    assert outcome(quick(coupling, f"{settings} {key}={value}"), echo) != outcome(quick(coupling, settings), echo)
