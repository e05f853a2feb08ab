"""The flange coupling's kit. Both halves print on their faces, so a loose ring takes the place of the spigot."""

from cadgen.core.fitting import From, Move, Step
from cadgen.core.maths import around, sin
from cadgen.couplings.flange.rules import FlangeCoupling
from cadgen.couplings.flange.spec import FlangeSpec
from cadgen.elements.kit import HUB_DIAMETER, HUB_LENGTH, Bench, KitRecipe, Mechanism, Socket
from cadgen.elements.kit_hardware import UPRIGHT, UPSIDE_DOWN, fastening, printed, screw_length
from cadgen.geometry.part import DRIVEN, DRIVING, PLATE
from cadgen.geometry.place import place
from cadgen.geometry.shapes import Joined, Rod, Shape, ring

_DESK_DIAMETER = 80.0  # Of the flanges.
_ROOM_FOR_A_NUT = 11.0  # Across a nut's pocket, with a wall on each side.
_GROOVE_DEPTH = 2.0
_LONGEST_HUB = 22.0


def _mechanism(spec: FlangeSpec, d: FlangeCoupling, bench: Bench) -> Mechanism:
    circle = d.bolt_circle * bench.scale
    count = d.bolts.bolts
    bench.require(circle - _ROOM_FOR_A_NUT >= HUB_DIAMETER, "the screws would not pass the hubs")
    bench.require(circle * sin(180 / count) >= _ROOM_FOR_A_NUT, f"{count} nuts would not fit side by side")
    thickness = screw_length(2 * bench.wall("Each flange", d.flange_thickness, 5)) / 2
    outside = max(d.flange_diameter * bench.scale, circle + _ROOM_FOR_A_NUT)
    hub = min(max(d.ends.widest * bench.scale, HUB_DIAMETER), circle - _ROOM_FOR_A_NUT + 3)
    length = max(HUB_LENGTH, thickness + 4, min(d.male.length * bench.scale, _LONGEST_HUB))
    wall = max(2.4, bench.least_wall)
    register = min(max(d.spigot_diameter * bench.scale, 12 + 2 * wall), circle - 8)
    groove = ring(register - 2 * (wall + bench.gap), register + 2 * bench.gap, -_GROOVE_DEPTH, _GROOVE_DEPTH)
    seats = [place(turn=angle) @ place(circle / 2, -thickness, flip=True) for angle in around(count)]
    bolts = fastening("flange", "driving", seats, 2 * thickness, bench.gap)

    def half(way: int) -> Shape:
        """Return the half that lies on the side of z = 0 that has this sign."""
        blank = Joined(Rod(outside, *sorted((0, way * thickness))), (Rod(hub, *sorted((0, way * length))),))
        return blank.cut([groove, *bolts.cuts, *bench.socket(way * length, 0)])

    reach = _GROOVE_DEPTH - 0.3
    parts = [
        printed("driving_half", half(-1), DRIVING, "driving", UPSIDE_DOWN),
        printed("driven_half", half(1), DRIVEN, "driven", UPRIGHT),
        printed("register_ring", ring(register - 2 * wall, register, -reach, reach), PLATE, "driving", UPRIGHT),
        *bolts.parts,
    ]
    bench.notes.append("A loose ring centres the halves in place of the spigot, so that both print on their faces.")
    steps = [
        Step(
            "Lay the register ring into the groove of the driving half, and put the driven half on it.",
            [Move([name], From.DRIVEN_SIDE, "driving_half") for name in ("register_ring", "driven_half")],
        ),
        Step("Line up the holes. Put a nut into each pocket, and tighten the screws.", bolts.moves("driving_half")),
    ]
    return Mechanism(
        {"bolted": parts},
        Socket("driving_half", -length),
        Socket("driven_half", length),
        outside / 2,
        steps,
        ["The two shafts turn as one, either way. Hold the wheel, and feel that there is no play in the coupling."],
    )


KIT = KitRecipe(lambda d: _DESK_DIAMETER / d.flange_diameter, _mechanism)
