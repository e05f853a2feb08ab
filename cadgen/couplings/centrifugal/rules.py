"""Sizes and checks the centrifugal clutch."""

from typing import NamedTuple

from cadgen.core.design import show
from cadgen.core.errors import KeyProblem
from cadgen.core.maths import first_or_last, given_or, round_down, round_up, steps
from cadgen.core.sheet import Sheet, first_passing
from cadgen.couplings.centrifugal import formulas as eq
from cadgen.couplings.centrifugal.checks import check_all
from cadgen.couplings.centrifugal.shoe import size_shoe, usual_lift
from cadgen.couplings.centrifugal.spec import CouplingSpec
from cadgen.elements import hub, rope, rope_sizing, spring
from cadgen.elements.clamp import Clamp, choose_clamp, set_clamp_heights
from cadgen.elements.duty import set_allowables, start_sheet
from cadgen.elements.rope_layout import layout_of
from cadgen.standards.ropes import ropes
from cadgen.standards.sizes import preferred_diameters

MAIN = (
    "engage_speed",
    "outer_diameter",
    "length",
    "drum_diameter",
    "shoes",
    "shoe_mass",
    "shoe_radius",
    "outer_circle",
    "inner_circle",
    "offset_angle",
    "rope_diameter",
    "rope_cut_length",
    "spring_force",
    "torque_capacity",
    "torque_paper",
)
SHOE_COUNTS = ((3, 4, 6, 8), (12,))  # Twelve only where no drum passes with fewer: fast motors need light shoes.
ANCHOR_SIZES = (2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 30.0, 40.0)
SMALLEST_DRUM = 50
USUAL_ROPE_FACTOR = 1.4
MOST_PASSES = 6
# No drum mends these, so they do not send the search on to a larger one.
_GIVEN_BY_THE_DUTY = {"one_way", "hub_wall", "key_fits"}


class Loads(NamedTuple):
    """Springs, ropes and hubs are sized for the shoe's loads, and the shoe round them: so in several passes."""

    torque: float
    tension: float
    spring_force: float


def size(spec: CouplingSpec) -> Sheet:
    given = spec.parameters
    rope_sizing.check_givens(given)
    for key in ("outer_circle", "inner_circle", "shoe_inner_diameter"):
        if given.drum_diameter and (getattr(given, key) or 0) >= given.drum_diameter:
            raise KeyProblem(f"parameters.{key}", f"must be smaller than drum_diameter ({given.drum_diameter:g} mm).")
    base = _duty(spec)
    least_shaft = spec.shafts.driving or hub.shaft_min_diameter(base.n.design_torque, spec.limits.shaft_shear)
    least = max(
        SMALLEST_DRUM,
        3 * least_shaft,
        (given.outer_circle or 0) + 10,
        (given.inner_circle or 0) + 20,
        (given.shoe_inner_diameter or 0) + 20,
    )
    drums = given_or(
        given.drum_diameter,
        [size for size in preferred_diameters() if least <= size <= 6 * least] or [min(least, 5000)],
    )
    rounds = [(given.shoes,)] if given.shoes else SHOE_COUNTS
    sheets = (_settled(spec, base, drum, count) for counts in rounds for drum in drums for count in counts)
    return first_passing(sheets, lambda sheet: set(sheet.failed) <= _GIVEN_BY_THE_DUTY)


def advise(spec: CouplingSpec, sheet: Sheet) -> None:
    kept = {name: sheet.numbers[name] for name in ("drum_diameter", "shoes")}
    names = (*rope_sizing.ANGLE_CHECKS, "spring_gap", "rest_gap", "shoe_tilt")
    rope_sizing.advise_angles(
        sheet, spec.parameters, names, lambda angle: not size(spec.with_parameters(**kept, offset_angle=angle)).failed
    )


def _duty(spec: CouplingSpec) -> Sheet:
    duty = spec.duty
    if duty.speed is None:
        raise KeyProblem(
            "duty.speed", "missing. A centrifugal clutch's torque depends on its speed; for example --speed 1450."
        )
    if duty.engage_speed is not None and duty.engage_speed >= duty.speed:
        raise KeyProblem(
            "duty.engage_speed",
            f"{show(duty.engage_speed, 'rpm')} is not below the running speed of {show(duty.speed, 'rpm')}, so the "
            "shoes would never press on the drum. Lower it, or leave it out for two thirds of the speed.",
        )
    sheet = start_sheet(spec)
    if duty.engage_speed is None:
        sheet.note("engage_speed", 2 * duty.speed / 3, "rpm", "Two thirds of the running speed", origin="default")
    return sheet


def _settled(spec: CouplingSpec, base: Sheet, drum: float, count: int) -> Sheet:
    loads = _first_guess(spec, base, drum, count)
    for done in range(MOST_PASSES):
        sheet, clamp = _one_pass(spec, base.copy(), drum, count, loads)
        n = sheet.n
        real = Loads(n.slip_torque, n.rope_tension, n.spring_force)
        covered = all(load <= allowed for load, allowed in zip(real, loads, strict=True))
        hopeless = n.hub_anchor_circle < 0.5 * n.driving_hub_diameter or not all(0 < load < 1e9 for load in real)
        if hopeless or (covered and done):
            break
        # After the first pass the loads only grow, so that the sizes cannot go to and fro.
        loads = Loads(*(max(1.002 * load, allowed * bool(done)) for load, allowed in zip(real, loads, strict=True)))
    check_all(spec, sheet, clamp)
    return sheet


def _first_guess(spec: CouplingSpec, base: Sheet, drum: float, count: int) -> Loads:
    n, given = base.n, spec.parameters
    spring_share = min(0.999, (n.engage_speed / n.speed) ** 2)
    torque_per_newton = eq.torque_capacity(count, n.friction, drum, 1, 0, spring_share, USUAL_ROPE_FACTOR)
    force = n.reserve_factor * n.design_torque / torque_per_newton
    if given.shoe_mass:
        force = eq.centrifugal_force(given.shoe_mass, 0.42 * drum, n.speed)
    torque = max(n.design_torque, force * torque_per_newton)
    return Loads(torque, 2000 * torque / (count * (given.inner_circle or 0.65 * drum)), force * spring_share)


def _one_pass(spec: CouplingSpec, sheet: Sheet, drum: float, count: int, loads: Loads) -> tuple[Sheet, Clamp]:
    n = sheet.n
    sheet.choose("drum_diameter", float(drum), "The smallest Ra40 size that passes")
    sheet.note("ropes", sheet.choose("shoes", count, "The fewest that pass in this drum"), "", "One for each shoe")
    hub.size_hubs(sheet, loads.torque)
    set_allowables(sheet, max(n.driving_hub_diameter, n.driven_hub_diameter))
    clamp = _clamp(spec, sheet, loads.tension)
    _spring(spec, sheet, loads.spring_force)
    _circles(spec, sheet)
    _angle(spec, sheet)
    size_shoe(spec, sheet, clamp, loads.tension, loads.spring_force)
    set_clamp_heights(sheet, clamp, n.clamp_arm, n.shoulder_thickness + n.shoe_width + n.end_float)
    _rating(sheet)
    return sheet, clamp


def _clamp(spec: CouplingSpec, sheet: Sheet, tension: float) -> Clamp:
    n, given = sheet.n, spec.parameters
    choices = ropes(given.rope_type, given.rope_diameter)
    rope_sizing.choose_rope(
        sheet,
        given,
        first_or_last(
            choices, lambda cable: rope_sizing.strength_of(given, cable) >= spec.limits.rope_safety * tension
        ),
    )
    arm = round_up(0.5 * n.rope_diameter + max(1.6, 0.75 * n.rope_diameter), 0.5)
    clamp = choose_clamp(sheet, given, spec.limits, tension, arm)
    sheet.note("clamp_arm", arm, "mm", "From the bush's foot to the rope's axis")
    wall = max(1.5, 0.2 * n.pin_diameter)
    sheet.note(
        "sleeve_diameter", round_up(n.pin_diameter + 2 * wall), "mm", "The hinge: a wall of 1.5 mm, or 0.2 of the pin"
    )
    sheet.note(
        "shoulder_diameter",
        max(n.bush_diameter, n.sleeve_diameter + 2),
        "mm",
        "Carries the bush, and keeps the sleeve in its hole",
    )
    sheet.note("shoulder_thickness", round_up(wall, 0.5), "mm", "As thick as the sleeve's wall")
    sheet.note("end_float", 0.3, "mm", "The sleeve is this much longer than its hole, so that it turns")
    sheet.note(
        "clamp_envelope", max(n.shoulder_diameter, clamp.envelope), "mm", "The widest of shoulder, washer and nut"
    )
    return clamp


def _spring(spec: CouplingSpec, sheet: Sheet, force: float) -> None:
    n, limits = sheet.n, spec.limits
    sheet.choose("shoe_lift", usual_lift(sheet), "Keeps the linings off a misaligned drum at rest")

    def suits(wire: float, index: float, rate: float) -> bool:
        peak = eq.spring_peak_force(force, rate, n.radial_misalignment)
        return (
            spring.spring_stress(peak, index, wire) <= limits.spring_stress
            and spring.spring_hook_stress(peak, index, wire) <= limits.spring_hook_stress
            and (
                bool(spec.parameters.spring_wire)
                or eq.hook_room(index * wire, wire, spec.parameters.anchor_diameter or ANCHOR_SIZES[0]) >= 0.2
            )
        )

    # A third of the stretch is lost at rest, and the other two seat the shoe.
    spring.choose_spring(sheet, spec.parameters, 5, force / (3 * n.shoe_lift), suits)
    sheet.compute(eq.spring_free_length)
    sheet.compute(eq.spring_mass)
    sheet.note(
        "groove_width",
        round_up(n.spring_outside + 1.5),
        "mm",
        "The springs lie in it, midway, so that they do not tip the shoes",
    )
    peak = eq.spring_peak_force(force, n.spring_rate, n.radial_misalignment)
    anchor = first_or_last(ANCHOR_SIZES, lambda size: eq.anchor_stress(peak, n.groove_width, size) <= limits.pin_stress)
    sheet.choose("anchor_diameter", anchor, "The thinnest that passes")


def _circles(spec: CouplingSpec, sheet: Sheet) -> None:
    """From the drum inward: lining, clamp, the spring's hook, its anchor, the seat, the inner clamp."""
    n, given = sheet.n, spec.parameters
    sheet.choose("lining_thickness", round_up(max(2, n.drum_diameter / 80), 0.5), "2 mm, or an 80th of the drum")
    sheet.note("shoe_outer_diameter", n.drum_diameter - 2 * n.lining_thickness, "mm", "Under the lining")
    wall = max(1.5, 0.2 * n.sleeve_diameter)
    tail = n.bush_diameter / 2 + (given.tail_length or 1.5 * n.rope_diameter) + n.rope_diameter / 4
    inset = max(n.lining_thickness + wall + n.sleeve_diameter / 2, n.clamp_envelope / 2 + 1, tail + 1)
    outer = max(round_down(n.drum_diameter - 2 * inset), (given.inner_circle or 5) + 1)
    sheet.choose("outer_circle", outer, "As near the drum as the clamp can be")
    groove = round_down(n.outer_circle - n.sleeve_diameter - 2 * max(1.5, 0.15 * n.sleeve_diameter), 0.1)
    sheet.note("groove_diameter", groove, "mm", "Bottom of the shoe's groove, inside the clamp's hole")
    anchors = round_down(groove - 2 * (0.5 + n.spring_wire) - n.anchor_diameter, 0.1)
    sheet.note("shoe_anchor_circle", anchors, "mm", "The hook is 0.5 mm clear of the groove's bottom")
    inside = round_down(anchors - n.anchor_diameter - max(3, 1.2 * n.anchor_diameter))
    sheet.choose("shoe_inner_diameter", max(1.0, inside), "Leaves a wall round the anchor")
    sheet.note(
        "seat_diameter", n.shoe_inner_diameter - 2 * n.shoe_lift, "mm", "Rim of the inner half, on which the shoes rest"
    )
    inner = round_down(n.seat_diameter - n.sleeve_diameter - 2 * wall)
    sheet.choose(
        "inner_circle",
        max(0.1, min(max(inner, 0.3 * n.outer_circle), 0.95 * n.outer_circle)),
        "As near the inner half's rim as the clamp can be",
    )


def _angle(spec: CouplingSpec, sheet: Sheet) -> None:
    n = sheet.n

    def tail_clears(tail: float, angle: float) -> bool:
        return layout_of(sheet.numbers, tail_length=tail, offset_angle=angle).reach() + 2 <= n.drum_diameter

    def suits(angle: float) -> bool:
        return (
            eq.spring_gap(n.inner_circle, rope.nearest_angle(angle, n.shoes), n.spring_outside, n.sleeve_diameter)
            >= n.radial_misalignment
            and tail_clears(n.tail_length, angle)
            and sheet.trial(eq.rest_gap, offset_angle=angle) >= 0
        )

    likely = spec.parameters.offset_angle or max(1, rope.best_offset_angle(n.inner_circle, n.outer_circle))
    tails = (round(share * n.rope_diameter, 3) for share in reversed(steps(0.5, 1.5, 0.25)))
    sheet.choose(
        "tail_length",
        first_or_last(tails, lambda tail: tail_clears(tail, likely)),
        "1.5 rope diameters, or less to clear the drum",
    )
    rope_sizing.choose_angle(sheet, spec.limits, 1, 1.2, suits)
    for function in (rope.rope_length, rope.rope_angle, eq.rope_factor):
        sheet.compute(function)


def _rating(sheet: Sheet) -> None:
    n = sheet.n
    sheet.compute(eq.centrifugal_force, "spring_force", speed=n.engage_speed)
    for function in (
        eq.centrifugal_force,
        eq.shoe_weight,
        eq.shoe_force,
        eq.torque_capacity,
        eq.torque_paper,
        eq.slip_torque,
        eq.spring_length,
    ):
        sheet.compute(function)
    sheet.compute(eq.torque_paper, "torque_radial_shoes", rope_factor=1)
    sheet.compute(rope.rope_tension, torque=n.slip_torque)
    circle = round(n.shoe_anchor_circle - 2 * (n.spring_length - n.anchor_diameter), 2)
    sheet.note("hub_anchor_circle", circle, "mm", "Stretches the spring to its force when the shoe touches the drum")
