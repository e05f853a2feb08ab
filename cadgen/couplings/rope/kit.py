"""The rope coupling's kit. Screws take the place of the pins, and clamp cords on the tops of printed bushes."""

from cadgen.core.fitting import From, Move, Step
from cadgen.core.maths import around, polar, sin
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.spec import RopeSpec
from cadgen.elements.kit import Bench, KitRecipe, Mechanism, Socket
from cadgen.elements.kit_hardware import (
    CORD,
    HEAD_DIAMETER,
    POST,
    SCREW,
    UPRIGHT,
    UPSIDE_DOWN,
    Fastening,
    cords,
    fastening,
    printed,
)
from cadgen.geometry.part import DRIVEN, DRIVING
from cadgen.geometry.place import place
from cadgen.geometry.shapes import Joined, Rod, Shape, holes

_DESK_DIAMETER = 120.0  # Of the outer circle of clamps.
_OFFSET = 1.5  # How far the kit can be set out of line.
_BOSS = 26.0  # Diameter of the hubs, which stand between the flanges.
_SETTING_CIRCLE = 19.0  # Of the two screws that hold the halves' angle while the cords are set.
_CLAMP_SCREW = 16.0  # From a flange's back to the far side of the cords.
_BACK = _CLAMP_SCREW - CORD / 2
_RIM = 11.0  # By which a flange is wider than its circle of nuts.


def _mechanism(spec: RopeSpec, d: RopeCoupling, bench: Bench) -> Mechanism:
    outer_circle = d.outer_circle * bench.scale
    inner_circle = d.inner_circle * bench.scale
    angle = -d.load.hand * d.link.offset_angle  # The outer half drives, so each inner clamp trails its outer one.
    bench.require(inner_circle >= _BOSS + HEAD_DIAMETER + 2 * _OFFSET + 1, "the inner screws would meet the hubs")
    bench.require(inner_circle * sin(180 / d.ropes) >= POST + 2, f"{d.ropes} nuts would not fit on the inner circle")
    thickness = min(bench.wall("Each flange", d.flanges.flange_thickness, 4), _BACK - 6)

    def clamps(name: str, side: str, circle: float, start: float) -> Fastening:
        """Return a half's clamps. Their heads are on the far side of the cords, which lie in z = 0."""
        is_driven = side == "driven"
        seat = place(circle / 2, -CORD / 2 if is_driven else CORD / 2, flip=is_driven)
        seats = [place(turn=each) @ seat for each in around(d.ropes, start)]
        return fastening(name, side, seats, _CLAMP_SCREW, bench.gap)

    def half(way: int, circle: float, start: float, clamp: Fastening) -> Shape:
        """Return the half that lies on the side of z = 0 that has this sign."""
        back = way * _BACK
        height = sorted((back, way * CORD / 2))
        flange = Rod(circle + _RIM, *sorted((back, back - way * thickness)))
        blank = Joined(flange, (Rod(_BOSS, *height), *holes(POST, height, circle, d.ropes, start)))
        setting = holes(SCREW + 2 * bench.gap, (-_CLAMP_SCREW, _CLAMP_SCREW), _SETTING_CIRCLE, 2)
        return blank.cut([*clamp.cuts, *setting, *bench.socket(back, 0)])

    outer = clamps("outer_clamp", "driving", outer_circle, 0)
    inner = clamps("inner_clamp", "driven", inner_circle, angle)
    outer_half = half(-1, outer_circle, 0, outer).cut(_lightening_holes(d, bench, outer_circle))
    parts = [
        printed("outer_half", outer_half, DRIVING, "driving", UPRIGHT),
        printed("inner_half", half(1, inner_circle, angle, inner), DRIVEN, "driven", UPSIDE_DOWN),
        *outer.parts,
        *inner.parts,
        cords(complex(outer_circle / 2), polar(inner_circle / 2, angle), 0, d.ropes, "driving"),
    ]
    ahead = "anticlockwise" if d.load.hand > 0 else "clockwise"  # As seen from the driven side.
    steps = [
        Step(
            "Put a nut into each pocket of the inner half, and start its screw. Wind the end of a cord once round "
            "each screw, clockwise under its head, and tighten the screw on it.",
            [*inner.moves("inner_half"), Move(["cord"], From.SPRUNG, "inner_half")],
        ),
        Step(
            "Put the halves face to face, with the cords led out between them. Push the two spare screws through the "
            "holes in both hubs, to hold the angle between the halves.",
            [Move(["inner_half"], From.DRIVEN_SIDE, "outer_half")],
        ),
        Step(
            f"Put the outer nuts and screws in. Seen from the inner half, lead each cord to the outer screw that is "
            f"{d.link.offset_angle:.0f}° further {ahead}. Pull it just taut, wind it once round that "
            "screw, and tighten. Then trim the ends, and take the two spare screws out.",
            outer.moves("outer_half"),
        ),
    ]
    bench.notes.append("The hubs stand between the flanges, so that each half prints on its flat back.")
    return Mechanism(
        {"assembled": parts},
        Socket("outer_half", -_BACK),
        Socket("inner_half", _BACK),
        (outer_circle + _RIM) / 2,
        steps,
        [
            "Brake the wheel with a finger: all the cords pull the inner half round. Turn back, and they go slack.",
            "With the shafts out of line, each cord tightens and slackens once in a turn. That is what tires the "
            "ropes of the real coupling.",
        ],
        offset=_OFFSET,
        also_needed=["2 × socket screw M3×30, spare, to hold the halves while the cords are set"],
    )


def _lightening_holes(d: RopeCoupling, bench: Bench, outer_circle: float) -> list[Shape]:
    """Return the design's holes in the outer flange, as large as the kit's hub and bushes allow."""
    circle = d.lightening.circle * bench.scale
    room = min(circle - _BOSS, outer_circle - _RIM - circle) - 2 * bench.least_wall
    diameter = min(d.lightening.diameter * bench.scale, room)
    return holes(diameter, (-_CLAMP_SCREW, 0), circle, d.lightening.holes) if diameter >= 5 else []


KIT = KitRecipe(lambda d: _DESK_DIAMETER / d.outer_circle, _mechanism)
