"""Formulas of the flange coupling. Those that a spacer shares are in `connections/web.py`."""

from cadgen.core.formula import OURS, formula
from cadgen.core.maths import sin


@formula("mm", OURS)
def thread_engagement(bolt_length: float, head_floor: float, flange_thickness: float) -> float:
    """Depth to which a screw enters the tapped flange, in mm. It counts as 0 if the screw would stand out behind.

    >>> thread_engagement(20, 8, 18), thread_engagement(30, 8, 18)
    (12, 0)
    """
    return bolt_length - head_floor if bolt_length - head_floor <= flange_thickness else 0


@formula("mm", OURS)
def head_floor(flange_thickness: float, counterbore_depth: float) -> float:
    """Thickness of flange under a screw's sunk head, in mm.

    >>> head_floor(18, 10.5)
    7.5
    """
    return flange_thickness - counterbore_depth


@formula("mm", OURS)
def bolt_edge(flange_diameter: float, bolt_circle: float) -> float:
    """Distance from a bolt's axis to the flange's outside, in mm.

    >>> bolt_edge(124, 98)
    13.0
    """
    return (flange_diameter - bolt_circle) / 2


@formula("mm", OURS)
def wrench_room(bolt_circle: float, bolts: float, widest_hub: float, tool_diameter: float) -> float:
    """Least room from a bolt's counterbore or socket wrench to the hub or to the next bolt, in mm.

    >>> round(wrench_room(100, 6, 76, 18), 1)
    2.5
    """
    return min((bolt_circle - widest_hub - tool_diameter - 1) / 2, bolt_circle * sin(180 / bolts) - tool_diameter - 2)


@formula("mm", OURS)
def spigot_wall(spigot_diameter: float, widest_cut: float, bolt_circle: float, bolt_hole: float) -> float:
    """Least metal from the centring spigot to the bores inside it or the bolts' holes outside it, in mm.

    >>> spigot_wall(66, 60, 100, 11)
    3.0
    """
    return min(spigot_diameter - widest_cut, bolt_circle - bolt_hole - spigot_diameter) / 2
