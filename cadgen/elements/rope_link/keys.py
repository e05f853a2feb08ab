"""Keys and checks of ropes between two circles of clamps."""

from typing import Annotated, ClassVar

from cadgen.core.criteria import Criteria, at_least, at_most, room
from cadgen.inputs.fields import (
    BOLT_YIELD,
    Choice,
    Factor,
    Force,
    Friction,
    Gap,
    Length,
    Number,
    ScrewSize,
    Stress,
    Yields,
    key,
)
from cadgen.inputs.spec import HubParameters, Limits
from cadgen.standards.fasteners import BOLT_STRESS, nuts


class RopeLinkChecks(Criteria):
    k3 = room("Outer bush to the next inner one", "an outer bush is too near the next inner bush.")
    k4 = room("Rope to the next inner bush")
    bush_gap = room("Outer bushes to inner ones", "an outer bush is too near an inner one.")
    rope_gap = room("Rope to other ropes and bushes", "a rope or its tail meets another bush or rope.", 0)
    bush_spacing = room(
        "Between inner bushes", "the inner bushes crowd each other. Take fewer, or a larger {inner_circle}.", 1
    )
    free_rotation = room(
        "Between the rows of bushes", "the rows would collide. Move {inner_circle} and {outer_circle} apart."
    )
    rope_safety = at_least("Rope's safety factor", "the rope is too weak for its tension. Raise {rope_diameter}.")
    rope_crushing = at_most("Pressure on the rope", "the clamp crushes the rope. Raise {bush_diameter}.")
    clamp_slip = at_least("Clamp's grip over the tension", "the rope would slip in its clamp. Raise {clamp_force}.")
    pin_stress = at_most("Stress in a pin", "the pin is overloaded. Take a larger {pin_diameter}, with a bush to suit.")
    cross_hole_stress = at_most("Stress at a pin's cross hole", pin_stress.remedy)
    pin_hole_share = at_most(
        "Cross hole over pin",
        "the rope's hole leaves too little of the pin. Raise {pin_diameter}, or lower {rope_diameter}.",
        0.6,
        "proportion",
    )
    bush_wall = at_least(
        "Wall of a bush", "the bush is too thin. Raise {bush_diameter}, or lower {pin_diameter}.", nature="proportion"
    )
    wrench_room = room(
        "Room for a socket", "a socket does not fit the nuts. Raise {inner_circle}, or lower {pin_diameter}.", 0
    )


Circle = Annotated[float | None, Number("mm", 5, 5000)]


class RopeLinkParameters(HubParameters):
    count_key: ClassVar[str] = "ropes"  # The key that sets their number, for advice.

    outer_circle: Circle = key("Circle Do of the outer clamps")
    inner_circle: Circle = key("Circle Di of the inner clamps")
    offset_angle: Annotated[float | None, Number("°", 0.1, 150)] = key("Angle ξ between a rope's two clamps")
    rope_diameter: Annotated[float | None, Number("mm", 0.5, 20)] = key("Diameter dr of the rope")
    rope_type: Annotated[str | None, Choice("gost2688", "6x19-fc", "6x19-iwrc", "7x7", "7x19")] = key(
        "Construction of the rope"
    )
    rope_grade: Annotated[float, Number("MPa", 500, 3000)] = key("Strength of the rope's wires", 1770.0)
    rope_breaking_force: Force = key("Breaking force from the rope's certificate. Give rope_diameter too")
    tail_length: Length = key("How far the rope ends past the bush")
    clamp: Annotated[str, Choice("headed", "slotted")] = key(
        "A headed pin squeezes the rope; a plain one in a slotted bush can shear it", "headed"
    )
    bush_diameter: Length = key("Outside db of the bush, and of the pin's head")
    pin_diameter: Annotated[float | None, ScrewSize(nuts)] = key("Shank and thread of the clamp's pin")
    clamp_friction: Friction = key("Friction on each of the two faces that grip the rope", 0.15)
    clamp_force: Force = key("Force with which the nut draws the pin in")
    clamp_mass: Annotated[float | None, Number("kg", 0, 1000)] = key(
        "Mass that spins on one pin, as if at the rope's axis: the clamp and half a rope"
    )
    tightening_factor: Friction = key("Tightening torque over force times diameter", 0.2)


class RopeLinkLimits(Limits):
    k3: Annotated[float | None, Number("mm", 0, 1000)] = key(
        "Least gap from an outer bush to the next inner one. Default: the shafts' offset"
    )
    k4: Gap = key("Least gap from a rope to the next inner bush. The paper gives 2 to 4", 3.0)
    rope_safety: Factor = key("Breaking force over tension", 5.0)
    clamp_slip: Factor = key("The clamp's grip over the rope's tension", 1.5)
    rope_crushing: Annotated[Stress, Yields(1, 640, "a clamp of class 8.8")] = key(
        "Pressure on the rope in the clamp's grooves", 350.0
    )
    pin_stress: Annotated[Stress, BOLT_YIELD] = key(
        "Equivalent stress in a pin of class 8.8, with its preload", BOLT_STRESS
    )
