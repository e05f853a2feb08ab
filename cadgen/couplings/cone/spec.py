"""Keys of the cone clutch."""

from typing import Annotated

from cadgen.elements.spring import SPRING_CHECKS, SpringLimits, SpringParameters
from cadgen.elements.starting import START_CHECKS, LiningPressure, StartDuty, StartLimits, StartParameters
from cadgen.elements.support import RigidDuty
from cadgen.inputs import bounds
from cadgen.inputs.fields import (
    BOLT_YIELD,
    CheckNames,
    Choice,
    Density,
    Factor,
    Flag,
    Force,
    Friction,
    Length,
    Number,
    ScrewSize,
    Stress,
    Wall,
    key,
)
from cadgen.inputs.spec import ACCEPTABLE, HubParameters, Limits, Spec, Speed, accept_key, section
from cadgen.standards.fasteners import BOLT_STRESS, socket_screws

_ACCEPTABLE = CheckNames(
    *ACCEPTABLE, *SPRING_CHECKS, *START_CHECKS, "release", "hub_retention", "misalignment", "torque_capacity",
    "torque_worn", "lining_pressure", "spring_slenderness", "pressure_plate_stress", "bolt_stress", "spacer_pressure",
    "post_pressure", "cover_stress", "back_plate_stress", "tapped_shear", "collar_stress", "disc_shear",
    "back_plate_shear", "bearing_load", "bearing_speed", "trunnion_pressure", "ring_stress", "back_plate_pull",
    "pressure_plate_deflection", "cover_deflection", "back_plate_deflection",
)  # fmt: skip


class ConeDuty(RigidDuty, StartDuty):
    pass


class ConeParameters(StartParameters, SpringParameters, HubParameters):
    lining_outer: Length = key("Outside of the lining, where the first surface starts")
    lining_inner: Length = key("Inside of the lining")
    cone_angle: Annotated[float, Number("°", 2, 88)] = key("Angle α between a conical surface and the axis", 30.0)
    cone_height: Length = key("Axial height b of a conical surface")
    surfaces: Annotated[int | None, Number("", 1, bounds.SURFACES, whole=True)] = key("Conical surfaces n on one face")
    land: Wall = key("Flat between two surfaces", 1.0)
    faces: Annotated[int, Number("", 1, 2, whole=True)] = key("Faces of the disc that have rings", 2)
    clamp_force: Force = key("Force F of all springs, engaged")
    friction: Friction = key("Friction f of the lining", 0.3)
    reserve_factor: Factor = key("K: slip torque over rated torque", 1.5)
    rating: Annotated[str, Choice("statics", "paper")] = key(
        "Which torque formula sizes and checks the clutch", "statics"
    )
    crest_gap: Wall = key("Gap at the rings' crests and roots, which wear uses up", 0.5)
    release_gap: Annotated[float, Number("mm", 0.05, 5)] = key("Gap normal to each friction surface, released", 0.25)
    lining_thickness: Length = key("Backing layer on which the ridges stand")
    lining_density: Density = key("Density of the lining", 1900.0)
    disc_thickness: Length = key("Web of the driven disc")
    back_plate_thickness: Length = key("Plate of the driving half, with its grooves")
    pressure_plate_thickness: Length = key("Pressure plate, with its grooves and pockets")
    cover_thickness: Length = key("Cover, with its pockets")
    light_plates: Flag = key("Whether plates are sized as plates; if not, as loose rings, which is heavier", True)
    springs: Annotated[int | None, Number("", 3, 48, whole=True)] = key("Number of springs")
    spring_circle: Length = key("Circle of the springs")
    spring_length: Length = key("Length of a spring, engaged")
    spring_ends: Annotated[str, Choice("ground", "unground")] = key("The springs' closed ends", "ground")
    bearing_bore: Annotated[float | None, Number("mm", 0, 300)] = key(
        "Bore of the release bearing; 0 for a bare groove, in which the fork would rub"
    )
    lining_register: Flag = key("Whether a step on the disc centres each lining", True)
    posts: Annotated[str, Choice("located", "plain")] = key(
        "Spacers that sit in both plates and stop the lift, or plain tubes held by friction", "located"
    )
    bolts: Annotated[int | None, Number("", 3, 48, whole=True)] = key("Number of bolts")
    bolt_diameter: Annotated[float | None, ScrewSize(socket_screws)] = key("Thread of the bolts")
    bolt_friction: Friction = key("Friction under plain spacers, which carries the pressure plate's torque", 0.15)
    tightening_factor: Friction = key("Tightening torque over force times diameter", 0.2)


class ConeLimits(StartLimits, SpringLimits, Limits):
    lining_pressure: LiningPressure = key("Pressure on the innermost surface", 0.35)
    plate_deflection: Annotated[float, Number("mm", 0.01, 10)] = key("How far each plate may cone, at full lift", 0.25)
    worn_reserve: Factor = key("Slip torque of the worn clutch over the design torque", 1.1)
    bearing_share: Annotated[float, Number("", 0.01, 1)] = key(
        "Thrust on the release bearing, over its static rating C0", 0.25
    )
    bearing_speed: Speed = key("Of the release bearing: 560,000 over its mean diameter")
    bolt_stress: Annotated[Stress, BOLT_YIELD] = key(
        "Equivalent stress in a bolt of class 8.8, with its preload", BOLT_STRESS
    )


class CouplingSpec(Spec):
    """Cone clutch: a plate clutch whose linings are concentric V-shaped rings."""

    accept: Annotated[tuple[str, ...], _ACCEPTABLE] = accept_key()
    duty: ConeDuty = section("duty", ConeDuty)
    parameters: ConeParameters = section("parameters", ConeParameters)
    limits: ConeLimits = section("limits", ConeLimits)
