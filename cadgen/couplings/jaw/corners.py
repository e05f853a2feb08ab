"""The corners and flanks of the jaw coupling's hubs and spider, which its parts, drawings and load cases share."""

from cmath import phase, rect
from math import acos
from typing import NamedTuple, Self

from cadgen.connections.base import Connection
from cadgen.core.maths import polar, round_down, round_up
from cadgen.couplings.jaw.rules import JawCoupling
from cadgen.geometry.corner import Corner

_FLANK_RADIUS = 1.5  # Radius of a leg's flank, in leg heights.


class Flank(NamedTuple):
    """The circular arc that forms one flank of a jaw or of a spider's leg, seen along the axis."""

    centre: complex
    radius: float

    def at(self, diameter: float) -> complex:
        """Return the point at which the flank crosses a circle of this diameter round the axis."""
        distance = abs(self.centre)
        reach = diameter / 2
        angle_from_centre = acos((reach**2 + distance**2 - self.radius**2) / (2 * reach * distance))
        return rect(reach, phase(self.centre) + angle_from_centre)

    def arc(self, inside: float, outside: float) -> tuple[complex, complex, complex]:
        """Return the flank's inner end, middle and outer end between two diameters."""
        return self.at(inside), self.at((inside + outside) / 2), self.at(outside)


class SpiderForm(NamedTuple):
    """The shape of the spider, which is centred on z = 0."""

    flank: Flank  # The anticlockwise flank of a leg that lies along +X.
    ring_diameter: float  # Outside diameter of the ring on which the legs stand.
    side: float  # The z of one side face.

    @classmethod
    def of(cls, d: JawCoupling) -> Self:
        radius = _FLANK_RADIUS * d.leg_height
        return cls(
            flank=Flank(polar(d.leg_radius, 36 / d.jaws) - 1j * radius, radius),
            ring_diameter=d.jaw_diameter - 2 * d.leg_height,
            side=d.spider_width / 2,
        )


class JawForm(NamedTuple):
    """The shape of a jaw that lies along +X and stands on z = 0."""

    flank: Flank  # The clockwise flank. The other one mirrors it.
    height: float
    root_radius: float
    lead_in: float  # Size of the chamfer at the tip.

    @classmethod
    def of(cls, d: JawCoupling) -> Self:
        leg = SpiderForm.of(d).flank
        clearance = d.series.end_clearance
        return cls(
            flank=Flank(leg.centre * polar(1, -90 / d.jaws), leg.radius),
            height=d.hub_gap - clearance,
            root_radius=round_down(min(0.8 * clearance, 0.25 * d.leg_thickness), 0.1),
            lead_in=round_up(0.05 * d.spider_width, 0.1),
        )

    @property
    def flank_top(self) -> float:
        """Return the height at which the flanks end and the tip's chamfer starts, in mm."""
        return self.height - self.lead_in


class JawHubCorners(NamedTuple):
    """The corners of a hub under its jaws. Only a hub that is narrower than its jaws has a disc of some thickness."""

    face_edge: Corner
    disc_edge: Corner
    hub_foot: Corner

    @classmethod
    def of(cls, d: JawCoupling, end: Connection) -> Self:
        outside = max(d.jaw_diameter, end.diameter)
        return cls(
            face_edge=Corner(outside, end.front),
            disc_edge=Corner(outside, end.shoulder),
            hub_foot=Corner(end.diameter, end.shoulder),
        )
