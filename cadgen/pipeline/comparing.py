"""Sizes one duty with several couplings, giving each only the keys that it has. Loads no CAD kernel."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from cadgen import couplings
from cadgen.core.design import Check, Design
from cadgen.core.errors import InputError, KeyProblem, LocatedProblem
from cadgen.core.progress import Advance, counted, unheard
from cadgen.inputs.entries import Entry
from cadgen.inputs.fields import CheckNames, OneOf
from cadgen.inputs.resolve import Layer, Reading, coupling_of, full_key, readers, resolve
from cadgen.inputs.spec import BEST, SPACE_LIMITS, Spec
from cadgen.pipeline.machine_files import with_files_read
from cadgen.pipeline.sizing import size_reading
from cadgen.pipeline.sources import Source, first_layer
from cadgen.sizing.ranking import with_usual_alignment


def compare(source: Source | None, overrides: Layer = (), names: str | Iterable[str] | None = None) -> list[Design]:
    """Size the duty with the couplings that are named, or else with the papers' four."""
    layers = [duty_layer(source), overrides]
    return compare_layers(layers, read_names(names))


def duty_layer(source: Source | None) -> Layer:
    """Return the entries of a file or a mapping. In a mapping, `torque` may stand for `duty.torque`."""
    layer = first_layer(source)[0] if source is not None else []
    return [entry._replace(bare=True) for entry in layer] if isinstance(source, Mapping) else layer


def read_names(names: str | Iterable[str] | None) -> list[str]:
    """Return the names of the couplings that the user has listed, or else those of the papers' four."""
    if names is None:
        return couplings.from_papers()
    if not isinstance(names, Iterable):
        raise InputError(f"couplings is a list of names, like ['jaw', 'rope'], not {type(names).__name__}.")
    listed = names.replace(",", " ").split() if isinstance(names, str) else list(names)
    if not listed:
        raise InputError(f"couplings: name at least one of {', '.join(couplings.NAMES)}, or all.")
    try:
        return (
            couplings.NAMES if listed == ["all"] else list(dict.fromkeys(map(OneOf(*couplings.ALL_NAMES).read, listed)))
        )
    except ValueError as error:
        raise InputError(f"couplings: {error}") from None


def compare_layers(layers: Sequence[Layer], names: Sequence[str], advance: Advance = unheard) -> list[Design]:
    require_known_keys(layers)
    # A file's name is that of its own design, and the compared ones are told apart by their couplings.
    unnamed = [entry for entry in layers[0] if not (entry.key == "name" and entry.where)]
    designs = [sized_as(name, [unnamed, *layers[1:]]) for name in counted(names, advance)]
    require_a_design(designs)
    return designs


def names_weighed(layers: Sequence[Layer]) -> list[str]:
    """Return the names of cadgen's own couplings, and that of `catalogue` too if a maker's figures are given."""
    given = {entry.key.removeprefix("parameters.") for layer in layers for entry in layer if entry.value is not None}
    return couplings.ALL_NAMES if given & {"table", "rated_torque"} else couplings.NAMES


def require_known_keys(layers: Sequence[Layer]) -> None:
    """Raise an error for a key that no coupling has."""
    own = _own_coupling(layers[0]) or couplings.NAMES[0]
    names = names_weighed(layers)
    for entry in (entry for layer in layers for entry in layer):
        if entry.value is not None and not any(_key(entry, name) for name in names):
            resolve([[Entry("coupling", own, "")], [entry]], couplings.ALL_NAMES, couplings.spec_model, None)


def require_usable_values(layers: Sequence[Layer], designs: Sequence[Design]) -> None:
    """Raise an error for a given value that none of the couplings with that key can use.

    Otherwise a slip in one coupling's key would quietly take that coupling out of a choice. `designs` are those that
    have been sized. For the other couplings the keys are only read.
    """
    problems = {design.coupling: design.checks.get("input") for design in designs}
    names = names_weighed(layers)
    for name in names:
        if name not in problems:
            problems[name] = _reading_problem(name, layers)
    entries = [entry for layer in layers for entry in layer if entry.value is not None]
    given = {name: {_key(entry, name) for entry in entries} for name in names}
    for problem in problems.values():
        for key in problem.keys if problem else ():
            owners = [name for name in names if key in given[name]]
            if problem and owners and all(problems[name] for name in owners):
                raise LocatedProblem(problem.mend, key)


def _reading_problem(coupling: str, layers: Sequence[Layer]) -> Check | None:
    try:
        read_as(coupling, layers, coupling)
    except InputError as error:
        return _unusable_input(error)
    return None


def _unusable_input(error: InputError) -> Check:
    keys = (error.key,) if isinstance(error, LocatedProblem) else ()
    return Check(0, 1, "min", "", str(error).removeprefix("--set: "), keys=keys)


def require_a_design(designs: Sequence[Design]) -> None:
    """Raise an error if no coupling could use the input, in place of showing every one as rejected."""
    if all("input" in design.checks for design in designs):
        raise InputError(designs[0].checks["input"].mend)


def sized_as(coupling: str, layers: Sequence[Layer], *, with_advice: bool = True, purpose: str = "") -> Design:
    """Size the user's keys as this coupling. If the coupling cannot use them, its design fails the check `input`."""
    try:
        reading = read_as(coupling, layers, coupling, purpose)
        return size_reading(reading, with_advice=with_advice)
    except InputError as error:
        names = [entry.value for layer in layers for entry in layer if entry.key == "name" and entry.value]
        return Design(str(names[-1]) if names else coupling, coupling, {}, {"input": _unusable_input(error)}, ())


def read_as(coupling: str, layers: Sequence[Layer], name: str | None, purpose: str = "") -> Reading:
    """Read those of the user's keys that this coupling has.

    A file's dimensions and limits go only to the coupling that the file names. `purpose` is given where `choose`
    weighs the coupling.
    """
    first, *later = with_files_read(layers)
    if _own_coupling(first) not in (None, coupling):
        first = [entry for entry in first if not _is_a_choice(entry.key)]
    entries = [entry for layer in (first, *later) for entry in layer]
    unused = [entry.key for entry in entries if entry.value is not None and not _key(entry, coupling)]
    kept = [[_suited(entry, coupling) for entry in layer if _concerns(entry, coupling)] for layer in (first, *later)]
    reading = resolve([*kept, [Entry("coupling", coupling, "")]], couplings.ALL_NAMES, couplings.spec_model, name)
    note = [f"This coupling takes no account of {', '.join(unused)}."] if unused else []
    return replace(reading, spec=with_usual_alignment(reading.spec, purpose), warnings=[*reading.warnings, *note])


def is_of_the_duty(entry: Entry) -> bool:
    return (_key(entry, couplings.NAMES[0]) or entry.key).partition(".")[0] in ("duty", "shafts")


def _is_a_choice(key: str) -> bool:
    return key.startswith(("parameters.", "limits.")) and key not in SPACE_LIMITS


def _own_coupling(layer: Layer) -> str | None:
    named = any(entry.key == "coupling" for entry in layer) and coupling_of([layer], [*couplings.ALL_NAMES, BEST])
    return named if named and named != BEST else None


def _key(entry: Entry, coupling: str) -> str:
    try:
        return full_key(entry.key, readers(couplings.spec_model(coupling)), entry.bare)
    except KeyProblem:
        return ""


def _concerns(entry: Entry, coupling: str) -> bool:
    """Whether the entry gives a key that the coupling has, or clears a whole section."""
    return bool(_key(entry, coupling)) or (entry.value is None and entry.key in Spec.model_fields)


def _suited(entry: Entry, coupling: str) -> Entry:
    """Return the entry, and if it is `accept`, without the checks that only other couplings have."""
    if entry.key != "accept" or entry.value is None:
        return entry
    options = {
        name: reader.options
        for name in couplings.ALL_NAMES
        if isinstance(reader := couplings.spec_model(name).reader("accept"), CheckNames)
    }
    foreign = {check for each in options.values() for check in each} - set(options[coupling])
    return entry._replace(value=[name for name in CheckNames.names(entry.value) if name not in foreign])
