"""How ropes share the torque when the shafts are offset. Each is a spring that only pulls.

The offset is small against a rope's length, so a rope stretches by the twist and by the offset's part along it.
"""

from cmath import rect
from functools import lru_cache
from math import pi
from operator import mul
from typing import NamedTuple

_STEP = 3.75  # Degrees between the directions that are tried, over half a pitch. The other half mirrors it.


class Shares(NamedTuple):
    peak: float
    least: float
    radial_force: float


class Ropes(NamedTuple):
    ropes: int
    tension: float  # With no offset.
    stiffness: float
    support: float  # Stiffness of the shafts.

    def swing(self, offset: float) -> float:
        """By how much the tension rises and falls, for as long as no rope is slack."""
        return self.stiffness * offset / (1 + self.ropes * self.stiffness / (2 * self.support))

    def shares(self, offset: float, *, quick: bool = False) -> Shares:
        """The worst over all directions of the offset. `quick` tries only that of a rope, and may be a little low."""
        swing = self.swing(offset)
        if not swing > self.tension:
            return Shares(self.tension + swing, self.tension - swing, self.ropes * swing / 2)
        return _with_slack(self, offset, quick)

    def solve(self, offset: float, direction: float) -> tuple[list[float], float]:
        """Each rope's tension and their net force, with the offset at `direction` degrees from the first rope."""
        ways, soft, total = _ways(self.ropes), self.support / self.stiffness, self.ropes * self.tension
        imposed = rect(self.stiffness * offset, pi * direction / 180)
        taut: tuple[complex, ...] | list[complex] = ways
        for _ in range(2 * self.ropes):
            # The taut ropes carry the torque, and their net force is the shafts' spring force.
            mean, count = sum(taut) / len(taut), len(taut)
            squares = sum(map(mul, taut, taut)) - count * mean * mean
            straight, load = count * (1 - abs(mean) ** 2) / 2 + soft, soft * imposed - total * mean
            left = (straight * load - squares / 2 * load.conjugate()) / (straight**2 - abs(squares) ** 2 / 4)
            twist = total / count - (left * mean.conjugate()).real
            back = left.conjugate()
            pulls = [twist + (back * way).real for way in ways]
            pulling = [way for way, pull in zip(ways, pulls, strict=True) if pull > 0]
            if pulling == list(taut):
                break
            taut = pulling
        tensions = [pull if pull > 0 else 0.0 for pull in pulls]
        return tensions, abs(sum(map(mul, tensions, ways)))

    def greatest_offset(self, most_tension: float, most_force: float, near: float, most: float) -> float:
        """The greatest up to `most` that keeps both limits. It is `near` or more exactly if `near` keeps them."""
        swing = min(most_tension - self.tension, 2 * most_force / self.ropes)
        if not swing > self.tension:
            return max(0.0, min(most, swing / self.swing(1)))

        def excess(offset: float) -> float:
            peak, _, force = self.shares(offset)
            return max(peak / most_tension, force / most_force) - 1

        low, high = min(most, self.tension / self.swing(1)), most
        if excess(high) <= 0:
            return high
        if low < near < high:
            low, high = (near, high) if excess(near) <= 0 else (low, near)
        while high > 1.004 * low:
            middle = (low * high) ** 0.5
            low, high = (middle, high) if excess(middle) <= 0 else (low, middle)
        return low


@lru_cache(maxsize=32768)  # Searches with a given value left out meet the same ropes again.
def _with_slack(ropes: Ropes, offset: float, quick: bool) -> Shares:
    steps = max(4, round(180 / ropes.ropes / _STEP))
    solved = [ropes.solve(offset, 180 / ropes.ropes * step / steps) for step in range(1 if quick else steps + 1)]
    return Shares(max(max(tensions) for tensions, _ in solved), 0.0, max(force for _, force in solved))


@lru_cache
def _ways(count: int) -> tuple[complex, ...]:
    return tuple(rect(1, 2 * pi * index / count) for index in range(count))
