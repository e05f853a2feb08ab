"""Checks a keyed hub, with its shaft."""

from math import inf

from cadgen.connections.keyed.hub import Hub, hub_limit, hub_wall, key_fits, screws_hold, wall_limit
from cadgen.connections.shaft.checks import ShaftChecks, check_shaft, crushing_limit, hexagon_pressure, usable_length
from cadgen.connections.wrench_flats import FlatChecks, wrench_room, wrench_width
from cadgen.core.criteria import at_least, at_most, room
from cadgen.core.design import show
from cadgen.core.formula import work
from cadgen.core.maths import NOISE
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.inputs.spec import Spec


class HubChecks(ShaftChecks):
    key_fits = room("Hub's seat over its key", least=0)
    hub_wall = at_least("Metal over a keyway", nature="proportion")
    hub_stress = at_most("Stress over a keyway")
    set_screw_thread = at_least("Thread for a set screw", nature="proportion")
    set_screw_room = room("Room for a set screw")
    set_screw_torque = at_least("Torque that the set screws carry")
    hub_retention = at_least("Pull that a hub holds")


def check_hub(hub: Hub, spec: Spec, sheet: Sheet) -> None:
    check_bore(hub, spec, sheet)
    _check_retention(hub, sheet)


def check_bore(hub: Hub, spec: Spec, sheet: Sheet) -> None:
    """Check all but what holds the hub on its shaft."""
    shaft, side, torque = hub.shaft, hub.side, hub.torque
    check_shaft(spec, sheet, torque, shaft)
    least_wall = wall_limit(spec, shaft)
    cut = (hub.plate.recess, 0.0, 0.0) if hub.plate else (shaft.diameter, shaft.keyway_depth, shaft.key_width)
    remedy = f"the {side} hub needs a diameter of {show(hub.widest_cut + 2 * least_wall, 'mm')}."
    sheet.judge(HubChecks.hub_wall, work(hub_wall, hub.diameter, *cut), least_wall, remedy)
    if shaft.keyed:
        seat = min(hub.engaged, shaft.seat_length)
        short = "shaft allows. Take a shorter key" if seat == shaft.seat_length else "hub. Lengthen the hub"
        sheet.judge(
            HubChecks.key_fits,
            work(key_fits, seat, shaft.key_in_hub),
            remedy=f"the {side} key is longer than its {short}.",
        )
        remedy = f"the {side} hub would split over its keyway. Widen it, or raise {{{side}_key_length}}."
        sheet.judge(HubChecks.hub_stress, hub.stress, WITH_BENDING * hub_limit(spec, hub.diameter), remedy)
    if shaft.hexagon:
        sheet.judge(
            HubChecks.hexagon_pressure, work(hexagon_pressure, torque, shaft.hexagon, hub.engaged), crushing_limit(spec)
        )
    if shaft.full_length < inf:
        remedy = f"the coupling reaches past the {side} shaft's shoulder, and would rub on its machine."
        sheet.judge(
            HubChecks.shaft_length, usable_length(max(shaft.length, shaft.full_length)), hub.needed_shaft, remedy
        )
    if hub.mount.special.wrench_flats:
        sheet.judge(
            FlatChecks.wrench_room, work(wrench_room, hub.length, hub.mount.room.covered), wrench_width(hub.diameter)
        )
        sheet.judge(FlatChecks.flat_wall, hub.flat_wall, least_wall)


def _check_retention(hub: Hub, sheet: Sheet) -> None:
    side, screws = hub.side, hub.screws
    if screws.set_screws:
        remedy = f"the {side} hub is too thin for its set screw. Widen it."
        sheet.judge(HubChecks.set_screw_thread, screws.thread, screws.least_thread, remedy)
        remedy = f"the {side} hub leaves a hex key no way to its set screw. Lengthen it."
        if hub.room.value == hub.shaft.length:
            remedy = f"the {side} shaft is too short for a set screw."
        sheet.judge(HubChecks.set_screw_room, hub.room, 2 * screws.set_screw_diameter, remedy)
    if not hub.shaft.form_fit:
        better = "a key" if hub.shaft.flat else "a flat or a key"
        remedy = f"the {side} hub would slip on its shaft. It needs a clamp, or the shaft {better}."
        sheet.judge(HubChecks.set_screw_torque, screws.capacity, hub.torque, remedy)
    if hub.mount.loads.pull > NOISE and "an end plate" not in hub.lacks:
        way = "Take a thicker shaft" if hub.plate else "Set {shafts.retention} to end_plate"
        remedy = f"the {side} hub would be pulled off its shaft. {way}."
        sheet.judge(
            HubChecks.hub_retention, hub.plate.hold if hub.plate else screws_hold(screws), hub.mount.loads.pull, remedy
        )
