"""Places a model's parts on the shaft ends of the user's own machines."""

from __future__ import annotations  # Naming `cadquery.Assembly` would load the rest of CadQuery.

from typing import Any

import cadquery
from cadquery import Location

from cadgen.core.errors import InputError
from cadgen.geometry.place import Place, place
from cadgen.inputs.measured import MeasuredShaft, standing
from cadgen.inputs.sides import SIDES
from cadgen.solids.assembly import add_bystanders, assembly_of
from cadgen.solids.building import location_of, place_of
from cadgen.solids.model import GatedModel

_GAP_ERROR = 0.01  # In mm.
_ANGLE_ERROR = 0.01  # In degrees.


def ends_of(model: GatedModel) -> dict[str, Place]:
    """Return where each machine ends, with Z along the drive and X towards its key."""
    ends = model.sized.dimensions.ends
    return {end.side: place(z=end.machine_end, turn=end.turn) for end in ends if end.has_machine}


def placed(model: GatedModel, driving: Any, driven: Any) -> cadquery.Assembly:
    """Return an assembly of the parts on these shaft ends. With neither given, those of the design are taken."""
    moves = moves_onto(model, driving, driven)
    assembly = assembly_of(model.design.name, list(model.parts.values()), moves)
    add_bystanders(assembly, model.bystanders(), moves[""])
    return assembly


def moves_onto(model: GatedModel, driving: Any = None, driven: Any = None) -> dict[str, Location]:
    """Return the move that puts each side's parts on these shaft ends. The side "" is that of the parts between."""
    given: dict[str, Any] = {
        side: value for side, value in zip(SIDES, (driving, driven), strict=True) if value is not None
    }
    given = given or dict(model.sized.shaft_ends)
    if not given:
        raise InputError(
            "Say where the shaft ends are: call placed(driving=location), or size the design with shafts that "
            "cadgen.shaft has measured."
        )
    own = ends_of(model)
    wanted = {side: _place(side, value) for side, value in given.items()}
    if "driven" in wanted and "driven" not in own:
        raise InputError("This coupling runs on the driving shaft alone. Leave out the argument driven.")
    if len(wanted) == 2:
        wanted = _as_the_coupling_stands(model, own, wanted, given)
    moves = {side: location_of(wanted[side] @ own[side].inverse()) for side in wanted}
    first = next(iter(moves.values()))
    return {"": first, "driving": first, "driven": first, **moves}


def _place(side: str, given: Any) -> Place:
    if isinstance(given, MeasuredShaft):
        return given.along_the_drive(side)
    if not isinstance(given, Location):
        raise InputError(f"{side} is a cadquery.Location, or what cadgen.shaft returns, not {type(given).__name__}.")
    return place_of(given)


def _as_the_coupling_stands(
    model: GatedModel, own: dict[str, Place], wanted: dict[str, Place], given: dict[str, Any]
) -> dict[str, Place]:
    """Return the places of both shafts, with a plain round shaft turned to suit the coupling.

    Raise an error if their gap, their alignment or the angle between their keys does not suit it.
    """
    theirs = standing(wanted["driving"], wanted["driven"])
    ours = standing(own["driving"], own["driven"] @ place(z=1))
    gap = model.sized.dimensions.ends.gap
    if abs(theirs.gap - gap) > _GAP_ERROR:
        raise InputError(
            f"These shafts are {theirs.gap:g} mm apart, and this coupling needs {gap:g}."
            " Move one shaft, or size the design with both measured shafts."
        )
    duty = model.sized.spec.duty
    if theirs.offset > duty.offset + _GAP_ERROR or theirs.angle > (duty.angular_misalignment or 0) + _ANGLE_ERROR:
        raise InputError(
            f"These shafts are {theirs.offset:g} mm and {theirs.angle:g}° out of line, which is more than the coupling "
            "was checked for. Align them, or size the design with both measured shafts."
        )
    off = (theirs.key_angle - ours.key_angle + 180) % 360 - 180
    for side, way in (("driven", -1), ("driving", 1)):
        if isinstance(given[side], MeasuredShaft) and not given[side].has_a_top:
            return wanted | {side: wanted[side] @ place(turn=way * off)}
    if abs(off) > _ANGLE_ERROR:
        raise InputError(
            f"The driven key stands {off:+.2f}° from this coupling's keyway, about the drive's direction. Turn "
            "the driven shaft back by that angle, or call placed with the driving shaft only."
        )
    return wanted
