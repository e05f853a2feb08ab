"""Checks the rope coupling."""

from cadgen.connections.web import web_shear
from cadgen.core.formula import Worked, work
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.rope import formulas as eq
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.service import check_service
from cadgen.couplings.rope.spec import RopeChecks, RopeSpec
from cadgen.elements.duty import check_rim
from cadgen.elements.rope_link.clamp import check_clamp
from cadgen.elements.rope_link.sizing import check_link, rope_temperatures
from cadgen.elements.temperature import check_temperature


def check(spec: RopeSpec, sheet: Sheet, d: RopeCoupling) -> None:
    check_link(sheet, spec.limits, d.link, spec.gap_offset)
    _flanges(sheet, d)
    check_clamp(sheet, spec.parameters, spec.limits, d.clamp, d.link, d.ends.driven.diameter, d.ends.driving.diameter)
    check_service(spec, sheet, d)
    if d.setting.setting_pin:
        sheet.judge(RopeChecks.setting_room, d.setting.room)
    if d.lightening.holes:
        _spokes(sheet, d)
    d.ends.check(spec, sheet, d.flanges.flange_thickness, d.flanges.flange_thickness)
    check_temperature(spec, sheet, rope_temperatures(d.link))
    check_rim(spec, sheet, d.allowable, d.outer_diameter)


def _flanges(sheet: Sheet, d: RopeCoupling) -> None:
    clamp = d.clamp
    thickness = d.flanges.flange_thickness
    outer = d.flanges.outer_flange_diameter
    inner = d.flanges.inner_flange_diameter
    bearing = work(eq.flange_bearing, d.link.tension + clamp.spin_force, clamp.pin_diameter, thickness, clamp.clamp_arm)
    sheet.judge(RopeChecks.flange_bearing, bearing, d.allowable.crushing)
    for end in d.ends:
        sheet.judge(
            RopeChecks.flange_shear, work(web_shear, d.load.design_torque, end.diameter, thickness), d.allowable.shear
        )
    half = "outer" if outer - d.outer_circle <= inner - d.inner_circle else "inner"
    edge = work(eq.flange_edge, outer, d.outer_circle, inner, d.inner_circle, clamp.bush_diameter, clamp.nut_envelope)
    remedy = f"the clamps overhang the {half} flange. Raise {{{half}_flange_diameter}}, or lower {{{half}_circle}}."
    sheet.judge(RopeChecks.flange_edge, edge, remedy=remedy)
    sheet.judge(RopeChecks.pin_end_gap, work(eq.pin_end_gap, clamp.clamp_arm, clamp.pin_head))


def _spokes(sheet: Sheet, d: RopeCoupling) -> None:
    holes = d.lightening.holes
    hole = d.lightening.diameter
    circle = d.lightening.circle
    waist = sheet.compute(eq.spoke_width, circle, holes, hole)
    clamp = (d.clamp.bush_diameter, d.clamp.nut_envelope)
    sheet.judge(
        RopeChecks.lightening_room,
        work(eq.lightening_room, d.outer_circle, d.ends.driving.diameter, *clamp, hole, waist),
    )
    stress = work(eq.spoke_stress, d.load.design_torque, holes, circle, hole, waist, d.flanges.flange_thickness)
    sheet.judge(RopeChecks.spoke_stress, stress, d.allowable.tension)
    sheet.judge(RopeChecks.spoke_bending, spoke_bending(d), WITH_BENDING * d.allowable.tension)


def spoke_bending(d: RopeCoupling) -> Worked:
    holes = d.lightening.holes
    circle = d.lightening.circle
    pulled = (d.ropes, d.link.tension, d.link.rope_angle, d.clamp.clamp_arm)
    waist = eq.spoke_width(circle, holes, d.lightening.diameter)
    return work(eq.spoke_bending, d.load.design_torque, holes, circle, waist, d.flanges.flange_thickness, *pulled)
