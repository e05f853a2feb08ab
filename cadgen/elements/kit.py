"""What a coupling gives to its kit: the working parts at a desk's scale. The stand and the crank are added to them.

Each half sits on a printed hexagon shaft, in place of the design's own connection. X points up, and the base is below.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from cadgen.core.design import show
from cadgen.core.fitting import Step
from cadgen.elements.kit_hardware import HEAD_DIAMETER, HEAD_HEIGHT, SCREW, KitPart, NoKit
from cadgen.geometry.place import Place
from cadgen.geometry.shapes import Rod, Shape, hexagon

SHAFT = 10.0  # Across the flats of a stub shaft.
SOCKET_DEPTH = 8.0
SOCKET_FLOOR = 2.4
HUB_LENGTH = SOCKET_DEPTH + SOCKET_FLOOR + HEAD_HEIGHT + 0.2  # The least that hides the head of the shaft's screw.
HUB_DIAMETER = 20.0  # The least round a socket.
THINNEST_FIXED_WALL = 1.6  # In the stand, and round screws and nuts.
_LOWEST_AXIS = 36.0  # Over the base. It leaves room to turn the crank.


@dataclass
class Bench:
    """The settings with which a kit is shaped, and the notes on where it departs from the scaled design."""

    scale: float
    gap: float  # At every fit.
    least_wall: float
    notes: list[str] = field(default_factory=list)

    def wall(self, what: str, designed: float, least: float = 0) -> float:
        """Return a dimension of the design at the kit's scale, thickened with a note if it would be too thin."""
        scaled = designed * self.scale
        thickness = max(scaled, least, self.least_wall)
        if thickness > scaled + 0.05:
            self.notes.append(f"{what} is thickened from {show(scaled, digits=2)} to {show(thickness, 'mm', 2)}.")
        return thickness

    def scaled(self, shape: Shape) -> Shape:
        """Return one of the design's own shapes at the kit's scale."""
        return shape.at(Place((0, 0, 0), (self.scale, 0, 0), (0, self.scale, 0), (0, 0, self.scale)))

    def require(self, holds: bool, problem: str) -> None:
        """Give up this scale unless a condition holds."""
        if not holds:
            raise NoKit(problem)

    def socket(self, back: float, front: float) -> list[Shape]:
        """Return the cuts by which a half takes its shaft at `back`, and the shaft's screw from `front`."""
        way = 1 if front > back else -1

        def between(start: float, end: float) -> list[float]:
            return sorted((back + way * start, back + way * end))

        seat = SOCKET_DEPTH + SOCKET_FLOOR
        return [
            hexagon(SHAFT + 2 * self.gap, *between(-1, SOCKET_DEPTH)),
            Rod(SCREW + 2 * self.gap, *between(0, seat + 1)),
            Rod(HEAD_DIAMETER + 2 * self.gap + 0.3, *between(seat, abs(front - back) + 1)),
        ]


def base_level(radius: float) -> float:
    """Return the x of the base's top, under a coupling of this radius."""
    return -max(_LOWEST_AXIS, radius + 4)


class Socket(NamedTuple):
    """Where a stub shaft enters the coupling: the part's name, and the z of that part's back."""

    part: str
    back: float


class Mechanism(NamedTuple):
    """The working parts of a coupling's kit."""

    positions: Mapping[str, Sequence[KitPart]]  # By name. The kit is put together in the first.
    driving: Socket
    driven: Socket
    radius: float  # Over all that turns.
    steps: Sequence[Step]  # They put every part onto the driving half, once both halves have their shafts.
    to_try: Sequence[str]  # What the finished kit shows.
    slipping: Collection[str] = ()  # The positions in which the driven side may stand still.
    offset: float = 0  # How far the driven pedestal can be set out of line, either way.
    also_needed: Sequence[str] = ()  # Hardware that does not stay in the kit.
    base_additions: Sequence[Shape] = ()
    last_steps: Sequence[Step] = ()  # Once the kit stands on its base. They put parts onto the driving half too.


class KitRecipe(NamedTuple):
    """How a kind of coupling becomes a kit."""

    desk_scale: Callable[[Any], float]  # For a design's dimensions, the scale that makes a handy model.
    mechanism: Callable[[Any, Any, Bench], Mechanism]  # Takes the spec and the dimensions. May raise `NoKit`.
