"""Formulas of the centrifugal clutch. Equation numbers are the paper's, and angles are in degrees."""

from math import pi

from cadgen.core.formula import OURS, PAPER, STANDARD, formula
from cadgen.core.maths import cos, sin
from cadgen.elements.rope_link import formulas as rope
from cadgen.elements.rope_link.layout import Layout


@formula("N", PAPER)
def centrifugal_force(shoe_mass: float, shoe_radius: float, speed: float) -> float:
    """Centrifugal force m·ω²·r on a shoe, at the true radius of its centre of mass, in N.

    >>> round(centrifugal_force(0.1, 100, 3000))
    987
    """
    return shoe_mass * (pi * speed / 30) ** 2 * shoe_radius / 1000


@formula("N", PAPER)
def shoe_weight(shoe_mass: float) -> float:
    """Weight G of a shoe, in N.

    >>> round(shoe_weight(0.1), 2)
    0.98
    """
    return 9.80665 * shoe_mass


@formula("", PAPER)
def rope_factor(
    friction: float,
    drum_diameter: float,
    rope_length: float,
    rope_angle: float,
    outer_circle: float,
    inner_circle: float,
    offset_angle: float,
) -> float:
    """Factor Q by which the ropes' inward pull on the shoes divides the clutch's torque.

    >>> round(rope_factor(0.4, 200, 80, 60, 160, 100, 90), 1)
    1.4
    """
    return 1 + 2 * friction * drum_diameter * rope_length * cos(rope_angle) / (
        outer_circle * inner_circle * sin(offset_angle)
    )


@formula("N", PAPER)
def shoe_force(centrifugal_force: float, shoe_weight: float, spring_force: float, rope_factor: float) -> float:
    """Force N with which a shoe presses on the drum, in N (the paper's eq. 1, with the rope's pull solved for).

    >>> round(shoe_force(1000, 2, 298, 1.4))
    500
    """
    return (centrifugal_force - shoe_weight - spring_force) / rope_factor


@formula("N·m", PAPER)
def torque_capacity(
    shoes: float,
    friction: float,
    drum_diameter: float,
    centrifugal_force: float,
    shoe_weight: float,
    spring_force: float,
    rope_factor: float,
) -> float:
    """Torque at which the clutch slips, in N·m (the paper's eq. 7).

    >>> round(torque_capacity(4, 0.4, 200, 1000, 2, 298, 1.4))
    80
    """
    return shoes * friction * drum_diameter * (centrifugal_force - shoe_weight - spring_force) / (2000 * rope_factor)


@formula("N·m", PAPER)
def torque_paper(
    shoes: float,
    friction: float,
    shoe_mass: float,
    speed: float,
    drum_diameter: float,
    outer_circle: float,
    rope_factor: float,
) -> float:
    """Slip torque by the paper's short form (eq. 8), in N·m. It leaves out the spring and the weight, and puts the
    shoe's mass on the outer circle.

    >>> round(torque_paper(4, 0.4, 0.1, 3000, 200, 175, 1.4), 1)
    98.7
    """
    return (
        0.25
        * shoes
        * friction
        * shoe_mass
        * (pi * speed / 30) ** 2
        * drum_diameter
        * outer_circle
        / (1000000 * rope_factor)
    )


@formula("N·m", OURS)
def slip_torque(design_torque: float, torque_capacity: float) -> float:
    """Torque that the ropes, hubs and shafts must carry, in N·m: the larger of the design torque and the clutch's
    capacity.

    >>> slip_torque(50, 64)
    64
    """
    return max(design_torque, torque_capacity)


@formula("", OURS)
def shoe_mass_error(modelled_mass: float, shoe_mass: float) -> float:
    """Relative difference between the mass of the shoe as modelled and the mass that the rating uses.

    >>> round(shoe_mass_error(0.101, 0.1), 2)
    0.01
    """
    return abs(modelled_mass / shoe_mass - 1)


@formula("MPa", OURS)
def lining_pressure(shoe_force: float, shoe_width: float, drum_diameter: float, shoe_angle: float) -> float:
    """Mean pressure on a lining's projected area, in MPa.

    >>> round(lining_pressure(500, 20, 200, 60), 2)
    0.25
    """
    return max(0, shoe_force) / (shoe_width * drum_diameter * sin(shoe_angle / 2))


@formula("mm", OURS)
def shoe_tilt(rope_factor: float, rope_plane: float) -> float:
    """Distance by which the rope, pulling beside the shoe, moves the centre of pressure off the lining's middle, in mm.

    >>> round(shoe_tilt(1.4, 20), 1)
    8.0
    """
    return (rope_factor - 1) * rope_plane


@formula("mm", OURS)
def shoe_gap(shoe_inner_diameter: float, shoes: float, shoe_angle: float, shoe_lift: float) -> float:
    """Gap between neighbouring shoes at rest, in mm.

    >>> round(shoe_gap(160, 3, 60, 1), 1)
    78.3
    """
    return shoe_inner_diameter * sin(180 / shoes - shoe_angle / 2) - 2 * shoe_lift * sin(180 / shoes)


@formula("mm", OURS)
def drum_gap(shoe_lift: float, shoe_angle: float) -> float:
    """Gap from a lining's ends to the drum, with the clutch at rest, in mm.

    >>> round(drum_gap(1, 120), 1)
    0.5
    """
    return shoe_lift * cos(shoe_angle / 2)


@formula("mm", OURS)
def clamp_drum_gap(drum_diameter: float, outer_circle: float, clamp_envelope: float, tail_circle: float) -> float:
    """Least gap from the outer clamps and the ropes' tails to the drum, in mm.

    >>> clamp_drum_gap(200, 175, 15, 194)
    3.0
    """
    return (drum_diameter - max(outer_circle + clamp_envelope, tail_circle)) / 2


@formula("mm", OURS)
def shoe_wall(
    shoe_outer_diameter: float,
    outer_circle: float,
    sleeve_diameter: float,
    shoe_anchor_circle: float,
    anchor_diameter: float,
    shoe_inner_diameter: float,
    shoe_angle: float,
) -> float:
    """Least metal from a shoe's two holes to its outside, inside and ends, in mm.

    >>> shoe_wall(195, 175, 12, 150, 4, 140, 60)
    3.0
    """
    return (
        min(
            shoe_outer_diameter - outer_circle - sleeve_diameter,
            shoe_anchor_circle - anchor_diameter - shoe_inner_diameter,
            outer_circle * sin(shoe_angle / 2) - sleeve_diameter,
            shoe_anchor_circle * sin(shoe_angle / 2) - anchor_diameter,
        )
        / 2
    )


@formula("mm", OURS)
def seat_wall(
    seat_diameter: float, inner_circle: float, sleeve_diameter: float, hub_anchor_circle: float, anchor_diameter: float
) -> float:
    """Least metal from the inner half's holes to its rim, in mm.

    >>> seat_wall(138, 120, 12, 90, 4)
    3.0
    """
    return (seat_diameter - max(inner_circle + sleeve_diameter, hub_anchor_circle + anchor_diameter)) / 2


@formula("mm", OURS)
def cheek_thickness(shoe_width: float, groove_width: float) -> float:
    """Thickness of a cheek, the metal on each side of the springs' groove, in mm.

    >>> cheek_thickness(20, 10)
    5.0
    """
    return (shoe_width - groove_width) / 2


@formula("MPa", OURS)
def cheek_bearing(
    rope_tension: float,
    rope_plane: float,
    shoe_width: float,
    cheek_thickness: float,
    sleeve_diameter: float,
    spring_peak_force: float,
    anchor_seated: float,
    anchor_diameter: float,
) -> float:
    """Pressure in the holes of the cheeks beside the springs' groove, in MPa: from a hinge's sleeve or from a spring's
    anchor, whichever is more.

    >>> cheek_bearing(500, 15, 20, 5, 10, 300, 1, 4)
    15.0
    """
    return (
        max(
            rope_tension * (0.5 + rope_plane / (shoe_width - cheek_thickness)) / sleeve_diameter,
            spring_peak_force / (2 * anchor_seated * anchor_diameter),
        )
        / cheek_thickness
    )


@formula("MPa", OURS)
def anchor_stress(spring_peak_force: float, groove_width: float, anchor_diameter: float) -> float:
    """Bending stress in a spring's anchor pin, in MPa. It is taken as supported half a diameter inside each cheek.

    >>> round(anchor_stress(300, 10, 4))
    167
    """
    return 8 * spring_peak_force * (groove_width + anchor_diameter) / (pi * anchor_diameter**3)


@formula("mm", OURS)
def hook_room(spring_diameter: float, spring_wire: float, anchor_diameter: float) -> float:
    """Clearance between the inside of a spring's hook and its anchor pin, on the diameter, in mm.

    >>> round(hook_room(8, 1.6, 4), 1)
    2.4
    """
    return spring_diameter - spring_wire - anchor_diameter


@formula("N", OURS)
def spring_peak_force(spring_force: float, spring_rate: float, gap_offset: float) -> float:
    """Greatest force in a spring, when its shoe follows a misaligned drum, in N.

    >>> spring_peak_force(300, 50, 1)
    350
    """
    return spring_force + spring_rate * gap_offset


@formula("N", OURS)
def spring_preload(spring_force: float, spring_rate: float, shoe_lift: float) -> float:
    """Force with which a spring holds its shoe on its seat at rest, in N.

    >>> spring_preload(300, 50, 2)
    200
    """
    return spring_force - spring_rate * shoe_lift


@formula("mm", STANDARD)
def spring_free_length(spring_coils: float, spring_wire: float, spring_diameter: float) -> float:
    """Free length inside the hooks of a close-wound spring, in mm. Each hook is as high as the coils' inside diameter.

    Source: Shigley's Mechanical Engineering Design, chapter 10.

    >>> spring_free_length(9, 2, 10)
    36
    """
    return (spring_coils + 1) * spring_wire + 2 * (spring_diameter - spring_wire)


@formula("kg", OURS)
def spring_mass(spring_wire: float, spring_diameter: float, spring_coils: float) -> float:
    """Mass of a steel extension spring, in kg. Its two hooks take 3.7 coil diameters of wire.

    >>> round(spring_mass(2, 10, 9), 4)
    0.0079
    """
    return 7850 * pi * spring_wire**2 * (pi * spring_coils + 3.7) * spring_diameter / 4000000000


@formula("mm", OURS)
def spring_length(spring_free_length: float, spring_force: float, spring_rate: float) -> float:
    """Length of a spring inside its hooks with the clutch engaged, in mm. The spring has no initial tension.

    >>> spring_length(36, 300, 50)
    42.0
    """
    return spring_free_length + spring_force / spring_rate


@formula("mm", OURS)
def spring_room(
    hub_anchor_circle: float,
    anchor_diameter: float,
    spring_wire: float,
    spring_diameter: float,
    core_diameter: float,
    shoes: float,
) -> float:
    """Least gap from a spring's inner hook to the groove's bottom or to the next spring, in mm.

    >>> spring_room(80, 4, 2, 10, 60, 6)
    6.0
    """
    return min(
        (hub_anchor_circle - anchor_diameter - core_diameter) / 2 - spring_wire,
        (hub_anchor_circle - anchor_diameter - spring_wire + spring_diameter) * sin(180 / shoes)
        - spring_diameter
        - spring_wire,
    )


@formula("mm", OURS)
def spring_gap(inner_circle: float, nearest_angle: float, spring_outside: float, sleeve_diameter: float) -> float:
    """Gap from a spring to the sleeve of the nearest inner clamp, in mm.

    >>> round(spring_gap(120, 30, 12, 12), 1)
    18.0
    """
    return (inner_circle * sin(nearest_angle) - spring_outside - sleeve_diameter) / 2


@formula("mm", OURS)
def rest_gap(
    outer_circle: float,
    inner_circle: float,
    ropes: int,
    offset_angle: float,
    bush_diameter: float,
    rope_diameter: float,
    tail_length: float,
    shoe_lift: float,
    clamp_envelope: float,
) -> float:
    """Least gap among the clamps and ropes at rest, when the shoes have moved the outer clamps inward, in mm.

    >>> round(rest_gap(202, 100, 3, 60, 10, 2, 3, 1, 60), 1)
    26.6
    """
    outer = outer_circle - 2 * shoe_lift
    layout = Layout(outer, inner_circle, ropes, offset_angle, bush_diameter, rope_diameter, tail_length)
    return min(
        rope.bush_gap(outer, inner_circle, rope.nearest_angle(offset_angle, ropes), clamp_envelope),
        *layout.rope_gaps(0),
    )


@formula("MPa", OURS)
def drum_stress(
    density: float,
    speed: float,
    drum_diameter: float,
    drum_wall: float,
    shoes: float,
    shoe_force: float,
    shoe_width: float,
) -> float:
    """Hoop stress in the drum's rim from its own mass and from the shoes, in MPa. The drum's bottom gives no support.

    >>> round(drum_stress(7850, 3000, 195, 5, 4, 500, 20), 1)
    10.9
    """
    return density * (pi * (drum_diameter + drum_wall) * speed / 60000) ** 2 / 1000000 + shoes * max(0, shoe_force) / (
        2 * pi * drum_wall * shoe_width
    )


@formula("MPa", OURS)
def drum_bending(drum_stress: float, shoe_force: float, drum_wall: float, shoes: float, shoe_angle: float) -> float:
    """Stress in the drum's rim with bending, in MPa. The rim bends as a cylinder where it joins the bottom, and as a
    plate under each shoe if the shoes leave gaps.

    The second factor is fitted to finite elements, for 3 to 8 shoes and drums of 25 to 115 walls.

    >>> drum_bending(10, 500, 5, 4, 45)
    23.5
    """
    return 1.8 * drum_stress + 0.55 * max(0, shoe_force) * max(0, 1 - shoes * shoe_angle / 360) / drum_wall**2


@formula("mm", OURS)
def length(
    driving_reach: float,
    shoe_width: float,
    end_float: float,
    pin_protrusion: float,
    drum_depth: float,
    driven_reach: float,
) -> float:
    """Overall length of the clutch, in mm.

    >>> length(50, 20, 0.3, 10, 40, 50)
    118
    """
    return max(driving_reach, shoe_width + end_float + pin_protrusion) - shoe_width - 2 + drum_depth + driven_reach


@formula("mm", OURS)
def outer_diameter(drum_outside: float, widest_hub: float) -> float:
    """Greatest outside diameter of the clutch, in mm.

    >>> outer_diameter(210, 70)
    210
    """
    return max(drum_outside, widest_hub)


@formula("mm", OURS)
def wear_allowance(
    lining_thickness: float, spare_for_torque: float, spare_for_spring: float, spring_rate: float
) -> float:
    """Thickness that a lining may lose, in mm. Wear stretches the springs, so it ends when the torque falls to the
    design torque, when the springs reach their stress limit, or at half of the lining.

    >>> wear_allowance(3, 100, 40, 50)
    0.8
    """
    return max(0, min(lining_thickness / 2, min(spare_for_torque, spare_for_spring) / spring_rate))


@formula("mm", OURS)
def lining_thickness(drum_diameter: float, shoe_outer_diameter: float) -> float:
    """Thickness of the lining between a shoe and the drum, in mm.

    >>> lining_thickness(100, 96)
    2.0
    """
    return (drum_diameter - shoe_outer_diameter) / 2


@formula("N", OURS)
def radial_force(
    rope_tension: float, shoes: float, shoe_mass: float, speed: float, spring_rate: float, gap_offset: float
) -> float:
    """Side force on offset shafts, in N. This is an estimate on the safe side.

    In an offset drum each shoe creeps to and fro once a turn, so for half of the shoes the friction, and with it the
    rope's pull, may change by its whole amount. The shoes also follow the drum, which unbalances them and stretches
    their springs. Aligned shafts get neither.

    >>> round(radial_force(500, 6, 0.2, 1500, 1, 0.5))
    1007
    """
    return min(1, 1000 * gap_offset) * rope_tension / sin(180 / shoes) + shoes * gap_offset / 2 * max(
        spring_rate, shoe_mass * (pi * speed / 30) ** 2 / 1000
    )
