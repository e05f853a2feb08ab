"""Keys and checks of the cone clutch."""

from typing import Annotated

from cadgen.core.criteria import Criterion, at_least, at_most, room
from cadgen.couplings.base import CommonChecks
from cadgen.elements.spring import SpringChecks, SpringLimits, SpringParameters
from cadgen.elements.starting import LiningPressure, StartChecks, StartLimits, StartParameters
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
from cadgen.inputs.sides import DrivingFaceParameters
from cadgen.inputs.spec import HubParameters, Limits, Spec, Speed, accept_key, section
from cadgen.standards.fasteners import BOLT_STRESS, socket_screws


class ConeParameters(DrivingFaceParameters, StartParameters, SpringParameters, HubParameters):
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
    plate_deflection: Annotated[float, Number("mm", 0.01, 10)] = key("How far each plate may dish, at full lift", 0.25)
    worn_reserve: Factor = key("Slip torque of the worn clutch over the design torque", 1.1)
    bearing_share: Annotated[float, Number("", 0.01, 1)] = key(
        "Thrust on the release bearing, over its static rating C0", 0.25
    )
    bearing_speed: Speed = key("Speed of the release bearing: 560,000 over its mean diameter")
    bolt_stress: Annotated[Stress, BOLT_YIELD] = key(
        "Equivalent stress in a bolt of class 8.8, with its preload", BOLT_STRESS
    )


_LARGER_BEARING = "Take a larger {bearing_bore}, or a larger {lining_outer} with weaker springs."
_MORE_BOLTS = "Take more {bolts} or a larger {bolt_diameter}."


def _of_plate(what: str, plate: str) -> Criterion:
    words = plate.replace("_", " ")
    return at_most(f"{what} of the {words}", f"the {words} bends too much. Raise {{{plate}_thickness}}.")


class Checks(CommonChecks, SpringChecks, StartChecks):
    release = at_least("Slope of the cones over their friction", nature="fact")
    rings_fit = room(
        "Lining inside the rings",
        "the rings run past the lining. Lower {surfaces}, {cone_height} or {lining_inner}.",
        0,
    )
    lining_over_hub = room("Lining to the hubs", "the lining reaches a hub. Raise {lining_inner}.", 1.5)
    lining_base = room("Lining under the reliefs", "the reliefs cut through the lining. Raise {lining_thickness}.", 0.5)
    torque_capacity = at_least("Torque that the clutch carries")
    torque_worn = at_least(
        "Torque of the worn clutch",
        "the worn clutch would slip. Raise {spring_coils}, for softer springs, or {clamp_force}.",
    )
    lining_pressure = at_most(
        "Pressure on the lining",
        "the lining is pressed too hard. Raise {lining_outer}, or {cone_height}: the lands bear nothing.",
    )
    spring_solid_gap = room(
        "Springs' travel to spare", "the springs close before the clutch is free. Raise {spring_length}."
    )
    spring_slenderness = at_most(  # Buckling starts at 2.62 over the end factor, taken as 0.7 for ends in pockets.
        "Springs' length over diameter",
        "the springs would buckle. Raise {spring_diameter}, or lower {spring_coils}.",
        3.7,
    )
    spring_room = room(
        "Metal round the springs",
        "the springs do not fit between the collar and the lining's edge. Raise {lining_outer}.",
        1,
    )
    pressure_plate_stress = _of_plate("Stress", "pressure_plate")
    pressure_plate_deflection = _of_plate("Coning", "pressure_plate")
    cover_stress = _of_plate("Stress", "cover")
    cover_deflection = _of_plate("Coning", "cover")
    back_plate_stress = _of_plate("Stress", "back_plate")
    back_plate_pull = _of_plate("Released stress", "back_plate")
    back_plate_deflection = _of_plate("Coning", "back_plate")
    plate_base = room(
        "Metal under grooves and pockets", "grooves or pockets cut through a plate. Make it thicker.", 1.5
    )
    disc_shear = at_most("Shear in the disc", "the disc shears off its hub. Raise {disc_thickness}.")
    back_plate_shear = at_most("Shear in the back plate", "it shears off its hub. Raise {back_plate_thickness}.")
    bolt_stress = at_most("Stress in a bolt", f"the bolts are overloaded. {_MORE_BOLTS}")
    spacer_pressure = at_most("Pressure under a spacer", f"the spacers crush the plates. {_MORE_BOLTS}")
    post_pressure = at_most("Pressure in a spacer's seat", f"the spacers crush their seats. {_MORE_BOLTS}")
    bolt_room = room("Metal between spacers", "the bolts crowd each other. Take fewer {bolts}.", 3)
    tapped_shear = at_most("Shear in the tapped holes", "the bolts strip their threads. Raise {back_plate_thickness}.")
    post_floor = room("Cover over a spacer", "the spacers' seats cut through the cover. Raise {cover_thickness}.", 1.5)
    collar_stress = at_most("Stress in the collar", "the collar is too thin. Raise {driven_hub_diameter}.")
    bearing_load = at_most("Thrust on the bearing", f"the release bearing is overloaded. {_LARGER_BEARING}")
    bearing_speed = at_most(
        "Speed of the bearing",
        "the release bearing turns too fast. Lower {bearing_bore}, or give its maker's limit.",
        nature="fact",
    )
    trunnion_pressure = at_most("Pressure on a trunnion", f"the trunnions crush their holes. {_LARGER_BEARING}")
    ring_stress = at_most("Bending in the trunnion ring", f"the trunnion ring bends. {_LARGER_BEARING}")


class CouplingSpec(Spec):
    """Cone clutch: a plate clutch whose linings are concentric V-shaped rings."""

    checks = Checks

    accept: Annotated[tuple[str, ...], CheckNames(*Checks.acceptable())] = accept_key()
    parameters: ConeParameters = section("parameters", ConeParameters)
    limits: ConeLimits = section("limits", ConeLimits)
