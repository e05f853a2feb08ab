"""Checks that a coupling's diameter and length fit the room that its machines leave."""

from cadgen.core.formula import Measured
from cadgen.core.sheet import Sheet
from cadgen.elements.duty import DutyChecks
from cadgen.inputs.spec import Limits


def check_space(sheet: Sheet, limits: Limits, diameter: float, length: float) -> None:
    if limits.outer_diameter:
        sheet.judge(
            DutyChecks.outer_diameter, Measured(diameter, "mm", "Diameter over all parts."), limits.outer_diameter
        )
    if limits.length:
        sheet.judge(DutyChecks.length, Measured(length, "mm", "Length over all parts."), limits.length)
