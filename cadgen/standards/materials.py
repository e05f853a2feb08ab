"""The materials of made parts. A material answers for its own strength, stiffness, heat and threads."""

from functools import cache
from typing import NamedTuple

from cadgen.standards.tables import text_rows

STEEL_DENSITY = 7850.0
# Of a plastic's short-term strength along its layers, half is left across them, and half of that under lasting load.
_LAYERS, _CREEP = 0.5, 0.5
_LIGHTEST_METAL, _LIGHTEST_STEEL = 2000, 5000  # kg/m³, by which a material of the user's own is classed.
_KEY_PRESSURE, _C45_YIELD = 110.0, 305.0  # Textbooks allow 110 MPa on a key in a hub of C45.


class _Traits(NamedTuple):
    """What all materials of one family have in common."""

    modulus: float  # MPa
    greatest_temperature: float  # °C. Past it aluminium overages, and a print creeps.
    thread_engagement: float  # Screw diameters.
    heat_capacity: float  # J/kgK
    effusivity: float  # √(λ·ρ·c), in SI units.


_TRAITS = {
    "steel": _Traits(210_000.0, 250.0, 1, 460.0, 13_000.0),
    "stainless": _Traits(193_000.0, 250.0, 1, 500.0, 7700.0),
    "iron": _Traits(105_000.0, 250.0, 1.25, 460.0, 13_000.0),
    "other": _Traits(69_000.0, 150.0, 2.0, 900.0, 20_000.0),  # Aluminium.
    "plastic": _Traits(1500.0, 50.0, 3.0, 1500.0, 600.0),
}


class Allowables(NamedTuple):
    """A material's yield strength in one section, and the stresses that a part may take. All are in MPa."""

    yield_strength: float
    tension: float
    shear: float
    crushing: float


class Material(NamedTuple):
    """A material of the table, or one of the user's own, whose family is `custom`."""

    name: str
    family: str
    density: float
    strengths: tuple[tuple[float, float], ...]  # (largest section, yield strength)

    @property
    def is_custom(self) -> bool:
        return self.family == "custom"

    @property
    def is_plastic(self) -> bool:
        """Whether the material is a plastic. One of the user's own is, if it is lighter than aluminium alloys."""
        return self.density < _LIGHTEST_METAL if self.is_custom else self.family == "plastic"

    @property
    def _traits(self) -> _Traits:
        if not self.is_custom:
            return _TRAITS[self.family]
        if self.is_plastic:
            return _TRAITS["plastic"]
        return _TRAITS["other" if self.density < _LIGHTEST_STEEL else "steel"]

    @property
    def modulus(self) -> float:
        """Young's modulus, in MPa."""
        return self._traits.modulus

    @property
    def greatest_temperature(self) -> float:
        """The temperature up to which the material keeps its rated strength, in °C."""
        return self._traits.greatest_temperature

    @property
    def thread_engagement(self) -> float:
        """The length of tapped hole that a steel screw needs in this material, in screw diameters."""
        return self._traits.thread_engagement

    @property
    def heat_capacity(self) -> float:
        """Specific heat, in J/kgK."""
        return self._traits.heat_capacity

    @property
    def effusivity(self) -> float:
        """Thermal effusivity √(λ·ρ·c), in SI units: how readily a surface takes up heat."""
        return self._traits.effusivity

    @property
    def key_pressure(self) -> float:
        """The pressure that a parallel key may put on a hub of this material, in MPa."""
        by_strength = _KEY_PRESSURE * min(1.0, self.yield_strength(0) / _C45_YIELD)
        return {"steel": _KEY_PRESSURE, "iron": _KEY_PRESSURE / 2}.get(self.family, by_strength)

    def yield_strength(self, section: float) -> float:
        """Return the rated yield strength Re in MPa, for a part that is `section` mm thick."""
        return next((strength for size, strength in self.strengths if section <= size), self.strengths[-1][1])

    def allowables(self, section: float, *, along_layers: bool = False) -> Allowables:
        """Return the usual limits of stress for a part that is `section` mm thick.

        A print that is loaded `along_layers` keeps the strength that the table takes off for them. The user's own
        figure is never raised.
        """
        strength = self.yield_strength(section)
        if along_layers and self.family == "plastic":
            strength /= _LAYERS
        return Allowables(strength, tension=strength / 3, shear=0.2 * strength, crushing=strength / 2)


@cache
def materials() -> dict[str, Material]:
    """Return the table's materials by name. A plastic's strength is lowered to what a print bears for good."""
    table: dict[str, Material] = {}
    for row in text_rows("materials"):
        known = table.get(row["name"], Material(row["name"], row["family"], float(row["density"]), ()))
        share = _LAYERS * _CREEP if known.is_plastic else 1
        step = (float(row["up_to"]), share * float(row["yield_strength"]))
        table[known.name] = known._replace(strengths=(*known.strengths, step))
    return table
