"""The service factor, which allows for the shocks of the driver and of the driven machine."""

from cadgen.core.formula import STANDARD, Worked, formula, work
from cadgen.core.maths import tidy
from cadgen.core.sheet import Sheet
from cadgen.elements.driver import has_motor_frame, stated_driver
from cadgen.inputs.duty import ENGINES
from cadgen.inputs.spec import Spec

_BY_SHOCKS = {"uniform": 1.0, "light": 1.25, "medium": 1.6, "heavy": 2.5}
_BY_HOURS = ((8, 1.0), (16, 1.12), (24, 1.25))  # Each with the most hours in a day that it covers.
# The application factor of DIN 3990, which is for gears, is the sum of a driver's term and a load's.
_GEAR_LOADS = {"uniform": 0.0, "light": 0.25, "medium": 0.5, "heavy": 0.75}
_GEAR_CLASSES = {"gear pump": "light"}  # Where that table has another class than the coupling makers.


@formula("", STANDARD)
def service_factor(shocks_factor: float, hours_factor: float, driver_factor: float, driver_addition: float) -> float:
    """The coupling makers' service factor, from the driven machine's shocks, the hours in a day, and the driver.

    Source: the selection tables of Fenner and SKF.

    >>> service_factor(1.6, 1.25, 1.25, 0)
    2.5
    """
    return round(shocks_factor * hours_factor * driver_factor + driver_addition, 6)


def makers_factor(spec: Spec) -> Worked:
    duty = spec.duty
    driver = stated_driver(spec)
    hours = next(factor for most, factor in _BY_HOURS if (duty.hours_per_day or 8) <= most)
    addition = 0.5 if driver == "motor_frequent_starts" else 1.25 if duty.engine_cylinders in (1, 2) else 0
    return work(service_factor, _BY_SHOCKS[duty.machine.shocks], hours, 1.25 if driver in ENGINES else 1, addition)


def gear_factor(spec: Spec) -> float:
    """Return the application factor of DIN 3990. A clutch takes it, since it slips under a shock."""
    duty = spec.duty
    driver = stated_driver(spec)
    term = 1.1 if driver == "motor_frequent_starts" else 1.25 if driver in ENGINES else 1
    shocks = _GEAR_CLASSES.get(duty.machine.name, duty.machine.shocks)
    return tidy((1.5 if duty.engine_cylinders == 1 else term) + _GEAR_LOADS[shocks])


def keeps_lower_factor(spec: Spec, *, slips: bool) -> bool:
    """Whether the spec is of an older format, and so keeps a service factor that is under today's."""
    is_by_table = not (slips or spec.duty.service_factor or spec.rule_set.makers_service_factor)
    return is_by_table and gear_factor(spec) < makers_factor(spec).value


def report_service_factor(spec: Spec, sheet: Sheet, *, slips: bool) -> float:
    """Return the service factor: the given one, or else the usual one, which goes on the sheet."""
    duty = spec.duty
    makers = makers_factor(spec)
    is_for_gears = slips or not spec.rule_set.makers_service_factor
    usual = gear_factor(spec) if is_for_gears else makers.value
    if duty.service_factor:
        if duty.service_factor < usual:
            sheet.warnings.append(f"The service_factor is under the {usual:g} that is usual for this driver and load.")
        return duty.service_factor
    if keeps_lower_factor(spec, slips=slips):
        sheet.cautions.append(
            f"This file has format {spec.format}, so it keeps its service factor of {usual:g}. For this drive the "
            f"coupling makers take {makers.value:.3g}."
        )
    driver = stated_driver(spec)
    if not (driver or duty.load or usual > 1):
        rule = "Taken as 1, since neither duty.driver nor duty.load is given"
        return sheet.note("service_factor", usual, "", rule, origin="default")
    if not duty.load:
        sheet.warnings.append("For the service factor, duty.load is taken as uniform.")
    if not (driver or has_motor_frame(spec)):
        sheet.warnings.append("For the service factor, duty.driver is taken as a motor.")
    if not is_for_gears:
        return sheet.keep(makers)
    rule = f"Application factor of DIN 3990: {driver or 'motor'}, {duty.load or 'uniform'}"
    return sheet.note("service_factor", usual, "", rule, STANDARD)
