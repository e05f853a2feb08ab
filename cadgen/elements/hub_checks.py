"""Checks the hubs, with their shafts."""

from collections.abc import Callable

from cadgen.core.design import show
from cadgen.core.formula import Worked, work
from cadgen.core.maths import NOISE
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.elements.hub import Hub, Hubs, hub_wall, key_fits, screws_hold, wall_limit
from cadgen.elements.hub_stress import hub_limit
from cadgen.elements.shaft import check_shafts
from cadgen.inputs.spec import Spec


def advise_hub_diameter(sheet: Sheet, key: str, diameter: float, shaft: float) -> None:
    why = "a thinner hub leaves too little metal over the keyway or for the set screw"
    sheet.advise_range(key, diameter, 1.5 * shaft, 1.6 * shaft, why)


def advise_hubs(sheet: Sheet, hubs: Hubs) -> None:
    for hub in hubs:
        shaft, why = hub.shaft.diameter, "the key, the flange or the set screw needs it"
        advise_hub_diameter(sheet, f"{hub.side}_hub_diameter", hub.diameter, shaft)
        sheet.advise_range(f"{hub.side}_hub_length", hub.length, 1.25 * shaft, 2 * shaft, why)


def check_hubs(spec: Spec, sheet: Sheet, torque: float, hubs: Hubs) -> None:
    """Each check is made on the side that it treats worse. Made on the shortest hubs, they show what no size mends."""
    check_shafts(spec, sheet, torque, [hub.shaft for hub in hubs])

    def worst(among: list[Hub], judged: Callable[[Hub], tuple[Worked, float, str]]) -> None:
        if among:
            sheet.at_least(*min(map(judged, among), key=lambda each: (each[0].value - each[1]) / (each[1] or 1)))

    def key(hub: Hub) -> tuple[Worked, float, str]:
        seat = min(hub.engaged, hub.shaft.seat_length)
        short = "shaft allows. Take a shorter key" if seat == hub.shaft.seat_length else "hub. Lengthen the hub"
        return work(key_fits, seat, hub.shaft.key_length), 0, f"the {hub.side} key is longer than its {short}."

    def wall(hub: Hub) -> tuple[Worked, float, str]:
        shaft, limit = hub.shaft, wall_limit(spec, hub.shaft)
        cut = (hub.plate.recess, 0.0, 0.0) if hub.plate else (shaft.diameter, shaft.keyway_depth, shaft.key_width)
        mend = f"the {hub.side} hub needs a diameter of {show(hub.widest_cut + 2 * limit, 'mm')}."
        return work(hub_wall, hub.diameter, *cut), limit, mend

    def thread(hub: Hub) -> tuple[Worked, float, str]:
        return (
            hub.screws.thread,
            hub.screws.least_thread,
            f"the {hub.side} hub is too thin for its set screw. Widen it.",
        )

    def room(hub: Hub) -> tuple[Worked, float, str]:
        short = "shaft is too short for a set screw" if hub.room.value == hub.shaft.length else ""
        mend = f"the {hub.side} {short or 'hub leaves a hex key no way to its set screw. Lengthen it'}."
        return hub.room, 2 * hub.screws.set_screw_diameter, mend

    def carried(hub: Hub) -> tuple[Worked, float, str]:
        better = "a key" if hub.shaft.flat else "a flat or a key"
        return hub.screws.capacity, torque, f"the {hub.side} hub would slip on its shaft. The shaft needs {better}."

    def held(hub: Hub) -> tuple[Worked, float, str]:
        hold = hub.plate.hold.named("hub_retention") if hub.plate else screws_hold(hub.screws)
        way = "Take a thicker shaft" if hub.plate else "Set shafts.retention to end_plate"
        return hold, hub.mount.pull, f"the {hub.side} hub would be pulled off its shaft. {way}."

    screwed = [hub for hub in hubs if hub.screws.set_screws]
    worst([hub for hub in hubs if hub.shaft.keyed], key)
    worst(list(hubs), wall)
    if keyed := [hub for hub in hubs if hub.shaft.keyed]:
        hub = max(keyed, key=lambda hub: hub.stress(torque).value / hub_limit(spec, hub.diameter))
        mend = f"the {hub.side} hub would split over its keyway. Widen it, or take a longer key."
        sheet.at_most(hub.stress(torque), WITH_BENDING * hub_limit(spec, hub.diameter), mend)
    worst(screwed, thread)
    worst(screwed, room)
    worst([hub for hub in hubs if not hub.shaft.keyed], carried)
    worst([hub for hub in hubs if hub.mount.pull > NOISE and "an end plate" not in hub.lacks], held)
