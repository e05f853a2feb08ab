"""The parts of the cone clutch. The back plate's face is at z = 0, and the pressure plate lifts towards +Z."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from math import copysign

from cadgen.connections.base import Web
from cadgen.core.maths import around
from cadgen.couplings.cone.corners import (
    BackPlateCorners,
    CoverCorners,
    DiscCorners,
    PressurePlateCorners,
    SpacerCorners,
    grooves_inside,
)
from cadgen.couplings.cone.dimensions import ConeClutch, Point
from cadgen.couplings.cone.fits import collar_bore, cover_bore, pocket_fit, posts
from cadgen.couplings.cone.formulas import spring_room
from cadgen.couplings.cone.release_parts import collar_profile, yoke_parts
from cadgen.couplings.cone.spec import ConeSpec
from cadgen.elements.spring import LOAD_TOLERANCE
from cadgen.geometry import stand_ins
from cadgen.geometry.fasteners import socket_screw
from cadgen.geometry.part import (
    BRIGHT,
    DRIVING,
    FRICTION,
    PLATE,
    SPRING_STEEL,
    STEEL,
    Part,
    Positions,
    Stock,
    Use,
    metal,
)
from cadgen.geometry.place import on_circle, place
from cadgen.geometry.shapes import Coil, Shape, holes, ring, turned
from cadgen.standards.fasteners import nuts, socket_screws


def _ring_face(d: ConeClutch, gap: float, inside: float, *, lining: bool) -> list[Point]:
    """Return the outline of a part's conical rings, from the outside inward.

    Each part is relieved at its own roots, so the flanks bear over their whole height.
    """
    points: list[Point] = []
    surfaces = d.rings.flanks()
    for index, (outer, inner) in enumerate(surfaces):
        following = surfaces[index + 1][0][0] if index + 1 < len(surfaces) else inside
        relieved = (index % 2 == 1) == lining
        level = inner[1]
        if relieved:
            level += -gap if lining else gap
        points += [outer, inner, (inner[0], level), (following, level)]
    return points


def _grooves(d: ConeClutch, gap: float, z: float, side: int) -> list[Point]:
    """Return the outline of a plate's grooved face at `z`, with the plate's metal towards `side`."""
    inside = grooves_inside(d)
    return [
        (diameter, z + side * height) for diameter, height in [*_ring_face(d, gap, inside, lining=False), (inside, 0)]
    ]


def positions(spec: ConeSpec, d: ConeClutch, use: Use) -> Positions:
    gap = max(d.rings.crest_gap, use.gap)
    head = d.faces.cover_back
    back = _driving_half(spec, d, use, gap)
    plate = _pressure_plate(spec, d, use, gap)
    disc = [_disc(spec, d, use), *_linings(spec, d, use, gap)]
    screw = socket_screws()[d.bolts.bolt_diameter]
    heads = on_circle(d.bolts.bolt_circle, d.bolts.bolts, head)
    bolt = socket_screw("bolt", screw, d.housing.bolt_length, heads, head + d.housing.back_plate.thickness)
    bolt = bolt if d.housing.bolt_is_bought else replace(bolt, designation="")
    fixed = [_cover(spec, d, use), _spacer(d, use), bolt, *d.ends.parts(use)]
    seat = PressurePlateCorners.of(d).pocket_floor
    wear = d.rings.wear_allowance
    yoke = yoke_parts(d.yoke, use, d.faces.plate) if d.yoke else []
    springs = _springs(d, seat, d.springs.spring_length)

    def moved(parts: list[Part], by: float) -> list[Part]:
        return [part.shifted(place(z=by)) for part in parts]

    engaged = [back, *disc, plate, springs, *fixed, *yoke]
    lifted = _springs(d, seat + d.springs.lift, d.springs.spring_length - d.springs.lift)
    worn = [disc[0], *_linings(spec, d, use, gap, wear)]
    return {
        "engaged": engaged,
        "with a hex key": [*engaged, *d.ends.tools(d.bolts.plate_diameter)],
        "released": [back, *moved(disc, d.springs.disc_lift), *moved([plate, *yoke], d.springs.lift), lifted, *fixed],
        "worn": [back, *moved(worn, -wear), *moved([plate, *yoke], -2 * wear), springs, *fixed],
    }


def _spacer(d: ConeClutch, use: Use) -> Part:
    bolts = d.bolts
    bore = use.hole(posts(d).bolt)
    corners = SpacerCorners.of(d)
    return Part(
        "spacer",
        turned([(bore, corners.foot.z), *corners, (bore, corners.top.z)]),
        STEEL._replace(colour=BRIGHT),
        on_circle(bolts.bolt_circle, bolts.bolts),
        walls={"bolt_diameter": (bolts.spacer_diameter - bore) / 2},
    )


def _bolt_holes(d: ConeClutch, hole: float, seat: float, face: float, back: float) -> list[Shape]:
    """Return the drills through a plate, each with the seat of a located spacer in its `face`."""
    if not d.bolts.post_depth:
        return holes(hole, (face, back), d.bolts.bolt_circle, d.bolts.bolts)
    floor = face + copysign(d.bolts.post_depth, back - face)
    drill = turned([(0, face), (seat, face), (seat, floor), (hole, floor), (hole, back), (0, back)])
    return [drill.at(spot) for spot in on_circle(d.bolts.bolt_circle, d.bolts.bolts)]


def _driving_half(spec: ConeSpec, d: ConeClutch, use: Use, gap: float) -> Part:
    end = d.ends.driving
    corners = BackPlateCorners.of(d)
    bolt = d.bolts.bolt_diameter
    # Drawings show a tapped hole at its minor diameter; the model's plain screw needs the major.
    tapped = nuts()[bolt].thread.minor_diameter if use.purpose == "drawing" else use.around(bolt)
    outline = [*reversed(_grooves(d, gap, 0, -1)), corners.face_edge, corners.back_edge, corners.hub_foot]
    cuts = _bolt_holes(d, tapped, use.hole(posts(d).foot), 0, end.shoulder)
    walls = {"back_plate_thickness": d.housing.back_plate.thickness - d.rings.cone_height - gap}
    return end.half(Web("driving_half", spec.material, outline, cuts, walls), use)


def _disc(spec: ConeSpec, d: ConeClutch, use: Use) -> Part:
    outline = list(DiscCorners.of(d))
    web = Web("driven_disc", spec.material, outline, walls={"disc_thickness": d.pack.disc_thickness})
    return d.ends.driven.half(web, use)


def _bored(face: list[Point], bore: float) -> Iterator[Point]:
    """Yield a face's outline from the outside inward, as far as the bore. A flank that the bore cuts keeps
    its slope.
    """
    yield face[0]
    for (outer, start), (inner, end) in pairwise(face):
        if inner < bore + 1e-9:
            yield bore, start + (end - start) * min(1, (outer - bore) / (outer - inner))
            return
        yield inner, end


def _linings(spec: ConeSpec, d: ConeClutch, use: Use, gap: float, wear: float = 0) -> list[Part]:
    """Return the linings, each with its origin on its flat back. `wear` lowers the flanks, but not the
    reliefs' floors.
    """
    backing = d.rings.lining_thickness
    inner = d.rings.lining_inner + (2 * min(use.gap, 0.2) if d.rings.register else 0)
    ridges = [
        (diameter, backing + max(-gap, height - wear))
        for diameter, height in _ring_face(d, gap, d.rings.lining_inner, lining=True)
    ]
    profile = [(d.rings.lining_outer, 0), *_bored(ridges, inner), (inner, 0)]
    stock = Stock("Friction material", spec.parameters.lining_density, FRICTION)
    places = [place(z=d.faces.disc, flip=True), place(z=d.faces.disc_back)]
    ringed = Part("lining", turned(profile), stock, places, walls={"lining_thickness": backing - gap})
    if spec.parameters.faces == 2:
        return [ringed]
    flat = ring(inner, d.rings.lining_outer, 0, backing - wear)
    return [
        replace(ringed, placements=places[:1]),
        Part("flat_lining", flat, stock, places[1:], walls={"lining_thickness": backing}),
    ]


def _pockets(d: ConeClutch, use: Use, bottom: float) -> list[Shape]:
    depth = bottom, bottom + d.springs.pocket_depth
    return holes(use.hole(pocket_fit(d)), depth, d.springs.spring_circle, d.springs.springs)


def _pressure_plate(spec: ConeSpec, d: ConeClutch, use: Use, gap: float) -> Part:
    bore = use.hole(collar_bore(d))
    hole = use.hole(posts(d).plate)
    corners = PressurePlateCorners.of(d)
    face = corners.face_edge.z
    back = corners.back_edge.z
    end = corners.collar_end
    collar = d.collar.collar_diameter
    neck = d.collar.collar_neck
    profile = [
        corners.face_edge,
        *(_grooves(d, gap, face, 1) if spec.parameters.faces == 2 else []),
        (bore, face),
        (bore, end),
    ]
    if d.yoke:
        profile += collar_profile(d.yoke, use, corners)
    else:
        groove = corners.groove_start
        lip = corners.groove_end
        profile += [(collar, end), (collar, lip), (neck, lip), (neck, groove), (collar, groove)]
    profile += [corners.collar_foot, corners.back_edge]
    cuts = [
        *holes(hole, (face, back), d.bolts.bolt_circle, d.bolts.bolts),
        *_pockets(d, use, corners.pocket_floor),
    ]
    walls = {
        "pressure_plate_thickness": d.pack.pressure_plate.net - (gap - d.rings.crest_gap),
        "driven_hub_diameter": (neck - bore) / 2 - (use.gap if d.yoke else 0),
        "bolt_diameter": (d.bolts.plate_diameter - d.bolts.bolt_circle - hole) / 2,
    }
    return Part(
        "pressure_plate",
        turned(profile, {corners.collar_foot: d.collar_radius}).cut(cuts),
        metal(spec.material, PLATE),
        walls=walls,
    )


def _cover(spec: ConeSpec, d: ConeClutch, use: Use) -> Part:
    corners = CoverCorners.of(d)
    bottom = corners.face_edge.z
    top = corners.back_edge.z
    cuts = [*_bolt_holes(d, use.hole(posts(d).bolt), use.hole(posts(d).top), bottom, top), *_pockets(d, use, bottom)]
    shape = ring(use.hole(cover_bore(d)), d.bolts.plate_diameter, bottom, top).cut(cuts)
    walls = {"cover_thickness": d.housing.cover.net}
    if use.gap > 0.4:  # The pockets and the bore have grown towards each other.
        pocket = use.hole(pocket_fit(d))
        bore = use.hole(cover_bore(d))
        walls["spring_circle"] = spring_room(
            d.springs.spring_circle, pocket, bore, d.rings.lining_outer, d.springs.springs
        )
    return Part("cover", shape, metal(spec.material, DRIVING), walls=walls)


def _springs(d: ConeClutch, seat: float, length: float) -> Part:
    spring = d.springs.spring
    ground = d.springs.end_coils == 2
    return Part(
        "spring",
        Coil(spring.wire, spring.diameter, spring.coils, length, "ground" if ground else "unground"),
        SPRING_STEEL,
        [place(turn=angle) @ place(d.springs.spring_circle / 2, seat) for angle in around(d.springs.springs)],
        f"Compression spring, wire {spring.wire:g} mm, outside {spring.outside:g}{pocket_fit(d).shaft.limits} mm, "
        f"free length {d.springs.spring_free_length:.1f} mm, {spring.coils:g} active coils, closed "
        f"{'' if ground else 'un'}ground ends, {spring.rate:.3g} N/mm, {d.rating.clamp_force / d.springs.springs:.4g} "
        f"N ±{LOAD_TOLERANCE} % at {d.springs.spring_length:g} mm",
        lambda scale: stand_ins.for_compression_spring(spring.outside, d.springs.spring_free_length, scale),
    )
