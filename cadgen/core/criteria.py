"""A check is declared once, as an attribute of a `Criteria` class. The attribute's name is the check's name."""

import re
from dataclasses import dataclass
from typing import Literal

from cadgen.core.design import Kind

# load: a load against what a part bears. proportion: a rule of thumb for a shape. fact: of the drive, which no size
# changes. An engineer may accept those three, but never `room`: what the parts need in order to go together and work.
Nature = Literal["load", "proportion", "fact", "room"]


@dataclass(eq=False)
class Criterion:
    """What a check asks. Its `remedy` has the keys that move it in braces: "Raise {outer_diameter}." """

    kind: Kind
    nature: Nature
    label: str
    remedy: str
    limit: float | None = None  # None where it depends on the design, and comes with the value.
    name: str = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name


def marked_keys(remedy: str) -> tuple[str, ...]:
    return tuple(re.findall(r"{([\w.]+)}", remedy))


def at_most(label: str, remedy: str = "", limit: float | None = None, nature: Nature = "load") -> Criterion:
    return Criterion("max", nature, label, remedy, limit)


def at_least(label: str, remedy: str = "", limit: float | None = None, nature: Nature = "load") -> Criterion:
    return Criterion("min", nature, label, remedy, limit)


def room(label: str, remedy: str = "", least: float | None = None) -> Criterion:
    return Criterion("min", "room", label, remedy, least)


class Criteria:
    """A list of checks. A coupling's list inherits those of its elements."""

    @classmethod
    def declared(cls) -> dict[str, Criterion]:
        members = (item for owner in reversed(cls.__mro__) for item in vars(owner).items())
        return {name: member for name, member in members if isinstance(member, Criterion)}

    @classmethod
    def acceptable(cls) -> list[str]:
        return [name for name, criterion in cls.declared().items() if criterion.nature != "room"]
