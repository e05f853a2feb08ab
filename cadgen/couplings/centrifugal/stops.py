"""The shoes' stops. When the load overruns, the ropes go slack, and each shoe runs up against a pin ahead of it.

A stop lies along the shaft, just over the inner half's rim, and passes through both lips.
"""

from math import pi

from cadgen.core.design import show_greatest
from cadgen.core.formula import OURS, Measured, formula, work
from cadgen.core.maths import asin, first_or_last, polar, round_up, sin
from cadgen.core.sheet import Sheet
from cadgen.couplings.centrifugal.dimensions import CentrifugalClutch, Circles, Lips, Shoe, Stops
from cadgen.couplings.centrifugal.spec import CentrifugalChecks, CentrifugalSpec
from cadgen.elements.duty import DutyChecks
from cadgen.standards.bearings import DOWEL_DIAMETERS

STOP_SHARE = 0.1  # Of the torque that the shoes are sized for. Pushed harder, a shoe would tip over its stop.
_WALL = 1.0  # Of lip, round a stop's hole.
_PLAY = 0.5  # From a stop to a shoe, at the least.


@formula("N·m", OURS)
def allowed_overrun_torque(torque_capacity: float, reserve_factor: float) -> float:
    """The reverse torque that the shoes' stops carry: a tenth of the design torque that the shoes carry.

    >>> allowed_overrun_torque(125, 1.25)
    10.0
    """
    return 0.1 * torque_capacity / reserve_factor


@formula("MPa", OURS)
def stop_stress(
    allowed_overrun_torque: float,
    shoes: float,
    stop_circle: float,
    stop_length: float,
    stop_diameter: float,
    speed: float,
) -> float:
    """Bending in a steel stop that lies in both lips, from its shoe's push and from its own centrifugal force.

    >>> round(stop_stress(10, 4, 125, 30, 3, 0), 1)
    56.6
    """
    return (
        2000 * allowed_overrun_torque / (shoes * stop_circle)
        + 7850 * pi * stop_diameter**2 * stop_length * stop_circle * (pi * speed / 30) ** 2 / 8e12
    ) * (4 * stop_length / (pi * stop_diameter**3))


def wants_stops(spec: CentrifugalSpec) -> bool:
    """Whether the shoes get stops: as given, or else if the load is known to overrun."""
    duty = spec.duty
    if spec.parameters.shoe_stops is not None:
        return spec.parameters.shoe_stops
    return bool(duty.driven_inertia if duty.overrun_torque is None else duty.overrun_torque)


def stop_diameter(drum: float) -> float:
    return first_or_last(DOWEL_DIAMETERS, lambda size: size >= max(2.5, drum / 80))


def room_for_stop(spec: CentrifugalSpec, drum: float) -> float:
    """Return the gap between two shoes at rest that a stop needs, in mm, or 0 if the shoes have no stops."""
    return stop_diameter(drum) + 2 * (spec.gap_offset + _PLAY) + 0.5 if wants_stops(spec) else 0


def _stop_circle(spec: CentrifugalSpec, circles: Circles) -> float:
    """Return the stops' circle. Each clears the rim, and meets the end of a shoe that follows a misaligned drum."""
    over_the_rim = circles.seat_diameter + stop_diameter(circles.drum_diameter) + 0.4
    return round_up(max(over_the_rim, circles.shoe_inner_diameter + 2 * spec.gap_offset), 0.5)


def least_lips(spec: CentrifugalSpec, circles: Circles) -> float:
    """Return the diameter that the lips need to hold the stops, in mm, or 0 if the shoes have none."""
    if not wants_stops(spec):
        return 0
    return round_up(_stop_circle(spec, circles) + stop_diameter(circles.drum_diameter) + 2 * _WALL, 0.5)


def size_stops(
    spec: CentrifugalSpec, sheet: Sheet, circles: Circles, shoe: Shoe, lips: Lips | None, lift: float, clamp: float
) -> Stops | None:
    """Place the stops as close ahead of the shoes as the inner clamps, which lead by `clamp` degrees, allow."""
    if not wants_stops(spec):
        return None
    size = stop_diameter(circles.drum_diameter)
    circle = _stop_circle(spec, circles)
    pitch = 360 / circles.shoes
    half_arc = shoe.shoe_angle / 2
    # On its way to its seat, a shoe's end comes nearer to the stop.
    clear = asin(min(1, (size + 2 * (lift * sin(half_arc) + spec.gap_offset + _PLAY)) / circle))
    angle = round_up(half_arc + clear, 0.1)

    def is_clear_of_clamps(lips: Lips) -> bool:
        spots = (polar(circles.inner_circle / 2, clamp + turn) for turn in (-pitch, 0, pitch))
        return all(abs(polar(circle / 2, angle) - spot) >= (lips.spot_face + size) / 2 + _WALL for spot in spots)

    while lips and lips.diameter >= least_lips(spec, circles) and angle <= pitch - half_arc - clear:
        if is_clear_of_clamps(lips):
            length = round(shoe.shoe_width + 2 * (lips.play + lips.thickness), 1)
            return sheet.record(Stops(stop_diameter=size, stop_circle=circle, stop_angle=angle, stop_length=length))
        angle = round(angle + 0.5, 1)
    sheet.omit_feature(
        "stops", "These dimensions leave no room for the shoes' stops, so the clutch drives only one way."
    )
    return None


def check_overrun_early(spec: CentrifugalSpec, sheet: Sheet, design_torque: float) -> None:
    """Judge the overrun where no size of drum could carry it, so that the search need not try them all."""
    overrun = spec.duty.overrun_torque
    if overrun and not wants_stops(spec):
        meaning = "1 if the torque reverses, which shoes with no stops cannot carry."
        sheet.judge(DutyChecks.one_way, Measured(1.0, "", meaning))
    elif overrun and not spec.parameters.shoe_mass and overrun > STOP_SHARE * design_torque:
        _judge_overrun(sheet, overrun, STOP_SHARE * design_torque)


def check_stops(spec: CentrifugalSpec, sheet: Sheet, d: CentrifugalClutch) -> None:
    allowed = 0.0
    if stops := d.stops:
        allowed = sheet.compute(allowed_overrun_torque, d.rating.capacity.value, spec.parameters.reserve_factor)
        pin = stops.stop_circle, stops.stop_length, stops.stop_diameter
        sheet.judge(CentrifugalChecks.stop_stress, work(stop_stress, allowed, d.ropes, *pin, d.speeds.running))
    if spec.duty.overrun_torque and wants_stops(spec):
        _judge_overrun(sheet, spec.duty.overrun_torque, allowed)


def _judge_overrun(sheet: Sheet, overrun: float, allowed: float) -> None:
    remedy = (
        f"the shoes' stops carry only {show_greatest(allowed, 'N·m', 3)} backwards. Brake the load, and not the driver."
    )
    sheet.judge(CentrifugalChecks.stop_torque, Measured(overrun, "N·m", "The reverse torque."), allowed, remedy)
