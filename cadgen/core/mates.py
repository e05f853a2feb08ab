"""Declares pairs of toleranced features that must fit, once for the solids, the sheets and the check."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from cadgen.core.maths import tidy


class Size(NamedTuple):
    """A nominal size in mm with its upper and lower deviation. `name` is the class by ISO 286, such as H7."""

    nominal: float
    high: float = 0
    low: float = 0
    name: str = ""
    general: bool = False  # The title block's tolerance, which is not written out.

    @property
    def limits(self) -> str:
        """The tolerance as a drawing writes it after the size, such as " H7 +0.025/0"."""
        if self.general:
            return ""
        style = "+.3f" if self.name and not round(1000 * self.high, 6) % 1 else "+g"
        high, low = (f"{tidy(limit):{style}}" if limit else "0" for limit in (self.high, self.low))
        high = "+0" if high == "0" and not self.name else high  # 7 0/-0.2 could be read as 70.
        return f" {self.name}".rstrip() + (f" ±{high[1:]}" if self.high == -self.low else f" {high}/{low}")


class Mate(NamedTuple):
    """A hole and the shaft in it. Their gap must stay from `least` to `most`; a negative gap is an interference."""

    name: str
    hole: Size
    shaft: Size
    position: float = 0  # What the position tolerances take from the gap.
    least: float = 0
    most: float = inf

    @property
    def tightest(self) -> float:
        return tidy(self.hole.nominal + self.hole.low - self.shaft.nominal - self.shaft.high - self.position)

    @property
    def loosest(self) -> float:
        return tidy(self.hole.nominal + self.hole.high - self.shaft.nominal - self.shaft.low)

    @property
    def reserve(self) -> float:
        return tidy(min(self.tightest - self.least, self.most - self.loosest))


def pressed(name: str, hole: Size, shaft: Size) -> Mate:
    """Return a press fit: never loose, and not so tight that the shaft shaves its hole."""
    return Mate(name, hole, shaft, least=-0.03 - 0.002 * shaft.nominal, most=0)


def tapped_on(name: str, hole: Size, shaft: Size) -> Mate:
    """Return a transition fit, whose interference a mallet or a little heat overcomes."""
    return Mate(name, hole, shaft, least=-0.02 - 0.001 * shaft.nominal)


def stack(*sizes: Size, less: Sequence[Size] = ()) -> Size:
    """Return the sum of some lengths, less others, with their tolerances added at their worst."""
    return Size(
        tidy(sum(size.nominal for size in sizes) - sum(size.nominal for size in less)),
        tidy(sum(size.high for size in sizes) - sum(size.low for size in less)),
        tidy(sum(size.low for size in sizes) - sum(size.high for size in less)),
    )


def within(nominal: float, either_way: float) -> Size:
    return Size(nominal, either_way, -either_way)
