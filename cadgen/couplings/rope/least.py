"""The least size, mass and pieces that a candidate can come to, told without sizing it."""

from cmath import rect
from functools import cache
from math import asin, inf
from typing import NamedTuple

from cadgen.core.bulk import Bulk, on_circle, total
from cadgen.core.goal import Figures, Wanted
from cadgen.core.maths import circle_area, first_or_last, round_up
from cadgen.core.sheet import Sheet
from cadgen.couplings.rope import formulas as eq
from cadgen.couplings.rope.bulk import PIECES_PER_ROPE, half
from cadgen.couplings.rope.rules import Candidate, Start, border, clamp_arm, thinnest_flange, web_of
from cadgen.elements.hub import Hubs, Mount, settled_hubs
from cadgen.elements.hub_bulk import hub_bulk
from cadgen.elements.rope_link.clamp_size import ClampSize
from cadgen.elements.support import shafts_stiffness


class Carriers(NamedTuple):
    """The hubs under flanges of one thickness, with clamps of one size."""

    length: float  # Of the coupling.
    bulk: Bulk
    support: float


class Least:
    """Each figure holds for the clamp that is named or a larger one, and for that peak tension or more."""

    def __init__(self, start: Start, base: Sheet, wanted: Wanted) -> None:
        self.start, self.given, self.base, self.wanted = start, start.spec.parameters, base, wanted
        self.carriers, self._hub_pieces = cache(self._carriers), self._bulk_of(start.hubs).pieces

    def pieces(self, ropes: int) -> int:
        return self._hub_pieces + PIECES_PER_ROPE * ropes

    def thickness(self, outer: float, clamp: ClampSize, peak: float) -> float:
        thinnest, arm = thinnest_flange(clamp, outer), clamp_arm(self.start.spec, clamp)
        limit = self.base.ceiling(eq.flange_bearing, self.start.allowable.crushing)
        return self.given.flange_thickness or first_or_last(
            range(thinnest, 5 * thinnest), lambda each: eq.flange_bearing(peak, clamp.nut.diameter, each, arm) <= limit
        )

    def beaten(self, candidate: Candidate, clamp: ClampSize, peak: float, smallest_inner: float = 0) -> bool:
        """Each figure is worked out only if those before it leave the answer open."""
        given, (outer, inner, count, _), beaten = self.given, candidate, self.wanted.beaten
        if not self.wanted.found:
            return False
        outside = given.outer_flange_diameter or round_up(outer + border(clamp))
        inside = given.inner_flange_diameter or round_up((smallest_inner or inner) + border(clamp))
        # A tail sweeps least where its rope is a tangent to the inner circle.
        tails = abs(outer + rect(clamp.bush + 2 * (given.tail_length or 0), asin(min(1, inner / outer))))
        diameter, pieces = max(outside, inside, tails), self.pieces(count)
        if not beaten(Figures(diameter, inf, inf, inf, pieces)):
            return False
        if beaten(Figures(diameter, pieces=pieces)):
            return True
        carriers = self.carriers(clamp, thickness := self.thickness(outer, clamp, peak))
        if self.wanted.name == "length":
            return beaten(Figures(diameter, carriers.length))
        circles = outer, smallest_inner or inner
        mass, inertia, _ = total([carriers.bulk, *self._halves(circles, (outside, inside), count, clamp, thickness)])
        return beaten(Figures(diameter, carriers.length, mass, inertia, pieces))

    def _halves(
        self, circles: tuple[float, float], flanges: tuple[float, float], count: int, clamp: ClampSize, thickness: float
    ) -> list[Bulk]:
        (spec, _, _, (driving, driven), _), (outer, inner), (outside, inside) = self.start, circles, flanges
        density, arm = spec.material.density, clamp_arm(spec, clamp)
        web = web_of(spec, driving.diameter, outer, clamp, thickness)
        hole = self.given.lightening_diameter or max(10, web.largest_hole(web.holes))
        return [
            half(density, driving.diameter, outside, thickness, outer, count, clamp, arm),
            half(density, driven.diameter, inside, thickness, inner, count, clamp, arm),
            on_circle(density, -circle_area(hole) * thickness, web.holes, web.circle, 0),
        ]

    def _carriers(self, clamp: ClampSize, thickness: float) -> Carriers:
        spec, load, _, shortest, _ = self.start
        arm, scrap = clamp_arm(spec, clamp), self.base.copy()
        covered = clamp.pin_length(arm, thickness) - clamp.head - arm
        mount = Mount(load.design_torque, thickness, covered)
        hubs = settled_hubs(spec, self.given, scrap, shortest, mount, mount)
        length = eq.length(hubs.driving.reach, hubs.driven.reach, 2 * arm, thickness, covered - thickness)
        return Carriers(length, self._bulk_of(hubs), self.given.support_stiffness or shafts_stiffness(scrap, hubs))

    def _bulk_of(self, hubs: Hubs) -> Bulk:
        return total(part for hub in hubs for part in hub_bulk(self.start.spec.material.density, hub))
