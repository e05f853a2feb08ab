"""The input keys, limits and checks of the centrifugal clutch."""

from typing import Annotated, ClassVar

from cadgen.connections.kinds import drive_of
from cadgen.core.criteria import at_least, at_most, checks_by_part, room
from cadgen.couplings.base import CommonChecks
from cadgen.elements.rope_link.keys import RopeLinkChecks, RopeLinkLimits, RopeLinkParameters
from cadgen.elements.spring import SpringChecks, SpringLimits, SpringParameters
from cadgen.elements.starting import LiningPressure, StartChecks, StartLimits, StartParameters
from cadgen.inputs.fields import (
    CheckNames,
    Density,
    Factor,
    Friction,
    Length,
    Number,
    OneOf,
    Stress,
    Wall,
    YesNo,
    Yields,
    key,
)
from cadgen.inputs.sides import WheelParameters
from cadgen.inputs.spec import Spec, accept_key, section

ON_ONE_SHAFT = 0.2  # Offset of a drum that runs on the driving shaft, in mm: its bush's play plus its runout.


class CentrifugalParameters(WheelParameters, StartParameters, SpringParameters, RopeLinkParameters):
    count_key: ClassVar[str] = "shoes"

    drum_diameter: Length = key("Bore Dd of the drum")
    shoes: Annotated[int | None, Number("", 3, 24, whole=True)] = key("Number of shoes z")
    shoe_mass: Annotated[float | None, Number("kg", 0.001, 1000)] = key(
        "Mass m of a shoe with its lining, anchor, clamp and half its spring"
    )
    friction: Friction = key("Coefficient of friction f of the lining", 0.4)
    reserve_factor: Factor = key("Least ratio of the slip torque to the design torque", 1.25)
    shoe_width: Length = key("Width of the shoes, and of the inner half")
    shoe_angle: Annotated[float | None, Number("°", 1, 119)] = key("Angle that one shoe spans")
    shoe_inner_diameter: Length = key("Inside diameter of the shoes, with the clutch engaged")
    shoe_lift: Length = key("How far a shoe moves out from its seat to touch the drum")
    lining_thickness: Length = key("Thickness of the lining")
    lining_density: Density = key("Density of the lining", 1900.0)
    anchor_diameter: Length = key("Diameter of the pins on which the springs hook")
    anchors: Annotated[str, OneOf("pressed", "glued")] = key(
        "The springs' anchors: dowel pins that are pressed in, or turned pins that are glued in", "pressed"
    )
    hinge: Annotated[str, OneOf("one_piece", "sleeved")] = key(
        "The clamps' hinge: the bush's own shank turns in the hole, or a separate sleeve does", "one_piece"
    )
    light_shoes: Annotated[bool | None, YesNo()] = key(
        "Whether the shoes are of aluminium, and not of the design's material"
    )
    shoe_lips: Annotated[bool | None, YesNo()] = key("Whether lips on the inner half keep the shoes in the drum")
    shoe_stops: Annotated[bool | None, YesNo()] = key(
        "Whether a pin ahead of each shoe carries a reverse torque. Default: where the load coasts or overruns"
    )
    drum_wall: Length = key("Thickness of the drum's rim")
    drum_web: Length = key("Thickness of the drum's bottom")


class CentrifugalLimits(StartLimits, SpringLimits, RopeLinkLimits):
    lining_pressure: LiningPressure = key("Allowed mean pressure on the lining", 0.7)
    spring_hook_stress: Annotated[Stress, Yields(1, 1800, "spring wire")] = key(
        "Allowed bending stress in the springs' hooks", 1050.0
    )
    shoe_gap: Wall = key("Least gap between neighbouring shoes at rest", 2.0)


class CentrifugalChecks(CommonChecks, RopeLinkChecks, SpringChecks, StartChecks):
    torque_capacity = at_least("Slip torque", "the clutch would slip. Raise {shoe_mass}, {shoes} or {drum_diameter}.")
    # This keeps the solids within 2 % of the rated mass.
    shoe_mass_error = at_most("Error of the modelled shoe's mass", limit=0.015, nature="room")
    lining_pressure = at_most(
        "Pressure on the lining", "the lining is pressed too hard. Set {light_shoes} to true, or take more {shoes}."
    )
    lining_thickness = at_least(
        "Thickness of the lining",
        "the lining is too thin to be bonded and to wear. Raise {lining_thickness}.",
        1,
        "proportion",
    )
    shoe_tilt = at_most(
        "Shift of the pressure off the lining's middle", "the rope would tip the shoe. Raise {shoe_width}."
    )
    shoe_gap = room("Gap between shoes", "the shoes crowd each other at rest. Lower {shoe_angle}.")
    drum_gap = room(
        "Gap from the linings to the drum at rest",
        "the linings would rub a misaligned drum at rest. Raise {shoe_lift}.",
    )
    shoe_wall = room(
        "Metal round a shoe's holes",
        "a hole breaks out of the shoe. Leave {outer_circle}, {shoe_inner_diameter} and {shoe_angle} to be sized.",
        1,
    )
    seat_wall = room(
        "Metal round the inner half's holes",
        "a hole breaks out of the inner half. Lower {inner_circle}, or raise {drum_diameter}.",
        1,
    )
    cheek_thickness = room(
        "Metal beside the springs' groove",
        "the spring's groove leaves too little of the shoe. Raise {shoe_width}.",
        1.5,
    )
    shoe_retention = room(
        "Overlap of the lips on a shoe",
        "the inner half's lips do not hold an engaged shoe. Lower {shoe_inner_diameter} or {shoe_lift}.",
        0.5,
    )
    stop_torque = at_most("Reverse torque on the shoes' stops")
    stop_stress = at_most("Bending in a shoe's stop", "the shoes' stops would bend. Lower {shoe_width}.", 384)
    spring_hook_stress = at_most(
        "Bending in a spring's hook", "the spring's hooks are overloaded. Take a thicker {spring_wire}."
    )
    spring_preload = at_least(
        "Spring's force on a shoe at rest", "the spring does not hold the shoe on its seat. Take more {spring_coils}."
    )
    spring_room = room(
        "Room for the springs round the hub",
        "the springs do not fit round the hub. Lower {spring_coils}, or take a larger clutch.",
        1,
    )
    spring_gap = room("Gap from a spring to a clamp", "a spring would touch an inner clamp.")
    rest_gap = room("Gap among clamps at rest", "clamps or ropes would touch each other when the shoes are at rest.", 0)
    hook_room = room(
        "Clearance of a spring's hook on its anchor",
        "the spring's hook does not fit over its anchor pin. Lower {anchor_diameter}, or raise {spring_diameter}.",
        0.2,
    )
    anchor_stress = at_most(
        "Bending in a spring's anchor", "the springs' anchor pins would bend. Raise {anchor_diameter}."
    )
    cheek_bearing = at_most(
        "Pressure in the cheeks' holes",
        "the hinges' sleeves or the springs' anchors would crush their holes. Raise {shoe_width}.",
    )
    cheek_shear = at_most("Shear in a cheek", "the inner half's cheek would shear off its hub. Raise {shoe_width}.")
    drum_stress = at_most(
        "Hoop stress in the drum", "the drum would burst. Raise {drum_wall}, or take a stronger {material}."
    )
    drum_bending = at_most(
        "Bending in the drum", "the shoes would bend the drum. Raise {drum_wall}, or take more {shoes}."
    )
    drum_shear = at_most("Shear in the drum's bottom", "the drum would shear off its hub. Raise {drum_web}.")
    clamp_drum_gap = room(
        "Gap from the clamps to the drum",
        "a clamp or a rope's tail reaches the drum. Lower {outer_circle} or {tail_length}.",
        1,
    )
    radial_force = at_most(
        "Side force on the shafts",
        "the shafts' offset loads their bearings too much. Raise {inner_circle}, so that the ropes pull less.",
    )

    parts = checks_by_part(
        lining="torque_capacity lining_pressure lining_thickness",
        shoe="shoe_mass_error shoe_tilt shoe_gap drum_gap shoe_wall seat_wall cheek_thickness "
        "shoe_retention rest_gap cheek_bearing",
        inner_half="cheek_shear",
        stop="stop_torque stop_stress",
        spring="spring_hook_stress spring_preload spring_room spring_gap hook_room",
        anchor="anchor_stress",
        drum="drum_stress drum_bending drum_shear clamp_drum_gap",
        side_shaft="radial_force",
    )


class CentrifugalSpec(Spec):
    """Centrifugal clutch: unguided shoes, pulled round by ropes, fly out against a drum."""

    checks = CentrifugalChecks

    accept: Annotated[tuple[str, ...], CheckNames(*CentrifugalChecks.acceptable())] = accept_key()
    parameters: CentrifugalParameters = section("parameters", CentrifugalParameters)
    limits: CentrifugalLimits = section("limits", CentrifugalLimits)

    @property
    def gap_offset(self) -> float:
        """Return the shaft offset that every gap allows for, in mm. A default of 1 mm adds little to this clutch's
        size. A given offset takes at most half of the gaps where an angle or a travel needs its share too.
        """
        duty = self.duty
        usual = ON_ONE_SHAFT if drive_of(self) else 1.0
        if (given := duty.radial_misalignment) is None:
            return usual
        is_shared = given and (duty.angular_misalignment or duty.axial_misalignment)
        return max(usual, 2 * given) if is_shared and self.rule_set.gaps_for_all_misalignment else given
