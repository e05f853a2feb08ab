"""Keys and checks of ropes between two circles of clamps."""

from typing import Annotated, ClassVar

from cadgen.core.criteria import Criteria, at_least, at_most, checks_by_part, room
from cadgen.inputs.fields import (
    BOLT_YIELD,
    Factor,
    Force,
    Friction,
    Gap,
    Length,
    Number,
    OneOf,
    ScrewSize,
    Stress,
    Yields,
    key,
)
from cadgen.inputs.spec import HubParameters, Limits
from cadgen.standards.fasteners import BOLT_STRESS, nuts


class RopeLinkChecks(Criteria):
    k3 = room("Gap from an outer bush to the next inner bush", "an outer bush is too near the next inner bush.")
    k4 = room("Gap from a rope to the next inner bush")
    bush_gap = room("Least gap between outer and inner bushes", "an outer clamp's bush is too near an inner clamp's.")
    rope_gap = room(
        "Gap from a rope to other ropes and bushes", "a rope or its tail would touch another bush or rope.", 0
    )
    bush_spacing = room(
        "Gap between neighbouring inner bushes",
        "the inner clamps' bushes are too near each other. Take fewer of them, or a larger {inner_circle}.",
        1,
    )
    free_rotation = room(
        "Radial gap between the outer and inner bushes",
        "the inner and outer clamps would collide. Move {inner_circle} and {outer_circle} apart.",
    )
    rope_safety = at_least("Rope's safety factor", "the rope is too weak for its tension. Raise {rope_diameter}.")
    rope_crushing = at_most("Pressure on the rope", "the clamp crushes the rope. Raise {bush_diameter}.")
    clamp_slip = at_least(
        "Clamp's grip over the rope's tension", "the rope would slip in its clamp. Raise {clamp_force}."
    )
    pin_stress = at_most(
        "Stress in a clamp's pin", "the clamp's pin is overloaded. Take a larger {pin_diameter}, with a bush to suit."
    )
    cross_hole_stress = at_most("Stress at a pin's cross hole", pin_stress.remedy)
    pin_hole_share = at_most(
        "Diameter of a pin's cross hole over the pin's",
        "the hole for the rope leaves too little metal in the clamp's pin. Raise {pin_diameter}, or lower "
        "{rope_diameter}.",
        0.6,
        "proportion",
    )
    bush_wall = at_least(
        "Wall thickness of a clamp's bush",
        "the wall of the clamp's bush is too thin. Raise {bush_diameter}, or lower {pin_diameter}.",
        nature="proportion",
    )
    wrench_room = room(
        "Room for a socket wrench",
        "there is no room for a socket wrench on the clamps' nuts. Raise {inner_circle}, or lower {pin_diameter}.",
        0,
    )

    parts = checks_by_part(
        bush="k3 k4 bush_gap bush_spacing free_rotation bush_wall",
        rope="rope_gap rope_safety rope_crushing clamp_slip",
        pin="pin_stress cross_hole_stress pin_hole_share",
        nut="wrench_room",
    )


Circle = Annotated[float | None, Number("mm", 5, 5000)]


class RopeLinkParameters(HubParameters):
    count_key: ClassVar[str] = "ropes"  # The key that sets the number of ropes. Advice names it.

    outer_circle: Circle = key("Diameter Do of the circle on which the outer clamps stand")
    inner_circle: Circle = key("Diameter Di of the circle on which the inner clamps stand")
    offset_angle: Annotated[float | None, Number("°", 0.1, 150)] = key(
        "Angle ξ round the axis between a rope's two clamps"
    )
    rope_diameter: Annotated[float | None, Number("mm", 0.5, 20)] = key("Diameter dr of the rope")
    rope_type: Annotated[str | None, OneOf("gost2688", "6x19-fc", "6x19-iwrc", "7x7", "7x19")] = key(
        "Construction of the rope"
    )
    rope_grade: Annotated[float, Number("MPa", 500, 3000)] = key("Tensile strength of the rope's wires", 1770.0)
    rope_breaking_force: Force = key("Breaking force from the rope's certificate. Give rope_diameter too")
    tail_length: Length = key("Length of rope that sticks out past each clamp's bush")
    clamp: Annotated[str, OneOf("headed", "slotted")] = key(
        "Kind of rope clamp. A headed pin squeezes the rope; a plain pin in a slotted bush can shear it", "headed"
    )
    bush_diameter: Length = key("Outside diameter db of the clamp's bush, and of the pin's head")
    pin_diameter: Annotated[float | None, ScrewSize(nuts)] = key("Diameter of the shank and thread of the clamp's pin")
    clamp_friction: Friction = key("Coefficient of friction on each of the two faces that grip the rope", 0.15)
    clamp_force: Force = key("Force with which the clamp's nut draws the pin against the rope")
    clamp_mass: Annotated[float | None, Number("kg", 0, 1000)] = key(
        "Mass that spins on one pin, as if at the rope's axis: the clamp and half a rope"
    )
    tightening_factor: Friction = key("Nut factor K in: tightening torque = K × preload × thread diameter", 0.2)


class RopeLinkLimits(Limits):
    k3: Annotated[float | None, Number("mm", 0, 1000)] = key(
        "Least gap from an outer bush to the next inner bush. Default: the shafts' offset"
    )
    k4: Gap = key("Least gap from a rope to the next inner bush. The paper gives 2 to 4 mm", 3.0)
    rope_safety: Factor = key("Least ratio of the rope's breaking force to its tension", 5.0)
    clamp_slip: Factor = key("Least ratio of the clamp's grip to the rope's tension", 1.5)
    rope_crushing: Annotated[Stress, Yields(1, 640, "a clamp of class 8.8")] = key(
        "Allowed pressure on the rope in the clamp's grooves", 350.0
    )
    pin_stress: Annotated[Stress, BOLT_YIELD] = key(
        "Allowed equivalent stress in a clamp's pin of class 8.8, with its preload", BOLT_STRESS
    )
