"""Reads stresses out of a solved part: through its walls for the verdict, and on its surface for the picture."""

from collections.abc import Sequence

import ngsolve
import numpy as np

from cadgen.core.errors import BuildError
from cadgen.core.loading import Site, Wall
from cadgen.stress.results import Array, Skin
from cadgen.stress.solver import hooke

_POINTS = 48
_LINES = 7
_SPLIT = 3


def von_mises(tensors: Array) -> Array:
    """Return the von Mises stress of each stress tensor, which is given as a row of nine components."""
    deviators = tensors - np.multiply.outer(tensors[..., ::4].mean(axis=-1), np.eye(3).ravel())
    return np.asarray(np.sqrt(1.5 * (deviators**2).sum(axis=-1)))


def judged(place: Site, cases: Sequence[ngsolve.GridFunction]) -> tuple[float, float]:
    """Return the greatest mean stress at a place and the greatest with bending, in MPa, over all load cases."""
    found = [figures for wall in place.walls for figures in _linearised(wall, cases)]
    if not found:
        raise BuildError(f"the part has no metal at the place '{place.name}', where its stress is to be read")
    return max(mean for mean, _ in found), max(bent for _, bent in found)


def _linearised(wall: Wall, cases: Sequence[ngsolve.GridFunction]) -> list[tuple[float, float]]:
    """Return the mean stress through a wall, and the stress with bending, for each load case, in MPa.

    The list is empty if too little of the wall lies in the metal.
    """
    start, end, width, away = (np.array(each, float) for each in wall)
    asides, aways = ((np.arange(_LINES) + 0.5) / _LINES if way.any() else np.zeros(1) for way in (width, away))
    shifts = [(step, (aside - 0.5) * width + step * away) for aside in asides for step in aways]
    lines = [(step, _in_metal(cases[0].space.mesh, start + shift, end + shift)) for step, shift in shifts]
    lines = [(step, line) for step, line in lines if len(line) >= _POINTS / 4]
    if len(lines) < len(shifts) / 3:
        return []
    # A straight line through the results, taken back to the wall. With no `away`, this is their average.
    weights = np.linalg.pinv([(1, step) for step, _ in lines])[0]
    through = (end - start) / np.linalg.norm(end - start)
    in_plane = np.kron(*[np.eye(3) - np.outer(through, through)] * 2)
    found = []
    for case in cases:
        tensors = [hooke(case)(line) for _, line in lines]
        mean = weights @ [each.mean(axis=0) for each in tensors]
        slopes = [np.polyfit(np.linspace(-1, 1, 2 * len(each) + 1)[1::2], each, 1)[0] for each in tensors]
        bending = in_plane @ (weights @ slopes)
        found.append((float(von_mises(mean)), float(von_mises(np.array([mean + bending, mean - bending])).max())))
    return found


def _in_metal(mesh: ngsolve.Mesh, start: Array, end: Array) -> Array:
    """Return the longest unbroken run of points on a line that lie inside the mesh."""
    places = start + np.outer((np.arange(_POINTS) + 0.5) / _POINTS, end - start)
    points = mesh(*map(np.ascontiguousarray, places.T))
    runs = np.split(points, np.flatnonzero(points["nr"] < 0))
    return max((run[run["nr"] >= 0] for run in runs), key=len)


def deflection(place: Site, case: ngsolve.GridFunction) -> float:
    """Return the most by which a place's walls move against each other along Z, in mm."""
    lines = [_in_metal(case.space.mesh, np.array(wall.start), np.array(wall.end)) for wall in place.walls]
    return float(np.ptp([case(line)[:, 2].mean() for line in lines if len(line)]))


def skin(cases: Sequence[ngsolve.GridFunction]) -> Skin:
    """Return the part's surface as small triangles, each with its greatest stress over the load cases."""
    mesh = cases[0].space.mesh
    steps = [(i, j) for i in range(_SPLIT) for j in range(_SPLIT - i)]
    small = [((i, j), (i + 1, j), (i, j + 1)) for i, j in steps]
    small += [((i + 1, j), (i + 1, j + 1), (i, j + 1)) for i, j in steps if i + j < _SPLIT - 1]
    corners = np.array(small) / _SPLIT

    def points(local: Array) -> Array:
        rule = ngsolve.IntegrationRule([tuple(each) for each in local], [0.0] * len(local))
        return mesh.MapToAllElements({ngsolve.TRIG: rule}, ngsolve.BND)  # type: ignore[no-any-return]

    middles = points(corners.mean(axis=1))
    stress = np.max([von_mises(ngsolve.BoundaryFromVolumeCF(hooke(case))(middles)) for case in cases], axis=0)
    places = ngsolve.CF((ngsolve.x, ngsolve.y, ngsolve.z))(points(corners.reshape(-1, 2)))
    return Skin(places.reshape(-1, 3, 3), ngsolve.specialcf.normal(3)(middles), stress)
