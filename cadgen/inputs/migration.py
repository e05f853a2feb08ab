"""The chain of migrations, from each file format to the next. This is the only place that knows of older formats.

A file of an older format keeps its parts: what is new since then is turned off for it, by ordinary keys. It also keeps
its pass: where today's checks fail it, it is judged by `former_rules`, and the failures become cautions.
"""

from collections.abc import Callable, Iterator, Mapping
from types import MappingProxyType
from typing import Any, NamedTuple, TypeVar

from cadgen.inputs.spec import FORMAT, MATERIAL_KEYS, Spec, read_material
from cadgen.standards.keys import SMALLEST_KEYED

S = TypeVar("S", bound=Spec)
Values = Mapping[str, Any]  # By their dotted keys.
_FIRST_WITH_BEST = 3  # The first format whose duty is the same for every coupling.
_NO_KEYS: Values = MappingProxyType({})


class Change(NamedTuple):
    """One way in which a format differs from the format before it."""

    couplings: tuple[str, ...]  # Empty for all.
    turned_off_by: Values = _NO_KEYS  # The keys that give the older parts.
    adds: str = ""  # What the user misses while it is off.
    new_checks: tuple[str, ...] = ()
    formerly: Values = _NO_KEYS  # The keys that give an existing check its older formula or limit.
    rules_off: tuple[str, ...] = ()  # Members of `RuleSet` that give the older parts where no key does.
    new_rules: tuple[str, ...] = ()  # Members of `RuleSet` that make an existing check stricter.
    respelled: Values = _NO_KEYS  # Each older text whose meaning now needs other words, with those.
    applies: Callable[[Values], bool] = lambda values: True


def _had_a_metric_key(side: str) -> Callable[[Values], bool]:
    """Format 1 could not state a frame, a flat or a shaft too thin for a key, so those have no older meaning."""

    def applies(values: Values) -> bool:
        shaft = values.get(f"shafts.{side}", SMALLEST_KEYED)
        return not (isinstance(shaft, str) or shaft < SMALLEST_KEYED or f"shafts.{side}_flat" in values)

    return applies


def _is_a_print(values: Values) -> bool:
    return "material" in values and values["material"].is_plastic


def _is_of_own_plastic(values: Values) -> bool:
    own = {name: values.get(f"material.{name}") for name in MATERIAL_KEYS}
    return all(own.values()) and read_material(own).is_plastic


def _pins_a_hub_in_own_plastic(side: str) -> Callable[[Values], bool]:
    """Return the test of whether a file gives the set screws of a hub that today would be a clamp."""
    return lambda values: _is_of_own_plastic(values) and f"parameters.{side}_set_screws" in values


def _pins_a_clamp_in_own_plastic(values: Values) -> bool:
    return _is_of_own_plastic(values) and any(key.endswith("_clamp_screw") for key in values)


_ALL: tuple[str, ...] = ()
_THREADED, _ROPE, _CONE, _CENTRIFUGAL = ("threaded",), ("rope",), ("cone",), ("centrifugal",)
_JAW, _FLANGE = ("jaw",), ("flange",)
_PLATE_CHECKS = ("back_plate_pull", "pressure_plate_deflection", "cover_deflection", "back_plate_deflection")

# What each format changed, by its number.
CHANGES: dict[int, tuple[Change, ...]] = {
    2: (
        Change(_ALL, {"optimise": "diameter"}, new_checks=("hub_stress",)),
        Change(_THREADED, new_checks=("shell_bending", "floor_bending")),
        Change(_ROPE, new_checks=("spoke_bending",)),
        Change(_ROPE + _CENTRIFUGAL, new_checks=("cross_hole_stress",)),
        Change(_CENTRIFUGAL, new_checks=("drum_bending",)),
        Change(_CONE, {"parameters.light_plates": False}, "lighter plates", _PLATE_CHECKS),
        Change(
            _ALL, {"shafts.driving_key": "metric"}, "inch keys on inch shafts", applies=_had_a_metric_key("driving")
        ),
        Change(_ALL, {"shafts.driven_key": "metric"}, "inch keys on inch shafts", applies=_had_a_metric_key("driven")),
        Change(_ALL, {"shafts.retention": "none"}, "set screws"),
        Change(_CONE, {"parameters.bearing_bore": 0}, "a release bearing", ("hub_retention", "torque_worn")),
        Change(_CONE, {"parameters.posts": "plain"}, "located spacers that stop the lift"),
        Change(_CONE, {"parameters.spring_ends": "unground"}, "ground springs"),
        Change(_CONE, {"parameters.lining_register": False}, "a register for the linings"),
        Change(_CENTRIFUGAL, {"parameters.shoe_lips": False}, "lips that retain the shoes"),
        Change(_CENTRIFUGAL, {"parameters.anchors": "glued"}, "pressed anchors"),
        Change(_CENTRIFUGAL, {"parameters.hinge": "sleeved"}, "a hinge in one piece"),
        Change(_CENTRIFUGAL, {"parameters.light_shoes": False}),
        Change(_THREADED, {"parameters.wrench_flats": False}, "flats for a wrench"),
        Change(_THREADED, {"parameters.relief_groove": "narrow"}, "a relief groove by DIN 76"),
        Change(
            _ROPE + _CENTRIFUGAL,
            {"parameters.clamp": "slotted"},
            "a clamp that squeezes the rope, where the old one can shear it",
        ),
        Change(_ROPE, {"parameters.setting_pin": 0}, "holes for a setting pin"),
        Change(_ROPE, {"limits.gap_offset": 0}, new_checks=("misalignment", "pin_fatigue")),
        Change(_ROPE, {"duty.radial_misalignment": 1.0, "parameters.rope_modulus": 100_000.0}),
    ),
    3: (
        Change(_ALL, new_checks=("ambient", "shaft_length")),
        Change(_ALL, {"shafts.driving_hub": "keyed", "shafts.driven_hub": "keyed"}, applies=_is_a_print),
        Change(_ALL, {"parameters.fitting_rules": False}),
        Change(_THREADED, formerly={"limits.own_offset": 0.0}),
        Change(_ALL, respelled={"NEMA 42": "NEMA 42 AC"}),
        Change(_ALL, rules_off=("aims_at_life",)),
        Change(_ROPE + _CENTRIFUGAL, formerly={"parameters.clamp_mass": 0.0}),
        Change(_CONE + _CENTRIFUGAL, new_checks=("start_share",), formerly={"parameters.own_inertia": 0.0}),
        Change(_CONE, formerly={"limits.bearing_share": 0.5}),
        Change(_CENTRIFUGAL, new_checks=("lining_thickness", "radial_force")),
    ),
    4: (
        Change(_ALL, new_rules=("side_force_from_shafts", "loose_thread_in_own_plastic")),
        Change(_THREADED + _ROPE + _JAW + _FLANGE, formerly={"duty.start_torque": None}),
        Change(_JAW, new_checks=("radial_force",)),
        Change(_ALL, {"shafts.driving_hub": "keyed"}, applies=_pins_a_hub_in_own_plastic("driving")),
        Change(_ALL, {"shafts.driven_hub": "keyed"}, applies=_pins_a_hub_in_own_plastic("driven")),
        Change(
            _ALL,
            rules_off=("nuts_in_own_plastic",),
            adds="a nut for each clamp's screw, since a thread that is tapped in plastic strips",
            applies=_pins_a_clamp_in_own_plastic,
        ),
    ),
}


def _changes_since(file_format: int, coupling: str) -> Iterator[Change]:
    for number in range(file_format + 1, FORMAT + 1):
        yield from (change for change in CHANGES[number] if coupling in change.couplings or not change.couplings)


class Migrated(NamedTuple):
    """A file's keys as today's format reads them."""

    values: dict[str, Any]
    rules_off: list[str]
    cautions: list[str]  # Of the features that the file goes without.


def migrated(values: Values) -> Migrated:
    """Add the keys, and turn off the rules, that give a file of an older format its older parts."""
    file_format = values.get("format", FORMAT)
    changes = [change for change in _changes_since(file_format, values["coupling"]) if change.applies(values)]
    turned_off = {key: value for change in changes for key, value in change.turned_off_by.items()}
    missed = [change.adds for change in changes if change.adds and not change.turned_off_by.keys() & values.keys()]
    warning = (
        f"This file has format {file_format}, so it gives the parts that it gave before. "
        f"`format: {FORMAT}` would add: {'; '.join(dict.fromkeys(missed))}."
    )
    words = {old: new for change in changes for old, new in change.respelled.items()}
    shafts = {key: words.get(value, value) for key, value in values.items() if key.startswith("shafts.")}
    rules_off = [rule for change in changes for rule in change.rules_off]
    return Migrated({**turned_off, **values, **shafts}, rules_off, [warning] if missed else [])


def upgraded(pinned: S) -> S:
    """Return a spec that gives all its sizes in the current format, unless only its own format gives those parts."""
    return pinned.model_copy(update={"format": FORMAT}) if pinned.rule_set.nuts_in_own_plastic else pinned


def may_change_coupling(spec: Spec) -> bool:
    """Whether the spec's file would mean the same for another coupling. Earlier formats turn off keys by coupling."""
    return spec.format >= _FIRST_WITH_BEST


def former_rules(spec: S) -> S:
    """Return the spec as its own format judged it: with the older formulas, and without the newer checks.

    A spec of the current format is returned as it is.
    """
    for change in _changes_since(spec.format, spec.coupling):
        spec = spec.model_copy(update={"accept": (*spec.accept, *change.new_checks)})
        spec = spec.without_rules(*change.new_rules)
        for key, value in change.formerly.items():
            spec = spec.with_key(key, value)
    return spec
