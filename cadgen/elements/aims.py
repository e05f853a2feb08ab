"""Aims: facts and loads of the drive that the user has left out, and that cadgen assumes.

An aim steers sizing as the given fact would. It never rejects a design: one that misses the aim gets a caution.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

from cadgen.core.design import show, show_greatest
from cadgen.core.sheet import Sheet
from cadgen.core.trial import Trial
from cadgen.elements.driver import by_engine, stated_driver
from cadgen.elements.duty import Abilities, greatest_peak, size_load, start_of
from cadgen.elements.misalignment import offset_left
from cadgen.inputs.duty import USUAL_LIFE, USUAL_OFFSET
from cadgen.inputs.spec import Spec

Caution = Callable[[Any, Trial[Any]], str]  # Takes a spec and its chosen trial. Returns "" if the aim is met.


class Aim(NamedTuple):
    """One assumed fact or load, with the caution for missing it."""

    is_assumed: Callable[[Spec], bool]  # Whether it matters to this design, and the user has not given it.
    taken_as_given: Callable[[Spec], Spec]
    steers: Callable[[Spec], bool]  # Where the aim is assumed but does not steer, it only gives its caution.
    caution: Caution
    report: Callable[[Spec, Sheet], object] = lambda spec, sheet: None
    # Whether a design is spoilt for its purpose. The aim is given up if it is what spoils the design.
    spoils: Callable[[Any, Trial[Any]], bool] = lambda spec, trial: False


def _fact(
    key: str,
    value: float,
    meaning: str,
    matters: Callable[[Spec], bool],
    steers: Callable[[Spec], bool],
    caution: Caution,
) -> Aim:
    """Return the aim that a key of `duty` has this value."""
    return Aim(
        lambda spec: getattr(spec.duty, key) is None and matters(spec),
        lambda spec: spec.with_duty(**{key: value}),
        steers,
        caution,
        lambda spec, sheet: sheet.note(key, value, spec.duty.units()[key], meaning, origin="default"),
    )


def usual_life(caution: Caution) -> Aim:
    """Return the aim that a coupling's ropes or linings last the usual life."""
    return _fact(
        "life",
        USUAL_LIFE,
        "The life that sizing aims at, where none is given",
        matters=lambda spec: bool(spec.duty.speed),
        steers=lambda spec: spec.rule_set.aims_at_life,
        caution=caution,
    )


def assumed_start(abilities: Abilities) -> Aim:
    """Return the aim that a coupling takes its motor's start, where that start rests on assumed figures.

    The evaluation gives its caution, which needs the torque rating.
    """

    def peak(spec: Spec) -> float:
        start = start_of(spec, abilities)
        return start.peak.value if start else 0

    def is_assumed(spec: Spec) -> bool:
        return spec.peak_to_size_for is None and peak(spec) > greatest_peak(spec, abilities)

    return Aim(
        is_assumed,
        lambda spec: spec.sized_for_peak(peak(spec)),
        steers=lambda spec: spec.rule_set.aims_at_start,
        caution=lambda spec, trial: "",
    )


def engine_behind_flywheel(abilities: Abilities) -> Aim:
    """Return the aim that a coupling on a flywheel has an engine's service factor, where no driver is stated."""

    def as_engine(spec: Spec) -> Spec:
        return spec.with_duty(driver="engine")

    def caution(spec: Spec, trial: Trial[Any]) -> str:
        wanted = size_load(as_engine(spec), spec.blank_sheet(), abilities).design_torque
        if trial.dimensions.load.design_torque >= wanted:
            return ""
        return (
            f"A flywheel means an engine, whose service factor asks for a design torque of {show(wanted, 'N·m', 3)}. "
            "The coupling is not sized for that. Give duty.driver."
        )

    def report(spec: Spec, sheet: Sheet) -> None:
        sheet.note("driver", "engine", "", "A flywheel is taken to be an engine's", origin="default")

    return Aim(
        lambda spec: by_engine(spec) and not stated_driver(spec),
        as_engine,
        lambda spec: spec.rule_set.makers_service_factor,
        caution,
        report,
    )


def _always(spec: Spec) -> bool:
    return True


def usual_offset(matters: Callable[[Spec], bool] = _always, steers: Callable[[Spec], bool] = _always) -> Aim:
    """Return the aim that a flexible coupling takes the usual offset, on top of any given angle and travel."""
    return _fact(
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
    beside = " beside the angle and the travel that you gave" if left < play.radial - 1e-6 else ""
    return (
        f"The coupling takes an offset of only {show_greatest(left, 'mm', 2)}{beside}, and shafts that are aligned by "
        f"dial gauge are {USUAL_OFFSET:g} mm apart. Align them more closely, and give that as duty.radial_misalignment."
    )
