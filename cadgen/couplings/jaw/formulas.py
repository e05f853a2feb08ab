"""Formulas of the jaw coupling. None is from the papers."""

from math import pi, pow, sqrt

from cadgen.core.formula import OURS, STANDARD, formula


@formula("mm", OURS)
def leg_height(jaw_diameter: float, spider_hole: float) -> float:
    """Radial length h of a spider's leg, in mm. The spider's ring takes the inner quarter of its radial width.

    >>> leg_height(40, 18)
    8.25
    """
    return 3 * (jaw_diameter - spider_hole) / 8


@formula("mm", OURS)
def leg_radius(jaw_diameter: float, leg_height: float) -> float:
    """Radius r from the axis to the middle of a spider's leg, in mm.

    >>> leg_radius(40, 8.25)
    15.875
    """
    return (jaw_diameter - leg_height) / 2


@formula("mm", OURS)
def leg_thickness(leg_radius: float, jaws: float) -> float:
    """Thickness of a spider's leg, in mm. A leg takes 0.4 of the distance between legs, and a jaw the rest.

    >>> round(leg_thickness(15.875, 3), 2)
    6.65
    """
    return 0.4 * pi * leg_radius / jaws


@formula("N·m", OURS)
def nominal_torque(
    spider_pressure: float, jaws: float, spider_width: float, leg_height: float, leg_radius: float
) -> float:
    """Nominal torque of a printed or cut spider, in N·m, from the allowed pressure on every second leg.

    >>> round(nominal_torque(2, 3, 12, 8.25, 15.875), 2)
    9.43
    """
    return spider_pressure * jaws * spider_width * leg_height * leg_radius / 1000


@formula("N·m", STANDARD)
def needed_torque(design_torque: float, temperature_factor: float, start_factor: float) -> float:
    """Nominal torque that the spider must have, in N·m: the design torque times the factors for temperature and starts.

    Source: the catalogues of the makers of curved-jaw couplings.

    >>> needed_torque(100, 1.5, 1.2)
    180.0
    """
    return design_torque * temperature_factor * start_factor


@formula("MPa", OURS)
def jaw_bending(
    design_torque: float, jaws: float, leg_radius: float, leg_height: float, leg_thickness: float, hub_gap: float
) -> float:
    """Equivalent stress of bending and shear at a jaw's root, in MPa. The jaw is a cantilever, 1.5 times as thick as a
    spider's leg, and is loaded at the middle of the spider.

    The factor of 0.85, for a jaw that widens outward, is fitted to finite elements.

    >>> round(jaw_bending(60, 3, 20, 10, 10, 20), 1)
    24.7
    """
    return (
        0.85
        * 1000
        * design_torque
        * sqrt((2 * hub_gap / leg_thickness) ** 2 + 3)
        / (jaws * leg_radius * leg_height * 1.5 * leg_thickness)
    )


@formula("MPa", OURS)
def jaw_disc_bending(
    design_torque: float, jaws: float, leg_radius: float, leg_height: float, hub_gap: float, disc_thickness: float
) -> float:
    """Bending stress in the disc under a jaw that overhangs its hub, in MPa. A strip of disc on each side of the jaw
    takes half of the jaw's moment.

    The strips are as wide as the jaw, and get no help from the hub.

    >>> jaw_disc_bending(60, 3, 20, 10, 20, 10)
    45.0
    """
    jaw_force = 1000 * design_torque / (jaws * leg_radius)
    return jaw_force * (hub_gap + disc_thickness) / 2 / (2 * leg_height * disc_thickness**2 / 6)


@formula("mm", STANDARD)
def allowed_misalignment(listed: float, running_speed: float) -> float:
    """Allowed offset of the shafts, in mm: the figure listed for this size up to 1500 rpm, and less above that speed.

    Source: the makers' tables of the curved-jaw series. The fall with speed is fitted to one of them.

    >>> round(allowed_misalignment(0.25, 3000), 3)
    0.165
    """
    return listed * pow(1500 / max(1500, running_speed), 0.6)


@formula("N·m/rad", OURS)
def torsional_stiffness(
    jaws: float, spider_width: float, leg_height: float, leg_radius: float, leg_thickness: float
) -> float:
    """Torsional stiffness of a printed or cut spider, in N·m/rad. Its loaded legs are in compression, with a modulus of
    40 MPa; figures for TPU range from 26 to 67.

    >>> torsional_stiffness(3, 10, 10, 20, 10)
    480.0
    """
    return jaws * 40 * spider_width * leg_height * leg_radius**2 / (1000 * leg_thickness)
