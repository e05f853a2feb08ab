"""The three kinds of misalignment, each alone and all together."""

from cadgen.core.formula import OURS, Measured, formula, work
from cadgen.core.sheet import Sheet
from cadgen.elements.duty import DutyChecks
from cadgen.elements.support import Play
from cadgen.inputs.spec import Duty


@formula("", OURS)
def misalignment_share(radial_share: float, angular_share: float, axial_share: float) -> float:
    """Each kind of misalignment over what is allowed of it alone, added up.

    >>> misalignment_share(0.5, 0.25, 0)
    0.75
    """
    return radial_share + angular_share + axial_share


def check_play(sheet: Sheet, duty: Duty, play: Play) -> None:
    """Report and check the angle and the travel. The offset alone is the coupling's own to check."""
    for criterion, unit, allowed, given, kind in (
        (DutyChecks.angular_misalignment, "°", play.angular, duty.angular_misalignment, "angle"),
        (DutyChecks.axial_misalignment, "mm", play.axial, duty.axial_misalignment, "travel"),
    ):
        if sheet.figure(f"allowed_{criterion.name}") is None:
            sheet.note(f"allowed_{criterion.name}", allowed, unit, "With no other misalignment")
        if given is not None:
            meaning = f"The {kind} that the coupling takes. It must be at least the duty's."
            sheet.judge(criterion, Measured(allowed, unit, meaning), given)
    asked = duty.radial_misalignment, duty.angular_misalignment, duty.axial_misalignment
    if sum(map(bool, asked)) > 1:
        radial, angular, axial = (
            given / max(allowed, 1e-6) if given else 0 for given, allowed in zip(asked, play, strict=True)
        )
        sheet.judge(DutyChecks.misalignment_share, work(misalignment_share, radial, angular, axial))
