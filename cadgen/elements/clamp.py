"""The clamp at a rope's end: a nut draws a cross-drilled pin into a slotted bush, which grips the rope."""

from functools import lru_cache
from math import pi, sqrt
from typing import NamedTuple

from cadgen.core.formula import OURS, STANDARD, formula
from cadgen.core.maths import NOISE, circle_area, cos, first_or_last, round_up, sin, strip_area
from cadgen.core.sheet import Sheet
from cadgen.elements.bolt import preload_stress, tightening_torque
from cadgen.elements.rope_keys import RopeLinkLimits, RopeLinkParameters
from cadgen.standards.fasteners import Nut, nuts

BUSH_WALL = 0.75  # Of the rope's diameter.
_SIZED_HOLE, _LARGEST_HOLE = 0.4, 0.6  # Of the pin's diameter.


@formula("N", OURS)
def needed_clamp_force(reserve: float, rope_tension: float, clamp_friction: float) -> float:
    """Force that holds the rope by friction on two faces."""
    return reserve * rope_tension / (2 * clamp_friction)


@formula("", OURS)
def clamp_slip(clamp_friction: float, clamp_force: float, rope_tension: float) -> float:
    """The clamp's grip over the rope's tension. An estimate, which a pull test should confirm."""
    return 2 * clamp_friction * clamp_force / rope_tension


@formula("MPa", OURS)
def pin_hole_stress(clamp_force: float, rope_tension: float, pin_net_area: float) -> float:
    """Preload and shear in the pin beside its cross hole."""
    return sqrt(clamp_force**2 + 3 * rope_tension**2) / pin_net_area


@formula("MPa", OURS)
def pin_root_stress(clamp_force: float, rope_tension: float, clamp_arm: float, pin_diameter: float) -> float:
    """Preload, bending and shear in the pin at the foot of the bush, with no help from the bush."""
    return (
        4
        * sqrt((clamp_force + 8 * rope_tension * clamp_arm / pin_diameter) ** 2 + 3 * rope_tension**2)
        / (pi * pin_diameter**2)
    )


@formula("MPa", OURS)
def pin_end_stress(clamp_force: float, pin_diameter: float, pin_head: float, cross_hole: float) -> float:
    """Shear on the two planes along which the rope would tear out of the pin's end, as an equivalent stress."""
    return sqrt(3) * clamp_force / (2 * sqrt(pin_diameter**2 - cross_hole**2) * (pin_head - cross_hole / 2))


@formula("MPa", OURS)
def pin_stress(
    pin_hole_stress: float, pin_root_stress: float, pin_thread_stress: float, pin_end_stress: float
) -> float:
    """The greatest equivalent stress in the pin."""
    return max(pin_hole_stress, pin_root_stress, pin_thread_stress, pin_end_stress)


@formula("", OURS)
def pin_hole_share(cross_hole: float, pin_diameter: float) -> float:
    """The cross hole over the pin's diameter."""
    return cross_hole / pin_diameter


@formula("mm", OURS)
def bush_wall(bush_diameter: float, pin_diameter: float) -> float:
    """Wall of the bush, on which the rope is gripped."""
    return (bush_diameter - pin_diameter) / 2


@formula("MPa", OURS)
def rope_pressure(clamp_force: float, rope_diameter: float, pin_diameter: float, bush_diameter: float) -> float:
    """Pressure on the rope in the clamp, on the shorter of its two seats."""
    return clamp_force / (rope_diameter * min(pin_diameter, bush_diameter - pin_diameter))


@formula("mm", OURS)
def wrench_room(
    inner_circle: float,
    outer_circle: float,
    ropes: float,
    inner_hub: float,
    outer_hub: float,
    socket_diameter: float,
    nut_envelope: float,
) -> float:
    """Room round a socket on a nut, to the hub and to the next nut: the paper's first condition."""
    return min(
        (inner_circle - inner_hub - socket_diameter) / 2,
        (outer_circle - outer_hub - socket_diameter) / 2,
        inner_circle * sin(180 / ropes) - (socket_diameter + nut_envelope) / 2,
    )


class Clamp(NamedTuple):
    nut: Nut
    hole: float
    bush: float
    head: float  # From the rope's axis to the pin's end.

    @property
    def socket(self) -> float:
        return 1.5 * self.nut.across_flats + 2

    @property
    def envelope(self) -> float:
        return max(self.nut.across_flats / cos(30), self.nut.washer_diameter)

    @property
    def net_area(self) -> float:
        return pi * self.nut.diameter**2 / 4 - strip_area(self.nut.diameter, self.hole)

    def bush_top(self, rope: float) -> float:
        """From the rope's axis: the bush ends a little over the rope."""
        return min(self.head, round_up(self.hole / 2 + 0.4 * rope, 0.5))

    def pin_length(self, arm: float, grip: float) -> float:
        return round_up(self.head + arm + grip + self.nut.washer_thickness + self.nut.height + 2 * self.nut.pitch)

    def volume(self, rope: float, arm: float, grip: float) -> float:
        """Of the pin, bush, washer and nut."""
        nut, pin, top = self.nut, self.nut.diameter, self.bush_top(rope)
        through_pin = strip_area(pin, self.hole)
        slot = (strip_area(self.bush, self.hole) - through_pin) * (top + pi * self.hole / 8)
        return (
            circle_area(pin) * self.pin_length(arm, grip)
            - through_pin * pi * self.hole / 4
            + (circle_area(self.bush) - circle_area(pin)) * (arm + top)
            - slot
            + (circle_area(nut.washer_diameter) - circle_area(nut.washer_bore)) * nut.washer_thickness
            + (nut.across_flats**2 * cos(30) - circle_area(pin)) * nut.height
        )

    def stress(self, force: float, tension: float, arm: float) -> float:
        if self.hole >= self.nut.diameter:
            return float("inf")
        return pin_stress(
            pin_hole_stress(force, tension, self.net_area),
            pin_root_stress(force, tension, arm, self.nut.diameter),
            preload_stress(force, self.nut.stress_area),
            pin_end_stress(force, self.nut.diameter, self.head, self.hole),
        )


@lru_cache(maxsize=512)
def clamps(rope: float, pin: float | None, bush: float | None) -> tuple[Clamp, ...]:
    """The clamps for a rope that agree with what is given, the one to prefer first."""
    hole = round_up(1.03 * rope, 0.1)
    sizes = [nut for nut in nuts().values() if pin in (None, nut.diameter)]
    fitting = [nut for nut in sizes if not bush or bush_wall(bush, nut.diameter) >= BUSH_WALL * rope - NOISE] or sizes[
        :1
    ]
    roomy = [nut for nut in fitting if hole <= _SIZED_HOLE * nut.diameter + NOISE] or fitting[-1:]
    return tuple(
        Clamp(
            nut,
            hole,
            bush or round_up(nut.diameter + 2 * max(1.5, BUSH_WALL * rope)),
            round_up(hole / 2 + max(rope, nut.diameter / 2), 0.5),
        )
        for nut in roomy
    )


def choose_clamp(
    sheet: Sheet, given: RopeLinkParameters, limits: RopeLinkLimits, tension: float, arm: float | None
) -> Clamp:
    """Size the clamp for about this tension. Without an `arm`, the rope lies as high as the pin's end is above it."""
    n = sheet.n
    force = given.clamp_force or needed_clamp_force(limits.clamp_slip, tension, given.clamp_friction)
    options = clamps(n.rope_diameter, given.pin_diameter, given.bush_diameter)
    clamp = first_or_last(
        options, lambda option: option.stress(force, tension, arm or option.head + 2) <= limits.pin_stress
    )
    sheet.choose("pin_diameter", clamp.nut.diameter, "The smallest that passes, and is 2.5 times its cross hole")
    sheet.choose("bush_diameter", clamp.bush, "The pin, and a wall of 0.75 rope diameters or 1.5 mm")
    sheet.note("cross_hole", clamp.hole, "mm", "Hole in the pin and slot in the bush: 3 % over the rope")
    sheet.note("pin_head", clamp.head, "mm", "From the rope's axis to the pin's end")
    sheet.note("pin_net_area", clamp.net_area, "mm²", "Section of the pin through its cross hole")
    sheet.note("pin_stress_area", clamp.nut.stress_area, "mm²", "Of the coarse thread, by ISO 898-1", STANDARD)
    sheet.note("socket_diameter", clamp.socket, "mm", "1.5 times the nut's width across flats, and 2 mm")
    sheet.note("nut_envelope", clamp.envelope, "mm", "The larger of the nut's corners and its washer", STANDARD)
    return clamp


def set_clamp_heights(sheet: Sheet, clamp: Clamp, arm: float, grip: float) -> None:
    """`arm` is from the bush's foot to the rope's axis, and `grip` from that foot to the washer."""
    rope = sheet.n.rope_diameter
    sheet.note("clamp_arm", arm, "mm", "From the bush's foot to the rope's axis")
    sheet.note("clamp_grip", grip, "mm", "From the bush's foot to the washer")
    sheet.note(
        "bush_height",
        arm + clamp.bush_top(rope),
        "mm",
        "Ends a little over the rope",
    )
    length = sheet.note("pin_length", clamp.pin_length(arm, grip), "mm", "Through the nut, and two pitches more")
    sheet.note(
        "pin_protrusion", length - clamp.head - arm - grip, "mm", "From the washer's seat to the pin's threaded end"
    )
    sheet.note(
        "pin_thread_length",
        round_up(sheet.n.pin_protrusion + 0.25 * rope),
        "mm",
        "Leaves the nut room to draw the pin in",
    )


def check_clamp(
    sheet: Sheet, given: RopeLinkParameters, limits: RopeLinkLimits, inner_hub: float, outer_hub: float
) -> None:
    """Needs `rope_tension`. The hubs are those beside the inner and the outer nuts."""
    n = sheet.n
    sheet.choose(
        "clamp_force",
        lambda: round_up(min(1e8, sheet.trial(needed_clamp_force, reserve=limits.clamp_slip)), 10),
        "What the grip needs, with its reserve",
    )
    for function in (pin_hole_stress, pin_root_stress, pin_end_stress, rope_pressure):
        sheet.compute(function)
    sheet.compute(preload_stress, "pin_thread_stress", force=n.clamp_force, stress_area=n.pin_stress_area)
    sheet.compute(tightening_torque, force=n.clamp_force, diameter=n.pin_diameter)
    sheet.at_least(clamp_slip, limits.clamp_slip, "the rope would slip in its clamp. Raise clamp_force.")
    sheet.at_most(
        pin_stress,
        limits.pin_stress,
        f"the pin is overloaded. Take a larger pin_diameter, with a bush to suit, or more {given.count_key}.",
    )
    sheet.at_most(
        pin_hole_share,
        _LARGEST_HOLE,
        "the rope's hole leaves too little of the pin. Take a larger pin and bush, or a thinner rope.",
    )
    sheet.at_least(
        bush_wall, BUSH_WALL * n.rope_diameter, "the bush is too thin. Raise bush_diameter, or lower pin_diameter."
    )
    mend = f"a socket does not fit the nuts. Take a larger inner_circle, fewer {given.count_key} or a smaller pin."
    sheet.at_least(wrench_room, 0, mend, inner_hub=inner_hub, outer_hub=outer_hub)
    sheet.warnings.append("The clamp's grip on the rope is an estimate. Confirm it with a pull test.")
