"""The parts of the jaw coupling. The spider is centred on z = 0.

A leg's two flanks are arcs that bulge, so the jaws' hollow flanks keep the spider in at speed. Each jaw is cut by two
turned tools, whose outlines leave the radius at its root and the lead-in at its tip.
"""

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from cadgen.connections.base import Connection, Web
from cadgen.core.maths import around, asin, cos, polar, round_up, sin
from cadgen.couplings.jaw.corners import JawForm, JawHubCorners, SpiderForm
from cadgen.couplings.jaw.hubs import hub_to_order
from cadgen.couplings.jaw.rules import JawCoupling
from cadgen.couplings.jaw.spec import JawSpec
from cadgen.geometry.part import WIRE, Part, Positions, Stock, Use
from cadgen.geometry.place import Place, place
from cadgen.geometry.shapes import Cut, Extruded, Joined, Rod, Shape, Via, holes, turned

# The tool sinks into the face by this share of the root's radius. Just touching would leave a feather edge.
_SUNK = 0.02
_SPIDERS = {
    "92A": "Polyurethane, 92 Shore A",
    "98A": "Polyurethane, 98 Shore A",
    "TPU": "TPU, 95 Shore A",
    "PU": "PU sheet, 90 to 95 Shore A",
}
_SPIDER_DENSITY = 1200.0
PRINTED_SPIDER = Stock(_SPIDERS["TPU"], _SPIDER_DENSITY, WIRE)
_TAP_DRILLS = {4: 3.3, 5: 4.2, 6: 5.0, 8: 6.8, 10: 8.5}


class TappedHole(NamedTuple):
    diameter: float
    drill: float


def jaw_section(d: JawCoupling, form: JawForm, thicker: float) -> Extruded:
    """Return a jaw with no fillet or chamfer, whose flanks each stand out by `thicker`."""
    inner, middle, outer = form.flank._replace(radius=form.flank.radius - thicker).arc(d.jaw_inside, d.jaw_diameter)
    outline = (
        inner,
        Via(middle),
        outer,
        Via(d.jaw_diameter / 2),
        outer.conjugate(),
        Via(middle.conjugate()),
        inner.conjugate(),
        Via(d.jaw_inside / 2),
    )
    return Extruded(outline, 0, form.height)


def _jaw(d: JawCoupling) -> Shape:
    form = JawForm.of(d)
    centre = form.flank.centre
    size = 2 * form.flank.radius
    height = form.height
    root = form.root_radius
    lead = form.lead_in
    floor = -_SUNK * root
    tip = [(size, form.flank_top), (size + 4 * lead, height + lead), (0, height + lead)]
    tool = turned([(0, floor), (size, floor), *tip], {(size, floor): root})
    # Slices up the jaw: the height of each, and by how much its flanks stand out.
    angles = [asin(1 - _SUNK) * index / 12 for index in range(13)]
    slices = [(root * (sin(high) - sin(low)), root * (1 - cos((low + high) / 2))) for low, high in pairwise(angles)]
    slices += [(form.flank_top - root - floor, 0), (lead, -lead / 2)]
    volume = sum(jaw_section(d, form, thicker).volume * thickness / height for thickness, thicker in slices)
    blank = jaw_section(d, form, root)
    return blank.cut(Cut(tool.at(place(spot)), (blank.volume - volume) / 2) for spot in (centre, centre.conjugate()))


def pip_diameter(d: JawCoupling) -> float:
    return round_up(0.3 * d.leg_thickness, 0.1)


def _pips(d: JawCoupling, bottom: float, top: float, start: float) -> list[Shape]:
    """Return the studs, one for every second leg, that keep the spider off a hub's face."""
    return holes(pip_diameter(d), (bottom, top), 2 * d.leg_radius, d.jaws, start)


def puller_screw(d: JawCoupling) -> TappedHole:
    size = max(size for size in _TAP_DRILLS if size <= max(4, d.jaw_diameter / 13))
    return TappedHole(size, _TAP_DRILLS[size])


def puller_angles(d: JawCoupling, end: Connection) -> list[float]:
    """Return the angles of a hub's tapped holes for a puller. Only a tight hub with no shoulder to grip has them."""
    if not end.needs_puller or end.mount.room.flange:
        return []
    return around(d.jaws if d.jaws % 2 else 2, end.twist + (0 if d.jaws % 2 else 90))


def _hub(spec: JawSpec, d: JawCoupling, use: Use, end: Connection) -> Part:
    front = end.front
    corners = JawHubCorners.of(d, end)
    outline = [corners.face_edge, corners.disc_edge, corners.hub_foot]
    screw = puller_screw(d)
    drill = Rod(screw.drill, *sorted((front, front - end.way * 2 * screw.diameter)))
    cuts = [drill.at(place(polar(d.leg_radius, angle))) for angle in puller_angles(d, end)]
    hub = end.half(Web(f"{end.side}_hub", spec.material, outline, cuts, {"size": d.leg_thickness}), use)
    standing = [_jaw(d).at(place(turn=angle)) for angle in around(d.jaws, 180 / d.jaws)]
    if not spider_has_pips(spec, d, use):
        standing += _pips(d, 0, max(0.2 * d.series.end_clearance, d.series.end_clearance - use.gap), 90 / d.jaws)
    on_face = place(z=front, turn=end.twist, flip=end.side == "driven")
    hub = replace(hub, shape=Joined(hub.shape, tuple(each.at(on_face) for each in standing)))
    return replace(hub, designation=hub_to_order(spec, end, d.series)) if d.bought else hub


def spider_has_pips(spec: JawSpec, d: JawCoupling, use: Use) -> bool:
    """Whether the pips are on the spider. A printed spider is flat, and the pips are on its printed hubs."""
    is_between_metal = spec.rule_set.studs_on_spider and not spec.material.is_plastic
    return (d.bought or is_between_metal) and use.purpose != "print"


def flat_spider(d: JawCoupling) -> Shape:
    """Return the spider with no pips. A printed one gets no gap at its flanks, since its legs should sit tight."""
    form = SpiderForm.of(d)
    ring_outside = form.ring_diameter
    half = form.side
    pitch = 180 / d.jaws
    inner, middle, outer = form.flank.arc(ring_outside, d.jaw_diameter)
    leg = [
        inner.conjugate(),
        middle.conjugate(),
        outer.conjugate(),
        d.jaw_diameter / 2,
        outer,
        middle,
        inner,
        polar(ring_outside / 2, pitch / 2),
    ]
    points = [point * polar(1, angle) for angle in around(2 * d.jaws, pitch / 2) for point in leg]
    outline = tuple(Via(point) if index % 2 else point for index, point in enumerate(points))
    return Extruded(outline, -half, half).cut([Rod(d.spider_hole, -half, half)])


def _spider(spec: JawSpec, d: JawCoupling, use: Use) -> Part:
    form = SpiderForm.of(d)
    half = form.side
    pitch = 180 / d.jaws
    shape = flat_spider(d)
    stock = Stock(_SPIDERS[d.spider], _SPIDER_DENSITY, WIRE)
    pips = [*_pips(d, half, d.hub_gap / 2, pitch / 2), *_pips(d, -d.hub_gap / 2, -half, -pitch / 2)]
    shape = Joined(shape, tuple(pips)) if spider_has_pips(spec, d, use) else shape
    if not d.bought or use.purpose == "print":
        return Part("spider", shape, stock, walls={"size": (form.ring_diameter - d.spider_hole) / 2}, is_elastomer=True)
    return Part(
        "spider",
        shape,
        stock,
        designation=f"Jaw coupling spider, size {d.size}, {d.spider[:2]} Shore A"
        + (", of the preloaded, backlash-free kind. Order the hubs for it." if d.preloaded else ""),
        is_elastomer=True,
    )


def positions(spec: JawSpec, d: JawCoupling, use: Use) -> Positions:
    driving, driven = (_hub(spec, d, use, end) for end in d.ends)
    parts = [driving, driven, _spider(spec, d, use), *d.ends.parts(use)]
    tilt = d.series.angular
    astray = Place(
        (d.series.radial, 0, -d.series.axial), (cos(tilt), 0, sin(tilt)), (0, 1, 0), (-sin(tilt), 0, cos(tilt))
    )
    return {
        "assembled": parts,
        "with tools": [*parts, *d.ends.tools(d.outer_diameter)],
        "misaligned": [driving, driven.shifted(astray)],
    }
