"""A clamp's cuts and its screw. They are made with the slit along −X and the head towards +Y, and then turned."""

from dataclasses import replace
from math import inf

from cadgen.connections.hub.body import HubBody
from cadgen.connections.hub.bores.plain import Bore
from cadgen.connections.hub.clamp.rules import HubClamp
from cadgen.core.maths import circle_area, cos, round_up
from cadgen.geometry.fasteners import socket_screw, washer_and_nut
from cadgen.geometry.features import Opening, cross_slit, half_chord, integral, off_centre_hole, slit
from cadgen.geometry.part import Part, Use, tool
from cadgen.geometry.place import Place, place
from cadgen.geometry.shapes import Cut, Extruded, Rod, hexagon, ring

# The two sides of the slit, as directions along the screw.
_HEAD_SIDE = 1
_TIP_SIDE = -1


def _turned(clamp: HubClamp) -> Place:
    return place(turn=clamp.angle - 180)


def _on_screw(hub: HubBody, clamp: HubClamp, y: float = 0) -> Place:
    """Return a place on the screw's axis, `y` from the slit's middle: its Z towards the head, its X along the shaft."""
    return _turned(clamp) @ Place((-clamp.clamp_lever, y, hub.z(clamp.screw_place)), (0, 0, 1), (1, 0, 0), (0, 1, 0))


def _hole(hub: HubBody, clamp: HubClamp, width: float, start: float, end: float, way: int) -> Cut:
    """Return a hole along the screw, between two distances from the slit's middle, on the side `way`.

    In a plastic the hole has a pointed roof and floor, so that it prints either way up with no support.
    """
    near = start if start > clamp.screw.slit / 2 else 0  # A hole that starts at the slit is drilled on into it.
    ends = sorted((way * near, way * min(end, hub.diameter / 2 + 1)))
    section: Rod | Extruded = Rod(width, *ends)
    if clamp.screw.has_nut:
        half = width / 2
        corner = complex(0.58 * half, half)
        tip = 1.58 * half
        section = Extruded((tip, corner, -corner.conjugate(), -tip, -corner, corner.conjugate()), *ends)
    removed = off_centre_hole(section, hub.diameter, clamp.clamp_lever, (start, end))
    return Cut(section.at(_on_screw(hub, clamp)), removed)


def notch_floor(width: float) -> float:
    """Return the distance from the screw's axis to the floor of a notch, which clears a nut's corner, in mm."""
    return round_up(0.58 * width, 0.1)


def _notch(hub: HubBody, clamp: HubClamp, width: float, way: int) -> Cut:
    """Return a print's pocket for a washer or a nut, on the side `way`. A nut's flat lies against its inner wall.

    The pocket is open outward, under a roof that rises from that wall at 45°, so it needs no support. A half with a
    web is printed on its face, and any other on its back.
    """
    half = width / 2
    radius = hub.diameter / 2
    seat = clamp.screw.seat
    wall = clamp.clamp_lever - half  # From the axis to the inner wall.
    span = radius - wall
    floor = -notch_floor(width)
    eaves = 0.58 * half
    if clamp.form == "through":
        up = hub.way
        hub_end = hub.length - clamp.screw_place
    else:
        up = -hub.way
        hub_end = clamp.screw_place
    corners = (floor, 0), (eaves, 0), (eaves + span + 1, span + 1), (floor, span + 1)
    outline = tuple(complex(up * height, half - out) for height, out in corners)
    standing = _on_screw(hub, clamp)
    cutter = Extruded(outline, *sorted((way * seat, way * (radius + 1)))).at(standing)

    def depth(out: float) -> float:
        """Return the metal that the notch takes along the screw, at this distance from its inner wall."""
        return max(0, half_chord(hub.diameter, wall + out) - seat)

    def area(out: float) -> float:
        return (min(hub_end, eaves + out) - floor) * depth(out)

    reach = half_chord(hub.diameter, seat)
    kinks = hub_end - eaves, reach - wall, -reach - wall
    removed = integral(area, 0, span, kinks)
    if not removed:
        return Cut(cutter, 0)
    mean_out = integral(lambda out: out * area(out), 0, span, kinks) / removed
    mean_depth = integral(lambda out: depth(out) * area(out), 0, span, kinks) / removed
    return Cut(cutter, removed, standing.point((0, half - mean_out, way * (seat + mean_depth / 2))))


def screw_holes(hub: HubBody, clamp: HubClamp, use: Use) -> list[Cut]:
    """Return the holes and pockets for the clamp's screw, and in a plastic for its washer and its nut."""
    screw = clamp.screw
    face = screw.slit / 2
    clearance = use.around(screw.nut.washer_bore)
    under_head = _hole(hub, clamp, clearance, face, screw.seat, _HEAD_SIDE)
    if screw.has_nut:
        return [
            under_head,
            _notch(hub, clamp, use.around(screw.pocket), _HEAD_SIDE),
            _hole(hub, clamp, clearance, face, screw.seat, _TIP_SIDE),
            _notch(hub, clamp, use.around(screw.nut_pocket), _TIP_SIDE),
        ]
    counterbore = _hole(hub, clamp, use.around(screw.pocket), screw.seat, inf, _HEAD_SIDE)
    return [under_head, counterbore, _hole(hub, clamp, screw.tap_drill, face, inf, _TIP_SIDE)]


def slits(hub: HubBody, clamp: HubClamp, bore: Bore, opening: Opening) -> list[Cut]:
    """Return the slit along the hub, and the cross slit that frees the clamp from the web if there is one."""
    width = clamp.screw.slit
    end = hub.z(clamp.clamp_length)
    in_bore = bore.area_in_slit(opening, width, clamp.angle)
    along = slit(hub.diameter, width, (hub.back, end), in_bore, hub.bore_chamfer, _turned(clamp))
    if clamp.form != "cross":
        return [along]
    return [along, cross_slit(hub.diameter, (end, hub.z(clamp.clamp_length + width)), bore.area(opening))]


def screw_parts(hub: HubBody, clamp: HubClamp) -> list[Part]:
    """Return the clamp's screw, and in a plastic its washer and its nut."""
    screw = clamp.screw
    size = screw.nut.diameter
    head = _on_screw(hub, clamp, screw.under_head)
    usual = socket_screw(f"{hub.side}_clamp_screw", screw.head, clamp.screw_length, [head])
    bolt = replace(
        usual,
        stock=usual.stock._replace(material="Steel, class 12.9"),
        designation=usual.designation.replace("8.8", "12.9"),
    )
    if not screw.has_nut:  # Its thread is shown as thick as its hole, which has the size of the tap's drill.
        thinner = ring(screw.tap_drill, size + 1, -clamp.screw_length, -screw.under_head)
        removed = (circle_area(size) - circle_area(screw.tap_drill)) * (clamp.screw_length - screw.under_head)
        return [replace(bolt, shape=bolt.shape.cut([Cut(thinner, removed)]))]
    washer, nut = washer_and_nut(screw.nut, 0, [head])
    trapped = _on_screw(hub, clamp, screw.nut.washer_thickness - screw.seat) @ place(turn=90)
    return [
        bolt,
        replace(washer, name=f"{hub.side}_clamp_washer"),
        replace(nut, name=f"{hub.side}_clamp_nut", placements=[trapped]),
    ]


def tools(hub: HubBody, clamp: HubClamp, out_to: float) -> list[Part]:
    """Return the space for the clamp's hex key and, in a plastic, the way by which its nut goes in."""
    screw = clamp.screw
    on_head = _on_screw(hub, clamp, screw.under_head + screw.head.head_height)
    hex_key = tool(f"{hub.side}_hex_key", Rod(screw.head.socket / cos(30), 0, out_to), [on_head])
    if not screw.has_nut:
        return [hex_key]
    way_in = hexagon(screw.nut.across_flats, -out_to, 0).cut([Rod(screw.nut.diameter, -out_to, 0)])
    under_nut = _on_screw(hub, clamp, -screw.seat - screw.nut.height) @ place(turn=90)
    return [hex_key, tool(f"{hub.side}_nut_going_in", way_in, [under_nut])]
