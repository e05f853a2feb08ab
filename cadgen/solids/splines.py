"""B-spline pieces that threads and springs share."""

from collections.abc import Sequence
from functools import cache
from math import cos, pi, sin

from OCP.Geom import Geom_BSplineCurve
from OCP.gp import gp_Pnt
from OCP.TColgp import TColgp_Array1OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal

DEGREE = 5


def knot_arrays(knots: Sequence[float], inner: int, ends: int) -> tuple[TColStd_Array1OfReal, TColStd_Array1OfInteger]:
    """Return the knots and their multiplicities, as the arrays that the CAD kernel's splines take."""
    values = TColStd_Array1OfReal(1, len(knots))
    counts = TColStd_Array1OfInteger(1, len(knots))
    for index, knot in enumerate(knots, 1):
        values.SetValue(index, knot)
        counts.SetValue(index, ends if index in (1, len(knots)) else inner)
    return values, counts


@cache
def unit_turn(spans: int) -> tuple[list[tuple[complex, float]], Geom_BSplineCurve]:
    """Return the poles of one turn of the unit helix, as (x + iy, share of the pitch), and the curve that has them.

    A uniform spline over a regular polygon is a circle to 1 / (spans − 1)⁶, with its angle linear in u.
    """
    count = spans + DEGREE
    half_step = pi / spans
    shrink = (sin(half_step) / half_step) ** (DEGREE + 1)
    poles = TColgp_Array1OfPnt(1, count)
    for index in range(count):
        share = (index - (DEGREE - 1) / 2) / spans
        poles.SetValue(index + 1, gp_Pnt(cos(2 * pi * share) / shrink, sin(2 * pi * share) / shrink, share))
    knots = [(index - DEGREE) / spans for index in range(count + DEGREE + 1)]
    curve = Geom_BSplineCurve(poles, *knot_arrays(knots, 1, 1), DEGREE)
    curve.Segment(0, 1)
    return [(complex(pole.X(), pole.Y()), pole.Z()) for pole in curve.Poles()], curve
