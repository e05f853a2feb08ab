"""The configurator's jobs that build solids. Each imports the CAD kernel itself, so only workers load it."""

from __future__ import annotations

import io
import zipfile
from pathlib import Path
from typing import TYPE_CHECKING

import cadgen
from cadgen import couplings
from cadgen.core.errors import DesignRejected, InputError
from cadgen.core.names import file_stem, plain_name
from cadgen.pipeline.formats import chosen_formats
from cadgen.server.answers import Answer, Task, json_answer
from cadgen.server.sizing import sized

if TYPE_CHECKING:
    from cadgen.pipeline.script_model import Model

_last_model: dict[bytes, Model] = {}  # The design on the screen is built once, for its view and its downloads.


def _model(task: Task) -> Model:
    from cadgen.pipeline.script_model import Model

    if task.body not in _last_model:
        _last_model.clear()
        if not (design := sized(task)).ok:
            raise DesignRejected(design)
        _last_model[task.body] = Model(design, task.advance)
    return _last_model[task.body]


def solids(task: Task) -> Answer:
    """Answer with the parts' meshes for the page's 3D view, and with the places of the machines' ends."""
    from cadgen.pipeline.placing import ends_of
    from cadgen.writers.report.scene import matrix_by_rows, scene

    model = _model(task)
    ends = {side: matrix_by_rows(place) for side, place in ends_of(model).items()}
    return json_answer({"parts": scene(model, with_shafts=True), "ends": ends})


def machine(task: Task) -> Answer:
    """Answer with the mesh and the shaft ends of an uploaded STEP file."""
    from cadgen.server.machine_file import described

    return json_answer(described(task.body, task.folder))


def about_prints(task: Task) -> Answer:
    """Answer with lines about the 3D print: its warnings, the torque that it carries, and what to buy for it."""
    from cadgen.writers.printing.prototype import prototype_of

    prototype = prototype_of(_model(task))
    rest = [prototype.rating, *(f"To buy: {line}" for line in prototype.to_buy)] if prototype.pieces else []
    return json_answer([*prototype.warnings, *rest])


def sheets(task: Task) -> Answer:
    """Answer with the title and the SVG picture of each drawing sheet."""
    from cadgen.writers.drawings import documents_of
    from cadgen.writers.drawings.svg import as_svg

    model = _model(task)
    drawings = couplings.named(model.sized.coupling).all_drawings(model.sized.spec, model.sized.dimensions)
    documents = documents_of(model, drawings)
    return json_answer([[plain_name(name), as_svg(document)] for name, document in documents.items()])


def folder(task: Task) -> Answer:
    """Answer with a zip of the output folder, in the formats that the request names."""
    model = _model(task)
    paths = cadgen.export(model, task.folder, chosen_formats(task.option or None))
    return _zipped(paths, task.folder, model.design.name)


def kit(task: Task) -> Answer:
    """Answer with a zip of the design's kit."""
    design = sized(task)
    return _zipped(cadgen.kit(design, task.folder), task.folder, f"{design.name}-kit")


def _zipped(paths: list[Path], root: Path, name: str) -> Answer:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for path in paths:
            archive.write(path, path.relative_to(root))
    return Answer(packed.getvalue(), 200, "application/zip", f"{file_stem(name)}.zip")


def one_file(task: Task) -> Answer:
    """Answer with one format's main file: the assembly's STEP, the drawings' PDF or the HTML report."""
    model = _model(task)
    stem = file_stem(model.design.name)
    files = {
        "step": (f"{stem}.step", "model/step"),
        "drawings": (f"drawings/{stem}.pdf", "application/pdf"),
        "report": ("report.html", "text/html"),
    }
    if task.option not in files:
        raise InputError(f"formats: give one of {', '.join(files)}, since /api/file returns a single file.")
    # The report's section on printing comes with the prints.
    cadgen.export(model, task.folder, ["report", "stl"] if task.option == "report" else [task.option])
    name, media_type = files[task.option]
    path = task.folder / name
    return Answer(path.read_bytes(), 200, media_type, stem + path.suffix)
