"""Works out a clutch's start: its time, its heat and the linings' wear.

The driver is taken to keep its speed, and the clutch to slip at one torque.
"""

from math import exp, pi, sqrt
from typing import Annotated, NamedTuple

from cadgen.core.criteria import Criteria, at_least, at_most, checks_by_part, room
from cadgen.core.design import show
from cadgen.core.formula import OURS, STANDARD, Worked, formula, trial, work
from cadgen.core.maths import steps
from cadgen.core.plot import Chart, Curve, Plot
from cadgen.core.sheet import Sheet
from cadgen.inputs.duty import Duty
from cadgen.inputs.fields import Number, Section, Stress, Yields, key
from cadgen.standards.materials import Material

LiningPressure = Annotated[Stress, Yields(1, 5, "a lining that slips")]


class StartChecks(Criteria):
    start_reserve = room(
        "Slip torque over the load", "the clutch slips under the load alone. Raise {reserve_factor}.", 1.001
    )
    peak_temperature = at_most("Temperature of the linings", "the linings would burn. Take a larger clutch.")
    lining_life = at_least("Starts that the linings last", "the linings would wear out sooner. Take a larger clutch.")
    start_share = at_most(
        "Share of the time spent starting", "a start is not over when the next is due. Raise {reserve_factor}.", 1
    )

    parts = checks_by_part(lining="start_reserve peak_temperature lining_life start_share")


class StartParameters(Section):
    cooling: Annotated[float, Number("", 1, 1000)] = key("Heat transfer to the air, in W/m²K", 20.0)
    heat_capacity: Annotated[float | None, Number("", 100, 5000)] = key(
        "Specific heat of the metal, in J/kgK: 460 for steel"
    )
    effusivity: Annotated[float | None, Number("", 100, 50_000)] = key(
        "Thermal effusivity √(λ·ρ·c), in SI units: 13,000 for steel"
    )
    own_inertia: Annotated[float | None, Number("kg·m²", 0, 1e7)] = key(
        "Inertia of the clutch's own driven parts, which it must start too"
    )
    lining_wear: Annotated[float, Number("", 1, 10_000)] = key("Lining worn away, in mm³ for each MJ", 100.0)


class StartLimits(Section):
    peak_temperature: Annotated[float | None, Number("°C", 20, 1000)] = key(
        "Temperature of the rubbing surface: 250 for a woven lining, 150 on aluminium, 50 on a plastic"
    )


@formula("", OURS)
def start_reserve(slip_torque: float, start_torque: float) -> float:
    """The clutch's slip torque over the load's torque in a start. At 1 the load never comes up to speed.

    >>> start_reserve(150, 50)
    3.0
    """
    return slip_torque / max(start_torque, slip_torque / 1000)


@formula("kg·m²", OURS)
def started_inertia(driven_inertia: float, own_inertia: float) -> float:
    """Inertia that the clutch brings up to speed: that of the driven machine and of its own driven parts.

    >>> started_inertia(40, 2.5)
    42.5
    """
    return driven_inertia + own_inertia


@formula("", OURS)
def start_share(start_time: float, starts_per_hour: float) -> float:
    """Duration of a start over the time between starts. Past 1, a start is not over when the next is due.

    >>> start_share(3, 600)
    0.5
    """
    return start_time * starts_per_hour / 3600


@formula("s", STANDARD)
def start_time(started_inertia: float, speed: float, slip_torque: float, start_torque: float) -> float:
    """Time for which the clutch slips in one start.

    Source: Newton's law for a rotor under a constant torque.

    >>> round(start_time(2, 1450, 150, 50), 3)
    3.037
    """
    return started_inertia * pi * speed / (30 * (slip_torque - start_torque))


@formula("kJ", STANDARD)
def slip_energy(slip_torque: float, speed: float, start_time: float) -> float:
    """Heat that the slipping clutch makes in one start.

    Source: Shigley's Mechanical Engineering Design, chapter 16.

    >>> round(slip_energy(150, 1450, 3.037), 1)
    34.6
    """
    return slip_torque * pi * speed * start_time / 60000


@formula("K", STANDARD)
def temperature_rise(slip_energy: float, heated_mass: float, heat_capacity: float) -> float:
    """Rise in temperature of the metal that the linings rub on, in one start.

    Source: Shigley's Mechanical Engineering Design, example 16-5.

    >>> round(temperature_rise(11.19, 0.9026, 452), 1)
    27.4
    """
    return 1000 * slip_energy / (heated_mass * heat_capacity)


@formula("K", STANDARD)
def flash_temperature(
    slip_torque: float, speed: float, rubbing_area: float, start_time: float, effusivity: float
) -> float:
    """How much hotter the rubbing surface is than the bulk of the metal, halfway through a start.

    Source: the surface of a half-space under a heat flow that falls to nothing.

    >>> round(flash_temperature(100, 1500, 10000, 4, 13000), 1)
    128.6
    """
    return 0.532 * 1000000 * slip_torque * pi * speed * sqrt(start_time) / (30 * rubbing_area * effusivity)


@formula("", STANDARD)
def heat_build_up(
    cooling: float, cooled_area: float, starts_per_hour: float, heated_mass: float, heat_capacity: float
) -> float:
    """The metal's rise in temperature under repeated starts, as a multiple of the rise in one start.

    Source: Shigley's Mechanical Engineering Design, example 16-5.

    >>> round(heat_build_up(37.09, 32260, 24, 0.9026, 452), 2)
    2.81
    """
    return 1 / (1 - exp(-cooling * cooled_area * 3600 / (1000000 * starts_per_hour * heated_mass * heat_capacity)))


@formula("°C", OURS)
def peak_temperature(ambient: float, heat_build_up: float, temperature_rise: float, flash_temperature: float) -> float:
    """Highest temperature of the rubbing surface. The bulk's peak and the flash are added, though the flash is first.

    >>> peak_temperature(20, 2, 30, 50)
    130
    """
    return ambient + heat_build_up * temperature_rise + flash_temperature


@formula("kg·m²", OURS)
def inertia_for_heat(headroom: float, unit_rise: float, unit_flash: float) -> float:
    """Greatest inertia that the clutch can start without passing the limit of temperature.

    The rise grows in proportion to the inertia, and the flash to its root.

    >>> inertia_for_heat(230, 50, 15)
    4.0
    """
    return (2 * max(0, headroom) / (unit_flash + sqrt(unit_flash**2 + 4 * unit_rise * max(0, headroom)))) ** 2


@formula("kg·m²", OURS)
def allowed_inertia(inertia_for_heat: float, unit_time: float, starts_per_hour: float, own_inertia: float) -> float:
    """Greatest inertia of the driven machine for which the linings stay cool enough and each start ends in time.

    >>> allowed_inertia(50, 2, 60, 1)
    29.0
    """
    return max(0, min(inertia_for_heat, 3600 / (starts_per_hour * unit_time)) - own_inertia)


@formula("starts", OURS)
def lining_life(wear_volume: float, slip_energy: float, lining_wear: float) -> float:
    """Number of starts that the linings last: an estimate that is good to a factor of three.

    >>> round(lining_life(10000, 20, 100))
    5000
    """
    return 1000 * wear_volume / (slip_energy * lining_wear)


@formula("h", OURS)
def service_life(lining_life: float, starts_per_hour: float) -> float:
    """Life of the linings, in running hours.

    >>> service_life(60000, 6)
    10000.0
    """
    return lining_life / starts_per_hour


def ring_inertia(density: float, inside: float, outside: float, length: float) -> float:
    """Return a ring's inertia about its axis in kg·m², from millimetres.

    >>> round(ring_inertia(7850, 0, 200, 10), 5)
    0.01233
    """
    return 1e-15 * density * pi * (outside**4 - inside**4) * length / 32


class Sink(NamedTuple):
    """The metal of a clutch that takes up a start's heat, and the lining that wears. Areas are in mm²."""

    mass: float
    cooled_area: float
    rubbing_area: float
    wear_volume: float
    own_inertia: float  # Of the clutch's driven parts, in kg·m².


class Start(NamedTuple):
    reserve: Worked
    limit: float
    peak: Worked | None = None  # With an inertia, and if it starts at all.
    time: float = 0
    life: Worked | None = None
    allowed_inertia: float | None = None  # With a speed.


def size_start(
    sheet: Sheet,
    duty: Duty,
    given: StartParameters,
    limits: StartLimits,
    material: Material,
    running_torque: float,
    slip: float,
    sink: Sink,
) -> Start:
    load = duty.start_torque
    speed = duty.speed
    if load is None:
        load = sheet.note(
            "start_torque",
            running_torque,
            "N·m",
            "The load's torque in a start, taken as the running torque",
            origin="default",
        )
    capacity, effusivity = (
        value or sheet.note(name, default, "", f"Usual figure for {material.name}, in SI units", origin="default")
        for name, value, default in (
            ("heat_capacity", given.heat_capacity, material.heat_capacity),
            ("effusivity", given.effusivity, material.effusivity),
        )
    )
    own = given.own_inertia
    if own is None:
        own = sheet.note(
            "own_inertia", sink.own_inertia, "kg·m²", "Inertia of the clutch's driven parts, taken as plain rings"
        )
    result = Start(work(start_reserve, slip, load), limits.peak_temperature or material.greatest_temperature)
    if speed is None:
        return result
    if not slip > load:
        sheet.note("allowed_inertia", 0.0, "kg·m²", "The clutch starts no inertia, since it slips under the load alone")
        return result._replace(allowed_inertia=0)
    sheet.note("heated_mass", sink.mass, "kg", "Mass of the metal that the linings rub on")
    sheet.note("cooled_area", sink.cooled_area, "mm²", "Area by which that metal gives off heat to the air")
    sheet.note("rubbing_area", sink.rubbing_area, "mm²", "Area of metal over which the linings sweep")
    build_up = sheet.compute(heat_build_up, given.cooling, sink.cooled_area, duty.starts_per_hour, sink.mass, capacity)
    unit_time = start_time(1, speed, slip, load)
    unit_rise = build_up * trial(temperature_rise, slip_energy(slip, speed, unit_time), sink.mass, capacity)
    unit_flash = trial(flash_temperature, slip, speed, sink.rubbing_area, unit_time, effusivity)
    for_heat = sheet.compute(inertia_for_heat, result.limit - duty.ambient, unit_rise, unit_flash)
    result = result._replace(
        allowed_inertia=sheet.compute(allowed_inertia, for_heat, unit_time, duty.starts_per_hour, own)
    )
    if duty.driven_inertia is None:
        return result
    time = sheet.compute(start_time, sheet.compute(started_inertia, duty.driven_inertia, own), speed, slip, load)
    energy = sheet.compute(slip_energy, slip, speed, time)
    rise = sheet.compute(temperature_rise, energy, sink.mass, capacity)
    flash = sheet.compute(flash_temperature, slip, speed, sink.rubbing_area, time, effusivity)
    life = work(lining_life, sink.wear_volume, energy, given.lining_wear)
    sheet.compute(service_life, sheet.keep(life), duty.starts_per_hour)
    peak = work(peak_temperature, duty.ambient, build_up, rise, flash)
    sheet.keep(peak)
    return result._replace(peak=peak, time=time, life=life)


def check_start(sheet: Sheet, duty: Duty, start: Start) -> None:
    if duty.driven_inertia is not None or duty.start_torque is not None:
        sheet.judge(StartChecks.start_reserve, start.reserve)
    if start.peak:
        sheet.judge(StartChecks.peak_temperature, start.peak, start.limit)
        sheet.judge(StartChecks.start_share, work(start_share, start.time, duty.starts_per_hour))
    if start.life and duty.life:
        sheet.judge(StartChecks.lining_life, start.life, duty.life * duty.starts_per_hour)
    if duty.driven_inertia is None:
        most = start.allowed_inertia
        can = "" if most is None else f" The clutch can start {show(most, 'kg·m²', 2)} at most."
        needs = "duty.inertia and duty.speed" if most is None else "duty.inertia"
        sheet.cautions.append(f"A start's heat and wear are not checked.{can} Give {needs}.")


def lining_caution(duty: Duty, start: Start) -> str:
    """Return the caution for linings that wear out before the usual life, or "" for those that last."""
    if not start.life or not start.life.value < duty.life_aim * duty.starts_per_hour:
        return ""
    hours = start.life.value / duty.starts_per_hour
    return (
        f"The linings last about {show(start.life.value, digits=2)} starts, which at {duty.starts_per_hour:g} an "
        f"hour is {show(hours, 'h', 2)} and not {show(duty.life_aim, 'h')}. Plan to change them that often."
    )


def start_plots(duty: Duty, start: Start) -> list[Plot]:
    """Return the report's plot of speed and temperature through one start, for a clutch that is warm from others."""
    if not (start.peak and duty.speed):
        return []
    ambient, build_up, rise, flash = start.peak.inputs
    shares = steps(0, 1, 0.02)
    bulk = [ambient + rise * (build_up - 1 + share * (2 - share)) for share in shares]
    surface = [each + flash * sqrt(2 * share) * (1.5 - share) for each, share in zip(bulk, shares, strict=True)]
    times = [start.time * share for share in shares]
    curves = [
        Curve("surface", times, surface),
        Curve("bulk", times, bulk),
        Curve("driven speed", times, [duty.speed * share for share in shares], right=True),
    ]
    title = "One start of many: the driven speed, and the temperature of the metal and of its surface."
    return [
        Chart(title, "Time [s]", "Temperature [°C]", curves, None, ("limit", start.limit), right_label="Speed [rpm]")
    ]
