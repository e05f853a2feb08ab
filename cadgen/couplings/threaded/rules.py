"""Sizes the threaded coupling for one size of thread."""

from math import floor
from typing import NamedTuple

from cadgen.connections.ends import Ends, size_matched_ends
from cadgen.connections.mount import HubLoads, HubSize, Mount, Placement, Room, SpecialNeeds
from cadgen.connections.wrench_flats import FlatChecks, across_flats, wrench_width
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import work
from cadgen.core.maths import NOISE, first_or_last, round_down, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.couplings.threaded import formulas as eq
from cadgen.couplings.threaded.checks import engaged_turns, thread_stresses
from cadgen.couplings.threaded.dimensions import (
    BearingFace,
    Engagement,
    Shell,
    ThreadDimensions,
    ThreadedCoupling,
    ThreadedFaces,
    ThreadForces,
)
from cadgen.couplings.threaded.shell import Socket, size_shell
from cadgen.couplings.threaded.spec import GROOVE_PITCHES, ThreadedSpec
from cadgen.elements.duty import Load, allowables
from cadgen.elements.support import radial_limit, rigid_misalignment, rigid_play
from cadgen.geometry.thread import mates
from cadgen.inputs import bounds
from cadgen.standards.materials import Allowables
from cadgen.standards.threads import Thread

MOST_RATED_TURNS = 10
FEWEST_SIZED_TURNS = 5
METAL_FRICTION = 0.1
WASHER_FRICTION = 0.4
WASHER_PLAY = 0.2  # Clearance of the washer's bore on the spigot, in mm.


class ThreadedShared(NamedTuple):
    """The inputs and early results that are the same for every thread that is tried."""

    spec: ThreadedSpec
    load: Load
    ends: Ends  # Both hubs, as short as they can be.


def prepare(spec: ThreadedSpec, sheet: Sheet, load: Load) -> ThreadedShared:
    given = spec.parameters
    socket = sum(filter(None, (given.socket_thread_length, given.groove_width, given.recess_depth)))
    mount = Mount(
        HubLoads.with_thrust(load.design_torque, spec.duty.thrust),
        size=HubSize(diameter=given.hub_diameter),
        special=SpecialNeeds(screwed_on=True, wrench_flats=given.wrench_flats is not False),
    )
    lengths = given.male_length, given.female_length and given.female_length - socket
    ends = size_matched_ends(spec, sheet, *(mount.with_length(length) for length in lengths))
    ends.mark_hopeless(spec, sheet)
    return ThreadedShared(spec, load, ends)


def size(shared: ThreadedShared, thread: Thread, sheet: Sheet) -> ThreadedCoupling:
    spec, load, shortest = shared
    form = sheet.record(_form(thread))
    allowable = allowables(spec, sheet, thread.diameter)
    face = sheet.record(_face(spec, sheet, form, max(end.widest_cut for end in shortest)))
    forces = _forces(spec, sheet, load, form, face)
    engagement = sheet.record(_engagement(spec, sheet, allowable, form, face, forces))
    enclosed = Socket(thread.diameter, shortest.widest, load.design_torque, face, forces, engagement)
    shell = sheet.record(size_shell(spec, sheet, allowable, enclosed))
    socket = engagement.socket_thread_length
    groove = engagement.groove_width
    floor = face.face_gap
    mouth = floor - groove - socket
    faces = ThreadedFaces(
        -engagement.thread_length,
        face.spigot_length,
        mouth,
        floor - groove,
        floor,
        floor + face.recess_depth,
        mouth + shell.shell_length,
    )
    ends = _ends(shared, form, shell, faces, spec.parameters.wrench_flats is not False)
    probe = sheet.copy()
    ends.check(spec, probe)
    if spec.parameters.wrench_flats is None and FlatChecks.declared().keys() & set(probe.failed):
        ends = _ends(shared, form, shell, faces, False)
        sheet.rank_lower("flats", "The dimensions that you gave leave no room for wrench flats. Use a strap wrench.")
    male = ends.driving.length
    female = tidy(shell.socket_depth + ends.driven.length)
    shaft = ends.driving.bore
    sheet.advise_range(
        "male_length", male, 1.25 * shaft, 2 * shaft, "the thread, the hub or the wrench flats need that length"
    )
    if spec.material.family == "stainless":
        sheet.warnings.append("Stainless threads gall. Use an anti-seize paste.")
    offset = work(
        rigid_misalignment,
        radial_limit(spec, sheet, ends.thinner_shaft, load.design_torque),
        ends.shafts_stiffness(sheet),
        spec.limits.own_offset,
    )
    has_flats = ends.driving.mount.special.wrench_flats
    result = ThreadedCoupling(
        load=load,
        allowable=allowable,
        ends=ends.reported(spec, sheet),
        form=form,
        face=face,
        forces=forces,
        engagement=engagement,
        shell=shell,
        faces=faces,
        wrench_flats=has_flats,
        wrench_size=across_flats(ends.widest) if has_flats else 0.0,
        slide=sheet.compute(eq.assembly_slide, socket, groove, face.face_gap, face.spigot_length),
        play=rigid_play(sheet.keep(offset.named("allowed_misalignment"))),
        hub_diameter=ends.widest,
        male_length=male,
        female_length=female,
        driven_bore_length=ends.driven.length,
        outer_diameter=shell.outer_diameter,
        length=sheet.compute(eq.length, male, face.face_gap, female, socket, groove),
    )
    return sheet.record(result)


def _ends(shared: ThreadedShared, form: ThreadDimensions, shell: Shell, faces: ThreadedFaces, with_flats: bool) -> Ends:
    spec, load, shortest = shared
    given = spec.parameters
    diameter = shortest.widest
    grip = wrench_width(diameter) if with_flats else 0
    covered = -min(faces.run_out, faces.mouth)
    loads = HubLoads.with_thrust(load.design_torque, spec.duty.thrust)
    special = SpecialNeeds(screwed_on=True, wrench_flats=with_flats, diameter_key="hub_diameter")
    male_mount = Mount(
        loads,
        Room(covered=covered, corner_room=(form.male_lead_in - diameter) / 2 - 0.3, nose=faces.tip),
        size=HubSize(length=given.male_length, least_length=round_up(max(1 - faces.run_out, covered + grip))),
        special=special,
    )
    male = shortest.driving.refitted(spec, male_mount)
    as_long = male.length if shortest.driven.bore == male.bore and not with_flats else 0  # The paper's eq. 14.
    female_mount = Mount(
        loads,
        Room(covered=shell.floor_thickness, corner_room=(shell.outer_diameter - diameter) / 2 - 0.5),
        Placement(front=faces.recess),
        HubSize(
            length=given.female_length and (tidy(given.female_length - shell.socket_depth) or NOISE),
            least_length=tidy(max(shell.floor_thickness + grip, as_long)),
        ),
        special,
    )
    female = shortest.driven.refitted(spec, female_mount)
    return Ends(male, female).at_gap(spec)


def _form(thread: Thread) -> ThreadDimensions:
    male, female = mates(thread)
    return ThreadDimensions(
        thread=thread.name,
        major_diameter=thread.diameter,
        pitch=thread.pitch,
        pitch_diameter=thread.pitch_diameter,
        minor_diameter=thread.minor_diameter,
        fullness=0.87,
        male_lead_in=male.lead_in,
        male_chamfer=male.chamfer,
        female_lead_in=female.lead_in,
        female_chamfer=female.chamfer,
    )


def _usual_washer(major_diameter: float) -> float:
    """Return the thickness of the friction washer for a thread of this diameter, in mm."""
    if major_diameter <= 80:
        return 2.0
    return 3.0 if major_diameter <= 160 else 4.0


def _face(spec: ThreadedSpec, sheet: Sheet, form: ThreadDimensions, widest_cut: float) -> BearingFace:
    given = spec.parameters
    limits = spec.limits
    major = form.major_diameter
    spigot = given.spigot_diameter or round_up(widest_cut + 2 * max(1.5, limits.spigot_wall))
    washer = given.washer_thickness or (_usual_washer(major) if given.washer else 0.0)
    if given.washer and given.washer_thickness is not None and given.washer_thickness < 0.1:
        raise KeyProblem(
            "parameters.washer_thickness", "a washer is at least 0.1 mm thick. For none, set washer to false."
        )
    if given.washer_thickness and not given.washer:
        sheet.warnings.append("washer_thickness has no effect, since washer is false.")
    usual = WASHER_FRICTION if given.washer else METAL_FRICTION
    friction = given.face_friction or sheet.note(
        "face_friction",
        usual,
        "",
        "The usual coefficient of friction: 0.1 on steel, or 0.4 on the washer",
        origin="default",
    )
    gap = washer if given.washer else 0.0
    entry = max(3.0, round(0.06 * major), limits.spigot_entry)
    if given.recess_depth:
        entry = max(0.5, min(entry, given.recess_depth - limits.spigot_end_gap))
    length = given.spigot_length or tidy(gap + entry)
    return BearingFace(
        widest_cut=widest_cut,
        spigot_diameter=spigot,
        washer_thickness=washer,
        face_friction=friction,
        face_gap=gap,
        face_outer=round_down(form.male_lead_in, 0.1) if given.washer else form.male_lead_in,
        face_inner=spigot + (WASHER_PLAY if given.washer else 0.0),
        spigot_length=length,
        spigot_chamfer=max(0.1, min(0.5, round_down(min(eq.spigot_wall(spigot, widest_cut), length) / 3, 0.1))),
        recess_depth=given.recess_depth or tidy(max(1.0, length - gap + max(1.0, limits.spigot_end_gap))),
    )


def _forces(spec: ThreadedSpec, sheet: Sheet, load: Load, form: ThreadDimensions, face: BearingFace) -> ThreadForces:
    lead = sheet.compute(eq.lead_angle, form.pitch, form.pitch_diameter)
    friction = sheet.compute(eq.friction_angle, spec.parameters.thread_friction)
    lever = sheet.compute(eq.face_lever, form.minor_diameter, face.spigot_diameter)
    force = sheet.compute(
        eq.axial_force, load.design_torque, form.pitch_diameter, lead, friction, face.face_friction, lever
    )
    on_face = sheet.compute(eq.face_torque, face.face_friction, force, lever)
    thrust = spec.duty.thrust or 0  # A thrust unloads the thread or the face, and loads the other.
    least = max(0, force - thrust)
    undoing = sheet.compute(eq.loosening_torque, least, form.pitch_diameter, friction, lead, face.face_friction, lever)
    if thrust:
        force = sheet.compute(eq.axial_force_with_thrust, force, thrust)
    return ThreadForces(
        allowed_overrun=sheet.compute(eq.allowed_overrun_torque, undoing),
        lead_angle=lead,
        friction_angle=friction,
        face_lever=lever,
        axial_force=force,
        thread_torque=sheet.compute(eq.thread_torque, load.design_torque, on_face),
        load_share=sheet.compute(eq.load_share, form.pitch, form.major_diameter),
    )


def _engagement(
    spec: ThreadedSpec,
    sheet: Sheet,
    allowable: Allowables,
    form: ThreadDimensions,
    face: BearingFace,
    forces: ThreadForces,
) -> Engagement:
    given = spec.parameters
    groove = given.groove_width or round_up(max(3, GROOVE_PITCHES[given.relief_groove] * form.pitch))

    def strong_enough(turns: int) -> bool:
        stresses = thread_stresses(spec, allowable, form, forces, turns)
        return all(stress.value <= sheet.ceiling(criterion, limit) for criterion, stress, limit in stresses)

    def room(length: float, socket: float) -> int:
        return floor(engaged_turns(form, face, length, socket, groove).value + NOISE)

    if given.turns:
        turns = given.turns
    elif given.thread_length:
        turns = max(
            1, min(room(given.thread_length, given.socket_thread_length or given.thread_length + 3), MOST_RATED_TURNS)
        )
    else:
        turns = first_or_last(range(FEWEST_SIZED_TURNS, MOST_RATED_TURNS + 1), strong_enough)
        if given.socket_thread_length:
            turns = max(1, min(turns, room(bounds.TURNS * form.pitch, given.socket_thread_length)))
    sheet.advise_range("turns", turns, 1, MOST_RATED_TURNS)

    idle = form.male_chamfer + max(form.male_chamfer, groove - face.face_gap + form.female_chamfer)
    length = given.thread_length or round_up(turns * form.pitch + idle)
    cover = round_up(face.face_gap - groove + form.female_chamfer - form.male_chamfer)
    socket = given.socket_thread_length or tidy(length + max(3, cover))
    sheet.advise_range("socket_thread_length", socket, length + 3, length + 5)
    for key, value, is_given in (
        ("thread_length", length, given.thread_length),
        ("socket_thread_length", socket, given.socket_thread_length),
    ):
        if value > (bounds.TURNS + 10) * form.pitch:
            shorter = "Shorten it" if is_given else "Lower turns, groove_width or washer_thickness"
            raise KeyProblem(
                f"parameters.{key}",
                f"far more than the limit of {bounds.TURNS} turns would fit in so long a thread. {shorter}.",
            )
    relieved = given.groove_diameter or round_up(form.female_lead_in + 0.1, 0.5)
    if groove < GROOVE_PITCHES["short"] * form.pitch - NOISE and given.relief_groove != "narrow":
        sheet.warnings.append(
            "groove_width is under the 2.5 pitches of DIN 76. Ask the shop whether it can stop the threading tool in "
            "so narrow a groove."
        )
    return Engagement(
        groove_width=groove,
        groove_radius=max(0.0, round_down(min(form.pitch, groove, relieved - form.male_lead_in - 0.1) / 2, 0.1)),
        groove_diameter=relieved,
        turns=turns,
        rated_turns=min(turns, MOST_RATED_TURNS),
        thread_length=length,
        socket_thread_length=socket,
    )
