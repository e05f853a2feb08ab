"""The cone clutch's charts: its rated torque over the cone angle, and the course of a start."""

from functools import partial

from cadgen.core.maths import asin, atan, sin, steps
from cadgen.core.plot import Chart, Curve, Plot, sampled
from cadgen.couplings.cone import formulas as eq
from cadgen.couplings.cone.dimensions import ConeClutch
from cadgen.couplings.cone.spec import ConeSpec
from cadgen.elements.starting import start_plots


def plots(spec: ConeSpec, d: ConeClutch) -> list[Plot]:
    angles = steps(min(10, spec.parameters.cone_angle), 89)
    paper = partial(
        eq.torque_paper,
        d.rating.clamp_force,
        spec.parameters.friction,
        d.rings.surfaces,
        d.rings.mean_diameter,
        spec.parameters.reserve_factor,
    )
    statics = partial(
        eq.torque_statics,
        spec.parameters.faces,
        d.rating.clamp_force,
        spec.parameters.friction,
        d.rings.mean_diameter,
        spec.parameters.reserve_factor,
    )
    curves = [
        Curve("torque_statics", angles, sampled(statics, angles), d.rating.torque_statics),
        Curve("torque_paper", angles, sampled(paper, angles), d.rating.torque_paper),
    ]
    sticks = atan(spec.parameters.friction)
    slips = asin(max(0, min(1, sin(spec.parameters.cone_angle) * d.rating.capacity.value / d.load.design_torque)))
    title = (
        "The clutch's rated torque by statics and by the paper, over the cone angle, at this clamp force and mean "
        "diameter. Left of the band the cones stick; right of it they slip."
    )
    return [
        Chart(
            title,
            "Cone angle [°]",
            "Torque [N·m]",
            curves,
            spec.parameters.cone_angle,
            ("design torque", d.load.design_torque),
            [(sticks, slips)] if sticks < slips else [],
        ),
        *start_plots(spec.duty, d.start),
    ]
