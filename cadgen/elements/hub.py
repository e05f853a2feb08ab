"""Shafts, parallel keys and the hubs around them. Every coupling has a driving and a driven one."""

from collections.abc import Mapping
from math import cbrt, hypot, pi

from cadgen.core.design import show
from cadgen.core.formula import OURS, PAPER, STANDARD, formula
from cadgen.core.maths import NOISE, first_or_last, round_up
from cadgen.core.sheet import Sheet
from cadgen.inputs.spec import Spec
from cadgen.standards.keys import LARGEST_SHAFT, key_section, shaft_ends

SIDES = ("driving", "driven")
_REFERENCE_YIELD = 305.0  # Of C45, for which the textbooks give 110 MPa.


@formula("mm", PAPER)
def shaft_min_diameter(torque: float, allowable_shear: float) -> float:
    """The thinnest shaft that carries the torque (threaded coupling's paper, eq. 15).

    >>> round(shaft_min_diameter(250, 20), 3)
    39.685
    """
    return cbrt(1000 * torque / (0.2 * allowable_shear))


@formula("MPa", PAPER)
def shaft_shear(torque: float, shaft: float) -> float:
    """Torsion in the thinner shaft."""
    return 1000 * torque / (0.2 * shaft**3)


@formula("MPa", STANDARD)
def key_crushing(
    torque: float, shaft: float, key_height: float, key_seat: float, key_length: float, key_width: float
) -> float:
    """Pressure on the flank of the harder-worked key. Its round ends do not bear."""
    return 2000 * torque / (shaft * (key_height - key_seat) * (key_length - key_width))


@formula("MPa", STANDARD)
def key_shear(torque: float, shaft: float, key_width: float, key_length: float) -> float:
    """Shear in the harder-worked key."""
    return 2000 * torque / (shaft * key_width * (key_length - key_width))


@formula("mm", OURS)
def key_fits(hub_length: float, key_length: float) -> float:
    """How much longer the hub is than its key."""
    return hub_length - key_length


@formula("mm", OURS)
def hub_wall(hub_diameter: float, shaft: float, keyway_depth: float, key_width: float) -> float:
    """Metal over the corner of the keyway."""
    return hub_diameter / 2 - hypot(shaft / 2 + keyway_depth, key_width / 2)


def keyway_corner(shaft: float) -> float:
    """Diameter of the circle through the keyway's corners."""
    key = key_section(shaft)
    return -2 * hub_wall(0, shaft, key.hub_depth, key.width)


def _crushing_limit(spec: Spec) -> float:
    scaled = 110 * min(1.0, spec.material.yield_strength(0) / _REFERENCE_YIELD)
    return spec.limits.key_crushing or {"steel": 110.0, "iron": 55.0}.get(spec.material.family, scaled)


def _wall_limit(spec: Spec, shaft: float) -> float:
    return spec.limits.hub_wall or max(1.5, 0.1 * shaft)


def _least_key_length(spec: Spec, torque: float, shaft: float) -> float:
    key = key_section(shaft)
    per_millimetre = min((key.height - key.shaft_depth) * _crushing_limit(spec), key.width * spec.limits.key_shear)
    return key.width + 2000 * torque / (shaft * per_millimetre)


def size_shafts(sheet: Sheet, torque: float, given_hub_lengths: Mapping[str, float | None]) -> None:
    spec = sheet.spec
    least = sheet.compute(shaft_min_diameter, torque=torque, allowable_shear=spec.limits.shaft_shear)
    strong_enough = [size for size in shaft_ends() if size >= least - NOISE] or [LARGEST_SHAFT]
    keyed = next(
        (d for d in strong_enough if _least_key_length(spec, torque, d) <= key_section(d).lengths[-1]), strong_enough[0]
    )
    for side in SIDES:
        shaft = getattr(spec.shafts, side)
        if shaft is not None:
            sheet.note(f"{side}_shaft", shaft, "mm", f"shafts.{side}", origin="given")
        else:
            shaft = sheet.note(f"{side}_shaft", keyed, "mm", "The next shaft end of DIN 748", STANDARD, "sized")
            if keyed != strong_enough[0]:
                sheet.warnings.append(
                    f"Torsion needs a shaft of {strong_enough[0]:g} mm, but its key needs {keyed:g} mm."
                )
        _size_key(sheet, side, shaft, _least_key_length(spec, torque, shaft), given_hub_lengths[side])


def _is_inch_size(shaft: float) -> bool:
    sixteenths = 16 * shaft / 25.4
    return abs(sixteenths - round(sixteenths)) < 0.001 and shaft % 1 != 0


def _size_key(sheet: Sheet, side: str, shaft: float, needed: float, room: float | None) -> None:
    key = key_section(shaft)
    if _is_inch_size(shaft):
        sheet.warnings.append(
            f"The {side} shaft is an inch size, but its hub gets the metric key {key.width:g}×{key.height:g}. "
            "Check that the shaft's keyseat matches."
        )
    sheet.note(f"{side}_key_width", key.width, "mm", "b of DIN 6885", STANDARD)
    sheet.note(f"{side}_key_height", key.height, "mm", "h of DIN 6885", STANDARD)
    sheet.note(f"{side}_key_seat", key.shaft_depth, "mm", "t1 of DIN 6885: depth in the shaft", STANDARD)
    sheet.note(f"{side}_keyway_depth", key.hub_depth, "mm", "t2 of DIN 6885: depth in the hub", STANDARD)
    fitting = [length for length in key.lengths if room is None or length <= room] or key.lengths[:1]
    shortest = first_or_last(fitting, lambda length: length >= needed - NOISE)
    sheet.choose(f"{side}_key_length", shortest, "The shortest standard key that passes", STANDARD)


def least_hub_diameter(spec: Spec, shaft: float) -> float:
    return round_up(max(1.5 * shaft, keyway_corner(shaft) + 2 * _wall_limit(spec, shaft)), 0.5 if shaft < 20 else 1)


def least_hub_length(sheet: Sheet, side: str) -> float:
    return round_up(max(1.25 * sheet.numbers[f"{side}_shaft"], sheet.numbers[f"{side}_key_length"]))


def advise_hub_diameter(sheet: Sheet, key: str, shaft: float) -> None:
    sheet.advise_range(key, 1.5 * shaft, 1.6 * shaft, "a thinner hub leaves too little metal over the keyway")


def size_hubs(sheet: Sheet, torque: float) -> None:
    """Shafts, keys, and hubs under the keys `driving_hub_diameter` and so on."""
    size_shafts(sheet, torque, {side: sheet.numbers.get(f"{side}_hub_length") for side in SIDES})
    for side in SIDES:
        diameter = least_hub_diameter(sheet.spec, sheet.numbers[f"{side}_shaft"])
        sheet.choose(f"{side}_hub_diameter", diameter, "1.5 shafts, or more for the wall over the keyway", PAPER)


def choose_hub_length(sheet: Sheet, side: str, at_least: float = 0) -> float:
    length = max(least_hub_length(sheet, side), round_up(at_least))
    return float(sheet.choose(f"{side}_hub_length", length, "1.25 shafts, or more for the key or the flange", PAPER))


def check_shortest_hubs(sheet: Sheet, torque: float) -> None:
    """The checks before the hubs' lengths are settled, so that a search knows what no size can mend."""
    known = sheet.numbers
    lengths = {side: known.get(f"{side}_hub_length") or least_hub_length(sheet, side) for side in SIDES}
    check_keyed_bores(sheet, torque, {side: (known[f"{side}_hub_diameter"], lengths[side]) for side in SIDES})


def check_hubs(sheet: Sheet, torque: float) -> None:
    """The checks on hubs made by `size_hubs` and `choose_hub_length`."""
    sizes = {}
    for side in SIDES:
        shaft = sheet.numbers[f"{side}_shaft"]
        sizes[side] = sheet.numbers[f"{side}_hub_diameter"], sheet.numbers[f"{side}_hub_length"]
        advise_hub_diameter(sheet, f"{side}_hub_diameter", shaft)
        sheet.advise_range(f"{side}_hub_length", 1.25 * shaft, 2 * shaft, "the key or the flange needs it")
    check_keyed_bores(sheet, torque, sizes)


def check_keyed_bores(sheet: Sheet, torque: float, hubs: Mapping[str, tuple[float, float]]) -> None:
    """Each check is made on the side that it treats worse. `hubs` has diameter and length by side."""
    spec = sheet.spec
    names = ("shaft", "key_width", "key_height", "key_seat", "key_length", "keyway_depth")
    sides = {
        side: {name: sheet.numbers[f"{side}_{name}"] for name in names}
        | {"torque": torque, "hub_diameter": hubs[side][0], "hub_length": hubs[side][1]}
        for side in SIDES
    }
    side = min(SIDES, key=lambda side: sides[side]["shaft"])
    least = shaft_min_diameter(torque, spec.limits.shaft_shear)
    beyond = f", beyond the tables of shafts and keys, which end at {LARGEST_SHAFT:g} mm" * (least > LARGEST_SHAFT)
    mend = f"the {side} shaft needs {show(least, 'mm')}{beyond}. A stronger shaft can have a higher limits.shaft_shear."
    sheet.at_most(shaft_shear, spec.limits.shaft_shear, mend, "", **sides[side])

    for stress, limit in ((key_crushing, _crushing_limit(spec)), (key_shear, spec.limits.key_shear)):
        stresses = {side: sheet.trial(stress, **sides[side]) for side in SIDES}
        side = max(SIDES, key=lambda side: stresses[side] if stresses[side] > 0 else float("inf"))
        needed = show(_least_key_length(spec, torque, sides[side]["shaft"]), "mm")
        mend = f"the {side} key needs a length of {needed}. Lengthen it and its hub, or take a thicker shaft."
        sheet.at_most(stress, limit, mend, "", **sides[side])

    side = min(SIDES, key=lambda side: sheet.trial(key_fits, **sides[side]))
    sheet.at_least(key_fits, 0, f"the {side} key is longer than its hub. Lengthen the hub.", "", **sides[side])

    walls = {side: _wall_limit(spec, sides[side]["shaft"]) for side in SIDES}
    side = min(SIDES, key=lambda side: sheet.trial(hub_wall, **sides[side]) / walls[side])
    needed = show(keyway_corner(sides[side]["shaft"]) + 2 * walls[side], "mm")
    sheet.at_least(hub_wall, walls[side], f"the {side} hub needs a diameter of {needed}.", "", **sides[side])


@formula("MPa", OURS)
def web_shear(torque: float, hub_diameter: float, thickness: float) -> float:
    """Shear in a disc where it meets its hub."""
    return 2000 * torque / (pi * hub_diameter**2 * thickness)
