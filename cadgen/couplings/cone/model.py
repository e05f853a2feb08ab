"""Solids of the cone clutch. The back plate's face is at z = 0, and the pressure plate lifts towards +Z."""

from dataclasses import replace
from types import SimpleNamespace

from cadgen.core.design import Design, numbers
from cadgen.core.maths import around, polar
from cadgen.couplings.cone.formulas import spring_room
from cadgen.solids.body import Body, Point, holes, place, revolved, ring
from cadgen.solids.fasteners import socket_screw
from cadgen.solids.hub import KeyedBore
from cadgen.solids.model import (
    BRIGHT,
    DRIVEN,
    DRIVING,
    FRICTION,
    PLATE,
    STEEL,
    Fit,
    Part,
    Positions,
    Shape,
    Stock,
    metal,
)
from cadgen.solids.spring import SPRING_STEEL, compression_spring
from cadgen.standards.fasteners import nuts


def flanks(n: SimpleNamespace) -> list[tuple[Point, Point]]:
    """Outer and inner end of each conical surface, as (diameter, height over the backing). The first one rises."""
    ends = []
    for index in range(n.surfaces):
        outer = n.lining_outer - 2 * index * (n.surface_width + n.land)
        heights = (0, n.cone_height) if index % 2 == 0 else (n.cone_height, 0)
        ends.append(((outer, heights[0]), (outer - 2 * n.surface_width, heights[1])))
    return ends


def _ring_face(n: SimpleNamespace, gap: float, inside: float, *, lining: bool) -> list[Point]:
    """From the outside inward. Each part is relieved at its own roots, so the flanks bear over their whole height."""
    points: list[Point] = []
    surfaces = flanks(n)
    for index, (outer, inner) in enumerate(surfaces):
        following = surfaces[index + 1][0][0] if index + 1 < len(surfaces) else inside
        relieved = (index % 2 == 1) == lining
        level = inner[1] + (-gap if lining else gap) * relieved
        points += [outer, inner, (inner[0], level), (following, level)]
    return points


def _grooves(n: SimpleNamespace, gap: float, z: float, side: int) -> list[Point]:
    """A plate's face at `z`, with its metal towards `side`."""
    inside = n.lining_inner - 1
    return [
        (diameter, z + side * height) for diameter, height in [*_ring_face(n, gap, inside, lining=False), (inside, 0)]
    ]


def positions(design: Design, fit: Fit) -> Positions:
    n = numbers(design)
    gap = max(n.crest_gap, fit.gap)
    web_top = n.lining_thickness + n.disc_thickness
    face = web_top + n.lining_thickness
    driving_bore = KeyedBore(n, "driving", fit, -n.driving_hub_length, 0)
    driven_bore = KeyedBore(n, "driven", fit, n.lining_thickness, n.lining_thickness + n.driven_hub_length)
    at_bolts = [polar(n.bolt_circle / 2, angle) for angle in around(n.bolts)]

    back = _driving_half(design, n, fit, gap, driving_bore)
    disc = [_disc(design, n, driven_bore), *_linings(n, gap, web_top)]
    plate = _pressure_plate(design, n, fit, gap, face)
    cover = _cover(design, n, fit)
    spacer_bore = fit.hole(n.bolt_diameter, n.bolt_hole)
    spacer = Part(
        "spacer",
        Shape(lambda: ring(spacer_bore, n.spacer_diameter, 0, n.spacer_length)),
        STEEL._replace(colour=BRIGHT),
        [place(at) for at in at_bolts],
        walls={"bolt_diameter": (n.spacer_diameter - spacer_bore) / 2},
    )
    head = n.spacer_length + n.cover_thickness
    bolt = socket_screw(
        "bolt", n.bolt_diameter, n.bolt_length, [place(at, head) for at in at_bolts], head + n.back_plate_thickness
    )
    fixed = [cover, spacer, bolt, driving_bore.key(), driven_bore.key()]
    seat = face + n.pressure_plate_thickness - n.pocket_depth
    return {
        "engaged": [back, *disc, plate, _springs(n, seat, n.spring_length), *fixed],
        "released": [
            back,
            *(part.shifted(place(z=n.disc_lift)) for part in disc),
            plate.shifted(place(z=n.lift)),
            _springs(n, seat + n.lift, n.spring_length - n.lift),
            *fixed,
        ],
    }


def _driving_half(design: Design, n: SimpleNamespace, fit: Fit, gap: float, bore: KeyedBore) -> Part:
    back = -n.back_plate_thickness
    # Drawings show a tapped hole at its minor diameter; the model's plain screw needs the major.
    tapped = nuts()[n.bolt_diameter].thread.minor_diameter if fit.purpose == "drawing" else fit.hole(n.bolt_diameter)
    profile = [(n.outer_diameter, 0), *_grooves(n, gap, 0, -1), (bore.diameter, 0), (bore.diameter, bore.bottom)]
    profile += [(n.driving_hub_diameter, bore.bottom), (n.driving_hub_diameter, back), (n.outer_diameter, back)]
    shape = Shape(
        lambda: revolved(profile).cut([bore.keyway(), *holes(tapped, back, 0, n.bolt_circle, around(n.bolts))])
    )
    walls = {
        "driving_hub_diameter": bore.wall(n.driving_hub_diameter),
        "back_plate_thickness": -back - n.cone_height - gap,
    }
    return Part("driving_half", shape, metal(design, DRIVING), walls=walls)


def _disc(design: Design, n: SimpleNamespace, bore: KeyedBore) -> Part:
    hub, top = n.driven_hub_diameter, bore.bottom + n.disc_thickness
    profile = [
        (bore.diameter, bore.bottom),
        (n.lining_outer, bore.bottom),
        (n.lining_outer, top),
        (hub, top),
        (hub, bore.top),
        (bore.diameter, bore.top),
    ]
    walls = {"driven_hub_diameter": bore.wall(hub), "disc_thickness": n.disc_thickness}
    return Part(
        "driven_disc", Shape(lambda: revolved(profile).cut([bore.keyway()])), metal(design, DRIVEN), walls=walls
    )


def _linings(n: SimpleNamespace, gap: float, web_top: float) -> list[Part]:
    """A lining's origin is on its flat back."""
    backing = n.lining_thickness
    ridges = [(diameter, backing + height) for diameter, height in _ring_face(n, gap, n.lining_inner, lining=True)]
    profile = [(n.lining_outer, 0), *ridges, (n.lining_inner, 0)]
    stock = Stock("Friction material", n.lining_density, FRICTION)
    places = [place(z=backing, flip=True), place(z=web_top)]
    ringed = Part("lining", Shape(lambda: revolved(profile)), stock, places, walls={"lining_thickness": backing - gap})
    if n.faces == 2:
        return [ringed]
    flat = Shape(lambda: ring(n.lining_inner, n.lining_outer, 0, backing))
    return [
        replace(ringed, placements=places[:1]),
        Part("flat_lining", flat, stock, places[1:], walls={"lining_thickness": backing}),
    ]


def _pockets(n: SimpleNamespace, fit: Fit, bottom: float) -> list[Body]:
    return holes(
        fit.hole(n.spring_outside, n.pocket_diameter),
        bottom,
        bottom + n.pocket_depth,
        n.spring_circle,
        around(n.springs),
    )


def _pressure_plate(design: Design, n: SimpleNamespace, fit: Fit, gap: float, face: float) -> Part:
    bore, hole = fit.hole(n.driven_hub_diameter, n.collar_bore), fit.hole(n.spacer_diameter, n.spacer_hole)
    back, groove, end = face + n.pressure_plate_thickness, face + n.collar_groove_start, face + n.pressure_plate_length
    collar, neck = n.collar_diameter, n.collar_neck
    profile = [
        (n.outer_diameter, face),
        *(_grooves(n, gap, face, 1) if n.faces == 2 else []),
        (bore, face),
        (bore, end),
    ]
    profile += [(collar, end), (collar, groove + n.collar_groove), (neck, groove + n.collar_groove), (neck, groove)]
    profile += [(collar, groove), (collar, back), (n.outer_diameter, back)]

    def make() -> Body:
        return revolved(profile).cut(
            [*holes(hole, face, back, n.bolt_circle, around(n.bolts)), *_pockets(n, fit, back - n.pocket_depth)]
        )

    walls = {
        "pressure_plate_thickness": n.pressure_plate_net - (gap - n.crest_gap),
        "driven_hub_diameter": (neck - bore) / 2,
        "bolt_diameter": (n.outer_diameter - n.bolt_circle - hole) / 2,
    }
    return Part("pressure_plate", Shape(make), metal(design, PLATE), walls=walls)


def _cover(design: Design, n: SimpleNamespace, fit: Fit) -> Part:
    bottom, top = n.spacer_length, n.spacer_length + n.cover_thickness

    def make() -> Body:
        bolt_holes = holes(fit.hole(n.bolt_diameter, n.bolt_hole), bottom, top, n.bolt_circle, around(n.bolts))
        return ring(fit.hole(n.collar_diameter, n.cover_bore), n.outer_diameter, bottom, top).cut(
            [*bolt_holes, *_pockets(n, fit, bottom)]
        )

    walls = {"cover_thickness": n.cover_net}
    if fit.gap > 0.4:  # The pockets and the bore have grown towards each other.
        pocket, bore = fit.hole(n.spring_outside, n.pocket_diameter), fit.hole(n.collar_diameter, n.cover_bore)
        walls["spring_circle"] = spring_room(n.spring_circle, pocket, bore, n.lining_outer, n.springs)
    return Part("cover", Shape(make), metal(design, DRIVING), walls=walls)


def _springs(n: SimpleNamespace, seat: float, length: float) -> Part:
    return Part(
        "spring",
        Shape(lambda: compression_spring(n.spring_wire, n.spring_diameter, n.spring_coils, length)),
        SPRING_STEEL,
        [place(turn=angle) * place(n.spring_circle / 2, seat) for angle in around(n.springs)],
        f"Compression spring, wire {n.spring_wire:g} mm, outside {n.spring_outside:g} mm, free length "
        f"{n.spring_free_length:.1f} mm, "
        f"{n.spring_coils:g} active coils, closed unground ends, {n.spring_rate:.3g} N/mm",
        lambda scale: (
            f"soft compression spring, outside up to {n.spring_outside * scale:.1f} mm, about "
            f"{n.spring_free_length * scale:.0f} mm long"
        ),
    )
