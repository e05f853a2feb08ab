"""What a report shows besides the design and its solids."""

from collections.abc import Sequence
from typing import NamedTuple

from cadgen.core.design import Alternative
from cadgen.core.mates import Mate


class Extras(NamedTuple):
    figures: Sequence[tuple[str, str]]  # Titles, and SVG.
    alternatives: Sequence[Alternative]
    fits: Sequence[Mate]
