"""Sizing for the usual life, where the duty gives none."""

from cadgen import couplings
from cadgen.inputs.spec import FORMAT, USUAL_LIFE, Spec
from cadgen.sizing.search import passing


def aimed(spec: Spec) -> Spec:
    """Return the spec with the usual life asked for, if some design then passes.

    Otherwise it comes back as it is, and so does one of an older format. Its design then gets a caution.
    """
    unasked = spec.duty.life is None and spec.duty.speed and spec.format == FORMAT
    if not (unasked and couplings.named(spec.coupling).wears):
        return spec
    lasting = spec.with_key("duty.life", USUAL_LIFE)
    return lasting if passing(lasting, first_only=True) else spec
