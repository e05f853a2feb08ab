"""Finds the parts that a dimension or a check is about, so that the 3D view can highlight them."""

from collections.abc import Sequence

from cadgen.geometry.part import Part
from cadgen.inputs.sides import SIDES


def parts_meant(names: Sequence[str], parts: Sequence[Part]) -> list[str]:
    """Return the names of the parts that a value or a check is about, judged by the words in `names`.

    The first of `names` that matches any part decides. If none does, the largest part on each side is returned.
    """
    sides = {side for side in SIDES if side in names[0].split("_")} or set(SIDES)
    near = [part for part in parts if part.side in sides or (len(sides) == 2 and not part.side)]
    for name in names:
        words = _words(name)
        if "shaft" in words:
            return [f"{side}_shaft" for side in sorted(sides)]
        named = [part for part in near if _words(part.name) <= words] or [part for part in near if name in part.walls]
        named = named or [part for part in near if _words(part.name) & words - {"screw", "plate", "ring"}]
        if named:
            most = max(len(_words(part.name) & words) for part in named)
            return [part.name for part in named if len(_words(part.name) & words) == most]
    on_each = ([part for part in parts if part.side == side] for side in sorted(sides))
    return [max(each, key=lambda part: part.volume).name for each in on_each if each]


def _words(name: str) -> set[str]:
    return {word.removesuffix("s") for word in name.split("_")} - set(SIDES)
