"""The hubs under the design torque, for finite elements. Each jaw takes an equal share on one flank."""

from cadgen.connections.base import Connection
from cadgen.core.loading import Case, HandEstimate, Load, LoadedPart, Site, Wall, along_z, at, cylinder
from cadgen.core.maths import around, polar
from cadgen.couplings.jaw.parts import JawForm
from cadgen.couplings.jaw.rules import JawCoupling, bending, bending_of_disc
from cadgen.couplings.jaw.spec import CouplingSpec


def loading(spec: CouplingSpec, d: JawCoupling) -> list[LoadedPart]:
    return [_hub(spec, d, end) for end in d.ends]


def _hub(spec: CouplingSpec, d: JawCoupling, end: Connection) -> LoadedPart:
    (centre, radius), height, root, lead_in = JawForm.of(d)
    torque, turns = (
        -end.way * d.load.hand * d.load.design_torque,
        [polar(1, angle) for angle in around(d.jaws, 180 / d.jaws + end.twist)],
    )
    foot, low, high = (end.front + end.way * z for z in (root, d.series.end_clearance, height - lead_in))
    pushed = centre if torque > 0 else centre.conjugate()
    loads = [Load(cylinder(2 * radius, low, high, pushed * turn), torque=torque / d.jaws) for turn in turns]
    sites = end.sites(spec)
    if not d.bought:  # A bought hub's jaws are its maker's, and are not these.
        middle, across, along = d.leg_radius * turns[0], 1j * d.leg_thickness * turns[0], 0.8 * d.leg_height * turns[0]
        wall = Wall(at(middle - across, foot), at(middle + across, foot), at(along))
        sites.append(Site("jaw", [wall], d.leg_thickness / 2.5, d.allowable.tension, None, HandEstimate.of(bending(d))))
    if disc := bending_of_disc(d, end):
        # Beside the first jaw's two flanks, in the middle of what overhangs the hub. Each flank is 54° / jaws
        # from the jaw's middle, so 70° / jaws is just clear of it.
        reach, width = (max(end.diameter, d.jaw_inside) + d.jaw_diameter) / 4, (d.jaw_diameter - end.diameter) / 4
        ways = [turns[0] * polar(1, hand * 70 / d.jaws) for hand in (1, -1)]
        walls = [along_z(reach * way, end.front, end.shoulder, min(width, d.leg_height / 2) * way) for way in ways]
        sites.append(Site("disc", walls, end.mount.room.flange / 3, d.allowable.tension, None, HandEstimate.of(disc)))
    return LoadedPart(
        f"{end.side}_hub", [Case("driving", loads, end.seats(), torque, speed=spec.duty.speed or 0)], sites
    )
