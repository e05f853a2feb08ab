"""A design with its sized values given back, as design.yaml stores it."""

from collections.abc import Mapping

from cadgen.core.design import Value
from cadgen.couplings.base import AnySized
from cadgen.inputs.migration import upgraded
from cadgen.inputs.sides import SIDES
from cadgen.inputs.spec import Spec


def as_built(design: AnySized) -> Spec:
    """The spec with every sized value given, in the current format unless only its own lets it pass."""
    spec = with_sizes(design.spec, design.values)
    return spec if design.excused() else upgraded(spec)


def with_sizes(spec: Spec, values: Mapping[str, Value]) -> Spec:
    """The spec with the sized ones among `values` given.

    What follows from other keys, such as a rope's breaking force, is left out: it would go stale in an edit.
    So is the zero length of a feature that is absent. A count of zero stays.
    """
    sized = {
        name: entry.value
        for name in type(spec.parameters).model_fields
        if (entry := values.get(name)) and entry.origin == "sized" and (entry.value or entry.unit != "mm")
    }
    chosen = ((side, values.get(f"{side}_shaft")) for side in SIDES)
    shafts: dict[str, float] = {side: entry.value for side, entry in chosen if entry and entry.origin == "sized"}
    return spec.with_parameters(**sized).model_copy(update={"shafts": spec.shafts.model_copy(update=shafts)})
