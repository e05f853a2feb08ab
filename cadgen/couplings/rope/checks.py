"""Checks the rope coupling."""

from cadgen.core.formula import Worked, work
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.rope import formulas as eq
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.service import check_service
from cadgen.couplings.rope.spec import CouplingSpec
from cadgen.elements.duty import check_rim
from cadgen.elements.hub import web_shear
from cadgen.elements.hub_checks import advise_hubs, check_hubs
from cadgen.elements.rope_link.clamp import check_clamp
from cadgen.elements.rope_link.sizing import check_link, rope_temperatures
from cadgen.elements.temperature import check_temperature


def check(spec: CouplingSpec, sheet: Sheet, d: RopeCoupling) -> None:
    given, (driving, driven), offset = spec.parameters, d.hubs, spec.gap_offset
    check_link(sheet, given, spec.limits, d.link, offset)
    _flanges(sheet, d)
    check_clamp(sheet, given, spec.limits, d.clamp, d.link, driven.diameter, driving.diameter)
    check_service(spec, sheet, d)
    if d.setting.setting_pin:
        mend = "the setting pin has no room. Take a larger inner_circle, or a setting_pin of 0 and a jig."
        sheet.at_least(d.setting.room, 0, mend)
    if d.lightening.holes:
        _spokes(sheet, d)
    advise_hubs(sheet, d.hubs)
    check_hubs(spec, sheet, d.load.design_torque, d.hubs)
    protrusion = work(eq.hub_protrusion, driving.length, driven.length, d.flanges.flange_thickness)
    sheet.at_least(protrusion, 0, "a hub is shorter than its flange is thick. Lengthen the hub.")
    check_temperature(spec, sheet, rope_temperatures(d.link))
    check_rim(spec, sheet, d.allowable, d.outer_diameter)


def _flanges(sheet: Sheet, d: RopeCoupling) -> None:
    clamp, thickness = d.clamp, d.flanges.flange_thickness
    outer, inner = d.flanges.outer_flange_diameter, d.flanges.inner_flange_diameter
    bearing = work(eq.flange_bearing, d.link.tension + clamp.spin_force, clamp.pin_diameter, thickness, clamp.clamp_arm)
    sheet.at_most(bearing, d.allowable.crushing, "the pins crush their holes. Raise flange_thickness.")
    shear = work(web_shear, d.load.design_torque, min(hub.diameter for hub in d.hubs), thickness).named("flange_shear")
    sheet.at_most(shear, d.allowable.shear, "a flange shears off its hub. Raise flange_thickness.")
    half = "outer" if outer - d.outer_circle <= inner - d.inner_circle else "inner"
    edge = work(eq.flange_edge, outer, d.outer_circle, inner, d.inner_circle, clamp.bush_diameter, clamp.nut_envelope)
    mend = f"the clamps overhang the {half} flange. Raise {half}_flange_diameter, or lower {half}_circle."
    sheet.at_least(edge, 0, mend)
    mend = "the pins reach the other flange. Raise flange_gap."
    sheet.at_least(work(eq.pin_end_gap, clamp.clamp_arm, clamp.pin_head), 1, mend)


def _spokes(sheet: Sheet, d: RopeCoupling) -> None:
    holes, hole, circle = d.lightening.holes, d.lightening.diameter, d.lightening.circle
    waist, clamp = sheet.compute(eq.spoke_width, circle, holes, hole), (d.clamp.bush_diameter, d.clamp.nut_envelope)
    room = work(eq.lightening_room, d.outer_circle, d.hubs.driving.diameter, *clamp, hole, waist)
    sheet.at_least(room, 2, "the lightening holes are too large or too many.")
    stress = work(eq.spoke_stress, d.load.design_torque, holes, circle, hole, waist, d.flanges.flange_thickness)
    mend = "the spokes are too narrow. Lower lightening_diameter."
    sheet.at_most(stress, d.allowable.tension, mend)
    sheet.at_most(spoke_bending(d), WITH_BENDING * d.allowable.tension, mend)


def spoke_bending(d: RopeCoupling) -> Worked:
    holes, circle, pulled = (
        d.lightening.holes,
        d.lightening.circle,
        (d.ropes, d.link.tension, d.link.rope_angle, d.clamp.clamp_arm),
    )
    waist = eq.spoke_width(circle, holes, d.lightening.diameter)
    return work(eq.spoke_bending, d.load.design_torque, holes, circle, waist, d.flanges.flange_thickness, *pulled)
