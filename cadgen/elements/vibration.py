"""Torsional vibration: the two machines twisting against each other, with the coupling and the shafts as their spring.

An order is a torque that swings a fixed number of times in each turn.
"""

from collections.abc import Sequence
from itertools import pairwise
from math import pi, sqrt
from typing import NamedTuple

from cadgen.core.formula import STANDARD, formula
from cadgen.elements.driver import by_engine
from cadgen.inputs.duty import Duty
from cadgen.inputs.spec import Spec
from cadgen.standards.driven_machines import engine_order

_SHEAR_MODULUS = 80_000.0  # Of steel, in MPa.
_ENGINE_EFFICIENCY = 0.85  # The shaft's torque over that of the gas.
_RESIDUAL = 0.01  # The share of its torque by which any drive swings, at once and twice the speed.
# An elastomer's share of its listed stiffness, at each share of its nominal torque.
_SOFTENING = ((0.25, 0.37), (0.5, 0.62), (0.75, 0.82), (1.0, 1.0))


class SpringKind(NamedTuple):
    """How a coupling's spring damps, and how far its stiffness may be from the figure that is worked out."""

    damping: float  # ψ: the energy that a cycle loses, over the greatest that it stores.
    band: tuple[float, float]


ELASTOMER = SpringKind(0.8, (0.5, 1.2))
STEEL_ROPES = SpringKind(0.2, (0.8, 1.2))


@formula("Hz", STANDARD)
def natural_frequency(drive_stiffness: float, driving_side_inertia: float, driven_side_inertia: float) -> float:
    """Frequency at which the two machines, each with its half of the coupling, twist against each other.

    Source: the textbook's two masses on a torsion spring.

    >>> round(natural_frequency(117860, 2.9673, 6.8673), 3)
    37.958
    """
    return sqrt(drive_stiffness * (1 / driving_side_inertia + 1 / driven_side_inertia)) / (2 * pi)


def bar_stiffness(diameter: float, bore: float, length: float) -> float:
    """Return the torsional stiffness of a steel bar or tube, in N·m/rad."""
    return _SHEAR_MODULUS * pi * (diameter**4 - bore**4) / (32_000 * length)


def elastomer_share(load_share: float) -> float:
    """Return an elastomer's share of its listed stiffness, at this share of its nominal torque."""
    for (low, at_low), (high, at_high) in pairwise(_SOFTENING):
        if load_share <= high:
            return at_low + (at_high - at_low) * max(0, load_share - low) / (high - low)
    return 1


class Order(NamedTuple):
    """One source of vibration."""

    times: float  # How often it swings in a turn.
    amplitude: float  # In N·m.
    source: str  # "the engine", "the driven pistons" or "the drive".
    on_load: bool = False

    @property
    def is_strong(self) -> bool:
        """Whether pistons cause it, and not the slight unevenness of any drive."""
        return self.source != "the drive"

    def __str__(self) -> str:
        return f"order {self.times:g} of {self.source}"


def orders_of(spec: Spec, torque: float) -> list[Order]:
    """Return the orders that shake a drive of this running torque, as far as its cylinders are known."""
    duty = spec.duty
    found = [Order(times, _RESIDUAL * torque, "the drive") for times in (1, 2)]
    if by_engine(spec) and (cylinders := duty.engine_cylinders):
        fuel = "petrol" if duty.driver in ("petrol_engine", "gas_engine") else "diesel"
        # A four-stroke fires z/2 times in a turn. A twin may fire unevenly, and then has every half order.
        halves = range(1, 7) if cylinders == 2 else (cylinders, 2 * cylinders, 3 * cylinders)
        gas_torque = torque / _ENGINE_EFFICIENCY
        found += [Order(half / 2, engine_order(half / 2, fuel) * gas_torque, "the engine") for half in halves]
    return found + [Order(times, share * torque, "the driven pistons", True) for times, share in _piston_orders(duty)]


def _piston_orders(duty: Duty) -> list[tuple[int, float]]:
    """Return the orders of a driven piston machine, each with its share of the running torque."""
    cylinders = duty.load_cylinders
    if not cylinders:
        return []
    if cylinders <= 2:
        return [(1, 1.6), (2, 0.7)] if cylinders == 1 else [(2, 0.7)]
    return [(cylinders, 0.25 if duty.machine.name == "piston pump" else 0.5)]


class Response(NamedTuple):
    """The torque by which the coupling's load swings at one speed, and the order that gives the most of it."""

    torque: float
    speed: float
    order: Order


class TwoMasses(NamedTuple):
    """A drive as two inertias on a damped spring, in SI units."""

    driving: float
    driven: float
    stiffness: float  # Of the coupling, at its running load.
    shafts_compliance: float
    spring: SpringKind

    def drive_stiffness(self, share: float = 1) -> float:
        """Return the stiffness of the shafts and the coupling in series, if the coupling has this share of its own."""
        return 1 / (1 / (share * self.stiffness) + self.shafts_compliance)

    def frequency(self, share: float = 1) -> float:
        return natural_frequency(self.drive_stiffness(share), self.driving, self.driven)

    @property
    def frequencies(self) -> tuple[float, float]:
        """The lowest and the highest natural frequency in Hz, over the band of the coupling's stiffness."""
        return self.frequency(self.spring.band[0]), self.frequency(self.spring.band[1])

    def resonance(self, order: Order) -> float:
        """Return the speed in rpm at which an order meets the natural frequency."""
        return 60 * self.frequency() / order.times

    def resonant_speeds(self, order: Order) -> tuple[float, float]:
        """Return the lowest and the highest speed at which an order may resonate."""
        low, high = self.frequencies
        return 60 * low / order.times, 60 * high / order.times

    def torque(self, order: Order, ratio: float) -> float:
        """Return the amplitude that an order puts through the coupling, at `ratio` times the natural frequency."""
        share = (self.driving if order.on_load else self.driven) / (self.driving + self.driven)
        loss = self.spring.damping / (2 * pi)
        return order.amplitude * share * sqrt((1 + loss**2) / ((1 - ratio**2) ** 2 + loss**2))

    def worst(self, orders: Sequence[Order], slowest: float, fastest: float) -> Response:
        """Return the greatest sum of the orders between two speeds, over the band of stiffness.

        The sum depends only on the turns in one natural cycle, and peaks where an order resonates or at an end.
        """
        low, high = self.frequencies
        least = slowest / (60 * high)
        most = fastest / (60 * low)
        near_peaks = [(1 + step / 200) / order.times for order in orders for step in range(-4, 5)]
        tried = [least, most, *(turns for turns in near_peaks if least < turns < most)]
        turns = max(tried, key=lambda each: sum(self.torque(order, order.times * each) for order in orders))
        torques = {order: self.torque(order, order.times * turns) for order in orders}
        speed = min(fastest, max(slowest, 60 * self.frequency() * turns))
        return Response(sum(torques.values()), speed, max(torques, key=lambda order: torques[order]))
