"""Declares checks. Each is an attribute of a `Criteria` class, and the attribute's name is the check's name."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, Literal

from cadgen.core.design import Kind

# load: a load against what a part bears. proportion: a rule of thumb for a shape. fact: of the drive, which no size
# changes. An engineer may accept those three, but never `room`: what the parts need in order to go together and work.
Nature = Literal["load", "proportion", "fact", "room"]


@dataclass(eq=False)
class Criterion:
    """The declaration of one check: its label, its limit, and the remedy if it fails.

    The remedy has in braces the keys that the user can change: "Raise {outer_diameter}."
    """

    kind: Kind
    nature: Nature
    label: str
    remedy: str
    limit: float | None = None  # None where it depends on the design, and comes with the value.
    name: str = ""
    part: str = ""  # The part that it is about, as `checks_by_part` names that.

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name


def marked_keys(remedy: str) -> tuple[str, ...]:
    """Return the keys that a remedy names in braces."""
    return tuple(re.findall(r"{([\w.]+)}", remedy))


def at_most(label: str, remedy: str = "", limit: float | None = None, nature: Nature = "load") -> Criterion:
    """Declare a check whose value must not exceed its limit."""
    return Criterion("max", nature, label, remedy, limit)


def at_least(label: str, remedy: str = "", limit: float | None = None, nature: Nature = "load") -> Criterion:
    """Declare a check whose value must reach its limit."""
    return Criterion("min", nature, label, remedy, limit)


def room(label: str, remedy: str = "", least: float | None = None) -> Criterion:
    """Declare a check of a gap or a wall that parts need in order to go together. No user can accept its failure."""
    return Criterion("min", "room", label, remedy, least)


def checks_by_part(**checks: str) -> Mapping[str, str]:
    """Declare the part that each check of a group is about, as in `spider="spider_torque"`.

    `half` is the half on the checked side, and a name such as `side_key` stands for `driving_key` or `driven_key`.
    `no_part` takes the checks of the coupling as a whole. The result gives the part by the check's name.
    """
    return {check: part for part, names in checks.items() for check in names.split()}


class Criteria:
    """A group of declared checks. A coupling's group inherits the groups of the elements that it uses."""

    parts: ClassVar[Mapping[str, str]] = {}

    def __init_subclass__(cls) -> None:
        for check, part in vars(cls).get("parts", {}).items():
            vars(cls)[check].part = part

    @classmethod
    def declared(cls) -> dict[str, Criterion]:
        """Return all checks of the group, inherited ones too, by name."""
        members = (item for owner in reversed(cls.__mro__) for item in vars(owner).items())
        return {name: member for name, member in members if isinstance(member, Criterion)}

    @classmethod
    def acceptable(cls) -> list[str]:
        """Return the names of the checks whose failure the user may overrule with the key `accept`."""
        return [name for name, criterion in cls.declared().items() if criterion.nature != "room"]
