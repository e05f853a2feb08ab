"""The halves and the pin under the design torque, for finite elements, with the shafts aligned and offset."""

from math import gcd

from cadgen.core.loading import Case, Hand, LoadedPart, Place, Wall, along_z, at
from cadgen.core.maths import around, polar
from cadgen.couplings.rope.checks import spoke_bending
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.spec import CouplingSpec
from cadgen.elements.hub import Hub
from cadgen.elements.hub_loading import hub_places, hub_seats, web_place
from cadgen.elements.rope_link.loading import clamp_loading, pin_in_hole


def loading(spec: CouplingSpec, d: RopeCoupling) -> list[LoadedPart]:
    outer, inner = d.link.layout.ends(-d.load.hand)
    along = (inner - outer) / abs(inner - outer)
    return [
        _half(spec, d, "outer_half", d.hubs.driving, -1, d.outer_circle, along),
        _half(spec, d, "inner_half", d.hubs.driven, 1, d.inner_circle, -along * abs(inner) / inner),
        *clamp_loading(d.clamp, d.service.peak, spec.limits.pin_stress),
    ]


def _half(
    spec: CouplingSpec, d: RopeCoupling, name: str, hub: Hub, side: int, circle: float, pull: complex
) -> LoadedPart:
    """`pull` is the direction of the rope at the pin on +X."""
    thickness, torque, limit = d.flanges.flange_thickness, d.load.design_torque, d.allowable.tension
    front = side * d.flanges.flange_gap / 2
    back, end = front + side * thickness, front + side * hub.length
    loads = [
        load
        for angle in around(d.ropes)
        for load in pin_in_hole(
            d.clamp.pin_diameter, polar(circle / 2, angle), pull * polar(d.link.tension, angle), 0, front, back
        )
    ]
    case = Case("driving", loads, hub_seats(hub, end, front), side * d.load.hand * torque, speed=spec.duty.speed or 0)
    web = web_place("web", hub, front, back, limit, "flange_shear", torque)
    places = [web, *hub_places(spec, hub, end, front)]
    if side < 0 and d.lightening.holes:
        places.append(_spoke(d, front, back))
    return LoadedPart(name, [case], places)


def _spoke(d: RopeCoupling, front: float, back: float) -> Place:
    """Across each spoke's width and through its thickness: at its waist, and on both sides of it."""
    holes, hole, circle = d.lightening.holes, d.lightening.diameter, d.lightening.circle
    centre, walls, thickness = polar(circle / 2, 180 / holes), [], abs(back - front)
    waist = 2 * centre.imag - hole
    for angle in around(holes, 180 / holes)[: holes // gcd(holes, d.ropes)]:  # The others stand alike to the pins.
        for turned in (-36, -18, 0, 18, 36):
            edge = centre + polar(hole / 2, turned - 90)
            one, other = (point * polar(1, angle) for point in (edge, edge.conjugate()))
            walls.append(Wall(at(one, (front + back) / 2), at(other, (front + back) / 2), (0, 0, thickness)))
            walls.append(along_z((one + other) / 2, front, back, one - other))
    return Place("spoke", walls, min(waist / 1.5, thickness), d.allowable.tension, None, Hand.of(spoke_bending(d)))
