"""Reads the CSV tables in `data/`. Lengths are in millimetres, strengths in MPa, densities in kg/m³."""

import csv
from functools import cache
from pathlib import Path


@cache
def text_rows(table: str) -> list[dict[str, str]]:
    with (Path(__file__).parent / "data" / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def rows(table: str) -> list[dict[str, float]]:
    return [{column: float(cell) for column, cell in row.items()} for row in text_rows(table)]


@cache
def series(table: str) -> tuple[float, ...]:
    """Return the numbers in the first column of a table."""
    return tuple(next(iter(row.values())) for row in rows(table))
