"""Solids of the cone clutch. The back plate's face is at z = 0, and the pressure plate lifts towards +Z."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from math import copysign

from cadgen.core.coupling import Fit
from cadgen.core.maths import around, polar
from cadgen.couplings.cone.dimensions import ConeClutch
from cadgen.couplings.cone.fits import collar_bore, cover_bore, pocket_fit, posts
from cadgen.couplings.cone.formulas import spring_room
from cadgen.couplings.cone.release_model import collar_profile, yoke_parts
from cadgen.couplings.cone.spec import CouplingSpec
from cadgen.solids.body import Body, Point, holes, place, rod
from cadgen.solids.fasteners import socket_screw
from cadgen.solids.hub import Bore
from cadgen.solids.part import BRIGHT, DRIVEN, DRIVING, FRICTION, PLATE, STEEL, Part, Positions, Shape, Stock, metal
from cadgen.solids.spring import SPRING_STEEL, compression_spring
from cadgen.solids.turning import revolved, ring, turned
from cadgen.standards.fasteners import nuts, socket_screws


def _ring_face(d: ConeClutch, gap: float, inside: float, *, lining: bool) -> list[Point]:
    """From the outside inward. Each part is relieved at its own roots, so the flanks bear over their whole height."""
    points: list[Point] = []
    surfaces = d.rings.flanks()
    for index, (outer, inner) in enumerate(surfaces):
        following = surfaces[index + 1][0][0] if index + 1 < len(surfaces) else inside
        relieved = (index % 2 == 1) == lining
        level = inner[1] + (-gap if lining else gap) * relieved
        points += [outer, inner, (inner[0], level), (following, level)]
    return points


def _grooves(d: ConeClutch, gap: float, z: float, side: int) -> list[Point]:
    """A plate's face at `z`, with its metal towards `side`."""
    inside = d.rings.lining_inner - 1
    return [
        (diameter, z + side * height) for diameter, height in [*_ring_face(d, gap, inside, lining=False), (inside, 0)]
    ]


def positions(spec: CouplingSpec, d: ConeClutch, fit: Fit) -> Positions:
    gap = max(d.rings.crest_gap, fit.gap)
    web_top = d.rings.lining_thickness + d.pack.disc_thickness
    face = web_top + d.rings.lining_thickness
    driving_bore = Bore(d.hubs.driving, fit, -d.hubs.driving.length, 0)
    driven_bore = Bore(
        d.hubs.driven, fit, d.rings.lining_thickness + d.hubs.driven.length, d.rings.lining_thickness - d.rings.register
    )
    at_bolts = [polar(d.bolts.bolt_circle / 2, angle) for angle in around(d.bolts.bolts)]

    back = _driving_half(spec, d, fit, gap, driving_bore)
    disc = [_disc(spec, d, driven_bore), *_linings(spec, d, fit, gap, web_top)]
    plate = _pressure_plate(spec, d, fit, gap, face)
    cover = _cover(spec, d, fit)
    head = d.pack.spacer_length + d.housing.cover.thickness
    bolt = socket_screw(
        "bolt",
        socket_screws()[d.bolts.bolt_diameter],
        d.housing.bolt_length,
        [place(at, head) for at in at_bolts],
        head + d.housing.back_plate.thickness,
    )
    bolt = bolt if d.housing.bolt_is_bought else replace(bolt, designation="")
    fixed = [cover, _spacer(d, fit, at_bolts), bolt, *driving_bore.parts(), *driven_bore.parts()]
    seat, wear = face + d.pack.pressure_plate.thickness - d.springs.pocket_depth, d.rings.wear_allowance
    yoke, springs = yoke_parts(d.yoke, fit, face) if d.yoke else [], _springs(d, seat, d.springs.spring_length)

    def moved(parts: list[Part], by: float) -> list[Part]:
        return [part.shifted(place(z=by)) for part in parts]

    engaged = [back, *disc, plate, springs, *fixed, *yoke]
    lifted = _springs(d, seat + d.springs.lift, d.springs.spring_length - d.springs.lift)
    worn = [disc[0], *_linings(spec, d, fit, gap, web_top, wear)]
    return {
        "engaged": engaged,
        "with a hex key": [*engaged, *driving_bore.hex_keys(d.bolts.plate_diameter)],
        "released": [back, *moved(disc, d.springs.disc_lift), *moved([plate, *yoke], d.springs.lift), lifted, *fixed],
        "worn": [back, *moved(worn, -wear), *moved([plate, *yoke], -2 * wear), springs, *fixed],
    }


def _spacer(d: ConeClutch, fit: Fit, at_bolts: list[complex]) -> Part:
    bolts, bore = d.bolts, fit.hole(posts(d).bolt)
    low, stop, high = -bolts.post_depth, d.pack.stop_height, d.pack.spacer_length + bolts.post_depth
    outside = [(bolts.spacer_diameter, low), (bolts.spacer_diameter, stop), (bolts.stop_diameter, stop)]
    return Part(
        "spacer",
        Shape(lambda: revolved([(bore, low), *outside, (bolts.stop_diameter, high), (bore, high)])),
        STEEL._replace(colour=BRIGHT),
        [place(at) for at in at_bolts],
        walls={"bolt_diameter": (bolts.spacer_diameter - bore) / 2},
    )


def _bolt_holes(d: ConeClutch, hole: float, seat: float, face: float, back: float) -> list[Body]:
    """Through a plate, each with the seat of a located spacer in its `face`."""
    floor = face + copysign(d.bolts.post_depth, back - face)
    drill = revolved([(0, face), (seat, face), (seat, floor), (hole, floor), (hole, back), (0, back)])
    drill = drill if d.bolts.post_depth else rod(hole, min(face, back), max(face, back))
    spots = (polar(d.bolts.bolt_circle / 2, angle) for angle in around(d.bolts.bolts))
    return [Body(drill.solid.moved(place(spot)), drill.volume) for spot in spots]


def _driving_half(spec: CouplingSpec, d: ConeClutch, fit: Fit, gap: float, bore: Bore) -> Part:
    back = -d.housing.back_plate.thickness
    # Drawings show a tapped hole at its minor diameter; the model's plain screw needs the major.
    tapped = (
        nuts()[d.bolts.bolt_diameter].thread.minor_diameter
        if fit.purpose == "drawing"
        else fit.around(d.bolts.bolt_diameter)
    )
    profile = [(d.bolts.plate_diameter, 0), *_grooves(d, gap, 0, -1), *bore.profile()]
    profile += [(d.hubs.driving.diameter, bore.back), (d.hubs.driving.diameter, back), (d.bolts.plate_diameter, back)]
    radii, seat = {(d.hubs.driving.diameter, back): bore.corner}, fit.hole(posts(d).foot)
    shape = Shape(lambda: turned(profile, radii, [*bore.cuts(), *_bolt_holes(d, tapped, seat, 0, back)]))
    walls = {
        "driving_hub_diameter": bore.wall(d.hubs.driving.diameter),
        "back_plate_thickness": -back - d.rings.cone_height - gap,
    }
    return Part("driving_half", shape, metal(spec.material, DRIVING), walls=walls)


def _disc(spec: CouplingSpec, d: ConeClutch, bore: Bore) -> Part:
    hub, inner, outer, step = d.hubs.driven.diameter, d.rings.lining_inner, d.rings.lining_outer, d.rings.register
    low, high = d.rings.lining_thickness, d.rings.lining_thickness + d.pack.disc_thickness
    top = high + step
    profile = [(inner, bore.front), (inner, low), (outer, low), (outer, high), (inner, high), (inner, top), (hub, top)]
    profile += [(hub, bore.back), *reversed(bore.profile())]
    walls = {"driven_hub_diameter": bore.wall(hub), "disc_thickness": d.pack.disc_thickness}
    return Part(
        "driven_disc",
        Shape(lambda: turned(profile, {(hub, top): bore.corner}, bore.cuts())),
        metal(spec.material, DRIVEN),
        walls=walls,
    )


def _bored(face: list[Point], bore: float) -> Iterator[Point]:
    """A face, from the outside inward, as far as the bore. A flank that the bore cuts keeps its slope."""
    yield face[0]
    for (outer, start), (inner, end) in pairwise(face):
        if inner < bore + 1e-9:
            yield bore, start + (end - start) * min(1, (outer - bore) / (outer - inner))
            return
        yield inner, end


def _linings(spec: CouplingSpec, d: ConeClutch, fit: Fit, gap: float, web_top: float, wear: float = 0) -> list[Part]:
    """A lining's origin is on its flat back. Wear lowers its flanks, and not the floors of its reliefs."""
    backing, inner = d.rings.lining_thickness, d.rings.lining_inner + 2 * min(fit.gap, 0.2) * bool(d.rings.register)
    ridges = [
        (diameter, backing + max(-gap, height - wear))
        for diameter, height in _ring_face(d, gap, d.rings.lining_inner, lining=True)
    ]
    profile = [(d.rings.lining_outer, 0), *_bored(ridges, inner), (inner, 0)]
    stock = Stock("Friction material", spec.parameters.lining_density, FRICTION)
    places = [place(z=backing, flip=True), place(z=web_top)]
    ringed = Part("lining", Shape(lambda: revolved(profile)), stock, places, walls={"lining_thickness": backing - gap})
    if spec.parameters.faces == 2:
        return [ringed]
    flat = Shape(lambda: ring(inner, d.rings.lining_outer, 0, backing - wear))
    return [
        replace(ringed, placements=places[:1]),
        Part("flat_lining", flat, stock, places[1:], walls={"lining_thickness": backing}),
    ]


def _pockets(d: ConeClutch, fit: Fit, bottom: float) -> list[Body]:
    return holes(
        fit.hole(pocket_fit(d)),
        bottom,
        bottom + d.springs.pocket_depth,
        d.springs.spring_circle,
        around(d.springs.springs),
    )


def _pressure_plate(spec: CouplingSpec, d: ConeClutch, fit: Fit, gap: float, face: float) -> Part:
    bore, hole = (
        fit.hole(collar_bore(d)),
        fit.hole(posts(d).plate),
    )
    back, groove, end = (
        face + d.pack.pressure_plate.thickness,
        face + d.collar_groove_start,
        face + d.pressure_plate_length,
    )
    collar, neck = d.collar.collar_diameter, d.collar.collar_neck
    profile = [
        (d.bolts.plate_diameter, face),
        *(_grooves(d, gap, face, 1) if spec.parameters.faces == 2 else []),
        (bore, face),
        (bore, end),
    ]
    if d.yoke:
        profile += collar_profile(d.yoke, fit, collar, face)
    else:
        lip = groove + d.collar.collar_groove
        profile += [(collar, end), (collar, lip), (neck, lip), (neck, groove), (collar, groove)]
    profile += [(collar, back), (d.bolts.plate_diameter, back)]

    def make() -> Body:
        bolt_holes = holes(hole, face, back, d.bolts.bolt_circle, around(d.bolts.bolts))
        pockets = _pockets(d, fit, back - d.springs.pocket_depth)
        return turned(profile, {(collar, back): d.collar_radius}, [*bolt_holes, *pockets])

    walls = {
        "pressure_plate_thickness": d.pack.pressure_plate.net - (gap - d.rings.crest_gap),
        "driven_hub_diameter": (neck - bore) / 2 - fit.gap * bool(d.yoke),
        "bolt_diameter": (d.bolts.plate_diameter - d.bolts.bolt_circle - hole) / 2,
    }
    return Part("pressure_plate", Shape(make), metal(spec.material, PLATE), walls=walls)


def _cover(spec: CouplingSpec, d: ConeClutch, fit: Fit) -> Part:
    bottom, top = d.pack.spacer_length, d.pack.spacer_length + d.housing.cover.thickness

    def make() -> Body:
        hole, seat = fit.hole(posts(d).bolt), fit.hole(posts(d).top)
        bolt_holes = _bolt_holes(d, hole, seat, bottom, top)
        return ring(fit.hole(cover_bore(d)), d.bolts.plate_diameter, bottom, top).cut(
            [*bolt_holes, *_pockets(d, fit, bottom)]
        )

    walls = {"cover_thickness": d.housing.cover.net}
    if fit.gap > 0.4:  # The pockets and the bore have grown towards each other.
        pocket, bore = (
            fit.hole(pocket_fit(d)),
            fit.hole(cover_bore(d)),
        )
        walls["spring_circle"] = spring_room(
            d.springs.spring_circle, pocket, bore, d.rings.lining_outer, d.springs.springs
        )
    return Part("cover", Shape(make), metal(spec.material, DRIVING), walls=walls)


def _springs(d: ConeClutch, seat: float, length: float) -> Part:
    ground = d.springs.end_coils == 2
    return Part(
        "spring",
        Shape(
            lambda: compression_spring(
                d.springs.spring.wire, d.springs.spring.diameter, d.springs.spring.coils, length, ground
            )
        ),
        SPRING_STEEL,
        [place(turn=angle) * place(d.springs.spring_circle / 2, seat) for angle in around(d.springs.springs)],
        f"Compression spring, wire {d.springs.spring.wire:g} mm, outside {d.springs.spring.outside:g}"
        f"{pocket_fit(d).shaft.limits} mm, free length "
        f"{d.springs.spring_free_length:.1f} mm, "
        f"{d.springs.spring.coils:g} active coils, closed {'' if ground else 'un'}ground ends, "
        f"{d.springs.spring.rate:.3g} N/mm",
        lambda scale: (
            f"soft compression spring, outside up to {d.springs.spring.outside * scale:.1f} mm, about "
            f"{d.springs.spring_free_length * scale:.0f} mm long"
        ),
    )
