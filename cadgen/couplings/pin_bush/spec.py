"""The input keys, limits and checks of the pin-and-bush coupling."""

from typing import Annotated

from cadgen.core.criteria import at_most, checks_by_part, room
from cadgen.couplings.base import CommonChecks
from cadgen.inputs.fields import CheckNames, Length, Number, OneOf, OptionalStress, Yields, key
from cadgen.inputs.sides import SIDES, ConeParameters, DrivingFaceParameters, Side
from cadgen.inputs.spec import HubParameters, Limits, Spec, accept_key, section

HOTTEST_BUSH = {"rubber": 70.0, "PU": 80.0, "TPU": 60.0}  # °C
COLDEST_BUSH = -40.0


class PinBushParameters(DrivingFaceParameters, ConeParameters, HubParameters):
    pins: Annotated[int | None, Number("", 3, 36, whole=True)] = key("Number of pins z")
    pin_diameter: Annotated[float | None, Number("mm", 6, 60)] = key("Diameter dp of a pin")
    pin_circle: Length = key("Diameter D0 of the circle on which the pins stand")
    bush_length: Length = key("Length l of a bush, and thickness of the flange that it enters")
    bush_diameter: Length = key("Outside diameter of a bush")
    hub_gap: Length = key("Gap c between the two flanges")
    bush: Annotated[str | None, OneOf(*HOTTEST_BUSH, polyurethane="PU", NBR="rubber", printed="TPU")] = key(
        "Material of the bushes: cut from rubber or PU tube, or printed in TPU"
    )
    flange_thickness: Length = key("Thickness t of the flange in which the pins stand")
    flange_diameter: Length = key("Outside diameter of both flanges")
    pin_side: Annotated[Side | None, OneOf(*SIDES)] = key(
        "The side in whose flange the pins stand. They come out towards the other side"
    )
    torsional_stiffness: Annotated[float | None, Number("N·m/rad", 0.01, 1e10)] = key(
        "A measured stiffness, at the nominal torque. Default: a rough estimate"
    )


class PinBushLimits(Limits):
    bush_pressure: Annotated[OptionalStress, Yields(1, 10, "an elastomer")] = key(
        "Allowed pressure of a pin in its bush: 2 MPa, or 1.2 in TPU"
    )
    pin_bending: Annotated[OptionalStress, Yields()] = key("Allowed bending in a pin: 85 MPa in C45, else by strength")
    rim_speed: Annotated[float, Number("", 1, 200)] = key("Allowed surface speed of the flanges, in m/s", 30.0)


_MORE_PINS = "Raise {pins}, {pin_diameter} or {pin_circle}."


class PinBushChecks(CommonChecks):
    bush_pressure = at_most("Pressure in a bush", f"the bushes would be crushed. {_MORE_PINS}")
    pin_bending = at_most("Bending in a pin", f"the pins would break. {_MORE_PINS}")
    seat_pressure = at_most(
        "Pressure of a pin in its seat", "the pins would work loose in their flange. Raise {flange_thickness}."
    )
    flange_shear = at_most("Shear in a flange", "a flange would shear off its hub. Raise {flange_thickness}.")
    flange_stress = at_most("Stress in a flange", "a flange is overloaded beside its hub. Raise {flange_thickness}.")
    hole_stress = at_most(
        "Stress between the bushes' holes", "the flange would break between its holes. Raise {pin_circle}."
    )
    hole_wall = room(
        "Metal between and outside the holes",
        "the bushes' holes are too near each other or the rim. Raise {pin_circle} and {flange_diameter}.",
    )
    bush_wall = room("Wall of a bush", "the bushes are too thin for their washers. Raise {bush_diameter}.", 0)
    wrench_room = room(
        "Room for a nut's socket, and for a bush to come out",
        "a nut's socket or a bush does not clear its hub or the next nut. Raise {pin_circle}.",
        0,
    )
    flange_gap = room("Gap between the flanges", "the pins' collars would be too thin. Raise {hub_gap}.", 2)
    radial_force = at_most(
        "Side force on the shafts", "at this offset the bushes push the shafts too hard. Align the shafts more closely."
    )
    rim_speed = at_most("Surface speed of the flanges", "the coupling spins too fast. Take a narrower coupling.")

    parts = checks_by_part(
        bush="bush_pressure bush_wall",
        pin="pin_bending",
        pin_half="seat_pressure",
        bush_half="hole_stress hole_wall",
        half="flange_shear flange_stress flange_gap rim_speed",
        nut="wrench_room",
        side_shaft="radial_force",
    )


class PinBushSpec(Spec):
    """Pin-and-bush coupling: steel pins in one flange, whose rubber bushes enter holes in the other."""

    checks = PinBushChecks
    from_a_paper = False

    accept: Annotated[tuple[str, ...], CheckNames(*PinBushChecks.acceptable())] = accept_key()
    parameters: PinBushParameters = section("parameters", PinBushParameters)
    limits: PinBushLimits = section("limits", PinBushLimits)
