"""Trigonometry in degrees, as the papers write it, and rounding to shop sizes."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

T = TypeVar("T")

# Absorbs binary rounding, so that 0.1 + 0.2 is not "above" 0.3.
NOISE = 1e-9


def sin(angle: float) -> float:
    return math.sin(math.radians(angle))


def cos(angle: float) -> float:
    return math.cos(math.radians(angle))


def tan(angle: float) -> float:
    return math.tan(math.radians(angle))


def asin(ratio: float) -> float:
    return math.degrees(math.asin(ratio))


def acos(ratio: float) -> float:
    return math.degrees(math.acos(ratio))


def atan(ratio: float) -> float:
    return math.degrees(math.atan(ratio))


def polar(radius: float, angle: float) -> complex:
    return complex(radius * cos(angle), radius * sin(angle))


def around(count: int, start: float = 0.0) -> list[float]:
    """Return the angles, in degrees, of `count` items that are equally spaced round a circle."""
    return [start + 360 * index / count for index in range(count)]


def round_up(value: float, step: float = 1.0) -> float:
    return tidy(math.ceil(value / step - NOISE) * step)


def round_down(value: float, step: float = 1.0) -> float:
    return tidy(math.floor(value / step + NOISE) * step)


def steps(start: float, stop: float, step: float = 1.0) -> list[float]:
    """Return the numbers from `start` to `stop`, both included. The list always holds `start`."""
    return list(lazy_steps(start, stop, step))


def lazy_steps(start: float, stop: float, step: float = 1.0) -> Iterator[float]:
    count = max(0, math.floor((stop - start) / step + NOISE))
    return (round(start + index * step, 9) for index in range(count + 1))


def first_or_last(options: Iterable[T], suits: Callable[[T], bool]) -> T:
    """Return the first option that suits. If none does, return the last, so that a check fails and says why."""
    for option in options:
        if suits(option):
            break
    return option


def least_size(start: float, stop: float, suits: Callable[[float], bool]) -> float:
    """Return the least size that suits, in steps of 1 from `start`, or else the greatest size up to `stop`.

    It is found by bisection, so every size above one that suits must suit too.
    """
    if suits(start):
        return start
    return start + bisect_left(range(math.floor(stop - start)), True, key=lambda step: suits(start + step))


def given_or(given: T | None, options: Sequence[T]) -> Sequence[T]:
    """Return the values that a search may try for a key: only the user's value if there is one, or else `options`."""
    return options if given is None else [given]


def circle_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def strip_area(diameter: float, width: float) -> float:
    """Return the area of the part of a circle that lies within a strip through its centre."""
    radius = diameter / 2
    half = min(width, diameter) / 2
    return 2 * (half * math.sqrt(radius**2 - half**2) + radius**2 * math.asin(half / radius))


def lens_area(one: float, other: float, distance: float) -> float:
    """Return the area that two circles have in common, from their diameters and the distance between their centres."""
    if 2 * distance <= abs(one - other):
        return circle_area(min(one, other))
    if 2 * distance >= one + other:
        return 0.0
    chord = (distance**2 + (one**2 - other**2) / 4) / (2 * distance)  # From the first one's centre.
    sides = ((one, chord), (other, distance - chord))
    return sum(circle_area(size) / 2 - math.copysign(strip_area(size, 2 * abs(at)) / 2, at) for size, at in sides)


def tidy(value: float) -> float:
    """Round off floating-point noise, so that design.yaml gives 0.3 and not 0.30000000000000004."""
    return round(value, 9)
