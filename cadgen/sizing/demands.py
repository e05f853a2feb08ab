"""What a drive demands of any coupling that is bought for it: its torques, and the stiffness that it must have."""

from dataclasses import dataclass
from functools import cached_property
from math import floor, log10, pi

from cadgen.core.maths import round_down
from cadgen.elements.aims import engine_behind_flywheel
from cadgen.elements.driver import by_engine
from cadgen.elements.duty import Abilities, Load, greatest_peak, size_load, start_of
from cadgen.elements.motor_start import MotorStart, driver_inertia_of
from cadgen.elements.vibration import ELASTOMER, Order, TwoMasses, orders_of
from cadgen.inputs.spec import Spec

_BOUGHT = Abilities(("join",), "both", lists_its_peak=True)
_BELOW_THE_RANGE = 0.7  # The main resonance stays under this share of the lowest speed.
_CLEAR_OF_A_RESONANCE = 1.2  # A running speed stays this far from a resonance, either way.
_ENGINE_INERTIA = 0.002  # In kg·m² for each N·m: an engine with its flywheel, where none is given.
_USUAL_CYLINDERS = (
    (15, 1),
    (30, 3),
    (130, 4),
    (600, 6),
)  # Of an engine of up to this power in kW. Larger ones have 12.


@dataclass(frozen=True)
class Demands:
    """The demands of the drive that a spec describes. Only the spec's duty, shafts and room count."""

    spec: Spec

    @cached_property
    def load(self) -> Load:
        as_engine = engine_behind_flywheel(_BOUGHT)
        spec = as_engine.taken_as_given(self.spec) if as_engine.is_assumed(self.spec) else self.spec
        return size_load(spec, spec.blank_sheet(), _BOUGHT)

    @property
    def torque(self) -> float:
        """The running torque, in N·m."""
        return self.load.running_torque

    @property
    def start(self) -> MotorStart | None:
        return start_of(self.spec, _BOUGHT)

    @property
    def stated_peak(self) -> float:
        """The greatest brief torque that follows from the user's own figures, in N·m, or 0."""
        return greatest_peak(self.spec, _BOUGHT)

    @cached_property
    def _completed(self) -> dict[str, float]:
        """A usual figure for each key of the duty that vibration needs, and that the user has left out."""
        duty = self.spec.duty
        driver = driver_inertia_of(self.spec, self.torque) or _ENGINE_INERTIA * self.torque
        usual: dict[str, float] = {}
        if not duty.driver_inertia:
            usual["driver_inertia"] = driver
        if not duty.driven_inertia:
            usual["inertia"] = duty.machine.inertia_ratio * driver
        if by_engine(self.spec) and not duty.engine_cylinders:
            power = self.torque * (duty.speed or 0) * pi / 30000
            usual["cylinders"] = next((count for most, count in _USUAL_CYLINDERS if power <= most), 12)
        if duty.drives_pistons and not duty.load_cylinders:
            usual["load_cylinders"] = 1
        return usual

    @property
    def assumed_for_vibration(self) -> list[str]:
        """The keys whose figures are assumed in what is said of vibration."""
        return [f"duty.{name}" for name in self._completed]

    @cached_property
    def whole_spec(self) -> Spec:
        """The spec with those assumed figures given."""
        return self.spec.with_duty(**self._completed)

    @property
    def inertias(self) -> tuple[float, float]:
        """The inertia of the driving and of the driven machine, in kg·m²."""
        duty = self.whole_spec.duty
        assert duty.driver_inertia and duty.driven_inertia
        return duty.driver_inertia, duty.driven_inertia

    @cached_property
    def orders(self) -> list[Order]:
        """The orders of the pistons that shake the drive, or else those of any drive."""
        every = orders_of(self.whole_spec, self.torque)
        return [order for order in every if order.is_strong] or every

    def _stiffness_resonating_at(self, speed: float, order: Order) -> float:
        driving, driven = self.inertias
        return (speed * order.times * pi / 30) ** 2 / (1 / driving + 1 / driven)

    @property
    def greatest_stiffness(self) -> float:
        """The stiffness in N·m/rad that puts the main resonance safely under the lowest speed. 0 with no speed.

        The main order is the lowest of those that are at least half as strong as the strongest.
        """
        duty = self.spec.duty
        if not duty.speed:
            return 0
        strongest = max(order.amplitude for order in self.orders)
        main = min((order for order in self.orders if order.amplitude >= strongest / 2), key=lambda order: order.times)
        exact = self._stiffness_resonating_at(_BELOW_THE_RANGE * (duty.min_speed or duty.speed / 2), main)
        return round_down(exact, 10 ** (floor(log10(exact)) - 2))

    def stiffnesses_to_avoid(self) -> list[tuple[Order, float, float]]:
        """Return each order with the least and the greatest stiffness at which it resonates near a running speed."""
        duty = self.spec.duty
        if not duty.speed:
            return []
        speeds = (duty.min_speed or duty.speed) / _CLEAR_OF_A_RESONANCE, duty.speed * _CLEAR_OF_A_RESONANCE
        return [
            (order, self._stiffness_resonating_at(speeds[0], order), self._stiffness_resonating_at(speeds[1], order))
            for order in sorted(self.orders, key=lambda order: order.times)
        ]

    def vibration_in_rubber(self) -> tuple[float, float]:
        """Return the vibratory torque in running, and that of passing the resonance, at the greatest stiffness."""
        duty = self.spec.duty
        assert duty.speed
        masses = TwoMasses(*self.inertias, self.greatest_stiffness, 0, ELASTOMER._replace(band=(1, 1)))
        running = masses.worst(self.orders, duty.min_speed or duty.speed, duty.speed).torque
        return running, max(masses.torque(order, 1) for order in self.orders) / 2
