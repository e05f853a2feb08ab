"""The data that is sent to a finite-element worker process, and the results that come back from it."""

from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cadgen.core.loading import LoadedPart

Array = NDArray[np.float64]
SETTLED = 0.05  # A finer mesh must move the stresses by less than this.
SAG = 0.4  # mm: the most by which the chord of an element may leave its circle.


class Job(NamedTuple):
    """One part to be solved: its STEP file, its loads, its density in kg/m³ and its modulus in MPa."""

    step: Path
    loaded: LoadedPart
    density: float
    modulus: float


class Balance(NamedTuple):
    """The torque (N·m) and thrust (N) that one load case adds up to on the mesh, and how well it is in balance."""

    torque: float
    thrust: float
    missed: float  # How far the torque or the thrust is from the design's, as a share.
    unbalanced: float  # What the reactions leave over, as a share of the loads.


class Skin(NamedTuple):
    """A part's surface as small triangles, each with its von Mises stress in the worst load case, in MPa."""

    corners: Array
    normals: Array
    stress: Array


class Solution(NamedTuple):
    """What the finite elements give for one part, on its finest mesh."""

    stresses: dict[str, tuple[float, float]]  # By place: the mean, and with bending.
    changes: dict[str, tuple[float, ...]]  # The share by which each of the two differs from the mesh before.
    deflections: dict[str, float]
    balances: list[Balance]
    elements: int
    skin: Skin
