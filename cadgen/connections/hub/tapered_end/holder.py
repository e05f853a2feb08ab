"""Sizes and checks a hub on a tapered end: the nut's torque, and the grip and the stresses that follow from it."""

from dataclasses import replace
from math import floor, log10
from typing import NamedTuple

from cadgen.connections.base import ConnectionKind
from cadgen.connections.hub.body import Callouts, HubBody
from cadgen.connections.hub.cones import (
    GRIP_RESERVE,
    ConeChecks,
    blank_over_cone,
    cone_grip,
    cone_pressure,
    cone_room,
    hoop_stress,
)
from cadgen.connections.hub.connection import Hub, HubChecks
from cadgen.connections.hub.holder import EndRecess, Holder
from cadgen.connections.hub.set_screws.screws import NO_SET_SCREWS
from cadgen.connections.hub.sizing import HUB_CHECKS, diameter_step
from cadgen.connections.hub.tapered_end import formulas as eq
from cadgen.connections.hub.tapered_end.bore import ConeBore
from cadgen.connections.hub.tapered_end.nut import OVERHANG, end_nut, thread_limit
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.given import cone_of
from cadgen.connections.shaft.sizing import shaft_end
from cadgen.connections.web import tube_shear
from cadgen.core.criteria import Criteria, Criterion, at_most, checks_by_part
from cadgen.core.design import show
from cadgen.core.dimensions import dimensions
from cadgen.core.drawing import PartSheet, diameter, length
from cadgen.core.errors import KeyProblem
from cadgen.core.fitting import From, Move, Step
from cadgen.core.formula import Measured, Worked, work
from cadgen.core.mates import Mate, Size
from cadgen.core.maths import NOISE, atan, cos, first_or_last, lazy_steps, round_down, round_up
from cadgen.core.sheet import Sheet
from cadgen.geometry import stand_ins
from cadgen.geometry.callouts import for_shop, tube_sheet
from cadgen.geometry.features import Opening
from cadgen.geometry.part import BRIGHT, DARK, STEEL, Part, Stock, Use, tool
from cadgen.geometry.place import Place, place
from cadgen.geometry.shapes import Cut, Joined, Rod, hexagon, ring
from cadgen.inputs.sides import Side, SideKeys
from cadgen.inputs.spec import Spec
from cadgen.standards.materials import STEEL_DENSITY
from cadgen.standards.tolerances import general

_CLEAR = 0.5  # Between the hub's front and the shaft's end or the screw's head, in mm.


class NutChecks(Criteria):
    nut_stress = at_most("Tension in a tapered end's thread")
    nut_seat = at_most("Pressure under a tapered end's washer")
    recess_shear = at_most("Torsion in a hub round its nut")

    parts = checks_by_part(side_shaft="nut_stress", side_end_washer="nut_seat", half="recess_shear")


class _Drawn(NamedTuple):
    """What follows from drawing a hub onto its cone with one torque on the nut."""

    force: Worked
    on_cone: Worked
    pressure: Worked
    grip: Worked
    pull_off: Worked

    @classmethod
    def by(cls, bore: ConeBore, nut_torque: float) -> "_Drawn":
        cone = bore.cone
        half_angle = atan(0.5 / cone.taper)
        mean = cone.diameter_at(cone.length / 2)
        force = work(eq.nut_force, nut_torque, bore.nut.thread.diameter)
        on_cone = work(eq.cone_force, force.value, half_angle)
        return cls(
            force,
            on_cone,
            pressure=work(cone_pressure, on_cone.value * cos(half_angle), mean, cone.length),
            grip=work(cone_grip, on_cone.value, mean),
            pull_off=work(eq.pull_off_force, on_cone.value, half_angle),
        )


def _stresses(
    spec: Spec, bore: ConeBore, nut_torque: float, thrust: float, outside: float
) -> list[tuple[Criterion, Worked, float]]:
    """Return the stresses that the nut causes, each with its limit. A thrust may press the cone in further.

    These stresses stay as they are in service, so the hub's limits are those of a steady pressure.
    """
    nut = bore.nut
    drawn = _Drawn.by(bore, nut_torque)
    force = drawn.force.value
    pressure = drawn.pressure.value * (1 + thrust / force)
    steady = spec.allowables(outside).crushing
    seat = work(eq.nut_seat, force, nut.washer_diameter, bore.cone.diameter_at(bore.length), bore.shaft.key_width)
    return [
        (NutChecks.nut_stress, work(eq.nut_stress, force, nut.thread.stress_area), thread_limit(nut.thread)),
        (ConeChecks.hoop_stress, work(hoop_stress, pressure, outside, bore.diameter), steady),
        (NutChecks.nut_seat, seat, 2 * steady),
    ]


def _greatest_nut_torque(spec: Spec, bore: ConeBore, thrust: float, outside: float) -> float:
    """Return the greatest torque on the nut that its thread and a hub of this diameter bear, in N·m."""
    # Each stress grows in a straight line with the nut's torque, so two points give where it meets its limit.
    at_one, at_two = (_stresses(spec, bore, torque, thrust, outside) for torque in (1, 2))
    at_limits = (
        1 + (limit - one.value) / (two.value - one.value)
        for (_, one, limit), (_, two, _) in zip(at_one, at_two, strict=True)
        if two.value > one.value
    )
    return max(0.01, min(at_limits))


def _to_two_digits(torque: float) -> float:
    """Round a torque down to what a torque wrench can be set to."""
    return round_down(torque, 10 ** (floor(log10(torque)) - 1))


@dimensions
class NutHolder(Holder):
    """The nut or the screw on a tapered end, with its washer, in a recess of the hub."""

    bore: ConeBore
    recess: EndRecess
    nut_torque: float

    has_cone = True
    locks = True

    @property
    def _drawn(self) -> _Drawn:
        return _Drawn.by(self.bore, self.nut_torque)

    @property
    def grip(self) -> float:
        return self._drawn.grip.value / GRIP_RESERVE

    @property
    def peak_capacity(self) -> float:
        return self._drawn.grip.value

    # Sizing and checks.

    def resized_hub(self, spec: Spec, mount: Mount, diameter: float) -> Hub:
        return _hub(spec, self.bore, mount, diameter)

    def axial_hold(self) -> float:
        return self._drawn.force.value / 2

    def report(self, hub: HubBody, sheet: Sheet) -> None:
        side = hub.side
        cone = self.bore.cone
        nut = self.bore.nut
        sheet.record(hub.shaft, f"{side}_")
        sheet.record(NO_SET_SCREWS, f"{side}_")
        words = f"1:{cone.taper:g} from Ø{cone.diameter:g}, {cone.length:g} long, with a {nut.word} {nut.thread.name}"
        sheet.note(f"{side}_taper", words, "", "The shaft's tapered end", origin="given")
        rule = "The greatest torque that the thread and the hub bear"
        sheet.note(f"{side}_nut_torque", self.nut_torque, "N·m", rule, origin="sized")
        for worked in self._drawn:
            sheet.keep(worked.named(f"{side}_{worked.name}"))
        key = f"a key {hub.shaft.key_width:.4g} wide" if hub.shaft.keyed else f"no key (else give shafts.{side}_key)"
        stub = f" The thread is assumed to end {nut.stub:g} mm past the cone." if nut.stub else ""
        sheet.warnings.append(
            f"The {side} shaft's end is taken as {words}, and {key}.{stub} Makers differ: measure the shaft, and ask "
            f"whether its {nut.word} may be tightened to {show(self.nut_torque, 'N·m')}."
        )

    def check(self, hub: HubBody, spec: Spec, sheet: Sheet) -> None:
        side = hub.side
        drawn = self._drawn
        word = self.bore.nut.word
        remedy = f"the {side} hub would slip on its cone. Raise {{{side}_nut_torque}}, as far as thread and hub bear."
        sheet.judge(HubChecks.hub_grip, drawn.grip, GRIP_RESERVE * hub.torque, remedy)
        remedy = f"the {side} {word} is too tight for its thread or its hub. Lower {{{side}_nut_torque}}."
        for criterion, stress, limit in _stresses(spec, self.bore, self.nut_torque, hub.mount.loads.pull, hub.diameter):
            sheet.judge(criterion, stress, limit, remedy)
        remedy = f"the {side} hub is too short for its cone and its {word}. Raise {{{side}_hub_length}}."
        sheet.judge(ConeChecks.cone_room, work(cone_room, hub.length, hub.engaged + self.recess.depth), remedy=remedy)
        twisted = work(tube_shear, hub.torque, hub.diameter, self.recess.diameter)
        remedy = f"the {side} hub is too thin round its {word}. Widen the hub."
        sheet.judge(NutChecks.recess_shear, twisted, spec.allowables(hub.diameter).shear, remedy)
        if (pull := hub.mount.loads.pull) > NOISE:
            held = Measured(self.axial_hold(), "N", "Half of the force with which the hub is drawn onto its cone.")
            remedy = f"the thrust would loosen the {side} hub on its cone. Raise {{{side}_nut_torque}}."
            sheet.judge(HubChecks.hub_retention, held, pull, remedy)

    # Fits and shapes.

    def _washer_fit(self) -> Mate:
        nut = self.bore.nut
        name = f"the {self.bore.shaft.side} end's thread in its washer"
        return Mate(name, general(nut.washer_hole), Size(nut.thread.diameter))

    def fits(self) -> list[Mate]:
        return [self.recess.fit, self._washer_fit()]

    def cuts(self, hub: HubBody, opening: Opening, outside: float, use: Use) -> list[Cut]:
        return []

    def _on_floor(self, hub: HubBody, above: float = 0) -> Place:
        return place(z=hub.z(self.bore.length + above), flip=hub.way < 0)

    def parts(self, hub: HubBody, use: Use) -> list[Part]:
        side = hub.side
        nut = self.bore.nut
        size = nut.thread.diameter
        hole = use.hole(self._washer_fit())
        washer = Part(
            f"{side}_end_washer",
            ring(hole, nut.washer_diameter, 0, nut.washer_thickness),
            STEEL._replace(colour=BRIGHT),
            [self._on_floor(hub)],
            walls={f"shafts.{side}": (nut.washer_diameter - hole) / 2},
        )
        head = hexagon(nut.thread.across_flats, 0, nut.height)
        name = f"Hexagon nut {nut.thread.name}, class 8, {nut.height:g} high at most. The shaft's own will do."
        if nut.is_screw:
            name = f"Hexagon screw {nut.thread.name}, {nut.screw_length:g} long, class 8.8 or SAE grade 5"
        fastener = Part(
            f"{side}_end_{nut.word}",
            Joined(head, (Rod(size, -nut.screw_length, 0),)) if nut.is_screw else head.cut([Rod(size, 0, nut.height)]),
            Stock("Steel, class 8.8" if nut.is_screw else "Steel, class 8", STEEL_DENSITY, DARK),
            [self._on_floor(hub, nut.washer_thickness)],
            name,
            lambda scale: (
                stand_ins.for_screw(size, nut.screw_length, scale) if nut.is_screw else stand_ins.for_nut(size, scale)
            ),
            lengthwise="z",
        )
        return [washer, fastener]

    def tools(self, hub: HubBody, out_to: float) -> list[Part]:
        """Return the socket as far as it is in the half. It is used before the coupling is closed."""
        nut = self.bore.nut
        above_floor = hub.length + hub.mount.room.nose - self.bore.length
        socket = ring(nut.thread.across_flats / cos(30) + 0.1, nut.socket, nut.washer_thickness, above_floor)
        return [tool(f"{hub.side}_nut_socket", socket, [self._on_floor(hub)])]

    # Sheets and words.

    def words(self) -> str:
        return f"{self.bore.nut.word} {self.bore.nut.thread.name}"

    def callouts(self, hub: HubBody) -> Callouts:
        size = self.recess.diameter
        front = hub.front + hub.way * hub.mount.room.nose
        floor_edge = size, hub.z(self.bore.length)
        return Callouts(
            [diameter(size, front, hub.front_margin), length(hub.back_corner, floor_edge, text="<> +0.2/0")]
        )

    def sheets(self) -> list[PartSheet]:
        name = f"{self.bore.shaft.side}_end_washer"
        return [tube_sheet(name, self._washer_fit().hole, self.recess.fit.shaft, self.bore.nut.washer_thickness, [])]

    def fitting(self, hub: HubBody, half: str, onto_shaft: Step) -> list[Step]:
        side = hub.side
        word = self.bore.nut.word
        key = " Put the key in, and see that its top does not touch the hub." if hub.shaft.keyed else ""
        onto = f"Degrease both cones.{key} Push the {half.replace('_', ' ')} onto the {side} shaft."
        tighten = (
            f"See that the shaft's cone ends short of the recess's floor. Put on the washer and the {word}, with "
            f"thread locker, and tighten to {for_shop(self.nut_torque, 'N·m')} with a socket of up to "
            f"Ø{self.bore.nut.socket:g}."
        )
        moves = [Move([f"{side}_end_{name}"], From.HEAD, hub.machine_name) for name in ("washer", word)]
        return [onto_shaft._replace(words=onto), Step(tighten, moves)]

    def removal(self, hub: HubBody) -> str:
        holes = "the holes in its flange" if hub.mount.room.flange else "the tapped holes in its face"
        force = self._drawn.pull_off.value
        needed = f", which takes about {for_shop(force / 1000, 'kN')}" if force else ""
        return (
            f"To free the {hub.side} hub, slacken its {self.bore.nut.word} by two turns, and leave that on. Draw the "
            f"hub off with a puller on {holes}{needed}."
        )


def _recess(bore: ConeBore) -> EndRecess:
    """Return the recess that hides the nut, takes its socket, and lets the keyway run out."""
    nut = bore.nut
    size = round_up(max(nut.washer_diameter, nut.socket, bore.widest) + 1, 0.5)
    fit = Mate(f"the {bore.shaft.side} end washer in its recess", general(size), general(nut.washer_diameter))
    depth = _CLEAR + (nut.stack if nut.is_screw else 0)
    in_shaft = max(0, nut.screw_length - nut.washer_thickness - OVERHANG)
    return EndRecess(fit, depth, nut.thread.diameter, nut.screw_length, in_shaft, shaft_ahead=nut.stub - OVERHANG)


def _hub(spec: Spec, bore: ConeBore, mount: Mount, outside: float) -> Hub:
    recess = _recess(bore)
    given = spec.side(bore.shaft.side).nut_torque
    torque = given or _to_two_digits(_greatest_nut_torque(spec, bore, mount.loads.pull, outside))
    blank = blank_over_cone(bore, mount, outside, bore.cone.length + bore.nut.stub, recess.depth)
    return blank.held_by(NutHolder(bore=bore, swept=0, recess=recess, nut_torque=torque))


def _least_diameter(spec: Spec, bore: ConeBore, mount: Mount) -> float:
    """Return the least diameter of a hub that can be drawn on hard enough for twice the torque, as a peak may be."""
    torque = mount.loads.torque
    recess = _recess(bore).diameter
    start = max(mount.size.least_diameter, round_up(max(1.5 * bore.diameter, recess + 2 * bore.least_wall(spec))))
    widest = max(start, 3 * bore.diameter)
    each_newton_metre = _Drawn.by(bore, 1)
    wanted = max(2 * torque / each_newton_metre.grip.value, 2 * mount.loads.pull / each_newton_metre.force.value)
    given = spec.side(bore.shaft.side).nut_torque

    def borne(outside: float) -> float:
        most = _greatest_nut_torque(spec, bore, mount.loads.pull, outside)
        return most if given else _to_two_digits(most)

    needed = min(given or wanted, borne(widest))

    def will_do(outside: float) -> bool:
        is_strong = tube_shear(torque, outside, recess) <= spec.allowables(outside).shear
        return is_strong and borne(outside) >= needed

    return first_or_last(lazy_steps(start, widest, diameter_step(bore)), will_do)


def _size(spec: Spec, sheet: Sheet, side: Side, mount: Mount) -> Hub:
    mount = mount.with_given_size(spec.side(side))
    shaft = shaft_end(spec, sheet, side, mount)
    cone = shaft.cone
    assert cone
    if shaft.keyed:
        short_enough = [each for each in shaft.key.lengths if each <= 0.7 * cone.length] or [0.7 * cone.length]
        length = spec.side(side).key_length or short_enough[-1]
        if length >= cone.length:
            raise KeyProblem(f"parameters.{side}_key_length", "the key must be shorter than its cone. Lower this.")
        shaft = replace(shaft, key_length=length)
    bore = ConeBore(shaft, cone, end_nut(cone))
    return _hub(spec, bore, mount, mount.size.diameter or _least_diameter(spec, bore, mount))


def _own_keys(given: SideKeys) -> dict[str, object]:
    return {
        "parameters.{side}_nut_torque": given.nut_torque,
        "parameters.{side}_key_length": given.key_length,
        "shafts.{side}_key": given.key,
        "shafts.{side}_length": given.length,
    }


def _asked_by(spec: Spec, side: Side, torque: float) -> str | None:
    if not cone_of(spec, side):
        return None
    return f"shafts.{side}_taper" if spec.side(side).taper else f"shafts.{side}"


TAPERED_END = ConnectionKind(
    name="tapered_end",
    words="a hub on a tapered end",
    size=_size,
    checks=[*HUB_CHECKS, ConeChecks, NutChecks],
    asked_by=_asked_by,
    own_keys=_own_keys,
    is_hub=True,
    sets_length=True,
)
