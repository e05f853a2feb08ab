"""Follows an order of assembly: which pieces move in each step, past which others, and along what way."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from cadgen.core.fitting import From, Move, Step
from cadgen.geometry.part import Part
from cadgen.geometry.place import Place, Vector, place

_ALONG_SHAFTS: dict[From, Vector] = {From.DRIVING_SIDE: (0, 0, -1), From.DRIVEN_SIDE: (0, 0, 1)}
_IN_OWN_FRAME: dict[From, Vector] = {
    From.HEAD: (0, 0, 1),
    From.FOOT: (0, 0, -1),
    From.OUTSIDE: (1, 0, 0),
    From.END: (-1, 0, 0),
}


class Copy(NamedTuple):
    """One piece of an assembly: a part, and the index of one of its placements."""

    part: Part
    number: int

    @property
    def place(self) -> Place:
        return self.part.placements[self.number]


class Travel(NamedTuple):
    """One move of an assembly, with the pieces that make it and those that are already where they go."""

    step: int  # Counted from 0.
    move: Move
    moving: Sequence[Copy]
    standing: Sequence[Copy]

    def direction(self, copy: Copy) -> Vector:
        """Return the unit vector towards where a moving piece comes from. It is zero for one that is sprung in."""
        way = self.move.way
        if way in _IN_OWN_FRAME:
            # A piece that is only carried along goes the way of the part that carries it.
            leader = copy if copy.part.name in self.move.what else self.moving[0]
            return leader.place.direction(_IN_OWN_FRAME[way])
        return _ALONG_SHAFTS.get(way, (0, 0, 0))

    def on_its_way(self, copy: Copy, distance: float) -> Place:
        """Return where a moving piece is while it is still `distance` mm from its place. A threaded one turns."""
        x, y, z = (distance * share for share in self.direction(copy))
        return place(complex(x, y), z, 360 * z / self.move.lead if self.move.lead else 0) @ copy.place


def travels(
    parts: Sequence[Part], steps: Sequence[Step], machines: Mapping[str, Sequence[Part]] | None = None
) -> Iterator[Travel]:
    """Yield the moves of these steps in order. `machines` has the parts that stand for each machine, by its name."""
    copies = {part.name: _copies(part) for part in parts}
    # Each part or machine that others have been put onto, with all that is on it.
    units = {name: [copy for part in own for copy in _copies(part)] for name, own in (machines or {}).items()}
    for number, step in enumerate(steps):
        for move in step.moves:
            moving: list[Copy] = []
            for name in move.what:
                moving += units.pop(name) if name in units else copies[name][move.copies]
            if move.onto not in units:
                units[move.onto] = list(copies[move.onto])
            yield Travel(number, move, moving, list(units[move.onto]))
            units[move.onto] += moving


def _copies(part: Part) -> list[Copy]:
    return [Copy(part, number) for number in range(part.quantity)]
