"""The jobs that need the CAD kernel. They import it themselves, so that the server's own process never loads it."""

from __future__ import annotations

import io
import zipfile
from typing import TYPE_CHECKING

import cadgen
from cadgen import couplings
from cadgen.core.errors import DesignRejected, InputError
from cadgen.core.names import file_stem, plain_name
from cadgen.pipeline.formats import chosen_formats
from cadgen.server.answers import Answer, Task, data
from cadgen.server.sizing import sized

if TYPE_CHECKING:
    from cadgen.pipeline.script_model import Model

_last: dict[bytes, Model] = {}  # What is on the screen is what gets downloaded.


def _model(task: Task) -> Model:
    from cadgen.pipeline.script_model import Model

    if task.body not in _last:
        _last.clear()
        if not (design := sized(task)).ok:
            raise DesignRejected(design)
        _last[task.body] = Model(design, task.advance)
    return _last[task.body]


def solids(task: Task) -> Answer:
    from cadgen.writers.report.scene import scene

    return data({"parts": scene(_model(task), with_shafts=True)})


def about_prints(task: Task) -> Answer:
    """What may go wrong in the print, what it carries, and what to buy for it."""
    from cadgen.writers.printing.prototype import prototype_of

    prototype = prototype_of(_model(task))
    rest = [prototype.rating, *(f"To buy: {line}" for line in prototype.to_buy)] if prototype.pieces else []
    return data([*prototype.warnings, *rest])


def sheets(task: Task) -> Answer:
    """Each sheet's title, and its picture as SVG."""
    from cadgen.writers.drawings import documents_of
    from cadgen.writers.drawings.svg import as_svg

    model = _model(task)
    drawings = couplings.named(model.sized.coupling).drawings(model.sized.spec, model.sized.dimensions)
    return data([[plain_name(name), as_svg(document)] for name, document in documents_of(model, drawings).items()])


def folder(task: Task) -> Answer:
    model, packed = _model(task), io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for path in cadgen.export(model, task.folder, chosen_formats(task.option or None)):
            archive.write(path, path.relative_to(task.folder))
    return Answer(packed.getvalue(), 200, "application/zip", f"{file_stem(model.design.name)}.zip")


def one_file(task: Task) -> Answer:
    """The main file of a format."""
    model = _model(task)
    stem = file_stem(model.design.name)
    files = {
        "step": (f"{stem}.step", "model/step"),
        "drawings": (f"drawings/{stem}.pdf", "application/pdf"),
        "report": ("report.html", "text/html"),
    }
    if task.option not in files:
        raise InputError(f"formats: give one of {', '.join(files)}.")
    # The report's section on printing comes with the prints.
    cadgen.export(model, task.folder, ["report", "stl"] if task.option == "report" else [task.option])
    path, media_type = task.folder / files[task.option][0], files[task.option][1]
    return Answer(path.read_bytes(), 200, media_type, stem + path.suffix)
