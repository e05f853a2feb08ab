"""The hubs on the two shafts, with what holds them there."""

from collections.abc import Callable, Sequence
from math import hypot, inf, pi
from typing import NamedTuple

from cadgen.core.design import show
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import OURS, PAPER, Worked, formula, work
from cadgen.core.maths import NOISE, first_or_last, lazy_steps, round_down, round_up
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.elements import set_screw
from cadgen.elements.end_plate import THINNEST_SHAFT, EndPlate, end_plate
from cadgen.elements.hub_stress import hub_limit, hub_stress, over_keyway
from cadgen.elements.set_screw import SetScrews, set_screw_room
from cadgen.elements.shaft import Shaft, Side, size_shaft
from cadgen.inputs.spec import HubParameters, Spec
from cadgen.standards.sizes import corner_radius


@formula("mm", OURS)
def key_fits(keyed_length: float, key_length: float) -> float:
    """How much longer than the key the hub's seat on its shaft is."""
    return keyed_length - key_length


@formula("mm", OURS)
def hub_wall(outside: float, bore: float, keyway_depth: float, key_width: float) -> float:
    """Metal over the corner of the keyway, or over an end plate's recess."""
    return outside / 2 - hypot(bore / 2 + keyway_depth, key_width / 2)


@formula("N", OURS)
def hub_retention(holding_force: float, screws: float) -> float:
    """Pull along the shaft that the set screws hold: their slip load over 4."""
    return screws * holding_force / 4


@formula("MPa", OURS)
def web_shear(torque: float, hub_diameter: float, thickness: float) -> float:
    """Shear in a disc where it meets its hub."""
    return 2000 * torque / (pi * hub_diameter**2 * thickness)


class Mount(NamedTuple):
    """What a coupling asks of a hub. Its front faces the other shaft, and its back its own machine."""

    torque: float
    flange: float = 0  # Thickness of what it carries at its front.
    covered: float = 0  # Length from the front that no hex key reaches.
    corner_room: float = inf  # For the radius between the hub and its flange.
    pull: float = 0  # Towards the other shaft.
    sliding: bool = False
    across: Callable[[float], float] = float  # From its diameter, its width over any flats.


@dimensions
class Finish:
    bore_chamfer: float = noted("mm", "Leads the shaft in")
    corner_radius: float = noted("mm", "Between the hub and its flange")


@dimensions
class Hub:
    shaft: Shaft
    diameter: float = sized("1.5 shafts, or more for the wall over the keyway or for the set screw", PAPER)
    length: float = sized("1.25 shafts, or more for the key, the flange or the set screw", PAPER)
    mount: Mount
    screws: SetScrews
    plate: EndPlate | None
    engaged: float  # Length on the shaft, from the back. An end plate's recess starts there.
    finish: Finish
    lacks: tuple[str, ...]  # What the given dimensions left no room for.

    @property
    def side(self) -> Side:
        return self.shaft.side

    @property
    def room(self) -> Worked:
        return work(set_screw_room, self.length - self.mount.covered, self.engaged)

    @property
    def screw_place(self) -> float:
        """From the back."""
        return round_down(self.room.value / 2, 0.5)

    @property
    def key_start(self) -> float:
        """From the back. The key lies midway, or far enough back to be under the set screw."""
        midway = (self.engaged - self.shaft.key_length) / 2
        return min(midway, max(0, self.screw_place - self.shaft.key_width)) if self.screws.set_screws else midway

    @property
    def swept(self) -> float:
        """Diameter over the hub and its set screws."""
        screws = self.screws
        tops = (self.tip(angle) + screws.set_screw_length for angle in screws.angles)
        return max([self.diameter, *(hypot(2 * top, screws.screw.drill) for top in tops)])

    @property
    def reach(self) -> float:
        """Length from its front, with an end plate's screw where that is the longer."""
        into_shaft = self.plate.screw_length - self.plate.thickness if self.plate else 0
        return self.length + max(0, into_shaft - self.engaged)

    def stress(self, torque: float) -> Worked:
        return over_keyway(self.shaft, torque, self.diameter, self.length)

    def tip(self, angle: float) -> float:
        """Radius at which a set screw bears."""
        shaft = self.shaft
        if angle != set_screw.ON_TOP:
            return shaft.diameter / 2
        return shaft.flat - shaft.diameter / 2 if shaft.flat else shaft.diameter / 2 - shaft.key_seat + shaft.key_height

    @property
    def bore_under_flats(self) -> float:
        """An end plate's recess counts where it reaches past the flange."""
        deep = self.plate and self.length - self.engaged > self.mount.covered
        return self.widest_cut if deep else self.shaft.diameter

    @property
    def widest_cut(self) -> float:
        return self.plate.recess if self.plate else self.shaft.keyway_corner


class Hubs(NamedTuple):
    driving: Hub
    driven: Hub

    @property
    def widest(self) -> float:
        return max(self.driving.diameter, self.driven.diameter)

    @property
    def swept(self) -> float:
        return max(self.driving.swept, self.driven.swept)


def wall_limit(spec: Spec, shaft: Shaft) -> float:
    return spec.limits.hub_wall or max(1.5, 0.1 * shaft.diameter)


def _has_screws(spec: Spec, shaft: Shaft, mount: Mount) -> bool:
    count, size = set_screw.given_screws(spec, shaft)
    wanted = not mount.sliding and spec.shafts.retention != "none" and count != 0
    if (count or size) and not wanted:
        why = "this hub slides on its shaft" if mount.sliding else "shafts.retention is none, or their number is 0"
        key = "set_screws" if count else "set_screw_diameter"
        raise KeyProblem(f"parameters.{shaft.side}_{key}", f"there are no set screws: {why}. Leave this out.")
    if size == 0 and wanted and count != 0:
        raise KeyProblem(f"parameters.{shaft.side}_set_screw_diameter", "is 0. For none, give their number as 0.")
    if mount.sliding and not shaft.keyed:
        raise KeyProblem(f"shafts.{shaft.side}", "this hub slides on its shaft, so the shaft needs a key.")
    return wanted


def _screws(spec: Spec, shaft: Shaft, mount: Mount, diameter: float) -> SetScrews:
    """The first that hold and carry the torque; or else the strongest that hold."""
    width = mount.across(diameter)
    tried = [set_screw.in_hub(spec, shaft, *option, diameter, width) for option in set_screw.options(spec, shaft)]
    holding = [screws for screws in tried if screws.hold] or tried[:1]
    return first_or_last(holding, lambda screws: shaft.keyed or screws.capacity.value >= mount.torque - NOISE)


def _plate(spec: Spec, shaft: Shaft, mount: Mount, held: float) -> EndPlate | None:
    asked = spec.shafts.retention == "end_plate" and not mount.sliding
    if asked and shaft.diameter < THINNEST_SHAFT:
        raise KeyProblem("shafts.retention", f"a shaft under {THINNEST_SHAFT:g} mm takes no end plate. Leave this out.")
    needed = spec.shafts.retention is None and mount.pull > held and shaft.diameter >= THINNEST_SHAFT
    return end_plate(shaft, mount.pull) if asked or needed else None


def screws_hold(screws: SetScrews) -> Worked:
    return work(hub_retention, screws.holding_force, screws.set_screws)


def least_hub_diameter(spec: Spec, shaft: Shaft, mount: Mount, start: float = 0) -> float:
    plate, step = _plate(spec, shaft, mount, 0), 0.5 if shaft.diameter < 20 else 1
    over_the_cut = (plate.recess if plate else shaft.keyway_corner) + 2 * wall_limit(spec, shaft)
    least = max(start, round_up(max(1.5 * shaft.diameter, over_the_cut), step))
    if shaft.keyed and hub_stress.__name__ not in spec.accepted():
        least = first_or_last(
            lazy_steps(least, 3 * shaft.diameter, step),
            lambda size: (
                over_keyway(shaft, mount.torque, size, shaft.key_length).value <= WITH_BENDING * hub_limit(spec, size)
            ),
        )
    if not _has_screws(spec, shaft, mount):
        return least
    diameter = least
    for option in set_screw.options(spec, shaft):
        while not (screws := set_screw.in_hub(spec, shaft, *option, diameter, mount.across(diameter))).hold:
            diameter += step
        if shaft.keyed or screws.capacity.value >= mount.torque:
            break
    return diameter


def fitted_hub(spec: Spec, shaft: Shaft, mount: Mount, diameter: float, length: float | None, least: float = 0) -> Hub:
    """With no `length`, the shortest from `least`. What is only there by default goes where there is no room for it."""
    screws, has_screws = _screws(spec, shaft, mount, diameter), _has_screws(spec, shaft, mount)
    by_default, lacks = spec.shafts.retention is None, []
    reach = 2 * screws.set_screw_diameter * has_screws
    room = min(shaft.length, length - mount.covered if length else inf)
    unasked = by_default and shaft.keyed and not any(set_screw.given_screws(spec, shaft))
    if has_screws and unasked and not (screws.hold and room >= reach - NOISE):
        has_screws, reach = False, 0
        lacks.append("a set screw")
    if not has_screws:
        screws = set_screw.in_hub(spec, shaft, 0, screws.screw, diameter, diameter)
    plate, seat = _plate(spec, shaft, mount, screws_hold(screws).value), max(shaft.key_length, reach)
    if plate and by_default:
        thin = diameter < plate.recess + 2 * wall_limit(spec, shaft) - NOISE
        if thin or (length or inf) < seat + plate.depth - NOISE:
            plate = None
            lacks.append("an end plate")
    recess = plate.depth if plate else 0
    if not length:
        sunk = mount.covered + reach if reach else 0
        length = max(
            least, round_up(max(1.25 * shaft.diameter, seat + recess, mount.flange and mount.flange + 2, sunk))
        )
    wall = (mount.across(diameter) - shaft.diameter) / 2
    chamfer = next(
        size for bore, size in ((6, 0.3), (18, 0.5), (50, 1), (120, 1.5), (inf, 2.5)) if shaft.diameter <= bore
    )
    engaged, standing = min(length - recess, shaft.length), length - max(mount.flange, mount.covered)
    return Hub(
        shaft=shaft,
        diameter=diameter,
        length=length,
        mount=mount,
        screws=screws,
        plate=plate,
        engaged=engaged,
        finish=Finish(
            bore_chamfer=max(
                0.0, round_down(min(chamfer, wall / 3, engaged / 4, 0.6 * shaft.keyway_depth or inf), 0.1)
            ),
            corner_radius=corner_radius(min(0.04 * diameter, mount.corner_room, standing / 4)),
        ),
        lacks=tuple(lacks),
    )


class Blank(NamedTuple):
    """A hub that has no length yet."""

    shaft: Shaft
    diameter: float


def hub_blanks(spec: Spec, given: HubParameters, sheet: Sheet, driving: Mount, driven: Mount) -> tuple[Blank, Blank]:
    def blank(side: Side, mount: Mount, diameter: float | None, length: float | None) -> Blank:
        shaft = size_shaft(spec, sheet, side, mount.torque, length)
        return Blank(shaft, diameter or least_hub_diameter(spec, shaft, mount))

    return (
        blank("driving", driving, given.driving_hub_diameter, given.driving_hub_length),
        blank("driven", driven, given.driven_hub_diameter, given.driven_hub_length),
    )


def _fitted_hubs(
    spec: Spec, given: HubParameters, blanks: Sequence[Blank | Hub], driving: Mount, driven: Mount
) -> Hubs:
    first, second = blanks
    return Hubs(
        fitted_hub(spec, first.shaft, driving, first.diameter, given.driving_hub_length),
        fitted_hub(spec, second.shaft, driven, second.diameter, given.driven_hub_length),
    )


def shortest_hubs(spec: Spec, given: HubParameters, sheet: Sheet, driving: Mount, driven: Mount) -> Hubs:
    """Shafts, keys and hubs, before it is known how thick their flanges are."""
    return _fitted_hubs(spec, given, hub_blanks(spec, given, sheet, driving, driven), driving, driven)


def settled_hubs(
    spec: Spec, given: HubParameters, sheet: Sheet, blanks: Sequence[Blank | Hub], driving: Mount, driven: Mount
) -> Hubs:
    hubs = _fitted_hubs(spec, given, blanks, driving, driven)
    for hub in hubs:
        sheet.record(hub, f"{hub.side}_hub_")
    return record_fittings(sheet, hubs)


def record_fittings(sheet: Sheet, hubs: Hubs) -> Hubs:
    for hub in hubs:
        sheet.record(hub.screws, f"{hub.side}_")
        sheet.record(hub.finish, f"{hub.side}_")
        if hub.plate:
            sheet.record(hub.plate, f"{hub.side}_end_plate_")
        if hub.lacks:
            sheet.losses += hub.lacks
            pull = f", against a pull of {show(hub.mount.pull, 'N', 3)}" * ("an end plate" in hub.lacks)
            sheet.warnings.append(
                f"The dimensions that you gave leave the {hub.side} hub no room for {' or '.join(hub.lacks)}. "
                f"Hold it on its shaft in another way{pull}, or let its diameter and length be sized."
            )
    return hubs
