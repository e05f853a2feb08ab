"""Chooses a hub's taper bush, checks its grip and its key, and says how it is bought and fitted."""

from dataclasses import replace
from math import sqrt

from cadgen.connections.base import ConnectionKind
from cadgen.connections.hub.body import Callouts, HubBody
from cadgen.connections.hub.cones import FRICTION, GRIP_RESERVE, ConeChecks, blank_over_cone, cone_room
from cadgen.connections.hub.connection import Hub, HubChecks
from cadgen.connections.hub.holder import Holder
from cadgen.connections.hub.set_screws.screws import NO_SET_SCREWS
from cadgen.connections.hub.sizing import HUB_CHECKS, diameter_step
from cadgen.connections.hub.taper_bush.bore import BushBore
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.checks import check_key, key_crushing, key_shear
from cadgen.connections.shaft.dimensions import Shaft
from cadgen.connections.shaft.sizing import shaft_end
from cadgen.core.criteria import Criteria, checks_by_part, room
from cadgen.core.dimensions import dimensions
from cadgen.core.errors import KeyProblem
from cadgen.core.fitting import From, Move, Step, from_front
from cadgen.core.formula import OURS, STANDARD, formula, work
from cadgen.core.maths import NOISE, cos, first_or_last, lazy_steps, round_down, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.geometry import stand_ins
from cadgen.geometry.features import Opening
from cadgen.geometry.part import DARK, Part, Stock, Use, metal, tool
from cadgen.geometry.place import Place, place
from cadgen.geometry.shapes import Cut, Rod, hexagon
from cadgen.inputs.sides import Side, SideKeys
from cadgen.inputs.spec import Spec
from cadgen.standards.keys import in_inches
from cadgen.standards.materials import STEEL_DENSITY, materials
from cadgen.standards.taper_bushes import TaperBush, taper_bushes

_IRON = "EN-GJL-250"  # What a bush is taken to be made of.
_OVER_KEYWAY = 1.0  # The least iron between the keyway's corners and the bush's small end, in mm.


class BushChecks(Criteria):
    bush_bore = room("Room for the shaft in its bush", least=0)

    parts = checks_by_part(side_bush="bush_bore")


@formula("mm", OURS)
def bush_bore(shaft: float, least_bore: float, largest_bore: float) -> float:
    """How far a shaft's diameter lies within the range of bores in which its taper bush is sold, in mm.

    >>> bush_bore(55, 16, 60)
    5
    """
    return min(shaft - least_bore, largest_bore - shaft)


def _hex_key_room(bush: TaperBush) -> float:
    """Return the room that the short arm of a hex key needs before the bush, in mm, as the makers ask for it."""
    return round_up(3 * bush.screw_diameter + 10)


@dimensions
class BushHolder(Holder):
    """A taper bush with its screws."""

    bore: BushBore
    key_limit: float  # Of the pressure between the key and the bush.
    key_capacity: float  # The torque that the key carries within its limits, in N·m.

    has_cone = True

    @property
    def room_behind(self) -> float:
        return _hex_key_room(self.bore.bush) if self.bore.from_back else 0

    @property
    def grip(self) -> float:
        return self.bore.grip.value / GRIP_RESERVE

    # Sizing and checks.

    def resized_hub(self, spec: Spec, mount: Mount, diameter: float) -> Hub:
        return _hub(spec, self.bore, mount, diameter)

    def axial_hold(self) -> float:
        return FRICTION * self.bore.force.value / 2

    def report(self, hub: HubBody, sheet: Sheet) -> None:
        side = hub.side
        bore = self.bore
        sheet.record(hub.shaft, f"{side}_")
        sheet.record(NO_SET_SCREWS, f"{side}_")
        rule = "The narrowest bush that takes the shaft's key, and with it carries the torque"
        sheet.note(f"{side}_bush", int(bore.bush.size), "", rule, STANDARD, "sized")
        rule = "At the back, unless the shaft leaves no room there for a hex key"
        sheet.note(f"{side}_bush_entry", "back" if bore.from_back else "front", "", rule, origin="sized")
        sheet.note(
            f"{side}_bush_tightening", bore.bush.screw_torque, "N·m", "The makers' torque for its screws", STANDARD
        )
        for worked in (bore.force, bore.pressure, bore.grip):
            sheet.keep(worked.named(f"{side}_{worked.name}"))
        if hub.shaft.key_height < hub.shaft.key.height:
            sheet.warnings.append(
                f"Bush {bore.bush.size:g} has a shallow keyway on the {side} shaft. Its key is taken as "
                f"{hub.shaft.key_height:g} mm high, not {hub.shaft.key.height:g}: measure the bush."
            )

    def check(self, hub: HubBody, spec: Spec, sheet: Sheet) -> None:
        side = hub.side
        shaft = hub.shaft
        bush = self.bore.bush
        remedy = (
            f"bush {bush.size:g} is sold for shafts of {bush.least_bore:g} to {bush.largest_bore:g} mm, and no bush "
            f"for more than {max(each.largest_bore for each in taper_bushes().values()):g}. Change {{{side}_bush}}, or "
            "take a keyed hub."
        )
        sheet.judge(
            BushChecks.bush_bore, work(bush_bore, shaft.diameter, bush.least_bore, bush.largest_bore), None, remedy
        )
        remedy = f"the {side} hub is shorter than its bush. Raise {{{side}_hub_length}}."
        sheet.judge(ConeChecks.cone_room, work(cone_room, hub.length, bush.length), remedy=remedy)
        remedy = (
            f"the {side} bush would slip{', and its key be crushed' if shaft.keyed else ''}. Raise {{{side}_bush}}."
        )
        by_friction = max(0, hub.torque - self.key_capacity)
        sheet.judge(HubChecks.hub_grip, self.bore.grip, GRIP_RESERVE * by_friction, remedy)
        if shaft.keyed:
            check_key(spec, sheet, max(0, hub.torque - self.grip), shaft, self.key_limit, remedy)

    # Shapes.

    def cuts(self, hub: HubBody, opening: Opening, outside: float, use: Use) -> list[Cut]:
        return []

    def _screw_ends(self, hub: HubBody) -> list[Place]:
        """Return a place on each screw's axis at the bush's large end, with its +Z pointing out of the bush."""
        points_down = (hub.way > 0) == self.bore.from_back
        return [place(spot, self.bore.z(hub, 0), flip=points_down) for spot in self.bore.screw_spots]

    def parts(self, hub: HubBody, use: Use) -> list[Part]:
        side = hub.side
        shaft = hub.shaft
        bush = self.bore.bush
        size = f"{in_inches(shaft.diameter)} in" if shaft.inch else f"{shaft.diameter:g} mm"
        keyway = f"a keyway {shaft.key_width:.4g} wide" if shaft.keyed else "any keyway left empty"
        thick = bush.screw_diameter - 0.1
        long = self.bore.hole_depth - 2
        screw = Rod(thick, -long, 0).cut([hexagon(bush.screw_diameter / 2, -0.6 * thick, 0)])
        return [
            Part(
                f"{side}_bush",
                self.bore.bush_shape(hub, use),
                metal(materials()[_IRON], DARK),
                designation=f"Taper bush {bush.size:g}, bored {size}, with {keyway}",
                walls={f"{side}_bush": (bush.small_diameter - self.bore.on_shaft.widest) / 2},
            ),
            Part(
                f"{side}_bush_screw",
                screw,
                Stock("Steel, 45H", STEEL_DENSITY, DARK),
                self._screw_ends(hub),
                f"The bush's own screw, {in_inches(bush.screw_diameter)} in. It comes with the bush.",
                lambda scale: stand_ins.for_set_screw(bush.screw_diameter, long, scale),
                lengthwise="z",
                supplied=True,
            ),
        ]

    def tools(self, hub: HubBody, out_to: float) -> list[Part]:
        """Return the way for a hex key at the back. One at the front is used before the coupling is closed."""
        bush = self.bore.bush
        hex_key = Rod(bush.screw_diameter / 2 / cos(30), 0, _hex_key_room(bush))
        return [tool(f"{hub.side}_hex_key", hex_key, self._screw_ends(hub))] if self.bore.from_back else []

    # Sheets and words.

    def words(self) -> str:
        return f"taper bush, from the {'back' if self.bore.from_back else 'front'}"

    def ordered_for(self) -> str:
        return f"taper bush {self.bore.bush.size:g}, which goes in at its {'back' if self.bore.from_back else 'front'}"

    def callouts(self, hub: HubBody) -> Callouts:
        return Callouts()

    def fitting(self, hub: HubBody, half: str, onto_shaft: Step) -> list[Step]:
        side = hub.side
        name = half.replace("_", " ")
        from_machine = From.DRIVING_SIDE if side == "driving" else From.DRIVEN_SIDE
        into_hub = Step(
            f"Degrease the {side} shaft, its bush and the cone of the {name}. Put the bush in, and its oiled screws "
            "loosely into the holes that are tapped in the hub.",
            [
                Move([f"{side}_bush"], from_machine if self.bore.from_back else from_front(side), half),
                Move([f"{side}_bush_screw"], From.HEAD, half),
            ],
        )
        tighten = Step(
            f"Tighten the bush's screws in turn to {self.bore.bush.screw_torque:g} N·m. Tap the bush in through a "
            "sleeve and tighten again, until the screws stay tight. Check them after a day's running."
        )
        return [into_hub, onto_shaft, tighten]

    def removal(self, hub: HubBody) -> str:
        return "To free a taper bush, take its screws out, and turn one into each hole that is tapped in the bush."


def _keyway_depth_left(bush: TaperBush, shaft: Shaft) -> float:
    """Return the depth of the deepest keyway that this bush has room for on this shaft, in mm."""
    corner = bush.small_diameter / 2 - _OVER_KEYWAY
    return sqrt(max(0, corner**2 - shaft.key_width**2 / 4)) - shaft.diameter / 2


def _with_key_for(spec: Spec, shaft: Shaft, bush: TaperBush) -> Shaft:
    """Return the shaft with a key that bears all through the bush, and is lower where the bush's keyway is shallow."""
    if not shaft.keyed:
        return shaft
    lowered = min(round_up(max(0, shaft.keyway_depth - _keyway_depth_left(bush, shaft)), 0.5), shaft.keyway_depth - 0.8)
    long_enough = next((each for each in shaft.key.lengths if each >= bush.length + shaft.key_width), shaft.seat_length)
    length = spec.side(shaft.side).key_length or min(long_enough, shaft.seat_length, shaft.key.lengths[-1])
    bearing = min(bush.length, round_down(length - shaft.key_width, 0.1))
    if bearing <= 0:
        raise KeyProblem(f"parameters.{shaft.side}_key_length", "the key must be longer than it is wide. Raise this.")
    return replace(
        shaft,
        key_height=tidy(shaft.key_height - lowered),
        keyway_depth=tidy(shaft.keyway_depth - lowered),
        key_length=length,
        through_hub=bearing,
        own_key=shaft.own_key and not lowered,
    )


def _holder(spec: Spec, bore: BushBore) -> BushHolder:
    shaft = bore.shaft
    limit = spec.limits.key_crushing or materials()[_IRON].key_pressure
    capacity = 0.0
    if shaft.keyed:
        length = shaft.rated_key_length
        pressure = key_crushing(1, shaft.diameter, shaft.key_height, shaft.key_seat, length, shaft.key_width)
        capacity = min(limit / pressure, spec.limits.key_shear / key_shear(1, shaft.diameter, shaft.key_width, length))
    return BushHolder(bore=bore, swept=0, key_limit=limit, key_capacity=capacity)


def _hub(spec: Spec, bore: BushBore, mount: Mount, diameter: float) -> Hub:
    only_its_bush = mount._replace(size=mount.size._replace(least_length=0))
    return blank_over_cone(bore, only_its_bush, diameter, bore.bush.length).held_by(_holder(spec, bore))


def _bore(spec: Spec, shaft: Shaft, bush: TaperBush) -> BushBore:
    has_room_behind = bush.length + _hex_key_room(bush) <= shaft.length + NOISE
    entry = spec.side(shaft.side).bush_entry or ("back" if has_room_behind else "front")
    return BushBore(_with_key_for(spec, shaft, bush), bush, from_back=entry == "back")


def _chosen_bore(spec: Spec, shaft: Shaft, torque: float) -> BushBore:
    """Return the bore for the given bush, or else for the narrowest that will do, or the last that fits."""
    if size := spec.side(shaft.side).bush:
        return _bore(spec, shaft, taper_bushes()[size])
    bushes = list(taper_bushes().values())
    sold = [each for each in bushes if bush_bore(shaft.diameter, each.least_bore, each.largest_bore) >= 0]
    sold = sold or [min(bushes, key=lambda each: abs(each.largest_bore - shaft.diameter))]
    fitting = [each for each in sold if each.length <= shaft.length + NOISE] or sold[:1]
    deep_enough = [each for each in fitting if _keyway_depth_left(each, shaft) >= shaft.keyway_depth] or fitting

    def carries(bore: BushBore) -> bool:
        holder = _holder(spec, bore)
        return holder.grip + holder.key_capacity >= torque or HubChecks.hub_grip.name in spec.accepted()

    return first_or_last((_bore(spec, shaft, each) for each in deep_enough), carries)


def _size(spec: Spec, sheet: Sheet, side: Side, mount: Mount) -> Hub:
    if spec.shafts.retention == "end_plate":
        raise KeyProblem("shafts.retention", "a hub on a taper bush takes no end plate. Leave this out.")
    mount = mount.with_given_size(spec.side(side))
    shaft = shaft_end(spec, sheet, side, mount, min(each.least_bore for each in taper_bushes().values()))
    if shaft.name or shaft.flat:
        problem = "a taper bush needs a round shaft, with a parallel key or none. Take a clamp or set screws."
        raise KeyProblem(f"shafts.{side}_hub", problem)
    bore = _chosen_bore(spec, shaft, mount.loads.torque)
    least = max(mount.size.least_diameter, round_up(bore.way_in + 2 * bore.least_wall(spec)))
    diameters = lazy_steps(least, 2 * bore.diameter, diameter_step(bore))
    diameter = mount.size.diameter or first_or_last(diameters, lambda each: bore.is_strong_in(spec, 0, each))
    return _hub(spec, bore, mount, diameter)


def _own_keys(given: SideKeys) -> dict[str, object]:
    return {
        "parameters.{side}_bush": given.bush,
        "parameters.{side}_bush_entry": given.bush_entry,
        "parameters.{side}_key_length": given.key_length,
        "shafts.{side}_key": given.key,
        "shafts.{side}_length": given.length,
        "shafts.{side}_hub": given.hub,
    }


def _asked_by(spec: Spec, side: Side, torque: float) -> str | None:
    given = spec.side(side)
    if given.hub == "taper_bush":
        return f"shafts.{side}_hub"
    return f"parameters.{side}_bush" if given.bush and not given.hub else None


TAPER_BUSH = ConnectionKind(
    name="taper_bush",
    words="a hub on a taper bush",
    size=_size,
    checks=[*HUB_CHECKS, ConeChecks, BushChecks],
    asked_by=_asked_by,
    own_keys=_own_keys,
    is_hub=True,
    sets_length=True,
)
