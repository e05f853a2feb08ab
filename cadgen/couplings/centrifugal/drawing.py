"""The dimensions and notes on the centrifugal clutch's drawings."""

from cadgen.core.design import show
from cadgen.core.drawing import Angle, Detail, DrawingSet, Item, Line, Linear, PartSheet, Radius, diameter, length
from cadgen.core.mates import Size
from cadgen.core.maths import polar, round_down
from cadgen.couplings.centrifugal.corners import (
    CheekCorners,
    DrumCorners,
    LipCorners,
    ShoeCorners,
    SleeveCorners,
    other_side,
)
from cadgen.couplings.centrifugal.dimensions import DRUM_RADIUS, CentrifugalClutch
from cadgen.couplings.centrifugal.fits import anchor_fit, between_lips, end_float, hinge_fit, stop_fit
from cadgen.couplings.centrifugal.fitting import service, steps
from cadgen.couplings.centrifugal.parts import positions
from cadgen.couplings.centrifugal.spec import CentrifugalSpec
from cadgen.couplings.centrifugal.tolerance_chains import ANCHOR, DRUM, LINING_OUTSIDE, SEAT, SHOE_INSIDE, shoe_spread
from cadgen.elements.rope_link.sheets import PULL_TEST, bush_bore, clamp_sheets
from cadgen.geometry.callouts import (
    FINE,
    GROUND,
    HARDEN,
    LINING_ADHESIVE,
    LOCKER,
    cylinder_flag,
    first_at,
    fitted,
    hole_axes,
    hole_circle,
    lining_note,
)
from cadgen.geometry.corner import Corner
from cadgen.geometry.part import Use
from cadgen.standards.tolerances import general


def drawings(spec: CentrifugalSpec, d: CentrifugalClutch) -> DrawingSet:
    side = d.faces.side
    one_piece = spec.parameters.hinge == "one_piece"
    sheets = [_inner_half(spec, d), _drum(d), _shoe(spec, d), _lining(spec, d)]
    sheets += [] if one_piece else [PartSheet("sleeve", _sleeve(d), notes=[_hinge_note(d)])]
    if not one_piece:
        bush, pin_sheet = clamp_sheets(d.clamp)
    elif d.hinge.shoulder_diameter > d.clamp.bush_diameter:
        bush, pin_sheet = clamp_sheets(d.clamp, _sleeve(d))
    else:
        bush, pin_sheet = clamp_sheets(d.clamp, _sleeve(d, stepped=False), d.hinge.shoulder_thickness)
    sheets += [
        bush._replace(notes=[*bush.notes, *([_hinge_note(d)] if one_piece else [])]),
        pin_sheet,
        *d.ends.sheets(),
    ]
    if not d.anchor_is_bought:
        pin = d.springs.anchor_diameter
        half = d.anchor_length / 2
        section: list[Item] = [
            diameter(anchor_fit(spec, d).shaft, half, "right"),
            cylinder_flag(pin, -half, "left", bore=False, finish=GROUND, true=False),
            length((pin, -half), (pin, half), text="<> +0/-0.3"),
        ]
        sheets.append(PartSheet("anchor", section, notes=[HARDEN]))
    notes = [
        f"Shown engaged. At rest the shoes sit on the inner half, {d.springs.shoe_lift:g} further in. They touch the "
        f"drum at {show(d.speeds.engage, 'rpm', 3)}.",
        PULL_TEST,
    ]
    needs_compound = d.stops or spec.parameters.anchors == "glued"
    rim = d.drum_outside / 2
    play = d.play
    return DrawingSet(
        sheets,
        d.shoe.rope_plane,
        notes,
        steps(spec, d),
        misalignment=f"{play.radial:g} radial, ±{play.axial:g} axial or {round_down(play.angular, 0.05):g}° angular",
        balancing="the inner half's cheeks and the drum's bottom, each half by itself",
        service=service(spec, d),
        consumables=[LINING_ADHESIVE, *(["retaining compound"] if needs_compound else []), LOCKER],
        detail=Detail(
            complex(-side - d.clamp.pin_protrusion - 2, d.circles.seat_diameter / 2 - 6),
            complex(d.faces.floor + 1, rim + 1),
            (),
        ),
    )


def _lips(d: CentrifugalClutch) -> tuple[list[Item], list[str]]:
    if not (lips := d.lips):
        return [], []
    lip = LipCorners.of(d, lips)
    section: list[Item] = [
        diameter(*lip.outer_root, "right"),
        diameter(*lip.outer_tip, "right"),
        length(other_side(lip.inner_foot), lip.inner_foot, "top", f"<>{between_lips(d, lips).hole.limits}"),
        length(lip.inner_foot, CheekCorners.of(d).seat_edge),
        length(other_side(lip.outer_tip), lip.outer_tip, "top"),
        length(lip.inner_foot, lip.outer_root),
    ]
    return section, [
        f"Spot-face Ø{lips.spot_face:g} through both lips at each clamp's hole, down to the cheeks' outer faces."
    ]


def _inner_half(spec: CentrifugalSpec, d: CentrifugalClutch) -> PartSheet:
    side = d.faces.side
    cheek = CheekCorners.of(d)
    seat = d.circles.seat_diameter
    offset = d.load.hand * d.link.offset_angle
    lips, lip_notes = _lips(d)
    section: list[Item] = [
        diameter(Size(seat, 2 * SEAT[0], 2 * SEAT[1]), cheek.groove_edge.z, "right"),
        cylinder_flag(*cheek.groove_edge, "right", bore=False, finish=0),
        *lips,
        length(other_side(cheek.groove_edge), cheek.groove_edge, "top"),
        length(cheek.groove_edge, cheek.seat_edge, "top"),
        length(other_side(cheek.seat_edge), cheek.seat_edge, "top", f"<>{end_float(d).shaft.limits}"),
        length(d.ends.driving.back_corner, cheek.seat_edge),
        *hole_axes(d.rating.hub_anchor_circle, d.circles.shoes, -side, side),
    ]
    end_view: list[Item] = [
        *hole_circle(d.link.layout.inner_circle, d.circles.shoes, hinge_fit(d).hole, "bottom", offset),
        *hole_circle(d.rating.hub_anchor_circle, d.circles.shoes, anchor_fit(spec, d).hole, "top"),
        Angle(0, complex(seat / 2), polar(seat / 2, offset)),
        Line(0, polar(seat / 2, offset)),
    ]
    if stops := d.stops:
        ahead = d.load.hand * stops.stop_angle
        end_view += hole_circle(stops.stop_circle, d.circles.shoes, stop_fit(stops).hole, "bottom", ahead)
        lip_notes.append(f"The stops' holes run through both lips, the first {first_at(ahead, d.circles.shoes, 1)}.")
    if d.window_diameter:
        end_view += hole_circle(d.window_circle, d.circles.shoes, general(d.window_diameter), "top", zone=0.5)
    notes = [
        *lip_notes,
        f"The springs' groove goes down to Ø{d.core_diameter:g}, with corners of R{cheek.groove_fillet:g}.",
        "Holes run right through, equally spaced, the first of the inner circle at the top. Ream the toleranced "
        f"holes: Ra {FINE:g}.",
    ]
    return d.ends.driving.drawn_on(PartSheet("inner_half", section, end_view, notes))


def _drum(d: CentrifugalClutch) -> PartSheet:
    corners = DrumCorners.of(d)
    section: list[Item] = [
        diameter(*corners.bore_mouth, "left", f"Ø<>{Size(0, 2 * DRUM[0], 2 * DRUM[1]).limits}"),
        cylinder_flag(*corners.bore_mouth, "left", bore=True),
        cylinder_flag(*corners.mouth_edge, "left", bore=False, finish=0),
        diameter(*corners.mouth_edge, "left"),
        length(corners.mouth_edge, corners.floor_edge, "top"),
        length(corners.mouth_edge, corners.back_edge),
        length(corners.mouth_edge, d.ends.driven.back_corner),
    ]
    notes = [
        "Turn the friction surface and the bore in one setting. Leave that surface bare and dry.",
        f"Leave a fillet of R{DRUM_RADIUS:g} inside the drum, at its bottom.",
    ]
    return d.ends.driven.drawn_on(PartSheet("drum", section, notes=notes))


def _sector(d: CentrifugalClutch, inside: float, outside: float) -> list[Item]:
    half = d.shoe.shoe_angle / 2
    return [
        Angle(0, polar(outside / 2, -half), polar(outside / 2, half)),
        Radius(0, polar(outside / 2, 0.6 * half)),
        Radius(0, polar(inside / 2, -0.6 * half)),
    ]


def _in_section(corner: Corner) -> complex:
    """Return a corner as a point of the section, z + i·x, on the upper side of the axis."""
    return complex(corner.z, corner.diameter / 2)


def _shoe(spec: CentrifugalSpec, d: CentrifugalClutch) -> PartSheet:
    side = d.faces.side
    corners = ShoeCorners.of(d)
    inside = corners.inner_edge.diameter
    outside = corners.outer_edge.diameter
    back = _in_section(corners.outer_edge)
    groove_edge = _in_section(corners.groove_edge)
    section: list[Item] = [
        length(other_side(corners.outer_edge), corners.outer_edge, "top", f"<>{end_float(d).shaft.limits}"),
        Linear(_in_section(other_side(corners.groove_edge)), groove_edge, "bottom"),
        Linear(groove_edge, _in_section(corners.inner_edge), "bottom"),
        Linear(back, _in_section(corners.groove_bottom), "right"),
    ]
    end_view = _sector(d, inside, outside)
    for circle, pair in (
        (d.link.layout.outer_circle, hinge_fit(d)),
        (d.circles.shoe_anchor_circle, anchor_fit(spec, d)),
    ):
        hole = pair.hole.nominal
        text = fitted(pair.hole)
        section += [
            Linear(back, complex(side, circle / 2), "right", f"<> ±{ANCHOR:g}"),
            *hole_axes(circle, 1, -side, side),
        ]
        section.append(Linear(complex(-side, (circle - hole) / 2), complex(-side, (circle + hole) / 2), "left", text))
        end_view.append(Line(complex(circle / 2, 0.75 * hole), complex(circle / 2, -0.75 * hole)))
    notes = [
        f"Turn a ring with its groove (bottom Ø{d.circles.groove_diameter:g}), and cut the shoes from it with "
        "radial ends.",
        f"Both holes run right through, within 0.1 of the arc's middle. Ream them: Ra {FINE:g}.",
        f"Inside R{inside / 2:g}{Size(0, *SHOE_INSIDE).limits}: the shoe rests on this face. Leave the outside bare, "
        "for the "
        "lining's bond.",
        f"With their linings, anchors and clamps, the {d.circles.shoes} shoes must weigh the same within"
        f" {shoe_spread(d, _mass(spec, d)):g} g. Drill a shoe's ends to lighten it.",
    ]
    return PartSheet("shoe", section, end_view, notes, has_axis=False)


def _mass(spec: CentrifugalSpec, d: CentrifugalClutch) -> float:
    return sum(part.mass * part.quantity for part in next(iter(positions(spec, d, Use()).values())))


def _lining(spec: CentrifugalSpec, d: CentrifugalClutch) -> PartSheet:
    side = d.faces.side
    inside = d.circles.shoe_outer_diameter
    outside = d.circles.drum_diameter
    section = [
        length((outside, -side), (outside, side), "top"),
        Linear(complex(side, outside / 2), complex(side, inside / 2), "right"),
    ]
    notes = [
        lining_note(spec.parameters.friction, "the drum's metal"),
        "The lining's ends are radial. Bond a thicker blank to the shoe, flush with the shoe's ends and sides.",
        f"Once the lining is bonded, turn it to R{outside / 2:g}{Size(0, *LINING_OUTSIDE).limits}, with the shoes "
        "held by "
        "their insides.",
    ]
    return PartSheet("lining", section, _sector(d, inside, outside), notes, has_axis=False)


def _sleeve(d: CentrifugalClutch, *, stepped: bool = True) -> list[Item]:
    corners = SleeveCorners.of(d, d.hinge.shoulder_diameter, d.shoe.shoe_width + d.hinge.end_float)
    end = corners.shank_end
    step = [diameter(*corners.shoulder_top, "right"), length(corners.shoulder_bottom, corners.shoulder_top, "top")]
    return [
        *bush_bore(d.clamp, end.z),
        diameter(hinge_fit(d).shaft, end.z, "left"),
        cylinder_flag(*end, "left", bore=False, finish=GROUND),
        length(end, corners.shoulder_bottom, text=f"<>{end_float(d).hole.limits}"),
        *(step if stepped else []),
    ]


def _hinge_note(d: CentrifugalClutch) -> str:
    return f"This part's shank is {d.hinge.end_float:g} longer than its hole, and turns in it as the rope's hinge."
