"""The parts of the rope coupling. The ropes lie in z = 0."""

from math import hypot

from cadgen.connections.base import Web
from cadgen.core.maths import sin
from cadgen.couplings.rope.corners import RopeHalf, halves
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.fits import setting_pin
from cadgen.couplings.rope.spec import RopeSpec
from cadgen.elements.rope_link.fits import clamp_fits
from cadgen.elements.rope_link.parts import clamp_parts, rope_links, squeezed
from cadgen.geometry.part import Part, Positions, Use, tool
from cadgen.geometry.place import Place, on_circle, place
from cadgen.geometry.shapes import Rod, holes


def positions(spec: RopeSpec, d: RopeCoupling, use: Use) -> Positions:
    links = rope_links(d.link, -d.load.hand, 0)  # The outer half drives, so each inner clamp trails its outer one.
    clamps = [*links.outer, *(spot @ place(flip=True) for spot in links.inner)]
    parts = [
        *(_half(spec, d, use, half) for half in halves(d)),
        *clamp_parts(d.clamp, use, clamps, d.clamp.clamp_stack),
        links.rope,
        *d.ends.parts(use),
    ]
    tools = d.ends.tools(d.outer_diameter)
    setting = d.setting
    if setting.holes:
        pin = Rod(setting.setting_pin, d.ends.driving.shoulder - d.clamp.pin_protrusion, d.ends.driven.shoulder)
        tools.append(
            tool("setting_pin", pin, on_circle(setting.setting_circle, setting.holes, 0, setting.setting_angle))
        )
    return {"assembled": parts, "with tools": [*parts, *tools]} | squeezed(d.clamp, parts)


def is_on_outer_half(d: RopeCoupling, piece: Place) -> bool:
    """Whether a clamp's piece at this place turns with the outer half. A rope is placed at its outer clamp."""
    return 4 * hypot(*piece.origin[:2]) > d.outer_circle + d.inner_circle


def _half(spec: RopeSpec, d: RopeCoupling, use: Use, half: RopeHalf) -> Part:
    end = half.end
    circle = half.clamp_circle
    hole = use.hole(clamp_fits(d.clamp).pin)
    setting_hole = use.hole(setting_pin(spec, d))
    cuts = holes(hole, half.faces, circle, d.ropes, end.twist)
    if half.is_lightened:
        cuts += holes(d.lightening.diameter, half.faces, d.lightening.circle, d.lightening.holes)
    cuts += holes(setting_hole, half.faces, d.setting.setting_circle, d.setting.holes, half.setting_angle)
    walls = {
        "flange_thickness": d.flanges.flange_thickness,
        f"{half.name}_flange_diameter": (half.face_edge.diameter - circle - hole) / 2,
        f"{half.name}_circle": min(circle * sin(180 / d.ropes) - hole, (circle - end.diameter - hole) / 2 + 0.5),
    }
    outline = [half.face_edge, half.back_edge, half.hub_foot]
    return end.half(Web(half.part_name, spec.material, outline, cuts, walls), use)
