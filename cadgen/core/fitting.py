"""The order of assembly, as data: words for the fitter, and the way by which each part comes to its place."""

from collections.abc import Sequence
from enum import Enum, auto
from math import inf
from typing import NamedTuple

DRIVING_MACHINE, DRIVEN_MACHINE = "driving machine", "driven machine"


class From(Enum):
    """Where a part comes from. The first two are along the shafts; the next four are in each copy's own frame."""

    DRIVING_SIDE = auto()
    DRIVEN_SIDE = auto()
    HEAD = auto()  # Its own +Z.
    FOOT = auto()  # Its own −Z.
    OUTSIDE = auto()  # Its own +X.
    END = auto()  # Its own −X, as a rope is threaded.
    SPRUNG = auto()  # It is bent on its way, as a circlip or a spring's hook is.


class Move(NamedTuple):
    """Puts parts onto another part, or onto a machine. Each takes along all that has been put onto it."""

    what: Sequence[str]
    way: From
    onto: str
    distance: float = inf  # For a part that is brought in from the side, and only then goes straight.
    copies: slice = slice(None)
    lead: float = 0  # In a turn, if it is screwed on. Negative for a left-hand thread.


class Step(NamedTuple):
    words: str
    moves: Sequence[Move] = ()


def from_front(side: str) -> From:
    """Return where a half comes from, as it goes onto the machine of this side."""
    return From.DRIVEN_SIDE if side == "driving" else From.DRIVING_SIDE
