"""A hub on its shaft, for finite elements. The key or the flat points along +X."""

from math import inf, sqrt

from cadgen.core.formula import trial
from cadgen.core.loading import Hand, Place, Seat, Surface, Wall, at, cylinder, through_plate
from cadgen.elements.hub import Hub, web_shear
from cadgen.elements.hub_stress import hub_limit
from cadgen.inputs.spec import Spec


def _from_back(back: float, front: float, length: float) -> float:
    return back + (length if front > back else -length)


def _key_ends(hub: Hub, back: float, front: float) -> list[float]:
    """Of the flank that bears."""
    idle = hub.shaft.key_width / 2
    ends = hub.key_start + idle, hub.key_start + hub.shaft.key_length - idle
    return sorted(_from_back(back, front, end) for end in ends)


def hub_seats(hub: Hub, back: float, front: float) -> list[Seat]:
    """The bore lies on its shaft with no play and no friction, and the key bears evenly."""
    shaft = hub.shaft
    bore = cylinder(shaft.diameter, back, _from_back(back, front, hub.engaged))
    seats = [Seat(bore, "press", (16, 3)), Seat(bore, "axial")]
    if not shaft.keyed:
        return [*seats, Seat(bore, "turn")]
    low, high = _key_ends(hub, back, front)
    box = (0, -inf, low), (shaft.diameter / 2 - shaft.key_seat + shaft.key_height, inf, high)
    flanks = (Surface((0, y), (1e6, y), axis=(0, 1, 0), box=box) for y in (shaft.key_width / 2, -shaft.key_width / 2))
    return [*seats, *map(Seat, flanks)]


def hub_places(spec: Spec, hub: Hub, back: float, front: float) -> list[Place]:
    """Over each corner of the keyway, along the part of the key that no flange backs."""
    shaft = hub.shaft
    if not shaft.keyed:
        return []
    idle, free = shaft.key_width / 2, hub.length - max(hub.mount.flange, hub.mount.covered)
    start, end = hub.key_start + idle, hub.key_start + shaft.key_length - idle
    corner = complex(shaft.diameter / 2 + shaft.keyway_depth, shaft.key_width / 2)
    thickness = hub.diameter / 2 - abs(corner)
    end = min(end, max(free, start + 2 * thickness))
    width = min(end - start, 3 * thickness)
    stations = {start + width / 2, (start + end) / 2 if end - start > 2 * width else start + width / 2}
    away = min(thickness, shaft.key_width / 2)
    walls = [
        Wall(at(point, z), at(complex(hub.diameter / 2, point.imag), z), (0, 0, width), (0, -way * away, 0))
        for point, way in ((corner, 1), (corner.conjugate(), -1))
        for z in (_from_back(back, front, station) for station in sorted(stations))
    ]
    hand = Hand("hub_stress", hub.stress(hub.mount.torque).value)
    return [Place("hub", walls, thickness / 2.5, hub_limit(spec, hub.diameter), None, hand)]


def web_place(
    name: str, hub: Hub, front: float, back: float, limit: float, check: str, torque: float, net: float = 0
) -> Place:
    """Where a disc meets its hub. The hand figure is the torque's shear, even all round, on a thickness of `net`."""
    thickness, root = abs(back - front), hub.diameter + 2 * hub.finish.corner_radius
    walls = [through_plate(root, angle, front, back, thickness / 2) for angle in (45, 135, 225, 315)]
    sheared = sqrt(3) * trial(web_shear, abs(torque), hub.diameter, net or thickness)
    return Place(name, walls, max(thickness / 2, root / 24), limit, Hand(check, sheared))
