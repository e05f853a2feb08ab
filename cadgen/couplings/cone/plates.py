"""Sizes the cone clutch's back plate, pressure plate and cover in bending.

Each is an annular plate by Kirchhoff's theory, whose inner edge a hub or a collar partly holds. The factors of 1.1, and
the allowance for grooves and pockets, are fitted to finite elements for linings of 85 to 950 mm.
"""

from math import log, pi, sqrt
from typing import NamedTuple

from cadgen.core.formula import OURS, Worked, formula, trial, work
from cadgen.core.maths import NOISE, least_size, round_up
from cadgen.core.sheet import Sheet
from cadgen.couplings.cone.dimensions import ClutchPlate, ConeShared, Rings
from cadgen.couplings.cone.spec import ConeChecks

_REMOVED = 0.12  # In bending, grooves and pockets thin a plate by this share of their depth.


@formula("N", OURS)
def plate_moment(force: float, load_circle: float, support_circle: float, bore: float, outside: float) -> float:
    """Bending moment along a plate's inner edge if that edge were clamped, in N·mm for each mm of edge.

    >>> round(plate_moment(1000, 100, 200, 100, 200), 1)
    125.6
    """
    return (
        force
        * abs(1.3 * log(load_circle / support_circle) + 0.35 * (load_circle**2 - support_circle**2) / outside**2)
        / (2 * pi * (1.3 + 0.7 * (bore / outside) ** 2))
    )


@formula("", OURS)
def plate_hoop(bore: float, outside: float) -> float:
    """Ratio of the hoop moment at a plate's inner edge when it is free to the radial moment there when it is clamped.

    >>> round(plate_hoop(100, 200), 3)
    1.967
    """
    return (1.3 * outside**2 + 0.7 * bore**2) / (outside**2 - bore**2)


@formula("", OURS)
def plate_fixity(wall: float, bore: float, thickness: float, hoop: float) -> float:
    """Fixity of a plate's inner edge in its hub or collar, from 0 for free to 1 for clamped. It compares a cylinder's
    stiffness with the plate's.

    >>> round(plate_fixity(4, 20, 4, 2), 3)
    0.909
    """
    return sqrt(wall**5) / (sqrt(wall**5) + thickness**3 * sqrt(bore - wall) / (2 * bore * hoop))


@formula("MPa", OURS)
def plate_stress(moment: float, thickness: float, fixity: float, hoop: float) -> float:
    """Equivalent stress of radial and hoop bending at a plate's inner edge, in MPa.

    >>> round(plate_stress(100, 10, 1, 2), 2)
    5.87
    """
    return (
        1.1
        * 6
        * moment
        * sqrt(0.79 * fixity**2 - 0.4 * fixity * (1 - fixity) * hoop + ((1 - fixity) * hoop) ** 2)
        / thickness**2
    )


@formula("mm", OURS)
def plate_deflection(
    force: float,
    load_circle: float,
    support_circle: float,
    bore: float,
    outside: float,
    lining_outer: float,
    thickness: float,
    fixity: float,
    modulus: float,
) -> float:
    """Axial deflection of a plate between its inner edge and the lining's outside, at full lift, in mm.

    >>> round(plate_deflection(1000, 100, 200, 100, 200, 200, 10, 0, 210000), 4)
    0.0361
    """
    return (
        1.1
        * 1.5
        * force
        * abs(load_circle - support_circle)
        * abs(lining_outer - bore)
        * (1 - fixity * (1 - (1 - bore / outside) ** 3))
        / (pi * modulus * thickness**3 * log(outside / bore))
    )


class Bending(NamedTuple):
    force: float
    load_circle: float
    support_circle: float
    bore: float
    outside: float


class PlateForm(NamedTuple):
    name: str
    removed: float  # Depth of the plate's grooves and pockets.
    wall: float  # Wall thickness of the hub or collar at the plate's inner edge.
    released: Bending
    engaged: Bending | None = None  # Only for a plate that the engaged clutch bends too.


def size_plate(
    shared: ConeShared,
    sheet: Sheet,
    rings: Rings,
    shape: PlateForm,
    given: float | None,
    heavy: Bending,
    at_least: float = 0,
) -> ClutchPlate:
    """Size the thinnest plate that passes. If `light_plates` is off, size it as a loose ring under the load `heavy`."""
    spec = shared.spec
    name = shape.name
    tension = shared.allowable.tension

    def passes(figure: Worked) -> bool:
        limit = spec.limits.plate_deflection if figure.function is plate_deflection else tension
        return figure.value <= sheet.ceiling(getattr(ConeChecks, figure.name), limit) + NOISE

    if spec.parameters.light_plates:
        least = round_up(max(at_least, shape.removed + shared.stoutness * max(3, rings.lining_outer / 80)))
        thickness = given or least_size(
            least, 4 * least, lambda size: all(map(passes, _worked(shared, rings, shape, size)[1]))
        )
    else:
        force, load, support, bore, outside = heavy
        at_one = trial(lambda: 3 * force * abs(support - load) / (pi * bore * log(outside / bore)))
        needed = sqrt(at_one / sheet.ceiling(getattr(ConeChecks, f"{name}_stress"), tension)) if at_one > 0 else 0
        thickness = given or round_up(max(at_least, shape.removed + max(4, rings.lining_outer / 40, needed)))
    working, judged = _worked(shared, rings, shape, thickness)
    for each in working:
        sheet.keep(each)
    plate = ClutchPlate(thickness=thickness, net=thickness - shape.removed, stresses=judged[:-1], deflection=judged[-1])
    return sheet.record(plate, f"{name}_")


def _worked(shared: ConeShared, rings: Rings, shape: PlateForm, thickness: float) -> tuple[list[Worked], list[Worked]]:
    """Work out a plate's bending. Return the intermediate values, and the checked ones: stresses, then the
    deflection.
    """
    name = shape.name
    bending = thickness - _REMOVED * shape.removed
    bore = shape.released.bore
    outside = shape.released.outside
    hoop = work(plate_hoop, bore, outside).named(f"{name}_hoop")
    fixity = work(plate_fixity, shape.wall, bore, bending, hoop.value).named(f"{name}_fixity")
    cases = {"stress": shape.engaged, "pull": shape.released} if shape.engaged else {"stress": shape.released}
    moments = {check: work(plate_moment, *case).named(f"{name}_{check}_moment") for check, case in cases.items()}
    stresses = [
        work(plate_stress, moment.value, bending, fixity.value, hoop.value).named(f"{name}_{check}")
        for check, moment in moments.items()
    ]
    coning = work(
        plate_deflection, *shape.released, rings.lining_outer, bending, fixity.value, shared.spec.material.modulus
    )
    return [hoop, fixity, *moments.values()], [*stresses, coning.named(f"{name}_deflection")]
