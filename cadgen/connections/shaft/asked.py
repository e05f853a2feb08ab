"""What the design file says of a shaft: its size or name, its key, its flat and its keyseat."""

from typing import NamedTuple

from cadgen.connections.shaft.dimensions import Keyseat
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import STANDARD
from cadgen.core.maths import NOISE, cos, round_up
from cadgen.core.sheet import Sheet
from cadgen.inputs.shafts import hexagon_size, key_sides
from cadgen.inputs.sides import Side, SideKeys
from cadgen.inputs.spec import Spec
from cadgen.standards import keys
from cadgen.standards.frames import AMBIGUOUS_FRAME, TWO_POLES_FROM, Frame, frames
from cadgen.standards.keys import NO_KEY, KeySection
from cadgen.standards.machines import find_rod

THIN = 12.0  # Up to this a bare diameter is a plain rod, where a print or a clamp is asked for.


def _frame(spec: Spec, side: Side, name: str) -> Frame:
    if name == AMBIGUOUS_FRAME:
        raise KeyProblem(
            f"shafts.{side}",
            "NEMA 42 is an AC motor with a shaft of 3/8 in, or a stepper with one of about 19 mm. Which is yours? "
            "Write NEMA 42 AC or NEMA 42 stepper, or give the diameter.",
        )
    options, speed = frames()[name], spec.duty.speed
    if len(options) == 1:
        return options[0]
    if speed is None:
        sizes = " or ".join(f"{option.diameter:g}" for option in options)
        raise KeyProblem(f"shafts.{side}", f"{name} has a shaft of {sizes} mm, by its poles. Give duty.speed too.")
    return next(option for option in options if (option.poles == "2") == (speed > TWO_POLES_FROM))


class Named(NamedTuple):
    """What a shaft's name tells of it."""

    diameter: float | None
    core: float = 0
    hexagon: float = 0
    frame: Frame | None = None


def named_shaft(spec: Spec, side: Side) -> Named:
    size = spec.side(side).shaft
    if not isinstance(size, str):
        return Named(size)
    if rod := find_rod(size):
        return Named(rod.diameter, rod.root)
    if across := hexagon_size(size):
        return Named(round_up(across / cos(30), 0.01), 0.96 * across, across)
    frame = _frame(spec, side, size)
    return Named(frame.diameter, frame=frame)


def given_diameter(spec: Spec, side: Side) -> float | None:
    return named_shaft(spec, side).diameter


def keyseat_of(spec: Spec, side: Side, key: KeySection, flat: float) -> Keyseat | None:
    start, end = spec.side(side).seat_start, spec.side(side).seat_end
    if end is None:
        if start:
            raise KeyProblem(f"shafts.{side}_seat_start", f"give {side}_seat_end too.")
        return None
    if not (key.width or flat):
        raise KeyProblem(f"shafts.{side}_seat_end", "this shaft has no key and no flat. Leave this out.")
    if start and flat:
        raise KeyProblem(f"shafts.{side}_seat_start", "a flat must run out at the shaft's end. Leave this out.")
    seat = Keyseat(start or 0.0, end)
    if seat.length < 1.5 * key.width:
        problem = f"leaves {seat.length:g} mm for a key that is {key.width:g} wide. Measure it from the shaft's end."
        raise KeyProblem(f"shafts.{side}_seat_end", problem)
    return seat


def is_taken_as_keyless(spec: Spec, side: Side, diameter: float, frame: Frame | None) -> bool:
    asked, hub = spec.side(side), spec.side(side).hub
    if hub == "set_screw" and asked.key not in (None, "none"):
        raise KeyProblem(f"shafts.{side}_hub", f"set_screw is a hub with no key. Leave out this or {side}_key.")
    light = hub == "clamp" or (hub is None and spec.material.is_plastic)
    return hub == "set_screw" or (light and diameter <= THIN and not (frame or asked.key or asked.key_length))


def key_of(sheet: Sheet, side: Side, asked: SideKeys, diameter: float, inch: bool, frame: Frame | None) -> KeySection:
    kind, where = asked.key, f"shafts.{side}_key"
    if asked.flat and kind not in (None, "none"):
        raise KeyProblem(where, f"a shaft has a key or a flat. Leave out this or {side}_flat.")
    if kind is None:
        too_thin = diameter <= keys.SMALLEST_KEYED_INCH + NOISE if inch else diameter < keys.SMALLEST_KEYED
        kind = "none" if asked.flat or too_thin or (frame and not frame.keyed) else "inch" if inch else "metric"
        sixteenths = 16 * diameter / keys.INCH
        if kind == "metric" and abs(sixteenths - round(sixteenths)) < 0.001 and diameter % 1:
            sheet.warnings.append(
                f"The {side} shaft is an inch size, but is given in mm, so it gets a metric key. For an inch key "
                f"write {keys.in_inches(round(sixteenths) * keys.INCH / 16)} in."
            )
    if kind == "none":
        return NO_KEY
    if kind == "metric":
        width, height, inch = *keys.key_section(diameter)[:2], False
    elif kind == "inch":
        width, height, inch = (usual := keys.inch_key_width(diameter) or 0), usual, True
        if not usual:
            raise KeyProblem(where, "the table of inch keys ends at a shaft of 7 1/2 in. Give the key, like 2x1.5 in.")
    else:
        width, height, inch = key_sides(kind)
    if width > 0.45 * diameter or (inch and keys.inch_key(diameter, width, height).shaft_depth > 0.8 * height):
        raise KeyProblem(where, f"a key {width:g} mm wide does not suit a shaft of {diameter:g} mm. Check both.")
    if inch:
        return keys.inch_key(diameter, width, height)
    return next(key for key in keys.metric_keys().values() if key.width == width)


def note_end(sheet: Sheet, side: Side, asked: SideKeys, frame: Frame | None, length: float, flat: float) -> None:
    for name, value, given in (("length", length, asked.length), ("flat", flat, asked.flat)):
        if given:
            sheet.note(f"{side}_{name}", value, "mm", f"shafts.{side}_{name}", origin="given")
        elif frame and value:
            sheet.note(f"{side}_{name}", value, "mm", f"Of {frame.name}", STANDARD)
    if frame:
        sheet.note(f"{side}_frame", str(asked.shaft), "", f"shafts.{side}", origin="given")
    if frame and frame.poles == "stepper":
        end = f" with {flat:g} across its flat" if flat else ""
        sheet.warnings.append(
            f"{frame.name} is taken as a shaft of {frame.diameter:g} mm{end}. Stepper motors differ: measure yours, "
            f"and if need be give shafts.{side}, {side}_flat and {side}_length."
        )
