"""One size of clamp. A nut draws a cross-drilled pin towards a bush, and the rope lies between them.

Heights are from the rope's axis, with the nut below. What differs between the two kinds of clamp is in
`headed_clamp.py` and `slotted_clamp.py`.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import cos, inf, pi, sin, sqrt
from typing import ClassVar

from cadgen.core.drawing import PartSheet
from cadgen.core.formula import Worked, work
from cadgen.core.loading import Surface, SurfaceLoad
from cadgen.core.mates import Size
from cadgen.core.maths import NOISE, circle_area, round_up, strip_area
from cadgen.core.sheet import Sheet
from cadgen.elements.bolt import preload_stress
from cadgen.elements.rope_link import clamp_formulas as eq
from cadgen.elements.rope_link.keys import RopeLinkLimits
from cadgen.geometry.part import Stock
from cadgen.geometry.shapes import Cut, Shape
from cadgen.standards.fasteners import Nut

BUSH_WALL = 0.75  # Least wall of a bush, in rope diameters.
STURDY_ROPE = 2.0  # In mm. Sizing takes a thinner rope only where the user's dimensions need one.


@dataclass(frozen=True)
class ClampSize(ABC):
    nut: Nut
    rope: float
    hole: float
    bush: float
    head: float  # Height of the pin's end above the rope's axis.

    bush_stock: ClassVar[Stock]
    bush_limit: ClassVar[float] = 0  # Allowed stress in the bush, in MPa; 0 if it is the same as in the pin.
    squeeze: ClassVar[float] = 0  # How far the clamped rope flattens at most, in rope diameters.
    thread_to_spare: ClassVar[float] = 0
    height_limits: ClassVar[str] = ""  # Tolerance, as drawn, of the heights on which the grip depends.

    @property
    def socket(self) -> float:
        return self.nut.socket

    @property
    def envelope(self) -> float:
        return max(2 * self.nut.across_flats / sqrt(3), self.nut.washer_diameter)

    @cached_property
    def net_area(self) -> float:
        return circle_area(self.nut.diameter) - strip_area(self.nut.diameter, self.hole)

    def pin_length(self, arm: float, stack: float) -> float:
        return round_up(self.head + arm + stack + self.nut.washer_thickness + self.nut.height + 2 * self.nut.pitch)

    @lru_cache(maxsize=4096)  # noqa: B019 (a size is only a few numbers)
    def volume(self, arm: float, stack: float) -> float:
        """Return the volume of the clamp's pin, bush, washer and nut, in mm³."""
        nut = self.nut
        pin = self.nut.diameter
        return (
            self.pin_shape(self.pin_length(arm, stack), self.hole).volume
            + (circle_area(self.bush) - circle_area(pin)) * (arm + self.bush_top)
            - self.bush_cut(pin, self.hole).removed
            + (circle_area(nut.washer_diameter) - circle_area(nut.washer_bore)) * nut.washer_thickness
            + (nut.across_flats**2 * sqrt(3) / 2 - circle_area(pin)) * nut.height
        )

    def hole_bending(self, force: float, tension: float) -> Worked:
        return work(eq.cross_hole_stress, force, self.prying, tension, self.net_area)

    def stress(self, force: float, tension: float, arm: float, spin_force: float) -> float:
        if self.hole >= self.nut.diameter:
            return inf
        return eq.pin_stress(
            eq.pin_hole_stress(force, tension, self.net_area),
            eq.pin_root_stress(force, tension + spin_force, arm, self.nut.diameter),
            preload_stress(force, self.nut.stress_area),
            self.end_stress(force).value,
        )

    @property
    @abstractmethod
    def bush_top(self) -> float:
        """Return the height of the bush's top above the rope's axis, in mm."""

    @property
    @abstractmethod
    def prying(self) -> float:
        """Return the factor by which bending raises the stress beside the pin's cross hole."""

    @abstractmethod
    def end_stress(self, force: float) -> Worked:
        """Work out the stress with which the clamp force would break off the pin's end."""

    @abstractmethod
    def check_grip(
        self, sheet: Sheet, limits: RopeLinkLimits, force: float, hold: Worked, arm: float, stack: float
    ) -> None:
        """Report and check how the clamp presses on the rope."""

    @abstractmethod
    def sunk(self, hole: float) -> float:
        """Return how far the axis of the pin's cross hole lies under the rope's axis, in mm, for a hole of this
        diameter.
        """

    @abstractmethod
    def pin_shape(self, length: float, hole: float, fillet: float = 0) -> Shape: ...

    @property
    def head_radius(self) -> float:
        """Radius under the pin's head, and the chamfer in the bush that clears it, in mm. Only drawings show them."""
        return 0

    @abstractmethod
    def bush_cut(self, bore: float, hole: float) -> Cut: ...

    @abstractmethod
    def bush_marks(self, hole: Size) -> PartSheet:
        """Return the dimensions and notes that this kind of clamp adds to the bush's drawing."""

    @abstractmethod
    def pin_marks(self, end: float) -> PartSheet:
        """Return the dimensions and notes that this kind of clamp adds to the drawing of a pin that ends at z
        = `end`.
        """

    @abstractmethod
    def tightening(self, torque: str) -> str:
        """Return the end of the fitting instruction that says how to tighten this kind of clamp."""

    @abstractmethod
    def pin_loads(self, force: float, tension: float) -> list[SurfaceLoad]: ...

    def on_groove(self, z: float, force: float) -> list[SurfaceLoad]:
        """Return the loads with which the rope presses on a groove at height `z`, on both sides of the pin's shank."""
        ends = ((way * self.nut.diameter / 2, way * self.bush / 2) for way in (1, -1))
        grooves = (Surface((self.hole, start), (self.hole, end), (0, 0, z), (1, 0, 0)) for start, end in ends)
        return [SurfaceLoad(groove, (0, 0, force / 2), bearing=True) for groove in grooves]


@lru_cache(maxsize=4096)
def drilled(diameter: float, hole: float, above: float) -> float:
    """Return the volume, in mm³, that a cross hole removes from a rod, counting only what is higher than `above` over
    the hole's axis.
    """
    angles = (pi * (index + 0.5) / 96 for index in range(96))
    slices = ((hole / 2 * cos(angle), hole / 2 * sin(angle)) for angle in angles)
    return sum(
        sqrt(max(0, diameter**2 - 4 * aside**2)) * max(0, half - max(above, -half)) * half * pi / 96
        for aside, half in slices
    )


def pins_that_suit(
    table: Mapping[float, Nut], pin: float | None, bush: float | None, wall: float, least: float
) -> list[Nut]:
    """Return a nut for each pin size that agrees with the given `pin` and `bush`, leaves the bush this `wall`, and is
    at least `least` thick.
    """
    sizes = [nut for nut in table.values() if pin in (None, nut.diameter)]
    fitting = [nut for nut in sizes if not bush or eq.bush_wall(bush, nut.diameter) >= wall - NOISE] or sizes[:1]
    return [nut for nut in fitting if nut.diameter >= least - NOISE] or fitting[-1:]
