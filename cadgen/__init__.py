"""Sizes, checks, models and exports shaft couplings.

The names in `__all__` are the public interface, with the types `Model`, `ShaftEnd` and `Verification`. The subpackages
are private, and may change.
"""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cadgen.core.choice import Choice
from cadgen.core.design import Design, Sized
from cadgen.core.errors import BuildError, CadgenError, DesignRejected, InputError
from cadgen.core.expat import explaining_expat, load_expat
from cadgen.core.progress import unheard
from cadgen.core.version import VERSION as __version__

if TYPE_CHECKING:
    from cadgen.pipeline.script_model import Model as Model
    from cadgen.solids.shaft_end import ShaftEnd as ShaftEnd
    from cadgen.stress.verdict import Verification as Verification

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
    "kit",
    "shaft",
    "shafts",
    "size",
    "verify",
]

load_expat()  # Here, since the user's next import may be CadQuery.


Progress = Callable[[int, int], None]  # Called with the steps that are done, and their total.
_Source = str | os.PathLike[str] | Mapping[str, Any]
_WITH_KERNEL = {
    "Model": "cadgen.pipeline.script_model",
    "ShaftEnd": "cadgen.solids.shaft_end",
    "Verification": "cadgen.stress.verdict",
}


def size(design: _Source | None = None, /, *, source: _Source | None = None, **keys: Any) -> Design:
    """Size and check a design, and return a `Design`. A rejected one is returned too, with `ok` false.

    `design` is a design file, a mapping of its keys, or a coupling's name. Keywords are laid over it, as `--set`
    takes them: `size("pump.yaml", power="11 kW", speed=1465)`.

    Beside a `design`, `source` is the jaw coupling's key of that name. Without one, it stands for `design`.
    """
    from cadgen.pipeline import scripting

    if design is None:
        return scripting.size(source, keys)
    return scripting.size(design, keys if source is None else {"source": source, **keys})


def compare(
    duty: _Source | None = None,
    couplings: Iterable[str] | None = None,
    *,
    progress: Progress | None = None,
    **keys: Any,
) -> list[Design]:
    """Size one duty with the papers' four couplings, or with those named, and return a `Design` for each.

    The duty is a design file, a mapping such as `{"torque": 250, "speed": 1450}`, or keywords.
    """
    from cadgen.pipeline import scripting

    return scripting.compare(duty, couplings, keys, _listener(progress))


def choose(duty: _Source | None = None, *, progress: Progress | None = None, **keys: Any) -> Choice:
    """Weigh every coupling for one duty, given as for `compare`, and return the recommendation as a `Choice`."""
    from cadgen.pipeline import scripting

    return scripting.choose(duty, keys, _listener(progress))


def shaft(face: Any, solid: Any) -> ShaftEnd:
    """Read a `ShaftEnd` off your own CadQuery solid or workplane, given the flat face at the shaft's tip.

    Give the result to `size` or `choose` as `driving` or `driven`.
    """
    from cadgen.solids.shaft_end import read_shaft

    return read_shaft(face, solid)


def shafts(source: Any) -> list[ShaftEnd]:
    """Find the shaft ends of a STEP file, or of a CadQuery solid, workplane or assembly. The likeliest is first."""
    from concurrent.futures import ThreadPoolExecutor

    from cadgen.pipeline.machine_files import ends_of_file
    from cadgen.pipeline.sources import expanded

    if not isinstance(source, str | os.PathLike):
        from cadgen.solids.shaft_end import find_shafts

        return find_shafts(source)
    with ThreadPoolExecutor(1) as meanwhile:  # A worker reads the file while this process loads the kernel.
        reading = meanwhile.submit(ends_of_file, expanded(source))
        from cadgen.solids.shaft_end import ShaftEnd

        return [ShaftEnd(**vars(end)) for end in reading.result()]


def build(design: Design, *, progress: Progress | None = None) -> Model:
    """Build the solids as a `Model`. Raises `DesignRejected` if a check fails, a solid is unsound or parts overlap."""
    if isinstance(design, Design) and not design.ok:
        raise DesignRejected(design)
    if not isinstance(design, Sized):
        raise InputError("build takes the Design that cadgen.size returns.")
    from cadgen.pipeline.script_model import Model

    return Model(design, _listener(progress))


def export(
    model: Model,
    directory: str | os.PathLike[str],
    formats: Iterable[str] | None = None,
    *,
    progress: Progress | None = None,
) -> list[Path]:
    """Write the model's files, by default in every format, and return their paths."""
    from cadgen.pipeline.exporting import export_model
    from cadgen.pipeline.formats import chosen_formats
    from cadgen.pipeline.scripting import path_of

    _require_model(model, "export")
    folder = path_of(directory, "export takes a folder's path")
    with explaining_expat():
        exported = export_model(model, folder, chosen_formats(formats), advance=_listener(progress))
    return [folder / name for name in exported.written]


def kit(design: Design, directory: str | os.PathLike[str]) -> list[Path]:
    """Write a working model for a desk, with a stand, a crank and a guide, and return the files' paths."""
    if isinstance(design, Design) and not design.ok:
        raise DesignRejected(design)
    if not isinstance(design, Sized):
        raise InputError("kit takes the Design that cadgen.size returns.")
    from cadgen.kits.planning import kit_of
    from cadgen.pipeline.scripting import path_of
    from cadgen.writers.kit import write_kit

    folder = path_of(directory, "kit takes a folder's path")
    written, notes = write_kit(kit_of(design), folder)
    for note in notes:
        warnings.warn(note, stacklevel=2)
    return [folder / name for name in written]


def verify(model: Model, *, progress: Progress | None = None) -> Verification:
    """Check the loaded parts by finite elements, with the extra `fe`. Over a limit, the `Verification` is not `ok`."""
    from cadgen.pipeline.verifying import verify_model

    _require_model(model, "verify")
    return verify_model(model, _listener(progress))


def _require_model(model: object, function: str) -> None:
    from cadgen.solids.model import GatedModel

    if not isinstance(model, GatedModel):
        raise InputError(f"{function} takes the model that cadgen.build returns.")


def _listener(progress: Progress | None) -> Progress:
    if progress is not None and not callable(progress):
        raise InputError(f"progress is a function of (done, total), not {type(progress).__name__}.")
    return unheard if progress is None else progress


if not TYPE_CHECKING:  # An editor would else take every misspelt name for one of these.

    def __getattr__(name: str) -> Any:
        """Import `Model`, `ShaftEnd` and `Verification` on first use, since they load the slow CAD kernel."""
        if name not in _WITH_KERNEL:
            raise AttributeError(f"module 'cadgen' has no attribute '{name}'")
        return getattr(import_module(_WITH_KERNEL[name]), name)
