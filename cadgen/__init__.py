"""Sizes, checks, models and exports shaft couplings.

The names in `__all__` are the public interface. The subpackages are private, and may change.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cadgen.core.choice import Choice
from cadgen.core.design import Design, Sized
from cadgen.core.errors import BuildError, CadgenError, DesignRejected, InputError
from cadgen.core.expat import explaining_expat, load_expat
from cadgen.core.version import VERSION as __version__

if TYPE_CHECKING:
    from cadgen.solids.model import Model
    from cadgen.stress.verdict import Verification

__all__ = [
    "BuildError",
    "CadgenError",
    "Choice",
    "Design",
    "DesignRejected",
    "InputError",
    "__version__",
    "build",
    "choose",
    "compare",
    "export",
    "size",
    "verify",
]

load_expat()  # Here, since the user's next import may be CadQuery.


def size(source: str | os.PathLike[str] | Mapping[str, Any]) -> Design:
    """Size and check a design file or a mapping. A rejected design is returned, with `ok` false."""
    from cadgen.pipeline.reading import read
    from cadgen.pipeline.sizing import size_reading

    return size_reading(read(source))


def compare(duty: str | os.PathLike[str] | Mapping[str, Any], couplings: Iterable[str] | None = None) -> list[Design]:
    """Size one duty with the papers' four couplings, or with those named.

    The duty is a design file, or a mapping such as `{"torque": 250, "speed": 1450}`.
    """
    from cadgen.pipeline.comparing import compare

    return compare(duty, names=couplings)


def choose(duty: str | os.PathLike[str] | Mapping[str, Any]) -> Choice:
    """Weigh every coupling for one duty, given as for `compare`, and recommend one."""
    from cadgen.pipeline.choosing import choose

    return choose(duty)


def build(design: Design) -> Model:
    """Build the solids. Raises `DesignRejected` if a check fails, a solid is unsound or parts overlap."""
    if not isinstance(design, Sized):
        raise InputError("build takes the Design that cadgen.size returns.")
    if not design.ok:
        raise DesignRejected(design)
    from cadgen.solids.model import Model

    return Model(design)


def export(model: Model, directory: str | os.PathLike[str], formats: Iterable[str] | None = None) -> list[Path]:
    """Write the model's files, by default in every format, and return their paths."""
    from cadgen.pipeline.exporting import export_model
    from cadgen.pipeline.formats import chosen_formats
    from cadgen.solids.model import Model

    if not isinstance(model, Model):
        raise InputError("export takes the model that cadgen.build returns.")
    with explaining_expat():
        exported = export_model(model, Path(directory), chosen_formats(formats))
    return [Path(directory, name) for name in exported.written]


def verify(model: Model) -> Verification:
    """Check the loaded parts by finite elements. Needs the extra `fe`. Over a limit, the result's `ok` is false."""
    from cadgen.pipeline.verifying import verify_model
    from cadgen.solids.model import Model

    if not isinstance(model, Model):
        raise InputError("verify takes the model that cadgen.build returns.")
    return verify_model(model)
