"""Evaluates a spec that was read from the user's input, and returns its design. Loads no CAD kernel."""

from dataclasses import replace

from cadgen.core.errors import KeyProblem
from cadgen.couplings.base import AnySized
from cadgen.inputs.resolve import Reading
from cadgen.inputs.spec import Spec
from cadgen.sizing.evaluation import Evaluation


def size_reading(reading: Reading, *, with_advice: bool = True) -> AnySized:
    """Size a design in full, with the cautions and warnings from reading its keys. An error names its key's line."""
    try:
        design = Evaluation(reading.spec).design(reading.entries, with_advice=with_advice)
    except KeyProblem as error:
        raise reading.locate(error) from None
    cautions = (*design.cautions, *reading.cautions) if design.ok else ()
    warnings = dict.fromkeys([*cautions, *design.warnings, *reading.cautions, *reading.warnings])
    return replace(
        design, cautions=cautions, warnings=tuple(warnings), inputs=reading.inputs, shaft_ends=reading.shaft_ends
    )


def size_spec(spec: Spec) -> AnySized:
    """Size and check a spec, without the slow ratings and advice."""
    return Evaluation(spec).unrated_design()
