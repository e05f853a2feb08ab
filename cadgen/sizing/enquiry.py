"""Words the enquiry that a buyer sends to a maker: all that the maker needs to offer a coupling for one drive."""

from collections.abc import Iterator
from typing import NamedTuple

from cadgen.connections.in_words import machine_end_in_words
from cadgen.core.design import show, show_least
from cadgen.elements.driver import by_engine, by_motor, driver_of, has_motor_frame, stated_driver
from cadgen.elements.motor_start import starter_of
from cadgen.inputs.sides import SIDES, Side
from cadgen.sizing.demands import Demands

TYPES = {
    "disc": "Disc coupling",
    "rubber": "Highly flexible rubber coupling",
    "gear": "Gear or grid coupling",
    "tyre": "Tyre coupling",
    "cardan": "Cardan shaft",
    "centrifugal": "Centrifugal clutch",
    "fluid": "Fluid coupling",
}
_BY_PURPOSE = {
    "join": "Flexible coupling",
    "rigid": "Rigid coupling",
    "disengage": "Friction clutch that a lever releases",
    "soft_start": "Coupling for a soft start",
}
_MOST_BANDS = 3  # Of stiffness to avoid. Higher orders are weak.


class EnquiryLine(NamedTuple):
    label: str
    words: str
    is_assumed: bool = False


class Enquiry(NamedTuple):
    """The contents of an enquiry: the type that is asked for, and groups of lines by their headings."""

    name: str
    wanted: str
    groups: dict[str, list[EnquiryLine]]


def enquiry_for(demands: Demands, purpose: str, bought_type: str | None) -> Enquiry:
    """Return the enquiry for a coupling of this type, or with None for any that serves the purpose."""
    spec = demands.spec
    wanted = TYPES[bought_type] if bought_type else _BY_PURPOSE[purpose]
    if bought_type == "disc" and spec.shafts.gap:
        wanted += " with a spacer"
    groups = {
        "The drive": list(_drive(demands)),
        "The coupling must carry": list(_ratings(demands, purpose, bought_type)),
        "The shafts": [*(_shaft(demands, side) for side in SIDES), *_alignment(demands)],
        "The surroundings": list(_surroundings(demands)),
    }
    return Enquiry(spec.name, wanted, groups)


def _given(demands: Demands, key: str) -> bool:
    return key in demands.spec.duty.model_fields_set


def _drive(demands: Demands) -> Iterator[EnquiryLine]:
    spec = demands.spec
    duty = spec.duty
    whole = demands.whole_spec.duty
    assumed = demands.assumed_for_vibration
    driver = driver_of(spec).replace("_", " ")
    yield EnquiryLine("Driven by", driver, not (stated_driver(spec) or has_motor_frame(spec)))
    if by_engine(spec):
        yield EnquiryLine("Its cylinders", f"{whole.engine_cylinders}, four-stroke", "duty.cylinders" in assumed)
    elif by_motor(spec):
        yield EnquiryLine("Its starter", starter_of(duty).replace("_", " "), not (duty.starter or duty.driver == "VFD"))
    yield EnquiryLine("Driven machine", duty.load or "with a uniform load", not duty.load)
    if duty.drives_pistons:
        yield EnquiryLine("Its cylinders", f"{whole.load_cylinders}", "duty.load_cylinders" in assumed)
    power = f"{show(duty.power, 'kW')}, " if duty.power and duty.speed else ""
    yield EnquiryLine("Running load", f"{power}{show(demands.torque, 'N·m')}{', reversing' if duty.reversing else ''}")
    speeds = [show(each) for each in (duty.min_speed, duty.speed) if each]
    yield EnquiryLine("Speed", f"{' to '.join(speeds)} rpm" if speeds else "not known")
    hours = f"{duty.hours_per_day or 8:g} hours a day, {duty.starts_per_hour:g} starts an hour"
    yield EnquiryLine("Service", hours, not (duty.hours_per_day and _given(demands, "starts_per_hour")))
    for side, inertia, key in zip(SIDES, demands.inertias, ("duty.driver_inertia", "duty.inertia"), strict=True):
        yield EnquiryLine(f"Inertia, {side} machine", show(inertia, "kg·m²", 3), key in assumed)


def _ratings(demands: Demands, purpose: str, bought_type: str | None) -> Iterator[EnquiryLine]:
    duty = demands.spec.duty
    load = demands.load
    factor = f"with a service factor of {show(load.design_torque / load.running_torque, digits=3)}"
    is_known = bool(duty.service_factor or duty.load)
    yield EnquiryLine("Rated torque", f"at least {show_least(load.design_torque, 'N·m', 4)}, {factor}", not is_known)
    if duty.thrust:
        yield EnquiryLine("Thrust", show(duty.thrust, "N"))
    if purpose in ("soft_start", "disengage"):
        if duty.engage_speed:
            yield EnquiryLine("Takes hold at", show(duty.engage_speed, "rpm"))
        return
    is_rubber = bought_type == "rubber" and bool(duty.speed)
    is_guessed = bool(demands.assumed_for_vibration)
    running, in_resonance = demands.vibration_in_rubber() if is_rubber else (0, 0)
    start = demands.start
    peak = max(demands.stated_peak, start.peak.value if start else 0, in_resonance)
    least = max(peak, load.design_torque) if peak else 2 * load.design_torque
    yield EnquiryLine("Peak torque", f"at least {show_least(least, 'N·m', 4)}", not 0 < peak <= demands.stated_peak)
    excited = sum(order.amplitude for order in demands.orders)
    yield EnquiryLine(
        "Vibratory torque", f"at least ±{show(running or excited, 'N·m', 3)}", is_guessed or not is_rubber
    )
    if is_rubber:
        yield EnquiryLine("Dynamic stiffness", f"at most {show(demands.greatest_stiffness, 'N·m/rad')}", is_guessed)
    bands = demands.stiffnesses_to_avoid()[:_MOST_BANDS]
    if bands:
        words = (f"{_rough(low)} to {_rough(high)} N·m/rad (order {order.times:g})" for order, low, high in bands)
        yield EnquiryLine("Stiffness to avoid", "; ".join(words), is_guessed)
    if duty.backlash_free:
        yield EnquiryLine("Play", "none")


def _rough(value: float) -> str:
    return f"{float(f'{value:.2g}'):,.10g}"


def _shaft(demands: Demands, side: Side) -> EnquiryLine:
    given = demands.spec.side(side)
    words = machine_end_in_words(demands.spec, side, demands.load.design_torque)
    return EnquiryLine(f"{side.capitalize()} side", words, not (given.shaft or given.face or given.taper))


def _alignment(demands: Demands) -> Iterator[EnquiryLine]:
    duty = demands.spec.duty
    gap = demands.spec.shafts.gap
    yield EnquiryLine("Between their ends", show(gap, "mm") if gap else "as the coupling needs")
    yield EnquiryLine("Offset", show(duty.offset, "mm"), duty.radial_misalignment is None)
    for label, value, unit in (("Angle", duty.angular_misalignment, "°"), ("Travel", duty.axial_misalignment, "mm")):
        yield EnquiryLine(label, "not known" if value is None else show(value, unit))


def _surroundings(demands: Demands) -> Iterator[EnquiryLine]:
    spec = demands.spec
    limits = spec.limits
    yield EnquiryLine("Air", show(spec.duty.ambient, "°C"), not _given(demands, "ambient"))
    room = [
        f"at most {show(most, 'mm')} {way}"
        for most, way in ((limits.outer_diameter, "across"), (limits.length, "long"))
        if most
    ]
    yield EnquiryLine("Room", ", and ".join(room) or "no limit is known")
