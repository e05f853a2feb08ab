"""The cone clutch's dimensions."""

from collections.abc import Sequence
from math import hypot
from typing import NamedTuple

from cadgen.connections.ends import Ends
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.formula import PAPER, STANDARD, Worked
from cadgen.couplings.base import Dimensions
from cadgen.couplings.cone.spec import ConeSpec
from cadgen.elements.duty import Load
from cadgen.elements.spring import Spring
from cadgen.elements.starting import Start
from cadgen.standards.bearings import Bearing, Circlip
from cadgen.standards.materials import Allowables

Point = tuple[float, float]


@dimensions
class Collar:
    bearing: Bearing | None
    bearing_bore: float = sized(
        "The smallest bearing of series 60 that fits over the disc's hub and bears the springs' force"
    )
    collar_bore: float = noted("mm", "The collar's bore is 1.5 mm clear of the disc's hub")
    collar_diameter: float = noted(
        "mm",
        "The shoulder that the bearing needs; with no bearing, a wall of 0.07 of the collar's bore and at least 5 mm",
    )
    collar_neck: float = noted("mm", "Diameter of the collar at the bottom of its groove for the circlip or the fork")
    collar_groove: float = noted("mm", "Width of the collar's groove for the circlip or the fork")
    cover_bore: float = noted("mm", "The cover's bore is 1 mm clear of the collar")


@dimensions
class Rings:
    lining_outer: float = sized("The preferred size (Ra40) that passes and best meets the sizing goal")
    lining_inner: float = sized("Two thirds of the lining's outside diameter, and clear of the hubs")
    surfaces: int = sized(
        "As many conical surfaces as fit at 2 to 8 mm high, or fewer if that lowers the pressure enough"
    )
    cone_height: float = sized("The height at which the conical surfaces fill the lining's width")
    lining_thickness: float = sized("The lining is at least 1.5 mm thick under the roots of its ridges")
    groove_depth: float = noted("mm", "Depth of the plates' grooves: cone_height plus crest_gap")
    register: float = noted("mm", "Height of the step on the disc that centres a lining")
    wear_allowance: float = noted(
        "mm", "Axial wear that each lining may take, until its crests meet the grooves' floors"
    )
    area: float
    land: float
    crest_gap: float
    surface_width: float
    mean_diameter: float
    rings_end: float

    def flanks(self) -> list[tuple[Point, Point]]:
        """Return the outer and inner end of each conical surface, as (diameter, height over the lining's backing).

        The outermost surface comes first, and rises inward.
        """
        ends = []
        for index in range(self.surfaces):
            outer = self.lining_outer - 2 * index * (self.surface_width + self.land)
            heights = (0, self.cone_height) if index % 2 == 0 else (self.cone_height, 0)
            ends.append(((outer, heights[0]), (outer - 2 * self.surface_width, heights[1])))
        return ends


@dimensions
class ConeRating:
    clamp_force: float = sized("The clamp force that the torque needs", PAPER)
    needed_force: float
    torque_paper: float
    torque_statics: float
    capacity: Worked


@dimensions
class PressureSprings:
    spring: Spring
    springs: int = sized("The number of springs, 6 or more, that best meets the sizing goal")
    spring_length: float = sized("Long enough for the spring's coils to stay apart at full lift")
    spring_circle: float = sized("The springs stand over the middle of the conical rings, and clear of the collar")
    pocket_diameter: float = noted("mm", "A pocket seats its spring, with room for the coils to swell")
    pocket_depth: float = noted("mm", "A pocket is deep enough to pass the middle of the spring's wire")
    end_coils: int
    least_gap: float  # Total gap that must be left between a spring's coils at full lift.
    disc_lift: float
    lift: float
    release_force: float
    spring_free_length: float


@dimensions
class ClutchPlate:
    thickness: float = sized(
        "Under its grooves and pockets the plate keeps an 80th of the lining's diameter and at least 3 mm, or more "
        "for bending or heat"
    )
    net: float = noted("mm", "Thickness of the plate under its grooves and pockets")
    stresses: list[Worked]
    deflection: Worked


@dimensions
class Pack:
    """The dimensions of the parts between the back plate and the cover: the disc, the pressure plate and the
    spacers.
    """

    pressure_plate: ClutchPlate
    disc_thickness: float = sized(
        "A share of the lining's diameter that is stiff enough to turn, or more if the disc's shear needs it"
    )
    spacer_arm: float = noted("mm", "Distance from the back plate to the middle of the lifted pressure plate")
    cover_gap: float = noted("mm", "Gap between the pressure plate and the cover, with the clutch engaged")
    stop_height: float = noted(
        "mm",
        "Distance from the back plate to the spacers' step, which stops the pressure plate 0.1 mm past its full lift",
    )
    spacer_length: float = noted("mm", "Distance from the back plate to the cover")


@dimensions
class CoverBolts:
    bolts: int = sized("The fewest bolts that pass, and at least 6")
    bolt_diameter: float = sized("The smallest bolt that passes, and at least a 50th of the lining's diameter")
    bolt_stress_area: float = noted("mm²", "Stress area of the bolt's coarse thread, by ISO 898-1", STANDARD)
    bolt_hole: float = noted("mm", "Clearance hole for the bolt, of the fine series", STANDARD)
    spacer_diameter: float = noted("mm", "A spacer is as wide as its bolt's head")
    spacer_hole: float = noted("mm", "Diameter of the holes by which the pressure plate slides on the spacers")
    bolt_circle: float = noted("mm", "The spacers pass 2 mm outside the disc")
    post_depth: float = noted("mm", "Depth to which a located spacer is sunk in the back plate and in the cover")
    stop_diameter: float = noted(
        "mm", "Diameter of a located spacer above its step, which stops the pressure plate's lift"
    )
    plate_diameter: float = noted("mm", "The plates reach half a bolt's diameter past the spacers' holes")
    side_force: float
    preload: float


@dimensions
class Housing:
    bolts: CoverBolts
    cover: ClutchPlate
    back_plate: ClutchPlate
    bolt_length: float = noted("mm", "The shortest standard bolt that engages enough thread", STANDARD)
    bolt_engagement: float = noted("mm", "Length of the bolt's thread that is engaged in the back plate")
    bolt_is_bought: bool
    bolt_catch: float  # Length of thread that a bolt engages before the springs are compressed.
    tightening_torque: float


@dimensions
class Yoke:
    """The release bearing and its trunnion ring. Axial positions are measured from the pressure plate's
    friction face.
    """

    bearing: Bearing
    inner_clip: Circlip
    outer_clip: Circlip
    bearing_name: str = noted(
        "", "The release bearing is a deep groove ball bearing; -2Z means that it has shields", STANDARD
    )
    bearing_outside: float = noted("mm", "Outside diameter D of the release bearing, by ISO 15", STANDARD)
    bearing_start: float = noted(
        "mm",
        "Distance from the pressure plate's friction face to the bearing. Its ring clears the bolts' heads even with "
        "worn linings",
    )
    ring_diameter: float = noted("mm", "The trunnion ring leaves at least 1 mm of metal under the trunnions' holes")
    ring_width: float = noted(
        "mm", "The trunnion ring holds its lip, the bearing, the circlip and the metal beyond the circlip"
    )
    ring_lip: float = noted("mm", "Thickness of the trunnion ring's lip, which pulls on the bearing's outer ring")
    lip_bore: float
    trunnion_diameter: float = noted("mm", "The thinnest dowel pin that passes, and at least 6 mm")
    trunnion_depth: float = noted("mm", "A trunnion enters the ring by 1.25 of its diameters")
    trunnion_length: float
    collar_end: float

    @property
    def over_trunnions(self) -> float:
        return hypot(self.ring_diameter + 2 * (self.trunnion_length - self.trunnion_depth), self.trunnion_diameter)

    @property
    def end(self) -> float:
        return max(self.collar_end, self.bearing_start - self.ring_lip + self.ring_width)


class ConeShared(NamedTuple):
    """The inputs and early results that are the same for every size of lining that is tried."""

    spec: ConeSpec
    load: Load
    allowable: Allowables
    ends: Ends
    collar: Collar
    bearings: Sequence[Bearing]
    stoutness: float = 1  # Factor on the plates' least thickness. Thicker plates take more of a start's heat.


class ConeCandidate(NamedTuple):
    lining: float
    coarseness: float  # Factor on the usual width of a conical surface.
    springs: int
    stoutness: float
    with_bearing: bool


class ConeFaces(NamedTuple):
    """The z of the engaged clutch's faces. The back plate's friction face is at z = 0."""

    disc: float  # The disc's face towards the back plate.
    disc_back: float
    plate: float  # The pressure plate's friction face.
    plate_back: float
    cover: float
    cover_back: float


@dimensions
class ConeClutch(Dimensions):
    faces: ConeFaces
    collar: Collar
    rings: Rings
    rating: ConeRating
    springs: PressureSprings
    pack: Pack
    housing: Housing
    yoke: Yoke | None
    start: Start
    slip_torque: float
    worn: Worked
    collar_groove_start: float = noted(
        "mm", "Distance from the pressure plate's friction face to the fork's groove, which lies past the bolts' heads"
    )
    pressure_plate_length: float = noted(
        "mm", "Distance from the pressure plate's friction face to the end of its collar"
    )

    @property
    def bolts(self) -> CoverBolts:
        return self.housing.bolts

    @property
    def collar_radius(self) -> float:
        """Return the radius of the fillet at the collar's foot, in mm. It fits within the cover's clearance."""
        return 0.6
