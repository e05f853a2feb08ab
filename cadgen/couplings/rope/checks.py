"""Checks the rope coupling."""

from cadgen.connections.web import web_shear
from cadgen.core.formula import Worked, work
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.rope import formulas as eq
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.service import check_service
from cadgen.couplings.rope.spec import Checks, CouplingSpec
from cadgen.elements.duty import check_rim
from cadgen.elements.rope_link.clamp import check_clamp
from cadgen.elements.rope_link.sizing import check_link, rope_temperatures
from cadgen.elements.temperature import check_temperature


def check(spec: CouplingSpec, sheet: Sheet, d: RopeCoupling) -> None:
    check_link(sheet, spec.limits, d.link, spec.gap_offset)
    _flanges(sheet, d)
    check_clamp(sheet, spec.parameters, spec.limits, d.clamp, d.link, d.ends.driven.diameter, d.ends.driving.diameter)
    check_service(spec, sheet, d)
    if d.setting.setting_pin:
        sheet.judge(Checks.setting_room, d.setting.room)
    if d.lightening.holes:
        _spokes(sheet, d)
    d.ends.check(spec, sheet, d.flanges.flange_thickness, d.flanges.flange_thickness)
    check_temperature(spec, sheet, rope_temperatures(d.link))
    check_rim(spec, sheet, d.allowable, d.outer_diameter)


def _flanges(sheet: Sheet, d: RopeCoupling) -> None:
    clamp, thickness = d.clamp, d.flanges.flange_thickness
    outer, inner = d.flanges.outer_flange_diameter, d.flanges.inner_flange_diameter
    bearing = work(eq.flange_bearing, d.link.tension + clamp.spin_force, clamp.pin_diameter, thickness, clamp.clamp_arm)
    sheet.judge(Checks.flange_bearing, bearing, d.allowable.crushing)
    for end in d.ends:
        sheet.judge(
            Checks.flange_shear, work(web_shear, d.load.design_torque, end.diameter, thickness), d.allowable.shear
        )
    half = "outer" if outer - d.outer_circle <= inner - d.inner_circle else "inner"
    edge = work(eq.flange_edge, outer, d.outer_circle, inner, d.inner_circle, clamp.bush_diameter, clamp.nut_envelope)
    remedy = f"the clamps overhang the {half} flange. Raise {{{half}_flange_diameter}}, or lower {{{half}_circle}}."
    sheet.judge(Checks.flange_edge, edge, remedy=remedy)
    sheet.judge(Checks.pin_end_gap, work(eq.pin_end_gap, clamp.clamp_arm, clamp.pin_head))


def _spokes(sheet: Sheet, d: RopeCoupling) -> None:
    holes, hole, circle = d.lightening.holes, d.lightening.diameter, d.lightening.circle
    waist, clamp = sheet.compute(eq.spoke_width, circle, holes, hole), (d.clamp.bush_diameter, d.clamp.nut_envelope)
    sheet.judge(
        Checks.lightening_room, work(eq.lightening_room, d.outer_circle, d.ends.driving.diameter, *clamp, hole, waist)
    )
    stress = work(eq.spoke_stress, d.load.design_torque, holes, circle, hole, waist, d.flanges.flange_thickness)
    sheet.judge(Checks.spoke_stress, stress, d.allowable.tension)
    sheet.judge(Checks.spoke_bending, spoke_bending(d), WITH_BENDING * d.allowable.tension)


def spoke_bending(d: RopeCoupling) -> Worked:
    holes, circle, pulled = (
        d.lightening.holes,
        d.lightening.circle,
        (d.ropes, d.link.tension, d.link.rope_angle, d.clamp.clamp_arm),
    )
    waist = eq.spoke_width(circle, holes, d.lightening.diameter)
    return work(eq.spoke_bending, d.load.design_torque, holes, circle, waist, d.flanges.flange_thickness, *pulled)
