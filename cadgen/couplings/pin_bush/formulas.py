"""Formulas of the pin-and-bush coupling. None is from the papers."""

from math import pi, sqrt

from cadgen.core.formula import OURS, STANDARD, formula
from cadgen.core.maths import sin


@formula("N", STANDARD)
def pin_force(design_torque: float, pins: float, pin_circle: float) -> float:
    """Force on one pin, in N, if all share the torque evenly.

    Source: the textbooks' rule for the pin-and-bush coupling.

    >>> round(pin_force(250, 6, 105))
    794
    """
    return 2000 * design_torque / (pins * pin_circle)


@formula("MPa", STANDARD)
def bush_pressure(pin_force: float, pin_diameter: float, bush_length: float) -> float:
    """Pressure between a pin and its bush, in MPa. It is taken on the pin's diameter, and not on the bush's outside.

    Source: the textbooks' rule for the pin-and-bush coupling.

    >>> round(bush_pressure(793.7, 14, 28), 2)
    2.02
    """
    return pin_force / (pin_diameter * bush_length)


@formula("MPa", STANDARD)
def pin_bending(pin_force: float, bush_length: float, hub_gap: float, pin_diameter: float) -> float:
    """Bending stress in a pin where it leaves its flange, in MPa.

    Source: the textbooks' rule for the pin-and-bush coupling.

    >>> round(pin_bending(793.7, 28, 5, 14), 1)
    55.0
    """
    return pin_force * (bush_length / 2 + hub_gap) / (0.1 * pin_diameter**3)


@formula("N·m", OURS)
def nominal_torque(
    allowed_pressure: float, pins: float, pin_circle: float, pin_diameter: float, bush_length: float
) -> float:
    """Torque at which the bushes reach their allowed pressure in cool air, in N·m.

    >>> round(nominal_torque(2, 6, 105, 14, 28))
    247
    """
    return allowed_pressure * pins * pin_circle * pin_diameter * bush_length / 2000


@formula("N·m/rad", OURS)
def torsional_stiffness(pins: float, pin_circle: float, pin_diameter: float, bush_length: float) -> float:
    """Torsional stiffness in N·m/rad, if the halves twist by 1° at a pressure of 2 MPa. This is a rough estimate.

    >>> round(torsional_stiffness(6, 105, 14, 28), -1)
    14150.0
    """
    return 2 * pins * pin_circle * pin_diameter * bush_length / 2000 * 180 / pi


@formula("MPa", OURS)
def seat_pressure(
    pin_force: float, pin_diameter: float, flange_thickness: float, bush_length: float, hub_gap: float
) -> float:
    """Pressure of a pin on the mouth of its hole, in MPa, if its collar and its nut take none of the moment.

    >>> seat_pressure(800, 10, 10, 20, 5)
    104.0
    """
    return pin_force / (pin_diameter * flange_thickness) * (4 + 6 * (bush_length / 2 + hub_gap) / flange_thickness)


@formula("MPa", OURS)
def hole_stress(
    pin_force: float, bush_length: float, bush_hole: float, between_holes: float, pin_circle: float
) -> float:
    """Equivalent stress of shear and bending in the metal between two bushes' holes, in MPa. That metal is a short beam
    from the hub to the rim, and its foot also bears the flange's twist. The factors are fitted to finite elements.

    >>> round(hole_stress(1000, 25, 32, 8, 120), 1)
    14.0
    """
    return pin_force / bush_length * ((1 + 0.5 * sqrt(bush_hole / between_holes)) / between_holes + 12 / pin_circle)


@formula("mm", OURS)
def between_holes(pin_circle: float, pins: float, bush_hole: float) -> float:
    """Metal between two bushes' holes, in mm.

    >>> round(between_holes(100, 6, 29), 1)
    21.0
    """
    return pin_circle * sin(180 / pins) - bush_hole


@formula("mm", OURS)
def hole_wall(between_holes: float, flange_diameter: float, pin_circle: float, bush_hole: float) -> float:
    """The least metal round a bush's hole, in mm: to the next hole, or to the rim.

    >>> hole_wall(21, 140, 100, 29)
    5.5
    """
    return min(between_holes, (flange_diameter - pin_circle - bush_hole) / 2)


@formula("mm", OURS)
def bush_wall(bush_diameter: float, widest_steel: float) -> float:
    """Rubber to spare outside a pin's collar and its washer, in mm. A fifth of the bush must stand out past them, so
    that they never touch the hole.

    >>> bush_wall(30, 20)
    2.0
    """
    return (0.8 * bush_diameter - widest_steel) / 2


@formula("mm", OURS)
def wrench_room(beside_pin_hub: float, beside_bush_hub: float, between_nuts: float) -> float:
    """The least room to spare, in mm: for a nut's socket beside its hub and beside the next nut, and for a bush to pass
    the other hub.

    >>> wrench_room(1, 0.5, 8)
    0.5
    """
    return min(beside_pin_hub, beside_bush_hub, between_nuts)
