"""From a Model to a folder of files."""

from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from cadgen import couplings
from cadgen.core.design import Check, Design
from cadgen.core.errors import DesignRejected
from cadgen.pipeline.building import gated
from cadgen.pipeline.sizing import main_values
from cadgen.solids.model import Model
from cadgen.writers.folder import relative_files, staged
from cadgen.writers.printing.prototype import Prototype, prototype_of
from cadgen.writers.printing.stl import write_stl
from cadgen.writers.printing.threemf import write_3mf
from cadgen.writers.records import REPORT, as_json, design_yaml, fingerprint, report_data
from cadgen.writers.step import write_step
from cadgen.writers.tables import write_bom

_PRINTED = {"stl", "3mf"}


class Exported(NamedTuple):
    design: Design  # With the print's warnings.
    report: dict[str, Any]


def export_model(model: Model, folder: Path, formats: tuple[str, ...]) -> Exported:
    model = gated(model)
    design = model.design
    with staged(folder) as stage:
        prototype = prototype_of(model) if _PRINTED & set(formats) else None
        if prototype:
            if set(formats) <= _PRINTED:
                require_pieces(design, prototype)
            design = replace(design, warnings=(*design.warnings, *prototype.warnings))
        printed = prototype if prototype and prototype.pieces else None
        if "step" in formats:
            write_step(model, stage)
        if printed and "stl" in formats:
            write_stl(printed.pieces, stage / "stl")
        if printed and "3mf" in formats:
            write_3mf(printed, design.name, stage)
        # These two load matplotlib, which a build of STEP and STL should not wait for.
        if "drawings" in formats:
            from cadgen.writers.drawings import write_drawings

            write_drawings(model, couplings.module(design.coupling, "drawing").drawings(design), stage / "drawings")
        if "report" in formats:
            from cadgen.writers.report import report_page

            plots = couplings.module(design.coupling, "plots").plots(design)
            page = report_page(design, main_values(design), plots, model, printed.summary() if printed else None)
            (stage / "report.html").write_text(page, encoding="utf-8")
            write_bom(model, stage)
        (stage / "design.yaml").write_text(design_yaml(design), encoding="utf-8")

        report = report_data(design)
        report["parts"] = {
            name: {"quantity": part.quantity, "material": part.material, "mass": part.mass, "volume": part.volume}
            for name, part in model.parts.items()
        }
        if printed:
            report["print"] = printed.summary()
        report["files"] = [*relative_files(stage), REPORT]
        report["fingerprint"] = fingerprint(design._spec, formats)
        (stage / REPORT).write_text(as_json(report), encoding="utf-8")
    return Exported(design, report)


def require_pieces(design: Design, prototype: Prototype) -> None:
    """Where only prints are asked for, having none is a rejection and not a warning."""
    if not prototype.pieces:
        unprintable = Check(0, 1, "min", "", prototype.warnings[0])
        raise DesignRejected(replace(design, checks={**design.checks, "printable": unprintable}))
