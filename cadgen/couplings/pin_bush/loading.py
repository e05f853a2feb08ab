"""The finite-element load cases of the pin-and-bush coupling. Each pin takes an equal share of the design torque."""

from cadgen.connections.base import Connection
from cadgen.connections.web import pin_in_hole, web_site
from cadgen.core.loading import Case, HandEstimate, LoadedPart, Seat, Site, SurfaceLoad, Wall, annulus, at, cylinder
from cadgen.core.maths import around, polar
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.pin_bush.parts import PinCorners, half_name
from cadgen.couplings.pin_bush.rules import PinBushCoupling, bending_limit, beside_hub, hole_stress, pin_bending
from cadgen.couplings.pin_bush.spec import PinBushChecks, PinBushSpec


def loading(spec: PinBushSpec, d: PinBushCoupling) -> list[LoadedPart]:
    return [_half(spec, d, d.with_pins), _half(spec, d, d.with_holes), _pin(spec, d)]


def _half(spec: PinBushSpec, d: PinBushCoupling, end: Connection) -> LoadedPart:
    torque = -end.way * d.load.hand * d.load.design_torque
    faces = end.front, end.shoulder
    middle_of_bushes = (d.with_holes.front + d.with_holes.shoulder) / 2
    loads = []
    for angle in around(d.pins, end.twist):
        centre = polar(d.pin_circle / 2, angle)
        push = polar(d.pin_force, angle + (90 if torque > 0 else -90))
        if end.side == d.pin_side:
            loads += pin_in_hole(d.pin_diameter, centre, push, middle_of_bushes, *faces)
        else:
            loads.append(SurfaceLoad(cylinder(d.bush_hole, *faces, centre), at(push), bearing=True))
    sites = end.sites(spec)
    if end.side == d.pin_side:
        mean = HandEstimate.of(beside_hub(end, d.flange_thickness))
        web = web_site("web", end, faces, d.allowable.tension, PinBushChecks.flange_shear, angles=around(12))
        sites.append(web._replace(mean=mean, with_bending=mean._replace(value=WITH_BENDING * mean.value)))
    else:
        sites.append(_between_holes(d, end))
    return LoadedPart(
        half_name(d, end), [Case("driving", loads, end.seats(), torque, speed=spec.duty.speed or 0)], sites
    )


def _between_holes(d: PinBushCoupling, end: Connection) -> Site:
    """Return the site across the metal between two holes, at and beside its waist, on the side away from the key."""
    centre = polar(d.pin_circle / 2, 180 / d.pins)
    turn = polar(1, end.twist + 180 / d.pins + 360 / d.pins * (d.pins // 2))
    middle = (end.front + end.shoulder) / 2
    walls = []
    for turned in (-36, -18, 0, 18, 36):
        edge = centre + polar(d.bush_hole / 2, turned - 90)
        walls.append(Wall(at(edge * turn, middle), at(edge.conjugate() * turn, middle), (0, 0, d.bush_length)))
    element = min(2 * centre.imag - d.bush_hole, d.bush_length) / 1.2
    return Site("between_holes", walls, element, d.allowable.tension, None, HandEstimate.of(hole_stress(d)))


def _pin(spec: PinBushSpec, d: PinBushCoupling) -> LoadedPart:
    """Return a pin that lies loose in its seat, so that its collar takes none of the moment."""
    corners = PinCorners.of(d)
    size = d.pin_diameter
    under_bush = cylinder(size, corners.collar_top.z, corners.journal_end.z)
    seat = cylinder(size, 0, corners.seat_start.z)
    seats = [
        Seat(seat, "press", (8, 4)),
        Seat(annulus(d.pin_thread, size, corners.seat_start.z), "axial"),
        Seat(seat, "turn"),
    ]
    case = Case("driving", [SurfaceLoad(under_bush, (d.pin_force, 0, 0), bearing=True)], seats)
    root = Wall((-size / 2, 0, 0), (size / 2, 0, 0), (0, size / 4, 0), (0, 0, -size / 4))
    site = Site("root", [root], size / 4, bending_limit(spec, size), with_bending=HandEstimate.of(pin_bending(d)))
    return LoadedPart("pin", [case], [site])
