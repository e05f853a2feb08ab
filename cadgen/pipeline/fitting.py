"""Every mating pair of a design."""

from cadgen import couplings
from cadgen.core.mates import Mate
from cadgen.elements.dimensions import Dimensions
from cadgen.elements.hub_fits import hub_fits
from cadgen.inputs.spec import Spec


def all_fits(spec: Spec, dimensions: Dimensions) -> list[Mate]:
    own = couplings.named(spec.coupling).fits(spec, dimensions)
    return [*own, *(mate for hub in dimensions.hubs for mate in hub_fits(hub))]
