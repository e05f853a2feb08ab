"""Reads what is cut into a round shaft's end: one or two keyseats, a flat, or a hexagon."""

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

from cadgen.core.errors import InputError
from cadgen.solids.machines.survey import CLOSE, Flat
from cadgen.standards import keys

LONGEST_CHAMFER = 0.25  # As a share of the diameter.
_FURTHEST_SEAT = 1.5  # In diameters from the tip. A usual hub ends there.


class Cuts(NamedTuple):
    """What is cut into a shaft's end. `angle` is that of the key or the flat, and a plain shaft has none."""

    angle: float | None = None
    key: str | None = None
    keys: int = 0
    flat: float | None = None
    hexagon: float | None = None
    seat: tuple[float, float] | None = None
    doubt: str = ""


def is_inch_size(size: float, step: float) -> bool:
    return abs(size - round(size / (step * keys.INCH)) * step * keys.INCH) < CLOSE


def _degrees_apart(one: Flat, other: Flat) -> float:
    return abs((one.angle - other.angle + 180) % 360 - 180)


def _floors(flats: Sequence[Flat], radius: float) -> list[Flat]:
    """Return the planes that face straight away from the axis: keyseats' floors, flats and the tops of keys."""
    return [each for each in flats if each.height > 0.15 * radius and abs(each.aside) < CLOSE]


def polygon_at_tip(flats: Sequence[Flat], radius: float) -> list[Flat]:
    """Return one flat for each side, if the end is a polygon with three or more like sides. Else return none."""
    sides: list[Flat] = []
    for each in sorted(_floors(flats, radius), key=lambda floor: floor.near):
        is_new = all(_degrees_apart(each, side) > 1 for side in sides)
        if is_new and each.near < LONGEST_CHAMFER * 2 * radius and _is_right_across(each, radius):
            sides.append(each)
    are_alike = len(sides) > 2 and all(abs(side.height - sides[0].height) < CLOSE for side in sides)
    return sides if are_alike else []


def _is_right_across(floor: Flat, radius: float) -> bool:
    """Whether the plane runs out of the shaft on both sides, as a flat does and a keyseat's floor does not."""
    return floor.height < radius and floor.width > 2 * sqrt(radius**2 - floor.height**2) - 10 * CLOSE


def read_cuts(flats: Sequence[Flat], diameter: float, length: float) -> Cuts:
    """Return what the planes along a shaft's end make up. Of several seats, the one nearest to the tip counts."""
    radius = diameter / 2
    if sides := polygon_at_tip(flats, radius):
        if len(sides) == 6:
            return Cuts(sides[0].angle, hexagon=round(2 * sides[0].height, 3))
        raise InputError(
            f"This face is no shaft end: it has {len(sides)} flat sides, so it may be the back of a casing. Pick the "
            "flat face at the shaft's tip. cadgen has no hub for a square shaft."
        )
    floors = _floors(flats, radius)
    first = min(floors, key=lambda each: each.near, default=None)
    beside = [each for each in floors if first and each.near < first.far + CLOSE]
    if len({round(each.angle) % 360 for each in beside}) > 2 or (flats and not floors):
        raise InputError(
            "This shaft has a cut that is neither a parallel key's seat nor a flat, such as a spline or a Woodruff "
            "seat. cadgen has no hub for it."
        )
    if first is None:
        return Cuts()
    # Where a key is drawn, its top says how long it is. Its seat may be longer.
    floor = max(beside, key=lambda each: (each.height > radius, round(each.far - each.near, 2), each.height))
    seat = round(max(0.0, floor.near), 3), round(min(floor.far, length), 3)
    if _is_right_across(floor, radius):
        if seat[0] > LONGEST_CHAMFER * diameter:  # No D-shaped bore could reach it.
            return Cuts()
        return Cuts(floor.angle, flat=round(radius + floor.height, 4), seat=(0, seat[1]))
    if seat[0] > _FURTHEST_SEAT * diameter:
        return Cuts(
            doubt=f"its keyseat starts {seat[0]:g} mm from the tip, beyond a hub, so it is taken to have no key"
        )
    key, doubt = key_in(floor.width, radius - floor.height, diameter)
    has_second = any(_is_twin_opposite(floor, each) for each in beside)
    return Cuts(floor.angle, key, 1 + has_second, seat=seat, doubt=doubt)


def _is_twin_opposite(floor: Flat, other: Flat) -> bool:
    differences = (floor.width - other.width, floor.near - other.near, floor.far - other.far)
    return _degrees_apart(floor, other) > 179.99 and max(map(abs, differences)) < 10 * CLOSE


def key_in(width: float, depth: float, diameter: float) -> tuple[str, str]:
    """Return the name of the key that a keyseat takes, and a warning if the seat's depth is not the standard one.

    A depth of 0 or less stands for one that is not known.
    """
    metric = [each for each in keys.metric_keys().values() if abs(each.width - width) < 0.03]
    if metric:
        key = metric[0]
        name = f"{key.width:g}x{key.height:g}"
    elif is_inch_size(width, 1 / 32):
        width = round(32 * width / keys.INCH) * keys.INCH / 32
        key = keys.inch_key(diameter, width, width)
        name = f"{keys.in_inches(width)} in"
        if 0 < depth < key.shaft_depth - 0.1 * width:  # A rectangular key.
            height = round(32 * (width - 2 * (key.shaft_depth - depth)) / keys.INCH) * keys.INCH / 32
            key = keys.inch_key(diameter, width, height)
            name = f"{keys.in_inches(width)}x{keys.in_inches(height)} in"
    else:
        raise InputError(
            f"The keyseat is {width:.4g} mm wide, and no key of DIN 6885 or ANSI B17.1 has that width. Check "
            "the keyseat, and that the solid is in millimetres."
        )
    if depth > 0 and abs(depth - key.shaft_depth) > max(0.2, 0.05 * key.height):
        standard = f"{key.shaft_depth:.3g} mm"
        return name, f"its keyseat is {depth:.3g} mm deep, but the key {name} is checked for a depth of {standard}"
    return name, ""
