"""Shaft ends (DIN 748-1) and parallel keys (DIN 6885-1)."""

from functools import cache
from typing import NamedTuple

from cadgen.standards.tables import rows, series

SMALLEST_SHAFT, LARGEST_SHAFT = 6.0, 260.0


class KeySection(NamedTuple):
    width: float
    height: float
    shaft_depth: float
    hub_depth: float
    lengths: tuple[float, ...]


def shaft_ends() -> tuple[float, ...]:
    return series("shaft_ends")


@cache
def key_section(shaft: float) -> KeySection:
    row = next(row for row in rows("keys") if shaft <= row["up_to"])
    lengths = tuple(length for length in series("key_lengths") if row["shortest"] <= length <= row["longest"])
    return KeySection(row["width"], row["height"], row["shaft_depth"], row["hub_depth"], lengths)
