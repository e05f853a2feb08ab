"""The couplings. A new one is a folder here and a line in `NAMES`; docs/architecture.md has the recipe."""

from functools import cache
from importlib import import_module

from cadgen.couplings.base import Coupling, Dimensions
from cadgen.inputs.spec import Spec

NAMES = [
    "threaded",
    "rope",
    "cone",
    "centrifugal",
    "jaw",
    "flange",
    "pin_bush",
]
CATALOGUE = "catalogue"  # A coupling from a maker's table. cadgen designs the others.
ALL_NAMES = [*NAMES, CATALOGUE]


@cache
def named(name: str) -> Coupling[Spec, Dimensions]:
    """Return the coupling of this name. It is imported on first use, so that a command waits for one only."""
    coupling: Coupling[Spec, Dimensions] = import_module(f"{__name__}.{name}").COUPLING
    return coupling


def spec_model(name: str) -> type[Spec]:
    return named(name).spec


def from_papers() -> list[str]:
    return [name for name in NAMES if spec_model(name).from_a_paper]


def spec_models() -> dict[str, type[Spec]]:
    return {name: spec_model(name) for name in ALL_NAMES}
