"""What drives the coupling: as the user says, or as the driving side's frame or flywheel shows."""

from cadgen.inputs.duty import ENGINES, MOTORS
from cadgen.inputs.spec import Spec
from cadgen.standards.frames import frames
from cadgen.standards.machines import flywheels

FASTEST_MAINS_MOTOR = 3600.0  # In rpm: two poles at 60 Hz.
# A duty with none of these is only a torque, with or without a speed, and is sized as the papers size it.
_OF_A_REAL_DRIVE = (
    "power", "driver", "load", "cylinders", "load_cylinders", "starter", "start_ratio", "shock_factor", "inertia",
    "vehicle", "driver_inertia", "min_speed", "hours_per_day",
)  # fmt: skip


def has_motor_frame(spec: Spec) -> bool:
    return spec.shafts.driving in frames()


def is_real_drive(spec: Spec) -> bool:
    """Whether the design file tells more of the drive than its torque and speed."""
    duty = spec.duty
    is_named = has_motor_frame(spec) or spec.shafts.driving in flywheels()
    return bool(is_named and duty.speed) or any(getattr(duty, name) for name in _OF_A_REAL_DRIVE)


def stated_driver(spec: Spec) -> str | None:
    """Return the kind of driver that the duty states, by `driver`, `cylinders` or `starter`. None if it states none."""
    duty = spec.duty
    return duty.driver or ("engine" if duty.cylinders else "motor" if duty.starter else None)


def driver_of(spec: Spec) -> str:
    """Return the kind of driver. Where none is stated, a flywheel means an engine, and all else a motor."""
    if stated := stated_driver(spec):
        return stated
    driving = spec.shafts.driving
    if driving in flywheels() and is_real_drive(spec):
        return "engine"
    is_stepper = isinstance(driving, str) and has_motor_frame(spec) and frames()[driving][0].poles == "stepper"
    return "stepper" if is_stepper else "motor"


def by_engine(spec: Spec) -> bool:
    return driver_of(spec) in ENGINES


def by_motor(spec: Spec) -> bool:
    """Whether an induction motor drives."""
    return driver_of(spec) in MOTORS
