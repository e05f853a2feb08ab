"""The dimensions, notes and fitting steps on the flange coupling's drawings."""

from cadgen.connections.base import Connection
from cadgen.core.drawing import Detail, DrawingSet, Item, PartSheet, Ring, diameter, length
from cadgen.core.fitting import DRIVING_MACHINE, From, Move, Step
from cadgen.couplings.flange.corners import SPIGOT_CHAMFER, FlangeCorners, MaleFlangeCorners
from cadgen.couplings.flange.parts import bolt_fit, register
from cadgen.couplings.flange.rules import FlangeCoupling, by_friction
from cadgen.couplings.flange.spec import FlangeSpec
from cadgen.elements.support import alignment, in_line
from cadgen.geometry.callouts import (
    DEGREASER,
    LOCKER,
    cylinder_flag,
    face_flag,
    first_at,
    for_shop,
    hole_axes,
    hole_circle,
    times,
)
from cadgen.standards.fasteners import nuts


def drawings(spec: FlangeSpec, d: FlangeCoupling) -> DrawingSet:
    dry = " Friction carries the torque, so no oil may be left on them." if by_friction(spec, d.bolting) else ""
    closing = f"Clean both faces.{dry} Bring the flanges together with their marks in line."
    bolting = (
        f"Put the M{d.bolts.bolt_diameter:g} bolts in from the {d.male.side} side, with thread locker."
        f" Set the two rims true to each other within {spec.limits.own_offset:g}, and tighten crosswise to"
        f" {for_shop(d.bolts.tightening_torque, 'N·m')}."
    )
    moves = [Move(["bolt"], From.HEAD, DRIVING_MACHINE, d.bolt_length)]
    if d.bolting != "tapped":
        over_bolt = d.rim_height - nuts()[d.bolts.bolt_diameter].washer_thickness
        washer, nut = (Move([name], From.FOOT, DRIVING_MACHINE, over_bolt) for name in ("washer", "nut"))
        moves = [washer, *moves, nut]
    service = [
        f"To part the coupling, take the bolts out, and {d.ends.drawing_back(d.spigot_length + 1)}.",
    ]
    needs_shoulder = spec.duty.thrust and not all(end.holds_a_push for end in d.ends)
    thrust = ["For a thrust that pushes, each hub must sit against its shaft's shoulder."] if needs_shoulder else []
    reach = d.flange_thickness + d.rim_height + 1
    return DrawingSet(
        [_male(d), _female(d), *d.ends.sheets()],
        -d.male.way * d.flange_thickness / 4,
        [in_line(spec), *thrust],
        [*d.ends.fitting((d.half_name(d.ends.driving), d.half_name(d.ends.driven)), closing), Step(bolting, moves)],
        one_way=False,
        misalignment=alignment(d.play),
        balancing="each flange's rim, between the bolts",
        service=service,
        consumables=[DEGREASER, LOCKER],
        detail=Detail(complex(-reach, d.spigot_diameter / 2 - 3), complex(reach, d.flange_diameter / 2 + 1), ()),
    )


def _half(d: FlangeCoupling, end: Connection, own: PartSheet, hole_text: str = "") -> PartSheet:
    """Complete a half's drawing with what both halves have: the flange, its rim and its holes."""
    corners = FlangeCorners.of(d, end)
    twist = end.twist
    away = end.back_margin
    section: list[Item] = [
        *own.section,
        face_flag(*corners.face_edge, end.way),
        diameter(*corners.rim_edge, away),
        length(corners.face_edge, corners.back_edge, "top"),
        length(corners.face_edge, end.back_corner),
        *([] if twist else hole_axes(d.bolt_circle, d.bolts.bolts, *sorted((0, end.shoulder)))),
    ]
    if d.rim_height:
        section += [diameter(*corners.rim_inside, away), length(corners.face_edge, corners.rim_edge)]
    fit = bolt_fit(d)
    end_view = hole_circle(
        d.bolt_circle, d.bolts.bolts, fit.shaft if hole_text else fit.hole, "top", twist, text=hole_text
    )
    notes = [
        "Finish the face and the centring spigot or recess in one setting with the bore.",
        f"Holes run right through, equally spaced, the first {first_at(twist, d.bolts.bolts, own.end_from)}.",
        *own.notes,
    ]
    if d.bolting == "fitted":
        notes.append("Drill the holes 0.3 under size. Ream them with both halves clamped together, and mark the pair.")
    return end.drawn_on(own._replace(section=section, end=[*end_view, *own.end], notes=notes))


def _male(d: FlangeCoupling) -> PartSheet:
    end = d.male
    corners = MaleFlangeCorners.of(d)
    section: list[Item] = [
        diameter(register(d).shaft, corners.spigot_chamfer.z, end.front_margin),
        cylinder_flag(*corners.spigot_chamfer, end.front_margin, bore=False),
        length(corners.spigot_foot, corners.spigot_tip, "top", "<> +0/-0.2"),
    ]
    notes = [f"Chamfer the spigot {SPIGOT_CHAMFER:g}×45°."]
    if d.bolting == "tapped":
        edge = d.bolt_circle + d.bolts.tool_diameter
        section.append(length((edge, end.shoulder), (edge, corners.head_seat), "top"))
        notes.append(f"Counterbore each hole Ø{d.bolts.tool_diameter:g}, flat-bottomed.")
    return _half(d, end, PartSheet("male_half", section, notes=notes, end_from=end.way))


def _female(d: FlangeCoupling) -> PartSheet:
    end = d.female
    size = d.spigot_diameter
    bolts = d.bolts
    section: list[Item] = [
        diameter(register(d).hole, 0, end.front_margin),
        cylinder_flag(size, 0, end.front_margin, bore=True),
        length((size, 0), (size, end.front), "top", "<> +0.2/0"),
    ]
    sheet = PartSheet("female_half", section, end_from=end.way)
    if d.bolting != "tapped":
        return _half(d, end, sheet)
    threads = [Ring(axis, bolts.bolt_diameter, "THREAD") for axis in FlangeCorners.of(d, end).bolt_axes]
    return _half(d, end, sheet._replace(end=threads, by_convention=True), f"{times(bolts.bolts)}M<>-6H")
