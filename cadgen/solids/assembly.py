"""A model's parts as a CadQuery assembly, and the shapes that a user adds to that assembly."""

from __future__ import annotations  # `cadquery.Assembly` loads the rest of CadQuery, which few builds need.

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import cadquery
from cadquery import Location, Shape

from cadgen.geometry.part import BRIGHT
from cadgen.solids.part import BuiltPart, instance_names, rgb


class Bystander(NamedTuple):
    """A shape that the user has added to a model's assembly, such as a motor. It is no part of the coupling."""

    name: str
    shape: Shape
    location: Location
    colour: tuple[float, ...]


def assembly_of(
    name: str, parts: Sequence[BuiltPart], moves: Mapping[str, Location] | None = None
) -> cadquery.Assembly:
    """Return the parts as a CadQuery assembly. `moves` gives a further move for the parts of each side."""
    taken = name in {each for part in parts for each in instance_names(part)}
    assembly = cadquery.Assembly(name=f"{name} assembly" if taken else name)
    for part in parts:
        colour = cadquery.Color(*rgb(part.stock.colour))
        for each, location in zip(instance_names(part), part.locations, strict=True):
            assembly.add(part.solid, name=each, loc=moves[part.side] * location if moves else location, color=colour)
    return assembly


def bystanders_in(assembly: cadquery.Assembly, parts: Sequence[BuiltPart]) -> list[Bystander]:
    """Return the shapes in an assembly that are none of the coupling's own parts."""
    own = {name: part.solid for part in parts for name in instance_names(part)}
    found = []
    for shape, path, location, colour in assembly:
        name = path.removeprefix(f"{assembly.name}/")
        if not (name in own and shape.isSame(own[name])):
            tint = colour.toTuple()[:3] if colour else rgb(BRIGHT)
            found.append(Bystander(name.replace("/", " "), shape, assembly.loc.inverse * location, tint))
    return found


def add_bystanders(assembly: cadquery.Assembly, bystanders: Sequence[Bystander], move: Location | None = None) -> None:
    """Add the user's own shapes to an assembly, under names that are free, and moved by `move` if it is given."""
    for name, shape, location, colour in bystanders:
        while name in assembly.objects:
            name += " added"
        assembly.add(shape, name=name, loc=move * location if move else location, color=cadquery.Color(*colour))
