"""Picks the values and checks that are shown first: in the terminal, on the data sheet and in the configurator."""

from typing import NamedTuple

from cadgen.couplings.base import AnySized
from cadgen.inputs.spec import Spec

_GOVERNING = 5
_SIZE_UNITS = ("", "mm", "°", "kg", "kg·m²")


class DesignSummary(NamedTuple):
    """The names of a design's main sizes, of its ratings, and of the checks that govern it."""

    sizes: list[str]
    ratings: list[str]
    governing: list[str]


def summary_of(design: AnySized) -> DesignSummary:
    main = design.main_values()
    sizes = [name for name in main if design.values[name].unit in _SIZE_UNITS and not name.startswith("allowed")]
    return DesignSummary(sizes, [name for name in main if name not in sizes], governing_checks(design))


def is_of_strength(model: type[Spec], check: str) -> bool:
    """Tell whether a check compares a load with what a part can bear."""
    criterion = model.checks.declared().get(check)
    return criterion is not None and criterion.nature == "load"


def is_mere_condition(design: AnySized, name: str) -> bool:
    """Tell whether a check passes, and has no figure that an engineer could work out: it is met or it is not."""
    check = design.checks[name]
    criterion = design.spec.checks.declared().get(name)
    is_yes_or_no = criterion is not None and criterion.nature == "fact" and (not check.unit or not check.limit)
    return check.ok and (is_yes_or_no or name in ("shaft_gap", "shoe_mass_error"))


def governing_checks(design: AnySized) -> list[str]:
    """Return the names of all failed checks, and then of the checks of strength that have the least margin.

    Checks of room are left out, since sizing leaves most gaps at their very limit.
    """
    checks = design.checks
    failed = sorted((name for name in checks if not checks[name].ok), key=lambda name: not checks[name].rejects)
    loaded = [name for name in checks if checks[name].ok and is_of_strength(type(design.spec), name)]
    return failed + sorted(loaded, key=lambda name: checks[name].margin)[: max(2, _GOVERNING - len(failed))]
