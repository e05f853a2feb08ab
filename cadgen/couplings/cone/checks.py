"""Checks the cone clutch."""

from cadgen.core.design import show
from cadgen.core.formula import work
from cadgen.core.maths import NOISE, atan
from cadgen.core.sheet import Sheet
from cadgen.couplings.cone import formulas as eq
from cadgen.couplings.cone.dimensions import Bolts, Collar, ConeClutch, Plate, Rating, Rings, Springs
from cadgen.couplings.cone.release import check_yoke
from cadgen.couplings.cone.spec import CouplingSpec
from cadgen.elements.bolt import preload_stress
from cadgen.elements.duty import Allowables, Load, check_rim
from cadgen.elements.hub import Hubs, web_shear
from cadgen.elements.hub_checks import advise_hubs, check_hubs
from cadgen.elements.spring import check_spring
from cadgen.elements.starting import check_start
from cadgen.elements.support import check_rigid
from cadgen.elements.temperature import HOTTEST_GREASE, HOTTEST_LINING, HOTTEST_SPRING_WIRE, check_temperature

# Buckling starts at 2.62 over the end factor, taken as 0.7 for ends that sit in pockets.
MOST_SLENDER = 3.7
OVERSIZE = 2.0
NEAR_STICKING = 1.5  # tan α over the friction.


def check_release(spec: CouplingSpec, sheet: Sheet) -> None:
    given = spec.parameters
    # At tan α = f the wedge still sticks, so the limit lies a hair above f.
    mend = f"the cones stick when released. Raise cone_angle well above {atan(given.friction):.1f}°."
    sheet.at_least(work(eq.release, given.cone_angle), given.friction + 2 * NOISE, mend)
    if given.friction < eq.release(given.cone_angle) < NEAR_STICKING * given.friction:
        sheet.warnings.append(
            f"The cones would stick if the friction rose from {given.friction:g} to "
            f"{show(eq.release(given.cone_angle), digits=3)}, "
            "as it may with a damp or new lining. A larger cone_angle is safer."
        )
    sheet.advise_range("cone_angle", given.cone_angle, 15, 30)
    sheet.advise_range("friction", given.friction, 0.25, 0.4)
    sheet.advise_range("reserve_factor", given.reserve_factor, 1.2, 1.5)


def check(spec: CouplingSpec, sheet: Sheet, d: ConeClutch) -> None:
    check_lining(spec, sheet, d.load, d.rings, d.rating, d.collar, d.hubs)
    check_springs(spec, d.collar, d.rings, sheet, d.springs)
    _plate(spec, sheet, "pressure_plate", d.pack.pressure_plate, d.allowable)
    check_bolts(spec, d.allowable, sheet, d.bolts)
    _housing(spec, sheet, d)
    if d.yoke:
        check_yoke(spec, sheet, d.yoke, d.springs.release_force)
    else:
        sheet.warnings.append(
            "There is no release bearing, so the fork rubs in a turning groove with "
            f"{show(d.springs.release_force, 'N', 3)}."
        )
    mend = "the worn clutch would slip. Take softer springs, with more spring_coils, or a greater clamp_force."
    if spec.parameters.rating == "statics":  # By the paper's rating, the new clutch slips already.
        sheet.at_least(d.worn, spec.limits.worn_reserve * d.load.design_torque, mend)
    if d.slip_torque > OVERSIZE * d.load.design_torque:
        sheet.warnings.append(
            f"The clutch slips at {show(d.slip_torque, 'N·m', 3)}, {d.slip_torque / d.load.design_torque:.1f} "
            "times the "
            "torque that its keys and shafts are checked for. Each start puts that on them."
        )
    check_rigid(sheet, spec.duty, d.allowed_misalignment)
    check_start(sheet, spec.duty, d.start)
    advise_hubs(sheet, d.hubs)
    check_hubs(spec, sheet, d.load.design_torque, d.hubs)
    protrusion = work(
        eq.hub_protrusion,
        d.hubs.driving.length,
        d.housing.back_plate.thickness,
        d.hubs.driven.length,
        d.pack.disc_thickness,
    )
    sheet.at_least(protrusion, 0, "a hub is shorter than its plate is thick. Lengthen the hub.")
    grease = {"the release bearing's grease": HOTTEST_GREASE} if d.yoke else {}
    check_temperature(spec, sheet, {"the linings": HOTTEST_LINING, **grease, "the springs' wire": HOTTEST_SPRING_WIRE})
    check_rim(spec, sheet, d.allowable, d.bolts.plate_diameter)


def check_lining(
    spec: CouplingSpec, sheet: Sheet, load: Load, rings: Rings, rating: Rating, collar: Collar, hubs: Hubs
) -> None:
    mend = "the rings run past the lining. Take fewer surfaces, a lower cone_height or a smaller lining_inner."
    sheet.at_least(work(eq.rings_fit, rings.rings_end, rings.lining_inner), 0, mend)
    gap = work(eq.lining_over_hub, rings.lining_inner, collar.collar_bore, hubs.driving.diameter)
    sheet.at_least(gap, 1.5, "the lining reaches a hub. Raise lining_inner.")
    mend = "the reliefs cut through the lining. Raise lining_thickness."
    sheet.at_least(work(eq.lining_base, rings.lining_thickness, rings.crest_gap), 0.5, mend)
    mend = f"the clutch would slip. It needs a clamp_force of {show(rating.needed_force, 'N')}, or a larger lining."
    sheet.at_least(rating.capacity, load.design_torque, mend)
    sheet.at_most(
        work(eq.lining_pressure, rating.clamp_force, rings.surfaces, rings.rings_end, rings.surface_width),
        spec.limits.lining_pressure,
        "the lining is pressed too hard. Take a larger lining_outer, or a greater cone_height: the lands bear nothing.",
    )
    if spec.parameters.rating == "paper":
        sheet.warnings.append(
            f"rating: paper rates this clutch at {show(rating.torque_paper, 'N·m')}, "
            f"{show(rings.surfaces / spec.parameters.faces, digits=3)} times the "
            f"{show(rating.torque_statics, 'N·m')} that statics allows. Expect it to carry only the statics figure."
        )


def check_springs(spec: CouplingSpec, collar: Collar, rings: Rings, sheet: Sheet, springs: Springs) -> None:
    spring, count = springs.spring, springs.springs
    check_spring(sheet, spec.parameters, spec.limits, spring, springs.release_force / count)
    gap = work(eq.spring_solid_gap, springs.spring_length, springs.lift, spring.coils, springs.end_coils, spring.wire)
    sheet.at_least(gap, springs.least_gap, "the springs close before the clutch is free. Raise spring_length.")
    mend = "the springs would buckle. Raise spring_diameter, or take fewer coils."
    sheet.at_most(work(eq.spring_slenderness, springs.spring_free_length, spring.diameter), MOST_SLENDER, mend)
    sheet.at_least(
        work(
            eq.spring_room, springs.spring_circle, springs.pocket_diameter, collar.cover_bore, rings.lining_outer, count
        ),
        1,
        "the springs do not fit between the collar and the lining's edge. Take a larger lining_outer, or other "
        "springs.",
    )


def check_bolts(spec: CouplingSpec, allowable: Allowables, sheet: Sheet, bolts: Bolts) -> None:
    stress = work(preload_stress, bolts.preload, bolts.bolt_stress_area).named("bolt_stress")
    mend = "the bolts are overloaded. Take more bolts or a larger bolt_diameter."
    sheet.at_most(stress, spec.limits.bolt_stress, mend)
    pressure = work(eq.spacer_pressure, bolts.preload, bolts.spacer_diameter, bolts.bolt_hole)
    mend = "the spacers crush the plates. Take more bolts or a larger bolt_diameter."
    sheet.at_most(pressure, allowable.crushing, mend)
    if bolts.post_depth:
        pressure = work(eq.post_pressure, bolts.side_force, bolts.spacer_diameter, bolts.post_depth)
        sheet.at_most(pressure, allowable.crushing, "the spacers crush their seats. Take more or larger bolts.")
    mend = "the bolts crowd each other. Take fewer bolts."
    sheet.at_least(
        work(eq.bolt_room, bolts.bolt_circle, bolts.bolts, max(bolts.spacer_hole, bolts.stop_diameter)), 3, mend
    )


def _plate(spec: CouplingSpec, sheet: Sheet, name: str, plate: Plate, allowable: Allowables) -> None:
    mend = f"the {name.replace('_', ' ')} bends too much. Raise {name}_thickness."
    for stress in plate.stresses:
        sheet.at_most(stress, allowable.tension, mend)
    sheet.at_most(plate.deflection, spec.limits.plate_deflection, mend)


def _housing(spec: CouplingSpec, sheet: Sheet, d: ConeClutch) -> None:
    _plate(spec, sheet, "cover", d.housing.cover, d.allowable)
    _plate(spec, sheet, "back_plate", d.housing.back_plate, d.allowable)
    shear = work(eq.tapped_shear, d.bolts.preload, d.bolts.bolt_diameter, d.housing.bolt_engagement)
    sheet.at_most(shear, d.allowable.shear, "the bolts strip their threads. Raise back_plate_thickness.")
    if d.bolts.post_depth:
        floor = work(eq.post_floor, d.housing.cover.thickness, d.bolts.post_depth)
        sheet.at_least(floor, 1.5, "the spacers' seats cut through the cover. Raise cover_thickness.")
    if not d.housing.bolt_is_bought:
        sheet.warnings.append(
            f"ISO 4762 has no screw M{d.bolts.bolt_diameter:g}×{d.housing.bolt_length:g}, so the bolt is a made part, "
            "with its own sheet."
        )
    base = work(eq.plate_base, d.housing.back_plate.net, d.pack.pressure_plate.net, d.housing.cover.net)
    sheet.at_least(base, 1.5, "grooves or pockets cut through a plate. Make it thicker.")
    stress = work(eq.collar_stress, d.springs.release_force, d.collar.collar_neck, d.collar.collar_bore)
    sheet.at_most(stress, d.allowable.tension, "the collar is too thin. Raise driven_hub_diameter.")
    for name, hub, thickness in (
        ("disc", d.hubs.driven, d.pack.disc_thickness),
        ("back_plate", d.hubs.driving, d.housing.back_plate.net),
    ):
        shear = work(web_shear, d.load.design_torque, hub.diameter, thickness).named(f"{name}_shear")
        mend = f"the {name.replace('_', ' ')} shears off its hub. Raise {name}_thickness."
        sheet.at_most(shear, d.allowable.shear, mend)
