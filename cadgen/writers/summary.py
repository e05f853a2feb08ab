"""What a person looks at first: in the terminal, on the data sheet and in the configurator."""

import re
from typing import NamedTuple

from cadgen.elements.dimensions import AnySized
from cadgen.inputs.fields import CheckNames

_GOVERNING = 5
_PROPORTION = re.compile(
    "_wall$|_share$|spring_index|screw_thread|service_temperature|lining_thickness|one_way|engaged_turns"
)  # No load changes these.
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


def governing_checks(design: AnySized) -> list[str]:
    """All that fail, and then the checks of strength with the least margin. Sizing leaves most gaps with none."""
    reader, checks = design.spec.reader("accept"), design.checks
    of_strength = reader.options if isinstance(reader, CheckNames) else ()
    failed = sorted((name for name in checks if not checks[name].ok), key=lambda name: not checks[name].rejects)
    loaded = [name for name in checks if name in of_strength and checks[name].ok and not _PROPORTION.search(name)]
    return failed + sorted(loaded, key=lambda name: checks[name].margin)[: max(2, _GOVERNING - len(failed))]
