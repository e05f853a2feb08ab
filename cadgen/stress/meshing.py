"""Meshes a part's STEP file with curved tetrahedra, which are finest at the places where its stress is judged."""

from contextlib import suppress
from itertools import product
from math import ceil

import ngsolve
import numpy as np
from netgen.meshing import Mesh, MeshingParameters, NgException
from netgen.occ import OCCGeometry, TopoDS_Shape

from cadgen.core.errors import BuildError
from cadgen.stress.results import SAG, Array, Job

_SHRINK = 0.8  # Netgen fails on a narrow face when the mesh is coarse, and is then tried again this much finer.
_TRIES = 7
_VOLUME_ERROR = 0.01
_EDGES = np.array([(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])  # Of a tetrahedron, as its middle nodes lie.
_SQUASHED = 0.15  # Of the straight element's volume, at any corner or edge.


def mesh_of(job: Job, local: float, overall: float) -> tuple[ngsolve.Mesh, float]:
    """Mesh a part. `local` scales the elements' size at the judged places, and `overall` scales it elsewhere.

    Return the mesh and the `overall` that was used, which is smaller than asked if the first tries failed.
    """
    for failures in range(_TRIES):
        shape = OCCGeometry(str(job.step)).shape
        if failures:  # A seam between two faces in one plane may pass so near to a hole that no size of element fits.
            shape = shape.UnifySameDomain(unifyEdges=False, concatBSplines=False)
        _divide_circles(shape, overall)
        geometry = OCCGeometry(shape)
        with suppress(NgException):
            made = geometry.GenerateMesh(_parameters(job, geometry, local, overall))
            if made.ne and _curved(made):
                mesh = ngsolve.Mesh(made)
                volume = sum(solid.mass for solid in geometry.shape.solids)
                if abs(ngsolve.Integrate(1, mesh, order=3) / volume - 1) < _VOLUME_ERROR:
                    return mesh, overall
        overall *= _SHRINK
    raise BuildError("the part could not be meshed for finite elements")


def _divide_circles(shape: TopoDS_Shape, scale: float) -> None:
    """Limit the elements' size on holes and rims: ten or more to a turn, and enough for a wide rim to stay round."""
    for face in shape.faces:
        outline = [
            np.array([tuple(edge.Value(at)) for at in np.interp(range(9), (0, 8), edge.parameter_interval)])
            for edge in face.edges
        ]
        sizes = [scale * _chord(spots) for spots in outline]
        for edge, size in zip(face.edges, sizes, strict=True):
            edge.maxh = size
        spots = np.concatenate(outline)
        if np.linalg.matrix_rank(spots - spots[0], 1e-4) == 3:  # It is not flat.
            face.maxh = 1.5 * max((size for size in sizes if size < 1e3), default=1e9)


def _chord(spots: Array) -> float:
    """Return the longest element allowed on the edge through these points, in mm.

    Only an edge that turns by more than a right angle is limited.
    """
    steps = np.diff(spots, axis=0)
    lengths = np.linalg.norm(steps, axis=1)
    turned = np.arccos(
        np.clip((steps[1:] * steps[:-1]).sum(axis=1) / (lengths[1:] * lengths[:-1] + 1e-30), -1, 1)
    ).sum()
    radius = lengths[1:].sum() / turned if turned > np.pi / 2 else 1e12
    return float(min(0.63 * radius, np.sqrt(8 * radius * SAG)))


def _parameters(job: Job, geometry: OCCGeometry, local: float, scale: float) -> MeshingParameters:
    low, high = (np.array([corner[axis] for axis in range(3)]) for corner in geometry.shape.bounding_box)
    extent = float(max(high - low))
    parameters = MeshingParameters(
        maxh=scale * extent / 10,
        curvaturesafety=0.01,  # Or each small radius would be meshed finely, all round the part.
        segmentsperedge=0.1,
        grading=0.7,
        closeedgefac=None,
        optsteps3d=2,
    )
    for place in job.loaded.places:
        size = local * place.element
        for start, end, width, away in (map(np.array, wall) for wall in place.walls):
            ways = np.array([end - start, width, away])
            for shares in product(*(np.linspace(0, 1, 1 + ceil(np.linalg.norm(way) / size)) for way in ways)):
                parameters.RestrictH(*(start - width / 2 + shares @ ways), size)
    return parameters


def _curved(mesh: Mesh) -> bool:
    """Curve the elements onto the part's faces, and straighten any that this would turn inside out.

    Tell whether that worked.
    """
    mesh.SecondOrder()
    nodes = mesh.Elements3D().NumPy()["nodes"][:, :10] - 1
    places = mesh.Coordinates()
    doubtful = nodes
    for _ in range(60):
        bad = doubtful[_least_volume(places[doubtful]) < _SQUASHED]
        if not len(bad):
            return True
        places[bad[:, 4:]] += 0.4 * (places[bad[:, _EDGES]].mean(axis=2) - places[bad[:, 4:]])
        doubtful = nodes[np.isin(nodes[:, 4:], bad[:, 4:]).any(axis=1)]
    return False


def _least_volume(elements: Array) -> Array:
    """Return each curved element's least Jacobian at its corners and edges, as a share of the straight element's."""
    corners = elements[:, :4]
    bulges = 4 * (elements[:, 4:] - corners[:, _EDGES].mean(axis=2))
    spots = np.concatenate([np.eye(4), np.eye(4)[_EDGES].mean(axis=1)])
    slopes = spots[:, _EDGES[:, ::-1], None] * np.eye(4)[_EDGES]
    by_weight = corners[:, None] + np.einsum("sek,nex->nskx", slopes.sum(axis=2), bulges)
    curved, straight = (np.linalg.det(each[..., 1:, :] - each[..., :1, :]) for each in (by_weight, corners))
    return np.asarray((curved / straight[:, None]).min(axis=1))
