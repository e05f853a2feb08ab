"""The goals of sizing, which the key `optimise` names: what makes one passing design better than another."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from math import inf
from typing import NamedTuple

from cadgen import couplings
from cadgen.core.maths import NOISE
from cadgen.core.trial import Trial
from cadgen.couplings.base import Dimensions
from cadgen.geometry.part import Part
from cadgen.inputs.spec import Spec

MANY_PIECES = 70


class Found:
    """A passing trial, with its number of pieces, mass and inertia. Those are worked out on first use."""

    def __init__(self, spec: Spec, trial: Trial[Dimensions]) -> None:
        self.spec = spec
        self.trial = trial
        self.diameter = trial.dimensions.outer_diameter
        self.length = trial.dimensions.length
        self.ends_diameter = trial.dimensions.ends.swept
        self.omissions = len(trial.sheet.omissions)

    @cached_property
    def parts(self) -> Sequence[Part]:
        return couplings.named(self.spec.coupling).parts(self.spec, self.trial.dimensions)

    @cached_property
    def pieces(self) -> int:
        return sum(part.quantity for part in self.parts)

    @cached_property
    def mass(self) -> float:
        return sum(part.mass * part.quantity for part in self.parts)

    @cached_property
    def inertia(self) -> float:
        return self.trial.dimensions.listed_inertia or sum(part.inertia for part in self.parts)

    @cached_property
    def driving_inertia(self) -> float:
        """The share of the inertia that turns with the driving machine, in kg·m²."""
        if listed := self.trial.dimensions.listed_inertia:
            return listed / 2
        coupling = couplings.named(self.spec.coupling)
        loose = [part for part in self.parts if not part.side]
        fixed = sum(part.inertia for part in self.parts if part.side == "driving")
        if not (is_on_driving := coupling.is_on_driving):
            return fixed + coupling.loose_on_driving * sum(part.inertia for part in loose)
        for part in loose:
            places = [place for place in part.placements if is_on_driving(self.trial.dimensions, place)]
            fixed += replace(part, placements=places).inertia
        return fixed


class Goal(NamedTuple):
    """One way to rank the passing designs of a search."""

    window: float  # Only designs within this many times the least diameter compete.
    figures: tuple[str, str]  # What ranks them, and what breaks a tie.
    reach: float = 0  # If all of those have too many pieces, the narrowest within this that has not competes too.
    tie: float = 1  # Within this many times the best of the second figure, the narrowest wins.
    most_alike: int = 6  # Designs to find on one rung with as many ropes or shoes. More are seldom better.
    minds_vibration: bool = True  # Whether a design that shakes is ranked last. That is slow to work out.

    def widest(self, found: Sequence[Found]) -> float:
        """Return the outer diameter past which no design could beat those that have been found."""
        by_diameter = sorted(found, key=lambda each: each.diameter)
        least = by_diameter[0].diameter + NOISE
        few = next((each.diameter for each in by_diameter if each.pieces <= MANY_PIECES), inf) if self.reach else inf
        return max(self.window * least, min(few, self.reach * least))

    def best(self, found: Sequence[Found]) -> Found:
        """Return the best of the passing designs that omit the fewest usual features. Of two equals, the first wins."""
        fewest = min(each.omissions for each in found)
        rivals = [each for each in found if each.omissions == fewest]
        if len(rivals) == 1:  # Its pieces and its mass are slow to work out.
            return rivals[0]
        widest = self.widest(rivals)
        window = self.window * (min(each.diameter for each in rivals) + NOISE)
        rivals = [
            each
            for each in rivals
            if each.diameter <= window or (each.diameter <= widest and each.pieces <= MANY_PIECES)
        ]
        for figure in self.figures:
            least = min(getattr(each, figure) for each in rivals) * (self.tie if figure == self.figures[1] else 1)
            rivals = [each for each in rivals if getattr(each, figure) <= least]
        return (
            min(rivals, key=lambda each: (each.diameter, getattr(each, self.figures[1]))) if self.tie > 1 else rivals[0]
        )


# With no window, the last millimetre of length or the last piece would be bought with an absurd diameter.
GOALS = {
    "balanced": Goal(1.2, ("pieces", "mass"), 1.4, 1.03),
    "diameter": Goal(1, ("diameter", "pieces")),
    "length": Goal(2, ("length", "diameter")),
    "mass": Goal(2, ("mass", "diameter")),
    "inertia": Goal(2, ("inertia", "diameter")),
    "pieces": Goal(2, ("pieces", "diameter")),
}
SMALLEST = Goal(1, ("diameter", "diameter"))  # Of equally wide designs it takes the first.
