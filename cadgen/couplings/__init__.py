"""The couplings. A new one is a folder here and a line in `NAMES`; docs/architecture.md has the contract."""

from functools import cache
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import Literal

from cadgen.inputs.spec import Spec

NAMES = [
    "threaded",
    "rope",
    "cone",
    "centrifugal",
]


@cache
def module(coupling: str, job: Literal["spec", "rules", "plots", "model", "drawing", "coupon"]) -> ModuleType:
    """Loaded on demand, since `model`, `drawing` and `coupon` import the CAD kernel."""
    return import_module(f"{__name__}.{coupling}.{job}")


def has(coupling: str, job: str) -> bool:
    return find_spec(f"{__name__}.{coupling}.{job}") is not None


def spec_model(coupling: str) -> type[Spec]:
    model: type[Spec] = module(coupling, "spec").CouplingSpec
    return model


def spec_models() -> dict[str, type[Spec]]:
    return {name: spec_model(name) for name in NAMES}
