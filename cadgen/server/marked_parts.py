"""Finds the parts that a dimension or a check is about, so that the 3D view can highlight them."""

import re
from collections.abc import Iterable, Sequence

from cadgen.core.design import Check
from cadgen.geometry.part import Part
from cadgen.inputs.sides import SIDES


def parts_checked(declared: str, check: Check, parts: Sequence[Part]) -> list[str]:
    """Return the names of the parts that a check is about. `declared` is the part that its group names for it."""
    words = set(re.split(r"[\W_]", check.mend))
    sides = [side for side in SIDES if side in words] or SIDES
    if declared == "half":
        return _halves(sides, parts)
    names = dict.fromkeys(declared.replace("side_", f"{side}_") for side in sides)
    return [name for name in names if name.endswith("_shaft") or any(part.name == name for part in parts)]


def _halves(sides: Iterable[str], parts: Sequence[Part]) -> list[str]:
    on_each = ([part for part in parts if part.side == side and "spacer" not in part.name] for side in sorted(sides))
    return [max(each, key=lambda part: part.volume).name for each in on_each if each]


def parts_meant(name: str, parts: Sequence[Part]) -> list[str]:
    """Return the names of the parts that a dimension is about, judged by its name's words, or else the halves'."""
    sides = {side for side in SIDES if side in name.split("_")} or set(SIDES)
    near = [part for part in parts if part.side in sides or (len(sides) == 2 and not part.side)]
    words = _words(name)
    if "shaft" in words:
        return [f"{side}_shaft" for side in sorted(sides)]
    named = [part for part in near if _words(part.name) <= words] or [part for part in near if name in part.walls]
    named = named or [part for part in near if _words(part.name) & words - {"screw", "plate", "ring"}]
    if not named:
        return _halves(sides, parts)
    most = max(len(_words(part.name) & words) for part in named)
    return [part.name for part in named if len(_words(part.name) & words) == most]


def _words(name: str) -> set[str]:
    return {word.removesuffix("s") for word in name.split("_")} - set(SIDES)
