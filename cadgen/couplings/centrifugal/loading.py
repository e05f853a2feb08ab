"""The finite-element load cases of the centrifugal clutch, at its running speed and its slip torque."""

from cadgen.connections.web import pin_in_hole, web_site
from cadgen.core.loading import (
    Case,
    HandEstimate,
    LoadedPart,
    Seat,
    Site,
    SurfaceLoad,
    Wall,
    at,
    cylinder,
    through_tube,
)
from cadgen.core.maths import around, polar
from cadgen.couplings.centrifugal.corners import DrumCorners, ShoeCorners
from cadgen.couplings.centrifugal.dimensions import DRUM_RADIUS, CentrifugalClutch
from cadgen.couplings.centrifugal.shoe import shoe_material
from cadgen.couplings.centrifugal.spec import CentrifugalChecks, CentrifugalSpec
from cadgen.elements.rope_link.loading import clamp_loading


def loading(spec: CentrifugalSpec, d: CentrifugalClutch) -> list[LoadedPart]:
    sleeve = d.hinge.sleeve_diameter if spec.parameters.hinge == "one_piece" else 0
    return [
        _inner_half(spec, d),
        _drum(spec, d),
        _shoe(spec, d),
        *clamp_loading(d.clamp, d.link.tension, spec.limits.pin_stress, sleeve),
    ]


def _in_cheeks(d: CentrifugalClutch, diameter: float, centre: complex, force: complex, z: float) -> list[SurfaceLoad]:
    """Return the loads on both cheeks from a pin that passes through them and is pulled at height `z`."""
    side = d.faces.side
    groove = d.faces.groove
    return [
        SurfaceLoad(
            cylinder(diameter, way * groove, way * side, centre),
            at(force * (0.5 + way * z / (side + groove))),
            bearing=True,
        )
        for way in (1, -1)
    ]


def _inner_half(spec: CentrifugalSpec, d: CentrifugalClutch) -> LoadedPart:
    hub = d.ends.driving
    side = d.faces.side
    groove = d.faces.groove
    torque = d.rating.slip_torque
    outer, inner = d.link.layout.ends(d.load.hand)
    pull = d.link.tension * (outer - inner) / abs(outer - inner)
    loads = []
    for turn in (polar(1, angle) for angle in around(d.ropes)):
        loads += _in_cheeks(d, d.hinge.sleeve_diameter, inner * turn, pull * turn, d.shoe.rope_plane)
        anchor = turn * d.rating.hub_anchor_circle / 2
        loads += _in_cheeks(d, d.springs.anchor_diameter, anchor, turn * d.rating.spring_force, 0)
    case = Case("slipping", loads, hub.seats(), -d.load.hand * torque, speed=d.speeds.running)
    cheek = web_site("cheek", hub, (groove, side), d.allowable.tension, CentrifugalChecks.cheek_shear)
    return LoadedPart("inner_half", [case], [cheek, *hub.sites(spec)])


def _drum(spec: CentrifugalSpec, d: CentrifugalClutch) -> LoadedPart:
    hub = d.ends.driven
    drum = d.circles.drum_diameter
    side = d.faces.side
    corners = DrumCorners.of(d)
    floor = corners.floor_edge.z
    torque = d.load.hand * d.rating.slip_torque
    limit = d.allowable.tension
    loads = [
        SurfaceLoad(
            cylinder(drum, -side, side)._replace(arc=(angle, d.shoe.shoe_angle)),
            torque=torque / d.ropes,
            outward=d.rating.shoe_force,
        )
        for angle in around(d.ropes)
    ]
    case = Case("slipping", loads, hub.seats(), torque, speed=d.speeds.running)
    shoe = 360 * (d.ropes // 2) / d.ropes
    stations = (corners.mouth_edge.z + d.drum_wall / 4, 0, floor - DRUM_RADIUS)
    rim = Site(
        "rim",
        [through_tube(drum, d.drum_outside, shoe + step * 180 / d.ropes, z) for z in stations for step in (0, 1)],
        1.5 * d.drum_wall,
        limit,
        HandEstimate.of(d.drum_stresses[0]),
        HandEstimate.of(d.drum_stresses[1]),
    )
    web = web_site("web", hub, (floor, corners.back_edge.z), limit, CentrifugalChecks.drum_shear)
    return LoadedPart("drum", [case], [rim, web, *hub.sites(spec)])


def _shoe(spec: CentrifugalSpec, d: CentrifugalClutch) -> LoadedPart:
    side = d.faces.side
    groove = d.faces.groove
    circles = d.circles
    sleeve = d.hinge.sleeve_diameter
    outer, inner = d.link.layout.ends(d.load.hand)
    pull = d.link.tension * (inner - outer) / abs(inner - outer)
    loads = pin_in_hole(sleeve, outer, pull, d.shoe.rope_plane, side, -side)
    loads += _in_cheeks(d, d.springs.anchor_diameter, circles.shoe_anchor_circle / 2, -d.rating.spring_force, 0)
    # The shoe is held by its bond to the lining, which can pull as well as press.
    back = cylinder(circles.shoe_outer_diameter, -side, side)
    seats = [Seat(back, "turn", (1, 2)), Seat(back, "axial"), Seat(back, "bond", (round(720 / d.shoe.shoe_angle), 2))]
    case = Case("slipping", loads, seats, d.load.hand * d.rating.slip_torque / d.ropes, speed=d.speeds.running)
    corners = ShoeCorners.of(d)
    rim = corners.outer_edge.diameter / 2
    anchor = circles.shoe_anchor_circle / 2
    # The thin metal beside the shoe's holes, each as its two radii, its z and its width.
    ligaments = [
        (outer.real + sleeve / 2, rim, 0, side),
        (corners.groove_bottom.diameter / 2, outer.real - sleeve / 2, 0, 2 * groove),
        (corners.inner_edge.diameter / 2, anchor - d.springs.anchor_diameter / 2, (side + groove) / 2, side - groove),
    ]
    walls = [
        Wall((start, 0, z), (end, 0, z), (0, 0, min(width, 4 * (end - start)))) for start, end, z, width in ligaments
    ]
    limit = spec.limits.tension or shoe_material(spec, d.light_shoes).allowables(2 * side).tension
    return LoadedPart(
        "shoe", [case], [Site("holes", walls, min(end - start for start, end, *_ in ligaments) / 1.5, limit)]
    )
