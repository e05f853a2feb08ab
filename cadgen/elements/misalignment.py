"""The three kinds of misalignment (offset, angle and travel along the axis), each alone and all together."""

from math import inf

from cadgen.core.design import show
from cadgen.core.formula import OURS, Measured, formula, work
from cadgen.core.maths import round_down, tidy
from cadgen.core.sheet import Sheet
from cadgen.elements.duty import DutyChecks
from cadgen.elements.support import Play
from cadgen.inputs.duty import USUAL_OFFSET, Duty

_FINEST_ALIGNMENT = 0.001  # mm


@formula("", OURS)
def misalignment_share(radial_share: float, angular_share: float, axial_share: float) -> float:
    """Sum of the three kinds of misalignment, each as a share of what the coupling takes of that kind alone.

    >>> misalignment_share(0.5, 0.25, 0)
    0.75
    """
    return radial_share + angular_share + axial_share


def _share(given: float | None, allowed: float) -> float:
    return given / max(allowed, 1e-6) if given else 0


def offset_left(duty: Duty, play: Play) -> float:
    """Return the offset that a coupling still takes once the duty's angle and travel have had their shares, in mm."""
    used = _share(duty.angular_misalignment, play.angular) + _share(duty.axial_misalignment, play.axial)
    return tidy(play.radial * max(0, 1 - used))


def check_play(sheet: Sheet, duty: Duty, play: Play) -> None:
    """Report and check the angle and the travel, and all kinds together. Each coupling checks the offset alone."""
    for criterion, kind, unit, allowed, given in (
        (DutyChecks.angular_misalignment, "angle", "°", play.angular, duty.angular_misalignment),
        (DutyChecks.axial_misalignment, "travel", "mm", play.axial, duty.axial_misalignment),
    ):
        if allowed == inf:  # A maker's table does not list it.
            continue
        if sheet.figure(f"allowed_{criterion.name}") is None:
            rule = f"The {kind} that the coupling takes, with no other misalignment"
            sheet.note(f"allowed_{criterion.name}", allowed, unit, rule)
        if given is not None:
            meaning = f"The {kind} that the coupling takes. It must be at least the duty's."
            sheet.judge(criterion, Measured(allowed, unit, meaning), given)
    asked = duty.radial_misalignment, duty.angular_misalignment, duty.axial_misalignment
    if sum(map(bool, asked)) > 1:
        radial, angular, axial = map(_share, asked, play)
        sheet.judge(DutyChecks.misalignment_share, work(misalignment_share, radial, angular, axial))


def alignment_needed(duty: Duty, play: Play) -> str:
    """Return how closely the shafts must be aligned, where no offset is given and the usual one is too much."""
    left = offset_left(duty, play)
    if duty.radial_misalignment is not None or not _FINEST_ALIGNMENT <= left < USUAL_OFFSET:
        return ""
    # Rounded down, so that the design passes when this figure is given.
    within = show(round_down(left, _FINEST_ALIGNMENT), "mm")
    return (
        f"The shafts must be aligned within {within}, which is closer than the {USUAL_OFFSET:g} mm of a dial gauge. "
        "Give duty.radial_misalignment to have your own offset checked."
    )


def caution_of_no_play(sheet: Sheet, duty: Duty, play: Play) -> None:
    """Caution where no offset is given, and no fitter could align the shafts closely enough for the coupling."""
    if duty.radial_misalignment is None and offset_left(duty, play) < _FINEST_ALIGNMENT:
        sheet.cautions.append(
            "The coupling leaves no room for any offset between the shafts, so it will overload their bearings. Use "
            "it only where one of the shafts has no bearing near it, or take a flexible coupling."
        )
