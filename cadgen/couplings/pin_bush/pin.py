"""A pin with its bush: the sizes that follow from the pin's diameter."""

from typing import NamedTuple

from cadgen.core.maths import round_up
from cadgen.standards.fasteners import Nut, nuts

_THREADS = (4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36)
SEAT_SHORTER = 1.0  # The pin's seat is this much shorter than its flange is thick, so that the nut clamps the flange.


class Pin(NamedTuple):
    """A pin of one diameter with a collar, which lies in the gap between the flanges. Sizes are in mm.

    One nut holds the pin in its flange. A second, on its free end, keeps the bush on.
    """

    diameter: float
    bush_diameter: float
    gap: float

    @classmethod
    def of(cls, diameter: float, bush_diameter: float | None, gap: float | None) -> "Pin":
        """Return a pin with a bush and a gap of the given sizes, or else of the usual ones."""
        usual = cls(diameter, round_up(2 * diameter), round_up(max(3, diameter / 3)))
        return cls(diameter, bush_diameter or usual.bush_diameter, gap or usual.gap)

    @property
    def nut(self) -> Nut:
        """The nut of both ends: the largest whose thread leaves a shoulder on the pin."""
        return nuts()[max(size for size in _THREADS if size <= max(4, 0.78 * self.diameter))]

    @property
    def collar(self) -> float:
        return round_up(1.35 * self.diameter)

    @property
    def hole(self) -> float:
        """Diameter of the hole that the bush enters. Its clearance lets the bush slide in, and takes some offset."""
        return self.bush_diameter + round_up(max(0.5, 0.02 * self.bush_diameter), 0.5)

    @property
    def least_wall(self) -> float:
        """The least metal between two holes, and outside a hole."""
        return round_up(max(3, 0.15 * self.hole), 0.5)

    @property
    def stub(self) -> float:
        """Length by which each threaded end stands out of its flange or its bush."""
        nut = self.nut
        return round_up(nut.washer_thickness + nut.height + nut.pitch)

    @property
    def widest_steel(self) -> float:
        """Diameter of the widest steel beside the bush: the collar, or the washer."""
        return max(self.collar, self.nut.washer_diameter)
