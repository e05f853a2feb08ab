"""Formulas that the couplings with a rubber or plastic element share."""

from math import pi

from cadgen.core.formula import OURS, STANDARD, formula


@formula("", STANDARD)
def temperature_factor(ambient: float) -> float:
    """Temperature factor St on an elastomer's torque: 1 up to 30 °C, 1.2 at 40, 1.5 at 60 and 2 at 90.

    Source: the catalogues of the makers of curved-jaw couplings.

    >>> round(temperature_factor(50), 2), round(temperature_factor(75), 2)
    (1.35, 1.75)
    """
    return max(1, min(1 + (ambient - 30) / 50, 1.2 + 0.015 * (ambient - 40)), 0.5 + ambient / 60)


@formula("", STANDARD)
def start_factor(starts_per_hour: float) -> float:
    """Starting factor Sz on an elastomer's torque: 1 up to 100 starts an hour, 1.2 to 200, 1.4 to 400, 1.6 to 800, and
    2 above.

    Source: the catalogues of the makers of curved-jaw couplings.

    >>> start_factor(100), start_factor(300)
    (1.0, 1.4)
    """
    steps = ((100, 1.0), (200, 1.2), (400, 1.4), (800, 1.6))
    return next((factor for most, factor in steps if starts_per_hour <= most), 2.0)


@formula("m/s", STANDARD)
def rim_speed(outside: float, speed: float) -> float:
    """Surface speed of the coupling's outside, in m/s. Makers allow 30 m/s without balancing.

    Source: π·D·n is plain mechanics, and the limit is from the catalogues of the makers of curved-jaw couplings.

    >>> round(rim_speed(200, 3000), 1)
    31.4
    """
    return pi * outside * speed / 60000


@formula("N", OURS)
def radial_force(torsional_stiffness: float, radial_misalignment: float, radius: float) -> float:
    """Side force that elastomer pieces on a circle of this radius put on offset shafts, in N. This is an estimate.

    >>> radial_force(10000, 0.1, 25)
    800.0
    """
    return 1000 * torsional_stiffness * radial_misalignment / (2 * radius**2)
