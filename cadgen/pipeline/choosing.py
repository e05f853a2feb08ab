"""Weighs every coupling for one duty, and recommends one. Loads no CAD kernel."""

from collections.abc import Sequence
from dataclasses import replace

from cadgen import couplings
from cadgen.core.choice import Choice
from cadgen.core.design import Design
from cadgen.core.progress import Advance, counted, unheard
from cadgen.inputs.resolve import Layer, Reading
from cadgen.inputs.spec import BEST
from cadgen.pipeline.comparing import (
    duty_layer,
    is_of_the_duty,
    read_as,
    require_a_design,
    require_known_keys,
    require_usable_values,
    sized_as,
)
from cadgen.pipeline.reasons import other_purpose, reason_for
from cadgen.pipeline.sources import Source
from cadgen.sizing.ranking import Contender, purpose_of, ranked, serves


def choose(source: Source | None, overrides: Layer = ()) -> Choice:
    return choose_layers([duty_layer(source), overrides])


def choose_layers(layers: Sequence[Layer], advance: Advance = unheard) -> Choice:
    total = len(couplings.NAMES)
    purpose, rivals = _rivals(layers, lambda done, _: advance(done, total))
    unsuited = [name for name in couplings.NAMES if not serves(name, purpose)]
    others = [
        sized_as(name, layers, with_advice=False)
        for name in counted(unsuited, lambda done, _: advance(len(rivals) + done, total))
    ]
    best = rivals[0].coupling if rivals[0].ok else None
    reasons = {design.coupling: reason_for(design, rivals, purpose) for design in rivals}
    reasons |= {design.coupling: other_purpose(design.coupling) for design in others}
    ignored = ignored_coupling([entry for layer in layers[1:] for entry in layer])
    designs = [replace(design, warnings=(*design.warnings, *ignored)) for design in rivals + others]
    return Choice(best, tuple(designs), reasons, tuple(design.coupling for design in others))


def ignored_coupling(overrides: Layer) -> list[str]:
    """Return a warning if a flag or a keyword names a coupling, since `choose` weighs all of them regardless."""
    named = [entry.value for entry in overrides if entry.key == "coupling" and entry.value]
    if not named or str(named[-1]).casefold() == BEST:
        return []
    return [f"coupling={named[-1]} is ignored, since choose weighs every coupling. To size that one, use size."]


def best_reading(layers: Sequence[Layer], name: str | None) -> Reading:
    """Read the user's keys for the recommended coupling or, if none will do, for the one that comes nearest."""
    purpose, rivals = _rivals(layers)
    reading = read_as(rivals[0].coupling, layers, name, purpose)
    note = f"The {rivals[0].coupling} coupling was chosen: {reason_for(rivals[0], rivals, purpose)}"
    return replace(reading, warnings=[*reading.warnings, note]) if rivals[0].ok else reading


def _rivals(layers: Sequence[Layer], advance: Advance = unheard) -> tuple[str, list[Design]]:
    """Return the duty's purpose, and a design of each coupling that serves that purpose, the best first."""
    require_known_keys(layers)
    facts = [[entry for entry in layer if is_of_the_duty(entry)] for layer in layers]
    purpose = purpose_of(read_as(couplings.NAMES[0], facts, None).spec)
    designs = {
        name: sized_as(name, layers, with_advice=False, purpose=purpose)
        for name in counted([name for name in couplings.NAMES if serves(name, purpose)], advance)
    }
    require_a_design(list(designs.values()))
    require_usable_values(layers, list(designs.values()))
    contenders = [
        Contender(name, bool(each.cautions), each.values["pieces"].value, each.values["mass_estimate"].value)
        for name, each in designs.items()
        if each.ok
    ]
    rejected = sorted((design for design in designs.values() if not design.ok), key=_how_far_off)
    return purpose, [*(designs[each.coupling] for each in ranked(contenders)), *rejected]


def _how_far_off(design: Design) -> tuple[bool, int, float]:
    failed = [check for check in design.checks.values() if check.rejects]
    return "input" in design.checks, len(failed), design.values["pieces"].value if design.values else 0
