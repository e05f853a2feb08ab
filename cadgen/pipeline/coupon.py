"""Writes coupons: small test prints at three clearances, from which a user finds the one that suits their printer."""

from pathlib import Path

from cadgen import couplings
from cadgen.core.errors import DesignRejected, InputError
from cadgen.couplings.base import AnySized
from cadgen.geometry.part import Use
from cadgen.writers.folder import staged
from cadgen.writers.keeping import keep_by_ledger

_SPREAD = 0.1  # In mm, from one clearance to the next.


def write_coupon(design: AnySized, folder: Path) -> tuple[list[float], list[str]]:
    """Write the test prints. Return their clearances in mm, in the order of their marks, and any warnings."""
    pieces = couplings.named(design.coupling).coupon
    if pieces is None:
        offered = ", ".join(name for name in couplings.NAMES if couplings.named(name).coupon)
        raise InputError(
            f"The {design.coupling} coupling has no coupon (test print). These couplings have one: {offered}."
        )
    if not design.ok:
        raise DesignRejected(design)
    from cadgen.pipeline.exporting import unprintable
    from cadgen.solids.model import GatedModel
    from cadgen.solids.part import with_solids
    from cadgen.writers.printing.prototype import Prototype, print_scale, prototype
    from cadgen.writers.printing.stl import write_stl
    from cadgen.writers.printing.threemf import write_3mf

    settings = design.spec.print
    step = min(_SPREAD, (settings.clearance or 2 * _SPREAD) / 2)
    clearances = [round((settings.clearance or 2 * _SPREAD) + offset, 4) for offset in (-step, 0, step)]
    together = Prototype(settings, print_scale(GatedModel(design)))
    for marks, clearance in enumerate(clearances, 1):
        pair = pieces(design.spec, design.dimensions, marks, together.scale, Use("print", clearance / together.scale))
        printed = prototype(with_solids(pair), settings.model_copy(update={"clearance": clearance}), together.scale)
        if not printed.pieces:
            raise unprintable(design, printed.warnings[0])
        together.pieces += printed.pieces
        together.warnings += [f"At a clearance of {clearance:g} mm: {warning}" for warning in printed.warnings]
    with staged(folder, design.inputs) as stage:
        write_stl(together.pieces, stage.path / "coupon")
        write_3mf(together, "coupon", stage.path / "coupon")
        return clearances, [*together.warnings, *keep_by_ledger(folder, stage)]
