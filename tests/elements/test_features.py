"""The volume that each common cut claims to remove, against mathematics and against the CAD kernel."""

from math import pi

import cadquery as cq
import pytest
from pytest import approx

from cadgen.geometry import features
from cadgen.geometry.features import Opening
from cadgen.geometry.place import Place, radial
from cadgen.geometry.shapes import Extruded, Rod

OUTSIDE = 40


def test_the_integral_of_a_half_circle_and_of_a_kinked_line():
    assert features.integral(lambda x: features.half_chord(2, x), -1, 1) == approx(pi / 2, rel=1e-7)
    assert features.integral(abs, -1, 2, [0, 5]) == approx(2.5, rel=1e-7)


def test_two_equal_cylinders_that_cross_share_steinmetzs_solid():
    assert 2 * features.off_centre_hole(Rod(6, 0, 9), 6, 0, (0, 9)) == approx(2 / 3 * 6**3, rel=1e-7)


def _hub(opening, across=OUTSIDE):
    """Return a hub that is 30 long about z = 0, built with nothing of cadgen's."""
    base = cq.Workplane(origin=(0, 0, -15))
    bore = base.circle(opening.diameter / 2).extrude(30)
    if opening.flat:
        bore = bore.intersect(cq.Workplane().box(2 * opening.flat, 99, 99))
    if opening.keyway_width:
        bore = bore.union(cq.Workplane().box(opening.keyway_reach, opening.keyway_width, 99, (False, True, True)))
    hub = cq.Workplane(origin=(0, 0, -15)).circle(OUTSIDE / 2).extrude(30)
    return hub.intersect(cq.Workplane().box(across, 99, 99)).cut(bore).val()


@pytest.mark.kernel
@pytest.mark.parametrize(
    ("opening", "across"),
    [(Opening(20), 40), (Opening(20), 39.5), (Opening(20, 6, 12.8), 40), (Opening(20, flat=9.6), 40)],
)
def test_a_radial_hole(opening, across):
    drilled = _hub(opening, across).intersect(cq.Solid.makeCylinder(4, 30, (0, 0, 0), (1, 0, 0)))
    cut = features.radial_hole(8, 0, opening, OUTSIDE, across, radial())
    assert cut.removed == approx(drilled.Volume(), rel=1e-4)


@pytest.mark.kernel
@pytest.mark.parametrize(("offset", "depths"), [(12, (1, 5)), (14, (5, 99)), (17, (1, 8))])
@pytest.mark.parametrize("corners", [None, (6, 2 + 4j, -2 + 4j, -6, -2 - 4j, 2 - 4j)])
def test_a_hole_beside_the_axis(offset, depths, corners):
    start, end = depths
    plane = cq.Workplane(cq.Plane((-offset, start, 0), (0, 0, 1), (0, 1, 0)))
    outline = plane.polyline([(each.real, each.imag) for each in corners]).close() if corners else plane.circle(4)
    cylinder = cq.Solid.makeCylinder(OUTSIDE / 2, 30, (0, 0, -15))
    section = Extruded(corners, *depths) if corners else Rod(8, *depths)
    measured = cylinder.intersect(outline.extrude(end - start).val()).Volume()
    assert features.off_centre_hole(section, OUTSIDE, offset, depths) == approx(measured, rel=1e-4)


@pytest.mark.kernel
def test_a_keyway_and_both_slits():
    plain = _hub(Opening(20))
    keyed = Opening(20, 6, 12.8)
    assert features.keyway(keyed, (-15, 15), 0).removed == approx(plain.Volume() - _hub(keyed).Volume())
    in_bore = cq.Solid.makeCylinder(10, 1).intersect(cq.Solid.makeBox(99, 2, 1, (-99, -1, 0))).Volume()
    along = plain.intersect(cq.Solid.makeBox(99, 2, 12, (-99, -1, 0)))
    assert features.slit(OUTSIDE, 2, (0, 12), in_bore, 0, Place()).removed == approx(along.Volume())
    across = plain.intersect(cq.Solid.makeBox(99, 99, 2, (-99, -49, 0)))
    assert features.cross_slit(OUTSIDE, (0, 2), pi * 10**2).removed == approx(across.Volume())
