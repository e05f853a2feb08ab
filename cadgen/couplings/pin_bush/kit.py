"""The pin-and-bush coupling's kit. Its pins are printed as posts on their half, so it needs no nuts."""

from cadgen.core.fitting import From, Move, Step
from cadgen.core.maths import round_down, sin
from cadgen.couplings.pin_bush.parts import BUSH_STOCKS
from cadgen.couplings.pin_bush.rules import PinBushCoupling
from cadgen.couplings.pin_bush.spec import PinBushSpec
from cadgen.elements.kit import HUB_DIAMETER, HUB_LENGTH, Bench, KitRecipe, Mechanism, Socket
from cadgen.elements.kit_hardware import UPRIGHT, KitPart, printed
from cadgen.geometry.part import DRIVEN, DRIVING, WIRE, Stock
from cadgen.geometry.place import on_circle
from cadgen.geometry.shapes import Joined, Rod, holes, ring

_DESK_DIAMETER = 80.0  # Of the flanges.
_THINNEST_POST = 4.0


def _mechanism(spec: PinBushSpec, d: PinBushCoupling, bench: Bench) -> Mechanism:
    circle = d.pin_circle * bench.scale
    post = bench.wall("Each pin", d.pin_diameter, _THINNEST_POST)
    bush = post + 2 * bench.wall("Each bush", (d.bush_diameter - d.pin_diameter) / 2, 1.6)
    hole = bush + 2 * bench.gap
    bench.require(circle - hole >= HUB_DIAMETER + 1, "the bushes would not pass the hub")
    bench.require(circle * sin(180 / d.pins) >= hole + bench.least_wall, f"{d.pins} bushes would not fit side by side")
    outside = max(d.flange_diameter * bench.scale, circle + hole + 2 * max(2, bench.least_wall))
    thickness = bench.wall("The flange with the holes", d.bush_length, 6)
    gap = bench.wall("The gap between the flanges", d.hub_gap, 2)
    length = max(HUB_LENGTH, thickness + 4)
    hub = min(max(d.ends.widest * bench.scale, HUB_DIAMETER), circle - hole - 1)
    face = gap / 2

    collar = (post + bush) / 2
    posts = [*holes(post, (-face, face + thickness), circle, d.pins), *holes(collar, (-face, face), circle, d.pins)]
    with_pins = Joined(Rod(outside, -face - HUB_LENGTH, -face), tuple(posts)).cut(
        bench.socket(-face - HUB_LENGTH, -face)
    )
    through = holes(hole, (face - 1, face + thickness + 1), circle, d.pins)
    blank = Joined(Rod(outside, face, face + thickness), (Rod(hub, face, face + length),))
    bushes = KitPart(
        "bush",
        ring(post, bush, 0, thickness),
        Stock(BUSH_STOCKS["TPU"], 1200, WIRE),
        on_circle(circle, d.pins, face),
        side="driving",
        is_elastomer=True,
        up=UPRIGHT,
        is_soft=True,
    )
    parts = [
        printed("pin_half", with_pins, DRIVING, "driving", UPRIGHT),
        printed("bush_half", blank.cut([*through, *bench.socket(face + length, face)]), DRIVEN, "driven", UPRIGHT),
        bushes,
    ]
    bench.notes.append("The pins are posts on the driving half, and the bushes hold on them by friction.")
    steps = [
        Step("Push a bush onto each post of the pin half.", [Move(["bush"], From.DRIVEN_SIDE, "pin_half")]),
        Step("Slide the bush half over the bushes.", [Move(["bush_half"], From.DRIVEN_SIDE, "pin_half")]),
    ]
    return Mechanism(
        {"assembled": parts},
        Socket("pin_half", -face - HUB_LENGTH),
        Socket("bush_half", face + length),
        outside / 2,
        steps,
        ["Hold the wheel and lean on the crank: each bush is squeezed on one side. Turn back for the other side."],
        offset=max(0.3, round_down(d.play.radial * bench.scale, 0.1)),
    )


KIT = KitRecipe(lambda d: _DESK_DIAMETER / d.flange_diameter, _mechanism)
