import pytest

import cadgen
from cadgen import couplings
from cadgen.sizing.evaluation import Evaluation
from tests.support import TEMPLATES, size, template, values

# A formula that is used a second time, on purpose, with another number than the value of that name.
OTHER_USE = {("spring_force", "speed"), ("torque_radial_shoes", "rope_factor")}


@pytest.mark.parametrize("name", TEMPLATES)
def test_a_formula_gets_the_values_that_its_arguments_are_named_after(name):
    """Types cannot tell two floats apart, so this is what catches a swap."""
    design = cadgen.size(template(name))
    known, compared = values(design), 0
    del known["torque"]  # A formula's torque is whichever its part carries.
    for result, entry in [*design.values.items(), *design.checks.items()]:
        arguments = entry.basis.formula.arguments if entry.basis.formula else ()
        for argument, number in zip(arguments, entry.basis.inputs, strict=True):
            if argument in known and (result, argument) not in OTHER_USE:
                assert number == known[argument], (result, argument)
                compared += 1
    assert compared > 20


@pytest.mark.kernel
@pytest.mark.parametrize("name", TEMPLATES)
def test_a_single_figure_is_the_reports(name):
    design = cadgen.size(template(name))
    coupling = couplings.named(design.coupling)
    evaluation = Evaluation(design.spec)
    worked_out = {key: entry.value for key, entry in design.values.items() if entry.origin in ("sized", "computed")}
    assert worked_out.pop("mass") == worked_out["mass_estimate"]
    assert {key: evaluation.figure(key) for key in worked_out} == worked_out
    started = size(
        f"{name}.yaml",
        "speed=1500" * (not design.spec.duty.speed) + " inertia=0.1" * (design.coupling in ("cone", "centrifugal")),
    )
    assert set(coupling.main) - {"life_misalignment"} <= set(started.values)
