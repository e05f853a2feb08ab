"""Sizes and checks the clamp at a rope's end."""

from typing import NamedTuple

from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.formula import STANDARD, trial, work
from cadgen.core.maths import NOISE, first_or_last, round_up
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.elements.bolt import preload_stress, tightening_torque
from cadgen.elements.rope_link import clamp_formulas as eq
from cadgen.elements.rope_link.clamp_size import BUSH_WALL, MOUTH, SLOTTED_PRYING, ClampSize, clamp_sizes
from cadgen.elements.rope_link.keys import RopeLinkLimits, RopeLinkParameters
from cadgen.elements.rope_link.sizing import RopeLink

_LARGEST_HOLE = 0.6  # Of the pin's diameter.


class Spin(NamedTuple):
    """What flings a clamp outward."""

    speed: float
    circle: float
    half_rope: float  # In kg.
    given_mass: float | None

    def force(self, size: ClampSize, arm: float) -> float:
        mass = eq.clamp_mass(size.bush, arm, size.head, self.half_rope) if self.given_mass is None else self.given_mass
        return eq.spin_force(mass, self.speed, self.circle)


@dimensions
class Clamp:
    size: ClampSize
    pin_diameter: float = sized("The smallest that passes, and leaves metal beside its cross hole")
    bush_diameter: float = sized(
        "The pin, and a wall of 0.75 rope diameters, 1.5 mm, or what the rope's pressure needs"
    )
    clamp_force: float = sized("What the grip needs, with its reserve")
    cross_hole: float = noted("mm", "Hole in the pin, and groove or slot in the bush: clear of the rope")
    pin_head: float = noted("mm", "From the rope's axis to the pin's end")
    pin_net_area: float = noted("mm²", "Section of the pin through its cross hole")
    pin_stress_area: float = noted("mm²", "Of the coarse thread, by ISO 898-1", STANDARD)
    socket_diameter: float = noted("mm", "1.5 times the nut's width across flats, and 2 mm")
    nut_envelope: float = noted("mm", "The larger of the nut's corners and its washer", STANDARD)
    clamp_arm: float = noted("mm", "From the bush's foot to the rope's axis")
    clamp_stack: float = noted("mm", "From the bush's foot to the washer")
    bush_height: float = noted("mm", "Ends a little under the rope's axis; a slotted one a little over the rope")
    pin_length: float = noted("mm", "Through the nut, and two pitches more")
    pin_protrusion: float = noted("mm", "From the washer's seat to the pin's threaded end")
    pin_thread_length: float = noted("mm", "Leaves the nut room to draw the pin in")
    tightening_torque: float
    hold: float
    spin_force: float


def needed_force(given: RopeLinkParameters, limits: RopeLinkLimits, tension: float, grip: float = 0) -> float:
    """For the tension with its reserve, and for at least this `grip`."""
    needed = trial(eq.needed_clamp_force, 1, max(limits.clamp_slip * tension, grip), given.clamp_friction)
    return given.clamp_force or round_up(min(1e8, needed), 10)


def clamps_for(
    sheet: Sheet, given: RopeLinkParameters, limits: RopeLinkLimits, rope: float, force: float
) -> tuple[ClampSize, ...]:
    headed = given.clamp == "headed"
    wall = (
        round_up(force / (2 * rope * sheet.ceiling(eq.rope_crushing, limits.rope_crushing)) + MOUTH * rope, 0.25)
        * headed
    )
    return clamp_sizes(headed, rope, given.pin_diameter, given.bush_diameter, min(wall, 10 * rope))


def takes_its_rope(sheet: Sheet, size: ClampSize) -> bool:
    """A pin or a bush that was given may be too small for the rope, and then for any thicker one."""
    pin = size.nut.diameter
    leaves_metal = eq.pin_hole_share(size.hole, pin) <= sheet.ceiling(eq.pin_hole_share, _LARGEST_HOLE) + NOISE
    return leaves_metal and eq.bush_wall(size.bush, pin) >= sheet.floor(eq.bush_wall, BUSH_WALL * size.rope) - NOISE


def choose_clamp(
    sheet: Sheet,
    given: RopeLinkParameters,
    limits: RopeLinkLimits,
    rope: float,
    force: float,
    tension: float,
    arm: float,
    spin: Spin,
) -> ClampSize:
    limit = sheet.ceiling(eq.pin_stress, limits.pin_stress)
    bent = sheet.ceiling(eq.cross_hole_stress, WITH_BENDING * limits.pin_stress)
    return first_or_last(
        clamps_for(sheet, given, limits, rope, force),
        lambda option: (
            option.stress(force, tension, arm, spin.force(option, arm)) <= limit
            and option.hole_bending(force, tension).value <= bent
        ),
    )


def size_clamp(
    sheet: Sheet, given: RopeLinkParameters, size: ClampSize, force: float, arm: float, stack: float, spin: Spin
) -> Clamp:
    length, hold = size.pin_length(arm, stack), work(eq.clamp_hold, given.clamp_friction, force)
    protrusion = length - size.head - arm - stack
    if size.headed:
        sheet.keep(hold.named("clamp_grip"))
    else:  # The name had this meaning when the slotted clamp was released.
        sheet.note("clamp_grip", stack, "mm", "From the bush's foot to the washer")
    mass = spin.given_mass
    if mass is None:
        mass = sheet.compute(eq.clamp_mass, size.bush, arm, size.head, spin.half_rope)
    clamp = Clamp(
        size=size,
        pin_diameter=size.nut.diameter,
        bush_diameter=size.bush,
        clamp_force=force,
        cross_hole=size.hole,
        pin_head=size.head,
        pin_net_area=size.net_area,
        pin_stress_area=size.nut.stress_area,
        socket_diameter=size.socket,
        nut_envelope=size.envelope,
        clamp_arm=arm,
        clamp_stack=stack,
        bush_height=arm + size.bush_top,
        pin_length=length,
        pin_protrusion=protrusion,
        pin_thread_length=round_up(protrusion + 0.25 * size.rope + 0.5 * size.headed),
        tightening_torque=sheet.compute(tightening_torque, given.tightening_factor, force, size.nut.diameter),
        hold=sheet.keep(hold),
        spin_force=sheet.compute(eq.spin_force, mass, spin.speed, spin.circle),
    )
    return sheet.record(clamp)


def check_clamp(
    sheet: Sheet,
    given: RopeLinkParameters,
    limits: RopeLinkLimits,
    clamp: Clamp,
    link: RopeLink,
    inner_hub: float,
    outer_hub: float,
) -> None:
    """The hubs are those beside the inner and the outer nuts."""
    force, pin, bush = clamp.clamp_force, clamp.pin_diameter, clamp.bush_diameter
    tension, plan, rope = link.tension, link.layout, link.layout.rope_diameter
    if clamp.size.headed:
        at_end = work(eq.pin_head_stress, force, bush, pin, clamp.pin_head, rope).named("pin_end_stress")
        crushing = work(eq.rope_crushing, force, rope, bush, pin)
        sheet.compute(eq.pin_prying, bush, pin)
        sheet.compute(eq.bush_stress, force, bush, pin, rope, clamp.clamp_arm)
        sheet.keep(crushing.named("rope_pressure"))
        sheet.at_most(crushing, limits.rope_crushing, "the clamp crushes the rope. Raise bush_diameter.")
    else:
        at_end = work(eq.pin_end_stress, force, pin, clamp.pin_head, clamp.cross_hole)
        sheet.note("pin_prying", SLOTTED_PRYING, "", "The rope bends the roof of the cross hole: by finite elements")
        sheet.compute(eq.rope_pressure, force, rope, pin, bush)
        sheet.warnings.append("The slotted clamp pulls the rope across its bush's edges, and can shear it.")
    sideways = sheet.compute(eq.side_force, tension, clamp.spin_force)
    stress = work(
        eq.pin_stress,
        sheet.compute(eq.pin_hole_stress, force, tension, clamp.pin_net_area),
        sheet.compute(eq.pin_root_stress, force, sideways, clamp.clamp_arm, pin),
        sheet.keep(work(preload_stress, force, clamp.pin_stress_area).named("pin_thread_stress")),
        sheet.keep(at_end),
    )
    mend = "the rope would slip in its clamp. Raise clamp_force."
    sheet.at_least(work(eq.clamp_slip, given.clamp_friction, force, tension), limits.clamp_slip, mend)
    mend = f"the pin is overloaded. Take a larger pin_diameter, with a bush to suit, or more {given.count_key}."
    sheet.at_most(stress, limits.pin_stress, mend)
    sheet.at_most(clamp.size.hole_bending(force, tension), WITH_BENDING * limits.pin_stress, mend)
    mend = "the rope's hole leaves too little of the pin. Take a larger pin and bush, or a thinner rope."
    sheet.at_most(work(eq.pin_hole_share, clamp.cross_hole, pin), _LARGEST_HOLE, mend)
    mend = "the bush is too thin. Raise bush_diameter, or lower pin_diameter."
    sheet.at_least(work(eq.bush_wall, bush, pin), BUSH_WALL * rope, mend)
    circles, nut = (plan.inner_circle, plan.outer_circle), (clamp.socket_diameter, clamp.nut_envelope)
    mend = f"a socket does not fit the nuts. Take a larger inner_circle, fewer {given.count_key} or a smaller pin."
    sheet.at_least(work(eq.wrench_room, *circles, plan.ropes, inner_hub, outer_hub, *nut), 0, mend)
    sheet.warnings.append("The clamp's grip on the rope is an estimate. Confirm it with a pull test.")
