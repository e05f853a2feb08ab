"""Solids of the rope coupling. The ropes lie in z = 0."""

from types import SimpleNamespace

from cadgen.core.design import Design, numbers
from cadgen.core.maths import around, sin
from cadgen.elements.duty import hand
from cadgen.solids.body import Body, holes, place, revolved
from cadgen.solids.clamp import clamp_parts, rope_links
from cadgen.solids.hub import KeyedBore
from cadgen.solids.model import DRIVEN, DRIVING, Fit, Part, Positions, Shape, metal


def inner_half_angle(design: Design) -> float:
    """Where the inner half's keyway points: at the inner clamp that is most nearly opposite the outer keyway."""
    n = numbers(design)
    return min(around(n.ropes, -hand(design._spec) * n.offset_angle), key=lambda angle: abs(angle % 360 - 180))


def positions(design: Design, fit: Fit) -> Positions:
    n = numbers(design)
    face, turn = n.flange_gap / 2, inner_half_angle(design)
    outer_bore = KeyedBore(n, "driving", fit, -face - n.driving_hub_length, -face)
    inner_bore = KeyedBore(n, "driven", fit, face, face + n.driven_hub_length)
    # The outer half drives, so each inner clamp trails its outer one.
    links = rope_links(n, -hand(design._spec), 0)
    outer_clamps = links.outer
    inner_clamps = [location * place(flip=True) for location in links.inner]

    def half(bore: KeyedBore, hub: float, circle: float, flange: float, side: int) -> tuple[Shape, dict[str, float]]:
        front, back, end = side * face, side * (face + n.flange_thickness), bore.top if side > 0 else bore.bottom
        low, high, hole = min(front, back), max(front, back), fit.hole(n.pin_diameter)

        def make() -> Body:
            blank = revolved(
                [(bore.diameter, front), (flange, front), (flange, back), (hub, back), (hub, end), (bore.diameter, end)]
            )
            lightening = _lightening(n, low, high) if side < 0 else []
            return blank.cut([bore.keyway(), *holes(hole, low, high, circle, around(n.ropes)), *lightening])

        name = "outer" if side < 0 else "inner"
        return Shape(make), {
            f"{bore.side}_hub_diameter": bore.wall(hub),
            "flange_thickness": n.flange_thickness,
            f"{name}_flange_diameter": (flange - circle - hole) / 2,
            f"{name}_circle": min(circle * sin(180 / n.ropes) - hole, (circle - hub - hole) / 2 + 0.5),
        }

    outer, outer_walls = half(outer_bore, n.driving_hub_diameter, n.outer_circle, n.outer_flange_diameter, -1)
    inner, inner_walls = half(inner_bore, n.driven_hub_diameter, n.inner_circle, n.inner_flange_diameter, 1)
    return {
        "assembled": [
            Part("outer_half", outer, metal(design, DRIVING), walls=outer_walls),
            Part("inner_half", inner, metal(design, DRIVEN), [place(turn=turn)], walls=inner_walls),
            *clamp_parts(n, fit, [*outer_clamps, *inner_clamps], n.clamp_grip),
            links.rope,
            outer_bore.key(),
            inner_bore.key(turn),
        ]
    }


def _lightening(n: SimpleNamespace, bottom: float, top: float) -> list[Body]:
    if not n.lightening_holes:
        return []
    return holes(n.lightening_diameter, bottom, top, n.lightening_circle, around(n.lightening_holes))
