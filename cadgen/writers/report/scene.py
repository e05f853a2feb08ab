"""The 3D view's data."""

import base64
from typing import Any

import numpy as np

from cadgen.solids.gate import gate_mesh
from cadgen.solids.mesh import matrix_of
from cadgen.solids.model import Model


def scene(model: Model) -> list[dict[str, Any]]:
    def packed(array: Any, kind: str) -> str:
        return base64.b64encode(np.ascontiguousarray(array, kind).tobytes()).decode()

    return [
        {
            "name": part.name,
            "colour": part.stock.colour,
            "vertices": packed(gate_mesh(part).vertices, "<f4"),
            "triangles": packed(gate_mesh(part).triangles, "<u4"),
            "matrices": [matrix_of(location).round(5).ravel().tolist() for location in part.locations],
        }
        for part in model.parts.values()
    ]
