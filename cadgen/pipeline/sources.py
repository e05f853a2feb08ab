"""Reads the entries of a design from its source: a file, a mapping or a coupling's name."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from cadgen import couplings
from cadgen.core.errors import InputError
from cadgen.core.names import suggestion
from cadgen.inputs.entries import Entry, from_file, from_mapping
from cadgen.inputs.resolve import Layer
from cadgen.inputs.spec import BEST, read_name

Source = str | os.PathLike[str] | Mapping[str, Any]


def expanded(path: str | os.PathLike[str]) -> Path:
    """Return the path with a leading `~` replaced by the home folder. A name such as `~$list.xlsx` stays as it is."""
    return Path(os.path.expanduser(path))


def input_files(*sources: Source | None) -> tuple[Path, ...]:
    """Return the absolute paths of those sources that may be files, so that no output replaces them."""
    return tuple(expanded(source).absolute() for source in sources if isinstance(source, str | os.PathLike))


def first_layer(source: Source) -> tuple[Layer, str | None]:
    """Return the source's entries, and the name that a design without one takes from its file."""
    if isinstance(source, Mapping):
        return list(from_mapping(source)), None
    if not isinstance(source, str | os.PathLike):
        raise InputError(f"A design is a path or a mapping, not {type(source).__name__}.")
    path = expanded(source)
    if isinstance(source, str) and not os.path.isfile(path):
        if source.casefold() in (*couplings.ALL_NAMES, BEST):
            return [Entry("coupling", source, "")], None
        if source.isalpha() and not os.path.exists(path):
            raise InputError(
                f"'{source}' is neither a file nor a coupling. {suggestion(source, [*couplings.ALL_NAMES, BEST])}"
            )
    try:
        name = read_name(path.stem[:100])
    except ValueError:
        name = None
    return from_file(path), name
