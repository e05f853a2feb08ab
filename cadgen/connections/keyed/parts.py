"""The shapes of a keyed hub, and of its key, set screws and end plate. The key or the flat points along +X."""

from dataclasses import replace
from functools import lru_cache
from math import inf, sqrt
from typing import NamedTuple

from cadgen.connections.base import Web
from cadgen.connections.keyed.fits import bore_fit, end_screw_fit, key_fit, recess_fit
from cadgen.connections.keyed.hub import Hub, hub_wall, screw_tip, width_of
from cadgen.connections.keyed.set_screw import BESIDE, ON_TOP
from cadgen.core.maths import circle_area, cos, strip_area
from cadgen.geometry.fasteners import set_screw, socket_screw
from cadgen.geometry.part import BRIGHT, DARK, STEEL, Part, Stock, Use, tool
from cadgen.geometry.place import Place, place, radial
from cadgen.geometry.shapes import Cut, Extruded, Rod, Shape, Via, box, flats, hexagon, ring, turned
from cadgen.standards.keys import in_inches
from cadgen.standards.materials import STEEL_DENSITY

_KEY_STEEL = Stock("Key steel C45", STEEL_DENSITY, DARK)


class Bore(NamedTuple):
    """The bore as it is cut for one use. A print's is wider."""

    diameter: float
    keyway_width: float
    keyway_reach: float  # From the axis.
    flat: float  # From the axis, or 0. A drill and a reamer cannot leave a flat, but a printer can.

    @classmethod
    def of(cls, hub: Hub, use: Use) -> "Bore":
        shaft = hub.shaft
        if shaft.hexagon:
            across = use.hole(bore_fit(hub))
            return cls(across / cos(30), 0, across / cos(30) / 2, across / 2)
        return cls(
            use.hole(bore_fit(hub)),
            use.hole(key_fit(hub)) if shaft.keyed else 0.0,
            shaft.diameter / 2 + max(shaft.keyway_depth, shaft.key_height - shaft.key_seat + use.gap),
            shaft.flat - shaft.diameter / 2 + use.gap if shaft.flat and use.purpose == "print" else 0.0,
        )


def half(hub: Hub, web: Web, use: Use) -> Part:
    bore, front, (outside, shoulder) = Bore.of(hub, use), web.outline[0][1], web.outline[-1]
    floor, chamfer = hub.z(hub.engaged) if hub.plate else front, hub.bore_chamfer
    inside = [(bore.diameter + 2 * chamfer, hub.back), (bore.diameter, hub.z(chamfer)), (bore.diameter, floor)]
    if hub.plate:
        inside += [(use.hole(recess_fit(hub, hub.plate)), z) for z in (floor, front)]
    across = min(outside, width_of(hub.mount, hub.diameter))
    cuts = [_tapped_hole(hub, bore, angle, outside, across) for angle in hub.screws.angles]
    if bore.keyway_width:
        width, reach = bore.keyway_width, bore.keyway_reach
        removed = (reach * width - strip_area(bore.diameter, width) / 2) * abs(
            floor - hub.back
        ) - width * chamfer**2 / 2
        cuts.append(Cut(box(-0.5j * width, reach + 0.5j * width, (hub.back, floor)), removed))
    if hub.shaft.hexagon:  # It is cut out of the solid, as far as an end plate's recess.
        inside = [(0, hub.back), (0, floor), *inside[3:]]
        cuts.append(Cut(socket := hexagon(2 * bore.flat, *sorted((hub.back, floor))), socket.volume))
    elif bore.flat:  # A D-shaped bore is cut out of the solid.
        drill = turned([(0, hub.back), *inside, (0, front)]).cut([_beyond_flat(hub, bore, floor)])
        inside, cuts = [(0, hub.back), (0, front)], [*cuts, Cut(drill, drill.volume)]
    if across < outside - 0.05:
        cuts += flats(outside, across, (hub.back, hub.z(hub.flats_length)))
    blank = turned([*web.outline, (outside, hub.back), *inside], {(outside, shoulder): hub.corner_radius, **web.radii})
    walls = {hub.mount.special.diameter_key or f"{hub.side}_hub_diameter": wall_within(hub, outside, use), **web.walls}
    return hub.as_half(web._replace(walls=walls), blank.cut([*cuts, *web.cuts]))


def wall_within(hub: Hub, diameter: float, use: Use) -> float:
    bore = Bore.of(hub, use)
    cut = use.hole(recess_fit(hub, hub.plate)) if hub.plate else bore.diameter
    return min((diameter - cut) / 2, hub_wall(diameter, 0, bore.keyway_reach, bore.keyway_width))


def _beyond_flat(hub: Hub, bore: Bore, floor: float) -> Cut:
    """Return what a flat keeps of the round bore and its chamfer."""

    def segment(diameter: float) -> float:
        return (circle_area(diameter) - strip_area(diameter, 2 * bore.flat)) / 2

    chamfer, size = hub.bore_chamfer, 2 * bore.diameter
    in_chamfer = sum(segment(bore.diameter + 2 * chamfer * (index + 0.5) / 8) for index in range(8)) * chamfer / 8
    kept = in_chamfer + segment(bore.diameter) * (abs(floor - hub.back) - chamfer)
    return Cut(box(complex(bore.flat, -size), complex(size, size), (hub.back, floor)), kept)


def _tapped_hole(hub: Hub, bore: Bore, angle: float, outside: float, across: float) -> Cut:
    """Return a set screw's hole at the size of the tap's drill. In a print the screw cuts its own thread."""
    drill = hub.screws.screw.drill
    start = sqrt(max(0.01, (hub.bore**2 - drill**2) / 4)) / 2
    if angle == ON_TOP and drill < bore.keyway_width - 0.1:
        start = bore.keyway_reach - 0.1  # From within the keyway: the kernel is slow to cross two cylinders.
    tap = Rod(drill, start, outside / 2 + 0.5).at(radial(angle, 0, hub.z(hub.screw_place)))
    plain = bore if angle == ON_TOP else Bore(bore.diameter, 0, 0, 0)
    return Cut(tap, _drilled_wall(drill, plain, outside, across if angle == BESIDE else outside))


@lru_cache(maxsize=1024)
def _drilled_wall(drill: float, bore: Bore, outside: float, across: float) -> float:
    """Return the volume that a radial drill takes from the wall, summed over slices."""
    volume, step = 0.0, drill / 200
    for aside in ((index + 0.5) * step - drill / 2 for index in range(200)):
        in_keyway = 2 * abs(aside) < bore.keyway_width
        inner = bore.keyway_reach if in_keyway else sqrt(max(0, bore.diameter**2 / 4 - aside**2))
        outer = min(sqrt(outside**2 / 4 - aside**2), across / 2)
        volume += (outer - min(inner, bore.flat or inf)) * sqrt(drill**2 - 4 * aside**2) * step
    return volume


def _screw_places(hub: Hub, past_tip: float) -> list[Place]:
    z = hub.z(hub.screw_place)
    return [radial(angle, screw_tip(hub.shaft, angle) + past_tip, z) for angle in hub.screws.angles]


def loose_parts(hub: Hub, use: Use) -> list[Part]:
    side, screws, parts = hub.side, hub.screws, [_key(hub)] if hub.shaft.keyed else []
    if screws.set_screws:
        parts.append(set_screw(f"{side}_set_screw", screws.screw, screws.set_screw_length, _screw_places(hub, 0)))
    if plate := hub.plate:
        on_floor, hole = place(z=hub.z(hub.engaged), flip=hub.way < 0), use.hole(end_screw_fit(hub, plate))
        disc, walls = ring(hole, plate.diameter, 0, plate.thickness), {f"shafts.{side}": (plate.diameter - hole) / 2}
        parts.append(Part(f"{side}_end_plate", disc, STEEL._replace(colour=BRIGHT), [on_floor], walls=walls))
        head = [on_floor @ place(z=plate.thickness)]
        parts.append(socket_screw(f"{side}_end_screw", plate.screw, plate.screw_length, head))
    return [replace(part.shifted(place(turn=hub.turn)), side=side) for part in parts]


def hex_keys(hub: Hub, out_to: float) -> list[Part]:
    key, seats = Rod(hub.screws.screw.hex_key / cos(30), 0, out_to / 2), _screw_places(hub, hub.screws.set_screw_length)
    return [tool(f"{hub.side}_hex_key", key, seats).shifted(place(turn=hub.turn))] if seats else []


def _key(hub: Hub) -> Part:
    shaft = hub.shaft
    width, height, length = sides = shaft.key_width, shaft.key_height, shaft.key_in_hub
    shape: Shape = box(-0.5j * width, height + 0.5j * width, (-length / 2, length / 2))
    name = f"Parallel key ANSI B17.1 {' × '.join(map(in_inches, sides))} in"
    if shaft.through_hub:
        long = f", {shaft.key_length:g} long" if shaft.key_length > length else ""
        name = f"The shaft's own key, {width:g}×{height:g}{long}. It is shown as far as it is in the hub."
    elif shaft.seat or not shaft.key.inch:  # Its ends are round. The outline is drawn as length + i·width.
        corner, other = complex(length - width, width) / 2, complex(length - width, -width) / 2
        shape = Extruded((other, Via(length / 2), corner, -other, Via(-length / 2), -corner), 0, height).at(radial())
        name = f"Parallel key DIN 6885 A {'×'.join(f'{side:g}' for side in sides)}"
    if shaft.seat:
        name = f"Parallel key {width:.4g}×{height:.4g}, {shaft.seat.length:g} long, to fill the shaft's keyseat"
    if shaft.own_key:
        name = (
            f"The motor's own key, {width:.4g}×{height:.4g}. It is not to be bought, and is shown as far as it bears."
        )
    seat = place(shaft.diameter / 2 - shaft.key_seat, hub.z(hub.key_start + length / 2))
    walls = {f"shafts.{hub.side}": min(sides)}
    return Part(f"{hub.side}_key", shape, _KEY_STEEL, [seat], name, walls=walls, lengthwise="z", supplied=shaft.own_key)
