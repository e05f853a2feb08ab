"""Takes in the parts that a user changes or adds with `Model.with_part`."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from cadgen.core.errors import InputError
from cadgen.core.names import file_stem
from cadgen.couplings.base import BETWEEN_MACHINES
from cadgen.geometry.part import PLATE, Part, Positions, Stock, metal
from cadgen.geometry.shapes import Shape
from cadgen.solids.part import instance_names
from cadgen.solids.user_solid import Reworked, UserSolid, shape_of
from cadgen.standards.materials import Material

_OTHER_SHEETS = ("assembly", "installation")


class HandChange(NamedTuple):
    """A solid that the user has put in place of a part, or has added as a new part."""

    solid: UserSolid
    before: Shape | None  # The part's shape as cadgen made it. None for a part that is added.
    stock: Stock

    @property
    def words(self) -> str:
        """The caution on this change, as the rest of a sentence that starts with the part's name."""
        if self.before is None:
            return "was added by hand. It is checked for overlaps and size only, and not for strength or balance."
        return "was changed by hand. The checks were made before that, and do not cover the change."


def read_change(name: Any, solid: Any, own: Sequence[Part], material: Material | None, usual: Material) -> HandChange:
    """Check the arguments of `with_part`, and return them as a change to the parts that cadgen makes (`own`).

    An added part is of the `usual` material, unless `material` is given.
    """
    _require_file_name(name)
    solids = shape_of(solid, f"The solid of {name}").Solids()
    if len(solids) != 1:
        raise InputError(
            f"{name} has {len(solids)} solids, but a part must be one. Fuse them, or add each under its own name."
        )
    given = UserSolid(solids[0].copy())  # The user's own is neither meshed nor moved.
    for part in own:
        if part.name == name:
            if material:
                raise InputError(
                    f"{name} was checked in its own material, and keeps it. Leave out the argument material."
                )
            return HandChange(given, part.shape, part.stock)
        if name in instance_names(part):
            raise InputError(
                f"{name} is one piece of {part.name}, whose pieces are all alike. Change '{part.name}' instead."
            )
    return HandChange(given, None, metal(material or usual, PLATE))


def _require_file_name(name: Any) -> None:
    """Raise an error unless a part's files can have this name on every system, and clash with no other file.

    Capitals are refused, since on some disks names that differ only by case are the same.
    """
    if not isinstance(name, str) or not re.fullmatch("[a-z][a-z0-9_]{0,39}", name):
        why = "Use at most 40 small letters, digits and _, with a letter first, like 'guard'."
    elif file_stem(name) != name:
        why = f"Windows keeps that name for a device. Take another, like '{name}_part'."
    elif name in _OTHER_SHEETS:
        why = f"The {name} sheet is drawings/{name}.dxf. Take another name, like '{name}_aid'."
    else:
        return
    raise InputError(f"{name!r} cannot name a part and its files. {why}")


def with_changes(positions: Positions, changes: Mapping[str, HandChange]) -> Positions:
    """Return the positions with the user's changes made.

    An added part appears only in the positions at rest, since it is not known what would move it.
    """
    added = [Part(name, change.solid, change.stock) for name, change in changes.items() if change.before is None]
    at_rest = (next(iter(positions)), BETWEEN_MACHINES)
    return {
        position: [*(_changed(part, changes.get(part.name)) for part in parts), *(added if position in at_rest else ())]
        for position, parts in positions.items()
    }


def _changed(part: Part, change: HandChange | None) -> Part:
    if change is None or change.before is None:
        return part
    shape = change.solid if part.shape == change.before else Reworked(part.shape, change.before, change.solid)
    designation = part.designation and f"{part.designation.rstrip('.')}. Changed by hand: see its sheet."
    return replace(part, shape=shape, designation=designation)
