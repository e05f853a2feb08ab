"""Builds helical threads by sewing faces. Booleans on a helix are slow, and can lose turns, so none is used.

Each of the profile's four segments gives a ruled surface per turn, on which z is linear in (u, v) and the radius is
linear in v. A 45° chamfer is then a straight line in (u, v), and clips a unit square.
"""

import cmath
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise, product
from math import atan2, ceil, cos, floor, pi, sin

import numpy as np
from cadquery import Edge, Face, Vector, Wire
from OCP.BRep import BRep_Tool
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace
from OCP.Geom import Geom_BSplineSurface, Geom_ConicalSurface
from OCP.gp import gp_Ax3, gp_Dir, gp_Pnt, gp_Vec
from OCP.ShapeFix import ShapeFix_Face
from OCP.TColgp import TColgp_Array2OfPnt
from OCP.TopAbs import TopAbs_VERTEX
from OCP.TopoDS import TopoDS, TopoDS_Shape, TopoDS_Wire

from cadgen.geometry.profile import Point
from cadgen.geometry.thread import Helix
from cadgen.solids.body import Body, members, sewn
from cadgen.solids.patchwork import EDGE_TOLERANCE, Patchwork
from cadgen.solids.splines import DEGREE, knot_arrays, unit_turn

_SPANS = 24


def threaded(blank: Body, helix: Helix) -> Body:
    """Return the revolved blank with the thread in place of the plain cylinder that `helix.blank()` gave it."""
    stretch = helix.blank()
    faces = map(Face, members(blank.solid.wrapped))
    kept = [face for face in faces if not (face.geomType() == "CYLINDER" and _on_stretch(face.wrapped, stretch))]
    skin, rims = _skin(helix)
    cones = [face for end in (0, 1) for face in _chamfer(helix, end, rims[end])]
    return sewn([*kept, *skin, *cones], blank.volume + helix.ridge_volume())


def _on_stretch(face: TopoDS_Shape, stretch: list[Point]) -> bool:
    points = (BRep_Tool.Pnt_s(TopoDS.Vertex(vertex)) for vertex in members(face, TopAbs_VERTEX))
    corners = ((2 * abs(complex(point.X(), point.Y())), point.Z()) for point in points)
    return all(any(abs(d - a) + abs(z - b) < 1e-6 for a, b in stretch) for d, z in corners)


def _start(helix: Helix) -> float:
    """Return the share of a turn at which the thread's faces are split.

    It lies as far as can be from where a chamfer meets a corner of the profile.
    """
    pitch = helix.form.pitch
    meetings = sorted(
        (sign * helix.inside(end, *corner) / pitch) % 1
        for end, sign in ((0, -1), (1, 1))
        for corner in helix.profile()[:4]
    )
    before, after = max(pairwise([*meetings, meetings[0] + 1]), key=lambda pair: pair[1] - pair[0])
    return (before + after) / 2


def _skin(helix: Helix) -> tuple[list[Face], tuple[list[Edge], list[Edge]]]:
    """Return the thread's helical faces, and their edges on the bottom chamfer and on the top one."""
    pitch = helix.form.pitch
    start = _start(helix)
    patchwork = Patchwork()
    faces = []
    rims: tuple[list[Edge], list[Edge]] = ([], [])
    for segment, (low, high) in enumerate(pairwise(helix.profile())):
        first_turn = _ruled_turn(helix, start, low, high)
        depths = [(helix.inside(end, *low), helix.inside(end, *high)) for end in (0, 1)]
        for turn in range(floor(helix.bottom / pitch) - 4, ceil(helix.top / pitch) + 1):
            inside = partial(_inside_at, depths, pitch, turn + start)
            polygon = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)]
            for end in (0, 1):
                polygon = list(_clip(polygon, [inside(end, uv) for uv in polygon]))
            if len(polygon) < 3:
                continue
            # A corner is named by its place along the helix and across the profile, which repeats a turn later.
            names = [(round(turn + u + (segment + v) // 4, 7), round((segment + v) % 4, 7)) for u, v in polygon]
            face, edges = patchwork.face(first_turn.Translated(gp_Vec(0, 0, (turn + start) * pitch)), polygon, names)
            faces.append(face)
            for edge, ends in zip(edges, pairwise([*polygon, polygon[0]]), strict=True):
                for end in (0, 1):
                    if all(abs(inside(end, uv)) < 1e-9 for uv in ends):
                        rims[end].append(edge)
    return faces, rims


def _inside_at(depths: list[Point], pitch: float, turn: float, end: int, uv: Point) -> float:
    """Return how far the point (u, v) of a turn lies within a chamfer, from the `depths` of its segment's two ends."""
    low, high = depths[end]
    u, v = uv
    return low + (high - low) * v + (-pitch if end else pitch) * (turn + u)


def _clip(polygon: list[Point], depths: list[float]) -> Iterator[Point]:
    """Yield the corners of that part of the polygon in which the depth is not negative."""
    for index, (here, depth) in enumerate(zip(polygon, depths, strict=True)):
        there = polygon[(index + 1) % len(polygon)]
        next_depth = depths[(index + 1) % len(polygon)]
        if depth >= 0:
            yield here
        if (depth >= 0) != (next_depth >= 0):
            share = depth / (depth - next_depth)
            yield here[0] + share * (there[0] - here[0]), here[1] + share * (there[1] - here[1])


def _ruled_turn(helix: Helix, start: float, low: Point, high: Point) -> Geom_BSplineSurface:
    unit, curve = unit_turn(_SPANS)
    rotation = cmath.rect(1, 2 * pi * start)
    poles = TColgp_Array2OfPnt(1, len(unit), 1, 2)
    for column, (radius, z) in enumerate((low, high), 1):
        for row, (point, share) in enumerate(unit, 1):
            turned = point * rotation * radius
            poles.SetValue(row, column, gp_Pnt(turned.real, helix.hand * turned.imag, z + share * helix.form.pitch))
    v_knots, v_counts = knot_arrays([0, 1], 2, 2)
    return Geom_BSplineSurface(poles, curve.Knots(), v_knots, curve.Multiplicities(), v_counts, DEGREE, 1)


def _chamfer(helix: Helix, end: int, rim: list[Edge]) -> Iterator[Face]:
    """Yield the chamfer's cone between the helical faces' rim and the end face, in three patches that need no seam.

    The rim doubles back where the chamfer crosses a flank. In two patches one would span more than a whole turn, and
    booleans on the part would then fail at some angles.
    """
    form = helix.form
    z = helix.top if end else helix.bottom
    radius = form.lead_in / 2
    split = cmath.rect(1, 2 * pi * helix.hand * _start(helix))

    def is_joint(point: Vector) -> bool:
        """Tell whether two patches may meet here: a line down the cone crosses the rim nowhere else."""
        flat = complex(point.x, point.y)
        return abs(abs(flat) - form.root / 2) < 1e-5 or abs(flat / abs(flat) - split) < 1e-5

    for edges, points in _stretches(rim, is_joint):
        angles = np.unwrap([atan2(point.y, point.x) for point in points])
        feet = [Vector(radius * cos(a), radius * sin(a), z) for a in np.linspace(angles[0], angles[-1], 3)]
        border = [Edge.makeLine(points[0], feet[0]), Edge.makeThreePointArc(*feet), Edge.makeLine(feet[2], points[-1])]
        seam = (angles.min() + angles.max()) / 2 + pi
        axes = gp_Ax3(gp_Pnt(0, 0, z), gp_Dir(0, 0, 1), gp_Dir(cos(seam), sin(seam), 0))
        cone = Geom_ConicalSurface(axes, (-1 if end else 1) * helix.outward * pi / 4, radius)
        wire = Wire.assembleEdges([*border, *(edge.copy() for edge in edges)]).wrapped
        anticlockwise = (angles[-1] > angles[0]) != bool(end)
        yield _patch(cone, wire if anticlockwise else TopoDS.Wire(wire.Reversed()))


def _stretches(loop: list[Edge], is_joint: Callable[[Vector], bool]) -> Iterator[tuple[list[Edge], list[Vector]]]:
    """Split a loop of edges at its joints, and yield each stretch's edges with points along them."""
    left = {
        edge: [edge.positionAt(t, "parameter") for t in np.linspace(edge.bounds()[0], edge.bounds()[1], 5)]
        for edge in loop
    }
    edges = []
    points = [next(ends[way] for ends in left.values() for way in (0, -1) if is_joint(ends[way]))]
    while left:
        edge, way = min(product(left, (1, -1)), key=lambda pair: (left[pair[0]][:: pair[1]][0] - points[-1]).Length)
        edges.append(edge)
        points += left.pop(edge)[::way][1:]
        if is_joint(points[-1]):
            yield edges, points
            edges = []
            points = points[-1:]


def _patch(cone: Geom_ConicalSurface, wire: TopoDS_Wire) -> Face:
    for oriented in (wire, TopoDS.Wire(wire.Reversed())):
        fix = ShapeFix_Face(BRepBuilderAPI_MakeFace(cone, oriented, False).Face())
        fix.SetPrecision(EDGE_TOLERANCE)
        fix.FixMissingSeamMode = 0
        fix.FixAddNaturalBoundMode = 0
        fix.FixOrientationMode = 0
        fix.Perform()
        if Face(fix.Face()).Area() > 0:  # A wire that runs the wrong way bounds a hole.
            break
    return Face(fix.Face())
