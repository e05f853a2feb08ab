"""What a shop can make. A part that breaks one of these rules, by given dimensions, gets a caution."""

from cadgen.core.maths import NOISE
from cadgen.core.sheet import Sheet

SLENDEREST_DISC = 50  # Diameter over thickness, of a disc that stands free as it is turned.
DEEPEST_GROOVE = 4  # Depth over width.


def least_floor(hole: float) -> float:
    """Return the metal that a blind, pressed hole needs under it."""
    return max(2.0, hole / 2)


def mind_disc(sheet: Sheet, name: str, diameter: float, thickness: float) -> None:
    if thickness < diameter / SLENDEREST_DISC - NOISE:
        sheet.omit_feature(
            f"a stiff {name}",
            f"The {name} is {thickness:g} thick at Ø{diameter:g}, and will chatter and dish as it is turned."
            " Make it at "
            f"least {diameter / SLENDEREST_DISC:.1f} thick.",
        )


def mind_groove(sheet: Sheet, name: str, depth: float, width: float) -> None:
    if depth > DEEPEST_GROOVE * width + NOISE:
        sheet.omit_feature(
            "a groove that can be turned",
            f"The groove in the {name} is {depth:g} deep and {width:g} wide, which no tool reaches."
            " Build that part from pieces.",
        )
