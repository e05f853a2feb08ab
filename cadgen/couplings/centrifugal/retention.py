"""What keeps the shoes and their anchors in the clutch, and how a spring is reached."""

from bisect import bisect

from cadgen.core.formula import OURS, formula, work
from cadgen.core.maths import round_down, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.couplings.centrifugal.dimensions import Circles, Hinge, Lips, Springs
from cadgen.couplings.centrifugal.spec import Checks, CouplingSpec
from cadgen.standards.bearings import DOWEL_DIAMETERS, DOWEL_LENGTHS, listed_dowel

SEATED = 0.7  # Of a cheek: how far a bought anchor enters it at least.


@formula("mm", OURS)
def shoe_retention(lip_diameter: float, shoe_inner_diameter: float, gap_offset: float) -> float:
    """How far the inner half's lips overlap an engaged shoe that follows a misaligned drum.

    >>> shoe_retention(146, 140, 1)
    2.0
    """
    return (lip_diameter - shoe_inner_diameter) / 2 - gap_offset


def size_lips(spec: CouplingSpec, sheet: Sheet, hinge: Hinge, springs: Springs, circles: Circles) -> Lips | None:
    """They stay under the ropes, and inside the outer clamps at rest."""
    given, offset, drum = spec.parameters, spec.gap_offset, circles.drum_diameter
    wanted = round_up(circles.shoe_inner_diameter + 2 * (offset + max(1.5, drum / 100)))
    diameter = min(wanted, round_down(circles.outer_circle - hinge.clamp_envelope - 2 * springs.shoe_lift - 1, 0.5))
    overlap = work(shoe_retention, diameter, circles.shoe_inner_diameter, offset)
    hemmed_in = given.outer_circle or given.shoe_inner_diameter or given.shoe_lift or given.bush_diameter
    lacks_room = given.shoe_lips is None and hemmed_in and overlap.value < sheet.floor(Checks.shoe_retention)
    if lacks_room:
        sheet.lose(
            "lips", "The dimensions that you gave leave no room for lips: only ropes and springs hold the shoes."
        )
    if lacks_room or given.shoe_lips is False:
        return None
    under_rope = hinge.shoulder_thickness + hinge.arm - hinge.rope_diameter / 2 - 0.5
    play = min(round_up(max(0.5, drum / 300), 0.5), round_down(under_rope / 3, 0.1))
    thickness = round_down(min(max(2, drum / 100), under_rope - play), 0.5)
    root = tidy(circles.seat_diameter - 2 * thickness)
    needs_socket = thickness + play > 4
    spot = round_up(max(hinge.clamp_envelope + 1.5, hinge.clamp.socket * needs_socket))
    return Lips(
        diameter=diameter,
        root_diameter=root,
        play=play,
        thickness=thickness,
        spot_face=not_grazing(spot, circles.inner_circle, (root, circles.seat_diameter, diameter)),
        overlap=overlap,
    )


def not_grazing(cutter: float, circle: float, diameters: tuple[float, ...]) -> float:
    """The cutter, or a larger one: one that only grazes a diameter leaves a feather edge."""
    while any(abs(circle + cutter - diameter) < 0.4 for diameter in diameters):
        cutter += 0.5
    return cutter


def seated(spec: CouplingSpec) -> float:
    return SEATED if spec.parameters.anchors == "pressed" else 1.0


def anchor_length(spec: CouplingSpec, springs: Springs, width: float) -> tuple[float, bool]:
    """And whether it is a dowel pin that can be bought."""
    longest = (0, *DOWEL_LENGTHS)[bisect(DOWEL_LENGTHS, width)]
    long_enough = longest - springs.groove_width >= SEATED * (width - springs.groove_width) > 0
    if spec.parameters.anchors == "pressed" and long_enough and springs.anchor_diameter in DOWEL_DIAMETERS:
        return float(longest), listed_dowel(springs.anchor_diameter, longest) is not None
    return width, False


def window(
    spec: CouplingSpec, springs: Springs, circles: Circles, anchors: float, lips: Lips | None
) -> tuple[float, float]:
    """Diameter and circle of the holes through which the inner hooks are seen, and levered over their anchors."""
    inside = anchors + springs.anchor_diameter + 2 * max(1, springs.anchor_diameter / 4)
    room = ((lips.root_diameter if lips else circles.seat_diameter) - 2 - inside) / 2
    size = round_down(min(max(3, springs.spring.diameter - springs.spring.wire), room), 0.5)
    if spec.parameters.anchors != "pressed" or not size >= 3:  # So near the rim, a hook is seen between the shoes.
        return 0.0, 0.0
    return size, round_up(inside + size, 0.5)
