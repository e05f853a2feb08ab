"""The values of a report are worked out from each other, and a sweep shows the same ones."""

import pytest
from pytest import approx

from cadgen import couplings
from cadgen.writers import sweep_plot
from tests.support import TEMPLATES, cli, rows, sized, template, values

# A formula that is used a second time, on purpose, with another number than the value of that name.
OTHER_USE = {("spring_force", "speed"), ("torque_radial_shoes", "rope_factor")}


@pytest.mark.parametrize("name", TEMPLATES)
def test_a_formula_gets_the_values_that_its_arguments_are_named_after(name):
    """Types cannot tell two floats apart, so this is what catches a swap."""
    design = sized(f"{name}.yaml")
    known = values(design)
    compared = 0
    del known["torque"]  # A formula's torque is whichever its part carries.
    for result, entry in [*design.values.items(), *design.checks.items()]:
        arguments = entry.basis.formula.arguments if entry.basis.formula else ()
        for argument, number in zip(arguments, entry.basis.inputs, strict=True):
            if argument in known and (result, argument) not in OTHER_USE:
                assert number == known[argument], (result, argument)
                compared += 1
    assert compared > {"flange-marine": 10, "catalogue": 3}.get(name, 20)  # These two have few parts.


@pytest.mark.slow
@pytest.mark.parametrize("name", TEMPLATES)
def test_a_sweep_can_show_each_worked_out_value_of_the_report(name, tmp_path, monkeypatch):
    design = sized(f"{name}.yaml")
    worked_out = {key: entry.value for key, entry in design.values.items() if entry.origin in ("sized", "computed")}
    assert worked_out.pop("mass") == worked_out["mass_estimate"]
    monkeypatch.setattr(sweep_plot, "write_sweep_plot", lambda *_: None)  # A hundred curves take long to draw.
    one_point = ("--vary", f"print.clearance={design.spec.print.clearance}:{design.spec.print.clearance}:1")
    result = cli("sweep", template(name), *one_point, "--show", ",".join(worked_out), "-o", tmp_path)
    assert result.returncode == 0, result.stderr
    (row,) = rows(tmp_path / "sweep.csv")
    for key, value in worked_out.items():
        if isinstance(value, str | bool):
            assert row[key].casefold() == str(value).casefold(), key
        else:
            assert float(row[key]) == approx(value, rel=1e-9), key


@pytest.mark.parametrize("name", TEMPLATES)
def test_each_main_value_of_a_coupling_is_reported_once_the_drive_is_known(name):
    design = sized(f"{name}.yaml")
    settings = [] if design.spec.duty.speed else ["speed=1500"]
    if design.coupling in ("cone", "centrifugal"):
        settings.append("inertia=0.1")
    running = sized(f"{name}.yaml", " ".join(settings))
    of_other_forms = {"life_misalignment", "bolting" if "one_hub" in running.values else "one_hub"}
    assert set(couplings.named(design.coupling).main) - of_other_forms <= set(running.values)
