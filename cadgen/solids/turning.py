"""Builds the solids of turned shapes, whose outlines are polygons of (diameter, z) that are revolved about Z."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache, partial
from math import acos, ceil, pi, radians

import numpy as np
from cadquery import Face, Solid
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Builder
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_MakeSolid,
    BRepBuilderAPI_MakeVertex,
    BRepBuilderAPI_MakeWire,
)
from OCP.BRepPrimAPI import BRepPrimAPI_MakeRevol
from OCP.GC import GC_MakeArcOfCircle
from OCP.gp import gp, gp_Pnt
from OCP.TopAbs import TopAbs_SOLID
from OCP.TopoDS import TopoDS_Compound, TopoDS_Edge, TopoDS_Shell

from cadgen.core.maths import cos, sin
from cadgen.geometry.profile import Point, ProfileBox, Stretch, first_moment, profile_of, stepped
from cadgen.solids.body import Body, members
from cadgen.solids.mesh import Mesh

_SEAM = 217.0  # On the diagonal, away from the keyway and from the planes of sections.
_FEWEST_SIDES = 52


def revolved(points: Iterable[Point], arc: float = 360) -> Body:
    """Return the body of an outline that is revolved about Z. An `arc` under 360° is centred on +X."""
    profile = profile_of(points, {})
    mesher = partial(_ring_mesh, [start for start, _ in profile]) if arc == 360 else None
    return Body(_swept([profile], arc)[0], first_moment(profile) * arc * pi / 180, mesher)


def turned_and_cut(points: Iterable[Point], radii: Mapping[Point, float], tools: Sequence[Body], volume: float) -> Body:
    """Return the body of an outline that is revolved, with `radii` in its square corners and the tools cut from it.

    The kernel spends half a cut on finding that the tools miss the tori and the cones, since their boxes overlap. So it
    cuts a blank that has square steps there, and the true faces then take the steps' place. That saves a twentieth of
    the time of a build of the threaded coupling or the cone clutch.
    """
    profile = profile_of(points, radii)
    true, blank = _swept([profile, stepped(profile, [_reach(tool.solid) for tool in tools])], 360)
    cut = Body(blank, volume).cut(tools)
    true_faces, blank_faces, cut_faces = ([*map(Face, members(each.wrapped))] for each in (true, blank, cut))
    differing = {*true_faces} ^ {*blank_faces}
    builder = BRep_Builder()
    shell = TopoDS_Shell()
    builder.MakeShell(shell)
    kept = [face for face in cut_faces if face not in differing]
    restored = [face for face in true_faces if face in differing]
    for face in (*kept, *restored):
        builder.Add(shell, face.wrapped)
    shell.Closed(True)
    return Body(Solid(BRepBuilderAPI_MakeSolid(shell).Solid()), volume)


def _ring_mesh(corners: Sequence[complex], tolerance: float) -> Mesh:
    """Mesh a revolved outline as a regular grid. It is at least as fine as the kernel's, in a thirtieth of the time."""
    points = np.array(corners)
    if np.sum((points.conj() * np.roll(points, -1)).imag) < 0:
        points = points[::-1]
    sides = max(_FEWEST_SIDES, ceil(pi / acos(max(0, 1 - tolerance / 2 / points.real.max()))))
    plan = points.real[:, None] * np.exp(1j * (radians(_SEAM) + 2 * pi * np.arange(sides) / sides))
    vertices = np.stack([plan.real, plan.imag, points.imag[:, None].repeat(sides, axis=1)], axis=-1).reshape(-1, 3)
    here = np.arange(len(vertices)).reshape(-1, sides)
    here = np.where(points.real[:, None] > 0, here, here[:, :1])  # A corner on the axis is one vertex.
    beside = np.roll(here, -1, axis=1)
    ahead, across = (np.roll(each, -1, axis=0) for each in (here, beside))
    triangles = np.stack([here, beside, across, here, across, ahead], axis=-1).reshape(-1, 3)
    used, renumbered = np.unique(
        triangles[np.all(triangles != np.roll(triangles, 1, axis=1), axis=1)], return_inverse=True
    )
    return Mesh(vertices[used], renumbered.reshape(-1, 3))


def _reach(tool: Solid) -> ProfileBox:
    """Return the rectangle of radius and z within which a tool cuts."""
    box = Bnd_Box()
    BRepBndLib.Add_s(tool.wrapped, box, False)
    x0, y0, bottom, x1, y1, top = box.Get()
    nearest = complex(max(x0, -x1, 0), max(y0, -y1, 0))
    farthest = complex(max(-x0, x1), max(-y0, y1))
    return ProfileBox(complex(abs(nearest), bottom), complex(abs(farthest), top))


def _swept(profiles: Sequence[Sequence[Stretch]], arc: float) -> list[Solid]:
    """Revolve each profile into a solid. Where the profiles share a line or an arc, the solids share its face."""
    start = _SEAM if arc == 360 else -arc / 2

    def at(point: complex) -> gp_Pnt:
        return gp_Pnt(point.real * cos(start), point.real * sin(start), point.imag)

    vertex = cache(lambda point: BRepBuilderAPI_MakeVertex(at(point)).Vertex())

    @cache
    def edge(stretch: Stretch) -> TopoDS_Edge:
        first = stretch[0]
        middle = stretch[len(stretch) // 2]
        last = stretch[-1]
        curve = [GC_MakeArcOfCircle(at(first), at(middle), at(last)).Value()] if len(stretch) > 2 else []
        return BRepBuilderAPI_MakeEdge(*curve, vertex(first), vertex(last)).Edge()

    builder = BRep_Builder()
    sections = TopoDS_Compound()
    builder.MakeCompound(sections)
    for profile in profiles:
        wire = BRepBuilderAPI_MakeWire()
        for stretch in profile:
            wire.Add(edge(stretch))
        builder.Add(sections, BRepBuilderAPI_MakeFace(wire.Wire(), True).Face())
    swept = BRepPrimAPI_MakeRevol(sections, gp.OZ_s(), arc * pi / 180).Shape()
    return [Solid(solid) for solid in members(swept, TopAbs_SOLID)]
