"""Reads a tapered shaft end: by its name in a standard, or by its dimensions."""

import re
from collections.abc import Mapping
from typing import Any

from cadgen.inputs.fields import Number, Parsed, Reader, schema_of
from cadgen.inputs.units import split_unit
from cadgen.standards.keys import INCH, LARGEST_SHAFT, in_inches
from cadgen.standards.tapered_ends import Taper, end_thread, find_listed_taper, listed_tapers

_EXAMPLE = "{diameter: 17.28, taper: 8, length: 24, thread: M12x1.5}"
_BY_DIMENSIONS = f"Give the cone's sizes as shafts.driving_taper or shafts.driven_taper, like {_EXAMPLE}."
_RATIO = r"1\s*:\s*(\d+(?:[.,]\d\b)?)"
_DIAMETER = Number("mm", 6, LARGEST_SHAFT)
_STEEPNESS = Number("", 3, 50)


def find_taper(written: str) -> str | None:
    """Return the standard name of an end such as "1:10 42" or "J755 1 1/4 in". Return None for any other shaft."""
    text = " ".join(written.casefold().split())
    if marine := re.fullmatch(r"(?:sae ?)?j ?755\b ?(.*)", text):
        return _marine_end(written, marine[1])
    if not re.search(rf"{_RATIO}|\btaper|\biso ?775|\bcon(?:e|ical)\b", text):
        return None
    if re.search(r"bush|lock", text):
        raise ValueError(
            "a taper bush sits on a plain shaft. Give that shaft's diameter here, and set shafts.driving_hub or "
            "shafts.driven_hub to taper_bush."
        )
    ratio = re.search(_RATIO, text)
    series = re.search(r"long|short", text)
    size = re.sub(rf"{_RATIO}|taper(?:ed)?|iso ?775|long|short|[ø,] |ø", " ", text).strip(" ,")
    is_iso = ratio[1] == "10" if ratio else "775" in text
    if not (is_iso and size):
        raise ValueError(f"only 1:10 by ISO 775 and SAE J755 are listed, like 1:10 42. {_BY_DIMENSIONS}")
    if name := find_listed_taper(series[0] if series else "", _DIAMETER.read(size)):
        return name
    names = ", ".join(end.name.removeprefix("1:10 ") for end in listed_tapers().values() if not end.is_inch)
    raise ValueError(f"'{written}' is not listed. The ends of 1:10 are {names}. {_BY_DIMENSIONS}")


def _marine_end(written: str, size: str) -> str:
    """Return the name of a propeller shaft's end. A size with no unit is in inches, as the standard has it."""
    if size:
        diameter = Number("mm", 0, 1e4).read(size if split_unit(size)[1] else f"{size} in")
        if name := find_listed_taper("J755", diameter) or find_listed_taper("J755", diameter / INCH):
            return name
    sizes = ", ".join(in_inches(end.cone.diameter) for end in listed_tapers().values() if end.is_inch)
    raise ValueError(f"'{written}' is not listed. The ends of SAE J755 are {sizes} in. {_BY_DIMENSIONS}")


def _read_steepness(value: Any) -> float:
    ratio = re.fullmatch(_RATIO, str(value).strip())
    return _STEEPNESS.read(ratio[1] if ratio else value)


def _read_thread(value: Any) -> str:
    thread = end_thread(str(value))
    return f"{thread.name} {thread.form}".strip()


_TAPER_KEYS: dict[str, Reader] = {
    "diameter": _DIAMETER,
    "taper": Parsed(_read_steepness, f"{_STEEPNESS.allowed()}, or 1:8", _STEEPNESS.schema),
    "length": Number("mm", 5, 500),
    "thread": Parsed(_read_thread, "M12x1.5, 7/8-9 or M8 screw"),
}


def _read_taper(value: Any) -> Taper:
    if isinstance(value, Taper):
        return value
    if not isinstance(value, Mapping) or set(value) != set(_TAPER_KEYS):
        raise ValueError(f"a taper needs all of diameter, taper, length and thread, like {_EXAMPLE}.")
    taper = Taper(**{name: reader.read(value[name]) for name, reader in _TAPER_KEYS.items()})
    if taper.small_diameter < max(end_thread(taper.thread).diameter, taper.diameter / 2):
        raise ValueError(
            f"this cone's small end would be {taper.small_diameter:.3g} mm, which is under its thread or under half of "
            "its large end. The diameter is that of the large end, and a taper of 8 means 1:8 on the diameter."
        )
    return taper


TAPER = Parsed(_read_taper, "{diameter, taper, length, thread}", lambda: schema_of(_TAPER_KEYS), parts=_TAPER_KEYS)
