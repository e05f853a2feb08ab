"""The two shafts, each with its key or its flat."""

from dataclasses import replace
from math import cbrt, hypot, inf
from typing import NamedTuple

from cadgen.connections.base import Mount, Side
from cadgen.core.criteria import Criteria, at_least, at_most
from cadgen.core.design import show
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import OURS, PAPER, STANDARD, formula, work
from cadgen.core.maths import NOISE, cos, first_or_last, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.inputs.shafts import Inches, hexagon_size, key_sides
from cadgen.inputs.spec import Spec
from cadgen.standards import keys
from cadgen.standards.frames import AMBIGUOUS_FRAME, TWO_POLES_FROM, Frame, frames
from cadgen.standards.keys import NO_KEY, KeySection
from cadgen.standards.machines import find_rod

CHOSEN_SHEAR = 20.0  # The paper's rule for choosing a shaft.
GIVEN_SHEAR = 55.0  # Between the old ASME code's 41 MPa for a keyed shaft of unknown steel, and its 69 for C45.
STEPPER_SHEAR = 100.0  # A stepper's shaft is of tempered or stainless steel, with no keyseat.
THIN = 12.0  # Up to this a bare diameter is a plain rod, where a print or a clamp is asked for.
_STEPPER_BOSS = 2.0
_REFERENCE_YIELD = 305.0  # Of C45, for which the textbooks give 110 MPa.


class ShaftChecks(Criteria):
    shaft_shear = at_most("Torsion in a shaft")
    shaft_length = at_least("Length of a shaft", nature="proportion")
    hexagon_pressure = at_most("Pressure on a hexagon", "the hexagon would round off its bore. Lengthen the hub.")
    key_crushing = at_most("Pressure on a key")
    key_shear = at_most("Shear in a key")


@formula("mm", PAPER)
def shaft_min_diameter(torque: float, shaft_limit: float) -> float:
    """The thinnest shaft to choose for the torque (threaded coupling's paper, eq. 15).

    >>> round(shaft_min_diameter(250, 20), 3)
    39.685
    """
    return cbrt(1000 * torque / (0.2 * shaft_limit))


@formula("MPa", PAPER)
def shaft_shear(torque: float, shaft: float) -> float:
    """Torsion in the shaft that is nearer to its limit. A sized one may take 20 MPa, a given one 55, a stepper's 100.

    >>> shaft_shear(100, 25)
    32.0
    """
    return 1000 * torque / (0.2 * shaft**3)


@formula("MPa", STANDARD)
def key_crushing(
    torque: float, shaft: float, key_height: float, key_seat: float, key_length: float, key_width: float
) -> float:
    """Pressure on the flank of the harder-worked key. Its ends do not bear.

    Source: the mean pressure of DIN 6892, method C.

    >>> round(key_crushing(100, 25, 7, 4, 48, 8), 1)
    66.7
    """
    return 2000 * torque / (shaft * (key_height - key_seat) * (key_length - key_width))


@formula("MPa", STANDARD)
def key_shear(torque: float, shaft: float, key_width: float, key_length: float) -> float:
    """Shear in the harder-worked key.

    Source: Shigley's Mechanical Engineering Design, on keys.

    >>> key_shear(100, 25, 8, 48)
    25.0
    """
    return 2000 * torque / (shaft * key_width * (key_length - key_width))


@formula("MPa", OURS)
def hexagon_pressure(torque: float, across_flats: float, engaged_length: float) -> float:
    """At the corners of a hexagon. On each flat it rises evenly over the third that leads.

    >>> round(hexagon_pressure(10, 10, 20), 1)
    38.6
    """
    return 1000 * torque / (0.1296 * across_flats**2 * engaged_length)


class Keyseat(NamedTuple):
    """Where a keyseat or a flat starts and ends, measured from the shaft's end."""

    start: float
    end: float

    @property
    def length(self) -> float:
        return tidy(self.end - self.start)


@dimensions
class Shaft:
    side: Side
    name: str  # Of a hexagon or a threaded rod.
    diameter: float  # Over a hexagon's corners.
    core: float  # The round shaft that is as strong in torsion.
    shear_limit: float
    own_key: bool  # Whether it is a motor's, which comes with its key.
    hexagon: float  # Across its flats, or 0.
    full_length: float  # Up to its shoulder. Infinite where it is not known.
    given: bool
    inch: bool  # Whether its bore is toleranced in inches.
    length: float  # That a hub may take. Infinite where it is not known.
    seat_length: float  # That a key may take.
    flat: float  # Across it, or 0.
    key: KeySection
    key_width: float = noted("mm", "b of DIN 6885, or W of ANSI B17.1", STANDARD)
    key_height: float = noted("mm", "h of DIN 6885, or H of ANSI B17.1", STANDARD)
    key_seat: float = noted("mm", "Depth in the shaft", STANDARD)
    keyway_depth: float = noted("mm", "Depth in the hub", STANDARD)
    key_length: float = sized(
        "The shortest standard key that passes; or, in a conventional coupling, the longest that fits", STANDARD
    )
    seat: Keyseat | None = None  # The keyseat, where the user has given it.
    through_hub: float = 0  # The length of a hub that the key is longer than, and so bears all through. Else 0.

    @property
    def key_in_hub(self) -> float:
        return self.through_hub or self.key_length

    @property
    def rated_key_length(self) -> float:
        """The length of a round-ended key that bears as this one does."""
        return self.through_hub + self.key_width if self.through_hub else self.key_length

    @property
    def keyed(self) -> bool:
        return self.key_width > 0

    @property
    def form_fit(self) -> bool:
        """Whether its shape carries the torque, and not friction."""
        return self.keyed or self.hexagon > 0

    @property
    def keyway_corner(self) -> float:
        """Diameter of the circle through the keyway's corners."""
        return hypot(self.diameter + 2 * self.keyway_depth, self.key_width)


class _Asked(NamedTuple):
    size: float | str | None
    key: str | None
    flat: float | None
    length: float | None
    key_length: float | None


def _asked(spec: Spec, side: Side) -> _Asked:
    shafts, given = spec.shafts, spec.parameters
    if side == "driving":
        return _Asked(
            shafts.driving, shafts.driving_key, shafts.driving_flat, shafts.driving_length, given.driving_key_length
        )
    return _Asked(shafts.driven, shafts.driven_key, shafts.driven_flat, shafts.driven_length, given.driven_key_length)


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


class _Named(NamedTuple):
    """What a shaft's name tells of it."""

    diameter: float | None
    core: float = 0
    hexagon: float = 0
    frame: Frame | None = None


def _named(spec: Spec, side: Side) -> _Named:
    size = _asked(spec, side).size
    if not isinstance(size, str):
        return _Named(size)
    if rod := find_rod(size):
        return _Named(rod.diameter, rod.root)
    if across := hexagon_size(size):
        return _Named(round_up(across / cos(30), 0.01), 0.96 * across, across)
    frame = _frame(spec, side, size)
    return _Named(frame.diameter, frame=frame)


def given_diameter(spec: Spec, side: Side) -> float | None:
    return _named(spec, side).diameter


def is_smooth(spec: Spec, side: Side, torque: float) -> bool:
    """Whether the shaft has neither a key nor a hexagon."""
    return not size_shaft(spec, spec.blank_sheet(), side, Mount(torque)).form_fit


def least_diameter(spec: Spec, sheet: Sheet, torque: float) -> float:
    return sheet.compute(shaft_min_diameter, torque, spec.limits.shaft_shear or CHOSEN_SHEAR)


def crushing_limit(spec: Spec) -> float:
    scaled = 110 * min(1.0, spec.material.yield_strength(0) / _REFERENCE_YIELD)
    return spec.limits.key_crushing or {"steel": 110.0, "iron": 55.0}.get(spec.material.family, scaled)


def _least_key_length(torque: float, shaft: float, key: KeySection, crushing: float, shear: float) -> float:
    return key.width + 2000 * torque / (shaft * min((key.height - key.shaft_depth) * crushing, key.width * shear))


def size_shaft(spec: Spec, sheet: Sheet, side: Side, mount: Mount, thinnest: float = 0) -> Shaft:
    """Return the shaft as it is given, or else the usual one for the torque, and of at least `thinnest`."""
    torque, hub_length = mount.torque, mount.length
    asked = _asked(spec, side)
    stresses = (
        sheet.ceiling(ShaftChecks.key_crushing, crushing_limit(spec)),
        sheet.ceiling(ShaftChecks.key_shear, spec.limits.key_shear),
    )
    least, (given, core, hexagon, frame) = least_diameter(spec, sheet, torque), _named(spec, side)
    if core and (asked.key not in (None, "none") or (asked.flat and hexagon)):
        raise KeyProblem(
            f"shafts.{side}", f"{asked.size} has no key{' and no flat' if hexagon else ''}. Leave that out."
        )
    if given:
        diameter = sheet.note(f"{side}_shaft", float(given), "mm", f"shafts.{side}", origin="given")
    else:
        diameter = _usual_diameter(sheet, mount, max(least, thinnest), stresses)
        sheet.note(f"{side}_shaft", diameter, "mm", "The next shaft end of DIN 748", STANDARD, "sized")
    inch = frame.inch if frame else isinstance(asked.size, Inches)
    keyless = core or _is_taken_as_keyless(spec, side, diameter, frame)
    key = NO_KEY if keyless else _key(sheet, side, asked, diameter, inch, frame)
    stepper = frame is not None and frame.poles == "stepper"
    flat = asked.flat or (frame.flat if frame and not key.width else 0.0)
    if flat and not 0.6 * diameter <= flat < diameter:
        sizes = f"{show(0.6 * diameter)} to under {show(diameter, 'mm')}"
        raise KeyProblem(f"shafts.{side}_flat", f"is the size from the flat to the far side of the shaft: {sizes}.")
    length = asked.length or (frame.length if frame else inf)
    given_seat = _seat(spec, side, key, flat)
    seat = given_seat.length if given_seat else asked.length or (frame.seat_length if frame else inf)
    _note_end(sheet, side, asked, frame, length, flat)
    shaft = Shaft(
        side=side,
        name=str(asked.size) if core else "",
        diameter=diameter,
        core=core or diameter,
        shear_limit=STEPPER_SHEAR if stepper and not key.width else GIVEN_SHEAR if given else CHOSEN_SHEAR,
        own_key=bool(frame and key.width and not asked.key and spec.parameters.fitting_rules),
        hexagon=hexagon,
        full_length=length - _STEPPER_BOSS if stepper and not asked.length else length,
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
        key_length=_key_length(side, asked, torque, diameter, key, min(seat, hub_length or inf), stresses),
    )
    return sheet.record(shaft, f"{side}_")


def _seat(spec: Spec, side: Side, key: KeySection, flat: float) -> Keyseat | None:
    start, end = (getattr(spec.shafts, f"{side}_seat_{name}") for name in ("start", "end"))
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


def with_seated_key(shaft: Shaft, seat: Keyseat, covered: Keyseat) -> Shaft:
    """Return the shaft with a key that fills its seat, and bears as far as the hub covers it."""
    bearing = tidy(min(seat.end, covered.end) - max(seat.start, covered.start))
    return replace(shaft, key_length=max(bearing, shaft.key_width + 0.1), through_hub=0)


def _is_taken_as_keyless(spec: Spec, side: Side, diameter: float, frame: Frame | None) -> bool:
    asked, hub = _asked(spec, side), getattr(spec.shafts, f"{side}_hub")
    if hub == "set_screw" and asked.key not in (None, "none"):
        raise KeyProblem(f"shafts.{side}_hub", f"set_screw is a hub with no key. Leave out this or {side}_key.")
    light = hub == "clamp" or (hub is None and spec.material.family == "plastic")
    return hub == "set_screw" or (light and diameter <= THIN and not (frame or asked.key or asked.key_length))


def _usual_diameter(sheet: Sheet, mount: Mount, least: float, stresses: tuple[float, float]) -> float:
    """Return the thinnest standard shaft that carries the torque, and whose key does."""

    def takes_its_key(size: float, room: float = inf) -> bool:
        key = keys.key_section(size)
        return _least_key_length(mount.torque, size, key, *stresses) <= min(key.lengths[-1], room + key.width)

    strong_enough = [size for size in keys.shaft_ends() if size >= least - NOISE] or [keys.LARGEST_SHAFT]
    usual = next(filter(takes_its_key, strong_enough), strong_enough[0])
    if usual != strong_enough[0]:
        sheet.warnings.append(f"Torsion needs a shaft of {strong_enough[0]:g} mm, but its key needs {usual:g} mm.")
    if mount.full_grip and mount.length and not takes_its_key(usual, mount.length):
        thicker = next((size for size in strong_enough if size < 1.2 * usual and takes_its_key(size, mount.length)), 0)
        if thicker:
            sheet.lose("the usual shaft", f"In so short a hub, the key needs a shaft of {thicker:g} mm, not {usual:g}.")
            return thicker
    return usual


def _key(sheet: Sheet, side: Side, asked: _Asked, diameter: float, inch: bool, frame: Frame | None) -> KeySection:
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


def _key_length(
    side: Side, asked: _Asked, torque: float, shaft: float, key: KeySection, room: float, stresses: tuple[float, float]
) -> float:
    if asked.key_length is not None and bool(asked.key_length) != bool(key.width):
        problem = f"is 0, but the shaft has a key. Set shafts.{side}_key to none" if key.width else "there is no key"
        raise KeyProblem(f"parameters.{side}_key_length", f"{problem}. Leave this out.")
    if not key.width:
        return 0.0
    needed = _least_key_length(torque, shaft, key, *stresses)
    fitting = [length for length in key.lengths if length <= room + NOISE] or key.lengths[:1]
    return asked.key_length or first_or_last(fitting, lambda length: length >= needed - NOISE)


def with_longest_key(spec: Spec, shaft: Shaft, torque: float, hub_length: float) -> Shaft:
    """Return the shaft with the key for a hub of this length: the longest that fits, unless one is given.

    A key that stands out behind the hub bears all through it. That is so of a motor's own long key. On a shaft whose
    length is not known, such a key is taken only where one within the hub will not do.
    """
    if not shaft.keyed:
        return shaft
    given, standing_out = _asked(spec, shaft.side).key_length, hub_length + shaft.key_width
    if standing_out <= shaft.seat_length < inf and given in (None, hub_length):
        return replace(shaft, key_length=hub_length, through_hub=hub_length)
    fitting = [length for length in shaft.key.lengths if length <= min(hub_length, shaft.seat_length) + NOISE]
    length = max(fitting, default=shaft.key_length)
    needed = _least_key_length(torque, shaft.diameter, shaft.key, crushing_limit(spec), spec.limits.key_shear)
    if length < needed <= standing_out and shaft.seat_length == inf:
        length = next((each for each in shaft.key.lengths if each >= standing_out), length)
    length = given or length
    return replace(shaft, key_length=length, through_hub=hub_length if standing_out <= length else 0)


def _note_end(sheet: Sheet, side: Side, asked: _Asked, frame: Frame | None, length: float, flat: float) -> None:
    for name, value, given in (("length", length, asked.length), ("flat", flat, asked.flat)):
        if given:
            sheet.note(f"{side}_{name}", value, "mm", f"shafts.{side}_{name}", origin="given")
        elif frame and value:
            sheet.note(f"{side}_{name}", value, "mm", f"Of {frame.name}", STANDARD)
    if frame:
        sheet.note(f"{side}_frame", str(asked.size), "", f"shafts.{side}", origin="given")
    if frame and frame.poles == "stepper":
        end = f" with {flat:g} across its flat" if flat else ""
        sheet.warnings.append(
            f"{frame.name} is taken as a shaft of {frame.diameter:g} mm{end}. Stepper motors differ: measure yours, "
            f"and if need be give shafts.{side}, {side}_flat and {side}_length."
        )


def hexagon_length(spec: Spec, shaft: Shaft, torque: float) -> float:
    """Return the length of hub that a hexagon needs, or 0 for another shaft."""
    return hexagon_pressure(torque, shaft.hexagon, 1) / crushing_limit(spec) if shaft.hexagon else 0


def check_shaft(spec: Spec, sheet: Sheet, torque: float, shaft: Shaft) -> None:
    side, limit = shaft.side, spec.limits.shaft_shear or shaft.shear_limit
    least = shaft_min_diameter(torque, limit) * shaft.diameter / shaft.core
    beyond = f", beyond the tables of shafts and keys, which end at {keys.LARGEST_SHAFT:g} mm"
    remedy = (
        f"the {{{side}}} shaft needs {show(least, 'mm')}{beyond if least > keys.LARGEST_SHAFT else ''}. "
        "If its steel is known to be better, limits.shaft_shear can say so."
    )
    sheet.judge(ShaftChecks.shaft_shear, work(shaft_shear, torque, shaft.core), limit, remedy)
    if not shaft.keyed:
        return
    crushing, shear = crushing_limit(spec), spec.limits.key_shear
    needed = _least_key_length(torque, shaft.diameter, shaft.key, crushing, shear)
    longer = f"Raise {{{side}_key_length}} and lengthen its hub, or take a thicker shaft."
    if needed > shaft.seat_length:
        longer = f"The shaft has only {shaft.seat_length:g} mm for it: take a longer or a thicker one."
    remedy = f"the {{{side}}} key needs a length of {show(needed, 'mm')}. {longer}"
    flank = shaft.key_height, shaft.key_seat, shaft.rated_key_length, shaft.key_width
    sheet.judge(ShaftChecks.key_crushing, work(key_crushing, torque, shaft.diameter, *flank), crushing, remedy)
    sheared = work(key_shear, torque, shaft.diameter, shaft.key_width, shaft.rated_key_length)
    sheet.judge(ShaftChecks.key_shear, sheared, shear, remedy)
