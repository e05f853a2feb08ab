"""Where the ropes and bushes lie, seen along the axis, and the exact gaps between them."""

import cmath
from functools import lru_cache
from math import hypot, pi
from typing import NamedTuple

from cadgen.core.formula import OURS, formula
from cadgen.core.maths import NOISE, cos, polar, sin
from cadgen.elements.rope_link.formulas import (
    bush_gap,
    k3,
    k4,
    nearest_angle,
    neighbour_angle,
    neighbour_distance,
    neighbour_slope,
    rope_angle,
)


@formula("mm", OURS)
def rope_gap(
    outer_circle: float,
    inner_circle: float,
    ropes: int,
    offset_angle: float,
    bush_diameter: float,
    rope_diameter: float,
    tail_length: float,
    gap_offset: float,
) -> float:
    """Least gap from a rope and its tails to all other bushes and ropes, in mm, with the halves offset the worst way.

    >>> round(rope_gap(200, 100, 3, 60, 10, 2, 3, 0), 1)
    66.6
    """
    layout = Layout(outer_circle, inner_circle, ropes, offset_angle, bush_diameter, rope_diameter, tail_length)
    return min(layout.rope_gaps(gap_offset))


class Layout(NamedTuple):
    """The ropes, seen along the axis. The first outer bush is on +X, and its inner bush `offset_angle` behind it."""

    outer_circle: float
    inner_circle: float
    ropes: int
    offset_angle: float
    bush_diameter: float
    rope_diameter: float
    tail_length: float

    def ends(self, lead: int = -1) -> tuple[complex, complex]:
        """Return the centres of the first rope's outer and inner bush. `lead` is the sign of the inner bush's angle."""
        return complex(self.outer_circle / 2), polar(self.inner_circle / 2, lead * self.offset_angle)

    def corners(self, lead: int = -1) -> list[complex]:
        """Return the four corners of the first rope with its tails, in order round it, the outer end first."""
        outer, inner = self.ends(lead)
        along = (inner - outer) / abs(inner - outer)
        past = along * (self.bush_diameter / 2 + self.tail_length)
        side = along * 0.5j * self.rope_diameter
        return [outer - past + side, outer - past - side, inner + past - side, inner + past + side]

    def reach(self) -> float:
        """Return the diameter that the ropes' tails sweep, in mm."""
        return 2 * max(map(abs, self.corners()))

    @lru_cache(maxsize=4096)  # noqa: B019 (a layout is only a few numbers)
    def rope_gaps(self, misalignment: float) -> tuple[float, float, float]:
        """Return the least gaps from a rope to the other outer bushes, inner bushes and ropes, in mm.

        A point a share s along a rope moves by s times the misalignment, so two points can close by the
        difference of their shares.
        """
        outer, inner = self.ends()
        length = abs(inner - outer)
        to_local = length / (inner - outer)
        past = self.bush_diameter / 2 + self.tail_length
        half = self.rope_diameter / 2
        origin = outer * to_local
        last = length + past
        tail_share = past / length
        turns = [cmath.rect(1, 2 * pi * index / self.ropes) * to_local for index in range(1, self.ropes)]

        def least(point: complex, share: float, best: float) -> float:
            closing = misalignment * (1 + 2 * tail_share)
            for turn in turns:
                local = point * turn - origin
                across = abs(local.imag) - half
                if across - closing < best:
                    x = local.real
                    if 2 * x < length:
                        beyond = -past - x
                        foot = max(x, -past)
                    else:
                        beyond = x - last
                        foot = min(x, last)
                    distance = hypot(beyond, across) if beyond > 0 < across else max(beyond, across)
                    best = min(best, distance - misalignment * abs(share - foot / length))
            return best

        # All ropes are tangent to one circle. Two neighbours cross if both reach the point where their lines meet.
        meeting = abs(origin.imag) * sin(180 / self.ropes) / max(cos(180 / self.ropes), NOISE)
        crossed = -past < -origin.real - meeting and -origin.real + meeting < last
        between = -self.rope_diameter if crossed else float("inf")
        for corner, share in zip(self.corners(), [-tail_share] * 2 + [1 + tail_share] * 2, strict=True):
            between = least(corner, share, between)
        radius = self.bush_diameter / 2
        return least(outer, 0, float("inf")) - radius, least(inner, 1, float("inf")) - radius, between

    def bushes_are_clear(self, k3_limit: float, k4_limit: float, misalignment: float) -> bool:
        """Return whether the gaps k3, k4 and `bush_gap` pass at this offset angle. The slow `rope_gaps` is left out."""
        outer, inner, count, angle, bush, rope, _ = self
        behind = neighbour_angle(count, angle)
        slope = neighbour_slope(inner, outer, behind)
        distance = neighbour_distance(outer, inner, behind, slope)
        return (
            k4(distance, rope_angle(inner, outer, angle), slope, bush, rope) >= k4_limit
            and k3(distance, bush) >= k3_limit
            and bush_gap(outer, inner, nearest_angle(angle, count), bush) >= misalignment
        )
