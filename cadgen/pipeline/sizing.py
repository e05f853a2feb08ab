"""From a file, a mapping or a coupling's name to a Design. Loads no CAD kernel."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from cadgen import couplings
from cadgen.core.design import Basis, Sized, Value, acceptance
from cadgen.core.errors import InputError, KeyProblem
from cadgen.core.mates import worst_fit
from cadgen.core.names import suggestion
from cadgen.couplings.base import AnySized
from cadgen.elements.duty import origin
from cadgen.inputs.entries import Entry, from_file, from_mapping
from cadgen.inputs.fields import Number
from cadgen.inputs.resolve import Layer, Reading, resolve
from cadgen.inputs.spec import Spec, read_name
from cadgen.sizing.advice import Rejection, advice_for
from cadgen.sizing.given import best_trial
from cadgen.sizing.older import excused
from cadgen.sizing.rating import torque_rating
from cadgen.sizing.search import search, weigh

Source = str | os.PathLike[str] | Mapping[str, Any]


def first_layer(source: Source) -> tuple[Layer, str | None]:
    """The source's entries, and the name that it lends to a design without one."""
    if isinstance(source, Mapping):
        return list(from_mapping(source)), None
    if not isinstance(source, str | os.PathLike):
        raise InputError(f"A design is a path or a mapping, not {type(source).__name__}.")
    path = Path(source)
    if isinstance(source, str) and not os.path.isfile(path):
        if source.casefold() in couplings.NAMES:
            return [Entry("coupling", source, "")], None
        if source.isalpha() and not os.path.exists(path):
            raise InputError(f"'{source}' is neither a file nor a coupling. {suggestion(source, couplings.NAMES)}")
    try:
        name = read_name(path.stem[:100])
    except ValueError:
        name = None
    return from_file(path), name


def read_layers(layers: Sequence[Layer], name: str | None, *sources: Source | None) -> Reading:
    files = tuple(Path(source).absolute() for source in sources if isinstance(source, str | os.PathLike))
    return replace(resolve(layers, couplings.NAMES, couplings.spec_model, name), inputs=files)


def read(source: Source, overrides: Layer = ()) -> Reading:
    layer, name = first_layer(source)
    return read_layers([layer, overrides], name, source)


def size_reading(reading: Reading) -> AnySized:
    try:
        design = size_spec(reading.spec, with_advice=True)
        if design.ok:
            _require_sizes_in_range(design)
            design = replace(design, values={**design.values, "torque_rating": torque_rating(design)})
    except KeyProblem as error:
        raise reading.locate(error) from None
    return replace(design, warnings=(*design.warnings, *reading.warnings), inputs=reading.inputs)


def size_spec(spec: Spec, *, with_advice: bool = False) -> AnySized:
    coupling, parameters = couplings.named(spec.coupling), spec.parameters
    trial, advice = best_trial(spec) if with_advice else search(spec).result, None
    if trial.sheet.failed:
        trial = excused(spec) or trial
    if with_advice and trial.sheet.failed:
        if coupling.advise:  # First, since the keys that its words name are tried first.
            coupling.advise(spec, trial)
        advice = advice_for(Rejection(spec, trial))
    weigh(spec, trial)
    fields, units = type(parameters).model_fields, parameters.units()
    given = {
        name: Value(value, units[name], origin(parameters, name), Basis(text=fields[name].description or ""))
        for name, value in parameters
        if value is not None
    }
    worked_out, checks = dict(trial.sheet.values(units)), trial.sheet.checks()
    if not trial.sheet.failed:  # Else its dimensions may be no pair at all.
        checks["worst_fit"] = worst_fit(coupling.all_fits(spec, trial.dimensions))
    keys = {name: entry for name, entry in worked_out.items() if name in fields}
    accepted = [acceptance(name, check) for name, check in checks.items() if check.accepted]
    ignored = [
        f"duty.{name} does not matter to this coupling: {why}."
        for name, why in coupling.ignores.items()
        if getattr(spec.duty, name) != type(spec.duty).model_fields[name].default
    ]
    newer = [
        f"It passed by the rules of format {spec.format}, but fails today's: {checks[name].explain(name)}"
        for name in trial.sheet.excused
    ]
    cautions = tuple(dict.fromkeys([*newer, *trial.sheet.cautions]))
    return Sized(
        spec.name,
        spec.coupling,
        given | keys | worked_out | given,
        checks,
        tuple(dict.fromkeys([*cautions, *accepted, *trial.sheet.warnings, *ignored])),
        spec,
        trial.dimensions,
        main=(
            "design_torque",
            "torque_rating",
            "speed",
            "driving_shaft",
            "driven_shaft",
            *coupling.main,
            "pieces",
            "mass_estimate",
            "mass",
            "inertia",
            "residual_unbalance",
        ),
        cautions=cautions,
        advice=advice,
        inputs=(),
    )


def _require_sizes_in_range(design: AnySized) -> None:
    """design.yaml gives every sized value, so a design may not pass with one that could not be given."""
    parameters = design.spec.parameters
    for name, _ in parameters:
        reader, entry = parameters.reader(name), design.values.get(name)
        if isinstance(reader, Number) and entry and entry.origin == "sized" and (value := entry.value) > reader.high:
            raise KeyProblem(
                f"parameters.{name}",
                f"would be sized to {value:g}, past its range of {reader.allowed()}. Check the values that you gave.",
            )
