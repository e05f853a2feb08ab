"""Weighs every coupling for one duty, and recommends one. Loads no CAD kernel."""

from collections.abc import Sequence
from dataclasses import replace

from cadgen import couplings
from cadgen.core.choice import Choice
from cadgen.core.design import Design
from cadgen.core.progress import Advance, counted, unheard
from cadgen.inputs.resolve import Layer, Reading
from cadgen.inputs.spec import BEST, SPACE_LIMITS
from cadgen.pipeline.comparing import (
    duty_layer,
    is_of_the_duty,
    names_weighed,
    read_as,
    require_a_design,
    require_known_keys,
    require_usable_values,
    sized_as,
)
from cadgen.pipeline.reasons import other_purpose, reason_for, untested_caution
from cadgen.pipeline.sources import Source
from cadgen.sizing.buying import what_to_buy
from cadgen.sizing.demands import Demands
from cadgen.sizing.enquiry import Enquiry, enquiry_for
from cadgen.sizing.ranking import Contender, purpose_of, ranked, serves


def choose(source: Source | None, overrides: Layer = ()) -> Choice:
    return choose_layers([duty_layer(source), overrides])


def choose_layers(layers: Sequence[Layer], advance: Advance = unheard, *, sizing_others: bool = True) -> Choice:
    """Weigh every coupling. Without `sizing_others`, those for another purpose get a reason but no design."""
    names = names_weighed(layers)
    demands, rivals = _rivals(layers, lambda done, _: advance(done, len(names)))
    purpose = purpose_of(demands.spec)
    unsuited = [name for name in names if not serves(name, purpose)]
    others = [
        sized_as(name, layers, with_advice=False)
        for name in counted(unsuited if sizing_others else [], lambda done, _: advance(len(rivals) + done, len(names)))
    ]
    best = rivals[0].coupling if rivals[0].ok else None
    reasons = {design.coupling: reason_for(design, rivals, purpose) for design in rivals}
    reasons |= {name: other_purpose(name) for name in unsuited}
    buy = what_to_buy(demands, purpose, rivals)
    if best and (untested := untested_caution(best)):
        first = rivals[0]
        rivals[0] = replace(first, cautions=(*first.cautions, *untested), warnings=(*untested, *first.warnings))
    ignored = ignored_coupling([entry for layer in layers[1:] for entry in layer])
    designs = [replace(design, warnings=(*design.warnings, *ignored)) for design in rivals + others]
    return Choice(best, tuple(designs), reasons, tuple(unsuited), buy)


def enquiry_of(layers: Sequence[Layer], choice: Choice) -> Enquiry:
    """Return the enquiry for the duty of a choice: for the type to buy, or else for any that serves its purpose."""
    demands = _demands(layers)
    enquiry = enquiry_for(demands, purpose_of(demands.spec), choice.buy.type if choice.buy else None)
    names = [str(entry.value) for layer in layers for entry in layer if entry.key == "name" and entry.value]
    return enquiry._replace(name=names[-1] if names else "")


def _demands(layers: Sequence[Layer]) -> Demands:
    """Return what the drive demands of any coupling, from the keys of its duty, its shafts and its room."""
    facts = [[entry for entry in layer if is_of_the_duty(entry) or entry.key in SPACE_LIMITS] for layer in layers]
    return Demands(read_as(couplings.NAMES[0], facts, None).spec)


def ignored_coupling(overrides: Layer) -> list[str]:
    """Return a warning if a flag or a keyword names a coupling, since `choose` weighs all of them regardless."""
    named = [entry.value for entry in overrides if entry.key == "coupling" and entry.value]
    if not named or str(named[-1]).casefold() == BEST:
        return []
    return [f"coupling={named[-1]} is ignored, since choose weighs every coupling. To size that one, use size."]


def best_reading(layers: Sequence[Layer], name: str | None) -> Reading:
    """Read the user's keys for the recommended coupling or, if none will do, for the one that comes nearest."""
    demands, rivals = _rivals(layers)
    purpose = purpose_of(demands.spec)
    reading = read_as(rivals[0].coupling, layers, name, purpose)
    note = f"The {rivals[0].coupling} coupling was chosen: {reason_for(rivals[0], rivals, purpose)}"
    buy = what_to_buy(demands, purpose, rivals)
    instead = [f"{buy.reason} `cadgen choose --enquiry FILE` writes an enquiry for that."] if buy else []
    if not rivals[0].ok:
        return replace(reading, warnings=[*reading.warnings, *instead])
    cautions = [*reading.cautions, *untested_caution(rivals[0].coupling)]
    return replace(reading, warnings=[*reading.warnings, note, *instead], cautions=cautions)


def _rivals(layers: Sequence[Layer], advance: Advance = unheard) -> tuple[Demands, list[Design]]:
    """Return the drive's demands, and a design of each coupling that serves its purpose, the best first."""
    require_known_keys(layers)
    demands = _demands(layers)
    purpose = purpose_of(demands.spec)
    designs = {
        name: sized_as(name, layers, with_advice=False, purpose=purpose)
        for name in counted([name for name in names_weighed(layers) if serves(name, purpose)], advance)
    }
    require_a_design(list(designs.values()))
    require_usable_values(layers, list(designs.values()))
    contenders = [
        Contender.of(name, each["design_torque"], bool(each.cautions), each["pieces"], each["mass_estimate"])
        for name, each in designs.items()
        if each.ok
    ]
    rejected = sorted((design for design in designs.values() if not design.ok), key=_how_far_off)
    return demands, [*(designs[each.coupling] for each in ranked(contenders)), *rejected]


def _how_far_off(design: Design) -> tuple[bool, int, float]:
    failed = [check for check in design.checks.values() if check.rejects]
    return "input" in design.checks, len(failed), design.values["pieces"].value if design.values else 0
