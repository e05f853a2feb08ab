"""Checks the threaded coupling."""

from cadgen.core.formula import Worked, work
from cadgen.core.sheet import Sheet
from cadgen.couplings.threaded import formulas as eq
from cadgen.couplings.threaded.dimensions import Face, Forces, Form, Threaded
from cadgen.couplings.threaded.shell import check_shell
from cadgen.couplings.threaded.spec import CouplingSpec
from cadgen.elements.duty import Allowables, check_rim
from cadgen.elements.hub_checks import check_hubs
from cadgen.elements.support import check_rigid
from cadgen.elements.temperature import HOTTEST_LINING, check_temperature

WASHER_PRESSURE = 20.0


def thread_stresses(
    spec: CouplingSpec, allowable: Allowables, form: Form, forces: Forces, turns: int
) -> list[tuple[Worked, float]]:
    """Each with its limit."""
    force, share, major, minor = forces.axial_force, forces.load_share, form.major_diameter, form.minor_diameter
    shear = work(eq.thread_shear, force, minor, turns, share, form.fullness, form.pitch)
    bending = work(eq.thread_bending, force, major, minor, turns, share, form.fullness, form.pitch)
    printed = 0.5 if spec.material.family == "plastic" else 1  # A print's clearance leaves half of the depth engaged.
    return [
        (shear, spec.limits.thread_shear or printed * allowable.shear),
        (bending, spec.limits.thread_bending or printed * 0.4 * allowable.yield_strength),
        (
            work(eq.thread_crushing, force, turns, share, major, minor),
            spec.limits.thread_crushing or printed * allowable.crushing,
        ),
    ]


def engaged_turns(form: Form, face: Face, length: float, socket: float, groove: float) -> Worked:
    return work(
        eq.engaged_turns, length, socket, groove, face.face_gap, form.male_chamfer, form.female_chamfer, form.pitch
    )


def check(spec: CouplingSpec, sheet: Sheet, d: Threaded) -> None:
    _strength(spec, sheet, d)
    check_hubs(spec, sheet, d.load.design_torque, d.hubs)
    _room(spec, sheet, d)
    if d.flats.wrench_flats:
        mend = "a wrench does not fit on the flats. Raise male_length or female_length."
        sheet.at_least(d.flats.room, d.flats.least_room, mend)
        sheet.at_least(d.flats.wall, d.flats.least_wall, "the flats cut too deep. Raise hub_diameter.")
    check_rigid(sheet, spec.duty, d.allowed_misalignment)
    if spec.duty.overrun_torque is not None:
        mend = "the reverse torque could undo the halves. Raise duty.service_factor, so that they are tightened harder."
        sheet.at_most(work(eq.loosening, spec.duty.overrun_torque), d.forces.allowed_overrun, mend)
    check_temperature(spec, sheet, {"the washer": HOTTEST_LINING} if spec.parameters.washer else {})
    check_rim(spec, sheet, d.allowable, d.outer_diameter)


def _strength(spec: CouplingSpec, sheet: Sheet, d: Threaded) -> None:
    face, thread, force, limits = d.face, d.engagement, d.forces.axial_force, spec.limits
    engaged = engaged_turns(d.form, face, thread.thread_length, thread.socket_thread_length, thread.groove_width)
    mend = "fewer turns engage than are rated. Lengthen thread_length and socket_thread_length, or lower turns."
    sheet.at_least(engaged, thread.turns, mend)
    mend = "the thread is overloaded. Take more turns, a larger or coarser thread, or the washer."
    for stress, limit in thread_stresses(spec, d.allowable, d.form, d.forces, thread.rated_turns):
        sheet.at_most(stress, limit, mend)
    limit = limits.face_pressure or (WASHER_PRESSURE if spec.parameters.washer else d.allowable.crushing)
    mend = "the face is too narrow. Take a larger thread or a smaller spigot_diameter."
    sheet.at_most(work(eq.face_pressure, force, face.face_outer, face.face_inner), limit, mend)
    check_shell(sheet, d.allowable, d.shell)


def _room(spec: CouplingSpec, sheet: Sheet, d: Threaded) -> None:
    face, groove, shell, limits = d.face, d.engagement.groove_diameter, d.shell, spec.limits
    mend = "the spigot is too near a keyway. Raise spigot_diameter."
    sheet.at_least(work(eq.spigot_wall, face.spigot_diameter, face.keyway_corner), limits.spigot_wall, mend)
    mend = "the spigot does not centre the halves. Raise spigot_length."
    sheet.at_least(work(eq.spigot_entry, face.spigot_length, face.face_gap), limits.spigot_entry, mend)
    gap = work(eq.spigot_end_gap, face.recess_depth, face.spigot_length, face.face_gap)
    sheet.at_least(gap, limits.spigot_end_gap, "the spigot bottoms before the faces close. Raise recess_depth.")
    mend = "the groove does not clear the thread. Raise groove_diameter."
    sheet.at_least(work(eq.groove_relief, groove, d.form.female_lead_in), 0.005, mend)
    mend = "the groove cuts through the shell. Raise outer_diameter."
    sheet.at_least(work(eq.shell_wall, d.outer_diameter, groove), 1, mend)
    mend = "the shell ends before its floor. Raise shell_length."
    sheet.at_least(work(eq.floor_thickness, shell.shell_length, shell.socket_depth), 1, mend)
    protrusion = work(eq.hub_protrusion, d.male_length, d.engagement.thread_length, d.female_length, shell.shell_length)
    sheet.at_least(protrusion, 0, "a half is shorter than its thread or shell. Raise male_length or female_length.")
    mend = "no face is left around the spigot. Take a larger thread or a smaller spigot_diameter."
    sheet.at_least(work(eq.face_width, face.face_outer, face.face_inner), 0.5, mend)
    mend = "the thread's root does not clear the hub. Take a larger thread or a smaller hub_diameter."
    sheet.at_least(work(eq.thread_over_hub, d.form.male_lead_in, d.hub_diameter), 0.1, mend)
