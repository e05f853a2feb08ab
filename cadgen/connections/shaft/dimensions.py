"""A shaft end, with its key or its flat."""

from math import hypot
from typing import NamedTuple

from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.formula import STANDARD
from cadgen.core.maths import tidy
from cadgen.inputs.sides import Side
from cadgen.standards.keys import KeySection


class Keyseat(NamedTuple):
    """Where a keyseat or a flat starts and ends, measured from the shaft's end."""

    start: float
    end: float

    @property
    def length(self) -> float:
        return tidy(self.end - self.start)


@dimensions
class Shaft:
    side: Side
    name: str  # Of a hexagon or a threaded rod.
    diameter: float  # Over a hexagon's corners.
    core: float  # The round shaft that is as strong in torsion.
    shear_limit: float
    own_key: bool  # Whether it is a motor's, which comes with its key.
    hexagon: float  # Across its flats, or 0.
    full_length: float  # Up to its shoulder. Infinite where it is not known.
    given: bool
    inch: bool  # Whether its bore is toleranced in inches.
    length: float  # That a hub may take. Infinite where it is not known.
    seat_length: float  # That a key may take.
    flat: float  # Across it, or 0.
    key: KeySection
    key_width: float = noted("mm", "b of DIN 6885, or W of ANSI B17.1", STANDARD)
    key_height: float = noted("mm", "h of DIN 6885, or H of ANSI B17.1", STANDARD)
    key_seat: float = noted("mm", "Depth in the shaft", STANDARD)
    keyway_depth: float = noted("mm", "Depth in the hub", STANDARD)
    key_length: float = sized(
        "The shortest standard key that passes; or, in a conventional coupling, the longest that fits", STANDARD
    )
    seat: Keyseat | None = None  # The keyseat, where the user has given it.
    through_hub: float = 0  # The length of a hub that the key is longer than, and so bears all through. Else 0.

    @property
    def key_in_hub(self) -> float:
        return self.through_hub or self.key_length

    @property
    def rated_key_length(self) -> float:
        """The length of a round-ended key that bears as this one does."""
        return self.through_hub + self.key_width if self.through_hub else self.key_length

    @property
    def keyed(self) -> bool:
        return self.key_width > 0

    @property
    def form_fit(self) -> bool:
        """Whether its shape carries the torque, and not friction."""
        return self.keyed or self.hexagon > 0

    @property
    def keyway_corner(self) -> float:
        """Diameter of the circle through the keyway's corners."""
        return hypot(self.diameter + 2 * self.keyway_depth, self.key_width)
