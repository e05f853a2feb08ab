"""A hub on its shaft, for finite elements. The key or the flat points along +X."""

from math import inf

from cadgen.connections.keyed.hub import Hub, hub_limit
from cadgen.core.loading import HandEstimate, Seat, Site, Surface, Wall, annulus, at, cylinder
from cadgen.inputs.spec import Spec


def _key_flank(hub: Hub) -> tuple[float, float]:
    """Return where the key bears, from the hub's back. Its ends do not."""
    idle = 0 if hub.shaft.through_hub else hub.shaft.key_width / 2
    return hub.key_start + idle, hub.key_start + hub.shaft.key_in_hub - idle


def hub_seats(hub: Hub) -> list[Seat]:
    """The bore lies on its shaft with no play and no friction, and the key bears evenly."""
    shaft = hub.shaft
    if shaft.hexagon:  # Its flats are no turned face, so the hub is held by its back.
        back = annulus(0, hub.diameter, hub.back)
        return [Seat(back, "axial"), Seat(back, "turn")]
    bore = cylinder(shaft.diameter, hub.back, hub.z(hub.engaged))
    seats = [Seat(bore, "press", (16, 3)), Seat(bore, "axial")]
    if not shaft.keyed:
        return [*seats, Seat(bore, "turn")]
    low, high = sorted(map(hub.z, _key_flank(hub)))
    box = (0, -inf, low), (shaft.diameter / 2 - shaft.key_seat + shaft.key_height, inf, high)
    flanks = (Surface((0, y), (1e6, y), axis=(0, 1, 0), box=box) for y in (shaft.key_width / 2, -shaft.key_width / 2))
    return [*seats, *map(Seat, flanks)]


def hub_sites(hub: Hub, spec: Spec) -> list[Site]:
    """Over each corner of the keyway, along the part of the key that no flange backs."""
    shaft = hub.shaft
    if not shaft.keyed:
        return []
    (start, end), free = _key_flank(hub), hub.length - hub.mount.room.web_length
    corner = complex(shaft.diameter / 2 + shaft.keyway_depth, shaft.key_width / 2)
    thickness = hub.diameter / 2 - abs(corner)
    end = min(end, max(free, start + 2 * thickness))
    width = min(end - start, 3 * thickness)
    stations = {start + width / 2, (start + end) / 2 if end - start > 2 * width else start + width / 2}
    away = min(thickness, shaft.key_width / 2)
    walls = [
        Wall(at(point, z), at(complex(hub.diameter / 2, point.imag), z), (0, 0, width), (0, -way * away, 0))
        for point, way in ((corner, 1), (corner.conjugate(), -1))
        for z in map(hub.z, sorted(stations))
    ]
    hand = HandEstimate("hub_stress", hub.stress.value)
    return [Site("hub", walls, thickness / 2.5, hub_limit(spec, hub.diameter), None, hand)]
