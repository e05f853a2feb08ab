"""The jaw coupling's kit: the design's own jaws and spider, on hubs that print on their backs."""

from cadgen.core.fitting import From, Move, Step
from cadgen.core.maths import around, round_down
from cadgen.couplings.jaw.corners import JawForm, SpiderForm
from cadgen.couplings.jaw.parts import PRINTED_SPIDER, flat_spider, jaw_section
from cadgen.couplings.jaw.rules import JawCoupling
from cadgen.couplings.jaw.spec import JawSpec
from cadgen.elements.kit import HUB_DIAMETER, HUB_LENGTH, Bench, KitRecipe, Mechanism, Socket
from cadgen.elements.kit_hardware import UPRIGHT, KitPart, printed
from cadgen.geometry.part import DRIVEN, DRIVING
from cadgen.geometry.place import place
from cadgen.geometry.shapes import Joined, Rod

_DESK_DIAMETER = 60.0  # Of the jaws.


def _mechanism(spec: JawSpec, d: JawCoupling, bench: Bench) -> Mechanism:
    outside = d.jaw_diameter * bench.scale
    spider_wall = (SpiderForm.of(d).ring_diameter - d.spider_hole) / 2 * bench.scale
    bench.require(outside >= HUB_DIAMETER + 6, "the hubs would be too narrow for their shafts")
    bench.require(spider_wall >= bench.least_wall, "the spider's ring would be thinner than print.min_wall")
    jaw = bench.scaled(jaw_section(d, JawForm.of(d), -bench.gap / bench.scale))
    jaws = tuple(jaw.at(place(turn=angle)) for angle in around(d.jaws))
    face = d.hub_gap * bench.scale / 2

    def hub(side: str, colour: str, turn: float) -> KitPart:
        """Return a hub with its face on z = 0 in its own frame. Only its jaws are turned, and not its socket."""
        standing = tuple(each.at(place(turn=turn)) for each in jaws)
        shape = Joined(Rod(outside, -HUB_LENGTH, 0), standing).cut(bench.socket(-HUB_LENGTH, 0))
        at = place(z=face, flip=True) if side == "driven" else place(z=-face)
        return printed(f"{side}_hub", shape, colour, side, UPRIGHT, [at])

    spider = KitPart(
        "spider",
        bench.scaled(flat_spider(d)),
        PRINTED_SPIDER,
        side="driving",
        is_elastomer=True,
        up=UPRIGHT,
        is_soft=True,
    )
    offset = max(0.3, round_down(d.series.radial * bench.scale, 0.1))
    steps = [
        Step(
            "Push the spider between the jaws of the driving hub. Push the driven hub's jaws into the gaps that are "
            "left.",
            [Move([name], From.DRIVEN_SIDE, "driving_hub") for name in ("spider", "driven_hub")],
        )
    ]
    return Mechanism(
        {"assembled": [hub("driving", DRIVING, 180 / d.jaws), hub("driven", DRIVEN, 0), spider]},
        Socket("driving_hub", -face - HUB_LENGTH),
        Socket("driven_hub", face + HUB_LENGTH),
        outside / 2,
        steps,
        ["Hold the wheel and lean on the crank: every second leg of the spider is squeezed. Turn back for the others."],
        offset=offset,
    )


KIT = KitRecipe(lambda d: _DESK_DIAMETER / d.jaw_diameter, _mechanism)
