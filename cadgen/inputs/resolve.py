"""Merges layers of entries into one checked `Spec`. A layer is a file, the `--set` flags, or a table's row."""

import difflib
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from cadgen.core.errors import InputError, KeyProblem, LocatedProblem
from cadgen.core.names import meant, suggestion
from cadgen.inputs import bounds
from cadgen.inputs.duty import FREQUENT_STARTS, Vehicle, speed_range
from cadgen.inputs.entries import Entry
from cadgen.inputs.fields import Number, NumberOrShare, OneOf, Parsed, Reader, Section, Share, fold
from cadgen.inputs.measured import MeasuredShaft, measured_in, related, spelt_out
from cadgen.inputs.migration import migrated
from cadgen.inputs.named_file import FileReader, named_path
from cadgen.inputs.numbers import doubtful_point
from cadgen.inputs.spec import MATERIAL_FAMILIES, MATERIAL_KEYS, SPACE_LIMITS, Spec, read_format
from cadgen.inputs.units import GD2_ADVICE

Layer = Sequence[Entry]
_RESULTS = ("outer_diameter", "length", "mass", "inertia", "pieces")
_OTHER_NAMES = {"dbse": "gap", "shafts.dbse": "shafts.gap"}  # The distance between shaft ends.
_RIVALS = {"duty.torque": ["duty.power"], "duty.power": ["duty.torque"]}
_RIVALS |= {"material": [f"material.{name}" for name in MATERIAL_KEYS]}
_VEHICLE_KEYS = [f"duty.vehicle.{name}" for name in Vehicle._fields]
_RIVALS |= {"duty.inertia": ["duty.vehicle", *_VEHICLE_KEYS]} | {key: ["duty.inertia"] for key in _VEHICLE_KEYS}
_RIVALS |= {own: ["material"] for own in _RIVALS["material"]}


@dataclass(frozen=True)
class Reading:
    """A spec that has been read, with the place where each key was written and any doubts about the reading."""

    spec: Spec
    entries: Mapping[str, Entry]
    warnings: Sequence[str]
    cautions: Sequence[str]
    inputs: tuple[Path, ...] = ()  # The files that were read, which no output may replace.
    shaft_ends: Mapping[str, MeasuredShaft] = field(default_factory=dict)  # Those that were read off solids.

    def locate(self, error: KeyProblem) -> InputError:
        return _located(error, self.entries)


@cache
def readers(model: type[Section]) -> dict[str, Reader]:
    """Return the reader of every key of a spec model, by the key's dotted name."""
    found: dict[str, Reader] = {}
    for name in model.model_fields:
        if reader := model.reader(name):
            found[name] = reader
        else:
            found |= {f"{name}.{inner}": item for inner, item in readers(model.inner(name)).items()}
    for key, whole in list(found.items()):
        if isinstance(whole, Parsed):
            found |= {f"{key}.{name}": part for name, part in whole.parts.items()}
    return found


def full_key(key: str, known: Iterable[str], bare: bool) -> str:
    """Return the dotted key that the user's `key` stands for. With `bare`, the section may be left out."""
    known = list(known)
    key = _OTHER_NAMES.get(key, key)
    if key in known:
        return key
    for section in ("shafts", "duty"):
        if bare and f"{section}.{key}" in known and "." in key:
            return f"{section}.{key}"
    last = key.rpartition(".")[2]
    namesakes = [other for other in known if last in (_bare(other), other.replace(".", "_"))]
    namesakes += [other for other in known if other == f"shafts.{last.removesuffix('_shaft')}" != f"shafts.{last}"]
    if bare and key == last and namesakes:
        of_the_drive = [other for other in namesakes if other.startswith(("duty.", "shafts."))]
        if len(of_the_drive) == 1 and all(other.startswith(("duty.", "shafts.", "parameters.")) for other in namesakes):
            return of_the_drive[0]  # A maker's table has columns such as peak_torque and gap too.
        if len(namesakes) > 1:
            raise KeyProblem(key, f"ambiguous. Write {' or '.join(namesakes)}.")
        return namesakes[0]
    inside = [other for other in known if other.startswith(f"{key}.")]
    if inside:
        raise KeyProblem(key, f"this is a section, and takes keys such as {inside[0]}, not a value.")
    if (owner := key.rpartition(".")[0]) in known and not any(other.startswith(f"{owner}.") for other in known):
        raise KeyProblem(key, f"unknown key. {key.rpartition('.')[0]} takes a value, not keys.")
    if re.match(r"[gp]d[2²]", last):
        raise KeyProblem(key, f"unknown key. Give duty.inertia. {GD2_ADVICE}")
    if last in _RESULTS and not namesakes:
        way = f"To keep it within a size, give limits.{last}" if f"limits.{last}" in known else "Give the dimensions"
        raise KeyProblem(key, f"unknown key. This figure follows from the other dimensions. {way}.")
    raise KeyProblem(key, f"unknown key. {f'Did you mean {namesakes[0]}?' if namesakes else _nearest(key, known)}")


def _bare(key: str) -> str:
    """Return the name by which a key may be given without its section. Vague ones, such as `length`, need it."""
    return key if key in SPACE_LIMITS or key.count(".") > 1 else key.rpartition(".")[2]


def _nearest(key: str, known: list[str]) -> str:
    section, _, last = key.rpartition(".")
    siblings = [other.rpartition(".")[2] for other in known if other.rpartition(".")[0] == section]
    if section and siblings:
        return suggestion(last, siblings)
    if near := meant(last, [other.rpartition(".")[2] for other in known]):
        return f"Did you mean {next(other for other in known if other.rpartition('.')[2] == near)}?"
    sections = list(dict.fromkeys(other.partition(".")[0] for other in known))
    if section or meant(key, sections):
        return suggestion(key.partition(".")[0], sections)
    return "`cadgen new COUPLING` lists the keys."


def coupling_of(layers: Sequence[Layer], couplings: Sequence[str]) -> str:
    latest = {entry.key: entry for layer in layers for entry in layer if entry.value is not None}
    _read(latest.get("format"), read_format)  # First: a later format may have keys that are unknown here.
    if "coupling" not in latest:
        misspelt = difflib.get_close_matches("coupling", list(latest), n=1, cutoff=0.7)
        problem = (
            KeyProblem(misspelt[0], "unknown key. Did you mean coupling?")
            if misspelt
            else KeyProblem("coupling", f"missing. Add it, with one of: {', '.join(couplings)}.")
        )
        raise _located(problem, latest)
    return str(_read(latest["coupling"], OneOf(*couplings).read))


def resolve(
    layers: Sequence[Layer], couplings: Sequence[str], model_of: Callable[[str], type[Spec]], name: str | None
) -> Reading:
    """Merge the layers, of which the later win, and check them as a spec. `name` names a design that has none."""
    coupling = coupling_of(layers, couplings)
    model = model_of(coupling)
    entries: dict[str, Entry] = {}
    for layer in spelt_out(layers):
        entries = overlay(entries, _checked(layer, model, lambda: map(model_of, couplings)))
    values = {key: value_of(entry, readers(model)[key]) for key, entry in entries.items()}
    values, rules_off, missed = migrated({"name": name or coupling, **values, "coupling": coupling})
    try:
        if "material" in values and any(own in values for own in _RIVALS["material"]):
            raise KeyProblem("material", "give a name, or yield_strength and density, but not both.")
        values |= _of_shares(values, model)
        warnings = _doubts(entries, values, model)
        starts_often = values.get("duty.driver") == "motor_frequent_starts" and "makers_service_factor" not in rules_off
        if starts_often and "duty.starts_per_hour" not in values:
            values["duty.starts_per_hour"] = FREQUENT_STARTS
            warnings.append(f"For frequent starts, duty.starts_per_hour is taken as {FREQUENT_STARTS:g}.")
        spec = _validate(model, values).without_rules(*rules_off)
    except KeyProblem as error:
        raise _located(error, entries) from None
    shafts = measured_in(layers)
    warnings += [shaft.guess for shaft in shafts.values() if shaft.guess]
    doubts = [f"Check the {side} shaft: {shaft.doubt}." for side, shaft in shafts.items() if shaft.doubt]
    files = (*_named_files(entries, model), *(shaft.file for shaft in shafts.values() if shaft.file))
    return Reading(spec, entries, warnings, [*missed, *doubts], files, related(shafts))


def _of_shares(values: Mapping[str, Any], model: type[Spec]) -> dict[str, float]:
    """Return the number for each key that was given as a percentage of another, such as `engage_speed: 60 %`."""
    found = {}
    for key, value in values.items():
        if isinstance(reader := readers(model)[key], NumberOrShare) and isinstance(value, Share):
            if reader.of not in values:
                raise KeyProblem(key, f"a percentage needs {reader.of} too.")
            found[key] = round(value * values[reader.of], 6)
    return found


def _doubts(entries: Mapping[str, Entry], values: Mapping[str, Any], model: type[Spec]) -> list[str]:
    """Warn of readings that may not be what was meant: 1.500 as one and a half, or a family as one of its grades."""
    warnings = [
        f"{key}: the point in '{entry.value}' is read as a decimal point. If it groups thousands, leave it out."
        for key, entry in entries.items()
        if isinstance(reader := readers(model)[key], Number) and reader.unit != "mm"
        if doubtful_point(entry.value) and 1000 * values[key] <= reader.high
    ]
    if "material" in entries and fold(str(entries["material"].value)) in map(fold, MATERIAL_FAMILIES):
        written = entries["material"].value
        grade = values["material"].name
        warnings.append(f"The material '{written}' is taken as {grade}. If yours is weaker, give its own figures.")
    return warnings


def overlay(below: Mapping[str, Entry], above: Mapping[str, Entry]) -> dict[str, Entry]:
    """Lay one layer's entries over another's. A torque replaces a power, and a named material a custom one."""
    replaced = {rival for key, entry in above.items() if entry.value is not None for rival in _RIVALS.get(key, [])}
    merged = {key: entry for key, entry in below.items() if key not in replaced} | dict(above)
    return {key: entry for key, entry in merged.items() if entry.value is not None}


def _checked(layer: Layer, model: type[Spec], all_models: Callable[[], Iterable[type[Spec]]]) -> dict[str, Entry]:
    """Return a layer's entries by their full keys. An empty section or mapping clears every key within it."""
    found: dict[str, Entry] = {}
    cleared = [entry for entry in layer if entry.value is None and _is_section(entry.key, model)]
    for entry in layer:
        if entry.value is None and _is_section(entry.key, model):
            continue
        try:
            key = full_key(entry.key, readers(model), entry.bare)
        except KeyProblem as error:
            known = (key for each in all_models() for key in readers(each))
            if entry.value is None and any(entry.key in (key, key.rpartition(".")[2]) for key in known):
                continue  # Another coupling's key, left empty. Advice may change a file's coupling.
            raise _located(error, {entry.key: entry}) from None
        if key in found and not found[key].where == entry.where == "--set":  # So that advice can be pasted at the end.
            places = f" ({found[key].where}; {entry.where})" if entry.where else ""
            raise InputError(f"{key} is given twice{places}. Keep one.")
        found[key] = entry._replace(key=key)
    found |= _ends_of_speed_range(found)
    cleared += [entry for entry in found.values() if entry.value is None]
    within = {
        key: entry._replace(key=key) for entry in cleared for key in readers(model) if key.startswith(f"{entry.key}.")
    }
    return within | found


def _ends_of_speed_range(entries: Mapping[str, Entry]) -> dict[str, Entry]:
    """Return the entries of `min_speed` and `speed`, if the speed is written as a range."""
    speed = entries.get("duty.speed")
    if not (speed and (ends := speed_range(speed.value))):
        return {}
    if (lowest := entries.get("duty.min_speed")) and lowest.value is not None:
        raise _located(KeyProblem(lowest.key, "duty.speed is a range, and gives this already. Keep one."), entries)
    keys = ("duty.min_speed", "duty.speed")
    return {key: speed._replace(key=key, value=end) for key, end in zip(keys, ends, strict=True)}


def _is_section(key: str, model: type[Spec]) -> bool:
    return key in model.model_fields and key not in readers(model)


def value_of(entry: Entry, reader: Reader) -> Any:
    """Return an entry's value as its key's reader reads it. An error names the key and its place."""
    if not isinstance(reader, FileReader):
        return _read(entry, reader.read)
    try:
        return reader.read_named(entry.value, entry.folder)
    except ValueError as error:
        raise _located(KeyProblem(entry.key, str(error)), {entry.key: entry}) from None


def _named_files(entries: Mapping[str, Entry], model: type[Spec]) -> tuple[Path, ...]:
    naming = (entry for key, entry in entries.items() if isinstance(readers(model)[key], FileReader))
    return tuple(named_path(each.value, each.folder).absolute() for each in naming if "\n" not in str(each.value))


def _read(entry: Entry | None, read: Callable[[Any], Any]) -> Any:
    if entry is None:
        return None
    try:
        if isinstance(entry.value, str) and len(entry.value) > bounds.VALUE_LENGTH:
            raise ValueError(
                f"longer than the limit of {bounds.VALUE_LENGTH} characters. Look for a quote that is not closed."
            )
        return read(entry.value)
    except ValueError as error:
        raise _located(KeyProblem(entry.key, str(error)), {entry.key: entry}) from None


def nested(values: Mapping[str, Any]) -> dict[str, Any]:
    """Return values that are known by their dotted keys as a tree of sections."""
    tree: dict[str, Any] = {}
    for key, value in values.items():
        *sections, name = key.split(".")
        holder = tree
        for section in sections:
            holder = holder.setdefault(section, {})
        holder[name] = value
    return tree


def _validate(model: type[Spec], values: Mapping[str, Any]) -> Spec:
    try:
        return model.model_validate(nested(values))
    except ValidationError as error:
        first = error.errors()[0]
        raise KeyProblem(".".join(map(str, first["loc"])), first["msg"].removeprefix("Value error, ")) from None


def _located(error: KeyProblem, entries: Mapping[str, Entry]) -> InputError:
    """Return the error with its place added: the key's own line or, for a missing key, its section or its file."""
    section = error.key.partition(".")[0]
    near = [entry.where for key, entry in entries.items() if key.partition(".")[0] == section]
    anywhere = [entry.where.partition(", line ")[0] for entry in entries.values()]
    where = entries[error.key].where if error.key in entries else next(filter(None, near + anywhere), "")
    return LocatedProblem(f"{where}: {error}" if where else str(error), error.key)
