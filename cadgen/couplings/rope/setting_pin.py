"""Sizes and places the setting pin, which holds the halves at the offset angle while the ropes are fitted."""

from cmath import phase, rect
from collections.abc import Iterator
from math import degrees, inf, tau

from cadgen.connections.ends import Ends
from cadgen.core.formula import OURS, formula, work
from cadgen.core.maths import polar, round_down, round_up
from cadgen.core.sheet import Sheet
from cadgen.couplings.rope.dimensions import Lightening, RopeFlanges, SettingPin
from cadgen.couplings.rope.spec import RopeSpec
from cadgen.elements.duty import Load
from cadgen.elements.rope_link.clamp import RopeClamp
from cadgen.elements.rope_link.sizing import RopeLink

PINS = (3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 30.0)  # ISO 2338
_WALL = 1.5  # Least metal round the setting pin's hole, in mm.


@formula("N", OURS)
def setting_force(rope_breaking_force: float) -> float:
    """Pull that straightens a rope before it is clamped, in N.

    >>> setting_force(9000)
    90.0
    """
    return max(10, 0.01 * rope_breaking_force)


@formula("mm", OURS)
def setting_room(clear_diameter: float, setting_pin: float) -> float:
    """Least gap from the setting pin to the ropes, clamps, hubs, lightening holes and flanges' edges, in mm.

    >>> setting_room(12, 8)
    2.0
    """
    return (clear_diameter - setting_pin) / 2


def size_setting(
    spec: RopeSpec,
    sheet: Sheet,
    load: Load,
    ends: Ends,
    link: RopeLink,
    clamp: RopeClamp,
    flanges: RopeFlanges,
    lightening: Lightening,
) -> SettingPin:
    given = spec.parameters
    force = sheet.compute(setting_force, link.cable.breaking_force)
    clear, place = (inf, 0j) if given.setting_pin == 0 else _best_place(load, ends, link, clamp, flanges, lightening)
    sturdy = [pin for pin in PINS if 0.5 * clamp.pin_diameter <= pin <= clamp.pin_diameter]
    pin = given.setting_pin if given.setting_pin is not None else max([sturdy[0], *(p for p in sturdy if p <= clear)])
    if given.setting_pin is None and pin > clear and given.outer_circle and given.inner_circle:
        pin = 0.0
        sheet.rank_lower(
            "a setting pin", "The circles that you gave leave no room for a setting pin. Set the offset angle in a jig."
        )
    circle, angle = (2 * abs(place), degrees(phase(place)) % 360) if pin else (0.0, 0.0)
    return SettingPin(
        setting_pin=pin,
        setting_circle=round(circle, 1),
        setting_angle=round(angle, 1),
        holes=2 - link.layout.ropes % 2 if pin else 0,
        force=force,
        room=work(setting_room, clear, pin),
    )


def _best_place(
    load: Load, ends: Ends, link: RopeLink, clamp: RopeClamp, flanges: RopeFlanges, lightening: Lightening
) -> tuple[float, complex]:
    """Return the diameter of the thickest setting pin that fits, and its centre, with the first outer clamp on +X."""
    layout = link.layout
    pitch = 360 / link.layout.ropes
    outer, inner = layout.ends(-load.hand)
    along = (inner - outer) / link.rope_length
    past = layout.bush_diameter / 2 + layout.tail_length
    turns = [rect(1, tau * index / layout.ropes) for index in range(layout.ropes)]
    seat = max(max(clamp.bush_diameter, clamp.nut_envelope) / 2, clamp.pin_diameter / 2 + _WALL)
    half = layout.rope_diameter / 2 + 0.5
    # The radius at a hub's foot is at most 0.04 of the hub.
    inside = 1.08 * ends.widest
    outside = min(flanges.inner_flange_diameter, flanges.outer_flange_diameter) - 2 * _WALL

    def among_ropes(point: complex) -> float:
        least = min(abs(point) - inside / 2, outside / 2 - abs(point))
        for turn in turns:
            turned = point * turn
            local = (turned - outer) / along
            # A rope's clamps lie on its line, so this test covers them too.
            if abs(local.imag) - max(seat, half) < least:
                to_rope = abs(local - min(max(local.real, -past), link.rope_length + past)) - half
                least = min(least, to_rope, abs(turned - inner) - seat, abs(turned - outer) - seat)
        return least

    def to_hole(point: complex) -> float:
        if not lightening.holes:
            return inf
        between = tau / lightening.holes
        return (
            abs(point - rect(lightening.circle / 2, round(phase(point) / between) * between)) - lightening.diameter / 2
        )

    def places() -> Iterator[complex]:
        for share in (0.25, 0.5, 0.12, 0.75):
            circle = round_up(inside + max(clamp.pin_diameter, share * (outside - inside)))
            for step in (0.5, 0.35, 0.65):
                yield polar(circle / 2, round(-load.hand * layout.offset_angle + step * pitch))

    best = -inf, 0j
    for place in places():
        free = among_ropes(place)
        for turned in (place * turn for turn in (turns if lightening.holes else turns[:1])):
            if 2 * free - 0.2 < best[0] + 0.099:
                break
            spoke = min(map(to_hole, (turned, -turned)[: 2 - layout.ropes % 2]))
            clear = round_down(2 * min(free, spoke - clamp.pin_diameter / 2) - 0.2, 0.1)
            if clear > best[0]:
                best = clear, turned
        if best[0] >= clamp.pin_diameter:
            break
    return best
