"""Sizes a keyed hub, with what holds it on its shaft."""

from math import hypot, inf

from cadgen.connections.keyed import checks, fits, fitting, loading, machine, parts, set_screw, sheets
from cadgen.connections.keyed.checks import HubChecks
from cadgen.connections.keyed.end_plate import THINNEST_SHAFT, EndPlate, end_plate, shaft_for_thrust
from cadgen.connections.keyed.hub import Hub, hub_limit, over_keyway, screw_tip, screws_hold, wall_limit, width_of
from cadgen.connections.keyed.set_screw import SetScrews
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.checks import hexagon_length
from cadgen.connections.shaft.dimensions import Keyseat, Shaft
from cadgen.connections.shaft.sizing import size_shaft, with_longest_key, with_seated_key
from cadgen.core.design import show
from cadgen.core.dimensions import dimensions
from cadgen.core.drawing import PartSheet
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import PAPER
from cadgen.core.maths import NOISE, first_or_last, lazy_steps, round_down, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.inputs.sides import SIDES, HubSizeParameters, Side
from cadgen.inputs.spec import Spec
from cadgen.standards.sizes import corner_radius

_CHAMFERS = ((6, 0.3), (18, 0.5), (50, 1), (120, 1.5), (inf, 2.5))  # By the largest bore.


@dimensions
class KeyedHub(Hub):
    check = checks.check_hub
    fits = fits.hub_fits
    half = parts.half
    wall_within = parts.wall_within
    tools = parts.hex_keys
    parts = parts.loose_parts
    machine = machine.shaft_parts
    drawn_on = sheets.drawn_on
    laid_in = fitting.laid_in
    removal = fitting.removal
    installation = fitting.installation
    fitting = fitting.fitting
    summary = sheets.summary
    seats = loading.hub_seats
    sites = loading.hub_sites

    @property
    def title(self) -> str:
        return sheets.shaft_name(self)

    @property
    def needs_puller(self) -> bool:
        return self.bore >= 25 and fitting.is_tight(self)

    def sheets(self) -> list[PartSheet]:
        return sheets.end_plate_sheets(self)

    def refitted(self, spec: Spec, mount: Mount) -> "KeyedHub":
        return fitted_hub(spec, self.shaft, mount.with_given_size(spec.side(self.side)), self.diameter)

    def report(self, spec: Spec, sheet: Sheet) -> None:
        side = self.side
        if isinstance(spec.parameters, HubSizeParameters):
            report_size(spec, sheet, f"{side}_hub_diameter", self.diameter, self.bore)
            rule = "1.25 shafts, or more for the key, the flange or the set screw"
            sheet.note(f"{side}_hub_length", self.length, "mm", rule, PAPER, "sized")
            if spec.from_a_paper:
                why = "the key, the flange or the set screw needs it"
                sheet.advise_range(f"{side}_hub_length", self.length, 1.25 * self.bore, 2 * self.bore, why)
        if self.mount.size.full_grip or self.shaft.own_key or self.shaft.seat:
            sheet.record(self.shaft, f"{side}_")
        if self.shaft.key_length > self.shaft.key_in_hub:
            sheet.omit_feature(
                "a key within its hub",
                f"The {side} hub needs a key that bears all through it: the shaft must take one of "
                f"{self.shaft.key_length:g} mm, whose round end stands out behind the hub.",
            )
        if self.shaft.seat and self.screws.set_screws and not self.screw_is_on_key:
            sheet.cautions.append(
                f"The {side} hub's set screw stands beyond the shaft's keyseat, and will not press on the key. "
                "Spot-drill the shaft for it, and take a screw that reaches."
            )
        sheet.note(f"{side}_shaft_needed", self.needed_shaft, "mm", "From the shaft's end to the end of the coupling")
        sheet.record(self.screws, f"{side}_")
        sheet.note(f"{side}_bore_chamfer", self.bore_chamfer, "mm", "Leads the shaft in")
        sheet.note(f"{side}_corner_radius", self.corner_radius, "mm", "Between the hub and its flange")
        if self.plate:
            sheet.record(self.plate, f"{side}_end_plate_")
        for feature in self.lacks:
            pull = f", against a pull of {show(self.mount.loads.pull, 'N', 3)}" if feature == "an end plate" else ""
            sheet.omit_feature(
                feature,
                f"The dimensions that you gave leave the {side} hub no room for {feature}. "
                f"Hold it on its shaft in another way{pull}, or let its diameter and length be sized.",
            )


def report_size(spec: Spec, sheet: Sheet, key: str, diameter: float, shaft: float) -> None:
    """Report a hub's diameter, with a warning where it leaves the paper's range."""
    rule = "1.5 shafts, or more for the wall over the keyway or for the set screw"
    sheet.note(key, diameter, "mm", rule, PAPER, "sized")
    why = "a thinner hub leaves too little metal over the keyway or for the set screw"
    if spec.from_a_paper:
        sheet.advise_range(key, diameter, 1.5 * shaft, 1.6 * shaft, why)


def shaft_for(spec: Spec, sheet: Sheet, side: Side, mount: Mount) -> Shaft:
    return size_shaft(spec, sheet, side, mount, shaft_for_thrust(mount.loads.pull) if mount.loads.carries_thrust else 0)


def size_keyed_hub(spec: Spec, sheet: Sheet, side: Side, mount: Mount) -> KeyedHub:
    mount = mount.with_given_size(spec.side(side))
    shaft = shaft_for(spec, sheet, side, mount)
    return fitted_hub(
        spec, shaft, mount, mount.size.diameter or least_hub_diameter(spec, shaft, mount, mount.size.least_diameter)
    )


def size_matched_hubs(spec: Spec, sheet: Sheet, driving: Mount, driven: Mount) -> tuple[KeyedHub, KeyedHub]:
    """Size two hubs of one diameter, which is reported as `hub_diameter`. They are returned without their flats."""
    sides = [(shaft_for(spec, sheet, side, mount), mount) for side, mount in zip(SIDES, (driving, driven), strict=True)]
    thicker = max((shaft for shaft, _ in sides), key=lambda shaft: shaft.diameter)
    diameter = driving.size.diameter or least_hub_diameter(spec, thicker, driving)
    while not driving.size.diameter:
        needed = max(least_hub_diameter(spec, shaft, mount, diameter) for shaft, mount in sides)
        wall = min(fitted_hub(spec, shaft, mount.with_length(None), needed).flat_wall.value for shaft, mount in sides)
        if needed == diameter and wall >= wall_limit(spec, thicker) - NOISE:
            break
        diameter = max(needed, diameter + 0.5)
    report_size(spec, sheet, "hub_diameter", diameter, thicker.diameter)
    first, second = (
        fitted_hub(spec, shaft, mount._replace(special=mount.special._replace(wrench_flats=False)), diameter)
        for shaft, mount in sides
    )
    rule = "Circle through the larger keyway's corners, or an end plate's recess"
    sheet.note("keyway_corner", max(first.widest_cut, second.widest_cut), "mm", rule)
    return first, second


def _has_screws(spec: Spec, shaft: Shaft, mount: Mount) -> bool:
    count, size = set_screw.given_screws(spec, shaft)
    wanted = not mount.special.slides and spec.shafts.retention != "none" and count != 0
    if (count or size) and not wanted:
        why = (
            "this hub slides on its shaft" if mount.special.slides else "shafts.retention is none, or their number is 0"
        )
        key = "set_screws" if count else "set_screw_diameter"
        raise KeyProblem(f"parameters.{shaft.side}_{key}", f"there are no set screws: {why}. Leave this out.")
    if size == 0 and wanted and count != 0:
        raise KeyProblem(f"parameters.{shaft.side}_set_screw_diameter", "is 0. For none, give their number as 0.")
    if mount.special.slides and not shaft.form_fit:
        raise KeyProblem(f"shafts.{shaft.side}", "this hub slides on its shaft, so the shaft needs a key.")
    return wanted


def _screws(spec: Spec, shaft: Shaft, mount: Mount, diameter: float) -> SetScrews:
    """The first that hold and carry the torque; or else the strongest that hold."""
    width = width_of(mount, diameter)
    tried = [set_screw.in_hub(spec, shaft, *option, diameter, width) for option in set_screw.options(spec, shaft)]
    holding = [screws for screws in tried if screws.hold] or tried[:1]
    return first_or_last(holding, lambda screws: shaft.form_fit or screws.capacity.value >= mount.loads.torque - NOISE)


def _plate(spec: Spec, shaft: Shaft, mount: Mount, held: float) -> EndPlate | None:
    asked = spec.shafts.retention == "end_plate" and not mount.special.slides
    if asked and shaft.diameter < THINNEST_SHAFT:
        raise KeyProblem("shafts.retention", f"a shaft under {THINNEST_SHAFT:g} mm takes no end plate. Leave this out.")
    needed = (
        spec.shafts.retention is None
        and (mount.loads.carries_thrust or mount.loads.pull > held)
        and shaft.diameter >= THINNEST_SHAFT
    )
    return end_plate(shaft, mount.loads.pull) if asked or needed else None


def least_hub_diameter(spec: Spec, shaft: Shaft, mount: Mount, start: float = 0) -> float:
    plate, step = _plate(spec, shaft, mount, 0), 0.5 if shaft.diameter < 20 else 1
    over_the_cut = (plate.recess if plate else shaft.keyway_corner) + 2 * wall_limit(spec, shaft)
    least = max(start, round_up(max(1.5 * shaft.diameter, over_the_cut), step))
    if shaft.keyed and HubChecks.hub_stress.name not in spec.accepted():
        least = first_or_last(
            lazy_steps(least, 3 * shaft.diameter, step),
            lambda size: (
                over_keyway(shaft, mount.loads.torque, size, shaft.key_length).value
                <= WITH_BENDING * hub_limit(spec, size)
            ),
        )
    if not _has_screws(spec, shaft, mount):
        return least
    diameter = least
    for option in set_screw.options(spec, shaft):
        while not (screws := set_screw.in_hub(spec, shaft, *option, diameter, width_of(mount, diameter))).hold:
            diameter += step
        if shaft.form_fit or screws.capacity.value >= mount.loads.torque:
            break
    return diameter


def _retention(spec: Spec, shaft: Shaft, mount: Mount, diameter: float) -> tuple[SetScrews, EndPlate | None, list[str]]:
    """Choose the set screws and the end plate. Also return what is left out for lack of room."""
    screws, by_default, lacks = _screws(spec, shaft, mount, diameter), spec.shafts.retention is None, []
    free = min(shaft.length, mount.size.length - mount.room.covered if mount.size.length else inf)
    unasked = by_default and shaft.form_fit and not any(set_screw.given_screws(spec, shaft))
    has_screws = _has_screws(spec, shaft, mount)
    if has_screws and unasked and not (screws.hold and free >= 2 * screws.set_screw_diameter - NOISE):
        lacks.append("a set screw")
    if lacks or not has_screws:
        screws = set_screw.in_hub(spec, shaft, 0, screws.screw, diameter, diameter)
    plate = _plate(spec, shaft, mount, screws_hold(screws).value)
    if plate and by_default:
        thin = diameter < plate.recess + 2 * wall_limit(spec, shaft) - NOISE
        if (
            thin
            or (mount.size.length or inf) < max(shaft.key_length, 2 * screws.set_screw_diameter) + plate.depth - NOISE
        ):
            return screws, None, [*lacks, "an end plate"]
    return screws, plate, lacks


def fitted_hub(spec: Spec, shaft: Shaft, mount: Mount, diameter: float) -> KeyedHub:
    """Return the hub of this diameter: of the mount's length, or else the shortest."""
    screws, plate, lacks = _retention(spec, shaft, mount, diameter)
    for_screws, recess = 2 * screws.set_screw_diameter, max(plate.depth if plate else 0, mount.placement.setback)
    needs = (
        1.25 * shaft.diameter,
        min(shaft.diameter, shaft.length) + mount.placement.setback,
        hexagon_length(spec, shaft, mount.loads.torque) + recess,
        max(shaft.key_length + (shaft.seat.start if shaft.seat else 0), for_screws) + recess,
        mount.room.flange + 2 if mount.room.flange else 0,
        mount.room.covered + for_screws if for_screws else 0,
    )
    length = mount.size.length or max(mount.size.least_length, round_up(max(needs)))
    if (
        mount.placement.setback > 0 and not mount.size.length
    ):  # It may not outgrow its shaft, which would widen the gap.
        length = min(length, tidy(shaft.length + recess))
    engaged, standing = min(length - recess, shaft.length), length - mount.room.web_length
    if shaft.seat:
        standing_out = max(0, -mount.placement.setback)
        shaft = with_seated_key(shaft, shaft.seat, Keyseat(standing_out, standing_out + engaged))
    elif mount.size.full_grip or (shaft.own_key and not mount.special.slides):
        shaft = with_longest_key(spec, shaft, mount.loads.torque, engaged)
    usual = next(size for bore, size in _CHAMFERS if shaft.diameter <= bore)
    chamfer = min(usual, (width_of(mount, diameter) - shaft.diameter) / 6, engaged / 4, 0.6 * shaft.keyway_depth or inf)
    tops = (screw_tip(shaft, angle) + screws.set_screw_length for angle in screws.angles)
    return KeyedHub(
        side=shaft.side,
        mount=mount,
        diameter=diameter,
        length=length,
        bore=shaft.diameter,
        round_cut=plate.recess if plate else shaft.diameter,
        widest_cut=plate.recess if plate else shaft.keyway_corner,
        swept=max([diameter, *(hypot(2 * top, screws.screw.drill) for top in tops)]),
        reach=length + max(0, plate.screw_length - plate.thickness - engaged if plate else 0),
        corner_radius=corner_radius(min(0.04 * diameter, mount.room.corner_room, standing / 4)),
        shaft=shaft,
        screws=screws,
        plate=plate,
        engaged=engaged,
        bore_chamfer=0.0 if shaft.hexagon else max(0.0, round_down(chamfer, 0.1)),
        lacks=tuple(lacks),
    )
