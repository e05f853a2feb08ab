"""The flange coupling's kit. Both halves print on their faces, so a loose ring takes the place of the spigot."""

from typing import NamedTuple

from cadgen.core.fitting import From, Move, Step
from cadgen.core.maths import around, sin
from cadgen.couplings.flange.forms import EitherForm
from cadgen.couplings.flange.one_hub import OneHub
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


class _Flanges(NamedTuple):
    """The sizes of the design that its kit follows, in mm. For one hub, the kit prints the machine's flange too."""

    bolts: int
    bolt_circle: float
    diameter: float
    spigot: float
    hub_length: float

    @classmethod
    def of(cls, d: EitherForm) -> "_Flanges":
        if isinstance(d, OneHub):
            face = d.bolts.face
            return cls(face.holes, face.circle, d.bolts.disc_diameter, face.pilot, d.hub.length)
        return cls(d.bolts.bolts, d.bolt_circle, d.flange_diameter, d.spigot_diameter, d.male.length)


def _mechanism(spec: FlangeSpec, d: EitherForm, bench: Bench) -> Mechanism:
    flanges = _Flanges.of(d)
    circle = flanges.bolt_circle * bench.scale
    count = flanges.bolts
    bench.require(circle - _ROOM_FOR_A_NUT >= HUB_DIAMETER, "the screws would not pass the hubs")
    bench.require(circle * sin(180 / count) >= _ROOM_FOR_A_NUT, f"{count} nuts would not fit side by side")
    thickness = screw_length(2 * bench.wall("Each flange", d.flange_thickness, 5)) / 2
    outside = max(flanges.diameter * bench.scale, circle + _ROOM_FOR_A_NUT)
    hub = min(max(d.ends.widest * bench.scale, HUB_DIAMETER), circle - _ROOM_FOR_A_NUT + 3)
    length = max(HUB_LENGTH, thickness + 4, min(flanges.hub_length * bench.scale, _LONGEST_HUB))
    wall = max(2.4, bench.least_wall)
    register = min(max(flanges.spigot * bench.scale, 12 + 2 * wall), circle - 8)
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
    if isinstance(d, OneHub):
        bench.notes.append(f"The {d.face.side} half stands for the machine's own flange.")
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


KIT = KitRecipe(lambda d: _DESK_DIAMETER / _Flanges.of(d).diameter, _mechanism)
