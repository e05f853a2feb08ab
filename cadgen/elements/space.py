"""Whether a coupling fits the room that its machines leave."""

from cadgen.core.formula import OURS, formula, work
from cadgen.core.sheet import Sheet
from cadgen.elements.duty import DutyChecks
from cadgen.inputs.spec import Limits


@formula("mm", OURS)
def space_taken(envelope: float) -> float:
    """Over all parts.

    >>> space_taken(145)
    145
    """
    return envelope


def check_space(sheet: Sheet, limits: Limits, diameter: float, length: float) -> None:
    if limits.outer_diameter:
        sheet.judge(DutyChecks.outer_diameter, work(space_taken, diameter), limits.outer_diameter)
    if limits.length:
        sheet.judge(DutyChecks.length, work(space_taken, length), limits.length)
