"""Turns loads and seats into forces at the integration points of a part's surface.

Faces are found by their geometry.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cadgen.core.errors import BuildError
from cadgen.core.loading import Seat, Surface, SurfaceLoad
from cadgen.stress.results import SAG, Array

_Z = np.array([0.0, 0.0, 1.0])


class Points(NamedTuple):
    """The integration points of a surface: their positions, their normals, and the area that each stands for."""

    places: Array
    normals: Array  # Outward.
    areas: Array


class Forces(NamedTuple):
    """Force vectors in N, at the integration points that have these indices."""

    indices: NDArray[np.intp]
    vectors: Array

    def resultant(self, points: Points) -> Array:
        """Return the total force in N and the total moment about the origin in N·mm, as six numbers."""
        return np.concatenate([self.vectors.sum(0), np.cross(points.places[self.indices], self.vectors).sum(0)])


class _Patch(NamedTuple):
    """The integration points that lie on one loaded or supported face."""

    indices: NDArray[np.intp]
    points: Points
    along: Array  # From 0 at the surface's start to 1 at its end.
    around: Array  # In turns.


def _patch(points: Points, surface: Surface) -> _Patch:
    axis = np.array(surface.axis, float)
    offsets = points.places - surface.origin
    heights = offsets @ axis
    radii = np.sqrt(np.maximum(0, np.einsum("ij,ij->i", offsets, offsets) - heights**2))
    start, end = (complex(diameter / 2, height) for diameter, height in (surface.start, surface.end))
    way = (end - start) / abs(end - start)
    local = (radii + 1j * heights - start) / way
    # An element that had to be straightened lies a little off its cylinder.
    near = np.abs(local.imag) < 1e-3 + np.minimum(0.06 * radii, SAG) * abs(way.imag)
    found = np.flatnonzero(near & (local.real >= 0) & (local.real <= abs(end - start)))
    places = points.places[found]
    outward = offsets[found] - np.outer(heights[found], axis)
    outward /= np.maximum(1e-12, radii[found, None])
    facing = np.abs(np.einsum("ij,ij->i", points.normals[found], way.real * axis - way.imag * outward)) > 0.95
    turned = np.angle((places[:, 0] + 1j * places[:, 1]) * np.exp(-1j * np.radians(surface.arc[0])), deg=True)
    boxed = np.all((places >= surface.box[0]) & (places <= surface.box[1]), axis=1)
    kept = facing & boxed & (np.abs(turned) <= surface.arc[1] / 2)
    if not kept.any():
        raise BuildError(
            f"the part has no face to load from (diameter, z) {surface.start} to {surface.end} about {surface.origin}"
        )
    first = np.roll(axis, 1)
    around = np.arctan2(outward[kept] @ np.cross(axis, first), outward[kept] @ first) / (2 * np.pi)
    found = found[kept]
    return _Patch(found, Points(*(each[found] for each in points)), local.real[found] / abs(end - start), around)


def _radial(places: Array) -> Array:
    flat: Array = places * [1, 1, 0]
    return np.asarray(flat / np.maximum(1e-12, np.linalg.norm(flat, axis=1, keepdims=True)))


def load_forces(points: Points, load: SurfaceLoad) -> Forces:
    """Return the forces that spread a load over its face."""
    indices, (places, normals, areas), along, _ = _patch(points, load.on)
    shares = areas * (1 - along if load.tapered else 1)
    shares = (shares / shares.sum())[:, None]
    radial = _radial(places)
    force = np.array(load.force, float)
    vectors = shares * force
    if load.bearing and force.any():
        pressed = -normals * shares * np.maximum(0, -normals @ force)[:, None]
        vectors = pressed * (force @ force) / (pressed.sum(0) @ force)
        vectors += shares * (force - vectors.sum(0))
    lever = float(shares[:, 0] @ np.hypot(places[:, 0], places[:, 1]))
    return Forces(
        indices, vectors + shares * (load.outward * radial + 1000 * load.torque / lever * np.cross(_Z, radial))
    )


def seat_forces(points: Points, seat: Seat) -> Iterator[tuple[Forces, float]]:
    """Yield, for each cell of a seat, the forces of a reaction of 1 N and the area that they act on."""
    indices, (places, normals, areas), along, around = _patch(points, seat.on)
    ways = {"axial": np.tile(_Z, (len(areas), 1)), "turn": np.cross(_Z, _radial(places))}.get(seat.way, -normals)
    sectors, rows = seat.cells
    span = (along - along.min()) / max(1e-12, float(np.ptp(along)))
    for sector in range(sectors):
        offsets = (around * sectors - sector + sectors / 2) % sectors - sectors / 2
        beside = np.abs(offsets) if sectors > 1 else 0  # In sectors, from this one's middle.
        for row in range(rows):
            shares = areas * np.maximum(0, 1 - beside) * np.maximum(0, 1 - np.abs(span * (rows - 1) - row))
            if (area := float(shares.sum())) > 0:
                used = shares > 0
                yield Forces(indices[used], ways[used] * shares[used, None] / area), area
