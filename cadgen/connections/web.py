"""Stresses in a disc or flange where it meets its hub, in a tube, and in the fitted bolts of a flange."""

from collections.abc import Sequence
from math import pi, sqrt

from cadgen.connections.base import Connection
from cadgen.core.criteria import Criterion
from cadgen.core.formula import OURS, STANDARD, formula, trial
from cadgen.core.loading import HandEstimate, Site, SurfaceLoad, at, cylinder, through_plate


@formula("MPa", OURS)
def web_shear(torque: float, hub_diameter: float, thickness: float) -> float:
    """Shear stress in a disc or flange where it meets its hub, in MPa.

    >>> round(web_shear(215, 70, 17.5), 1)
    1.6
    """
    return 2000 * torque / (pi * hub_diameter**2 * thickness)


@formula("MPa", OURS)
def disc_bending(pull: float, bolt_circle: float, hub: float, thickness: float) -> float:
    """Bending stress in a disc that is pulled at its bolts, in MPa. The disc is taken as a ring of cantilevers from its
    hub, and the factor of 1.45 is fitted to finite elements.

    >>> round(disc_bending(10000, 100, 80, 10), 1)
    34.6
    """
    return 1.45 * 3 * pull * (bolt_circle - hub) / (pi * hub * thickness**2)


@formula("MPa", STANDARD)
def tube_shear(torque: float, outside: float, inside: float) -> float:
    """Shear stress in a twisted tube, in MPa.

    Source: textbook mechanics, the torsion of a hollow round shaft.

    >>> round(tube_shear(100, 30, 20), 1)
    23.5
    """
    return 16000 * torque * outside / (pi * (outside**4 - inside**4))


@formula("MPa", STANDARD)
def bolt_shear(torque: float, count: float, circle: float, shank: float) -> float:
    """Shear stress in the shanks of fitted bolts, in MPa (Khurmi and Gupta's Machine Design, chapter 13).

    >>> round(bolt_shear(215, 3, 105, 6.6)), round(bolt_shear(250, 4, 75, 4.6))
    (40, 100)
    """
    return 8000 * torque / (pi * count * circle * shank**2)


@formula("MPa", STANDARD)
def hole_bearing(torque: float, count: float, circle: float, shank: float, depth: float) -> float:
    """Pressure of a fitted bolt on the wall of its hole, in MPa (Khurmi and Gupta's Machine Design, chapter 13).

    >>> hole_bearing(200, 4, 100, 10, 10)
    10.0
    """
    return 2000 * torque / (count * circle * shank * depth)


def web_site(
    name: str,
    end: Connection,
    faces: tuple[float, float],
    limit: float,
    check: Criterion,
    net: float = 0,
    angles: Sequence[float] = (45, 135, 225, 315),
) -> Site:
    """Return the place where a disc meets its connection, for finite elements to judge.

    `faces` are the z of the disc's two faces. The hand estimate takes the thickness `net`, if that is given.
    """
    thickness = abs(faces[1] - faces[0])
    root = end.diameter + 2 * end.corner_radius
    walls = [through_plate(root, angle, *faces, thickness / 2) for angle in angles]
    sheared = sqrt(3) * trial(web_shear, end.torque, end.diameter, net or thickness)
    return Site(name, walls, max(thickness / 2, root / 24), limit, HandEstimate(check.name, sheared))


@formula("MPa", OURS)
def flange_stress(flange_shear: float, ring_stress: float) -> float:
    """Equivalent stress in a flange at the worst place round its hub, in MPa. The hub passes on a share of its own
    stress, which is fitted to finite elements.

    >>> round(flange_stress(10, 100), 1)
    30.3
    """
    return sqrt(3) * flange_shear + 0.13 * ring_stress


def pin_in_hole(
    diameter: float, centre: complex, pull: complex, pulled_at: float, front: float, back: float
) -> list[SurfaceLoad]:
    """Return the loads of a cantilevered pin on its hole, whose pressure varies linearly along the hole.

    `pulled_at` is the z at which the force `pull` acts on the pin.
    """
    far = 3 * abs(pulled_at - front) / abs(back - front) + 1
    return [
        SurfaceLoad(cylinder(diameter, front, back, centre), at(pull * (far + 1)), bearing=True, tapered=True),
        SurfaceLoad(cylinder(diameter, back, front, centre), at(-pull * far), bearing=True, tapered=True),
    ]
