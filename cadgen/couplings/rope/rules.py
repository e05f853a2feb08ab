"""Sizes the rope coupling round one pair of circles and one rope."""

from functools import partial
from math import inf, pi
from typing import NamedTuple

from cadgen.core.errors import KeyProblem
from cadgen.core.maths import first_or_last, round_down, round_up, sin, steps, tidy
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.rope import formulas as eq
from cadgen.couplings.rope.dimensions import Flanges, Lightening, RopeCoupling
from cadgen.couplings.rope.service import fatigue, size_service, sized_offset
from cadgen.couplings.rope.service_formulas import pin_fatigue, rope_stiffness
from cadgen.couplings.rope.setting import size_setting
from cadgen.couplings.rope.sharing import Ropes
from cadgen.couplings.rope.spec import CouplingSpec
from cadgen.elements.duty import Allowables, Load
from cadgen.elements.hub import Hubs, Mount, settled_hubs, web_shear
from cadgen.elements.rope_link.clamp import Clamp, Spin, clamps_for, needed_force, size_clamp
from cadgen.elements.rope_link.clamp_formulas import cross_hole_stress, pin_stress
from cadgen.elements.rope_link.clamp_size import ClampSize
from cadgen.elements.rope_link.formulas import best_offset_angle, rope_length, rope_safety, tension_at
from cadgen.elements.rope_link.layout import Layout
from cadgen.elements.rope_link.sizing import RopeLink, angled, choose_cable, size_link
from cadgen.standards.ropes import Rope

LIGHTENED_FROM = 50.0  # Width of plain web, in mm.


class Candidate(NamedTuple):
    outer_circle: float
    inner_circle: float
    ropes: int
    rope: Rope


class Start(NamedTuple):
    """What all candidates share."""

    spec: CouplingSpec
    load: Load
    allowable: Allowables
    hubs: Hubs
    support: float  # Of the shortest hubs' shafts: no softer than it will be.


def clamp_arm(spec: CouplingSpec, clamp: ClampSize) -> float:
    return (spec.parameters.flange_gap or round_up(2 * (clamp.head + 2))) / 2


def border(clamp: ClampSize) -> float:
    """By which a flange is wider than its circle."""
    return max(clamp.bush + 2, clamp.envelope + 2, 2.5 * clamp.nut.diameter)


def thinnest_flange(clamp: ClampSize, outer_circle: float) -> int:
    return int(round_up(max(4, 0.75 * clamp.nut.diameter, outer_circle / 40)))


def springs_of(start: Start, rope: Rope, count: int, length: float, tension: float, clamp: ClampSize) -> Ropes:
    given = start.spec.parameters
    stiffness = given.rope_stiffness or rope_stiffness(
        length, given.rope_modulus or rope.modulus, rope.kg_per_metre, clamp_arm(start.spec, clamp), clamp.nut.diameter
    )
    return Ropes(count, tension, stiffness, start.support)


class _Clamped(NamedTuple):
    size: ClampSize
    force: float
    peak: float
    spin_force: float


def spin_of(spec: CouplingSpec, candidate: Candidate, length: float) -> Spin:
    half_rope = candidate.rope.kg_per_metre * length / 2000
    return Spin(spec.duty.speed or 0, candidate.outer_circle, half_rope, spec.parameters.clamp_mass)


def _clamped(
    start: Start, sheet: Sheet, candidate: Candidate, length: float, tension: float, size: ClampSize
) -> tuple[_Clamped, bool]:
    """The force for a clamp of this size, and whether the clamp bears it and the offset."""
    spec, limits = start.spec, start.spec.limits
    peak, least, _ = springs_of(start, candidate.rope, candidate.ropes, length, tension, size).shares(
        sized_offset(spec, sheet)
    )
    force, arm = needed_force(spec.parameters, limits, tension, limits.peak_clamp_slip * peak), clamp_arm(spec, size)
    spun = spin_of(spec, candidate, length).force(size, arm)
    strong = size.stress(force, 1.001 * peak, arm, spun) <= sheet.ceiling(pin_stress, limits.pin_stress)
    strong &= size.hole_bending(force, 1.001 * peak).value <= sheet.ceiling(
        cross_hole_stress, WITH_BENDING * limits.pin_stress
    )
    lasts = fatigue(spec, size, force, arm, max(0, least - 0.001 * peak), 1.001 * peak, spun).value >= sheet.floor(
        pin_fatigue, limits.pin_fatigue
    )
    return _Clamped(size, force, peak, spun), strong and lasts


def choose_clamp(start: Start, sheet: Sheet, candidate: Candidate, length: float, tension: float) -> ClampSize:
    """The pin's stiffness moves the peak, the peak the clamp force, and that the bush."""
    options = partial(clamps_for, sheet, start.spec.parameters, start.spec.limits, candidate.rope.diameter)
    for plain in options(needed_force(start.spec.parameters, start.spec.limits, tension)):
        clamped, bears = _clamped(start, sheet, candidate, length, tension, plain)
        if bears:
            break
    return next((size for size in options(clamped.force) if size.nut == plain.nut), plain)


def size(start: Start, candidate: Candidate, angle_step: float, sheet: Sheet) -> RopeCoupling:
    spec, load, allowable, hubs, _ = start
    given, limits, (outer, inner, count, rope) = spec.parameters, spec.limits, candidate
    cable = choose_cable(sheet, given, rope)
    least = tension_at(load.design_torque, count, outer, inner, given.offset_angle)
    most = cable.breaking_force / limits.rope_safety / least if sheet.floor(rope_safety, 1) else inf
    tail, angle, clamp_size = given.tail_length or tidy(1.5 * cable.diameter), given.offset_angle, None
    for _ in range(3):  # The bush sets the angle, and the angle the tension that the clamp is chosen for.
        likely = angle or best_offset_angle(inner, outer)
        tension = tension_at(load.design_torque, count, outer, inner, likely)
        chosen = choose_clamp(start, sheet, candidate, rope_length(outer, inner, likely), tension)
        if clamp_size and chosen.bush <= clamp_size.bush and chosen.nut.diameter <= clamp_size.nut.diameter:
            break
        clamp_size, layout = (
            chosen,
            Layout(outer, inner, count, given.offset_angle or 0, chosen.bush, cable.diameter, tail),
        )
        layout = angled(sheet, layout, limits, spec.gap_offset, angle_step, most)
        angle = layout.offset_angle
    assert clamp_size
    link = size_link(sheet, cable, layout, load.design_torque)
    clamped, _ = _clamped(start, sheet, candidate, link.rope_length, link.tension, clamp_size)
    flanges = sheet.record(_flanges(start, sheet, link, clamped))
    gap, thickness = flanges.flange_gap, flanges.flange_thickness
    clamp = size_clamp(
        sheet, given, clamp_size, clamped.force, gap / 2, thickness, spin_of(spec, candidate, link.rope_length)
    )
    modulus = given.rope_modulus or sheet.note(
        "rope_modulus", rope.modulus, "MPa", "By the rope's type", origin="default"
    )
    stretch = sheet.compute(eq.rope_stretch, link.tension, link.rope_length, modulus, cable.mass_per_metre)
    sheet.compute(eq.slip_offset, stretch, given.clamp_friction, clamp.clamp_force, cable.breaking_force, link.tension)
    lightening = _lightening(spec, sheet, load, allowable, hubs, link, clamp)
    driving_room = (outer - clamp.nut_envelope - hubs.driving.diameter) / 2
    if lightening.holes:
        driving_room = (lightening.circle - lightening.diameter - hubs.driving.diameter) / 2
    mounts = (
        Mount(load.design_torque, thickness, thickness + clamp.pin_protrusion, room - 0.5)
        for room in (driving_room, (inner - clamp.nut_envelope - hubs.driven.diameter) / 2)
    )
    hubs = settled_hubs(spec, given, sheet, hubs, *mounts)
    result = RopeCoupling(
        load=load,
        allowable=allowable,
        hubs=hubs,
        outer_circle=outer,
        inner_circle=inner,
        ropes=count,
        tail_length=tail,
        link=link,
        clamp=clamp,
        flanges=flanges,
        lightening=sheet.record(lightening, "lightening_"),
        setting=sheet.record(size_setting(spec, sheet, load, hubs, link, clamp, flanges, lightening)),
        service=size_service(spec, sheet, load, allowable, hubs, link, clamp, modulus),
        outer_diameter=sheet.compute(
            eq.outer_diameter,
            flanges.outer_flange_diameter,
            flanges.inner_flange_diameter,
            link.tail_circle,
            hubs.swept,
        ),
        length=sheet.compute(eq.length, hubs.driving.reach, hubs.driven.reach, gap, thickness, clamp.pin_protrusion),
    )
    return sheet.record(result)


def _flanges(start: Start, sheet: Sheet, link: RopeLink, clamped: _Clamped) -> Flanges:
    (spec, load, allowable, hubs, _), clamp = start, clamped.size
    given, pin, layout, gap = spec.parameters, clamp.nut.diameter, link.layout, 2 * clamp_arm(spec, clamp)
    crushing, shear = (
        sheet.ceiling(eq.flange_bearing, allowable.crushing),
        sheet.ceiling("flange_shear", allowable.shear),
    )

    def strong_enough(thickness: float) -> bool:
        return (
            eq.flange_bearing(clamped.peak + clamped.spin_force, pin, thickness, gap / 2) <= crushing
            and web_shear(load.design_torque, min(hub.diameter for hub in hubs), thickness) <= shear
        )

    thinnest = thinnest_flange(clamp, layout.outer_circle)
    return Flanges(
        flange_gap=gap,
        flange_thickness=given.flange_thickness or float(first_or_last(range(thinnest, 5 * thinnest), strong_enough)),
        outer_flange_diameter=given.outer_flange_diameter or round_up(layout.outer_circle + border(clamp)),
        inner_flange_diameter=given.inner_flange_diameter or round_up(layout.inner_circle + border(clamp)),
    )


class Web(NamedTuple):
    """The driving flange between its hub and its clamps."""

    circle: float
    widest_hole: float
    holes: int

    def largest_hole(self, holes: int) -> float:
        return round_down(min(self.widest_hole, 0.7 * self.circle * sin(180 / max(2, holes))), 5)


def web_of(spec: CouplingSpec, hub: float, outer_circle: float, clamp: ClampSize, thickness: float) -> Web:
    given, inside_clamps = spec.parameters, outer_circle - max(clamp.bush, clamp.envelope)
    circle, width = round_down((inside_clamps + hub) / 2, 0.001), (inside_clamps - hub) / 2
    widest = given.lightening_diameter or width - max(10, thickness)
    wanted = given.lightening_diameter or width >= LIGHTENED_FROM
    count = min(16, max(4, 2 * round(pi * circle / (3.4 * widest)))) if wanted and widest > 0 else 0
    holes = count * (given.lightening_diameter != 0) if given.lightening_holes is None else given.lightening_holes
    return Web(circle, widest, holes)


def _lightening(
    spec: CouplingSpec, sheet: Sheet, load: Load, allowable: Allowables, hubs: Hubs, link: RopeLink, clamp: Clamp
) -> Lightening:
    given, thickness, limit = spec.parameters, clamp.clamp_stack, sheet.ceiling(eq.spoke_stress, allowable.tension)
    bent, pulled = (
        sheet.ceiling(eq.spoke_bending, WITH_BENDING * allowable.tension),
        (link.layout.ropes, link.tension, link.rope_angle, clamp.clamp_arm),
    )
    circle, _, holes = web = web_of(spec, hubs.driving.diameter, link.layout.outer_circle, clamp.size, thickness)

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
        raise KeyProblem("parameters.lightening_diameter", "is 0, but lightening_holes is not. Leave one out.")
    diameter = given.lightening_diameter or (largest_hole(holes) if holes else 0.0)
    holes = holes if diameter or given.lightening_holes else 0
    if holes:
        sheet.note("lightening_circle", circle, "mm", "Midway between the hub and the clamps")
    return Lightening(holes=holes, diameter=diameter or 10.0 * bool(holes), circle=circle)
