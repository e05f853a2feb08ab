"""Formulas and checks are declared whole, and the structure keeps its promises."""

import doctest
import re
import sys
from collections import Counter

import pytest

from cadgen import couplings
from cadgen.core.criteria import marked_keys
from cadgen.core.formula import FORMULAS, Worked
from cadgen.elements import balance  # noqa: F401 (no coupling loads its formula)
from cadgen.inputs.resolve import full_key, readers
from cadgen.sizing.search import best_or_nearest
from tests.support import ROOT, TEMPLATES, size, sized, spec_of


def test_every_formula_has_a_worked_number_that_holds():
    couplings.spec_models()
    assert [function.__name__ for function in FORMULAS if ">>>" not in function.__doc__] == []
    results = [doctest.testmod(sys.modules[name]) for name in {function.__module__ for function in FORMULAS}]
    assert sum(result.attempted for result in results) >= len(FORMULAS) and not any(each.failed for each in results)


@pytest.mark.kernel
@pytest.mark.parametrize("coupling", couplings.NAMES)
def test_the_keys_that_a_remedy_names_exist(coupling):
    model = couplings.spec_model(coupling)
    known = [key for key in readers(model) if not key.startswith("limits.")]
    named = {key for criterion in model.checks.declared().values() for key in marked_keys(criterion.remedy)}
    if "spacer" not in model.connections():
        named = {key for key in named if not key.startswith("spacer")}
    assert len(named) >= 3 and all(full_key(key, known, bare=True) for key in named)


CLAMPABLE = [name for name in couplings.NAMES if "clamp" in couplings.spec_model(name).connections()]


@pytest.mark.parametrize("name", CLAMPABLE)
def test_a_coupling_on_clamping_hubs_keeps_no_trace_of_a_key_or_a_set_screw(name):
    """Those belong to the keyed connection. A coupling that knew of them itself would keep them here."""

    def mentions(settings):
        design = size(name, settings, torque=2, speed=1450, driving=14, driven=14)
        assert design.ok
        coupling = couplings.named(name)
        parts = [part.name for part in coupling.parts(design.spec, design.dimensions)]
        drawings = repr(coupling.drawings(design.spec, design.dimensions))
        worked_out = [key for key, entry in design.values.items() if entry.value and entry.origin != "given"]
        text = " ".join([*worked_out, *design.checks, *parts, drawings])
        return set(re.findall("keyway|set.screw|key_length|_key", text))

    assert len(mentions("")) >= 3
    assert mentions("driving_hub=clamp driven_hub=clamp driving_key=none driven_key=none") == set()


def test_only_the_migrations_name_a_coupling_in_shared_code():
    names = re.compile("|".join(f'"{name}"' for name in couplings.NAMES if name != "rope"))  # A rope is a part, too.
    shared = (file for file in (ROOT / "cadgen").rglob("*.py") if "couplings" not in file.parts)
    naming = {
        f"{file.parent.name}/{file.name}": set(names.findall(file.read_text(encoding="utf-8"))) for file in shared
    }
    # A stock centrifugal clutch is also a type to buy.
    assert naming.pop("sizing/buying.py") == naming.pop("sizing/enquiry.py") == {'"centrifugal"'}
    assert [name for name, found in naming.items() if found] == ["inputs/migration.py"]


@pytest.mark.parametrize("name", TEMPLATES)
def test_no_value_of_a_report_is_written_by_two_formulas(name):
    """The later would hide the earlier, as a pin's force once hid the chain's."""
    entries = best_or_nearest(spec_of(f"{name}.yaml", life=0)).sheet._entries
    meanings = {(entry.name, entry.formula.meaning) for entry in entries if isinstance(entry, Worked)}
    assert [name for name, count in Counter(name for name, _ in meanings).items() if count > 1] == []


@pytest.mark.parametrize("coupling", couplings.ALL_NAMES)
def test_each_check_names_a_part_that_exists(coupling):
    designs = (sized(f"{name}.yaml") for name in TEMPLATES)
    names = {part.name for each in designs for part in couplings.named(each.coupling).parts(each.spec, each.dimensions)}
    checks = couplings.spec_model(coupling).checks.declared().values()
    named = {check.part.replace("side_", "driven_") for check in checks}
    assert named - names <= {"half", "no_part", "driven_shaft", "driven_face_bolt"}
