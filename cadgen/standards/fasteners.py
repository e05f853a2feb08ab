"""Nuts (ISO 4032) with their washers (ISO 7089), and socket screws (ISO 4762)."""

import math
from functools import cache
from typing import NamedTuple

from cadgen.standards.tables import rows
from cadgen.standards.threads import Thread

BOLT_STRESS = 0.6 * 640  # Of the yield strength of class 8.8.
SCREW_LENGTHS = (8, 10, 12, 16, *range(20, 70, 5), *range(70, 160, 10), *range(160, 501, 20))


class Nut(NamedTuple):
    diameter: float
    pitch: float
    across_flats: float
    height: float
    washer_bore: float
    washer_diameter: float
    washer_thickness: float

    @property
    def thread(self) -> Thread:
        return Thread(self.diameter, self.pitch)

    @property
    def stress_area(self) -> float:
        """ISO 898-1."""
        return math.pi / 4 * (self.diameter - 0.938194 * self.pitch) ** 2


class SocketScrew(NamedTuple):
    diameter: float
    head_diameter: float
    head_height: float
    socket: float
    socket_depth: float


@cache
def nuts() -> dict[float, Nut]:
    return {row["diameter"]: Nut(**row) for row in rows("nuts")}


@cache
def socket_screws() -> dict[float, SocketScrew]:
    return {row["diameter"]: SocketScrew(**row) for row in rows("socket_screws")}
