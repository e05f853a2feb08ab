"""The cone clutch's chains of tolerances, along its axis.

The pack of disc, linings and pressure plate has too many links to be made to size. So it is measured, and the spacers
are finished to suit it.
"""

from cadgen.core.mates import Mate, Size, stack, within
from cadgen.core.maths import round_up, tan, tidy
from cadgen.couplings.cone.dimensions import ConeClutch
from cadgen.couplings.cone.spec import CouplingSpec
from cadgen.elements.spring import spring_slack

CLOSE = 0.05  # Either way, of each link.
MEASURED = 0.02  # What a depth gauge reads the pack to.


def pack(spec: CouplingSpec, d: ConeClutch) -> Size:
    """From the back plate's face to the pressure plate's back. Each ring's diameter moves its flank along the axis."""
    flank = within(0, round_up(CLOSE / 2 / tan(spec.parameters.cone_angle), 0.001))
    lining, disc = within(d.rings.lining_thickness, CLOSE), within(d.pack.disc_thickness, CLOSE)
    return stack(
        lining, disc, lining, within(d.pack.pressure_plate.thickness, CLOSE), *[flank] * 2 * spec.parameters.faces
    )


def allowance(spec: CouplingSpec, d: ConeClutch) -> float:
    """What is left on a spacer, so that it can be finished for any pack."""
    return round_up(pack(spec, d).high + CLOSE + 0.1, 0.1)


def step_over_pack(d: ConeClutch) -> Size:
    """By how much a spacer's step lies further from its foot than the pack is high."""
    return Size(tidy(d.pack.stop_height - d.faces.plate_back + d.bolts.post_depth), 0.1)


def length_over_pack(d: ConeClutch) -> Size:
    return within(tidy(d.pack.cover_gap + 2 * d.bolts.post_depth), CLOSE)


def chains(spec: CouplingSpec, d: ConeClutch) -> list[Mate]:
    springs, seat = d.springs, within(d.bolts.post_depth, CLOSE if d.bolts.post_depth else 0)
    pocket, reading = within(springs.pocket_depth, CLOSE), within(0, MEASURED)
    installed = stack(length_over_pack(d), reading, pocket, pocket, less=[seat, seat])
    slack = spring_slack(d.rating.clamp_force / springs.springs, springs.spring.rate)
    found = [Mate("the springs' length", installed, Size(installed.nominal), least=-slack, most=slack)]
    if d.bolts.post_depth:
        found.append(
            Mate("the pressure plate's lift", stack(step_over_pack(d), reading, less=[seat]), Size(tidy(springs.lift)))
        )
    return found
