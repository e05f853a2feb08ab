"""Checks the strength of a shaft and of its key."""

from math import cbrt, inf

from cadgen.connections.shaft.dimensions import Shaft
from cadgen.connections.shaft.key_rating import LONGEST_BEARING, TWO_KEYS
from cadgen.core.criteria import Criteria, at_least, at_most, checks_by_part
from cadgen.core.design import show, show_least
from cadgen.core.formula import PAPER, STANDARD, Measured, formula, work
from cadgen.core.sheet import Sheet
from cadgen.inputs.spec import Spec
from cadgen.standards import keys
from cadgen.standards.keys import KeySection

CHOSEN_SHEAR = 20.0  # MPa. The threaded coupling's paper chooses a shaft by this stress.
GIVEN_SHEAR = 55.0  # Between the old ASME code's 41 MPa for a keyed shaft of unknown steel, and its 69 for C45.
STEPPER_SHEAR = 100.0  # A stepper's shaft is of tempered or stainless steel, with no keyseat.


class ShaftChecks(Criteria):
    shaft_shear = at_most("Torsion in a shaft")
    shaft_length = at_least("Length of a shaft", nature="proportion")
    key_crushing = at_most("Pressure on a key")
    key_shear = at_most("Shear in a key")

    parts = checks_by_part(side_shaft="shaft_shear shaft_length", side_key="key_crushing key_shear")


@formula("mm", PAPER)
def shaft_min_diameter(torque: float, shaft_limit: float) -> float:
    """Diameter of the thinnest shaft to choose for the torque, in mm (threaded coupling's paper, eq. 15).

    >>> round(shaft_min_diameter(250, 20), 3)
    39.685
    """
    return cbrt(1000 * torque / (0.2 * shaft_limit))


@formula("MPa", PAPER)
def shaft_shear(torque: float, shaft: float) -> float:
    """Shear stress from torsion, in whichever shaft is nearer to its limit, in MPa. A sized shaft may take 20, a given
    one 55, and a stepper's 100.

    >>> shaft_shear(100, 25)
    32.0
    """
    return 1000 * torque / (0.2 * shaft**3)


@formula("MPa", STANDARD)
def key_crushing(
    torque: float, shaft: float, key_height: float, key_seat: float, key_length: float, key_width: float
) -> float:
    """Pressure on the flank of the more heavily loaded key, in MPa. A key's round ends do not bear.

    Source: the mean pressure of DIN 6892, method C.

    >>> round(key_crushing(100, 25, 7, 4, 48, 8), 1)
    66.7
    """
    return 2000 * torque / (shaft * (key_height - key_seat) * (key_length - key_width))


@formula("MPa", STANDARD)
def key_shear(torque: float, shaft: float, key_width: float, key_length: float) -> float:
    """Shear stress in the more heavily loaded key, in MPa.

    Source: Shigley's Mechanical Engineering Design, on keys.

    >>> key_shear(100, 25, 8, 48)
    25.0
    """
    return 2000 * torque / (shaft * key_width * (key_length - key_width))


def usable_length(length: float) -> Measured:
    """Return a shaft's usable length as the figure that the check `shaft_length` judges."""
    return Measured(length, "mm", "Length from the shaft's end to its shoulder. The coupling must end within it.")


def least_key_length(torque: float, shaft: float, key: KeySection, crushing: float, shear: float) -> float:
    """Return the shortest round-ended key that keeps within these limits of pressure and shear, in mm."""
    return key.width + 2000 * torque / (shaft * min((key.height - key.shaft_depth) * crushing, key.width * shear))


def check_shaft(spec: Spec, sheet: Sheet, torque: float, shaft: Shaft) -> None:
    """Check the shaft in torsion."""
    side = shaft.side
    limit = spec.limits.shaft_shear or shaft.shear_limit
    least = shaft_min_diameter(torque, limit) * shaft.diameter / shaft.core
    beyond = f", beyond the tables of shafts and keys, which end at {keys.LARGEST_SHAFT:g} mm"
    remedy = (
        f"the {{{side}}} shaft needs a diameter of "
        f"{show_least(least, 'mm')}{beyond if least > keys.LARGEST_SHAFT else ''}. If its steel is known to be "
        "stronger, raise limits.shaft_shear."
    )
    sheet.judge(ShaftChecks.shaft_shear, work(shaft_shear, torque, shaft.core), limit, remedy)


def check_key(spec: Spec, sheet: Sheet, torque: float, shaft: Shaft, crushing: float, remedy: str = "") -> None:
    """Check a shaft's key for shear, and for pressure against the limit `crushing`. All its keys share `torque`."""
    on_key = shaft.torque_on_a_key(torque)
    remedy = remedy or _key_remedy(spec, on_key, shaft, crushing)
    flank = shaft.key_height, shaft.key_seat, shaft.rated_key_length, shaft.key_width
    sheet.judge(ShaftChecks.key_crushing, work(key_crushing, on_key, shaft.diameter, *flank), crushing, remedy)
    sheared = work(key_shear, on_key, shaft.diameter, shaft.key_width, shaft.rated_key_length)
    sheet.judge(ShaftChecks.key_shear, sheared, spec.limits.key_shear, remedy)


def _key_remedy(spec: Spec, on_key: float, shaft: Shaft, crushing: float) -> str:
    """Return what to do about a key that is overloaded by the torque `on_key`."""
    side = shaft.side
    needed = least_key_length(on_key, shaft.diameter, shaft.key, crushing, spec.limits.key_shear)
    opening = f"the {{{side}}} key needs a length of {show_least(needed, 'mm')}."
    most_by_din = LONGEST_BEARING * shaft.diameter + shaft.key_width if shaft.by_din else inf
    room = min(shaft.seat_length, most_by_din)
    if needed <= room:
        return f"{opening} Raise {{{side}_key_length}} and lengthen its hub, or take a thicker shaft."
    cause = f"The shaft has only {room:g} mm for the key: take a longer or a thicker shaft."
    if room == most_by_din:
        cause = f"By DIN 6892 only {show(room, 'mm')} of a key count: take a thicker shaft."
    if shaft.keys == 1 and shaft.key_width + (needed - shaft.key_width) / TWO_KEYS <= room:
        cause += f" Or have a second keyseat cut opposite the first, and then give shafts.{side}_keys: 2."
    return f"{opening} {cause}"
