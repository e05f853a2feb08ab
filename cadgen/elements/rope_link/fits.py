"""The fits of a rope clamp: the pin in its holes, and the rope in the pin."""

from typing import NamedTuple

from cadgen.core.mates import Mate, Size
from cadgen.core.maths import tidy
from cadgen.elements.rope_link.clamp import RopeClamp
from cadgen.standards.tolerances import clearing, iso

_OVERSIZE = 0.05  # A rope is made up to this share thicker than its nominal diameter.


class ClampFits(NamedTuple):
    pin: Mate
    rope: Mate


def clamp_fits(clamp: RopeClamp) -> ClampFits:
    pin = clamp.pin_diameter
    rope = Size(clamp.size.rope, tidy(_OVERSIZE * clamp.size.rope))
    return ClampFits(
        Mate("a clamp's pin in its bush and its hole", iso(pin, "H7"), iso(pin, "h6")),
        Mate("the rope in a pin's cross hole", clearing(clamp.cross_hole, rope.nominal + rope.high), rope),
    )
