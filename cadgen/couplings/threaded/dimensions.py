"""The threaded coupling's dimensions."""

from typing import NamedTuple

from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.formula import PAPER, STANDARD, Worked
from cadgen.couplings.base import Dimensions


@dimensions
class ThreadDimensions:
    thread: str = sized("The smallest ISO 261 thread that passes, with a pitch of at least a 24th of its diameter")
    major_diameter: float = noted("mm", "Major diameter d of the thread, by ISO 261", STANDARD)
    pitch: float = noted("mm", "Pitch p of the thread, by ISO 261", STANDARD)
    pitch_diameter: float = noted("mm", "Pitch diameter of the thread: d − 0.649519·p", STANDARD)
    minor_diameter: float = noted("mm", "Minor diameter of the thread: d1 = d − 1.082532·p", STANDARD)
    fullness: float = noted("", "Share w of the pitch that a metric thread's tooth fills at its root", PAPER)
    male_lead_in: float = noted("mm", "Diameter at which the external thread's 45° chamfer starts")
    male_chamfer: float = noted("mm", "Length of the external thread's chamfer, from the end face to the full crest")
    female_lead_in: float = noted("mm", "Diameter at which the internal thread's 45° chamfer starts")
    female_chamfer: float = noted("mm", "Length of the internal thread's chamfer, from the end face to the full crest")


@dimensions
class BearingFace:
    widest_cut: float
    spigot_diameter: float = sized("The spigot is 1.5 mm clear of both bores and their keyways")
    washer_thickness: float = sized("The washer is 2 to 4 mm thick, by the thread's size")
    face_friction: float
    face_gap: float = noted("mm", "Gap that the washer fills between the male half's face and the female half's floor")
    face_outer: float = noted("mm", "Outside diameter of the ring on which the halves bear, and of the washer")
    face_inner: float = noted("mm", "Inside diameter of the ring on which the halves bear, and of the washer")
    spigot_length: float = sized("The spigot passes through any washer, and enters its recess by 0.06 thread diameters")
    spigot_chamfer: float = noted("mm", "Size of the chamfer that leads the spigot into its recess")
    recess_depth: float = sized("The recess is 1 mm deeper than the spigot enters")


@dimensions
class ThreadForces:
    lead_angle: float
    friction_angle: float
    face_lever: float
    axial_force: float
    thread_torque: float
    load_share: float
    allowed_overrun: float


@dimensions
class Engagement:
    groove_width: float = sized("The width that relief_groove chooses, in which the threading tool runs out", STANDARD)
    groove_radius: float = noted(
        "mm", "The relief groove's corner radius is half a pitch, by DIN 76, where the male half leaves room", STANDARD
    )
    groove_diameter: float = sized("The relief groove reaches just past the internal thread's root")
    turns: int = sized("The fewest turns from 5 to 10 that pass, or as many as a given thread length holds")
    rated_turns: int = noted("", "The turns that carry load, of which the paper counts at most 10", PAPER)
    thread_length: float = sized("The working turns z·p, plus the length that lies in the groove and the chamfers")
    socket_thread_length: float = sized(
        "The internal thread is 3 mm longer than the external one (the paper's eq. 9)", PAPER
    )


@dimensions
class Shell:
    outer_diameter: float = sized(
        "The thinnest shell that passes, and at least 5 mm over the thread's diameter (the paper's eq. 14)", PAPER
    )
    socket_depth: float = noted(
        "mm", "Depth H2 + Δ2 + Δ3 from the female half's mouth to the bottom of its recess", PAPER
    )
    shell_length: float = sized(
        "socket_depth plus 5 mm (the paper's eq. 14), or more if the floor or the shell needs it", PAPER
    )
    floor_thickness: float
    limit: float
    tension: Worked
    bending: Worked
    floor_shear: Worked
    floor_bending: Worked


class ThreadedFaces(NamedTuple):
    """The z of the closed coupling's faces. The male half's bearing face is at z = 0."""

    run_out: float  # Where the external thread starts.
    tip: float  # The spigot's end.
    mouth: float  # The female half's open end.
    groove: float  # Where the internal thread ends.
    floor: float
    recess: float  # The bottom of the spigot's recess.
    shoulder: float  # The back of the shell.


@dimensions
class ThreadedCoupling(Dimensions):
    form: ThreadDimensions
    face: BearingFace
    forces: ThreadForces
    engagement: Engagement
    shell: Shell
    faces: ThreadedFaces
    wrench_flats: bool = sized("The hubs have wrench flats unless the given dimensions leave no room")
    wrench_size: float = noted(
        "mm", "Width across the flats: the largest wrench size under 0.94 of the hub's diameter", STANDARD
    )
    slide: float
    hub_diameter: float
    male_length: float = sized(
        "1.25 shaft diameters, or more if the thread, the wrench flats or the hub needs it", PAPER
    )
    female_length: float = sized("The driven hub's length plus socket_depth (the paper's eq. 14)", PAPER)
    driven_bore_length: float = noted("mm", "Length of the driven hub's bore: female_length less socket_depth", PAPER)
