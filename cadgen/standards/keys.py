"""Shaft ends (DIN 748-1), and parallel keys: metric (DIN 6885-1) and inch (ANSI B17.1)."""

from collections.abc import Iterable
from fractions import Fraction
from functools import cache
from math import sqrt
from typing import NamedTuple

from cadgen.core.maths import NOISE, tidy
from cadgen.standards.tables import rows, series

INCH = 25.4
SMALLEST_SHAFT = 3.0
LARGEST_SHAFT = 260.0
SMALLEST_KEYED = 6.0
SMALLEST_KEYED_INCH = 5 / 16 * INCH


class KeySection(NamedTuple):
    width: float
    height: float
    shaft_depth: float
    hub_depth: float
    lengths: tuple[float, ...]
    inch: bool = False


NO_KEY = KeySection(0, 0, 0, 0, (0.0,))


def shaft_ends() -> tuple[float, ...]:
    return series("shaft_ends")


@cache
def metric_keys() -> dict[float, KeySection]:
    """Return the parallel keys of DIN 6885-1, by the diameter of the thickest shaft that takes each."""
    return {
        row["up_to"]: KeySection(
            row["width"],
            row["height"],
            row["shaft_depth"],
            row["hub_depth"],
            tuple(length for length in series("key_lengths") if row["shortest"] <= length <= row["longest"]),
        )
        for row in rows("keys")
    }


def key_section(shaft: float) -> KeySection:
    return next(key for thickest, key in metric_keys().items() if shaft <= thickest)


def inch_key_width(shaft: float) -> float | None:
    """Return the width of the ANSI B17.1 key for this shaft in mm, or None if the shaft is past the table's end."""
    widths = (row["width_inches"] for row in rows("inch_keys") if shaft <= row["up_to_inches"] * INCH + NOISE)
    return next((tidy(width * INCH) for width in widths), None)


@cache
def inch_key(shaft: float, width: float, height: float) -> KeySection:
    """Return an inch key's section in mm, and the lengths to which it is cut from stock, in steps of 1/8 in.

    Half of its height lies in the shaft at the key's sides, not at its middle.
    """
    chord = (shaft - sqrt(shaft**2 - width**2)) / 2
    eighths = range(max(2, round(16 * width / INCH)), round(112 * width / INCH) + 3)
    lengths = tuple(tidy(count * INCH / 8) for count in eighths)
    return KeySection(width, height, height / 2 + chord, height / 2 - chord + 0.005 * INCH, lengths, inch=True)


def in_inches(size: float) -> str:
    """Write a size in mm as a drawing gives it in inches: `1 3/8`, or a decimal if it is no whole number of 64ths."""
    exact = Fraction(round(64 * size / INCH), 64)
    if abs(float(exact) * INCH - size) > NOISE:
        return f"{size / INCH:.12g}"
    whole, part = divmod(exact, 1)
    return " ".join(str(each) for each in (whole, part) if each)


def sides_in_inches(sides: Iterable[float]) -> str:
    """Write a key's sizes for an order, such as `1/4 × 1/4 × 1.378 in`. An odd size gets three decimals."""
    words = (f"{side / INCH:.3f}" if "." in in_inches(side) else in_inches(side) for side in sides)
    return f"{' × '.join(words)} in"
