"""Turned solids and their meshes, against the CAD kernel's own and against closed forms."""

from collections import Counter
from math import pi

import numpy as np
import pytest
from cadquery import Workplane
from pytest import approx

from cadgen.geometry.place import place
from cadgen.geometry.profile import ProfileBox, profile_of, stepped
from cadgen.geometry.shapes import Rod, turned
from cadgen.solids.building import body_of
from cadgen.solids.mesh import mesh_of
from cadgen.solids.turning import revolved

# A hub on a flange, with a radius between them and a chamfer in the bore.
POINTS = [(20, 0), (100, 0), (100, 10), (40, 10), (40, 30), (24, 30), (20, 28)]
RADII = {(40, 10): 3}


@pytest.mark.kernel
@pytest.mark.parametrize(("at", "steps"), [(35, 2), (35j, 2), (24, 1), (-17 - 17j, 1), (13, 1)])
def test_a_turned_body_is_what_the_kernel_cuts_from_the_true_blank(at, steps):
    at = complex(at)
    ours = body_of(turned(POINTS, RADII).cut([Rod(4, -1, 31).at(place(at))])).solid
    blank = Workplane("XZ").polyline([(d / 2, z) for d, z in POINTS]).close().revolve(360, (0, 0), (0, 1))
    blank = blank.edges("%CIRCLE").filter(lambda edge: abs(edge.radius() - 20) + abs(edge.Center().z - 10) < 1e-6)
    theirs = blank.fillet(3).val().rotate((0, 0, 0), (0, 0, 1), 217).cut(body_of(Rod(4, -1, 31).at(place(at))).solid)
    assert ours.isValid() and (ours.Volume(), ours.Area()) == approx((theirs.Volume(), theirs.Area()), rel=1e-6)
    assert Counter(face.geomType() for face in ours.Faces()) == Counter(face.geomType() for face in theirs.Faces())
    profile = profile_of(POINTS, RADII)
    assert len(stepped(profile, [ProfileBox(abs(at) - 2 - 1j, abs(at) + 2 + 31j)])) == len(profile) + steps


@pytest.mark.kernel
def test_the_volume_that_it_carries_is_that_of_pappus():
    fillet = 9 * (1 - pi / 4) * (20 + 3 * (10 - 3 * pi) / (12 - 3 * pi))
    plain = pi * (50**2 * 10 + 20**2 * 20 - 10**2 * 30) - 2 * pi * 2 * (10 + 2 / 3)
    body = body_of(turned(POINTS, RADII).cut([Rod(4, 0, 10).at(place(35))]))
    assert body.volume == approx(plain + 2 * pi * fillet - 40 * pi, rel=2e-5) == body.solid.Volume()


def test_a_slope_keeps_its_face_where_a_step_would_meet_the_rest():
    notch = profile_of([(20, 0), (60, 0), (60, 10), (40, 4), (20, 10)], {})
    assert stepped(notch, []) == notch


@pytest.mark.kernel
@pytest.mark.parametrize("points", [POINTS, POINTS[::-1], [(0, 0), (3, 0), (3, 5), (0, 6)]])
@pytest.mark.parametrize("tolerance", [0.02, 0.005])
def test_a_rings_own_mesh_is_no_coarser_than_the_kernels(points, tolerance):
    body = revolved(points)
    ours = body.mesher(tolerance)
    kernels = mesh_of(body.solid, body.volume, tolerance, 0.004)
    assert ours.watertight and ours.manifold.genus() == kernels.manifold.genus()
    assert ours.volume == approx(body.solid.Volume(), rel=0.003)
    radii = np.hypot(*ours.corners.T[:2])
    middles = np.hypot(*((ours.corners + np.roll(ours.corners, 1, axis=1)) / 2).T[:2])
    assert 0 < np.max((radii + np.roll(radii, 1, axis=0)) / 2 - middles) <= tolerance / 2
    rims = [np.sum(np.hypot(*mesh.vertices.T[:2]) > radii.max() - 1e-4) for mesh in (ours, kernels)]
    assert rims[0] >= rims[1]
