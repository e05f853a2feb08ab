"""The profile of a turned part, which is half of its axial section.

A point in it is the complex number radius + z·i.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from math import dist
from typing import NamedTuple

from cadgen.core.maths import cos, sin

Point = tuple[float, float]  # A corner of a turned outline: its diameter, and its z.
Stretch = tuple[complex, ...]  # The ends of a line, or points along an arc.
_CLEAR = 0.01


class ProfileBox(NamedTuple):
    """A rectangle in the plane of a profile, given by its lowest and its highest corner."""

    low: complex
    high: complex

    @classmethod
    def of(cls, points: Sequence[complex]) -> "ProfileBox":
        radii = [point.real for point in points]
        heights = [point.imag for point in points]
        return cls(complex(min(radii), min(heights)), complex(max(radii), max(heights)))

    def common(self, other: "ProfileBox") -> "ProfileBox | None":
        """Return the rectangle that two boxes share, or None. Boxes that almost touch count as meeting."""
        low = complex(max(self.low.real, other.low.real), max(self.low.imag, other.low.imag))
        high = complex(min(self.high.real, other.high.real), min(self.high.imag, other.high.imag))
        return ProfileBox(low, high) if low.real < high.real + _CLEAR and low.imag < high.imag + _CLEAR else None


def profile_of(points: Iterable[Point], radii: Mapping[Point, float]) -> list[Stretch]:
    """Return the lines and arcs of a polygon of (diameter, z) points, whose square corners are rounded by `radii`."""
    corners = [complex(*corner) for corner in _outline((diameter / 2, z) for diameter, z in points)]
    rounded = {complex(diameter / 2, z): radius for (diameter, z), radius in radii.items()}
    bends = [
        _bend(corners[index - 1], here, corners[(index + 1) % len(corners)], rounded.get(here, 0))
        for index, here in enumerate(corners)
    ]
    stretches = (each for bend, following in pairwise([*bends, bends[0]]) for each in (bend, (bend[-1], following[0])))
    return [stretch for stretch in stretches if len(stretch) > 1]


def first_moment(profile: Sequence[Stretch]) -> float:
    """Return the first moment of a profile's area about the axis, in mm³."""
    steps = (step for stretch in profile for step in pairwise(stretch))
    return abs(sum((a.conjugate() * b).imag * (a.real + b.real) for a, b in steps)) / 6


def stepped(profile: Sequence[Stretch], tools: Sequence[ProfileBox]) -> list[Stretch]:
    """Return the profile with a square step in place of each radius and slope that no tool comes near.

    A radius or slope stays where a step would run into the rest of the profile.
    """
    boxes = [ProfileBox.of(stretch) for stretch in profile]
    result: list[Stretch] = []
    for stretch, box in zip(profile, boxes, strict=True):
        start = stretch[0]
        end = stretch[-1]
        size = box.high - box.low
        met = filter(None, (box.common(other) for other in boxes if other is not box))
        has_room = all(any(abs(low - at) + abs(high - at) < 1e-9 for at in (start, end)) for low, high in met)
        if has_room and min(size.real, size.imag) > _CLEAR and not any(map(box.common, tools)):
            corner = complex(start.real, end.imag)
            result += [(start, corner), (corner, end)]
        else:
            result.append(stretch)
    return result


def _outline(points: Iterable[Point]) -> list[Point]:
    """Return a closed polygon without the repeated and straight-through corners that equal dimensions produce."""
    corners = list(points)
    index = 0
    while index < len(corners):
        before = corners[index - 1]
        here = corners[index]
        after = corners[(index + 1) % len(corners)]
        turn = (here[0] - before[0]) * (after[1] - here[1]) - (here[1] - before[1]) * (after[0] - here[0])
        if dist(before, here) < 1e-3 or abs(turn) < 1e-9:
            del corners[index]
            index = max(0, index - 1)
        else:
            index += 1
    return corners


def _bend(before: complex, corner: complex, after: complex, radius: float) -> Stretch:
    """Return points along a corner's radius, or the sharp corner if the faces beside it have no room for one."""
    if not 0 < radius < min(abs(before - corner), abs(after - corner)) - 0.01:
        return (corner,)
    back, ahead = (radius * (point - corner) / abs(point - corner) for point in (before, after))
    return tuple(corner + back * (1 - sin(angle)) + ahead * (1 - cos(angle)) for angle in range(0, 91, 5))
