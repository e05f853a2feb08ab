"""Builds springs as a round wire along a centre line, sewn from two faces for each turn."""

from dataclasses import replace
from functools import partial
from itertools import pairwise
from math import ceil, pi

import numpy as np
from cadquery import Edge, Face, Wire
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeFace
from OCP.Geom import Geom_BSplineSurface
from OCP.gp import gp_Pnt
from OCP.TColgp import TColgp_Array2OfPnt

from cadgen.core.maths import circle_area
from cadgen.solids.body import Body, sewn
from cadgen.solids.mesh import Floats, Mesh
from cadgen.solids.splines import DEGREE, knot_arrays, unit_turn

_SPANS_PER_TURN = 12
_SPANS_PER_FACE = 6
_SAMPLES_PER_SPAN = 8
_CLOSED_PITCH = 1.05  # Of the wire: coils that touched would make the solid cut itself.
_SECTION_POLES, _SECTION_CURVE = unit_turn(8)
_SECTION = np.array([(pole.real, pole.imag) for pole, _ in _SECTION_POLES])


def _samples(start: float, stop: float, spans: int) -> Floats:
    """Return evenly spaced parameters from `start` up to `stop`, which is left out: the next stretch begins there."""
    return np.linspace(start, stop, spans * _SAMPLES_PER_SPAN, endpoint=False)


def _coil(radius: float, turns: Floats, heights: Floats) -> Floats:
    return np.stack([radius * np.cos(2 * pi * turns), radius * np.sin(2 * pi * turns), heights], axis=1)


def compression_spring(wire: float, diameter: float, coils: float, length: float, ground: bool = False) -> Body:
    """Return a compression spring from z = 0 to `length`, with a closed coil at each end.

    A ground end thins to a quarter of the wire.
    """
    total = coils + 2
    turns = np.append(_samples(0, total, round(total * _SPANS_PER_TURN)), total)
    first = -wire / 4 if ground else wire / 2  # Height of the wire's middle, where it starts.
    opening = (length - 2 * first - _CLOSED_PITCH * wire * total) / coils

    def ramp(past: Floats) -> Floats:
        """Return max(past, 0), with its corner rounded over half a turn."""
        return np.where(past > 0.25, past, np.clip(past + 0.25, 0, None) ** 2)

    heights = first + _CLOSED_PITCH * wire * turns + opening * (ramp(turns - 1) - ramp(turns - 1 - coils))
    if not ground:
        return _tube(_coil(diameter / 2, turns, heights), wire)
    below, above = (wire * ramp(0.5 - room / wire) for room in (heights, length - heights))
    return _tube(_coil(diameter / 2, turns, heights + (below - above) / 2), wire, 1 - (below + above) / wire)


def extension_spring(wire: float, diameter: float, coils: float, length: float) -> Body:
    """Return an extension spring whose `length`, from z = 0 up, is measured inside its hooks.

    Both lie in the XZ plane.
    """
    radius = diameter / 2
    bend = 2 / _SPANS_PER_TURN
    first_hook = radius - wire / 2  # The centre of its arc.
    pitch = (length - 2 * (first_hook + radius)) / coils
    turns = _samples(bend, coils - bend, round((coils - 2 * bend) * _SPANS_PER_TURN))
    body = _coil(radius, np.append(turns, coils - bend), first_hook + radius + pitch * np.append(turns, coils - bend))

    # From the coils up into the hook, on a cubic with the tangents of both.
    side = 1 if coils % 1 == 0 else -1
    start, end = body[-1], np.array([side * radius, 0, length - first_hook])
    heading = np.array([-2 * pi * start[1], 2 * pi * start[0], pitch])
    reach = 0.39 * np.linalg.norm(end - start)
    poles = [start, start + reach * heading / np.linalg.norm(heading), end - (0, 0, reach), end]
    t = _samples(0, 1, 4)[:, None]
    rise = (1 - t) ** 3 * poles[0] + 3 * t * (1 - t) ** 2 * poles[1] + 3 * t**2 * (1 - t) * poles[2] + t**3 * poles[3]
    arc = np.append(_samples(0, pi, 6), pi)
    hook = np.stack([side * radius * np.cos(arc), 0 * arc, end[2] + radius * np.sin(arc)], axis=1)
    upper = np.concatenate([rise, hook])
    lower = upper[::-1] * (side, -side, -1) + (0, 0, length)  # The same end, turned over.
    return _tube(np.concatenate([lower, body[1:-1], upper]), wire)


def _tube(points: Floats, wire: float, flattened: Floats | None = None) -> Body:
    """Return a round wire along these points. It meets every eighth exactly, and the others give its tangents."""
    along = np.append(0, np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1)))
    tangents = np.gradient(points, along, axis=0, edge_order=2)
    tangents /= np.linalg.norm(tangents, axis=1, keepdims=True)
    normals = np.empty_like(points)
    normal = np.cross(tangents[0], (0.3, 0.9, 0.3) if abs(tangents[0, 2]) > 0.7 else (0, 0, 1))
    for index, tangent in enumerate(tangents):
        normal = normal - (normal @ tangent) * tangent
        normal /= np.sqrt(normal @ normal)
        normals[index] = normal
    axes = np.stack([normals, np.cross(tangents, normals)], axis=1)
    share = np.ones(len(points)) if flattened is None else flattened
    axes[:, :, 2] *= share[:, None]
    rings = points[:, None] + wire / 2 * _SECTION @ axes
    slopes = np.gradient(rings, along, axis=0, edge_order=2)[::_SAMPLES_PER_SPAN]
    rings = rings[::_SAMPLES_PER_SPAN]
    along_spans = along[::_SAMPLES_PER_SPAN]

    spans = len(rings) - 1
    cuts = np.linspace(0, spans, ceil(spans / _SPANS_PER_FACE) + 1).round().astype(int)
    surfaces = [_surface(rings[a : b + 1], slopes[a : b + 1], along_spans[a : b + 1]) for a, b in pairwise(cuts)]
    faces = [Face(BRepBuilderAPI_MakeFace(surface, 1e-7).Face().Reversed()) for surface in surfaces]
    for end in (surfaces[0].UIso(0), surfaces[-1].UIso(along[-1])):
        faces.append(Face.makeFromWires(Wire.assembleEdges([Edge(BRepBuilderAPI_MakeEdge(end).Edge())])))
    # A chord is shorter than its arc by a 24th of the square of the angle that it spans.
    turning = np.linalg.norm(np.diff(tangents, axis=0), axis=1)
    body = sewn(
        faces, circle_area(wire) * float(np.sum(np.diff(along) * (1 + turning**2 / 24) * (share[1:] + share[:-1]) / 2))
    )
    sag = float(np.max(np.diff(along) * turning)) / 8 * 1.25  # The wire's outside bends on a larger radius.
    return replace(body, mesher=partial(_tube_mesh, points, axes, wire, sag), splined=True)


def _tube_mesh(points: Floats, axes: Floats, wire: float, sag: float, tolerance: float) -> Mesh:
    """Mesh a wire as a regular grid. The kernel's mesher would make five times the triangles, and take a second."""
    stride = max(1, min(4, int((tolerance / 2 / sag) ** 0.5)))
    rows = np.append(np.arange(0, len(points) - 1, stride), len(points) - 1)
    sides = max(16, ceil(pi / np.arccos(max(0, 1 - tolerance / wire))))
    angles = np.linspace(0, 2 * pi, sides, endpoint=False)
    vertices = points[rows, None] + wire / 2 * np.stack([np.cos(angles), np.sin(angles)], axis=1) @ axes[rows]
    index = np.arange(len(rows) * sides).reshape(-1, sides)
    beside = np.roll(index, -1, axis=1)
    triangles = [
        np.stack([index[:-1], beside[:-1], beside[1:]], axis=-1),
        np.stack([index[:-1], beside[1:], index[1:]], axis=-1),
        np.stack([index[0, :1].repeat(sides - 2), index[0, 2:], index[0, 1:-1]], axis=-1),
        np.stack([index[-1, :1].repeat(sides - 2), index[-1, 1:-1], index[-1, 2:]], axis=-1),
    ]
    return Mesh(vertices.reshape(-1, 3), np.concatenate([group.reshape(-1, 3) for group in triangles]))


def _surface(rings: Floats, slopes: Floats, along: Floats) -> Geom_BSplineSurface:
    """Return the wire's surface through these rings: a cubic Hermite spline, as a B-spline with double knots."""
    third = np.diff(along)[:, None, None] / 3
    inner = np.stack([rings[:-1] + third * slopes[:-1], rings[1:] - third * slopes[1:]], axis=1).reshape(
        -1, *rings.shape[1:]
    )
    net = np.concatenate([rings[:1], inner, rings[-1:]])
    poles = TColgp_Array2OfPnt(1, len(net), 1, len(_SECTION))
    for row, ring in enumerate(net.tolist(), 1):
        for column, pole in enumerate(ring, 1):
            poles.SetValue(row, column, gp_Pnt(*pole))
    knots, counts = knot_arrays(along.tolist(), 2, 4)
    return Geom_BSplineSurface(poles, knots, _SECTION_CURVE.Knots(), counts, _SECTION_CURVE.Multiplicities(), 3, DEGREE)
