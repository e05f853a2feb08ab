"""One size of clamp. A nut draws a cross-drilled pin towards a bush, and the rope lies between them.

A headed pin squeezes the rope between its head and the bush. A plain one pulls it into a slotted bush, and can
shear it. Heights are from the rope's axis, with the nut below.
"""

from functools import lru_cache
from math import cos, inf, pi, sin, sqrt
from typing import NamedTuple

from cadgen.core.formula import Worked, work
from cadgen.core.maths import NOISE, circle_area, round_up, strip_area
from cadgen.elements.bolt import preload_stress
from cadgen.elements.rope_link import clamp_formulas as eq
from cadgen.standards.fasteners import Nut, locking_nuts, nuts
from cadgen.standards.sizes import wrench_size

BUSH_WALL = 0.75  # Of the rope's diameter.
MOUTH = 0.15  # Of the rope's diameter: the radius at a groove's outer ends.
SQUEEZE = 0.25  # Of the rope's diameter: how far it flattens at most.
STURDY_ROPE, STURDY_PIN = 2.0, 5.0  # Thinner ones are sized only where given dimensions need them.
SLOTTED_PRYING = 1.8


@lru_cache(256)
def _net_area(pin: float, hole: float) -> float:
    return pi * pin**2 / 4 - strip_area(pin, hole)


class ClampSize(NamedTuple):
    headed: bool
    nut: Nut
    rope: float
    hole: float
    bush: float
    head: float  # The pin's end.

    @property
    def socket(self) -> float:
        return 1.5 * self.nut.across_flats + 2

    @property
    def envelope(self) -> float:
        return max(2 * self.nut.across_flats / sqrt(3), self.nut.washer_diameter)

    @property
    def net_area(self) -> float:
        return _net_area(self.nut.diameter, self.hole)

    @property
    def jaw(self) -> float:
        """The head's underside, and as far below the axis the bush's top. Their grooves are 0.3 ropes deep."""
        return round(0.2 * self.rope, 2)

    @property
    def head_flats(self) -> float:
        return wrench_size(0.92 * self.bush)

    @property
    def bush_top(self) -> float:
        """A slotted bush ends a little over the rope."""
        return -self.jaw if self.headed else min(self.head, round_up(self.hole / 2 + 0.4 * self.rope, 0.5))

    def pin_length(self, arm: float, stack: float) -> float:
        return round_up(self.head + arm + stack + self.nut.washer_thickness + self.nut.height + 2 * self.nut.pitch)

    def pin_volume(self, length: float, hole: float) -> float:
        pin = self.nut.diameter
        if not self.headed:
            return circle_area(pin) * length - _drilled(pin, hole, -inf)
        head = (strip_area(self.bush, self.head_flats) - circle_area(pin)) * (self.head - self.jaw)
        return circle_area(pin) * length + head - _drilled(pin, hole, -inf) - self._groove(pin, hole)

    def bush_volume(self, arm: float, bore: float, hole: float) -> float:
        whole = (circle_area(self.bush) - circle_area(bore)) * (arm + self.bush_top)
        if self.headed:
            return whole - self._groove(bore, hole)
        walls = strip_area(self.bush, hole) - strip_area(bore, hole)
        return whole - walls * self.bush_top - _drilled(self.bush, hole, 0) + _drilled(bore, hole, 0)

    def _groove(self, inside: float, hole: float) -> float:
        level = hole / 2 - (self.rope / 2 - self.jaw)
        return _drilled(self.bush, hole, level) - _drilled(inside, hole, level)

    def volume(self, arm: float, stack: float) -> float:
        """Of the pin, bush, washer and nut."""
        return _volume(self, arm, stack)

    def hole_bending(self, force: float, tension: float) -> Worked:
        prying = eq.pin_prying(self.bush, self.nut.diameter) if self.headed else SLOTTED_PRYING
        return work(eq.cross_hole_stress, force, prying, tension, self.net_area)

    def stress(self, force: float, tension: float, arm: float, spin_force: float) -> float:
        pin = self.nut.diameter
        if self.hole >= pin:
            return inf
        return eq.pin_stress(
            eq.pin_hole_stress(force, tension, self.net_area),
            eq.pin_root_stress(force, tension + spin_force, arm, pin),
            preload_stress(force, self.nut.stress_area),
            eq.pin_head_stress(force, self.bush, pin, self.head, self.rope)
            if self.headed
            else eq.pin_end_stress(force, pin, self.head, self.hole),
        )


@lru_cache(maxsize=4096)
def _volume(size: ClampSize, arm: float, stack: float) -> float:
    nut, pin = size.nut, size.nut.diameter
    return (
        size.pin_volume(size.pin_length(arm, stack), size.hole)
        + size.bush_volume(arm, pin, size.hole)
        + (circle_area(nut.washer_diameter) - circle_area(nut.washer_bore)) * nut.washer_thickness
        + (nut.across_flats**2 * sqrt(3) / 2 - circle_area(pin)) * nut.height
    )


@lru_cache(maxsize=4096)
def _drilled(diameter: float, hole: float, above: float) -> float:
    """Volume that a cross hole takes from a rod, as far as it lies `above` the hole's axis. Summed over slices."""
    angles = (pi * (index + 0.5) / 96 for index in range(96))
    slices = ((hole / 2 * cos(angle), hole / 2 * sin(angle)) for angle in angles)
    return sum(
        sqrt(max(0, diameter**2 - 4 * aside**2)) * max(0, half - max(above, -half)) * half * pi / 96
        for aside, half in slices
    )


@lru_cache(maxsize=4096)
def clamp_sizes(headed: bool, rope: float, pin: float | None, bush: float | None, wall: float) -> tuple[ClampSize, ...]:
    """Those that agree with what is given, the one to prefer first. `wall` is what the rope's pressure needs."""
    # A rope is made up to 5 % over its size.
    hole = round_up(1.05 * rope + 0.2, 0.1) if headed else round_up(1.03 * rope, 0.1)
    sizes = [nut for nut in (locking_nuts() if headed else nuts()).values() if pin in (None, nut.diameter)]
    least_wall = max(BUSH_WALL * rope, wall)
    fitting = [nut for nut in sizes if not bush or eq.bush_wall(bush, nut.diameter) >= least_wall - NOISE] or sizes[:1]
    roomy = [nut for nut in fitting if hole <= (0.5 if headed else 0.4) * nut.diameter + NOISE] or fitting[-1:]
    sturdy = [nut for nut in roomy if nut.diameter >= STURDY_PIN or rope < STURDY_ROPE or not headed] or roomy
    return tuple(
        ClampSize(
            headed,
            nut,
            rope,
            hole,
            bush or round_up(nut.diameter + 2 * max(1.5, least_wall)),
            round_up(rope / 2 + max(2.5, nut.diameter / 2) if headed else hole / 2 + max(rope, nut.diameter / 2), 0.5),
        )
        for nut in sturdy
    )
