"""Shapes as plain data. Each works out its volume from its dimensions, and its solid is later checked against that."""

from abc import ABC, abstractmethod
from cmath import phase
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import pi, radians, sqrt
from typing import NamedTuple

from cadgen.core.maths import circle_area, cos, polar, sin, strip_area
from cadgen.geometry.place import Place, Vector, on_circle, radial
from cadgen.geometry.profile import Point, first_moment, profile_of

_GAUSS = ((0.5 - sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + sqrt(0.15), 5 / 18))  # Nodes and weights, from 0 to 1.


class Lump(NamedTuple):
    """A volume at a point, which is negative for metal that is cut away. A few lumps give a shape's inertia."""

    volume: float
    at: Vector


class Cut(NamedTuple):
    """A cutting tool's shape, and the volume of metal that it removes, in mm³."""

    tool: "Shape"
    removed: float
    centre: Vector | None = None  # The centre of the removed metal, where much of the tool lies outside the part.


class Shape(ABC):
    """The form of a part, described by its dimensions in mm. It needs no CAD kernel."""

    @property
    @abstractmethod
    def volume(self) -> float: ...

    @abstractmethod
    def lumps(self) -> Iterator[Lump]: ...

    def at(self, place: Place) -> "Shape":
        return Placed(self, place)

    def cut(self, cuts: Iterable["Cut | Shape"]) -> "Shape":
        """Return the shape with these cuts made.

        A shape that is given in place of a `Cut` must lie wholly in the metal.
        """
        tools = tuple(each if isinstance(each, Cut) else Cut(each, each.volume) for each in cuts)
        return Machined(self, tools) if tools else self


@dataclass(frozen=True)
class Turned(Shape):
    """An outline revolved about Z, with radii in some of its square corners. An `arc` under 360° is centred on +X."""

    outline: tuple[Point, ...]
    radii: tuple[tuple[Point, float], ...] = ()
    arc: float = 360

    @cached_property
    def volume(self) -> float:
        return first_moment(profile_of(self.outline, dict(self.radii))) * radians(self.arc)

    def lumps(self) -> Iterator[Lump]:
        """Yield lumps for the discs that each edge of the outline sweeps.

        Outer edges add metal, and inner ones remove it.
        """
        discs = [
            (
                circle_area(size := start + share * (end - start)) * weight * (top - bottom),
                size,
                bottom + share * (top - bottom),
            )
            for (start, bottom), (end, top) in pairwise([*self.outline, self.outline[0]])
            for share, weight in _GAUSS
            if top != bottom
        ]
        scale = self.volume / sum(volume for volume, _, _ in discs)
        for volume, size, z in discs:
            for share in (-3 / 8, -1 / 8, 1 / 8, 3 / 8):
                point = polar(size / sqrt(8), share * self.arc)
                yield Lump(scale * volume / 4, (point.real, point.imag, z))


@dataclass(frozen=True)
class Rod(Shape):
    """A solid cylinder on the Z axis."""

    diameter: float
    bottom: float
    top: float

    @property
    def volume(self) -> float:
        return circle_area(self.diameter) * (self.top - self.bottom)

    def lumps(self) -> Iterator[Lump]:
        return ring(0, self.diameter, self.bottom, self.top).lumps()


class Via(NamedTuple):
    """A point in an extruded outline that makes the edge between its two neighbours an arc through this point."""

    point: complex


@dataclass(frozen=True)
class Extruded(Shape):
    """An outline in the XY plane, extruded along Z from `bottom` to `top`."""

    outline: tuple[complex | Via, ...]
    bottom: float
    top: float

    def edges(self) -> Iterator[tuple[complex, ...]]:
        """Yield each line as its two ends, and each arc with its middle point between them."""
        edge: list[complex] = []
        for item in (*self.outline, self.outline[0]):
            edge.append(item.point if isinstance(item, Via) else item)
            if len(edge) > 1 and not isinstance(item, Via):
                yield tuple(edge)
                edge = edge[-1:]

    @cached_property
    def volume(self) -> float:
        area = sum(_cross(edge[0], edge[-1]) / 2 + (_segment(*edge) if len(edge) > 2 else 0) for edge in self.edges())
        return abs(area) * (self.top - self.bottom)

    def lumps(self) -> Iterator[Lump]:
        """Yield lumps for a fan of triangles from the axis to the outline, at the middles of each triangle's sides."""
        sides = [side for edge in self.edges() for side in pairwise(edge)]
        scale = self.volume / sum(_cross(*side) for side in sides)
        middle = (self.bottom + self.top) / 2
        for start, end in sides:
            for point in (start / 2, end / 2, (start + end) / 2):
                for way in (1, -1):
                    z = middle + way * (self.top - self.bottom) / sqrt(12)
                    yield Lump(scale * _cross(start, end) / 6, (point.real, point.imag, z))


def _cross(one: complex, other: complex) -> float:
    return (one.conjugate() * other).imag


def _segment(start: complex, via: complex, end: complex) -> float:
    """Return the area between an arc and its chord: positive if the arc turns anticlockwise."""
    half_turn = phase((end - via) / (via - start))
    radius = abs(end - start) / (2 * sin(half_turn * 180 / pi))
    return radius**2 * (half_turn - sin(half_turn * 360 / pi) / 2)


@dataclass(frozen=True)
class Coil(Shape):
    """A helical spring from z = 0 to `length`.

    Its `ends` are "hooks", or closed coils that are "ground" or "unground".
    """

    wire: float
    diameter: float
    coils: float
    length: float
    ends: str

    @property
    def volume(self) -> float:
        """Volume of the spring's wire in mm³, to within 2 %.

        Its solid is checked against the true centre line instead.
        """
        for_ends = {"hooks": 3.7 / pi, "ground": 1.4, "unground": 2}[self.ends]
        return circle_area(self.wire) * pi * self.diameter * (self.coils + for_ends)

    def lumps(self) -> Iterator[Lump]:
        return _scaled(ring(self.diameter - self.wire, self.diameter + self.wire, 0, self.length), self.volume)


@dataclass(frozen=True)
class Placed(Shape):
    """A shape that is moved and turned to a place."""

    shape: Shape
    place: Place

    @property
    def volume(self) -> float:
        return self.shape.volume

    def lumps(self) -> Iterator[Lump]:
        return (Lump(volume, self.place.point(at)) for volume, at in self.shape.lumps())


@dataclass(frozen=True)
class Machined(Shape):
    """A blank with cuts made in it."""

    blank: Shape
    cuts: tuple[Cut, ...]

    @property
    def volume(self) -> float:
        return self.blank.volume - sum(cut.removed for cut in self.cuts)

    def lumps(self) -> Iterator[Lump]:
        yield from self.blank.lumps()
        for tool, removed, centre in self.cuts:
            if centre:
                yield Lump(-removed, centre)
            else:  # A tool that only skims the blank is mostly somewhere else.
                yield from _scaled(tool if removed > 0.05 * tool.volume else self.blank, -removed)


@dataclass(frozen=True)
class Joined(Shape):
    """A base shape with other shapes fused to it. They must touch the base, and not overlap it."""

    base: Shape
    additions: tuple[Shape, ...]

    @property
    def volume(self) -> float:
        return self.base.volume + sum(each.volume for each in self.additions)

    def lumps(self) -> Iterator[Lump]:
        return (lump for each in (self.base, *self.additions) for lump in each.lumps())


def _scaled(shape: Shape, volume: float) -> Iterator[Lump]:
    scale = volume / shape.volume
    return (Lump(scale * part, at) for part, at in shape.lumps())


def turned(outline: Iterable[Point], radii: Mapping[Point, float] | None = None, arc: float = 360) -> Turned:
    return Turned(tuple(outline), tuple((radii or {}).items()), arc)


def ring(bore: float, diameter: float, bottom: float, top: float, arc: float = 360) -> Turned:
    return turned([(bore, bottom), (diameter, bottom), (diameter, top), (bore, top)], arc=arc)


def rod_along_x(diameter: float, start: float, end: float, z: float = 0) -> Shape:
    return Rod(diameter, start, end).at(radial(z=z))


def holes(diameter: float, ends: Sequence[float], circle: float, count: int, start: float = 0) -> list[Shape]:
    """Return the cylinders that drill `count` equally spaced holes on a circle, between the two heights in `ends`."""
    return [Rod(diameter, min(ends), max(ends)).at(spot) for spot in on_circle(circle, count, 0, start)]


def box(corner: complex, opposite: complex, ends: Sequence[float]) -> Extruded:
    outline = corner, complex(opposite.real, corner.imag), opposite, complex(corner.real, opposite.imag)
    return Extruded(outline, min(ends), max(ends))


def hexagon(across_flats: float, bottom: float, top: float) -> Extruded:
    return Extruded(tuple(polar(across_flats / 2 / cos(30), 60 * index + 30) for index in range(6)), bottom, top)


def flats(diameter: float, across: float, ends: Sequence[float]) -> list[Cut]:
    """Return the two cuts that mill a cylinder down to the width `across`, measured along Y."""
    removed = (circle_area(diameter) - strip_area(diameter, across)) / 2 * abs(ends[1] - ends[0])
    near = complex(-diameter / 2, across / 2)
    far = complex(diameter / 2, diameter / 2 + 0.5)
    return [Cut(box(way * near, way * far, ends), removed) for way in (1, -1)]
