"""The cone clutch's dimensions."""

from collections.abc import Sequence
from math import hypot
from typing import NamedTuple

from cadgen.connections.ends import Ends
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.formula import PAPER, STANDARD, Worked
from cadgen.couplings.base import Dimensions
from cadgen.couplings.cone.spec import CouplingSpec
from cadgen.elements.duty import Allowables, Load
from cadgen.elements.spring import Spring
from cadgen.elements.starting import Start
from cadgen.standards.bearings import Bearing, Circlip

Point = tuple[float, float]


@dimensions
class Collar:
    bearing: Bearing | None
    bearing_bore: float = sized("The smallest of series 60 that passes over the disc's hub, and bears the springs")
    collar_bore: float = noted("mm", "1.5 mm clear of the disc's hub")
    collar_diameter: float = noted("mm", "The bearing's shoulder; or a wall of 5 mm or 0.07 of its bore")
    collar_neck: float = noted("mm", "Bottom of the circlip's groove, or of the fork's")
    collar_groove: float = noted("mm", "Width of that groove")
    cover_bore: float = noted("mm", "1 mm clear of the collar")


@dimensions
class Rings:
    lining_outer: float = sized("An Ra40 size that passes, by the goal")
    lining_inner: float = sized("Two thirds of the outside, and clear of the hubs")
    surfaces: int = sized("As many as fit at 2 to 8 mm high, or fewer for the pressure")
    cone_height: float = sized("Fills the lining's width")
    lining_thickness: float = sized("1.5 mm or more under the roots")
    groove_depth: float = noted("mm", "The cone's height and the crest's gap")
    register: float = noted("mm", "Height of the step on the disc that centres a lining")
    wear_allowance: float = noted("mm", "Of each lining, along the axis: until its crests meet the grooves' floors")
    area: float
    land: float
    crest_gap: float
    surface_width: float
    mean_diameter: float
    rings_end: float

    def flanks(self) -> list[tuple[Point, Point]]:
        """Outer and inner end of each conical surface, as (diameter, height over the backing). The first one rises."""
        ends = []
        for index in range(self.surfaces):
            outer = self.lining_outer - 2 * index * (self.surface_width + self.land)
            heights = (0, self.cone_height) if index % 2 == 0 else (self.cone_height, 0)
            ends.append(((outer, heights[0]), (outer - 2 * self.surface_width, heights[1])))
        return ends


@dimensions
class Rating:
    clamp_force: float = sized("What the torque needs", PAPER)
    needed_force: float
    torque_paper: float
    torque_statics: float
    capacity: Worked


@dimensions
class Springs:
    spring: Spring
    springs: int = sized("From 6 up, by the goal")
    spring_length: float = sized("The coils stay apart at full lift")
    spring_circle: float = sized("Over the middle of the rings, and clear of the collar")
    pocket_diameter: float = noted("mm", "Seats a spring, with room to swell")
    pocket_depth: float = noted("mm", "Deeper than the wire's middle")
    end_coils: int
    least_gap: float  # Between the coils, at full lift.
    disc_lift: float
    lift: float
    release_force: float
    spring_free_length: float


@dimensions
class Plate:
    thickness: float = sized("Under grooves and pockets: 3 mm or an 80th of the lining; more for bending, or for heat")
    net: float = noted("mm", "Metal under grooves and pockets")
    stresses: list[Worked]
    deflection: Worked


@dimensions
class Pack:
    """What lies between the back plate and the cover."""

    pressure_plate: Plate
    disc_thickness: float = sized("A 60th of the lining, or what passes")
    spacer_arm: float = noted("mm", "From the back plate to the middle of the lifted pressure plate")
    cover_gap: float = noted("mm", "Between the pressure plate and the cover, engaged")
    stop_height: float = noted("mm", "From the back plate to the stop: the lift and 0.1 mm above the pressure plate")
    spacer_length: float = noted("mm", "From the back plate to the cover")


@dimensions
class Bolts:
    bolts: int = sized("The fewest from 6 that pass")
    bolt_diameter: float = sized("The smallest from a 50th of the lining that passes")
    bolt_stress_area: float = noted("mm²", "Of the coarse thread, by ISO 898-1", STANDARD)
    bolt_hole: float = noted("mm", "Clearance hole, fine series", STANDARD)
    spacer_diameter: float = noted("mm", "As wide as the bolt's head")
    spacer_hole: float = noted("mm", "The pressure plate slides on the spacers")
    bolt_circle: float = noted("mm", "The spacers pass 2 mm outside the disc")
    post_depth: float = noted("mm", "Of a located spacer in each plate")
    stop_diameter: float = noted("mm", "Of a located spacer above the pressure plate, whose lift it stops")
    plate_diameter: float = noted("mm", "Half a bolt outside the spacers' holes")
    side_force: float
    preload: float


@dimensions
class Housing:
    bolts: Bolts
    cover: Plate
    back_plate: Plate
    bolt_length: float = noted("mm", "The shortest standard length that engages enough", STANDARD)
    bolt_engagement: float = noted("mm", "Of the bolt in the back plate")
    bolt_is_bought: bool
    bolt_catch: float  # The thread that a bolt enters while the springs are still free.
    tightening_torque: float


@dimensions
class Yoke:
    """The release bearing in its ring. Lengths along the axis are from the pressure plate's friction face."""

    bearing: Bearing
    inner_clip: Circlip
    outer_clip: Circlip
    bearing_name: str = noted("", "Deep groove ball bearing; -2Z has shields", STANDARD)
    bearing_outside: float = noted("mm", "D of ISO 15", STANDARD)
    bearing_start: float = noted("mm", "From the friction face: the ring clears the bolts' heads, even when worn")
    ring_diameter: float = noted("mm", "Leaves 1 mm under the trunnions' holes")
    ring_width: float = noted("mm", "Lip, bearing, circlip and its land")
    ring_lip: float = noted("mm", "Pulls the bearing's outer ring")
    lip_bore: float
    trunnion_diameter: float = noted("mm", "The thinnest dowel pin from 6 mm that passes")
    trunnion_depth: float = noted("mm", "1.25 diameters")
    trunnion_length: float
    collar_end: float

    @property
    def over_trunnions(self) -> float:
        return hypot(self.ring_diameter + 2 * (self.trunnion_length - self.trunnion_depth), self.trunnion_diameter)

    @property
    def end(self) -> float:
        return max(self.collar_end, self.bearing_start - self.ring_lip + self.ring_width)


class Shared(NamedTuple):
    """What all linings share."""

    spec: CouplingSpec
    load: Load
    allowable: Allowables
    ends: Ends
    collar: Collar
    bearings: Sequence[Bearing]
    stoutness: float = 1  # Multiplies the least metal under the linings, to take a start's heat.


class Candidate(NamedTuple):
    lining: float
    coarseness: float  # Width of a surface over the usual one.
    springs: int
    stoutness: float
    with_bearing: bool


class Faces(NamedTuple):
    """Where the faces of the engaged clutch lie along Z. The back plate's friction face is at 0."""

    disc: float  # The two sides of its web.
    disc_back: float
    plate: float  # The pressure plate's friction face.
    plate_back: float
    cover: float
    cover_back: float


@dimensions
class ConeClutch(Dimensions):
    faces: Faces
    collar: Collar
    rings: Rings
    rating: Rating
    springs: Springs
    pack: Pack
    housing: Housing
    yoke: Yoke | None
    start: Start
    slip_torque: float
    worn: Worked
    collar_groove_start: float = noted("mm", "From the friction face, past the bolts' heads")
    pressure_plate_length: float = noted("mm", "From the friction face to the collar's end")

    @property
    def bolts(self) -> Bolts:
        return self.housing.bolts

    @property
    def collar_radius(self) -> float:
        """Within the cover's clearance round the collar."""
        return 0.6
