"""What releases the cone clutch's kit: a collar on the pressure plate, a ring on the collar, and a lever between."""

from typing import NamedTuple

from cadgen.core.fitting import From, Move, Step
from cadgen.core.maths import around, asin, cos, sin
from cadgen.elements.kit import Bench
from cadgen.elements.kit_hardware import HEAD_HEIGHT, UPRIGHT, Fastening, KitPart, fastening, printed, screw_length
from cadgen.geometry.part import BRASS, WIRE
from cadgen.geometry.place import Place, place
from cadgen.geometry.shapes import Joined, Rod, Shape, box, holes, ring

COLLAR_BORE = 25.0
_SCREW_CIRCLE = 35.0
NUTS_REACH = _SCREW_CIRCLE + 10  # The diameter that the nuts in the pressure plate's face need, with a wall.
_NECK = 44.0
_SHOULDER = 54.0  # It keeps the lever from falling onto the posts.
_RING = 56.0
_LEVER_THICKNESS = 7.0
_LEVER_WIDTH = 12.0
_PAD = 4.0  # Diameter of the two pads, level with the axis, by which the lever pushes the ring.
_PIVOT_SCREW = 25.0
_PIVOT_HEIGHT = 6.0  # Over the base.
_HANDLE = 25.0  # Over the clutch.


class Release(NamedTuple):
    """The parts that release the clutch, and the steps that fit them."""

    collar: Shape  # A part of the pressure plate.
    ring: KitPart
    screws: Fastening
    at_rest: KitPart
    pulled: KitPart
    lugs: Shape  # A part of the base.
    pivot: Fastening
    end: float  # The z that all of these stay short of, with the clutch released.
    fitting: Step
    pivoting: Step


def release(
    bench: Bench, face: float, plate_back: float, post_heads: float, lift: float, radius: float, base: float
) -> Release:
    """Return the release for a pressure plate that reaches from z = `face` to `plate_back`, and moves by `lift`.

    `post_heads` is the z that the lever must stay behind, `radius` that of the plates, and `base` the x of the base.
    """
    play = 0.5 + 0.7 * lift  # The lever tilts, so its top moves further than the plate, and its foot less far.
    lever_face = post_heads + 1.5 * play + 0.5
    pad_top = lever_face + _LEVER_THICKNESS + play
    neck_end = pad_top + 0.3
    ring_top = face + screw_length(neck_end + 3 - face)
    seats = [place(turn=angle) @ place(_SCREW_CIRCLE / 2, ring_top) for angle in around(3)]
    screws = fastening("collar", "driving", seats, ring_top - face, bench.gap)
    collar = Joined(Rod(_SHOULDER, plate_back, lever_face - play), (Rod(_NECK, plate_back, neck_end),))

    pivot_x = base + _PIVOT_HEIGHT
    pivot_z = lever_face + _LEVER_THICKNESS / 2
    head = Place((pivot_x, _PIVOT_SCREW / 2, pivot_z), (0, 0, 1), (1, 0, 0), (0, 1, 0))
    pivot = fastening("pivot", "", [head], _PIVOT_SCREW, bench.gap)
    sides = (lever_face, lever_face + _LEVER_THICKNESS)
    stem = box(complex(pivot_x - 4, -_LEVER_WIDTH / 2), complex(radius + _HANDLE, _LEVER_WIDTH / 2), sides)
    hole = _NECK + 3
    pads = holes(_PAD, (lever_face, pad_top), hole + _PAD + 0.4, 2, 90)
    blank = Joined(stem, (Rod(hole + 14, *sides), *pads))
    lever = printed("lever", blank.cut([Rod(hole, 0, ring_top), *pivot.cuts]), WIRE, "", UPRIGHT)
    tilt = asin((lift + 0.15) / -pivot_x)
    tilted = Place((pivot_x, 0, pivot_z), (cos(tilt), 0, sin(tilt)), (0, 1, 0), (-sin(tilt), 0, cos(tilt)))

    lug_ends = (pivot_z - 5.5, pivot_z + 5.5)
    block = box(complex(base - 1, -_PIVOT_SCREW / 2), complex(pivot_x + 5.5, _PIVOT_SCREW / 2), lug_ends)
    slot = _LEVER_WIDTH / 2 + bench.gap
    between = box(complex(base, -slot), complex(0, slot), (lug_ends[0] - 1, lug_ends[1] + 1))
    return Release(
        collar,
        printed(
            "release_ring", ring(COLLAR_BORE, _RING, neck_end, ring_top).cut(screws.cuts), BRASS, "driving", UPRIGHT
        ),
        screws,
        at_rest=lever,
        pulled=lever.shifted(tilted @ place(-pivot_x, -pivot_z)),
        lugs=block.cut([between, *pivot.cuts]),
        pivot=pivot,
        end=ring_top + HEAD_HEIGHT + lift + 1,
        fitting=Step(
            "Put the lever over the pressure plate's collar, with its two pads away from the plate. Screw the release "
            "ring onto the collar, with the nuts in the plate's face.",
            [
                *(Move([name], From.DRIVEN_SIDE, "pressure_plate") for name in ("lever", "release_ring")),
                *screws.moves("pressure_plate"),
            ],
        ),
        pivoting=Step(
            "Put the pivot's nut into its lug, and its screw through both lugs and the lever's foot. The lever must "
            "swing freely.",
            pivot.moves("driving_half"),
        ),
    )
