"""Checks the threaded coupling."""

from cadgen.core.criteria import Criterion
from cadgen.core.formula import Measured, Worked, work
from cadgen.core.sheet import Sheet
from cadgen.couplings.threaded import formulas as eq
from cadgen.couplings.threaded.dimensions import BearingFace, ThreadDimensions, ThreadedCoupling, ThreadForces
from cadgen.couplings.threaded.shell import check_shell
from cadgen.couplings.threaded.spec import ThreadedChecks, ThreadedSpec
from cadgen.elements.duty import check_rim
from cadgen.elements.support import check_rigid
from cadgen.elements.temperature import HOTTEST_LINING, check_temperature
from cadgen.standards.materials import Allowables

WASHER_PRESSURE = 20.0  # Allowed pressure on the friction washer, in MPa.


def thread_stresses(
    spec: ThreadedSpec, allowable: Allowables, form: ThreadDimensions, forces: ThreadForces, turns: int
) -> list[tuple[Criterion, Worked, float]]:
    """Return each of the thread's three checks, with its stress and its limit."""
    force = forces.axial_force
    share = forces.load_share
    major = form.major_diameter
    minor = form.minor_diameter
    shear = work(eq.thread_shear, force, minor, turns, share, form.fullness, form.pitch)
    bending = work(eq.thread_bending, force, major, minor, turns, share, form.fullness, form.pitch)
    is_print = spec.material.is_plastic and (spec.rule_set.loose_thread_in_own_plastic or not spec.material.is_custom)
    printed = 0.5 if is_print else 1  # A print's clearance leaves half of the depth engaged.
    return [
        (ThreadedChecks.thread_shear, shear, spec.limits.thread_shear or printed * allowable.shear),
        (
            ThreadedChecks.thread_bending,
            bending,
            spec.limits.thread_bending or printed * 0.4 * allowable.yield_strength,
        ),
        (
            ThreadedChecks.thread_crushing,
            work(eq.thread_crushing, force, turns, share, major, minor),
            spec.limits.thread_crushing or printed * allowable.crushing,
        ),
    ]


def engaged_turns(form: ThreadDimensions, face: BearingFace, length: float, socket: float, groove: float) -> Worked:
    return work(
        eq.engaged_turns, length, socket, groove, face.face_gap, form.male_chamfer, form.female_chamfer, form.pitch
    )


def check(spec: ThreadedSpec, sheet: Sheet, d: ThreadedCoupling) -> None:
    _strength(spec, sheet, d)
    d.ends.check(spec, sheet, d.engagement.thread_length, d.shell.floor_thickness)
    _room(spec, sheet, d)
    check_rigid(sheet, spec.duty, d.play.radial)
    if spec.duty.overrun_torque is not None:
        meaning = "The reverse torque. It may reach half of the torque that undoes the halves."
        sheet.judge(
            ThreadedChecks.loosening, Measured(spec.duty.overrun_torque, "N·m", meaning), d.forces.allowed_overrun
        )
    check_temperature(spec, sheet, {"the washer": HOTTEST_LINING} if spec.parameters.washer else {})
    check_rim(spec, sheet, d.allowable, d.outer_diameter)


def _strength(spec: ThreadedSpec, sheet: Sheet, d: ThreadedCoupling) -> None:
    face = d.face
    thread = d.engagement
    force = d.forces.axial_force
    limits = spec.limits
    engaged = engaged_turns(d.form, face, thread.thread_length, thread.socket_thread_length, thread.groove_width)
    sheet.judge(ThreadedChecks.engaged_turns, engaged, thread.turns)
    for criterion, stress, limit in thread_stresses(spec, d.allowable, d.form, d.forces, thread.rated_turns):
        sheet.judge(criterion, stress, limit)
    limit = limits.face_pressure or (WASHER_PRESSURE if spec.parameters.washer else d.allowable.crushing)
    sheet.judge(ThreadedChecks.face_pressure, work(eq.face_pressure, force, face.face_outer, face.face_inner), limit)
    check_shell(sheet, d.allowable, d.shell)


def _room(spec: ThreadedSpec, sheet: Sheet, d: ThreadedCoupling) -> None:
    face = d.face
    groove = d.engagement.groove_diameter
    shell = d.shell
    limits = spec.limits
    sheet.judge(
        ThreadedChecks.spigot_wall, work(eq.spigot_wall, face.spigot_diameter, face.widest_cut), limits.spigot_wall
    )
    sheet.judge(
        ThreadedChecks.spigot_entry, work(eq.spigot_entry, face.spigot_length, face.face_gap), limits.spigot_entry
    )
    gap = work(eq.spigot_end_gap, face.recess_depth, face.spigot_length, face.face_gap)
    sheet.judge(ThreadedChecks.spigot_end_gap, gap, limits.spigot_end_gap)
    sheet.judge(ThreadedChecks.groove_relief, work(eq.groove_relief, groove, d.form.female_lead_in))
    sheet.judge(ThreadedChecks.shell_wall, work(eq.shell_wall, d.outer_diameter, groove))
    sheet.judge(ThreadedChecks.floor_thickness, work(eq.floor_thickness, shell.shell_length, shell.socket_depth))
    sheet.judge(ThreadedChecks.face_width, work(eq.face_width, face.face_outer, face.face_inner))
    sheet.judge(ThreadedChecks.thread_over_hub, work(eq.thread_over_hub, d.form.male_lead_in, d.hub_diameter))
