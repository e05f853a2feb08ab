"""The assembly sheet's notes that every coupling has: its ratings, rotation, alignment, balance and guard."""

from cadgen.core.design import show
from cadgen.core.drawing import DrawingSet
from cadgen.couplings.base import AnySized
from cadgen.elements.balance import residual_unbalance
from cadgen.geometry.callouts import for_shop


def rating_notes(design: AnySized, drawings: DrawingSet) -> list[str]:
    d = design.dimensions
    speed = design.spec.duty.speed
    values = design.values
    sense = {1: "clockwise only", -1: "anticlockwise only", 0: "either way"}[d.load.hand if drawings.one_way else 0]
    rated = f", rated up to {show(values['torque_rating'].value, 'N·m', 3)}" if "torque_rating" in values else ""
    per_rpm = residual_unbalance(values["mass"].value, 1)
    unbalance = for_shop(per_rpm / speed, "g·mm") if speed else f"{for_shop(per_rpm)} g·mm, divided by the rpm"
    return [
        f"Design torque {show(d.load.design_torque, 'N·m', 3)}{f' at {speed:g} rpm' if speed else ''}{rated}. Shafts: "
        f"driving {d.ends.driving.title}, driven {d.ends.driven.title}.",
        f"The driving side is on the left of A-A. Rotation, seen from there: {sense}."
        + (" See the arrow." if drawings.one_way else ""),
        f"Allowed misalignment: {drawings.misalignment}.",
        f"Balance to G6.3 of ISO 21940-11, with half keys: a residual unbalance of at most {unbalance}.",
        "Fit a guard over the coupling before it runs.",
    ]
