"""Sizes and checks the flange coupling, from its hubs outward."""

from collections.abc import Iterator
from typing import NamedTuple

from cadgen.connections.base import Connection
from cadgen.connections.ends import Ends, size_ends
from cadgen.connections.mount import HubLoads, HubSize, Mount, Placement, Room
from cadgen.connections.web import bolt_shear, disc_bending, flange_stress, hole_bearing, web_shear
from cadgen.core.criteria import Criterion
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import STANDARD, Worked, trial, work
from cadgen.core.maths import NOISE, first_or_last, given_or, lazy_steps, round_up, sin
from cadgen.core.sheet import Sheet
from cadgen.couplings.base import Dimensions, Rung
from cadgen.couplings.flange import formulas as eq
from cadgen.couplings.flange.spec import FlangeChecks, FlangeSpec
from cadgen.elements.bolt import bolt_preload, bolt_pull, friction_torque, head_pressure, tightening_torque
from cadgen.elements.duty import Load, allowables, check_rim
from cadgen.elements.support import Play, check_rigid, radial_limit, rigid_misalignment, rigid_play
from cadgen.elements.temperature import check_temperature
from cadgen.standards.fasteners import SCREW_LENGTHS, nuts, socket_screws
from cadgen.standards.materials import Allowables

BOLT_COUNTS = (3, 4, 6, 8, 10, 12)
SMALLEST_FITTED = 8  # The smallest fitted bolt of DIN 609 is M8.
_MOST_SPREAD = 2  # The bolt circle grows to at most this multiple of its least. Bolts that need more fail their check.


class FlangeShared(NamedTuple):
    spec: FlangeSpec
    load: Load
    allowable: Allowables
    ends: Ends
    bolting: str


class FlangeCandidate(NamedTuple):
    bolt: float
    bolts: int


@dimensions
class FlangeBolts:
    bolts: int = sized("3, 4, 6, 8, 10 or 12 bolts, whichever best meets the sizing goal")
    bolt_diameter: float = sized("The bolt size that passes and best meets the sizing goal")
    bolt_hole: float = noted("mm", "Clearance hole of the fine series; or a fitted bolt's shank by DIN 609", STANDARD)
    tool_diameter: float = noted("mm", "Diameter of a screw's counterbore, or of the socket wrench for a nut")
    counterbore_depth: float = noted("mm", "The counterbore is deep enough to hide a socket screw's head")
    seat: float  # Outside diameter of the head or the washer that bears.
    preload: float
    tightening_torque: float


@dimensions
class FlangeCoupling(Dimensions):
    bolting: str = sized("Tapped holes; but through bolts in a plastic, or if the driving half is bolted to a face")
    bolts: FlangeBolts
    bolt_circle: float = sized("The smallest circle that leaves room for the wrench and carries the torque")
    flange_thickness: float = sized("The thinnest flange that holds the bolts and passes its stress checks")
    flange_diameter: float = sized(
        "The flange reaches 1.2 bolt diameters past the bolts' axes, and past their counterbores or wrenches"
    )
    spigot_diameter: float = sized("The centring spigot is 2 mm clear of the bores")
    spigot_length: float = noted(
        "mm", "Length of the spigot, and so how far a shaft or a hub must move to part the halves"
    )
    bolt_length: float = noted("mm", "The shortest standard bolt that is long enough", STANDARD)
    rim_height: float = noted("mm", "Height of the rim that shields the bolts' heads and nuts")

    @property
    def rim_inside(self) -> float:
        return self.bolt_circle + self.bolts.tool_diameter + 1

    @property
    def male(self) -> Connection:
        """The connection whose half has the spigot and the bolts' heads: the driving one, unless that has a spacer."""
        return self.ends.standing

    @property
    def female(self) -> Connection:
        """The connection whose half has the recess, and the tapped holes or the nuts."""
        return self.ends.approaching

    @property
    def recess_depth(self) -> float:
        return abs(self.female.front)

    def half_name(self, end: Connection) -> str:
        """Return the name of the part that this connection belongs to."""
        return "male_half" if end is self.male else "female_half"


def hub_mount(spec: FlangeSpec, load: Load) -> Mount:
    loads = HubLoads.with_thrust(load.design_torque, spec.duty.thrust)
    return Mount(loads, size=HubSize(diameter=spec.parameters.hub_diameter, full_grip=True))


def prepare(spec: FlangeSpec, sheet: Sheet, load: Load) -> FlangeShared:
    given = spec.parameters
    if given.hub_diameter and {given.driving_hub_diameter, given.driven_hub_diameter} - {None, given.hub_diameter}:
        raise KeyProblem(
            "parameters.hub_diameter",
            "disagrees with driving_hub_diameter or driven_hub_diameter. Give either hub_diameter or those two.",
        )
    ends = size_ends(spec, sheet, hub_mount(spec, load), hub_mount(spec, load))
    ends.mark_hopeless(spec, sheet)
    sheet.note("hub_diameter", ends.widest, "mm", "Diameter of the wider of the two hubs")
    can_sink = not spec.material.is_plastic and not ends.standing.hides_back  # No cutter reaches behind a disc.
    bolting = given.bolting or ("tapped" if can_sink else "through")
    return FlangeShared(spec, load, allowables(spec, sheet, ends.widest), ends, bolting)


def ladders(shared: FlangeShared) -> Iterator[list[Rung[FlangeCandidate]]]:
    """Yield the bolts up to about a quarter of the shaft, as textbooks proportion them, and then the thicker ones."""
    given = shared.spec.parameters
    least = SMALLEST_FITTED if shared.bolting == "fitted" else 0
    sizes = given_or(given.bolt_diameter, [size for size in socket_screws() if size >= least and size != 14])
    counts = given_or(given.bolts, BOLT_COUNTS)
    usual = max(5, 0.28 * max(end.bore for end in shared.ends))
    for ladder in ([size for size in sizes if size <= usual], [size for size in sizes if size > usual]):
        yield [
            Rung(
                given.flange_diameter or shared.ends.widest + 4 * size,
                [FlangeCandidate(size, count) for count in counts],
            )
            for size in ladder
        ]


def by_friction(spec: FlangeSpec, bolting: str) -> bool:
    """Return whether friction between the flanges carries the torque. In a plastic it does not, as creep ends the
    preload.
    """
    return bolting != "fitted" and not spec.material.is_plastic


def _head_limit(spec: FlangeSpec, allowable: Allowables) -> float:
    return spec.limits.head_pressure or (
        allowable.crushing if spec.material.is_plastic else 1.3 * allowable.yield_strength
    )


def _bolts(shared: FlangeShared, sheet: Sheet, candidate: FlangeCandidate) -> FlangeBolts:
    spec = shared.spec
    allowable = shared.allowable
    bolting = shared.bolting
    size, count = candidate
    nut = nuts()[size]
    screw = socket_screws()[size]
    tapped = bolting == "tapped"
    hole = size + (1 if size < 30 else 2) if bolting == "fitted" else nut.washer_bore
    seat = screw.head_diameter if tapped else nut.washer_diameter
    preload = sheet.compute(bolt_preload, spec.limits.bolt_stress, nut.stress_area)
    if spec.material.is_plastic:
        bearable = _head_limit(spec, allowable) / head_pressure(1, seat, hole)
        preload = sheet.note(
            "bolt_preload",
            min(preload, bearable),
            "N",
            "The preload that the plastic bears under a bolt's head in the long term",
        )
    return FlangeBolts(
        bolts=count,
        bolt_diameter=size,
        bolt_hole=hole,
        tool_diameter=round_up(screw.head_diameter + 1 + size / 12, 0.5) if tapped else nut.socket,
        counterbore_depth=screw.head_height + 0.5 if tapped else 0.0,
        seat=seat,
        preload=preload,
        tightening_torque=sheet.compute(tightening_torque, spec.parameters.tightening_factor, preload, size),
    )


def _circle(shared: FlangeShared, sheet: Sheet, bolts: FlangeBolts, spigot: float) -> float:
    spec = shared.spec
    load = shared.load
    ends = shared.ends
    bolting = shared.bolting
    for_room = max(
        ends.beside_web + bolts.tool_diameter + 3,
        (bolts.tool_diameter + 2) / sin(180 / bolts.bolts),
        spigot + bolts.bolt_hole + 4,
    )
    if by_friction(spec, bolting):
        per_mm = friction_torque(spec.parameters.friction, bolts.bolts, bolts.preload, spec.duty.thrust or 0, 1)
        for_torque = sheet.floor(FlangeChecks.flange_slip, load.design_torque) / per_mm if per_mm > 0 else 0
    else:
        limit = sheet.ceiling(FlangeChecks.bolt_shear, spec.limits.bolt_shear)
        for_torque = bolt_shear(load.design_torque, bolts.bolts, 1, bolts.bolt_diameter) / limit
    return spec.parameters.bolt_circle or round_up(min(4000, max(for_room, min(for_torque, _MOST_SPREAD * for_room))))


def beside_hub(end: Connection, thickness: float) -> Worked:
    return work(flange_stress, trial(web_shear, end.torque, end.diameter, thickness), end.ring_stress)


def _stresses(
    spec: FlangeSpec, shared: FlangeShared, bolts: FlangeBolts, circle: float, thickness: float
) -> Iterator[tuple[Criterion, Worked, float]]:
    """Yield the checks that a thicker flange helps to pass, each with its stress and its limit."""
    torque = shared.load.design_torque
    allowable = shared.allowable
    hub = min(end.diameter for end in shared.ends)
    yield FlangeChecks.flange_shear, work(web_shear, torque, hub, thickness), allowable.shear
    for end in shared.ends:
        yield FlangeChecks.flange_stress, beside_hub(end, thickness), allowable.tension
    if not by_friction(spec, shared.bolting):
        bearing = work(
            hole_bearing, torque, bolts.bolts, circle, bolts.bolt_diameter, thickness - bolts.counterbore_depth
        )
        yield FlangeChecks.flange_bearing, bearing, allowable.crushing
    if spec.duty.thrust:
        yield (
            FlangeChecks.flange_bending,
            work(disc_bending, spec.duty.thrust, circle, hub, thickness),
            allowable.tension,
        )


def _engagement(spec: FlangeSpec, bolts: FlangeBolts) -> float:
    return spec.material.thread_engagement * bolts.bolt_diameter


def _bolt_length(spec: FlangeSpec, bolts: FlangeBolts, thickness: float) -> float:
    nut = nuts()[bolts.bolt_diameter]
    through = 2 * (thickness + nut.washer_thickness) + nut.height + 2 * nut.pitch
    least = thickness - bolts.counterbore_depth + _engagement(spec, bolts) if bolts.counterbore_depth else through
    return float(first_or_last(SCREW_LENGTHS, lambda length: length >= least - NOISE))


def play_of(spec: FlangeSpec, sheet: Sheet, ends: Ends, load: Load) -> Play:
    """Report and return the misalignment at which the coupling puts the allowed side force on its shafts."""
    most_force = radial_limit(spec, sheet, ends.thinner_shaft, load.design_torque)
    offset = work(rigid_misalignment, most_force, ends.shafts_stiffness(sheet), spec.limits.own_offset)
    return rigid_play(sheet.keep(offset.named("allowed_misalignment")))


def size(shared: FlangeShared, candidate: FlangeCandidate, sheet: Sheet) -> FlangeCoupling:
    spec, load, allowable, ends, bolting = shared
    given = spec.parameters
    bolts = sheet.record(_bolts(shared, sheet, candidate))
    nut = nuts()[candidate.bolt]
    spigot = given.spigot_diameter or round_up(max(end.widest_cut for end in ends) + 4)
    circle = _circle(shared, sheet, bolts, spigot)
    entry = round_up(min(5, max(1.5, spigot / 30)), 0.5)

    def suits(thickness: float) -> bool:
        hidden = _bolt_length(spec, bolts, thickness) <= 2 * thickness - bolts.counterbore_depth or bolting != "tapped"
        stresses = _stresses(spec, shared, bolts, circle, thickness)
        return hidden and all(stress.value <= sheet.ceiling(criterion, limit) for criterion, stress, limit in stresses)

    thinnest = round_up(max(candidate.bolt, bolts.counterbore_depth + 0.6 * candidate.bolt, entry + 3, circle / 14))
    thickness = given.flange_thickness or first_or_last(lazy_steps(thinnest, 6 * thinnest), suits)
    length = _bolt_length(spec, bolts, thickness)
    tapped = bolting == "tapped"
    under_head = nut.washer_thickness if bolting == "through" else 0
    rim = 0.0 if tapped else round_up(length - 2 * thickness - under_head)
    outside = given.flange_diameter or round_up(
        circle + max(2.4 * candidate.bolt, bolts.tool_diameter + 1 + 2 * max(1.5, candidate.bolt / 5))
    )
    recess_depth = entry + 0.5

    def mount_for(end: Connection) -> Mount:
        is_male = end is ends.standing
        sunk = 0 if is_male else recess_depth  # The female half's front is the floor of its recess.
        room = Room(
            flange=thickness - sunk,
            covered=thickness + rim - sunk,
            corner_room=(circle - bolts.tool_diameter - end.diameter) / 2 - 0.2,
            tool_room=length + 1 if is_male else candidate.bolt,
            nose=entry if is_male else 0,
        )
        return hub_mount(spec, load)._replace(room=room, placement=Placement(front=-end.way * sunk))

    ends = ends.refitted(spec, *map(mount_for, ends)).reported(spec, sheet)
    reaches = (max(end.reach, end.mount.room.covered) for end in ends)
    result = FlangeCoupling(
        load=load,
        allowable=allowable,
        ends=ends,
        play=play_of(spec, sheet, ends, load),
        bolting=bolting,
        bolts=bolts,
        bolt_circle=circle,
        flange_thickness=thickness,
        flange_diameter=outside,
        spigot_diameter=spigot,
        spigot_length=entry,
        bolt_length=length,
        rim_height=rim,
        outer_diameter=sheet.note(
            "outer_diameter", max(outside, ends.swept), "mm", "Greatest outside diameter of the coupling"
        ),
        length=sheet.note("length", sum(reaches) + recess_depth, "mm", "Overall length of both halves"),
    )
    return sheet.record(result)


def check(spec: FlangeSpec, sheet: Sheet, d: FlangeCoupling) -> None:
    bolts = d.bolts
    circle = d.bolt_circle
    torque = d.load.design_torque
    thrust = spec.duty.thrust or 0
    size = bolts.bolt_diameter
    shared = FlangeShared(spec, d.load, d.allowable, d.ends, d.bolting)
    if by_friction(spec, d.bolting):
        sheet.judge(
            FlangeChecks.flange_slip,
            work(friction_torque, spec.parameters.friction, bolts.bolts, bolts.preload, thrust, circle),
            torque,
        )
    else:
        sheet.judge(
            FlangeChecks.bolt_shear, work(bolt_shear, torque, bolts.bolts, circle, size), spec.limits.bolt_shear
        )
    if thrust:
        sheet.judge(FlangeChecks.bolt_pull, work(bolt_pull, thrust, bolts.bolts), bolts.preload / 2)
    for criterion, stress, limit in _stresses(spec, shared, bolts, circle, d.flange_thickness):
        sheet.judge(criterion, stress, limit)
    if d.bolting == "tapped":
        floor = work(eq.head_floor, d.flange_thickness, bolts.counterbore_depth)
        sheet.judge(FlangeChecks.head_floor, floor, 0.5 * size)
        sheet.judge(
            FlangeChecks.thread_engagement,
            work(eq.thread_engagement, d.bolt_length, floor.value, d.flange_thickness),
            _engagement(spec, bolts),
        )
    sheet.judge(
        FlangeChecks.head_pressure,
        work(head_pressure, bolts.preload, bolts.seat, bolts.bolt_hole),
        _head_limit(spec, d.allowable),
    )
    sheet.judge(
        FlangeChecks.bolt_edge,
        work(eq.bolt_edge, d.flange_diameter, circle),
        max(1.2 * size, bolts.tool_diameter / 2 + 1.5),
    )
    sheet.judge(
        FlangeChecks.wrench_room, work(eq.wrench_room, circle, bolts.bolts, d.ends.beside_web, bolts.tool_diameter)
    )
    widest = max(end.widest_cut for end in d.ends)
    sheet.judge(FlangeChecks.spigot_wall, work(eq.spigot_wall, d.spigot_diameter, widest, circle, bolts.bolt_hole))
    if spec.duty.backlash_free and spec.material.is_plastic and d.bolting != "fitted":
        sheet.cautions.append(
            "The bolts have play in their holes once the plastic creeps. For none, take fitted bolts."
        )
    check_whole(spec, sheet, d)


def check_whole(spec: FlangeSpec, sheet: Sheet, d: Dimensions) -> None:
    """Check the connections, the alignment, the heat and the spinning, which both forms of the coupling have."""
    d.ends.check(spec, sheet, *(end.mount.room.flange for end in d.ends))
    check_rigid(sheet, spec.duty, d.play.radial)
    check_temperature(spec, sheet, {})
    check_rim(spec, sheet, d.allowable, d.outer_diameter)
