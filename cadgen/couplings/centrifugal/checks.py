"""Checks the centrifugal clutch."""

from cadgen.connections.web import web_shear
from cadgen.core.design import show
from cadgen.core.formula import work
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.centrifugal import formulas as eq
from cadgen.couplings.centrifugal.dimensions import SHORTEST_ARC, CentrifugalClutch
from cadgen.couplings.centrifugal.retention import seated
from cadgen.couplings.centrifugal.shoe import cheek_limit, shoe_material
from cadgen.couplings.centrifugal.spec import CentrifugalChecks, CentrifugalSpec
from cadgen.couplings.centrifugal.stops import check_stops
from cadgen.couplings.centrifugal.tolerance_chains import chains
from cadgen.elements.driver import by_engine
from cadgen.elements.duty import check_rim
from cadgen.elements.making import mind_disc, mind_groove
from cadgen.elements.rope_link.clamp import check_clamp
from cadgen.elements.rope_link.sizing import check_link, rope_temperatures
from cadgen.elements.spring import check_spring, spring_hook_stress
from cadgen.elements.starting import check_start
from cadgen.elements.support import radial_limit
from cadgen.elements.temperature import HOTTEST_LINING, HOTTEST_SPRING_WIRE, check_temperature

IDLE_SHARE = 0.85  # An engine must idle under this share of the speed of engagement.
OVERSIZE = 2.0  # A clutch gets a warning if it slips at more than this multiple of the torque needed.


def check(spec: CentrifugalSpec, sheet: Sheet, d: CentrifugalClutch) -> None:
    hub = d.ends.driving.diameter
    _torque(spec, sheet, d)
    _shoes(spec, sheet, d)
    check_link(sheet, spec.limits, d.link, spec.gap_offset)
    check_clamp(sheet, spec.parameters, spec.limits, d.clamp, d.link, hub, hub)
    _springs(spec, sheet, d)
    _drum(sheet, d)
    check_stops(spec, sheet, d)
    _lowest_speed(spec, sheet, d)
    if d.lips:
        sheet.judge(CentrifugalChecks.shoe_retention, d.lips.overlap)
    sheet.check_tolerance_chains(chains(spec, d))
    mind_groove(sheet, "inner half", (d.circles.seat_diameter - d.core_diameter) / 2, d.springs.groove_width)
    if spec.rule_set.long_shoes and d.shoe.shoe_angle < min(SHORTEST_ARC, 300 / d.ropes):
        short = (
            f"The shoes span only {d.shoe.shoe_angle:g}°, and may rock and wear unevenly: {SHORTEST_ARC:g}° is usual."
        )
        sheet.cautions.append(
            f"{short} Longer shoes would grip too hard at this speed, so put the clutch on a slower shaft if you can."
        )
    mind_disc(sheet, "inner half's cheek", d.circles.seat_diameter, d.shoe.cheek_thickness)
    check_start(sheet, spec.duty, d.start)
    d.ends.check(spec, sheet, d.shoe.shoe_width, d.drum_web)
    shoes = shoe_material(spec, d.light_shoes).greatest_temperature
    parts = {"the linings": HOTTEST_LINING, "the springs' wire": HOTTEST_SPRING_WIRE, "the shoes": shoes}
    check_temperature(spec, sheet, parts | rope_temperatures(d.link))
    _side_force(spec, sheet, d)
    check_rim(spec, sheet, d.allowable, d.drum_outside)


def grips_too_hard(spec: CentrifugalSpec, d: CentrifugalClutch) -> bool:
    """Whether the clutch slips at so high a torque that it softens a start very little."""
    return d.rating.capacity.value > OVERSIZE * spec.parameters.reserve_factor * d.load.design_torque


def _torque(spec: CentrifugalSpec, sheet: Sheet, d: CentrifugalClutch) -> None:
    capacity = d.rating.capacity
    needed = spec.parameters.reserve_factor * d.load.design_torque
    sheet.judge(CentrifugalChecks.torque_capacity, capacity, needed)
    if grips_too_hard(spec, d):
        sheet.warnings.append(
            f"The clutch slips at {show(capacity.value, 'N·m')}, {capacity.value / d.load.design_torque:.1f} times "
            "the design torque, so it softens a start very little. Take lighter or fewer shoes, or raise "
            "duty.engage_speed."
        )


def _lowest_speed(spec: CentrifugalSpec, sheet: Sheet, d: CentrifugalClutch) -> None:
    """Give a caution if the clutch drags at an engine's idle, or slips at a motor's lowest speed."""
    if not (lowest := spec.duty.min_speed):
        return
    running, engage = d.speeds
    share = max(0, lowest**2 - engage**2) / (running**2 - engage**2)
    rule = "The slip torque at duty.min_speed. It grows with the square of the speed, from the speed of engagement."
    torque = sheet.note("torque_at_min_speed", share * d.rating.capacity.value, "N·m", rule)
    if by_engine(spec) and lowest > IDLE_SHARE * engage:
        sheet.cautions.append(
            f"The shoes touch the drum at {show(engage, 'rpm', 3)}, so they may drag at the engine's idle of "
            f"{show(lowest, 'rpm')}. Raise duty.engage_speed."
        )
    elif not by_engine(spec) and torque < d.load.running_torque:
        sheet.cautions.append(
            f"At {show(lowest, 'rpm')} the clutch slips at {show(torque, 'N·m', 3)}, which is under the running "
            "torque, and would burn. Lower duty.engage_speed, or do not run so slowly under load."
        )


def _side_force(spec: CentrifugalSpec, sheet: Sheet, d: CentrifugalClutch) -> None:
    shoes = d.circles.shoes, d.shoe.shoe_mass, d.speeds.running, d.springs.spring.rate
    force = work(eq.radial_force, d.link.tension, *shoes, spec.gap_offset)
    sheet.keep(force)
    sheet.judge(
        CentrifugalChecks.radial_force, force, radial_limit(spec, sheet, d.ends.thinner_shaft, d.load.design_torque)
    )


def _shoes(spec: CentrifugalSpec, sheet: Sheet, d: CentrifugalClutch) -> None:
    shoe = d.shoe
    circles = d.circles
    limits = spec.limits
    arc = shoe.shoe_angle
    lift = d.springs.shoe_lift
    sleeve = d.hinge.sleeve_diameter
    anchor = d.springs.anchor_diameter
    remedy = (
        f"a shoe of these dimensions weighs {show(shoe.modelled_mass, 'kg')}. "
        "Change {shoe_mass}, {shoe_width} or {shoe_angle}, or leave them out."
    )
    sheet.judge(
        CentrifugalChecks.shoe_mass_error, work(eq.shoe_mass_error, shoe.modelled_mass, shoe.shoe_mass), remedy=remedy
    )
    pressure = work(eq.lining_pressure, d.rating.shoe_force, shoe.shoe_width, circles.drum_diameter, arc)
    sheet.judge(CentrifugalChecks.lining_pressure, pressure, limits.lining_pressure)
    sheet.judge(
        CentrifugalChecks.lining_thickness,
        work(eq.lining_thickness, circles.drum_diameter, circles.shoe_outer_diameter),
    )
    sheet.judge(
        CentrifugalChecks.shoe_tilt, work(eq.shoe_tilt, d.rating.rope_factor, shoe.rope_plane), shoe.shoe_width / 2
    )
    inside = circles.shoe_inner_diameter
    sheet.judge(CentrifugalChecks.shoe_gap, work(eq.shoe_gap, inside, circles.shoes, arc, lift), limits.shoe_gap)
    sheet.judge(CentrifugalChecks.drum_gap, work(eq.drum_gap, lift, arc), spec.gap_offset)
    holes = circles.outer_circle, sleeve, circles.shoe_anchor_circle, anchor
    sheet.judge(CentrifugalChecks.shoe_wall, work(eq.shoe_wall, circles.shoe_outer_diameter, *holes, inside, arc))
    wall = work(eq.seat_wall, circles.seat_diameter, circles.inner_circle, sleeve, d.rating.hub_anchor_circle, anchor)
    sheet.judge(CentrifugalChecks.seat_wall, wall)
    sheet.judge(CentrifugalChecks.cheek_thickness, work(eq.cheek_thickness, shoe.shoe_width, d.springs.groove_width))


def _springs(spec: CentrifugalSpec, sheet: Sheet, d: CentrifugalClutch) -> None:
    spring = d.springs.spring
    rating = d.rating
    shoe = d.shoe
    limits = spec.limits
    lift = d.springs.shoe_lift
    sleeve = d.hinge.sleeve_diameter
    anchor = d.springs.anchor_diameter
    peak = sheet.compute(eq.spring_peak_force, rating.spring_force, spring.rate, spec.gap_offset)
    check_spring(sheet, limits, spring, peak)
    bent = work(spring_hook_stress, peak, spring.index, spring.wire)
    sheet.judge(CentrifugalChecks.spring_hook_stress, bent, limits.spring_hook_stress)
    sheet.judge(
        CentrifugalChecks.spring_preload,
        work(eq.spring_preload, rating.spring_force, spring.rate, lift),
        rating.shoe_weight,
    )
    hook = rating.hub_anchor_circle, anchor, spring.wire, spring.diameter
    sheet.judge(CentrifugalChecks.spring_room, work(eq.spring_room, *hook, d.core_diameter, d.circles.shoes))
    gap = work(eq.spring_gap, d.circles.inner_circle, d.link.nearest_angle, spring.outside, sleeve)
    sheet.judge(CentrifugalChecks.spring_gap, gap, spec.gap_offset)
    sheet.judge(CentrifugalChecks.rest_gap, work(eq.rest_gap, *d.link.layout, lift, d.hinge.clamp_envelope))
    sheet.judge(CentrifugalChecks.hook_room, work(eq.hook_room, spring.diameter, spring.wire, anchor))
    sheet.judge(
        CentrifugalChecks.anchor_stress, work(eq.anchor_stress, peak, d.springs.groove_width, anchor), limits.pin_stress
    )
    cheeks = shoe.rope_plane, shoe.shoe_width, shoe.cheek_thickness
    pressure = work(eq.cheek_bearing, d.link.tension, *cheeks, sleeve, peak, seated(spec), anchor)
    sheet.judge(
        CentrifugalChecks.cheek_bearing, pressure, cheek_limit(spec, d.allowable, shoe_material(spec, d.light_shoes))
    )


def _drum(sheet: Sheet, d: CentrifugalClutch) -> None:
    drum = d.circles.drum_diameter
    torque = d.rating.slip_torque
    hoop, bent = d.drum_stresses
    sheet.judge(CentrifugalChecks.drum_stress, hoop, d.allowable.tension)
    sheet.judge(CentrifugalChecks.drum_bending, bent, WITH_BENDING * d.allowable.tension)
    gap = work(eq.clamp_drum_gap, drum, d.circles.outer_circle, d.hinge.clamp_envelope, d.link.tail_circle)
    sheet.judge(CentrifugalChecks.clamp_drum_gap, gap)
    sheet.judge(
        CentrifugalChecks.drum_shear, work(web_shear, torque, d.ends.driven.diameter, d.drum_web), d.allowable.shear
    )
    shear = work(web_shear, torque, d.ends.driving.diameter, d.shoe.cheek_thickness)
    sheet.judge(CentrifugalChecks.cheek_shear, shear, d.allowable.shear)
