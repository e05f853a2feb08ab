"""Parts, and where they stand."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np
from cadquery import Location, Solid
from OCP.BRepGProp import BRepGProp
from OCP.gp import gp_Ax1, gp_Dir, gp_Pnt
from OCP.GProp import GProp_GProps

from cadgen.core.errors import BuildError
from cadgen.solids.body import Body
from cadgen.solids.mesh import Mesh, matrix_of, mesh_of
from cadgen.standards.materials import STEEL_DENSITY, Material

DRIVING, DRIVEN, PLATE, FRICTION = "#4f81bd", "#e09a3e", "#6aa57a", "#8c4a3c"
BRASS, DARK, BRIGHT, WIRE = "#c9b04c", "#55595f", "#b9bec6", "#c0453f"


class Stock(NamedTuple):
    """What a part is made of, and how it is shown."""

    material: str
    density: float
    colour: str


STEEL = Stock("C45", STEEL_DENSITY, BRASS)
PIN_STEEL = Stock("Steel, class 8.8", STEEL_DENSITY, BRIGHT)


class Shape:
    """A body that is built when first needed, and measured and meshed once."""

    def __init__(self, make: Callable[[], Body]) -> None:
        self._make = make
        self._meshes: dict[tuple[float, float], Mesh] = {}

    @cached_property
    def body(self) -> Body:
        try:
            return self._make()
        except BuildError:
            raise
        except Exception as error:  # The kernel's exceptions have no common base in Python.
            raise BuildError(f"the CAD kernel failed ({type(error).__name__}: {error})") from error

    @cached_property
    def properties(self) -> GProp_GProps:
        properties = GProp_GProps()
        # On a spring's many splines, the adaptive rule agrees with the fixed one to 1e-5, in a tenth of the time.
        BRepGProp.VolumeProperties_s(self.body.solid.wrapped, properties, *([1e-3] if self.body.splined else []))
        return properties

    def mesh(self, tolerance: float, volume_error: float) -> Mesh:
        if (tolerance, volume_error) not in self._meshes:
            self._meshes[tolerance, volume_error] = mesh_of(
                self.body.solid, self.properties.Mass(), tolerance, volume_error, self.body.mesher
            )
        return self._meshes[tolerance, volume_error]


@dataclass(frozen=True, eq=False)
class Part:
    """One shape and all its copies. Public: `name`, `solid`, `quantity`, `material`, `volume`, `mass`."""

    name: str
    shape: Shape
    stock: Stock
    placements: Sequence[Location] = (Location(),)
    designation: str = ""  # What to order. Empty for a part that is made.
    stand_in: Callable[[float], str] | None = None  # What to buy for a print at a scale. None if it is printed.
    walls: Mapping[str, float] = field(default_factory=dict)  # Thin places, by the key that thickens each.
    engaged_depth: float | None = None  # Of a thread, as a share of the basic profile. It prints upright.
    lengthwise: Literal["x", "z"] | None = None  # Axis of a fastener, key or pin. A section along it leaves it whole.

    @property
    def solid(self) -> Solid:
        return self.shape.body.solid

    @property
    def quantity(self) -> int:
        return len(self.placements)

    @property
    def material(self) -> str:
        return self.stock.material

    @property
    def volume(self) -> float:
        """Of one piece, in mm³."""
        return float(self.shape.properties.Mass())

    @property
    def mass(self) -> float:
        """Of one piece, in kg."""
        return self.volume * self.stock.density * 1e-9

    def inertia(self) -> float:
        """Of all pieces about Z, in kg·m²."""
        inverses = (np.linalg.inv(matrix_of(location)) for location in self.placements)
        axes = (gp_Ax1(gp_Pnt(*inverse[:3, 3]), gp_Dir(*inverse[:3, 2])) for inverse in inverses)
        return float(sum(self.shape.properties.MomentOfInertia(axis) for axis in axes) * self.stock.density * 1e-15)

    def shifted(self, by: Location) -> "Part":
        return replace(self, placements=[by * location for location in self.placements])


# The parts in each working position. The first position is the one that is exported.
Positions = Mapping[str, Sequence[Part]]


def instance_names(part: Part) -> list[str]:
    return [part.name] if part.quantity == 1 else [f"{part.name}_{index + 1}" for index in range(part.quantity)]


def rgb(colour: str) -> tuple[float, ...]:
    return tuple(channel / 255 for channel in bytes.fromhex(colour[1:]))


def metal(material: Material, colour: str) -> Stock:
    return Stock(material.name, material.density, colour)


def tool(name: str, shape: Shape, placements: Sequence[Location]) -> Part:
    """Stands in a position of its own, so that the gate finds its way clear. It is never exported."""
    return Part(name, shape, STEEL, placements, stand_in=lambda _: name)
