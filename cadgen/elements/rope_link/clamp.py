"""Sizes and checks the clamp at a rope's end."""

from typing import NamedTuple

from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.formula import STANDARD, trial, work
from cadgen.core.maths import NOISE, first_or_last, round_up
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.elements.bolt import preload_stress, tightening_torque
from cadgen.elements.rope_link import clamp_formulas as eq
from cadgen.elements.rope_link.clamp_size import BUSH_WALL, ClampSize
from cadgen.elements.rope_link.headed import headed_clamps
from cadgen.elements.rope_link.keys import RopeLinkChecks, RopeLinkLimits, RopeLinkParameters
from cadgen.elements.rope_link.sizing import RopeLink
from cadgen.elements.rope_link.slotted import slotted_clamps

_KINDS = {"headed": headed_clamps, "slotted": slotted_clamps}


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
    """Return the sizes that agree with what is given, the one to prefer first."""
    seat = round_up(force / (2 * rope * sheet.ceiling(RopeLinkChecks.rope_crushing, limits.rope_crushing)), 0.01)
    return _KINDS[given.clamp](rope, given.pin_diameter, given.bush_diameter, seat)


def takes_its_rope(sheet: Sheet, size: ClampSize) -> bool:
    """A pin or a bush that was given may be too small for the rope, and then for any thicker one."""
    pin = size.nut.diameter
    leaves_metal = eq.pin_hole_share(size.hole, pin) <= sheet.ceiling(RopeLinkChecks.pin_hole_share) + NOISE
    return (
        leaves_metal
        and eq.bush_wall(size.bush, pin) >= sheet.floor(RopeLinkChecks.bush_wall, BUSH_WALL * size.rope) - NOISE
    )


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
    limit = sheet.ceiling(RopeLinkChecks.pin_stress, limits.pin_stress)
    bent = sheet.ceiling(RopeLinkChecks.cross_hole_stress, WITH_BENDING * limits.pin_stress)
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
        pin_thread_length=round_up(protrusion + 0.25 * size.rope + size.thread_to_spare),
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
    hold = work(eq.clamp_hold, given.clamp_friction, force)
    clamp.size.check_grip(sheet, limits, force, hold, clamp.clamp_arm, clamp.clamp_stack)
    sideways = sheet.compute(eq.pin_force, tension, clamp.spin_force)
    stress = work(
        eq.pin_stress,
        sheet.compute(eq.pin_hole_stress, force, tension, clamp.pin_net_area),
        sheet.compute(eq.pin_root_stress, force, sideways, clamp.clamp_arm, pin),
        sheet.keep(work(preload_stress, force, clamp.pin_stress_area).named("pin_thread_stress")),
        sheet.keep(clamp.size.end_stress(force).named("pin_end_stress")),
    )
    sheet.judge(RopeLinkChecks.clamp_slip, work(eq.clamp_slip, given.clamp_friction, force, tension), limits.clamp_slip)
    sheet.judge(RopeLinkChecks.pin_stress, stress, limits.pin_stress)
    sheet.judge(
        RopeLinkChecks.cross_hole_stress, clamp.size.hole_bending(force, tension), WITH_BENDING * limits.pin_stress
    )
    sheet.judge(RopeLinkChecks.pin_hole_share, work(eq.pin_hole_share, clamp.cross_hole, pin))
    sheet.judge(RopeLinkChecks.bush_wall, work(eq.bush_wall, bush, pin), BUSH_WALL * rope)
    circles, nut = (plan.inner_circle, plan.outer_circle), (clamp.socket_diameter, clamp.nut_envelope)
    sheet.judge(RopeLinkChecks.wrench_room, work(eq.wrench_room, *circles, plan.ropes, inner_hub, outer_hub, *nut))
    sheet.warnings.append("The clamp's grip on the rope is an estimate. Confirm it with a pull test.")
