"""Sizing for the usual life, where the duty gives none."""

from collections.abc import Callable

from cadgen import couplings
from cadgen.core.trial import Trial
from cadgen.couplings.base import AnySized, Dimensions
from cadgen.inputs.spec import USUAL_LIFE, Spec


def _with_usual_life(spec: Spec) -> Spec | None:
    """Return None where a life is given or does not matter, and for an older format, whose parts should not grow."""
    unasked = spec.duty.life is None and spec.duty.speed and spec.rule_set.aims_at_life
    return spec.with_key("duty.life", USUAL_LIFE) if unasked and couplings.named(spec.coupling).wears else None


def for_life(spec: Spec, find: Callable[[Spec], Trial[Dimensions]]) -> Trial[Dimensions]:
    """Find a design that has the usual life; or else the one that is sized without it, which gets a caution."""
    if (lasting := _with_usual_life(spec)) and not (trial := find(lasting)).sheet.failed:
        return trial
    return find(spec)


def as_it_was_sized(design: AnySized) -> Spec:
    """Return the design's spec, with the usual life if it was sized for that."""
    life = design.values.get("service_life")
    return (_with_usual_life(design.spec) if life and life.value >= USUAL_LIFE else None) or design.spec
