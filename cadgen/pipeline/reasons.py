"""Says why a coupling is recommended or passed over, in a buyer's words."""

from collections.abc import Sequence

from cadgen import couplings
from cadgen.core.design import Design, Sized, show, show_greatest
from cadgen.couplings.base import AnySized
from cadgen.elements.duty import DutyChecks
from cadgen.inputs.duty import PURPOSES, Duty
from cadgen.sizing.ranking import ABOUT_AS_MANY

_OFFSETS = ("allowed_misalignment", "life_misalignment")


def other_purpose(coupling: str) -> str:
    return f"It is made {PURPOSES[couplings.named(coupling).rules.abilities.purposes[0]]}."


def untested_caution(coupling: str) -> list[str]:
    """Return the caution that a coupling gets where cadgen chose it, and not the user, if its ratings are estimates."""
    estimated = couplings.named(coupling).estimated
    caution = f"The {coupling} coupling has never been built or tested, and {estimated} are estimates. Test one first."
    return [caution] if estimated else []


def reason_for(design: Design, rivals: Sequence[Design], purpose: str) -> str:
    """Return a sentence or two on why a design won or lost. `rivals` are all that competed, the best first."""
    if not isinstance(design, Sized):
        return design.checks["input"].mend
    if not design.ok:
        return " ".join(dict.fromkeys(_why_rejected(design, name) for name in _main_failures(design)))
    if design is rivals[0]:
        return _why_best(design, [each for each in rivals[1:] if each.ok], purpose)
    return _why_behind(design, rivals[0])


def _figure(design: Design, name: str) -> float:
    return float(design.values[name].value)


def _main_failures(design: AnySized) -> list[str]:
    """Return the names of the failed checks to tell a buyer: up to two of the drive's facts, or else the first."""
    failed = [name for name, check in design.checks.items() if check.rejects]
    return [name for name in failed if name in DutyChecks.declared()][:2] or failed[:1]


def _why_rejected(design: AnySized, name: str) -> str:
    check = design.checks[name]
    if name == DutyChecks.one_way.name:
        return "It cannot reverse." if design.spec.duty.reversing else "It cannot carry the overrun torque."
    if name == DutyChecks.misalignment.name:
        return f"It needs the shafts within {show_greatest(check.value, 'mm', 2)}, not {show(check.limit, 'mm')}."
    if name == DutyChecks.ambient.name and check.kind == "max":
        return f"It stands only {show(check.limit, '°C')}."
    return f"{check.mend[0].upper()}{check.mend[1:].partition('. ')[0].rstrip('.')}."


def _why_best(design: AnySized, others: Sequence[Design], purpose: str) -> str:
    pieces = _figure(design, "pieces")
    mass = _figure(design, "mass_estimate")
    if not others:
        why = f"The only one that {_hardest_demand(design.spec.duty, purpose)}"
    elif not design.cautions and all(other.cautions for other in others):
        why = "The only one with no caution"
    elif all(mass <= _figure(other, "mass_estimate") for other in others):
        why = f"The lightest that {_hardest_demand(design.spec.duty, purpose)}"
    elif all(pieces <= _figure(other, "pieces") for other in others):
        why = f"The simplest that {_hardest_demand(design.spec.duty, purpose)}"
    elif all(couplings.named(other.coupling).estimated for other in others):
        why = f"The only conventional one that {_hardest_demand(design.spec.duty, purpose)}"
    else:
        why = "The lightest of those with few pieces and no more cautions"
    offsets = [entry.value for name, entry in design.values.items() if name in _OFFSETS]
    aligned = f", for shafts aligned within {show_greatest(min(offsets), 'mm', 2)}" if offsets else ""
    untested = " It is a design from a research paper, and has never been tested." if design.spec.from_a_paper else ""
    return f"{why}: {pieces:g} pieces and {show(mass, 'kg', 2)}{aligned}.{untested}"


def _hardest_demand(duty: Duty, purpose: str) -> str:
    """Return, as a phrase such as "carries the thrust", the duty's demand that the fewest couplings meet."""
    demands = {
        "can be released": purpose == "disengage",
        "starts the load softly": purpose == "soft_start",
        "reverses and carries the thrust": duty.thrust and duty.reversing,
        "carries the thrust": duty.thrust,
        f"does this duty at {duty.ambient:g} °C": duty.ambient > 60,
        "reverses and does this duty": duty.reversing,
    }
    return next((words for words, asked in demands.items() if asked), "does this duty")


def _why_behind(design: AnySized, best: Design) -> str:
    pieces = _figure(design, "pieces")
    heavier = _figure(design, "mass_estimate") / _figure(best, "mass_estimate")
    faults = []
    if pieces > ABOUT_AS_MANY * _figure(best, "pieces"):
        faults.append(f"has {pieces:g} pieces against {_figure(best, 'pieces'):g}")
    if heavier > 1:
        faults.append(f"is {show(heavier, digits=2)} times as heavy" if heavier >= 1.1 else "is a little heavier")
    if design.cautions and not best.cautions:
        faults.append("has a caution")
    if not faults and couplings.named(design.coupling).estimated:
        faults.append("has never been tested")
    return f"It would do, but {' and '.join(faults) or 'no better'}."
