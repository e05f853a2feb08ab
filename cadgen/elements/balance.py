"""How well a coupling must be balanced."""

from cadgen.core.formula import STANDARD, formula


@formula("g·mm", STANDARD)
def residual_unbalance(mass: float, speed: float) -> float:
    """Greatest unbalance that the coupling may keep, by grade G6.3 of ISO 21940-11.

    >>> round(residual_unbalance(10, 1500))
    401
    """
    return 9549 * 6.3 * mass / speed
