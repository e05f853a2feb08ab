"""What every coupling's dimensions have, and so all that a writer may ask of them."""

from collections.abc import Mapping

from cadgen.core.design import Sized, Value
from cadgen.core.dimensions import dimensions
from cadgen.elements.duty import Allowables, Load
from cadgen.elements.hub import Hubs
from cadgen.inputs.spec import FORMAT, Spec


@dimensions
class Dimensions:
    load: Load
    allowable: Allowables
    hubs: Hubs
    outer_diameter: float
    length: float


AnySized = Sized[Spec, Dimensions]


def as_built(design: AnySized) -> Spec:
    """The spec with every sized value given, in the current format unless only its own lets it pass."""
    spec = with_sizes(design.spec, design.values, design.dimensions)
    return spec if design.excused() else spec.model_copy(update={"format": FORMAT})


def with_sizes(spec: Spec, values: Mapping[str, Value], dimensions: Dimensions) -> Spec:
    """The spec with the sized ones among `values` given.

    What follows from other keys, such as a rope's breaking force, is left out: it would go stale in an edit.
    So is the zero length of a feature that is absent. A count of zero stays.
    """
    sized = {
        name: entry.value
        for name in type(spec.parameters).model_fields
        if (entry := values.get(name)) and entry.origin == "sized" and (entry.value or entry.unit != "mm")
    }
    shafts: dict[str, float] = {hub.side: hub.shaft.diameter for hub in dimensions.hubs if not hub.shaft.given}
    return spec.with_parameters(**sized).model_copy(update={"shafts": spec.shafts.model_copy(update=shafts)})
