"""The peak of torque that a motor's start puts through a coupling that does not slip (DIN 740-2)."""

from math import pi
from typing import NamedTuple

from cadgen.core.design import show
from cadgen.core.formula import OURS, STANDARD, Worked, formula, work
from cadgen.core.sheet import Sheet
from cadgen.elements.driver import by_motor, has_motor_frame, is_real_drive
from cadgen.inputs.duty import Duty
from cadgen.inputs.spec import Spec

GEARED_BELOW = 500  # rpm. Under it a gearbox is taken to stand between the motor and the coupling.
ON_THE_MAINS = ("direct", "star_delta")
_START_RATIOS = {"direct": 2.5, "star_delta": 2.5, "soft_starter": 2.0, "inverter": 1.5}
_POLE_PAIRS = range(1, 7)


@formula("N·m", STANDARD)
def start_peak(
    start_ratio: float, torque: float, driver_inertia: float, driven_inertia: float, shock_factor: float
) -> float:
    """The greatest torque in the coupling as the motor starts. The load takes its share of it, by its inertia.

    Source: DIN 740-2, in the form of KTR's catalogue.

    >>> round(start_peak(2, 1029, 2.9, 6.8, 1.8))
    2597
    """
    return start_ratio * torque * driven_inertia / (driver_inertia + driven_inertia) * shock_factor


@formula("kg·m²", OURS)
def motor_inertia(power: float, pole_pairs: float) -> float:
    """Inertia of an induction motor's rotor, fitted to seven four-pole motors. Two poles halve it, and six double it.

    >>> round(motor_inertia(132, 2), 2)
    2.49
    """
    return float(0.0019 * power**1.47 * 2 ** (min(pole_pairs, 3) - 2))


def mains_and_pole_pairs(speed: float) -> tuple[float, int]:
    """Return the mains frequency in Hz and the pole pairs of the motor whose field runs just ahead of this speed."""
    motors = [(mains, pairs) for mains in (50.0, 60.0) for pairs in _POLE_PAIRS if 60 * mains / pairs >= speed]
    return min(motors, key=lambda motor: motor[0] / motor[1], default=(60.0, 1))


def starter_of(duty: Duty) -> str:
    return duty.starter or ("inverter" if duty.driver == "VFD" else "direct")


def is_geared(spec: Spec) -> bool:
    """Whether the coupling is not known to sit on the motor's own shaft."""
    return spec.duty.speed is None or (spec.duty.speed < GEARED_BELOW and not has_motor_frame(spec))


def driver_inertia_of(spec: Spec, torque: float) -> float | None:
    """Return the driver's inertia in kg·m²: the given one, or a motor's usual one, or None."""
    speed = spec.duty.speed
    if spec.duty.driver_inertia or is_geared(spec) or not (speed and by_motor(spec)):
        return spec.duty.driver_inertia
    return motor_inertia(torque * speed * pi / 30000, mains_and_pole_pairs(speed)[1])


class Assumed(NamedTuple):
    """A figure that the user has not given: the key of `duty` that would replace it, and how it is reported."""

    key: str
    value: float | str
    unit: str
    rule: str


class MotorStart(NamedTuple):
    """The peak of a motor's start, with the figures that were assumed for it."""

    peak: Worked
    assumed: list[Assumed]

    @property
    def is_certain(self) -> bool:
        """Whether the peak follows from the user's own figures, and so may reject a design."""
        return not {each.key for each in self.assumed} & {"starter", "inertia", "driver_inertia"}

    def keys_to_give(self) -> str:
        return ", ".join(f"duty.{each.key}" for each in self.assumed if each.key not in ("start_ratio", "shock_factor"))

    def report(self, sheet: Sheet) -> None:
        for key, value, unit, rule in self.assumed:
            sheet.note("driven_inertia" if key == "inertia" else key, value, unit, rule, origin="default")
        sheet.keep(self.peak)
        if not self.is_certain:
            sheet.warnings.append(
                f"The motor's start is taken to put {show(self.peak.value, 'N·m', 3)} through the coupling. That rests "
                f"on assumed figures, which these keys replace: {self.keys_to_give()}."
            )


def why_no_start(spec: Spec) -> str:
    """Return the reason why no start is worked out for this drive, or "" if one is."""
    duty = spec.duty
    if not is_real_drive(spec):
        return "nothing says what drives"
    if not by_motor(spec):
        return "no induction motor drives"
    if is_geared(spec) and not (duty.driver_inertia and duty.driven_inertia):
        return f"with no speed, or under {GEARED_BELOW} rpm, a start needs duty.inertia and duty.driver_inertia"
    return ""


def motor_start(spec: Spec, torque: float, *, has_elastomer: bool) -> MotorStart | None:
    """Work out the start of the drive's motor at this running torque. Return None for a drive that has none."""
    duty = spec.duty
    if why_no_start(spec) or not (driver := driver_inertia_of(spec, torque)):
        return None
    starter = starter_of(duty)
    ratio = duty.start_ratio or _START_RATIOS[starter]
    shock = duty.shock_factor or (1.0 if starter not in ON_THE_MAINS else 1.8 if has_elastomer else 2.0)
    share = duty.machine.inertia_ratio
    driven = duty.driven_inertia or share * driver
    assumed = []
    if not (duty.starter or duty.start_ratio or duty.driver == "VFD"):
        assumed.append(Assumed("starter", starter, "", "The motor is taken to start direct on line"))
    if not duty.start_ratio:
        assumed.append(Assumed("start_ratio", ratio, "", "The motor's usual greatest torque, with this starter"))
    if not duty.shock_factor:
        assumed.append(Assumed("shock_factor", shock, "", "The usual overshoot of the torque, with this starter"))
    if not duty.driver_inertia:
        rule = "A usual motor of P kW: 0.0019·P^1.47 with four poles, half with two, and double with six"
        assumed.append(Assumed("driver_inertia", driver, "kg·m²", rule))
    if not duty.driven_inertia:
        assumed.append(Assumed("inertia", driven, "kg·m²", f"Taken as {share:g} times the motor's inertia"))
    return MotorStart(work(start_peak, ratio, torque, driver, driven, shock), assumed)
