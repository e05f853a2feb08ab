"""A hub that is held by set screws, by an end plate, by both, or only by its shaft's shoulder."""

from math import hypot, inf, sqrt

from cadgen.connections.base import ConnectionKind
from cadgen.connections.hub.body import Callouts, HubBody, width_of
from cadgen.connections.hub.bores import bore_for
from cadgen.connections.hub.bores.plain import Bore
from cadgen.connections.hub.connection import Hub, HubChecks
from cadgen.connections.hub.holder import Holder
from cadgen.connections.hub.set_screws.choosing import AN_END_PLATE, choose_retention, least_hub_diameter
from cadgen.connections.hub.set_screws.end_plate import EndPlate, size_shaft_for_thrust
from cadgen.connections.hub.set_screws.screws import BESIDE, ON_TOP, OPPOSITE, SetScrews, set_screw_room
from cadgen.connections.hub.sizing import HUB_CHECKS, hub_keys, size_blank
from cadgen.connections.mount import Mount
from cadgen.core.criteria import Criteria, at_least, checks_by_part, room
from cadgen.core.design import show
from cadgen.core.dimensions import dimensions
from cadgen.core.drawing import Item, Line, PartSheet, diameter, length
from cadgen.core.fitting import From, Move, Step
from cadgen.core.formula import Worked, work
from cadgen.core.mates import Mate
from cadgen.core.maths import NOISE, cos, polar, round_down
from cadgen.core.sheet import Sheet
from cadgen.geometry.callouts import for_shop, tube_sheet
from cadgen.geometry.fasteners import set_screw, socket_screw
from cadgen.geometry.features import Opening, radial_hole
from cadgen.geometry.part import BRIGHT, STEEL, Part, Use, tool
from cadgen.geometry.place import Place, place, radial
from cadgen.geometry.shapes import Cut, Rod, ring
from cadgen.inputs.sides import Side
from cadgen.inputs.spec import Spec


class SetScrewChecks(Criteria):
    set_screw_thread = at_least("Thread for a set screw", nature="proportion")
    set_screw_room = room("Room for a set screw")
    set_screw_torque = at_least("Torque that the set screws carry")

    parts = checks_by_part(side_set_screw="set_screw_thread set_screw_room set_screw_torque")


def _screw_tip(bore: Bore, angle: float) -> float:
    """Return the distance from the axis at which a set screw at this angle bears, in mm."""
    return bore.screw_seat.tip if angle == ON_TOP else bore.shaft.diameter / 2


@dimensions
class SetScrewHolder(Holder):
    """A hub's set screws and its end plate. It may have either, both or neither."""

    screws: SetScrews
    screw_room: Worked
    screw_place: float  # From the hub's back.
    plate: EndPlate | None
    omitted: tuple[str, ...]  # What the given dimensions left no room for.

    # Sizing and checks.

    def resized_hub(self, spec: Spec, mount: Mount, diameter: float) -> Hub:
        return hub_with_set_screws(spec, self.bore, mount, diameter)

    def axial_hold(self) -> float:
        return self.screws.retention.value if self.screws.set_screws else inf

    def report(self, hub: HubBody, sheet: Sheet) -> None:
        side = hub.side
        if hub.shaft.seat and self.screws.set_screws:
            is_on_key = hub.key_start <= self.screw_place <= hub.key_start + hub.shaft.key_in_hub
            if not is_on_key:
                sheet.remarks.append(
                    f"The {side} hub's set screw stands beyond the shaft's keyseat, and will not press on the key. "
                    "Spot-drill the shaft for it, and take a screw that reaches."
                )
        sheet.record(self.screws, f"{side}_")
        if self.plate:
            sheet.record(self.plate, f"{side}_end_plate_")
        for feature in self.omitted:
            pull = f", against a pull of {show(hub.mount.loads.pull, 'N', 3)}" if feature == AN_END_PLATE else ""
            sheet.omit_feature(
                feature,
                f"The dimensions that you gave leave the {side} hub no room for {feature}. "
                f"Hold the hub on its shaft in another way{pull}, or let its diameter and length be sized.",
            )

    def check(self, hub: HubBody, spec: Spec, sheet: Sheet) -> None:
        side = hub.side
        screws = self.screws
        if screws.set_screws:
            remedy = f"the {side} hub is too thin for its set screw. Widen the hub."
            sheet.judge(SetScrewChecks.set_screw_thread, screws.thread, screws.least_thread, remedy)
            if self.screw_room.value == hub.shaft.length:
                remedy = f"the {side} shaft is too short for a set screw."
            else:
                remedy = f"the {side} hub leaves a hex key no way to its set screw. Lengthen the hub."
            sheet.judge(SetScrewChecks.set_screw_room, self.screw_room, 2 * screws.set_screw_diameter, remedy)
        if not hub.shaft.form_fit:
            better = "a key" if self.bore.screw_seat.on_flat else "a flat or a key"
            remedy = f"the {side} hub would slip on its shaft. The hub needs a clamp, or the shaft {better}."
            sheet.judge(SetScrewChecks.set_screw_torque, screws.capacity, hub.torque, remedy)
        pull = hub.mount.loads.pull
        if pull > NOISE and AN_END_PLATE not in self.omitted:
            advice = "Take a thicker shaft" if self.plate else "Set {shafts.retention} to end_plate"
            remedy = f"the {side} hub would be pulled off its shaft. {advice}."
            sheet.judge(HubChecks.hub_retention, self.plate.hold if self.plate else screws.retention, pull, remedy)

    # Fits and shapes.

    def fits(self) -> list[Mate]:
        return [self.recess.fit, self.plate.screw_fit()] if self.plate and self.recess else []

    def cuts(self, hub: HubBody, opening: Opening, outside: float, use: Use) -> list[Cut]:
        return [self._tapped_hole(hub, opening, outside, angle) for angle in self.screws.angles]

    def _tapped_hole(self, hub: HubBody, opening: Opening, outside: float, angle: float) -> Cut:
        """Return a set screw's hole at the size of the tap's drill. In a print the screw cuts its own thread."""
        drill = self.screws.screw.drill
        start = sqrt(max(0.01, (hub.bore**2 - drill**2) / 4)) / 2
        if angle != ON_TOP:
            opening = Opening(opening.diameter)
        elif drill < opening.keyway_width - 0.1:
            start = opening.keyway_reach - 0.1  # From within the keyway: the kernel is slow to cross two cylinders.
        across = min(outside, width_of(hub.mount, hub.diameter)) if angle == BESIDE else outside
        return radial_hole(drill, start, opening, outside, across, radial(angle, 0, hub.z(self.screw_place)))

    def _places(self, hub: HubBody, past_tip: float) -> list[Place]:
        """Return a place on each set screw's axis, this far out from its tip."""
        z = hub.z(self.screw_place)
        return [radial(angle, _screw_tip(self.bore, angle) + past_tip, z) for angle in self.screws.angles]

    def parts(self, hub: HubBody, use: Use) -> list[Part]:
        side = hub.side
        screws = self.screws
        parts = []
        if screws.set_screws:
            parts.append(set_screw(f"{side}_set_screw", screws.screw, screws.set_screw_length, self._places(hub, 0)))
        if plate := self.plate:
            on_floor = place(z=hub.z(hub.engaged), flip=hub.way < 0)
            hole = use.hole(plate.screw_fit())
            disc = ring(hole, plate.diameter, 0, plate.thickness)
            walls = {f"shafts.{side}": (plate.diameter - hole) / 2}
            parts.append(Part(f"{side}_end_plate", disc, STEEL._replace(colour=BRIGHT), [on_floor], walls=walls))
            head = on_floor @ place(z=plate.thickness)
            parts.append(socket_screw(f"{side}_end_screw", plate.screw, plate.screw_length, [head]))
        return parts

    def tools(self, hub: HubBody, out_to: float) -> list[Part]:
        if not self.screws.set_screws:
            return []
        hex_key = Rod(self.screws.screw.hex_key / cos(30), 0, out_to / 2)
        return [tool(f"{hub.side}_hex_key", hex_key, self._places(hub, self.screws.set_screw_length))]

    # Sheets and words.

    def words(self) -> str:
        held = []
        if self.screws.set_screws:
            held.append(f"{self.screws.set_screws} × M{self.screws.set_screw_diameter:g}")
        if self.plate:
            held.append("end plate")
        return ", ".join(held) or "the shaft"

    def callouts(self, hub: HubBody) -> Callouts:
        screws = self._screw_callouts(hub) if self.screws.set_screws else Callouts()
        if not self.recess:
            return screws
        size = self.recess.diameter
        front = hub.front + hub.way * hub.mount.room.nose
        recess = [diameter(size, front, hub.front_margin), length((size, hub.z(hub.engaged)), (size, front))]
        return screws._replace(section=[*screws.section, *recess])

    def _screw_callouts(self, hub: HubBody) -> Callouts:
        angles = self.screws.angles
        screw = self.screws.screw
        keyway_depth = self.bore.screw_seat.keyway_depth
        z = hub.z(self.screw_place)
        top = hub.diameter / 2
        bottom = -top if OPPOSITE in angles else 0
        section: list[Item] = [
            Line(complex(z, top + 1), complex(z, bottom - screw.diameter)),
            length((hub.diameter, hub.back), (hub.diameter, z), "top"),
        ]
        for edge in (z - screw.diameter / 2, z + screw.diameter / 2):
            if ON_TOP in angles:
                section.append(Line(complex(edge, hub.bore / 2 + keyway_depth), complex(edge, top), "THREAD"))
            if OPPOSITE in angles:  # A hub never has screws both on top and opposite.
                section.append(Line(complex(edge, -hub.bore / 2), complex(edge, -top), "THREAD"))
        axes: list[Item] = [Line(polar(hub.bore / 2, angle), polar(top + 1, angle)) for angle in angles]
        origin = "the keyway" if keyway_depth else "the top"
        places = {ON_TOP: f"at {origin}", BESIDE: f"90° from {origin}", OPPOSITE: f"opposite {origin}"}
        note = (
            f"Drill Ø{screw.drill:g} and tap M{screw.diameter:g}-6H through to the bore, "
            f"{' and '.join(places[angle] for angle in angles)}."
        )
        return Callouts(section, axes, [note])

    def sheets(self) -> list[PartSheet]:
        if not (self.plate and self.recess):
            return []
        name = f"{self.plate.side}_end_plate"
        return [tube_sheet(name, self.plate.screw_fit().hole, self.recess.fit.shaft, self.plate.thickness, [])]

    def _plate_moves(self, onto: str) -> list[Move]:
        return [Move([f"{self.bore.shaft.side}_{name}"], From.HEAD, onto) for name in ("end_plate", "end_screw")]

    def laid_in(self, half: str) -> list[Step]:
        if not self.plate:
            return []
        name = half.replace("_", " ")
        words = f"Lay the end plate and its screw into the recess of the {name}. They cannot be put in later."
        return [Step(words, self._plate_moves(half))]

    def fitting(self, hub: HubBody, half: str, onto_shaft: Step) -> list[Step]:
        side = hub.side
        steps = [onto_shaft]
        if plate := self.plate:
            words = (
                f"Screw the end plate to the {side} shaft's end, which needs a tapped hole M{plate.screw_diameter:g}, "
                f"with {for_shop(plate.screw_torque, 'N·m')} and thread locker."
            )
            steps.append(Step(words, [] if hub.mount.special.closed_front else self._plate_moves(hub.machine_name)))
        if self.screws.set_screws:
            several = self.screws.set_screws > 1
            what = "set screws" if several else "set screw"
            if self.bore.screw_seat.on_flat:
                what += ", the first on the flat" if several else " on the flat"
            words = (
                f"In the {half.replace('_', ' ')}, tighten the {what} to "
                f"{for_shop(self.screws.set_screw_seating, 'N·m')}."
            )
            steps.append(Step(words, [Move([f"{side}_set_screw"], From.HEAD, hub.machine_name)]))
        elif not (plate or hub.mount.special.slides):
            steps.append(Step(f"The {side} shaft must locate its hub along the axis."))
        return steps


def hub_with_set_screws(spec: Spec, bore: Bore, mount: Mount, diameter: float) -> Hub:
    """Return a hub of this diameter with its set screws and any end plate: of the mount's length, or the shortest."""
    screws, plate, omitted = choose_retention(spec, bore, mount, diameter)
    recess_depth = plate.recess_depth if plate else 0
    blank = size_blank(spec, bore, mount, diameter, in_reach=2 * screws.set_screw_diameter, recess_depth=recess_depth)
    screw_room = work(set_screw_room, blank.length - mount.room.covered, blank.engaged)
    screw_place = round_down(screw_room.value / 2, 0.5)
    heads = [_screw_tip(bore, angle) + screws.set_screw_length for angle in screws.angles]
    holder = SetScrewHolder(
        bore=blank.bore,
        swept=max((hypot(2 * head, screws.screw.drill) for head in heads), default=0),
        recess=plate.recess() if plate else None,
        latest_key_start=max(0, screw_place - bore.shaft.key_width) if screws.set_screws else inf,
        screws=screws,
        screw_room=screw_room,
        screw_place=screw_place,
        plate=plate,
        omitted=omitted,
    )
    return blank.held_by(holder)


def _size(spec: Spec, sheet: Sheet, side: Side, mount: Mount) -> Hub:
    mount = mount.with_given_size(spec.side(side))
    bore = bore_for(size_shaft_for_thrust(spec, sheet, side, mount))
    diameter = mount.size.diameter or least_hub_diameter(spec, bore, mount, mount.size.least_diameter)
    return hub_with_set_screws(spec, bore, mount, diameter)


SET_SCREW_HUB = ConnectionKind(
    name="keyed",
    words="a hub with a key or set screws",
    size=_size,
    checks=[*HUB_CHECKS, SetScrewChecks],
    own_keys=hub_keys,
    is_hub=True,
)
