"""Sizes the lips that keep the shoes in the clutch, the springs' anchor pins, and the windows for fitting the
springs.
"""

from bisect import bisect

from cadgen.core.formula import OURS, formula, work
from cadgen.core.maths import round_down, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.couplings.centrifugal.dimensions import Circles, Hinge, Lips, ShoeSprings
from cadgen.couplings.centrifugal.spec import CentrifugalChecks, CentrifugalSpec
from cadgen.couplings.centrifugal.stops import least_lips
from cadgen.standards.bearings import DOWEL_DIAMETERS, DOWEL_LENGTHS, listed_dowel

SEATED = 0.7  # A bought anchor pin enters each cheek by at least this share of its thickness.


@formula("mm", OURS)
def shoe_retention(lip_diameter: float, shoe_inner_diameter: float, gap_offset: float) -> float:
    """Overlap of the inner half's lips on an engaged shoe that follows a misaligned drum, in mm.

    >>> shoe_retention(146, 140, 1)
    2.0
    """
    return (lip_diameter - shoe_inner_diameter) / 2 - gap_offset


def size_lips(spec: CentrifugalSpec, sheet: Sheet, hinge: Hinge, springs: ShoeSprings, circles: Circles) -> Lips | None:
    """Size the lips that keep the shoes in, or return None for no lips. They stay clear of the ropes and
    outer clamps.
    """
    given = spec.parameters
    offset = spec.gap_offset
    drum = circles.drum_diameter
    wanted = round_up(circles.shoe_inner_diameter + 2 * (offset + max(1.5, drum / 100)))
    wanted = max(wanted, least_lips(spec, circles))
    diameter = min(wanted, round_down(circles.outer_circle - hinge.clamp_envelope - 2 * springs.shoe_lift - 1, 0.5))
    overlap = work(shoe_retention, diameter, circles.shoe_inner_diameter, offset)
    hemmed_in = given.outer_circle or given.shoe_inner_diameter or given.shoe_lift or given.bush_diameter
    lacks_room = given.shoe_lips is None and hemmed_in and overlap.value < sheet.floor(CentrifugalChecks.shoe_retention)
    if lacks_room:
        sheet.omit_feature(
            "lips",
            "The dimensions that you gave leave no room for lips on the inner half, so only the ropes and springs "
            "hold the shoes in the drum.",
        )
    if lacks_room or given.shoe_lips is False:
        return None
    under_rope = hinge.shoulder_thickness + hinge.arm - hinge.rope_diameter / 2 - 0.5
    play = min(round_up(max(0.5, drum / 300), 0.5), round_down(under_rope / 3, 0.1))
    thickness = round_down(min(max(2, drum / 100), under_rope - play), 0.5)
    root = tidy(circles.seat_diameter - 2 * thickness)
    spot = round_up(hinge.clamp_envelope + 1.5)
    if thickness + play > 4:  # The nut lies so deep that only a socket wrench reaches it.
        spot = max(spot, round_up(hinge.clamp.socket))
    return Lips(
        diameter=diameter,
        root_diameter=root,
        play=play,
        thickness=thickness,
        spot_face=not_grazing(spot, circles.inner_circle, (root, circles.seat_diameter, diameter)),
        overlap=overlap,
    )


def not_grazing(cutter: float, circle: float, diameters: tuple[float, ...]) -> float:
    """Return a cutter's diameter, enlarged until it does not just graze any of `diameters` and leave a feather edge."""
    while any(abs(circle + cutter - diameter) < 0.4 for diameter in diameters):
        cutter += 0.5
    return cutter


def seated(spec: CentrifugalSpec) -> float:
    """Return the share of a cheek's thickness on which an anchor pin bears."""
    return SEATED if spec.parameters.anchors == "pressed" else 1.0


def anchor_length(spec: CentrifugalSpec, springs: ShoeSprings, width: float) -> tuple[float, bool]:
    """Return the length of a spring's anchor pin, in mm, and whether it is a dowel pin that can be bought."""
    longest = (0, *DOWEL_LENGTHS)[bisect(DOWEL_LENGTHS, width)]
    long_enough = longest - springs.groove_width >= SEATED * (width - springs.groove_width) > 0
    if spec.parameters.anchors == "pressed" and long_enough and springs.anchor_diameter in DOWEL_DIAMETERS:
        return float(longest), listed_dowel(springs.anchor_diameter, longest) is not None
    return width, False


def window(
    spec: CentrifugalSpec, springs: ShoeSprings, circles: Circles, anchors: float, lips: Lips | None
) -> tuple[float, float]:
    """Return the diameter and the circle of the holes through which the fitter sees and levers the springs' inner
    hooks.
    """
    inside = anchors + springs.anchor_diameter + 2 * max(1, springs.anchor_diameter / 4)
    room = ((lips.root_diameter if lips else circles.seat_diameter) - 2 - inside) / 2
    size = round_down(min(max(3, springs.spring.diameter - springs.spring.wire), room), 0.5)
    if spec.parameters.anchors != "pressed" or not size >= 3:  # So near the rim, a hook is seen between the shoes.
        return 0.0, 0.0
    return size, round_up(inside + size, 0.5)
