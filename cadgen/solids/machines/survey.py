"""An index of a machine's planes, cylinders and cones, in which those round one axis are found quickly."""

from collections.abc import Iterator
from math import atan2, degrees, hypot
from typing import NamedTuple

import numpy as np
from cadquery import Face, Shape, Solid, Vector
from cadquery.occ_impl.geom import BoundBox
from OCP.Bnd import Bnd_Box
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepBndLib import BRepBndLib
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.TopAbs import TopAbs_Orientation

from cadgen.geometry import place as places
from cadgen.geometry.place import Place, place
from cadgen.solids.building import location_of

CLOSE = 0.005  # In mm: sizes that differ by less are the same.
PARALLEL = 1e-5  # The sine of the angle between two directions that are the same.


class Round(NamedTuple):
    """A cylinder or a cone along Z. `near` and `far` are the depths of its ends behind the shaft's tip."""

    centre: complex
    radius: float  # At its near end.
    near: float
    far: float
    slope: float = 0  # What a cone's radius gains for each mm of depth.
    is_outer: bool = True  # Else it is the wall of a hole.


class Flat(NamedTuple):
    """A plane along a shaft, such as a keyseat's floor or wall, a flat, or the top of a key."""

    angle: float  # Of its outward normal, about the axis.
    height: float  # Its distance from the axis. Negative if it faces the axis.
    aside: float  # From the foot of that distance to its middle.
    width: float
    near: float
    far: float


class Surface(NamedTuple):
    """A face that is a plane, a cylinder or a cone."""

    face: Face
    solid: Solid
    origin: places.Vector
    direction: places.Vector  # A plane's outward normal, or a round face's axis.
    radius: float = 0  # At the origin.
    slope: float = 0  # What a cone's radius gains for each mm along the direction.
    is_outer: bool = True


def within(shape: Shape, frame: Place) -> Shape:
    """Return the shape in the coordinates of this frame."""
    return shape.moved(location_of(frame.inverse()))


def rough_box(shape: Shape) -> BoundBox:
    """Return a box that holds the shape, and may be larger than needed. The tightest one is slow on splines."""
    box = Bnd_Box()
    BRepBndLib.Add_s(shape.wrapped, box, False)
    return BoundBox(box)


class Survey:
    """The solids of one or more machines, and their faces by kind."""

    def __init__(self, whole: Shape) -> None:
        self.solids: list[Solid] = [solid for solid in whole.Solids() if solid.Faces()]
        self.planes: list[Surface] = []
        self.rounds: list[Surface] = []
        for solid in self.solids:
            for face in solid.Faces():
                self._add(face, solid)
        self._plane_normals = np.array([each.direction for each in self.planes]).reshape(-1, 3)
        self._round_axes = np.array([each.direction for each in self.rounds]).reshape(-1, 3)
        self._round_origins = np.array([each.origin for each in self.rounds]).reshape(-1, 3)

    def _add(self, face: Face, solid: Solid) -> None:
        surface = BRepAdaptor_Surface(face.wrapped, False)
        kind = surface.GetType()
        is_forward = face.wrapped.Orientation() == TopAbs_Orientation.TopAbs_FORWARD
        if kind == GeomAbs_SurfaceType.GeomAbs_Plane:
            axes = surface.Plane().Position()
            normal = axes.Direction() if is_forward == axes.Direct() else axes.Direction().Reversed()
            self.planes.append(Surface(face, solid, axes.Location().Coord(), normal.Coord()))
            return
        if kind == GeomAbs_SurfaceType.GeomAbs_Cylinder:
            axes, radius, slope = surface.Cylinder().Position(), surface.Cylinder().Radius(), 0.0
        elif kind == GeomAbs_SurfaceType.GeomAbs_Cone:
            cone = surface.Cone()
            axes, radius, slope = cone.Position(), cone.RefRadius(), float(np.tan(cone.SemiAngle()))
        else:
            return
        origin, direction = axes.Location().Coord(), axes.Direction().Coord()
        self.rounds.append(Surface(face, solid, origin, direction, radius, slope, is_forward == axes.Direct()))

    def near_axis(self, point: places.Vector, direction: places.Vector, reach: float) -> list[Surface]:
        """Return the round faces whose axes have this direction, and pass within `reach` of the point."""
        is_parallel = np.linalg.norm(np.cross(self._round_axes, direction), axis=1) < PARALLEL
        off = np.linalg.norm(np.cross(self._round_origins - point, self._round_axes), axis=1)
        return [self.rounds[index] for index in np.flatnonzero(is_parallel & (off < reach))]

    def rounds_along(self, frame: Place, reach: float) -> list[Round]:
        """Return the round faces along the frame's Z whose axes are within `reach` of it, the nearest first."""
        back = frame.inverse()
        found = []
        for surface in self.near_axis(frame.origin, frame.z, reach):
            box = within(surface.face, frame).BoundingBox()
            x, y, z = back.point(surface.origin)
            slope = -surface.slope * back.direction(surface.direction)[2]
            radius = surface.radius + slope * (z - box.zmax)
            found.append(Round(complex(x, y), radius, -box.zmax, -box.zmin, slope, surface.is_outer))
        return sorted(found, key=lambda each: each.near)

    def flats_along(self, frame: Place, reach: float, depth: float) -> Iterator[Flat]:
        """Yield the planes along the frame's Z that lie within `reach` of it, and between its origin and this depth."""
        back = frame.inverse()
        for index in np.flatnonzero(abs(self._plane_normals @ frame.z) < PARALLEL):
            plane = self.planes[index]
            if abs((Vector(plane.origin) - Vector(frame.origin)).dot(Vector(plane.direction))) > reach:
                continue
            x, y, _ = back.direction(plane.direction)
            angle = degrees(atan2(y, x))
            box = within(plane.face, frame @ place(turn=angle)).BoundingBox()
            if -box.zmax < depth - CLOSE and box.zmin < -CLOSE and hypot(box.xmax, box.center.y) <= reach:
                yield Flat(angle, box.xmax, box.center.y, box.ylen, -box.zmax, -box.zmin)

    def pieces_in(self, tool: Shape, frame: Place) -> Iterator[Solid]:
        """Yield the metal that lies within a tool. The tool and the pieces are in the frame's coordinates."""
        around = rough_box(tool).wrapped
        for solid in (within(solid, frame) for solid in self.solids):
            if not around.IsOut(rough_box(solid).wrapped):
                yield from solid.intersect(tool).Solids()

    def has_metal_at(self, point: places.Vector) -> bool:
        near = (solid for solid in self.solids if not rough_box(solid).wrapped.IsOut(Vector(point).toPnt()))
        return any(solid.isInside(point) for solid in near)
