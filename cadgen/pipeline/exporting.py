"""From a Model to a folder of files."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from cadgen import couplings
from cadgen.core.design import Check
from cadgen.core.errors import DesignRejected
from cadgen.elements.dimensions import AnySized
from cadgen.pipeline.alternatives import alternatives
from cadgen.pipeline.fitting import all_fits
from cadgen.solids.model import Model
from cadgen.stress.verdict import Verification
from cadgen.writers.folder import staged
from cadgen.writers.printing.prototype import Prototype, prototype_of
from cadgen.writers.printing.stl import write_stl
from cadgen.writers.printing.threemf import write_3mf
from cadgen.writers.rebuild import settle
from cadgen.writers.records import DESIGN, REPORT, STRESS, as_json, design_id, design_yaml, fingerprint, report_data
from cadgen.writers.step import write_step
from cadgen.writers.tables import write_bom

_PRINTED = {"stl", "3mf"}


class Exported(NamedTuple):
    design: AnySized  # With the print's warnings.
    report: dict[str, Any]
    written: list[str]


def export_model(
    model: Model,
    folder: Path,
    formats: tuple[str, ...],
    waiting: Callable[[], None] = lambda: None,
    verification: Verification | None = None,
) -> Exported:
    design, coupling = model.design, couplings.named(model.design.coupling)
    if verification:
        checks, warnings = {**design.checks, **verification.checks}, (*design.warnings, *verification.warnings)
        design = replace(design, checks=checks, warnings=warnings)
        formats = formats if design.ok else ()  # Nobody should cut metal from these.
    with staged(folder, design.inputs, waiting) as change:
        stage, change.last = change.path, REPORT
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
        drawings = coupling.drawings(design.spec, design.dimensions)
        # These two load matplotlib, which a build of STEP and STL should not wait for.
        if "drawings" in formats:
            from cadgen.writers.drawings import write_drawings

            design = replace(design, warnings=(*design.warnings, *write_drawings(model, drawings, stage / "drawings")))
        if "report" in formats:
            from cadgen.writers.report import report_page

            plots = coupling.plots(design.spec, design.dimensions)
            summary, fits = printed.summary() if printed else None, all_fits(design.spec, design.dimensions)
            page = report_page(design, plots, alternatives(design), model, summary, drawings.steps, fits)
            (stage / "report.html").write_text(page, encoding="utf-8")
            write_bom(model.bill(), stage)
        if verification:
            from cadgen.writers.report.stress import stress_page

            (stage / STRESS).write_text(stress_page(design, verification), encoding="utf-8")
        (stage / DESIGN).write_text(design_yaml(design), encoding="utf-8")

        report = report_data(design)
        report["parts"] = {
            name: {"quantity": part.quantity, "material": part.material, "mass": part.mass, "volume": part.volume}
            for name, part in model.parts.items()
        }
        contents = settle(folder, change, design_id(design), design.inputs)
        if about_print := printed.summary() if printed else contents.kept_print:
            report["print"] = about_print
        if stress := verification.data() if verification else contents.kept_stress:
            report["stress"] = stress
        report["files"] = [*sorted(contents.checksums), REPORT]
        report["checksums"] = contents.checksums
        report["fingerprint"] = fingerprint(design.spec, formats)
        report["design_id"] = design_id(design)
        report["notes"] = contents.notes
        (stage / REPORT).write_text(as_json(report), encoding="utf-8")
        written = change.names()
    return Exported(design, report, written)


def require_pieces(design: AnySized, prototype: Prototype) -> None:
    """Where only prints are asked for, having none is a rejection and not a warning."""
    if not prototype.pieces:
        unprintable = Check(0, 1, "min", "", prototype.warnings[0])
        raise DesignRejected(replace(design, checks={**design.checks, "printable": unprintable}))
