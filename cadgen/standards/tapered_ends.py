"""Tapered shaft ends (ISO 775, SAE J755), and the threads by which a nut or a screw draws a hub onto one."""

import re
from fractions import Fraction
from functools import cache
from math import pi
from typing import NamedTuple

from cadgen.core.maths import NOISE, round_up, tidy
from cadgen.standards.fasteners import clamp_screws, nuts
from cadgen.standards.keys import INCH, in_inches
from cadgen.standards.tables import text_rows

_LARGE_HEXAGONS = {42: 65, 48: 75, 56: 85, 64: 95, 72: 105}  # Across the flats of a nut, by its thread.
_MARINE = "J755"


class Taper(NamedTuple):
    """A tapered shaft end, as a design file gives it. It is 1 mm thinner for each `taper` mm of its length."""

    diameter: float  # At the cone's large end.
    taper: float
    length: float  # Of the cone.
    thread: str  # Such as M12x1.5 or 7/8-9. It may end in "nut" or "screw".

    @property
    def small_diameter(self) -> float:
        return self.diameter_at(self.length)

    def diameter_at(self, distance: float) -> float:
        """Return the cone's diameter at this distance from its large end, in mm."""
        return self.diameter - distance / self.taper


class ListedTaper(NamedTuple):
    """A tapered end of a standard."""

    series: str  # `long` or `short` of ISO 775, or `J755`.
    cone: Taper
    key_width: float

    @property
    def is_inch(self) -> bool:
        return self.series == _MARINE

    @property
    def name(self) -> str:
        size = self.cone.diameter
        if self.is_inch:
            return f"J755 {in_inches(size)} in"
        return f"1:10 {size:g}{' short' if self.series == 'short' else ''}"


class EndThread(NamedTuple):
    """The thread at a tapered shaft's end: on a stub for a nut, or in a hole for a screw. Sizes are in mm."""

    name: str
    diameter: float
    pitch: float
    form: str  # `nut`, `screw`, or empty where the user has not said.

    @property
    def stress_area(self) -> float:
        """Tensile stress area by ISO 898-1, in mm². For a unified thread it is within 2 %."""
        return pi / 4 * (self.diameter - 0.938194 * self.pitch) ** 2

    @property
    def across_flats(self) -> float:
        """Size of the hexagon on the usual nut or screw, in mm."""
        if self.name.startswith("M") and self.diameter in nuts():
            return nuts()[self.diameter].across_flats
        return _LARGE_HEXAGONS.get(int(self.diameter), round_up(1.5 * self.diameter, 0.1))


@cache
def listed_tapers() -> dict[str, ListedTaper]:
    """Return the standards' tapered ends, by the name that a design file gives to each."""
    ends = (
        ListedTaper(
            row["series"],
            Taper(float(row["diameter"]), float(row["taper"]), float(row["length"]), row["thread"]),
            float(row["key_width"]),
        )
        for row in text_rows("tapered_ends")
    )
    return {end.name: end for end in ends}


def find_listed_taper(series: str, diameter: float) -> str | None:
    """Return the name of the listed end of this series and diameter, or None. With no series, ISO 775 long is first."""
    wanted = [series] if series else ["long", "short"]
    found = (
        end.name
        for each in wanted
        for end in listed_tapers().values()
        if end.series == each and abs(end.cone.diameter - diameter) < 0.01
    )
    return next(found, None)


def end_thread(written: str) -> EndThread:
    """Read a thread such as M12x1.5, M8 screw or 1 1/8-7. Raise `ValueError` for any other text."""
    words = re.fullmatch(r"(.*?)\s*(nut|screw)?", " ".join(written.casefold().split()))
    assert words
    size = re.sub(r'\s*(?:un[cf]?|"|\bin\b)', "", words[1]).replace(",", ".")
    form = words[2] or ""
    if metric := re.fullmatch(r"m ?(\d{1,3})(?: ?[x×х*] ?(\d(?:\.\d{1,2})?))?", size, re.A):
        diameter = float(metric[1])
        coarse = {**{each: nut for each, (_, nut) in clamp_screws().items()}, **nuts()}.get(diameter)
        pitch = float(metric[2]) if metric[2] else coarse.pitch if coarse else 0
        name = f"M{diameter:g}x{pitch:g}" if metric[2] else f"M{diameter:g}"
    elif inch := re.fullmatch(r"(?:([1-6])|(?:([1-6])[ -])?(\d{1,2}/(?:2|4|8|16))) ?- ?([1-9]\d?)", size, re.A):
        diameter = tidy(INCH * float(int(inch[1] or inch[2] or 0) + Fraction(inch[3] or 0)))
        pitch = INCH / int(inch[4])
        name = f"{in_inches(diameter)}-{inch[4]}"
    else:
        diameter, pitch, name = 0, 0, ""
    if not (3 <= diameter <= 160 and NOISE < pitch < diameter / 4):
        raise ValueError(f"'{written}' is not a known thread. Give one like M12x1.5, 7/8-9 or M8 screw.")
    return EndThread(name, diameter, pitch, form)
