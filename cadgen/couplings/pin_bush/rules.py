"""Sizes and checks the pin-and-bush coupling, from its hubs outward."""

from collections.abc import Iterator
from itertools import product
from math import pi
from typing import NamedTuple

from cadgen.connections.base import Connection
from cadgen.connections.ends import Ends, size_ends
from cadgen.connections.mount import HubLoads, HubSize, Mount, Placement, Room
from cadgen.connections.web import flange_stress, web_shear
from cadgen.core.criteria import Criterion
from cadgen.core.design import show
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import OURS, Measured, Worked, trial, work
from cadgen.core.maths import NOISE, first_or_last, given_or, lazy_steps, round_up, sin
from cadgen.core.sheet import Sheet
from cadgen.core.trial import Trial
from cadgen.couplings.base import Dimensions, Rules, Rung
from cadgen.couplings.pin_bush import formulas as eq
from cadgen.couplings.pin_bush.pin import SEAT_SHORTER, Pin
from cadgen.couplings.pin_bush.spec import COLDEST_BUSH, HOTTEST_BUSH, PinBushChecks, PinBushSpec
from cadgen.elements import elastomer
from cadgen.elements.bolt import tightening_torque
from cadgen.elements.duty import Abilities, Load, allowables, check_rim
from cadgen.elements.support import Play, allowed_side_force, offset_taken
from cadgen.elements.temperature import check_frost, check_temperature
from cadgen.inputs.sides import SIDES, Side
from cadgen.standards.materials import Allowables, Material, materials
from cadgen.standards.tables import rows

_PINS = (6, 8, 10, 12, 14, 16, 18, 20, 24, 28, 32, 38, 45, 50, 56)
_COUNTS = (4, 6, 8, 10, 12, 14, 16, 20, 24)
_THICKEST_PIN = 0.4  # Of the thicker shaft, as makers proportion their pins.
_BUSH_LENGTHS = (1.5, 2)  # In pin diameters.
_MOST_SPREAD = 1.5  # The pins' circle grows to at most this multiple of its least. Beyond that, more pins are better.
_PRESSURES = {"rubber": 2.0, "PU": 2.0, "TPU": 1.2}  # MPa
_BENDING_IN_C45 = 85.0  # MPa
_THREAD_STRESS = 160.0  # MPa from tightening, in a pin of C45.


class PinBushShared(NamedTuple):
    spec: PinBushSpec
    load: Load
    allowable: Allowables
    ends: Ends
    bush: str
    allowed_pressure: float  # In cool air, with few starts.
    pressure_limit: float


class PinBushCandidate(NamedTuple):
    pin: Pin
    pins: int
    circle: float
    side: Side  # In whose flange the pins stand.


@dimensions
class PinBushCoupling(Dimensions):
    pin: Pin
    pins: int = sized("4 to 12 pins, or more where no fewer will do: whichever best meets the sizing goal")
    pin_diameter: float = sized("The pin that passes and best meets the sizing goal")
    pin_circle: float = sized("The smallest circle that has room for the bushes and the nuts, and carries the torque")
    bush_length: float = sized("1.5 to 2 pin diameters, as the pressure needs")
    bush_diameter: float = sized("Twice the pin")
    hub_gap: float = sized("A third of the pin, and at least 3 mm")
    bush: str = sized("Rubber; PU in air that is too hot for rubber; TPU in a print")
    flange_thickness: float = sized("The thinnest flange that holds the pins and passes its stress checks")
    flange_diameter: float = sized("The flanges reach past the holes by 0.15 of a hole, and at least 3 mm")
    pin_side: Side = sized("The driving side, unless the pins have more room to come out towards it")
    bush_hole: float = noted("mm", "The hole is 2 % wider than its bush, and at least 0.5 mm")
    pin_thread: float = noted("mm", "The thread on both ends of a pin")
    tightening_torque: float = noted("N·m", "What the pin's thread and its flange bear")
    pin_material: Material
    pin_force: float
    pressure_limit: float
    side_force: Worked

    @property
    def with_pins(self) -> Connection:
        """The connection of the half in which the pins stand."""
        return self.ends[SIDES.index(self.pin_side)]

    @property
    def with_holes(self) -> Connection:
        """The connection of the half that the bushes enter."""
        return self.ends[1 - SIDES.index(self.pin_side)]

    @property
    def pin_travel(self) -> float:
        """How far a pin is drawn back until it is clear of both flanges, in mm."""
        return _travel(self.pin, self.flange_thickness, self.bush_length)

    @property
    def pins_come_out(self) -> bool:
        """Whether a pin can be drawn out before it meets the machine behind the other half."""
        return _way_out(self.pin, self.flange_thickness, self.bush_length) <= self.with_holes.clear_behind + NOISE


def _travel(pin: Pin, thickness: float, bush_length: float) -> float:
    return pin.stub + thickness + pin.gap + bush_length


def _way_out(pin: Pin, thickness: float, bush_length: float) -> float:
    """Return the free length that a pin needs to come out, from the face of the half that its bush enters, in mm."""
    return bush_length + pin.stub + _travel(pin, thickness, bush_length)


def _mount(load: Load) -> Mount:
    return Mount(HubLoads(load.design_torque), size=HubSize(full_grip=True))


def prepare(spec: PinBushSpec, sheet: Sheet, load: Load) -> PinBushShared:
    duty = spec.duty
    ends = size_ends(spec, sheet, _mount(load), _mount(load))
    ends.mark_hopeless(spec, sheet)
    if spec.parameters.pin_side == "driven" and ends.driving.hides_back:
        problem = "the pins could not come out towards the driving side's bolted disc. Leave this out."
        raise KeyProblem("parameters.pin_side", problem)
    for_heat = "rubber" if duty.ambient <= HOTTEST_BUSH["rubber"] else "PU"
    bush = spec.parameters.bush or ("TPU" if spec.material.is_plastic else for_heat)
    allowed = spec.limits.bush_pressure or _PRESSURES[bush]
    for_service = sheet.compute(elastomer.temperature_factor, duty.ambient)
    for_service *= sheet.compute(elastomer.start_factor, duty.starts_per_hour)
    return PinBushShared(spec, load, allowables(spec, sheet, ends.widest), ends, bush, allowed, allowed / for_service)


def _candidate(shared: PinBushShared, diameter: float, count: int, most_pressure: float) -> PinBushCandidate:
    """Return these pins on their smallest circle. That may be too small for the torque, and then a check fails."""
    given = shared.spec.parameters
    pin = Pin.of(diameter, given.bush_diameter, given.hub_gap)
    longest = given.bush_length or _BUSH_LENGTHS[1] * diameter
    driving, driven = shared.ends
    needed = _way_out(pin, given.flange_thickness or 1.2 * diameter, longest)
    is_better_reversed = driven.clear_behind < needed <= driving.clear_behind and not driving.hides_back
    side = given.pin_side or ("driven" if is_better_reversed else "driving")
    with_pins, with_holes = (driving, driven) if side == "driving" else (driven, driving)
    for_room = max(
        _beside_web(with_pins) + pin.nut.socket + 2,
        _beside_web(with_holes) + pin.hole + 3,
        max(pin.hole + pin.least_wall, pin.nut.socket + 1) / sin(180 / count),
    )
    for_torque = eq.pin_force(shared.load.design_torque, count, 1) / (most_pressure * diameter * longest)
    circle = given.pin_circle or round_up(max(for_room, min(for_torque, _MOST_SPREAD * for_room)))
    return PinBushCandidate(pin, count, circle, side)


def _beside_web(end: Connection) -> float:
    return end.diameter if end.hides_back else end.swept


def _outside(shared: PinBushShared, candidate: PinBushCandidate) -> float:
    pin = candidate.pin
    return shared.spec.parameters.flange_diameter or round_up(candidate.circle + pin.hole + 2 * pin.least_wall)


def ladders(shared: PinBushShared) -> Iterator[list[Rung[PinBushCandidate]]]:
    """Yield pins of the usual sizes and numbers, the narrowest coupling first, and then all others.

    Candidates whose bushes would be crushed are left out, but for the strongest one, which then names that check.
    """
    given = shared.spec.parameters
    most_pressure = shared.spec.blank_sheet().ceiling(PinBushChecks.bush_pressure, shared.pressure_limit)

    def pressure(each: PinBushCandidate) -> float:
        force = eq.pin_force(shared.load.design_torque, each.pins, each.circle)
        return eq.bush_pressure(force, each.pin.diameter, given.bush_length or _BUSH_LENGTHS[1] * each.pin.diameter)

    thickest = max(10, _THICKEST_PIN * max(end.machine_shaft for end in shared.ends))

    def is_usual(diameter: float, count: int) -> bool:
        return diameter <= thickest and (4 if diameter <= 14 else 6) <= count <= 12

    pairs = list(product(given_or(given.pin_diameter, _PINS), given_or(given.pins, _COUNTS)))
    for usual in (True, False):
        every = [_candidate(shared, *pair, most_pressure) for pair in pairs if is_usual(*pair) == usual]
        every.sort(key=pressure)
        strong = [each for each in every if pressure(each) <= most_pressure + NOISE] or every[:1]
        yield sorted((Rung(_outside(shared, each), [each]) for each in strong), key=lambda rung: rung.diameter)


def _pin_material(spec: PinBushSpec) -> Material:
    """Return the pins' material: that of the halves if it is a steel, and else C45."""
    material = spec.material
    is_steel = material.family in ("steel", "stainless") or (material.is_custom and material.modulus > 150_000)
    return material if is_steel else materials()["C45"]


def _over_c45(material: Material, diameter: float) -> float:
    return material.yield_strength(diameter) / materials()["C45"].yield_strength(diameter)


def bending_limit(spec: PinBushSpec, diameter: float) -> float:
    return spec.limits.pin_bending or _BENDING_IN_C45 * _over_c45(_pin_material(spec), diameter)


def beside_hub(end: Connection, thickness: float) -> Worked:
    return work(flange_stress, trial(web_shear, end.torque, end.diameter, thickness), end.ring_stress)


def _flange_stresses(allowed: Allowables, end: Connection, thickness: float) -> list[tuple[Criterion, Worked, float]]:
    return [
        (PinBushChecks.flange_shear, work(web_shear, end.torque, end.diameter, thickness), allowed.shear),
        (PinBushChecks.flange_stress, beside_hub(end, thickness), allowed.tension),
    ]


def _nut_torque(spec: PinBushSpec, allowed: Allowables, pin: Pin) -> float:
    """Return the torque on a pin's nut that its thread bears, and the flange under its collar and its washer."""
    nut = pin.nut
    by_thread = _THREAD_STRESS * min(1, _over_c45(_pin_material(spec), pin.diameter)) * nut.stress_area
    seat = pi / 4 * (min(pin.collar, nut.washer_diameter) ** 2 - pin.diameter**2)
    return tightening_torque(0.2, min(by_thread, allowed.crushing * seat), nut.diameter)


def _play(size_torque: float, gap: float) -> Play:
    """Return the misalignment that couplings of this size are listed for. `size_torque` gives their bushes 2 MPa.

    Between two listed sizes, the offset is that of the smaller and the angle that of the larger.
    """
    listed = rows("pin_bush_misalignments")
    smaller = next((row for row in reversed(listed) if row["torque"] <= 1.02 * size_torque), listed[0])
    larger = next((row for row in listed if row["torque"] >= size_torque / 1.02), listed[-1])
    return Play(smaller["offset"], larger["angle"], gap / 2)


def size(shared: PinBushShared, candidate: PinBushCandidate, sheet: Sheet) -> PinBushCoupling:
    spec, load, allowed, ends, bush, allowed_pressure, pressure_limit = shared
    given = spec.parameters
    pin, count, circle, side = candidate
    force = sheet.compute(eq.pin_force, load.design_torque, count, circle)
    shortest, longest = (share * pin.diameter for share in _BUSH_LENGTHS)
    for_pressure = force / (pin.diameter * sheet.ceiling(PinBushChecks.bush_pressure, pressure_limit))
    length = given.bush_length or min(longest, round_up(max(shortest, for_pressure)))
    with_pins = ends[SIDES.index(side)]

    def holds_its_pins(thickness: float) -> bool:
        seat = PinBushChecks.seat_pressure, work(eq.seat_pressure, force, pin.diameter, thickness, length, pin.gap)
        stresses = [(*seat, allowed.crushing), *_flange_stresses(allowed, with_pins, thickness)]
        return all(stress.value <= sheet.ceiling(criterion, limit) for criterion, stress, limit in stresses)

    thinnest = round_up(max(pin.diameter, circle / 16, SEAT_SHORTER + 4))
    thickness = given.flange_thickness or first_or_last(lazy_steps(thinnest, 6 * thinnest), holds_its_pins)

    def mount_for(end: Connection) -> Mount:
        flange, in_the_way = (thickness, pin.nut.socket) if end.side == side else (length, pin.hole)
        room = Room(
            flange=flange,
            covered=flange + pin.stub,
            corner_room=(circle - in_the_way - end.diameter) / 2 - 0.2,
            tool_room=pin.nut.height + 2,
        )
        return _mount(load)._replace(room=room, placement=Placement(front=-end.way * pin.gap / 2))

    ends = ends.refitted(spec, *map(mount_for, ends)).reported(spec, sheet)
    bushes = count, circle, pin.diameter, length
    stiffness = given.torsional_stiffness or sheet.compute(eq.torsional_stiffness, *bushes)
    side_force = work(elastomer.radial_force, stiffness, spec.duty.offset, circle / 2)
    sheet.keep(side_force)
    play = _play(eq.nominal_torque(2, *bushes), pin.gap)
    sheet.note("allowed_misalignment", play.radial, "mm", "The offset that couplings of this size are listed for", OURS)
    outside = _outside(shared, candidate)
    result = PinBushCoupling(
        load=load,
        allowable=allowed,
        ends=ends,
        play=play,
        stiffness=stiffness,
        elastomer_torque=sheet.compute(eq.nominal_torque, allowed_pressure, *bushes),
        pin=pin,
        pins=count,
        pin_diameter=pin.diameter,
        pin_circle=circle,
        bush_length=length,
        bush_diameter=pin.bush_diameter,
        hub_gap=pin.gap,
        bush=bush,
        flange_thickness=thickness,
        flange_diameter=outside,
        pin_side=side,
        bush_hole=pin.hole,
        pin_thread=pin.nut.diameter,
        tightening_torque=_nut_torque(spec, allowed, pin),
        pin_material=_pin_material(spec),
        pin_force=force,
        pressure_limit=pressure_limit,
        side_force=side_force,
        outer_diameter=sheet.note(
            "outer_diameter", max(outside, ends.swept), "mm", "Greatest outside diameter of the coupling"
        ),
        length=sheet.note(
            "length",
            sum(max(end.reach, end.mount.room.covered) for end in ends) + pin.gap,
            "mm",
            "Overall length of both halves and the gap between them",
        ),
    )
    return sheet.record(result)


def pin_bending(d: PinBushCoupling) -> Worked:
    return work(eq.pin_bending, d.pin_force, d.bush_length, d.hub_gap, d.pin_diameter)


def hole_stress(d: PinBushCoupling) -> Worked:
    between = eq.between_holes(d.pin_circle, d.pins, d.bush_hole)
    return work(eq.hole_stress, d.pin_force, d.bush_length, d.bush_hole, between if between > 0 else 0, d.pin_circle)


def _check_room(sheet: Sheet, d: PinBushCoupling) -> None:
    pin = d.pin
    circle = d.pin_circle
    between = sheet.compute(eq.between_holes, circle, d.pins, pin.hole)
    sheet.judge(
        PinBushChecks.hole_wall, work(eq.hole_wall, between, d.flange_diameter, circle, pin.hole), pin.least_wall
    )
    sheet.judge(PinBushChecks.bush_wall, work(eq.bush_wall, pin.bush_diameter, pin.widest_steel))
    spare = (
        (circle - pin.nut.socket - _beside_web(d.with_pins)) / 2 - 0.5,
        (circle - pin.hole - _beside_web(d.with_holes)) / 2 - 1,
        circle * sin(180 / d.pins) - pin.nut.socket - 1,
    )
    sheet.judge(PinBushChecks.wrench_room, work(eq.wrench_room, *spare))
    sheet.judge(PinBushChecks.flange_gap, Measured(pin.gap, "mm", "The gap between the flanges."))
    if not d.pins_come_out:
        needed = _way_out(pin, d.flange_thickness, d.bush_length)
        sheet.rank_lower(
            "room to draw the pins",
            f"The pins need {show(needed, 'mm', 3)} behind the face of the {d.with_holes.side} half to come out, and "
            "its shaft is shorter. To change the bushes, one machine may have to be moved.",
        )


def check(spec: PinBushSpec, sheet: Sheet, d: PinBushCoupling) -> None:
    duty = spec.duty
    allowed = d.allowable
    pressure = work(eq.bush_pressure, d.pin_force, d.pin_diameter, d.bush_length)
    sheet.judge(PinBushChecks.bush_pressure, pressure, d.pressure_limit)
    sheet.judge(PinBushChecks.pin_bending, pin_bending(d), bending_limit(spec, d.pin_diameter))
    in_seat = work(eq.seat_pressure, d.pin_force, d.pin_diameter, d.flange_thickness, d.bush_length, d.hub_gap)
    sheet.judge(PinBushChecks.seat_pressure, in_seat, allowed.crushing)
    for end in d.ends:
        for criterion, stress, limit in _flange_stresses(allowed, end, end.mount.room.flange):
            sheet.judge(criterion, stress, limit)
    sheet.judge(PinBushChecks.hole_stress, hole_stress(d), allowed.tension)
    _check_room(sheet, d)
    d.ends.check(spec, sheet, *(end.mount.room.flange for end in d.ends))
    if duty.speed:
        speed = work(elastomer.rim_speed, d.flange_diameter, duty.speed)
        sheet.judge(PinBushChecks.rim_speed, speed, spec.limits.rim_speed)
    if duty.radial_misalignment is not None:
        remedy = "the bushes would wear out. Align the shafts that closely, or take a larger coupling."
        sheet.judge(PinBushChecks.misalignment, offset_taken(d.play.radial), duty.radial_misalignment, remedy)
    if spec.limits.radial_force:
        sheet.judge(PinBushChecks.radial_force, d.side_force, spec.limits.radial_force)
    check_temperature(spec, sheet, {f"a bush of {d.bush}": HOTTEST_BUSH[d.bush]})
    check_frost(spec, sheet, "the bushes turn", COLDEST_BUSH)
    check_rim(spec, sheet, allowed, d.outer_diameter)


def conclude(spec: PinBushSpec, chosen: Trial[PinBushCoupling]) -> None:
    """Say that the stiffness is rough, and caution where the bushes push harder than bearings usually take."""
    sheet, d = chosen
    if not spec.parameters.torsional_stiffness:
        sheet.warnings.append(
            "The torsional stiffness, and so the side force and any resonance, are rough estimates. If you have a "
            "measured stiffness, give parameters.torsional_stiffness."
        )
    usual = allowed_side_force(spec, d.ends.thinner_shaft, d.load.design_torque).value
    if not spec.limits.radial_force and d.side_force.value > usual:
        sheet.cautions.append(
            f"At an offset of {spec.duty.offset:g} mm the bushes push the shafts sideways with "
            f"{show(d.side_force.value, 'N', 2)} or more, and the bearings are taken to bear {show(usual, 'N', 2)}. "
            "Align the shafts more closely, or give limits.radial_force."
        )


RULES = Rules(
    abilities=Abilities(("join",), "both", has_elastomer=True),
    prepare=prepare,
    ladders=ladders,
    size=size,
    check=check,
    choices=("pin_diameter", "pins"),
)
