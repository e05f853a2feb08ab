"""Pins a design's parts: gives every sized value back as a key, as design.yaml stores it."""

from collections.abc import Mapping

from cadgen import couplings
from cadgen.core.design import Value
from cadgen.core.trial import Trial
from cadgen.couplings.base import AnySized, Dimensions
from cadgen.elements.duty import size_load
from cadgen.inputs.migration import upgraded
from cadgen.inputs.sides import SIDES
from cadgen.inputs.spec import Spec

_SHAFTS = {f"{side}_shaft": side for side in SIDES}  # The key in `shafts`, by the value's name.


def as_built(design: AnySized) -> Spec:
    """Return the spec with every sized value given: in today's format, unless only its own gives this design."""
    spec = with_sizes(design.spec, sized_values(design.spec, design.values))
    return spec if design.excused() or _has_older_loads(design) or _has_older_parts(design) else upgraded(spec)


def _has_older_loads(design: AnySized) -> bool:
    """Whether today's format would size for more torque than the design's own format does."""
    spec = design.spec
    if spec.rule_set.makers_service_factor:
        return False
    coupling = couplings.named(spec.coupling)
    today = spec.with_todays_rules()
    for aim in coupling.aims_for(today):
        today = aim.taken_as_given(today)
    torque = size_load(today, spec.blank_sheet(), coupling.rules.abilities).design_torque
    return torque > design.dimensions.load.design_torque


def _has_older_parts(design: AnySized) -> bool:
    """Whether today's format would give the design other screws for its spacer, or move a made spider's studs."""
    rules = design.spec.rule_set
    has_short_screws = "spacer_screw_diameter" in design and design["spacer_screw_diameter"] in (6, 8)
    has_studs = "spider" in design and design["source"] == "made" and not design.spec.material.is_plastic
    return (has_short_screws and not rules.shoulder_screws_as_sold) or (has_studs and not rules.studs_on_spider)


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
    pinned = {"parameters": spec.parameters.with_sizes(parameters), "shafts": spec.shafts.model_copy(update=shafts)}
    return spec.model_copy(update=pinned)
