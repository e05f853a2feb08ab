"""What every kit has besides its coupling: two shafts, two pedestals, a base, a crank and a wheel.

On each side a half, a journal and the crank or the wheel are clamped together by a screw in each end of the shaft.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from cadgen.core.fitting import From, Move, Step
from cadgen.elements.kit import (
    HUB_LENGTH,
    SHAFT,
    SOCKET_DEPTH,
    SOCKET_FLOOR,
    Bench,
    Mechanism,
    Socket,
    base_level,
)
from cadgen.elements.kit_hardware import (
    LYING,
    NUT_HEIGHT,
    NUT_WIDTH,
    POST,
    SCREW,
    UPRIGHT,
    UPSIDE_DOWN,
    Fastening,
    KitPart,
    fastening,
    nuts,
    printed,
    screws,
)
from cadgen.geometry.part import BRASS, BRIGHT, DARK
from cadgen.geometry.place import Place, place, radial
from cadgen.geometry.shapes import Extruded, Joined, Rod, Shape, Via, box, hexagon, ring

_GREY = "#9aa3ad"
_JOURNAL = 18.0
_FLANGE = 2.0  # Thickness of the journal's flange, between the half and the pedestal.
_END_FLOAT = 0.3  # On each side of a pedestal.
_PEDESTAL = 22.0  # Its length along the shaft.
_JOURNAL_END = _FLANGE + _PEDESTAL + 2 * _END_FLOAT
_OUTER_END = _JOURNAL_END + HUB_LENGTH
_OUTER_HUB = 24.0  # Diameter of the crank's hub, and of the wheel's.
_SHORT_OF_FLOOR = 0.2  # A shaft ends this far from its sockets' floors, so that its screws clamp the stack.
_END_SCREW = 10.0
_NUT_DEPTH = 4.0  # From a shaft's end to its nut.
_FOOT = 6.0  # Thickness of a pedestal's foot, and of the base.
_FOOT_SCREW = 25.0  # From the middle to each of a pedestal's two screws.
_BASE_WIDTH = 80.0
_ARM = 5.0  # Thickness of the crank's arm, and of the wheel.
_KNOB_SCREW = 25.0
DRIVEN_PEDESTAL = "driven_pedestal"


class Stand(NamedTuple):
    """The stand's parts, and all the kit's steps of assembly, with the coupling's own among them."""

    parts: list[KitPart]
    steps: list[Step]


def stand_for(mechanism: Mechanism, bench: Bench) -> Stand:
    """Return the stand and the crank that suit a coupling's working parts."""
    level = base_level(mechanism.radius)
    sides = {"driving": mechanism.driving, "driven": mechanism.driven}
    # Each side's parts are shaped with z = 0 on the half's back, and +Z pointing away from the coupling.
    frames = {"driving": place(z=mechanism.driving.back, flip=True), "driven": place(z=mechanism.driven.back)}
    parts = []
    for side, frame in frames.items():
        offset = mechanism.offset if side == "driven" else 0
        own = [*_shaft(side, bench.gap), _journal(side, bench.gap), _pedestal(side, level, offset, bench.gap)]
        parts += [part.shifted(frame) for part in own]
    crank, knob, knob_screw = _crank(bench, min(35, -level - 6), frames["driving"])
    feet = [
        frame @ place(complex(0, way * _FOOT_SCREW)) @ radial(0, level + _FOOT, _FLANGE + _END_FLOAT + _PEDESTAL / 2)
        for frame in frames.values()
        for way in (1, -1)
    ]
    foot_screws = fastening("foot", "", feet, 2 * _FOOT, bench.gap)
    reach = _JOURNAL_END - _END_FLOAT
    ends = mechanism.driving.back - reach, mechanism.driven.back + reach
    plate = box(complex(level - _FOOT, -_BASE_WIDTH / 2), complex(level, _BASE_WIDTH / 2), ends)
    base = printed("base", Joined(plate, tuple(mechanism.base_additions)).cut(foot_screws.cuts), _GREY, "", LYING)
    parts += [crank, knob, *knob_screw.parts, _wheel(bench).shifted(frames["driven"]), base, *foot_screws.parts]
    return Stand(parts, _steps(mechanism, sides, knob_screw, foot_screws))


def _shaft(side: str, gap: float) -> list[KitPart]:
    """Return a shaft with a nut and a screw at each end. It prints lying, so its layers run along it."""
    start = _SHORT_OF_FLOOR - SOCKET_DEPTH
    end = _JOURNAL_END + SOCKET_DEPTH - _SHORT_OF_FLOOR
    tips = {"inner": place(z=start, flip=True), "outer": place(z=end)}  # Each with +Z pointing out of the shaft.
    half_width = NUT_WIDTH / 2 + gap
    nut_top = -_NUT_DEPTH
    slot = box(complex(-3.2 - gap, -half_width), complex(SHAFT, half_width), (nut_top - NUT_HEIGHT - 2 * gap, nut_top))
    hole = Rod(SCREW + 2 * gap, -_END_SCREW, 1)
    shape = hexagon(SHAFT, start, end).cut([tool.at(tip) for tip in tips.values() for tool in (slot, hole)])
    # A nut's own +X points out of its slot, so its corners are turned within its shape.
    nut = nuts(f"{side}_shaft_nut", side, [tip @ place(z=nut_top - NUT_HEIGHT) for tip in tips.values()])
    seat = place(z=_SHORT_OF_FLOOR + SOCKET_FLOOR)
    return [
        printed(f"{side}_shaft", shape, BRIGHT, side, LYING),
        replace(nut, shape=nut.shape.at(place(turn=90))),
        *(screws(f"{side}_{name}_screw", _END_SCREW, side, [tip @ seat]) for name, tip in tips.items()),
    ]


def _journal(side: str, gap: float) -> KitPart:
    blank = Joined(Rod(_JOURNAL + 8, 0, _FLANGE), (Rod(_JOURNAL, 0, _JOURNAL_END),))
    return printed(f"{side}_journal", blank.cut([hexagon(SHAFT + 2 * gap, -1, _JOURNAL_END + 1)]), BRASS, side, UPRIGHT)


def _pedestal(side: str, level: float, offset: float, gap: float) -> KitPart:
    """Return a pedestal. Slots in its foot let it be set `offset` to either side."""
    top = _JOURNAL / 2 + 5
    toe = _FOOT_SCREW + 7
    one_side = [complex(level, toe), complex(level + _FOOT, toe), complex(level + _FOOT, top + 4), complex(0, top)]
    outline: tuple[complex | Via, ...] = (*one_side, Via(top), *(corner.conjugate() for corner in reversed(one_side)))
    start = _FLANGE + _END_FLOAT
    half = SCREW / 2 + gap
    across = (start + _PEDESTAL / 2 - half, start + _PEDESTAL / 2 + half)
    slots = [
        box(complex(level - 1, middle - half - offset), complex(level + _FOOT + 1, middle + half + offset), across)
        for middle in (_FOOT_SCREW, -_FOOT_SCREW)
    ]
    # A running fit needs more room than a sliding one.
    bore = Rod(_JOURNAL + 2 * gap + 0.1, 0, _JOURNAL_END + 1)
    shape = Extruded(outline, start, start + _PEDESTAL).cut([bore, *slots])
    return printed(f"{side}_pedestal", shape, _GREY, "", UPRIGHT)


def _on_outer_hub(bench: Bench, plate: Sequence[Shape]) -> Shape:
    """Return the hub that goes on a shaft's outer end, with these shapes joined to it."""
    return Joined(Rod(_OUTER_HUB, _JOURNAL_END, _OUTER_END), tuple(plate)).cut(bench.socket(_JOURNAL_END, _OUTER_END))


def _crank(bench: Bench, radius: float, frame: Place) -> tuple[KitPart, KitPart, Fastening]:
    """Return the crank, its knob and the knob's screw. The screw runs right through the knob, and takes its load."""
    faces = (_OUTER_END - _ARM, _OUTER_END)
    knob_end = faces[0] + _KNOB_SCREW
    arm = [box(complex(0, -6), complex(radius, 6), faces), Rod(12, *faces).at(place(radius))]
    holes = fastening("knob", "driving", [place(radius, knob_end)], _KNOB_SCREW, bench.gap)
    crank = printed("crank", _on_outer_hub(bench, arm).cut(holes.cuts), DARK, "driving", UPSIDE_DOWN, [frame])
    sleeve = ring(SCREW + 2 * bench.gap, POST + 5, _OUTER_END, knob_end)
    knob = printed("knob", sleeve, BRASS, "driving", UPRIGHT, [frame @ place(radius)])
    return crank, knob, Fastening(holes.screws.shifted(frame), holes.nuts.shifted(frame), [])


def _wheel(bench: Bench) -> KitPart:
    """Return the wheel on the driven shaft, which a finger brakes. A notch in its rim shows it turning."""
    diameter = 44.0
    faces = (_OUTER_END - _ARM, _OUTER_END)
    notch = Rod(10, faces[0] - 1, faces[1] + 1).at(place(diameter / 2))
    return printed("wheel", _on_outer_hub(bench, [Rod(diameter, *faces).cut([notch])]), DARK, "driven", UPSIDE_DOWN)


def _steps(mechanism: Mechanism, sides: dict[str, Socket], knob: Fastening, feet: Fastening) -> list[Step]:
    whole = mechanism.driving.part  # The unit that all else ends up on.
    behind = {"driving": From.DRIVING_SIDE, "driven": From.DRIVEN_SIDE}
    onto_halves = [
        Step(
            f"Drop a nut into each of the two slots of a shaft. Push the shaft into the hexagon socket of the "
            f"{socket.part.replace('_', ' ')}, and fix it with a screw from the other side.",
            [
                Move([f"{side}_shaft_nut"], From.OUTSIDE, f"{side}_shaft"),
                Move([f"{side}_shaft"], behind[side], socket.part),
                Move([f"{side}_inner_screw"], From.HEAD, socket.part),
            ],
        )
        for side, socket in sides.items()
    ]
    bearings = [Move([f"{side}_{name}"], behind[side], whole) for side in sides for name in ("journal", "pedestal")]
    lugs = " The base's lugs go on the side that the picture shows." if mechanism.base_additions else ""
    slotted = " The pedestal with the longer slots goes on the driven side." if mechanism.offset else ""
    return [
        *onto_halves,
        *mechanism.steps,
        Step(f"Slide a journal onto each shaft, flange first, and a pedestal onto each journal.{slotted}", bearings),
        Step(
            "Screw the knob to the crank's flat side, with its nut in the pocket.",
            [Move(["knob"], From.HEAD, "crank"), *knob.moves("crank")],
        ),
        Step(
            "Push the crank onto the driving shaft and the wheel onto the driven one, and fix each with a screw. Both "
            "journals must still turn freely.",
            [
                *(Move([name], behind[side], whole) for side, name in zip(sides, ("crank", "wheel"), strict=True)),
                *(Move([f"{side}_outer_screw"], From.HEAD, whole) for side in sides),
            ],
        ),
        Step(
            "Stand the pedestals on the base, which lies with its nuts' pockets down. Screw them into those nuts, "
            f"with the shafts in line.{lugs}",
            [Move(["base"], From.END, whole), *feet.moves(whole)],
        ),
        *mechanism.last_steps,
    ]
