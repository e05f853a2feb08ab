"""Sizes the centrifugal clutch for one diameter of drum."""

from dataclasses import dataclass
from math import pi, sqrt
from typing import NamedTuple

from cadgen.connections.ends import Ends, size_ends
from cadgen.connections.kinds import drive_of
from cadgen.connections.mount import HubLoads, Mount, Placement, Room
from cadgen.connections.shaft.sizing import least_diameter
from cadgen.connections.web import web_shear
from cadgen.core.formula import Worked, trial, work
from cadgen.core.maths import atan, cos, first_or_last, lazy_steps, least_size, round_down, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.centrifugal import formulas as eq
from cadgen.couplings.centrifugal.dimensions import (
    CentrifugalCandidate,
    CentrifugalClutch,
    CentrifugalFaces,
    CentrifugalRating,
    CentrifugalShared,
    Circles,
    Hinge,
    PassLoads,
    Shoe,
    ShoeSprings,
    Speeds,
)
from cadgen.couplings.centrifugal.retention import anchor_length, size_lips, window
from cadgen.couplings.centrifugal.shoe import ShoeContext, longest_arc, shoe_material, size_shoe
from cadgen.couplings.centrifugal.spec import CentrifugalChecks, CentrifugalSpec
from cadgen.couplings.centrifugal.stops import size_stops
from cadgen.elements.duty import Load, allowables
from cadgen.elements.making import DEEPEST_GROOVE
from cadgen.elements.rope_link import formulas as rope
from cadgen.elements.rope_link.clamp import Spin, choose_clamp, needed_force, size_clamp
from cadgen.elements.rope_link.layout import Layout
from cadgen.elements.rope_link.sizing import Cable, angled, choose_cable, size_link, strength_of
from cadgen.elements.spring import choose_spring, spring_hook_stress, spring_stress
from cadgen.elements.starting import Sink, Start, ring_inertia, size_start
from cadgen.elements.support import Play
from cadgen.standards.ropes import ropes

ANCHOR_SIZES = (2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 30.0, 40.0)
USUAL_ROPE_FACTOR = 1.4  # The first guess at `rope_factor`.
SHOE_FLOAT = 0.5  # How far a shoe can follow a tilted drum along the axis. The drum overhangs it by four times that.
MOST_PASSES = 6


class _Pass(NamedTuple):
    ends: Ends
    cable: Cable
    layout: Layout
    context: ShoeContext
    shoe: Shoe
    rating: CentrifugalRating


def size(shared: CentrifugalShared, candidate: CentrifugalCandidate, sheet: Sheet) -> CentrifugalClutch:
    spec = shared.spec
    load = shared.load
    speeds = shared.speeds
    given = spec.parameters
    drum = candidate.drum
    count = candidate.shoes
    light = candidate.light_shoes
    ends, cable, layout, context, shoe, rating = _settled(spec, sheet, load, speeds, candidate)
    hinge = context.hinge
    allowable = context.allowable
    width = shoe.shoe_width
    driving_hub, driven_hub = (end.diameter for end in ends)
    link = size_link(sheet, cable, layout, rating.slip_torque)
    grip = hinge.shoulder_thickness + width + hinge.end_float
    spin = Spin(speeds.running, layout.outer_circle, cable.mass_per_metre * link.cut_length / 2000, given.clamp_mass)
    clamp = size_clamp(sheet, given, hinge.clamp, needed_force(given, spec.limits, link.tension), hinge.arm, grip, spin)

    thinnest = round_up(max(3, drum / 40))
    limit = sheet.ceiling(CentrifugalChecks.drum_stress, allowable.tension)
    density = spec.material.density
    pressed = (count, rating.shoe_force, width)
    depth = width / 2 + shoe.rope_plane + clamp.pin_head + 5
    wear = _wear(context, sheet, rating)
    track = pi * drum * width
    worn = wear * pi * drum * width * count * shoe.shoe_angle / 360
    sheared = web_shear(rating.slip_torque, driven_hub, 1) / sheet.ceiling(
        CentrifugalChecks.drum_shear, allowable.shear
    )
    web = given.drum_web or round_up(max(thinnest, min(sheared, 1000)))
    nearest = min(
        layout.inner_circle - hinge.clamp_envelope, rating.hub_anchor_circle - context.springs.anchor_diameter
    )
    covered = width + hinge.end_float + clamp.pin_protrusion
    faces = CentrifugalFaces(width / 2, context.springs.groove_width / 2, -width / 2 - 2, depth - width / 2 - 2)
    driving = Mount(
        HubLoads(rating.slip_torque),
        Room(flange=width, covered=covered, corner_room=(nearest - driving_hub) / 2 - 1),
        Placement(front=faces.side),
    )
    driven = Mount(
        HubLoads(rating.slip_torque),
        Room(flange=web, covered=web, corner_room=(drum - driven_hub) / 2),
        Placement(front=faces.floor),
    )
    ends = ends.refitted(spec, driving, driven).reported(spec, sheet)

    def started(sheet: Sheet, wall: float) -> Start:
        """Work out a start with a drum wall this thick. The drum's rim takes the heat, and gives it off outward."""
        rings = (
            (drum, drum + 2 * wall, depth),
            (driven_hub, drum + 2 * wall, web),
            (ends.driven.bore, driven_hub, ends.driven.length),
        )
        own = sum(ring_inertia(density, *ring) for ring in rings)
        sink = Sink(
            1e-9 * density * pi * (drum + wall) * wall * depth, pi * (drum + 2 * wall) * depth, track, worn, own
        )
        return size_start(
            sheet, spec.duty, given, spec.limits, spec.material, load.running_torque, rating.capacity.value, sink
        )

    def stresses(wall: float) -> tuple[Worked, Worked]:
        hoop = work(eq.drum_stress, density, speeds.running, drum, wall, *pressed)
        return hoop, work(eq.drum_bending, hoop.value, rating.shoe_force, wall, count, shoe.shoe_angle)

    def cool(wall: float) -> bool:
        start = started(sheet.copy(), wall) if spec.duty.driven_inertia else None
        return not (start and start.peak) or start.peak.value <= sheet.ceiling(
            CentrifugalChecks.peak_temperature, start.limit
        )

    def strong(wall: float) -> bool:
        hoop, bent = stresses(wall)
        return hoop.value <= limit and bent.value <= sheet.ceiling(
            CentrifugalChecks.drum_bending, WITH_BENDING * allowable.tension
        )

    wall = given.drum_wall or first_or_last(lazy_steps(least_size(thinnest, 4 * thinnest, cool), 4 * thinnest), strong)
    least_diameter(spec, sheet, rating.slip_torque)
    lips = size_lips(spec, sheet, hinge, context.springs, context.circles)
    stops = size_stops(spec, sheet, context.circles, shoe, lips, context.springs.shoe_lift, layout.offset_angle)
    length, bought = anchor_length(spec, context.springs, width)
    sight, sight_circle = window(spec, context.springs, context.circles, rating.hub_anchor_circle, lips)
    sheet.note(
        "allowed_misalignment", spec.gap_offset, "mm", "The shaft offset that every gap in the clutch is checked for"
    )
    result = CentrifugalClutch(
        load=load,
        allowable=allowable,
        ends=ends,
        play=Play(spec.gap_offset, atan(SHOE_FLOAT / drum), 2 * SHOE_FLOAT),
        faces=faces,
        speeds=speeds,
        hinge=hinge,
        springs=context.springs,
        circles=context.circles,
        shoe=shoe,
        rating=rating,
        link=link,
        clamp=clamp,
        ropes=count,
        tail_length=layout.tail_length,
        drum_wall=wall,
        drum_stresses=stresses(wall),
        drum_web=web,
        core_diameter=_core(spec, context, ends.driving.diameter),
        drum_depth=depth,
        drum_outside=drum + 2 * wall,
        lips=lips and sheet.record(lips, "lip_"),
        stops=stops,
        light_shoes=light,
        shoe_lips=bool(lips),
        anchor_length=length,
        anchor_is_bought=bought,
        window_diameter=sight,
        window_circle=sight_circle,
        wear_allowance=wear,
        start=started(sheet, wall),
        outer_diameter=sheet.compute(eq.outer_diameter, drum + 2 * wall, ends.swept),
        length=sheet.compute(
            eq.length, ends.driving.reach, width, hinge.end_float, clamp.pin_protrusion, depth, ends.driven.reach
        ),
    )
    return sheet.record(result)


def _core(spec: CentrifugalSpec, context: ShoeContext, hub: float) -> float:
    reached = round_up(context.circles.seat_diameter - 2 * DEEPEST_GROOVE * context.springs.groove_width)
    return max(hub, reached) if spec.rule_set.grooves_in_reach else hub


def _wear(context: ShoeContext, sheet: Sheet, rating: CentrifugalRating) -> float:
    """Return the thickness that a lining may lose, in mm, with the shafts aligned."""
    spec = context.spec
    spring = context.springs.spring
    circles = context.circles
    per_newton = eq.torque_capacity(circles.shoes, spec.parameters.friction, circles.drum_diameter, 1, 0, 0, 1)
    for_torque = (rating.capacity.value - context.load.design_torque) * rating.rope_factor / per_newton
    strongest = min(
        sheet.ceiling(CentrifugalChecks.spring_stress, spec.limits.spring_stress)
        / trial(spring_stress, 1, spring.index, spring.wire),
        sheet.ceiling(CentrifugalChecks.spring_hook_stress, spec.limits.spring_hook_stress)
        / trial(spring_hook_stress, 1, spring.index, spring.wire),
    )
    return sheet.compute(
        eq.wear_allowance, circles.lining_thickness, for_torque, min(1e12, strongest) - rating.spring_force, spring.rate
    )


def _settled(spec: CentrifugalSpec, base: Sheet, load: Load, speeds: Speeds, candidate: CentrifugalCandidate) -> _Pass:
    drum = candidate.drum
    count = candidate.shoes
    loads = _first_guess(spec, load, speeds, drum, count)
    for done in range(MOST_PASSES):
        sheet = base.copy()
        result = _one_pass(spec, sheet, load, speeds, candidate, loads)
        rating = result.rating
        outer = result.layout.outer_circle
        inner = result.layout.inner_circle
        angle = result.layout.offset_angle
        real = PassLoads(
            rating.slip_torque,
            trial(rope.tension_at, rating.slip_torque, count, outer, inner, angle),
            rating.spring_force,
        )
        covered = all(force <= allowed for force, allowed in zip(real, loads, strict=True))
        hopeless = rating.hub_anchor_circle < 0.5 * result.ends.driving.diameter or not all(
            0 < each < 1e9 for each in real
        )
        if hopeless or (covered and done):
            break
        # After the first pass the loads only grow, so that the sizes cannot go to and fro.
        loads = PassLoads(
            *(max(1.002 * force, allowed if done else 0) for force, allowed in zip(real, loads, strict=True))
        )
    base.adopt(sheet)
    return result


def _first_guess(spec: CentrifugalSpec, load: Load, speeds: Speeds, drum: float, count: int) -> PassLoads:
    given = spec.parameters
    spring_share = min(0.999, (speeds.engage / speeds.running) ** 2)
    torque_per_newton = eq.torque_capacity(count, given.friction, drum, 1, 0, spring_share, USUAL_ROPE_FACTOR)
    force = given.reserve_factor * load.design_torque / torque_per_newton
    if given.shoe_mass:
        force = eq.centrifugal_force(given.shoe_mass, 0.42 * drum, speeds.running)
    torque = max(load.design_torque, force * torque_per_newton)
    return PassLoads(torque, 2000 * torque / (count * (given.inner_circle or 0.65 * drum)), force * spring_share)


def _one_pass(
    spec: CentrifugalSpec,
    sheet: Sheet,
    load: Load,
    speeds: Speeds,
    candidate: CentrifugalCandidate,
    loads: PassLoads,
) -> _Pass:
    given = spec.parameters
    drum, count, light, thinnest_rope, widening, arc = candidate
    ends = size_ends(spec, sheet, Mount(HubLoads(loads.torque)), Mount(HubLoads(loads.torque)))
    allowable = allowables(spec, sheet, ends.widest)
    needed = sheet.floor(CentrifugalChecks.rope_safety, spec.limits.rope_safety) * loads.tension
    choices = ropes(given.rope_type, given.rope_diameter)
    cable = choose_cable(
        sheet,
        given,
        first_or_last(
            choices, lambda option: option.diameter >= thinnest_rope and strength_of(given, option) >= needed
        ),
    )
    # The circles are not known yet. The clamps lie inside the drum, and a rope is shorter than its radius.
    spin = Spin(speeds.running, drum, cable.mass_per_metre * drum / 4000, given.clamp_mass)
    hinge = sheet.record(_hinge(spec, sheet, cable, loads.tension, spin))
    springs = sheet.record(_springs(spec, sheet, drum, count, loads.spring_force))
    circles = sheet.record(_circles(spec, drum, count, hinge, springs))
    layout = _layout(spec, sheet, hinge, springs, circles)
    outer = layout.outer_circle
    inner = layout.inner_circle
    angle = layout.offset_angle
    length = trial(rope.rope_length, outer, inner, angle)
    slant = trial(rope.rope_angle, inner, outer, angle)
    factor = sheet.compute(eq.rope_factor, given.friction, drum, length, slant, outer, inner, angle)
    context = ShoeContext(
        spec, load, allowable, shoe_material(spec, light), speeds, hinge, springs, circles, factor, widening, arc
    )
    shoe = sheet.record(size_shoe(context, sheet, loads))
    return _Pass(ends, cable, layout, context, shoe, sheet.record(_rating(context, sheet, shoe)))


def _hinge(spec: CentrifugalSpec, sheet: Sheet, cable: Cable, tension: float, spin: Spin) -> Hinge:
    arm = round_up(0.5 * cable.diameter + max(1.6, 0.75 * cable.diameter), 0.5)
    force = needed_force(spec.parameters, spec.limits, tension)
    clamp = choose_clamp(sheet, spec.parameters, spec.limits, cable.diameter, force, tension, arm, spin)
    wall = max(1.5, 0.2 * clamp.nut.diameter)
    sleeve = round_up(clamp.nut.diameter + 2 * wall)
    shoulder = max(clamp.bush, sleeve + 2)
    return Hinge(
        clamp=clamp,
        rope_diameter=cable.diameter,
        arm=arm,
        sleeve_diameter=sleeve,
        shoulder_diameter=shoulder,
        shoulder_thickness=round_up(wall, 0.5),
        end_float=0.3,
        clamp_envelope=max(shoulder, clamp.envelope),
    )


def _springs(spec: CentrifugalSpec, sheet: Sheet, drum: float, count: int, force: float) -> ShoeSprings:
    given = spec.parameters
    limits = spec.limits
    offset = spec.gap_offset
    least = (
        1 if drive_of(spec) is None else 0.7
    )  # A drum on the same shaft runs true, and less lift shortens the springs.
    lift = given.shoe_lift or round_up(max(least, drum / 300, (offset + 0.1) / cos(longest_arc(count) / 2)), 0.1)
    shear = sheet.ceiling(CentrifugalChecks.spring_stress, limits.spring_stress)
    bending = sheet.ceiling(CentrifugalChecks.spring_hook_stress, limits.spring_hook_stress)

    def suits(wire: float, index: float, rate: float) -> bool:
        peak = eq.spring_peak_force(force, rate, offset)
        hooks_over = eq.hook_room(index * wire, wire, given.anchor_diameter or ANCHOR_SIZES[0]) >= 0.2
        strong = spring_stress(peak, index, wire) <= shear and spring_hook_stress(peak, index, wire) <= bending
        return strong and (bool(given.spring_wire) or hooks_over)

    # At rest a spring loses a third of its stretch. The other two thirds hold the shoe on its seat.
    rate = force / (3 * lift)

    def length(index: float) -> float:
        """Estimate the length of a spring with this index. The shortest spring lets the smallest drum pass."""
        wire = sqrt(spring_stress(force + rate * offset, index, 1) / min(shear, 1000))
        return wire * (max(3, given.spring_modulus * wire / (8 * index**3 * rate)) + 2 * index)

    index = min((4, 5, 6), key=length)
    thinnest = 0 if given.spring_diameter else sqrt(spring_stress(force, index, 1) / shear)
    spring = choose_spring(sheet, given, index, rate, suits, thinnest)
    groove = round_up(spring.outside + 1.5)
    peak = eq.spring_peak_force(force, spring.rate, offset)
    if spec.rule_set.grooves_in_reach:  # A tool must reach as deep as the spring lies.
        stretched = trial(eq.spring_free_length, spring.coils, spring.wire, spring.diameter) + force / spring.rate
        groove = max(groove, round_up(min(1000, stretched) / DEEPEST_GROOVE))
    limit = sheet.ceiling(CentrifugalChecks.anchor_stress, limits.pin_stress)
    anchor = first_or_last(ANCHOR_SIZES, lambda size: eq.anchor_stress(peak, groove, size) <= limit)
    return ShoeSprings(
        spring=spring,
        shoe_lift=lift,
        anchor_diameter=given.anchor_diameter or anchor,
        groove_width=groove,
        spring_free_length=sheet.compute(eq.spring_free_length, spring.coils, spring.wire, spring.diameter),
        spring_mass=sheet.compute(eq.spring_mass, spring.wire, spring.diameter, spring.coils),
    )


def _circles(spec: CentrifugalSpec, drum: float, count: int, hinge: Hinge, springs: ShoeSprings) -> Circles:
    """Size the clutch's diameters from the drum inward: lining, outer clamp, hook, anchor, seat and inner clamp."""
    given = spec.parameters
    sleeve = hinge.sleeve_diameter
    anchor = springs.anchor_diameter
    lining = given.lining_thickness or round_up(max(2, drum / 80), 0.5)
    wall = max(1.5, 0.2 * sleeve)
    tail = hinge.clamp.bush / 2 + (given.tail_length or 1.5 * hinge.rope_diameter) + hinge.rope_diameter / 4
    inset = max(lining + wall + sleeve / 2, hinge.clamp_envelope / 2 + 1, tail + 1)
    outer = given.outer_circle or tidy(max(round_down(drum - 2 * inset), (given.inner_circle or 5) + 1))
    groove = round_down(outer - sleeve - 2 * max(1.5, 0.15 * sleeve), 0.1)
    anchors = round_down(groove - 2 * (0.5 + springs.spring.wire) - anchor, 0.1)
    inside = given.shoe_inner_diameter or max(1.0, round_down(anchors - anchor - max(3, 1.2 * anchor)))
    seat = tidy(inside - 2 * springs.shoe_lift)
    inner = max(0.1, min(max(round_down(seat - sleeve - 2 * wall), 0.3 * outer), 0.95 * outer))
    return Circles(
        drum_diameter=drum,
        shoes=count,
        lining_thickness=lining,
        shoe_outer_diameter=drum - 2 * lining,
        outer_circle=outer,
        groove_diameter=groove,
        shoe_anchor_circle=anchors,
        shoe_inner_diameter=inside,
        seat_diameter=seat,
        inner_circle=given.inner_circle or tidy(inner),
    )


@dataclass(frozen=True)
class _Room:
    """A test of whether the ropes clear the drum, springs and clamps. Equal tests share one cached search for
    an angle.
    """

    drum: float
    spring: float
    sleeve: float
    envelope: float
    lift: float
    offset: float

    def clears_drum(self, layout: Layout) -> bool:
        return layout.reach() + 2 <= self.drum

    def __call__(self, layout: Layout) -> bool:
        nearest = rope.nearest_angle(layout.offset_angle, layout.ropes)
        return (
            eq.spring_gap(layout.inner_circle, nearest, self.spring, self.sleeve) >= self.offset
            and self.clears_drum(layout)
            and trial(eq.rest_gap, *layout, self.lift, self.envelope) >= 0
        )


def _layout(spec: CentrifugalSpec, sheet: Sheet, hinge: Hinge, springs: ShoeSprings, circles: Circles) -> Layout:
    given = spec.parameters
    offset = spec.gap_offset
    drum = circles.drum_diameter
    outer = circles.outer_circle
    inner = circles.inner_circle
    room = _Room(drum, springs.spring.outside, hinge.sleeve_diameter, hinge.clamp_envelope, springs.shoe_lift, offset)

    def with_tail(tail: float, angle: float) -> Layout:
        return Layout(outer, inner, circles.shoes, angle, hinge.clamp.bush, hinge.rope_diameter, tail)

    likely = given.offset_angle or max(1, rope.best_offset_angle(inner, outer))
    tails = (round(share * hinge.rope_diameter, 3) for share in (1.5, 1.25, 1.0, 0.75, 0.5))
    tail = given.tail_length or first_or_last(tails, lambda tail: room.clears_drum(with_tail(tail, likely)))
    return angled(sheet, with_tail(tail, given.offset_angle or 0), spec.limits, offset, 1, 1.2, room)


def _rating(context: ShoeContext, sheet: Sheet, shoe: Shoe) -> CentrifugalRating:
    spec = context.spec
    load = context.load
    speeds = context.speeds
    springs = context.springs
    circles = context.circles
    factor = context.rope_factor
    friction = spec.parameters.friction
    drum = circles.drum_diameter
    mass = shoe.shoe_mass
    held = sheet.keep(work(eq.centrifugal_force, mass, shoe.shoe_radius, speeds.engage).named("spring_force"))
    flung = sheet.compute(eq.centrifugal_force, mass, shoe.shoe_radius, speeds.running)
    weight = sheet.compute(eq.shoe_weight, mass)
    capacity = work(eq.torque_capacity, circles.shoes, friction, drum, flung, weight, held, factor)
    short_form = circles.shoes, friction, mass, speeds.running, drum, circles.outer_circle
    sheet.keep(work(eq.torque_paper, *short_form, 1).named("torque_radial_shoes"))
    length = sheet.compute(eq.spring_length, springs.spring_free_length, held, springs.spring.rate)
    return CentrifugalRating(
        rope_factor=factor,
        spring_force=held,
        spring_length=length,
        shoe_weight=weight,
        shoe_force=sheet.compute(eq.shoe_force, flung, weight, held, factor),
        capacity=capacity,
        torque_paper=sheet.compute(eq.torque_paper, *short_form, factor),
        slip_torque=sheet.compute(eq.slip_torque, load.design_torque, sheet.keep(capacity)),
        hub_anchor_circle=round(circles.shoe_anchor_circle - 2 * (length - springs.anchor_diameter), 2),
    )
