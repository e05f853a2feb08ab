"""The model of a coupling from a maker's table: two hubs with their true bores, and a plain body for the rest.

The driving hub's front, or the driving machine's face, is at z = 0.
"""

from dataclasses import replace

from cadgen.connections.bare_face import BareFace
from cadgen.connections.base import Connection, Web
from cadgen.couplings.catalogue.rules import ListedCoupling
from cadgen.couplings.catalogue.spec import CatalogueSpec
from cadgen.geometry.part import PLATE, Part, Positions, Use, metal
from cadgen.geometry.shapes import Shape, holes, ring, turned

_MAKERS = "As the maker has it"


def hubs(d: ListedCoupling) -> list[Connection]:
    return [end for end in d.ends if not isinstance(end, BareFace)]


def _hub(spec: CatalogueSpec, d: ListedCoupling, end: Connection, use: Use) -> Part:
    hub = end.half(Web(f"{end.side}_hub", spec.material, [(end.diameter, end.front)]), use)
    return replace(hub, designation=f"Hub of coupling size {d.row.name}, pilot-bored. Finish it to its sheet.")


def _body(d: ListedCoupling, use: Use) -> Shape:
    """Return all that lies between the hubs, as a ring of the coupling's diameter, or as a disc on a flywheel."""
    driving, driven = d.ends
    inside = min(driven.bore, driving.bore or driven.bore)
    outside = d.row.outer_diameter
    if not isinstance(driving, BareFace):
        return ring(inside, outside, driving.front, driven.front)
    bolts = driving.bolts
    face = bolts.face
    within_bolts = max(inside + 2, min(outside, face.circle - bolts.bolt.washer_diameter - 2))
    disc = bolts.disc_diameter
    outline = [
        *((inside, z) for z in (0, driven.front)),
        *((within_bolts, z) for z in (driven.front, driving.flange)),
        *((disc, z) for z in (driving.flange, 0)),
    ]
    return turned(outline).cut(holes(use.hole(bolts.fit()), (0, driving.flange), face.circle, face.holes))


def positions(spec: CatalogueSpec, d: ListedCoupling, use: Use) -> Positions:
    gap = f", for {d.ends.gap:g} mm between the shafts" if d.lengthened_by else ""
    order = f"Coupling size {d.row.name}{gap}. This plain body stands for all of it but its hubs."
    body = Part("body", _body(d, use), metal(spec.material, PLATE), designation=order)
    own = [*(_hub(spec, d, end, use) for end in hubs(d)), body]
    # The plain shapes are heavier than the true ones, so their density is lowered to give the listed mass.
    share = d.row.listed.mass / sum(part.mass for part in own) if d.row.listed.mass else 1
    own = [
        replace(part, stock=part.stock._replace(material=_MAKERS, density=share * part.stock.density)) for part in own
    ]
    parts = [*own, *d.ends.parts(use)]
    return {"assembled": parts, "with tools": [*parts, *d.ends.tools(d.outer_diameter)]}
