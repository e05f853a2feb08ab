"""Steel wire ropes: EN 12385-4 classes and GOST 2688."""

from collections.abc import Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from cadgen.standards.materials import STEEL_DENSITY
from cadgen.standards.tables import rows, series, text_rows


class Rope(NamedTuple):
    type: str
    diameter: float

    @property
    def breaking_factor(self) -> float:
        return float(_types()[self.type]["breaking_factor"])

    @property
    def kg_per_metre(self) -> float:
        return _mass_and_modulus(self)[0]

    @property
    def modulus(self) -> float:
        """The rope's modulus in MPa, on the metal section that its mass gives.

        The table has E·A over the diameter squared.
        """
        return _mass_and_modulus(self)[1]

    @property
    def listed(self) -> bool:
        return self.diameter in diameters(self.type)


@lru_cache(maxsize=256)
def _mass_and_modulus(rope: Rope) -> tuple[float, float]:
    row = _types()[rope.type]
    mass = float(row["mass_factor"]) * rope.diameter**2 / 100
    if rope.type == "gost2688" and rope.listed:
        mass = _gost_rows()[rope.diameter]["grams_per_metre"] / 1000
    return mass, round(float(row["stiffness_factor"]) * rope.diameter**2 * STEEL_DENSITY / (1e6 * mass), -1)


@cache
def _types() -> dict[str, dict[str, str]]:
    return {row["name"]: row for row in text_rows("rope_types")}


@cache
def _gost_rows() -> dict[float, Mapping[str, float]]:
    return {row["diameter"]: row for row in rows("rope_gost2688")}


@cache
def diameters(rope_type: str) -> tuple[float, ...]:
    listed = _types()[rope_type]["diameters"].split()
    return tuple(map(float, listed)) if listed else series("rope_gost2688")


def _usual_type(diameter: float) -> str:
    usual = "7x7" if diameter <= 2 else "7x19" if diameter <= 6 else "6x19-iwrc"
    return next((name for name in (usual, "gost2688") if diameter in diameters(name)), usual)


@cache
def ropes(rope_type: str | None, diameter: float | None) -> tuple[Rope, ...]:
    """Return the ropes of this type and this diameter, the thinnest first.

    None leaves the type or the diameter free.
    """
    if diameter is not None:
        return (Rope(rope_type or _usual_type(diameter), diameter),)
    if rope_type is not None:
        return tuple(Rope(rope_type, size) for size in diameters(rope_type))
    return tuple(Rope(_usual_type(size), size) for size in sorted({*diameters("7x19"), *diameters("6x19-iwrc")}))
