"""Works out how the ropes share the torque when the shafts are offset. Each rope is a spring that only pulls.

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
    tension: float  # Tension of each rope between aligned shafts.
    stiffness: float
    support: float  # Sideways stiffness of the shafts.

    def swing(self, offset: float) -> float:
        """Return how far a rope's tension rises and falls during a turn, in N. It holds while no rope is slack."""
        return self.stiffness * offset / (1 + self.ropes * self.stiffness / (2 * self.support))

    def shares(self, offset: float, *, quick: bool = False) -> Shares:
        """Return the worst tensions and side force over all directions of the offset.

        `quick` tries only the direction of one rope, so its result may be a little low.
        """
        swing = self.swing(offset)
        if not swing > self.tension:
            return Shares(self.tension + swing, self.tension - swing, self.ropes * swing / 2)
        return _with_slack(self, offset, quick)

    def solve(self, offset: float, direction: float) -> tuple[list[float], float]:
        """Return each rope's tension and their net force, with the offset `direction` degrees from the first rope."""
        twist, swing, tautest, force = self.balance(offset, direction)
        return [max(0.0, twist + swing * cos(tau * index / self.ropes - tautest)) for index in range(self.ropes)], force

    def balance(self, offset: float, direction: float) -> tuple[float, float, float, float]:
        """Solve the ropes' equilibrium. Their tensions follow a cosine round the coupling, cut off at zero.

        Return the cosine's mean, amplitude and phase, and the ropes' net force.
        """
        ropes = self.ropes
        pitch = tau / self.ropes
        soft = self.support / self.stiffness
        total = ropes * self.tension
        imposed = rect(soft * self.stiffness * offset, pi * direction / 180)
        taut = (0, ropes)
        for _ in range(2 * ropes):
            # The taut ropes carry the torque, and their net force is the shafts' spring force.
            mean, spread, skew = _moments(ropes, taut)
            straight = spread + soft
            load = imposed - total * mean
            left = (straight * load - skew * load.conjugate()) / (straight**2 - abs(skew) ** 2)
            twist = total / taut[1] - (left * mean.conjugate()).real
            swing, tautest = polar(left)
            reach = acos(min(1.0, -twist / swing)) if twist < swing else tau
            first = floor((tautest - reach) / pitch) + 1
            count = max(1, ceil((tautest + reach) / pitch) - first)
            pulling = (first % ropes, count) if count < ropes else (0, ropes)
            if pulling == taut:
                break
            taut = pulling
        return twist, swing, tautest, abs(total * mean + spread * left + skew * left.conjugate())

    def greatest_offset(self, most_tension: float, most_force: float, near: float, most: float) -> float:
        """Return the greatest shaft offset, up to `most`, that keeps the tension and the side force within their
        limits.

        The result is `near` or more exactly when an offset of `near` keeps both limits.
        """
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


@lru_cache(maxsize=32768)  # The search for advice sizes the same ropes many times.
def _with_slack(ropes: Ropes, offset: float, quick: bool) -> Shares:
    steps = max(4, round(180 / ropes.ropes / _STEP))
    pitch = tau / ropes.ropes
    peak = 0.0
    most = 0.0
    for step in range(1 if quick else steps + 1):
        twist, swing, tautest, force = ropes.balance(offset, 180 / ropes.ropes * step / steps)
        peak = max(peak, twist + swing * cos(remainder(tautest, pitch)))
        most = max(most, force)
    return Shares(peak, 0.0, most)


@lru_cache(maxsize=4096)
def _moments(ropes: int, arc: tuple[int, int]) -> tuple[complex, float, complex]:
    """Return the mean direction of a run of neighbouring ropes, and the two second moments of their directions about
    it.

    `arc` is the index of the run's first rope, and the number of ropes in it.
    """
    first, count = arc
    ways = [rect(1, tau * index / ropes) for index in range(first, first + count)]
    mean = sum(ways) / count
    return mean, count * (1 - abs(mean) ** 2) / 2, (sum(way * way for way in ways) - count * mean * mean) / 2
