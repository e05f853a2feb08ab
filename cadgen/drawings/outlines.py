"""Works out the exact outlines of a solid: its axial section, and what is visible from either end."""

import cmath
from collections.abc import Callable, Iterator
from math import degrees
from typing import NamedTuple

from cadquery import Edge, Shape, Solid, Vector, Wire
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepLib import BRepLib
from OCP.BRepTools import BRepTools_WireExplorer
from OCP.GCPnts import GCPnts_QuasiUniformDeflection
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape
from OCP.TopAbs import TopAbs_REVERSED

from cadgen.drawings.canvas import Arc, Stroke
from cadgen.drawings.visible_faces import Direction, faces_in_view

_DEFLECTION = 0.005


class Outline(NamedTuple):
    """A part's visible edges in one view, and the loops round its cut metal, in the part's millimetres."""

    edges: list[Stroke | Arc]
    cut: list[list[complex]]

    def scaled(self, scale: float) -> "Outline":
        edges = [
            edge._replace(points=[point * scale for point in edge.points])
            if isinstance(edge, Stroke)
            else edge._replace(centre=edge.centre * scale, radius=edge.radius * scale)
            for edge in self.edges
        ]
        return Outline(edges, [[point * scale for point in loop] for loop in self.cut])


def axial_section(solid: Solid) -> Outline:
    """Return the outline of a solid that is cut at y = 0 and seen from +Y, with Z to the right and X up."""
    reach = 10_000
    half = solid.intersect(Solid.makeBox(2 * reach, reach, 2 * reach, (-reach, -reach, -reach)))
    faces = [
        face
        for face in half.Faces()
        if face.geomType() == "PLANE"
        and all(abs(v.Y) < 1e-6 for v in face.Vertices())
        and abs(face.normalAt().y) > 0.99
    ]
    loops = [_loop(wire) for face in faces for wire in face.Wires()]
    return Outline(list(_visible(half, (0, 1, 0), (0, 0, 1))), loops)


def end_view(solid: Solid, end: int) -> Outline:
    """Return the outline of a solid that is seen from +Z (`end` 1) or from −Z (`end` -1), with X up."""
    return Outline(list(_visible(solid, (0, 0, end), (0, -end, 0))), [])


def in_end_view(end: int) -> Callable[[complex], complex]:
    """Return the function that maps a part's point x + y·i into the end view from this end of Z."""
    return lambda point: complex(-end * point.imag, point.real)


def _points(edge: Edge) -> list[Vector]:
    sampler = GCPnts_QuasiUniformDeflection(BRepAdaptor_Curve(edge.wrapped), _DEFLECTION)
    return [Vector(sampler.Value(index + 1)) for index in range(sampler.NbPoints())]


def _loop(wire: Wire) -> list[complex]:
    explorer = BRepTools_WireExplorer(wire.wrapped)
    loop = []
    while explorer.More():
        points = _points(Edge(explorer.Current()))[:: -1 if explorer.Current().Orientation() == TopAbs_REVERSED else 1]
        loop += [complex(point.z, point.x) for point in points[:-1]]
        explorer.Next()
    return loop


def _visible(shape: Shape, towards_viewer: Direction, right: Direction) -> Iterator[Stroke | Arc]:
    algorithm = HLRBRep_Algo()
    algorithm.Add(faces_in_view(shape, towards_viewer))
    algorithm.Projector(HLRAlgo_Projector(gp_Ax2(gp_Pnt(), gp_Dir(*towards_viewer), gp_Dir(*right))))
    algorithm.Update()
    algorithm.Hide()
    result = HLRBRep_HLRToShape(algorithm)
    seen = set()
    for compound in (result.VCompound(), result.OutLineVCompound()):
        if compound.IsNull():
            continue
        BRepLib.BuildCurves3d_s(compound)
        for edge in Shape.cast(compound).Edges():
            mark = _mark(edge)
            # Edges that lie behind each other, such as a bore's two ends, are drawn once.
            places = (
                mark.points
                if isinstance(mark, Stroke)
                else [mark.centre, complex(mark.radius), 1j * mark.start + mark.end]
            )
            identity = frozenset((round(point.real, 3), round(point.imag, 3)) for point in places)
            if identity not in seen and len(identity) > 1:
                seen.add(identity)
                yield mark


def _mark(edge: Edge) -> Stroke | Arc:
    points = [complex(point.x, point.y) for point in _points(edge)]
    if edge.geomType() == "CIRCLE" and len(points) > 2:
        centre = complex(*edge.arcCenter().toTuple()[:2])
        if abs(points[0] - points[-1]) < 1e-6:
            return Arc("OUTLINE", centre, edge.radius())
        if cmath.phase((points[1] - centre) / (points[0] - centre)) < 0:
            points.reverse()
        start, end = (degrees(cmath.phase(point - centre)) for point in (points[0], points[-1]))
        return Arc("OUTLINE", centre, edge.radius(), start, start + (end - start) % 360)
    # A circle seen edge-on comes back as a curve that runs to and fro along a line.
    first = max(points, key=lambda point: abs(point - points[0]))
    last = max(points, key=lambda point: abs(point - first))
    straight = abs(last - first) > 0 and all(
        abs(((point - first) / (last - first)).imag * abs(last - first)) < 1e-4 for point in points
    )
    return Stroke("OUTLINE", [first, last] if straight else points)
