"""Meshes follow their surfaces. A mesh that does not may still be watertight, and have the right volume."""

import numpy as np
import pytest

from cadgen import couplings
from cadgen.core.errors import BuildError
from cadgen.geometry.place import place
from cadgen.geometry.shapes import Rod, turned
from cadgen.geometry.thread import Helix, mates
from cadgen.solids import mesh
from cadgen.solids.building import body_of
from cadgen.solids.thread import threaded
from cadgen.solids.turning import revolved
from cadgen.standards.threads import find_thread
from tests.support import between_corners, quick

pytestmark = pytest.mark.kernel


@pytest.mark.parametrize("volume_error", [0.004, 0.05])
def test_no_triangle_of_a_threads_chamfer_crosses_the_bore(volume_error):
    form = mates(find_thread("M140x8"))[1]
    helix = Helix(form, -77, -12, -1)
    nut = threaded(revolved([*helix.blank(), (145, -12), (145, -77)]), helix).solid
    x, y, _ = between_corners(mesh.mesh_of(nut, nut.Volume(), 0.02, volume_error))
    assert np.hypot(x, y).min() >= form.crest / 2 - 0.03


@pytest.mark.parametrize("tolerance", [0.02, 0.05])
@pytest.mark.parametrize("quick", [True, False])
def test_a_wide_fillet_and_a_notched_chamfer_are_followed(tolerance, quick):
    drum = [(83, 0), (460, 0), (460, 60), (440, 60), (440, 10), (80, 10), (80, 1.5)]
    solid = body_of(turned(drum, {(440, 10): 3}).cut([Rod(12, -1, 11).at(place(40))])).solid
    x, y, z = between_corners(mesh._triangulate(solid, tolerance, 0.7, quick=quick)[0])
    radius = np.hypot(x, y)
    off_notch = np.hypot(x - 40, y) > 6.1
    on_fillet = (abs(radius - 218.5) < 1.5) & (z > 10.001) & (z < 13)
    on_chamfer = off_notch & (radius < 42) & (z > 0.001) & (z < 1.499)
    assert abs(np.hypot(radius - 217, z - 13) - 3)[on_fillet].max() <= 1.5 * tolerance
    assert abs(radius + z - 41.5)[on_chamfer].max() / 2**0.5 <= 1.5 * tolerance


def test_a_mesh_that_keeps_straying_is_refused(monkeypatch):
    monkeypatch.setattr(mesh, "_stray", lambda face: 0.5)
    pin = body_of(Rod(8, 0, 10))
    with pytest.raises(BuildError, match=r"strays 0\.5 mm from its surface"):
        mesh.mesh_of(pin.solid, pin.volume, 0.02, 0.05)


def test_the_cone_of_a_large_taper_bush_is_meshed_at_the_first_attempt(monkeypatch):
    design = quick("pin_bush", "torque=6100 driven=111 driven_hub=taper_bush")
    parts = couplings.named("pin_bush").parts(design.spec, design.dimensions)
    (half,) = (part for part in parts if part.side == "driven" and part.name.endswith("half"))
    solid = body_of(half.shape).solid
    attempts = []
    triangulate = mesh._triangulate
    monkeypatch.setattr(
        mesh, "_triangulate", lambda *given, quick: attempts.append(quick) or triangulate(*given, quick=quick)
    )
    assert mesh.mesh_of(solid, solid.Volume(), 0.02, 0.004).watertight and attempts == [True]
