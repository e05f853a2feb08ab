"""A clamp's cuts and its screw. They are made with the slit along −X and the head towards +Y, and then turned."""

from dataclasses import replace
from math import inf, sqrt
from statistics import fmean

from cadgen.connections.clamp.rules import Clamp
from cadgen.connections.keyed.hub import Hub
from cadgen.connections.keyed.parts import Bore
from cadgen.core.maths import circle_area, cos, round_down, round_up, strip_area
from cadgen.geometry.fasteners import scaled_size, socket_screw, washer_and_nut
from cadgen.geometry.part import Part, Use, tool
from cadgen.geometry.place import Place, place
from cadgen.geometry.shapes import Cut, Extruded, Rod, box, hexagon, ring

_SLICES = 200


def _turned(clamp: Clamp) -> Place:
    return place(turn=clamp.angle - 180)


def _on_screw(hub: Hub, clamp: Clamp, y: float = 0) -> Place:
    """Return a place on the screw's axis, with its Z towards the head and its X along the shaft."""
    z = hub.z(screw_place(clamp))
    return _turned(clamp) @ Place((-clamp.clamp_lever, y, z), (0, 0, 1), (1, 0, 0), (0, 1, 0))


def screw_place(clamp: Clamp) -> float:
    """From the hub's back. In a plastic the pockets' sloping roofs take the rest of the length."""
    screw = clamp.screw
    return round_up(0.58 * screw.pocket + 1.2, 0.5) if screw.in_plastic else round_down(clamp.clamp_length / 2, 0.5)


def _across(hub: Hub, clamp: Clamp, width: float, start: float, end: float, way: int) -> Cut:
    """Return a hole along the screw, between two distances from the slit's middle, on the side `way`.

    In a plastic it has a pointed roof and floor, so that it prints either way up with no support.
    """
    half, radius, far = width / 2, hub.diameter / 2, min(end, hub.diameter / 2 + 1)
    ends = sorted((way * (start if start > clamp.screw.slit / 2 else 0), way * far))
    corner, tip = complex(0.58 * half, half), 1.58 * half
    pointed = tip, corner, -corner.conjugate(), -tip, -corner, corner.conjugate()
    shape = Extruded(pointed, *ends) if clamp.screw.in_plastic else Rod(width, *ends)

    def height(aside: float) -> float:
        return 2 * (tip - abs(aside) if clamp.screw.in_plastic else sqrt(half**2 - aside**2))

    asides = ((index + 0.5) * width / _SLICES - half for index in range(_SLICES))
    depths = ((aside, min(end, sqrt(max(0, radius**2 - (clamp.clamp_lever + aside) ** 2))) - start) for aside in asides)
    removed = sum(height(aside) * max(0, depth) for aside, depth in depths) * width / _SLICES
    return Cut(shape.at(_on_screw(hub, clamp)), removed)


def notch_floor(width: float) -> float:
    """From the screw to a notch's floor, which clears a nut's corner."""
    return round_up(0.58 * width, 0.1)


def _notch(hub: Hub, clamp: Clamp, width: float, way: int) -> Cut:
    """Return a print's pocket for a washer or a nut, on the side `way`. A nut's flat lies against its inner wall.

    It is open outward, under a roof that rises from that wall at 45°, so it needs no support. A half with a web is
    printed on its face, and any other on its back.
    """
    half, radius, seat, lever = width / 2, hub.diameter / 2, clamp.screw.seat, clamp.clamp_lever
    up, span, floor, eaves = (
        hub.way if clamp.form == "through" else -hub.way,
        radius - lever + half,
        -notch_floor(width),
        0.58 * half,
    )
    corners = (floor, 0), (eaves, 0), (eaves + span + 1, span + 1), (floor, span + 1)
    outline = tuple(complex(up * height, half - out) for height, out in corners)
    top = hub.length - screw_place(clamp) if clamp.form == "through" else screw_place(clamp)  # Where the hub ends.
    outs = [(index + 0.5) * span / _SLICES for index in range(_SLICES)]
    depths = [max(0, sqrt(radius**2 - (lever - half + out) ** 2) - seat) for out in outs]
    areas = [(min(top, eaves + out) - floor) * depth for out, depth in zip(outs, depths, strict=True)]
    weights = areas if any(areas) else None
    standing, centre = (
        _on_screw(hub, clamp),
        (0, half - fmean(outs, weights), way * (seat + fmean(depths, weights) / 2)),
    )
    tool = Extruded(outline, *sorted((way * seat, way * (radius + 1)))).at(standing)
    return Cut(tool, sum(areas) * span / _SLICES, standing.point(centre))


def cuts(hub: Hub, clamp: Clamp, use: Use) -> list[Cut]:
    screw, face = clamp.screw, clamp.screw.slit / 2
    hole = use.around(screw.nut.washer_bore)
    found = [_across(hub, clamp, hole, face, screw.seat, 1)]
    if screw.in_plastic:
        found += [_notch(hub, clamp, use.around(screw.pocket), 1), _across(hub, clamp, hole, face, screw.seat, -1)]
        found.append(_notch(hub, clamp, use.around(screw.nut.across_flats + 0.1), -1))
    else:
        found.append(_across(hub, clamp, use.around(screw.pocket), screw.seat, inf, 1))
        found.append(_across(hub, clamp, _drill(clamp), face, inf, -1))
    return [*found, *_slits(hub, clamp, Bore.of(hub, use))]


def _drill(clamp: Clamp) -> float:
    return round(clamp.screw.nut.diameter - clamp.screw.nut.pitch + 0.001, 1)


def _slits(hub: Hub, clamp: Clamp, bore: Bore) -> list[Cut]:
    width, length, outside = clamp.screw.slit, clamp.clamp_length, hub.diameter
    inner, bored = strip_area(bore.diameter, width) / 2, circle_area(bore.diameter)
    if hub.shaft.hexagon:
        inner, bored = width * bore.flat / cos((clamp.angle + 30) % 60 - 30), 2 * sqrt(3) * bore.flat**2
    removed = (strip_area(outside, width) / 2 - inner) * length - width * hub.bore_chamfer**2 / 2
    far = -outside / 2 - 1
    found = [Cut(box(complex(far, -width / 2), 0.5j * width, (hub.back, hub.z(length))).at(_turned(clamp)), removed)]
    if clamp.form == "cross":
        half = box(complex(far, far), complex(0, -far), (hub.z(length), hub.z(length + width)))
        found.append(Cut(half, (circle_area(outside) - bored) / 2 * width))
    return found


def screw_parts(hub: Hub, clamp: Clamp) -> list[Part]:
    screw, side = clamp.screw, hub.side
    head = _on_screw(hub, clamp, screw.under_head)
    bolt = socket_screw(f"{side}_clamp_screw", screw.head, clamp.screw_length, [head])
    parts = [
        replace(
            bolt,
            stock=bolt.stock._replace(material="Steel, class 12.9"),
            designation=bolt.designation.replace("8.8", "12.9"),
        )
    ]
    if screw.in_plastic:
        washer, nut = washer_and_nut(screw.nut, 0, [head])
        trapped = _on_screw(hub, clamp, screw.nut.washer_thickness - screw.seat) @ place(turn=90)
        parts += [
            replace(washer, name=f"{side}_clamp_washer"),
            replace(
                nut,
                name=f"{side}_clamp_nut",
                placements=[trapped],
                stand_in=lambda scale: f"nut {scaled_size(scale * screw.nut.diameter)}",
            ),
        ]
    else:  # Its thread is as thick as its hole, which has the size of the tap's drill.
        thinner = ring(_drill(clamp), screw.nut.diameter + 1, -clamp.screw_length, -screw.under_head)
        removed = (circle_area(screw.nut.diameter) - circle_area(_drill(clamp))) * (
            clamp.screw_length - screw.under_head
        )
        parts = [replace(parts[0], shape=bolt.shape.cut([Cut(thinner, removed)]))]
    return [replace(part.shifted(place(turn=hub.turn)), side=side) for part in parts]


def tools(hub: Hub, clamp: Clamp, out_to: float) -> list[Part]:
    """Return the hex key and, in a plastic, the way by which the nut goes in."""
    screw = clamp.screw
    key = Rod(screw.head.socket / cos(30), 0, out_to)
    found = [tool(f"{hub.side}_hex_key", key, [_on_screw(hub, clamp, screw.under_head + screw.head.head_height)])]
    if screw.in_plastic:
        way_in = hexagon(screw.nut.across_flats, -out_to, 0).cut([Rod(screw.nut.diameter, -out_to, 0)])
        found.append(
            tool(
                f"{hub.side}_nut_going_in",
                way_in,
                [_on_screw(hub, clamp, -screw.seat - screw.nut.height) @ place(turn=90)],
            )
        )
    return [part.shifted(place(turn=hub.turn)) for part in found]
