"""From a spec to a Design. Loads no CAD kernel."""

from dataclasses import replace

from cadgen import couplings
from cadgen.core.design import Basis, Sized, Value, acceptance
from cadgen.core.errors import KeyProblem
from cadgen.core.mates import worst_fit
from cadgen.core.sheet import Sheet
from cadgen.couplings.base import AnySized
from cadgen.elements.duty import origin
from cadgen.inputs.fields import Number
from cadgen.inputs.resolve import Reading
from cadgen.inputs.spec import USUAL_LIFE, Spec
from cadgen.sizing.advice import advice_for
from cadgen.sizing.as_built import with_sizes
from cadgen.sizing.cautions import add_cautions
from cadgen.sizing.given import best_trial
from cadgen.sizing.goals import Found
from cadgen.sizing.life import for_life
from cadgen.sizing.older import excused
from cadgen.sizing.rating import rated
from cadgen.sizing.search import result_of, weigh

# What a person looks at first, before and after the coupling's own values.
_FIRST = (
    "design_torque",
    "torque_rating",
    "peak_rating",
    "speed",
    "driving_shaft",
    "driving_face",
    "driven_shaft",
    "driven_face",
    "driven_wheel",
)
_LAST = (
    "shaft_gap",
    "spacer_screws",
    "side_force",
    "side_moment",
    "natural_frequency",
    "pieces",
    "mass",
    "inertia",
    "residual_unbalance",
)


def size_reading(reading: Reading, *, with_advice: bool = True) -> AnySized:
    """Size a design in full: with its ratings if it passes, and otherwise with advice."""
    try:
        design = _with_ratings(reading.spec)
    except KeyProblem as error:
        raise reading.locate(error) from None
    accepted = tuple(acceptance(name, check) for name, check in design.checks.items() if check.accepted)
    cautions = (*accepted, *design.cautions, *reading.cautions) if design.ok else ()
    return replace(
        design,
        cautions=cautions,
        warnings=tuple(dict.fromkeys([*cautions, *accepted, *design.warnings, *reading.cautions, *reading.warnings])),
        advice=advice_for(design) if with_advice and not design.ok else None,
        inputs=reading.inputs,
    )


def _with_ratings(spec: Spec) -> AnySized:
    design = size_spec(spec, thorough=True)
    if not design.ok and spec.duty.peak_torque:
        design = _sized_without_the_peak(design) or design
    if not design.ok:
        return design
    _require_sizes_in_range(design)
    return rated(design)


def _sized_without_the_peak(rejected: AnySized) -> AnySized | None:
    """Return the parts that the steady torque needs. They may take the peak too; if not, that is the check to name."""
    spec = rejected.spec
    steady = size_spec(spec.with_key("duty.peak_torque", None), thorough=True)
    if not steady.ok:
        return None
    at_the_peak = size_spec(with_sizes(spec, steady.values))
    if at_the_peak.ok:
        chosen = {name: entry for name, entry in steady.values.items() if entry.origin == "sized"}
        return replace(at_the_peak, spec=spec, values={**at_the_peak.values, **chosen})
    return replace(steady, spec=spec, values={"peak_torque": rejected.values["peak_torque"], **steady.values})


def size_spec(spec: Spec, *, thorough: bool = False) -> AnySized:
    """Size and check. `thorough` also sets given dimensions against free ones, and refines a rejection's remedies."""
    coupling, trial = couplings.named(spec.coupling), for_life(spec, best_trial if thorough else result_of)
    if trial.sheet.failed:
        trial = excused(spec) or trial
    sheet, found = trial.sheet, Found(spec, trial)
    if thorough and sheet.failed and coupling.advise:
        coupling.advise(spec, trial)
    if coupling.wears and spec.duty.life is None and spec.duty.speed:
        sheet.note("life", USUAL_LIFE, "h", "What sizing aims at", origin="default")
    weigh(found)
    checks = sheet.checks()
    if not sheet.failed:  # Else its dimensions may make no parts, and no pairs.
        checks["worst_fit"] = worst_fit(coupling.all_fits(spec, trial.dimensions))
        add_cautions(found)
    newer = [
        f"It passed by the rules of format {spec.format}, but fails today's: {checks[name].explain(name)}"
        for name in sheet.excused
    ]
    cautions = () if sheet.failed else tuple(dict.fromkeys([*newer, *sheet.cautions]))
    return Sized(
        spec.name,
        spec.coupling,
        _values(spec, sheet),
        checks,
        tuple(dict.fromkeys([*cautions, *sheet.warnings, *_ignored(spec)])),
        spec,
        trial.dimensions,
        main=(*_FIRST, *coupling.main, *_LAST),
        cautions=cautions,
        inputs=(),
    )


def _values(spec: Spec, sheet: Sheet) -> dict[str, Value]:
    """Return the keys of `parameters` first, and then all else that was worked out."""
    parameters = spec.parameters
    fields, units = type(parameters).model_fields, parameters.units()
    given = {
        name: Value(value, units[name], origin(parameters, name), Basis(text=fields[name].description or ""))
        for name, value in parameters
        if value is not None
    }
    worked_out = dict(sheet.values(units))
    if "mass_estimate" in worked_out:  # A build then measures it on the solids.
        worked_out["mass"] = worked_out["mass_estimate"]
    return given | {name: entry for name, entry in worked_out.items() if name in fields} | worked_out | given


def _ignored(spec: Spec) -> list[str]:
    return [
        f"duty.{name} does not matter to this coupling: {why}."
        for name, why in couplings.named(spec.coupling).ignores.items()
        if getattr(spec.duty, name) != type(spec.duty).model_fields[name].default
    ]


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
