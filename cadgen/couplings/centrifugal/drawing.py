"""What the centrifugal clutch's drawings show."""

from types import SimpleNamespace

from cadgen.core.design import Design, numbers, show
from cadgen.core.drawing import Angle, DrawingSet, Item, Line, Linear, PartSheet, Radius, diameter, length
from cadgen.core.maths import polar
from cadgen.couplings.centrifugal.model import drum_floor
from cadgen.elements.callouts import bore, clamp_notes, clamp_sheets, fitted, hole_axes, hole_circle, keyway
from cadgen.elements.duty import hand

_UNDER_THE_SLEEVE = "<> -0.1"  # The general tolerance could take up the sleeve's end float.


def drawings(design: Design) -> DrawingSet:
    n = numbers(design)
    side, pin = n.shoe_width / 2, n.anchor_diameter
    anchor = PartSheet(
        "anchor",
        [diameter(pin, side, "right", fitted(pin, "h6")), length((pin, -side), (pin, side))],
        notes=["Heat-treat to property class 8.8."],
    )
    sheets = [_inner_half(n, hand(design._spec)), _drum(n), _shoe(n), _lining(n), _sleeve(n), *clamp_sheets(n), anchor]
    notes = [
        f"Shown engaged. At rest the shoes sit on the inner half, {n.shoe_lift:g} further in. They engage at "
        f"{show(n.engage_speed, 'rpm', 3)}.",
        "Pass each anchor through its spring's hook, and fix it with retaining compound. Fit the drum last.",
        *clamp_notes(n),
        "Each sleeve must turn freely once its nut is tight.",
    ]
    return DrawingSet(sheets, n.rope_plane, notes)


def _inner_half(n: SimpleNamespace, lead: int) -> PartSheet:
    side, groove, seat, hub = n.shoe_width / 2, n.groove_width / 2, n.seat_diameter, n.driving_hub_diameter
    end, offset = side - n.driving_hub_length, lead * n.offset_angle
    section: list[Item] = [
        bore(n, "driving", end, "left"),
        diameter(hub, end, "left"),
        diameter(seat, side, "right"),
        length((seat, -groove), (seat, groove), "top"),
        length((seat, groove), (seat, side), "top"),
        length((seat, -side), (seat, side), "top", _UNDER_THE_SLEEVE),
        length((hub, end), (seat, side)),
        *hole_axes(n.hub_anchor_circle, n.shoes, -side, side),
    ]
    end_view: list[Item] = [
        *keyway(n, "driving"),
        *hole_circle(
            n.inner_circle, n.shoes, n.sleeve_diameter, fitted(n.sleeve_diameter, "H7", n.shoes), "bottom", offset
        ),
        *hole_circle(n.hub_anchor_circle, n.shoes, n.anchor_diameter, fitted(n.anchor_diameter, "H7", n.shoes), "top"),
        Angle(0, complex(seat / 2), polar(seat / 2, offset)),
        Line(0, polar(seat / 2, offset)),
    ]
    notes = [
        f"The groove goes down to the hub's diameter, Ø{hub:g}.",
        "Holes and the keyway run right through. The holes are equally spaced, the first of the inner circle in "
        "line with the keyway.",
    ]
    return PartSheet("inner_half", section, end_view, notes)


def _drum(n: SimpleNamespace) -> PartSheet:
    floor, outside, hub = drum_floor(n), n.outer_diameter, n.driven_hub_diameter
    mouth, end = floor - n.drum_depth, floor + n.driven_hub_length
    section = [
        diameter(n.drum_diameter, mouth, "left"),
        diameter(outside, mouth, "left"),
        bore(n, "driven", end, "right"),
        diameter(hub, end, "right"),
        length((outside, mouth), (n.drum_diameter, floor), "top"),
        length((outside, mouth), (outside, floor + n.drum_web)),
        length((outside, mouth), (hub, end)),
    ]
    return PartSheet(
        "drum",
        section,
        keyway(n, "driven"),
        ["Turn the friction surface and the bore in one setting. The keyway runs right through."],
    )


def _sector(n: SimpleNamespace, inside: float, outside: float) -> list[Item]:
    half = n.shoe_angle / 2
    return [
        Angle(0, polar(outside / 2, -half), polar(outside / 2, half)),
        Radius(0, polar(outside / 2, 0.6 * half)),
        Radius(0, polar(inside / 2, -0.6 * half)),
    ]


def _shoe(n: SimpleNamespace) -> PartSheet:
    side, groove, inside, outside = n.shoe_width / 2, n.groove_width / 2, n.shoe_inner_diameter, n.shoe_outer_diameter
    back = complex(side, outside / 2)
    section: list[Item] = [
        length((outside, -side), (outside, side), "top", _UNDER_THE_SLEEVE),
        Linear(complex(-groove, inside / 2), complex(groove, inside / 2), "bottom"),
        Linear(complex(groove, inside / 2), complex(side, inside / 2), "bottom"),
        Linear(back, complex(groove, n.groove_diameter / 2), "right"),
    ]
    end_view = _sector(n, inside, outside)
    for circle, hole in ((n.outer_circle, n.sleeve_diameter), (n.shoe_anchor_circle, n.anchor_diameter)):
        section += [Linear(back, complex(side, circle / 2), "right"), *hole_axes(circle, 1, -side, side)]
        section.append(
            Linear(complex(-side, (circle - hole) / 2), complex(-side, (circle + hole) / 2), "left", fitted(hole, "H7"))
        )
        end_view.append(Line(complex(circle / 2, 0.75 * hole), complex(circle / 2, -0.75 * hole)))
    notes = [
        f"Turn a ring with its groove (bottom Ø{n.groove_diameter:g}), and cut the shoes from it with radial ends.",
        f"Both holes run right through, on the middle of the arc. Match the {n.shoes} shoes' masses within 1 %.",
    ]
    return PartSheet("shoe", section, end_view, notes, has_axis=False)


def _lining(n: SimpleNamespace) -> PartSheet:
    side, inside, outside = n.shoe_width / 2, n.shoe_outer_diameter, n.drum_diameter
    section = [
        length((outside, -side), (outside, side), "top"),
        Linear(complex(side, outside / 2), complex(side, inside / 2), "right"),
    ]
    notes = [
        f"Friction of at least {n.friction:g} on the drum's metal. The ends are radial.",
        "Bond it to the shoe, flush at its ends and sides.",
    ]
    return PartSheet("lining", section, _sector(n, inside, outside), notes, has_axis=False)


def _sleeve(n: SimpleNamespace) -> PartSheet:
    top = -n.clamp_arm
    neck, end = top - n.shoulder_thickness, top - n.clamp_grip
    section = [
        diameter(n.pin_diameter, top, "right", fitted(n.pin_diameter, "H7")),
        diameter(n.shoulder_diameter, top, "right"),
        diameter(n.sleeve_diameter, end, "left", "Ø<> (-0.02/-0.05)"),
        length((n.sleeve_diameter, end), (n.shoulder_diameter, neck), text="<> +0.1"),
        length((n.shoulder_diameter, neck), (n.shoulder_diameter, top), "top"),
    ]
    return PartSheet(
        "sleeve", section, notes=[f"It is {n.end_float:g} longer than its hole, and turns in it as the rope's hinge."]
    )
