"""What the rope coupling's drawings show."""

from types import SimpleNamespace
from typing import Literal

from cadgen.core.design import Design, numbers
from cadgen.core.drawing import DrawingSet, PartSheet, Side, diameter, length
from cadgen.core.maths import round_down
from cadgen.couplings.rope.model import inner_half_angle
from cadgen.elements.callouts import bore, clamp_notes, clamp_sheets, fitted, hole_axes, hole_circle, keyway, times


def drawings(design: Design) -> DrawingSet:
    n = numbers(design)
    sheets = [_half(n, "outer", "driving", -1), _half(n, "inner", "driven", 1), *clamp_sheets(n)]
    offset = min(n.radial_misalignment, round_down(n.slip_offset, 0.005))
    notes = [
        f"Set the flanges {n.flange_gap:g} apart, with the shafts' axes within {offset:g}.",
        *clamp_notes(n),
    ]
    return DrawingSet(sheets, 0, notes, inner_half_angle(design))


def _half(n: SimpleNamespace, name: str, side: str, outward: Literal[1, -1]) -> PartSheet:
    flange, circle = getattr(n, f"{name}_flange_diameter"), getattr(n, f"{name}_circle")
    hub, face = getattr(n, f"{side}_hub_diameter"), outward * n.flange_gap / 2
    back, end = face + outward * n.flange_thickness, face + outward * getattr(n, f"{side}_hub_length")
    hub_side: Side = "right" if outward > 0 else "left"
    section = [
        bore(n, side, end, hub_side),
        diameter(hub, end, hub_side),
        diameter(flange, face, "left" if outward > 0 else "right"),
        length((flange, face), (flange, back), "top"),
        length((flange, face), (hub, end)),
    ]
    holes = hole_circle(circle, n.ropes, n.pin_diameter, fitted(n.pin_diameter, "H7", n.ropes), "top")
    axes = hole_axes(circle, n.ropes, *sorted((face, back)))
    if name == "outer" and n.lightening_holes:
        holes += hole_circle(
            n.lightening_circle, n.lightening_holes, n.lightening_diameter, f"{times(n.lightening_holes)}Ø<>", "bottom"
        )
        axes += hole_axes(n.lightening_circle, n.lightening_holes, back, face)
    notes = [
        "Holes run right through and are equally spaced, the first in line with the keyway.",
        "The keyway runs right through.",
    ]
    return PartSheet(f"{name}_half", [*section, *axes], [*keyway(n, side), *holes], notes, outward)
