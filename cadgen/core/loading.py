"""Plain data that says how a part is loaded, and where finite elements judge its stress.

All is in the part's own frame, in mm, N and MPa. Torques are in N·m about +Z.
"""

from collections.abc import Sequence
from math import inf
from typing import Literal, NamedTuple

from cadgen.core.formula import Worked
from cadgen.core.maths import polar
from cadgen.core.walls import WITH_BENDING

Vector = tuple[float, float, float]
ZERO: Vector = (0, 0, 0)


class Surface(NamedTuple):
    """Selects a part's faces: those that a straight line sweeps as it turns about an axis.

    The line's two ends are given as (diameter, distance along the axis).
    """

    start: tuple[float, float]
    end: tuple[float, float]
    origin: Vector = ZERO
    axis: Vector = (0, 0, 1)
    box: tuple[Vector, Vector] = ((-inf, -inf, -inf), (inf, inf, inf))  # Only what lies between these corners.
    arc: tuple[float, float] = (0, 360)  # Only this sector about Z: its middle and its width.


class SurfaceLoad(NamedTuple):
    """A force in N and a torque in N·m that act on one surface of a part."""

    on: Surface
    force: Vector = ZERO
    torque: float = 0
    outward: float = 0  # The sum of forces that point away from Z.
    bearing: bool = False  # The force is a pin's: a pressure on the side that faces it.
    tapered: bool = False  # It falls to nothing at the surface's end.


class Seat(NamedTuple):
    """A surface on which another part holds this one, with the way in which it holds.

    `press` is contact without friction, which opens where it would pull. The others act both ways: `bond` along the
    normal, `axial` along Z, and `turn` round Z.
    """

    on: Surface
    way: Literal["press", "bond", "axial", "turn"] = "press"
    cells: tuple[int, int] = (1, 1)  # In which the pressure may differ: round the axis, and along the line.


class Case(NamedTuple):
    """One set of loads on a part, with the seats that hold the part against them."""

    name: str
    loads: Sequence[SurfaceLoad]
    seats: Sequence[Seat]
    torque: float = 0  # What the loads must add up to, taken from the duty and not from them.
    thrust: float = 0
    speed: float = 0


class Wall(NamedTuple):
    """A line across a part's wall, along which the mean and the bending stress are read, averaged over `width`.

    The peak in a sharp corner grows with every finer mesh. So beside a corner the stress is read along `away`, which
    points into the thinner side, and is extrapolated back to the line.
    """

    start: Vector
    end: Vector
    width: Vector = ZERO
    away: Vector = ZERO


class HandEstimate(NamedTuple):
    """The stress that a hand formula gives for a site, with its check's name. A shear is given times √3."""

    check: str
    value: float

    @classmethod
    def of(cls, worked: Worked) -> "HandEstimate":
        return cls(worked.name, worked.value)


class Site(NamedTuple):
    """A named place on a part where finite elements judge the stress, with its limit and its hand estimates."""

    name: str
    walls: Sequence[Wall]  # The worst counts.
    element: float  # Size of the coarsest mesh there.
    limit: float  # Of the mean stress.
    mean: HandEstimate | None = None
    with_bending: HandEstimate | None = None
    deflection: HandEstimate | None = None  # Of its walls against each other along Z, in the last case.

    @property
    def limits(self) -> tuple[float, float]:
        return self.limit, WITH_BENDING * self.limit


class LoadedPart(NamedTuple):
    part: str
    cases: Sequence[Case]  # The worst counts.
    places: Sequence[Site]


def at(point: complex, z: float = 0) -> Vector:
    return point.real, point.imag, z


def cylinder(diameter: float, start: float, end: float, centre: complex = 0) -> Surface:
    return Surface((diameter, start), (diameter, end), at(centre))


def annulus(inside: float, outside: float, z: float, centre: complex = 0) -> Surface:
    return Surface((inside, z), (outside, z), at(centre))


def along_z(point: complex, start: float, end: float, width: complex = 0) -> Wall:
    return Wall(at(point, start), at(point, end), at(width))


def through_plate(diameter: float, angle: float, start: float, end: float, away: float = 0) -> Wall:
    """Return a wall through a disc's thickness at one diameter and angle. `away` is a distance outward."""
    across = polar(min(abs(end - start), diameter / 8), angle + 90)
    return along_z(polar(diameter / 2, angle), start, end, across)._replace(away=at(polar(away, angle)))


def through_tube(inside: float, outside: float, angle: float, z: float, away: float = 0) -> Wall:
    """Return a wall through a tube at one height and angle. `away` is a distance along Z."""
    across = polar(min((outside - inside) / 2, inside / 16), angle + 90)
    return Wall(at(polar(inside / 2, angle), z), at(polar(outside / 2, angle), z), at(across), (0, 0, away))
