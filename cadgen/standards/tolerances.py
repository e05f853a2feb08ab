"""Limits of size: fits (ISO 286), the general tolerance (ISO 2768-m), and our own for position and runout."""

from bisect import bisect_left
from functools import lru_cache

from cadgen.core.mates import Size
from cadgen.core.maths import round_up, tidy
from cadgen.standards.tables import rows, series

_GENERAL = {6: 0.1, 30: 0.2, 120: 0.3, 400: 0.5, 1000: 0.8, 2000: 1.2}


@lru_cache(maxsize=4096)
def iso(nominal: float, name: str) -> Size:
    """Return a size with the limits of an ISO 286 class, such as H7 or k6.

    Past 500 mm, the table's last row is used.
    """
    row = rows("fits")[bisect_left(series("fits")[:-1], nominal)]
    letter = name.rstrip("0123456789")
    width = row[f"it{name.removeprefix(letter)}"]
    if letter == "JS":
        width -= width % 2  # So that each half of the zone is a whole number of micrometres.
    low = {
        "H": 0,
        "D": row["d"],
        "JS": -width / 2,
        "N": -row["n7"] - width,
        "h": -width,
        "f": -row["f"] - width,
        "g": -row["g"] - width,
        "k": row["k"],
        "m": row["m"],
    }[letter]
    return Size(nominal, tidy((low + width) / 1000), tidy(low / 1000), name)


def grade(nominal: float, number: int) -> float:
    """Return the width of the tolerance grade IT`number` for this size, in mm.

    From IT12, a grade is ten times that five below.
    """
    if number > 11:
        return tidy(10 * grade(nominal, number - 5))
    return rows("fits")[bisect_left(series("fits")[:-1], nominal)][f"it{number}"] / 1000


def general(nominal: float) -> Size:
    """Return a size with the limits of the general tolerance, ISO 2768-m."""
    either_way = next((limit for up_to, limit in _GENERAL.items() if nominal <= up_to), 2.0)
    return Size(nominal, either_way, -either_way, general=True)


def clearing(nominal: float, least: float, width: float = 0.1) -> Size:
    """Return the limits for a hole that must never be smaller than `least`. They lie `width` apart."""
    low = round_up(max(0.0, least - nominal), 0.05)
    return Size(nominal, tidy(low + width), low)


def position(circle: float) -> float:
    """Return the position tolerance for holes on a circle of this diameter, in mm: what a machining centre holds."""
    return round_up(0.03 + circle / 10_000, 0.05)


def runout(diameter: float) -> float:
    """Return the runout tolerance at this diameter, in mm: what a lathe holds in one setting, about IT6 to IT7."""
    return round_up(0.01 + 1.2 * diameter / 10_000, 0.01)
