"""Sets the dimensions that the user gave against those that sizing would have chosen."""

from functools import cache

from cadgen.core.design import show
from cadgen.core.names import in_a_list
from cadgen.core.trial import Trial
from cadgen.couplings.base import Dimensions
from cadgen.inputs.spec import Parameters, Spec
from cadgen.sizing.search import best_or_nearest, passing

OVERSIZE = 1.5
_MOST_BLAMED = 3  # With more dimensions given, each is not tried alone.
# The results of searches with no dimension given, by their specs. The points of a sweep share them.
FreeDesigns = dict[Spec, Trial[Dimensions] | None]


def best_trial(spec: Spec, known: FreeDesigns) -> Trial[Dimensions]:
    """Size the spec. If sizing with no dimension given arrives at the given ones, that design is taken.

    So a user who gives a sized value back gets the same design again.
    """
    trial = best_or_nearest(spec)
    free = _free_design(spec, trial, known)
    if free and all(free.sheet.figure(name) == value for name, value in _given_dimensions(spec).items()):
        return Trial(free.sheet.copy(), free.dimensions)
    return trial


def oversize_warning(spec: Spec, trial: Trial[Dimensions], known: FreeDesigns) -> str:
    """Return a warning where given dimensions make the coupling far larger than it need be, or else ""."""
    free = _free_design(spec, trial, known)
    if not free or _growth(trial, free) <= OVERSIZE:
        return ""
    given = list(_given_dimensions(spec))

    def is_the_cause(name: str) -> bool:
        without = free if len(given) == 1 else passing(spec.with_parameters(**{name: None}))
        return bool(without and _growth(without, free) <= OVERSIZE)

    causes = list(filter(is_the_cause, given if len(given) <= _MOST_BLAMED else ())) or given
    return (
        f"The {in_a_list(causes)} that you gave {'makes' if len(causes) == 1 else 'make'} the coupling "
        f"{_envelope(trial)}. With nothing given it would be {_envelope(free)}."
    )


def _given_dimensions(spec: Spec) -> dict[str, object]:
    """Return the given keys of `parameters` that would be sized if they were left out."""
    keys = vars(spec.parameters)
    return {name: keys[name] for name in _sizable_keys(type(spec.parameters)) if keys[name] is not None}


@cache
def _sizable_keys(model: type[Parameters]) -> list[str]:
    return [name for name, field in model.model_fields.items() if field.default is None and name not in model.facts]


def _free_design(spec: Spec, trial: Trial[Dimensions], known: FreeDesigns) -> Trial[Dimensions] | None:
    """Return the design with every given dimension left out. Only a passing trial that is partly given needs one."""
    given = _given_dimensions(spec)
    if not given or trial.sheet.failed or _is_wholly_given(spec, trial):
        return None
    freed = spec.with_parameters(**dict.fromkeys(given))
    if freed not in known:
        known[freed] = passing(freed)
    return known[freed]


def _is_wholly_given(spec: Spec, trial: Trial[Dimensions]) -> bool:
    keys = vars(spec.parameters)
    return not any(name in keys and keys[name] is None and number for name, number in trial.sheet.sized_numbers())


def _growth(trial: Trial[Dimensions], usual: Trial[Dimensions]) -> float:
    """Return how many times as wide or as long as the usual design a trial is, whichever is more."""
    return max(
        trial.dimensions.outer_diameter / usual.dimensions.outer_diameter,
        trial.dimensions.length / usual.dimensions.length,
    )


def _envelope(trial: Trial[Dimensions]) -> str:
    return f"Ø{show(trial.dimensions.outer_diameter)} × {show(trial.dimensions.length, 'mm')}"
