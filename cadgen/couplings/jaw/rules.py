"""Sizes and checks the jaw coupling."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from cadgen.connections.base import Connection
from cadgen.connections.ends import Ends, size_ends
from cadgen.connections.kinds import kinds_of
from cadgen.connections.mount import HubLoads, HubSize, Mount, Placement, Room, SpecialNeeds
from cadgen.connections.shaft.asked import given_diameter
from cadgen.connections.shaft.sizing import least_diameter
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import STANDARD, Measured, Worked, work
from cadgen.core.maths import given_or, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.base import Dimensions, Rules, Rung
from cadgen.couplings.jaw import formulas as eq
from cadgen.couplings.jaw.spec import BOUGHT_SPIDERS, MADE_SPIDERS, Checks, CouplingSpec, Frost
from cadgen.elements.duty import Abilities, Load, allowables, check_rim
from cadgen.elements.support import Play, offset_taken
from cadgen.elements.temperature import check_temperature, running_temperature
from cadgen.inputs.sides import SIDES, Side
from cadgen.standards.jaws import JawSize, jaw_sizes

_PRESSURES = {"TPU": 2.0, "PU": 3.5}
_HOTTEST_SPIDER, _HOTTEST_PRINT = 90.0, 60.0
_MOST_SHAFTS_ACROSS = 12  # A sized coupling's diameter, over its thicker shaft's.
_LIGHT_ENOUGH = 55  # mm of diameter, for any shaft.


class Shared(NamedTuple):
    spec: CouplingSpec
    load: Load
    bought: bool
    needed: float  # Nominal torque.


class Candidate(NamedTuple):
    series: JawSize
    spider: str


@dimensions
class JawCoupling(Dimensions):
    series: JawSize
    size: int = sized("The smallest of the series that passes", STANDARD)
    spider: str = sized("The softest that passes")
    source: str = sized("Bought in a metal; made in a plastic, or with a face or a spacer")
    jaw_diameter: float = noted("mm", "Outside D of the series", STANDARD)
    hub_gap: float = noted("mm", "Between the hubs' faces", STANDARD)
    spider_width: float = noted("mm", "b of the series", STANDARD)
    spider_hole: float = noted("mm", "dH of the series", STANDARD)
    jaws: int = noted("", "On each hub: half of the spider's legs", STANDARD)
    jaw_inside: float = noted("mm", "Clear of the spider's ring at the allowed offset, and outside the largest bore")
    leg_height: float
    leg_radius: float
    leg_thickness: float
    nominal_torque: float
    needed_torque: float

    @property
    def bought(self) -> bool:
        return self.source == "bought"


def prepare(spec: CouplingSpec, sheet: Sheet, load: Load) -> Shared:
    given, duty, plastic = spec.parameters, spec.duty, spec.material.is_plastic
    by_spider = given.spider and ("bought" if given.spider in BOUGHT_SPIDERS else "made")
    special = {"face", "spacer"} & set(kinds_of(spec, load.design_torque).values())
    source = given.source or by_spider or ("made" if plastic or special else "bought")
    if source == "bought" and special:
        raise KeyProblem(
            "parameters.source", f"a bought hub takes no {special.pop()}. Set it to made, or leave it out."
        )
    if by_spider not in (None, source):
        spiders = " or ".join(BOUGHT_SPIDERS if source == "bought" else MADE_SPIDERS)
        raise KeyProblem("parameters.spider", f"a {source} coupling takes {spiders}: makers' flanks are not ours.")
    if source == "bought" and plastic:
        raise KeyProblem("material", "bought hubs are of metal. For a print, set source to made, with a spider of TPU.")
    factors = sheet.compute(eq.temperature_factor, duty.ambient), sheet.compute(eq.start_factor, duty.starts_per_hour)
    return Shared(spec, load, source == "bought", sheet.compute(eq.needed_torque, load.design_torque, *factors))


def _widest_for_its_shafts(shared: Shared) -> float:
    """Return the greatest diameter that sizing may take. Thin shafts cannot carry a large size; a bolted face can."""
    spec, torque = shared.spec, shared.load.design_torque
    if "face" in kinds_of(spec, torque).values():
        return inf
    shafts = (given_diameter(spec, side) or least_diameter(spec, spec.blank_sheet(), torque) for side in SIDES)
    return max(_LIGHT_ENOUGH, _MOST_SHAFTS_ACROSS * max(shafts))


def ladders(shared: Shared) -> Iterator[list[Rung[Candidate]]]:
    """Yield the series, with the softer of two bought spiders first. A made one is printed only for printed hubs."""
    given = shared.spec.parameters
    usual = BOUGHT_SPIDERS if shared.bought else ("TPU" if shared.spec.material.is_plastic else "PU",)
    widest = inf if given.size else _widest_for_its_shafts(shared)
    sizes = [each for each in jaw_sizes().values() if given.size in (None, each.size) and each.diameter <= widest]
    yield [Rung(each.diameter, [Candidate(each, spider) for spider in given_or(given.spider, usual)]) for each in sizes]


def size(shared: Shared, candidate: Candidate, sheet: Sheet) -> JawCoupling:
    (spec, load, bought, needed), (series, spider) = shared, candidate
    jaws, width, speed = int(series.legs // 2), series.spider_width, spec.duty.speed or 0
    height = sheet.compute(eq.leg_height, series.diameter, series.spider_hole)
    radius = sheet.compute(eq.leg_radius, series.diameter, height)
    thickness = sheet.compute(eq.leg_thickness, radius, jaws)
    listed = {"92A": (series.torque_92, series.stiffness_92), "98A": (series.torque_98, series.stiffness_98)}
    nominal, stiffness = listed.get(spider, (0, 0))
    if bought:
        sheet.note("nominal_torque", nominal, "N·m", "Of the series", STANDARD)
    else:
        nominal = sheet.compute(
            eq.nominal_torque, spec.limits.spider_pressure or _PRESSURES[spider], jaws, width, height, radius
        )
    if stiffness:
        sheet.note("torsional_stiffness", stiffness, "N·m/rad", "Of the series, at the nominal torque", STANDARD)
    else:
        stiffness = sheet.compute(eq.torsional_stiffness, jaws, width, height, radius, thickness)
    sheet.compute(eq.radial_force, stiffness, spec.duty.offset, radius)
    ends = _ends(shared, sheet, series).reported(spec, sheet)
    result = JawCoupling(
        load=load,
        allowable=allowables(spec, sheet, max(series.diameter, ends.widest)),
        ends=ends,
        play=Play(
            sheet.compute(eq.allowed_misalignment, series.radial, speed),
            tidy(series.angular - (0.1 if speed > 1500 else 0)),
            series.axial,
        ),
        stiffness=stiffness,
        series=series,
        size=int(series.size),
        spider=spider,
        source="bought" if bought else "made",
        jaw_diameter=series.diameter,
        hub_gap=series.gap,
        spider_width=width,
        spider_hole=series.spider_hole,
        jaws=jaws,
        jaw_inside=round_up(
            max(series.diameter - 2 * height + 2 * series.radial + 0.4, series.largest_bore + 0.5), 0.5
        ),
        leg_height=height,
        leg_radius=radius,
        leg_thickness=thickness,
        nominal_torque=nominal,
        needed_torque=needed,
        outer_diameter=sheet.note("outer_diameter", max(series.diameter, ends.swept), "mm", "Of the envelope"),
        length=sheet.note(
            "length", ends.driving.reach + series.gap + ends.driven.reach, "mm", "Both hubs, and their gap"
        ),
    )
    return sheet.record(result)


def _ends(shared: Shared, sheet: Sheet, series: JawSize) -> Ends:
    """Size the hubs. A made one is a plain cylinder. A bought one is the series' small hub, if that will do."""
    spec, load, bought, _ = shared
    jaws = int(series.legs // 2)
    # On a hub that is narrower than they are, the jaws stand on a disc.
    base = round_up(series.hub_length / 5 if bought else series.gap / 2)
    with_disc = Room(flange=base, covered=base, clear_ahead=series.spider_hole)
    plain = Room(corner_room=0, clear_ahead=series.spider_hole)
    least = HubSize(least_diameter=series.diameter, least_length=series.hub_length, full_grip=True)
    # The driven hub's jaws stand between the driving hub's, with its +X as nearly opposite as that allows.
    turn = 180 if series.legs % 4 else 180 - 360 / series.legs
    placements = Placement(front=-series.gap / 2), Placement(front=series.gap / 2, turn=turn)
    mounts = [
        Mount(
            HubLoads(load.design_torque),
            with_disc if _is_narrow(shared, side, series) else plain,
            placement,
            least._replace(diameter=series.diameter, length=series.hub_length) if bought else least,
            SpecialNeeds(slit_angle=360 / jaws * (jaws // 2)),
        )
        for side, placement in zip(SIDES, placements, strict=True)
    ]
    if not (bought and series.small_hub):
        return size_ends(spec, sheet, *mounts)
    small = [mount._replace(room=with_disc, size=mount.size._replace(diameter=series.small_hub)) for mount in mounts]
    tried = size_ends(spec, sheet.copy(), *small)
    return size_ends(
        spec,
        sheet,
        *(each.mount if _will_do(spec, each, series) else other for each, other in zip(tried, mounts, strict=True)),
    )


def _is_narrow(shared: Shared, side: Side, series: JawSize) -> bool:
    """Whether the user gives a hub that is narrower than the jaws. Behind a spacer, that hub carries none."""
    given = shared.spec.side(side).hub_diameter or inf
    return given < series.diameter and kinds_of(shared.spec, shared.load.design_torque)[side] != "spacer"


def _will_do(spec: CouplingSpec, small: Connection, series: JawSize) -> bool:
    small.report(spec, probe := spec.blank_sheet())
    small.check(spec, probe)
    return (
        small.bore <= series.small_hub_bore
        and small.diameter < series.diameter
        and not (probe.failed or probe.omissions)
    )


def bending(d: JawCoupling) -> Worked:
    return work(eq.jaw_bending, d.load.design_torque, d.jaws, d.leg_radius, d.leg_height, d.leg_thickness, d.hub_gap)


def bending_of_disc(d: JawCoupling, end: Connection) -> Worked | None:
    """Return the bending in the disc under jaws that overhang a made hub, or None where there is no such disc."""
    if d.bought or not (end.diameter < d.jaw_diameter and end.mount.room.flange):
        return None
    return work(
        eq.jaw_disc_bending, d.load.design_torque, d.jaws, d.leg_radius, d.leg_height, d.hub_gap, end.mount.room.flange
    )


def check(spec: CouplingSpec, sheet: Sheet, d: JawCoupling) -> None:
    series, duty = d.series, spec.duty
    nominal = Measured(d.nominal_torque, "N·m", "The spider's nominal torque.")
    sheet.judge(Checks.spider_torque, nominal, d.needed_torque)
    if not d.bought:
        sheet.judge(Checks.jaw_bending, bending(d), WITH_BENDING * d.allowable.tension)
    for end in d.ends:
        if disc := bending_of_disc(d, end):
            remedy = f"the jaws would bend the disc that they stand on. Raise {{{end.side}_hub_diameter}}."
            sheet.judge(Checks.jaw_disc_bending, disc, WITH_BENDING * d.allowable.tension, remedy)
        small = d.bought and end.diameter == series.small_hub
        largest = series.small_hub_bore if small else series.largest_bore
        sheet.judge(Checks.bore_size, Measured(end.round_cut, "mm", "The hub's bore."), largest)
        if d.bought and (end.length != series.hub_length or end.diameter not in (series.diameter, series.small_hub)):
            sheet.omit_feature(
                "the series' hub", f"The {end.side} hub that you gave is not the series'. Ask the maker for it."
            )
    d.ends.check(spec, sheet)
    if duty.speed:
        sheet.judge(Checks.rim_speed, work(eq.rim_speed, d.jaw_diameter, duty.speed), spec.limits.rim_speed)
    if duty.radial_misalignment is not None:
        remedy = "the spider would wear out. Take a larger {size}, or align the shafts that closely."
        sheet.judge(Checks.misalignment, offset_taken(d.play.radial), duty.radial_misalignment, remedy)
    check_temperature(spec, sheet, {"the spider": _HOTTEST_PRINT if d.spider == "TPU" else _HOTTEST_SPIDER})
    if duty.ambient < sheet.floor(Frost.ambient) < 0:
        sheet.judge(Frost.ambient, running_temperature(spec))
    check_rim(spec, sheet, d.allowable, d.outer_diameter)


RULES = Rules(
    abilities=Abilities(("join",), "both"),
    prepare=prepare,
    ladders=ladders,
    size=size,
    check=check,
    choices=("size", "spider"),
)
