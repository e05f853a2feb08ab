"""Says in words what a rejected coupling could take, where only a change to the drive or to a limit would help."""

from math import floor, log10
from typing import NamedTuple

from cadgen.connections.kinds import drive_of
from cadgen.core.design import show
from cadgen.core.maths import round_down, round_up
from cadgen.elements.duty import DutyChecks, duty_name
from cadgen.inputs.fields import Number
from cadgen.inputs.resolve import readers
from cadgen.sizing.rejection import BUDGET, Changes, Rejection, changed_keys
from cadgen.standards.machines import Sprocket

# The facts that are easier the smaller they are, each with the words for the most that passes.
_AT_MOST = {
    "duty.radial_misalignment": "Aligned within {} the design would pass.",
    "duty.angular_misalignment": "With the shafts' angle within {} the design would pass.",
    "duty.axial_misalignment": "The coupling takes an axial travel of {} at most.",
    "duty.inertia": "The coupling can start {} at most.",
    "duty.start_ratio": "The coupling takes a start of {} times the torque at most.",
    "duty.starts_per_hour": "The coupling takes {} starts an hour at most.",
    "duty.start_torque": "The coupling can start against {} at most.",
    "duty.overrun_torque": "The coupling takes an overrun of {} at most.",
    "duty.peak_torque": "The coupling takes a peak of {} at most.",
    "duty.thrust": "The coupling carries a thrust of {} at most.",
    "duty.life": "The coupling can last {} at most.",
}
_AT_LEAST = {
    "shafts.driving": "The coupling would need a driving shaft of {}.",
    "shafts.driven": "The coupling would need a driven shaft of {}.",
    "limits.outer_diameter": "The coupling needs a diameter of {}.",
    "limits.length": "The coupling needs a length of {}.",
}
_LAST = {"duty.torque": "The coupling carries {} at most.", "duty.power": "The coupling carries {} at most."}
_LAST |= {"duty.speed": "The coupling can run at {} at most."}
_OF_A_WHEEL = ("chain_safety", "boss_wall", "boss_shear", "bush_pressure")
_FAR = 1000  # A fact is tried down to this many times less.


def what_it_can_take(rejection: Rejection) -> str:
    """Return a sentence on the one fact or limit that alone rejects the design, with the figure that passes, or ""."""
    spec = rejection.spec
    checks = rejection.design.checks
    declared = spec.checks.declared()
    if any(check.rejects and name in declared and declared[name].nature == "fact" for name, check in checks.items()):
        return ""  # No figure would mend it, and its check says so.
    failed = [name for name, check in checks.items() if check.rejects]
    if len(failed) == 1 and (words := _AT_LEAST.get(f"limits.{failed[0]}")):
        return words.format(show(checks[failed[0]].value, "mm"))  # Sizing has shown the smallest that there is.
    if words := _larger_wheel(rejection):
        return words
    facts = changed_keys(spec, "duty") | changed_keys(spec, "shafts") | changed_keys(spec, "limits")
    if DutyChecks.misalignment.name in checks and checks[DutyChecks.misalignment.name].rejects:
        facts = {"duty.radial_misalignment": None} | facts
    tried = [key for key, _ in rejection.by_relevance(facts) if key not in _LAST]
    for key in [*tried, *(key for key in _LAST if key in facts)]:
        if rejection.work > BUDGET:
            break
        if words := _passing_figure(rejection, key, facts[key]):
            return words
    return ""


def _larger_wheel(rejection: Rejection) -> str:
    """Return a sentence with a larger sprocket or pulley on which the design passes, or ""."""
    wheel = drive_of(rejection.spec)
    if wheel is None or not any(
        check.rejects and name in _OF_A_WHEEL for name, check in rejection.design.checks.items()
    ):
        return ""
    for growth in (1.25, 1.5, 2, 2.5, 3, 4):
        if isinstance(wheel, Sprocket):
            larger = str(wheel._replace(teeth=min(80, round(growth * wheel.teeth))))
        else:
            larger = str(wheel._replace(diameter=min(1000, round_up(growth * wheel.diameter, 5))))
        if rejection.work < BUDGET and rejection.passing({"shafts.driven": larger}):
            return f"The coupling would pass with a larger wheel, such as {larger}."
    return ""


def _passing_figure(rejection: Rejection, key: str, usual: object) -> str:
    """Return a sentence with the value of this key at which the design would pass, or "" if there is none."""
    section, _, name = key.rpartition(".")
    words = (_AT_MOST | _AT_LEAST | _LAST).get(key)
    if not words:
        is_the_cause = section == "limits" and rejection.passing({key: usual})
        return f"Only the {key} that you gave rejects the design." if is_the_cause else ""
    if section == "limits":
        trial = rejection.passing({key: None, "optimise": name.removeprefix("outer_")}, best=True)
        return words.format(show(getattr(trial.dimensions, name), "mm")) if trial else ""
    if section == "shafts" and not any(
        name in check.keys for check in rejection.design.checks.values() if check.rejects
    ):
        return ""
    now = rejection.design.values[f"{name}_shaft" if section == "shafts" else duty_name(name)].value
    reader = readers(type(rejection.spec))[key]
    assert isinstance(reader, Number)
    hopeful = min(2 * now, reader.high) if key in _AT_LEAST else now / _FAR
    if not now:
        return ""
    if (held := rejection.nearest_miss) and (near := _nearest(rejection, key, now, hopeful, held)):
        near = near._replace(is_the_limit=False)  # Another size may take more.
    if not (held and near and rejection.passing({key: near.figure})):
        near = _nearest(rejection, key, now, hopeful, {})
    if not near:
        return ""
    if "at most" in words and not near.is_the_limit:
        words = f"With {key} at {{}} the design would pass."
    return words.format(show(near.figure, reader.unit))


class _Passing(NamedTuple):
    figure: float
    is_the_limit: bool  # Whether a figure just beyond it is known to fail.


def _nearest(rejection: Rejection, key: str, failing: float, hopeful: float, held: Changes) -> _Passing | None:
    """Return a round value of the key that passes, as near to `failing` as is found. None if `hopeful` fails too.

    `held` are further keys to give in each search.
    """

    def rounded(value: float) -> float:
        return round_up(value) if hopeful > failing else round_down(value, 10 ** (floor(log10(value)) - 1))

    if not rejection.passing(held | {key: (best := rounded(hopeful))}):
        return None
    for _ in range(7):
        middle = rounded((best * failing) ** 0.5)
        if middle in (best, failing):
            break
        if rejection.work > 1.4 * BUDGET:
            return _Passing(best, is_the_limit=False)
        best, failing = (middle, failing) if rejection.passing(held | {key: middle}) else (best, middle)
    return _Passing(best, is_the_limit=True)
