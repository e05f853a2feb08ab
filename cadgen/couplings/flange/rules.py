"""Sizes and checks the flange coupling, from its hubs outward."""

from collections.abc import Iterator
from typing import NamedTuple

from cadgen.connections.base import Connection
from cadgen.connections.ends import Ends, size_ends
from cadgen.connections.mount import HubLoads, HubSize, Mount, Placement, Room
from cadgen.connections.web import bolt_shear, disc_bending, hole_bearing, web_shear
from cadgen.core.criteria import Criterion
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import STANDARD, Worked, trial, work
from cadgen.core.maths import NOISE, first_or_last, given_or, lazy_steps, round_up, sin
from cadgen.core.sheet import Sheet
from cadgen.couplings.base import Dimensions, Rules, Rung
from cadgen.couplings.flange import formulas as eq
from cadgen.couplings.flange.spec import Checks, CouplingSpec
from cadgen.elements.bolt import bolt_preload, bolt_pull, friction_torque, head_pressure, tightening_torque
from cadgen.elements.duty import Abilities, Allowables, Load, allowables, check_rim
from cadgen.elements.support import check_rigid, radial_limit, rigid_misalignment, rigid_play
from cadgen.elements.temperature import check_temperature
from cadgen.standards.fasteners import SCREW_LENGTHS, nuts, socket_screws

BOLT_COUNTS = (3, 4, 6, 8, 10, 12)
SMALLEST_FITTED = 8  # DIN 609 starts there.
_MOST_SPREAD = 2  # Times the least circle. Bolts that need more are too few or too thin, and fail their check.


class Shared(NamedTuple):
    spec: CouplingSpec
    load: Load
    allowable: Allowables
    ends: Ends
    bolting: str


class Candidate(NamedTuple):
    bolt: float
    bolts: int


@dimensions
class Bolts:
    bolts: int = sized("3, 4, 6, 8, 10 or 12, by the goal")
    bolt_diameter: float = sized("By the goal")
    bolt_hole: float = noted("mm", "Clearance hole of the fine series; or a fitted bolt's shank by DIN 609", STANDARD)
    tool_diameter: float = noted("mm", "Of a counterbore, or of a socket wrench")
    counterbore_depth: float = noted("mm", "Hides a socket screw's head")
    seat: float  # Outside of the head or the washer that bears.
    preload: float
    tightening_torque: float


@dimensions
class FlangeCoupling(Dimensions):
    bolting: str = sized("Tapped; but through in a plastic, or behind a bolted face")
    bolts: Bolts
    bolt_circle: float = sized("As small as the tool allows, or what the torque needs")
    flange_thickness: float = sized("What the bolts and the stresses need")
    flange_diameter: float = sized("1.2 bolts outside their axes, and round their tools")
    spigot_diameter: float = sized("2 mm clear of the bores")
    spigot_length: float = noted("mm", "How far a shaft or a hub must move to part the halves")
    bolt_length: float = noted("mm", "The shortest standard length that will do", STANDARD)
    rim_height: float = noted("mm", "Of the rim that shields heads and nuts")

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


def _mount(spec: CouplingSpec, load: Load) -> Mount:
    loads = HubLoads.with_thrust(load.design_torque, spec.duty.thrust)
    return Mount(loads, size=HubSize(diameter=spec.parameters.hub_diameter, full_grip=True))


def prepare(spec: CouplingSpec, sheet: Sheet, load: Load) -> Shared:
    given = spec.parameters
    if given.hub_diameter and {given.driving_hub_diameter, given.driven_hub_diameter} - {None, given.hub_diameter}:
        raise KeyProblem(
            "parameters.hub_diameter", "disagrees with the diameter of one hub. Give the one or the others."
        )
    ends = size_ends(spec, sheet, _mount(spec, load), _mount(spec, load))
    ends.mark_hopeless(spec, sheet)
    sheet.note("hub_diameter", ends.widest, "mm", "The wider of the two hubs")
    can_sink = not spec.material.is_plastic and not ends.standing.hides_back  # No cutter reaches behind a disc.
    bolting = given.bolting or ("tapped" if can_sink else "through")
    return Shared(spec, load, allowables(spec, sheet, ends.widest), ends, bolting)


def ladders(shared: Shared) -> Iterator[list[Rung[Candidate]]]:
    """Yield the bolts up to about a quarter of the shaft, as textbooks proportion them, and then the thicker ones."""
    given, least = shared.spec.parameters, SMALLEST_FITTED if shared.bolting == "fitted" else 0
    sizes = given_or(given.bolt_diameter, [size for size in socket_screws() if size >= least and size != 14])
    counts, usual = given_or(given.bolts, BOLT_COUNTS), max(5, 0.28 * max(end.bore for end in shared.ends))
    for ladder in ([size for size in sizes if size <= usual], [size for size in sizes if size > usual]):
        yield [
            Rung(given.flange_diameter or shared.ends.widest + 4 * size, [Candidate(size, count) for count in counts])
            for size in ladder
        ]


def by_friction(spec: CouplingSpec, bolting: str) -> bool:
    """Whether friction carries the torque. A plastic creeps, and so loses its preload."""
    return bolting != "fitted" and not spec.material.is_plastic


def _head_limit(spec: CouplingSpec, allowable: Allowables) -> float:
    return spec.limits.head_pressure or (
        allowable.crushing if spec.material.is_plastic else 1.3 * allowable.yield_strength
    )


def _bolts(shared: Shared, sheet: Sheet, candidate: Candidate) -> Bolts:
    (spec, _, allowable, _, bolting), (size, count) = shared, candidate
    nut, screw, tapped = nuts()[size], socket_screws()[size], bolting == "tapped"
    hole = size + (1 if size < 30 else 2) if bolting == "fitted" else nut.washer_bore
    seat = screw.head_diameter if tapped else nut.washer_diameter
    preload = sheet.compute(bolt_preload, spec.limits.bolt_stress, nut.stress_area)
    if spec.material.is_plastic:
        bearable = _head_limit(spec, allowable) / head_pressure(1, seat, hole)
        preload = sheet.note(
            "bolt_preload", min(preload, bearable), "N", "What the plastic bears under a head for good"
        )
    return Bolts(
        bolts=count,
        bolt_diameter=size,
        bolt_hole=hole,
        tool_diameter=round_up(screw.head_diameter + 1 + size / 12, 0.5) if tapped else nut.socket,
        counterbore_depth=screw.head_height + 0.5 if tapped else 0.0,
        seat=seat,
        preload=preload,
        tightening_torque=sheet.compute(tightening_torque, spec.parameters.tightening_factor, preload, size),
    )


def _circle(shared: Shared, sheet: Sheet, bolts: Bolts, spigot: float) -> float:
    spec, load, _, ends, bolting = shared
    for_room = max(
        ends.beside_web + bolts.tool_diameter + 3,
        (bolts.tool_diameter + 2) / sin(180 / bolts.bolts),
        spigot + bolts.bolt_hole + 4,
    )
    if by_friction(spec, bolting):
        per_mm = friction_torque(spec.parameters.friction, bolts.bolts, bolts.preload, spec.duty.thrust or 0, 1)
        for_torque = sheet.floor(Checks.flange_slip, load.design_torque) / per_mm if per_mm > 0 else 0
    else:
        limit = sheet.ceiling(Checks.bolt_shear, spec.limits.bolt_shear)
        for_torque = bolt_shear(load.design_torque, bolts.bolts, 1, bolts.bolt_diameter) / limit
    return spec.parameters.bolt_circle or round_up(min(4000, max(for_room, min(for_torque, _MOST_SPREAD * for_room))))


def beside_hub(end: Connection, thickness: float) -> Worked:
    return work(eq.flange_stress, trial(web_shear, end.torque, end.diameter, thickness), end.ring_stress)


def _stresses(
    spec: CouplingSpec, shared: Shared, bolts: Bolts, circle: float, thickness: float
) -> Iterator[tuple[Criterion, Worked, float]]:
    """Yield the checks that a thicker flange mends, each with its stress and its limit."""
    torque, allowable, hub = shared.load.design_torque, shared.allowable, min(end.diameter for end in shared.ends)
    yield Checks.flange_shear, work(web_shear, torque, hub, thickness), allowable.shear
    for end in shared.ends:
        yield Checks.flange_stress, beside_hub(end, thickness), allowable.tension
    if not by_friction(spec, shared.bolting):
        bearing = work(
            hole_bearing, torque, bolts.bolts, circle, bolts.bolt_diameter, thickness - bolts.counterbore_depth
        )
        yield Checks.flange_bearing, bearing, allowable.crushing
    if spec.duty.thrust:
        yield (
            Checks.flange_bending,
            work(disc_bending, spec.duty.thrust, circle, hub, thickness),
            allowable.tension,
        )


def _engagement(spec: CouplingSpec, bolts: Bolts) -> float:
    return spec.material.thread_engagement * bolts.bolt_diameter


def _bolt_length(spec: CouplingSpec, bolts: Bolts, thickness: float) -> float:
    nut = nuts()[bolts.bolt_diameter]
    through = 2 * (thickness + nut.washer_thickness) + nut.height + 2 * nut.pitch
    least = thickness - bolts.counterbore_depth + _engagement(spec, bolts) if bolts.counterbore_depth else through
    return float(first_or_last(SCREW_LENGTHS, lambda length: length >= least - NOISE))


def size(shared: Shared, candidate: Candidate, sheet: Sheet) -> FlangeCoupling:
    spec, load, allowable, ends, bolting = shared
    given, bolts, nut = spec.parameters, sheet.record(_bolts(shared, sheet, candidate)), nuts()[candidate.bolt]
    spigot = given.spigot_diameter or round_up(max(end.widest_cut for end in ends) + 4)
    circle, entry = _circle(shared, sheet, bolts, spigot), round_up(min(5, max(1.5, spigot / 30)), 0.5)

    def suits(thickness: float) -> bool:
        hidden = _bolt_length(spec, bolts, thickness) <= 2 * thickness - bolts.counterbore_depth or bolting != "tapped"
        stresses = _stresses(spec, shared, bolts, circle, thickness)
        return hidden and all(stress.value <= sheet.ceiling(criterion, limit) for criterion, stress, limit in stresses)

    thinnest = round_up(max(candidate.bolt, bolts.counterbore_depth + 0.6 * candidate.bolt, entry + 3, circle / 14))
    thickness = given.flange_thickness or first_or_last(lazy_steps(thinnest, 6 * thinnest), suits)
    length, tapped = _bolt_length(spec, bolts, thickness), bolting == "tapped"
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
        return _mount(spec, load)._replace(room=room, placement=Placement(front=-end.way * sunk))

    ends = ends.refitted(spec, *map(mount_for, ends)).reported(spec, sheet)
    offset = work(
        rigid_misalignment,
        radial_limit(spec, sheet, ends.thinner_shaft, load.design_torque),
        ends.shafts_stiffness(sheet),
        spec.limits.own_offset,
    )
    reaches = (max(end.reach, end.mount.room.covered) for end in ends)
    result = FlangeCoupling(
        load=load,
        allowable=allowable,
        ends=ends,
        play=rigid_play(sheet.keep(offset.named("allowed_misalignment"))),
        bolting=bolting,
        bolts=bolts,
        bolt_circle=circle,
        flange_thickness=thickness,
        flange_diameter=outside,
        spigot_diameter=spigot,
        spigot_length=entry,
        bolt_length=length,
        rim_height=rim,
        outer_diameter=sheet.note("outer_diameter", max(outside, ends.swept), "mm", "Of the envelope"),
        length=sheet.note("length", sum(reaches) + recess_depth, "mm", "Over both halves"),
    )
    return sheet.record(result)


def check(spec: CouplingSpec, sheet: Sheet, d: FlangeCoupling) -> None:
    bolts, circle, torque, thrust = d.bolts, d.bolt_circle, d.load.design_torque, spec.duty.thrust or 0
    size, shared = bolts.bolt_diameter, Shared(spec, d.load, d.allowable, d.ends, d.bolting)
    if by_friction(spec, d.bolting):
        sheet.judge(
            Checks.flange_slip,
            work(friction_torque, spec.parameters.friction, bolts.bolts, bolts.preload, thrust, circle),
            torque,
        )
    else:
        sheet.judge(Checks.bolt_shear, work(bolt_shear, torque, bolts.bolts, circle, size), spec.limits.bolt_shear)
    if thrust:
        sheet.judge(Checks.bolt_pull, work(bolt_pull, thrust, bolts.bolts), bolts.preload / 2)
    for criterion, stress, limit in _stresses(spec, shared, bolts, circle, d.flange_thickness):
        sheet.judge(criterion, stress, limit)
    if d.bolting == "tapped":
        floor = work(eq.head_floor, d.flange_thickness, bolts.counterbore_depth)
        sheet.judge(Checks.head_floor, floor, 0.5 * size)
        sheet.judge(
            Checks.thread_engagement,
            work(eq.thread_engagement, d.bolt_length, floor.value, d.flange_thickness),
            _engagement(spec, bolts),
        )
    sheet.judge(
        Checks.head_pressure,
        work(head_pressure, bolts.preload, bolts.seat, bolts.bolt_hole),
        _head_limit(spec, d.allowable),
    )
    sheet.judge(
        Checks.bolt_edge, work(eq.bolt_edge, d.flange_diameter, circle), max(1.2 * size, bolts.tool_diameter / 2 + 1.5)
    )
    sheet.judge(Checks.wrench_room, work(eq.wrench_room, circle, bolts.bolts, d.ends.beside_web, bolts.tool_diameter))
    widest = max(end.widest_cut for end in d.ends)
    sheet.judge(Checks.spigot_wall, work(eq.spigot_wall, d.spigot_diameter, widest, circle, bolts.bolt_hole))
    d.ends.check(spec, sheet, *(end.mount.room.flange for end in d.ends))
    check_rigid(sheet, spec.duty, d.play.radial)
    check_temperature(spec, sheet, {})
    check_rim(spec, sheet, d.allowable, d.outer_diameter)


RULES = Rules(
    abilities=Abilities(("rigid", "join"), "both", rigid=True),
    prepare=prepare,
    ladders=ladders,
    size=size,
    check=check,
    choices=("bolt_diameter", "bolts"),
)
