"""What a person looks at first: in the terminal, on the data sheet and in the configurator."""

from typing import NamedTuple

from cadgen.couplings.base import AnySized
from cadgen.inputs.spec import Spec

_GOVERNING = 5
_SIZE_UNITS = ("", "mm", "°", "kg", "kg·m²")


class Summary(NamedTuple):
    """Names of values, and of checks."""

    sizes: list[str]
    ratings: list[str]
    governing: list[str]


def summary_of(design: AnySized) -> Summary:
    main = design.main_values()
    sizes = [name for name in main if design.values[name].unit in _SIZE_UNITS and not name.startswith("allowed")]
    return Summary(sizes, [name for name in main if name not in sizes], governing_checks(design))


def is_of_strength(model: type[Spec], check: str) -> bool:
    """Whether the check sets a load against what a part bears."""
    criterion = model.checks.declared().get(check)
    return criterion is not None and criterion.nature == "load"


def governing_checks(design: AnySized) -> list[str]:
    """All that fail, and then the checks of strength with the least margin. Sizing leaves most gaps with none."""
    checks = design.checks
    failed = sorted((name for name in checks if not checks[name].ok), key=lambda name: not checks[name].rejects)
    loaded = [name for name in checks if checks[name].ok and is_of_strength(type(design.spec), name)]
    return failed + sorted(loaded, key=lambda name: checks[name].margin)[: max(2, _GOVERNING - len(failed))]
