"""Sections through the assembly, cut on the parts' meshes: the kernel would take minutes on the springs."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from math import atan2, degrees
from typing import NamedTuple

import numpy as np
from manifold3d import CrossSection, Manifold, OpType

from cadgen.core.maths import cos, sin
from cadgen.geometry.place import place
from cadgen.solids.gate import gate_mesh
from cadgen.solids.mesh import Floats, matrix_of
from cadgen.solids.part import BuiltPart

_FAR = 20_000.0
_SIMPLIFY = 0.01
_MOST_TRIANGLES_BEHIND = 8000  # Springs behind the plane are left out, as draughtsmen do.


class AssemblyCut(NamedTuple):
    """A section through the assembly, as regions in the view's plane, in the model's millimetres."""

    faces: dict[str, CrossSection]
    behind: list[CrossSection]
    whole: set[str]  # Fasteners, keys and pins that the plane passes along. They are drawn uncut.


class _Copy(NamedTuple):
    """One copy of a part as a mesh, in the coordinates of the view."""

    part: BuiltPart
    solid: Manifold
    low: float  # Depth along the line of sight. The cutting plane is at 0, and the viewer above it.
    high: float
    origin: float
    whole: bool


def _copies(parts: Sequence[BuiltPart], view: Floats) -> Iterator[_Copy]:
    for part in parts:
        mesh = gate_mesh(part)
        for location in part.locations:
            matrix = (view @ matrix_of(location))[:3]
            depths = mesh.vertices @ matrix[2, :3] + matrix[2, 3]
            whole = part.lengthwise is not None and abs(matrix[2, "xyz".index(part.lengthwise)]) < 0.01
            yield _Copy(part, mesh.manifold.transform(matrix), depths.min(), depths.max(), matrix[2, 3], whole)


def _cut(copies: list[_Copy], behind: list[_Copy], window: CrossSection) -> AssemblyCut:
    pieces = defaultdict(list)
    for copy in copies:
        if copy.low < 0 < copy.high:
            pieces[copy.part.name].append(copy.solid.project() if copy.whole else copy.solid.slice(0))
    slices = {name: CrossSection.batch_boolean(each, OpType.Add) ^ window for name, each in pieces.items()}
    faces = {}
    covered = CrossSection()
    # Drawn by convention, mated threads overlap. The smaller part is the external one, and covers the other.
    for name, section in sorted(slices.items(), key=lambda item: item[1].area()):
        if section.area() > 1e-6:
            faces[name] = (section - covered).simplify(_SIMPLIFY)
            covered += section
    outlines = []
    # The copies of a part that lie at one depth do not hide each other, and one boolean for all is much quicker.
    for _, alike in groupby(behind, key=lambda copy: (copy.part.name, round(copy.low, 3), round(copy.high, 3))):
        shadows = [
            (copy.solid.trim_by_plane((0, 0, -1), 0) if copy.high > 0 else copy.solid).project() for copy in alike
        ]
        shadow = CrossSection.batch_boolean(shadows, OpType.Add) ^ window
        visible = (shadow - covered).offset(-0.03).offset(0.03).simplify(_SIMPLIFY)  # Without the meshes' slivers.
        covered += shadow
        if not visible.is_empty():
            outlines.append(visible)
    return AssemblyCut(faces, outlines, {copy.part.name for copy in copies if copy.whole})


def cross_cut(parts: Sequence[BuiltPart], z: float) -> AssemblyCut:
    """Return the assembly's section across the axis at this z, seen from +Z with X up."""
    copies = list(_copies(parts, np.array([[0, -1, 0, 0], [1, 0, 0, 0], [0, 0, 1, -z - 1e-4], [0, 0, 0, 1]])))
    behind = [
        copy
        for copy in copies
        if copy.low < 0 and (copy.part.quantity == 1 or copy.solid.num_tri() < _MOST_TRIANGLES_BEHIND)
    ]
    # Of the parts that reach the plane, the deepest goes last: it may be a cup round the others.
    behind.sort(
        key=lambda copy: (copy.high > 0 and copy.part.quantity == 1, -round(min(copy.high, 0), 3), -round(copy.low, 3))
    )
    return _cut(copies, behind, CrossSection.square((2 * _FAR, 2 * _FAR), True))


def axial_cut(parts: Sequence[BuiltPart], lower_angle: float) -> AssemblyCut:
    """Return the assembly's section along the axis.

    Above the axis it shows the half-plane at +X, and below it the half-plane at `lower_angle`.
    """
    halves = []
    for turn, bottom in ((0.0, 0.0), (lower_angle - 180, -_FAR)):
        c, s = cos(turn), sin(turn)
        copies = list(_copies(parts, np.array([[0, 0, 1, 0], [c, s, 0, 0], [-s, c, 0, -1e-4], [0, 0, 0, 1]])))
        # A clamp or a spring that the plane only grazes would show as a stray chip.
        copies = [copy for copy in copies if copy.part.quantity == 1 or abs(copy.origin) < 0.01]
        # Behind the plane only the turned parts are drawn, the innermost first.
        turned = [copy for copy in copies if copy.part.quantity == 1 and copy.low < 0 < copy.high]
        turned.sort(key=lambda copy: -copy.low)
        halves.append(_cut(copies, turned, CrossSection.square((2 * _FAR, _FAR)).translate((-_FAR, bottom))))
    upper, lower = halves
    faces = {
        name: upper.faces.get(name, CrossSection()) + lower.faces.get(name, CrossSection())
        for name in upper.faces | lower.faces
    }
    return AssemblyCut(faces, upper.behind + lower.behind, upper.whole | lower.whole)


def turned_to(part: BuiltPart, angle: float) -> BuiltPart:
    """Return the part turned about the axis, so that its first copy lies in the half-plane at `angle`."""
    x, y = matrix_of(part.locations[0])[:2, 3]
    return part.shifted(place(turn=angle - degrees(atan2(y, x))))
