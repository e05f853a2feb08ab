"""Preferred sizes (GOST 6636, ISO 3) and fits (ISO 286)."""

from functools import cache

from cadgen.standards.tables import rows, series


@cache
def preferred_diameters() -> tuple[float, ...]:
    """Ra40 from 10 to 2000 mm."""
    sizes = series("sizes_ra40")
    return sizes + tuple(10 * size for size in sizes if 100 < size <= 200)


@cache
def wire_diameters() -> tuple[float, ...]:
    """R20 from 0.315 to 20 mm."""
    sizes = (round(number * decade, 3) for decade in (0.1, 1, 10) for number in series("numbers_r20"))
    return tuple(size for size in sizes if 0.3 <= size <= 20)


def fit_limits(diameter: float, fit: str) -> tuple[float, float]:
    """Lower and upper deviation of an H7 hole or an h6 shaft."""
    row = next(row for row in rows("fits") if diameter <= row["up_to"])
    return {"H7": (0.0, row["it7"]), "h6": (-row["it6"], 0.0)}[fit]
