"""Ropes and their clamps. A clamp's origin is on the rope's axis, with the rope along X and the nut below."""

import cmath
import math
from collections.abc import Sequence
from types import SimpleNamespace
from typing import NamedTuple

from cadquery import Edge, Location, Wire

from cadgen.core.maths import around, circle_area, strip_area
from cadgen.elements.rope_layout import layout_of
from cadgen.solids.body import Body, place, prism, ring, rod, rod_along_x
from cadgen.solids.fasteners import washer_and_nut
from cadgen.solids.model import PIN_STEEL, STEEL, WIRE, Fit, Part, Shape, Stock


class Links(NamedTuple):
    rope: Part
    outer: list[Location]
    inner: list[Location]


def rope_links(n: SimpleNamespace, lead: int, z: float, inward: float = 0) -> Links:
    """The ropes, and where their clamps stand. `inward` moves the outer clamps towards the axis."""
    outer, inner = layout_of(vars(n)).ends(lead)
    outer -= inward
    direction, past = math.degrees(cmath.phase(inner - outer)), n.bush_diameter / 2 + n.tail_length
    outers, inners = (
        [place(turn=angle) * place(end, z, direction) for angle in around(n.ropes)] for end in (outer, inner)
    )
    density = n.rope_mass_per_metre / circle_area(n.rope_diameter) * 1e6
    rope = Part(
        "rope",
        Shape(lambda: rod_along_x(n.rope_diameter, -past, abs(inner - outer) + past)),
        Stock(f"Wire rope {n.rope_type}", density, WIRE),
        outers,
        f"Wire rope {n.rope_type}, {n.rope_diameter:g} mm, grade {n.rope_grade:g}, "
        f"breaking force {n.rope_breaking_force:.0f} N, cut to {n.rope_cut_length:.1f} mm",
        lambda scale: f"cord of {n.rope_diameter * scale:.1f} mm, cut to {n.rope_cut_length * scale:.1f} mm",
    )
    return Links(rope, outers, inners)


def clamp_parts(n: SimpleNamespace, fit: Fit, placements: Sequence[Location], grip: float) -> list[Part]:
    """Bush, pin, washer and nut. `grip` is from the bush's foot to the washer."""
    bore, hole = fit.hole(n.pin_diameter), fit.hole(n.rope_diameter, n.cross_hole)
    foot, top = -n.clamp_arm, n.bush_height - n.clamp_arm

    def bush() -> Body:
        wall = _round_cut(n.bush_diameter, hole) - _round_cut(bore, hole)
        removed = wall / 2 + top * (strip_area(n.bush_diameter, hole) - strip_area(bore, hole))
        return ring(bore, n.bush_diameter, foot, top).cut([_slot(hole, top + 1, n.bush_diameter)], removed)

    def pin() -> Body:
        drill = rod_along_x(hole, -n.pin_diameter, n.pin_diameter)
        end = n.pin_head - n.pin_length - (grip - n.clamp_grip)
        return rod(n.pin_diameter, end, n.pin_head).cut([drill], _round_cut(n.pin_diameter, hole))

    bush_walls = {"bush_diameter": min((n.bush_diameter - bore) / 2, n.clamp_arm - hole / 2)}
    pin_walls = {"pin_diameter": min((n.pin_diameter - hole) / 2, n.pin_head - hole / 2)}
    return [
        Part("bush", Shape(bush), STEEL, placements, walls=bush_walls),
        Part("pin", Shape(pin), PIN_STEEL, placements, walls=pin_walls),
        *washer_and_nut(n.pin_diameter, foot - grip, placements),
    ]


def _round_cut(diameter: float, hole: float) -> float:
    """Volume that a cross hole takes from a rod, summed over slices."""
    angles = [math.pi * (index + 0.5) / 64 for index in range(64)]
    return (
        sum(strip_area(diameter, hole * math.sin(angle)) * math.sin(angle) for angle in angles)
        * hole
        / 2
        * math.pi
        / 64
    )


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
