"""Formulas for the rope coupling's flanges and its ropes' stretch. See also `cadgen.elements.rope_link`."""

from math import sqrt

from cadgen.core.formula import OURS, formula
from cadgen.core.maths import cos, sin


@formula("mm", OURS)
def rope_stretch(rope_tension: float, rope_length: float, rope_modulus: float, rope_mass_per_metre: float) -> float:
    """Stretch of a rope under its tension, in mm. The rope's area of steel is worked out from its mass.

    >>> rope_stretch(1000, 200, 100000, 0.0785)
    0.2
    """
    return rope_tension * rope_length * 7850 / (1000000 * rope_modulus * rope_mass_per_metre)


@formula("mm", OURS)
def slip_offset(
    rope_stretch: float, clamp_friction: float, clamp_force: float, rope_breaking_force: float, rope_tension: float
) -> float:
    """Offset of rigid shafts at which the tautest rope slips in its clamp or breaks, at the design torque, in mm.

    >>> slip_offset(0.2, 0.15, 5000, 9000, 1000)
    0.1
    """
    return rope_stretch * (min(2 * clamp_friction * clamp_force, rope_breaking_force) / rope_tension - 1)


@formula("MPa", OURS)
def flange_bearing(pin_force: float, pin_diameter: float, flange_thickness: float, clamp_arm: float) -> float:
    """Pressure of a clamp's pin on the edge of its hole in the flange, in MPa. The pin is a cantilever.

    >>> flange_bearing(1000, 10, 10, 5)
    70.0
    """
    return pin_force * (4 + 6 * clamp_arm / flange_thickness) / (pin_diameter * flange_thickness)


@formula("mm", OURS)
def flange_edge(
    outer_flange_diameter: float,
    outer_circle: float,
    inner_flange_diameter: float,
    inner_circle: float,
    bush_diameter: float,
    nut_envelope: float,
) -> float:
    """Least width of flange left outside the bushes and washers, in mm.

    >>> flange_edge(200, 170, 130, 104, 16, 20)
    3.0
    """
    return (
        min(outer_flange_diameter - outer_circle, inner_flange_diameter - inner_circle)
        - max(bush_diameter, nut_envelope)
    ) / 2


@formula("mm", OURS)
def pin_end_gap(clamp_arm: float, pin_head: float) -> float:
    """Axial gap from the end of a clamp's pin to the opposite flange, in mm.

    >>> pin_end_gap(9, 7)
    2
    """
    return clamp_arm - pin_head


@formula("mm", OURS)
def spoke_width(lightening_circle: float, lightening_holes: float, lightening_diameter: float) -> float:
    """Width of a spoke, the metal between two lightening holes, in mm.

    >>> round(spoke_width(200, 6, 60), 1)
    40.0
    """
    return lightening_circle * sin(180 / max(2, lightening_holes)) - lightening_diameter


@formula("mm", OURS)
def lightening_room(
    outer_circle: float,
    driving_hub_diameter: float,
    bush_diameter: float,
    nut_envelope: float,
    lightening_diameter: float,
    spoke_width: float,
) -> float:
    """Least metal from a lightening hole to the hub, the clamps or the next hole, in mm.

    >>> lightening_room(300, 80, 16, 20, 80, 30)
    10.0
    """
    return min(
        spoke_width,
        (outer_circle - max(bush_diameter, nut_envelope) - driving_hub_diameter) / 4 - lightening_diameter / 2,
    )


@formula("MPa", OURS)
def spoke_stress(
    design_torque: float,
    lightening_holes: float,
    lightening_circle: float,
    lightening_diameter: float,
    spoke_width: float,
    flange_thickness: float,
) -> float:
    """Equivalent stress of bending and shear in a spoke, in MPa. The spoke is taken as a beam fixed at both ends, and
    as narrow throughout as at its waist.

    >>> round(spoke_stress(1000, 5, 200, 40, 20, 10), 1)
    62.4
    """
    return (
        2000
        * design_torque
        * sqrt((3 * lightening_diameter / spoke_width) ** 2 + 3)
        / (lightening_holes * lightening_circle * spoke_width * flange_thickness)
    )


@formula("MPa", OURS)
def spoke_bending(
    design_torque: float,
    lightening_holes: float,
    lightening_circle: float,
    spoke_width: float,
    flange_thickness: float,
    ropes: float,
    rope_tension: float,
    rope_angle: float,
    clamp_arm: float,
) -> float:
    """Bending stress in a spoke, in MPa: in the flange's plane from the torque, and out of it from the ropes' inward
    pull on the pins.

    The rim takes the rest of that moment. Both factors are fitted to finite elements, for holes of 1 to 15 waists.

    >>> round(spoke_bending(1000, 5, 200, 20, 10, 4, 1000, 60, 5), 1)
    66.1
    """
    return sqrt(
        (6.6 * 2000 * design_torque / lightening_circle) ** 2
        + (0.26 * 6 * ropes * rope_tension * cos(rope_angle) * (clamp_arm / flange_thickness + 0.5)) ** 2
    ) / (lightening_holes * spoke_width * flange_thickness)


@formula("mm", OURS)
def outer_diameter(
    outer_flange_diameter: float, inner_flange_diameter: float, tail_circle: float, widest_hub: float
) -> float:
    """Greatest diameter that the turning coupling sweeps, in mm.

    >>> outer_diameter(200, 130, 204, 70)
    204
    """
    return max(outer_flange_diameter, inner_flange_diameter, tail_circle, widest_hub)


@formula("mm", OURS)
def length(
    driving_reach: float, driven_reach: float, flange_gap: float, flange_thickness: float, pin_protrusion: float
) -> float:
    """Overall length of the coupling, in mm: over the hubs, or over the clamps' pins if they reach further.

    >>> length(60, 30, 18, 12, 20)
    110
    """
    return (
        flange_gap
        + max(driving_reach, flange_thickness + pin_protrusion)
        + max(driven_reach, flange_thickness + pin_protrusion)
    )
