"""Judges the torsional vibration of a design in its drive. It steers sizing and gives cautions, and never rejects."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import inf

from cadgen import couplings
from cadgen.core.design import show
from cadgen.core.sheet import Sheet
from cadgen.elements.driver import by_engine, by_motor
from cadgen.elements.duty import Abilities
from cadgen.elements.motor_start import ON_THE_MAINS, driver_inertia_of, is_geared, mains_and_pole_pairs, starter_of
from cadgen.elements.vibration import (
    ELASTOMER,
    STEEL_ROPES,
    Order,
    TwoMasses,
    elastomer_share,
    natural_frequency,
    orders_of,
)
from cadgen.inputs.spec import Spec
from cadgen.sizing.goals import Found

VIBRATORY_SHARE = 0.2  # Of its nominal torque, by which a coupling's load may swing for good.
_NEAR_THE_MAINS = (0.7, 1.3)


@dataclass(frozen=True)
class Shaking:
    """A design's drive as two masses, with the orders that shake it."""

    spec: Spec
    abilities: Abilities
    masses: TwoMasses
    orders: list[Order]
    running_torque: float
    elastomer_torque: float
    listed_vibration: float

    @property
    def speeds(self) -> tuple[float, float] | None:
        """The lowest and the highest running speed, if the speed is known."""
        duty = self.spec.duty
        return (duty.min_speed or duty.speed, duty.speed) if duty.speed else None

    def allowed(self, rating: float) -> float:
        """Return the vibratory torque that the coupling bears, given its torque rating."""
        return self.listed_vibration or VIBRATORY_SHARE * (self.elastomer_torque or rating)

    def cautions(self, rating: float) -> Iterator[str]:
        """Yield each way in which vibration may harm a coupling that has this torque rating."""
        if not self.speeds:
            return
        worst = self.masses.worst(self.orders, *self.speeds)
        swings = f"At {show(worst.speed, 'rpm', 3)}, {worst.order} makes the torque swing by up to "
        swings += f"{show(worst.torque, 'N·m', 3)}."
        harms = []
        if worst.torque > self.allowed(rating):
            harms.append(f"The coupling bears a vibration of {show(self.allowed(rating), 'N·m', 3)}.")
        if worst.torque > self.running_torque and self.abilities.direction != "both":
            harms.append("That is more than the running torque, so the ropes go slack and snatch in each cycle.")
        if harms:
            yield " ".join([swings, *harms, self._mend(worst.order)])
        peak_rating = self.abilities.peak_factor * rating
        passed = [each for each in self.orders if each.is_strong and self.masses.resonance(each) < self.speeds[0]]
        if passed:
            order = max(passed, key=lambda each: self.masses.torque(each, 1))
            if (torque := self.masses.torque(order, 1) / 2) > peak_rating:
                yield (
                    f"Every start runs through the resonance of {order}, at "
                    f"{show(self.masses.resonance(order), 'rpm', 3)}. That gives about {show(torque, 'N·m', 3)}, and "
                    f"the peak rating is {show(peak_rating, 'N·m', 3)}."
                )

    def _mend(self, order: Order) -> str:
        low, high = self.masses.resonant_speeds(order)
        skipped = f"{show(0.8 * low, digits=2)} to {show(1.2 * high, 'rpm', 2)}"
        if self.speeds and 0.8 * low <= self.speeds[1] and self.speeds[0] <= 1.2 * high:
            return (
                f"That order resonates at {show(self.masses.resonance(order), 'rpm', 3)}: skip {skipped}, or take a "
                "softer coupling."
            )
        return "Take a much softer coupling, or add a flywheel."

    def warnings(self) -> Iterator[str]:
        """Yield a warning for each resonance in the running range, and for one with the mains in a direct start."""
        if not self.speeds:
            return
        slowest, fastest = self.speeds
        strong = {order.times for order in self.orders if order.is_strong}
        is_clear = True
        for order in (order for order in self.orders if order.is_strong or order.times not in strong):
            low, high = self.masses.resonant_speeds(order)
            if low <= fastest and slowest <= high:
                is_clear = False
                yield (
                    f"There may be a resonance in the running range: {order}, at about "
                    f"{show(self.masses.resonance(order), 'rpm', 3)} ({show(low, digits=3)} to "
                    f"{show(high, digits=3)}). It puts about {show(self.masses.torque(order, 1), 'N·m', 3)} through "
                    "the coupling."
                )
        if is_clear and slowest < fastest:
            yield "No resonance lies in the running range, from duty.min_speed up to duty.speed."
        if by_motor(self.spec) and not is_geared(self.spec) and starter_of(self.spec.duty) in ON_THE_MAINS:
            mains = mains_and_pole_pairs(fastest)[0]
            low, high = self.masses.frequencies
            if low <= _NEAR_THE_MAINS[1] * mains and _NEAR_THE_MAINS[0] * mains <= high:
                yield (
                    f"A direct start shakes the drive at the mains frequency of {mains:g} Hz, and its natural "
                    f"frequency is {show(low, digits=2)} to {show(high, 'Hz', 2)}. The start's peak may be several "
                    "times the one worked out. A soft starter avoids that."
                )

    def report(self, sheet: Sheet) -> None:
        masses = self.masses
        for side, inertia in (("driving", masses.driving), ("driven", masses.driven)):
            sheet.note(f"{side}_side_inertia", inertia, "kg·m²", f"The {side} machine, with its half of the coupling")
        rule = "The coupling's stiffness at its running load, in series with each shaft as a bar three diameters long"
        stiffness = sheet.note("drive_stiffness", masses.drive_stiffness(), "N·m/rad", rule)
        sheet.compute(natural_frequency, stiffness, masses.driving, masses.driven)
        strongest = max(self.orders, key=lambda order: masses.torque(order, 1))
        sheet.note("resonance_speed", masses.resonance(strongest), "rpm", f"The speed at which {strongest} resonates")
        if self.speeds:
            band = "{:g} to {:g}".format(*masses.spring.band)
            rule = f"The sum of all orders, at the worst running speed and the worst of {band} times the stiffness"
            sheet.note("vibratory_torque", masses.worst(self.orders, *self.speeds).torque, "N·m", rule)


def running_stiffness(design: Found) -> float:
    """Return the coupling's torsional stiffness at its running load, in N·m/rad. An elastomer stiffens with load."""
    d = design.trial.dimensions
    return d.stiffness * (elastomer_share(d.load.running_torque / d.elastomer_torque) if d.elastomer_torque else 1)


def shaking_of(design: Found) -> Shaking | None:
    """Return the drive's model of vibration, or None if the coupling has no spring or an inertia is not known."""
    spec = design.spec
    d = design.trial.dimensions
    torque = d.load.running_torque
    driven = spec.duty.driven_inertia
    if d.stiffness == inf or not driven or not (driver := driver_inertia_of(spec, torque)):
        return None
    abilities = couplings.named(spec.coupling).rules.abilities
    own_driving = design.driving_inertia
    masses = TwoMasses(
        driver + own_driving,
        driven + design.inertia - own_driving,
        running_stiffness(design),
        sum(end.twist_compliance for end in d.ends),
        d.spring or (ELASTOMER if abilities.has_elastomer else STEEL_ROPES),
    )
    return Shaking(spec, abilities, masses, orders_of(spec, torque), torque, d.elastomer_torque, d.listed_vibration)


def shakes_too_much(design: Found) -> bool:
    """Whether a search should look for a calmer design. A nominal or design torque stands in for the slow rating."""
    shaking = shaking_of(design)
    if not shaking:
        return False
    return any(shaking.cautions(shaking.elastomer_torque or design.trial.dimensions.load.design_torque))


def unchecked_vibration(design: Found) -> str:
    """Return the caution for a drive with pistons whose vibration could not be worked out, or ""."""
    spec = design.spec
    duty = spec.duty
    d = design.trial.dimensions
    abilities = couplings.named(spec.coupling).rules.abilities
    engine = by_engine(spec)
    pistons = duty.drives_pistons and not abilities.slips
    if not (engine or pistons) or (d.spring and d.stiffness == inf):  # A maker's table then lacks its stiffness.
        return ""
    missing = {
        "duty.inertia": not duty.driven_inertia,
        "duty.driver_inertia": not driver_inertia_of(spec, d.load.running_torque),
        "duty.cylinders": engine and not duty.engine_cylinders,
        "duty.load_cylinders": pistons and not duty.load_cylinders,
        "duty.speed": not duty.speed,
    }
    needs = f"Give {', '.join(key for key, is_missing in missing.items() if is_missing)}."
    if d.stiffness == inf:
        needs = "With this coupling the shafts are the spring: have the whole drive worked out."
    elif not any(missing.values()):
        return ""
    at_speed = f" at {show(duty.speed, 'rpm')}" if duty.speed else ""
    cause = "An engine drives" if engine else "Pistons are driven"
    caution = f"{cause}{at_speed}, and torsional vibration is not checked. {needs}"
    if abilities.direction != "both" and not abilities.slips:
        caution += " The coupling drives one way, and the uneven torque can unload it in each cycle."
    return caution
