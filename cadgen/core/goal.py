"""What makes one passing design better than another."""

from collections.abc import Callable, Sequence
from math import inf
from typing import NamedTuple


class Figures(NamedTuple):
    diameter: float
    length: float = 0
    mass: float = 0
    inertia: float = 0
    pieces: int = 0


class Goal(NamedTuple):
    window: float  # Only designs within this many times the least diameter compete.
    rank: Callable[[Figures], tuple[float, ...]]
    reach: float = 0  # If the best of them has too many pieces, the narrowest within this that has not.


MANY_PIECES = 70
# With no window, the last millimetre of length or the last piece would be bought with an absurd diameter.
GOALS = {
    "balanced": Goal(1.2, lambda each: (each.pieces, each.mass), 1.4),
    "diameter": Goal(1, lambda each: (each.diameter, each.pieces)),
    "length": Goal(2, lambda each: (each.length, each.diameter)),
    "mass": Goal(2, lambda each: (each.mass, each.diameter)),
    "inertia": Goal(2, lambda each: (each.inertia, each.diameter)),
    "pieces": Goal(2, lambda each: (each.pieces, each.diameter)),
}


class Wanted:
    """Tells a coupling which candidates are still worth sizing. A `thorough` search wants them all.

    A search may begin at the `smallest` main size, and give up where nothing has passed by the diameter `within`.
    """

    def __init__(self, goal: str, *, thorough: bool = False, smallest: float = 0, within: float = inf) -> None:
        self.name, self.goal, self.thorough = goal, GOALS[goal], thorough
        self.smallest, self._within = smallest, within
        self.found: list[Figures] = []
        self.tried = self.tried_before_a_pass = 0
        self._widest, self._nearest_miss, self._no_nearer = inf, inf, 0

    def from_smallest(self, sizes: Sequence[float]) -> Sequence[float]:
        return [size for size in sizes if size >= self.smallest] or sizes

    def note_trial(self, shortfall: float) -> None:
        self.tried += 1
        self.tried_before_a_pass += not self.found
        nearer = shortfall < self._nearest_miss - 1e-3
        self._nearest_miss, self._no_nearer = (shortfall, 0) if nearer else (self._nearest_miss, self._no_nearer + 1)

    def hopeless(self, patience: int) -> bool:
        """Whether nothing has passed, and this many candidates in a row have come no nearer to it."""
        return self._no_nearer >= patience and not (self.found or self.thorough)

    def start_afresh(self) -> None:
        self._nearest_miss, self._no_nearer = inf, 0

    def add(self, figures: Figures) -> None:
        self.found.append(figures)
        least = min(each.diameter for each in self.found) + 1e-9
        few = min((each.diameter for each in self.found if each.pieces <= MANY_PIECES), default=inf)
        self._widest = max(self.goal.window * least, min(few, self.goal.reach * least))

    def past(self, least_diameter: float) -> bool:
        """Whether no design of at least this diameter can win."""
        if not self.found:
            return bool(self.tried) and least_diameter > self._within
        return least_diameter > (2.1 * min(each.diameter for each in self.found) if self.thorough else self._widest)

    def beaten(self, least: Figures) -> bool:
        """Whether no design with at least these figures can win, or narrow the window."""
        if self.thorough or least.diameter > self._widest:
            return not self.thorough
        rank = self.goal.rank(least)
        return any(each.diameter <= least.diameter and self.goal.rank(each) <= rank for each in self.found)

    def unbeaten(self) -> list[int]:
        """The places of those found that none as narrow ranks before."""
        ranked = [(each.diameter, self.goal.rank(each)) for each in self.found]
        return [
            at for at, ours in enumerate(ranked) if not any(size <= ours[0] and rank < ours[1] for size, rank in ranked)
        ]

    def best(self) -> int:
        """Its place among those found. Of two equals, the first."""
        window = self.goal.window * (min(each.diameter for each in self.found) + 1e-9)
        stretched = any(window < each.diameter <= self._widest and each.pieces <= MANY_PIECES for each in self.found)
        inside = (
            index for index, each in enumerate(self.found) if each.diameter <= (self._widest if stretched else window)
        )
        return min(inside, key=lambda index: self.goal.rank(self.found[index]))
