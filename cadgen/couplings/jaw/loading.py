"""The finite-element load cases of the jaw coupling's hubs. Each jaw takes an equal share of the design torque."""

from cadgen.connections.base import Connection
from cadgen.core.loading import Case, HandEstimate, LoadedPart, Site, SurfaceLoad, Wall, along_z, at, cylinder
from cadgen.core.maths import around, polar
from cadgen.couplings.jaw.corners import JawForm, JawHubCorners
from cadgen.couplings.jaw.rules import JawCoupling, bending, bending_of_disc
from cadgen.couplings.jaw.spec import JawSpec


def loading(spec: JawSpec, d: JawCoupling) -> list[LoadedPart]:
    return [_hub(spec, d, end) for end in d.ends]


def _hub(spec: JawSpec, d: JawCoupling, end: Connection) -> LoadedPart:
    form = JawForm.of(d)
    flank = form.flank
    corners = JawHubCorners.of(d, end)
    face = corners.face_edge.z
    torque = -end.way * d.load.hand * d.load.design_torque
    turns = [polar(1, angle) for angle in around(d.jaws, 180 / d.jaws + end.twist)]
    foot = face + end.way * form.root_radius
    low = face + end.way * d.series.end_clearance
    high = face + end.way * form.flank_top
    pushed = flank.centre if torque > 0 else flank.centre.conjugate()
    loads = [
        SurfaceLoad(cylinder(2 * flank.radius, low, high, pushed * turn), torque=torque / d.jaws) for turn in turns
    ]
    sites = end.sites(spec)
    if not d.bought:  # A bought hub has its maker's jaws, whose shape differs from the model's.
        middle = d.leg_radius * turns[0]
        across = 1j * d.leg_thickness * turns[0]
        along = 0.8 * d.leg_height * turns[0]
        wall = Wall(at(middle - across, foot), at(middle + across, foot), at(along))
        sites.append(Site("jaw", [wall], d.leg_thickness / 2.5, d.allowable.tension, None, HandEstimate.of(bending(d))))
    if disc := bending_of_disc(d, end):
        # The disc's stress is read beside the first jaw's two flanks, in the middle of what overhangs the hub.
        # Each flank is 54° / jaws from the jaw's middle, so 70° / jaws is just clear of it.
        reach = (max(end.diameter, d.jaw_inside) + d.jaw_diameter) / 4
        width = (d.jaw_diameter - end.diameter) / 4
        ways = [turns[0] * polar(1, hand * 70 / d.jaws) for hand in (1, -1)]
        walls = [along_z(reach * way, face, corners.disc_edge.z, min(width, d.leg_height / 2) * way) for way in ways]
        sites.append(Site("disc", walls, end.mount.room.flange / 3, d.allowable.tension, None, HandEstimate.of(disc)))
    return LoadedPart(
        f"{end.side}_hub", [Case("driving", loads, end.seats(), torque, speed=spec.duty.speed or 0)], sites
    )
