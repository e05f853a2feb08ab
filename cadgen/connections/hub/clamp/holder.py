"""A hub that is held by a clamp: a screw closes a slit, so that the bore grips its shaft."""

from dataclasses import replace
from itertools import chain
from typing import NamedTuple

from cadgen.connections.base import ConnectionKind
from cadgen.connections.hub.body import Callouts, HubBody
from cadgen.connections.hub.bores import bore_for
from cadgen.connections.hub.bores.flat import PrintedFlatBore
from cadgen.connections.hub.bores.plain import Bore
from cadgen.connections.hub.clamp import shapes
from cadgen.connections.hub.clamp.rules import ClampChecks, HubClamp, clamp_in, hub_length_for, screw_options
from cadgen.connections.hub.connection import Hub, HubChecks
from cadgen.connections.hub.holder import Holder
from cadgen.connections.hub.set_screws.end_plate import size_shaft_for_thrust
from cadgen.connections.hub.set_screws.screws import NO_SET_SCREWS
from cadgen.connections.hub.sizing import HUB_CHECKS, HubBlank, hub_keys, least_diameter_round, size_blank
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.dimensions import Shaft
from cadgen.connections.shaft.sizing import is_smooth
from cadgen.core.dimensions import dimensions
from cadgen.core.drawing import Item, Line, length
from cadgen.core.errors import KeyProblem
from cadgen.core.fitting import From, Move, Step
from cadgen.core.maths import NOISE, cos, lazy_steps, polar, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.geometry.callouts import for_shop
from cadgen.geometry.features import Opening
from cadgen.geometry.part import Part, Use
from cadgen.geometry.shapes import Cut
from cadgen.inputs.sides import Side
from cadgen.inputs.spec import Spec


@dimensions
class ClampHolder(Holder):
    """A hub's clamp, with its screw."""

    clamp: HubClamp

    closes_bore = True

    @property
    def grip(self) -> float:
        return self.clamp.grip.value

    def resized_hub(self, spec: Spec, mount: Mount, diameter: float) -> Hub:
        return _with_best_screw(spec, self.bore, mount, diameter).hub()

    def axial_hold(self) -> float:
        return 2000 * self.clamp.grip.value / self.bore.diameter

    def report(self, hub: HubBody, sheet: Sheet) -> None:
        sheet.record(NO_SET_SCREWS, f"{hub.side}_")
        sheet.record(self.clamp, f"{hub.side}_")
        if by_flat := self.clamp.by_flat:
            sheet.keep(by_flat.named(f"{hub.side}_flat_torque"))

    def check(self, hub: HubBody, spec: Spec, sheet: Sheet) -> None:
        sheet.judge(ClampChecks.clamp_room, self.clamp.room)
        if not hub.shaft.form_fit:
            remedy = "the clamping hub would slip on its shaft. Widen the hub."
            sheet.judge(HubChecks.hub_grip, self.clamp.holding, hub.torque, remedy)
        for criterion, stress, limit in self.clamp.stresses:
            sheet.judge(criterion, stress, limit)

    def cuts(self, hub: HubBody, opening: Opening, outside: float, use: Use) -> list[Cut]:
        return [*shapes.screw_holes(hub, self.clamp, use), *shapes.slits(hub, self.clamp, self.bore, opening)]

    def parts(self, hub: HubBody, use: Use) -> list[Part]:
        return shapes.screw_parts(hub, self.clamp)

    def tools(self, hub: HubBody, out_to: float) -> list[Part]:
        return shapes.tools(hub, self.clamp, out_to)

    def words(self) -> str:
        return f"clamp, M{self.clamp.clamp_screw:g}"

    def callouts(self, hub: HubBody) -> Callouts:
        clamp = self.clamp
        radius = hub.diameter / 2
        at_screw = hub.z(clamp.screw_place)
        section: list[Item] = [
            Line(complex(at_screw, radius + 1), complex(at_screw, -radius - 1)),
            length(hub.back_corner, (hub.diameter, at_screw), "top", "<> to screw"),
        ]
        if clamp.form != "through":
            section.append(length(hub.back_corner, (hub.diameter, hub.z(clamp.clamp_length)), text="<> slit"))
        outward = polar(1, clamp.angle)
        middle = clamp.clamp_lever * outward
        along = radius * 1j * outward
        end: list[Item] = [Line(0, (radius + 1) * outward), Line(middle - along, middle + along)]
        return Callouts(section, end, self._notes())

    def _notes(self) -> list[str]:
        clamp = self.clamp
        where = "opposite the top" if clamp.angle == 180 else f"{clamp.angle:g}° from the top, as the end view shows"
        across = " Cut a second as wide, across half of the hub, at its end." if clamp.form == "cross" else ""
        return [
            f"The screw lies {clamp.clamp_lever:g} from the axis, square to the slit.",
            *(self._notch_notes() if clamp.screw.has_nut else self._tapping_notes()),
            f"Last, cut the slit {clamp.screw.slit:g} wide, {where}.{across}",
        ]

    def _tapping_notes(self) -> list[str]:
        screw = self.clamp.screw
        return [
            f"Counterbore Ø{screw.pocket:g} to {screw.seat:g} from the slit's middle, and drill "
            f"Ø{screw.nut.washer_bore:g} to the slit. Beyond it, drill Ø{screw.tap_drill:g} and tap "
            f"M{screw.nut.diameter:g}-6H right through."
        ]

    def _notch_notes(self) -> list[str]:
        clamp = self.clamp
        screw = clamp.screw
        below = [shapes.notch_floor(width) for width in (screw.pocket, screw.nut_pocket)]
        if clamp.form == "through":
            floors = [f"{tidy(clamp.screw_place - each):g} high" for each in below]
        else:
            floors = [f"{tidy(clamp.screw_place + each):g} deep" for each in below]
        return [
            f"The screw's hole is {screw.nut.washer_bore:g} wide. The notches for its washer and its nut end "
            f"{screw.seat:g} from the slit's middle, and reach {screw.pocket / 2:g} and {screw.nut_pocket / 2:g} "
            "inward from the screw.",
            f"From the hub's back, the notches' floors are {' and '.join(floors)}. Their roofs slope at 45°.",
        ]

    def fitting(self, hub: HubBody, half: str, onto_shaft: Step) -> list[Step]:
        side = hub.side
        words = f"Put the {side} clamp's screw in loosely. Degrease the shaft and the bore."
        moves = [Move([f"{side}_clamp_screw"], From.HEAD, half)]
        if self.clamp.screw.has_nut:
            words = f"Lay the nut into its notch, with a flat against the wall. {words}"
            nut = Move([f"{side}_clamp_nut"], From.FOOT, half)
            washer = Move([f"{side}_clamp_washer"], From.HEAD, half)
            moves = [nut, washer, *moves]
        torque = for_shop(self.clamp.clamp_tightening, "N·m")
        tighten = Step(f"Tighten the {side} clamp to {torque}. Never tighten it with no shaft in it.")
        return [Step(words, moves), onto_shaft, tighten]


class _ClampedBlank(NamedTuple):
    """A hub of one diameter with one size of screw, as sizing tries it."""

    blank: HubBlank
    clamp: HubClamp

    def hub(self) -> Hub:
        return self.blank.held_by(ClampHolder(bore=self.blank.bore, swept=self.clamp.swept, clamp=self.clamp))


def _with_best_screw(spec: Spec, bore: Bore, mount: Mount, diameter: float) -> _ClampedBlank:
    """Return a hub of this diameter with the thinnest screw that will do, or else the thickest that has room."""
    tried = []
    for screw in screw_options(spec, bore.shaft):
        least_length = hub_length_for(spec, bore.shaft, mount, diameter, screw)
        blank = size_blank(spec, bore, mount, diameter, least_length=least_length)
        tried.append(_ClampedBlank(blank, clamp_in(spec, blank, screw)))
        if tried[-1].clamp.is_sound:
            return tried[-1]
    return next((each for each in reversed(tried) if each.clamp.has_room), tried[0])


def _bore(spec: Spec, shaft: Shaft, mount: Mount) -> Bore:
    """Return a clamp's bore, which grips past the end of any flat. Only a print can follow the flat."""
    whole = replace(shaft, length=shaft.full_length)
    slit_misses_flat = cos(mount.special.slit_angle) < NOISE
    has_long_flat = shaft.flat and shaft.length >= shaft.diameter
    if has_long_flat and spec.material.is_plastic and spec.rule_set.flat_in_printed_clamp and slit_misses_flat:
        return PrintedFlatBore(whole, flat_length=shaft.length)
    return bore_for(replace(whole, flat=0.0))


def _size(spec: Spec, sheet: Sheet, side: Side, mount: Mount) -> Hub:
    """Return the narrowest clamping hub that grips its shaft, or else the narrowest that has room for a screw."""
    _refuse_other_holders(spec, side)
    mount = mount.with_given_size(spec.side(side))
    shaft = size_shaft_for_thrust(spec, sheet, side, mount)
    bore = _bore(spec, shaft, mount)
    if mount.size.diameter:
        return _with_best_screw(spec, bore, mount, mount.size.diameter).hub()
    least = round_up(least_diameter_round(spec, bore, mount.loads.torque, mount.size.least_diameter))
    wider = lazy_steps(least + 1, max(least + 1, 2.5 * shaft.diameter + 30), max(1, round(shaft.diameter / 20)))
    tried = []
    for diameter in chain([least], wider):
        tried.append(_with_best_screw(spec, bore, mount, diameter))
        if tried[-1].clamp.is_sound:
            return tried[-1].hub()
    return next((each for each in tried if each.clamp.has_room), tried[-1]).hub()


def _refuse_other_holders(spec: Spec, side: Side) -> None:
    given = spec.side(side)
    if spec.shafts.retention == "end_plate":
        raise KeyProblem("shafts.retention", "a clamping hub takes no end plate. Leave this out.")
    if given.keys == 2:
        raise KeyProblem(
            f"shafts.{side}_keys", "a clamping hub is slit where the second key would lie. Take a keyed hub."
        )
    if given.set_screws or given.set_screw_diameter:
        key = "set_screws" if given.set_screws else "set_screw_diameter"
        problem = f"there are no set screws in a clamping hub. Leave this out, or set shafts.{side}_hub to keyed."
        raise KeyProblem(f"parameters.{side}_{key}", problem)


def _asked_by(spec: Spec, side: Side, torque: float) -> str | None:
    """Return the key that asks for a clamp, or None.

    A plastic hub on a smooth shaft gets one by default. So does one that must have no play, unless screws hold it.
    """
    given = spec.side(side)
    if given.hub or side not in spec.connections().get("clamp", ()):
        return f"shafts.{side}_hub" if given.hub == "clamp" else None
    needs_screws = given.set_screws or given.set_screw_diameter or spec.shafts.retention or spec.duty.thrust
    for_no_play = spec.duty.backlash_free and not needs_screws and given.keys != 2
    return f"shafts.{side}_hub" if for_no_play or (spec.material.is_plastic and is_smooth(spec, side, torque)) else None


CLAMPING_HUB = ConnectionKind(
    name="clamp",
    words="a clamping hub",
    size=_size,
    checks=[*HUB_CHECKS, ClampChecks],
    asked_by=_asked_by,
    own_keys=lambda given: {**hub_keys(given), "parameters.{side}_clamp_screw": given.clamp_screw},
    is_hub=True,
)
