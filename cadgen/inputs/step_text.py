"""What can be told of a STEP file without the CAD kernel: whether a value names one, and whether it is whole."""

import os
import re
from typing import Any

from cadgen.core.errors import InputError
from cadgen.inputs import bounds

_NAMED = re.compile(r"(?is)(.+\.(?:step|stp|p21))\s*(?:#\s*(\d{1,4}))?")
EDGE_BYTES = 4096  # A file's first and last words stand within this many bytes of its two ends.


def step_named(value: Any) -> tuple[str, int | None] | None:
    """Return the path and the end's number in a value such as `motor.step#2`, or None if it names no STEP file."""
    found = _NAMED.fullmatch(os.fspath(value).strip()) if isinstance(value, str | os.PathLike) else None
    return (found[1], int(found[2]) if found[2] else None) if found else None


def require_whole_step(name: str, size: int, start: bytes, end: bytes) -> None:
    """Raise an error for a file that is too large, is not STEP or is cut short, given its first and last bytes."""
    if size > bounds.STEP_FILE_BYTES:
        raise too_large(name)
    if b"ISO-10303-21" not in start:
        raise InputError(f"{name} is not a STEP file. Export the machine as STEP, and unpack it if it is zipped.")
    if b"END-ISO-10303-21" not in end:
        raise InputError(f"{name} is cut short. Download or export it again.")


def too_large(name: str) -> InputError:
    return InputError(
        f"{name} is larger than the limit of {bounds.STEP_FILE_BYTES // 10**6} MB. Export only the machine, or only "
        "its shaft."
    )
