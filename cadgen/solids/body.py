"""Solids that carry their expected volume, since the CAD kernel's booleans can fail without an error."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from cadquery import Face, Solid
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeSolid, BRepBuilderAPI_Sewing
from OCP.TopAbs import TopAbs_FACE, TopAbs_ShapeEnum, TopAbs_SHELL, TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS, TopoDS_Shape
from OCP.TopTools import TopTools_ListOfShape

from cadgen.core.errors import BuildError
from cadgen.solids.mesh import Mesh

SEWING_TOLERANCE = 1e-5


@dataclass(frozen=True, eq=False)
class Body:
    """A solid, with the volume in mm³ that its dimensions give."""

    solid: Solid
    volume: float
    mesher: Callable[[float], Mesh] | None = None  # From a tolerance, where the builder can do better than the kernel.
    splined: bool = False

    def cut(self, tools: Sequence["Body"]) -> Solid:
        """Return the solid with all the tools cut from it, in one boolean operation."""
        if not tools:
            return self.solid
        operation = BRepAlgoAPI_Cut()
        blank = TopTools_ListOfShape()
        cutters = TopTools_ListOfShape()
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
            raise BuildError(f"cutting its holes and slots left {len(solids)} solids in place of one")
        return solids[0]


def members(shape: TopoDS_Shape, kind: TopAbs_ShapeEnum = TopAbs_FACE) -> Iterator[Any]:
    """Yield a shape's faces, or its members of another kind. A member that is shared comes twice.

    This is quicker than CadQuery's lists, which each end in a slow C++ exception.
    """
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def sewn(faces: Sequence[Face], volume: float) -> Body:
    """Sew faces into a solid.

    The first face must point outward: the kernel would take longer to find out than to sew.
    """
    sewing = BRepBuilderAPI_Sewing(SEWING_TOLERANCE)
    for face in faces:
        sewing.Add(face.wrapped)
    sewing.Perform()
    shells = list(members(sewing.SewedShape(), TopAbs_SHELL))
    if sewing.NbFreeEdges() or len(shells) != 1:
        raise BuildError(
            f"its faces do not close into one solid ({len(shells)} shells, {sewing.NbFreeEdges()} open edges)"
        )
    first = sewing.Modified(faces[0].wrapped)
    in_shell = next(face for face in members(shells[0]) if face.IsSame(first))
    shell = shells[0] if in_shell.Orientation() == faces[0].wrapped.Orientation() else shells[0].Reversed()
    return Body(Solid(BRepBuilderAPI_MakeSolid(TopoDS.Shell(shell)).Solid()), volume)
