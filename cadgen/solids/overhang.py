"""Measures on a mesh what a filament printer could not make without support."""

import numpy as np
from manifold3d import CrossSection, JoinType

from cadgen.solids.mesh import Mesh

OVERHANG = 0.72  # The downward share of a face's normal, from which it is flatter than 45°.
_THREAD_FLANK = 0.9  # A metric thread's flank has 0.87, and prints all the same.
LONGEST_BRIDGE = 12.0
_LEDGE = 0.4  # One line of filament may stand out with nothing under it.
_BAND = 1.0  # Faces within this height of each other are measured together.
_NEGLIGIBLE = 0.5  # mm²


def unsupported_area(mesh: Mesh, *, has_thread: bool = False) -> float:
    """Return the area that needs support, in mm², of a mesh that lies on the bed at z = 0.

    That is the area of the faces that are flatter than 45°, less those that span at most 12 mm between walls.
    """
    lowest = mesh.corners[:, :, 2].min(axis=1)
    overhanging = mesh.normals[:, 2] < -(_THREAD_FLANK if has_thread else OVERHANG)
    overhanging &= mesh.corners[:, :, 2].max(axis=1) > 1e-3
    bands = np.floor(lowest / _BAND)
    area = 0.0
    for band in np.unique(bands[overhanging]):
        chosen = overhanging & (bands == band)
        shadow = CrossSection(list(np.ascontiguousarray(mesh.corners[chosen][:, ::-1, :2])))
        if shadow.area() > _NEGLIGIBLE:
            walls = mesh.manifold.slice(max(1e-3, lowest[chosen].min() - 0.01))
            # Growing the walls and shrinking them again fills each gap that is short enough to bridge.
            bridged = walls.offset(LONGEST_BRIDGE / 2, JoinType.Miter).offset(
                _LEDGE - LONGEST_BRIDGE / 2, JoinType.Miter
            )
            area += (shadow - bridged).area()
    return area if area > _NEGLIGIBLE else 0.0
