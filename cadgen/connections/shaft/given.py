"""Reads what the design file says of a shaft: its size or name, its key, its flat and its keyseat."""

from typing import NamedTuple

from cadgen.connections.shaft.dimensions import Keyseat
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import STANDARD
from cadgen.core.maths import NOISE, cos, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.inputs.shafts import hexagon_size, key_sides
from cadgen.inputs.sides import Side, SideKeys
from cadgen.inputs.spec import Spec
from cadgen.standards import keys
from cadgen.standards.frames import AMBIGUOUS_FRAME, TWO_POLES_FROM, MotorFrame, frames
from cadgen.standards.keys import NO_KEY, KeySection
from cadgen.standards.machines import find_rod
from cadgen.standards.tapered_ends import Taper, listed_tapers

THIN = 12.0  # mm. In a print or a clamp, a shaft up to this diameter is taken to have no key.


def _frame(spec: Spec, side: Side, name: str) -> MotorFrame:
    """Return the motor frame of this name. Where its shaft depends on the number of poles, the speed decides."""
    if name == AMBIGUOUS_FRAME:
        raise KeyProblem(
            f"shafts.{side}",
            "NEMA 42 is an AC motor with a shaft of 3/8 in, or a stepper with one of about 19 mm. Which is yours? "
            "Write NEMA 42 AC or NEMA 42 stepper, or give the diameter.",
        )
    options = frames()[name]
    speed = spec.duty.speed
    if len(options) == 1:
        return options[0]
    if speed is None:
        sizes = " or ".join(f"{option.diameter:g}" for option in options)
        raise KeyProblem(f"shafts.{side}", f"{name} has a shaft of {sizes} mm, by its poles. Give duty.speed too.")
    return next(option for option in options if (option.poles == "2") == (speed > TWO_POLES_FROM))


class GivenShaft(NamedTuple):
    """What the diameter or the name that is given for a shaft tells of it."""

    diameter: float | None  # None where the shaft is left to be sized.
    core: float = 0  # For a threaded rod or a hexagon: the round shaft that is as strong in torsion.
    hexagon: float = 0  # Size across the flats.
    frame: MotorFrame | None = None
    cone: Taper | None = None


def cone_of(spec: Spec, side: Side) -> Taper | None:
    """Return this side's tapered end, whether it is given by its name or by its sizes, or None if it has none."""
    given = spec.side(side)
    if given.taper and (given.shaft is not None or given.face):
        other = f"{side}_face" if given.face else side
        raise KeyProblem(f"shafts.{side}_taper", f"a taper takes the place of shafts.{other}. Leave out one of them.")
    listed = listed_tapers().get(given.shaft) if isinstance(given.shaft, str) else None
    return listed.cone if listed else given.taper


def given_shaft(spec: Spec, side: Side) -> GivenShaft:
    """Return what shafts.driving or shafts.driven says: a diameter, a taper, a rod, a hexagon or a motor's frame."""
    size = spec.side(side).shaft
    if cone := cone_of(spec, side):
        return GivenShaft(cone.diameter, cone=cone)
    if not isinstance(size, str):
        return GivenShaft(size)
    if rod := find_rod(size):
        return GivenShaft(rod.diameter, rod.root)
    if across := hexagon_size(size):
        return GivenShaft(round_up(across / cos(30), 0.01), 0.96 * across, across)
    frame = _frame(spec, side, size)
    return GivenShaft(frame.diameter, frame=frame)


def given_diameter(spec: Spec, side: Side) -> float | None:
    """Return the diameter of this side's shaft in mm, or None where it is left to be sized."""
    return given_shaft(spec, side).diameter


def keyseat_of(spec: Spec, side: Side, key: KeySection, flat: float) -> Keyseat | None:
    """Return the keyseat or the flat's extent that the user has given, or None."""
    start = spec.side(side).seat_start
    end = spec.side(side).seat_end
    if end is None:
        if start:
            raise KeyProblem(
                f"shafts.{side}_seat_start", f"a keyseat needs both of its ends. Also give {side}_seat_end."
            )
        return None
    if not (key.width or flat):
        raise KeyProblem(
            f"shafts.{side}_seat_end", "this shaft has no key and no flat, so it has no seat. Leave this out."
        )
    if start and flat:
        raise KeyProblem(f"shafts.{side}_seat_start", "a flat must run out at the shaft's end. Leave this out.")
    seat = Keyseat(start or 0.0, end)
    if seat.length < 1.5 * key.width:
        problem = (
            f"this leaves {seat.length:g} mm for a key that is {key.width:g} mm wide. "
            "Measure the keyseat from the shaft's end."
        )
        raise KeyProblem(f"shafts.{side}_seat_end", problem)
    return seat


def is_taken_as_keyless(spec: Spec, side: Side, diameter: float, frame: MotorFrame | None) -> bool:
    """Return whether the hub's kind implies a shaft with no key: set screws alone, or a thin shaft in a light hub."""
    side_keys = spec.side(side)
    hub = spec.side(side).hub
    if hub == "set_screw" and side_keys.key not in (None, "none"):
        raise KeyProblem(f"shafts.{side}_hub", f"set_screw is a hub with no key. Leave out this or {side}_key.")
    light = hub == "clamp" or (hub is None and spec.material.is_plastic)
    return hub == "set_screw" or (light and diameter <= THIN and not (frame or side_keys.key or side_keys.key_length))


def key_of(
    sheet: Sheet, side: Side, side_keys: SideKeys, diameter: float, inch: bool, frame: MotorFrame | None
) -> KeySection:
    """Return the section of the shaft's key: the given one, or else the usual one for its diameter and its unit."""
    kind = side_keys.key
    where = f"shafts.{side}_key"
    if side_keys.flat and kind not in (None, "none"):
        raise KeyProblem(where, f"a shaft has a key or a flat. Leave out this or {side}_flat.")
    if kind is None:
        too_thin = diameter <= keys.SMALLEST_KEYED_INCH + NOISE if inch else diameter < keys.SMALLEST_KEYED
        kind = "inch" if inch else "metric"
        if side_keys.flat or too_thin or (frame and not frame.keyed):
            kind = "none"
        sixteenths = 16 * diameter / keys.INCH
        if kind == "metric" and abs(sixteenths - round(sixteenths)) < 0.001 and diameter % 1:
            sheet.warnings.append(
                f"The {side} shaft is an inch size, but is given in mm, so it gets a metric key. For an inch key "
                f"write {keys.in_inches(round(sixteenths) * keys.INCH / 16)} in."
            )
    if kind == "none":
        return NO_KEY
    if kind == "metric":
        width, height = keys.key_section(diameter)[:2]
        inch = False
    elif kind == "inch":
        width = keys.inch_key_width(diameter) or 0
        height = width
        inch = True
        if not width:
            raise KeyProblem(where, "the table of inch keys ends at a shaft of 7 1/2 in. Give the key, like 2x1.5 in.")
    else:
        width, height, inch = key_sides(kind)
    if width > 0.45 * diameter or (inch and keys.inch_key(diameter, width, height).shaft_depth > 0.8 * height):
        raise KeyProblem(where, f"a key {width:g} mm wide does not suit a shaft of {diameter:g} mm. Check both.")
    if inch:
        return keys.inch_key(diameter, width, height)
    return next(key for key in keys.metric_keys().values() if key.width == width)


def key_of_cone(sheet: Sheet, side: Side, side_keys: SideKeys, cone: Taper) -> KeySection:
    """Return the section of the key that locates a hub on a tapered end: the given one, or that of its standard."""
    listed = listed_tapers().get(str(side_keys.shaft))
    if side_keys.key:
        return key_of(sheet, side, side_keys, cone.diameter, bool(listed and listed.is_inch), None)
    if not listed:
        return NO_KEY
    if listed.is_inch:
        width = tidy(round(32 * listed.key_width / keys.INCH) * keys.INCH / 32)
        return keys.inch_key(cone.diameter, width, width)
    return next(key for key in keys.metric_keys().values() if key.width == listed.key_width)


def note_given_sizes(
    sheet: Sheet, side: Side, side_keys: SideKeys, frame: MotorFrame | None, length: float, flat: float
) -> None:
    """Report a shaft's length and its flat, where the user or the motor's frame gives them."""
    for name, value, given in (("length", length, side_keys.length), ("flat", flat, side_keys.flat)):
        if given:
            sheet.note(f"{side}_{name}", value, "mm", f"shafts.{side}_{name}", origin="given")
        elif frame and value:
            sheet.note(f"{side}_{name}", value, "mm", f"From the frame {frame.name}", STANDARD)
    if frame:
        sheet.note(f"{side}_frame", str(side_keys.shaft), "", f"shafts.{side}", origin="given")
    if frame and frame.poles == "stepper":
        end = f" with {flat:g} across its flat" if flat else ""
        sheet.warnings.append(
            f"{frame.name} is taken as a shaft of {frame.diameter:g} mm{end}. Stepper motors differ: measure yours, "
            f"and if need be give shafts.{side}, {side}_flat and {side}_length."
        )
