"""The rope coupling's dimensions."""

from typing import NamedTuple

from cadgen.connections.base import Connection
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.formula import Worked
from cadgen.couplings.base import Dimensions
from cadgen.couplings.rope.sharing import Ropes
from cadgen.elements.rope_link.clamp import Clamp
from cadgen.elements.rope_link.sizing import RopeLink


@dimensions
class Flanges:
    flange_gap: float = sized("The pins end 2 mm short of the other flange")
    flange_thickness: float = sized("The least from 0.75 pins and Do/40 that passes")
    outer_flange_diameter: float = sized("1.25 pins outside the clamps' axes, and past the bushes")
    inner_flange_diameter: float = sized("1.25 pins outside the clamps' axes, and past the bushes")


@dimensions
class Lightening:
    holes: int = sized("Where the plain web is 50 mm wide or more")
    diameter: float = sized("The largest whose spokes pass")
    circle: float


@dimensions
class Setting:
    setting_pin: float = sized("As thick as the clamps' pins, or what there is room for")
    setting_circle: float = noted("mm", "Of its holes, in both flanges")
    setting_angle: float = noted("°", "From the outer half's first clamp")
    holes: int  # Two lie opposite each other, for balance.
    force: float
    room: Worked


@dimensions
class Service:
    springs: Ropes
    peak: float
    least: float
    radial_force: float
    most_tension: float
    most_force: float
    allowed: float
    axial: float
    angular: float
    torsional_stiffness: float


class Half(NamedTuple):
    name: str
    end: Connection
    flange: float
    circle: float  # Of its clamps.


@dimensions
class RopeCoupling(Dimensions):
    outer_circle: float = sized("An Ra40 size that passes, by the goal")
    inner_circle: float = sized("An Ra40 size that leaves the ropes free to flex, by the goal")
    ropes: int = sized("An even number, by the goal")
    tail_length: float = sized("1.5 rope diameters")
    link: RopeLink
    clamp: Clamp
    flanges: Flanges
    lightening: Lightening
    setting: Setting
    service: Service

    @property
    def halves(self) -> tuple[Half, Half]:
        return (
            Half("outer", self.ends.driving, self.flanges.outer_flange_diameter, self.outer_circle),
            Half("inner", self.ends.driven, self.flanges.inner_flange_diameter, self.inner_circle),
        )
