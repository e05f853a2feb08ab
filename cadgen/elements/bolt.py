"""What preloaded pins and bolts share."""

from math import pi

from cadgen.core.formula import OURS, STANDARD, formula


@formula("N·m", OURS)
def tightening_torque(tightening_factor: float, force: float, diameter: float) -> float:
    """Torque to tighten the thread to its preload.

    >>> tightening_torque(0.2, 10000, 8)
    16.0
    """
    return tightening_factor * force * diameter / 1000


@formula("MPa", OURS)
def preload_stress(force: float, stress_area: float) -> float:
    """Preload in the thread, with 30 % for the twist of tightening.

    >>> round(preload_stress(10000, 52))
    250
    """
    return 1.3 * force / stress_area


@formula("N", OURS)
def bolt_preload(bolt_stress: float, stress_area: float) -> float:
    """The preload that a bolt's stress allows, with 30 % for the twist of tightening.

    >>> round(bolt_preload(390, 58))
    17400
    """
    return bolt_stress * stress_area / 1.3


@formula("N·m", STANDARD)
def friction_torque(friction: float, bolts: float, bolt_preload: float, pull: float, bolt_circle: float) -> float:
    """What friction carries between two bolted faces, with a reserve of 2.

    Source: the textbook's friction joint, with its force on the bolt circle.

    >>> round(friction_torque(0.15, 8, 17000, 0, 100))
    510
    """
    return friction * (bolts * bolt_preload - pull) * bolt_circle / 4000


@formula("MPa", OURS)
def head_pressure(bolt_preload: float, seat: float, bolt_hole: float) -> float:
    """Under a head or a washer of the diameter `seat`.

    >>> round(head_pressure(1000, 10, 6), 1)
    19.9
    """
    return 4 * bolt_preload / (pi * (seat**2 - bolt_hole**2))


@formula("N", OURS)
def bolt_pull(thrust: float, count: float) -> float:
    """The thrust on one bolt. It may reach half of the preload.

    >>> bolt_pull(12000, 6)
    2000.0
    """
    return thrust / count
