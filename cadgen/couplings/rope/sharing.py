"""How ropes share the torque when the shafts are offset. Each is a spring that only pulls.

The offset is small against a rope's length, so a rope stretches by the twist and by the offset's part along it.
"""

from cmath import polar, rect
from functools import lru_cache
from math import acos, ceil, cos, floor, pi, remainder, tau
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
        twist, swing, tautest, force = self.balance(offset, direction)
        return [max(0.0, twist + swing * cos(tau * index / self.ropes - tautest)) for index in range(self.ropes)], force

    def balance(self, offset: float, direction: float) -> tuple[float, float, float, float]:
        """The tensions follow a cosine, cut off at zero. Its mean, its height and its phase, and the net force."""
        ropes, pitch = self.ropes, tau / self.ropes
        soft, total = self.support / self.stiffness, ropes * self.tension
        imposed, taut = rect(soft * self.stiffness * offset, pi * direction / 180), (0, ropes)
        for _ in range(2 * ropes):
            # The taut ropes carry the torque, and their net force is the shafts' spring force.
            mean, spread, skew = _moments(ropes, taut)
            straight, load = spread + soft, imposed - total * mean
            left = (straight * load - skew * load.conjugate()) / (straight**2 - abs(skew) ** 2)
            twist, (swing, tautest) = total / taut[1] - (left * mean.conjugate()).real, polar(left)
            reach = acos(min(1.0, -twist / swing)) if twist < swing else tau
            first = floor((tautest - reach) / pitch) + 1
            count = max(1, ceil((tautest + reach) / pitch) - first)
            if (pulling := (first % ropes, count) if count < ropes else (0, ropes)) == taut:
                break
            taut = pulling
        return twist, swing, tautest, abs(total * mean + spread * left + skew * left.conjugate())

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
    pitch, peak, most = tau / ropes.ropes, 0.0, 0.0
    for step in range(1 if quick else steps + 1):
        twist, swing, tautest, force = ropes.balance(offset, 180 / ropes.ropes * step / steps)
        peak, most = max(peak, twist + swing * cos(remainder(tautest, pitch))), max(most, force)
    return Shares(peak, 0.0, most)


@lru_cache(maxsize=4096)
def _moments(ropes: int, arc: tuple[int, int]) -> tuple[complex, float, complex]:
    """Of the directions of an arc of ropes, given by its first and their number: the mean, and the spread round it."""
    first, count = arc
    ways = [rect(1, tau * index / ropes) for index in range(first, first + count)]
    mean = sum(ways) / count
    return mean, count * (1 - abs(mean) ** 2) / 2, (sum(way * way for way in ways) - count * mean * mean) / 2
