"""The rope coupling's mass and pieces, estimated."""

from collections.abc import Iterator

from cadgen.core.bulk import Bulk, on_circle, total, tube
from cadgen.core.maths import circle_area
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.spec import CouplingSpec
from cadgen.elements.hub_bulk import hub_bulk
from cadgen.elements.rope_link.clamp_size import ClampSize
from cadgen.standards.materials import STEEL_DENSITY

PIECES_PER_ROPE = 9  # With its two clamps.


def half(
    metal: float, hub: float, flange: float, thickness: float, circle: float, ropes: int, clamp: ClampSize, arm: float
) -> Bulk:
    """A flange with its clamps."""
    holes = on_circle(metal, -circle_area(clamp.nut.diameter) * thickness, ropes, circle, 0)
    clamps = on_circle(STEEL_DENSITY, clamp.volume(arm, thickness), ropes, circle, 4)
    return total([tube(metal, hub, flange, thickness), holes, clamps])


def bulk(spec: CouplingSpec, d: RopeCoupling) -> Iterator[Bulk]:
    metal, flanges, thickness, holes = spec.material.density, d.flanges, d.flanges.flange_thickness, d.lightening
    outsides, circles = (flanges.outer_flange_diameter, flanges.inner_flange_diameter), (d.outer_circle, d.inner_circle)
    for hub, outside, circle in zip(d.hubs, outsides, circles, strict=True):
        yield from hub_bulk(metal, hub)
        yield half(metal, hub.diameter, outside, thickness, circle, d.ropes, d.clamp.size, d.clamp.clamp_arm)
    yield on_circle(metal, -circle_area(holes.diameter) * thickness, holes.holes, holes.circle, 0)
    yield on_circle(1e6 * d.link.cable.mass_per_metre, d.link.cut_length, d.ropes, sum(circles) / 2)
