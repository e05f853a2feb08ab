"""Keeps the pass of a design from an older format, which today's checks would reject."""

from cadgen import couplings
from cadgen.core.search import Trial
from cadgen.elements.dimensions import Dimensions, with_sizes
from cadgen.inputs.migration import former_rules
from cadgen.inputs.spec import FORMAT, Spec


def excused(spec: Spec) -> Trial[Dimensions] | None:
    """Size the spec by its own format's rules, and judge those parts by today's, with each failure excused.

    Return None for a spec of the current format, and for one that its own rules reject too.
    """
    rules = couplings.named(spec.coupling).rules
    if spec.format == FORMAT or (former := rules.size(former_rules(spec))).sheet.failed:
        return None
    pinned = with_sizes(spec, dict(former.sheet.values(spec.parameters.units())), former.dimensions)
    today = rules.size(pinned.model_copy(update={"shafts": spec.shafts}))
    today.sheet.excuse_failures(spec.given_parameters())
    return today
