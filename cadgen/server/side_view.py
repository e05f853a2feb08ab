"""Draws a small picture of a coupling from the side, from its parts' data and with no CAD kernel."""

from collections.abc import Iterator, Sequence
from math import hypot

from cadgen.geometry.part import Part
from cadgen.geometry.place import Place
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Coil, Extruded, Joined, Machined, Placed, Rod, Shape, Turned
from cadgen.geometry.thread import WithThread

Patch = tuple[str, list[tuple[float, float]]]  # A colour and a polygon, with x to the right and y downward.


def patches(parts: Sequence[Part]) -> list[Patch]:
    """Return the parts' outlines as coloured polygons. The largest come first, so that small ones lie on top."""
    found = {
        (part.stock.colour, tuple((round(corner.real, 1), round(corner.imag, 1)) for corner in corners)): None
        for part in parts
        for copy in part.placements
        for corners in _outlines(part.shape, copy)
    }

    def area(patch: Patch) -> float:
        across, down = zip(*patch[1], strict=True)
        return float((max(across) - min(across)) * (max(down) - min(down)))

    return sorted(((colour, list(corners)) for colour, corners in found), key=area, reverse=True)


def _outlines(shape: Shape, place: Place) -> Iterator[list[complex]]:
    match shape:
        case Machined(blank) | WithThread(blank):
            yield from _outlines(blank, place)
        case Joined(base, additions):
            for each in (base, *additions):
                yield from _outlines(each, place)
        case Placed(inner, within):
            yield from _outlines(inner, place @ within)
        case Turned(outline, _, arc) if arc == 360:
            yield from _turned(outline, place)
        case Turned(outline) if abs(place.x[0]) > 0.45:  # A segment, near the top or the bottom.
            yield [
                complex(place.origin[2] + z * place.z[2], size / 2 * (-1 if place.x[0] > 0 else 1))
                for size, z in outline
            ]
        case Rod(size, bottom, top):
            yield from _turned([(0, bottom), (size, bottom), (size, top), (0, top)], place)
        case Coil(wire, size, _, length):
            yield from _turned([(0, 0), (size + wire, 0), (size + wire, length), (0, length)], place)
        case Extruded(_, bottom, top):
            points = [
                place.point((at.real, at.imag, z)) for edge in shape.edges() for at in edge for z in (bottom, top)
            ]
            ups, _, alongs = zip(*points, strict=True)
            left = min(alongs)
            right = max(alongs)
            low = -min(ups)
            high = -max(ups)
            yield [complex(left, low), complex(right, low), complex(right, high), complex(left, high)]


def _turned(outline: Sequence[Point], place: Place) -> Iterator[list[complex]]:
    """Yield both halves of a turned part's section. Of copies on a circle, only those near the top and bottom show."""
    (x, y, z) = place.origin
    axis = complex(place.z[2], -place.z[0])
    if abs(axis) > 0.7 and abs(y) <= 0.55 * hypot(x, y):
        for side in (0.5j, -0.5j):
            yield [complex(z, -x) + axis * height + axis / abs(axis) * side * size for size, height in outline]
