"""Meshes a kit's shapes directly. A kit is only printed, so it needs no exact solids, and this is far quicker."""

from cmath import phase, rect
from functools import lru_cache
from math import acos, ceil, pi

import numpy as np
from manifold3d import CrossSection, Manifold, OpType

from cadgen.geometry.shapes import Extruded, Joined, Machined, Placed, Rod, Shape, Turned
from cadgen.solids.gate import MESH_VOLUME_ERROR, TOLERANCE
from cadgen.solids.mesh import Mesh, matrix_at
from cadgen.solids.part import BuiltShape


@lru_cache(maxsize=64)  # The plates, the gate and the guide all ask for it.
def mesh_of_shape(shape: Shape) -> Mesh:
    """Return a watertight mesh within the gate's tolerance of the shape."""
    # A boolean leaves slivers where two faces lie in one plane. They would spoil an STL, whose corners are rounded.
    mesh = _manifold(shape).simplify(1e-3).to_mesh64()
    return Mesh(np.array(mesh.vert_properties[:, :3]), np.array(mesh.tri_verts, np.int64))


@lru_cache(maxsize=256)  # Screws, nuts and their holes repeat.
def _manifold(shape: Shape) -> Manifold:
    match shape:
        case Rod(diameter, bottom, top):
            rod = Manifold.cylinder(top - bottom, diameter / 2, quality=_segments(diameter / 2))
            return rod.translate((0, 0, bottom))
        case Turned(outline, (), arc):
            section = CrossSection.even_odd([[(diameter / 2, z) for diameter, z in outline]])
            segments = _segments(max(diameter for diameter, _ in outline) / 2)
            return section.revolve(segments, arc).rotate((0, 0, -arc / 2))
        case Extruded():
            points = [(point.real, point.imag) for edge in shape.edges() for point in _along(edge)]
            prism = CrossSection.even_odd([points]).extrude(shape.top - shape.bottom)
            return prism.translate((0, 0, shape.bottom))
        case Placed(inner, place):
            return _manifold(inner).transform(matrix_at(place))
        case Joined(base, additions):
            return Manifold.batch_boolean([_manifold(each) for each in (base, *additions)], OpType.Add)
        case Machined(blank, cuts):
            return Manifold.batch_boolean([_manifold(blank), *(_manifold(cut.tool) for cut in cuts)], OpType.Subtract)
    return BuiltShape(shape).mesh(TOLERANCE, MESH_VOLUME_ERROR).manifold  # Such as a thread, by the CAD kernel.


def _segments(radius: float) -> int:
    """Return how many chords keep a circle within the tolerance. It is a multiple of four, for symmetry."""
    return 4 * max(4, ceil(pi / acos(max(0, 1 - TOLERANCE / radius)) / 4))


def _along(edge: tuple[complex, ...]) -> list[complex]:
    """Return the points of a line or an arc, from its start to just before its end."""
    if len(edge) == 2:
        return [edge[0]]
    start, via, end = edge
    ratio = (end - start) / (via - start)
    centre = start + (via - start) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
    sweep = 2 * phase((end - via) / (via - start))
    radius = abs(start - centre)
    steps = ceil(_segments(radius) * abs(sweep) / (2 * pi))
    return [centre + (start - centre) * rect(1, sweep * index / steps) for index in range(steps)]
