"""Pins a design's parts: gives every sized value back as a key, as design.yaml stores it."""

from collections.abc import Mapping

from cadgen.core.design import Value
from cadgen.core.trial import Trial
from cadgen.couplings.base import AnySized, Dimensions
from cadgen.inputs.migration import upgraded
from cadgen.inputs.sides import SIDES
from cadgen.inputs.spec import Spec

_SHAFTS = {f"{side}_shaft": side for side in SIDES}  # The key in `shafts`, by the value's name.


def as_built(design: AnySized) -> Spec:
    """Return the spec with every sized value given: in the current format, unless only its own lets it pass."""
    spec = with_sizes(design.spec, sized_values(design.spec, design.values))
    return spec if design.excused() else upgraded(spec)


def sizes_of(spec: Spec, trial: Trial[Dimensions]) -> dict[str, Value]:
    """Return the values that pin a trial's parts."""
    return sized_values(spec, dict(trial.sheet.values(spec.parameters.units())))


def sized_values(spec: Spec, values: Mapping[str, Value]) -> dict[str, Value]:
    """Return those of a design's values that were sized, and that a key can give.

    What follows from other keys, such as a rope's breaking force, is left out: it would go stale in an edit.
    So is the zero length of a feature that is absent. A count of zero stays.
    """
    return {
        name: entry
        for name in (*type(spec.parameters).model_fields, *_SHAFTS)
        if (entry := values.get(name)) and entry.origin == "sized" and (entry.value or entry.unit != "mm")
    }


def with_sizes(spec: Spec, sizes: Mapping[str, Value]) -> Spec:
    """Return the spec with these sized values given."""
    parameters = {name: entry.value for name, entry in sizes.items() if name not in _SHAFTS}
    shafts: dict[str, float] = {_SHAFTS[name]: entry.value for name, entry in sizes.items() if name in _SHAFTS}
    return spec.with_parameters(**parameters).model_copy(update={"shafts": spec.shafts.model_copy(update=shafts)})
