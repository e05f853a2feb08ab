"""What preloaded pins and bolts share."""

from cadgen.core.formula import OURS, formula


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
