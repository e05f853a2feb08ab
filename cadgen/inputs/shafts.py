"""Shafts as their owners describe them: a diameter or a motor's frame, and a key or a flat."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from cadgen.inputs.fields import Length, LengthOrNone, Number, OneOf, Parsed, Reader, Section, key, schema_of
from cadgen.inputs.not_offered import refuse_joints_not_offered
from cadgen.inputs.tapers import TAPER, find_taper
from cadgen.inputs.units import bare_diameter, known_unit, quantity, split_unit
from cadgen.standards.fasteners import bolt_named
from cadgen.standards.frames import find_frame, looks_like_frame
from cadgen.standards.keys import LARGEST_SHAFT, SMALLEST_SHAFT, in_inches, metric_keys
from cadgen.standards.machines import Face, find_flywheel, find_pulley, find_rod, find_sprocket
from cadgen.standards.tapered_ends import Taper

_KEY_KINDS = OneOf("metric", "inch", "none", no="none", false="none", keyless="none", imperial="inch")
_EXAMPLES = ["IEC 132M", "NEMA 17", "SAE 14", "1:10 42", "1/2 in hex", "T8", "sprocket 35 12T", "pulley SPA 100"]


class Inches(float):
    """A length in mm that the user wrote in inches. A shaft that is given so gets an inch key."""


def _is_in_inches(text: str) -> bool:
    return known_unit(split_unit(bare_diameter(text))[1]) == known_unit("in")


@dataclass(frozen=True)
class ShaftSize(Number):
    """Reads a shaft's diameter, or the name of a frame, a taper, a flywheel, a hexagon, a rod or a wheel."""

    def read(self, value: Any) -> Any:
        if isinstance(value, str):
            refuse_joints_not_offered(value)
            if taper := find_taper(value):
                return taper
            if named := find_flywheel(value) or find_sprocket(value) or find_pulley(value) or find_rod(value):
                return str(named)
            if size := hexagon_size(value):
                return f"{in_inches(size)} in hex" if isinstance(size, Inches) else f"{size:g} hex"
            if looks_like_frame(value):
                return find_frame(value)
        size = super().read(value)
        return Inches(size) if isinstance(value, Inches) or (isinstance(value, str) and _is_in_inches(value)) else size

    def schema(self) -> dict[str, Any]:
        named = r"^\s*(IEC|NEMA|SAE|iec|nema|sae|Ø|[MT]r?[0-9]|[Ss]procket|[Pp]ulley|hex|[Jj]755|ISO)"
        named += r"|\.(step|stp|STEP|STP)(#[0-9]+)?$"
        return {"anyOf": [*super().schema()["anyOf"], {"type": "string", "pattern": named}], "examples": _EXAMPLES}

    def allowed(self) -> str:
        return f"{super().allowed()}, or a name such as {', '.join(_EXAMPLES)}"


def hexagon_size(written: str) -> float | None:
    """Return the size across the flats of `12 hex` or `1/2 in hex`, or None for other words."""
    size, found = re.subn(r"(?i)\s*hex(?:agon(?:al)?)?\b\s*", " ", written)
    if not found:
        return None
    across = Number("mm", 4, 100).read(size.strip())
    return Inches(across) if _is_in_inches(size.strip()) else across


def _read_thread(value: Any) -> str:
    thread = re.sub(r"\s|UN[CF]|\"", "", str(value).upper())
    bolt = bolt_named(thread)
    return thread if "-" in thread else f"M{bolt.diameter:g}"


FACE_KEYS: dict[str, Reader] = {
    "circle": Number("mm", 10, 2000),
    "holes": Number("", 3, 48, whole=True),
    "thread": Parsed(_read_thread, "M10, or 3/8-16", lambda: {"type": ["string", "number"]}),
    "pilot": Number("mm", 5, 2000),
}


def _read_face(value: Any) -> Face:
    if isinstance(value, Face):
        return value
    if not isinstance(value, Mapping) or set(value) != set(FACE_KEYS):
        raise ValueError(
            "a face needs all of circle, holes, thread and pilot, like {circle: 82.55, holes: 4, thread:"
            " M10, pilot: 63.5}."
        )
    return Face(**{name: reader.read(value[name]) for name, reader in FACE_KEYS.items()})


def key_sides(written: str) -> tuple[float, float, bool]:
    """Return a written key's width and height in mm, and whether it is an inch key. One size alone is a square key."""
    sides = re.split(r"\s*[x×х*]\s*", written.strip(), flags=re.I)
    if len(sides) > 2:
        raise ValueError("give the width and the height, like 8x7. The key's length goes under parameters.")
    unit = split_unit(sides[-1])[1]
    width, height = (
        quantity(side if split_unit(side)[1] else f"{side} {unit}", "mm") for side in (sides[0], sides[-1])
    )
    if not 0.5 <= height <= width <= 100:
        raise ValueError("a key is 0.5 to 100 mm wide, and no higher than wide. Give the width first, like 8x7.")
    return width, height, _is_in_inches(sides[-1])


def _read_key(value: Any) -> str:
    refuse_joints_not_offered(value)
    if not re.search(r"[\d¼-¾⅐-⅞]", str(value)):
        try:
            return _KEY_KINDS.read(value)
        except ValueError as error:
            raise ValueError(f"{error} Or give its size, like 8x7 or 3/16 in.") from None
    width, height, inch = key_sides(str(value))
    if inch:
        return f"{'x'.join(dict.fromkeys(map(in_inches, (width, height))))} in"
    if (width, height) not in [section[:2] for section in metric_keys().values()]:
        nearest = sorted(metric_keys().values(), key=lambda section: abs(section.width - width))[:3]
        names = ", ".join(f"{section.width:g}x{section.height:g}" for section in nearest)
        raise ValueError(f"'{value}' is not a key of DIN 6885. Nearest: {names}. An inch key needs its unit: 3/16 in.")
    return f"{width:g}x{height:g}"


class _HubKinds(OneOf):
    """Reads how a hub grips its shaft. A way that is not offered is refused by its name."""

    def read(self, value: Any) -> str:
        refuse_joints_not_offered(value)
        return super().read(value)


_HUB_KINDS = _HubKinds(
    "clamp", "keyed", "set_screw", "taper_bush", clamping="clamp", key="keyed", set_screws="set_screw",
    **dict.fromkeys(("taper_lock", "taper_lock_bush", "taper_bushing", "bush", "bushing"), "taper_bush"),
)  # fmt: skip
_Size = Annotated[float | str | None, ShaftSize("mm", SMALLEST_SHAFT, LARGEST_SHAFT)]
_Key = Annotated[
    str | None, Parsed(_read_key, "8x7, 3/16 in, metric, inch, none", lambda: {"type": ["string", "number"]})
]
_Keys = Annotated[int | None, Number("", 1, 2, whole=True)]
_Hub = Annotated[str | None, _HUB_KINDS]
_Taper = Annotated[Taper | None, TAPER]
_Face = Annotated[
    Face | None, Parsed(_read_face, "{circle, holes, thread, pilot}", lambda: schema_of(FACE_KEYS), parts=FACE_KEYS)
]


def _refuse_machines(value: Any) -> None:
    """Refuse a value of shafts.machines. One that names a STEP file has been replaced by its shafts before this."""
    raise ValueError(f"'{value}' names no STEP file. Give a path that ends in .step or .stp.")


class Shafts(Section):
    """The two machines' shafts or faces, and how they stand to each other."""

    driving: _Size = key(
        "The driving shaft: a diameter, a motor's frame such as IEC 132M, a flywheel such as SAE 14, or a STEP file",
        title="Driving shaft",
    )
    driven: _Size = key(
        "The driven shaft: a diameter, a tapered end such as 1:10 42, a lead screw such as T8, a clutch's sprocket "
        "or pulley, or a STEP file",
        title="Driven shaft",
    )
    machines: Annotated[None, Parsed(_refuse_machines, "a STEP file")] = key(
        "A STEP file with both machines in their places. It gives both shafts, their gap and the room. To say which "
        "end drives, add its number, as in set.step#2"
    )
    driving_key: _Key = key("The driving shaft's key. Default: by its frame, or by its unit")
    driven_key: _Key = key("The driven shaft's key. Default: by its frame, or by its unit")
    driving_keys: _Keys = key("Number of keys in the driving shaft. Two lie opposite each other. Default: 1")
    driven_keys: _Keys = key("Number of keys in the driven shaft. Two lie opposite each other. Default: 1")
    driving_flat: Length = key("Size from the driving shaft's flat to its far side, where it has no key")
    driven_flat: Length = key("Size from the driven shaft's flat to its far side, where it has no key")
    driving_length: Length = key("Usable length of the driving shaft, which the key must fit")
    driven_length: Length = key("Usable length of the driven shaft, which the key must fit")
    driving_seat_start: LengthOrNone = key("From the shaft's end to where its keyseat starts: 0 for an open one")
    driven_seat_start: LengthOrNone = key("From the shaft's end to where its keyseat starts: 0 for an open one")
    driving_seat_end: Length = key("From the shaft's end to where its keyseat or its flat ends. The key fills the seat")
    driven_seat_end: Length = key("From the shaft's end to where its keyseat or its flat ends. The key fills the seat")
    key_angle: Annotated[float | None, Number("°", 0, 360)] = key(
        "Angle from the driving key to the driven key, clockwise as seen from the driving side"
    )
    driving_hub: _Hub = key(
        "How the driving hub grips: a key, set screws alone, a taper bush, or a clamp (the default for a print with no "
        "key)"
    )
    driven_hub: _Hub = key("How the driven hub grips: a key, set screws alone, a taper bush, or a clamp")
    driving_face: _Face = key("A bolted face in place of the driving shaft")
    driven_face: _Face = key("A bolted face in place of the driven shaft")
    driving_taper: _Taper = key("A tapered end in place of the driving shaft. The diameter is that of its large end")
    driven_taper: _Taper = key("A tapered end in place of the driven shaft. The diameter is that of its large end")
    gap: Annotated[float | None, Number("mm", 0.5, 3000)] = key(
        "Distance between the shafts' ends. A long gap takes a spacer", title="Gap between the shafts"
    )
    retention: Annotated[str | None, OneOf("set_screw", "end_plate", "none", set_screws="set_screw")] = key(
        "What holds the hubs: set screws, and an end plate too where they will not do"
    )
