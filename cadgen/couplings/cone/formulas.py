"""Formulas of the cone clutch. Equation numbers are the paper's, and angles are in degrees."""

from math import pi

from cadgen.core.formula import OURS, PAPER, STANDARD, formula
from cadgen.core.maths import cos, sin, tan


@formula("mm", PAPER)
def surface_width(cone_height: float, cone_angle: float) -> float:
    """Radial width b·tan α of one conical surface, in mm.

    >>> round(surface_width(4, 45), 1)
    4.0
    """
    return cone_height * tan(cone_angle)


@formula("mm", PAPER)
def mean_diameter(lining_outer: float, surface_width: float, surfaces: float, land: float) -> float:
    """Average of the conical surfaces' mean diameters, in mm (the paper's eqs. 3 and 4).

    >>> mean_diameter(200, 4, 5, 1)
    176
    """
    return lining_outer - surface_width - (surfaces - 1) * (surface_width + land)


@formula("mm", OURS)
def rings_end(lining_outer: float, surface_width: float, surfaces: float, land: float) -> float:
    """Diameter at which the innermost conical surface ends, in mm.

    >>> rings_end(200, 4, 5, 1)
    152
    """
    return lining_outer - 2 * surfaces * surface_width - 2 * (surfaces - 1) * land


@formula("mm", OURS)
def rings_fit(rings_end: float, lining_inner: float) -> float:
    """Radial width of lining left inside the innermost conical surface, in mm.

    >>> rings_fit(152, 150)
    1.0
    """
    return (rings_end - lining_inner) / 2


@formula("mm²", OURS)
def cone_area(surfaces: float, mean_diameter: float, surface_width: float, cone_angle: float) -> float:
    """Area of all the conical surfaces of one lining, in mm².

    >>> round(cone_area(5, 176, 4, 30))
    22117
    """
    return surfaces * pi * mean_diameter * surface_width / sin(cone_angle)


@formula("N·m", PAPER)
def torque_paper(
    clamp_force: float, friction: float, surfaces: float, mean_diameter: float, reserve_factor: float, cone_angle: float
) -> float:
    """Rated torque by the paper's eq. 6, in N·m. It takes every conical surface to get the whole clamp force.

    >>> round(torque_paper(1000, 0.3, 5, 200, 1.5, 30))
    200
    """
    return clamp_force * friction * surfaces * mean_diameter / (2000 * reserve_factor * sin(cone_angle))


@formula("N·m", OURS)
def torque_statics(
    faces: float, clamp_force: float, friction: float, mean_diameter: float, reserve_factor: float, cone_angle: float
) -> float:
    """Rated torque by statics and uniform wear, in N·m. The conical surfaces of a face share the clamp force.

    >>> round(torque_statics(1, 4351.25, 0.2, 285, 1, 12.5))
    573
    """
    return faces * clamp_force * friction * mean_diameter / (2000 * reserve_factor * sin(cone_angle))


@formula("", OURS)
def release(cone_angle: float) -> float:
    """Slope tan α of the cones. It must exceed the coefficient of friction, or the cones stick when released.

    >>> round(release(45), 1)
    1.0
    """
    return tan(cone_angle)


@formula("MPa", OURS)
def lining_pressure(clamp_force: float, surfaces: float, rings_end: float, surface_width: float) -> float:
    """Pressure on the lining's innermost conical surface, where it is greatest, in MPa.

    >>> round(lining_pressure(1000, 5, 96, 4), 3)
    0.159
    """
    return clamp_force / (surfaces * pi * (rings_end + surface_width) * surface_width)


@formula("mm", OURS)
def lining_base(lining_thickness: float, crest_gap: float) -> float:
    """Thickness of lining left under the relief between two ridges, in mm.

    >>> lining_base(2, 0.5)
    1.5
    """
    return lining_thickness - crest_gap


@formula("mm", OURS)
def lining_over_hub(lining_inner: float, collar_bore: float, driving_hub_diameter: float) -> float:
    """Radial gap from the lining's inside to the driving hub or the pressure plate's bore, whichever is wider, in mm.

    >>> lining_over_hub(80, 63, 70)
    5.0
    """
    return (lining_inner - max(collar_bore, driving_hub_diameter)) / 2


@formula("mm", OURS)
def disc_lift(release_gap: float, cone_angle: float) -> float:
    """Distance that the disc slides to come free of the driving half's cones, in mm.

    >>> round(disc_lift(0.25, 30), 1)
    0.5
    """
    return release_gap / sin(cone_angle)


@formula("mm", OURS)
def lift(faces: float, disc_lift: float, release_gap: float) -> float:
    """Travel of the pressure plate that frees both faces of the disc, in mm.

    >>> lift(2, 0.5, 0.25)
    1.0
    """
    return faces * disc_lift + (2 - faces) * release_gap


@formula("N", OURS)
def release_force(clamp_force: float, springs: float, spring_rate: float, lift: float) -> float:
    """Pull on the collar that holds the clutch fully released, in N.

    >>> release_force(1200, 6, 30, 1)
    1380
    """
    return clamp_force + springs * spring_rate * lift


@formula("mm", STANDARD)
def spring_free_length(spring_length: float, clamp_force: float, springs: float, spring_rate: float) -> float:
    """Length of a spring with no load, in mm.

    Source: Shigley's Mechanical Engineering Design, chapter 10.

    >>> spring_free_length(20, 1200, 6, 40)
    25.0
    """
    return spring_length + clamp_force / (springs * spring_rate)


@formula("mm", STANDARD)
def spring_solid_gap(
    spring_length: float, lift: float, spring_coils: float, end_coils: float, spring_wire: float
) -> float:
    """Travel that a spring has left at full lift before its coils close, in mm. Ground ends add two wire diameters to
    its closed length, and unground ends three.

    Source: Shigley's Mechanical Engineering Design, chapter 10.

    >>> spring_solid_gap(20, 1, 4, 2, 2.5)
    4.0
    """
    return spring_length - lift - (spring_coils + end_coils) * spring_wire


@formula("", STANDARD)
def spring_slenderness(spring_free_length: float, spring_diameter: float) -> float:
    """A spring's free length over its coils' diameter. A slender spring buckles.

    Source: Shigley's Mechanical Engineering Design, chapter 10.

    >>> spring_slenderness(30, 15)
    2.0
    """
    return spring_free_length / spring_diameter


@formula("mm", OURS)
def spring_room(
    spring_circle: float, pocket_diameter: float, cover_bore: float, lining_outer: float, springs: float
) -> float:
    """Least metal from a spring's pocket to the cover's bore, the lining's edge or the next pocket, in mm.

    >>> spring_room(120, 20, 90, 150, 6)
    5.0
    """
    return min(
        (spring_circle - pocket_diameter - cover_bore) / 2,
        (lining_outer + 2 - spring_circle - pocket_diameter) / 2,
        spring_circle * sin(180 / springs) - pocket_diameter,
    )


@formula("mm", OURS)
def plate_base(back_plate_net: float, pressure_plate_net: float, cover_net: float) -> float:
    """Least metal left under the grooves and pockets of the three plates, in mm.

    >>> plate_base(4, 3, 5)
    3
    """
    return min(back_plate_net, pressure_plate_net, cover_net)


@formula("MPa", OURS)
def collar_stress(release_force: float, collar_neck: float, collar_bore: float) -> float:
    """Tensile stress in the pressure plate's collar, under its groove, in MPa.

    >>> round(collar_stress(1000, 60, 50), 2)
    1.16
    """
    return 4 * release_force / (pi * (collar_neck**2 - collar_bore**2))


@formula("MPa", OURS)
def collar_bending(collar_stress: float) -> float:
    """Tension with bending under the collar's groove, in MPa.

    The circlip or the fork pulls at the neck's outside, half a wall from its middle. That bends it with three times
    the tension.

    >>> collar_bending(6)
    24
    """
    return 4 * collar_stress


@formula("N", OURS)
def bolt_side_force(
    torque_statics: float, reserve_factor: float, faces: float, design_torque: float, bolts: float, bolt_circle: float
) -> float:
    """Sideways force with which one spacer drives the pressure plate while the clutch slips, in N.

    >>> bolt_side_force(100, 1.5, 2, 100, 6, 200)
    125.0
    """
    return 2000 * max(torque_statics * reserve_factor / faces, design_torque / 2) / (bolts * bolt_circle)


@formula("N", OURS)
def bolt_preload(
    bolt_side_force: float,
    bolt_friction: float,
    spacer_arm: float,
    spacer_diameter: float,
    bolt_hole: float,
    release_force: float,
    bolts: float,
) -> float:
    """Bolt preload that keeps a plain spacer from tipping, and from sliding with a safety factor of 1.5, while the
    springs pull on the bolt, in N.

    >>> round(bolt_preload(100, 0.15, 10, 10, 5, 1200, 6))
    1200
    """
    return (
        bolt_side_force
        * max(1.5 / bolt_friction, 8 * spacer_arm * spacer_diameter / (spacer_diameter**2 + bolt_hole**2))
        + release_force / bolts
    )


@formula("MPa", OURS)
def spacer_pressure(bolt_preload: float, spacer_diameter: float, bolt_hole: float) -> float:
    """Pressure under a spacer's end and under its bolt's head, in MPa.

    >>> round(spacer_pressure(1000, 10, 6), 1)
    19.9
    """
    return 4 * bolt_preload / (pi * (spacer_diameter**2 - bolt_hole**2))


@formula("MPa", OURS)
def tapped_shear(bolt_preload: float, bolt_diameter: float, bolt_engagement: float) -> float:
    """Shear stress in the threads of the back plate's tapped holes, in MPa.

    >>> round(tapped_shear(1000, 6, 10), 1)
    6.1
    """
    return bolt_preload / (0.87 * pi * bolt_diameter * bolt_engagement)


@formula("mm", OURS)
def bolt_room(bolt_circle: float, bolts: float, widest_hole: float) -> float:
    """Width of metal between the holes for two neighbouring spacers, in mm.

    >>> round(bolt_room(200, 6, 13), 1)
    87.0
    """
    return bolt_circle * sin(180 / bolts) - widest_hole


@formula("mm", OURS)
def length(behind_face: float, ahead_of_face: float) -> float:
    """Overall length of the engaged clutch, in mm: the sum of its lengths on both sides of the back plate's friction
    face.

    >>> length(50, 70)
    120
    """
    return behind_face + ahead_of_face


@formula("mm", OURS)
def outer_diameter(plate_diameter: float, widest_hub: float, over_trunnions: float) -> float:
    """Greatest outside diameter of the clutch, in mm.

    >>> outer_diameter(200, 70, 140)
    200
    """
    return max(plate_diameter, widest_hub, over_trunnions)


@formula("N", OURS)
def post_preload(
    bolt_side_force: float,
    spacer_arm: float,
    spacer_length: float,
    spacer_diameter: float,
    bolt_hole: float,
    release_force: float,
    bolts: float,
) -> float:
    """Bolt preload that keeps a located spacer from tipping while the springs pull on the bolt, in N. The cover holds
    the spacer's top square.

    >>> round(post_preload(100, 10, 20, 10, 5, 1200, 6))
    680
    """
    return (
        8
        * bolt_side_force
        * spacer_arm
        * (1 - spacer_arm / (2 * spacer_length))
        * spacer_diameter
        / (spacer_diameter**2 + bolt_hole**2)
        + release_force / bolts
    )


@formula("MPa", OURS)
def post_pressure(bolt_side_force: float, spacer_diameter: float, post_depth: float) -> float:
    """Pressure of a located spacer on the side of its seat in the back plate, in MPa.

    >>> post_pressure(100, 10, 2.5)
    4.0
    """
    return bolt_side_force / (spacer_diameter * post_depth)


@formula("mm", OURS)
def post_floor(cover_thickness: float, post_depth: float) -> float:
    """Thickness of the cover between a located spacer and its bolt's head, in mm.

    >>> post_floor(6, 2.5)
    3.5
    """
    return cover_thickness - post_depth


@formula("N·m", OURS)
def slip_torque(
    torque_statics: float,
    reserve_factor: float,
    faces: float,
    clamp_force: float,
    friction: float,
    mean_diameter: float,
) -> float:
    """Torque at which the new clutch really slips, with no safety factor, in N·m. A flat lining's friction counts too.

    >>> round(slip_torque(100, 1.5, 1, 1000, 0.3, 200))
    180
    """
    return torque_statics * reserve_factor + (2 - faces) * clamp_force * friction * mean_diameter / 2000


@formula("N·m", OURS)
def torque_worn(
    slip_torque: float, springs: float, spring_rate: float, wear_allowance: float, clamp_force: float
) -> float:
    """Slip torque once both linings have worn by their allowance and the springs have lengthened, in N·m.

    >>> round(torque_worn(150, 6, 20, 0.5, 1200))
    135
    """
    return slip_torque * (1 - 2 * wear_allowance * springs * spring_rate / clamp_force)


@formula("mm", OURS)
def allowed_misalignment(
    release_gap: float, cone_angle: float, allowed_radial_force: float, support_stiffness: float
) -> float:
    """Allowed offset of the shafts, in mm. The cones centre the disc, so the clutch is rigid: it takes a fifth of its
    released radial gap, or less if the side force on the shafts would be too high.

    >>> allowed_misalignment(0.25, 60, 1250, 50000)
    0.025
    """
    return min(release_gap / (5 * cos(cone_angle)), allowed_radial_force / support_stiffness)
