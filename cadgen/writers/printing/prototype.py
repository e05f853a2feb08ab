"""Rebuilds a model for a 3D printer, and warns of what may go wrong in the print."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from cadgen import couplings
from cadgen.core.design import show
from cadgen.core.errors import BuildError, WriteError
from cadgen.core.maths import round_down
from cadgen.geometry.part import Use
from cadgen.inputs.spec import Print
from cadgen.solids.gate import TOLERANCE, gate_mesh, inspect
from cadgen.solids.mesh import Floats, Mesh
from cadgen.solids.model import GatedModel
from cadgen.solids.overhang import OVERHANG, unsupported_area
from cadgen.solids.part import BuiltPart, BuiltPositions
from cadgen.solids.plates import BED_MARGIN, FLEXIBLE_FILAMENT, TURNS, USUAL_FILAMENT, Piece, on_bed

RATING_NOTE = "The torque rating is that of the metal parts. A print carries far less: to rate one, set its material."
VOLUME_ERROR = 0.004
_VANISHING_WALL = 0.05


@dataclass
class Prototype:
    """A coupling made ready to print: its pieces, what to buy for it, its warnings, and a note on its strength."""

    settings: Print
    scale: float
    pieces: list[Piece] = field(default_factory=list)
    to_buy: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    rating: str = RATING_NOTE
    filament: str = USUAL_FILAMENT  # Of its rigid parts.

    def summary(self) -> dict[str, Any]:
        return {"scale": self.scale, "clearance": self.settings.clearance, "to_buy": self.to_buy, "note": self.rating}


def prototype_of(model: GatedModel) -> Prototype:
    """Return the model's printable prototype.

    If the settings leave nothing to print, it has only a warning that says why.
    """
    settings = model.sized.spec.print
    material = model.sized.spec.material
    if couplings.named(model.sized.coupling).is_stand_in:
        return Prototype(
            settings, 1, warnings=["No STL or 3MF: the model only stands in for a coupling that is bought."]
        )
    scale = print_scale(model)
    result = prototype(model.rebuild(Use("print", settings.clearance / scale)), settings, scale)
    if material.is_plastic:
        result.filament = material.name
    if material.is_plastic and result.scale == 1:
        rating = show(model.sized.values["torque_rating"].value, "N·m", 3)
        others = [piece.part for piece in result.pieces if piece.part.material != material.name]
        metal = ", ".join(part.name for part in others if not part.is_elastomer)
        result.rating = f"Printed solid in {material.name}, it is rated for {rating} at room temperature."
        result.rating += (
            f" That rating needs these parts in their listed materials, not printed: {metal}." if metal else ""
        )
    elif material.is_plastic:
        result.rating = "The torque rating is that of a print at full size. This one is scaled, and has not been rated."
    for part in (piece.part for piece in result.pieces if piece.part.is_elastomer):
        result.rating += f" The {part.name} has a plate of its own, for {FLEXIBLE_FILAMENT}. "
        result.rating += f"It is rated as {part.material}."
    return result


def prototype(positions: BuiltPositions, settings: Print, scale: float) -> Prototype:
    """Test parts that are shaped for a print, and lay them on the bed at this scale. Bought parts are only listed."""
    result = Prototype(settings, scale)
    parts = next(iter(positions.values()))
    printed = {name: [part for part in members if not part.to_buy(scale)] for name, members in positions.items()}
    tolerance = settings.tolerance / scale
    # The gate shrinks each mesh by its tolerance, and a coarse one would turn thin walls inside out.
    obstacle = _vanished_walls(parts, scale) or _gate_fault(printed, min(settings.tolerance, TOLERANCE) / scale)
    if obstacle:
        result.warnings.append(
            f"No STL or 3MF: at a scale of {scale:g} with a clearance of {settings.clearance:g} mm, {obstacle} "
            "Lower print.clearance, or raise print.scale."
        )
        return result
    for part in parts:
        if stand_in := part.to_buy(scale):
            result.to_buy.append(f"{part.quantity} × {part.name}: {stand_in}")
        else:
            result.pieces.append(_on_bed(part, part.built.mesh(tolerance, VOLUME_ERROR), scale, settings))
    result.warnings += dict.fromkeys(
        warning for piece in result.pieces for warning in _warnings(piece, scale, settings)
    )
    return result


def _vanished_walls(parts: Sequence[BuiltPart], scale: float) -> str:
    gone = [
        f"{part.name} (see {key})"
        for part in parts
        for key, wall in part.walls.items()
        if wall * scale < _VANISHING_WALL
    ]
    return f"no wall is left of {', '.join(gone)}." if gone else ""


def _gate_fault(printed: BuiltPositions, tolerance: float) -> str:
    try:
        checks = inspect(printed, tolerance, VOLUME_ERROR)
    except WriteError:
        raise
    except BuildError as error:
        return f"the gate stops the printed parts, which cannot be built. {error}"
    return next(
        (
            f"the gate stops the printed parts, which are unsound or overlap: {check.mend}"
            for check in checks.values()
            if not check.ok
        ),
        "",
    )


def support_area(mesh: Mesh, up: Floats) -> tuple[float, float]:
    """Return a mesh's area that needs support and its area that lies on the bed, in mm², with `up` pointing upward."""
    heights = mesh.corners @ up
    on_bed = heights.max(axis=1) < heights.min() + 1e-3
    shadow = np.where(mesh.normals @ up < -OVERHANG, -(mesh.area_vectors @ up), 0)
    return float(shadow[~on_bed].sum()), float(shadow[on_bed].sum())


def _best_turn(part: BuiltPart, mesh: Mesh) -> Floats:
    """Return the rotation that lays a part on the bed with the least overhang. A thread's axis stays upright."""

    def cost(turn: Floats) -> tuple[bool, float, float]:
        overhang, contact = support_area(mesh, turn[2])
        return contact == 0, round(overhang, 1), -round(contact, 1)

    return min(TURNS if part.engaged_depth is None else TURNS[:2], key=cost)


def _on_bed(part: BuiltPart, mesh: Mesh, scale: float, settings: Print) -> Piece:
    return on_bed(part, mesh, _best_turn(part, mesh), settings.bed, scale)


def print_scale(model: GatedModel) -> float:
    """Return `print.scale`. For "fit", that is the largest scale up to 1 at which every part fits on the bed."""
    settings = model.sized.spec.print
    parts = model.parts.values()
    if not isinstance(settings.scale, str):
        return settings.scale
    room = np.array(settings.bed) - (2 * BED_MARGIN, 2 * BED_MARGIN, 0)
    sizes = [_on_bed(part, gate_mesh(part), 1, settings).mesh.extents for part in parts if not part.stand_in]
    return min(1.0, max(0.005, round_down(float(np.min(room / sizes)), 0.005)))


def _warnings(piece: Piece, scale: float, settings: Print) -> list[str]:
    part = piece.part
    found = []
    if part.engaged_depth is not None and part.engaged_depth < 0.5:
        found.append(
            f"Only {max(0, part.engaged_depth):.0%} of the printed thread's depth is engaged. "
            "Take a coarser parameters.thread, lower print.clearance, or raise print.scale."
        )
    found += [
        f"The printed {part.name} has a wall of {show(wall * scale, 'mm', 3)}, under print.min_wall "
        f"({settings.min_wall:g} mm). Raise {key} or print.scale."
        for key, wall in part.walls.items()
        if wall * scale < settings.min_wall - 1e-6
    ]
    if area := unsupported_area(piece.mesh, has_thread=part.engaged_depth is not None):
        found.append(f"The printed {part.name} needs support under {show(area, 'mm²', 2)}. A kit needs none.")
    if not piece.fits(settings.bed):
        size, bed = (" × ".join(f"{side:.0f}" for side in sides) for sides in (piece.mesh.extents, settings.bed))
        found.append(f"The printed {part.name} is {size} mm, larger than the bed ({bed} mm). Give print.scale=fit.")
    return found
