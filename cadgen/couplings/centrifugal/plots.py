"""The centrifugal clutch's charts: its torque over the speed and over the offset angle, and the ropes' layout."""

from cadgen.core.maths import steps
from cadgen.core.plot import Chart, Curve, Plan, Plot, sampled
from cadgen.couplings.centrifugal import formulas as eq
from cadgen.couplings.centrifugal.dimensions import CentrifugalClutch
from cadgen.couplings.centrifugal.spec import CentrifugalSpec
from cadgen.elements.rope_link import formulas as rope
from cadgen.elements.rope_link.plan import rope_plan
from cadgen.elements.starting import start_plots


def plots(spec: CentrifugalSpec, d: CentrifugalClutch) -> list[Plot]:
    outer, inner = d.link.layout.outer_circle, d.link.layout.inner_circle

    def factor(angle: float) -> float:
        length = rope.rope_length(outer, inner, angle)
        slant = rope.rope_angle(inner, outer, angle)
        return eq.rope_factor(spec.parameters.friction, d.circles.drum_diameter, length, slant, outer, inner, angle)

    def capacity(speed: float, rope_factor: float) -> float:
        force = eq.centrifugal_force(d.shoe.shoe_mass, d.shoe.shoe_radius, speed)
        return max(
            0,
            eq.torque_capacity(
                d.circles.shoes,
                spec.parameters.friction,
                d.circles.drum_diameter,
                force,
                d.rating.shoe_weight,
                d.rating.spring_force,
                rope_factor,
            ),
        )

    def paper(speed: float, rope_factor: float) -> float:
        return eq.torque_paper(
            d.circles.shoes,
            spec.parameters.friction,
            d.shoe.shoe_mass,
            speed,
            d.circles.drum_diameter,
            outer,
            rope_factor,
        )

    speeds = [d.speeds.running * share for share in steps(0, 1.2, 0.01)]
    angles = steps(min(5, d.link.offset_angle), max(85, d.link.offset_angle + 1))
    over_speed = []
    over_angle = []
    for name, rating, mark in (
        ("torque_capacity", capacity, d.rating.capacity.value),
        ("torque_paper", paper, d.rating.torque_paper),
    ):
        over_speed.append(Curve(name, speeds, [rating(speed, d.rating.rope_factor) for speed in speeds], mark))
        over_angle.append(
            Curve(name, angles, [rating(d.speeds.running, each) for each in sampled(factor, angles)], mark)
        )
    needed = ("needed", spec.parameters.reserve_factor * d.load.design_torque)
    return [
        Chart(
            "The clutch's slip torque over the speed. torque_paper, the paper's short form, leaves out the springs.",
            "Speed [rpm]",
            "Torque [N·m]",
            over_speed,
            d.speeds.running,
            needed,
        ),
        Chart(
            "The clutch's slip torque over the ropes' offset angle.",
            "Offset angle [°]",
            "Torque [N·m]",
            over_angle,
            d.link.offset_angle,
            needed,
        ),
        plan(spec, d),
        *start_plots(spec.duty, d.start),
    ]


def plan(spec: CentrifugalSpec, d: CentrifugalClutch) -> Plan:
    return rope_plan(d.link, d.load.hand, spec.limits, spec.gap_offset)
