"""The solver against closed forms, from a STEP file to the judged stresses."""

from math import pi, sqrt

import ngsolve
import pytest
from cadquery import Solid

from cadgen.core.errors import BuildError
from cadgen.core.loading import Case, LoadedPart, Seat, Site, SurfaceLoad, Wall, annulus, cylinder, through_tube
from cadgen.stress import meshing, refining, solver
from cadgen.stress.results import Job
from cadgen.stress.runner import solve_all
from cadgen.stress.verdict import judge

pytestmark = pytest.mark.programs

STEEL = 7850


def job(folder, inside, outside, length, case, *places):
    solid = Solid.makeCylinder(outside / 2, length)
    (solid.cut(Solid.makeCylinder(inside / 2, length)) if inside else solid).exportStep(str(folder / "part.step"))
    return Job(folder / "part.step", LoadedPart("part", [case], places), STEEL, 210_000)


def twisted_tube(folder, meant=100, seats=None, limit=100):
    held = [Seat(annulus(36, 40, 0), "turn")] if seats is None else seats
    case = Case("twisted", [SurfaceLoad(annulus(36, 40, 30), torque=100)], held, meant)
    return job(folder, 36, 40, 30, case, Site("wall", [through_tube(36, 40, 30, 15)], 3, limit))


@pytest.fixture(scope="module")
def coarse_mesh(tmp_path_factory):
    return meshing.mesh_of(twisted_tube(tmp_path_factory.mktemp("tube")), 2, 1)


@pytest.fixture
def on_a_coarse_mesh(coarse_mesh, monkeypatch):
    """Solve the twisted tube on one coarse mesh, for a test that does not ask for exact stresses."""
    monkeypatch.setattr(refining, "mesh_of", lambda job, local, overall: coarse_mesh)


def test_a_tube_in_torsion(tmp_path):
    found = refining.solve(twisted_tube(tmp_path))
    per_radius = sqrt(3) * 100_000 / (pi * (40**4 - 36**4) / 32)
    assert found.stresses["wall"] == pytest.approx((per_radius * 19, per_radius * 20), rel=0.02)
    assert found.balances[0].torque == pytest.approx(100, rel=1e-3) and found.balances[0].unbalanced < 1e-3


def test_a_cantilever(tmp_path):
    case = Case("bent", [SurfaceLoad(annulus(0, 10, 60), (100, 0, 0))], [Seat(cylinder(10, 0, 20), "press", (8, 4))])
    beam = Site("beam", [Wall((-5, 0, 35), (5, 0, 35))], 3, 100)
    found = refining.solve(job(tmp_path, 0, 10, 60, case, beam))
    bending = 100 * 25 / (pi * 10**3 / 32)
    shear = 2 / 3 * (3 + 2 * 0.3) / (2 + 2 * 0.3) * 100 / (pi * 25)  # Timoshenko's, averaged over the diameter.
    assert found.stresses["beam"][1] == pytest.approx(sqrt(bending**2 + 3 * shear**2), rel=0.02)


def test_a_spinning_disc(tmp_path):
    ring = Site("ring", [Wall((30, 0, 0), (30, 0, 6))], 4, 100)
    found = refining.solve(job(tmp_path, 40, 100, 6, Case("spinning", [], [], speed=10_000), ring))
    scale = STEEL * 1e-12 * (pi * 10_000 / 30) ** 2 * 3.3 / 8
    poisson = 0.3
    radial = scale * (20**2 + 50**2 - (20 * 50 / 30) ** 2 - 30**2)
    hoop = scale * (20**2 + 50**2 + (20 * 50 / 30) ** 2 - (1 + 3 * poisson) / (3 + poisson) * 30**2)
    assert found.stresses["ring"][0] == pytest.approx(sqrt(radial**2 - radial * hoop + hoop**2), rel=0.02)


@pytest.mark.parametrize(
    ("fault", "said"),
    [({"meant": 110}, "miss the design's torque or thrust by 9.1%"), ({"seats": []}, "loads unbalanced")],
)
def test_loads_that_do_not_add_up_are_an_error(tmp_path, on_a_coarse_mesh, fault, said):
    with pytest.raises(BuildError, match=said):
        refining.solve(twisted_tube(tmp_path, **fault))


@pytest.mark.parametrize("sign", [1, -1])
def test_a_pressed_tube_is_held_even_where_errors_of_the_mesh_outweigh_the_soft_springs(
    tmp_path, on_a_coarse_mesh, monkeypatch, sign
):
    monkeypatch.setattr(solver, "_FLOATING", sign * solver._FLOATING)
    seat = Seat(annulus(36, 40, 0), "press", (8, 1))
    case = Case("pressed", [SurfaceLoad(annulus(36, 40, 30), (0, 0, -5000))], [seat], thrust=-5000)
    found = refining.solve(job(tmp_path, 36, 40, 30, case, Site("wall", [through_tube(36, 40, 30, 15)], 3, 100)))
    assert found.stresses["wall"][0] == pytest.approx(5000 / (pi * (20**2 - 18**2)), rel=0.02)


def test_a_plate_is_meshed_although_a_seam_in_its_face_all_but_touches_a_hole(tmp_path, monkeypatch):
    monkeypatch.setattr(meshing, "_TRIES", 2)
    seamed = Solid.makeCylinder(104, 3).fuse(Solid.makeCylinder(96, 3))
    hole = Solid.makeCylinder(6, 5, (89.999, 0, -2)).rotate((0, 0, 0), (0, 0, 1), 2)
    seamed.cut(hole).exportStep(str(tmp_path / "part.step"))
    mesh, _ = meshing.mesh_of(Job(tmp_path / "part.step", LoadedPart("part", [], []), STEEL, 210_000), 1, 1)
    assert ngsolve.Integrate(1, mesh, order=3) == pytest.approx(pi * (104**2 - 6**2) * 3, rel=0.01)


def test_a_mesh_that_fails_is_an_error(tmp_path, monkeypatch):
    monkeypatch.setattr(meshing, "_curved", lambda mesh: False)
    monkeypatch.setattr(meshing, "_TRIES", 2)
    with pytest.raises(BuildError, match="could not be meshed"):
        refining.solve(twisted_tube(tmp_path))


def test_a_solver_that_dies_is_an_error(tmp_path):
    broken = twisted_tube(tmp_path)
    broken.step.write_text("not a STEP file")
    with pytest.raises(BuildError, match="part is not verified: the finite-element solver failed"):
        solve_all([broken], 1, lambda done, total: None)


def test_a_stress_that_has_not_settled_says_so_and_is_judged_with_its_doubt(tmp_path, on_a_coarse_mesh):
    tube = twisted_tube(tmp_path, limit=40)  # It carries 38 MPa.
    solution = refining.solve(tube)
    assert judge([(tube.loaded, solution)], ()).ok
    unsettled = judge([(tube.loaded, solution._replace(changes={"wall": (0.08, 0.08)}))], ())
    assert not unsettled.ok and not unsettled.stress["part"]["wall"].converged
    assert "did not converge: a finer mesh moved it by 8 %" in unsettled.warnings[0]
