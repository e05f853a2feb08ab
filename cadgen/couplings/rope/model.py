"""Solids of the rope coupling. The ropes lie in z = 0."""

from cadgen.core.coupling import Fit
from cadgen.core.maths import around, polar, sin
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.fits import setting_pin
from cadgen.couplings.rope.spec import CouplingSpec
from cadgen.elements.rope_link.fits import clamp_fits
from cadgen.solids.body import Body, holes, place, rod
from cadgen.solids.clamp import clamp_parts, rope_links, squeezed
from cadgen.solids.hub import Bore
from cadgen.solids.part import DRIVEN, DRIVING, Part, Positions, Shape, metal, tool
from cadgen.solids.turning import turned


def positions(spec: CouplingSpec, d: RopeCoupling, fit: Fit) -> Positions:
    face, turn = d.flanges.flange_gap / 2, d.inner_half_angle
    outer_bore = Bore(d.hubs.driving, fit, -face - d.hubs.driving.length, -face)
    inner_bore = Bore(d.hubs.driven, fit, face + d.hubs.driven.length, face)
    # The outer half drives, so each inner clamp trails its outer one.
    links = rope_links(d.link, -d.load.hand, 0)
    outer_clamps = links.outer
    inner_clamps = [location * place(flip=True) for location in links.inner]

    def half(bore: Bore, hub: float, circle: float, flange: float, side: int) -> tuple[Shape, dict[str, float]]:
        front, back, end = (
            side * face,
            side * (face + d.flanges.flange_thickness),
            bore.back,
        )
        low, high, hole = min(front, back), max(front, back), fit.hole(clamp_fits(d.clamp).pin)

        def make() -> Body:
            profile = [*bore.profile(), (hub, end), (hub, back), (flange, back), (flange, front)]
            lightening = _lightening(d, low, high) if side < 0 else []
            setting = around(d.setting.holes, d.setting.setting_angle - turn * (side > 0))
            lightening += holes(fit.hole(setting_pin(spec, d)), low, high, d.setting.setting_circle, setting)
            pin_holes = holes(hole, low, high, circle, around(d.link.layout.ropes))
            return turned(profile, {(hub, back): bore.corner}, [*bore.cuts(), *pin_holes, *lightening])

        name = "outer" if side < 0 else "inner"
        return Shape(make), {
            f"{bore.side}_hub_diameter": bore.wall(hub),
            "flange_thickness": d.flanges.flange_thickness,
            f"{name}_flange_diameter": (flange - circle - hole) / 2,
            f"{name}_circle": min(circle * sin(180 / d.link.layout.ropes) - hole, (circle - hub - hole) / 2 + 0.5),
        }

    outer, outer_walls = half(
        outer_bore, d.hubs.driving.diameter, d.link.layout.outer_circle, d.flanges.outer_flange_diameter, -1
    )
    inner, inner_walls = half(
        inner_bore, d.hubs.driven.diameter, d.link.layout.inner_circle, d.flanges.inner_flange_diameter, 1
    )
    parts = [
        Part("outer_half", outer, metal(spec.material, DRIVING), walls=outer_walls),
        Part("inner_half", inner, metal(spec.material, DRIVEN), [place(turn=turn)], walls=inner_walls),
        *clamp_parts(d.clamp, fit, [*outer_clamps, *inner_clamps], d.clamp.clamp_stack),
        links.rope,
        *outer_bore.parts(),
        *inner_bore.parts(turn),
    ]
    tools = [*outer_bore.hex_keys(d.outer_diameter), *inner_bore.hex_keys(d.outer_diameter, turn)]
    if d.setting.holes:
        back = face + d.flanges.flange_thickness
        pin = Shape(lambda: rod(d.setting.setting_pin, -back - d.clamp.pin_protrusion, back))
        spots = around(d.setting.holes, d.setting.setting_angle)
        tools.append(tool("setting_pin", pin, [place(polar(d.setting.setting_circle / 2, at)) for at in spots]))
    return {"assembled": parts, "with tools": [*parts, *tools]} | squeezed(d.clamp, parts)


def _lightening(d: RopeCoupling, bottom: float, top: float) -> list[Body]:
    if not d.lightening.holes:
        return []
    return holes(d.lightening.diameter, bottom, top, d.lightening.circle, around(d.lightening.holes))
