"""The report's plot of the vibratory torque against the speed."""

from cadgen.core.maths import steps
from cadgen.core.plot import Chart, Curve, Plot
from cadgen.core.trial import Trial
from cadgen.couplings.base import AnySized
from cadgen.sizing.goals import Found
from cadgen.sizing.shaking import shaking_of

_MOST_CURVES = 6
_POINTS = 400


def vibration_plots(design: AnySized) -> list[Plot]:
    """Return the plot of each order, of their sum over the band of stiffness, and of the limit, if they are known."""
    if "vibratory_torque" not in design.values:
        return []
    shaking = shaking_of(Found(design.spec, Trial(design.spec.blank_sheet(), design.dimensions)))
    assert shaking and shaking.speeds
    masses = shaking.masses
    slowest, fastest = shaking.speeds
    strong = [order for order in shaking.orders if order.is_strong] or shaking.orders
    end = max(1.25 * fastest, min(3 * fastest, 1.2 * design["resonance_speed"]))
    speeds = steps(end / _POINTS, end, end / _POINTS)

    def total(speed: float, frequency: float) -> float:
        return sum(masses.torque(order, order.times * speed / 60 / frequency) for order in shaking.orders)

    curves = [
        Curve(
            f"{order.source.split()[-1]} ×{order.times:g}",
            speeds,
            [masses.torque(order, speed / masses.resonance(order)) for speed in speeds],
        )
        for order in sorted(strong, key=lambda order: -masses.torque(order, 1))[:_MOST_CURVES]
    ]
    lows = [min(total(speed, each) for each in (masses.frequency(), *masses.frequencies)) for speed in speeds]
    highs = [masses.worst(shaking.orders, speed, speed).torque for speed in speeds]
    title = (
        "The torque by which each order shakes the coupling. The grey band is their sum, for {:g} to {:g} times the "
        "coupling's stiffness."
    ).format(*masses.spring.band)
    return [
        Chart(
            title,
            "Speed [rpm]",
            "Vibratory torque [N·m]",
            curves,
            fastest,
            ("limit", shaking.allowed(design["torque_rating"])),
            [(slowest, fastest)] if slowest < fastest else [],
            allowed_label="running range",
            band=("sum", lows, highs),
            logarithmic=True,
        )
    ]
