"""The 3D view's library and data."""

from __future__ import annotations

import base64
import zipfile
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from cadgen.core.errors import BuildError
from cadgen.solids.gate import gate_mesh
from cadgen.solids.mesh import matrix_of
from cadgen.solids.model import Model


def three_js() -> str:
    """three.js, from the viewer that trimesh ships. Importing trimesh itself would take 0.6 s."""
    package = find_spec("trimesh")
    try:
        if package is None or package.origin is None:
            raise OSError("it is not installed")
        with zipfile.ZipFile(Path(package.origin).parent / "resources" / "templates" / "viewer.zip") as archive:
            page = archive.read("viewer.html.template").decode()
        return page[page.index("<script>") + len("<script>") : page.index("var camera,controls")]
    except (OSError, KeyError, ValueError) as error:
        raise BuildError(
            f"The 3D viewer comes from trimesh 5, and cannot be read ({error}). Reinstall cadgen."
        ) from error


def scene(model: Model) -> list[dict[str, Any]]:
    def packed(array: Any, kind: str) -> str:
        return base64.b64encode(np.ascontiguousarray(array, kind).tobytes()).decode()

    return [
        {
            "name": part.name,
            "colour": part.stock.colour,
            "vertices": packed(gate_mesh(part).vertices, "<f4"),
            "triangles": packed(gate_mesh(part).triangles, "<u4"),
            "matrices": [matrix_of(location).round(5).ravel().tolist() for location in part.placements],
        }
        for part in model.parts.values()
    ]
