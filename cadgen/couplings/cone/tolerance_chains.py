"""The cone clutch's tolerance chains along its axis.

The pack of disc, linings and pressure plate has too many links to be made to size. So it is measured, and the spacers
are finished to suit it.
"""

from cadgen.core.mates import Mate, Size, stack, within
from cadgen.core.maths import round_up, tan, tidy
from cadgen.couplings.cone.dimensions import ConeClutch
from cadgen.couplings.cone.spec import ConeSpec
from cadgen.elements.spring import spring_slack

CLOSE = 0.05  # Tolerance of each link in the chains, either way, in mm.
MEASURED = 0.02  # Accuracy with which a depth gauge measures the pack, in mm.


def pack(spec: ConeSpec, d: ConeClutch) -> Size:
    """Return the toleranced height of the pack, from the back plate's face to the pressure plate's back.

    An error in a ring's diameter moves its conical flank along the axis, and so counts too.
    """
    flank = within(0, round_up(CLOSE / 2 / tan(spec.parameters.cone_angle), 0.001))
    lining = within(d.rings.lining_thickness, CLOSE)
    disc = within(d.pack.disc_thickness, CLOSE)
    return stack(
        lining, disc, lining, within(d.pack.pressure_plate.thickness, CLOSE), *[flank] * 2 * spec.parameters.faces
    )


def allowance(spec: ConeSpec, d: ConeClutch) -> float:
    """Return the stock to leave on a spacer, in mm, so that it can be finished to suit any pack."""
    return round_up(pack(spec, d).high + CLOSE + 0.1, 0.1)


def step_over_pack(d: ConeClutch) -> Size:
    """Return the height of a spacer's step above its foot, less the height of the pack."""
    return Size(tidy(d.pack.stop_height - d.faces.plate_back + d.bolts.post_depth), 0.1)


def length_over_pack(d: ConeClutch) -> Size:
    """Return the length of a spacer, less the height of the pack."""
    return within(tidy(d.pack.cover_gap + 2 * d.bolts.post_depth), CLOSE)


def chains(spec: ConeSpec, d: ConeClutch) -> list[Mate]:
    springs = d.springs
    seat = within(d.bolts.post_depth, CLOSE if d.bolts.post_depth else 0)
    pocket = within(springs.pocket_depth, CLOSE)
    reading = within(0, MEASURED)
    installed = stack(length_over_pack(d), reading, pocket, pocket, less=[seat, seat])
    slack = spring_slack(d.rating.clamp_force / springs.springs, springs.spring.rate)
    found = [Mate("the springs' length", installed, Size(installed.nominal), least=-slack, most=slack)]
    if d.bolts.post_depth:
        found.append(
            Mate("the pressure plate's lift", stack(step_over_pack(d), reading, less=[seat]), Size(tidy(springs.lift)))
        )
    return found
