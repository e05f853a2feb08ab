"""Declares the records of sized dimensions. A field carries the text that the report prints beside its value."""

from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple, TypeVar, dataclass_transform

from cadgen.core.formula import OURS

T = TypeVar("T")


class Note(NamedTuple):
    rule: str
    source: str
    unit: str | None  # None for a key of `parameters`, whose unit stands in the spec.


_NOTES: dict[type, dict[str, Note]] = {}


def sized(rule: str, source: str = OURS) -> Any:
    """Declare a field that is also a key of `parameters`. `rule` says how it is chosen if the user leaves it out."""
    return field(metadata={"note": Note(rule, source, None)})


def noted(unit: str, rule: str, source: str = OURS) -> Any:
    """Declare a reported field that comes from a table or a plain sum. A formula's result is reported without this."""
    return field(metadata={"note": Note(rule, source, unit)})


@dataclass_transform(frozen_default=True, kw_only_default=True, field_specifiers=(sized, noted))
def dimensions(cls: type[T]) -> type[T]:
    """Make a class a frozen dataclass, and register its `sized` and `noted` fields for the report."""
    made: Any = dataclass(frozen=True, kw_only=True, eq=False, repr=False)(cls)
    _NOTES[cls] = {each.name: each.metadata["note"] for each in fields(made) if "note" in each.metadata}
    return cls


def notes_of(result: object) -> dict[str, Note]:
    return _NOTES[type(result)]
