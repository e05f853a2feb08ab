"""Solids that the user has made, as shapes."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import cadquery

from cadgen.core.errors import InputError
from cadgen.geometry.shapes import Lump, Shape


@dataclass(frozen=True, eq=False)
class Given(Shape):
    solid: cadquery.Solid

    @cached_property
    def volume(self) -> float:
        return float(self.solid.Volume())

    def lumps(self) -> Iterator[Lump]:
        yield Lump(self.volume, self.solid.Center().toTuple())

    @cached_property
    def checksum(self) -> str:
        """The same for the same solid, whether or not it has been meshed."""
        corners = sorted([round(each, 4) + 0.0 for each in corner.toTuple()] for corner in self.solid.Vertices())
        return hashlib.sha256(repr([round(self.volume, 4), corners]).encode()).hexdigest()


@dataclass(frozen=True)
class Reworked(Shape):
    """Another form of a part, such as its print, with the change that the user made from `before` to `after`."""

    blank: Shape
    before: Shape
    after: Given

    @property
    def volume(self) -> float:
        return self.blank.volume + self.after.volume - self.before.volume

    def lumps(self) -> Iterator[Lump]:
        return self.after.lumps()


def shape_of(given: Any, what: str) -> cadquery.Shape:
    """Return the shape in a CadQuery shape, workplane or assembly. `what` names it in an error."""
    if isinstance(given, cadquery.Assembly):
        return given.toCompound()
    items = given.vals() if isinstance(given, cadquery.Workplane) else [given]
    if not items or not all(isinstance(item, cadquery.Shape) for item in items):
        found = "an empty selection" if isinstance(given, cadquery.Workplane) else type(given).__name__
        raise InputError(f"{what} must be a CadQuery shape, or a Workplane that holds one, not {found}.")
    return items[0] if len(items) == 1 else cadquery.Compound.makeCompound(items)
