"""The keys of the section `duty`: the facts of the drive, which are the same for every coupling."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, NamedTuple

from cadgen.inputs.fields import Flag, Inertia, Number, NumberOrShare, OneOf, Parsed, Reader, Section, key, schema_of
from cadgen.inputs.units import split_unit
from cadgen.standards.driven_machines import DrivenMachine, driven_machines

USUAL_OFFSET = 0.1
USUAL_LIFE = 10_000.0
FASTEST = 100_000  # rpm
# What a coupling is for, by `duty.purpose`.
PURPOSES = {
    "join": "to join two machines",
    "rigid": "to make two shafts one",
    "disengage": "to be engaged and released by a lever",
    "soft_start": "to start a load softly",
}
MOTORS = ("motor", "motor_frequent_starts", "VFD")
ENGINES = ("engine", "single_cylinder", "diesel_engine", "petrol_engine", "gas_engine")
FREQUENT_STARTS = 60.0  # In an hour.
_DRIVER_NAMES = OneOf(
    *MOTORS, *ENGINES, "turbine", "stepper",
    **dict.fromkeys(("electric_motor", "electric", "ac_motor", "dc_motor", "induction_motor"), "motor"),
    **dict.fromkeys(("inverter", "VSD", "variable_frequency_drive", "variable_speed_drive", "inverter_motor"), "VFD"),
    **dict.fromkeys(("multi_cylinder", "multi_cylinder_engine", "combustion_engine", "ic_engine"), "engine"),
    **dict.fromkeys(("petrol", "gasoline", "gasoline_engine"), "petrol_engine"),
    **dict.fromkeys(("steam_turbine", "gas_turbine", "water_turbine", "hydraulic_motor"), "turbine"),
    **dict.fromkeys(("stepper_motor", "servo", "servo_motor"), "stepper"),
    diesel="diesel_engine", single_cylinder_engine="single_cylinder",
)  # fmt: skip
_STARTERS = OneOf(
    "direct", "star_delta", "soft_starter", "inverter",
    DOL="direct", direct_on_line="direct", across_the_line="direct", wye_delta="star_delta", soft="soft_starter",
    soft_start="soft_starter", VFD="inverter", VSD="inverter", **{"star/delta": "star_delta"},
)  # fmt: skip
_RANGE = re.compile(r"(.*?[^\s(])\s*(?:\bto\b|\.\.\.?|…|[–—]|(?<![eE])-)\s*(\d.*)", re.S)

Speed = Annotated[float | None, Number("rpm", 0.1, FASTEST)]


def speed_range(written: object) -> tuple[str, str] | None:
    """Split a speed such as "600 to 1485 rpm" into its lowest and its highest. Return None for a single speed."""
    if not (isinstance(written, str) and len(written) < 100 and (match := _RANGE.fullmatch(written.strip()))):
        return None
    lowest, highest = match.groups()
    if highest == "1" and lowest[-1].isalpha():  # The exponent of a unit, as in 1450 min-1.
        return None
    try:
        return lowest if split_unit(lowest)[1] else f"{lowest} {split_unit(highest)[1]}".strip(), highest
    except ValueError:  # The speed's own reader then says what is wrong, and where.
        return None


class Vehicle(NamedTuple):
    """A vehicle that the coupling drives, through a gearing of `ratio` to one."""

    mass: float
    wheel_diameter: float
    ratio: float

    @property
    def inertia(self) -> float:
        """The vehicle's inertia at the coupling, in kg·m²."""
        return self.mass * (self.wheel_diameter / 2000 / self.ratio) ** 2

    def __str__(self) -> str:
        return f"{self.mass:g} kg on wheels of {self.wheel_diameter:g} mm, geared {self.ratio:g}:1"


_VEHICLE_KEYS: dict[str, Reader] = {
    "mass": Number("kg", 0.01, 1e6),
    "wheel_diameter": Number("mm", 10, 5000),
    "ratio": Number("", 0.1, 1000),
}


def _read_vehicle(value: Any) -> Vehicle:
    if isinstance(value, Vehicle):
        return value
    if not isinstance(value, Mapping) or set(value) != set(_VEHICLE_KEYS):
        raise ValueError(
            "a vehicle needs mass, wheel_diameter and ratio, like {mass: 150, wheel_diameter: 280, ratio: 6}."
        )
    return Vehicle(**{name: reader.read(value[name]) for name, reader in _VEHICLE_KEYS.items()})


_VEHICLE = Parsed(_read_vehicle, "{mass, wheel_diameter, ratio}", lambda: schema_of(_VEHICLE_KEYS), parts=_VEHICLE_KEYS)


class Duty(Section):
    """The facts of the drive. They are the same for every coupling."""

    torque: Annotated[float | None, Number("N·m", 0.001, 1e7)] = key("Running torque; or give power and speed")
    power: Annotated[float | None, Number("kW", 0.0001, 1e6)] = key("Power, with speed, in place of torque")
    speed: Speed = key("Running speed, or a range such as 600 to 1485")
    min_speed: Speed = key("The lowest running speed, or an engine's idle", title="Lowest speed")
    service_factor: Annotated[float | None, Number("", 1, 20)] = key(
        "Multiplies the torque, for shocks. Default: by driver, load and hours_per_day, or else 1"
    )
    driver: Annotated[str | None, _DRIVER_NAMES] = key(
        "The driving machine. Default: an engine if it has a flywheel or cylinders, else a motor", title="Driven by"
    )
    load: Annotated[str | None, OneOf(*driven_machines())] = key(
        "The driven machine, or only the class of its shocks", title="Driven machine"
    )
    cylinders: Annotated[int | None, Number("", 1, 24, whole=True)] = key(
        "Number of cylinders, where a four-stroke engine drives"
    )
    load_cylinders: Annotated[int | None, Number("", 1, 24, whole=True)] = key(
        "Number of cylinders, where a piston pump or compressor is driven"
    )
    hours_per_day: Annotated[float | None, Number("h", 0.01, 24)] = key("Running hours in a day. Default: 8")
    starter: Annotated[str | None, _STARTERS] = key("How the motor is started. Default: direct")
    start_ratio: Annotated[float | None, Number("", 0.1, 10)] = key(
        "The motor's greatest torque in a start, over the running torque. Default: by its starter"
    )
    shock_factor: Annotated[float | None, Number("", 1, 5)] = key(
        "By how much the torque overshoots in a start. Default: by the starter"
    )
    purpose: Annotated[str | None, OneOf(*PURPOSES, flexible="join", clutch="disengage")] = key(
        "What the coupling is for: join two machines, make two shafts one, be released by a lever, or start softly"
    )
    rotation: Annotated[str, OneOf("cw", "ccw", clockwise="cw", counterclockwise="ccw", anticlockwise="ccw")] = key(
        "Direction of turning, seen from the driving side", "cw"
    )
    reversing: Flag = key("Whether the torque changes direction", False, title="Reverses")
    backlash_free: Flag = key("Whether the coupling must have no play, as on a servo's axis", False, title="No play")
    overrun_torque: Annotated[float | None, Number("N·m", 0, 1e7)] = key(
        "Reverse torque, in braking or coasting. Default, where the inertia is given: 2 % of the torque"
    )
    radial_misalignment: Annotated[float | None, Number("mm", 0, 50)] = key(
        "Offset between the shafts' axes. Default: 0.1, as aligned by dial gauge", title="Offset of the shafts"
    )
    angular_misalignment: Annotated[float | None, Number("°", 0, 30)] = key(
        "Angle between the shafts' axes", title="Angle of the shafts"
    )
    axial_misalignment: Annotated[float | None, Number("mm", 0, 100)] = key(
        "How far the shafts move along their axis, either way", title="Axial travel"
    )
    peak_torque: Annotated[float | None, Number("N·m", 0, 1e8)] = key(
        "The greatest brief torque, as in a start or a jam"
    )
    thrust: Annotated[float | None, Number("N", 0, 1e8)] = key(
        "Force along the shafts, either way, that the coupling must carry"
    )
    ambient: Annotated[float, Number("°C", -60, 200)] = key("Temperature of the air", 20.0, title="Air temperature")
    life: Annotated[float | None, Number("h", 0, 1e6)] = key(
        "Running hours that ropes and linings must last. Left out, sizing aims at 10,000; 0 asks for none"
    )
    inertia: Inertia = key("Moment of inertia of the driven machine", title="Driven inertia")
    vehicle: Annotated[Vehicle | None, _VEHICLE] = key("A driven vehicle, in place of inertia")
    driver_inertia: Inertia = key("Moment of inertia of the driving machine. Default for a motor: by its power")
    start_torque: Annotated[float | None, Number("N·m", 0, 1e7)] = key(
        "The load's torque during a start, or 0 for an unloaded one. Default: the running torque. "
        "A coupling that does not slip takes it as a peak"
    )
    starts_per_hour: Annotated[float, Number("", 0.001, 3600)] = key("Starts in an hour", 6.0)
    engage_speed: Annotated[float | None, NumberOrShare("rpm", 0.1, 100_000, of="duty.speed")] = key(
        "Speed at which a soft start takes hold. Default: two thirds of the speed"
    )

    @property
    def driven_inertia(self) -> float | None:
        """The driven machine's inertia in kg·m², as given or as that of the vehicle."""
        return self.vehicle.inertia if self.vehicle else self.inertia

    @property
    def machine(self) -> DrivenMachine:
        return driven_machines()[self.load or "uniform"]

    @property
    def drives_pistons(self) -> bool:
        return bool(self.load_cylinders) or self.machine.has_pistons

    @property
    def engine_cylinders(self) -> int | None:
        return self.cylinders or (1 if self.driver == "single_cylinder" else None)

    @property
    def life_aim(self) -> float:
        return USUAL_LIFE if self.life is None else self.life

    @property
    def offset(self) -> float:
        """The offset between the shafts in mm: `radial_misalignment`, or else the usual 0.1."""
        return USUAL_OFFSET if self.radial_misalignment is None else self.radial_misalignment
