"""The change that makes a rejected design pass. Each is tried before it is offered."""

from dataclasses import dataclass
from math import floor, log10
from typing import Any

from cadgen.core.design import Advice
from cadgen.core.errors import KeyProblem
from cadgen.core.maths import round_down, round_up
from cadgen.core.trial import Trial
from cadgen.couplings.base import Dimensions
from cadgen.elements.duty import DutyChecks, duty_name
from cadgen.inputs.fields import Section
from cadgen.inputs.shafts import Inches
from cadgen.inputs.spec import Spec, plain
from cadgen.sizing.search import search
from cadgen.standards.keys import INCH

Changes = dict[str, Any]
_THE_DUTY = ("torque", "power", "speed", "service_factor", "driver", "load", "rotation")  # Not the design's to change.
_BUDGET = 800  # Trials, so that a rejection is answered about as soon as the kernel would have loaded.
_SHAFTS = ("shafts.driving", "shafts.driven")


@dataclass
class Rejection:
    """A rejected design, and the number of trials that the search for advice has used."""

    spec: Spec
    asked: Trial[Dimensions]
    work: int = 0

    def passing(self, spec: Spec, *, best: bool = True) -> Trial[Dimensions] | None:
        try:
            met = search(spec, first_only=not best)
        except KeyProblem:
            return None
        self.work += 2 + met.trials
        return met.result if met.found else None


def advice_for(rejection: Rejection) -> Advice:
    spec, levers = rejection.spec, _levers(rejection)
    untried, everything = len(levers), True
    for key, freed in levers:
        if changes := _remedy(rejection, {key: freed}):
            return Advice(f"{_in_words(spec, key, changes[key])}, and it passes:", _settings(changes))
        everything = untried < len(levers) or (untried > 1 and _passes(rejection, dict(levers)))
        untried -= 1
        if not everything or rejection.work > _BUDGET:
            break
    if levers and everything:
        needed, words = (
            dict(levers),
            "No single change that was tried will do" if untried else "No single change will do",
        )
        for key, _ in reversed(levers):
            fewer = {other: freed for other, freed in needed.items() if other != key}
            if len(fewer) > (not untried) and rejection.work < 1.4 * _BUDGET and _passes(rejection, fewer):
                needed = fewer
        return Advice(f"{words}. These together make it pass:", _settings(_remedy(rejection, needed) or needed))
    for key in ("duty.power" if spec.duty.torque is None else "duty.torque", "duty.speed"):
        if (given := _value(spec, key)) and (value := _nearest(rejection, {}, key, given, given / 16)):
            flag = key.removeprefix("duty.")
            return Advice(
                f"No single change to the design will do. It passes with a lower {flag}:", (f"--{flag} {value:g}",)
            )
    return Advice("No single change will do: this coupling does not suit the duty. Try `cadgen compare`.", ())


def _levers(rejection: Rejection) -> list[tuple[str, Any]]:
    """Each key that was set, with what it is when left out. Those that the failed checks name come first."""
    spec, checks = rejection.spec, [check for check in rejection.asked.sheet.checks().values() if check.rejects]
    levers: Changes = {}
    for name in ("parameters", "limits", "shafts", "duty"):
        section: Section = getattr(spec, name)
        usual = {key: field.default for key, field in type(section).model_fields.items() if key not in _THE_DUTY}
        levers |= {f"{name}.{key}": default for key, default in usual.items() if getattr(section, key) != default}
    if spec.material != (usual_material := Spec.model_fields["material"].default):
        levers["material"] = usual_material
    if not spec.duty.offset:  # There is no less.
        levers.pop("duty.radial_misalignment", None)
    elif DutyChecks.misalignment.name in rejection.asked.sheet.failed:
        levers["duty.radial_misalignment"] = 0.0
    moving = {key.rpartition(".")[2] for check in checks for key in check.keys}
    used = {argument for check in checks if check.basis.formula for argument in check.basis.formula.arguments}

    def relevance(key: str) -> tuple[bool, ...]:
        name = key.rpartition(".")[2]
        is_its_limit = name in rejection.asked.sheet.failed
        return key.startswith("limits.") and not is_its_limit, not (name in moving or is_its_limit), name not in used

    return sorted(levers.items(), key=lambda lever: relevance(lever[0]))


def _remedy(rejection: Rejection, freed: Changes) -> Changes | None:
    """With numbers in place of what is left out, where they pass too."""
    spec = rejection.spec
    if not (trial := rejection.passing(_changed(spec, freed), best=rejection.work < _BUDGET)):
        return None
    numbers = dict(freed)
    for key, value in freed.items():
        name = key.rpartition(".")[2]
        if value is None and key.startswith("parameters."):
            numbers[key] = trial.sheet.figure(name)
        elif key in _SHAFTS:
            before, after = (each.sheet.figure(f"{name}_shaft") for each in (rejection.asked, trial))
            numbers[key] = _nearest(rejection, numbers, key, before, after)
        elif key.startswith("duty.") and isinstance(given := rejection.asked.sheet.figure(duty_name(name)), float):
            takes = rejection.asked.sheet.figure("allowed_misalignment") if name == "radial_misalignment" else None
            if takes and 0 < takes < given and _passes(rejection, numbers | {key: _rounded(takes, down=True)}):
                numbers[key] = _rounded(takes, down=True)
            elif name in ("inertia", "life", "overrun_torque", "start_torque", "radial_misalignment"):
                numbers[key] = _nearest(rejection, numbers, key, given, given / 64) or value
    return numbers if numbers == freed or _passes(rejection, numbers) else freed


def _nearest(rejection: Rejection, others: Changes, key: str, failing: float, hopeful: float) -> float | None:
    """A round value between the two that passes, near the one that fails. None if even the hopeful one fails."""
    inches = isinstance(_value(rejection.spec, key), Inches)

    def rounded(value: float) -> float:
        if inches:
            return Inches(round_up(value, INCH / 16))
        return round_up(value) if key in _SHAFTS else _rounded(value, down=hopeful < failing)

    def passes(value: float) -> bool:
        return _passes(rejection, others | {key: value})

    if not passes(best := rounded(hopeful)):
        return None
    for _ in range(5):
        middle = rounded((best * failing) ** 0.5)
        if middle in (best, failing) or rejection.work > 1.4 * _BUDGET:
            break
        best, failing = (middle, failing) if passes(middle) else (best, middle)
    return best


def _rounded(value: float, *, down: bool) -> float:
    return (round_down if down else round_up)(value, 10 ** (floor(log10(value)) - 1)) if value > 1e-8 else value


def _passes(rejection: Rejection, changes: Changes) -> bool:
    return rejection.passing(_changed(rejection.spec, changes), best=False) is not None


def _value(spec: Spec, key: str) -> Any:
    section, _, name = key.rpartition(".")
    return getattr(getattr(spec, section) if section else spec, name)


def _changed(spec: Spec, changes: Changes) -> Spec:
    for key, value in changes.items():
        spec = spec.with_key(key, value) if "." in key else spec.model_copy(update={key: value})
    return spec


def _written(value: Any) -> str:
    if isinstance(value, Inches):
        return f"{value / INCH:.10g}in"
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(plain(value))


def _settings(changes: Changes) -> tuple[str, ...]:
    return tuple(f"--set {key}={_written(value)}" for key, value in changes.items())


def _in_words(spec: Spec, key: str, value: Any) -> str:
    name, given = key.removeprefix("parameters."), _value(spec, key)
    if value is None:
        return f"Leave out {name}"
    if isinstance(value, bool) or not (isinstance(value, int | float) and isinstance(given, int | float)):
        return f"Change {name} to {_written(value)}"
    return f"{'Raise' if value > given else 'Lower'} {name} from {_written(given)} to {_written(value)}"
