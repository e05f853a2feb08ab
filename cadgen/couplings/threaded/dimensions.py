"""The threaded coupling's dimensions."""

from typing import NamedTuple

from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.formula import PAPER, STANDARD, Worked
from cadgen.couplings.base import Dimensions


@dimensions
class Form:
    thread: str = sized("The smallest ISO 261 thread that passes, with a pitch of d/24 or more")
    major_diameter: float = noted("mm", "d of ISO 261", STANDARD)
    pitch: float = noted("mm", "p of ISO 261", STANDARD)
    pitch_diameter: float = noted("mm", "d − 0.649519·p", STANDARD)
    minor_diameter: float = noted("mm", "d1 = d − 1.082532·p", STANDARD)
    fullness: float = noted("", "w of a metric thread", PAPER)
    male_lead_in: float = noted("mm", "Diameter at which the 45° chamfer starts")
    male_chamfer: float = noted("mm", "From the end face to the full crest")
    female_lead_in: float = noted("mm", "Diameter at which the 45° chamfer starts")
    female_chamfer: float = noted("mm", "From the end face to the full crest")


@dimensions
class Face:
    widest_cut: float
    spigot_diameter: float = sized("1.5 mm clear of the widest cut of either bore")
    washer_thickness: float = sized("2 to 4 mm, by the thread's size")
    face_friction: float
    face_gap: float = noted("mm", "Between the face and the floor: the washer")
    face_outer: float = noted("mm", "Outside of the bearing ring, and of the washer")
    face_inner: float = noted("mm", "Inside of the bearing ring, and of the washer")
    spigot_length: float = sized("Through the washer, and 0.06·d into the recess")
    spigot_chamfer: float = noted("mm", "Leads the spigot into its recess")
    recess_depth: float = sized("1 mm deeper than the spigot enters")


@dimensions
class Forces:
    lead_angle: float
    friction_angle: float
    face_lever: float
    axial_force: float
    thread_torque: float
    load_share: float
    allowed_overrun: float


@dimensions
class Engagement:
    groove_width: float = sized("By relief_groove, for the tool to run out", STANDARD)
    groove_radius: float = noted("mm", "Half a pitch, by DIN 76, where the male half leaves room", STANDARD)
    groove_diameter: float = sized("Just past the internal thread's root")
    turns: int = sized("The fewest from 5 to 10 that pass, or those that a given length has")
    rated_turns: int = noted("", "The paper counts at most 10 turns", PAPER)
    thread_length: float = sized("z·p, and the length in the groove and the chamfers")
    socket_thread_length: float = sized("H1 + 3 mm (eq. 9)", PAPER)


@dimensions
class Shell:
    outer_diameter: float = sized("The least from d + 5 mm that passes (eq. 14)", PAPER)
    socket_depth: float = noted("mm", "H2 + Δ2 + Δ3: from the mouth to the bottom of the recess", PAPER)
    shell_length: float = sized("H2 + Δ2 + Δ3 + 5 mm, or more for the floor and the shell (eq. 14)", PAPER)
    floor_thickness: float
    limit: float
    tension: Worked
    bending: Worked
    floor_shear: Worked
    floor_bending: Worked


class Faces(NamedTuple):
    """Where the faces lie along Z. The male half's bearing face is at 0."""

    run_out: float  # Where the external thread starts.
    tip: float  # Of the spigot.
    mouth: float  # Of the female half.
    groove: float  # Where the internal thread ends.
    floor: float
    recess: float  # Its bottom.
    shoulder: float  # The back of the shell.


@dimensions
class Threaded(Dimensions):
    form: Form
    face: Face
    forces: Forces
    engagement: Engagement
    shell: Shell
    faces: Faces
    wrench_flats: bool = sized("Wherever the given dimensions leave room")
    wrench_size: float = noted("mm", "Across the flats: the largest wrench under 0.94 of the hub", STANDARD)
    slide: float
    hub_diameter: float
    male_length: float = sized("1.25 shafts, or more for the thread, the flats or the hub's own needs", PAPER)
    female_length: float = sized("l1 + H2 + Δ2 + Δ3 (eq. 14), with the driven hub's l1", PAPER)
    driven_bore_length: float = noted("mm", "l2 − H2 − Δ2 − Δ3", PAPER)
