"""What a fitter should align the shafts to. The limit is what the coupling bears, and a target leaves room under it."""

from math import inf
from typing import NamedTuple

from cadgen.core.maths import round_down, tan
from cadgen.elements.support import Play

_SHARE = 0.25  # Of the limit, as one maker's manual asks.
_GAUGE = 0.05  # The finest figure that a dial gauge holds, in mm.


def target_under(limit: float) -> float:
    """Return a quarter of a limit, but no less than a dial gauge holds, and never more than the limit, in mm."""
    target = _GAUGE if limit == inf else min(limit, max(_GAUGE, _SHARE * limit))
    return round_down(target, 0.01 if target >= _GAUGE else 0.001)


class AlignmentTarget(NamedTuple):
    """The offset to aim at, and the angle as a difference of the gap over a diameter. Lengths are in mm."""

    offset: float
    gap_difference: float
    diameter: float
    spacer: float  # Its length, or 0.

    @classmethod
    def of(cls, play: Play, diameter: float, spacer: float, most_offset: float) -> "AlignmentTarget":
        """Return the targets of a coupling with this play. Its parts may ask for a still smaller `most_offset`."""
        offset = min(target_under(play.radial), round_down(most_offset, 0.001) if most_offset < inf else inf)
        over_diameter = inf if play.angular == inf else diameter * tan(play.angular)
        return cls(offset, target_under(over_diameter), diameter, spacer)

    def __str__(self) -> str:
        words = (
            f"{self.offset:g} of offset at the coupling's rims, which is {2 * self.offset:g} on a dial gauge over a "
            f"turn, and {self.gap_difference:g} between the widest and the narrowest gap over Ø{self.diameter:.0f}"
        )
        if not self.spacer:
            return words
        at_far_end = round_down(self.offset + self.gap_difference * self.spacer / self.diameter, 0.01)
        return f"{words}. At the spacer's far end, the axes may then be {at_far_end:g} apart"
