"""Aims: facts of the drive that the user has left out, and that cadgen assumes.

An aim steers sizing as the given fact would. It never rejects a design: one that misses the aim gets a caution.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

from cadgen.core.design import show
from cadgen.core.trial import Trial
from cadgen.elements.misalignment import offset_left
from cadgen.inputs.spec import USUAL_LIFE, USUAL_OFFSET, Spec

Caution = Callable[[Any, Trial[Any]], str]  # Takes a spec and its chosen trial. Returns "" if the aim is met.


class Aim(NamedTuple):
    """One assumed fact, with the caution for missing it."""

    key: str  # Within `duty`.
    value: float
    meaning: str  # What the report says of the assumed value.
    matters: Callable[[Spec], bool]
    steers: Callable[[Spec], bool]  # Where the aim matters but does not steer, it only gives its caution.
    caution: Caution

    def is_assumed(self, spec: Spec) -> bool:
        """Whether the fact matters to this design, and the user has not given it."""
        return getattr(spec.duty, self.key) is None and self.matters(spec)


def usual_life(caution: Caution) -> Aim:
    """Return the aim that a coupling's ropes or linings last the usual life."""
    return Aim(
        "life",
        USUAL_LIFE,
        "The life that sizing aims at, where none is given",
        matters=lambda spec: bool(spec.duty.speed),
        steers=lambda spec: spec.rule_set.aims_at_life,
        caution=caution,
    )


def _always(spec: Spec) -> bool:
    return True


def usual_offset(matters: Callable[[Spec], bool] = _always, steers: Callable[[Spec], bool] = _always) -> Aim:
    """Return the aim that a flexible coupling takes the usual offset, on top of any given angle and travel."""
    return Aim(
        "radial_misalignment",
        USUAL_OFFSET,
        "The offset of shafts that are aligned by dial gauge",
        matters=matters,
        steers=steers,
        caution=_offset_caution,
    )


def _offset_caution(spec: Spec, trial: Trial[Any]) -> str:
    play = trial.dimensions.play
    left = offset_left(spec.duty, play)
    if left >= USUAL_OFFSET:
        return ""
    beside = " beside the angle and the travel that you gave" if left < play.radial else ""
    return (
        f"The coupling takes an offset of only {show(left, 'mm', 2)}{beside}, and shafts that are aligned by dial "
        f"gauge are {USUAL_OFFSET:g} mm apart. Align them more closely, and give that as duty.radial_misalignment."
    )
