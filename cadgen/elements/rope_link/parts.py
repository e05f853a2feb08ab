"""Ropes and their clamps. A clamp's origin is on the rope's axis, with the rope along X and the nut below."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from cadgen.core.maths import around, circle_area
from cadgen.elements.rope_link.clamp import RopeClamp
from cadgen.elements.rope_link.fits import clamp_fits
from cadgen.elements.rope_link.sizing import RopeLink
from cadgen.geometry import stand_ins
from cadgen.geometry.fasteners import washer_and_nut
from cadgen.geometry.part import PIN_STEEL, WIRE, Part, Stock, Use, tool
from cadgen.geometry.place import Place, place
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import rod_along_x, turned


class Links(NamedTuple):
    rope: Part
    outer: list[Place]
    inner: list[Place]


def rope_links(link: RopeLink, lead: int, z: float, inward: float = 0) -> Links:
    """Return the rope as a part, and the places of its clamps. `inward` moves the outer clamps towards the axis."""
    outer, inner = link.layout.ends(lead)
    outer -= inward
    direction = math.degrees(cmath.phase(inner - outer))
    past = link.layout.bush_diameter / 2 + link.layout.tail_length
    outers, inners = (
        [place(turn=angle) @ place(end, z, direction) for angle in around(link.layout.ropes)] for end in (outer, inner)
    )
    density = link.cable.mass_per_metre / circle_area(link.cable.diameter) * 1e6
    rope = Part(
        "rope",
        rod_along_x(link.cable.diameter, -past, abs(inner - outer) + past),
        Stock(f"Wire rope {link.cable.type}", density, WIRE),
        outers,
        f"Wire rope {link.cable.diameter:g} mm {link.cable.type}, grade {link.cable.grade:g}, "
        f"breaking force {link.cable.breaking_force:.0f} N, {link.cut_length:.1f} mm long when trimmed",
        lambda scale: stand_ins.for_rope(link.cable.diameter, link.cut_length, scale),
        lengthwise="x",
    )
    return Links(rope, outers, inners)


def clamp_parts(
    clamp: RopeClamp, use: Use, placements: Sequence[Place], stack: float, sleeve: Sequence[Point] = ()
) -> list[Part]:
    """Return a clamp's bush, pin, washer and nut.

    `stack` is the distance from the bush's foot to the washer. `sleeve` is the outline of a sleeve that extends the
    bush there.
    """
    size = clamp.size
    pin = clamp.pin_diameter
    bush = clamp.bush_diameter
    bore, hole = map(use.hole, clamp_fits(clamp))
    foot = -clamp.clamp_arm
    outside = [(bush, size.bush_top), (bush, foot), *sleeve]
    eased = size.head_radius if use.purpose == "drawing" else 0
    mouth = [(bore, size.bush_top - eased), (bore + 2 * eased, size.bush_top)] if eased else [(bore, size.bush_top)]
    blank = turned([*mouth, *outside, (bore, outside[-1][1])])
    seat = hole / 2 - size.sunk(hole)
    thinnest = min(diameter for diameter, _ in outside)
    bush_walls = {"bush_diameter": min((thinnest - bore) / 2, clamp.clamp_arm - seat)}
    pin_walls = {"pin_diameter": min((pin - hole) / 2, size.head - seat)}
    pin_shape = size.pin_shape(clamp.pin_length + stack - clamp.clamp_stack, hole, eased)
    washer, nut = washer_and_nut(size.nut, foot - stack, placements)
    on_pin = replace(nut, stand_in=lambda scale: stand_ins.for_nut(size.nut.diameter, scale, on_printed_pin=True))
    return [
        Part("bush", blank.cut([size.bush_cut(bore, hole)]), size.bush_stock, placements, walls=bush_walls),
        Part("pin", pin_shape, PIN_STEEL, placements, walls=pin_walls, lengthwise="z"),
        washer,
        on_pin,
    ]


def squeezed(clamp: RopeClamp, parts: Sequence[Part]) -> dict[str, list[Part]]:
    """Return a position of one clamp with its rope squeezed flat, for the check of collisions.

    The pin's head must not meet the bush there, and the cross hole must not cut into the rope.
    """
    if not clamp.size.squeeze:
        return {}
    named = {part.name: part for part in parts}
    drop = clamp.size.squeeze * clamp.size.rope
    flat = rod_along_x(clamp.size.rope - drop, -clamp.bush_diameter, clamp.bush_diameter, -drop / 2)
    bush = replace(named["bush"], placements=[place()])
    pin = replace(named["pin"], placements=[place(z=-drop)])
    return {"clamped hard": [bush, pin, tool("rope", flat, [place()])]}
