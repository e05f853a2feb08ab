"""The parts of a spacer, and their sheets."""

from collections.abc import Sequence
from dataclasses import replace

from cadgen.connections.base import Web
from cadgen.connections.spacer.dimensions import ENTRY, SpacerDimensions, SpacerFlanges
from cadgen.core.drawing import Item, PartSheet, diameter, length, with_view_from_back
from cadgen.core.mates import Mate
from cadgen.geometry.callouts import cylinder_flag, datum, face_flag, hole_axes, hole_circle, parallel_faces
from cadgen.geometry.fasteners import shoulder_screw
from cadgen.geometry.part import PLATE, Part, Positions, Use, metal, tool
from cadgen.geometry.place import on_circle, place
from cadgen.geometry.shapes import Rod, Shape, holes, turned
from cadgen.standards.sizes import corner_radius
from cadgen.standards.tolerances import iso, runout

_REAM = (
    "Ream the screws' holes of each joint together, with both flanges' rims set true to each other within 0.02, and "
    "mark the pair. Measure the screws first: dealers also sell shoulders of 6, 12 and 24. Ream to suit them."
)


def screw_fit(flanges: SpacerFlanges) -> Mate:
    size = flanges.screw.shoulder
    return Mate("a shoulder screw in its reamed hole", iso(size, "H7"), iso(size, "f9"))


def _tapped_holes(flanges: SpacerFlanges, face: float, way: int, use: Use) -> list[Shape]:
    """Return the tapped holes that run from the z of `face` towards the web, at the size of the tap's drill."""
    seat = use.hole(screw_fit(flanges))
    drill = flanges.screw.drill
    step = face + way * (ENTRY + 0.5)
    floor = face + way * flanges.tapped
    hole = turned([(0, floor), (drill, floor), (drill, step), (seat, step), (seat, face), (0, face)])
    return [hole.at(spot) for spot in on_circle(flanges.circle, flanges.screws)]


def _plain_holes(flanges: SpacerFlanges, face: float, way: int, use: Use) -> list[Shape]:
    """Return the reamed holes that run from the z of `face` away from the web, under the screws' heads."""
    return holes(use.hole(screw_fit(flanges)), (face, face - way * flanges.plain), flanges.circle, flanges.screws)


def half(end: SpacerDimensions, web: Web, use: Use) -> Part:
    """Return the half, with the flange to which the spacer is screwed."""
    _, front = web.outline[0]
    neck, shoulder = web.outline[-1]
    outside = max(end.diameter, end.flanges.diameter)
    start = end.front - end.way * end.neck
    outline = [
        *web.outline,
        (neck, start),
        (outside, start),
        (outside, end.back),
        (end.bore, end.back),
        (end.bore, front),
    ]
    radii = {(neck, shoulder): end.corner_radius, (neck, start): end.corner_radius} if end.neck else {}
    return end.as_half(
        web,
        turned(outline, {**radii, **web.radii}).cut([*_tapped_holes(end.flanges, end.back, end.way, use), *web.cuts]),
    )


def root_radius(flanges: SpacerFlanges) -> float:
    """Return the radius between the tube and its flanges that clears the screws' heads, in mm."""
    return corner_radius((flanges.circle - flanges.screw.head_diameter - flanges.tube_diameter) / 2 - 0.2)


def parts(end: SpacerDimensions, use: Use) -> list[Part]:
    """Return the spacer, the hub that carries it, their screws, and the hub's own loose parts."""
    flanges = end.flanges
    hub = end.hub
    material = end.material
    start = end.back
    stop = end.hub.front
    outside = flanges.diameter
    tube = flanges.tube_diameter
    bore = flanges.tube_bore
    first = start - end.way * flanges.plain
    last = stop + end.way * flanges.tapped
    outline = [
        (bore, start),
        (outside, start),
        (outside, first),
        (tube, first),
        (tube, last),
        (outside, last),
        (outside, stop),
        (bore, stop),
    ]
    cuts = [*_plain_holes(flanges, start, end.way, use), *_tapped_holes(flanges, stop, end.way, use)]
    shape = turned(outline, dict.fromkeys([(tube, first), (tube, last)], root_radius(flanges))).cut(cuts)
    turn = place(turn=end.turn)
    walls = {f"shafts.{end.side}": (tube - bore) / 2}
    spacer = Part("spacer", shape, metal(material, PLATE), [turn], walls=walls, side=end.side)
    flange = [(outside, stop), (outside, hub.shoulder), (hub.diameter, hub.shoulder)]
    heads = [
        turn @ spot @ place(flip=end.way > 0)
        for z in (first, hub.shoulder)
        for spot in on_circle(flanges.circle, flanges.screws, z)
    ]
    return [
        spacer,
        hub.half(Web("spacer_hub", material, flange, _plain_holes(flanges, stop, end.way, use)), use),
        replace(shoulder_screw("spacer_screw", flanges.screw, heads), side=end.side),
        *hub.parts(use),
    ]


def coming_out(end: SpacerDimensions, parts: Sequence[Part]) -> Positions:
    """Return the screws on their way out, and then the spacer on its way sideways. All else stays where it stands."""
    staying = [part for part in parts if part.name not in ("spacer", "spacer_screw")]
    spacer = next(part for part in parts if part.name == "spacer")
    screws = next(part for part in parts if part.name == "spacer_screw")
    screw = end.flanges.screw
    ways_out = tool("spacer_screw_coming_out", Rod(screw.head_diameter, 0, screw.length), screws.placements)
    shifts = {share: place(share * end.flanges.diameter) for share in (0.05, 0.3, 0.6, 1)}
    sideways = {f"spacer {share:.0%} out": [*staying, spacer.shifted(shift)] for share, shift in shifts.items()}
    return {"spacer's screws out": [*staying, spacer, ways_out], **sideways}


def _hole_circle(flanges: SpacerFlanges) -> list[Item]:
    return hole_circle(flanges.circle, flanges.screws, screw_fit(flanges).hole, "top")


def _tapping(flanges: SpacerFlanges, where: str) -> str:
    screw = flanges.screw
    return (
        f"{where} the holes are reamed {ENTRY + 0.5:g} deep."
        f" Beyond that, drill Ø{screw.drill:g} to {flanges.tapped:g} deep, and tap M{screw.thread:g}-6H"
        f" with a bottoming tap to {ENTRY + screw.thread_length:g} deep."
    )


def drawn_on(end: SpacerDimensions, sheet: PartSheet) -> PartSheet:
    """Return the half's sheet with the dimensions of its neck and its flange for the spacer added."""
    outside = max(end.diameter, end.flanges.diameter)
    start = end.front - end.way * end.neck
    section: list[Item] = [
        datum(diameter(outside, end.back, end.back_margin)),
        diameter(end.bore, end.back, end.back_margin),
        face_flag(outside, end.back, -end.way, side="top"),
        *hole_axes(
            end.flanges.circle, end.flanges.screws, *sorted((end.back + end.way * end.flanges.tapped, end.back))
        ),
    ]
    notes = [_tapping(end.flanges, "In the back face"), _REAM]
    if end.neck:
        section += [
            diameter(end.diameter, start + end.way * end.corner_radius, end.back_margin),
            length((outside, start), (outside, end.back), "top"),
        ]
        if end.corner_radius:
            notes.append(f"R{end.corner_radius:g} at both ends of the neck.")
    sheet = sheet._replace(section=[*section, *sheet.section], notes=[*sheet.notes, *notes])
    return with_view_from_back(sheet, end.way, _hole_circle(end.flanges))


def sheets(end: SpacerDimensions) -> list[PartSheet]:
    """Return the sheets of the spacer and of the hub that carries it."""
    flanges = end.flanges
    hub = end.hub
    start = end.back
    stop = end.hub.front
    outside = flanges.diameter
    first = start - end.way * flanges.plain
    last = stop + end.way * flanges.tapped
    tube: list[Item] = [
        datum(diameter(outside, start, end.front_margin)),
        diameter(flanges.tube_bore, start, end.front_margin),
        diameter(flanges.tube_diameter, (first + last) / 2, end.back_margin),
        *parallel_faces(outside, min(start, stop), max(start, stop), runout(outside)),
        length((outside, start), (outside, first)),
        length((outside, last), (outside, stop)),
        length((outside, start), (outside, stop), text="<> +0/-0.2"),
        *hole_axes(flanges.circle, flanges.screws, *sorted((start, first))),
        *hole_axes(flanges.circle, flanges.screws, *sorted((last, stop))),
    ]
    in_line = "The holes of both flanges are in line, equally spaced, the first at the top."
    notes = [
        in_line,
        _tapping(flanges, "In the thicker flange"),
        _REAM,
        f"R{root_radius(flanges):g} at both ends of the tube.",
    ]
    flange: list[Item] = [
        face_flag(outside, stop, end.way),
        diameter(outside, stop, end.front_margin),
        cylinder_flag(outside, (stop + hub.shoulder) / 2, end.back_margin, bore=False),
        length((outside, stop), (outside, hub.shoulder), "top"),
        length((outside, stop), hub.back_corner),
        *hole_axes(flanges.circle, flanges.screws, *sorted((stop, hub.shoulder))),
    ]
    hub_notes = ["Holes run right through, equally spaced, the first at the top.", _REAM]
    return [
        PartSheet("spacer", tube, _hole_circle(flanges), notes, end.way),
        hub.drawn_on(PartSheet("spacer_hub", flange, _hole_circle(flanges), hub_notes, end.way)),
        *hub.sheets(),
    ]
