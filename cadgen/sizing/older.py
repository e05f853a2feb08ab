"""Keeps the pass of a design from an older format, which today's checks would reject."""

from cadgen.core.trial import Trial
from cadgen.couplings.base import Dimensions
from cadgen.inputs.migration import former_rules
from cadgen.inputs.spec import FORMAT, Spec
from cadgen.sizing.as_built import with_sizes
from cadgen.sizing.search import passing, search


def excused(spec: Spec) -> Trial[Dimensions] | None:
    """Size the spec by its own format's rules, and judge those parts by today's, with each failure excused.

    Return None for a spec of the current format, and for one that its own rules reject too.
    """
    if spec.format == FORMAT or not (former := passing(former_rules(spec))):
        return None
    pinned = with_sizes(spec, dict(former.sheet.values(spec.parameters.units())))
    today = search(pinned.model_copy(update={"shafts": spec.shafts})).result
    today.sheet.excuse_failures(spec.given_parameters())
    return today
