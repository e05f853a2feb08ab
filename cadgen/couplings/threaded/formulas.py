"""Formulas of the threaded coupling. Equation numbers are the paper's, and angles are in degrees."""

from math import exp, pi, sqrt

from cadgen.core.formula import OURS, PAPER, formula
from cadgen.core.maths import atan, cos, tan


@formula("°", PAPER)
def lead_angle(pitch: float, pitch_diameter: float) -> float:
    """Lead angle ψ of the thread, in degrees (the paper's eq. 4).

    >>> round(lead_angle(4, 69.402), 2)
    1.05
    """
    return atan(pitch / (pi * pitch_diameter))


@formula("°", PAPER)
def friction_angle(thread_friction: float) -> float:
    """Friction angle ρ′ on the thread's 30° flank, in degrees.

    >>> round(friction_angle(0.15), 2)
    9.85
    """
    return atan(thread_friction) / cos(30)


@formula("mm", PAPER)
def face_lever(minor_diameter: float, spigot_diameter: float) -> float:
    """Lever R of the paper's eqs. 2 and 5, in mm: three times the radius at which the bearing face's friction acts.

    >>> face_lever(60, 40)
    76.0
    """
    return (minor_diameter**3 - spigot_diameter**3) / (minor_diameter**2 - spigot_diameter**2)


@formula("N", PAPER)
def axial_force(
    design_torque: float,
    pitch_diameter: float,
    lead_angle: float,
    friction_angle: float,
    face_friction: float,
    face_lever: float,
) -> float:
    """Axial force Fa with which the torque screws the halves together, in N (the paper's eq. 5).

    >>> round(axial_force(100, 50, 1, 9, 0.15, 60))
    13499
    """
    return (
        2000 * design_torque / (pitch_diameter * tan(lead_angle + friction_angle) + 2 / 3 * face_friction * face_lever)
    )


@formula("N·m", PAPER)
def face_torque(face_friction: float, axial_force: float, face_lever: float) -> float:
    """Torque Tf that friction carries on the bearing face, in N·m (the paper's eq. 2).

    >>> face_torque(0.1, 30000, 90)
    90.0
    """
    return face_friction * axial_force * face_lever / 3000


@formula("N·m", PAPER)
def thread_torque(design_torque: float, face_torque: float) -> float:
    """Torque that the thread carries, in N·m (the paper's eq. 1).

    >>> thread_torque(250, 90)
    160
    """
    return design_torque - face_torque


@formula("", PAPER)
def load_share(pitch: float, major_diameter: float) -> float:
    """Factor k that allows for the uneven sharing of load among the thread's turns.

    >>> load_share(4, 80)
    0.25
    """
    return min(1, 5 * pitch / major_diameter)


@formula("MPa", PAPER)
def thread_shear(
    axial_force: float, minor_diameter: float, rated_turns: float, load_share: float, fullness: float, pitch: float
) -> float:
    """Shear stress at the root of the thread, in MPa (the paper's eq. 6).

    >>> round(thread_shear(10000, 50, 8, 0.25, 0.87, 2), 1)
    18.3
    """
    return axial_force / (pi * minor_diameter * rated_turns * load_share * fullness * pitch)


@formula("MPa", PAPER)
def thread_bending(
    axial_force: float,
    major_diameter: float,
    minor_diameter: float,
    rated_turns: float,
    load_share: float,
    fullness: float,
    pitch: float,
) -> float:
    """Bending stress at the root of the thread, in MPa (the paper's eq. 7).

    >>> round(thread_bending(10000, 52, 50, 8, 0.25, 0.87, 2), 1)
    31.5
    """
    return (
        3
        * axial_force
        * (major_diameter - minor_diameter)
        / (2 * pi * rated_turns * load_share * fullness**2 * pitch**2 * minor_diameter)
    )


@formula("MPa", PAPER)
def thread_crushing(
    axial_force: float, rated_turns: float, load_share: float, major_diameter: float, minor_diameter: float
) -> float:
    """Pressure on the thread's flanks, in MPa (the paper's eq. 8).

    >>> round(thread_crushing(10000, 8, 0.25, 52, 50), 1)
    31.2
    """
    return 4 * axial_force / (pi * rated_turns * load_share * (major_diameter**2 - minor_diameter**2))


@formula("MPa", PAPER)
def shell_stress(axial_force: float, thread_torque: float, outer_diameter: float, groove_diameter: float) -> float:
    """Equivalent stress of tension and torsion in the female half's shell at the relief groove, in MPa (the paper's
    eqs. 10 to 13).

    >>> round(shell_stress(10000, 100, 60, 50), 1)
    13.9
    """
    return sqrt(
        (4 * axial_force / (pi * (outer_diameter**2 - groove_diameter**2))) ** 2
        + 3 * (1000 * thread_torque / (0.2 * outer_diameter**3 * (1 - (groove_diameter / outer_diameter) ** 4))) ** 2
    )


@formula("MPa", OURS)
def face_pressure(axial_force: float, face_outer: float, face_inner: float) -> float:
    """Pressure between the halves' faces, on the ring that really bears inside the thread's chamfer, in MPa.

    >>> round(face_pressure(10000, 60, 40), 1)
    6.4
    """
    return 4 * axial_force / (pi * (face_outer**2 - face_inner**2))


@formula("MPa", OURS)
def floor_shear(
    axial_force: float, design_torque: float, face_outer: float, floor_thickness: float, recess_depth: float
) -> float:
    """Shear stress where the female half's floor meets its shell, from the axial force and the torque, in MPa.

    >>> round(floor_shear(3000, 100, 50, 6, 4), 1)
    3.2
    """
    return sqrt(axial_force**2 + (2000 * design_torque / face_outer) ** 2) / (
        pi * face_outer * (floor_thickness + recess_depth)
    )


@formula("mm", OURS)
def shell_decay(outer_diameter: float, groove_diameter: float) -> float:
    """Length 1/β over which a bending moment at the shell's edge dies away, in mm. The shell is a thin cylinder.

    >>> round(shell_decay(100, 80), 1)
    16.5
    """
    return sqrt(outer_diameter**2 - groove_diameter**2) / (sqrt(8) * 1.285)


@formula("mm", OURS)
def floor_lever(
    outer_diameter: float, groove_diameter: float, face_outer: float, face_inner: float, hub_diameter: float
) -> float:
    """Lever with which the axial force turns the female half's floor, in mm: the distance from the bearing face's
    middle to the shell, plus three times the width of floor that the hub does not back.

    >>> floor_lever(80, 70, 60, 40, 50)
    27.5
    """
    return (outer_diameter + groove_diameter - face_outer - face_inner) / 4 + 1.5 * max(0, face_outer - hub_diameter)


@formula("", OURS)
def shell_moment(
    groove_width: float,
    shell_decay: float,
    shell_wall: float,
    floor_lever: float,
    floor_thickness: float,
    recess_depth: float,
) -> float:
    """Ratio of bending to tensile stress in the female half's shell. The shell bends because the thread pulls off the
    middle of its wall, and because the floor turns under the bearing face.

    The terms are a cylinder's edge moments. Their factors are fitted to finite elements from M20 to M240.

    >>> round(shell_moment(10, 7.3, 5, 20, 6, 4), 2)
    3.98
    """
    return 3 * exp(-0.73 * groove_width / shell_decay) + 4.2 * shell_wall**2 * floor_lever / (
        shell_decay * (floor_thickness + recess_depth) ** 2
    )


@formula("MPa", OURS)
def shell_bending(
    axial_force: float, thread_torque: float, outer_diameter: float, groove_diameter: float, shell_moment: float
) -> float:
    """Equivalent stress in the shell at the relief groove, with the bending that the paper leaves out, in MPa.

    >>> round(shell_bending(10000, 0, 60, 50, 1), 1)
    23.1
    """
    return (
        4
        * sqrt(
            (axial_force * (1 + shell_moment)) ** 2
            + 3 * (4000 * thread_torque / (outer_diameter + groove_diameter)) ** 2
        )
        / (pi * (outer_diameter**2 - groove_diameter**2))
    )


@formula("MPa", OURS)
def floor_bending(
    floor_shear: float,
    axial_force: float,
    face_outer: float,
    hub_diameter: float,
    floor_thickness: float,
    recess_depth: float,
) -> float:
    """Equivalent stress in the female half's floor, in MPa: its shear, and its bending as a short cantilever from the
    hub. The lever is fitted to finite elements.

    >>> round(floor_bending(0, 10000, 60, 50, 6, 4), 1)
    17.5
    """
    return sqrt(
        3 * floor_shear**2
        + (
            axial_force
            * (2.7 + min(2.4, 0.6 * max(0, face_outer - hub_diameter) / (floor_thickness + recess_depth)))
            / (pi * face_outer * (floor_thickness + recess_depth))
        )
        ** 2
    )


@formula("", OURS)
def engaged_turns(
    thread_length: float,
    socket_thread_length: float,
    groove_width: float,
    face_gap: float,
    male_chamfer: float,
    female_chamfer: float,
    pitch: float,
) -> float:
    """Number of turns over which both threads have their full profile. Turns in the groove or a chamfer do not count.

    >>> engaged_turns(40, 43, 10, 0, 2, 2, 4)
    6.5
    """
    return (
        min(thread_length - male_chamfer, groove_width - face_gap + socket_thread_length - female_chamfer)
        - max(male_chamfer, groove_width - face_gap + female_chamfer)
    ) / pitch


@formula("mm", OURS)
def thread_over_hub(male_lead_in: float, hub_diameter: float) -> float:
    """Step from the male hub up to its thread's root, in mm. It lets the tool run out and the female half pass.

    >>> thread_over_hub(66, 60)
    3.0
    """
    return (male_lead_in - hub_diameter) / 2


@formula("mm", OURS)
def face_width(face_outer: float, face_inner: float) -> float:
    """Radial width of the ring on which the two halves' faces bear, in mm.

    >>> face_width(66, 52)
    7.0
    """
    return (face_outer - face_inner) / 2


@formula("mm", OURS)
def spigot_wall(spigot_diameter: float, widest_cut: float) -> float:
    """Wall of the spigot outside the wider of the two bores, keyway included, in mm.

    >>> spigot_wall(52, 48)
    2.0
    """
    return (spigot_diameter - widest_cut) / 2


@formula("mm", OURS)
def spigot_entry(spigot_length: float, face_gap: float) -> float:
    """Depth to which the spigot enters its recess, in mm.

    >>> spigot_entry(6, 2)
    4
    """
    return spigot_length - face_gap


@formula("mm", OURS)
def spigot_end_gap(recess_depth: float, spigot_length: float, face_gap: float) -> float:
    """Gap from the spigot's end to the bottom of its recess, in mm.

    >>> spigot_end_gap(5, 6, 2)
    1
    """
    return recess_depth - (spigot_length - face_gap)


@formula("mm", OURS)
def groove_relief(groove_diameter: float, female_lead_in: float) -> float:
    """Radial depth of the relief groove beyond the internal thread and its chamfer, in mm.

    >>> groove_relief(74, 73)
    0.5
    """
    return (groove_diameter - female_lead_in) / 2


@formula("mm", OURS)
def shell_wall(outer_diameter: float, groove_diameter: float) -> float:
    """Wall thickness of the female half's shell at the relief groove, in mm.

    >>> shell_wall(80, 73)
    3.5
    """
    return (outer_diameter - groove_diameter) / 2


@formula("mm", OURS)
def floor_thickness(shell_length: float, socket_depth: float) -> float:
    """Thickness of the female half's floor, from the bottom of the recess to the back of the shell, in mm.

    >>> floor_thickness(60, 54)
    6
    """
    return shell_length - socket_depth


@formula("mm", OURS)
def length(
    male_length: float, face_gap: float, female_length: float, socket_thread_length: float, groove_width: float
) -> float:
    """Overall length of the closed coupling, in mm.

    >>> length(60, 2, 110, 40, 10)
    122
    """
    return max(male_length + face_gap + female_length - socket_thread_length - groove_width, female_length)


@formula("N·m", OURS)
def loosening_torque(
    axial_force: float,
    pitch_diameter: float,
    friction_angle: float,
    lead_angle: float,
    face_friction: float,
    face_lever: float,
) -> float:
    """Reverse torque that unscrews the halves once they are tightened to the design torque, in N·m.

    >>> round(loosening_torque(10000, 50, 10, 1, 0.1, 60), 1)
    59.6
    """
    return (
        axial_force * (0.5 * pitch_diameter * tan(friction_angle - lead_angle) + face_friction * face_lever / 3) / 1000
    )


@formula("N·m", OURS)
def allowed_overrun_torque(loosening_torque: float) -> float:
    """Allowed reverse torque from braking or coasting, in N·m: half of the torque that unscrews the halves.

    >>> allowed_overrun_torque(60)
    30.0
    """
    return max(0, loosening_torque / 2)


@formula("mm", OURS)
def assembly_slide(socket_thread_length: float, groove_width: float, face_gap: float, spigot_length: float) -> float:
    """Distance that a hub or a machine must move along the axis for the halves to pass each other, in mm.

    >>> assembly_slide(40, 10, 2, 6)
    54
    """
    return socket_thread_length + groove_width - face_gap + spigot_length


@formula("N", OURS)
def axial_force_with_thrust(axial_force: float, thrust: float) -> float:
    """Axial force with the shafts' thrust added, in N. A pull loads the thread and a push loads the face, so both are
    checked with all of it.

    >>> axial_force_with_thrust(30000, 2000)
    32000
    """
    return axial_force + thrust
