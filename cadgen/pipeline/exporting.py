"""From a Model to a folder of files."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from cadgen import couplings
from cadgen.core.design import Check, acceptance
from cadgen.core.errors import DesignRejected
from cadgen.core.progress import Advance, unheard
from cadgen.couplings.base import AnySized
from cadgen.pipeline.reporting import report_extras
from cadgen.solids.model import Model
from cadgen.stress.verdict import Verification
from cadgen.writers.folder import staged
from cadgen.writers.printing.prototype import prototype_of
from cadgen.writers.printing.stl import write_stl
from cadgen.writers.printing.threemf import write_3mf
from cadgen.writers.rebuild import reconcile, sealed_report
from cadgen.writers.records import DESIGN, REPORT, STRESS, as_json, design_id, design_yaml, fingerprint
from cadgen.writers.report.extras import Extras
from cadgen.writers.step import write_step
from cadgen.writers.tables import write_bom

PRINTED = {"stl", "3mf"}
_STEPS = 4  # STEP, the prints, the report and the drawings.
_BYSTANDERS = (
    "Added to model.assembly: {}. That is in the assembly's STEP file only, and the gate has not seen it. "
    "model.with_part adds a part to every file."
)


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
    extras: Callable[[AnySized], Extras] = report_extras,
    advance: Advance = unheard,
) -> Exported:
    design, coupling = model.design, couplings.named(model.design.coupling)
    if verification:
        checks = {**design.checks, **verification.checks}
        overruled = [acceptance(name, check) for name, check in verification.checks.items() if check.accepted]
        cautions = (*design.cautions, *overruled) if verification.ok else ()
        design = replace(design, checks=checks, cautions=cautions, warnings=(*design.warnings, *verification.warnings))
        formats = formats if design.ok else ()  # Nobody should cut metal from these.
    if bystanders := [each.name for each in model.bystanders()]:
        design = replace(design, warnings=(*design.warnings, _BYSTANDERS.format(", ".join(bystanders))))
    with staged(folder, design.inputs, waiting) as change:
        stage, change.last = change.path, REPORT
        if "step" in formats:
            write_step(model, stage)
        advance(1, _STEPS)
        about_print = None
        if PRINTED & set(formats):
            about_print, warnings = printed(model, formats, stage)
            if not about_print and set(formats) <= PRINTED:
                raise unprintable(design, warnings[0])
            design = replace(design, warnings=(*design.warnings, *warnings))
        advance(2, _STEPS)
        if "report" in formats:
            from cadgen.writers.report.page import report_page

            drawings = coupling.drawings(design.spec, design.dimensions)
            (stage / "report.html").write_text(
                report_page(design, extras(model.design), model, about_print, drawings), encoding="utf-8"
            )
            write_bom(model.bill(), stage)
        advance(3, _STEPS)
        if "drawings" in formats:
            design = replace(design, warnings=(*design.warnings, *drawn(model, stage)))
        if verification:
            from cadgen.writers.report.stress import stress_page

            (stage / STRESS).write_text(stress_page(design, verification), encoding="utf-8")
        (stage / DESIGN).write_text(design_yaml(design), encoding="utf-8")

        report = design.to_dict()
        report["parts"] = {
            name: {"quantity": part.quantity, "material": part.material, "mass": part.mass, "volume": part.volume}
            for name, part in model.parts.items()
        }
        contents = reconcile(folder, change, design_id(design), design.inputs)
        if about_print := about_print or contents.kept_print:
            report["print"] = about_print
        if stress := verification.data() if verification else contents.kept_stress:
            report["stress"] = stress
        report["files"] = [*sorted(contents.checksums), REPORT]
        report["checksums"] = contents.checksums
        report["fingerprint"] = None if design.by_hand or bystanders else fingerprint(design.spec, formats)
        report["design_id"] = design_id(design)
        report["notes"] = contents.notes
        report = sealed_report(report)
        (stage / REPORT).write_text(as_json(report), encoding="utf-8")
        written = change.names()
    advance(_STEPS, _STEPS)
    return Exported(design, report, written)


def printed(model: Model, formats: tuple[str, ...], folder: Path) -> tuple[dict[str, Any] | None, list[str]]:
    """What report.json says of the print, if there is one, and its warnings."""
    prototype = prototype_of(model)
    if prototype.pieces and "stl" in formats:
        write_stl(prototype.pieces, folder / "stl")
    if prototype.pieces and "3mf" in formats:
        write_3mf(prototype, model.sized.name, folder)
    return prototype.summary() if prototype.pieces else None, prototype.warnings


def drawn(model: Model, folder: Path) -> list[str]:
    from cadgen.writers.drawings import write_drawings  # A build of STEP and STL should not wait for its libraries.

    design = model.sized
    return write_drawings(
        model, couplings.named(design.coupling).drawings(design.spec, design.dimensions), folder / "drawings"
    )


def unprintable(design: AnySized, why: str) -> DesignRejected:
    """Where only prints are asked for, having none is a rejection and not a warning."""
    return DesignRejected(replace(design, checks={**design.checks, "printable": Check(0, 1, "min", "", why)}))
