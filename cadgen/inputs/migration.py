"""Says how each file format differs from the one before, and reads older files accordingly.

A file of an older format keeps its parts: what is new since then is turned off for it, by ordinary keys. It also keeps
its pass: where today's checks fail it, it is judged by `former_rules`, and the failures become cautions.
"""

from collections.abc import Callable, Iterator, Mapping
from types import MappingProxyType
from typing import Any, NamedTuple, TypeVar

from cadgen.inputs.sides import SIDES
from cadgen.inputs.spec import FORMAT, MATERIAL_KEYS, Spec, read_material
from cadgen.standards.keys import SMALLEST_KEYED

S = TypeVar("S", bound=Spec)
Values = Mapping[str, Any]  # By their dotted keys.
_FIRST_WITH_BEST = 3  # The first format whose duty is the same for every coupling.
_NO_KEYS: Values = MappingProxyType({})


class FormatChange(NamedTuple):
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
    """Return the test of whether a side's shaft is one that format 1 gave a metric key.

    Format 1 could not state a frame, a flat or a shaft too thin for a key, so those have no older meaning.
    """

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
    """Return the test of whether a file gives the set screws of a hub in a custom plastic, which today is a clamp."""
    return lambda values: _is_of_own_plastic(values) and f"parameters.{side}_set_screws" in values


def _pins_a_clamp_in_own_plastic(values: Values) -> bool:
    return _is_of_own_plastic(values) and any(key.endswith("_clamp_screw") for key in values)


def _pins_a_printed_clamp_on_a_flat(values: Values) -> bool:
    """Whether a file gives the screw of a printed clamp, on a shaft that has a flat or that a frame may give one."""
    on_flats = [
        side
        for side in SIDES
        if f"shafts.{side}_flat" in values or str(values.get(f"shafts.{side}")).startswith("NEMA")
    ]
    is_plastic = _is_a_print(values) or _is_of_own_plastic(values)
    return is_plastic and any(f"parameters.{side}_clamp_screw" in values for side in on_flats)


def _has_a_face(values: Values) -> bool:
    named = (str(values.get(f"shafts.{side}")).startswith("SAE") for side in SIDES)
    return any(named) or any(key.startswith(f"shafts.{side}_face") for key in values for side in SIDES)


_ALL: tuple[str, ...] = ()
_THREADED = ("threaded",)
_ROPE = ("rope",)
_CONE = ("cone",)
_CENTRIFUGAL = ("centrifugal",)
_JAW = ("jaw",)
_FLANGE = ("flange",)
_PLATE_CHECKS = ("back_plate_pull", "pressure_plate_deflection", "cover_deflection", "back_plate_deflection")

# What each format changed, by its number.
CHANGES: dict[int, tuple[FormatChange, ...]] = {
    2: (
        FormatChange(_ALL, {"optimise": "diameter"}, new_checks=("hub_stress",)),
        FormatChange(_THREADED, new_checks=("shell_bending", "floor_bending")),
        FormatChange(_ROPE, new_checks=("spoke_bending",)),
        FormatChange(_ROPE + _CENTRIFUGAL, new_checks=("cross_hole_stress",)),
        FormatChange(_CENTRIFUGAL, new_checks=("drum_bending",)),
        FormatChange(_CONE, {"parameters.light_plates": False}, "lighter plates", _PLATE_CHECKS),
        FormatChange(
            _ALL, {"shafts.driving_key": "metric"}, "inch keys on inch shafts", applies=_had_a_metric_key("driving")
        ),
        FormatChange(
            _ALL, {"shafts.driven_key": "metric"}, "inch keys on inch shafts", applies=_had_a_metric_key("driven")
        ),
        FormatChange(_ALL, {"shafts.retention": "none"}, "set screws"),
        FormatChange(_CONE, {"parameters.bearing_bore": 0}, "a release bearing", ("hub_retention", "torque_worn")),
        FormatChange(_CONE, {"parameters.posts": "plain"}, "located spacers that stop the lift"),
        FormatChange(_CONE, {"parameters.spring_ends": "unground"}, "ground springs"),
        FormatChange(_CONE, {"parameters.lining_register": False}, "a register for the linings"),
        FormatChange(_CENTRIFUGAL, {"parameters.shoe_lips": False}, "lips that retain the shoes"),
        FormatChange(_CENTRIFUGAL, {"parameters.anchors": "glued"}, "pressed anchors"),
        FormatChange(_CENTRIFUGAL, {"parameters.hinge": "sleeved"}, "a hinge in one piece"),
        FormatChange(_CENTRIFUGAL, {"parameters.light_shoes": False}),
        FormatChange(_THREADED, {"parameters.wrench_flats": False}, "flats for a wrench"),
        FormatChange(_THREADED, {"parameters.relief_groove": "narrow"}, "a relief groove by DIN 76"),
        FormatChange(
            _ROPE + _CENTRIFUGAL,
            {"parameters.clamp": "slotted"},
            "a clamp that squeezes the rope, where the old one can shear it",
        ),
        FormatChange(_ROPE, {"parameters.setting_pin": 0}, "holes for a setting pin"),
        FormatChange(_ROPE, {"limits.gap_offset": 0}, new_checks=("misalignment", "pin_fatigue")),
        FormatChange(_ROPE, {"duty.radial_misalignment": 1.0, "parameters.rope_modulus": 100_000.0}),
    ),
    3: (
        FormatChange(_ALL, new_checks=("ambient", "shaft_length")),
        FormatChange(_ALL, {"shafts.driving_hub": "keyed", "shafts.driven_hub": "keyed"}, applies=_is_a_print),
        FormatChange(_ALL, {"parameters.fitting_rules": False}),
        FormatChange(_THREADED, formerly={"limits.own_offset": 0.0}),
        FormatChange(_ALL, respelled={"NEMA 42": "NEMA 42 AC"}),
        FormatChange(_ALL, rules_off=("aims_at_life",)),
        FormatChange(_ROPE + _CENTRIFUGAL, formerly={"parameters.clamp_mass": 0.0}),
        FormatChange(_CONE + _CENTRIFUGAL, new_checks=("start_share",), formerly={"parameters.own_inertia": 0.0}),
        FormatChange(_CONE, formerly={"limits.bearing_share": 0.5}),
        FormatChange(_CENTRIFUGAL, new_checks=("lining_thickness", "radial_force")),
    ),
    4: (
        FormatChange(_ALL, new_rules=("side_force_from_shafts", "loose_thread_in_own_plastic")),
        FormatChange(_THREADED + _ROPE + _JAW + _FLANGE, formerly={"duty.start_torque": None}),
        FormatChange(_JAW, new_checks=("radial_force",)),
        FormatChange(_CONE, new_checks=("collar_bending",)),
        FormatChange(
            _ALL, rules_off=("makers_service_factor", "aims_at_start", "studs_on_spider", "shoulder_screws_as_sold")
        ),
        FormatChange(_CENTRIFUGAL, {"parameters.shoe_stops": False}),
        FormatChange(_ROPE, rules_off=("few_ropes",)),
        FormatChange(_CENTRIFUGAL, rules_off=("gaps_for_all_misalignment",)),
        FormatChange(_ALL, {"shafts.driving_hub": "keyed"}, applies=_pins_a_hub_in_own_plastic("driving")),
        FormatChange(_ALL, {"shafts.driven_hub": "keyed"}, applies=_pins_a_hub_in_own_plastic("driven")),
        FormatChange(
            _ALL,
            rules_off=("nuts_in_own_plastic",),
            adds="a nut for each clamp's screw, since a thread that is tapped in plastic strips",
            applies=_pins_a_clamp_in_own_plastic,
        ),
        FormatChange(_ALL, rules_off=("flat_in_printed_clamp",), applies=_pins_a_printed_clamp_on_a_flat),
        FormatChange(_FLANGE, {"parameters.one_hub": False}, applies=_has_a_face),
    ),
}


def _changes_since(file_format: int, coupling: str) -> Iterator[FormatChange]:
    for number in range(file_format + 1, FORMAT + 1):
        yield from (change for change in CHANGES[number] if coupling in change.couplings or not change.couplings)


class Migrated(NamedTuple):
    """The keys of an older file as today's format reads them, and the rules of design that it goes without."""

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
    """Return a pinned spec marked with the current format, unless only its older format gives the same parts."""
    has_todays_clamps = pinned.rule_set.nuts_in_own_plastic and pinned.rule_set.flat_in_printed_clamp
    return pinned.model_copy(update={"format": FORMAT}) if has_todays_clamps else pinned


def is_set_by_format(spec: Spec, key: str, value: Any) -> bool:
    """Whether a dotted key that now has `value` would, if left out, get a value from the spec's older format."""
    changes = (change for change in _changes_since(spec.format, spec.coupling) if key in change.turned_off_by)
    return any(change.turned_off_by[key] == value or change.applies({"material": spec.material}) for change in changes)


def may_change_coupling(spec: Spec) -> bool:
    """Whether the spec's file keeps its meaning if its coupling is changed. Before format 3 it would not."""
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
