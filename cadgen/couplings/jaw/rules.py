"""Sizes and checks the jaw coupling."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from cadgen.connections.base import Connection
from cadgen.connections.kinds import kinds_of
from cadgen.connections.shaft.given import given_diameter
from cadgen.connections.shaft.sizing import is_smooth, least_diameter
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import STANDARD, Measured, Worked, work
from cadgen.core.maths import given_or, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.base import Dimensions, Rules, Rung
from cadgen.couplings.jaw import formulas as eq
from cadgen.couplings.jaw.hubs import check_bore, size_hubs
from cadgen.couplings.jaw.spec import BOUGHT_SPIDERS, COLDEST_SPIDER, MADE_SPIDERS, JawChecks, JawSpec
from cadgen.elements import elastomer
from cadgen.elements.duty import Abilities, Load, allowables, check_rim, origin
from cadgen.elements.support import Play, offset_taken
from cadgen.elements.temperature import check_frost, check_temperature
from cadgen.inputs.sides import SIDES
from cadgen.standards.jaws import JawSize, jaw_sizes

_PRESSURES = {"TPU": 2.0, "PU": 3.5}
_HOTTEST_SPIDER = 90.0
_HOTTEST_PRINT = 60.0
_MOST_SHAFTS_ACROSS = 12  # Sizing takes no coupling wider than this many diameters of the thicker shaft.
_LIGHT_ENOUGH = 55  # A coupling up to this diameter, in mm, is light enough for any shaft.


class JawShared(NamedTuple):
    spec: JawSpec
    load: Load
    bought: bool
    needed: float  # The nominal torque that the spider must have.


class JawCandidate(NamedTuple):
    series: JawSize
    spider: str


@dimensions
class JawCoupling(Dimensions):
    series: JawSize
    size: int = sized("The smallest size of the makers' series that passes", STANDARD)
    spider: str = sized("The softest spider that passes")
    source: str = sized(
        "Metal hubs are bought. Hubs are made if they are of plastic, or have a bolted face or a spacer"
    )
    jaw_diameter: float = noted("mm", "Outside diameter D of the jaws, from the makers' series", STANDARD)
    hub_gap: float = noted("mm", "Gap between the hubs' faces, from the makers' series", STANDARD)
    spider_width: float = noted("mm", "Width b of the spider, from the makers' series", STANDARD)
    spider_hole: float = noted("mm", "Diameter dH of the spider's hole, from the makers' series", STANDARD)
    jaws: int = noted("", "Number of jaws on each hub: half the number of the spider's legs", STANDARD)
    jaw_inside: float = noted(
        "mm", "The jaws' inside diameter clears the spider's ring at the allowed offset, and the largest bore"
    )
    leg_height: float
    leg_radius: float
    leg_thickness: float
    nominal_torque: float
    needed_torque: float
    side_force: Worked
    preloaded: bool  # Whether the bought spider is the series' backlash-free one.

    @property
    def bought(self) -> bool:
        return self.source == "bought"


def prepare(spec: JawSpec, sheet: Sheet, load: Load) -> JawShared:
    given = spec.parameters
    duty = spec.duty
    plastic = spec.material.is_plastic
    by_spider = given.spider and ("bought" if given.spider in BOUGHT_SPIDERS else "made")
    special = {"face", "spacer"} & set(kinds_of(spec, load.design_torque).values())
    source = given.source or by_spider or ("made" if plastic or special else "bought")
    if source == "bought" and special:
        raise KeyProblem(
            "parameters.source",
            f"the source is bought, but a bought hub takes no {special.pop()}. Set it to made, or leave it out.",
        )
    if by_spider not in (None, source):
        spiders = " or ".join(BOUGHT_SPIDERS if source == "bought" else MADE_SPIDERS)
        raise KeyProblem(
            "parameters.spider",
            f"a {source} coupling takes a spider of {spiders}, since bought and made jaws differ in shape.",
        )
    if source == "bought" and plastic:
        raise KeyProblem("material", "bought hubs are of metal. For a print, set source to made, with a spider of TPU.")
    factors = (
        sheet.compute(elastomer.temperature_factor, duty.ambient),
        sheet.compute(elastomer.start_factor, duty.starts_per_hour),
    )
    return JawShared(spec, load, source == "bought", sheet.compute(eq.needed_torque, load.design_torque, *factors))


def _widest_for_its_shafts(shared: JawShared) -> float:
    """Return the greatest diameter that sizing may choose, in mm. Thin shafts limit it, but a bolted face does not."""
    spec = shared.spec
    torque = shared.load.design_torque
    if "face" in kinds_of(spec, torque).values():
        return inf
    shafts = (given_diameter(spec, side) or least_diameter(spec, spec.blank_sheet(), torque) for side in SIDES)
    return max(_LIGHT_ENOUGH, _MOST_SHAFTS_ACROSS * max(shafts))


def ladders(shared: JawShared) -> Iterator[list[Rung[JawCandidate]]]:
    """Yield the sizes of the series, each with its softer spider first. A made spider is printed only if the
    hubs are.
    """
    given = shared.spec.parameters
    usual = BOUGHT_SPIDERS if shared.bought else ("TPU" if shared.spec.material.is_plastic else "PU",)
    widest = inf if given.size else _widest_for_its_shafts(shared)
    sizes = [each for each in jaw_sizes().values() if given.size in (None, each.size) and each.diameter <= widest]
    yield [
        Rung(each.diameter, [JawCandidate(each, spider) for spider in given_or(given.spider, usual)]) for each in sizes
    ]


def size(shared: JawShared, candidate: JawCandidate, sheet: Sheet) -> JawCoupling:
    spec, load, bought, needed = shared
    series, spider = candidate
    jaws = int(series.legs // 2)
    width = series.spider_width
    speed = spec.duty.speed or 0
    height = sheet.compute(eq.leg_height, series.diameter, series.spider_hole)
    radius = sheet.compute(eq.leg_radius, series.diameter, height)
    thickness = sheet.compute(eq.leg_thickness, radius, jaws)
    listed = {"92A": (series.torque_92, series.stiffness_92), "98A": (series.torque_98, series.stiffness_98)}
    nominal, stiffness = listed.get(spider, (0, 0))
    if bought:
        sheet.note(
            "nominal_torque",
            nominal,
            "N·m",
            "Nominal torque of this size and spider, from the makers' series",
            STANDARD,
        )
    else:
        pressure = spec.limits.spider_pressure or _PRESSURES[spider]
        rule = "The pressure that a made spider's legs are taken to bear. No test stands behind it"
        sheet.note("allowable_spider_pressure", pressure, "MPa", rule, origin=origin(spec.limits, "spider_pressure"))
        nominal = sheet.compute(eq.nominal_torque, pressure, jaws, width, height, radius)
    if stiffness:
        sheet.note(
            "torsional_stiffness",
            stiffness,
            "N·m/rad",
            "Torsional stiffness at the nominal torque, from the makers' series",
            STANDARD,
        )
    else:
        stiffness = sheet.compute(eq.torsional_stiffness, jaws, width, height, radius, thickness)
    side_force = work(elastomer.radial_force, stiffness, spec.duty.offset, radius)
    sheet.keep(side_force)
    ends = size_hubs(spec, sheet, series, load.design_torque, bought=bought).reported(spec, sheet)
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
        elastomer_torque=nominal,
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
        outer_diameter=sheet.note(
            "outer_diameter", max(series.diameter, ends.swept), "mm", "Greatest outside diameter of the coupling"
        ),
        side_force=side_force,
        preloaded=bought and (spec.duty.backlash_free or _has_only_keyless_clamps(spec, load.design_torque)),
        length=sheet.note(
            "length",
            ends.driving.reach + series.gap + ends.driven.reach,
            "mm",
            "Overall length of both hubs and the gap between them",
        ),
    )
    return sheet.record(result)


def _has_only_keyless_clamps(spec: JawSpec, torque: float) -> bool:
    return all(kind == "clamp" and is_smooth(spec, side, torque) for side, kind in kinds_of(spec, torque).items())


def bending(d: JawCoupling) -> Worked:
    return work(eq.jaw_bending, d.load.design_torque, d.jaws, d.leg_radius, d.leg_height, d.leg_thickness, d.hub_gap)


def bending_of_disc(d: JawCoupling, end: Connection) -> Worked | None:
    """Return the bending in the disc under jaws that overhang a made hub, or None where there is no such disc."""
    if d.bought or not (end.diameter < d.jaw_diameter and end.mount.room.flange):
        return None
    return work(
        eq.jaw_disc_bending, d.load.design_torque, d.jaws, d.leg_radius, d.leg_height, d.hub_gap, end.mount.room.flange
    )


def check(spec: JawSpec, sheet: Sheet, d: JawCoupling) -> None:
    series = d.series
    duty = spec.duty
    nominal = Measured(d.nominal_torque, "N·m", "The spider's nominal torque.")
    sheet.judge(JawChecks.spider_torque, nominal, d.needed_torque)
    if not d.bought:
        sheet.judge(JawChecks.jaw_bending, bending(d), WITH_BENDING * d.allowable.tension)
    for end in d.ends:
        if disc := bending_of_disc(d, end):
            remedy = f"the jaws would bend the disc that they stand on. Raise {{{end.side}_hub_diameter}}."
            sheet.judge(JawChecks.jaw_disc_bending, disc, WITH_BENDING * d.allowable.tension, remedy)
        check_bore(spec, sheet, end, series, d.jaw_inside, bought=d.bought)
    d.ends.check(spec, sheet)
    if duty.backlash_free and not d.bought:
        sheet.cautions.append(
            "A made spider is not preloaded, so it has play as soon as it wears or creeps. For none, buy the coupling."
        )
    if duty.speed:
        sheet.judge(JawChecks.rim_speed, work(elastomer.rim_speed, d.jaw_diameter, duty.speed), spec.limits.rim_speed)
    if duty.radial_misalignment is not None:
        remedy = "the spider would wear out. Take a larger {size}, or align the shafts that closely."
        sheet.judge(JawChecks.misalignment, offset_taken(d.play.radial), duty.radial_misalignment, remedy)
    if spec.limits.radial_force:  # The estimate errs high, so without the user's own limit the series' offset governs.
        sheet.judge(JawChecks.radial_force, d.side_force, spec.limits.radial_force)
    check_temperature(spec, sheet, {"the spider": _HOTTEST_PRINT if d.spider == "TPU" else _HOTTEST_SPIDER})
    check_frost(spec, sheet, "the spider turns", COLDEST_SPIDER)
    check_rim(spec, sheet, d.allowable, d.outer_diameter)


RULES = Rules(
    abilities=Abilities(("join",), "both", has_elastomer=True, can_be_tight=True),
    prepare=prepare,
    ladders=ladders,
    size=size,
    check=check,
    choices=("size", "spider"),
)
