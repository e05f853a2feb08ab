"""Shapes that stand for solids which the user has made in CadQuery."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import cadquery

from cadgen.core.errors import InputError
from cadgen.geometry.shapes import Lump, Shape


@dataclass(frozen=True, eq=False)
class UserSolid(Shape):
    """A shape that is the user's own solid."""

    solid: cadquery.Solid

    @cached_property
    def volume(self) -> float:
        return float(self.solid.Volume())

    def lumps(self) -> Iterator[Lump]:
        yield Lump(self.volume, self.solid.Center().toTuple())

    @cached_property
    def checksum(self) -> str:
        """A hash of the solid's volume and corners, which does not change when the solid is meshed."""
        corners = sorted([round(each, 4) + 0.0 for each in corner.toTuple()] for corner in self.solid.Vertices())
        return hashlib.sha256(repr([round(self.volume, 4), corners]).encode()).hexdigest()


@dataclass(frozen=True)
class Reworked(Shape):
    """A variant of a part, such as its print, on which the user's change from `before` to `after` is repeated."""

    blank: Shape
    before: Shape
    after: UserSolid

    @property
    def volume(self) -> float:
        return self.blank.volume + self.after.volume - self.before.volume

    def lumps(self) -> Iterator[Lump]:
        return self.after.lumps()


def shape_of(given: Any, what: str) -> cadquery.Shape:
    """Return the shape that a CadQuery shape, workplane or assembly holds. `what` names the argument in an error."""
    if isinstance(given, cadquery.Assembly):
        return given.toCompound()
    items = given.vals() if isinstance(given, cadquery.Workplane) else [given]
    if not items or not all(isinstance(item, cadquery.Shape) for item in items):
        found = "an empty selection" if isinstance(given, cadquery.Workplane) else type(given).__name__
        raise InputError(f"{what} must be a CadQuery shape, or a Workplane that holds one, not {found}.")
    return items[0] if len(items) == 1 else cadquery.Compound.makeCompound(items)
