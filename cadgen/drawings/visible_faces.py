"""Picks the faces of a solid that can show in a view.

The kernel's hidden-line removal is slow where two edges lie exactly behind each other, as the two ends of a cross hole
do. Faces that can neither be seen nor hide anything are left out beforehand, and most of those edges go with them.
"""

from itertools import product

import numpy as np
from cadquery import Face, Shape
from OCP.BRep import BRep_Builder
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepGProp import BRepGProp_Face
from OCP.GeomAbs import GeomAbs_Cylinder, GeomAbs_Plane
from OCP.gp import gp_Dir, gp_Pnt, gp_Vec
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE
from OCP.TopExp import TopExp
from OCP.TopoDS import TopoDS_Compound
from OCP.TopTools import TopTools_IndexedDataMapOfShapeListOfShape

from cadgen.solids.body import members

Direction = tuple[int, int, int]
_EDGE_ON = 1e-7  # The cosine between a normal and the line of sight, up to which a face is seen as a line.


def faces_in_view(shape: Shape, towards_viewer: Direction) -> TopoDS_Compound:
    """Return the faces that are at least partly turned to the viewer, except cross holes buried in a wall."""
    sight = gp_Vec(*towards_viewer)
    cosines = {face: _cosines(face, sight) for face in map(Face, members(shape.wrapped))}
    faces_at = TopTools_IndexedDataMapOfShapeListOfShape()
    TopExp.MapShapesAndAncestors_s(shape.wrapped, TopAbs_EDGE, TopAbs_FACE, faces_at)

    def ends_only_in_walls(face: Face) -> bool:
        sides = (faces_at.FindFromKey(edge) for edge in members(face.wrapped, TopAbs_EDGE))
        neighbours = {Face(other) for both in sides for other in (both.First(), both.Last())} - {face}
        return all(max(map(abs, cosines[other])) < _EDGE_ON for other in neighbours)

    builder = BRep_Builder()
    shown = TopoDS_Compound()
    builder.MakeCompound(shown)
    for face in cosines:
        if max(cosines[face]) > _EDGE_ON and not (_is_cross_hole(face, sight) and ends_only_in_walls(face)):
            builder.Add(shown, face.wrapped)
    return shown


def _cosines(face: Face, sight: gp_Vec) -> list[float]:
    """Return the cosine between the outward normal and the line of sight, on a grid over the face."""
    kind = BRepAdaptor_Surface(face.wrapped).GetType()
    across, along = {GeomAbs_Plane: (1, 1), GeomAbs_Cylinder: (9, 1)}.get(kind, (17, 7))
    surface = BRepGProp_Face(face.wrapped)
    point = gp_Pnt()
    normal = gp_Vec()
    found = []
    u_low, u_high, v_low, v_high = face.uvBounds()
    for u, v in product(np.linspace(u_low, u_high, across), np.linspace(v_low, v_high, along)):
        surface.Normal(u, v, point, normal)
        found.append(normal.Dot(sight) / max(normal.Magnitude(), 1e-30))
    return found


def _is_cross_hole(face: Face, sight: gp_Vec) -> bool:
    """Tell whether a face is a whole round hole across the line of sight, and so has metal in front of it."""
    surface = BRepAdaptor_Surface(face.wrapped)
    if surface.GetType() != GeomAbs_Cylinder or not surface.IsUClosed():
        return False
    axis = surface.Cylinder().Axis()
    point = gp_Pnt()
    normal = gp_Vec()
    BRepGProp_Face(face.wrapped).Normal(surface.FirstUParameter(), surface.FirstVParameter(), point, normal)
    faces_its_axis = normal.Dot(gp_Vec(axis.Location(), point)) < 0
    return bool(faces_its_axis and axis.Direction().IsNormal(gp_Dir(sight), _EDGE_ON))
