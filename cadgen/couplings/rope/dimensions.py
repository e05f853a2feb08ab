"""The rope coupling's dimensions."""

from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.formula import Worked
from cadgen.couplings.base import Dimensions
from cadgen.couplings.rope.load_sharing import Ropes
from cadgen.elements.rope_link.clamp import RopeClamp
from cadgen.elements.rope_link.sizing import RopeLink


@dimensions
class RopeFlanges:
    flange_gap: float = sized("The pins end 2 mm short of the other flange")
    flange_thickness: float = sized(
        "The thinnest flange that passes, but at least 0.75 pin diameters and a 40th of outer_circle"
    )
    outer_flange_diameter: float = sized(
        "The flange reaches 1.25 pin diameters past the clamps' axes, and past their bushes"
    )
    inner_flange_diameter: float = sized(
        "The flange reaches 1.25 pin diameters past the clamps' axes, and past their bushes"
    )


@dimensions
class Lightening:
    holes: int = sized("The outer flange gets holes if it is 50 mm wide or more between its hub and its clamps")
    diameter: float = sized("The largest holes that leave strong enough spokes")
    circle: float


@dimensions
class SettingPin:
    setting_pin: float = sized("The setting pin is as thick as the clamps' pins, or as thick as there is room for")
    setting_circle: float = noted("mm", "Diameter of the circle on which the setting pin's holes lie, in both flanges")
    setting_angle: float = noted("°", "Angle from the outer half's first clamp to the setting pin's hole")
    holes: int  # Holes for the pin in each flange. Two lie opposite each other, for balance.
    force: float
    room: Worked


@dimensions
class RopeService:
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


@dimensions
class RopeCoupling(Dimensions):
    outer_circle: float = sized("The preferred size (Ra40) that passes and best meets the sizing goal")
    inner_circle: float = sized(
        "The preferred size (Ra40) that leaves the ropes free to flex and best meets the sizing goal"
    )
    ropes: int = sized("The even number of ropes that best meets the sizing goal")
    tail_length: float = sized("Each rope sticks out 1.5 rope diameters past its bushes")
    link: RopeLink
    clamp: RopeClamp
    flanges: RopeFlanges
    lightening: Lightening
    setting: SettingPin
    service: RopeService
