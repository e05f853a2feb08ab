"""The search, with what the user gave set against what sizing would have chosen."""

from cadgen.core.design import show
from cadgen.core.trial import Trial
from cadgen.couplings.base import Dimensions
from cadgen.inputs.spec import Spec
from cadgen.sizing.search import passing, result_of

OVERSIZE = 1.5
_MOST_BLAMED = 3  # With more values given, each is not tried alone.


def best_trial(spec: Spec) -> Trial[Dimensions]:
    """Size the spec. A design that is sized with all given dimensions free is taken, if it agrees with them."""
    fields, asked = type(spec.parameters).model_fields, result_of(spec)
    given = {name: value for name, value in spec.parameters if value is not None and fields[name].default is None}
    if not given or asked.sheet.failed or _all_given(spec, asked):
        return asked
    free = passing(spec.with_parameters(**dict.fromkeys(given)))
    if free and all(free.sheet.figure(name) == value for name, value in given.items()):
        return free
    if free and _growth(asked, free) > OVERSIZE:
        asked.sheet.warnings.append(_oversize_warning(spec, list(given), asked, free))
    return asked


def _all_given(spec: Spec, trial: Trial[Dimensions]) -> bool:
    units = spec.parameters.units()
    return not any(
        name in units and getattr(spec.parameters, name) is None and entry.origin == "sized" and entry.value
        for name, entry in trial.sheet.values(units)
    )


def _growth(trial: Trial[Dimensions], usual: Trial[Dimensions]) -> float:
    ours, theirs = trial.dimensions, usual.dimensions
    return max(ours.outer_diameter / theirs.outer_diameter, ours.length / theirs.length)


def _oversize_warning(spec: Spec, given: list[str], asked: Trial[Dimensions], free: Trial[Dimensions]) -> str:
    def is_the_cause(name: str) -> bool:
        without = free if len(given) == 1 else passing(spec.with_parameters(**{name: None}))
        return bool(without and _growth(without, free) <= OVERSIZE)

    def size_of(trial: Trial[Dimensions]) -> str:
        return f"Ø{show(trial.dimensions.outer_diameter)} × {show(trial.dimensions.length, 'mm')}"

    causes = list(filter(is_the_cause, given if len(given) <= _MOST_BLAMED else ())) or given
    return (
        f"The {' and '.join(causes)} that you gave {'makes' if len(causes) == 1 else 'make'} the coupling "
        f"{size_of(asked)}. With nothing given it would be {size_of(free)}."
    )
