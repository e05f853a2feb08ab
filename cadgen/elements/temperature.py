"""Checks that every part of a coupling stands the temperature of the air round it."""

from collections.abc import Mapping

from cadgen.core.criteria import Criteria, at_least
from cadgen.core.formula import Measured
from cadgen.core.sheet import Sheet
from cadgen.elements.duty import DutyChecks
from cadgen.inputs.spec import Spec

# In °C, from makers' catalogues.
HOTTEST_LINING = 250.0
HOTTEST_SPRING_WIRE = 120.0
HOTTEST_GREASE = 120.0
HOTTEST_FIBRE_CORE = 100.0


def running_temperature(spec: Spec) -> Measured:
    return Measured(spec.duty.ambient, "°C", "Temperature of the parts in steady running, which is that of the air.")


def check_temperature(spec: Spec, sheet: Sheet, others: Mapping[str, float]) -> None:
    """Check the air's temperature against the material's limit, and against each further part's limit in `others`."""
    limits = {spec.material.name: spec.material.greatest_temperature, **others}
    weakest = min(limits, key=limits.__getitem__)
    remedy = f"the air is too hot for {weakest}. Take a {{material}} that stands it, or a coupling without that part."
    limit = spec.limits.service_temperature or limits[weakest]
    sheet.judge(DutyChecks.ambient, running_temperature(spec), limit, remedy)


class _Frost(Criteria):
    ambient = at_least("Temperature of the air", nature="fact")


def check_frost(spec: Spec, sheet: Sheet, what_turns: str, coldest: float) -> None:
    """Fail the check `ambient` if the air is colder than an elastomer stands. `what_turns` starts the remedy."""
    if spec.duty.ambient < coldest:
        remedy = f"{what_turns} brittle in this cold. Take a coupling with no elastomer."
        sheet.judge(_Frost.ambient, running_temperature(spec), coldest, remedy)
