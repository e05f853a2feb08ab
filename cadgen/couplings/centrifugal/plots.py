"""Torque over the speed and over the offset angle, and the plan of the ropes."""

from cadgen.core.design import Design, numbers
from cadgen.core.maths import steps
from cadgen.core.plot import Chart, Curve, Plot, sampled
from cadgen.couplings.centrifugal import formulas as eq
from cadgen.elements import rope
from cadgen.elements.duty import hand
from cadgen.elements.rope_plan import rope_plan


def plots(design: Design) -> list[Plot]:
    n = numbers(design)
    outer, inner = n.outer_circle, n.inner_circle

    def factor(angle: float) -> float:
        length, slant = rope.rope_length(outer, inner, angle), rope.rope_angle(inner, outer, angle)
        return eq.rope_factor(n.friction, n.drum_diameter, length, slant, outer, inner, angle)

    def capacity(speed: float, rope_factor: float) -> float:
        force = eq.centrifugal_force(n.shoe_mass, n.shoe_radius, speed)
        return max(
            0,
            eq.torque_capacity(n.shoes, n.friction, n.drum_diameter, force, n.shoe_weight, n.spring_force, rope_factor),
        )

    def paper(speed: float, rope_factor: float) -> float:
        return eq.torque_paper(n.shoes, n.friction, n.shoe_mass, speed, n.drum_diameter, outer, rope_factor)

    speeds = [n.speed * share for share in steps(0, 1.2, 0.01)]
    angles = steps(min(5, n.offset_angle), max(85, n.offset_angle + 1))
    over_speed, over_angle = [], []
    for name, rating in (("torque_capacity", capacity), ("torque_paper", paper)):
        over_speed.append(Curve(name, speeds, [rating(speed, n.rope_factor) for speed in speeds], getattr(n, name)))
        over_angle.append(
            Curve(name, angles, [rating(n.speed, each) for each in sampled(factor, angles)], getattr(n, name))
        )
    needed = ("needed", n.reserve_factor * n.design_torque)
    return [
        Chart(
            "Torque over the speed. The paper's short form has no spring.",
            "Speed [rpm]",
            "Torque [N·m]",
            over_speed,
            n.speed,
            needed,
        ),
        Chart("Torque over the offset angle.", "Offset angle [°]", "Torque [N·m]", over_angle, n.offset_angle, needed),
        rope_plan(n, hand(design._spec)),
    ]
