"""What goes to a solving process, and what comes back."""

from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cadgen.core.loading import LoadedPart

Array = NDArray[np.float64]
SETTLED = 0.05  # A finer mesh must move the stresses by less than this.
SAG = 0.4  # mm: the most by which the chord of an element may leave its circle.


class Job(NamedTuple):
    step: Path
    loaded: LoadedPart
    density: float
    modulus: float


class Balance(NamedTuple):
    """Of one case, integrated over the mesh."""

    torque: float
    thrust: float
    missed: float  # Between those and what was meant, as a share of the loads.
    unbalanced: float  # What the reactions leave over, as a share of the loads.


class Skin(NamedTuple):
    """The surface as small triangles, each with its von Mises stress in the worst case."""

    corners: Array
    normals: Array
    stress: Array


class Solution(NamedTuple):
    stresses: dict[str, tuple[float, float]]  # By place: the mean, and with bending.
    changes: dict[str, tuple[float, ...]]  # Of those two, from the mesh before.
    deflections: dict[str, float]
    balances: list[Balance]
    elements: int
    skin: Skin
