"""A part as data: its shape, what it is made of, and where its copies stand."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, NamedTuple, Self

from cadgen.core.mates import Mate
from cadgen.geometry.place import Place
from cadgen.geometry.shapes import Shape
from cadgen.standards.materials import STEEL_DENSITY, Material

DRIVING = "#4f81bd"
DRIVEN = "#e09a3e"
PLATE = "#6aa57a"
FRICTION = "#8c4a3c"
BRASS = "#c9b04c"
DARK = "#55595f"
BRIGHT = "#b9bec6"
WIRE = "#c0453f"


class Use(NamedTuple):
    """What shapes are made for: CAD, CAD at simple detail, a print, a drawing or finite elements.

    `gap` is a print's clearance at every fit, in mm before the print is scaled.
    """

    purpose: Literal["cad", "simple", "print", "drawing", "stress"] = "cad"
    gap: float = 0.0

    def hole(self, pair: Mate) -> float:
        """Return the diameter to model for the hole of a fit: its nominal size, or more if a print's gap needs it."""
        return max(pair.hole.nominal, self.around(pair.shaft.nominal))

    def around(self, size: float) -> float:
        """Return the width of an opening that leaves a print's gap on both sides of something of this size."""
        return size + 2 * self.gap


class Stock(NamedTuple):
    """A part's material, its density in kg/m³, and the colour in which it is shown."""

    material: str
    density: float
    colour: str


STEEL = Stock("C45", STEEL_DENSITY, BRASS)
PIN_STEEL = Stock("42CrMo4+QT", STEEL_DENSITY, BRIGHT)
SPRING_STEEL = Stock("Spring steel wire", STEEL_DENSITY, WIRE)


@dataclass(frozen=True, eq=False)
class Part:
    """One item of the bill of materials: a shape, its material, and the place of each of its copies."""

    name: str
    shape: Shape
    stock: Stock
    placements: Sequence[Place] = (Place(),)
    designation: str = ""  # What to order. Empty for a part that is made.
    stand_in: Callable[[float], str] | None = None  # For a part that a print may buy. See `to_buy`.
    walls: Mapping[str, float] = field(default_factory=dict)  # Thin places, by the key that thickens each.
    engaged_depth: float | None = None  # For a threaded part: the share of the thread's depth that is engaged.
    lengthwise: Literal["x", "z"] | None = None  # Axis of a fastener, key or pin. A section along it leaves it whole.
    side: str = ""  # The machine that it is fixed to: "driving" or "driven". Empty for a part between the halves.
    supplied: bool = False  # Whether it comes with the user's machine.
    is_elastomer: bool = False  # Its print is of a flexible filament, and so needs a bed of its own.

    @property
    def quantity(self) -> int:
        return len(self.placements)

    @property
    def material(self) -> str:
        return self.stock.material

    @property
    def volume(self) -> float:
        """Volume of one piece, in mm³."""
        return self.shape.volume

    @property
    def mass(self) -> float:
        """Mass of one piece, in kg."""
        return self.volume * self.stock.density * 1e-9

    def to_buy(self, scale: float) -> str:
        """Return what to buy in place of this part for a print at this scale, or "" if the part is printed."""
        return self.stand_in(scale) if self.stand_in else ""

    @cached_property
    def inertia(self) -> float:
        """Moment of inertia of all the part's pieces about Z, in kg·m²."""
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
    """Return a fitter's tool as a part, so that the overlap test can prove that it has room. It is never exported."""
    return Part(name, shape, STEEL, placements, stand_in=lambda _: name)
