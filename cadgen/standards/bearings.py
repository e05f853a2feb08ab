"""Deep groove ball bearings of series 60 (ISO 15), circlips (DIN 471 and 472) and dowel pins (ISO 8734)."""

from functools import cache
from typing import NamedTuple

from cadgen.standards.tables import rows
from cadgen.standards.tolerances import grade

DOWEL_DIAMETERS = (2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0)
DOWEL_LENGTHS = (6, 8, *range(10, 33, 2), *range(35, 101, 5))
# The shortest and the longest that is listed, by diameter.
_DOWEL_RANGES = {
    2: (5, 20), 2.5: (6, 24), 3: (8, 30), 4: (10, 40), 5: (12, 50), 6: (14, 60), 8: (18, 80), 10: (22, 100),
    12: (26, 100), 16: (40, 100), 20: (50, 100),
}  # fmt: skip
LARGEST_SHIELDED = 160  # The bore of a 6032.
LARGEST_CIRCLIP = 300
BEARING_DENSITY = 5000.0  # In kg/m³, for a bearing that is modelled as a solid ring.


class Bearing(NamedTuple):
    bore: float
    outside: float
    width: float
    static_rating: float

    @property
    def name(self) -> str:
        return f"60{self.bore / 5:02.0f}{'-2Z' if self.shielded else ''}"

    @property
    def shielded(self) -> bool:
        return self.bore <= LARGEST_SHIELDED


class Circlip(NamedTuple):
    seat: float  # Diameter of the shaft or the bore.
    thickness: float
    groove: float
    free_edge: float  # Diameter of the edge that is not in the groove.

    @property
    def groove_width(self) -> float:
        return self.thickness + (0.15 if self.thickness >= 2 else 0.1)

    @property
    def groove_tolerance(self) -> float:
        """Tolerance of the groove's diameter, in mm into the metal: IT12 on a seat up to 100 mm, else IT13."""
        return grade(self.groove, 12 if self.seat <= 100 else 13)

    @property
    def land(self) -> float:
        """Length of metal that must stand between the circlip's groove and the end of the part, in mm."""
        return round(1.5 * abs(self.seat - self.groove), 1)


@cache
def bearings() -> dict[float, Bearing]:
    return {row["bore"]: Bearing(**row) for row in rows("bearings")}


def listed_dowel(diameter: float, length: float) -> float | None:
    """Return the length of ISO 8734 dowel pin to order, in mm, or None if none of this diameter is so long.

    If `length` is under the shortest that is listed, that shortest one is ordered and ground down.
    """
    shortest, longest = _DOWEL_RANGES.get(diameter, (0, 0))
    return max(length, shortest) if length <= longest else None


def circlip(seat: float, *, in_bore: bool) -> Circlip:
    row = next(row for row in rows("circlips") if seat <= row["up_to"])
    way = 1 if in_bore else -1
    groove = seat + way * row["groove_step"]
    return Circlip(seat, row["thickness"], groove, round(groove - 2 * way * min(14, 0.07 * seat + 1.5), 1))
