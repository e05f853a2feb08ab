"""Yield strength by section size, and density."""

from functools import cache
from typing import NamedTuple

from cadgen.standards.tables import text_rows

STEEL_DENSITY = 7850.0
# Of a plastic's short-term strength along its layers, half is left across them, and half of that under lasting load.
_LAYERS, _CREEP = 0.5, 0.5
_MODULI = {"steel": 210_000.0, "stainless": 193_000.0, "iron": 105_000.0, "other": 69_000.0, "plastic": 1500.0}
_HOTTEST = {"other": 150.0, "plastic": 50.0}  # °C. Aluminium overages, and a print creeps.
_HOTTEST_IRON = 250.0


class Material(NamedTuple):
    name: str
    family: str
    density: float
    strengths: tuple[tuple[float, float], ...]  # (largest section, yield strength)

    @property
    def like(self) -> str:
        """The family that it behaves like. One of the user's own is judged by its density."""
        if self.family != "custom":
            return self.family
        return "plastic" if self.density < 2000 else "other" if self.density < 5000 else "steel"

    @property
    def modulus(self) -> float:
        return _MODULI[self.like]

    @property
    def greatest_temperature(self) -> float:
        """Up to which it keeps the strength that it is rated with, in °C."""
        return _HOTTEST.get(self.like, _HOTTEST_IRON)

    def yield_strength(self, section: float) -> float:
        return next((strength for size, strength in self.strengths if section <= size), self.strengths[-1][1])


@cache
def materials() -> dict[str, Material]:
    table: dict[str, Material] = {}
    for row in text_rows("materials"):
        known = table.get(row["name"], Material(row["name"], row["family"], float(row["density"]), ()))
        step = (
            float(row["up_to"]),
            float(row["yield_strength"]) * (_LAYERS * _CREEP if known.family == "plastic" else 1),
        )
        table[known.name] = known._replace(strengths=(*known.strengths, step))
    return table
