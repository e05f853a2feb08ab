"""The finite-element load cases of the cone clutch's plates, both slipping and released."""

from cadgen.connections.web import web_site
from cadgen.core.formula import trial
from cadgen.core.loading import (
    Case,
    HandEstimate,
    LoadedPart,
    Seat,
    Site,
    Surface,
    SurfaceLoad,
    Wall,
    along_z,
    annulus,
    at,
    cylinder,
    through_plate,
    through_tube,
)
from cadgen.core.maths import around, polar
from cadgen.couplings.cone import formulas as eq
from cadgen.couplings.cone import release
from cadgen.couplings.cone.corners import CoverCorners, DiscCorners, PressurePlateCorners, YokeFaces, bolt_axes
from cadgen.couplings.cone.dimensions import ClutchPlate, ConeClutch, Yoke
from cadgen.couplings.cone.spec import ConeChecks, ConeSpec


def loading(spec: ConeSpec, d: ConeClutch) -> list[LoadedPart]:
    ring = [_trunnion_ring(d, d.yoke)] if d.yoke else []
    return [_driving_half(spec, d), _disc(spec, d), _pressure_plate(spec, d), _cover(spec, d), *ring]


def _springs(d: ConeClutch, z: float, force: float) -> list[SurfaceLoad]:
    spots = (polar(d.springs.spring_circle / 2, angle) for angle in around(d.springs.springs))
    return [
        SurfaceLoad(annulus(0, d.springs.pocket_diameter, z, spot), (0, 0, force / d.springs.springs)) for spot in spots
    ]


def _lining(d: ConeClutch, face: float, side: int, torque: float, *, ringed: bool = True) -> list[SurfaceLoad]:
    """Return a lining's loads on a plate whose metal lies towards `side`. Each conical surface takes the same force."""
    rings = d.rings
    force = side * d.rating.clamp_force
    if not ringed:
        return [SurfaceLoad(annulus(rings.lining_inner, rings.lining_outer, face), (0, 0, force), torque)]
    return [
        SurfaceLoad(
            Surface((outer, face + side * low), (inner, face + side * high)),
            (0, 0, force / rings.surfaces),
            torque * (outer + inner) / (2 * rings.mean_diameter * rings.surfaces),
        )
        for (outer, low), (inner, high) in rings.flanks()
    ]


def _plate(d: ConeClutch, inside: float, front: float, back: float, count: int, plate: ClutchPlate) -> Site:
    """Return the site at which a plate's stress is read: from its inner edge to the rings' outside, on the radius of a
    bolt or spring and between two of them.
    """
    thickness = abs(back - front)
    outside = d.rings.lining_outer
    circles = [inside + share * (outside - inside) for share in (0.2, 0.35, 0.5, 0.65, 0.8, 1)]
    walls = [through_plate(circle, 180 + step * 180 / count, front, back) for circle in circles for step in (0, 1)]
    walls += [through_plate(inside, 180 + step * 180 / count, front, back, thickness) for step in (0, 1)]
    walls.append(along_z(complex(d.springs.spring_circle / 2), front, back, 0.5j * d.springs.pocket_diameter))
    hand = HandEstimate.of(max(plate.stresses, key=lambda stress: stress.value))
    return Site("plate", walls, thickness / 1.2, d.allowable.tension, None, hand, HandEstimate.of(plate.deflection))


def _driving_half(spec: ConeSpec, d: ConeClutch) -> LoadedPart:
    hub = d.ends.driving
    bolts = d.bolts
    back = d.ends.driving.shoulder
    torque = -d.load.hand * d.load.design_torque
    speed = spec.duty.speed or 0

    def bolted(force: float, turn: float) -> list[SurfaceLoad]:
        holes = (cylinder(bolts.bolt_diameter, 0, back, spot) for spot in bolt_axes(d))
        return [SurfaceLoad(hole, (0, 0, force / bolts.bolts), turn / bolts.bolts) for hole in holes]

    seats = hub.seats()
    pull = d.springs.release_force
    engaged = [*_lining(d, 0, -1, torque / 2), *bolted(d.rating.clamp_force, torque / 2)]
    cases = [
        Case("engaged", engaged, seats, torque, speed=speed),
        Case("released", bolted(pull, 0), seats, thrust=pull, speed=speed),
    ]
    plate = _plate(d, hub.diameter + 2 * hub.corner_radius, 0, back, bolts.bolts, d.housing.back_plate)
    return LoadedPart("driving_half", cases, [plate, *hub.sites(spec)])


def _disc(spec: ConeSpec, d: ConeClutch) -> LoadedPart:
    hub = d.ends.driven
    rings = d.rings
    thickness = d.pack.disc_thickness
    torque = d.load.hand * d.load.design_torque
    corners = DiscCorners.of(d)
    force = d.rating.clamp_force
    loads = [
        SurfaceLoad(annulus(rings.lining_inner, rings.lining_outer, z), (0, 0, way * force), torque / 2)
        for z, way in ((corners.front_edge.z, 1), (corners.back_edge.z, -1))
    ]
    web = web_site(
        "web", hub, (corners.front_step.z, hub.shoulder), d.allowable.tension, ConeChecks.disc_shear, thickness
    )
    case = Case("engaged", loads, hub.seats(), torque, speed=spec.duty.speed or 0)
    return LoadedPart("driven_disc", [case], [web, *hub.sites(spec)])


def _pressure_plate(spec: ConeSpec, d: ConeClutch) -> LoadedPart:
    corners = PressurePlateCorners.of(d)
    face = corners.face_edge.z
    collar = d.collar
    pull = d.springs.release_force
    speed = spec.duty.speed or 0
    back = corners.back_edge.z
    torque = -d.load.hand * d.load.design_torque / 2
    seat = corners.pocket_floor
    flank = annulus(collar.collar_neck, collar.collar_diameter, corners.groove_end)
    engaged = [
        *_lining(d, face, 1, torque, ringed=spec.parameters.faces == 2),
        *_springs(d, seat, -d.rating.clamp_force),
    ]
    posts = [Seat(cylinder(d.bolts.spacer_hole, face, back, spot), "turn") for spot in bolt_axes(d)]
    cases = [
        Case("engaged", engaged, posts, torque, speed=speed),
        Case("released", _springs(d, seat, -pull), [Seat(flank, "press", (4, 1))], thrust=-pull, speed=speed),
    ]
    tension = trial(eq.collar_stress, pull, collar.collar_neck, collar.collar_bore)
    neck = Site(
        "collar",
        [through_tube(collar.collar_bore, collar.collar_neck, 180, (corners.groove_start + corners.groove_end) / 2)],
        (collar.collar_neck - collar.collar_bore) / 4,
        d.allowable.tension,
        HandEstimate("collar_stress", tension),
        HandEstimate("collar_bending", trial(eq.collar_bending, tension)),
    )
    plate = _plate(
        d, collar.collar_diameter + 2 * d.collar_radius, face, back, d.springs.springs, d.pack.pressure_plate
    )
    return LoadedPart("pressure_plate", cases, [plate, neck])


def _cover(spec: ConeSpec, d: ConeClutch) -> LoadedPart:
    corners = CoverCorners.of(d)
    low = corners.face_edge.z
    high = corners.back_edge.z
    pull = d.springs.release_force
    heads = [Seat(annulus(d.bolts.bolt_hole, d.bolts.spacer_diameter, high, spot)) for spot in bolt_axes(d)]
    springs = _springs(d, corners.pocket_floor, pull)
    case = Case("released", springs, heads, thrust=pull, speed=spec.duty.speed or 0)
    return LoadedPart(
        "cover", [case], [_plate(d, d.collar.cover_bore + 1, low, high, d.springs.springs, d.housing.cover)]
    )


def _trunnion_ring(d: ConeClutch, yoke: Yoke) -> LoadedPart:
    z = YokeFaces.of(yoke, d.faces.plate)
    pull = d.springs.release_force
    outside = yoke.ring_diameter / 2
    middle = z.trunnion_axis
    pin = yoke.trunnion_diameter
    holes = [Surface((pin, way * outside), (pin, way * z.trunnion_floor), (0, 0, middle), (1, 0, 0)) for way in (1, -1)]
    lip = annulus(yoke.lip_bore, yoke.bearing.outside, z.bearing_start)
    case = Case("released", [SurfaceLoad(lip, (0, 0, -pull))], [Seat(hole, "axial") for hole in holes], thrust=-pull)
    wall = outside - yoke.bearing.outside / 2
    spots = (polar(outside - wall / 2, angle) for angle in (45, 90))
    walls = [Wall(at(spot, z.ring_start), at(spot, z.ring_end), at(spot * wall / abs(spot))) for spot in spots]
    over_hole = complex(outside - yoke.trunnion_depth / 2)
    walls += [
        along_z(over_hole, middle + way * pin / 2, end, yoke.trunnion_depth)
        for way, end in ((-1, z.ring_start), (1, z.ring_end))
    ]
    hand = trial(release.ring_stress, pull, yoke.ring_diameter, yoke.bearing.outside, yoke.ring_width, pin)
    return LoadedPart(
        "trunnion_ring",
        [case],
        [Site("ring", walls, wall / 2, release.RING_YIELD / 3, None, HandEstimate("ring_stress", hand))],
    )
