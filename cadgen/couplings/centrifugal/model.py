"""Solids of the centrifugal clutch. The shoes and springs are centred on z = 0, and the first shoe is on +X."""

from dataclasses import replace
from types import SimpleNamespace

from cadquery import Location, Plane

from cadgen.core.design import Design, numbers
from cadgen.core.maths import around, circle_area
from cadgen.elements.duty import hand
from cadgen.solids.body import Body, holes, place, revolved, ring, rod
from cadgen.solids.clamp import clamp_parts, rope_links
from cadgen.solids.hub import KeyedBore
from cadgen.solids.model import (
    BRIGHT,
    DRIVEN,
    DRIVING,
    FRICTION,
    PIN_STEEL,
    PLATE,
    STEEL,
    Fit,
    Part,
    Positions,
    Shape,
    Stock,
    metal,
)
from cadgen.solids.spring import SPRING_STEEL, extension_spring


def drum_floor(n: SimpleNamespace) -> float:
    return float(n.drum_depth - n.shoe_width / 2 - 2)


def positions(design: Design, fit: Fit) -> Positions:
    n, lead = numbers(design), hand(design._spec)  # The inner half drives, so its clamps lead the shoes'.
    side = n.shoe_width / 2
    driving_bore = KeyedBore(n, "driving", fit, side - n.driving_hub_length, side)
    driven_bore = KeyedBore(n, "driven", fit, drum_floor(n), drum_floor(n) + n.driven_hub_length)
    halves = [_inner_half(design, n, fit, driving_bore), _drum(design, n, driven_bore)]
    keys = [driving_bore.key(), driven_bore.key()]
    lining = Shape(lambda: ring(n.shoe_outer_diameter, n.drum_diameter, -side, side, n.shoe_angle))
    shoes = [
        _shoe(design, n, fit),
        Part(
            "lining",
            lining,
            Stock("Friction material", n.lining_density, FRICTION),
            walls={"lining_thickness": n.lining_thickness},
        ),
    ]
    length = n.shoe_width + max(n.end_float, fit.gap)
    clamps = [_sleeve(n, fit, length), *clamp_parts(n, fit, [], n.shoulder_thickness + length)]
    anchor = Part(
        "anchor",
        Shape(lambda: rod(n.anchor_diameter, -side, side)),
        PIN_STEEL,
        walls={"anchor_diameter": n.anchor_diameter},
    )

    def placed(inward: float) -> list[Part]:
        """At rest the ropes hang slack; they are taken as straight between their clamps."""
        at_shoes = [place(turn=angle) * place(-inward) for angle in around(n.shoes)]
        anchors = [at * place(n.shoe_anchor_circle / 2) for at in at_shoes]
        anchors += [place(turn=angle) * place(n.hub_anchor_circle / 2) for angle in around(n.shoes)]
        links = rope_links(n, lead, n.rope_plane, inward)
        return [
            *halves,
            *(replace(part, placements=at_shoes) for part in shoes),
            *(replace(part, placements=[*links.outer, *links.inner]) for part in clamps),
            links.rope,
            _springs(n, inward),
            replace(anchor, placements=anchors),
            *keys,
        ]

    return {"engaged": placed(0), "at rest": placed(n.shoe_lift)}


def _inner_half(design: Design, n: SimpleNamespace, fit: Fit, bore: KeyedBore) -> Part:
    """A spool: the springs lie between its cheeks, and the shoes rest on both rims."""
    side, groove, hub, seat = n.shoe_width / 2, n.groove_width / 2, n.driving_hub_diameter, n.seat_diameter
    sleeve, anchor = fit.hole(n.sleeve_diameter), fit.hole(n.anchor_diameter)
    profile = [(bore.diameter, side), (seat, side), (seat, groove), (hub, groove), (hub, -groove), (seat, -groove)]
    profile += [(seat, -side), (hub, -side), (hub, bore.bottom), (bore.diameter, bore.bottom)]

    def make() -> Body:
        drills = holes(sleeve, -side, side, n.inner_circle, around(n.shoes, hand(design._spec) * n.offset_angle))
        drills += holes(anchor, -side, side, n.hub_anchor_circle, around(n.shoes))
        keyway = bore.keyway()
        drilled = n.shoes * (circle_area(sleeve) + circle_area(anchor)) * 2 * n.cheek_thickness
        return revolved(profile).cut([keyway, *drills], keyway.volume + drilled)

    walls = {
        "driving_hub_diameter": bore.wall(hub),
        "shoe_width": n.cheek_thickness,
        "inner_circle": (seat - n.inner_circle - sleeve) / 2,
        "drum_diameter": min(n.hub_anchor_circle - hub, seat - n.hub_anchor_circle) / 2 - anchor / 2,
    }
    return Part("inner_half", Shape(make), metal(design, DRIVING), walls=walls)


def _drum(design: Design, n: SimpleNamespace, bore: KeyedBore) -> Part:
    floor, hub = bore.bottom, n.driven_hub_diameter
    mouth, back = floor - n.drum_depth, floor + n.drum_web
    profile = [(bore.diameter, floor), (n.drum_diameter, floor), (n.drum_diameter, mouth), (n.outer_diameter, mouth)]
    profile += [(n.outer_diameter, back), (hub, back), (hub, bore.top), (bore.diameter, bore.top)]
    walls = {"driven_hub_diameter": bore.wall(hub), "drum_wall": n.drum_wall, "drum_web": n.drum_web}
    return Part("drum", Shape(lambda: revolved(profile).cut([bore.keyway()])), metal(design, DRIVEN), walls=walls)


def _shoe(design: Design, n: SimpleNamespace, fit: Fit) -> Part:
    side, groove, inside, outside = n.shoe_width / 2, n.groove_width / 2, n.shoe_inner_diameter, n.shoe_outer_diameter
    sleeve, anchor = fit.hole(n.sleeve_diameter), fit.hole(n.anchor_diameter)
    profile = [(outside, -side), (outside, side), (inside, side), (inside, groove), (n.groove_diameter, groove)]
    profile += [(n.groove_diameter, -groove), (inside, -groove), (inside, -side)]

    def make() -> Body:
        drills = [rod(sleeve, -side, side, n.outer_circle / 2), rod(anchor, -side, side, n.shoe_anchor_circle / 2)]
        return revolved(profile, n.shoe_angle).cut(
            drills, drills[0].volume + circle_area(anchor) * 2 * n.cheek_thickness
        )

    walls = {
        "shoe_width": n.cheek_thickness,
        "drum_diameter": min(
            min(outside - n.outer_circle, n.outer_circle - n.groove_diameter) - sleeve,
            n.shoe_anchor_circle - inside - anchor,
            2 * (n.groove_diameter - n.shoe_anchor_circle - anchor),
        )
        / 2,
    }
    return Part("shoe", Shape(make), metal(design, PLATE), walls=walls)


def _sleeve(n: SimpleNamespace, fit: Fit, length: float) -> Part:
    """In the clamp's frame: the bush stands on its shoulder, and the washer tightens on its other end."""
    bore, top = fit.hole(n.pin_diameter), -n.clamp_arm
    neck = top - n.shoulder_thickness
    shoulder = max(n.shoulder_diameter, fit.hole(n.sleeve_diameter) + 1)
    profile = [
        (bore, top),
        (shoulder, top),
        (shoulder, neck),
        (n.sleeve_diameter, neck),
        (n.sleeve_diameter, neck - length),
        (bore, neck - length),
    ]
    walls = {"pin_diameter": (n.sleeve_diameter - bore) / 2}
    return Part("sleeve", Shape(lambda: revolved(profile)), STEEL._replace(colour=BRIGHT), walls=walls)


def _springs(n: SimpleNamespace, inward: float) -> Part:
    start = (n.hub_anchor_circle - n.anchor_diameter) / 2
    length = (n.shoe_anchor_circle + n.anchor_diameter) / 2 - inward - start
    radial = Location(Plane((start, 0, 0), (0, 1, 0), (1, 0, 0)))
    return Part(
        "spring",
        Shape(lambda: extension_spring(n.spring_wire, n.spring_diameter, n.spring_coils, length)),
        SPRING_STEEL,
        [place(turn=angle) * radial for angle in around(n.shoes)],
        f"Extension spring, wire {n.spring_wire:g} mm, outside {n.spring_outside:g} mm, {n.spring_coils:g} coils, "
        f"hooks in one plane, {n.spring_free_length:.1f} mm inside the hooks, no initial tension, "
        f"{n.spring_force:.4g} N at {n.spring_length:.1f} mm",
        lambda scale: (
            f"soft extension spring or rubber band, up to {n.spring_outside * scale:.1f} mm across, "
            f"{n.spring_free_length * scale:.0f} mm inside the hooks"
        ),
    )
