"""A shaft end, with its key or its flat."""

from math import hypot
from typing import NamedTuple

from cadgen.connections.shaft.key_rating import LONGEST_BEARING, TWO_KEYS
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.formula import STANDARD
from cadgen.core.maths import tidy
from cadgen.inputs.sides import Side
from cadgen.standards.keys import KeySection
from cadgen.standards.tapered_ends import Taper


class Keyseat(NamedTuple):
    """Where a keyseat or a flat starts and ends, measured from the shaft's end."""

    start: float
    end: float

    @property
    def length(self) -> float:
        return tidy(self.end - self.start)


@dimensions
class Shaft:
    """The end of a machine's shaft, as it is given or sized. Lengths are in mm."""

    side: Side
    name: str  # The name of a hexagon, a threaded rod or a tapered end. Empty for a plain round shaft.
    diameter: float  # A hexagon's is measured over its corners, and a cone's at its large end.
    core: float  # Diameter of the round shaft that is as strong in torsion.
    shear_limit: float
    own_key: bool  # Whether the shaft is a motor's, which comes with its key.
    hexagon: float  # Size across a hexagon's flats, or 0.
    full_length: float  # Length up to the shaft's shoulder. Infinite where it is not known.
    given: bool
    inch: bool  # Whether its bore is toleranced in inches.
    length: float  # Length that a hub may take. Infinite where it is not known.
    seat_length: float  # Length that a key may take.
    flat: float  # Size from a flat to the far side, or 0.
    key: KeySection
    key_width: float = noted("mm", "The key's width: b of DIN 6885, or W of ANSI B17.1", STANDARD)
    key_height: float = noted("mm", "The key's height: h of DIN 6885, or H of ANSI B17.1", STANDARD)
    key_seat: float = noted("mm", "Depth of the keyseat in the shaft", STANDARD)
    keyway_depth: float = noted("mm", "Depth of the keyway in the hub", STANDARD)
    key_length: float = sized(
        "The shortest standard key that passes; or, in a conventional coupling, the longest that fits", STANDARD
    )
    seat: Keyseat | None = None  # The keyseat, where the user has given it.
    through_hub: float = 0  # The length of a hub that the key is longer than, and so bears all through. Else 0.
    keys: int = 1  # Two lie opposite each other.
    by_din: bool = False  # Whether its key is rated by DIN 6892.
    cone: Taper | None = None  # On a tapered end, friction carries the torque, and a key only locates.

    @property
    def key_in_hub(self) -> float:
        """Length of the key that lies within the hub, in mm."""
        return self.through_hub or self.key_length

    @property
    def rated_key_length(self) -> float:
        """Length of a round-ended key that bears over as much of its flank as this shaft's key does, in mm."""
        length = self.through_hub + self.key_width if self.through_hub else self.key_length
        return min(length, LONGEST_BEARING * self.diameter + self.key_width) if self.by_din else length

    def torque_on_a_key(self, torque: float) -> float:
        """Return the share of this torque that the more heavily loaded key carries, in N·m."""
        return torque / TWO_KEYS if self.keys > 1 else torque

    @property
    def keyed(self) -> bool:
        return self.key_width > 0

    @property
    def form_fit(self) -> bool:
        """Whether a key or a hexagon carries the torque, and not friction."""
        return (self.keyed and not self.cone) or self.hexagon > 0

    @property
    def keyway_corner(self) -> float:
        """Diameter of the circle through the corners of the hub's keyway, in mm."""
        return hypot(self.diameter + 2 * self.keyway_depth, self.key_width)
