"""Preferred sizes (GOST 6636, ISO 3), tool radii and wrenches."""

from bisect import bisect
from functools import cache

from cadgen.standards.tables import series

_WRENCHES = (
    4, 5, 5.5, *range(6, 20), 21, 22, 24, 27, 30, 32, 34, 36, 41, 46, *range(50, 121, 5), 130, 135, 145, 150, 155, 165,
    170, 175, 180, 185, *range(190, 5000, 10),
)  # fmt: skip


@cache
def preferred_diameters() -> tuple[float, ...]:
    """Return the preferred diameters of the series Ra40, from 10 to 2000 mm."""
    sizes = series("sizes_ra40")
    return sizes + tuple(10 * size for size in sizes if 100 < size <= 200)


@cache
def wire_diameters() -> tuple[float, ...]:
    """Return the diameters of spring wire: the series R20, from 0.315 to 20 mm."""
    sizes = (round(number * decade, 3) for decade in (0.1, 1, 10) for number in series("numbers_r20"))
    return tuple(size for size in sizes if 0.3 <= size <= 20)


def corner_radius(most: float) -> float:
    """Return the largest usual tool radius that does not exceed `most`, in mm, or 0 if there is none."""
    return max((radius for radius in (0.2, 0.4, 0.6, 1.0, 1.6, 2.5, 4.0, 6.0) if radius <= most + 1e-9), default=0.0)


def wrench_size(most: float) -> float:
    """Return the largest wrench size of ISO 691 that does not exceed `most`, in mm.

    Past 210 mm one is made to order.
    """
    return float(_WRENCHES[max(0, bisect(_WRENCHES, most) - 1)])
