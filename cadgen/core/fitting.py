"""The order of assembly, as data: words for the fitter, and the way by which each part comes to its place."""

from collections.abc import Sequence
from enum import Enum, auto
from math import inf
from typing import NamedTuple

DRIVING_MACHINE = "driving machine"
DRIVEN_MACHINE = "driven machine"


class From(Enum):
    """The direction from which a part is fitted.

    The first two lie along the shafts. The next four are in the frame of each copy of the part.
    """

    DRIVING_SIDE = auto()
    DRIVEN_SIDE = auto()
    HEAD = auto()  # Its own +Z.
    FOOT = auto()  # Its own −Z.
    OUTSIDE = auto()  # Its own +X.
    END = auto()  # Its own −X, as a rope is threaded.
    SPRUNG = auto()  # It is bent on its way, as a circlip or a spring's hook is.


class Move(NamedTuple):
    """A move in the assembly, which puts parts onto another part or a machine. What is already on them goes along."""

    what: Sequence[str]
    way: From
    onto: str
    distance: float = inf  # For a part that is brought in from the side, and only then goes straight.
    copies: slice = slice(None)
    lead: float = 0  # Advance in one turn, in mm, if the part is screwed on. Negative for a left-hand thread.


class Step(NamedTuple):
    """One step in the order of assembly: the words for the fitter, and the moves that they describe."""

    words: str
    moves: Sequence[Move] = ()
    is_closing: bool = False  # Whether it brings the two sides together.


def from_front(side: str) -> From:
    """Return the direction from which a half is pushed onto the machine of this side."""
    return From.DRIVEN_SIDE if side == "driving" else From.DRIVING_SIDE
