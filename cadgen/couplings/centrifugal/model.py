"""Solids of the centrifugal clutch. The shoes and springs are centred on z = 0, and the first shoe is on +X."""

from dataclasses import replace

from cadquery import Location, Plane

from cadgen.core.coupling import Fit
from cadgen.core.maths import around, circle_area, lens_area
from cadgen.couplings.centrifugal.dimensions import DRUM_RADIUS, CentrifugalClutch
from cadgen.couplings.centrifugal.fits import anchor_fit, hinge_fit, hook_fit, spring_groove
from cadgen.couplings.centrifugal.retention import not_grazing
from cadgen.couplings.centrifugal.shoe import shoe_material
from cadgen.couplings.centrifugal.spec import CouplingSpec
from cadgen.elements.rope_link.fits import clamp_fits
from cadgen.solids.body import Body, Point, holes, place, rod
from cadgen.solids.clamp import clamp_parts, rope_links, squeezed
from cadgen.solids.fasteners import dowel
from cadgen.solids.hub import Bore
from cadgen.solids.part import (
    BRIGHT,
    DRIVEN,
    DRIVING,
    FRICTION,
    PIN_STEEL,
    PLATE,
    STEEL,
    Part,
    Positions,
    Shape,
    Stock,
    metal,
)
from cadgen.solids.spring import SPRING_STEEL, extension_spring
from cadgen.solids.turning import revolved, ring, turned
from cadgen.standards.materials import STEEL_DENSITY


def positions(spec: CouplingSpec, d: CentrifugalClutch, fit: Fit) -> Positions:
    lead = d.load.hand  # The inner half drives, so its clamps lead the shoes'.
    side = d.shoe.shoe_width / 2
    driving_bore = Bore(d.hubs.driving, fit, side - d.hubs.driving.length, side)
    driven_bore = Bore(d.hubs.driven, fit, d.drum_floor + d.hubs.driven.length, d.drum_floor)
    halves = [_inner_half(spec, d, fit, driving_bore), _drum(spec, d, driven_bore)]
    keys = [*driving_bore.parts(), *driven_bore.parts()]
    lining = Shape(lambda: ring(d.circles.shoe_outer_diameter, d.circles.drum_diameter, -side, side, d.shoe.shoe_angle))
    shoes = [
        _shoe(spec, d, fit),
        Part(
            "lining",
            lining,
            Stock("Friction material", spec.parameters.lining_density, FRICTION),
            walls={"lining_thickness": d.circles.lining_thickness},
        ),
    ]
    length = d.shoe.shoe_width + max(d.hinge.end_float, fit.gap)
    one_piece, sleeve = spec.parameters.hinge == "one_piece", _sleeve_outside(d, fit, length)
    clamps = clamp_parts(d.clamp, fit, [], d.hinge.shoulder_thickness + length, sleeve if one_piece else [])
    clamps = clamps if one_piece else [_sleeve(d, fit, sleeve), *clamps]
    anchor = Part(
        "anchor",
        Shape(lambda: rod(d.springs.anchor_diameter, -d.anchor_length / 2, d.anchor_length / 2)),
        PIN_STEEL,
        walls={"anchor_diameter": d.springs.anchor_diameter},
        lengthwise="z",
    )
    if d.anchor_is_bought:
        name, stand_in = dowel(d.springs.anchor_diameter, d.anchor_length)
        anchor = replace(
            anchor, stock=Stock("Hardened steel", STEEL_DENSITY, BRIGHT), designation=name, stand_in=stand_in
        )

    def placed(inward: float) -> list[Part]:
        """At rest the ropes hang slack; they are taken as straight between their clamps."""
        at_shoes = [place(turn=angle) * place(-inward) for angle in around(d.circles.shoes)]
        anchors = [at * place(d.circles.shoe_anchor_circle / 2) for at in at_shoes]
        anchors += [place(turn=angle) * place(d.rating.hub_anchor_circle / 2) for angle in around(d.circles.shoes)]
        links = rope_links(d.link, lead, d.shoe.rope_plane, inward)
        return [
            *halves,
            *(replace(part, placements=at_shoes) for part in shoes),
            *(replace(part, placements=[*links.outer, *links.inner]) for part in clamps),
            links.rope,
            _springs(spec, d, inward),
            replace(anchor, placements=anchors),
            *keys,
        ]

    engaged, tools = placed(0), [*driving_bore.hex_keys(d.drum_outside), *driven_bore.hex_keys(d.drum_outside)]
    return {"engaged": engaged, "at rest": placed(d.springs.shoe_lift), "with hex keys": [*engaged, *tools]} | squeezed(
        d.clamp, engaged
    )


def _inner_half(spec: CouplingSpec, d: CentrifugalClutch, fit: Fit, bore: Bore) -> Part:
    """A spool: the springs lie between its cheeks, and the shoes rest on both rims."""
    side, groove, hub, seat = (
        d.shoe.shoe_width / 2,
        d.springs.groove_width / 2,
        d.hubs.driving.diameter,
        d.circles.seat_diameter,
    )
    sleeve, anchor = fit.hole(hinge_fit(d)), fit.hole(anchor_fit(spec, d))
    rim = [(hub, groove), (seat, groove), (seat, side)]
    if lips := d.lips:
        inner, outer, root = side + lips.play, side + lips.play + lips.thickness, lips.root_diameter
        rim += [(seat, inner), (lips.diameter, inner), (lips.diameter, outer), (root, outer), (root, side)]
    profile = [
        *reversed(rim),
        *((size, -z) for size, z in rim),
        (hub, -side),
        (hub, bore.back),
        *reversed(bore.profile()),
    ]
    radii = {(hub, -side): bore.corner, (hub, groove): min(1, bore.corner), (hub, -groove): min(1, bore.corner)}
    inner_circle, at_clamps = d.link.layout.inner_circle, around(d.circles.shoes, d.load.hand * d.link.offset_angle)

    def make() -> Body:
        drills = holes(sleeve, -side, side, inner_circle, at_clamps)
        drills += holes(anchor, -side, side, d.rating.hub_anchor_circle, around(d.circles.shoes))
        if d.window_diameter:
            drills += holes(d.window_diameter, -side, side, d.window_circle, around(d.circles.shoes))
        removed = sum(drill.volume for drill in drills) * d.shoe.cheek_thickness / side
        tools = bore.cuts() + (_spot_faces(d, fit, at_clamps) if lips else [])
        return turned(profile, radii, [*tools, *drills], sum(tool.volume for tool in tools) + removed)

    walls = {
        "driving_hub_diameter": bore.wall(hub),
        "shoe_width": d.shoe.cheek_thickness,
        "inner_circle": (seat - d.link.layout.inner_circle - sleeve) / 2,
        "drum_diameter": min(d.rating.hub_anchor_circle - hub, seat - d.rating.hub_anchor_circle) / 2 - anchor / 2,
    }
    return Part("inner_half", Shape(make), metal(spec.material, DRIVING), walls=walls)


def _spot_faces(d: CentrifugalClutch, fit: Fit, angles: list[float]) -> list[Body]:
    """Through both lips, round each inner clamp. The volume of each is the metal that it removes."""
    assert d.lips
    lips, side, circle = d.lips, d.shoe.shoe_width / 2, d.link.layout.inner_circle
    diameters, height = (lips.root_diameter, d.circles.seat_diameter, lips.diameter), lips.play + lips.thickness
    size = not_grazing(fit.around(lips.spot_face), circle, diameters)
    root, seat, tip = (lens_area(each, size, circle / 2) for each in diameters)
    volume = (seat - root) * height + (tip - seat) * lips.thickness
    cutters = [
        *holes(size, side, side + height + 1, circle, angles),
        *holes(size, -side - height - 1, -side, circle, angles),
    ]
    return [Body(cutter.solid, volume) for cutter in cutters] if volume > 0 else []


def _drum(spec: CouplingSpec, d: CentrifugalClutch, bore: Bore) -> Part:
    floor, hub = bore.front, d.hubs.driven.diameter
    mouth, back = floor - d.drum_depth, floor + d.drum_web
    profile = [
        (d.circles.drum_diameter, floor),
        (d.circles.drum_diameter, mouth),
        (d.drum_outside, mouth),
    ]
    profile += [(d.drum_outside, back), (hub, back), (hub, bore.back), *reversed(bore.profile())]
    radii = {(hub, back): bore.corner, (d.circles.drum_diameter, floor): DRUM_RADIUS}
    walls = {"driven_hub_diameter": bore.wall(hub), "drum_wall": d.drum_wall, "drum_web": d.drum_web}
    return Part(
        "drum",
        Shape(lambda: turned(profile, radii, bore.cuts())),
        metal(spec.material, DRIVEN),
        walls=walls,
    )


def _shoe(spec: CouplingSpec, d: CentrifugalClutch, fit: Fit) -> Part:
    side, groove, inside, outside = (
        d.shoe.shoe_width / 2,
        d.springs.groove_width / 2,
        d.circles.shoe_inner_diameter,
        d.circles.shoe_outer_diameter,
    )
    sleeve, anchor = fit.hole(hinge_fit(d)), fit.hole(anchor_fit(spec, d))
    profile = [(outside, -side), (outside, side), (inside, side), (inside, groove), (d.circles.groove_diameter, groove)]
    profile += [(d.circles.groove_diameter, -groove), (inside, -groove), (inside, -side)]

    def make() -> Body:
        drills = [
            rod(sleeve, -side, side, d.link.layout.outer_circle / 2),
            rod(anchor, -side, side, d.circles.shoe_anchor_circle / 2),
        ]
        return revolved(profile, d.shoe.shoe_angle).cut(
            drills, drills[0].volume + circle_area(anchor) * 2 * d.shoe.cheek_thickness
        )

    walls = {
        "shoe_width": d.shoe.cheek_thickness,
        "drum_diameter": min(
            min(outside - d.link.layout.outer_circle, d.link.layout.outer_circle - d.circles.groove_diameter) - sleeve,
            d.circles.shoe_anchor_circle - inside - anchor,
            2 * (d.circles.groove_diameter - d.circles.shoe_anchor_circle - anchor),
        )
        / 2,
    }
    return Part("shoe", Shape(make), metal(shoe_material(spec, d.light_shoes), PLATE), walls=walls)


def _sleeve_outside(d: CentrifugalClutch, fit: Fit, length: float) -> list[Point]:
    """In the clamp's frame, downward from the bush's foot. The washer tightens on its end."""
    top, sleeve = -d.clamp.clamp_arm, d.hinge.sleeve_diameter
    neck, shoulder = top - d.hinge.shoulder_thickness, max(d.hinge.shoulder_diameter, fit.hole(hinge_fit(d)) + 1)
    return [(shoulder, top), (shoulder, neck), (sleeve, neck), (sleeve, neck - length)]


def _sleeve(d: CentrifugalClutch, fit: Fit, outside: list[Point]) -> Part:
    bore = fit.hole(clamp_fits(d.clamp).pin)
    shape = Shape(lambda: revolved([(bore, outside[0][1]), *outside, (bore, outside[-1][1])]))
    return Part(
        "sleeve", shape, STEEL._replace(colour=BRIGHT), walls={"pin_diameter": (d.hinge.sleeve_diameter - bore) / 2}
    )


def _springs(spec: CouplingSpec, d: CentrifugalClutch, inward: float) -> Part:
    start = (d.rating.hub_anchor_circle - d.springs.anchor_diameter) / 2
    length = (d.circles.shoe_anchor_circle + d.springs.anchor_diameter) / 2 - inward - start
    radial = Location(Plane((start, 0, 0), (0, 1, 0), (1, 0, 0)))
    return Part(
        "spring",
        Shape(
            lambda: extension_spring(d.springs.spring.wire, d.springs.spring.diameter, d.springs.spring.coils, length)
        ),
        SPRING_STEEL,
        [place(turn=angle) * radial for angle in around(d.circles.shoes)],
        f"Extension spring, wire {d.springs.spring.wire:g} mm, outside {d.springs.spring.outside:g}"
        f"{spring_groove(d).shaft.limits} mm, {d.springs.spring.coils:g} coils, "
        f"hooks in one plane and "
        f"at least {hook_fit(spec, d).hole.nominal:g} mm wide inside, "
        f"{d.springs.spring_free_length:.1f} mm inside the hooks, no initial tension, "
        f"{d.rating.spring_force:.4g} N at {d.rating.spring_length:.1f} mm",
        lambda scale: (
            f"soft extension spring or rubber band, up to {d.springs.spring.outside * scale:.1f} mm across, "
            f"{d.springs.spring_free_length * scale:.0f} mm inside the hooks"
        ),
    )
