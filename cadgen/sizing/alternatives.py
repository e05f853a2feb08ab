"""Lists passing designs of about the chosen one's size, which the report offers as alternatives."""

from operator import attrgetter

from cadgen import couplings
from cadgen.core.design import Alternative
from cadgen.couplings.base import AnySized
from cadgen.inputs.spec import plain
from cadgen.sizing.goals import Found, Goal
from cadgen.sizing.search import passing, search

_MOST = 4
_NEARBY = Goal(1.3, ("diameter", "pieces"), most_alike=1)


def alternatives(design: AnySized) -> list[Alternative]:
    """Return a few other passing designs: the narrowest, the lightest, the simplest, and the nearest in diameter."""
    spec = design.sized_for
    choices = couplings.named(design.coupling).rules.choices
    free = [name for name in choices if getattr(spec.parameters, name) is None]
    if not (design.ok and free and (found := search(spec, goal=_NEARBY).found)):
        return []
    firsts = [min(found, key=attrgetter(figure, "diameter")) for figure in ("diameter", "mass", "pieces")]
    seen = {tuple(design.values[name].value for name in free)}
    result: list[Alternative] = []
    for each in [*firsts, *sorted(found, key=lambda each: abs(each.diameter - design.dimensions.outer_diameter))]:
        if (choice := tuple(map(each.trial.sheet.figure, free))) not in seen and len(result) < _MOST:
            seen.add(choice)
            given = dict(zip(free, choice, strict=True))
            if (trial := passing(spec.with_parameters(**given))) and _has_a_merit(again := Found(spec, trial), design):
                flags = [f"--set {name}={plain(value)}" for name, value in given.items()]
                result.append(Alternative(again.diameter, again.length, again.mass, again.pieces, " ".join(flags)))
    return sorted(result)


def _has_a_merit(other: Found, design: AnySized) -> bool:
    """Whether another design is narrower, shorter, lighter or of fewer pieces than the chosen one."""
    own = (design[name] for name in ("outer_diameter", "length", "mass_estimate", "pieces"))
    theirs = other.diameter, other.length, other.mass, other.pieces
    return any(each < 0.995 * chosen for each, chosen in zip(theirs, own, strict=True))
