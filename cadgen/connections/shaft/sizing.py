"""Chooses what the design file leaves open of a shaft: its diameter, and its key's length."""

from dataclasses import replace
from math import inf

from cadgen.connections.mount import HubLoads, Mount
from cadgen.connections.shaft.checks import (
    CHOSEN_SHEAR,
    GIVEN_SHEAR,
    STEPPER_SHEAR,
    ShaftChecks,
    least_key_length,
    shaft_min_diameter,
)
from cadgen.connections.shaft.dimensions import Keyseat, Shaft
from cadgen.connections.shaft.given import (
    given_shaft,
    is_taken_as_keyless,
    key_of,
    key_of_cone,
    keyseat_of,
    note_given_sizes,
)
from cadgen.connections.shaft.key_rating import BY_DIN, LONGEST_BEARING, USUAL, crushing_limit, why_not_by_din
from cadgen.core.design import show
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import OURS, STANDARD
from cadgen.core.maths import NOISE, first_or_last, tidy
from cadgen.core.sheet import Sheet
from cadgen.inputs.shafts import Inches
from cadgen.inputs.sides import Side, SideKeys
from cadgen.inputs.spec import Spec
from cadgen.standards import keys
from cadgen.standards.keys import NO_KEY, KeySection

_STEPPER_BOSS = 2.0  # mm of a stepper's listed shaft length that its centring boss takes up.


def is_smooth(spec: Spec, side: Side, torque: float) -> bool:
    """Return whether this side's shaft has neither a key nor a hexagon."""
    return not shaft_end(spec, spec.blank_sheet(), side, Mount(HubLoads(torque))).form_fit


def least_diameter(spec: Spec, sheet: Sheet, torque: float) -> float:
    """Report and return the diameter of the thinnest shaft that sizing may choose for this torque, in mm."""
    return sheet.compute(shaft_min_diameter, torque, spec.limits.shaft_shear or CHOSEN_SHEAR)


def _key_stresses(spec: Spec, sheet: Sheet) -> tuple[float, float]:
    """Return the usual limits of a key's pressure and its shear, as far as they steer sizing, in MPa."""
    return (
        sheet.ceiling(ShaftChecks.key_crushing, crushing_limit(spec)),
        sheet.ceiling(ShaftChecks.key_shear, spec.limits.key_shear),
    )


def size_shaft(spec: Spec, sheet: Sheet, side: Side, mount: Mount, thinnest: float = 0) -> Shaft:
    """Return a shaft of at least `thinnest` as `shaft_end` does, with a key that carries the torque if it has one."""
    shaft = shaft_end(spec, sheet, side, mount, thinnest)
    return sheet.record(_with_sized_key(spec, sheet, shaft, mount) if shaft.keyed else shaft, f"{side}_")


def shaft_end(spec: Spec, sheet: Sheet, side: Side, mount: Mount, thinnest: float = 0) -> Shaft:
    """Return the shaft as it is given, or else the usual one for the torque. Its key has no length yet."""
    torque = mount.loads.torque
    side_keys = spec.side(side)
    least = least_diameter(spec, sheet, torque)
    given, core, hexagon, frame, cone = given_shaft(spec, side)
    if core and (side_keys.key not in (None, "none") or (side_keys.flat and hexagon)):
        raise KeyProblem(
            f"shafts.{side}", f"{side_keys.shaft} has no key{' and no flat' if hexagon else ''}. Leave that out."
        )
    if given:
        diameter = sheet.note(f"{side}_shaft", float(given), "mm", f"shafts.{side}", origin="given")
    else:
        diameter = _usual_diameter(sheet, mount, max(least, thinnest), _key_stresses(spec, sheet))
        sheet.note(f"{side}_shaft", diameter, "mm", "The next shaft end of DIN 748", STANDARD, "sized")
    inch = frame.inch if frame else isinstance(side_keys.shaft, Inches)
    if cone:
        key = key_of_cone(sheet, side, side_keys, cone)
    elif core or is_taken_as_keyless(spec, side, diameter, frame):
        key = NO_KEY
    else:
        key = key_of(sheet, side, side_keys, diameter, inch, frame)
    _refuse_keys_of_no_key(side_keys, key)
    stepper = frame is not None and frame.poles == "stepper"
    flat = side_keys.flat or (frame.flat if frame and not key.width else 0.0)
    if flat and not 0.6 * diameter <= flat < diameter:
        sizes = f"{show(0.6 * diameter)} to under {show(diameter, 'mm')}"
        raise KeyProblem(f"shafts.{side}_flat", f"measure from the flat to the far side of the shaft: {sizes}.")
    length = side_keys.length or (frame.length if frame else inf)
    given_seat = keyseat_of(spec, side, key, flat)
    seat = given_seat.length if given_seat else side_keys.length or (frame.seat_length if frame else inf)
    note_given_sizes(sheet, side, side_keys, frame, length, flat)
    has_two_keys = side_keys.keys == 2
    shear_limit = GIVEN_SHEAR if given else CHOSEN_SHEAR
    if stepper and not key.width:
        shear_limit = STEPPER_SHEAR
    return Shaft(
        side=side,
        name=str(side_keys.shaft) if core else "",
        diameter=diameter,
        core=core or diameter,
        shear_limit=shear_limit,
        own_key=bool(frame and key.width and not (side_keys.key or has_two_keys) and spec.rule_set.motors_own_key),
        hexagon=hexagon,
        full_length=length - _STEPPER_BOSS if stepper and not side_keys.length else length,
        given=bool(given),
        inch=key.inch if key.width else inch,
        length=min(length, seat) if flat else length,
        seat_length=seat,
        flat=flat,
        key=key,
        seat=given_seat if key.width else None,
        key_width=key.width,
        key_height=key.height,
        key_seat=key.shaft_depth,
        keyway_depth=key.hub_depth,
        key_length=0.0,
        keys=side_keys.keys or 1,
        cone=cone,
    )


def _refuse_keys_of_no_key(side_keys: SideKeys, key: KeySection) -> None:
    """Raise `KeyProblem` where the file describes a parallel key that the shaft does not have, or denies one it has."""
    side = side_keys.side
    if key.width and side_keys.key_length == 0:
        problem = f"the length is 0, but the shaft has a key. Leave this out, or set shafts.{side}_key to none."
        raise KeyProblem(f"parameters.{side}_key_length", problem)
    of_a_key = {
        f"parameters.{side}_key_length": side_keys.key_length,
        f"parameters.{side}_key_rating": side_keys.key_rating == BY_DIN,
        f"shafts.{side}_keys": side_keys.keys,
    }
    for name, value in of_a_key.items():
        if value and not key.width:
            raise KeyProblem(name, f"there is no key on the {side} shaft. Leave this out.")


def _with_sized_key(spec: Spec, sheet: Sheet, shaft: Shaft, mount: Mount) -> Shaft:
    """Return the shaft with its key's rating, and with the shortest standard key that passes unless one is given."""
    key = shaft.key
    on_key = shaft.torque_on_a_key(mount.loads.torque)
    needed = least_key_length(on_key, shaft.diameter, key, *_key_stresses(spec, sheet))
    if by_din := _is_rated_by_din(spec, sheet, shaft, mount, needed):
        needed = LONGEST_BEARING * shaft.diameter + key.width
    room = min(shaft.seat_length, mount.size.length or inf)
    fitting = [length for length in key.lengths if length <= room + NOISE] or key.lengths[:1]
    length = spec.side(shaft.side).key_length or first_or_last(fitting, lambda each: each >= needed - NOISE)
    return replace(shaft, key_length=length, by_din=by_din)


def _is_rated_by_din(spec: Spec, sheet: Sheet, shaft: Shaft, mount: Mount, usual_length: float) -> bool:
    """Report and return whether the key is rated by DIN 6892. At the usual limit it would need `usual_length`."""
    side = shaft.side
    longest = max((each for each in shaft.key.lengths if each <= shaft.seat_length + NOISE), default=0)
    is_too_short = shaft.given and usual_length > (shaft.seat.length if shaft.seat else longest) + NOISE
    if mount.special.by_a_maker and usual_length > (mount.size.length or inf):
        is_too_short = True
    obstacle = "the hub slides on its shaft" if mount.special.slides else why_not_by_din(spec)
    rating = spec.side(side).key_rating or (BY_DIN if is_too_short and not obstacle else USUAL)
    rule = "The usual limit of pressure; or DIN 6892's, where a given shaft is too short for that"
    sheet.note(f"{side}_key_rating", rating, "", rule, OURS, "sized")
    if rating == BY_DIN and obstacle:
        sheet.warnings.append(f"parameters.{side}_key_rating is ignored, and the usual limit holds: {obstacle}.")
    return rating == BY_DIN and not obstacle


def with_seated_key(shaft: Shaft, seat: Keyseat, covered: Keyseat) -> Shaft:
    """Return the shaft with a key that fills its seat, and bears as far as the hub covers it."""
    bearing = tidy(min(seat.end, covered.end) - max(seat.start, covered.start))
    return replace(shaft, key_length=max(bearing, shaft.key_width + 0.1), through_hub=0)


def _usual_diameter(sheet: Sheet, mount: Mount, least: float, stresses: tuple[float, float]) -> float:
    """Return the thinnest standard shaft that carries the torque, and whose key does."""

    def takes_its_key(size: float, room: float = inf) -> bool:
        key = keys.key_section(size)
        return least_key_length(mount.loads.torque, size, key, *stresses) <= min(key.lengths[-1], room + key.width)

    strong_enough = [size for size in keys.shaft_ends() if size >= least - NOISE] or [keys.LARGEST_SHAFT]
    usual = next(filter(takes_its_key, strong_enough), strong_enough[0])
    if usual != strong_enough[0]:
        sheet.warnings.append(
            f"Torsion needs a shaft of only {strong_enough[0]:g} mm, but the shaft's key needs one of {usual:g} mm."
        )
    if mount.size.full_grip and mount.size.length and not takes_its_key(usual, mount.size.length):
        thicker = next(
            (size for size in strong_enough if size < 1.2 * usual and takes_its_key(size, mount.size.length)), 0
        )
        if thicker:
            sheet.rank_lower(
                "the usual shaft", f"In so short a hub, the key needs a shaft of {thicker:g} mm, not {usual:g}."
            )
            return thicker
    return usual


def with_longest_key(spec: Spec, shaft: Shaft, torque: float, hub_length: float) -> Shaft:
    """Return the shaft with the key for a hub of this length: the longest that fits, unless one is given.

    A key that stands out behind the hub bears all through it. That is so of a motor's own long key. On a shaft whose
    length is not known, such a key is taken only where one within the hub will not do.
    """
    given = spec.side(shaft.side).key_length
    standing_out = hub_length + shaft.key_width
    if standing_out <= shaft.seat_length < inf and given in (None, hub_length):
        return replace(shaft, key_length=hub_length, through_hub=hub_length)
    fitting = [length for length in shaft.key.lengths if length <= min(hub_length, shaft.seat_length) + NOISE]
    length = max(fitting, default=shaft.key_length)
    on_key = shaft.torque_on_a_key(torque)
    needed = least_key_length(on_key, shaft.diameter, shaft.key, crushing_limit(spec), spec.limits.key_shear)
    if length < needed <= standing_out and shaft.seat_length == inf:
        length = next((each for each in shaft.key.lengths if each >= standing_out), length)
    length = given or length
    return replace(
        shaft, key_length=length, through_hub=hub_length if standing_out <= length <= shaft.seat_length else 0
    )
