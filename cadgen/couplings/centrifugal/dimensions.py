"""The centrifugal clutch's dimensions."""

from typing import NamedTuple

from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.formula import Worked
from cadgen.couplings.base import Dimensions
from cadgen.couplings.centrifugal.spec import CouplingSpec
from cadgen.elements.duty import Load
from cadgen.elements.rope_link.clamp import Clamp
from cadgen.elements.rope_link.clamp_size import ClampSize
from cadgen.elements.rope_link.sizing import RopeLink
from cadgen.elements.spring import Spring
from cadgen.elements.starting import Start

DRUM_RADIUS = 1.6  # Between its rim and its bottom.

SHORTEST_ARC = 30.0  # Of a sized shoe. A shorter one rocks on the drum.


class Speeds(NamedTuple):
    running: float
    engage: float


class Shared(NamedTuple):
    """What all drums share."""

    spec: CouplingSpec
    load: Load
    speeds: Speeds
    least_shaft: float


class Faces(NamedTuple):
    """Where the faces lie along Z. Shoes and springs are centred on 0, and have theirs on both sides."""

    side: float  # Of the shoes.
    groove: float
    mouth: float  # Of the drum.
    floor: float


class Candidate(NamedTuple):
    drum: float
    shoes: int
    light_shoes: bool
    thinnest_rope: float
    widening: float = 0  # The shoes' least width, as a share of the most. Wide ones take more heat.
    shortest_arc: float = SHORTEST_ARC


class Loads(NamedTuple):
    """Springs, ropes and hubs are sized for the shoe's loads, and the shoe round them: so in several passes."""

    torque: float
    tension: float
    spring_force: float


@dimensions
class Hinge:
    clamp: ClampSize
    rope_diameter: float
    arm: float
    sleeve_diameter: float = noted("mm", "The hinge: a wall of 1.5 mm, or 0.2 of the pin")
    shoulder_diameter: float = noted("mm", "Carries the bush, and keeps the sleeve in its hole")
    shoulder_thickness: float = noted("mm", "As thick as the sleeve's wall")
    end_float: float = noted("mm", "The sleeve is this much longer than its hole, so that it turns")
    clamp_envelope: float = noted("mm", "The widest of shoulder, washer and nut")


@dimensions
class Springs:
    spring: Spring
    shoe_lift: float = sized("Keeps the linings off a misaligned drum at rest")
    anchor_diameter: float = sized("The thinnest that passes")
    groove_width: float = noted("mm", "The springs lie in it, midway, so that they do not tip the shoes")
    spring_free_length: float
    spring_mass: float


@dimensions
class Circles:
    drum_diameter: float = sized("An Ra40 size that passes, by the goal")
    shoes: int = sized("By the goal")
    lining_thickness: float = sized("2 mm, or an 80th of the drum")
    shoe_outer_diameter: float = noted("mm", "Under the lining")
    outer_circle: float = sized("As near the drum as the clamp can be")
    groove_diameter: float = noted("mm", "Bottom of the shoe's groove, inside the clamp's hole")
    shoe_anchor_circle: float = noted("mm", "The hook is 0.5 mm clear of the groove's bottom")
    shoe_inner_diameter: float = sized("Leaves a wall round the anchor")
    seat_diameter: float = noted("mm", "Rim of the inner half, on which the shoes rest")
    inner_circle: float = sized("As near the inner half's rim as the clamp can be")


@dimensions
class Shoe:
    shoe_width: float = sized("The narrowest that holds the spring and gives the mass")
    shoe_angle: float = sized("Gives the mass")
    modelled_mass: float = noted("kg", "Of the shoe, its lining, anchor and clamp, and half its spring")
    shoe_mass: float = sized("What the torque needs, or the lightest shoe that can be made")
    shoe_radius: float = noted("mm", "Radius r of their centre of mass, engaged")
    rope_plane: float = noted("mm", "From the shoes' middle to the ropes")
    cheek_thickness: float


@dimensions
class Rating:
    rope_factor: float
    spring_force: float
    spring_length: float
    shoe_weight: float
    shoe_force: float
    capacity: Worked
    torque_paper: float
    slip_torque: float
    hub_anchor_circle: float = noted("mm", "Stretches the spring to its force when the shoe touches the drum")


@dimensions
class Lips:
    diameter: float = noted("mm", "Overlaps an engaged shoe by the offset, and 1.5 mm or more")
    root_diameter: float
    play: float = noted("mm", "On each side of a shoe, so that it can seat itself")
    thickness: float = noted("mm", "2 mm or a 100th of the drum, but under the ropes")
    spot_face: float  # Cuts them away round each inner clamp.
    overlap: Worked


@dimensions
class CentrifugalClutch(Dimensions):
    faces: Faces
    speeds: Speeds
    hinge: Hinge
    springs: Springs
    circles: Circles
    shoe: Shoe
    rating: Rating
    link: RopeLink
    clamp: Clamp
    ropes: int = noted("", "One for each shoe")
    tail_length: float = sized("1.5 rope diameters, or less to clear the drum")
    drum_wall: float = sized("A 40th of the drum, or what passes")
    drum_stresses: tuple[Worked, Worked]  # The hoop stress, and that with bending.
    drum_web: float = sized("A 40th of the drum, or what passes")
    core_diameter: float = noted("mm", "Bottom of the inner half's groove: the hub, or as deep as a tool reaches")
    drum_depth: float = noted("mm", "From 2 mm before the shoes to 3 mm past the pins")
    drum_outside: float = noted("mm", "The drum's bore and its wall")
    lips: Lips | None
    light_shoes: bool = sized("Only where a fast clutch would press its linings too hard")
    shoe_lips: bool = sized("Wherever the given dimensions leave room")
    anchor_length: float = noted("mm", "The longest dowel pin that ends within the shoe, or else the shoe's width")
    anchor_is_bought: bool
    window_diameter: float = noted("mm", "Of the holes through which the springs' inner hooks are seen and levered")
    window_circle: float
    wear_allowance: float
    start: Start
