"""From a Design to solids that have passed the gate."""

from collections.abc import Callable
from functools import partial

from cadgen import couplings
from cadgen.elements.dimensions import AnySized
from cadgen.solids.model import Model


def build_model(design: AnySized, advance: Callable[[int, int], None] = lambda done, total: None) -> Model:
    return Model(design, partial(couplings.named(design.coupling).positions, design.spec, design.dimensions), advance)
