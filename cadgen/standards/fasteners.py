"""Nuts (ISO 4032) with their washers (ISO 7089), socket screws (ISO 4762) and set screws (ISO 4029)."""

import math
import re
from functools import cache
from typing import NamedTuple

from cadgen.standards.tables import rows
from cadgen.standards.threads import Thread

BOLT_STRESS = 0.6 * 640  # In MPa: 0.6 of the yield strength of class 8.8.
SCREW_LENGTHS = (8, 10, 12, 16, *range(20, 70, 5), *range(70, 160, 10), *range(160, 501, 20))
SET_SCREW_LENGTHS = (3, 4, 5, 6, 8, 10, 12, 16, *range(20, 61, 5))
# DIN 332-2. By thread: the thickest shaft that has it, and its stress area.
SHAFT_END_SCREWS = {
    3.0: (10, 5.03), 4.0: (13, 8.78), 5.0: (16, 14.2), 6.0: (21, 20.1), 8.0: (24, 36.6), 10.0: (30, 58),
    12.0: (38, 84.3), 16.0: (50, 157), 20.0: (85, 245), 24.0: (130, 353), 30.0: (320, 561),
}  # fmt: skip


class Nut(NamedTuple):
    """A hexagon nut with its washer. Sizes are in mm."""

    diameter: float
    pitch: float
    across_flats: float
    height: float
    washer_bore: float
    washer_diameter: float
    washer_thickness: float
    standard: str

    @property
    def thread(self) -> Thread:
        return Thread(self.diameter, self.pitch)

    @property
    def head_height(self) -> float:
        """Height of the head of a hexagon bolt of this size (ISO 4014), to within 0.3 mm."""
        return round(0.62 * self.diameter + 0.3, 1)

    @property
    def socket(self) -> float:
        """Outside diameter of a socket wrench for this nut, in mm."""
        return 1.5 * self.across_flats + 2

    @property
    def stress_area(self) -> float:
        """Tensile stress area of the nut's thread by ISO 898-1, in mm²."""
        return math.pi / 4 * (self.diameter - 0.938194 * self.pitch) ** 2


class SocketScrew(NamedTuple):
    diameter: float
    head_diameter: float
    head_height: float
    socket: float
    socket_depth: float


@cache
def nuts() -> dict[float, Nut]:
    return {row["diameter"]: Nut(**row, standard="ISO 4032") for row in rows("nuts")}


@cache
def locking_nuts() -> dict[float, Nut]:
    """Return all-metal locking nuts by their thread's diameter. They have no plastic insert, since a clutch runs hot.

    ISO 7042 leaves some sizes to DIN 980, whose nuts are a diameter high.
    """
    heights = {5: 5.1, 6: 6, 8: 8, 10: 10, 12: 13.3, 14: 14.1, 16: 16.4, 20: 20.3, 24: 23.9, 30: 30, 36: 36}
    return {
        size: nut._replace(
            height=heights.get(int(size), max(4.2, size)), standard="ISO 7042" if size in heights else "DIN 980 V"
        )
        for size, nut in nuts().items()
    }


@cache
def socket_screws() -> dict[float, SocketScrew]:
    return {row["diameter"]: SocketScrew(**row) for row in rows("socket_screws")}


def shaft_end_screw(shaft: float) -> SocketScrew:
    """Return the socket screw for the tapped hole in the end of a shaft of this diameter (DIN 332-2)."""
    size = next(size for size, (thickest, _) in SHAFT_END_SCREWS.items() if shaft <= thickest)
    return socket_screws().get(size, SocketScrew(3, 5.5, 3, 2.5, 1.3))  # M3 serves nowhere else.


class SetScrew(NamedTuple):
    diameter: float
    largest_bore: float  # The largest hub bore that usually gets this screw. 0 if no hub does.
    pitch: float
    hex_key: float
    cup: float
    seating_torque: float
    holding_force: float

    @property
    def drill(self) -> float:
        return round(self.diameter - self.pitch + 0.001, 1)


@cache
def set_screws() -> dict[float, SetScrew]:
    return {row["diameter"]: SetScrew(**row) for row in rows("set_screws")}


def is_made(diameter: float, length: float) -> bool:
    """Tell whether ISO 4762 lists a socket screw of this diameter that is so long."""
    return length <= min(200, 10 * diameter)


class ShoulderScrew(NamedTuple):
    """The shortest shoulder screw of ISO 7379 in one size. Its ground shoulder locates it, and carries shear."""

    shoulder: float
    thread: float
    pitch: float
    head_diameter: float
    head_height: float
    socket: float
    shoulder_length: float
    thread_length: float

    @property
    def drill(self) -> float:
        return round(self.thread - self.pitch + 0.001, 1)

    @property
    def length(self) -> float:
        """Overall length of the shoulder screw with its head, in mm."""
        return self.head_height + self.shoulder_length + self.thread_length


@cache
def shoulder_screws() -> dict[float, ShoulderScrew]:
    """Return the shoulder screws of ISO 7379, by the diameter of their thread."""
    return {row["thread"]: ShoulderScrew(**row) for row in rows("shoulder_screws")}


@cache
def clamp_screws() -> dict[float, tuple[SocketScrew, Nut]]:
    """Return the socket screws for a clamping hub, from M2 up, each with its nut, by their diameter."""
    small = {
        2.0: (SocketScrew(2, 3.8, 2, 1.5, 1), Nut(2, 0.4, 4, 1.6, 2.2, 5, 0.3, "ISO 4032")),
        2.5: (SocketScrew(2.5, 4.5, 2.5, 2, 1.1), Nut(2.5, 0.45, 5, 2, 2.7, 6, 0.5, "ISO 4032")),
        3.0: (SocketScrew(3, 5.5, 3, 2.5, 1.3), Nut(3, 0.5, 5.5, 2.4, 3.2, 7, 0.5, "ISO 4032")),
    }
    return small | {size: (screw, nuts()[size]) for size, screw in socket_screws().items() if size != 14}


def bolt_named(thread: str) -> Nut:
    """Return the sizes of a bolt and its washer, for a metric thread (M10) or a unified one (3/8-16)."""
    if (metric := re.fullmatch(r"M?(\d{1,2})", thread, re.A)) and int(metric[1]) in nuts():
        return nuts()[int(metric[1])]
    if inch := re.fullmatch(r"([1-9]\d?)(?:/(2|4|8|16))?-([1-9]\d?)", thread, re.A):
        size = round(25.4 * int(inch[1]) / int(inch[2] or 1), 3)
        pitch = 25.4 / int(inch[3])
        hexagon, height, bore, washer, thickness = (round(share * size, 1) for share in (1.5, 0.875, 1.07, 1.78, 0.17))
        if 6 < size < 40 and pitch < size / 4:
            return Nut(size, pitch, hexagon, height, bore, washer, thickness, "ASME B18.2.1")
    raise ValueError(f"'{thread}' is not a known thread. Give one from M4 to M36, or a unified one like 3/8-16.")
