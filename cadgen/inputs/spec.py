"""The keys that every design file has. Each coupling extends these models."""

import math
import re
import unicodedata
from collections.abc import Mapping
from functools import cache
from typing import Annotated, Any, ClassVar, Self

from pydantic import PrivateAttr

from cadgen.core.criteria import Criteria
from cadgen.core.sheet import Sheet
from cadgen.inputs import bounds
from cadgen.inputs.duty import Duty, Vehicle
from cadgen.inputs.fields import (
    SHEAR,
    CheckNames,
    Flag,
    Force,
    Gap,
    Length,
    MaterialShear,
    MaterialStress,
    Number,
    OneOf,
    OptionalStress,
    Parsed,
    Section,
    Stress,
    Yields,
    key,
    schema_of,
)
from cadgen.inputs.rule_set import RuleSet, without_fitting_rules
from cadgen.inputs.shafts import Inches, Shafts
from cadgen.inputs.sides import HubSizeParameters, KeyedParameters, Side, SideKeys, SidesByKind
from cadgen.standards.keys import in_inches
from cadgen.standards.machines import Face
from cadgen.standards.materials import Allowables, Material, materials
from cadgen.standards.tapered_ends import Taper

FORMAT = 4
BEST = "best"  # In place of a coupling's name: the one that `choose` recommends.
GOAL_NAMES = ("balanced", "diameter", "length", "mass", "inertia", "pieces")
MATERIAL_KEYS = {"yield_strength": Number("MPa", 5, 3000), "density": Number("kg/m³", 100, 25000)}
# What people call a family, and the usual grade of it.
MATERIAL_FAMILIES = {
    "cast iron": "EN-GJL-250", "grey iron": "EN-GJL-250", "gray iron": "EN-GJL-250", "stainless": "304",
    "stainless steel": "304", "steel": "S235", "mild steel": "S235", "aluminium": "6061-T6", "aluminum": "6061-T6",
    "nylon": "PA12",
}  # fmt: skip
_MATERIAL_NAMES = OneOf(
    *materials(), C45E="C45", C45EQT="C45+QT", GJL250="EN-GJL-250", AISI304="304", AISI316="316", SS304="304",
    SS316="316", **{"1.4301": "304", "1.4401": "316"}, **MATERIAL_FAMILIES,
)  # fmt: skip
_SCALE = Number("", 0.01, 10)
_BED_SIDE = Number("mm", 20, 5000)


def read_format(value: Any) -> int:
    number = int(Number("", 1, 1e6, whole=True).read(value))
    if number > FORMAT:
        raise ValueError(f"this file has format {number}, and this cadgen reads up to {FORMAT}. Upgrade cadgen.")
    return number


def read_name(value: Any) -> str:
    if isinstance(value, list | tuple | Mapping):
        raise ValueError("expected text. Put the name in quotes.")
    name = unicodedata.normalize("NFC", " ".join(str(value).split()))
    if not 0 < len(name) <= bounds.NAME_LENGTH:
        raise ValueError(f"a name has 1 to {bounds.NAME_LENGTH} characters.")
    if re.search("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", name):
        raise ValueError("the name holds a control character. Type it again.")
    return name


def read_material(value: Any) -> Material:
    if isinstance(value, Material):
        return value
    if not isinstance(value, Mapping):
        try:
            return materials()[_MATERIAL_NAMES.read(value)]
        except ValueError as error:
            raise ValueError(f"{error} For another, give material.yield_strength and material.density.") from None
    if set(value) != set(MATERIAL_KEYS):
        raise ValueError("a material of your own needs both yield_strength and density.")
    strength, density = (reader.read(value[name]) for name, reader in MATERIAL_KEYS.items())
    return Material(f"Re {strength:g} MPa", "custom", density, ((math.inf, strength),))


def _material_schema() -> dict[str, Any]:
    return {"anyOf": [_MATERIAL_NAMES.schema(), {"enum": [304, 316]}, schema_of(MATERIAL_KEYS)]}


def _scale(value: Any) -> float | str:
    text = str(value).strip().casefold()
    if text == "fit":
        return text
    try:
        return _SCALE.read(value)
    except ValueError as error:
        raise ValueError(f"{error} Or write fit.") from None


def _bed(value: Any) -> tuple[float, ...]:
    sides = re.split(r"[x×х*;]|,\s*(?=\d{2})", value.strip("[] ").casefold()) if isinstance(value, str) else value
    if not isinstance(sides, list | tuple) or len(sides) != 3:
        raise ValueError("expected width, depth and height, like [220, 220, 250].")
    if isinstance(value, str) and len({re.sub(r"[\d\s.,]", "", side) for side in sides}) > 1:
        raise ValueError("give the unit on every side or on none, like 220x220x250.")
    return tuple(_BED_SIDE.read(side) for side in sides)


class Parameters(KeyedParameters):
    fitting_rules: Flag = key(
        "Whether parts follow the rules for making and fitting; false keeps those of format 2", True
    )

    facts: ClassVar[frozenset[str]] = frozenset()  # Keys that are no choices of the user's, so advice leaves them be.
    lengthens_to_any_gap: ClassVar[bool] = False  # Whether the coupling bridges a long gap without cadgen's spacer.

    @classmethod
    def value_name(cls, key: str) -> str:
        """Return the name under which the report has one of these keys."""
        return key

    def with_sizes(self, sizes: Mapping[str, Any]) -> Self:
        """Return the keys with these sized values given."""
        return self.model_copy(update=sizes)


class HubParameters(HubSizeParameters, Parameters):
    """The parameters of a coupling whose two hubs are sized each on its own."""


class Limits(Section):
    outer_diameter: Length = key("The greatest diameter that there is room for", title="Greatest diameter")
    length: Length = key("The greatest length that there is room for, over both hubs", title="Greatest length")
    shaft_shear: Annotated[OptionalStress, Yields(SHEAR, 750, "a shaft of 42CrMo4")] = key(
        "Torsion in a shaft: 20 if it is sized, 55 if it is given, 100 for a stepper's"
    )
    key_crushing: MaterialStress = key("Pressure on the keys: 110 in steel, 55 in cast iron, else by strength")
    key_shear: Annotated[Stress, Yields(SHEAR, 430, "key steel")] = key("Shear in the keys", 90.0)
    hub_wall: Length = key("Metal over the keyway's corner: the larger of 1.5 and 0.1 of the shaft")
    tension: MaterialStress = key("Tension and bending in the material: yield strength / 3")
    shear: MaterialShear = key("Shear in the material: 0.2 of the yield strength")
    crushing: MaterialStress = key("Bearing pressure on the material: 0.5 of the yield strength")
    rim_stress: MaterialStress = key("Stress from spinning: the tension limit")
    radial_force: Force = key(
        "Side force that the shafts may get. Default: 7.9·d^1.5 newtons for the thinner shaft's diameter d"
    )
    own_offset: Gap = key("A rigid coupling's own runout, which lowers the allowed offset", 0.01)
    service_temperature: Annotated[float | None, Number("°C", 20, 1000)] = key(
        "The hottest air that the parts stand: 250 for steel, 150 for aluminium, 50 for a plastic, less for some parts"
    )


class Print(Section):
    clearance: Annotated[float, Number("mm", 0, 2)] = key("Gap at every fit, as printed; 0 is the nominal shape", 0.2)
    scale: Annotated[
        float | str,
        Parsed(_scale, f"{_SCALE.allowed()}, or fit", lambda: {"anyOf": [*_SCALE.schema()["anyOf"], {"const": "fit"}]}),
    ] = key("A factor, or fit to shrink the parts onto the bed", 1.0)
    bed: Annotated[
        tuple[float, float, float],
        Parsed(
            _bed,
            f"three of {_BED_SIDE.allowed()}",
            lambda: {"type": "array", "items": _BED_SIDE.schema(), "minItems": 3, "maxItems": 3},
            "mm",
        ),
    ] = key("Width, depth and height that the printer can fill", (220.0, 220.0, 250.0))
    min_wall: Annotated[float, Number("mm", 0, 20)] = key("A thinner printed wall gets a warning", 1.2)
    tolerance: Annotated[float, Number("mm", 0.005, 0.5)] = key(
        "Distance from the surface that the mesh is made to", 0.02
    )


def _short_text(longest: int) -> Parsed:
    def read(value: Any) -> str:
        if len(text := read_name(value)) > longest:
            raise ValueError(f"the title block has room for {longest} characters.")
        return text

    return Parsed(read, f"text of up to {longest} characters", lambda: {"type": ["string", "number"]})


class Drawing(Section):
    number: Annotated[str | None, _short_text(36)] = key(
        "Drawing number, to which each sheet adds its item. Default: the design's name"
    )
    revision: Annotated[str, _short_text(8)] = key("Revision of all sheets", "A")
    owner: Annotated[str | None, _short_text(60)] = key("The company or person in the title block")
    projection: Annotated[str, OneOf("first", "third", first_angle="first", third_angle="third")] = key(
        "First-angle or third-angle projection", "first"
    )


class Cad(Section):
    detail: Annotated[str, OneOf("full", "simple")] = key(
        "With simple, threads and springs are plain bodies in the STEP files, so that an assembly stays light", "full"
    )


SPACE_LIMITS = ("limits.outer_diameter", "limits.length")  # Facts of the machines, unlike the other limits.


def accept_key() -> Any:
    return key("Failed checks that you have judged, and overrule", ())


class Spec(Section):
    """A duty, and whichever coupling suits it."""

    checks: ClassVar[type[Criteria]]
    from_a_paper: ClassVar[bool] = True  # Else it is a conventional coupling.

    format: Annotated[int, Parsed(read_format, f"1 to {FORMAT}", lambda: {"enum": [*range(1, FORMAT + 1)]})] = key(
        "Version of the file format", FORMAT
    )
    coupling: Annotated[str, Parsed(str, "a coupling's name")] = key("The kind of coupling, or best to have it chosen")
    name: Annotated[str, Parsed(read_name, "text")] = key(
        "Name of the output. Default: the file's name, or the coupling's"
    )
    accept: Annotated[tuple[str, ...], CheckNames()] = accept_key()
    optimise: Annotated[str, OneOf(*GOAL_NAMES, weight="mass")] = key(
        "What sizing makes least. Balanced weighs pieces against diameter",
        "balanced",
        title="Goal of sizing",
    )
    duty: Duty = key("What the coupling must carry", Duty.model_construct())
    shafts: Shafts = key("The two machines' shafts. Left out, they are sized by torsion", Shafts.model_construct())
    material: Annotated[
        Material,
        Parsed(
            read_material,
            f"{_MATERIAL_NAMES.allowed()}, or {{yield_strength, density}}",
            _material_schema,
            parts=MATERIAL_KEYS,
        ),
    ] = key("Material of the made metal parts", materials()["C45"])
    parameters: Parameters = key("What you leave out is sized; what you give is kept", Parameters.model_construct())
    limits: Limits = key("Allowable stresses and least gaps", Limits.model_construct())
    print: Print = key("Settings of the printer, which act on STL and 3MF files only", Print.model_construct())
    drawing: Drawing = key("The sheets' title block", Drawing.model_construct())
    cad: Cad = key("Settings that act on STEP files only", Cad.model_construct())

    @classmethod
    @cache
    def connections(cls) -> SidesByKind:
        """Return the kinds of connection that the coupling takes, each with its sides."""
        parameters: Parameters = cls.model_fields["parameters"].default
        return parameters.kinds_taken()

    def side(self, side: Side) -> SideKeys:
        """Return the keys of the driving or the driven side."""
        return SideKeys(side, self.shafts, self.parameters)

    _rule_set: RuleSet = PrivateAttr(RuleSet())

    @property
    def rule_set(self) -> RuleSet:
        """The rules of design that hold for this file: today's, less those that its format or its keys turn off."""
        return self._rule_set if self.parameters.fitting_rules else without_fitting_rules(self._rule_set)

    def without_rules(self, *rules: str) -> Self:
        """Return a copy of the spec with these members of its `rule_set` turned off."""
        copy = self.model_copy()
        copy._rule_set = self._rule_set.without(*rules)
        return copy

    def with_todays_rules(self) -> Self:
        copy = self.model_copy()
        copy._rule_set = RuleSet()
        return copy

    _peak_to_size_for: float | None = PrivateAttr(None)

    @property
    def peak_to_size_for(self) -> float | None:
        """The brief torque that sizing takes in place of the duty's own peaks, in N·m, or None for those."""
        return self._peak_to_size_for

    def sized_for_peak(self, peak: float) -> Self:
        """Return a copy of the spec that is sized for this brief torque. With 0 it is sized for the steady one."""
        copy = self.model_copy()
        copy._peak_to_size_for = peak
        return copy

    def allowables(self, section: float, *, along_layers: bool = False) -> Allowables:
        """Return the limits of stress for a part that is `section` mm thick: those given, or else the material's."""
        usual = self.material.allowables(section, along_layers=along_layers)
        return Allowables(
            usual.yield_strength,
            self.limits.tension or usual.tension,
            self.limits.shear or usual.shear,
            self.limits.crushing or usual.crushing,
        )

    def blank_sheet(self) -> Sheet:
        return Sheet(self.given_parameters(), self.accepted())

    def given_parameters(self) -> set[str]:
        return {name for name, value in vars(self.parameters).items() if value is not None}

    def accepted(self) -> tuple[str, ...]:
        return self.accept

    def with_key(self, dotted: str, value: Any) -> Self:
        """Return a copy of the spec with one dotted key changed. The value is not checked."""
        name, _, inner = dotted.partition(".")
        if name == "material":
            return self.model_copy(update={name: read_material({**plain(self.material), inner: value})})
        return self.model_copy(update={name: getattr(self, name).model_copy(update={inner: value})})

    def with_duty(self, **changes: Any) -> Self:
        """Return a copy of the spec with these keys of `duty` changed. The values are not checked."""
        return self.model_copy(update={"duty": self.duty.model_copy(update=changes)})

    def with_parameters(self, **changes: Any) -> Self:
        """Return a copy of the spec with these keys of `parameters` changed. The values are not checked."""
        return self.model_copy(update={"parameters": self.parameters.model_copy(update=changes)})


def plain(value: Any) -> Any:
    """Convert a key's value, or a whole section, to the plain data that a design file holds."""
    if isinstance(value, Material):
        own = {"yield_strength": value.strengths[0][1], "density": value.density}
        return plain(own) if value.is_custom else value.name
    if isinstance(value, Section | dict):
        return {name: plain(item) for name, item in dict(value).items() if item is not None}
    if isinstance(value, Inches):
        return f"{in_inches(value)} in"
    if isinstance(value, Face | Taper | Vehicle):
        return plain(value._asdict())
    if isinstance(value, tuple):
        return [plain(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def section(name: str, model: type[Section]) -> Any:
    """Declare a coupling's own version of a common section, such as `parameters`, with the same description."""
    return key(Spec.model_fields[name].description or "", model.model_construct())
