"""Works out what misalignment does to the rope coupling: the tautest rope, the shafts' load, fatigue and life."""

from math import isfinite

from cadgen.connections.ends import Ends
from cadgen.core.design import show
from cadgen.core.formula import Worked, trial, work
from cadgen.core.maths import round_down
from cadgen.core.sheet import Sheet
from cadgen.couplings.rope import formulas as eq
from cadgen.couplings.rope import service_formulas as service
from cadgen.couplings.rope.dimensions import RopeCoupling, RopeService
from cadgen.couplings.rope.load_sharing import Ropes
from cadgen.couplings.rope.spec import RopeChecks, RopeSpec
from cadgen.elements.duty import Load
from cadgen.elements.rope_link import clamp_formulas as clamp_eq
from cadgen.elements.rope_link.clamp import RopeClamp
from cadgen.elements.rope_link.clamp_size import ClampSize
from cadgen.elements.rope_link.sizing import RopeLink
from cadgen.elements.support import offset_taken, radial_limit
from cadgen.standards.materials import Allowables

CLAMPED = 0.8  # A clamped rope keeps this share of its breaking force, as with wire rope clips.
MOST_OFFSET = 0.02  # Greatest offset, in rope lengths. A larger one turns the ropes, which our model leaves out.


def sized_offset(spec: RopeSpec, sheet: Sheet) -> float:
    return sheet.floor(RopeChecks.misalignment, spec.duty.offset)


def rope_limit(spec: RopeSpec, sheet: Sheet, breaking_force: float) -> float:
    return sheet.ceiling(RopeChecks.rope_safety, CLAMPED * breaking_force / spec.limits.peak_rope_safety)


def fatigue(
    spec: RopeSpec, clamp: ClampSize, force: float, arm: float, least: float, peak: float, spin_force: float
) -> Worked:
    swing = (peak - least) / 2
    mean = (peak + least) / 2
    pin = clamp.nut.diameter
    area = clamp.net_area
    hole = clamp_eq.pin_hole_stress
    root = clamp_eq.pin_root_stress
    at_hole = trial(hole, 0.0, swing, area), trial(hole, force, mean, area)
    at_root = root(0.0, swing, arm, pin), root(force, mean + spin_force, arm, pin)
    return work(service.pin_fatigue, *at_hole, *at_root, spec.limits.pin_endurance)


def size_service(
    spec: RopeSpec,
    sheet: Sheet,
    load: Load,
    allowable: Allowables,
    ends: Ends,
    link: RopeLink,
    clamp: RopeClamp,
    modulus: float,
) -> RopeService:
    given = spec.parameters
    limits = spec.limits
    offset = spec.duty.offset
    outer = link.layout.outer_circle
    inner = link.layout.inner_circle
    count = link.layout.ropes
    angle = link.layout.offset_angle
    length = link.rope_length
    tension = link.tension
    arm = clamp.clamp_arm
    pin = clamp.pin_diameter
    stiffness = given.rope_stiffness or sheet.compute(
        service.rope_stiffness, length, modulus, link.cable.mass_per_metre, arm, pin
    )
    springs = Ropes(count, tension, stiffness, given.support_stiffness or ends.shafts_stiffness(sheet))
    peak, least, force = (
        sheet.compute(each, *springs, offset)
        for each in (service.peak_tension, service.least_tension, service.radial_force)
    )
    bearing = eq.flange_bearing(1, pin, clamp.clamp_stack, arm)
    most = sheet.compute(
        service.allowed_tension,
        min(1e12, rope_limit(spec, sheet, link.cable.breaking_force)),
        min(1e12, sheet.ceiling(RopeChecks.clamp_slip, clamp.hold / limits.peak_clamp_slip)),
        _pin_limit(spec, sheet, clamp, tension),
        min(1e12, sheet.ceiling(RopeChecks.flange_bearing, allowable.crushing) / bearing - clamp.spin_force),
    )
    most_force = radial_limit(spec, sheet, ends.thinner_shaft, load.design_torque)
    reach = min(spec.gap_offset, MOST_OFFSET * length)
    allowed = trial(springs.greatest_offset, most, most_force, offset, reach)
    rule = (
        "The greatest shaft offset that stays within allowed_tension, allowed_radial_force, the gaps between parts, "
        "and 2 % of a rope's length"
    )
    hold = min(1e9, *(end.axial_hold for end in ends))
    axial = sheet.compute(service.allowed_axial_misalignment, arm - clamp.pin_head, length, hold, count, tension)
    return RopeService(
        springs=springs,
        peak=peak,
        least=least,
        radial_force=force,
        most_tension=most,
        most_force=most_force,
        allowed=sheet.note("allowed_misalignment", allowed, "mm", rule),
        axial=axial,
        angular=sheet.compute(service.allowed_angular_misalignment, axial, most, tension, stiffness, length, outer),
        torsional_stiffness=sheet.compute(service.torsional_stiffness, count, stiffness, outer, inner, angle, length),
    )


def _pin_limit(spec: RopeSpec, sheet: Sheet, clamp: RopeClamp, tension: float) -> float:
    """Return the peak rope tension, in N, that brings a clamp's pin to its limit of stress or of fatigue."""
    limit = sheet.ceiling(RopeChecks.pin_stress, spec.limits.pin_stress)
    force = clamp.clamp_force
    arm = clamp.clamp_arm
    # An accepted offset does not raise what the pins can take.
    ignores_fatigue = "pin_fatigue" in spec.accept and "misalignment" not in spec.accept
    safety = 0 if ignores_fatigue else spec.limits.pin_fatigue
    low, high = 1e-3, 1e9
    for _ in range(20):
        peak = (low * high) ** 0.5
        lasts = (
            peak <= tension
            or fatigue(spec, clamp.size, force, arm, max(0, 2 * tension - peak), peak, clamp.spin_force).value >= safety
        )
        if lasts and clamp.size.stress(force, peak, arm, clamp.spin_force) <= limit:
            low = peak
        else:
            high = peak
    return low


def check_service(spec: RopeSpec, sheet: Sheet, d: RopeCoupling) -> None:
    duty = spec.duty
    state = d.service
    clamp = d.clamp
    if state.peak > state.most_tension:
        cause = (
            f"the tautest rope would carry {show(state.peak, 'N', 3)}, and may carry {show(state.most_tension, 'N', 3)}"
        )
    elif state.radial_force > state.most_force:
        cause = (
            f"the shafts would get a side force of {show(state.radial_force, 'N', 3)}, and may get "
            f"{show(state.most_force, 'N', 3)}"
        )
    else:
        cause = "the ropes are too short to follow the shafts"
    takes = round_down(state.allowed, 0.001) if isfinite(state.allowed) else 0
    remedy = f"at this offset {cause}. Aligned within {takes:g} mm, the shafts would suit this coupling."
    sheet.judge(RopeChecks.misalignment, offset_taken(state.allowed), duty.offset, remedy)
    tired = fatigue(spec, clamp.size, clamp.clamp_force, clamp.clamp_arm, state.least, state.peak, clamp.spin_force)
    sheet.judge(RopeChecks.pin_fatigue, tired, spec.limits.pin_fatigue)
    if state.least <= 0:
        sheet.warnings.append(
            "At this offset of the shafts each rope goes slack once a turn. Expect noise, and wear at the clamps."
        )
    if duty.speed:
        life = work(service.rope_life, state.peak, state.least, d.link.cable.breaking_force, duty.speed)
        sheet.note("service_life", sheet.keep(life), "h", "Life of the ropes, which are the first parts to wear out")
        if duty.life:
            sheet.judge(RopeChecks.rope_life, life, duty.life)
