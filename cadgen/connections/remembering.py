"""Remembers sized connections, since the points of a sweep and the trials of a search often ask for the same ones."""

from collections.abc import Callable, Hashable
from functools import cache, lru_cache
from typing import Any, TypeVar, TypeVarTuple

from cadgen.core.sheet import Sheet
from cadgen.inputs import sides
from cadgen.inputs.fields import Section
from cadgen.inputs.spec import Parameters, Spec

T = TypeVar("T")
Arguments = TypeVarTuple("Arguments")


class _SeenByConnections:
    """A spec, equal to any other that differs only in keys that no connection reads, such as a number of ropes.

    Values are compared by identity: a changed copy of a spec shares all that it leaves alone, and a shaft of 1 in is
    not one of 25.4 mm, though the two numbers are equal.
    """

    def __init__(self, spec: Spec) -> None:
        self.spec = spec  # This keeps the values alive, so that no other value takes one of their identities.
        parameters = vars(spec.parameters)
        sections = (value for name, value in vars(spec).items() if name != "parameters")
        own_keys = (parameters[name] for name in _keys_of_connections(type(spec.parameters)))
        self._identities = (*map(id, sections), *map(id, own_keys), spec.rule_set)

    def __hash__(self) -> int:
        return hash(self._identities)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _SeenByConnections) and self._identities == other._identities


@cache
def _keys_of_connections(model: type[Parameters]) -> list[str]:
    """Return those keys of a coupling's `parameters` that it has inherited from the classes that connections know."""
    known: list[type[Section]] = [Parameters]
    known += [each for each in model.__mro__ if issubclass(each, Section) and each.__module__ == sides.__name__]
    return list({name for each in known for name in each.model_fields})


def remembered(work: Callable[[Spec, Sheet, *Arguments], T], spec: Spec, sheet: Sheet, *arguments: *Arguments) -> T:
    """Return `work(spec, sheet, *arguments)`, from memory if it can be. `work` may write to the sheet, but not read."""
    result, written = _on_blank_sheet(work, _SeenByConnections(spec), arguments)
    sheet.extend(written)
    return result  # type: ignore[no-any-return]


@lru_cache(maxsize=64)
def _on_blank_sheet(
    work: Callable[..., Any], seen: _SeenByConnections, arguments: tuple[Hashable, ...]
) -> tuple[Any, Sheet]:
    sheet = seen.spec.blank_sheet()
    return work(seen.spec, sheet, *arguments), sheet
