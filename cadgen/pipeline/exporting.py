"""Writes a model's files into an output folder, in the formats that were asked for."""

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
from cadgen.pipeline.second_core import CollectSheets
from cadgen.solids.model import GatedModel
from cadgen.stress.verdict import Verification
from cadgen.writers.folder import staged
from cadgen.writers.printing.prototype import prototype_of
from cadgen.writers.printing.stl import write_stl
from cadgen.writers.printing.threemf import write_3mf
from cadgen.writers.rebuild import stage_report
from cadgen.writers.records import DESIGN, STRESS, design_id, design_yaml, fingerprint
from cadgen.writers.report.extras import Extras
from cadgen.writers.step import write_step
from cadgen.writers.tables import write_bom

PRINTED = {"stl", "3mf"}
_STEPS = 4  # STEP, the prints, the report and the drawings.
_BYSTANDERS = (
    "Added to model.assembly: {}. Such solids go into the assembly's STEP file only, and are not checked for overlaps. "
    "To add a part to every file, use model.with_part."
)


class Exported(NamedTuple):
    """What an export gives back: the design, its report.json, and the relative paths of the files just written."""

    design: AnySized  # With the print's warnings.
    report: dict[str, Any]
    written: list[str]


def export_model(
    model: GatedModel,
    folder: Path,
    formats: tuple[str, ...],
    waiting: Callable[[], None] = lambda: None,
    verification: Verification | None = None,
    extras: Callable[[AnySized], Extras] = report_extras,
    advance: Advance = unheard,
    known_by: str | None = None,
    collect_sheets: CollectSheets | None = None,
) -> Exported:
    """Write the model into the folder, whole or not at all. `waiting` is called if another build holds the folder.

    `known_by` is the hash by which a batch finds the folder up to date. By default it is that of the design's spec.
    """
    design = model.design
    coupling = couplings.named(design.coupling)
    if verification:
        checks = {**design.checks, **verification.checks}
        overruled = [acceptance(name, check) for name, check in verification.checks.items() if check.accepted]
        cautions = (*design.cautions, *overruled) if verification.ok else ()
        design = replace(design, checks=checks, cautions=cautions, warnings=(*design.warnings, *verification.warnings))
        formats = formats if design.ok else ()  # Nobody should cut metal from these.
    if bystanders := [each.name for each in model.bystanders()]:
        design = replace(design, warnings=(*design.warnings, _BYSTANDERS.format(", ".join(bystanders))))
    stands_in_a_file = sum(bool(end.file) for end in design.shaft_ends.values()) == 2
    with staged(folder, design.inputs, waiting) as stage:
        if "step" in formats:
            from cadgen.pipeline.placing import moves_onto  # Imported first, it would load the whole of CadQuery.

            write_step(model, stage.path, moves_onto(model) if stands_in_a_file else None)
        advance(1, _STEPS)
        about_print = None
        if PRINTED & set(formats):
            about_print, warnings = _write_prints(model, formats, stage.path)
            if not about_print and set(formats) <= PRINTED:
                raise unprintable(design, warnings[0])
            design = replace(design, warnings=(*design.warnings, *warnings))
        advance(2, _STEPS)
        if "report" in formats:
            from cadgen.writers.report.page import report_page

            drawings = coupling.all_drawings(design.spec, design.dimensions)
            (stage.path / "report.html").write_text(
                report_page(design, extras(model.design), model, about_print, drawings), encoding="utf-8"
            )
            write_bom(model.bill(), stage.path)
        advance(3, _STEPS)
        if "drawings" in formats:
            drawn = collect_sheets(stage.path) if collect_sheets else None
            warnings = _write_sheets(model, stage.path) if drawn is None else drawn
            design = replace(design, warnings=(*design.warnings, *warnings))
        if verification:
            from cadgen.writers.report.stress import stress_page

            (stage.path / STRESS).write_text(stress_page(design, verification), encoding="utf-8")
        (stage.path / DESIGN).write_text(design_yaml(design), encoding="utf-8")

        results = design.to_dict()
        results["parts"] = {
            name: {"quantity": part.quantity, "material": part.material, "mass": part.mass, "volume": part.volume}
            for name, part in model.parts.items()
        }
        results["print"] = about_print
        results["stress"] = verification.data() if verification else None
        repeatable = (
            None if design.by_hand or bystanders or stands_in_a_file else known_by or fingerprint(design.spec, formats)
        )
        report = stage_report(folder, stage, results, design_id(design), repeatable, design.inputs)
        written = stage.names()
    advance(_STEPS, _STEPS)
    return Exported(design, report, written)


def _write_prints(model: GatedModel, formats: tuple[str, ...], folder: Path) -> tuple[dict[str, Any] | None, list[str]]:
    """Write the STL and 3MF files. Return report.json's entry on the print, or None, and the print's warnings."""
    prototype = prototype_of(model)
    if not prototype.pieces:
        return None, prototype.warnings
    if "stl" in formats:
        write_stl(prototype.pieces, folder / "stl")
    plates = write_3mf(prototype, model.sized.name, folder) if "3mf" in formats else {}
    return prototype.summary() | {"plates": plates}, prototype.warnings


def write_ungated_sheets(design: AnySized, folder: Path) -> list[str]:
    """Write the drawings in a worker process. The process that takes them over runs the gate."""
    return _write_sheets(GatedModel(design, gated_elsewhere=True), folder)


def _write_sheets(model: GatedModel, folder: Path) -> list[str]:
    """Write the drawings, and return their warnings."""
    from cadgen.writers.drawings import write_drawings  # A build of STEP and STL should not wait for its libraries.

    design = model.sized
    return write_drawings(
        model, couplings.named(design.coupling).all_drawings(design.spec, design.dimensions), folder / "drawings"
    )


def unprintable(design: AnySized, why: str) -> DesignRejected:
    """Return the rejection to raise where only prints were asked for, and nothing can be printed."""
    return DesignRejected(replace(design, checks={**design.checks, "printable": Check(0, 1, "min", "", why)}))
