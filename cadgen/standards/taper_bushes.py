"""The series of taper bushes that many makers sell. A bush is split, and its screws draw it into a cone in the hub."""

from functools import cache
from typing import NamedTuple

from cadgen.core.maths import tan, tidy
from cadgen.standards.keys import INCH
from cadgen.standards.tables import rows

HALF_ANGLE = 4.0  # Of every bush's cone, in degrees.


class TaperBush(NamedTuple):
    """One size of taper bush. Lengths are in mm, and the screws' torque is in N·m."""

    size: float
    large_diameter: float
    length: float
    hole_circle: float  # Of the screws, each of which lies half in the bush and half in the hub.
    least_bore: float
    largest_bore: float
    screws: float
    screw_inches: float
    screw_torque: float

    @property
    def screw_diameter(self) -> float:
        return tidy(self.screw_inches * INCH)

    @property
    def small_diameter(self) -> float:
        return self.diameter_at(self.length)

    def diameter_at(self, depth: float) -> float:
        """Return the cone's diameter at this distance from its large end, in mm."""
        return self.large_diameter - 2 * depth * tan(HALF_ANGLE)


@cache
def taper_bushes() -> dict[float, TaperBush]:
    """Return the bushes by their number, such as 2517, the narrowest first."""
    return {row["size"]: TaperBush(**row) for row in rows("taper_bushes")}
