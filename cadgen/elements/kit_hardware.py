"""The parts of a kit, which is a coupling's working model for a desk, and the common hardware that they share.

All lengths here are printed millimetres. A kit's shapes are only meshed, so the volumes that they state mean nothing.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from cadgen.core.fitting import From, Move
from cadgen.core.maths import NOISE, around
from cadgen.geometry.part import BRIGHT, DARK, WIRE, Part, Stock
from cadgen.geometry.place import Place, Vector, place
from cadgen.geometry.shapes import Joined, Rod, Shape, hexagon, rod_along_x
from cadgen.standards.materials import STEEL_DENSITY

# An M3 socket screw by ISO 4762, and its nut by ISO 4032.
SCREW = 3.0
HEAD_DIAMETER = 5.5
HEAD_HEIGHT = 3.0
NUT_WIDTH = 5.5
NUT_HEIGHT = 2.4
_HEX_KEY = 2.5
SOLD_LENGTHS = (6, 8, 10, 12, 16, 20, 25, 30, 35, 40)

CORD = 1.0
POST = 7.0  # Diameter of a printed sleeve or boss round a screw.
UPRIGHT: Vector = (0, 0, 1)
UPSIDE_DOWN: Vector = (0, 0, -1)
LYING: Vector = (1, 0, 0)
_PLA_DENSITY = 1240.0


class NoKit(Exception):
    """Raised where a coupling's kit cannot be made at the scale that is being tried. The text says what stops it."""


@dataclass(frozen=True, eq=False)
class KitPart(Part):
    """A part of a kit. It turns with its `side`, and stands still if it has none."""

    up: Vector | None = None  # The direction in its own frame that points up on the printer. None if it is bought.
    is_soft: bool = False  # A cord, a rubber band or an elastomer, which gives way when the shafts are out of line.


def printed(
    name: str, shape: Shape, colour: str, side: str, up: Vector, placements: Sequence[Place] = (Place(),)
) -> KitPart:
    """Return a part that is printed in the kit's rigid filament."""
    return KitPart(name, shape, Stock("rigid", _PLA_DENSITY, colour), placements, side=side, up=up)


def soft(name: str, shape: Shape, side: str, placements: Sequence[Place], designation: str) -> KitPart:
    """Return a cord or a rubber band. `designation` is its line on the list to buy."""
    return KitPart(name, shape, Stock("soft", 1000, WIRE), placements, designation, side=side, is_soft=True)


def screw_length(at_least: float) -> float:
    """Return the length of the shortest screw that is sold and is this long."""
    for length in SOLD_LENGTHS:
        if length >= at_least - NOISE:
            return length
    raise NoKit(f"it would need a screw {at_least:.0f} mm long, and M3 is common only up to {SOLD_LENGTHS[-1]} mm")


def screws(name: str, length: float, side: str, seats: Sequence[Place]) -> KitPart:
    """Return M3 socket screws, whose heads stand on the +Z side of their `seats`."""
    head = Rod(HEAD_DIAMETER, 0, HEAD_HEIGHT).cut([hexagon(_HEX_KEY, HEAD_HEIGHT / 2, HEAD_HEIGHT + 1)])
    shape = Joined(head, (Rod(SCREW, -length, 0),))
    return KitPart(name, shape, Stock("Steel", STEEL_DENSITY, DARK), seats, f"socket screw M3×{length:g}", side=side)


def nuts(name: str, side: str, places: Sequence[Place]) -> KitPart:
    """Return M3 nuts, each standing on the +Z side of its place."""
    shape = hexagon(NUT_WIDTH, 0, NUT_HEIGHT).cut([Rod(SCREW, -1, NUT_HEIGHT + 1)])
    return KitPart(name, shape, Stock("Steel", STEEL_DENSITY, BRIGHT), places, "nut M3", side=side)


class Fastening(NamedTuple):
    """Screws with their trapped nuts, and the holes and pockets that the parts between them need."""

    screws: KitPart
    nuts: KitPart
    cuts: list[Shape]

    @property
    def parts(self) -> list[KitPart]:
        return [self.screws, self.nuts]

    def moves(self, onto: str) -> list[Move]:
        """Return the moves that put the nuts into their pockets, and then the screws in."""
        return [Move([self.nuts.name], From.FOOT, onto), Move([self.screws.name], From.HEAD, onto)]


def fastening(name: str, side: str, seats: Sequence[Place], stack: float, gap: float) -> Fastening:
    """Return screws from these seats through parts that are `stack` thick, with each nut sunk in the far face.

    The screw is the longest that does not stand out, so the nut's pocket is up to 5 mm deeper than the nut.
    """
    length = max(each for each in SOLD_LENGTHS if each <= stack + NOISE)
    tools = (Rod(SCREW + 2 * gap, -stack, 1), hexagon(NUT_WIDTH + 2 * gap, -stack - 1, NUT_HEIGHT - length))
    return Fastening(
        screws(f"{name}_screw", length, side, seats),
        nuts(f"{name}_nut", side, [seat @ place(z=-length) for seat in seats]),
        [tool.at(seat) for seat in seats for tool in tools],
    )


def cords(outer: complex, inner: complex, z: float, count: int, side: str) -> KitPart:
    """Return the cords between `count` pairs of screws, of which the first pair stands at `outer` and `inner`.

    Each passes its screws on the outer side, under their heads.
    """
    span = abs(inner - outer)
    along = (inner - outer) / span
    outward = along * 1j if (outer / (along * 1j)).real > 0 else along * -1j
    start = outer + outward * (SCREW + CORD) / 2
    first = Place((start.real, start.imag, z), (along.real, along.imag, 0), (-along.imag, along.real, 0))
    spare = 80  # To wind round both screws, and to hold while they are tightened.
    return soft(
        "cord",
        rod_along_x(CORD, -HEAD_DIAMETER / 2, span + HEAD_DIAMETER / 2),
        side,
        [place(turn=angle) @ first for angle in around(count)],
        f"piece of braided cord, {CORD:g} mm thick and {round(span + spare, -1):.0f} mm long",
    )
