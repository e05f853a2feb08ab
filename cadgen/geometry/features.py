"""Cuts that hubs have in common, each with the volume of metal that it removes. Lengths are in mm."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from math import cos, inf, pi, sin, sqrt
from typing import NamedTuple

from cadgen.core.maths import circle_area, strip_area
from cadgen.geometry.place import Place
from cadgen.geometry.shapes import Cut, Extruded, Rod, Shape, box

# Gauss-Legendre quadrature with eight points: each positive node on (−1, 1), with its weight.
_GAUSS = (
    (0.1834346424956498, 0.3626837833783620),
    (0.5255324099163290, 0.3137066458778873),
    (0.7966664774136267, 0.2223810344533745),
    (0.9602898564975363, 0.1012285362903763),
)
# The same after x = sin(π·u/2), which makes a square root that vanishes at either end smooth.
_NODES = tuple(
    (way * sin(pi * node / 2), weight * pi / 2 * cos(pi * node / 2)) for node, weight in _GAUSS for way in (1, -1)
)


def integral(function: Callable[[float], float], start: float, end: float, kinks: Iterable[float] = ()) -> float:
    """Return the integral of a function from `start` to `end`. It must be smooth between its `kinks`."""
    total = 0.0
    for low, high in pairwise([start, *sorted(kink for kink in kinks if start < kink < end), end]):
        middle = (low + high) / 2
        half = (high - low) / 2
        total += half * sum(weight * function(middle + half * node) for node, weight in _NODES)
    return total


def half_chord(diameter: float, distance: float) -> float:
    """Return half the length of a circle's chord at this distance from its centre, or 0 outside the circle."""
    return sqrt(max(0, diameter**2 / 4 - distance**2))


class Opening(NamedTuple):
    """The section of a bore across its axis: a circle, with any keyway or flat towards +X."""

    diameter: float
    keyway_width: float = 0
    keyway_reach: float = 0  # From the axis to the keyway's roof.
    flat: float = 0  # From the axis to the flat, or 0 for none.

    def reach(self, aside: float) -> float:
        """Return how far the opening reaches towards +X, on a line that passes the axis at the distance `aside`."""
        if 2 * abs(aside) < self.keyway_width:
            return self.keyway_reach
        return min(half_chord(self.diameter, aside), self.flat or inf)


def keyway(opening: Opening, ends: Sequence[float], chamfer: float) -> Cut:
    """Return the keyway of a bore between two heights. The bore has a chamfer at one of them."""
    width = opening.keyway_width
    area = opening.keyway_reach * width - strip_area(opening.diameter, width) / 2
    removed = area * abs(ends[1] - ends[0]) - width * chamfer**2 / 2
    return Cut(box(-0.5j * width, opening.keyway_reach + 0.5j * width, ends), removed)


def beyond_flat(opening: Opening, ends: Sequence[float], chamfer: float) -> Cut:
    """Return the cut that turns a round core, which widens by a chamfer at one end, into a D-shaped one."""

    def segment(wider: float) -> float:
        diameter = opening.diameter + 2 * wider
        return (circle_area(diameter) - strip_area(diameter, 2 * opening.flat)) / 2

    removed = integral(segment, 0, chamfer) + segment(0) * (abs(ends[1] - ends[0]) - chamfer)
    size = 2 * opening.diameter
    return Cut(box(complex(opening.flat, -size), complex(size, size), ends), removed)


def radial_hole(drill: float, start: float, opening: Opening, outside: float, across: float, at: Place) -> Cut:
    """Return a hole from a hub's bore out through its wall, along the Z of `at`.

    The drill begins `start` from the axis, within the opening. `across` is the hub's width along the hole, which a
    wrench flat makes less than `outside`.
    """
    return Cut(Rod(drill, start, outside / 2 + 0.5).at(at), _drilled_wall(drill, opening, outside, across))


@lru_cache(maxsize=1024)  # Most candidates of a search have the same hubs.
def _drilled_wall(drill: float, opening: Opening, outside: float, across: float) -> float:
    def section(aside: float) -> float:
        wall = min(half_chord(outside, aside), across / 2) - opening.reach(aside)
        return wall * 2 * half_chord(drill, aside)

    kinks = opening.keyway_width / 2, half_chord(opening.diameter, opening.flat), half_chord(outside, across / 2)
    return 2 * integral(section, 0, drill / 2, kinks)


def off_centre_hole(section: Rod | Extruded, outside: float, offset: float, depths: Sequence[float]) -> float:
    """Return the volume that a hole takes out of a cylinder, square to its axis and `offset` away from it.

    `section` is the hole's tool: a drill, or a prism whose outline is convex, with its X along the cylinder. The hole
    counts between two `depths`, measured from the plane through the axis, and ends where the cylinder does.
    """
    start, end = depths
    if isinstance(section, Rod):
        corners = [-section.diameter / 2, section.diameter / 2]
    else:
        corners = sorted(edge[0].imag for edge in section.edges())

    def area(aside: float) -> float:
        depth = min(end, half_chord(outside, offset - aside)) - start
        return _breadth(section, aside) * max(0, depth)

    kinks = [offset + way * half_chord(outside, min(depth, outside)) for depth in depths for way in (1, -1)]
    return integral(area, corners[0], corners[-1], [*corners, *kinks])


def _breadth(section: Rod | Extruded, y: float) -> float:
    """Return the extent along X of a drill or a convex prism, at this Y."""
    if isinstance(section, Rod):
        return 2 * half_chord(section.diameter, y)
    crossings = [
        start.real + (end.real - start.real) * (y - start.imag) / (end.imag - start.imag)
        for start, *_, end in section.edges()
        if min(start.imag, end.imag) < y < max(start.imag, end.imag)
    ]
    return max(crossings) - min(crossings) if crossings else 0


def slit(outside: float, width: float, ends: Sequence[float], in_bore: float, chamfer: float, at: Place) -> Cut:
    """Return a slit along a hub, from its axis out towards the −X of `at`.

    `in_bore` is the area of the slit's section that lies within the bore. The bore has a chamfer at one end.
    """
    removed = (strip_area(outside, width) / 2 - in_bore) * abs(ends[1] - ends[0]) - width * chamfer**2 / 2
    tool: Shape = box(complex(-outside / 2 - 1, -width / 2), 0.5j * width, ends)
    return Cut(tool.at(at), removed)


def cross_slit(outside: float, ends: Sequence[float], bore_area: float) -> Cut:
    """Return a slit across the half of a hub that lies towards −X, between two heights."""
    far = outside / 2 + 1
    removed = (circle_area(outside) - bore_area) / 2 * abs(ends[1] - ends[0])
    return Cut(box(complex(-far, -far), complex(0, far), ends), removed)
