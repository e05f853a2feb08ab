"""Watertight triangle meshes of solids."""

import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from math import inf, isfinite
from pathlib import Path

import numpy as np
from cadquery import Face, Location, Solid
from manifold3d import Error, Manifold, Mesh64
from numpy.typing import NDArray
from OCP.BRep import BRep_Builder, BRep_Tool
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.BRepTools import BRepTools
from OCP.IMeshTools import IMeshTools_MeshAlgoType_Delabella, IMeshTools_MeshAlgoType_Watson, IMeshTools_Parameters
from OCP.ShapeUpgrade import ShapeUpgrade_ShapeDivideAngle
from OCP.StlAPI import StlAPI_Writer
from OCP.TopLoc import TopLoc_Location

from cadgen.core.errors import BuildError, WriteError
from cadgen.geometry.place import Place

Floats = NDArray[np.float64]
STL_RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attributes", "<u2")])
_STL_HEADER_BYTES = 84
_PRISM_SIDES = 48
_SECTOR = 0.3  # Radians.
_MOST_STRAY = 1.5  # Times the tolerance. The kernel only aims at that, and also counts a shift along the surface.


@dataclass(frozen=True, eq=False)
class Mesh:
    vertices: Floats
    triangles: NDArray[np.int64]

    @cached_property
    def corners(self) -> Floats:
        return self.vertices[self.triangles]

    @cached_property
    def area_vectors(self) -> Floats:
        corners = self.corners
        return np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2

    @cached_property
    def normals(self) -> Floats:
        sizes: Floats = np.linalg.norm(self.area_vectors, axis=1, keepdims=True)
        return self.area_vectors / np.maximum(sizes, 1e-30)

    @property
    def volume(self) -> float:
        return float(np.sum(self.corners[:, 0] * self.area_vectors) / 3)

    @cached_property
    def bounds(self) -> Floats:
        return np.array([self.vertices.min(axis=0), self.vertices.max(axis=0)])

    @property
    def extents(self) -> Floats:
        return np.diff(self.bounds, axis=0).ravel()

    @property
    def watertight(self) -> bool:
        """True if the mesh is closed: each edge is used once in each direction."""
        starts = self.triangles.ravel()
        ends = np.roll(self.triangles, -1, axis=1).ravel()
        forward, backward = (np.sort(a * len(self.vertices) + b) for a, b in ((starts, ends), (ends, starts)))
        return len(forward) > 0 and bool(np.array_equal(forward, backward) and np.all(np.diff(forward)))

    def as_stored(self) -> "Mesh":
        """Return the mesh as a slicer reads it from STL: with its corners rounded, and equal ones merged."""
        return _welded(self.corners.reshape(-1, 3).astype(np.float32) + np.float32(0))

    def transformed(self, matrix: Floats) -> "Mesh":
        return Mesh(self.vertices @ matrix[:3, :3].T + matrix[:3, 3], self.triangles)

    @cached_property
    def manifold(self) -> Manifold:
        result = Manifold(Mesh64(np.ascontiguousarray(self.vertices), self.triangles.astype(np.uint64)))
        if result.status() != Error.NoError:
            raise BuildError(f"its mesh is not a manifold ({result.status().name})")
        return result

    @cached_property
    def hull(self) -> Manifold:
        return Manifold.hull_points(np.ascontiguousarray(self.vertices))

    @cached_property
    def prism(self) -> Manifold:
        """A prism along Z that holds the whole mesh. It is a little larger than the hull, with far fewer triangles."""
        ways = np.exp(2j * np.pi * np.arange(_PRISM_SIDES) / _PRISM_SIDES)
        reach = (self.vertices[:, :2] @ np.array([ways.real, ways.imag])).max(axis=0)
        corners = ways * (reach + 1j * (np.roll(reach, -1) - reach * ways[1].real) / ways[1].imag)
        return Manifold.hull_points(np.array([(at.real, at.imag, z) for at in corners for z in self.bounds[:, 2]]))

    def shrunk(self, depth: float) -> "Mesh":
        """Return the mesh with every face moved inward by about `depth`. Each vertex is fitted by least squares."""
        edges = np.roll(self.corners, -1, axis=1) - self.corners
        edges /= np.maximum(np.linalg.norm(edges, axis=2, keepdims=True), 1e-30)
        angles = np.arccos(np.clip(-np.sum(edges * np.roll(edges, 1, axis=1), axis=2), -1, 1))

        def gathered(per_face: Floats) -> Floats:
            weighted = ((angles * column[:, None]).ravel() for column in per_face.T)
            return np.stack([np.bincount(self.triangles.ravel(), w, len(self.vertices)) for w in weighted], axis=1)

        products = gathered((self.normals[:, :, None] * self.normals[:, None, :]).reshape(-1, 9)).reshape(-1, 3, 3)
        # The damping keeps a vertex on a smooth surface from sliding along it.
        moves = np.linalg.solve(products + 0.02 * np.eye(3), gathered(self.normals)[:, :, None])[:, :, 0]
        return Mesh(self.vertices - depth * moves, self.triangles)


def matrix_at(place: Place) -> Floats:
    """Return a place as a matrix of 3 × 4, which moves a mesh to it."""
    return np.array([place.x, place.y, place.z, place.origin], float).T


def matrix_of(location: Location) -> Floats:
    transform = location.wrapped.Transformation()
    return np.array([*([transform.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)), [0, 0, 0, 1]])


def mesh_of(
    solid: Solid, volume: float, tolerance: float, volume_error: float, mesher: Callable[[float], Mesh] | None = None
) -> Mesh:
    """Return a watertight mesh within `tolerance` of the solid, refined until it has the solid's volume.

    `volume_error` is the share by which the two volumes may differ.
    """
    angle = 0.25 if volume_error < 0.01 else 0.7
    allowed = _MOST_STRAY * tolerance
    for attempt in range(5):
        mesh, stray = (mesher(tolerance), 0.0) if mesher else _triangulate(solid, tolerance, angle, quick=attempt == 0)
        if not mesh.watertight:
            fault = "is not watertight"
        elif stray > allowed:
            fault = f"strays {stray:.3g} mm from its surface"
        elif abs(mesh.volume - volume) <= volume_error * volume:
            return mesh
        else:
            fault = "has the wrong volume"
        if attempt or mesh.watertight:
            tolerance = tolerance / 2
            angle = angle / 2
    raise BuildError(f"its mesh {fault}")


def _triangulate(solid: Solid, tolerance: float, angle: float, *, quick: bool) -> tuple[Mesh, float]:
    """Mesh the solid with the CAD kernel. Return the mesh, and its greatest distance from the surface, in mm."""
    copy = solid.copy()  # The kernel keeps a mesh on the shape, and would reuse a finer or coarser one.
    faces = copy.Faces()
    settings = IMeshTools_Parameters()
    settings.Deflection = tolerance
    settings.Angle = angle
    settings.Relative = False
    settings.InParallel = True
    strayed = faces
    if quick:
        # Two to seven times as fast, but it may fold a cone's triangles across a bore, and still be watertight.
        settings.MeshAlgo = IMeshTools_MeshAlgoType_Delabella
        BRepMesh_IncrementalMesh(copy.wrapped, settings)
        # On a narrow ring the chords of one edge may cross the other. Finer chords are needed there alone.
        if narrow := [face for face in faces if _stray(face) == inf]:
            BRepTools.Clean_s(copy.wrapped)
            for face in narrow:
                BRepMesh_IncrementalMesh(face.wrapped, tolerance / 8)
            BRepMesh_IncrementalMesh(copy.wrapped, settings)
        strayed = [face for face in faces if _stray(face) > _MOST_STRAY * tolerance]
    if strayed:
        for face in strayed:
            BRep_Builder().UpdateFace(face.wrapped, None)
        settings.MeshAlgo = IMeshTools_MeshAlgoType_Watson
        settings.EnableControlSurfaceDeflectionAllSurfaces = True  # Or a wide fillet is ten times as coarse as asked.
        BRepMesh_IncrementalMesh(copy.wrapped, settings)
    if any(face.geomType() == "CONE" and _MOST_STRAY * tolerance < _stray(face) < inf for face in strayed):
        # On a large cone that holes break into, a finer tolerance helps little, and takes minutes.
        copy = _in_sectors(solid)
        faces = copy.Faces()
        BRepMesh_IncrementalMesh(copy.wrapped, settings)
    strays = list(filter(isfinite, map(_stray, faces)))  # A face that is missing shows as a leak.
    if not strays:
        raise BuildError("the CAD kernel could not mesh any of its faces")
    return _welded(_corners(copy)), max(strays)


def _in_sectors(solid: Solid) -> Solid:
    """Return a copy whose round faces are cut into narrow sectors, across which no triangle can then reach."""
    divider = ShapeUpgrade_ShapeDivideAngle(_SECTOR, solid.copy().wrapped)
    divider.Perform()
    return Solid(divider.Result())


def _stray(face: Face) -> float:
    """Return the greatest distance of a face's mesh from the face, in mm, or infinity if it has no mesh."""
    triangulation = BRep_Tool.Triangulation_s(face.wrapped, TopLoc_Location())
    return inf if triangulation is None else float(triangulation.Deflection())


def _welded(corners: NDArray[np.float32]) -> Mesh:
    """Return the mesh of these triangles' corners, with equal corners merged and empty triangles dropped."""
    order = np.lexsort(corners.T)
    is_new = np.concatenate([[True], np.any(np.diff(corners[order], axis=0) != 0, axis=1)])
    index = np.empty(len(corners), np.int64)
    index[order] = np.cumsum(is_new) - 1
    triangles = index.reshape(-1, 3)
    whole = np.all(triangles != np.roll(triangles, 1, axis=1), axis=1)
    return Mesh(corners[order][is_new].astype(np.float64), triangles[whole])


def _corners(meshed: Solid) -> NDArray[np.float32]:
    """Return the corners of a meshed solid's triangles.

    They go through an STL file, which is faster than a Python loop.
    """
    writer = StlAPI_Writer()
    writer.ASCIIMode = False
    try:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "mesh.stl")
            data = path.read_bytes() if writer.Write(meshed.wrapped, str(path)) else b""
        count = int.from_bytes(data[_STL_HEADER_BYTES - 4 : _STL_HEADER_BYTES], "little")
        if len(data) != _STL_HEADER_BYTES + count * STL_RECORD.itemsize:
            raise OSError(f"a file in {Path(folder).parent} was cut short, as on a full disk")
    except OSError as error:
        raise WriteError(
            f"Cannot write to the temporary folder: {error}. Make room there, or set TMPDIR to another."
        ) from error
    corners: NDArray[np.float32] = np.frombuffer(data, STL_RECORD, offset=_STL_HEADER_BYTES)["corners"]
    return corners.reshape(-1, 3) + np.float32(0)
