"""Torsional resonance: the two machines twisting against each other, with the coupling as their spring."""

from math import inf, pi, sqrt

from cadgen.core.design import show
from cadgen.core.formula import STANDARD, formula
from cadgen.core.sheet import Sheet
from cadgen.inputs.spec import Duty

NEAR = 0.2  # Of the frequency that excites it.


@formula("Hz", STANDARD)
def natural_frequency(torsional_stiffness: float, driver_inertia: float, driven_inertia: float) -> float:
    """Frequency at which the two machines twist against each other, with the coupling as their spring.

    Source: the textbook's two masses on a torsion spring.

    >>> round(natural_frequency(20000, 1, 1), 1)
    31.8
    """
    return sqrt(torsional_stiffness * (driver_inertia + driven_inertia) / (driver_inertia * driven_inertia)) / (2 * pi)


def _cylinders(duty: Duty) -> int | None:
    return duty.cylinders or (1 if duty.driver_kind == "single_cylinder" else None)


def orders(duty: Duty) -> dict[float, str]:
    """Return a name for each source of torsional vibration, by how many times in a turn it acts."""
    found = {1.0: "once the running speed", 2.0: "twice the running speed"}
    if cylinders := _cylinders(duty):
        firing = cylinders / 2  # Of a four-stroke engine.
        found |= {times * firing: f"{times:g} times the engine's firing rate" for times in (2, 1.5)}
        found[firing] = "the engine's firing rate"
    return found


def check_vibration(sheet: Sheet, duty: Duty, stiffness: float) -> None:
    """Give a caution if the drive's natural frequency is near a source of vibration, or cannot be worked out."""
    known = duty.inertia and duty.driver_inertia and stiffness < inf
    if duty.by_engine and not (known and duty.speed and _cylinders(duty)):
        needs = "Give duty.inertia, duty.driver_inertia, duty.cylinders and duty.speed."
        if stiffness == inf:
            needs = "With this coupling the shafts are the spring: have the whole drive worked out."
        sheet.cautions.append(f"An engine drives, and torsional vibration is not checked. {needs}")
    elif not known and stiffness < inf and (duty.inertia or duty.driver_inertia):
        sheet.warnings.append("The natural frequency needs both duty.inertia and duty.driver_inertia.")
    if not (known and duty.inertia and duty.driver_inertia):
        return
    natural = sheet.compute(natural_frequency, stiffness, duty.driver_inertia, duty.inertia)
    for order, words in orders(duty).items():
        if duty.speed and abs(natural / (order * duty.speed / 60) - 1) <= NEAR:
            sheet.omit_feature(
                "calm running",
                f"The drive's natural frequency of {show(natural, 'Hz', 3)} is within 20 % of {words}, so it may "
                "resonate. Take a coupling of another stiffness.",
            )
            return
