"""The greatest design torque that a coupling's parts, as they were sized, would pass."""

from math import floor, log10

from cadgen.core.design import Basis, Value
from cadgen.core.maths import round_down, tidy
from cadgen.couplings.base import AnySized
from cadgen.inputs.migration import former_rules
from cadgen.sizing.as_built import as_built
from cadgen.sizing.search import passing

_PRECISION = 1.005


def torque_rating(design: AnySized) -> Value:
    spec = as_built(design)
    if design.excused():  # No torque may pass today's checks.
        spec = former_rules(spec)

    def passes(torque: float) -> bool:
        duty = spec.duty.model_copy(update={"torque": torque, "power": None, "service_factor": 1.0})
        return passing(spec.model_copy(update={"duty": duty}), first_only=True) is not None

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
