"""Sizes and checks the clamp at a rope's end."""

from collections.abc import Callable
from typing import NamedTuple

from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.formula import STANDARD, trial, work
from cadgen.core.maths import NOISE, first_or_last, round_up
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.elements.bolt import preload_stress, tightening_torque
from cadgen.elements.rope_link import clamp_formulas as eq
from cadgen.elements.rope_link.clamp_size import BUSH_WALL, ClampSize
from cadgen.elements.rope_link.headed_clamp import headed_clamps
from cadgen.elements.rope_link.keys import RopeLinkChecks, RopeLinkLimits, RopeLinkParameters
from cadgen.elements.rope_link.sizing import RopeLink
from cadgen.elements.rope_link.slotted_clamp import slotted_clamps

_KINDS: dict[str, Callable[..., tuple[ClampSize, ...]]] = {"headed": headed_clamps, "slotted": slotted_clamps}


class Spin(NamedTuple):
    """The speed, circle and masses that set the centrifugal force on an outer clamp."""

    speed: float
    circle: float
    half_rope: float  # Mass of half a rope, in kg.
    given_mass: float | None

    def force(self, size: ClampSize, arm: float) -> float:
        """Return the centrifugal force on a clamp of this size, in N."""
        mass = eq.clamp_mass(size.bush, arm, size.head, self.half_rope) if self.given_mass is None else self.given_mass
        return eq.spin_force(mass, self.speed, self.circle)


@dimensions
class RopeClamp:
    size: ClampSize
    pin_diameter: float = sized("The smallest pin that passes, and leaves metal beside its cross hole")
    bush_diameter: float = sized(
        "The pin plus two walls, each the most of 0.75 rope diameters, 1.5 mm, and what the pressure on the rope needs"
    )
    clamp_force: float = sized("The force that the clamp needs to grip the rope, with its safety factor")
    cross_hole: float = noted("mm", "The pin's hole and the bush's groove or slot are just wider than the rope")
    pin_head: float = noted("mm", "Distance from the rope's axis to the pin's unthreaded end")
    pin_net_area: float = noted("mm²", "Area of the pin's section through its cross hole")
    pin_stress_area: float = noted("mm²", "Stress area of the pin's coarse thread, by ISO 898-1", STANDARD)
    socket_diameter: float = noted("mm", "A socket wrench is 1.5 times the nut's width across flats, plus 2 mm")
    nut_envelope: float = noted("mm", "The nut's width across corners, or its washer's diameter if larger", STANDARD)
    clamp_arm: float = noted("mm", "Distance from the bush's foot to the rope's axis")
    clamp_stack: float = noted("mm", "Distance from the bush's foot to the washer")
    bush_height: float = noted("mm", "The bush ends just under the rope's axis, or just over the rope if it is slotted")
    pin_length: float = noted("mm", "The pin reaches two thread pitches past its nut")
    pin_protrusion: float = noted("mm", "Distance from the washer's seat to the pin's threaded end")
    pin_thread_length: float = noted("mm", "The thread is long enough for the nut to draw the pin in")
    tightening_torque: float
    hold: float
    spin_force: float


def needed_force(given: RopeLinkParameters, limits: RopeLinkLimits, tension: float, grip: float = 0) -> float:
    """Return the clamp force, in N, that holds the rope's tension with its safety factor, and at least `grip`."""
    needed = trial(eq.needed_clamp_force, 1, max(limits.clamp_slip * tension, grip), given.clamp_friction)
    return given.clamp_force or round_up(min(1e8, needed), 10)


def clamps_for(
    sheet: Sheet, given: RopeLinkParameters, limits: RopeLinkLimits, rope: float, force: float
) -> tuple[ClampSize, ...]:
    """Return the clamp sizes that agree with the user's dimensions, the preferred one first."""
    seat = round_up(force / (2 * rope * sheet.ceiling(RopeLinkChecks.rope_crushing, limits.rope_crushing)), 0.01)
    return _KINDS[given.clamp](rope, given.pin_diameter, given.bush_diameter, seat)


def takes_its_rope(sheet: Sheet, size: ClampSize) -> bool:
    """Return whether a clamp's pin and bush are large enough for its rope. If not, no thicker rope fits either."""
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
    """Return the smallest clamp whose pin bears its loads, or the largest if none does."""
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
) -> RopeClamp:
    length = size.pin_length(arm, stack)
    hold = work(eq.clamp_hold, given.clamp_friction, force)
    protrusion = length - size.head - arm - stack
    mass = spin.given_mass
    if mass is None:
        mass = sheet.compute(eq.clamp_mass, size.bush, arm, size.head, spin.half_rope)
    clamp = RopeClamp(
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
    clamp: RopeClamp,
    link: RopeLink,
    inner_hub: float,
    outer_hub: float,
) -> None:
    """Check a clamp's grip, pin, bush and room for a wrench.

    `inner_hub` and `outer_hub` are the diameters of the hubs beside the inner and the outer clamps' nuts.
    """
    force = clamp.clamp_force
    pin = clamp.pin_diameter
    bush = clamp.bush_diameter
    tension = link.tension
    plan = link.layout
    rope = link.layout.rope_diameter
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
    circles = (plan.inner_circle, plan.outer_circle)
    nut = (clamp.socket_diameter, clamp.nut_envelope)
    sheet.judge(RopeLinkChecks.wrench_room, work(eq.wrench_room, *circles, plan.ropes, inner_hub, outer_hub, *nut))
    sheet.warnings.append("The clamp's grip on the rope is an estimate. Confirm it with a pull test.")
