"""The ratings of a design: the greatest torque and speed at which its parts, as they were sized, still pass."""

from collections.abc import Callable
from math import floor, log10

from cadgen.core.maths import round_down, tidy
from cadgen.inputs.duty import FASTEST
from cadgen.inputs.spec import Spec
from cadgen.sizing.search import passing

_TORQUE_PRECISION = 1.005
_SPEED_PRECISION = 1.05
_SLOWEST = 1.0  # rpm


def torque_rating(pinned: Spec, design_torque: float) -> float:
    """Return the greatest design torque that pinned parts pass, in N·m, to three digits."""
    steady = pinned.sized_for_peak(0)

    def passes(torque: float) -> bool:
        return _passes(steady.with_duty(torque=torque, power=None, service_factor=1.0))

    passed = design_torque
    step = 1.02  # A sized coupling is seldom far above its duty.
    while step < 1e6 and passes(passed * step):
        passed *= step
        step **= 3
    passed = _bisected(passes, passed, step, _TORQUE_PRECISION)
    digit = _last_digit(passed, 3)
    rating = round_down(passed, digit)
    while rating + digit < _TORQUE_PRECISION * passed and passes(rating + digit):
        rating = tidy(rating + digit)
    return max(design_torque, rating)


def speed_rating(pinned: Spec, below_whirling: float) -> float:
    """Return the greatest speed that pinned parts pass at their torque, in rpm, to two digits.

    `below_whirling` is the greatest speed that keeps clear of the shafts' bending modes.
    """

    def passes(speed: float) -> bool:
        return _passes(pinned.with_duty(speed=speed, power=None))

    speed = max(_SLOWEST, min(below_whirling, FASTEST))
    if not passes(speed):
        speed = _bisected(passes, _SLOWEST, speed / _SLOWEST, _SPEED_PRECISION)
    return round_down(speed, _last_digit(speed, 2))


def _passes(spec: Spec) -> bool:
    return passing(spec, first_only=True) is not None


def _bisected(passes: Callable[[float], bool], passed: float, step: float, precision: float) -> float:
    """Return the greatest value that passes, between `passed` and `step` times that, which fails."""
    while (step := step**0.5) > precision:
        if passes(passed * step):
            passed *= step
    return passed


def _last_digit(value: float, digits: int) -> float:
    """Return what one unit of the last significant digit is worth: 10 for three digits of 4,321."""
    return float(10 ** (floor(log10(value)) - digits + 1))
