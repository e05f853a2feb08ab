"""Both ratings over the cone angle."""

from functools import partial

from cadgen.core.design import Design, numbers
from cadgen.core.maths import asin, atan, sin, steps
from cadgen.core.plot import Chart, Curve, Plot, sampled
from cadgen.couplings.cone import formulas as eq


def plots(design: Design) -> list[Plot]:
    n = numbers(design)
    angles = steps(min(10, n.cone_angle), 89)
    paper = partial(eq.torque_paper, n.clamp_force, n.friction, n.surfaces, n.mean_diameter, n.reserve_factor)
    statics = partial(eq.torque_statics, n.faces, n.clamp_force, n.friction, n.mean_diameter, n.reserve_factor)
    curves = [
        Curve("torque_statics", angles, sampled(statics, angles), n.torque_statics),
        Curve("torque_paper", angles, sampled(paper, angles), n.torque_paper),
    ]
    sticks = atan(n.friction)
    slips = asin(max(0, min(1, sin(n.cone_angle) * n.torque_capacity / n.design_torque)))
    title = (
        "Both ratings over the cone angle, at this clamp force and mean diameter. Left of the band the cones "
        "stick; right of it they slip."
    )
    return [
        Chart(
            title,
            "Cone angle [°]",
            "Torque [N·m]",
            curves,
            n.cone_angle,
            ("design torque", n.design_torque),
            [(sticks, slips)] if sticks < slips else [],
        )
    ]
