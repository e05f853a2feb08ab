"""The formats that a build can write."""

from collections.abc import Iterable

from cadgen.core.errors import InputError
from cadgen.core.names import suggestion

FORMATS = ("step", "stl", "3mf", "drawings", "report")


def chosen_formats(formats: str | Iterable[str] | None) -> tuple[str, ...]:
    """Return the formats that are named in a list, or in a text with commas. None stands for all of them."""
    if formats is None:
        return FORMATS
    if not isinstance(formats, Iterable):
        raise InputError(f"formats is a list of names, like ['step', 'stl'], not {type(formats).__name__}.")
    names = {str(name).strip().casefold() for name in (formats.split(",") if isinstance(formats, str) else formats)} - {
        ""
    }
    for name in sorted(names - set(FORMATS)):
        raise InputError(f"formats: '{name}' is not known. {suggestion(name, FORMATS)}")
    return tuple(name for name in FORMATS if name in names)
