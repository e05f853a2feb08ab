"""Describes an uploaded STEP file for the page: a coarse mesh, and each shaft end with the keys that it stands for."""

from collections.abc import Mapping
from itertools import combinations
from pathlib import Path
from typing import Any

import numpy as np
from cadquery import Compound

from cadgen.inputs.measured import MeasuredShaft, face_each_other, keys_of
from cadgen.inputs.shafts import Inches
from cadgen.inputs.sides import SIDES
from cadgen.inputs.spec import plain
from cadgen.inputs.step_text import EDGE_BYTES, require_whole_step
from cadgen.pipeline.machine_files import is_clearly_first
from cadgen.solids.machines.finding import find_ends
from cadgen.solids.machines.step_file import surveyed
from cadgen.solids.machines.survey import Survey, rough_box
from cadgen.writers.report.scene import matrix_by_rows, packed

_NAME = "The file"
_STL_TRIANGLE = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])


def described(contents: bytes, folder: Path) -> dict[str, Any]:
    """Return what the page needs of a STEP file. Each of its `pairs` has the keys of two ends that face each other."""
    require_whole_step(_NAME, len(contents), contents[:EDGE_BYTES], contents[-EDGE_BYTES:])
    folder.mkdir(exist_ok=True)
    (folder / "machine.step").write_bytes(contents)
    survey = surveyed(folder / "machine.step", _NAME)
    ends = find_ends(survey, _NAME.lower())
    facing = [pair for pair in combinations(ends, 2) if face_each_other(*pair)]
    return {
        **_mesh(survey, folder),
        "ends": [_end(end) for end in ends],
        "is_clear": is_clearly_first(ends),
        "pairs": [
            {
                "driving": ends.index(one),
                "driven": ends.index(other),
                "keys": _as_typed({"driving": one, "driven": other}),
            }
            for pair in facing
            for one, other in (pair, pair[::-1])
        ],
    }


def _end(end: MeasuredShaft) -> dict[str, Any]:
    """Return an end with, for either side, its keys and the matrix from the file's coordinates to that side's."""
    return {
        "text": str(end),
        "doubt": end.doubt,
        "tip": end.frame.origin,
        "keys": {side: _as_typed({side: end}) for side in SIDES},
        "from_file": {side: matrix_by_rows(end.along_the_drive(side).inverse()) for side in SIDES},
    }


def _as_typed(shafts: Mapping[str, MeasuredShaft]) -> dict[str, str]:
    def text(value: Any) -> str:
        if isinstance(value, Inches):
            return str(plain(value))
        return f"{value:.10g}" if isinstance(value, float) else str(value)

    return {key: text(value) for key, value in keys_of(shafts) if value is not None}


def _mesh(survey: Survey, folder: Path) -> dict[str, str]:
    """Return the solids' triangles. They pass through an STL file, which is far faster than a loop."""
    whole = Compound.makeCompound(survey.solids)
    path = folder / "machine.stl"
    whole.exportStl(str(path), rough_box(whole).DiagonalLength / 800, 0.6, relative=False)
    corners = np.fromfile(path, _STL_TRIANGLE, offset=84)["corners"].reshape(-1, 3)
    vertices, triangles = np.unique(corners, axis=0, return_inverse=True)
    return {"vertices": packed(vertices, "<f4"), "triangles": packed(triangles, "<u4")}
