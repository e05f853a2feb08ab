"""Rules for what a shop can make. A part whose given dimensions break one gets a caution."""

from cadgen.core.maths import NOISE
from cadgen.core.sheet import Sheet

SLENDEREST_DISC = 50  # Diameter over thickness, of a disc that stands free as it is turned.
DEEPEST_GROOVE = 4  # Depth over width.


def least_floor(hole: float) -> float:
    """Return the thickness of metal, in mm, that must be left under a blind hole into which a pin is pressed."""
    return max(2.0, hole / 2)


def mind_disc(sheet: Sheet, name: str, diameter: float, thickness: float) -> None:
    if thickness < diameter / SLENDEREST_DISC - NOISE:
        sheet.rank_lower(
            f"a stiff {name}",
            f"The {name} is {thickness:g} mm thick at Ø{diameter:g}, and will chatter and dish as it is turned."
            " Make it at "
            f"least {diameter / SLENDEREST_DISC:.1f} mm thick.",
        )


def mind_groove(sheet: Sheet, name: str, depth: float, width: float) -> None:
    if depth > DEEPEST_GROOVE * width + NOISE:
        sheet.rank_lower(
            "a groove that can be turned",
            f"The groove in the {name} is {depth:g} mm deep and {width:g} mm wide, which no tool reaches."
            " Build that part from pieces.",
        )
