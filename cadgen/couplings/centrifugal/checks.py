"""Checks the centrifugal clutch."""

from cadgen.core.design import show
from cadgen.core.formula import work
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.centrifugal import formulas as eq
from cadgen.couplings.centrifugal.dimensions import CentrifugalClutch
from cadgen.couplings.centrifugal.retention import LEAST_OVERLAP, seated
from cadgen.couplings.centrifugal.shoe import cheek_limit, shoe_material
from cadgen.couplings.centrifugal.spec import CouplingSpec
from cadgen.elements.duty import check_rim
from cadgen.elements.hub import web_shear
from cadgen.elements.hub_checks import advise_hubs, check_hubs
from cadgen.elements.rope_link.clamp import check_clamp
from cadgen.elements.rope_link.sizing import check_link, rope_temperatures
from cadgen.elements.spring import check_spring, spring_hook_stress
from cadgen.elements.starting import check_start
from cadgen.elements.support import radial_limit
from cadgen.elements.temperature import HOTTEST_LINING, HOTTEST_SPRING_WIRE, check_temperature

MASS_MATCH = 0.015  # Inside the 2 % that the solids must meet.
OVERSIZE = 2.0
THINNEST_LINING = 1.0


def check(spec: CouplingSpec, sheet: Sheet, d: CentrifugalClutch) -> None:
    driving, driven = d.hubs
    _torque(spec, sheet, d)
    _shoes(spec, sheet, d)
    check_link(sheet, spec.parameters, spec.limits, d.link, spec.duty.radial_misalignment)
    check_clamp(sheet, spec.parameters, spec.limits, d.clamp, d.link, driving.diameter, driving.diameter)
    _springs(spec, sheet, d)
    _drum(sheet, d)
    if d.lips:
        mend = "the lips do not hold an engaged shoe. Lower shoe_inner_diameter or shoe_lift."
        sheet.at_least(d.lips.overlap, LEAST_OVERLAP, mend)
    check_start(sheet, spec.duty, d.start)
    advise_hubs(sheet, d.hubs)
    check_hubs(spec, sheet, d.rating.slip_torque, d.hubs)
    protrusion = work(eq.hub_protrusion, driving.length, d.shoe.shoe_width, driven.length, d.drum_web)
    sheet.at_least(protrusion, 0, "a hub is shorter than its half is wide. Lengthen the hub.")
    shoes = shoe_material(spec, d.light_shoes)
    parts = {
        "the linings": HOTTEST_LINING,
        "the springs' wire": HOTTEST_SPRING_WIRE,
        "the shoes": shoes.greatest_temperature,
    }
    check_temperature(spec, sheet, parts | rope_temperatures(d.link))
    _side_force(spec, sheet, d)
    check_rim(spec, sheet, d.allowable, d.drum_outside)


def _torque(spec: CouplingSpec, sheet: Sheet, d: CentrifugalClutch) -> None:
    capacity, needed = d.rating.capacity, spec.parameters.reserve_factor * d.load.design_torque
    mend = "the clutch would slip. Take heavier or more shoes, a larger drum or a lower engage_speed."
    sheet.at_least(capacity, needed, mend)
    if capacity.value > OVERSIZE * needed:
        sheet.warnings.append(
            f"The clutch slips at {show(capacity.value, 'N·m')}, {capacity.value / d.load.design_torque:.1f} times "
            "the design torque, so it softens a start very little. Take lighter or fewer shoes, or raise "
            "duty.engage_speed."
        )


def _side_force(spec: CouplingSpec, sheet: Sheet, d: CentrifugalClutch) -> None:
    shoes = d.circles.shoes, d.shoe.shoe_mass, d.speeds.running, d.springs.spring.rate
    force = work(eq.radial_force, d.link.tension, *shoes, spec.duty.radial_misalignment)
    mend = "the offset loads the shafts' bearings too much. Take more shoes or a larger drum."
    sheet.keep(force)
    sheet.at_most(force, radial_limit(spec, sheet, d.load.design_torque), mend)


def _shoes(spec: CouplingSpec, sheet: Sheet, d: CentrifugalClutch) -> None:
    shoe, circles, limits = d.shoe, d.circles, spec.limits
    arc, lift, sleeve, anchor = shoe.shoe_angle, d.springs.shoe_lift, d.hinge.sleeve_diameter, d.springs.anchor_diameter
    sheet.at_most(
        work(eq.shoe_mass_error, shoe.modelled_mass, shoe.shoe_mass),
        MASS_MATCH,
        f"a shoe of these dimensions weighs {show(shoe.modelled_mass, 'kg')}. Change shoe_mass, shoe_width or "
        "shoe_angle, or leave them out.",
    )
    pressure = work(eq.lining_pressure, d.rating.shoe_force, shoe.shoe_width, circles.drum_diameter, arc)
    sheet.at_most(pressure, limits.lining_pressure, "the lining is pressed too hard. Take wider or longer shoes.")
    mend = "the lining is too thin to be bonded and to wear. Raise lining_thickness."
    sheet.at_least(work(eq.lining_thickness, circles.drum_diameter, circles.shoe_outer_diameter), THINNEST_LINING, mend)
    mend = "the rope would tip the shoe. Take a wider shoe."
    sheet.at_most(work(eq.shoe_tilt, d.rating.rope_factor, shoe.rope_plane), shoe.shoe_width / 2, mend)
    mend = "the shoes crowd each other at rest. Lower shoe_angle."
    sheet.at_least(work(eq.shoe_gap, circles.shoe_inner_diameter, circles.shoes, arc, lift), limits.shoe_gap, mend)
    mend = "the linings rub a misaligned drum at rest. Raise shoe_lift."
    sheet.at_least(work(eq.drum_gap, lift, arc), spec.duty.radial_misalignment, mend)
    holes = circles.outer_circle, sleeve, circles.shoe_anchor_circle, anchor
    mend = "a hole breaks out of the shoe. Lower outer_circle or shoe_inner_diameter, or raise shoe_angle."
    sheet.at_least(work(eq.shoe_wall, circles.shoe_outer_diameter, *holes, circles.shoe_inner_diameter, arc), 1, mend)
    wall = work(eq.seat_wall, circles.seat_diameter, circles.inner_circle, sleeve, d.rating.hub_anchor_circle, anchor)
    sheet.at_least(wall, 1, "a hole breaks out of the inner half. Lower inner_circle, or take a larger drum.")
    mend = "the spring's groove leaves too little of the shoe. Raise shoe_width."
    sheet.at_least(work(eq.cheek_thickness, shoe.shoe_width, d.springs.groove_width), 1.5, mend)


def _springs(spec: CouplingSpec, sheet: Sheet, d: CentrifugalClutch) -> None:
    spring, rating, shoe, limits, offset = (
        d.springs.spring,
        d.rating,
        d.shoe,
        spec.limits,
        spec.duty.radial_misalignment,
    )
    lift, sleeve, anchor = d.springs.shoe_lift, d.hinge.sleeve_diameter, d.springs.anchor_diameter
    peak = sheet.compute(eq.spring_peak_force, rating.spring_force, spring.rate, offset)
    check_spring(sheet, spec.parameters, limits, spring, peak)
    mend = "the spring's hooks are overloaded. Take a thicker spring_wire."
    sheet.at_most(work(spring_hook_stress, peak, spring.index, spring.wire), limits.spring_hook_stress, mend)
    mend = "the spring does not hold the shoe on its seat. Take more spring_coils, or raise duty.engage_speed."
    sheet.at_least(work(eq.spring_preload, rating.spring_force, spring.rate, lift), rating.shoe_weight, mend)
    hook = rating.hub_anchor_circle, anchor, spring.wire, spring.diameter
    mend = "the springs do not fit round the hub. Take a larger drum, or lower duty.engage_speed."
    sheet.at_least(work(eq.spring_room, *hook, d.hubs.driving.diameter, d.circles.shoes), 1, mend)
    gap = work(eq.spring_gap, d.circles.inner_circle, d.link.nearest_angle, spring.outside, sleeve)
    sheet.at_least(gap, offset, "a spring meets an inner clamp.")
    mend = "clamps or ropes meet when the shoes are at rest."
    sheet.at_least(work(eq.rest_gap, *d.link.layout, lift, d.hinge.clamp_envelope), 0, mend)
    mend = "the hook does not pass over its anchor. Lower anchor_diameter, or raise spring_diameter."
    sheet.at_least(work(eq.hook_room, spring.diameter, spring.wire, anchor), 0.2, mend)
    mend = "the anchors bend. Raise anchor_diameter."
    sheet.at_most(work(eq.anchor_stress, peak, d.springs.groove_width, anchor), limits.pin_stress, mend)
    cheeks = shoe.rope_plane, shoe.shoe_width, shoe.cheek_thickness
    mend = "the sleeves or anchors crush their holes. Raise shoe_width."
    sheet.at_most(
        work(eq.cheek_bearing, d.link.tension, *cheeks, sleeve, peak, seated(spec), anchor),
        cheek_limit(spec, d.allowable, shoe_material(spec, d.light_shoes)),
        mend,
    )


def _drum(sheet: Sheet, d: CentrifugalClutch) -> None:
    drum, torque, (hoop, bent) = d.circles.drum_diameter, d.rating.slip_torque, d.drum_stresses
    sheet.at_most(hoop, d.allowable.tension, "the drum would burst. Raise drum_wall, or take a stronger material.")
    sheet.at_most(
        bent, WITH_BENDING * d.allowable.tension, "the shoes bend the drum. Raise drum_wall, or take more shoes."
    )
    gap = work(eq.clamp_drum_gap, drum, d.circles.outer_circle, d.hinge.clamp_envelope, d.link.tail_circle)
    sheet.at_least(gap, 1, "a clamp or a rope's tail reaches the drum. Lower outer_circle or tail_length.")
    shear = work(web_shear, torque, d.hubs.driven.diameter, d.drum_web).named("drum_shear")
    sheet.at_most(shear, d.allowable.shear, "the drum shears off its hub. Raise drum_web.")
    shear = work(web_shear, torque, d.hubs.driving.diameter, d.shoe.cheek_thickness).named("cheek_shear")
    sheet.at_most(shear, d.allowable.shear, "the inner half's cheek shears off its hub. Raise shoe_width.")
