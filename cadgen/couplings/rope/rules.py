"""Sizes the rope coupling for one pair of circles and one size of rope."""

from bisect import bisect_left
from functools import partial
from math import inf, pi
from typing import NamedTuple

from cadgen.connections.ends import Ends, size_ends
from cadgen.connections.mount import HubLoads, Mount, Placement, Room
from cadgen.connections.web import web_shear
from cadgen.core.errors import KeyProblem
from cadgen.core.maths import around, cos, first_or_last, round_down, round_up, sin, steps, tidy
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.rope import formulas as eq
from cadgen.couplings.rope.dimensions import Lightening, RopeCoupling, RopeFlanges
from cadgen.couplings.rope.load_sharing import Ropes
from cadgen.couplings.rope.service import fatigue, size_service, sized_offset
from cadgen.couplings.rope.service_formulas import rope_stiffness
from cadgen.couplings.rope.setting_pin import size_setting
from cadgen.couplings.rope.spec import RopeChecks, RopeSpec
from cadgen.elements.duty import Load, allowables
from cadgen.elements.rope_link.clamp import RopeClamp, Spin, clamps_for, needed_force, size_clamp
from cadgen.elements.rope_link.clamp_size import ClampSize
from cadgen.elements.rope_link.formulas import best_offset_angle, rope_length, tension_at
from cadgen.elements.rope_link.layout import Layout
from cadgen.elements.rope_link.sizing import ANGLE_STEP, RopeLink, angled, check_givens, choose_cable, size_link
from cadgen.elements.support import Play, radial_limit
from cadgen.standards.materials import Allowables
from cadgen.standards.ropes import Rope

LEAST_FREE_DIAMETERS = 10  # Least free length of a rope between its bushes, in rope diameters, for it to flex.
WIDEST_ANGLE = 30  # Degrees by which the offset angle may exceed the angle of least tension.
LIGHTENED_FROM = 50.0  # A flange this wide between its hub and its clamps gets lightening holes, in mm.


class RopeCandidate(NamedTuple):
    outer_circle: float
    inner_circle: float
    ropes: int
    rope: Rope


class RopeShared(NamedTuple):
    """The inputs and early results that are the same for every candidate that is tried."""

    spec: RopeSpec
    load: Load
    allowable: Allowables
    ends: Ends
    support: float  # The shafts' sideways stiffness with the shortest hubs. The final value is no higher.


def prepare(spec: RopeSpec, sheet: Sheet, load: Load) -> RopeShared:
    check_givens(spec.parameters)
    if spec.duty.life and not spec.duty.speed:
        raise KeyProblem("duty.life", "a life in hours needs duty.speed too.")
    ends = size_ends(spec, sheet, Mount(HubLoads(load.design_torque)), Mount(HubLoads(load.design_torque)))
    ends.mark_hopeless(spec, sheet)
    support = spec.parameters.support_stiffness or ends.shafts_stiffness(sheet)
    return RopeShared(spec, load, allowables(spec, sheet, ends.widest), ends, support)


def clamp_arm(spec: RopeSpec, clamp: ClampSize) -> float:
    return (spec.parameters.flange_gap or round_up(2 * (clamp.head + 2))) / 2


def border(clamp: ClampSize) -> float:
    """Return by how much a flange's diameter exceeds its circle of clamps, in mm."""
    return max(clamp.bush + 2, clamp.envelope + 2, 2.5 * clamp.nut.diameter)


def thinnest_flange(clamp: ClampSize, outer_circle: float) -> int:
    return int(round_up(max(4, 0.75 * clamp.nut.diameter, outer_circle / 40)))


def springs_of(shared: RopeShared, rope: Rope, count: int, length: float, tension: float, clamp: ClampSize) -> Ropes:
    given = shared.spec.parameters
    stiffness = given.rope_stiffness or rope_stiffness(
        length, given.rope_modulus or rope.modulus, rope.kg_per_metre, clamp_arm(shared.spec, clamp), clamp.nut.diameter
    )
    return Ropes(count, tension, stiffness, shared.support)


class _Clamped(NamedTuple):
    size: ClampSize
    force: float
    peak: float
    spin_force: float


def spin_of(spec: RopeSpec, candidate: RopeCandidate, length: float) -> Spin:
    half_rope = candidate.rope.kg_per_metre * length / 2000
    return Spin(spec.duty.speed or 0, candidate.outer_circle, half_rope, spec.parameters.clamp_mass)


def _clamped(
    shared: RopeShared,
    sheet: Sheet,
    candidate: RopeCandidate,
    length: float,
    tension: float,
    size: ClampSize,
    quick: bool = False,
) -> tuple[_Clamped, bool]:
    """Return the force for a clamp of this size, and whether its pin bears that force and the ropes' peak tension."""
    spec = shared.spec
    limits = shared.spec.limits
    peak, least, _ = springs_of(shared, candidate.rope, candidate.ropes, length, tension, size).shares(
        sized_offset(spec, sheet), quick=quick
    )
    force = needed_force(spec.parameters, limits, tension, limits.peak_clamp_slip * peak)
    arm = clamp_arm(spec, size)
    spun = spin_of(spec, candidate, length).force(size, arm)
    highest = 1.001 * peak
    bears = (
        size.stress(force, highest, arm, spun) <= sheet.ceiling(RopeChecks.pin_stress, limits.pin_stress)
        and size.hole_bending(force, highest).value
        <= sheet.ceiling(RopeChecks.cross_hole_stress, WITH_BENDING * limits.pin_stress)
        and fatigue(spec, size, force, arm, max(0, least - 0.001 * peak), highest, spun).value
        >= sheet.floor(RopeChecks.pin_fatigue, limits.pin_fatigue)
    )
    return _Clamped(size, force, peak, spun), bears


def choose_clamp(
    shared: RopeShared, sheet: Sheet, candidate: RopeCandidate, length: float, tension: float, *, quick: bool = False
) -> ClampSize:
    """Return the smallest clamp that bears the ropes' peak tension. With `quick` it may be a little too weak.

    The pin's stiffness changes the peak tension, which sets the clamp force, which sets the bush.
    """
    options = partial(clamps_for, sheet, shared.spec.parameters, shared.spec.limits, candidate.rope.diameter)
    for plain in options(needed_force(shared.spec.parameters, shared.spec.limits, tension)):
        clamped, bears = _clamped(shared, sheet, candidate, length, tension, plain, quick=True)
        if bears and not quick:
            clamped, bears = _clamped(shared, sheet, candidate, length, tension, plain)
        if bears:
            break
    return next((size for size in options(clamped.force) if size.nut == plain.nut), plain)


def wider_angle(shared: RopeShared, sheet: Sheet, candidate: RopeCandidate) -> float | None:
    """Return by how many degrees the offset angle must exceed that of least tension, to make the ropes soft enough for
    the shafts.

    Return None if no angle will do.
    """
    outer, inner, count, rope = candidate
    torque = shared.load.design_torque
    most = radial_limit(shared.spec, sheet.copy(), shared.ends.thinner_shaft, torque)
    offset = sized_offset(shared.spec, sheet)

    def is_soft(wider: float) -> bool:
        angle = best_offset_angle(inner, outer) + wider
        length = rope_length(outer, inner, angle)
        tension = tension_at(torque, count, outer, inner, angle)
        clamp = choose_clamp(shared, sheet, candidate, length, tension, quick=True)
        if length - clamp.bush < LEAST_FREE_DIAMETERS * rope.diameter:
            return not wider  # The circles are too close for this rope to flex, so no wider angle is tried.
        springs = springs_of(shared, rope, count, length, tension, clamp)
        return springs.shares(offset, quick=True).radial_force <= most and springs.shares(offset).radial_force <= most

    if is_soft(0):
        return 0
    if not is_soft(WIDEST_ANGLE):
        return None
    angles = range(3, WIDEST_ANGLE + 1, 3)
    return angles[bisect_left(angles[:-1], True, key=is_soft)]


def size(shared: RopeShared, candidate: RopeCandidate, sheet: Sheet) -> RopeCoupling:
    spec = shared.spec
    load = shared.load
    allowable = shared.allowable
    ends = shared.ends
    given = spec.parameters
    limits = spec.limits
    outer, inner, count, rope = candidate
    cable = choose_cable(sheet, given, rope)
    angle_step = ANGLE_STEP if given.outer_circle and given.inner_circle and given.ropes else 1
    least = tension_at(load.design_torque, count, outer, inner, given.offset_angle)
    most = cable.breaking_force / limits.rope_safety / least if sheet.floor(RopeChecks.rope_safety, 1) else inf
    tail = given.tail_length or tidy(1.5 * cable.diameter)
    angle = given.offset_angle
    clamp_size = None
    wider = 0.0 if angle else wider_angle(shared, sheet, candidate) or 0.0
    for _ in range(3):  # The bush sets the angle, and the angle the tension that the clamp is chosen for.
        likely = angle or best_offset_angle(inner, outer) + wider
        tension = tension_at(load.design_torque, count, outer, inner, likely)
        chosen = choose_clamp(shared, sheet, candidate, rope_length(outer, inner, likely), tension)
        if clamp_size and chosen.bush <= clamp_size.bush and chosen.nut.diameter <= clamp_size.nut.diameter:
            break
        clamp_size = chosen
        layout = Layout(outer, inner, count, given.offset_angle or 0, chosen.bush, cable.diameter, tail)
        layout = angled(sheet, layout, limits, spec.gap_offset, angle_step, most, wider=wider)
        angle = layout.offset_angle
    assert clamp_size
    link = size_link(sheet, cable, layout, load.design_torque)
    clamped, _ = _clamped(shared, sheet, candidate, link.rope_length, link.tension, clamp_size)
    flanges = sheet.record(_flanges(shared, sheet, link, clamped))
    gap = flanges.flange_gap
    thickness = flanges.flange_thickness
    clamp = size_clamp(
        sheet, given, clamp_size, clamped.force, gap / 2, thickness, spin_of(spec, candidate, link.rope_length)
    )
    modulus = given.rope_modulus or sheet.note(
        "rope_modulus", rope.modulus, "MPa", "The usual elastic modulus of this type of rope", origin="default"
    )
    stretch = sheet.compute(eq.rope_stretch, link.tension, link.rope_length, modulus, cable.mass_per_metre)
    sheet.compute(eq.slip_offset, stretch, given.clamp_friction, clamp.clamp_force, cable.breaking_force, link.tension)
    lightening = _lightening(spec, sheet, load, allowable, ends, link, clamp)
    driving_room = (outer - clamp.nut_envelope - ends.driving.diameter) / 2
    if lightening.holes:
        driving_room = (lightening.circle - lightening.diameter - ends.driving.diameter) / 2
    # The diameter that is clear inside the ropes.
    free = min(ends.widest, inner * cos(180 / count) - clamp.bush_diameter - 2 * tail)
    covered = thickness + clamp.pin_protrusion
    loads = HubLoads(load.design_torque)
    room = Room(flange=thickness, covered=covered, tool_room=clamp.pin_diameter + 2, clear_ahead=free)
    # For balance, the inner half's first clamp is the one most nearly opposite the outer half's.
    turn = min(around(count, -load.hand * link.offset_angle), key=lambda angle: abs(angle % 360 - 180))
    driven_room = (inner - clamp.nut_envelope - ends.driven.diameter) / 2
    ends = ends.refitted(
        spec,
        Mount(loads, room._replace(corner_room=driving_room - 0.5), Placement(front=-gap / 2)),
        Mount(loads, room._replace(corner_room=driven_room - 0.5), Placement(front=gap / 2, turn=turn)),
    ).reported(spec, sheet)
    service = size_service(spec, sheet, load, allowable, ends, link, clamp, modulus)
    result = RopeCoupling(
        play=Play(service.allowed, service.angular, service.axial),
        stiffness=service.torsional_stiffness,
        load=load,
        allowable=allowable,
        ends=ends,
        outer_circle=outer,
        inner_circle=inner,
        ropes=count,
        tail_length=tail,
        link=link,
        clamp=clamp,
        flanges=flanges,
        lightening=sheet.record(lightening, "lightening_"),
        setting=sheet.record(size_setting(spec, sheet, load, ends, link, clamp, flanges, lightening)),
        service=service,
        outer_diameter=sheet.compute(
            eq.outer_diameter,
            flanges.outer_flange_diameter,
            flanges.inner_flange_diameter,
            link.tail_circle,
            ends.swept,
        ),
        length=sheet.compute(eq.length, ends.driving.reach, ends.driven.reach, gap, thickness, clamp.pin_protrusion),
    )
    return sheet.record(result)


def _flanges(shared: RopeShared, sheet: Sheet, link: RopeLink, clamped: _Clamped) -> RopeFlanges:
    spec = shared.spec
    load = shared.load
    allowable = shared.allowable
    ends = shared.ends
    clamp = clamped.size
    given = spec.parameters
    pin = clamp.nut.diameter
    layout = link.layout
    gap = 2 * clamp_arm(spec, clamp)
    crushing = sheet.ceiling(RopeChecks.flange_bearing, allowable.crushing)
    shear = sheet.ceiling(RopeChecks.flange_shear, allowable.shear)

    def strong_enough(thickness: float) -> bool:
        return (
            eq.flange_bearing(clamped.peak + clamped.spin_force, pin, thickness, gap / 2) <= crushing
            and web_shear(load.design_torque, min(end.diameter for end in ends), thickness) <= shear
        )

    thinnest = thinnest_flange(clamp, layout.outer_circle)
    return RopeFlanges(
        flange_gap=gap,
        flange_thickness=given.flange_thickness or float(first_or_last(range(thinnest, 5 * thinnest), strong_enough)),
        outer_flange_diameter=given.outer_flange_diameter or round_up(layout.outer_circle + border(clamp)),
        inner_flange_diameter=given.inner_flange_diameter or round_up(layout.inner_circle + border(clamp)),
    )


class Annulus(NamedTuple):
    """The ring of the outer flange between its hub and its clamps, in which the lightening holes lie."""

    circle: float
    widest_hole: float
    holes: int

    def largest_hole(self, holes: int) -> float:
        return round_down(min(self.widest_hole, 0.7 * self.circle * sin(180 / max(2, holes))), 5)


def _annulus(spec: RopeSpec, hub: float, outer_circle: float, clamp: ClampSize, thickness: float) -> Annulus:
    given = spec.parameters
    inside_clamps = outer_circle - max(clamp.bush, clamp.envelope)
    circle = round_down((inside_clamps + hub) / 2, 0.001)
    width = (inside_clamps - hub) / 2
    widest = given.lightening_diameter or width - max(10, thickness)
    wanted = width >= LIGHTENED_FROM if given.lightening_diameter is None else given.lightening_diameter
    count = min(16, max(4, 2 * round(pi * circle / (3.4 * widest)))) if wanted and widest > 0 else 0
    holes = count if given.lightening_holes is None else given.lightening_holes
    return Annulus(circle, widest, holes)


def _lightening(
    spec: RopeSpec, sheet: Sheet, load: Load, allowable: Allowables, ends: Ends, link: RopeLink, clamp: RopeClamp
) -> Lightening:
    given = spec.parameters
    thickness = clamp.clamp_stack
    limit = sheet.ceiling(RopeChecks.spoke_stress, allowable.tension)
    bent = sheet.ceiling(RopeChecks.spoke_bending, WITH_BENDING * allowable.tension)
    pulled = (link.layout.ropes, link.tension, link.rope_angle, clamp.clamp_arm)
    web = _annulus(spec, ends.driving.diameter, link.layout.outer_circle, clamp.size, thickness)
    circle = web.circle
    holes = web.holes

    def largest_hole(holes: int) -> float:
        for size in reversed(steps(10, web.largest_hole(holes), 5)):
            waist = eq.spoke_width(circle, holes, size)
            if (
                waist > 0
                and eq.spoke_stress(load.design_torque, holes, circle, size, waist, thickness) <= limit
                and eq.spoke_bending(load.design_torque, holes, circle, waist, thickness, *pulled) <= bent
            ):
                return size
        return 0.0

    if given.lightening_diameter == 0 and given.lightening_holes:
        raise KeyProblem(
            "parameters.lightening_diameter",
            "is 0, which means no holes, but lightening_holes asks for some. Leave one of the two out.",
        )
    if given.lightening_diameter and given.lightening_holes == 0:
        sheet.warnings.append("lightening_diameter is ignored, since lightening_holes is 0.")
    diameter = given.lightening_diameter or (largest_hole(holes) if holes else 0.0)
    holes = holes if diameter or given.lightening_holes else 0
    if holes:
        sheet.note("lightening_circle", circle, "mm", "The lightening holes lie midway between the hub and the clamps")
    return Lightening(holes=holes, diameter=diameter or (10.0 if holes else 0.0), circle=circle)
