"""Shaft ends that were read off the user's solids, and the keys that stand for them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from math import atan2, degrees, hypot
from pathlib import Path
from typing import Any, NamedTuple

from cadgen.core.errors import InputError
from cadgen.geometry.place import Place, Vector, place
from cadgen.inputs.entries import Entry
from cadgen.inputs.shafts import Inches
from cadgen.standards.keys import in_inches
from cadgen.standards.tapered_ends import Taper

SIDE_OF_KEY = {
    spelling: side for side in ("driving", "driven") for spelling in (side, f"{side}_shaft", f"shafts.{side}")
}
_MOST_ANGLE = 30.0
_LONGEST_GAP = 3000.0  # As for shafts.gap.


@dataclass(frozen=True)
class MeasuredShaft:
    """The end of a shaft, as it was measured on the user's solid. Lengths are in mm."""

    diameter: float
    length: float  # From the end to the shoulder.
    key: str | None  # As a design file names it: "8x7" or "1/4 in".
    flat: float | None  # From the flat to the far side.
    seat: tuple[float, float] | None = field(repr=False)  # From the end to the two ends of the keyseat or the flat.
    inch: bool = field(repr=False)
    frame: Place = field(repr=False)  # On the end face, with Z pointing out of the shaft and X to the key or the flat.
    doubt: str = field(default="", repr=False)  # Where the solid departs from the standard that sizing assumes.
    keys: int = field(default=0, repr=False)
    hexagon: float | None = field(default=None, repr=False)  # Across its flats.
    taper: str | Taper | None = field(default=None, repr=False)  # A standard's name for a tapered end, or its sizes.
    overhang: float = field(default=0, repr=False)  # Of a tapered end's tip, past the tip that sizing assumes.
    room: float | None = field(default=None, repr=False)  # The diameter that is free between it and a facing end.
    file: Path | None = field(default=None, repr=False)
    guess: str = field(default="", repr=False)  # What cadgen has assumed in choosing this end.

    def __str__(self) -> str:
        if isinstance(self.taper, Taper):
            shape = f"taper 1:{self.taper.taper:g}, Ø{self.diameter:g} × {self.taper.length:g}"
        elif self.taper:
            shape = f"taper {self.taper}"
        else:
            shape = f"{'hexagon ' if self.hexagon else 'Ø'}{self.size_in_words} × {self.length:g}"
        key = self.key and f"{'two keys' if self.keys == 2 else 'key'} {self.key}"
        cut = key or (f"flat {self.flat:g}" if self.flat else "" if self.is_shaped else "plain")
        return f"{shape}, {cut}" if cut else shape

    @property
    def size_in_words(self) -> str:
        size = self.hexagon or self.diameter
        return f"{in_inches(size)} in" if self.inch else f"{size:g}"

    @property
    def has_a_top(self) -> bool:
        """Whether a hub fits on in one position only, so that the frame's X has a meaning."""
        return bool(self.seat or self.hexagon)

    @property
    def is_shaped(self) -> bool:
        """Whether the end has been shaped to take a hub, and so is surely a shaft."""
        return self.has_a_top or bool(self.taper or self.doubt)

    @property
    def likelihood(self) -> tuple[bool, bool, float, float]:
        """A key for sorting: shaped ends go before plain ones, long ones before stubs, and thick ones before thin."""
        return self.is_shaped, self.length >= 1.5 * self.diameter, self.diameter, self.length

    def along_the_drive(self, side: str) -> Place:
        """Return the shaft's frame with Z pointing from the driving side to the driven one."""
        return self.frame @ place(z=-self.overhang, flip=side == "driven")


def face_each_other(one: MeasuredShaft, other: MeasuredShaft) -> bool:
    """Whether two ends of one file point at each other, so nearly in line that a coupling could join them."""
    x, y, gap = one.frame.inverse().point(other.frame.origin)
    is_opposed = one.frame.inverse().direction(other.frame.z)[2] < -0.99
    return is_opposed and 0 < gap <= _LONGEST_GAP and hypot(x, y) < max(one.diameter, other.diameter) / 4 + gap / 20


def listing(ends: Sequence[MeasuredShaft]) -> str:
    """Return a numbered line for each end, with its place."""

    def in_words(vector: Vector) -> str:
        return f"({', '.join(f'{round(each, 3) + 0:g}' for each in vector)})"

    return "\n".join(
        f"  #{number}  {end}, at {in_words(end.frame.origin)}, pointing {in_words(end.frame.z)}"
        + (f"\n      Note: {end.doubt}." if end.doubt else "")
        for number, end in enumerate(ends, 1)
    )


class ShaftAlignment(NamedTuple):
    """How the driven shaft's end stands to the driving shaft's end, in mm and degrees."""

    gap: float
    offset: float  # Between the two axes, midway across the gap.
    angle: float
    key_angle: float


def standing(driving: Place, driven: Place) -> ShaftAlignment:
    """Return the gap, the offset and the angles between two shafts' ends. Both places have Z along the drive."""
    relative = driving.inverse() @ driven
    x, y, gap = relative.origin
    key = relative.x
    axis = relative.z
    angle = degrees(atan2(hypot(axis[0], axis[1]), axis[2]))
    if angle > _MOST_ANGLE:
        raise InputError(f"The two shaft ends do not face each other: their axes are {angle:.0f}° out of line.")
    if gap <= 0:
        raise InputError(f"The two shaft ends overlap by {abs(gap):.4g} mm, or point away from each other. Move one.")
    back = gap / 2 / axis[2]
    offset = hypot(x - back * axis[0], y - back * axis[1])
    turn = degrees(atan2(key[1], key[0]))
    return ShaftAlignment(round(gap, 3), round(offset, 3), round(angle, 3), round(turn, 3) % 360)


def measured_in(layers: Sequence[Sequence[Entry]]) -> dict[str, MeasuredShaft]:
    """Return the measured shaft of each side, unless a later layer of settings names another shaft for that side."""
    latest: dict[str, Any] = {}
    for layer in layers:
        if any(entry.key == "shafts" and entry.value is None for entry in layer):
            latest.clear()
        latest |= {SIDE_OF_KEY[entry.key]: entry.value for entry in layer if entry.key in SIDE_OF_KEY}
    return {side: value for side, value in latest.items() if isinstance(value, MeasuredShaft)}


def spelt_out(layers: Sequence[Sequence[Entry]]) -> list[list[Entry]]:
    """Return the layers with plain keys in place of each measured shaft. A key that the user gives beside one wins."""
    shafts = measured_in(layers)
    result = [[entry for entry in layer if not _is_measured(entry)] for layer in layers]
    where = next((shaft.file.name for shaft in shafts.values() if shaft.file), "cadgen.shaft")
    keys = [Entry(key, value, where) for key, value in keys_of(shafts)]
    holding = [index for index, layer in enumerate(layers) if any(map(_is_measured, layer))]
    if holding and any(key == "limits.outer_diameter" for layer in result[: holding[0]] for key, *_ in layer):
        keys = [entry for entry in keys if entry.key != "limits.outer_diameter"]
    if holding:
        result.insert(holding[0], keys)
    for index in reversed(holding[1:]):  # A shaft that is laid over others also replaces what was said of its side.
        sides = tuple(f"shafts.{side}" for side in measured_in([layers[index]]))
        result.insert(index + 1, [entry for entry in keys if entry.key.startswith(sides)])
    return result


def _is_measured(entry: Entry) -> bool:
    return entry.key in SIDE_OF_KEY and isinstance(entry.value, MeasuredShaft)


def related(shafts: Mapping[str, MeasuredShaft]) -> dict[str, MeasuredShaft]:
    """Return those of the shafts that stand in one frame with the first. Two files each have their own origin."""
    if len(shafts) < 2:
        return dict(shafts)
    driving, driven = shafts["driving"], shafts["driven"]
    are_together = driving.file == driven.file and (driving.file is None or face_each_other(driving, driven))
    return dict(shafts) if are_together else {"driving": driving}


def keys_of(shafts: Mapping[str, MeasuredShaft]) -> Iterator[tuple[str, Any]]:
    """Yield each key of a design file that the measured shafts stand for, with its value."""
    for side, shaft in shafts.items():
        yield from ((f"shafts.{side}{suffix}", value) for suffix, value in _keys_of_one(shaft).items())
    if len(related(shafts)) < 2:
        return
    found = standing(*(shafts[side].along_the_drive(side) for side in ("driving", "driven")))
    yield "shafts.gap", found.gap
    yield "shafts.key_angle", found.key_angle if all(shaft.has_a_top for shaft in shafts.values()) else None
    # Solids that are drawn in line say nothing of how well the real machines will be aligned.
    if found.offset:
        yield "duty.radial_misalignment", found.offset
    if found.angle:
        yield "duty.angular_misalignment", found.angle
    if room := shafts["driving"].room:
        yield "limits.outer_diameter", room


def _keys_of_one(shaft: MeasuredShaft) -> dict[str, Any]:
    """Return one side's keys by what follows the side's name. None clears what was said before of that side."""
    keys = dict.fromkeys(("", "_length", "_key", "_keys", "_flat", "_seat_start", "_seat_end", "_taper"))
    if isinstance(shaft.taper, Taper):
        sizes = {f"_taper.{name}": value for name, value in shaft.taper._asdict().items()}
        return {name: None for name in keys if name != "_taper"} | {"_key": shaft.key or "none"} | sizes
    if shaft.taper:
        return keys | {"": shaft.taper, "_key": shaft.key or "none"}
    if shaft.hexagon:
        return keys | {"": f"{shaft.size_in_words} hex", "_length": shaft.length}
    start, end = shaft.seat or (None, None)
    return keys | {
        "": Inches(shaft.diameter) if shaft.inch else shaft.diameter,
        "_length": shaft.length,
        "_key": shaft.key or "none",
        "_keys": 2 if shaft.keys == 2 else None,
        "_flat": shaft.flat,
        "_seat_start": start,
        "_seat_end": end,
    }
