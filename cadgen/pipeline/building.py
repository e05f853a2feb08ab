"""From a Design to solids that have passed the gate."""

from dataclasses import replace
from functools import partial
from weakref import WeakSet

from cadgen import couplings
from cadgen.core.design import Basis, Design, Value
from cadgen.core.errors import DesignRejected
from cadgen.solids.gate import inspect
from cadgen.solids.model import Fit, Model

_PASSED: WeakSet[Model] = WeakSet()


def build_model(design: Design) -> Model:
    """Does not look at the design's own checks: `cadgen.build` does, before the kernel loads."""
    rebuild = partial(couplings.module(design.coupling, "model").positions, design)
    return gated(Model(design, rebuild(Fit()), rebuild))


def gated(model: Model) -> Model:
    """The model with the gate's checks, its mass and its inertia added to its design."""
    if model in _PASSED:
        return model
    design = replace(model.design, checks={**model.design.checks, **inspect(model._positions)})
    if not design.ok:
        raise DesignRejected(design)
    parts = model.parts.values()
    measured = {
        "mass": Value(
            sum(part.mass * part.quantity for part in parts), "kg", "computed", Basis(text="Measured on the solids")
        ),
        "inertia": Value(
            sum(part.inertia() for part in parts),
            "kg·m²",
            "computed",
            Basis(text="About the axis, measured on the solids"),
        ),
    }
    passed = replace(model, design=replace(design, values={**design.values, **measured}))
    _PASSED.add(passed)
    return passed
