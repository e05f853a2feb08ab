"""How well a coupling must be balanced."""

from cadgen.core.formula import STANDARD, formula


@formula("g·mm", STANDARD)
def residual_unbalance(mass: float, speed: float) -> float:
    """The most that grade G6.3 of ISO 21940-11 allows.

    >>> round(residual_unbalance(10, 1500))
    401
    """
    return 9549 * 6.3 * mass / speed
