"""The centrifugal clutch's radial tolerance chains, and how closely its shoes' masses must match."""

from cadgen.core.mates import Mate, Size, stack, within
from cadgen.core.maths import cos, round_down, sin, tidy
from cadgen.couplings.centrifugal.dimensions import CentrifugalClutch
from cadgen.couplings.centrifugal.spec import CentrifugalSpec
from cadgen.elements.balance import residual_unbalance
from cadgen.elements.spring import spring_slack
from cadgen.standards.tolerances import position, runout

# Upper and lower deviations of four radii, in mm. Each goes the way that widens the linings' gap at rest.
SEAT = (0, -0.05)
SHOE_INSIDE = (0.05, 0)
LINING_OUTSIDE = (0, -0.05)
DRUM = (0.05, 0)
ANCHOR = 0.05  # Deviation, either way, of the distance from a shoe's outside to its holes.


def chains(spec: CentrifugalSpec, d: CentrifugalClutch) -> list[Mate]:
    circles = d.circles
    drum = Size(d.circles.drum_diameter / 2, *DRUM)
    shoe = stack(Size(drum.nominal, *LINING_OUTSIDE), less=[Size(circles.shoe_inner_diameter / 2, *SHOE_INSIDE)])
    at_rest = stack(Size(circles.seat_diameter / 2, *SEAT), shoe)
    # The ends of a lining are nearer to the drum than its middle is.
    at_ends = d.springs.shoe_lift * (1 - cos(d.shoe.shoe_angle / 2))
    runouts = (runout(circles.drum_diameter) + runout(circles.seat_diameter)) / 2
    under_lining = stack(Size(0, *LINING_OUTSIDE), within(0, ANCHOR))
    stretch = stack(Size(0, *DRUM), less=[under_lining, within(0, position(d.rating.hub_anchor_circle) / 2)])
    slack = spring_slack(d.rating.spring_force, d.springs.spring.rate)
    length = tidy(d.rating.spring_length)
    return [
        Mate("the linings' gap to the drum at rest", drum, at_rest, tidy(at_ends + runouts), spec.gap_offset),
        Mate("the springs' length", stretch._replace(nominal=length), Size(length), least=-slack, most=slack),
    ]


def shoe_spread(d: CentrifugalClutch, mass: float) -> float:
    """Return by how many grams the shoes' masses may differ, in a clutch that weighs `mass` kg.

    They may use half of the allowed unbalance, with all the heavy shoes on one side.
    """
    grams = residual_unbalance(mass, d.speeds.running) / 2 * sin(180 / d.ropes) / d.shoe.shoe_radius
    return max(0.01, round_down(grams, 0.1 if grams > 0.5 else 0.01))
