"""Sizes what releases the cone clutch: the pressure plate's collar, and on it a ball bearing in a ring with two
trunnions for the release fork.
"""

from math import pi

from cadgen.connections.ends import Ends
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import OURS, Measured, formula, work
from cadgen.core.maths import first_or_last, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.couplings.cone.dimensions import Collar, Yoke
from cadgen.couplings.cone.spec import ConeChecks, ConeSpec
from cadgen.elements.making import least_floor
from cadgen.standards.bearings import DOWEL_DIAMETERS, DOWEL_LENGTHS, LARGEST_CIRCLIP, Bearing, bearings, circlip

RING_YIELD = 305.0  # Yield strength of the trunnion ring, in MPa. It is of C45, whatever the plates are made of.
_COLLAR_WALL = 2.5  # Least wall of the collar under the circlip's groove, in mm.


@formula("rpm", OURS)
def bearing_limit(bearing_bore: float, bearing_outside: float) -> float:
    """Greatest speed of a shielded, greased ball bearing, in rpm: 560,000 over its mean diameter in mm.

    >>> round(bearing_limit(60, 100))
    7000
    """
    return 2 * 560000 / (bearing_bore + bearing_outside)


@formula("MPa", OURS)
def trunnion_pressure(release_force: float, trunnion_diameter: float, trunnion_depth: float) -> float:
    """Pressure of a trunnion on the edge of its hole, in MPa, with the fork half a pin diameter outside the ring.

    >>> trunnion_pressure(1000, 8, 10)
    40.0
    """
    return release_force * (2 + 1.5 * trunnion_diameter / trunnion_depth) / (trunnion_diameter * trunnion_depth)


@formula("MPa", OURS)
def ring_stress(
    release_force: float, ring_diameter: float, bearing_outside: float, ring_width: float, trunnion_diameter: float
) -> float:
    """Bending stress in the trunnion ring beside a trunnion's hole, in MPa. The ring is loaded all round and held at
    two points.

    >>> round(ring_stress(1000, 120, 100, 20, 10), 1)
    17.7
    """
    return (
        3
        * release_force
        * (ring_diameter + trunnion_diameter)
        * ring_width
        / (pi * (ring_diameter - bearing_outside) * (ring_width**3 - trunnion_diameter**3))
    )


def fitting_bearings(spec: ConeSpec, ends: Ends) -> list[Bearing]:
    """Return the release bearings that fit over the disc's hub, the smallest first.

    If the user gives `bearing_bore`, return only that bearing, or none for a bore of 0.
    """
    given = spec.parameters.bearing_bore
    least = ends.driven.diameter + 3 + 2 * _COLLAR_WALL
    fitting = [each for each in bearings().values() if circlip(each.bore, in_bore=False).groove >= least]
    if given and given not in [each.bore for each in fitting]:
        bores = ", ".join(f"{each.bore:g}" for each in fitting[:4])
        raise KeyProblem(
            "parameters.bearing_bore",
            f"no release bearing of this bore fits over the disc's hub. Take {bores or 0}, or 0 for no bearing.",
        )
    return [each for each in fitting if given in (None, each.bore)]


def collar(ends: Ends, bearing: Bearing | None) -> Collar:
    bore = ends.driven.diameter + 3
    wall = round_up(max(5, 0.07 * bore))
    outside = bore + 2 * wall
    neck = bore + wall
    groove = wall + 1
    if bearing:
        clip = circlip(bearing.bore, in_bore=False)
        outside = round_up(0.83 * bearing.bore + 0.17 * bearing.outside)
        neck = clip.groove
        groove = clip.groove_width
    return Collar(
        bearing=bearing,
        bearing_bore=bearing.bore if bearing else 0.0,
        collar_bore=bore,
        collar_diameter=outside,
        collar_neck=neck,
        collar_groove=groove,
        cover_bore=outside + 2,
    )


def size_yoke(spec: ConeSpec, bearing: Bearing, force: float, start: float) -> Yoke:
    """Size the trunnion ring round a release bearing. The ring begins at `start` from the pressure plate's friction
    face.
    """
    inner = circlip(bearing.bore, in_bore=False)
    outer = circlip(bearing.outside, in_bore=True)
    sizes = [size for size in DOWEL_DIAMETERS if 6 <= size <= bearing.width]
    pin = first_or_last(sizes, lambda size: trunnion_pressure(force, size, 1.25 * size) <= 0.5 * RING_YIELD)
    depth = round_up(1.25 * pin)
    lip = round_up(max(3, 0.2 * bearing.width))
    return Yoke(
        bearing=bearing,
        inner_clip=inner,
        outer_clip=outer,
        bearing_name=bearing.name,
        bearing_outside=bearing.outside,
        bearing_start=start + lip,
        ring_diameter=bearing.outside + 2 * (depth + (least_floor(pin) if spec.rule_set.floors_under_holes else 1)),
        ring_width=round_up(lip + bearing.width + outer.groove_width + outer.land),
        ring_lip=lip,
        lip_bore=float(round(0.75 * bearing.outside + 0.25 * bearing.bore)),
        trunnion_diameter=pin,
        trunnion_depth=depth,
        trunnion_length=float(first_or_last(DOWEL_LENGTHS, lambda length: length >= depth + pin)),
        collar_end=round_up(tidy(start + lip + bearing.width + inner.groove_width + inner.land)),
    )


def check_yoke(spec: ConeSpec, sheet: Sheet, yoke: Yoke, force: float) -> None:
    bearing = yoke.bearing
    thrust = Measured(force, "N", "Thrust on the release bearing. It may reach a quarter of the static rating C0.")
    sheet.judge(ConeChecks.bearing_load, thrust, spec.limits.bearing_share * bearing.static_rating)
    floor = (yoke.ring_diameter - bearing.outside) / 2 - yoke.trunnion_depth
    if floor < least_floor(yoke.trunnion_diameter):
        sheet.rank_lower(
            "a floor",
            f"The trunnions' holes have a floor of {floor:g} mm, which pressing may push into the bearing's seat."
            " Press the trunnions in first, against a stop.",
        )
    if not bearing.shielded:
        sheet.warnings.append(
            f"The release bearing {bearing.name} is not made with shields. Cover it, and grease it in service."
        )
    if bearing.outside > LARGEST_CIRCLIP:
        sheet.warnings.append(
            f"DIN 472 ends at {LARGEST_CIRCLIP} mm, so the trunnion ring's circlip is made to order. "
            "Confirm its groove with its maker."
        )
    if spec.duty.speed:
        limit = spec.limits.bearing_speed or sheet.compute(bearing_limit, bearing.bore, bearing.outside)
        speed = Measured(spec.duty.speed, "rpm", "Speed of the release bearing, which turns with the driving shaft.")
        sheet.judge(ConeChecks.bearing_speed, speed, limit)
    pressure = work(trunnion_pressure, force, yoke.trunnion_diameter, yoke.trunnion_depth)
    sheet.judge(ConeChecks.trunnion_pressure, pressure, 0.5 * RING_YIELD)
    stress = work(ring_stress, force, yoke.ring_diameter, bearing.outside, yoke.ring_width, yoke.trunnion_diameter)
    sheet.judge(ConeChecks.ring_stress, stress, RING_YIELD / 3)
