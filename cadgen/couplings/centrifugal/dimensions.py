"""The centrifugal clutch's dimensions."""

from typing import NamedTuple

from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.formula import Worked
from cadgen.couplings.base import Dimensions
from cadgen.couplings.centrifugal.spec import CentrifugalSpec
from cadgen.elements.duty import Load
from cadgen.elements.rope_link.clamp import RopeClamp
from cadgen.elements.rope_link.clamp_size import ClampSize
from cadgen.elements.rope_link.sizing import RopeLink
from cadgen.elements.spring import Spring
from cadgen.elements.starting import Start

DRUM_RADIUS = 1.6  # Radius of the fillet between the drum's rim and its bottom, in mm.

SHORTEST_ARC = 30.0  # Least arc that sizing gives a shoe, in degrees. A shorter shoe rocks on the drum.


class Speeds(NamedTuple):
    running: float
    engage: float


class CentrifugalShared(NamedTuple):
    """The inputs and early results that are the same for every size of drum that is tried."""

    spec: CentrifugalSpec
    load: Load
    speeds: Speeds
    least_shaft: float


class CentrifugalFaces(NamedTuple):
    """The z of the clutch's faces. Shoes and springs are centred on z = 0, so `side` and `groove` lie on both sides."""

    side: float  # The shoes' side face.
    groove: float
    mouth: float  # The drum's open end.
    floor: float


class CentrifugalCandidate(NamedTuple):
    drum: float
    shoes: int
    light_shoes: bool
    thinnest_rope: float
    widening: float = 0  # The shoes' least width, as a share of the greatest allowed. Wide shoes take more heat.
    shortest_arc: float = SHORTEST_ARC


class PassLoads(NamedTuple):
    """The loads for which one pass of sizing is made. They depend on the shoe that the pass sizes, so passes are
    repeated.
    """

    torque: float
    tension: float
    spring_force: float


@dimensions
class Hinge:
    clamp: ClampSize
    rope_diameter: float
    arm: float
    sleeve_diameter: float = noted("mm", "The hinge's sleeve has a wall of 0.2 pin diameters, and at least 1.5 mm")
    shoulder_diameter: float = noted("mm", "The sleeve's shoulder carries the bush, and keeps the sleeve in its hole")
    shoulder_thickness: float = noted("mm", "The sleeve's shoulder is as thick as the sleeve's wall")
    end_float: float = noted("mm", "The sleeve is this much longer than its hole, so that it turns")
    clamp_envelope: float = noted("mm", "Diameter of the widest of a clamp's shoulder, washer and nut")


@dimensions
class ShoeSprings:
    spring: Spring
    shoe_lift: float = sized("Enough lift to keep the linings off a misaligned drum at rest")
    anchor_diameter: float = sized("The thinnest anchor pin that does not bend too much")
    groove_width: float = noted(
        "mm", "Width of the springs' groove, which is central so that the springs do not tip the shoes"
    )
    spring_free_length: float
    spring_mass: float


@dimensions
class Circles:
    drum_diameter: float = sized("The preferred size (Ra40) that passes and best meets the sizing goal")
    shoes: int = sized("The number of shoes that best meets the sizing goal")
    lining_thickness: float = sized("An 80th of the drum's diameter, and at least 2 mm")
    shoe_outer_diameter: float = noted("mm", "Outside diameter of the shoes under their linings")
    outer_circle: float = sized("The outer clamps are as near the drum as they can be")
    groove_diameter: float = noted(
        "mm", "Diameter of the bottom of the shoes' groove, which stops short of the clamp's hole"
    )
    shoe_anchor_circle: float = noted(
        "mm", "The shoes' anchors keep each spring's hook 0.5 mm clear of the groove's bottom"
    )
    shoe_inner_diameter: float = sized("The shoe's inside leaves a wall round its anchor")
    seat_diameter: float = noted("mm", "Diameter of the inner half's rim, on which the shoes rest")
    inner_circle: float = sized("The inner clamps are as near the inner half's rim as they can be")


@dimensions
class Shoe:
    shoe_width: float = sized("The narrowest shoe that holds its spring and has the mass needed")
    shoe_angle: float = sized("The arc that gives the shoe the mass needed")
    modelled_mass: float = noted(
        "kg", "Mass of a shoe as modelled, with its lining, anchor and clamp, and half its spring"
    )
    shoe_mass: float = sized("The mass that the torque needs, or that of the lightest shoe that can be made")
    shoe_radius: float = noted("mm", "Radius r of a shoe's centre of mass, with the clutch engaged")
    rope_plane: float = noted("mm", "Axial distance from the shoes' middle to the ropes")
    cheek_thickness: float


@dimensions
class CentrifugalRating:
    rope_factor: float
    spring_force: float
    spring_length: float
    shoe_weight: float
    shoe_force: float
    capacity: Worked
    torque_paper: float
    slip_torque: float
    hub_anchor_circle: float = noted(
        "mm", "The inner anchors lie where each spring has its design force as the shoe touches the drum"
    )


@dimensions
class Lips:
    diameter: float = noted("mm", "The lips overlap an engaged shoe by the shafts' offset plus at least 1.5 mm")
    root_diameter: float
    play: float = noted("mm", "Gap between a lip and a shoe's side, which lets the shoe seat itself")
    thickness: float = noted(
        "mm", "A 100th of the drum's diameter and at least 2 mm, as far as the lips stay under the ropes"
    )
    spot_face: float  # Diameter of the cut that removes the lips round each inner clamp.
    overlap: Worked


@dimensions
class Stops:
    stop_diameter: float = noted("mm", "A stop is an 80th of the drum's diameter thick, and at least 2.5 mm")
    stop_circle: float = noted("mm", "The stops clear the inner half's rim, and meet the ends of engaged shoes")
    stop_angle: float = noted("°", "From a shoe's middle to its stop, which clears the shoe at rest and the clamps")
    stop_length: float = noted("mm", "A stop ends flush with both lips")


@dimensions
class CentrifugalClutch(Dimensions):
    faces: CentrifugalFaces
    speeds: Speeds
    hinge: Hinge
    springs: ShoeSprings
    circles: Circles
    shoe: Shoe
    rating: CentrifugalRating
    link: RopeLink
    clamp: RopeClamp
    ropes: int = noted("", "There is one rope for each shoe")
    tail_length: float = sized("Each rope sticks out 1.5 rope diameters past its bushes, or less to clear the drum")
    drum_wall: float = sized("A 40th of the drum's diameter, or more if a check needs it")
    drum_stresses: tuple[Worked, Worked]  # The hoop stress alone, and with bending added.
    drum_web: float = sized("A 40th of the drum's diameter, or more if a check needs it")
    core_diameter: float = noted("mm", "The inner half's groove goes down to the hub, or as deep as a tool reaches")
    drum_depth: float = noted("mm", "The drum reaches from 2 mm before the shoes to 3 mm past the clamps' pins")
    drum_outside: float = noted("mm", "The drum's bore plus twice its wall")
    lips: Lips | None
    stops: Stops | None
    light_shoes: bool = sized("The shoes are of aluminium only if heavier ones would press its linings too hard")
    shoe_lips: bool = sized("The inner half has lips unless the given dimensions leave no room")
    anchor_length: float = noted("mm", "The longest dowel pin that ends within the shoe, or else the shoe's width")
    anchor_is_bought: bool
    window_diameter: float = noted(
        "mm", "Diameter of the holes through which the fitter sees and levers the springs' inner hooks"
    )
    window_circle: float
    wear_allowance: float
    start: Start
