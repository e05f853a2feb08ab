"""Formulas of the clamp at a rope's end."""

from math import pi, sqrt

from cadgen.core.formula import OURS, formula
from cadgen.core.maths import sin


@formula("N", OURS)
def needed_clamp_force(reserve: float, rope_tension: float, clamp_friction: float) -> float:
    """Clamp force that holds the rope by friction on two faces, in N.

    >>> round(needed_clamp_force(1.5, 1000, 0.15))
    5000
    """
    return reserve * rope_tension / (2 * clamp_friction)


@formula("", OURS)
def clamp_slip(clamp_friction: float, clamp_force: float, rope_tension: float) -> float:
    """Safety against the rope slipping: the clamp's grip over the rope's tension. Confirm it with a pull test.

    >>> clamp_slip(0.15, 5000, 1000)
    1.5
    """
    return 2 * clamp_friction * clamp_force / rope_tension


@formula("MPa", OURS)
def pin_hole_stress(clamp_force: float, rope_tension: float, pin_net_area: float) -> float:
    """Equivalent stress of preload and shear in a clamp's pin, beside its cross hole, in MPa.

    >>> round(pin_hole_stress(2000, 2000, 40))
    100
    """
    return sqrt(clamp_force**2 + 3 * rope_tension**2) / pin_net_area


@formula("kg", OURS)
def clamp_mass(bush_diameter: float, clamp_arm: float, pin_head: float, half_rope: float) -> float:
    """Mass that spins on one pin, in kg: its head, half of the steel under the head, and half a rope. It is taken to
    lie at the rope's axis.

    >>> round(clamp_mass(20, 10, 5, 0.01), 4)
    0.0347
    """
    return 7850 * pi * bush_diameter**2 * (clamp_arm / 2 + pin_head) / 4000000000 + half_rope


@formula("N", OURS)
def spin_force(clamp_mass: float, speed: float, outer_circle: float) -> float:
    """Centrifugal force m·ω²·r on an outer clamp, in N.

    >>> round(spin_force(0.1, 3000, 200))
    987
    """
    return clamp_mass * (pi * speed / 30) ** 2 * outer_circle / 2000


@formula("N", OURS)
def pin_force(rope_tension: float, spin_force: float) -> float:
    """Sideways force on a clamp's pin, in N. The rope's tension and the centrifugal force are added as if they had one
    direction, which is on the safe side.

    >>> pin_force(1000, 50)
    1050
    """
    return rope_tension + spin_force


@formula("MPa", OURS)
def pin_root_stress(clamp_force: float, pin_force: float, clamp_arm: float, pin_diameter: float) -> float:
    """Equivalent stress of preload, bending and shear in a clamp's pin at the bush's foot, in MPa. The bush is taken to
    give no support.

    >>> round(pin_root_stress(5000, 1000, 5, 10), 1)
    116.7
    """
    return (
        4
        * sqrt((clamp_force + 8 * pin_force * clamp_arm / pin_diameter) ** 2 + 3 * pin_force**2)
        / (pi * pin_diameter**2)
    )


@formula("MPa", OURS)
def pin_end_stress(clamp_force: float, pin_diameter: float, pin_head: float, cross_hole: float) -> float:
    """Equivalent stress on the two planes along which the rope would tear out of the pin's end, in MPa.

    >>> round(pin_end_stress(4000, 10, 8, 6), 1)
    86.6
    """
    return sqrt(3) * clamp_force / (2 * sqrt(pin_diameter**2 - cross_hole**2) * (pin_head - cross_hole / 2))


@formula("MPa", OURS)
def pin_stress(
    pin_hole_stress: float, pin_root_stress: float, pin_thread_stress: float, pin_end_stress: float
) -> float:
    """The greatest equivalent stress anywhere in a clamp's pin, in MPa.

    >>> pin_stress(100, 120, 110, 90)
    120
    """
    return max(pin_hole_stress, pin_root_stress, pin_thread_stress, pin_end_stress)


@formula("", OURS)
def pin_hole_share(cross_hole: float, pin_diameter: float) -> float:
    """Diameter of the pin's cross hole, as a share of the pin's diameter.

    >>> pin_hole_share(4, 10)
    0.4
    """
    return cross_hole / pin_diameter


@formula("mm", OURS)
def bush_wall(bush_diameter: float, pin_diameter: float) -> float:
    """Wall thickness of the clamp's bush, on whose end the rope is gripped, in mm.

    >>> bush_wall(16, 10)
    3.0
    """
    return (bush_diameter - pin_diameter) / 2


@formula("MPa", OURS)
def rope_pressure(clamp_force: float, rope_diameter: float, pin_diameter: float, bush_diameter: float) -> float:
    """Pressure on the rope in a slotted clamp, in MPa. It is taken on the pin or the bush, whichever seat is shorter.

    >>> round(rope_pressure(4800, 4, 10, 16))
    200
    """
    return clamp_force / (rope_diameter * min(pin_diameter, bush_diameter - pin_diameter))


@formula("mm", OURS)
def wrench_room(
    inner_circle: float,
    outer_circle: float,
    ropes: float,
    inner_hub: float,
    outer_hub: float,
    socket_diameter: float,
    nut_envelope: float,
) -> float:
    """Least gap from a socket wrench on a clamp's nut to the hub or the next nut, in mm: the paper's first condition.

    >>> wrench_room(100, 200, 6, 60, 60, 26, 20)
    7.0
    """
    return min(
        (inner_circle - inner_hub - socket_diameter) / 2,
        (outer_circle - outer_hub - socket_diameter) / 2,
        inner_circle * sin(180 / ropes) - (socket_diameter + nut_envelope) / 2,
    )


@formula("MPa", OURS)
def pin_head_stress(
    clamp_force: float, bush_diameter: float, pin_diameter: float, pin_head: float, rope_diameter: float
) -> float:
    """Bending stress in the pin's head, in MPa. Each overhang is a cantilever as wide as the pin's shank.

    >>> round(pin_head_stress(5000, 16, 10, 7, 4))
    90
    """
    return 0.75 * clamp_force * (bush_diameter - pin_diameter) / (pin_diameter * (pin_head - rope_diameter / 2) ** 2)


@formula("MPa", OURS)
def rope_crushing(clamp_force: float, rope_diameter: float, bush_diameter: float, pin_diameter: float) -> float:
    """Pressure on the rope in a headed clamp, in MPa: the clamp force over the projected area of the grooves on both
    sides of the pin's shank, without their rounded mouths.

    >>> round(rope_crushing(4800, 4, 16, 10))
    250
    """
    return clamp_force / (rope_diameter * (bush_diameter - pin_diameter - 0.3 * rope_diameter))


@formula("N", OURS)
def clamp_hold(clamp_friction: float, clamp_force: float) -> float:
    """Tension at which the rope slips in its clamp, in N. This is an estimate, which a pull test should confirm.

    >>> round(clamp_hold(0.15, 5000))
    1500
    """
    return 2 * clamp_friction * clamp_force


@formula("", OURS)
def pin_prying(bush_diameter: float, pin_diameter: float) -> float:
    """Factor by which the overhang of a pin's head raises the stress beside its cross hole. It is fitted to finite
    elements, for M5 to M24.

    >>> pin_prying(20, 10)
    1.75
    """
    return 1 + 0.75 * (bush_diameter / pin_diameter - 1) ** 2


@formula("MPa", OURS)
def cross_hole_stress(clamp_force: float, pin_prying: float, rope_tension: float, pin_net_area: float) -> float:
    """Equivalent stress in the pin beside its cross hole, bending included, in MPa. Half of the rope's pull passes
    through that section.

    >>> round(cross_hole_stress(2000, 1.5, 2000, 40), 1)
    86.6
    """
    return sqrt((pin_prying * clamp_force) ** 2 + 0.75 * rope_tension**2) / pin_net_area


@formula("MPa", OURS)
def bush_stress(
    clamp_force: float, bush_diameter: float, pin_diameter: float, rope_diameter: float, clamp_arm: float
) -> float:
    """Compressive stress in a clamp's bush under its grooves, in MPa. The force spreads downward at a slope of 0.3,
    which is fitted to finite elements for ropes of 2 to 13 mm.

    It is always less than `rope_crushing`, so it needs no check of its own.

    >>> round(bush_stress(4800, 16, 10, 4, 12), 1)
    114.3
    """
    return clamp_force / ((bush_diameter - pin_diameter) * (rope_diameter + 0.3 * (clamp_arm - rope_diameter / 2)))
