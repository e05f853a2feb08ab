"""A part as data: its shape, what it is made of, and where its copies stand."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple, Self

from cadgen.core.mates import Mate
from cadgen.geometry.place import Place
from cadgen.geometry.shapes import Shape
from cadgen.standards.materials import STEEL_DENSITY, Material

DRIVING, DRIVEN, PLATE, FRICTION = "#4f81bd", "#e09a3e", "#6aa57a", "#8c4a3c"
BRASS, DARK, BRIGHT, WIRE = "#c9b04c", "#55595f", "#b9bec6", "#c0453f"


class Use(NamedTuple):
    """What the shapes are for. `gap` is a print's clearance at every fit, before the print is scaled."""

    purpose: Literal["cad", "print", "drawing", "stress"] = "cad"
    gap: float = 0.0

    def hole(self, pair: Mate) -> float:
        """Return the pair's nominal hole, or more for the gap."""
        return max(pair.hole.nominal, self.around(pair.shaft.nominal))

    def around(self, size: float) -> float:
        return size + 2 * self.gap


class Stock(NamedTuple):
    """What a part is made of, and how it is shown."""

    material: str
    density: float
    colour: str


STEEL = Stock("C45", STEEL_DENSITY, BRASS)
PIN_STEEL = Stock("42CrMo4+QT", STEEL_DENSITY, BRIGHT)
SPRING_STEEL = Stock("Spring steel wire", STEEL_DENSITY, WIRE)


@dataclass(frozen=True, eq=False)
class Part:
    """One shape and all its copies."""

    name: str
    shape: Shape
    stock: Stock
    placements: Sequence[Place] = (Place(),)
    designation: str = ""  # What to order. Empty for a part that is made.
    stand_in: Callable[[float], str] | None = None  # What to buy for a print at a scale. None if it is printed.
    walls: Mapping[str, float] = field(default_factory=dict)  # Thin places, by the key that thickens each.
    engaged_depth: float | None = None  # Of a thread, as a share of the basic profile. It prints upright.
    lengthwise: Literal["x", "z"] | None = None  # Axis of a fastener, key or pin. A section along it leaves it whole.
    side: str = ""  # The machine that it is fixed to: "driving" or "driven". Empty for a part between the halves.
    supplied: bool = False  # Whether it comes with the user's machine.
    prints_alone: bool = False  # Whether it is of another filament, and so needs a bed of its own.

    @property
    def quantity(self) -> int:
        return len(self.placements)

    @property
    def material(self) -> str:
        return self.stock.material

    @property
    def volume(self) -> float:
        """Of one piece, in mm³."""
        return self.shape.volume

    @property
    def mass(self) -> float:
        """Of one piece, in kg."""
        return self.volume * self.stock.density * 1e-9

    def inertia(self) -> float:
        """Return that of all pieces about Z, in kg·m²."""
        lumps = list(self.shape.lumps())
        points = ((volume, copy.point(at)) for copy in self.placements for volume, at in lumps)
        return sum(volume * (x**2 + y**2) for volume, (x, y, _) in points) * self.stock.density * 1e-15

    def shifted(self, by: Place) -> Self:
        return replace(self, placements=[by @ copy for copy in self.placements])


# The parts in each working position, by its name. The first position is the one that is exported.
Positions = Mapping[str, Sequence[Part]]


def metal(material: Material, colour: str) -> Stock:
    return Stock(material.name, material.density, colour)


def tool(name: str, shape: Shape, placements: Sequence[Place]) -> Part:
    """Return a tool, for a position of its own in which the gate finds its way clear. It is never exported."""
    return Part(name, shape, STEEL, placements, stand_in=lambda _: name)
