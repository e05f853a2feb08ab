"""The jaw coupling's two hubs: which of the makers' hubs each side gets, its largest bore, and what to order."""

from math import inf

from cadgen.connections.base import Connection
from cadgen.connections.ends import Ends, size_ends
from cadgen.connections.kinds import KINDS, kinds_of
from cadgen.connections.mount import HubLoads, HubSize, Mount, Placement, Room, SpecialNeeds
from cadgen.connections.shaft.checks import ShaftChecks
from cadgen.connections.shaft.given import given_diameter
from cadgen.core.formula import Measured
from cadgen.core.maths import round_up, steps
from cadgen.core.sheet import Sheet
from cadgen.couplings.jaw.spec import JawChecks, JawSpec
from cadgen.inputs.sides import SIDES, Side
from cadgen.standards.jaws import JawSize

_LONGEST = 2  # Makers lengthen a hub to about this multiple of its usual length.
_USUAL_SHAFT = 2.2  # Length of a shaft end over its diameter, where the user gives none.
_KEY_CHECKS = {ShaftChecks.key_crushing.name, ShaftChecks.key_shear.name}


def size_hubs(spec: JawSpec, sheet: Sheet, series: JawSize, torque: float, *, bought: bool) -> Ends:
    """Size both hubs. A made hub is a plain cylinder.

    A bought hub is the series' small one if that passes, or else its large one, lengthened if its key needs that.
    """
    kinds = kinds_of(spec, torque)
    jaws = int(series.legs // 2)
    # If a hub is narrower than its jaws, the jaws stand on a disc.
    base = round_up(series.hub_length / 5 if bought else series.gap / 2)
    with_disc = Room(flange=base, covered=base, clear_ahead=series.spider_hole)
    plain = Room(corner_room=0, clear_ahead=series.spider_hole)
    # The driven hub's jaws stand between the driving hub's, with its +X as nearly opposite as that allows.
    turn = 180 if series.legs % 4 else 180 - 360 / series.legs
    placements = Placement(front=-series.gap / 2), Placement(front=series.gap / 2, turn=turn)

    def mount(side: Side, placement: Placement) -> Mount:
        size = HubSize(least_diameter=series.diameter, least_length=series.hub_length, full_grip=True)
        if bought:
            size = size._replace(diameter=series.diameter)
            size = size if KINDS[kinds[side]].sets_length else size._replace(length=series.hub_length)
        # A hub behind a spacer has no jaws.
        is_narrow = (spec.side(side).hub_diameter or inf) < series.diameter and kinds[side] != "spacer"
        needs = SpecialNeeds(slit_angle=360 / jaws * (jaws // 2))
        return Mount(HubLoads(torque), with_disc if is_narrow else plain, placement, size, needs)

    mounts = [mount(side, placement) for side, placement in zip(SIDES, placements, strict=True)]
    if bought:
        for index, side in enumerate(SIDES):
            if not KINDS[kinds[side]].sets_length:
                mounts[index] = _bought_hub(spec, series, side, kinds[side], mounts[index], with_disc)
    return size_ends(spec, sheet, *mounts)


def _bought_hub(spec: JawSpec, series: JawSize, side: Side, kind: str, large: Mount, with_disc: Room) -> Mount:
    """Return the mount of the first of the makers' hubs that will do on this side: small, large or lengthened."""

    def tried(mount: Mount) -> tuple[Connection, Sheet]:
        probe = spec.blank_sheet()
        hub = KINDS[kind].size(spec, probe, side, mount)
        hub.report(spec, probe)
        hub.check(spec, probe)
        return hub, probe

    shaft = given_diameter(spec, side)
    if series.small_hub and (shaft or 0) <= series.small_hub_bore:
        small = large._replace(room=with_disc, size=large.size._replace(diameter=series.small_hub))
        hub, probe = tried(small)
        if (
            hub.bore <= series.small_hub_bore
            and hub.diameter < series.diameter
            and not (probe.failed or probe.omissions)
        ):
            return small
    is_too_small = large.loads.torque > series.torque_98 or (shaft or inf) > series.largest_bore
    if not shaft or is_too_small or spec.side(side).hub_length or not _KEY_CHECKS & set(tried(large)[1].failed):
        return large
    on_shaft = tried(large)[1].figure(f"{side}_length") or _USUAL_SHAFT * shaft
    longest = min(_LONGEST * series.hub_length, on_shaft)
    passing = []
    for length in steps(round_up(series.hub_length + 1, 5), longest, 5):
        _, probe = tried(large.with_length(length))
        if not (probe.failed or probe.omissions):
            return large.with_length(length)
        if not probe.failed:  # Its key must stand out behind it.
            passing.append(large.with_length(length))
    return passing[0] if passing else large


def _is_lengthened(end: Connection, series: JawSize) -> bool:
    return end.length > series.hub_length


def check_bore(
    spec: JawSpec, sheet: Sheet, end: Connection, series: JawSize, jaw_inside: float, *, bought: bool
) -> None:
    """Check that a hub's bore suits its size, and say where a bought hub is not the makers' usual one."""
    side = end.side
    is_small = bought and end.diameter == series.small_hub
    largest = series.small_hub_bore if is_small else series.largest_bore
    # The wall round a bush has its own checks, so its cone need only pass within the jaws.
    limit = jaw_inside - 0.5 if end.ordered_for else largest
    sheet.judge(JawChecks.bore_size, Measured(end.round_cut, "mm", "The hub's bore, at its front."), limit)
    if not bought:
        return
    kind = KINDS[kinds_of(spec, end.torque)[side]]
    ask = "Ask a maker whether it can supply that hub."
    if end.ordered_for and end.bore > 1.05 * largest:
        sheet.rank_lower("the series' hub", f"Makers do not list so large a bush for the {side} hub's size. {ask}")
    if kind.name == "clamp" and 0 < series.clamp_bore < end.bore:
        words = f"One maker's clamping hub of this size is bored to {series.clamp_bore:g} mm at most, not {end.bore:g}."
        sheet.rank_lower("the series' hub", f"{words} {ask}")
    is_odd_length = not (end.ordered_for or series.hub_length <= end.length <= _LONGEST * series.hub_length)
    if is_odd_length or end.diameter not in (series.diameter, series.small_hub, series.steel_hub):
        sheet.rank_lower("the series' hub", f"The {side} hub's dimensions are not those of the makers' series. {ask}")
    elif _is_lengthened(end, series) and not end.ordered_for:
        sheet.rank_lower(  # A size or two larger, with usual hubs, is easier to buy.
            "the series' length",
            f"The {side} hub is {end.length:g} mm long, and the series' usual one {series.hub_length:g}. Order a "
            "lengthened hub.",
        )


def hub_to_order(spec: JawSpec, end: Connection, series: JawSize) -> str:
    """Return what the bill of materials says of a bought hub."""
    name = f"Jaw coupling hub, size {series.size:g}"
    material = f"in {spec.material.name} or a stronger metal"
    if end.ordered_for:
        return f"{name}, for {end.ordered_for}, {material}"
    kind = "small" if end.diameter < series.diameter else "large"
    if _is_lengthened(end, series):
        kind += ", lengthened"
    return f"{name}, {kind} (Ø{end.diameter:g}×{end.length:g}), pilot-bored, {material}. Finish it to its sheet."
