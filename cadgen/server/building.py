"""The jobs that need the CAD kernel. They import it themselves, so that the server's own process never loads it."""

from __future__ import annotations

import io
import zipfile
from typing import TYPE_CHECKING

import cadgen
from cadgen.core.errors import DesignRejected, InputError
from cadgen.core.names import file_stem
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

    return data({"parts": scene(_model(task))})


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
    cadgen.export(model, task.folder, [task.option])
    path, media_type = task.folder / files[task.option][0], files[task.option][1]
    return Answer(path.read_bytes(), 200, media_type, stem + path.suffix)
