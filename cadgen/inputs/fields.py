"""The readers of keys: numbers, choices, flags and so on. A spec model declares each key with one of them."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, GetCoreSchemaHandler
from pydantic_core import core_schema

from cadgen.core.names import suggestion
from cadgen.inputs.units import quantity


class Reader:
    """Annotation that reads a key's value and describes it for the schema."""

    unit = ""

    def read(self, value: Any) -> Any:
        raise NotImplementedError

    def schema(self) -> dict[str, Any]:
        raise NotImplementedError

    def allowed(self) -> str:
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(lambda v: None if v is None else self.read(v))


@dataclass(frozen=True)
class Number(Reader):
    """Reads a number within a range, with or without a unit."""

    unit: str = field()
    low: float
    high: float
    whole: bool = False
    multiple: float = 0

    def read(self, value: Any) -> float:
        number = quantity(value, self.unit)
        if not self.low <= number <= self.high:
            raise ValueError(f"{number:g} is out of range. Give a value from {self.allowed()}.")
        if self.whole and number != int(number):
            raise ValueError(f"{number:g} is not a whole number.")
        if self.multiple and number % self.multiple:
            raise ValueError(f"{number:g} is not a multiple of {self.multiple:g}.")
        return int(number) if self.whole else number

    def schema(self) -> dict[str, Any]:
        number = {"type": "integer" if self.whole else "number", "minimum": self.low, "maximum": self.high}
        return {"anyOf": [number, {"type": "string", "pattern": r"^\s*\+?[.,]?[0-9]"}]}

    def allowed(self) -> str:
        return f"{self.low:.10g} to {self.high:.10g}{'' if self.unit in ('', '°') else ' '}{self.unit}"


class Share(float):
    """A fraction of another key's value, which was written as a percentage."""


@dataclass(frozen=True)
class NumberOrShare(Number):
    """Reads a number, or a percentage of the key that `of` names."""

    of: str = ""

    def read(self, value: Any) -> float:
        if isinstance(value, str) and value.rstrip().endswith("%"):
            return Share(Number("", 1, 100).read(value.rstrip("% ")) / 100)
        return super().read(value)

    def allowed(self) -> str:
        return f"{super().allowed()}, or a percentage of {self.of}"


@dataclass(frozen=True)
class ScrewSize(Reader):
    """Reads the nominal diameter of a metric screw, written as 8 or M8."""

    sizes: Callable[[], Collection[float]]
    unit = "mm"

    def read(self, value: Any) -> float:
        size = quantity(re.sub(r"^\s*[MmМм]", "", value) if isinstance(value, str) else value, "mm")
        if size not in self.sizes():
            raise ValueError(f"M{size:g} is not in the table. Choose from: {self.allowed()}.")
        return size

    def schema(self) -> dict[str, Any]:
        return {"enum": [*self.sizes(), *(f"M{size:g}" for size in self.sizes())]}

    def allowed(self) -> str:
        return ", ".join(f"{size:g}" for size in self.sizes())


class OneOf(Reader):
    def __init__(self, *options: str, **aliases: str) -> None:
        self.options = options
        self._spellings = {
            fold(name): option for name, option in [*zip(options, options, strict=True), *aliases.items()]
        }

    def read(self, value: Any) -> str:
        if fold(str(value)) not in self._spellings:
            raise ValueError(f"'{value}' is not known. {suggestion(str(value), self.options)}")
        return self._spellings[fold(str(value))]

    def schema(self) -> dict[str, Any]:
        return {"enum": list(self.options)}

    def allowed(self) -> str:
        return ", ".join(self.options)


class CheckNames(Reader):
    """Reads the names of checks, as a list or as text with commas between."""

    def __init__(self, *options: str) -> None:
        self.options = options

    @staticmethod
    def names(value: Any) -> list[str]:
        written = value if isinstance(value, list | tuple | set) else re.split("[,;]", str(value).strip("[] "))
        return [re.sub(r"[\s\-]+", "_", str(name).strip(" '\"").casefold()) for name in written]

    def read(self, value: Any) -> tuple[str, ...]:
        names = self.names(value)
        for name in names:
            if name and name not in self.options:
                raise ValueError(
                    f"'{name}' cannot be accepted. Only a check of strength can: never a gap between "
                    f"parts, or the gate. {suggestion(name, self.options)}"
                )
        return tuple(name for name in self.options if name in names)

    def schema(self) -> dict[str, Any]:
        return {"type": "array", "items": {"enum": list(self.options)}}

    def allowed(self) -> str:
        return f"a list of {', '.join(self.options)}"


class YesNo(Reader):
    def read(self, value: Any) -> bool:
        word = str(value).strip().casefold()
        if word in ("true", "yes", "y", "on", "1", "так", "да", "истина", "істина", "wahr"):
            return True
        if word in ("false", "no", "n", "off", "0", "ні", "нет", "ложь", "хибність", "falsch"):
            return False
        raise ValueError(f"expected true or false, not '{value}'.")

    def schema(self) -> dict[str, Any]:
        return {"type": "boolean"}

    def allowed(self) -> str:
        return "true, false"


@dataclass(frozen=True)
class Parsed(Reader):
    """Reads a key that has a grammar of its own, by the function `parse`."""

    parse: Callable[[Any], Any]
    described: str
    json_schema: Callable[[], dict[str, Any]] = lambda: {"type": "string"}
    unit: str = ""
    parts: Mapping[str, Reader] = field(default_factory=dict, hash=False)  # Keys within it, if it is a mapping.

    def read(self, value: Any) -> Any:
        if self.parts and isinstance(value, str) and re.fullmatch(r"\s*\{.*\}\s*", value, re.S):
            # A mapping in a flag, a cell or a field. A comma before a digit is a decimal one.
            pairs = [re.split("[:=]", item, maxsplit=1) for item in re.split(r",(?!\d)", value.strip(" \n{}"))]
            named = {pair[0].strip(): pair[-1].strip() for pair in pairs}
            value = named if len(named) == len(pairs) else value
        return self.parse(value)

    def schema(self) -> dict[str, Any]:
        return self.json_schema()

    def allowed(self) -> str:
        return self.described


def schema_of(parts: Mapping[str, Reader]) -> dict[str, Any]:
    """Return the schema of a key whose value is a mapping, in which each of these parts is required."""
    properties = {name: {"anyOf": reader.schema().get("anyOf", [reader.schema()])} for name, reader in parts.items()}
    return {"type": "object", "properties": properties, "required": list(properties), "additionalProperties": False}


@dataclass(frozen=True)
class Yields:
    """Marks a key that is a limit of stress with the stress at which its part yields. A higher limit gets a caution."""

    share: float = 1  # Of the strength, for this kind of stress.
    strength: float = 0  # In MPa. 0 for the yield strength of the design's material.
    what: str = ""  # The part, if it is not of that material.


SHEAR = 3**-0.5  # A metal yields in shear at this share of its yield strength (von Mises).
BOLT_YIELD = Yields(1, 640, "class 8.8")


def fold(choice: str) -> str:
    """Normalise a word for comparison: no letter case, no separators, and x for its look-alikes."""
    return re.sub(r"[\s_\-–+]", "", choice.casefold()).translate(str.maketrans("×хс", "xxc"))


def key(meaning: str, default: Any = None, *, title: str | None = None) -> Any:
    """Declare a key with its description. With no default it is sized, or follows from other keys.

    `title` is the key's label in the configurator, where its name would not do.
    """
    return Field(default, description=meaning, title=title)


class Section(BaseModel):
    """A section of a design file, such as `duty`, or the whole file."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @classmethod
    def reader(cls, name: str) -> Reader | None:
        """Return the reader of one of the section's keys, or None if the name is that of an inner section."""
        return next((item for item in cls.model_fields[name].metadata if isinstance(item, Reader)), None)

    @classmethod
    def inner(cls, name: str) -> type["Section"]:
        """Return the model of an inner section by its name."""
        return type(cls.model_fields[name].default)

    @classmethod
    @cache
    def units(cls) -> dict[str, str]:
        return {name: cls.unit(name) for name in cls.model_fields}

    @classmethod
    def unit(cls, name: str) -> str:
        reader = cls.reader(name)
        return reader.unit if reader else ""


Length = Annotated[float | None, Number("mm", 0.1, 5000)]
LengthOrNone = Annotated[float | None, Number("mm", 0, 5000)]  # 0 for a feature that is absent.
Gap = Annotated[float, Number("mm", 0, 1000)]
Wall = Annotated[float, Number("mm", 0.2, 100)]
Stress = Annotated[float, Number("MPa", 0.01, 5000)]
OptionalStress = Annotated[float | None, Number("MPa", 0.01, 5000)]
MaterialStress = Annotated[OptionalStress, Yields()]
MaterialShear = Annotated[OptionalStress, Yields(SHEAR)]
Force = Annotated[float | None, Number("N", 0.1, 1e8)]
Inertia = Annotated[float | None, Number("kg·m²", 1e-9, 1e7)]
Friction = Annotated[float, Number("", 0.01, 1)]
Factor = Annotated[float, Number("", 1, 20)]
Density = Annotated[float, Number("kg/m³", 100, 25000)]
Flag = Annotated[bool, YesNo()]
