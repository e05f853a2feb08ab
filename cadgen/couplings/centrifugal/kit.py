"""The centrifugal clutch's kit. One rubber band takes the place of the springs, and windows show the shoes.

The shoes reach from z = 0 towards +Z, where the cords and the drum's bottom are. The first shoe is on +X.
"""

from math import degrees, pi

from cadgen.core.fitting import From, Move, Step
from cadgen.core.maths import around, polar, sin
from cadgen.couplings.centrifugal.dimensions import CentrifugalClutch
from cadgen.couplings.centrifugal.spec import CentrifugalSpec
from cadgen.elements.kit import HUB_DIAMETER, HUB_LENGTH, Bench, KitRecipe, Mechanism, Socket
from cadgen.elements.kit_hardware import (
    CORD,
    NUT_WIDTH,
    POST,
    UPRIGHT,
    UPSIDE_DOWN,
    KitPart,
    cords,
    fastening,
    printed,
    soft,
)
from cadgen.elements.support import GRAVITY
from cadgen.geometry.part import DRIVEN, DRIVING, PLATE
from cadgen.geometry.place import place
from cadgen.geometry.shapes import Joined, Rod, Shape, box, holes, ring, turned

_DESK_DIAMETER = 120.0  # Of the drum.
_LIFT = 1.5  # How far a shoe flies out.
_PLAY = 0.3  # Beside a shoe, along the axis.
_GROOVE = 2.5  # Depth of the rubber band's groove.
_CLAMP_INSET = 6.5  # From the drum to a shoe's screw.
_STOP = 3.0  # Thickness of the rib that keeps a shoe from running ahead of its cord.
_NARROWEST_SHOE = 13.0
_WIDEST_SHOE = 25.0
_BRISK = 180  # rpm, at which a hand can turn the crank.


def _mechanism(spec: CentrifugalSpec, d: CentrifugalClutch, bench: Bench) -> Mechanism:
    count = d.circles.shoes
    lead = d.load.hand  # The inner half drives, so its clamps lead the shoes'.
    drum = d.circles.drum_diameter * bench.scale
    outer_circle = drum - 2 * _CLAMP_INSET
    lips = outer_circle - POST - 2 * (_LIFT + 1)
    inside = min(d.circles.shoe_inner_diameter * bench.scale, lips - 6)
    seat = inside - 2 * _LIFT
    inner_circle = min(d.circles.inner_circle * bench.scale, seat - 11)
    bench.require(inner_circle >= HUB_DIAMETER + 8, "the inner screws would meet the shaft")
    bench.require(inner_circle * sin(180 / count) >= POST + 2, f"{count} nuts would not fit on the inner circle")
    per_mm = degrees(2 / seat)  # Degrees for each millimetre round the seat.
    ahead = NUT_WIDTH + _LIFT  # From a shoe to its stop.
    arc = min(max(d.shoe.shoe_angle, 14 * per_mm), 360 / count - (ahead + _STOP + 4) * per_mm)
    bench.require(arc >= 12 * per_mm, f"{count} shoes would each be too short for a nut")
    width = min(bench.wall("Each shoe", d.shoe.shoe_width, _NARROWEST_SHOE), _WIDEST_SHOE)
    cheek = max(2.4, bench.least_wall)
    back = -_PLAY - cheek
    seat_top = width + _PLAY
    lip_top = seat_top + cheek

    inner_angle = lead * d.link.offset_angle
    seats = [place(turn=angle) @ place(inner_circle / 2, lip_top + CORD) for angle in around(count, inner_angle)]
    inner = fastening("inner_clamp", "driving", seats, lip_top + CORD - back, bench.gap)
    stop = box(complex(seat / 2 - 1, -_STOP / 2), complex(lips / 2 - 0.5, _STOP / 2), (back, seat_top))
    stops = [stop.at(place(turn=each)) for each in around(count, lead * (arc / 2 + (ahead + _STOP / 2) * per_mm))]
    inner_half = Joined(Rod(lips, back, -_PLAY), (Rod(seat, back, seat_top), *stops))
    lip_plate = ring(HUB_DIAMETER - 8, lips, seat_top, lip_top)
    web = bench.wall("The drum's bottom", d.drum_web, 2.4)
    drum_back = lip_top + CORD + 1 + HUB_LENGTH
    outside = drum + 2 * bench.wall("The drum's rim", d.drum_wall, 2.4)
    staying = [
        printed(
            "inner_half", inner_half.cut([*inner.cuts, *bench.socket(back, seat_top)]), DRIVING, "driving", UPRIGHT
        ),
        printed("drum", _drum(bench, drum, outside, drum_back, web), DRIVEN, "driven", UPSIDE_DOWN),
        printed("lip_plate", lip_plate.cut(inner.cuts), DRIVING, "driving", UPRIGHT),
        *inner.parts,
        _band(drum, width),
    ]
    own_clamp = fastening("shoe_clamp", "driving", [place(outer_circle / 2, lip_top + CORD)], lip_top + CORD, bench.gap)
    post = Rod(POST, 0, lip_top).at(place(outer_circle / 2))
    shoe = Joined(_shoe_body(inside, drum, width, arc), (post,)).cut(own_clamp.cuts)

    def moved_in(inward: float) -> list[KitPart]:
        """Return all parts, with the shoes this far from the drum. A slack cord is still drawn straight."""
        shoes = [place(turn=angle) @ place(-inward) for angle in around(count)]
        heads = [at @ own_clamp.screws.placements[0] for at in shoes]
        clamps = fastening("shoe_clamp", "driving", heads, lip_top + CORD, bench.gap)
        ends = complex(outer_circle / 2 - inward), polar(inner_circle / 2, inner_angle)
        return [
            *staying,
            printed("shoe", shoe, PLATE, "driving", UPRIGHT, shoes),
            *clamps.parts,
            cords(*ends, lip_top + CORD / 2, count, "driving"),
        ]

    bench.notes.append(
        "One rubber band round all the shoes takes the place of their springs, and a rib ahead of each shoe keeps its "
        "cord from going slack. The linings are part of the shoes, and the front lip is a plate of its own."
    )
    steps = [
        Step(
            "Stand the shoes round the inner half, between its ribs, with their posts up. Lay the lip plate on.",
            [Move([name], From.DRIVEN_SIDE, "inner_half") for name in ("shoe", "lip_plate")],
        ),
        Step(
            "Cut the rubber bands open, and knot them into one ring that lies in the shoes' groove. Make it only just "
            "tight enough to hold the lowest shoe on its seat when the shaft is level.",
            [Move(["rubber_band"], From.SPRUNG, "inner_half")],
        ),
        Step(
            "Put the inner half's nuts in, and start its screws through the lip plate. Wind the end of a cord once "
            "round each screw, clockwise under its head, and tighten the screw on it.",
            [*inner.moves("inner_half"), Move(["cord"], From.SPRUNG, "inner_half")],
        ),
        Step(
            f"Put each shoe's nut and screw in. Hold the shoe {NUT_WIDTH:g} mm, a nut's width, behind the rib that is "
            f"{'anticlockwise' if lead > 0 else 'clockwise'} from it. Take the cord from the inner screw that is "
            f"{d.link.offset_angle:.0f}° further that way, pull it straight, clamp it under the shoe's screw, "
            "and trim it.",
            own_clamp.moves("inner_half"),
        ),
        Step("Put the drum over the shoes.", [Move(["drum"], From.DRIVEN_SIDE, "inner_half")]),
    ]
    pull = (_BRISK * pi / 30) ** 2 * (drum + inside) / 4000 / GRAVITY
    return Mechanism(
        {"at rest": moved_in(_LIFT), "engaged": moved_in(0)},
        Socket("inner_half", back),
        Socket("drum", drum_back),
        outside / 2,
        steps,
        [
            "Turn the crank slowly, and the drum stands still. Turn it briskly, and the shoes fly out and take the "
            f"drum along. At three turns a second a shoe pulls outward with only {pull:.1f} times its weight, so if "
            "the drum does not follow, slacken the rubber band.",
            "Through the drum's windows you see that only the cords pull the shoes round.",
        ],
        slipping=("at rest", "engaged"),
    )


def _shoe_body(inside: float, drum: float, width: float, arc: float) -> Shape:
    """Return a shoe with the rubber band's groove, whose roof slopes at 45°."""
    rim = drum - 0.1
    low = _groove_floor(width)
    groove = [(rim, low), (rim - 2 * _GROOVE, low), (rim - 2 * _GROOVE, low + 2), (rim, low + 2 + _GROOVE)]
    return turned([(inside, 0), (rim, 0), *groove, (rim, width), (inside, width)], arc=arc)


def _groove_floor(width: float) -> float:
    """Return the z at which the groove starts. That is above the deepest pocket of a nut."""
    return width - _GROOVE - 2 - 1.6


def _band(drum: float, width: float) -> KitPart:
    bottom = drum - 2 * _GROOVE
    low = _groove_floor(width)
    loop = ring(bottom, bottom + 2, low + 0.3, low + 1.7)
    words = f"length of thin rubber band, {round(pi * bottom + 60, -1):.0f} mm: knot several together"
    return soft("rubber_band", loop, "driving", [place()], words)


def _drum(bench: Bench, bore: float, outside: float, back: float, web: float) -> Shape:
    """Return the drum, with its hub inside it so that it prints on its flat back."""
    hub_front = back - HUB_LENGTH
    floor = back - web
    inside = [(0, hub_front), (HUB_DIAMETER, hub_front), (HUB_DIAMETER, floor), (bore, floor), (bore, -2)]
    cup = turned([*inside, (outside, -2), (outside, back), (0, back)])
    windows = holes(0.27 * bore, (floor - 1, back + 1), 0.68 * bore, 6)
    return cup.cut([*windows, *bench.socket(back, hub_front)])


KIT = KitRecipe(lambda d: _DESK_DIAMETER / d.circles.drum_diameter, _mechanism)
