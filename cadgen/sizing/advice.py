"""Finds a change that makes a rejected design pass. Each change is tried before it is offered.

A flag changes only the user's choices, or says what cadgen had assumed. It never touches a fact of the drive, nor a
limit: where only those could give, `capacity.py` says so in words.
"""

from collections.abc import Iterator
from itertools import combinations
from typing import Any

from cadgen import couplings
from cadgen.core.design import Advice
from cadgen.couplings.base import AnySized
from cadgen.elements.duty import size_load
from cadgen.inputs.fields import Section
from cadgen.inputs.migration import is_set_by_format, may_change_coupling
from cadgen.inputs.sides import SIDES, Side
from cadgen.inputs.spec import Spec
from cadgen.sizing.capacity import what_it_can_take
from cadgen.sizing.goals import Found
from cadgen.sizing.ranking import Contender, purpose_of, ranked, serves, with_usual_alignment
from cadgen.sizing.rejection import BUDGET, Changes, Rejection, changed_keys, written
from cadgen.sizing.search import passing
from cadgen.standards.materials import Material, materials

_CHOICES_OF_HUB = ("shafts.retention", "shafts.driving_hub", "shafts.driven_hub")  # All else in `shafts` is fact.
_MOST_WORK = 3 * BUDGET  # Trials, after which no other material is tried.


def advice_for(design: AnySized) -> Advice:
    """Return advice on a rejected design. The user's choices are tried first, and then what was assumed.

    After those come the coupling's options, another coupling, and last another material.
    """
    spec = design.spec
    rejection = Rejection(design)
    choices = changed_keys(spec, "parameters")
    choices |= {
        key: default
        for key, default in changed_keys(spec, "shafts").items()
        if key in _CHOICES_OF_HUB and not is_set_by_format(spec, key, rejection.given(key))
    }
    assumed = {f"shafts.{side}_key": "none" for side in SIDES if _key_was_assumed(design, side)}
    if advice := _from(rejection, choices) or _from(rejection, assumed) or _together(rejection, choices, assumed):
        return advice
    for option in _options(spec):
        if rejection.work < BUDGET and (advice := _with_further(rejection, choices, option)):
            return advice
    capacity = what_it_can_take(rejection)
    other = _other_coupling(spec)
    if other and _has_only_keys_of(spec, other):
        return Advice(f"{capacity} The {other} coupling does this duty:".strip(), (f"--set coupling={other}",))
    for material in _stronger_materials(spec):
        if rejection.work < _MOST_WORK and (advice := _with_further(rejection, choices, {"material": material})):
            return advice._replace(words=f"{capacity} {advice.words}".strip())
    sentences = [
        "No change to the design will do." if _is_ruled_out(spec) else "No change that was tried will do.",
        capacity or "This coupling does not suit the duty.",
    ]
    if other:
        sentences.append(f"The {other} coupling does this duty, if you leave out the keys that it does not have.")
    return Advice(" ".join(sentences), ())


def _is_ruled_out(spec: Spec) -> bool:
    """Whether the duty asks for something that this kind of coupling never does, such as to reverse."""
    sheet = spec.blank_sheet()
    size_load(spec, sheet, couplings.named(spec.coupling).rules.abilities)
    return bool(sheet.failed)


def _options(spec: Spec) -> Iterator[Changes]:
    """Yield each other way to make the coupling or its hubs, of those that sizing never takes by itself."""
    for name, values in couplings.named(spec.coupling).options.items():
        yield from ({f"parameters.{name}": value} for value in values if value != getattr(spec.parameters, name))
    faces = [side for side in SIDES if spec.side(side).face and not spec.side(side).face_bolting]
    if faces:
        yield {f"parameters.{side}_face_bolting": "fitted" for side in faces}
    may_clamp = [side for side in spec.connections().get("clamp", ()) if spec.side(side).hub is None]
    for count in range(1, len(may_clamp) + 1):
        yield from ({f"shafts.{side}_hub": "clamp" for side in sides} for sides in combinations(may_clamp, count))


def _key_was_assumed(design: AnySized, side: Side) -> bool:
    """Whether a shaft was given by its diameter alone, and cadgen took it to have a parallel key."""
    given = design.spec.side(side)
    bare = isinstance(given.shaft, float) and given.key is None
    return bare and bool((width := design.values.get(f"{side}_key_width")) and width.value)


def _stronger_materials(spec: Spec) -> list[Material]:
    """Return the materials to try: for a print an aluminium first, and then the usual steel and a tempered one."""
    usual = Spec.model_fields["material"].default
    tempered = materials()["C45+QT"]
    light = [materials()["6061-T6"]] if spec.material.is_plastic else []
    return [material for material in (*light, usual, tempered) if material != spec.material]


def _from(rejection: Rejection, changes: Changes) -> Advice | None:
    """Return advice to make one of these changes, or else the fewest of them together. None if neither helps."""
    if not changes or not (rejection.passing(changes) or len(changes) == 2):
        return None
    ordered = rejection.by_relevance(changes)
    for key, value in ordered:
        if rejection.work > BUDGET and len(changes) > 1:
            break
        if single := _with_numbers(rejection, {key: value}):
            return Advice(f"{_in_words(rejection, key, single[key])}, and it passes:", _settings(single))
    return _fewest(rejection, dict(ordered))


def _with_further(rejection: Rejection, choices: Changes, further: Changes) -> Advice | None:
    """Return advice to make `further` changes, alone or else with changes to the user's choices, or None."""
    alone = _from(rejection, further) if rejection.may_help(further) else None
    return alone or _together(rejection, choices, further)


def _together(rejection: Rejection, choices: Changes, further: Changes) -> Advice | None:
    """Return advice to make `further` changes together with the fewest changes to the user's choices, or None."""
    if not (choices and further and rejection.may_help(further, beside=choices)):
        return None
    return _fewest(rejection, dict(rejection.by_relevance(choices)) | further)


def _fewest(rejection: Rejection, needed: Changes) -> Advice | None:
    """Return advice to make as few of these changes as will do, or None if even all of them do not help."""
    if not rejection.passing(needed):
        return None
    for key in reversed(list(needed)):
        fewer = {other: value for other, value in needed.items() if other != key}
        if fewer and rejection.work < 1.4 * BUDGET and rejection.passing(fewer):
            needed = fewer
    words = "No single change that was tried will do. These changes together make the design pass:"
    return Advice(
        words if len(needed) > 1 else "This change makes the design pass:",
        _settings(_with_numbers(rejection, needed) or needed),
    )


def _with_numbers(rejection: Rejection, changes: Changes) -> Changes | None:
    """Return the changes with a sized number in place of each freed dimension, or None if the design then fails."""
    if not (trial := rejection.passing(changes, best=None in changes.values() and rejection.work < BUDGET)):
        return None
    numbers = {key: trial.sheet.figure(key.rpartition(".")[2]) if new is None else new for key, new in changes.items()}
    return numbers if numbers == changes or rejection.passing(numbers) else changes


def _other_coupling(spec: Spec) -> str | None:
    """Return the name of the best other coupling that serves the same purpose and passes, or None."""
    # With no purpose given, `choose` joins two machines. That is tried first, so that the two agree.
    own = sorted(couplings.named(spec.coupling).rules.abilities.purposes, key=lambda purpose: purpose != "join")
    for purpose in [purpose_of(spec)] if spec.duty.purpose or purpose_of(spec) != "join" else own:
        contenders = []
        for name in couplings.NAMES:
            if name != spec.coupling and serves(name, purpose):
                other = with_usual_alignment(_as_coupling(spec, name), purpose)
                if trial := passing(other, first_only=True):
                    found = Found(other, trial)
                    torque = trial.dimensions.load.design_torque
                    contenders.append(Contender.of(name, torque, bool(trial.sheet.cautions), found.pieces, found.mass))
        if contenders:
            return ranked(contenders)[0].coupling
    return None


def _alike(keys: Section, other: type[Section]) -> set[str]:
    """Return the given keys of a section that mean the same in another coupling. A rope's pin is no bush's pin."""
    own, theirs = type(keys).model_fields, other.model_fields
    return {key for key in keys.model_fields_set & set(theirs) if own[key].description == theirs[key].description}


def _as_coupling(spec: Spec, name: str) -> Spec:
    """Return the spec rewritten for the coupling `name`, without the keys that this coupling does not have."""
    model = couplings.spec_model(name)
    sections = {
        section: model.inner(section).model_construct(
            **{key: getattr(keys, key) for key in _alike(keys, model.inner(section))}
        )
        for section, keys in (("parameters", spec.parameters), ("limits", spec.limits))
    }
    return model.model_construct(**{**dict(spec), **sections, "coupling": name})


def _has_only_keys_of(spec: Spec, name: str) -> bool:
    """Whether the user's file would still be read, and mean the same, with its coupling changed to `name`."""
    model = couplings.spec_model(name)
    sections = (spec.parameters, model.inner("parameters")), (spec.limits, model.inner("limits"))
    return (
        may_change_coupling(spec)
        and all(keys.model_fields_set <= _alike(keys, other) for keys, other in sections)
        and set(spec.accept) <= set(model.checks.acceptable())
    )


def _settings(changes: Changes) -> tuple[str, ...]:
    return tuple(f"--set {key}={written(value)}" for key, value in changes.items())


def _in_words(rejection: Rejection, key: str, value: Any) -> str:
    """Return one change as the start of a sentence, such as "Raise ropes from 4 to 6"."""
    name = key.removeprefix("parameters.")
    given = rejection.given(key)
    for side in SIDES:
        if key == f"shafts.{side}_key":
            return f"The {side} shaft was taken to have a key. If it has none, say so"
    if value is None:
        return f"Leave out {name}"
    if isinstance(value, bool) or not (isinstance(value, int | float) and isinstance(given, int | float)):
        return f"Change {name} to {written(value)}"
    return f"{'Raise' if value > given else 'Lower'} {name} from {written(given)} to {written(value)}"
