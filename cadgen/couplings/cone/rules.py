"""Sizes the cone clutch for one diameter of lining. The springs have a small search of their own."""

from functools import partial
from math import floor, pi

from cadgen.connections.ends import Ends, size_ends
from cadgen.connections.mount import HubLoads, Mount, Placement, Room, SpecialNeeds
from cadgen.connections.web import web_shear
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import Worked, work
from cadgen.core.maths import NOISE, circle_area, first_or_last, round_down, round_up, sin, tan, tidy
from cadgen.core.sheet import Sheet
from cadgen.core.trial import settle
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.cone import formulas as eq
from cadgen.couplings.cone.checks import check_lining, check_release, check_springs
from cadgen.couplings.cone.dimensions import (
    ConeCandidate,
    ConeClutch,
    ConeFaces,
    ConeRating,
    ConeShared,
    Housing,
    Pack,
    PressureSprings,
    Rings,
)
from cadgen.couplings.cone.housing import choose_housing
from cadgen.couplings.cone.plates import Bending, PlateForm, size_plate
from cadgen.couplings.cone.release import collar, fitting_bearings, size_yoke
from cadgen.couplings.cone.spec import ConeChecks, ConeSpec
from cadgen.elements.duty import Load, allowables
from cadgen.elements.making import SLENDEREST_DISC
from cadgen.elements.spring import choose_spring, spring_stress
from cadgen.elements.starting import Sink, ring_inertia, size_start
from cadgen.elements.support import radial_limit, rigid_play
from cadgen.inputs import bounds
from cadgen.standards.bearings import Bearing

SPRING_INDICES = (6, 9)
SLIDE = 1.0  # How far the driven shaft may move in the disc's hub, either way.
LEAST_RIM = 24  # The plates' diameter exceeds the lining's by at least this, in mm, with the smallest bolts.
FORCE_RISE = 0.2  # The springs' force may rise by this share at full lift, and fall by as much with wear.


def prepare(spec: ConeSpec, sheet: Sheet, load: Load) -> ConeShared:
    given = spec.parameters
    if given.lining_outer and given.lining_inner and given.lining_inner >= given.lining_outer:
        raise KeyProblem("parameters.lining_inner", f"must be smaller than lining_outer ({given.lining_outer:g} mm).")
    if spec.duty.driven_inertia and not spec.duty.speed:
        raise KeyProblem("duty.inertia", "the heat of a start depends on the speed. Also give duty.speed.")
    # The springs are not sized yet, but any pull at all makes the driving connection leave room to hold one.
    ends = size_ends(
        spec,
        sheet,
        Mount(HubLoads(load.design_torque, pull=NOISE, carries_thrust=_pulls_on_a_plate(spec))),
        Mount(HubLoads(load.design_torque), special=SpecialNeeds(slides=True)),
    )
    allowable = allowables(spec, sheet, ends.widest)
    bearings = fitting_bearings(spec, ends)
    ends.mark_hopeless(spec, sheet)
    check_release(spec, sheet)
    return ConeShared(spec, load, allowable, ends, collar(ends, None), bearings)


def _pulls_on_a_plate(spec: ConeSpec) -> bool:
    """Return whether the driving hub needs an end plate: each release pulls on it, and would work a set screw loose."""
    return spec.rule_set.release_needs_end_plate


def lining_fails(shared: ConeShared, outer: float) -> bool:
    """Return whether a lining of this diameter fails whatever the springs and housing are. This is quick to
    find out.
    """
    sheet = shared.spec.blank_sheet()
    rings = _rings(shared, sheet, tidy(outer), 1)
    check_lining(shared.spec, sheet, shared.load, rings, _rating(shared, sheet, rings), shared.collar, shared.ends)
    return bool(sheet.failed)


def _bearing(shared: ConeShared, sheet: Sheet, clamp_force: float) -> Bearing:
    """Return the smallest release bearing that bears the pull, and whose bore leaves the collar enough wall for it."""
    share = sheet.ceiling(ConeChecks.bearing_load, shared.spec.limits.bearing_share)
    limit = sheet.ceiling(ConeChecks.collar_bending, WITH_BENDING * shared.allowable.tension)
    pull = (1 + FORCE_RISE) * clamp_force

    def bears(bearing: Bearing) -> bool:
        under = collar(shared.ends, bearing)
        bending = eq.collar_bending(eq.collar_stress(pull, under.collar_neck, under.collar_bore))
        return share * bearing.static_rating >= pull and bending <= limit

    return first_or_last(shared.bearings, bears)


def size(shared: ConeShared, candidate: ConeCandidate, sheet: Sheet) -> ConeClutch:
    spec = shared.spec
    load = shared.load
    allowable = shared.allowable
    ends = shared.ends
    given = spec.parameters
    count = candidate.springs
    rings = sheet.record(_rings(shared, sheet, tidy(candidate.lining), candidate.coarseness))
    rating = sheet.record(_rating(shared, sheet, rings))
    bearing = _bearing(shared, sheet, rating.clamp_force) if candidate.with_bearing else None
    shared = shared._replace(collar=sheet.record(collar(ends, bearing)), stoutness=candidate.stoutness)
    springs = _choose_springs(shared, sheet, rings, rating, count)
    pack = sheet.record(_pack(shared, sheet, rings, springs))
    housing = choose_housing(shared, sheet, rings, rating, springs, pack)
    bolts = housing.bolts
    back = housing.back_plate.thickness
    pull = min(1e9, springs.release_force) if springs.release_force > 0 else 0
    sheet.note(
        "shaft_thrust", springs.release_force, "N", "The release force, which pulls on the driving shaft's bearings"
    )
    disc = rings.lining_thickness
    face = 2 * rings.lining_thickness + pack.disc_thickness
    grip = pack.spacer_length + housing.cover.thickness
    faces = ConeFaces(
        disc, disc + pack.disc_thickness, face, face + pack.pressure_plate.thickness, pack.spacer_length, grip
    )
    groove = round_up(grip - face + bolts.bolt_diameter + 1)
    yoke = bearing and sheet.record(size_yoke(spec, bearing, pull, round_up(groove + 2 * rings.wear_allowance)))
    plate_length = yoke.collar_end if yoke else groove + 2 * shared.collar.collar_groove
    past_bolts = (bolts.bolt_circle - bolts.bolt_diameter - ends.driving.diameter) / 2 - 1
    driving = Mount(
        HubLoads(load.design_torque, pull, carries_thrust=_pulls_on_a_plate(spec)),
        Room(flange=back, covered=max(back, housing.bolt_length - grip), corner_room=past_bolts),
        special=SpecialNeeds(closed_front=True),
    )
    driven = Mount(
        HubLoads(load.design_torque),
        Room(flange=pack.disc_thickness + rings.register, corner_room=1.5, nose=rings.register),
        Placement(front=disc),
        special=SpecialNeeds(slides=True, surrounded_length=face + (yoke.end if yoke else plate_length) - disc),
    )
    ends = ends.refitted(spec, driving, driven).reported(spec, sheet)
    behind = max(ends.driving.reach, housing.bolt_length - grip)
    ahead = max(ends.driven.back, face + (yoke.end if yoke else plate_length))
    slip = sheet.compute(
        eq.slip_torque,
        rating.torque_statics,
        given.reserve_factor,
        given.faces,
        rating.clamp_force,
        given.friction,
        rings.mean_diameter,
    )
    sink = _sink(shared, rings, pack, housing, ends)
    sideways = radial_limit(spec, sheet, ends.thinner_shaft, load.design_torque), ends.shafts_stiffness(sheet)
    relaxed = springs.springs, springs.spring.rate, rings.wear_allowance, rating.clamp_force
    result = ConeClutch(
        load=load,
        allowable=allowable,
        ends=ends,
        faces=faces,
        collar=shared.collar,
        rings=rings,
        rating=rating,
        springs=springs,
        pack=pack,
        housing=housing,
        yoke=yoke,
        start=size_start(sheet, spec.duty, given, spec.limits, spec.material, load.running_torque, slip, sink),
        worn=work(eq.torque_worn, slip, *relaxed),
        play=rigid_play(sheet.compute(eq.allowed_misalignment, given.release_gap, given.cone_angle, *sideways), SLIDE),
        slip_torque=slip,
        collar_groove_start=groove,
        pressure_plate_length=plate_length,
        outer_diameter=sheet.compute(
            eq.outer_diameter, bolts.plate_diameter, ends.swept, yoke.over_trunnions if yoke else 0
        ),
        length=sheet.compute(eq.length, behind, ahead),
    )
    sheet.keep(result.worn)
    return sheet.record(result)


def _sink(shared: ConeShared, rings: Rings, pack: Pack, housing: Housing, ends: Ends) -> Sink:
    """Return what takes the heat of a start: the back plate and the pressure plate, without their hub and collar."""
    faces = shared.spec.parameters.faces
    outside = housing.bolts.plate_diameter
    density = shared.spec.material.density
    plates = [(housing.back_plate, shared.ends.driving.diameter), (pack.pressure_plate, shared.collar.collar_diameter)]
    rings_area = rings.area * sin(shared.spec.parameters.cone_angle)
    areas = [(circle_area(outside) - circle_area(bore), plate.thickness) for plate, bore in plates]
    band = circle_area(rings.lining_outer) - circle_area(rings.lining_inner)
    grooves = faces * band * rings.groove_depth / 2
    return Sink(
        mass=1e-9 * density * (sum(area * thickness for area, thickness in areas) - grooves),
        cooled_area=sum(area + pi * outside * thickness for area, thickness in areas),
        rubbing_area=faces * rings.area + (2 - faces) * band,
        wear_volume=faces * rings_area * rings.wear_allowance,
        own_inertia=_disc_inertia(shared, rings, pack, ends),
    )


def _disc_inertia(shared: ConeShared, rings: Rings, pack: Pack, ends: Ends) -> float:
    """Return the moment of inertia of the driven disc with its hub and linings, in kg·m²."""
    given = shared.spec.parameters
    metal = shared.spec.material.density
    hub = ends.driven
    linings = 2 * rings.lining_thickness + given.faces * rings.cone_height / 2
    return (
        ring_inertia(metal, hub.bore, hub.diameter, hub.length)
        + ring_inertia(metal, hub.diameter, rings.lining_outer, pack.disc_thickness)
        + ring_inertia(metal, hub.diameter, rings.lining_inner, 2 * rings.register)
        + ring_inertia(given.lining_density, rings.lining_inner, rings.lining_outer, linings)
    )


def _rings(shared: ConeShared, sheet: Sheet, outer: float, coarseness: float) -> Rings:
    given = shared.spec.parameters
    slope = tan(given.cone_angle)
    land = given.land
    inner = float(round(2 * outer / 3))
    if given.surfaces and given.cone_height:
        inner = min(inner, round_down(eq.rings_end(outer, given.cone_height * slope, given.surfaces, land)))
    over_hub = round_up(max(shared.collar.collar_bore, shared.ends.driving.diameter) + 4)
    inner = given.lining_inner or tidy(min(max(inner, over_hub), 0.95 * outer))
    width = (outer - inner) / 2
    usual_width = coarseness * max(min(8.0, max(2.0, outer / 60)) * slope, 1.5 * land)
    fitting = floor((width + land) / ((given.cone_height * slope if given.cone_height else usual_width) + land) + NOISE)
    count = max(1, min(fitting, bounds.SURFACES))
    count = given.surfaces or (count - count % 2 if count > 1 and not given.cone_height else count)
    height = given.cone_height or max(0.1, round_down((width - (count - 1) * land) / (count * slope), 0.1))
    surface = sheet.compute(eq.surface_width, height, given.cone_angle)
    mean = sheet.compute(eq.mean_diameter, outer, surface, count, land)
    backing = given.lining_thickness or round_up(given.crest_gap + max(1.5, outer / 120), 0.5)
    register = max(0.0, round_down(min(1, backing - given.crest_gap - 0.3), 0.5)) if given.lining_register else 0.0
    return Rings(
        lining_outer=outer,
        lining_inner=inner,
        surfaces=count,
        cone_height=height,
        lining_thickness=backing,
        register=register,
        wear_allowance=given.crest_gap,
        area=sheet.compute(eq.cone_area, count, mean, surface, given.cone_angle),
        groove_depth=height + given.crest_gap,
        land=land,
        crest_gap=given.crest_gap,
        surface_width=surface,
        mean_diameter=mean,
        rings_end=sheet.compute(eq.rings_end, outer, surface, count, land),
    )


def _rating(shared: ConeShared, sheet: Sheet, rings: Rings) -> ConeRating:
    given = shared.spec.parameters
    cones = rings.mean_diameter, given.reserve_factor, given.cone_angle

    def by_paper(force: float) -> Worked:
        return work(eq.torque_paper, force, given.friction, rings.surfaces, *cones)

    def by_statics(force: float) -> Worked:
        return work(eq.torque_statics, given.faces, force, given.friction, *cones)

    rated = by_paper if given.rating == "paper" else by_statics
    needed = shared.load.design_torque / rated(1).value if rated(1).value > 0 else 1e8
    when_worn = sheet.floor(ConeChecks.torque_worn, shared.spec.limits.worn_reserve) / (
        given.reserve_factor * (1 - FORCE_RISE)
    )
    force = given.clamp_force or min(1e8, round_up(needed * max(1, when_worn), 10 if needed > 200 else 1))
    capacity = rated(force).named("torque_capacity")
    sheet.keep(capacity)
    paper = sheet.keep(by_paper(force))
    statics = sheet.keep(by_statics(force))
    return ConeRating(
        clamp_force=force, needed_force=needed, torque_paper=paper, torque_statics=statics, capacity=capacity
    )


def _choose_springs(shared: ConeShared, sheet: Sheet, rings: Rings, rating: ConeRating, count: int) -> PressureSprings:
    options = (partial(_springs, shared, rings, rating, count, index) for index in SPRING_INDICES)
    springs: PressureSprings = settle(sheet, options, partial(check_springs, shared.spec, shared.collar, rings))
    return sheet.record(springs)


def _springs(
    shared: ConeShared, rings: Rings, rating: ConeRating, count: int, usual_index: float, sheet: Sheet
) -> PressureSprings:
    given = shared.spec.parameters
    clamp_force = rating.clamp_force
    disc_lift = sheet.compute(eq.disc_lift, given.release_gap, given.cone_angle)
    lift = sheet.compute(eq.lift, given.faces, disc_lift, given.release_gap)
    force = clamp_force / count
    limit = sheet.ceiling(ConeChecks.spring_stress, shared.spec.limits.spring_stress)

    def suits(wire: float, index: float, rate: float) -> bool:
        return spring_stress(force + rate * lift, index, wire) <= limit

    worn_out = (
        rating.capacity.value * given.reserve_factor / (shared.spec.limits.worn_reserve * shared.load.design_torque)
    )
    may_lose = max(0.05, 1 - 1 / worn_out) if worn_out > 0 else 1
    ends = 2 if given.spring_ends == "ground" else 3
    for_wear = sheet.ceiling(ConeChecks.torque_worn, may_lose / (2 * rings.wear_allowance))
    spring = choose_spring(sheet, given, usual_index, force * min(FORCE_RISE / lift, for_wear), suits)
    pocket = round_up(spring.outside + 0.8, 0.5)
    depth = round_up(max(1.5, 0.6 * spring.wire), 0.5)
    least_gap = 0.1 * spring.wire * (spring.coils + 1)
    length = given.spring_length or round_up(
        lift + max((spring.coils + ends) * spring.wire + least_gap, 2 * depth + 1), 0.5
    )
    circle = float(max(round(rings.mean_diameter), round_up(shared.collar.cover_bore + pocket + 2)))
    return PressureSprings(
        spring=spring,
        springs=count,
        spring_length=length,
        spring_circle=given.spring_circle or circle,
        pocket_diameter=pocket,
        pocket_depth=depth,
        end_coils=ends,
        least_gap=least_gap,
        disc_lift=disc_lift,
        lift=lift,
        release_force=sheet.compute(eq.release_force, clamp_force, count, spring.rate, lift),
        spring_free_length=sheet.compute(eq.spring_free_length, length, clamp_force, count, spring.rate),
    )


def _pack(shared: ConeShared, sheet: Sheet, rings: Rings, springs: PressureSprings) -> Pack:
    given = shared.spec.parameters
    collar = shared.collar
    shear = sheet.ceiling(ConeChecks.disc_shear, shared.allowable.shear)
    thinnest = web_shear(shared.load.design_torque, shared.ends.driven.diameter, 1) / shear
    disc = given.disc_thickness or round_up(
        max(2, rings.lining_outer / (SLENDEREST_DISC if shared.spec.rule_set.stiff_discs else 60), thinnest), 0.5
    )
    outside = max(rings.lining_outer, collar.cover_bore)
    bending = Bending(springs.release_force, springs.spring_circle, collar.collar_diameter, collar.collar_bore, outside)
    grooves = rings.groove_depth if given.faces == 2 else 0
    removed = grooves + springs.pocket_depth
    root = collar.collar_diameter
    pulled = bending._replace(bore=root, outside=max(outside, root) + LEAST_RIM)
    shape = PlateForm("pressure_plate", removed, (root - collar.collar_bore) / 2, pulled)
    plate = size_plate(shared, sheet, rings, shape, given.pressure_plate_thickness, bending)
    lined = 2 * rings.lining_thickness + disc
    gap = springs.spring_length - 2 * springs.pocket_depth
    return Pack(
        pressure_plate=plate,
        disc_thickness=disc,
        spacer_arm=lined + plate.thickness / 2 + springs.lift,
        cover_gap=gap,
        stop_height=round_up(lined + plate.thickness + springs.lift + 0.1, 0.1),
        spacer_length=lined + plate.thickness + gap,
    )
