"""Builds B-spline faces that share their edges from the start. To find and merge the edges afterwards is slow."""

from collections.abc import Hashable, Sequence
from itertools import pairwise

from cadquery import Edge, Face
from OCP.BRep import BRep_Builder
from OCP.BRepLib import BRepLib
from OCP.Geom import Geom_BSplineSurface
from OCP.Geom2d import Geom2d_Line
from OCP.gp import gp_Dir2d, gp_Pnt2d
from OCP.TopAbs import TopAbs_FORWARD, TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Edge, TopoDS_Face, TopoDS_Vertex, TopoDS_Wire

from cadgen.geometry.profile import Point

EDGE_TOLERANCE = 1e-6


class Patchwork:
    """A maker of faces that share edges and vertices.

    Where two surfaces meet, their parameters must run the same way and at the same pace.
    """

    def __init__(self) -> None:
        self._builder = BRep_Builder()
        self._vertices: dict[Hashable, TopoDS_Vertex] = {}
        self._edges: dict[tuple[Hashable, Hashable], TopoDS_Edge] = {}

    def face(
        self, surface: Geom_BSplineSurface, polygon: Sequence[Point], names: Sequence[Hashable]
    ) -> tuple[Face, list[Edge]]:
        """Return the face inside an anticlockwise polygon in the surface's (u, v), and the face's edges.

        Corners that have the same name become one vertex.
        """
        builder = self._builder
        face = TopoDS_Face()
        wire = TopoDS_Wire()
        edges = []
        builder.MakeFace(face, surface, EDGE_TOLERANCE)
        builder.MakeWire(wire)
        corners = list(zip(polygon, names, strict=True))
        for uv, name in corners:
            if name not in self._vertices:
                self._vertices[name] = TopoDS_Vertex()
                builder.MakeVertex(self._vertices[name], surface.Value(*uv), EDGE_TOLERANCE)
        for here, there in pairwise([*corners, corners[0]]):
            forward = here[0] < there[0]
            edge = self._edge(surface, *((here, there) if forward else (there, here)))
            builder.Add(wire, edge.Oriented(TopAbs_FORWARD if forward else TopAbs_REVERSED))
            edges.append(Edge(edge))
        builder.Add(face, wire)
        return Face(face), edges

    def _edge(
        self, surface: Geom_BSplineSurface, start: tuple[Point, Hashable], end: tuple[Point, Hashable]
    ) -> TopoDS_Edge:
        (u0, v0), first = start
        (u1, v1), last = end
        # Along u or v the edge is the surface's own curve, with the same parameter. A slanted one is fitted.
        if v0 == v1:
            line = Geom2d_Line(gp_Pnt2d(0, v0), gp_Dir2d(1, 0))
            curve = surface.VIso(v0)
            span = (u0, u1)
        elif u0 == u1:
            line = Geom2d_Line(gp_Pnt2d(u0, 0), gp_Dir2d(0, 1))
            curve = surface.UIso(u0)
            span = (v0, v1)
        else:
            line = Geom2d_Line(gp_Pnt2d(u0, v0), gp_Dir2d(u1 - u0, v1 - v0))
            curve = None
            span = (0, abs(complex(u1 - u0, v1 - v0)))
        builder = self._builder
        is_new = (first, last) not in self._edges
        edge = self._edges.setdefault((first, last), TopoDS_Edge())
        if is_new:
            builder.MakeEdge(edge, *(() if curve is None else (curve, EDGE_TOLERANCE)))
            builder.Add(edge, self._vertices[first].Oriented(TopAbs_FORWARD))
            builder.Add(edge, self._vertices[last].Oriented(TopAbs_REVERSED))
        builder.UpdateEdge(edge, line, surface, TopLoc_Location(), EDGE_TOLERANCE)
        builder.Range(edge, *span)
        if curve is None:
            BRepLib.BuildCurve3d_s(edge, EDGE_TOLERANCE)
        return edge
