"""Parts together with their solids, which are built when they are first needed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np
from cadquery import Location, Solid
from OCP.BRepGProp import BRepGProp
from OCP.gp import gp_Ax1, gp_Dir, gp_Pnt
from OCP.GProp import GProp_GProps

from cadgen.core.errors import BuildError
from cadgen.geometry.part import Part, Positions
from cadgen.geometry.shapes import Joined, Shape
from cadgen.solids.body import Body
from cadgen.solids.building import body_of, location_of
from cadgen.solids.mesh import Mesh, matrix_of, mesh_of


class BuiltShape:
    """The solid of a shape. It is built when first needed, and is measured and meshed only once."""

    def __init__(self, shape: Shape) -> None:
        self._shape = shape
        self._meshes: dict[tuple[float, float], Mesh] = {}

    @cached_property
    def body(self) -> Body:
        try:
            return body_of(self._shape)
        except BuildError:
            raise
        except Exception as error:  # The kernel's exceptions have no common base in Python.
            raise BuildError(f"the CAD kernel failed ({type(error).__name__}: {error})") from error

    @cached_property
    def properties(self) -> GProp_GProps:
        properties = GProp_GProps()
        # On a spring's many splines, the adaptive rule agrees with the fixed one to 1e-5, in a tenth of the time.
        # On the cut tori of what is joined to a part, the fixed one is off by as much.
        precision = [1e-3] if self.body.splined else [1e-7] if isinstance(self._shape, Joined) else []
        BRepGProp.VolumeProperties_s(self.body.solid.wrapped, properties, *precision)
        return properties

    def mesh(self, tolerance: float, volume_error: float) -> Mesh:
        if (tolerance, volume_error) not in self._meshes:
            self._meshes[tolerance, volume_error] = mesh_of(
                self.body.solid, self.properties.Mass(), tolerance, volume_error, self.body.mesher
            )
        return self._meshes[tolerance, volume_error]


@dataclass(frozen=True, eq=False, kw_only=True)
class BuiltPart(Part):
    """A part with its solid. The public attributes are `name`, `solid`, `quantity`, `material`, `volume` and `mass`."""

    built: BuiltShape

    @property
    def solid(self) -> Solid:
        return self.built.body.solid

    @cached_property
    def locations(self) -> list[Location]:
        return [location_of(copy) for copy in self.placements]

    @property
    def volume(self) -> float:
        return float(self.built.properties.Mass())

    @cached_property
    def inertia(self) -> float:
        inverses = (np.linalg.inv(matrix_of(location)) for location in self.locations)
        axes = (gp_Ax1(gp_Pnt(*inverse[:3, 3]), gp_Dir(*inverse[:3, 2])) for inverse in inverses)
        return float(sum(self.built.properties.MomentOfInertia(axis) for axis in axes) * self.stock.density * 1e-15)


BuiltPositions = Mapping[str, Sequence[BuiltPart]]


def _fields_of(part: Part) -> dict[str, Any]:
    return {field.name: getattr(part, field.name) for field in fields(Part)}


def with_solids(positions: Positions) -> BuiltPositions:
    """Give each part a solid, which is built when it is first needed, and is shared by all the part's positions."""
    built: dict[tuple[str, Shape], BuiltShape] = {}  # By name too: STEP makes one product of a shared solid.
    return {
        position: [
            BuiltPart(**_fields_of(part), built=built.setdefault((part.name, part.shape), BuiltShape(part.shape)))
            for part in parts
        ]
        for position, parts in positions.items()
    }


def instance_names(part: Part) -> list[str]:
    """Return the name of each copy of a part in the assembly: "spring_1", "spring_2", or the plain name for one."""
    return [part.name] if part.quantity == 1 else [f"{part.name}_{index + 1}" for index in range(part.quantity)]


def rgb(colour: str) -> tuple[float, ...]:
    return tuple(channel / 255 for channel in bytes.fromhex(colour[1:]))
