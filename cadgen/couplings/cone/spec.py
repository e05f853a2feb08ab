"""The input keys, limits and checks of the cone clutch."""

from typing import Annotated

from cadgen.core.criteria import Criterion, at_least, at_most, checks_by_part, room
from cadgen.couplings.base import CommonChecks
from cadgen.elements.spring import SpringChecks, SpringLimits, SpringParameters
from cadgen.elements.starting import LiningPressure, StartChecks, StartLimits, StartParameters
from cadgen.inputs import bounds
from cadgen.inputs.duty import Speed
from cadgen.inputs.fields import (
    BOLT_YIELD,
    CheckNames,
    Density,
    Factor,
    Flag,
    Force,
    Friction,
    Length,
    Number,
    OneOf,
    ScrewSize,
    Stress,
    Wall,
    key,
)
from cadgen.inputs.sides import DrivingFaceParameters
from cadgen.inputs.spec import HubParameters, Limits, Spec, accept_key, section
from cadgen.standards.fasteners import BOLT_STRESS, socket_screws


class ConeParameters(DrivingFaceParameters, StartParameters, SpringParameters, HubParameters):
    lining_outer: Length = key("Outside diameter of the lining, where the first conical surface starts")
    lining_inner: Length = key("Inside diameter of the lining")
    cone_angle: Annotated[float, Number("°", 2, 88)] = key("Angle α between a conical surface and the axis", 30.0)
    cone_height: Length = key("Axial height b of a conical surface")
    surfaces: Annotated[int | None, Number("", 1, bounds.SURFACES, whole=True)] = key(
        "Number n of conical surfaces on one face of the disc"
    )
    land: Wall = key("Width of the flat between two conical surfaces", 1.0)
    faces: Annotated[int, Number("", 1, 2, whole=True)] = key("Number of the disc's faces that have conical rings", 2)
    clamp_force: Force = key("Force F of all the springs together, with the clutch engaged")
    friction: Friction = key("Coefficient of friction f of the lining", 0.3)
    reserve_factor: Factor = key("Ratio K of the slip torque to the rated torque", 1.5)
    rating: Annotated[str, OneOf("statics", "paper")] = key(
        "Which torque formula sizes and checks the clutch", "statics"
    )
    crest_gap: Wall = key("Gap at the rings' crests and roots, which wear uses up", 0.5)
    release_gap: Annotated[float, Number("mm", 0.05, 5)] = key(
        "Gap normal to each friction surface, with the clutch released", 0.25
    )
    lining_thickness: Length = key("Thickness of the lining's backing layer, on which its ridges stand")
    lining_density: Density = key("Density of the lining", 1900.0)
    disc_thickness: Length = key("Thickness of the driven disc between its linings")
    back_plate_thickness: Length = key("Thickness of the driving half's back plate, including its grooves")
    pressure_plate_thickness: Length = key("Thickness of the pressure plate, including its grooves and pockets")
    cover_thickness: Length = key("Thickness of the cover, including its springs' pockets")
    light_plates: Flag = key(
        "Whether the plates are sized by plate theory. If not, they are sized as loose rings, which is heavier", True
    )
    springs: Annotated[int | None, Number("", 3, 48, whole=True)] = key("Number of springs")
    spring_circle: Length = key("Diameter of the circle on which the springs stand")
    spring_length: Length = key("Length of a spring, with the clutch engaged")
    spring_ends: Annotated[str, OneOf("ground", "unground")] = key(
        "Whether the springs' closed ends are ground flat", "ground"
    )
    bearing_bore: Annotated[float | None, Number("mm", 0, 300)] = key(
        "Bore of the release bearing; 0 for a bare groove, in which the fork would rub"
    )
    lining_register: Flag = key("Whether a step on the disc centres each lining", True)
    posts: Annotated[str, OneOf("located", "plain")] = key(
        "Kind of spacer: located ones, which are sunk in the back plate and the cover and stop the lift, or plain "
        "tubes held by friction",
        "located",
    )
    bolts: Annotated[int | None, Number("", 3, 48, whole=True)] = key("Number of bolts")
    bolt_diameter: Annotated[float | None, ScrewSize(socket_screws)] = key("Thread diameter of the cover's bolts")
    bolt_friction: Friction = key(
        "Coefficient of friction under plain spacers, which carry the pressure plate's torque", 0.15
    )
    tightening_factor: Friction = key("Nut factor K in: tightening torque = K × preload × thread diameter", 0.2)


class ConeLimits(StartLimits, SpringLimits, Limits):
    lining_pressure: LiningPressure = key("Allowed pressure on the lining's innermost conical surface", 0.35)
    plate_deflection: Annotated[float, Number("mm", 0.01, 10)] = key(
        "Allowed axial deflection of each plate, at full lift", 0.25
    )
    worn_reserve: Factor = key("Least ratio of the worn clutch's slip torque to the design torque", 1.1)
    bearing_share: Annotated[float, Number("", 0.01, 1)] = key(
        "Allowed thrust on the release bearing, as a share of its static rating C0", 0.25
    )
    bearing_speed: Speed = key("Allowed speed of the release bearing. Default: 560,000 over its mean diameter in mm")
    bolt_stress: Annotated[Stress, BOLT_YIELD] = key(
        "Allowed equivalent stress in a bolt of class 8.8, with its preload", BOLT_STRESS
    )


_THIN_COLLAR = (
    "the pressure plate's collar is too thin at its groove. Raise {bearing_bore}, or take a stronger material."
)
_LARGER_BEARING = "Take a larger {bearing_bore}, or a larger {lining_outer} with weaker springs."
_MORE_BOLTS = "Take more {bolts} or a larger {bolt_diameter}."


def _of_plate(what: str, plate: str) -> Criterion:
    words = plate.replace("_", " ")
    return at_most(f"{what} of the {words}", f"the {words} bends too much. Raise {{{plate}_thickness}}.")


class ConeChecks(CommonChecks, SpringChecks, StartChecks):
    release = at_least("Slope of the cones, against their friction", nature="fact")
    rings_fit = room(
        "Width of lining inside the conical rings",
        "the conical rings do not fit in the lining's width. Lower {surfaces}, {cone_height} or {lining_inner}.",
        0,
    )
    lining_over_hub = room("Gap from the lining to the hubs", "the lining reaches a hub. Raise {lining_inner}.", 1.5)
    lining_base = room(
        "Thickness of lining between its ridges",
        "the reliefs between the ridges cut through the lining. Raise {lining_thickness}.",
        0.5,
    )
    torque_capacity = at_least("Torque that the clutch carries")
    torque_worn = at_least(
        "Torque of the worn clutch",
        "the worn clutch would slip. Raise {spring_coils}, for softer springs, or {clamp_force}.",
    )
    lining_pressure = at_most(
        "Pressure on the lining",
        "the lining is pressed too hard. Raise {lining_outer}, or raise {cone_height}, which leaves fewer idle flats "
        "between the cones.",
    )
    spring_solid_gap = room(
        "Springs' travel to spare", "the springs' coils close up before the clutch is released. Raise {spring_length}."
    )
    spring_slenderness = at_most(  # Buckling starts at 2.62 over the end factor, taken as 0.7 for ends in pockets.
        "Springs' length over diameter",
        "the springs would buckle. Raise {spring_diameter}, or lower {spring_coils}.",
        3.7,
    )
    spring_room = room(
        "Metal round the springs' pockets",
        "the springs do not fit between the collar and the lining's edge. Raise {lining_outer}.",
        1,
    )
    pressure_plate_stress = _of_plate("Stress", "pressure_plate")
    pressure_plate_deflection = _of_plate("Deflection", "pressure_plate")
    cover_stress = _of_plate("Stress", "cover")
    cover_deflection = _of_plate("Deflection", "cover")
    back_plate_stress = _of_plate("Stress", "back_plate")
    back_plate_pull = _of_plate("Released stress", "back_plate")
    back_plate_deflection = _of_plate("Deflection", "back_plate")
    plate_base = room(
        "Metal under grooves and pockets",
        "grooves or pockets leave too little of a plate. Raise back_plate_thickness, pressure_plate_thickness or "
        "cover_thickness.",
        1.5,
    )
    disc_shear = at_most("Shear in the disc", "the disc would shear off its hub. Raise {disc_thickness}.")
    back_plate_shear = at_most(
        "Shear in the back plate", "the back plate would shear off its hub. Raise {back_plate_thickness}."
    )
    bolt_stress = at_most("Stress in a bolt", f"the bolts are overloaded. {_MORE_BOLTS}")
    spacer_pressure = at_most("Pressure under a spacer", f"the spacers would crush the plates. {_MORE_BOLTS}")
    post_pressure = at_most("Pressure in a spacer's seat", f"the spacers would crush their seats. {_MORE_BOLTS}")
    bolt_room = room("Metal between spacers", "the bolts crowd each other. Take fewer {bolts}.", 3)
    tapped_shear = at_most(
        "Shear in the tapped holes", "the bolts would strip the back plate's threads. Raise {back_plate_thickness}."
    )
    post_floor = room(
        "Thickness of the cover over a spacer",
        "the spacers' seats cut through the cover. Raise {cover_thickness}.",
        1.5,
    )
    collar_stress = at_most("Stress in the collar", _THIN_COLLAR)
    collar_bending = at_most("Bending in the collar", _THIN_COLLAR)
    bearing_load = at_most("Thrust on the release bearing", f"the release bearing is overloaded. {_LARGER_BEARING}")
    bearing_speed = at_most(
        "Speed of the release bearing",
        "the release bearing turns too fast. Lower {bearing_bore}, or give its maker's limit as limits.bearing_speed.",
        nature="fact",
    )
    trunnion_pressure = at_most(
        "Pressure on a trunnion", f"the trunnions would crush their holes in the ring. {_LARGER_BEARING}"
    )
    ring_stress = at_most(
        "Bending in the trunnion ring", f"the release force would bend the trunnion ring. {_LARGER_BEARING}"
    )

    parts = checks_by_part(
        lining="release rings_fit lining_over_hub lining_base torque_capacity torque_worn lining_pressure",
        spring="spring_solid_gap spring_slenderness spring_room",
        pressure_plate="pressure_plate_stress pressure_plate_deflection plate_base collar_stress collar_bending",
        cover="cover_stress cover_deflection",
        driving_half="back_plate_stress back_plate_pull back_plate_deflection back_plate_shear tapped_shear",
        driven_disc="disc_shear",
        bolt="bolt_stress bolt_room",
        spacer="spacer_pressure post_pressure post_floor",
        release_bearing="bearing_load bearing_speed",
        trunnion="trunnion_pressure",
        trunnion_ring="ring_stress",
    )


class ConeSpec(Spec):
    """Cone clutch: a plate clutch whose linings are concentric V-shaped rings."""

    checks = ConeChecks

    accept: Annotated[tuple[str, ...], CheckNames(*ConeChecks.acceptable())] = accept_key()
    parameters: ConeParameters = section("parameters", ConeParameters)
    limits: ConeLimits = section("limits", ConeLimits)
