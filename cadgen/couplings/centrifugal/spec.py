"""Keys of the centrifugal clutch."""

from typing import Annotated, ClassVar

from cadgen.elements.rope_link.keys import ROPE_LINK_CHECKS, Offset, RopeLinkLimits, RopeLinkParameters
from cadgen.elements.spring import SPRING_CHECKS, SpringLimits, SpringParameters
from cadgen.elements.starting import START_CHECKS, LiningPressure, StartDuty, StartLimits, StartParameters
from cadgen.inputs.fields import (
    CheckNames,
    Choice,
    Density,
    Factor,
    Friction,
    Length,
    Number,
    NumberOrShare,
    Stress,
    Wall,
    YesNo,
    Yields,
    key,
)
from cadgen.inputs.spec import ACCEPTABLE, Spec, accept_key, section

_ACCEPTABLE = CheckNames(
    *ACCEPTABLE, *ROPE_LINK_CHECKS, *SPRING_CHECKS, "torque_capacity", "lining_pressure", "shoe_tilt",
    "spring_hook_stress", "spring_preload", "anchor_stress", "cheek_bearing", "drum_stress", "drum_bending",
    "drum_shear", "cheek_shear", "lining_thickness", "radial_force", *START_CHECKS,
)  # fmt: skip


class CentrifugalDuty(StartDuty):
    radial_misalignment: Offset = key("Offset between the shafts' axes", 1.0)
    engage_speed: Annotated[float | None, NumberOrShare("rpm", 0.1, 100_000, of="duty.speed")] = key(
        "Speed at which the shoes touch the drum: two thirds of the running speed"
    )


class CentrifugalParameters(StartParameters, SpringParameters, RopeLinkParameters):
    count_key: ClassVar[str] = "shoes"

    drum_diameter: Length = key("Bore Dd of the drum")
    shoes: Annotated[int | None, Number("", 3, 24, whole=True)] = key("Number of shoes z")
    shoe_mass: Annotated[float | None, Number("kg", 0.001, 1000)] = key(
        "Mass m of a shoe with its lining, anchor, clamp and half its spring"
    )
    friction: Friction = key("Friction f of the lining", 0.4)
    reserve_factor: Factor = key("Slip torque over design torque", 1.25)
    shoe_width: Length = key("Width of the shoes, and of the inner half")
    shoe_angle: Annotated[float | None, Number("°", 1, 119)] = key("Arc of one shoe")
    shoe_inner_diameter: Length = key("Inside of the shoes, engaged")
    shoe_lift: Length = key("How far a shoe flies out from its seat")
    lining_thickness: Length = key("Thickness of the lining")
    lining_density: Density = key("Density of the lining", 1900.0)
    anchor_diameter: Length = key("Pins on which the springs hook")
    anchors: Annotated[str, Choice("pressed", "glued")] = key(
        "Dowel pins that are pressed in, or loose made pins", "pressed"
    )
    hinge: Annotated[str, Choice("one_piece", "sleeved")] = key("Whether a clamp's bush is its own hinge", "one_piece")
    light_shoes: Annotated[bool | None, YesNo()] = key("Whether the shoes are of aluminium, and not of the material")
    shoe_lips: Annotated[bool | None, YesNo()] = key("Whether lips on the inner half keep the shoes in the drum")
    drum_wall: Length = key("Thickness of the drum's rim")
    drum_web: Length = key("Thickness of the drum's bottom")


class CentrifugalLimits(StartLimits, SpringLimits, RopeLinkLimits):
    lining_pressure: LiningPressure = key("Mean pressure on the lining", 0.7)
    spring_hook_stress: Annotated[Stress, Yields(1, 1800, "spring wire")] = key("Bending in the spring's hooks", 1050.0)
    shoe_gap: Wall = key("Between neighbouring shoes at rest", 2.0)


class CouplingSpec(Spec):
    """Centrifugal clutch: unguided shoes, pulled round by ropes, fly out against a drum."""

    accept: Annotated[tuple[str, ...], _ACCEPTABLE] = accept_key()
    duty: CentrifugalDuty = section("duty", CentrifugalDuty)
    parameters: CentrifugalParameters = section("parameters", CentrifugalParameters)
    limits: CentrifugalLimits = section("limits", CentrifugalLimits)
