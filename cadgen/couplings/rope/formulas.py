"""The rope coupling's flanges, and the stretch of its ropes. Ropes and clamps are in `cadgen.elements`."""

from math import sqrt

from cadgen.core.formula import OURS, formula
from cadgen.core.maths import cos, sin


@formula("mm", OURS)
def rope_stretch(rope_tension: float, rope_length: float, rope_modulus: float, rope_mass_per_metre: float) -> float:
    """Stretch of a rope under its tension. Its steel's section follows from its mass."""
    return rope_tension * rope_length * 7850 / (1000000 * rope_modulus * rope_mass_per_metre)


@formula("mm", OURS)
def slip_offset(
    rope_stretch: float, clamp_friction: float, clamp_force: float, rope_breaking_force: float, rope_tension: float
) -> float:
    """Offset of rigid shafts at which the tautest rope slips in its clamp, or breaks, under the design torque."""
    return rope_stretch * (min(2 * clamp_friction * clamp_force, rope_breaking_force) / rope_tension - 1)


@formula("MPa", OURS)
def flange_bearing(side_force: float, pin_diameter: float, flange_thickness: float, clamp_arm: float) -> float:
    """Pressure at the edge of a pin's hole, with the pin as a cantilever."""
    return side_force * (4 + 6 * clamp_arm / flange_thickness) / (pin_diameter * flange_thickness)


@formula("mm", OURS)
def flange_edge(
    outer_flange_diameter: float,
    outer_circle: float,
    inner_flange_diameter: float,
    inner_circle: float,
    bush_diameter: float,
    nut_envelope: float,
) -> float:
    """Flange left outside the bushes and washers."""
    return (
        min(outer_flange_diameter - outer_circle, inner_flange_diameter - inner_circle)
        - max(bush_diameter, nut_envelope)
    ) / 2


@formula("mm", OURS)
def pin_end_gap(clamp_arm: float, pin_head: float) -> float:
    """From a pin's end to the plane of the other flange."""
    return clamp_arm - pin_head


@formula("mm", OURS)
def hub_protrusion(driving_hub_length: float, driven_hub_length: float, flange_thickness: float) -> float:
    """How far the shorter hub stands behind its flange."""
    return min(driving_hub_length, driven_hub_length) - flange_thickness


@formula("mm", OURS)
def spoke_width(lightening_circle: float, lightening_holes: float, lightening_diameter: float) -> float:
    """Metal between two lightening holes."""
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
    """Metal round a lightening hole: to the hub, the clamps and the next hole."""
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
    """Bending and shear in a spoke, taken as a beam fixed at both ends and as narrow throughout as at its waist."""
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
    """A spoke bent in the flange's plane by the torque, and out of it by the ropes' inward pull on the pins.

    The rim takes the rest of that moment. Both factors are fitted to finite elements, for holes of 1 to 15 waists.
    """
    return sqrt(
        (6.6 * 2000 * design_torque / lightening_circle) ** 2
        + (0.26 * 6 * ropes * rope_tension * cos(rope_angle) * (clamp_arm / flange_thickness + 0.5)) ** 2
    ) / (lightening_holes * spoke_width * flange_thickness)


@formula("mm", OURS)
def outer_diameter(
    outer_flange_diameter: float, inner_flange_diameter: float, tail_circle: float, widest_hub: float
) -> float:
    """Diameter that the coupling sweeps."""
    return max(outer_flange_diameter, inner_flange_diameter, tail_circle, widest_hub)


@formula("mm", OURS)
def length(
    driving_reach: float, driven_reach: float, flange_gap: float, flange_thickness: float, pin_protrusion: float
) -> float:
    """Length over the hubs, or over the pins where they are longer."""
    return (
        flange_gap
        + max(driving_reach, flange_thickness + pin_protrusion)
        + max(driven_reach, flange_thickness + pin_protrusion)
    )
