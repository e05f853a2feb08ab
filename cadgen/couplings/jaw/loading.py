"""The finite-element load cases of the jaw coupling's hubs. Each jaw takes an equal share of the design torque."""

from cadgen.connections.base import Connection
from cadgen.core.loading import Case, HandEstimate, Load, LoadedPart, Site, Wall, along_z, at, cylinder
from cadgen.core.maths import around, polar
from cadgen.couplings.jaw.parts import JawForm
from cadgen.couplings.jaw.rules import JawCoupling, bending, bending_of_disc
from cadgen.couplings.jaw.spec import JawSpec


def loading(spec: JawSpec, d: JawCoupling) -> list[LoadedPart]:
    return [_hub(spec, d, end) for end in d.ends]


def _hub(spec: JawSpec, d: JawCoupling, end: Connection) -> LoadedPart:
    (centre, radius), height, root, lead_in = JawForm.of(d)
    torque = -end.way * d.load.hand * d.load.design_torque
    turns = [polar(1, angle) for angle in around(d.jaws, 180 / d.jaws + end.twist)]
    foot, low, high = (end.front + end.way * z for z in (root, d.series.end_clearance, height - lead_in))
    pushed = centre if torque > 0 else centre.conjugate()
    loads = [Load(cylinder(2 * radius, low, high, pushed * turn), torque=torque / d.jaws) for turn in turns]
    sites = end.sites(spec)
    if not d.bought:  # A bought hub has its maker's jaws, whose shape differs from the model's.
        middle = d.leg_radius * turns[0]
        across = 1j * d.leg_thickness * turns[0]
        along = 0.8 * d.leg_height * turns[0]
        wall = Wall(at(middle - across, foot), at(middle + across, foot), at(along))
        sites.append(Site("jaw", [wall], d.leg_thickness / 2.5, d.allowable.tension, None, HandEstimate.of(bending(d))))
    if disc := bending_of_disc(d, end):
        # Beside the first jaw's two flanks, in the middle of what overhangs the hub. Each flank is 54° / jaws
        # from the jaw's middle, so 70° / jaws is just clear of it.
        reach = (max(end.diameter, d.jaw_inside) + d.jaw_diameter) / 4
        width = (d.jaw_diameter - end.diameter) / 4
        ways = [turns[0] * polar(1, hand * 70 / d.jaws) for hand in (1, -1)]
        walls = [along_z(reach * way, end.front, end.shoulder, min(width, d.leg_height / 2) * way) for way in ways]
        sites.append(Site("disc", walls, end.mount.room.flange / 3, d.allowable.tension, None, HandEstimate.of(disc)))
    return LoadedPart(
        f"{end.side}_hub", [Case("driving", loads, end.seats(), torque, speed=spec.duty.speed or 0)], sites
    )
