"""What the flange coupling's drawings show."""

from cadgen.connections.base import Connection
from cadgen.core.drawing import DrawingSet, Item, Margin, PartSheet, Ring, diameter, length
from cadgen.core.maths import around, polar, round_down
from cadgen.couplings.flange.parts import SPIGOT_CHAMFER, bolt_fit, register
from cadgen.couplings.flange.rules import FlangeCoupling, by_friction
from cadgen.couplings.flange.spec import CouplingSpec
from cadgen.geometry.callouts import cylinder_flag, face_flag, for_shop, hole_axes, hole_circle, times


def drawings(spec: CouplingSpec, d: FlangeCoupling) -> DrawingSet:
    offset, bolts = f"{round_down(d.play.radial, 0.005) or 0.005:g}", d.bolts
    dry = " Friction carries the torque, so no oil may be left on them." if by_friction(spec, d.bolting) else ""
    steps = [
        "Fit the halves to their shafts. One of them, or its machine,"
        f" must be free to move {d.spigot_length + 1:g} along the axis, to close and to part the register.",
        f"Align the shafts within {offset}: the coupling is rigid.",
        f"Clean both faces, and close them.{dry}",
        f"Put the M{bolts.bolt_diameter:g} bolts in from the driving side,"
        f" and tighten them crosswise to {for_shop(bolts.tightening_torque, 'N·m')}, with thread locker.",
        " ".join(d.ends.fixing_steps()),
    ]
    notes = ["For a thrust that pushes, each hub must sit against its shaft's shoulder."] if spec.duty.thrust else []
    sheets = [_male(d), _female(d), *d.ends.sheets()]
    return DrawingSet(sheets, -d.flange_thickness / 4, notes, steps, one_way=False, misalignment=f"{offset} radial")


def _half(d: FlangeCoupling, end: Connection, own: PartSheet, hole_text: str = "") -> PartSheet:
    """Add what both halves have: the flange, its rim and its holes."""
    outside, top = d.flange_diameter, end.shoulder - end.way * d.rim_height
    away: Margin = "left" if end.side == "driving" else "right"
    section: list[Item] = [
        *own.section,
        face_flag(outside, 0, end.way),
        diameter(outside, top, away),
        length((outside, 0), (d.rim_inside if d.rim_height else outside, end.shoulder), "top"),
        length((outside, 0), end.back_corner),
        *hole_axes(d.bolt_circle, d.bolts.bolts, *sorted((0, end.shoulder))),
    ]
    if d.rim_height:
        section += [diameter(d.rim_inside, top, away), length((outside, 0), (outside, top))]
    fit = bolt_fit(d)
    end_view = hole_circle(d.bolt_circle, d.bolts.bolts, fit.shaft if hole_text else fit.hole, "top", text=hole_text)
    notes = [
        "Finish the face and the register in one setting with the bore.",
        "Holes run right through, equally spaced, the first at the top.",
        *own.notes,
    ]
    if d.bolting == "fitted":
        notes.append("Drill the holes 0.3 under size. Ream them with both halves clamped together, and mark the pair.")
    return end.drawn_on(own._replace(section=section, end=[*end_view, *own.end], notes=notes))


def _male(d: FlangeCoupling) -> PartSheet:
    size, tip = d.spigot_diameter, d.spigot_length
    section: list[Item] = [
        diameter(register(d).shaft, tip - SPIGOT_CHAMFER, "right"),
        cylinder_flag(size, tip - SPIGOT_CHAMFER, "right", bore=False),
        length((size, 0), (size - 2 * SPIGOT_CHAMFER, tip), "top", "<> +0/-0.2"),
    ]
    notes = [f"Chamfer the spigot {SPIGOT_CHAMFER:g}×45°."]
    if d.bolting == "tapped":
        edge, back = d.bolt_circle + d.bolts.tool_diameter, d.ends.driving.shoulder
        section.append(length((edge, back), (edge, back + d.bolts.counterbore_depth), "top"))
        notes.append(f"Counterbore each hole Ø{d.bolts.tool_diameter:g}, flat-bottomed.")
    return _half(d, d.ends.driving, PartSheet("male_half", section, notes=notes))


def _female(d: FlangeCoupling) -> PartSheet:
    size, bolts = d.spigot_diameter, d.bolts
    section: list[Item] = [
        diameter(register(d).hole, 0, "left"),
        cylinder_flag(size, 0, "left", bore=True),
        length((size, 0), (size, d.recess_depth), "top", "<> +0.2/0"),
    ]
    sheet = PartSheet("female_half", section, end_from=-1)
    if d.bolting != "tapped":
        return _half(d, d.ends.driven, sheet)
    threads = [Ring(polar(d.bolt_circle / 2, angle), bolts.bolt_diameter, "THREAD") for angle in around(bolts.bolts)]
    return _half(d, d.ends.driven, sheet._replace(end=threads, by_convention=True), f"{times(bolts.bolts)}M<>-6H")
