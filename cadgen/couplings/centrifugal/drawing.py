"""What the centrifugal clutch's drawings show."""

from cadgen.core.design import show
from cadgen.core.drawing import Angle, Detail, DrawingSet, Item, Line, Linear, PartSheet, Radius, diameter, length
from cadgen.core.mates import Size
from cadgen.core.maths import polar, round_down
from cadgen.couplings.centrifugal.dimensions import DRUM_RADIUS, CentrifugalClutch
from cadgen.couplings.centrifugal.fits import anchor_fit, between_lips, end_float, hinge_fit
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
    fitted,
    hole_axes,
    hole_circle,
    lining_note,
)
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
        "drum at "
        f"{show(d.speeds.engage, 'rpm', 3)}.",
        PULL_TEST,
    ]
    rim = d.drum_outside / 2
    play = d.play
    return DrawingSet(
        sheets,
        d.shoe.rope_plane,
        notes,
        steps(spec, d),
        misalignment=f"{play.radial:g} radial, ±{play.axial:g} axial or {round_down(play.angular, 0.05):g}° angular",
        service=service(spec, d),
        consumables=[LINING_ADHESIVE, *(["retaining compound"] if spec.parameters.anchors == "glued" else []), LOCKER],
        detail=Detail(
            complex(-side - d.clamp.pin_protrusion - 2, d.circles.seat_diameter / 2 - 6),
            complex(d.faces.floor + 1, rim + 1),
            (),
        ),
    )


def _lips(d: CentrifugalClutch) -> tuple[list[Item], list[str]]:
    if not (lips := d.lips):
        return [], []
    side = d.faces.side
    root = lips.root_diameter
    seat = d.circles.seat_diameter
    inner, outer = side + lips.play, side + lips.play + lips.thickness
    section: list[Item] = [
        diameter(root, outer, "right"),
        diameter(lips.diameter, outer, "right"),
        length((seat, -inner), (seat, inner), "top", f"<>{between_lips(d, lips).hole.limits}"),
        length((seat, inner), (seat, side)),
        length((lips.diameter, -outer), (lips.diameter, outer), "top"),
        length((seat, inner), (root, outer)),
    ]
    return section, [
        f"Spot-face Ø{lips.spot_face:g} through both lips at each clamp's hole, down to the cheeks' outer faces."
    ]


def _inner_half(spec: CentrifugalSpec, d: CentrifugalClutch) -> PartSheet:
    side = d.faces.side
    groove = d.faces.groove
    seat = d.circles.seat_diameter
    offset = d.load.hand * d.link.offset_angle
    lips, lip_notes = _lips(d)
    section: list[Item] = [
        diameter(Size(seat, 2 * SEAT[0], 2 * SEAT[1]), groove, "right"),
        cylinder_flag(seat, groove, "right", bore=False, finish=0),
        *lips,
        length((seat, -groove), (seat, groove), "top"),
        length((seat, groove), (seat, side), "top"),
        length((seat, -side), (seat, side), "top", f"<>{end_float(d).shaft.limits}"),
        length(d.ends.driving.back_corner, (seat, side)),
        *hole_axes(d.rating.hub_anchor_circle, d.circles.shoes, -side, side),
    ]
    end_view: list[Item] = [
        *hole_circle(d.link.layout.inner_circle, d.circles.shoes, hinge_fit(d).hole, "bottom", offset),
        *hole_circle(d.rating.hub_anchor_circle, d.circles.shoes, anchor_fit(spec, d).hole, "top"),
        Angle(0, complex(seat / 2), polar(seat / 2, offset)),
        Line(0, polar(seat / 2, offset)),
    ]
    if d.window_diameter:
        end_view += hole_circle(d.window_circle, d.circles.shoes, general(d.window_diameter), "top", zone=0.5)
    notes = [
        *lip_notes,
        f"The springs' groove goes down to Ø{d.core_diameter:g}, with corners of "
        f"R{min(1, d.ends.driving.corner_radius):g}.",
        "Holes run right through, equally spaced, the first of the inner circle at the top. Ream the toleranced "
        f"holes: Ra {FINE:g}.",
    ]
    return d.ends.driving.drawn_on(PartSheet("inner_half", section, end_view, notes))


def _drum(d: CentrifugalClutch) -> PartSheet:
    floor = d.faces.floor
    mouth = d.faces.mouth
    outside = d.drum_outside
    section: list[Item] = [
        diameter(d.circles.drum_diameter, mouth, "left", f"Ø<>{Size(0, 2 * DRUM[0], 2 * DRUM[1]).limits}"),
        cylinder_flag(d.circles.drum_diameter, mouth, "left", bore=True),
        cylinder_flag(outside, mouth, "left", bore=False, finish=0),
        diameter(outside, mouth, "left"),
        length((outside, mouth), (d.circles.drum_diameter - 2 * DRUM_RADIUS, floor), "top"),
        length((outside, mouth), (outside, d.ends.driven.shoulder)),
        length((outside, mouth), d.ends.driven.back_corner),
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


def _shoe(spec: CentrifugalSpec, d: CentrifugalClutch) -> PartSheet:
    side = d.faces.side
    groove = d.faces.groove
    inside, outside = d.circles.shoe_inner_diameter, d.circles.shoe_outer_diameter
    back = complex(side, outside / 2)
    section: list[Item] = [
        length((outside, -side), (outside, side), "top", f"<>{end_float(d).shaft.limits}"),
        Linear(complex(-groove, inside / 2), complex(groove, inside / 2), "bottom"),
        Linear(complex(groove, inside / 2), complex(side, inside / 2), "bottom"),
        Linear(back, complex(groove, d.circles.groove_diameter / 2), "right"),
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
        f"The shoe's inside is R{inside / 2:g}{Size(0, *SHOE_INSIDE).limits}. Leave the outside bare, for the "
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
        f"After bonding, turn the lining to R{outside / 2:g}{Size(0, *LINING_OUTSIDE).limits}, with the shoes held by "
        "their insides.",
    ]
    return PartSheet("lining", section, _sector(d, inside, outside), notes, has_axis=False)


def _sleeve(d: CentrifugalClutch, *, stepped: bool = True) -> list[Item]:
    top = -d.clamp.clamp_arm
    neck = top - d.hinge.shoulder_thickness
    end = top - d.clamp.clamp_stack
    shoulder = d.hinge.shoulder_diameter
    step = [diameter(shoulder, top, "right"), length((shoulder, neck), (shoulder, top), "top")]
    return [
        *bush_bore(d.clamp, end),
        diameter(hinge_fit(d).shaft, end, "left"),
        cylinder_flag(d.hinge.sleeve_diameter, end, "left", bore=False, finish=GROUND),
        length((d.hinge.sleeve_diameter, end), (shoulder, neck), text=f"<>{end_float(d).hole.limits}"),
        *(step if stepped else []),
    ]


def _hinge_note(d: CentrifugalClutch) -> str:
    return f"This part's shank is {d.hinge.end_float:g} longer than its hole, and turns in it as the rope's hinge."
