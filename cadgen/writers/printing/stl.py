"""Writes binary STL, one file for each printable part."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from cadgen.solids.mesh import STL_RECORD
from cadgen.solids.plates import Piece


def write_stl(pieces: Sequence[Piece], folder: Path) -> None:
    folder.mkdir()
    for part, mesh, _ in pieces:
        records = np.zeros(len(mesh.triangles), STL_RECORD)
        records["normal"] = mesh.normals
        records["corners"] = mesh.corners
        header = f"cadgen {part.name}, millimetres".encode().ljust(80)
        (folder / f"{part.name}.stl").write_bytes(header + len(records).to_bytes(4, "little") + records.tobytes())
