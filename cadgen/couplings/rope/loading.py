"""The finite-element load cases of the rope coupling's halves and clamps, at the design torque."""

from math import gcd

from cadgen.connections.web import pin_in_hole, web_site
from cadgen.core.loading import Case, HandEstimate, LoadedPart, Site, Wall, along_z, at
from cadgen.core.maths import around, polar
from cadgen.couplings.rope.checks import spoke_bending
from cadgen.couplings.rope.corners import RopeHalf, halves
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.spec import RopeChecks, RopeSpec
from cadgen.elements.rope_link.loading import clamp_loading


def loading(spec: RopeSpec, d: RopeCoupling) -> list[LoadedPart]:
    outer, inner = d.link.layout.ends(-d.load.hand)
    along = (inner - outer) / abs(inner - outer)
    outer_half, inner_half = halves(d)
    return [
        _half(spec, d, outer_half, along),
        _half(spec, d, inner_half, -along * abs(inner) / inner),
        *clamp_loading(d.clamp, d.service.peak, spec.limits.pin_stress),
    ]


def _half(spec: RopeSpec, d: RopeCoupling, half: RopeHalf, pull: complex) -> LoadedPart:
    """Return the load case of one half. `pull` is the direction in which the rope pulls the pin on +X."""
    end = half.end
    circle = half.clamp_circle
    front, back = half.faces
    loads = [
        load
        for angle in around(d.ropes, end.twist)
        for load in pin_in_hole(
            d.clamp.pin_diameter, polar(circle / 2, angle), pull * polar(d.link.tension, angle), 0, front, back
        )
    ]
    torque = -end.way * d.load.hand * d.load.design_torque
    case = Case("driving", loads, end.seats(), torque, speed=spec.duty.speed or 0)
    sites = [web_site("web", end, (front, back), d.allowable.tension, RopeChecks.flange_shear), *end.sites(spec)]
    if half.is_lightened:
        sites.append(_spoke(d, front, back))
    return LoadedPart(half.part_name, [case], sites)


def _spoke(d: RopeCoupling, front: float, back: float) -> Site:
    """Return the site at which a spoke's stress is read: across its width and thickness, at and beside its waist."""
    holes = d.lightening.holes
    hole = d.lightening.diameter
    circle = d.lightening.circle
    centre = polar(circle / 2, 180 / holes)
    walls = []
    thickness = abs(back - front)
    waist = 2 * centre.imag - hole
    # The other spokes repeat these, relative to the pins.
    for angle in around(holes, 180 / holes)[: holes // gcd(holes, d.ropes)]:
        for turned in (-36, -18, 0, 18, 36):
            edge = centre + polar(hole / 2, turned - 90)
            one, other = (point * polar(1, angle) for point in (edge, edge.conjugate()))
            walls.append(Wall(at(one, (front + back) / 2), at(other, (front + back) / 2), (0, 0, thickness)))
            walls.append(along_z((one + other) / 2, front, back, one - other))
    return Site(
        "spoke", walls, min(waist / 1.5, thickness), d.allowable.tension, None, HandEstimate.of(spoke_bending(d))
    )
