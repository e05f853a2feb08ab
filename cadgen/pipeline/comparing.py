"""One duty, sized with every coupling. Loads no CAD kernel."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from cadgen import couplings
from cadgen.core.design import Check, Design
from cadgen.core.errors import InputError, KeyProblem
from cadgen.inputs.entries import Entry
from cadgen.inputs.fields import CheckNames, Choice
from cadgen.inputs.resolve import Layer, coupling_of, full_key, readers
from cadgen.pipeline.sizing import Source, first_layer, read_layers, size_reading


def compare(source: Source | None, overrides: Layer = (), names: str | Iterable[str] | None = None) -> list[Design]:
    """Size the duty with the couplings that are named, or else with the papers' four.

    A key goes to the couplings that have it. A file's own dimensions and limits go to its coupling alone.
    """
    layer = first_layer(source)[0] if source is not None else []
    if isinstance(source, Mapping):
        layer = [entry._replace(bare=True) for entry in layer]
    return compare_layers(layer, overrides, couplings.from_papers() if names is None else _read_names(names))


def _read_names(names: str | Iterable[str]) -> list[str]:
    listed = names.replace(",", " ").split() if isinstance(names, str) else list(names)
    if not listed:
        raise InputError(f"couplings: name at least one of {', '.join(couplings.NAMES)}, or all.")
    try:
        return couplings.NAMES if listed == ["all"] else list(dict.fromkeys(map(Choice(*couplings.NAMES).read, listed)))
    except ValueError as error:
        raise InputError(f"couplings: {error}") from None


def compare_layers(layer: Layer, overrides: Layer, names: Sequence[str]) -> list[Design]:
    own = coupling_of([layer], couplings.NAMES) if any(entry.key == "coupling" for entry in layer) else None
    for entry in (*layer, *overrides):
        if entry.value is not None and not any(_key(entry, name) for name in couplings.NAMES):
            read_layers(
                [[Entry("coupling", own or couplings.NAMES[0], "")], [entry]], None
            )  # Raises what is wrong with it.
    designs = [_sized(name, layer, overrides, own) for name in names]
    if all("input" in design.checks for design in designs):
        raise InputError(designs[0].checks["input"].mend)
    return designs


def _key(entry: Entry, coupling: str) -> str:
    try:
        return full_key(entry.key, readers(couplings.spec_model(coupling)), entry.bare)
    except KeyProblem:
        return ""


def _sized(coupling: str, layer: Layer, overrides: Layer, own: str | None) -> Design:
    shared = [entry for entry in layer if own in (None, coupling) or not re.match("(parameters|limits)[.]", entry.key)]
    layers = [[_suited(entry, coupling) for entry in each if _key(entry, coupling)] for each in (shared, overrides)]
    unused = [entry.key for entry in (*shared, *overrides) if entry.value is not None and not _key(entry, coupling)]
    try:
        design = size_reading(
            read_layers([*layers, [Entry("coupling", coupling, ""), Entry("name", coupling, "")]], None)
        )
    except InputError as error:
        return Design(coupling, coupling, {}, {"input": Check(0, 1, "min", "", str(error).removeprefix("--set: "))}, ())
    note = [f"This coupling takes no account of {', '.join(unused)}."] if unused else []
    return replace(design, warnings=(*design.warnings, *note))


def _suited(entry: Entry, coupling: str) -> Entry:
    """`accept` without the checks that only other couplings have."""
    if entry.key != "accept" or entry.value is None:
        return entry
    options = {
        name: reader.options
        for name in couplings.NAMES
        if isinstance(reader := couplings.spec_model(name).reader("accept"), CheckNames)
    }
    foreign = {check for each in options.values() for check in each} - set(options[coupling])
    return entry._replace(value=[name for name in CheckNames.names(entry.value) if name not in foreign])
