"""Solves linear elasticity on a part that is held only by its contact with other parts.

Nothing is clamped. Each seat's cells give reactions of unknown size, and those of least complementary energy are the
ones that the contact takes. So one factorisation serves every case, with contact that opens.
"""

from collections.abc import Sequence
from math import pi

import ngsolve
import numpy as np
from ngsolve.comp import IntegrationRuleSpaceSurface
from scipy.optimize import lsq_linear
from scipy.sparse import csr_matrix

from cadgen.core.loading import Case, Seat
from cadgen.stress.results import Array, Balance
from cadgen.stress.tractions import Forces, Points, load_forces, seat_forces

MODULUS = 210_000.0  # In MPa. Under given forces, no stress depends on it.
POISSON = 0.3
_SHEAR = MODULUS / (2 + 2 * POISSON)
_LAME = MODULUS * POISSON / ((1 + POISSON) * (1 - 2 * POISSON))
_FLOATING = 1e-7  # Springs this soft, against the part's own stiffness, only keep it from drifting.


def hooke(displacement: ngsolve.CoefficientFunction) -> ngsolve.CoefficientFunction:
    """Return the stress tensor that a displacement field causes, by Hooke's law."""
    strain = ngsolve.Sym(ngsolve.Grad(displacement))
    return 2 * _SHEAR * strain + _LAME * ngsolve.Trace(strain) * ngsolve.Id(3)


class ElasticBody:
    """A meshed part whose stiffness matrix is factorised once, and then serves every load case."""

    def __init__(self, mesh: ngsolve.Mesh, density: float) -> None:
        self.mesh = mesh
        self.density = density
        self.space = ngsolve.H1(mesh, order=2, dim=3)  # Its 3 × 3 blocks solve faster than `VectorH1` does.
        self.points, self._shapes = _surface(mesh)
        self.extent = float(np.ptp(self.points.places, axis=0).max())
        trial, test = self.space.TnT()
        stiffness = ngsolve.BilinearForm(self.space, symmetric=True, symmetric_storage=True)
        energy = ngsolve.InnerProduct(hooke(trial), ngsolve.Sym(ngsolve.Grad(test)))
        stiffness += (energy + _FLOATING * MODULUS / self.extent**2 * trial * test).Compile() * ngsolve.dx
        self._inverse = stiffness.Assemble().mat.Inverse(inverse="sparsecholesky")
        self._cells: dict[Seat, list[tuple[Forces, float, Array]]] = {}

    def solve(self, case: Case) -> tuple[ngsolve.GridFunction, Balance]:
        """Return the part's displacement in one load case, and how well the loads and reactions balance."""
        loads = [load_forces(self.points, load) for load in case.loads]
        vector, spin, flung = self._spinning(case.speed)
        vector = vector + sum(map(self._vector, loads))
        reactions = self._reactions(case.seats, vector)
        displacement = ngsolve.GridFunction(self.space)
        displacement.vec.FV().NumPy()[:] = self._moved(vector + sum(map(self._vector, reactions)))
        applied = spin + sum(each.resultant(self.points) for each in loads)
        left = applied + sum(each.resultant(self.points) for each in reactions)
        force = flung + sum(float(np.linalg.norm(each.vectors, axis=1).sum()) for each in loads)
        moment = force * self.extent / 2
        torque = applied[5] / 1000
        thrust = applied[2]
        missed = max(
            abs(torque - case.torque) / (abs(case.torque) or moment / 1000),
            abs(thrust - case.thrust) / (abs(case.thrust) or force),
        )
        scales = [force, force, abs(case.thrust) or force, moment, moment, 1000 * abs(case.torque) or moment]
        return displacement, Balance(float(torque), float(thrust), float(missed), float(np.abs(left / scales).max()))

    def _vector(self, forces: Forces) -> Array:
        return np.asarray(self._shapes[forces.indices].T @ forces.vectors).ravel()

    def _moved(self, vector: Array) -> Array:
        pushed = self._inverse.CreateColVector()
        moved = self._inverse.CreateColVector()
        pushed.FV().NumPy()[:] = vector
        moved.data = self._inverse * pushed
        return np.array(moved.FV().NumPy())

    def _spinning(self, speed: float) -> tuple[Array, Array, float]:
        """Return the centrifugal load at `speed` rpm: its vector, its resultant, and the sum of its forces."""
        if not speed:
            return np.zeros(3 * self.space.ndof), np.zeros(6), 0.0
        x = ngsolve.x
        y = ngsolve.y
        z = ngsolve.z
        flung = 1e-12 * self.density * (pi * speed / 30) ** 2 * ngsolve.CF((x, y, 0))
        form = ngsolve.LinearForm(flung * self.space.TestFunction() * ngsolve.dx).Assemble()
        totals = ngsolve.CF((flung, ngsolve.Cross(ngsolve.CF((x, y, z)), flung), ngsolve.Norm(flung)))
        *resultant, whole = ngsolve.Integrate(totals, self.mesh, order=4)
        return np.array(form.vec.FV().NumPy()), np.array(resultant), whole

    def _reactions(self, seats: Sequence[Seat], load: Array) -> list[Forces]:
        """Return the forces with which the seats hold the part against this load vector."""
        for seat in seats:
            if seat not in self._cells:
                cells = seat_forces(self.points, seat)
                self._cells[seat] = [(forces, area, self._moved(self._vector(forces))) for forces, area in cells]
        used = [(seat, *cell) for seat in seats for cell in self._cells[seat]]
        if not used:
            return []
        moved = np.array([each for *_, each in used])
        compliance = np.array([moved @ self._vector(forces) for _, forces, _, _ in used])
        # The other part gives too, as a solid shaft would.
        give = np.diag([seat.on.start[0] / (4 * MODULUS * area) for seat, _, area, _ in used])
        values, modes = np.linalg.eigh((compliance + compliance.T) / 2 + give)
        # A mesh's small errors can outweigh the soft springs, and give a rigid motion a negative compliance.
        # Either sign asks the same of the reactions: that they balance the load.
        roots = np.sqrt(np.maximum(abs(values), 1e-14 * abs(values).max()))
        least = [0 if seat.way == "press" else -np.inf for seat, *_ in used]
        scale = roots.max()  # The solver's tolerances are absolute.
        target = -np.sign(values) * (modes.T @ (moved @ load)) / roots
        fit = lsq_linear(roots[:, None] * modes.T / scale, target / scale, (least, np.inf), "bvls", tol=1e-15)
        return [
            forces._replace(vectors=size * forces.vectors) for size, (_, forces, _, _) in zip(fit.x, used, strict=True)
        ]


def _surface(mesh: ngsolve.Mesh) -> tuple[Points, csr_matrix]:
    """Return the integration points on the mesh's surface, and each shape function's value at each point."""
    rules = IntegrationRuleSpaceSurface(mesh, order=4)
    scalar = ngsolve.H1(mesh, order=2)
    form = ngsolve.BilinearForm(trialspace=rules, testspace=scalar)
    form += rules.TrialFunction() * scalar.TestFunction() * ngsolve.ds(intrules=rules.GetIntegrationRules())
    weighted = csr_matrix(form.Assemble().mat.CSR(), copy=True)
    areas = np.asarray(weighted[: mesh.nv].sum(axis=0)).ravel()  # The corners' functions add up to one.
    where = mesh.MapToAllElements(rules.GetIntegrationRules(), ngsolve.BND)
    points = Points(ngsolve.CF((ngsolve.x, ngsolve.y, ngsolve.z))(where), ngsolve.specialcf.normal(3)(where), areas)
    return points, csr_matrix(weighted.T.multiply(1 / areas[:, None]))
