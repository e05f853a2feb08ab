"""Finds the shaft offset at which the ropes last the wanted life, and cautions the user if they do not."""

from math import inf

from cadgen.core.design import show, show_greatest
from cadgen.core.maths import round_down
from cadgen.core.trial import Trial
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.fits import fitters_offset
from cadgen.couplings.rope.service_formulas import rope_life
from cadgen.couplings.rope.spec import RopeSpec

_LONGEST_INTERVAL = 500.0  # h
_FOR_EVER = 200_000.0  # h


def lasting_offset(spec: RopeSpec, d: RopeCoupling) -> float:
    """Return the greatest shaft offset, in mm and up to the allowed one, at which the ropes last the wanted life."""
    speed = spec.duty.speed
    aim = spec.duty.life_aim

    def lasts(offset: float) -> bool:
        peak, least, _ = d.service.springs.shares(offset)
        return not speed or rope_life(peak, least, d.link.cable.breaking_force, speed) >= aim

    low, high = 0.0, d.service.allowed
    if lasts(high):
        return high
    for _ in range(20):
        middle = (low + high) / 2
        if lasts(middle):
            low = middle
        else:
            high = middle
    return max(round_down(low, 0.001), spec.duty.offset if lasts(spec.duty.offset) else 0)


def report_life(spec: RopeSpec, trial: Trial[RopeCoupling]) -> None:
    duty = spec.duty
    sheet, d = trial
    if not duty.life_aim:
        return
    if not duty.speed:
        sheet.warnings.append("The ropes may last only days. To have them sized for a life, give duty.speed.")
        return
    offset = lasting_offset(spec, d)
    if offset < d.service.allowed:
        sheet.note(
            "life_misalignment",
            offset,
            "mm",
            f"The greatest shaft offset at which the ropes last {show(duty.life_aim, 'h')}",
        )


def life_caution(spec: RopeSpec, trial: Trial[RopeCoupling]) -> str:
    """Return the caution for ropes that tire before the usual life, or "" for those that last."""
    duty = spec.duty
    life = trial.sheet.figure("rope_life")
    if not life < duty.life_aim:
        return ""
    offset = lasting_offset(spec, trial.dimensions)
    aim = show(duty.life_aim, "h")
    remedy = f"For {aim}, align the shafts within {offset:g} mm." if offset else f"No alignment would give {aim}."
    return (
        f"At an offset of {duty.offset:g} mm the ropes last about {show(life, 'h', 2)}, an estimate that is good to "
        f"an order of magnitude. {remedy}"
    )


def inspection(spec: RopeSpec, d: RopeCoupling) -> str:
    """Return the sentences on when the ropes are inspected and changed. They get at least four looks in their life."""
    life = inf
    if speed := spec.duty.speed:
        peak, least, _ = d.service.springs.shares(spec.duty.offset)
        life = rope_life(peak, least, d.link.cable.breaking_force, speed)
    every = show_greatest(min(_LONGEST_INTERVAL, life / 4), "h", 1)
    by_age = f", and after {show_greatest(life, 'h', 2)} at the latest" if life < _FOR_EVER else ""
    return f"Inspect the ropes beside their clamps every {every}. Change them all at the first broken wire{by_age}."


def most_offset(spec: RopeSpec, d: RopeCoupling) -> float:
    """Return the offset at which the setting pin still enters, and the ropes last the wanted life, in mm."""
    return min(fitters_offset(spec, d), lasting_offset(spec, d))
