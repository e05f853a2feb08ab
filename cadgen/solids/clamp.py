"""Ropes and their clamps. A clamp's origin is on the rope's axis, with the rope along X and the nut below."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from cadquery import Edge, Location, Solid, Wire

from cadgen.core.coupling import Fit
from cadgen.core.maths import around, circle_area
from cadgen.elements.rope_link.clamp import Clamp
from cadgen.elements.rope_link.clamp_size import SQUEEZE
from cadgen.elements.rope_link.fits import clamp_fits
from cadgen.elements.rope_link.sizing import RopeLink
from cadgen.solids.body import Body, Point, place, prism, rod, rod_along_x
from cadgen.solids.fasteners import washer_and_nut
from cadgen.solids.part import PIN_STEEL, STEEL, WIRE, Part, Shape, Stock, tool
from cadgen.solids.turning import revolved


class Links(NamedTuple):
    rope: Part
    outer: list[Location]
    inner: list[Location]


def rope_links(link: RopeLink, lead: int, z: float, inward: float = 0) -> Links:
    """The ropes, and where their clamps stand. `inward` moves the outer clamps towards the axis."""
    outer, inner = link.layout.ends(lead)
    outer -= inward
    direction, past = math.degrees(cmath.phase(inner - outer)), link.layout.bush_diameter / 2 + link.layout.tail_length
    outers, inners = (
        [place(turn=angle) * place(end, z, direction) for angle in around(link.layout.ropes)] for end in (outer, inner)
    )
    density = link.cable.mass_per_metre / circle_area(link.cable.diameter) * 1e6
    rope = Part(
        "rope",
        Shape(lambda: rod_along_x(link.cable.diameter, -past, abs(inner - outer) + past)),
        Stock(f"Wire rope {link.cable.type}", density, WIRE),
        outers,
        f"Wire rope {link.cable.diameter:g} mm {link.cable.type}, grade {link.cable.grade:g}, "
        f"breaking force {link.cable.breaking_force:.0f} N, {link.cut_length:.1f} mm long when trimmed",
        lambda scale: f"cord of {link.cable.diameter * scale:.1f} mm, cut to {link.cut_length * scale:.1f} mm",
        lengthwise="x",
    )
    return Links(rope, outers, inners)


def clamp_parts(
    clamp: Clamp, fit: Fit, placements: Sequence[Location], stack: float, sleeve: Sequence[Point] = ()
) -> list[Part]:
    """Bush, pin, washer and nut. `stack` is from the bush's foot to the washer, where it may have a `sleeve`."""
    size, pin, bush = clamp.size, clamp.pin_diameter, clamp.bush_diameter
    (bore, hole), foot = map(fit.hole, clamp_fits(clamp)), -clamp.clamp_arm
    length = clamp.pin_length + stack - clamp.clamp_stack
    end, sunk = size.head - length, (hole - size.rope) / 2 * size.headed  # Each groove's bottom touches the rope.

    def make_bush() -> Body:
        cutter = rod_along_x(hole, -bush, bush, sunk) if size.headed else _slot(hole, size.bush_top + 1, bush)
        outside = [(bush, size.bush_top), (bush, foot), *sleeve]
        whole = (circle_area(bush) - circle_area(bore)) * clamp.bush_height
        blank = revolved([(bore, size.bush_top), *outside, (bore, outside[-1][1])])
        return blank.cut([cutter], whole - size.bush_volume(clamp.clamp_arm, bore, hole))

    def make_pin() -> Body:
        blank, tools = rod(pin, end, size.head), [rod_along_x(hole, -bush, bush, -sunk)]
        if size.headed:
            blank = revolved(
                [(0, end), (pin, end), (pin, size.jaw), (bush, size.jaw), (bush, size.head), (0, size.head)]
            )
            corners = ((-bush, y, size.jaw) for y in (size.head_flats / 2, -size.head_flats / 2 - bush))
            tools += [Body(Solid.makeBox(2 * bush, bush, size.head, corner), 0) for corner in corners]
        return Body(blank.cut(tools).solid, size.pin_volume(length, hole))

    under_rope = clamp.clamp_arm - (size.rope if size.headed else hole) / 2
    over_rope = size.head - (size.rope if size.headed else hole) / 2
    return [
        Part(
            "bush",
            Shape(make_bush),
            # The rope presses its groove harder than plain C45 yields.
            PIN_STEEL._replace(colour=STEEL.colour) if size.headed else STEEL,
            placements,
            walls={"bush_diameter": min((min(each for each, _ in [(bush, 0), *sleeve]) - bore) / 2, under_rope)},
        ),
        Part(
            "pin",
            Shape(make_pin),
            PIN_STEEL,
            placements,
            walls={"pin_diameter": min((pin - hole) / 2, over_rope)},
            lengthwise="z",
        ),
        *washer_and_nut(size.nut, foot - stack, placements),
    ]


def squeezed(clamp: Clamp, parts: Sequence[Part]) -> dict[str, list[Part]]:
    """One clamp, tightened until its rope has flattened: head and bush must not meet, nor the hole bite the rope."""
    if not clamp.size.headed:
        return {}
    named, drop = {part.name: part for part in parts}, SQUEEZE * clamp.size.rope
    flat = Shape(lambda: rod_along_x(clamp.size.rope - drop, -clamp.bush_diameter, clamp.bush_diameter, -drop / 2))
    bush, pin = replace(named["bush"], placements=[place()]), replace(named["pin"], placements=[place(z=-drop)])
    return {"clamped hard": [bush, pin, tool("rope", flat, [place()])]}


def _slot(width: float, top: float, reach: float) -> Body:
    x, y = -reach, width / 2
    wire = Wire.assembleEdges(
        [
            Edge.makeThreePointArc((x, -y, 0), (x, 0, -y), (x, y, 0)),
            Edge.makeLine((x, y, 0), (x, y, top)),
            Edge.makeLine((x, y, top), (x, -y, top)),
            Edge.makeLine((x, -y, top), (x, -y, 0)),
        ]
    )
    return prism(wire, (2 * reach, 0, 0), 2 * reach * (width * top + circle_area(width) / 2))
