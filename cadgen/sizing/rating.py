"""The greatest torques that a coupling's parts, as they were sized, would pass: for good, and briefly."""

from dataclasses import replace
from math import floor, log10

from cadgen import couplings
from cadgen.core.design import Basis, Value
from cadgen.core.formula import Measured
from cadgen.core.maths import round_down, tidy
from cadgen.couplings.base import AnySized
from cadgen.elements.duty import DutyChecks
from cadgen.inputs.migration import former_rules
from cadgen.sizing.as_built import as_built
from cadgen.sizing.search import passing

_PRECISION = 1.005


def rated(design: AnySized) -> AnySized:
    """Return a design that passes with its ratings, and with the check of its peak torque."""
    ratings, checks = {"torque_rating": torque_rating(design)}, dict(design.checks)
    if factor := couplings.named(design.coupling).rules.abilities.peak_factor:
        most = factor * ratings["torque_rating"].value
        ratings["peak_rating"] = Value(most, "N·m", "computed", Basis(text=f"{factor:g} times the torque rating"))
        if peak := design.spec.duty.peak_torque:
            sheet = design.spec.blank_sheet()
            sheet.judge(DutyChecks.peak_torque, Measured(peak, "N·m", "The duty's greatest brief torque."), most)
            checks |= sheet.checks()
    return replace(design, values={**design.values, **ratings}, checks=checks)


def torque_rating(design: AnySized) -> Value:
    spec = as_built(design)
    if design.excused():  # No torque may pass today's checks.
        spec = former_rules(spec)

    def passes(torque: float) -> bool:
        alone = {"torque": torque, "power": None, "service_factor": 1.0, "peak_torque": None}
        return (
            passing(spec.model_copy(update={"duty": spec.duty.model_copy(update=alone)}), first_only=True) is not None
        )

    least = low = design.dimensions.load.design_torque
    step = 1.02  # A sized coupling is seldom far above its duty.
    while step < 1e6 and passes(low * step):
        low, step = low * step, step**3
    while (step := step**0.5) > _PRECISION:
        low *= step if passes(low * step) else 1
    digit = 10 ** (floor(log10(low)) - 2)
    rating = round_down(low, digit)
    while rating + digit < _PRECISION * low and passes(rating + digit):
        rating = tidy(rating + digit)
    rule = "The greatest design torque at which these parts pass, to three digits"
    return Value(max(least, rating), "N·m", "computed", Basis(text=rule))
