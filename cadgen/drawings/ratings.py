"""The assembly sheet's notes that every coupling has: its ratings, rotation, alignment, balance and guard."""

from cadgen.core.design import show, show_greatest
from cadgen.core.drawing import DrawingSet
from cadgen.couplings.base import AnySized
from cadgen.elements.balance import residual_unbalance, speed_needing_balance


def rating_notes(design: AnySized, drawings: DrawingSet) -> list[str]:
    d = design.dimensions
    speed = design.spec.duty.speed
    values = design.values
    sense = {1: "clockwise only", -1: "anticlockwise only", 0: "either way"}[d.load.hand if drawings.one_way else 0]
    rated = f", rated up to {show(values['torque_rating'].value, 'N·m', 3)}" if "torque_rating" in values else ""
    return [
        f"Design torque {show(d.load.design_torque, 'N·m', 3)}{f' at {speed:g} rpm' if speed else ''}{rated}. Shafts: "
        f"driving {d.ends.driving.title}, driven {d.ends.driven.title}.",
        f"The driving side is on the left of A-A. Rotation, seen from there: {sense}."
        + (" See the arrow." if drawings.one_way else ""),
        f"Allowed misalignment: {drawings.misalignment}.",
        balancing_note(design, drawings),
        "Fit a guard over the coupling before it runs.",
    ]


def balancing_note(design: AnySized, drawings: DrawingSet) -> str:
    speed = design.spec.duty.speed
    needed_above = speed_needing_balance(design["mass"], design["outer_diameter"], design["pieces"])
    if speed and speed <= needed_above:
        return f"At {speed:g} rpm the coupling needs no balancing."
    per_rpm = residual_unbalance(design["mass"], 1)
    unbalance = (
        show_greatest(per_rpm / speed, "g·mm", 2)
        if speed
        else f"{show_greatest(per_rpm, digits=2)} g·mm, divided by the rpm"
    )
    when = "Balance" if speed else f"For more than {show_greatest(needed_above, 'rpm', 2)}, balance"
    how = f"Drill {drawings.balancing}." if drawings.balancing else "Have its maker do that."
    return f"{when} to G6.3 of ISO 21940-11, with half keys: a residual unbalance of at most {unbalance}. {how}"
