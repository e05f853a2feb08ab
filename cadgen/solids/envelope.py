"""Measures the diameter and the length that solids take up, and judges them against the user's limits."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from math import hypot

import numpy as np
from cadquery import Edge, Shape, Solid
from OCP.Bnd import Bnd_Box
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepExtrema import BRepExtrema_DistShapeShape

from cadgen.core.design import Basis, Value, acceptance
from cadgen.core.errors import BuildError
from cadgen.core.maths import NOISE
from cadgen.couplings.base import AnySized
from cadgen.sizing.as_built import with_sizes
from cadgen.solids.gate import TOLERANCE, gate_mesh
from cadgen.solids.mesh import Floats, matrix_of
from cadgen.solids.part import BuiltPart

_MESH_ERROR = 3 * TOLERANCE  # In mm: twice the most by which a mesh of the gate strays from its solid.
_PRECISION = 0.001  # In mm. A measured size this near to the calculated one is taken to be the same.
_MEASURED = Basis(text="Overall size of all parts, measured on the solids with the changes made by hand")
_REMEDY = "with the parts made by hand ({}), the coupling is too {}. Make those parts smaller, or raise limits.{}."
_TOO = {"outer_diameter": "wide", "length": "long"}


def _envelope_of(design: AnySized, parts: Iterable[BuiltPart]) -> dict[str, float]:
    """Return `outer_diameter`, which the parts sweep as they turn about Z, and their `length` along Z, in mm.

    The gate's meshes show which edges and faces may be outermost, and those are then measured exactly.
    """
    copies = [
        (part.name, part.solid.moved(location), gate_mesh(part).transformed(matrix_of(location)).vertices)
        for part in parts
        for location in part.locations
    ]
    radius = max(_radii(points).max() for *_, points in copies)
    bottom = min(points[:, 2].min() for *_, points in copies)
    top = max(points[:, 2].max() for *_, points in copies)
    calculated_radius = design["outer_diameter"] / 2
    radii = []
    bottoms = []
    tops = []
    for name, solid, points in copies:
        heights = points[:, 2]
        if name not in design.by_hand and abs(_radii(points).max() - calculated_radius) < _MESH_ERROR:
            radii.append(calculated_radius)  # This part gave the design its diameter. Measuring it may take seconds.
        else:
            radii += [_radius_of(each) for each in _bulges_at(solid, points[_radii(points) > radius - _MESH_ERROR])]
        bottoms += [each.BoundingBox().zmin for each in _bulges_at(solid, points[heights < bottom + _MESH_ERROR])]
        tops += [each.BoundingBox().zmax for each in _bulges_at(solid, points[heights > top - _MESH_ERROR])]
    return {
        "outer_diameter": 2 * float(max([radius, *radii])),
        "length": float(max([top, *tops]) - min([bottom, *bottoms])),
    }


def _radii(points: Floats) -> Floats:
    radii: Floats = np.hypot(points[:, 0], points[:, 1])
    return radii


def _bulges_at(solid: Solid, points: Floats) -> Iterator[Shape]:
    """Yield the curved edges and doubly curved faces at these points of a mesh. Only they reach past its corners."""
    if not len(points):
        return
    edges = (edge for edge in solid.Edges() if edge.geomType() != "LINE" and not _circles_the_axis(edge))
    faces = (face for face in solid.Faces() if face.geomType() not in ("PLANE", "CYLINDER", "CONE"))
    for shape in (*edges, *faces):
        low, high = _rough_box(shape)
        if np.all((low <= points) & (points <= high), axis=1).any():
            yield shape


def _circles_the_axis(edge: Edge) -> bool:
    if edge.geomType() != "CIRCLE":
        return False
    return all(hypot(each.x, each.y) < NOISE for each in (edge.arcCenter(), edge.normal()))


def _rough_box(shape: Shape) -> tuple[Floats, Floats]:
    """Return the lowest and the highest corner of a box that holds the shape, with room to spare."""
    box = Bnd_Box()
    BRepBndLib.Add_s(shape.wrapped, box, False)
    corners = np.array(box.Get())
    return corners[:3] - _MESH_ERROR, corners[3:] + _MESH_ERROR


def _radius_of(shape: Shape) -> float:
    """Return the shape's greatest distance from Z, by how near it comes to a cylinder that surrounds it."""
    low, high = _rough_box(shape)
    surrounding = hypot(max(-low[0], high[0]), max(-low[1], high[1]))
    cylinder = Solid.makeCylinder(surrounding, high[2] - low[2], (0, 0, low[2]))
    wall = next(face for face in cylinder.Faces() if face.geomType() == "CYLINDER")
    nearest = BRepExtrema_DistShapeShape(shape.wrapped, wall.wrapped)
    if not nearest.IsDone():
        raise BuildError("The CAD kernel cannot measure the diameter of the parts made by hand. Simplify their faces.")
    return surrounding - float(nearest.Value())


def with_envelope(design: AnySized, parts: Iterable[BuiltPart]) -> AnySized:
    """Return the design with the diameter and length of these parts, and with its limits judged on those."""
    for name, size in _envelope_of(design, parts).items():
        if abs(size - design[name]) > _PRECISION:
            design = _with_measured(design, name, round(size, 4))
    return design


def _with_measured(design: AnySized, name: str, size: float) -> AnySized:
    # Where the value is also a sized key, design.yaml must still give it as it was sized.
    spec = with_sizes(design.spec, {name: design.values[name]})
    design = replace(design, spec=spec, values={**design.values, name: Value(size, "mm", "computed", _MEASURED)})
    if name not in design.checks:
        return design
    before = design.checks[name]
    remedy = _REMEDY.format(", ".join(design.by_hand), _TOO[name], name)
    check = replace(before, value=size, basis=_MEASURED, mend=remedy, excused=False)
    check = replace(check, accepted=not check.ok and name in spec.accepted())
    accepted = [acceptance(name, check)] if check.accepted else []
    outdated = acceptance(name, before)
    return replace(
        design,
        checks={**design.checks, name: check},
        cautions=(*accepted, *(caution for caution in design.cautions if caution != outdated)),
        warnings=(*accepted, *(warning for warning in design.warnings if warning != outdated)),
    )
