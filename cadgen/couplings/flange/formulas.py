"""Formulas of the flange coupling. The worked numbers of the first two are from Khurmi and Gupta's Machine Design."""

from math import pi, sqrt

from cadgen.core.formula import OURS, STANDARD, formula
from cadgen.core.maths import sin


@formula("MPa", STANDARD)
def bolt_shear(design_torque: float, bolts: float, bolt_circle: float, bolt_diameter: float) -> float:
    """In a fitted bolt, on its nominal diameter (Khurmi and Gupta, chapter 13).

    >>> round(bolt_shear(215, 3, 105, 6.6)), round(bolt_shear(250, 4, 75, 4.6))
    (40, 100)
    """
    return 8000 * design_torque / (pi * bolts * bolt_circle * bolt_diameter**2)


@formula("MPa", STANDARD)
def flange_bearing(
    design_torque: float, bolts: float, bolt_circle: float, bolt_diameter: float, flange_thickness: float
) -> float:
    """Of a bolt in its hole (Khurmi and Gupta, chapter 13).

    >>> flange_bearing(200, 4, 100, 10, 10)
    10.0
    """
    return 2000 * design_torque / (bolts * bolt_circle * bolt_diameter * flange_thickness)


@formula("MPa", OURS)
def flange_bending(thrust: float, bolt_circle: float, hub: float, flange_thickness: float) -> float:
    """A flange as a ring of cantilevers from its hub to the bolts. The factor of 1.45 is fitted to finite elements.

    >>> round(flange_bending(10000, 100, 80, 10), 1)
    34.6
    """
    return 1.45 * 3 * thrust * (bolt_circle - hub) / (pi * hub * flange_thickness**2)


@formula("MPa", OURS)
def flange_stress(flange_shear: float, ring_stress: float) -> float:
    """At the worst place round the hub, which passes on some of its own stress. Fitted to finite elements.

    >>> round(flange_stress(10, 100), 1)
    30.3
    """
    return sqrt(3) * flange_shear + 0.13 * ring_stress


@formula("N", OURS)
def bolt_pull(thrust: float, bolts: float) -> float:
    """The thrust on one bolt. It may reach half of the preload.

    >>> bolt_pull(12000, 6)
    2000.0
    """
    return thrust / bolts


@formula("mm", OURS)
def thread_engagement(bolt_length: float, head_floor: float, flange_thickness: float) -> float:
    """How far a screw enters the tapped flange. One that would stand out behind it counts as none.

    >>> thread_engagement(20, 8, 18), thread_engagement(30, 8, 18)
    (12, 0)
    """
    return bolt_length - head_floor if bolt_length - head_floor <= flange_thickness else 0


@formula("mm", OURS)
def head_floor(flange_thickness: float, counterbore_depth: float) -> float:
    """Metal under a sunk head.

    >>> head_floor(18, 10.5)
    7.5
    """
    return flange_thickness - counterbore_depth


@formula("mm", OURS)
def bolt_edge(flange_diameter: float, bolt_circle: float) -> float:
    """From a bolt's axis to the flange's outside.

    >>> bolt_edge(124, 98)
    13.0
    """
    return (flange_diameter - bolt_circle) / 2


@formula("mm", OURS)
def wrench_room(bolt_circle: float, bolts: float, widest_hub: float, tool_diameter: float) -> float:
    """Room round a counterbore or a socket, along the whole hub and to the next bolt.

    >>> round(wrench_room(100, 6, 76, 18), 1)
    2.5
    """
    return min((bolt_circle - widest_hub - tool_diameter - 1) / 2, bolt_circle * sin(180 / bolts) - tool_diameter - 2)


@formula("mm", OURS)
def spigot_wall(spigot_diameter: float, widest_cut: float, bolt_circle: float, bolt_hole: float) -> float:
    """From the register to the bores inside it, and to the bolts' holes outside it.

    >>> spigot_wall(66, 60, 100, 11)
    3.0
    """
    return min(spigot_diameter - widest_cut, bolt_circle - bolt_hole - spigot_diameter) / 2
