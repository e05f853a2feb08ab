"""Limits of size: fits (ISO 286), the general tolerance (ISO 2768-m), and what we ask of position and runout."""

from bisect import bisect_left
from functools import lru_cache

from cadgen.core.mates import Size
from cadgen.core.maths import round_up, tidy
from cadgen.standards.tables import rows, series

_GENERAL = {6: 0.1, 30: 0.2, 120: 0.3, 400: 0.5, 1000: 0.8, 2000: 1.2}


@lru_cache(maxsize=4096)
def iso(nominal: float, name: str) -> Size:
    """Such as H7 or k6. The table is in micrometres, and ends at 500 mm."""
    row = rows("fits")[bisect_left(series("fits")[:-1], nominal)]
    letter = name.rstrip("0123456789")
    width = row[f"it{name.removeprefix(letter)}"]
    width -= width % 2 * (letter == "JS")  # So that its half is a whole micrometre.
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
    """The width of a tolerance grade, in mm. Each grade from IT12 is ten times that five below it."""
    if number > 11:
        return tidy(10 * grade(nominal, number - 5))
    return rows("fits")[bisect_left(series("fits")[:-1], nominal)][f"it{number}"] / 1000


def general(nominal: float) -> Size:
    either_way = next((limit for up_to, limit in _GENERAL.items() if nominal <= up_to), 2.0)
    return Size(nominal, either_way, -either_way, general=True)


def clearing(nominal: float, least: float, width: float = 0.1) -> Size:
    """A hole that is never under `least`."""
    low = round_up(max(0.0, least - nominal), 0.05)
    return Size(nominal, tidy(low + width), low)


def position(circle: float) -> float:
    """Diameter of the zone for holes on this circle: what a machining centre holds."""
    return round_up(0.03 + circle / 10_000, 0.05)


def runout(diameter: float) -> float:
    """What a lathe holds in one setting: about IT6 to IT7."""
    return round_up(0.01 + 1.2 * diameter / 10_000, 0.01)
