"""Shaft ends that were read off the user's solids, and the keys that stand for them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from math import atan2, degrees, hypot
from typing import Any, NamedTuple

from cadgen.core.errors import InputError
from cadgen.geometry.place import Place, place
from cadgen.inputs.entries import Entry
from cadgen.inputs.shafts import Inches

_SIDE_OF_KEY = {
    spelling: side for side in ("driving", "driven") for spelling in (side, f"{side}_shaft", f"shafts.{side}")
}
_MOST_ANGLE = 30.0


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

    def along_the_drive(self, side: str) -> Place:
        """Return the shaft's frame with Z pointing from the driving side to the driven one."""
        return self.frame if side == "driving" else self.frame @ place(flip=True)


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
        latest |= {_SIDE_OF_KEY[entry.key]: entry.value for entry in layer if entry.key in _SIDE_OF_KEY}
    return {side: value for side, value in latest.items() if isinstance(value, MeasuredShaft)}


def spelt_out(layers: Sequence[Sequence[Entry]]) -> list[list[Entry]]:
    """Return the layers with plain keys in place of each measured shaft. A key that the user gives beside one wins."""
    shafts = measured_in(layers)
    result = [[entry for entry in layer if not _is_measured(entry)] for layer in layers]
    keys = [Entry(key, value, "cadgen.shaft") for key, value in _keys(shafts)]
    holding = [index for index, layer in enumerate(layers) if any(map(_is_measured, layer))]
    if holding:
        result.insert(holding[0], keys)
    for index in reversed(holding[1:]):  # A shaft that is laid over others also replaces what was said of its side.
        sides = tuple(f"shafts.{side}" for side in measured_in([layers[index]]))
        result.insert(index + 1, [entry for entry in keys if entry.key.startswith(sides)])
    return result


def _is_measured(entry: Entry) -> bool:
    return entry.key in _SIDE_OF_KEY and isinstance(entry.value, MeasuredShaft)


def _keys(shafts: Mapping[str, MeasuredShaft]) -> Iterator[tuple[str, Any]]:
    """Yield each key of a design file that the measured shafts stand for, with its value."""
    for side, shaft in shafts.items():
        start, end = shaft.seat or (None, None)
        yield f"shafts.{side}", Inches(shaft.diameter) if shaft.inch else shaft.diameter
        yield f"shafts.{side}_length", shaft.length
        yield f"shafts.{side}_key", shaft.key or "none"
        yield f"shafts.{side}_flat", shaft.flat
        yield f"shafts.{side}_seat_start", start
        yield f"shafts.{side}_seat_end", end
    if len(shafts) < 2:
        return
    found = standing(*(shafts[side].along_the_drive(side) for side in ("driving", "driven")))
    yield "shafts.gap", found.gap
    yield "shafts.key_angle", found.key_angle if all(shaft.seat for shaft in shafts.values()) else None
    # Solids that are drawn in line say nothing of how well the real machines will be aligned.
    if found.offset:
        yield "duty.radial_misalignment", found.offset
    if found.angle:
        yield "duty.angular_misalignment", found.angle
