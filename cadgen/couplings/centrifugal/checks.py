"""The centrifugal clutch's drum and hubs, and all its checks, once the shoe and its loads are settled."""

from cadgen.core.design import show
from cadgen.core.maths import first_or_last, round_up, steps
from cadgen.core.sheet import Sheet
from cadgen.couplings.centrifugal import formulas as eq
from cadgen.couplings.centrifugal.spec import CouplingSpec
from cadgen.elements import hub, rope_sizing, spring
from cadgen.elements.clamp import Clamp, check_clamp
from cadgen.elements.duty import check_rim
from cadgen.elements.rope_layout import layout_of

MASS_MATCH = 0.015  # Inside the 2 % that the solids must meet.
OVERSIZE = 2.0


def check_all(spec: CouplingSpec, sheet: Sheet, clamp: Clamp) -> None:
    n = sheet.n
    sheet.note(
        "rope_plane", n.shoe_width / 2 + n.shoulder_thickness + n.clamp_arm, "mm", "From the shoes' middle to the ropes"
    )
    _shoes(spec, sheet)
    rope_sizing.check_layout(sheet, spec.parameters, spec.limits)
    check_clamp(sheet, spec.parameters, spec.limits, n.driving_hub_diameter, n.driving_hub_diameter)
    _springs(spec, sheet)
    _drum(sheet, clamp)
    hub.choose_hub_length(sheet, "driving", n.shoe_width + 2)
    hub.choose_hub_length(sheet, "driven", n.drum_web + 2)
    sheet.compute(hub.shaft_min_diameter, torque=n.slip_torque, allowable_shear=spec.limits.shaft_shear)
    hub.check_hubs(sheet, n.slip_torque)
    sheet.at_least(eq.hub_protrusion, 0, "a hub is shorter than its half is wide. Lengthen the hub.")
    sheet.compute(eq.length)
    check_rim(sheet)


def _shoes(spec: CouplingSpec, sheet: Sheet) -> None:
    n, limits = sheet.n, spec.limits
    needed = n.reserve_factor * n.design_torque
    sheet.at_least(
        eq.torque_capacity,
        needed,
        "the clutch would slip. Take heavier or more shoes, a larger drum or a lower engage_speed.",
    )
    if n.torque_capacity > OVERSIZE * needed:
        sheet.warnings.append(
            f"The clutch slips at {show(n.torque_capacity, 'N·m')}, {n.torque_capacity / n.design_torque:.1f} times "
            "the design torque, so it softens a start very little. Take lighter or fewer shoes, or raise "
            "duty.engage_speed."
        )
    sheet.at_most(
        eq.shoe_mass_error,
        MASS_MATCH,
        f"a shoe of these dimensions weighs {show(n.modelled_mass, 'kg')}. Change shoe_mass, shoe_width or "
        "shoe_angle, or leave them out.",
    )
    sheet.at_most(
        eq.lining_pressure, limits.lining_pressure, "the lining is pressed too hard. Take wider or longer shoes."
    )
    sheet.at_most(eq.shoe_tilt, n.shoe_width / 2, "the rope would tip the shoe. Take a wider shoe.")
    sheet.at_least(eq.shoe_gap, limits.shoe_gap, "the shoes crowd each other at rest. Lower shoe_angle.")
    sheet.at_least(eq.drum_gap, n.radial_misalignment, "the linings rub a misaligned drum at rest. Raise shoe_lift.")
    sheet.at_least(
        eq.shoe_wall,
        1,
        "a hole breaks out of the shoe. Lower outer_circle or shoe_inner_diameter, or raise shoe_angle.",
    )
    sheet.at_least(eq.seat_wall, 1, "a hole breaks out of the inner half. Lower inner_circle, or take a larger drum.")
    sheet.compute(eq.cheek_thickness)
    sheet.at_least(eq.cheek_thickness, 1.5, "the spring's groove leaves too little of the shoe. Raise shoe_width.")


def _springs(spec: CouplingSpec, sheet: Sheet) -> None:
    n, limits = sheet.n, spec.limits
    peak = sheet.compute(eq.spring_peak_force)
    spring.check_spring(sheet, spec.parameters, limits, peak)
    sheet.at_most(
        spring.spring_hook_stress,
        limits.spring_hook_stress,
        "the spring's hooks are overloaded. Take a thicker spring_wire.",
        force=peak,
    )
    sheet.at_least(
        eq.spring_preload,
        n.shoe_weight,
        "the spring does not hold the shoe on its seat. Take more spring_coils, or raise duty.engage_speed.",
    )
    sheet.at_least(
        eq.spring_room, 1, "the springs do not fit round the hub. Take a larger drum, or lower duty.engage_speed."
    )
    sheet.at_least(eq.spring_gap, n.radial_misalignment, "a spring meets an inner clamp.")
    sheet.at_least(eq.rest_gap, 0, "clamps or ropes meet when the shoes are at rest.")
    sheet.at_least(
        eq.hook_room, 0.2, "the hook does not pass over its anchor. Lower anchor_diameter, or raise spring_diameter."
    )
    sheet.at_most(eq.anchor_stress, limits.pin_stress, "the anchors bend. Raise anchor_diameter.")
    sheet.at_most(eq.cheek_bearing, n.allowable_crushing, "the sleeves or anchors crush their holes. Raise shoe_width.")


def _drum(sheet: Sheet, clamp: Clamp) -> None:
    n = sheet.n
    thinnest = round_up(max(3, n.drum_diameter / 40))
    walls = steps(thinnest, 4 * thinnest)
    sheet.choose(
        "drum_wall",
        lambda: first_or_last(walls, lambda wall: sheet.trial(eq.drum_stress, drum_wall=wall) <= n.allowable_tension),
        "A 40th of the drum, or what passes",
    )
    sheared = hub.web_shear(n.slip_torque, n.driven_hub_diameter, 1) / n.allowable_shear
    sheet.choose("drum_web", round_up(max(thinnest, min(sheared, 1000))), "A 40th of the drum, or what passes")
    sheet.note(
        "drum_depth",
        n.shoe_width / 2 + n.rope_plane + clamp.head + 5,
        "mm",
        "From 2 mm before the shoes to 3 mm past the pins",
    )
    sheet.note("outer_diameter", n.drum_diameter + 2 * n.drum_wall, "mm", "Outside of the drum")
    sheet.note("tail_circle", layout_of(sheet.numbers).reach(), "mm", "Diameter that the ropes' tails sweep")
    sheet.at_most(
        eq.drum_stress, n.allowable_tension, "the drum would burst. Raise drum_wall, or take a stronger material."
    )
    sheet.at_least(
        eq.clamp_drum_gap, 1, "a clamp or a rope's tail reaches the drum. Lower outer_circle or tail_length."
    )
    mend = "the drum shears off its hub. Raise drum_web."
    sheet.at_most(
        hub.web_shear,
        n.allowable_shear,
        mend,
        "drum_shear",
        torque=n.slip_torque,
        hub_diameter=n.driven_hub_diameter,
        thickness=n.drum_web,
    )
    mend = "the inner half's cheek shears off its hub. Raise shoe_width."
    sheet.at_most(
        hub.web_shear,
        n.allowable_shear,
        mend,
        "cheek_shear",
        torque=n.slip_torque,
        hub_diameter=n.driving_hub_diameter,
        thickness=n.cheek_thickness,
    )
