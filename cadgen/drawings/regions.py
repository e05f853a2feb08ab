"""Converts plane regions between loops of complex points and manifold3d's `CrossSection`."""

from collections.abc import Sequence

import numpy as np
from manifold3d import CrossSection, triangulate


def region(loops: Sequence[Sequence[complex]]) -> CrossSection:
    """Return the region that lies inside an odd number of the loops."""
    return CrossSection.even_odd([np.array([(point.real, point.imag) for point in loop]) for loop in loops])


def loops_of(section: CrossSection, scale: float = 1) -> list[list[complex]]:
    return [(scale * (polygon[:, 0] + 1j * polygon[:, 1])).tolist() for polygon in section.to_polygons()]


def inner_point(section: CrossSection) -> complex:
    """Return a point well inside a region: the middle of the fattest triangle that it is divided into."""
    polygons = section.to_polygons()
    corners = (np.concatenate(polygons) @ (1, 1j))[triangulate(polygons)]
    areas = np.abs(((corners[:, 1] - corners[:, 0]).conjugate() * (corners[:, 2] - corners[:, 0])).imag)
    perimeters = np.abs(corners - np.roll(corners, 1, axis=1)).sum(axis=1)
    return complex(corners[np.argmax(areas / perimeters)].mean())
