"""Formulas for preloaded bolts and threaded pins."""

from math import pi

from cadgen.core.formula import OURS, STANDARD, formula


@formula("N·m", OURS)
def tightening_torque(tightening_factor: float, force: float, diameter: float) -> float:
    """Torque that tightens a bolt or nut to its preload, in N·m.

    >>> tightening_torque(0.2, 10000, 8)
    16.0
    """
    return tightening_factor * force * diameter / 1000


@formula("MPa", OURS)
def preload_stress(force: float, stress_area: float) -> float:
    """Stress in a thread from its preload, with 30 % added for the twist of tightening, in MPa.

    >>> round(preload_stress(10000, 52))
    250
    """
    return 1.3 * force / stress_area


@formula("N", OURS)
def bolt_preload(bolt_stress: float, stress_area: float) -> float:
    """Preload that brings a bolt to its allowed stress, with 30 % for the twist of tightening, in N.

    >>> round(bolt_preload(390, 58))
    17400
    """
    return bolt_stress * stress_area / 1.3


@formula("N·m", STANDARD)
def friction_torque(friction: float, bolts: float, bolt_preload: float, pull: float, bolt_circle: float) -> float:
    """Torque that friction carries between two bolted faces, with a safety factor of 2, in N·m.

    Source: the textbook's friction joint, with its force on the bolt circle.

    >>> round(friction_torque(0.15, 8, 17000, 0, 100))
    510
    """
    return friction * (bolts * bolt_preload - pull) * bolt_circle / 4000


@formula("MPa", OURS)
def head_pressure(bolt_preload: float, seat: float, bolt_hole: float) -> float:
    """Pressure under a bolt's head or washer, whose outside diameter is `seat`, in MPa.

    >>> round(head_pressure(1000, 10, 6), 1)
    19.9
    """
    return 4 * bolt_preload / (pi * (seat**2 - bolt_hole**2))


@formula("N", OURS)
def bolt_pull(thrust: float, count: float) -> float:
    """Share of the axial thrust that pulls on one bolt, in N. It may reach half of the bolt's preload.

    >>> bolt_pull(12000, 6)
    2000.0
    """
    return thrust / count
