"""Packs a model's meshes, colours and placements as the data that the 3D view draws."""

import base64
from dataclasses import replace
from typing import Any

import numpy as np

from cadgen.couplings.base import BETWEEN_MACHINES
from cadgen.geometry.part import BRIGHT
from cadgen.solids.gate import gate_mesh
from cadgen.solids.mesh import matrix_of
from cadgen.solids.model import GatedModel


def scene(model: GatedModel, *, with_shafts: bool = False) -> list[dict[str, Any]]:
    parts = list(model.parts.values())
    if with_shafts:  # The gate has meshed them. A casing behind a shoulder would only hide the coupling.
        fitted = [part for part in model.positions[BETWEEN_MACHINES] if part.name not in model.parts]
        parts += [replace(part, stock=part.stock._replace(colour=BRIGHT)) for part in fitted if "shaft" in part.name]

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
        for part in parts
    ]
