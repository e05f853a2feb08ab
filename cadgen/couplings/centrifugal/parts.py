"""The parts of the centrifugal clutch. The first shoe is on +X."""

from dataclasses import replace

from cadgen.connections.base import Web
from cadgen.core.maths import around, circle_area, lens_area
from cadgen.couplings.centrifugal.corners import (
    CheekCorners,
    DrumCorners,
    LipCorners,
    ShoeCorners,
    SleeveCorners,
    other_side,
)
from cadgen.couplings.centrifugal.dimensions import DRUM_RADIUS, CentrifugalClutch, Lips, Stops
from cadgen.couplings.centrifugal.fits import anchor_fit, hinge_fit, hook_fit, spring_groove, stop_fit
from cadgen.couplings.centrifugal.retention import not_grazing
from cadgen.couplings.centrifugal.shoe import shoe_material
from cadgen.couplings.centrifugal.spec import CentrifugalSpec
from cadgen.elements.rope_link.fits import clamp_fits
from cadgen.elements.rope_link.parts import clamp_parts, rope_links, squeezed
from cadgen.elements.spring import LOAD_TOLERANCE
from cadgen.geometry import stand_ins
from cadgen.geometry.fasteners import dowel
from cadgen.geometry.part import (
    BRIGHT,
    FRICTION,
    PIN_STEEL,
    PLATE,
    SPRING_STEEL,
    STEEL,
    Part,
    Positions,
    Stock,
    Use,
    metal,
)
from cadgen.geometry.place import Place, on_circle, place
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Coil, Cut, Rod, Shape, holes, ring, turned
from cadgen.standards.materials import STEEL_DENSITY


def positions(spec: CentrifugalSpec, d: CentrifugalClutch, use: Use) -> Positions:
    lead = d.load.hand  # The inner half drives, so its clamps lead the shoes'.
    side = d.faces.side
    halves = [_inner_half(spec, d, use), _drum(spec, d, use)]
    lining = ring(d.circles.shoe_outer_diameter, d.circles.drum_diameter, -side, side, d.shoe.shoe_angle)
    shoes = [
        _shoe(spec, d, use),
        Part(
            "lining",
            lining,
            Stock("Friction material", spec.parameters.lining_density, FRICTION),
            walls={"lining_thickness": d.circles.lining_thickness},
        ),
    ]
    length = d.shoe.shoe_width + max(d.hinge.end_float, use.gap)
    one_piece = spec.parameters.hinge == "one_piece"
    sleeve = _sleeve_outside(d, use, length)
    clamps = clamp_parts(d.clamp, use, [], d.hinge.shoulder_thickness + length, sleeve if one_piece else [])
    clamps = clamps if one_piece else [_sleeve(d, use, sleeve), *clamps]
    anchor = Part(
        "anchor",
        Rod(d.springs.anchor_diameter, -d.anchor_length / 2, d.anchor_length / 2),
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
        """Return all parts, with the shoes moved `inward` from the drum. A slack rope is still drawn straight."""
        at_shoes = [place(turn=angle) @ place(-inward) for angle in around(d.circles.shoes)]
        anchors = [at @ place(d.circles.shoe_anchor_circle / 2) for at in at_shoes]
        anchors += [place(turn=angle) @ place(d.rating.hub_anchor_circle / 2) for angle in around(d.circles.shoes)]
        links = rope_links(d.link, lead, d.shoe.rope_plane, inward)
        return [
            *halves,
            *(replace(part, placements=at_shoes) for part in shoes),
            *(replace(part, placements=[*links.outer, *links.inner]) for part in clamps),
            links.rope,
            _springs(spec, d, inward),
            replace(anchor, placements=anchors),
            *([_stops(d, d.stops)] if d.stops else []),
            *d.ends.parts(use),
        ]

    engaged = placed(0)
    tools = d.ends.tools(d.drum_outside)
    own = {"engaged": engaged, "at rest": placed(d.springs.shoe_lift), "with hex keys": [*engaged, *tools]}
    return own | squeezed(d.clamp, engaged)


def _inner_half(spec: CentrifugalSpec, d: CentrifugalClutch, use: Use) -> Part:
    """Return the inner half, a spool: the springs lie between its two cheeks, and the shoes rest on their rims."""
    end = d.ends.driving
    side = d.faces.side
    cheek = CheekCorners.of(d)
    seat = d.circles.seat_diameter
    hub = end.diameter
    sleeve = use.hole(hinge_fit(d))
    anchor = use.hole(anchor_fit(spec, d))
    rim = [cheek.groove_bottom, cheek.groove_edge, cheek.seat_edge]
    if d.lips:
        rim += LipCorners.of(d, d.lips)
    through = (-side, side)
    count = d.circles.shoes
    lead = d.load.hand * d.link.offset_angle
    drills = holes(sleeve, through, d.circles.inner_circle, count, lead)
    drills += holes(anchor, through, d.rating.hub_anchor_circle, count)
    if d.window_diameter:
        drills += holes(d.window_diameter, through, d.window_circle, count)
    cuts = [Cut(drill, drill.volume * d.shoe.cheek_thickness / side) for drill in drills]
    walls = {
        "shoe_width": d.shoe.cheek_thickness,
        "inner_circle": (seat - d.circles.inner_circle - sleeve) / 2,
        "drum_diameter": min(d.rating.hub_anchor_circle - d.core_diameter, seat - d.rating.hub_anchor_circle) / 2
        - anchor / 2,
    }
    outline = [*reversed(rim), *map(other_side, rim), (hub, -side)]
    groove_corners: list[Point] = [cheek.groove_bottom, other_side(cheek.groove_bottom)]
    radii = dict.fromkeys(groove_corners, cheek.groove_fillet)
    spot_faces = _spot_faces(d, d.lips, use) if d.lips else []
    if d.lips and d.stops:
        cuts += _holes_for_stops(d, d.lips, d.stops, use)
    return end.half(Web("inner_half", spec.material, outline, [*spot_faces, *cuts], walls, radii), use)


def _spot_faces(d: CentrifugalClutch, lips: Lips, use: Use) -> list[Cut]:
    """Return the cuts through both lips, round each inner clamp."""
    side = d.faces.side
    circle = d.circles.inner_circle
    lead = d.load.hand * d.link.offset_angle
    diameters = (lips.root_diameter, d.circles.seat_diameter, lips.diameter)
    height = lips.play + lips.thickness
    size = not_grazing(use.around(lips.spot_face), circle, diameters)
    root, seat, tip = (lens_area(each, size, circle / 2) for each in diameters)
    removed = (seat - root) * height + (tip - seat) * lips.thickness
    depths = [(way * side, way * (side + height + 1)) for way in (1, -1) if removed > 0]
    return [Cut(cutter, removed) for depth in depths for cutter in holes(size, depth, circle, d.circles.shoes, lead)]


def _holes_for_stops(d: CentrifugalClutch, lips: Lips, stops: Stops, use: Use) -> list[Cut]:
    """Return the holes through both lips. A print's are no wider than leaves the rim whole."""
    size = min(use.hole(stop_fit(stops)), stops.stop_circle - d.circles.seat_diameter - 0.2)
    reach = stops.stop_length / 2 + 1
    drills = holes(size, (-reach, reach), stops.stop_circle, d.ropes, d.load.hand * stops.stop_angle)
    return [Cut(drill, circle_area(size) * 2 * lips.thickness) for drill in drills]


def _stops(d: CentrifugalClutch, stops: Stops) -> Part:
    size = stops.stop_diameter
    length = stops.stop_length
    return Part(
        "stop",
        Rod(size, -length / 2, length / 2),
        Stock("Silver steel", STEEL_DENSITY, BRIGHT),
        on_circle(stops.stop_circle, d.ropes, 0, d.load.hand * stops.stop_angle),
        f"Ground rod {size:g} h6, of silver steel, cut to {length:g}",
        lambda scale: stand_ins.for_pin(size, length, scale),
        lengthwise="z",
    )


def _drum(spec: CentrifugalSpec, d: CentrifugalClutch, use: Use) -> Part:
    corners = DrumCorners.of(d)
    outline = [corners.bore_bottom, corners.bore_mouth, corners.mouth_edge, corners.back_edge, corners.hub_foot]
    walls = {"drum_wall": d.drum_wall, "drum_web": d.drum_web}
    return d.ends.driven.half(Web("drum", spec.material, outline, (), walls, {corners.bore_bottom: DRUM_RADIUS}), use)


def _shoe(spec: CentrifugalSpec, d: CentrifugalClutch, use: Use) -> Part:
    side = d.faces.side
    corners = ShoeCorners.of(d)
    inside = corners.inner_edge.diameter
    outside = corners.outer_edge.diameter
    sleeve = use.hole(hinge_fit(d))
    anchor = use.hole(anchor_fit(spec, d))
    far_side = [other_side(corner) for corner in (corners.groove_bottom, corners.groove_edge, corners.inner_edge)]
    profile = [other_side(corners.outer_edge), *corners, *far_side]
    for_anchor = Rod(anchor, -side, side).at(place(d.circles.shoe_anchor_circle / 2))
    cuts: list[Cut | Shape] = [
        Rod(sleeve, -side, side).at(place(d.circles.outer_circle / 2)),
        Cut(for_anchor, circle_area(anchor) * 2 * d.shoe.cheek_thickness),
    ]
    walls = {
        "shoe_width": d.shoe.cheek_thickness,
        "drum_diameter": min(
            min(outside - d.link.layout.outer_circle, d.link.layout.outer_circle - d.circles.groove_diameter) - sleeve,
            d.circles.shoe_anchor_circle - inside - anchor,
            2 * (d.circles.groove_diameter - d.circles.shoe_anchor_circle - anchor),
        )
        / 2,
    }
    return Part(
        "shoe",
        turned(profile, arc=d.shoe.shoe_angle).cut(cuts),
        metal(shoe_material(spec, d.light_shoes), PLATE),
        walls=walls,
    )


def _sleeve_outside(d: CentrifugalClutch, use: Use, length: float) -> list[Point]:
    """Return the outline of a hinge's sleeve, in the clamp's frame, from the bush's foot down to the washer."""
    shoulder = max(d.hinge.shoulder_diameter, use.hole(hinge_fit(d)) + 1)
    return list(SleeveCorners.of(d, shoulder, length))


def _sleeve(d: CentrifugalClutch, use: Use, outside: list[Point]) -> Part:
    bore = use.hole(clamp_fits(d.clamp).pin)
    shape = turned([(bore, outside[0][1]), *outside, (bore, outside[-1][1])])
    return Part(
        "sleeve", shape, STEEL._replace(colour=BRIGHT), walls={"pin_diameter": (d.hinge.sleeve_diameter - bore) / 2}
    )


def _springs(spec: CentrifugalSpec, d: CentrifugalClutch, inward: float) -> Part:
    start = (d.rating.hub_anchor_circle - d.springs.anchor_diameter) / 2
    length = (d.circles.shoe_anchor_circle + d.springs.anchor_diameter) / 2 - inward - start
    spring = d.springs.spring
    outward = Place((start, 0, 0), (0, 1, 0), (0, 0, 1), (1, 0, 0))
    return Part(
        "spring",
        Coil(spring.wire, spring.diameter, spring.coils, length, "hooks"),
        SPRING_STEEL,
        [place(turn=angle) @ outward for angle in around(d.circles.shoes)],
        f"Extension spring, wire {spring.wire:g} mm, outside {spring.outside:g}{spring_groove(d).shaft.limits} mm, "
        f"{spring.coils:g} coils, hooks in one plane, one of them open by {d.springs.anchor_diameter + 0.5:g} mm, and "
        f"at least {hook_fit(spec, d).hole.nominal:g} mm wide inside, {d.springs.spring_free_length:.1f} mm inside "
        f"the hooks, no initial tension, {d.rating.spring_force:.4g} N ±{LOAD_TOLERANCE} % at "
        f"{d.rating.spring_length:.1f} mm",
        lambda scale: "small rubber band, looped round both anchors as often as makes it tight",
    )
