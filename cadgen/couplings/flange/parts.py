"""The parts of the flange coupling, and the fits between them. The flanges meet at z = 0."""

from dataclasses import replace

from cadgen.connections.base import Connection, Web
from cadgen.core.mates import Mate, Size, tapped_on
from cadgen.core.maths import cos
from cadgen.couplings.flange.corners import SPIGOT_CHAMFER, FlangeCorners, MaleFlangeCorners
from cadgen.couplings.flange.rules import SMALLEST_FITTED, FlangeCoupling
from cadgen.couplings.flange.spec import FlangeSpec
from cadgen.geometry.fasteners import hex_bolt, socket_screw, washer_and_nut
from cadgen.geometry.part import Part, Positions, Use, tool
from cadgen.geometry.place import Place, on_circle, place
from cadgen.geometry.shapes import Rod, holes, ring, turned
from cadgen.standards.fasteners import nuts, socket_screws
from cadgen.standards.tolerances import clearing, iso, position


def register(d: FlangeCoupling) -> Mate:
    return Mate("the spigot in its recess", iso(d.spigot_diameter, "H7"), iso(d.spigot_diameter, "h6"))


def bolt_fit(d: FlangeCoupling) -> Mate:
    hole = d.bolts.bolt_hole
    size = d.bolts.bolt_diameter
    zone = 2 * position(d.bolt_circle)
    if d.bolting == "fitted":
        return tapped_on("a fitted bolt in its reamed hole", iso(hole, "H7"), iso(hole, "k6"))
    return Mate("a bolt in its hole", clearing(hole, size + zone, 0.2), Size(size), zone)


def fits(spec: FlangeSpec, d: FlangeCoupling) -> list[Mate]:
    short = Mate(
        "the spigot's end, short of the recess's bottom", Size(d.recess_depth, 0.2), Size(d.spigot_length, 0, -0.2)
    )
    return [register(d), bolt_fit(d), short]


def positions(spec: FlangeSpec, d: FlangeCoupling, use: Use) -> Positions:
    fasteners, wrenches = (_screws if d.bolting == "tapped" else _bolts)(d)
    parts = [_male(spec, d, use), _female(spec, d, use), *fasteners, *d.ends.parts(use)]
    return {
        "bolted": parts,
        "with hex keys": [*parts, *d.ends.tools(d.outer_diameter)],
        "with wrenches": [*parts, *wrenches],
    }


def _half(d: FlangeCoupling, use: Use, end: Connection, web: Web, hole: float) -> Part:
    """Return a half, by adding the flange and the hub to a `web` that outlines only its spigot or recess."""
    corners = FlangeCorners.of(d, end)
    rim = [corners.rim_inside, corners.back_edge] if d.rim_height else []
    outline = [*web.outline, corners.face_edge, corners.rim_edge, *rim, corners.hub_foot]
    inside_wall = d.rim_inside if d.rim_height else d.bolt_circle + hole
    walls = {**web.walls, "flange_diameter": (d.flange_diameter - inside_wall) / 2}
    return end.half(web._replace(outline=outline, walls=walls), use)


def _male(spec: FlangeSpec, d: FlangeCoupling, use: Use) -> Part:
    end = d.male
    corners = MaleFlangeCorners.of(d)
    hole = use.hole(bolt_fit(d))
    seat = corners.head_seat
    sunk = d.bolts.tool_diameter if d.bolting == "tapped" else hole
    drill = turned([(0, 0), (hole, 0), (hole, seat), (sunk, seat), (sunk, end.shoulder), (0, end.shoulder)])
    cuts = [drill.at(spot) for spot in on_circle(d.bolt_circle, d.bolts.bolts, 0, end.twist)]
    outline = [corners.spigot_tip, corners.spigot_chamfer, corners.spigot_foot]
    walls = {"spigot_diameter": end.wall_within(d.spigot_diameter - SPIGOT_CHAMFER, use)}
    return _half(d, use, end, Web("male_half", spec.material, outline, cuts, walls), sunk)


def _female(spec: FlangeSpec, d: FlangeCoupling, use: Use) -> Part:
    end = d.female
    recess = use.hole(register(d))
    hole = use.hole(bolt_fit(d))
    if d.bolting == "tapped":
        # Drawings show a tapped hole at its minor diameter; the model's plain screw needs the major.
        size = d.bolts.bolt_diameter
        hole = nuts()[size].thread.minor_diameter if use.purpose == "drawing" else use.around(size)
    cuts = holes(hole, (0, end.shoulder), d.bolt_circle, d.bolts.bolts, end.twist)
    walls = {"bolt_circle": (d.bolt_circle - hole - recess) / 2}
    outline = [(recess, end.front), (recess, 0)]
    return _half(d, use, end, Web("female_half", spec.material, outline, cuts, walls), hole)


def _bolt_places(d: FlangeCoupling, end: Connection, depth: float) -> list[Place]:
    """Return a place on each bolt's axis, `depth` from the joint towards this end's machine, with its +Z that way."""
    return [spot @ place(flip=end.way > 0) for spot in on_circle(d.bolt_circle, d.bolts.bolts, -end.way * depth)]


def _way_out(d: FlangeCoupling, end: Connection, seat: float) -> float:
    """Return the room, in mm, behind a bolt's seat at `seat` from the joint: along the hub, or up to a disc."""
    return min(end.reach + d.bolt_length, end.free_length + abs(end.front) - seat)


def _screws(d: FlangeCoupling) -> tuple[list[Part], list[Part]]:
    """Return the socket screws, and the space along the hub that a screw needs to come out."""
    screw = socket_screws()[d.bolts.bolt_diameter]
    floor = d.flange_thickness - d.bolts.counterbore_depth
    heads = _bolt_places(d, d.male, floor)
    way_out = Rod(screw.head_diameter, screw.head_height, _way_out(d, d.male, floor))
    screws = socket_screw("bolt", screw, d.bolt_length, heads, floor + d.flange_thickness)
    return [screws], [tool("bolt_coming_out", way_out, heads)]


def _bolts(d: FlangeCoupling) -> tuple[list[Part], list[Part]]:
    """Return the bolts with their washers and nuts, and a socket wrench on each side."""
    nut = nuts()[d.bolts.bolt_diameter]
    thickness = d.flange_thickness
    fitted = d.bolting == "fitted"
    heads = _bolt_places(d, d.male, thickness + (0 if fitted else nut.washer_thickness))
    grip = 2 * thickness
    standard = "Hexagon bolt ISO 4014"
    if fitted:  # A fitted bolt is thicker than a washer's hole, so its head lies on the flange.
        standard = "Fitted bolt DIN 609" if nut.diameter >= SMALLEST_FITTED else "Fitted bolt like DIN 609, to order:"
    bolt = hex_bolt(
        "bolt", nut, (d.bolts.bolt_hole if fitted else nut.diameter, 0.9 * grip), d.bolt_length, heads, standard
    )
    under_nuts = _bolt_places(d, d.male, -thickness)
    washer, locking = washer_and_nut(nut, 0, under_nuts)
    under_heads = [] if fitted else _bolt_places(d, d.female, -thickness)
    sockets = [
        tool(
            f"{end.side}_socket",
            ring(nut.across_flats / cos(30) + 0.1, nut.socket, nut.washer_thickness, _way_out(d, end, thickness)),
            _bolt_places(d, end, thickness)[:1],
        )
        for end in d.ends
    ]
    return [bolt, replace(washer, placements=[*under_nuts, *under_heads]), locking], sockets
