"""The parts of the pin-and-bush coupling, and the fits between them. The gap between the flanges is centred on z = 0.

A pin's own frame has z = 0 on the face of its flange, and +Z towards its bush.
"""

from dataclasses import replace
from typing import NamedTuple, Self

from cadgen.connections.base import Connection, Web
from cadgen.core.mates import Mate, Size, tapped_on
from cadgen.core.maths import cos, sin
from cadgen.couplings.pin_bush.pin import SEAT_SHORTER
from cadgen.couplings.pin_bush.rules import PinBushCoupling
from cadgen.couplings.pin_bush.spec import PinBushSpec
from cadgen.geometry.corner import Corner
from cadgen.geometry.fasteners import washer_and_nut
from cadgen.geometry.part import BRIGHT, WIRE, Part, Positions, Stock, Use, metal, tool
from cadgen.geometry.place import Place, on_circle, place
from cadgen.geometry.shapes import holes, ring, turned
from cadgen.standards.tolerances import iso

BUSH_STOCKS = {
    "rubber": "NBR rubber, 75 to 80 Shore A",
    "PU": "Polyurethane, 75 to 80 Shore A",
    "TPU": "TPU, 85 to 95 Shore A",
}
_ELASTOMER_DENSITY = 1200.0
_WAY_OUT = (0.1, 0.5, 1)  # The shares of its travel at which a pin is tested as it is drawn out.


class PinCorners(NamedTuple):
    """The corners of a pin, from the end that is held in its flange."""

    held_end: Corner
    seat_start: Corner
    collar_foot: Corner
    collar_top: Corner
    journal_end: Corner
    free_end: Corner

    @classmethod
    def of(cls, d: PinBushCoupling) -> Self:
        pin = d.pin
        journal_end = pin.gap + d.bush_length
        return cls(
            held_end=Corner(d.pin_thread, -d.flange_thickness - pin.stub),
            seat_start=Corner(pin.diameter, SEAT_SHORTER - d.flange_thickness),
            collar_foot=Corner(pin.collar, 0),
            collar_top=Corner(pin.collar, pin.gap),
            journal_end=Corner(pin.diameter, journal_end),
            free_end=Corner(d.pin_thread, journal_end + pin.stub),
        )


def seat_fit(d: PinBushCoupling) -> Mate:
    return tapped_on("a pin in its flange", iso(d.pin_diameter, "H7"), iso(d.pin_diameter, "k6"))


def hole_fit(d: PinBushCoupling) -> Mate:
    return Mate("a bush in its hole", Size(d.bush_hole, 0.2), Size(d.bush_diameter, 0, -0.3), position=0.2)


def fits(spec: PinBushSpec, d: PinBushCoupling) -> list[Mate]:
    return [seat_fit(d), hole_fit(d)]


def half_name(d: PinBushCoupling, end: Connection) -> str:
    return "pin_half" if end.side == d.pin_side else "bush_half"


def _half(spec: PinBushSpec, d: PinBushCoupling, use: Use, end: Connection) -> Part:
    hole = use.hole(seat_fit(d) if end.side == d.pin_side else hole_fit(d))
    outline = [(d.flange_diameter, end.front), (d.flange_diameter, end.shoulder), (end.diameter, end.shoulder)]
    drills = holes(hole, (end.front, end.shoulder), d.pin_circle, d.pins, end.twist)
    walls = {"flange_diameter": (d.flange_diameter - d.pin_circle - hole) / 2}
    return end.half(Web(half_name(d, end), spec.material, outline, drills, walls), use)


def _pin_places(d: PinBushCoupling) -> list[Place]:
    end = d.with_pins
    return [spot @ place(flip=end.way < 0) for spot in on_circle(d.pin_circle, d.pins, end.front)]


def _pins(d: PinBushCoupling) -> list[Part]:
    """Return the pins, with the bush, the washer and the nut on each one's free end."""
    corners = PinCorners.of(d)
    size = d.pin_diameter
    thread = d.pin_thread
    places = _pin_places(d)
    outline = [
        (0, corners.held_end.z),
        corners.held_end,
        (thread, corners.seat_start.z),
        corners.seat_start,
        (size, 0),
        corners.collar_foot,
        corners.collar_top,
        (size, corners.collar_top.z),
        corners.journal_end,
        (thread, corners.journal_end.z),
        corners.free_end,
        (0, corners.free_end.z),
    ]
    pin = Part("pin", turned(outline), metal(d.pin_material, BRIGHT), places, lengthwise="z")
    bush = Part(
        "bush",
        ring(size, d.bush_diameter, 0, d.bush_length),
        Stock(BUSH_STOCKS[d.bush], _ELASTOMER_DENSITY, WIRE),
        [each @ place(z=corners.collar_top.z) for each in places],
        walls={"bush_diameter": (d.bush_diameter - size) / 2},
        is_elastomer=True,
    )
    turned_over = place(z=corners.journal_end.z, flip=True)
    on_free_end = (
        replace(part, name=f"bush_{part.name}", shape=part.shape.at(turned_over))
        for part in washer_and_nut(d.pin.nut, 0, places)
    )
    return [replace(part, side=d.pin_side) for part in (pin, bush, *on_free_end)]


def _socket(d: PinBushCoupling) -> Part:
    """Return a socket wrench on the nut that holds one pin, as far along the hub as the nut must come."""
    nut = d.pin.nut
    on_washer = -d.flange_thickness - nut.washer_thickness
    far = -d.flange_thickness - d.pin.stub - nut.height - 1
    return tool("socket", ring(nut.across_flats / cos(30) + 0.1, nut.socket, far, on_washer), _pin_places(d)[:1])


def positions(spec: PinBushSpec, d: PinBushCoupling, use: Use) -> Positions:
    pin_half, bush_half = (_half(spec, d, use, end) for end in (d.with_pins, d.with_holes))
    pins = _pins(d)
    holding = [
        replace(part, side=d.pin_side) for part in washer_and_nut(d.pin.nut, -d.flange_thickness, _pin_places(d))
    ]
    of_ends = d.ends.parts(use)
    parts = [pin_half, bush_half, *pins, *holding, *of_ends]
    way = d.with_pins.way
    steel = [pin_half, *(part for part in pins if not part.is_elastomer)]
    tilt = d.play.angular
    astray = {
        "offset": place(d.play.radial),
        "tilted": Place((0, 0, 0), (cos(tilt), 0, sin(tilt)), (0, 1, 0), (-sin(tilt), 0, cos(tilt))),
        "closed up": place(z=-way * d.play.axial),
    }
    staying = [pin_half, bush_half, *of_ends, *(d.ends.machines(d.outer_diameter) if d.pins_come_out else [])]
    drawn_back = {share: place(z=way * share * d.pin_travel) for share in _WAY_OUT}
    return {
        "assembled": parts,
        "with tools": [*parts, *d.ends.tools(d.outer_diameter)],
        "with a socket": [*parts, _socket(d)],
        **{name: [*steel, bush_half.shifted(by)] for name, by in astray.items()},
        **{
            f"pins {share:.0%} out": [*staying, *(part.shifted(by) for part in pins)]
            for share, by in drawn_back.items()
        },
    }
