"""Solids that carry the volume which their dimensions give, since booleans fail without a word."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from cadquery import Face, Location, Solid, Wire
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeSolid, BRepBuilderAPI_Sewing
from OCP.gp import gp_Trsf
from OCP.TopAbs import TopAbs_FACE, TopAbs_ShapeEnum, TopAbs_SHELL, TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS, TopoDS_Shape
from OCP.TopTools import TopTools_ListOfShape

from cadgen.core.errors import BuildError
from cadgen.core.maths import circle_area, cos, polar, sin
from cadgen.solids.mesh import Mesh

Point = tuple[float, float]
SEWING_TOLERANCE = 1e-5


@dataclass(frozen=True, eq=False)
class Body:
    solid: Solid
    volume: float
    mesher: Callable[[float], Mesh] | None = None  # From a tolerance, where the builder can do better than the kernel.
    splined: bool = False

    def cut(self, tools: Sequence["Body"], removed: float | None = None) -> "Body":
        """Remove tools in one boolean. Unless `removed` says otherwise, they lie wholly in the material."""
        if not tools:
            return self
        operation, blank, cutters = BRepAlgoAPI_Cut(), TopTools_ListOfShape(), TopTools_ListOfShape()
        blank.Append(self.solid.wrapped)
        for tool in tools:
            cutters.Append(tool.solid.wrapped)
        operation.SetArguments(blank)
        operation.SetTools(cutters)
        operation.SetRunParallel(True)
        operation.SetToFillHistory(False)
        operation.SetCheckInverted(False)  # No body is inside out, and the gate would find one by its volume.
        operation.Build()
        solids = [Solid(solid) for solid in members(operation.Shape(), TopAbs_SOLID)]
        if len(solids) != 1:
            raise BuildError(f"a cut left {len(solids)} solids in place of one")
        return Body(solids[0], self.volume - (sum(tool.volume for tool in tools) if removed is None else removed))


def members(shape: TopoDS_Shape, kind: TopAbs_ShapeEnum = TopAbs_FACE) -> Iterator[Any]:
    """One that is shared comes twice. CadQuery's lists end in a C++ exception, which takes longer than they do."""
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def place(point: complex = 0, z: float = 0, turn: float = 0, *, flip: bool = False) -> Location:
    """Turn upside down about X if `flip`, turn about Z, then move."""
    c, s, f = cos(turn), sin(turn), -1 if flip else 1
    transform = gp_Trsf()
    transform.SetValues(c, -s * f, 0, point.real, s, c * f, 0, point.imag, 0, 0, f, z)
    return Location(transform)


def rod(diameter: float, bottom: float, top: float, at: complex = 0) -> Body:
    solid = Solid.makeCylinder(diameter / 2, top - bottom, (at.real, at.imag, bottom))
    return Body(solid, circle_area(diameter) * (top - bottom))


def rod_along_x(diameter: float, start: float, end: float, z: float = 0) -> Body:
    solid = Solid.makeCylinder(diameter / 2, end - start, (start, 0, z), (1, 0, 0))
    return Body(solid, circle_area(diameter) * (end - start))


def holes(diameter: float, bottom: float, top: float, circle: float, angles: Iterable[float]) -> list[Body]:
    return [rod(diameter, bottom, top, polar(circle / 2, angle)) for angle in angles]


def prism(wire: Wire, direction: tuple[float, float, float], volume: float) -> Body:
    return Body(Solid.extrudeLinear(Face.makeFromWires(wire), direction), volume)


def hexagon(across_flats: float, bottom: float, top: float) -> Body:
    corners = [polar(across_flats / 2 / cos(30), 60 * index + 30) for index in range(6)]
    wire = Wire.makePolygon([(corner.real, corner.imag, bottom) for corner in corners], close=True)
    return prism(wire, (0, 0, top - bottom), across_flats**2 * cos(30) * (top - bottom))


def sewn(faces: Sequence[Face], volume: float) -> Body:
    """The first face must point outward: the kernel takes longer to find that out than to sew."""
    sewing = BRepBuilderAPI_Sewing(SEWING_TOLERANCE)
    for face in faces:
        sewing.Add(face.wrapped)
    sewing.Perform()
    shells = list(members(sewing.SewedShape(), TopAbs_SHELL))
    if sewing.NbFreeEdges() or len(shells) != 1:
        raise BuildError(f"sewing left {len(shells)} shells and {sewing.NbFreeEdges()} open edges")
    first = sewing.Modified(faces[0].wrapped)
    in_shell = next(face for face in members(shells[0]) if face.IsSame(first))
    shell = shells[0] if in_shell.Orientation() == faces[0].wrapped.Orientation() else shells[0].Reversed()
    return Body(Solid(BRepBuilderAPI_MakeSolid(TopoDS.Shell(shell)).Solid()), volume)
