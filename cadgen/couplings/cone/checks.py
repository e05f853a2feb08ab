"""Checks the cone clutch."""

from cadgen.connections.ends import Ends
from cadgen.connections.web import web_shear
from cadgen.core.design import show
from cadgen.core.formula import work
from cadgen.core.maths import NOISE, atan
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.cone import formulas as eq
from cadgen.couplings.cone.dimensions import (
    ClutchPlate,
    Collar,
    ConeClutch,
    ConeRating,
    CoverBolts,
    PressureSprings,
    Rings,
)
from cadgen.couplings.cone.release import check_yoke
from cadgen.couplings.cone.spec import ConeChecks, ConeSpec
from cadgen.couplings.cone.tolerance_chains import chains
from cadgen.elements.bolt import preload_stress
from cadgen.elements.duty import Load, check_rim
from cadgen.elements.making import mind_disc
from cadgen.elements.spring import check_spring
from cadgen.elements.starting import check_start
from cadgen.elements.support import check_rigid
from cadgen.elements.temperature import HOTTEST_GREASE, HOTTEST_LINING, HOTTEST_SPRING_WIRE, check_temperature
from cadgen.standards.materials import Allowables

OVERSIZE = 2.0  # A clutch gets a warning if it slips at more than this multiple of the design torque.
NEAR_STICKING = 1.5  # Cones get a warning if tan α is less than this multiple of the friction.


def check_release(spec: ConeSpec, sheet: Sheet) -> None:
    given = spec.parameters
    # At tan α = f the wedge still sticks, so the limit lies a hair above f.
    remedy = f"the cones stick when released. Raise {{cone_angle}} well above {atan(given.friction):.1f}°."
    sheet.judge(ConeChecks.release, work(eq.release, given.cone_angle), given.friction + 2 * NOISE, remedy)
    if given.friction < eq.release(given.cone_angle) < NEAR_STICKING * given.friction:
        sheet.warnings.append(
            f"The cones would stick if the friction rose from {given.friction:g} to "
            f"{show(eq.release(given.cone_angle), digits=3)}, as it may with a damp or new lining. A larger "
            "cone_angle is safer."
        )
    sheet.advise_range("cone_angle", given.cone_angle, 15, 30)
    sheet.advise_range("friction", given.friction, 0.25, 0.4)
    sheet.advise_range("reserve_factor", given.reserve_factor, 1.2, 1.5)


def check(spec: ConeSpec, sheet: Sheet, d: ConeClutch) -> None:
    check_lining(spec, sheet, d.load, d.rings, d.rating, d.collar, d.ends)
    check_springs(spec, d.collar, d.rings, sheet, d.springs)
    _plate(spec, sheet, d.pack.pressure_plate, d.allowable)
    check_bolts(spec, d.allowable, sheet, d.bolts)
    _housing(spec, sheet, d)
    if d.yoke:
        check_yoke(spec, sheet, d.yoke, d.springs.release_force)
    else:
        sheet.warnings.append(
            "There is no release bearing, so the release fork rubs in the collar's turning groove with a force of "
            f"{show(d.springs.release_force, 'N', 3)}."
        )
    if spec.parameters.rating == "statics":  # By the paper's rating, the new clutch slips already.
        sheet.judge(ConeChecks.torque_worn, d.worn, spec.limits.worn_reserve * d.load.design_torque)
    if d.slip_torque > OVERSIZE * d.load.design_torque:
        sheet.warnings.append(
            f"The clutch slips at {show(d.slip_torque, 'N·m', 3)}, {d.slip_torque / d.load.design_torque:.1f} times "
            "the torque that its hubs and shafts are checked for. Each start puts that slip torque on them."
        )
    _making(spec, sheet, d)
    check_rigid(sheet, spec.duty, d.play.radial)
    check_start(sheet, spec.duty, d.start)
    d.ends.check(spec, sheet, d.housing.back_plate.thickness, d.pack.disc_thickness)
    grease = {"the release bearing's grease": HOTTEST_GREASE} if d.yoke else {}
    check_temperature(spec, sheet, {"the linings": HOTTEST_LINING, **grease, "the springs' wire": HOTTEST_SPRING_WIRE})
    check_rim(spec, sheet, d.allowable, d.bolts.plate_diameter)


def _making(spec: ConeSpec, sheet: Sheet, d: ConeClutch) -> None:
    sheet.check_tolerance_chains(chains(spec, d))
    mind_disc(sheet, "driven disc", d.rings.lining_outer, d.pack.disc_thickness)
    if d.housing.bolt_catch < d.bolts.bolt_diameter / 2 - NOISE:
        sheet.rank_lower(
            "bolts that reach",
            "The cover's bolts do not reach their holes while the springs are free. Close the cover in a press, on "
            "the bench.",
        )
    if not (d.ends.driving.takes_thrust or spec.rule_set.release_needs_end_plate):
        sheet.omit_feature(
            "an end plate",
            "Each release pulls on the driving hub, and nothing but friction holds the hub on its shaft."
            " Add an end plate.",
        )


def check_lining(
    spec: ConeSpec, sheet: Sheet, load: Load, rings: Rings, rating: ConeRating, collar: Collar, ends: Ends
) -> None:
    sheet.judge(ConeChecks.rings_fit, work(eq.rings_fit, rings.rings_end, rings.lining_inner))
    sheet.judge(
        ConeChecks.lining_over_hub,
        work(eq.lining_over_hub, rings.lining_inner, collar.collar_bore, ends.driving.diameter),
    )
    sheet.judge(ConeChecks.lining_base, work(eq.lining_base, rings.lining_thickness, rings.crest_gap))
    remedy = (
        f"the clutch would slip. It needs a {{clamp_force}} of {show(rating.needed_force, 'N')}, or a larger lining."
    )
    sheet.judge(ConeChecks.torque_capacity, rating.capacity, load.design_torque, remedy)
    pressure = work(eq.lining_pressure, rating.clamp_force, rings.surfaces, rings.rings_end, rings.surface_width)
    sheet.judge(ConeChecks.lining_pressure, pressure, spec.limits.lining_pressure)
    if spec.parameters.rating == "paper":
        sheet.warnings.append(
            f"rating: paper rates this clutch at {show(rating.torque_paper, 'N·m')}, "
            f"{show(rings.surfaces / spec.parameters.faces, digits=3)} times the {show(rating.torque_statics, 'N·m')} "
            "that statics allows. Expect it to carry only the statics figure."
        )


def check_springs(spec: ConeSpec, collar: Collar, rings: Rings, sheet: Sheet, springs: PressureSprings) -> None:
    spring = springs.spring
    count = springs.springs
    check_spring(sheet, spec.limits, spring, springs.release_force / count)
    gap = work(eq.spring_solid_gap, springs.spring_length, springs.lift, spring.coils, springs.end_coils, spring.wire)
    sheet.judge(ConeChecks.spring_solid_gap, gap, springs.least_gap)
    sheet.judge(ConeChecks.spring_slenderness, work(eq.spring_slenderness, springs.spring_free_length, spring.diameter))
    between = collar.cover_bore, rings.lining_outer
    sheet.judge(
        ConeChecks.spring_room, work(eq.spring_room, springs.spring_circle, springs.pocket_diameter, *between, count)
    )


def check_bolts(spec: ConeSpec, allowable: Allowables, sheet: Sheet, bolts: CoverBolts) -> None:
    sheet.judge(
        ConeChecks.bolt_stress, work(preload_stress, bolts.preload, bolts.bolt_stress_area), spec.limits.bolt_stress
    )
    pressure = work(eq.spacer_pressure, bolts.preload, bolts.spacer_diameter, bolts.bolt_hole)
    sheet.judge(ConeChecks.spacer_pressure, pressure, allowable.crushing)
    if bolts.post_depth:
        pressure = work(eq.post_pressure, bolts.side_force, bolts.spacer_diameter, bolts.post_depth)
        sheet.judge(ConeChecks.post_pressure, pressure, allowable.crushing)
    widest = max(bolts.spacer_hole, bolts.stop_diameter)
    sheet.judge(ConeChecks.bolt_room, work(eq.bolt_room, bolts.bolt_circle, bolts.bolts, widest))


def _plate(spec: ConeSpec, sheet: Sheet, plate: ClutchPlate, allowable: Allowables) -> None:
    for stress in plate.stresses:
        sheet.judge(getattr(ConeChecks, stress.name), stress, allowable.tension)
    sheet.judge(getattr(ConeChecks, plate.deflection.name), plate.deflection, spec.limits.plate_deflection)


def _housing(spec: ConeSpec, sheet: Sheet, d: ConeClutch) -> None:
    _plate(spec, sheet, d.housing.cover, d.allowable)
    _plate(spec, sheet, d.housing.back_plate, d.allowable)
    shear = work(eq.tapped_shear, d.bolts.preload, d.bolts.bolt_diameter, d.housing.bolt_engagement)
    sheet.judge(ConeChecks.tapped_shear, shear, d.allowable.shear)
    if d.bolts.post_depth:
        sheet.judge(ConeChecks.post_floor, work(eq.post_floor, d.housing.cover.thickness, d.bolts.post_depth))
    if not d.housing.bolt_is_bought:
        sheet.warnings.append(
            f"ISO 4762 has no screw M{d.bolts.bolt_diameter:g}×{d.housing.bolt_length:g}, so the bolt is a made part, "
            "with its own sheet."
        )
    base = work(eq.plate_base, d.housing.back_plate.net, d.pack.pressure_plate.net, d.housing.cover.net)
    sheet.judge(ConeChecks.plate_base, base)
    stress = work(eq.collar_stress, d.springs.release_force, d.collar.collar_neck, d.collar.collar_bore)
    sheet.judge(ConeChecks.collar_stress, stress, d.allowable.tension)
    sheet.judge(ConeChecks.collar_bending, work(eq.collar_bending, stress.value), WITH_BENDING * d.allowable.tension)
    for criterion, end, thickness in (
        (ConeChecks.disc_shear, d.ends.driven, d.pack.disc_thickness),
        (ConeChecks.back_plate_shear, d.ends.driving, d.housing.back_plate.net),
    ):
        sheet.judge(criterion, work(web_shear, d.load.design_torque, end.diameter, thickness), d.allowable.shear)
