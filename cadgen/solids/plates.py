"""Stands printable parts on a printer's bed, and lays out every copy of them on as many beds as they need."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from cadgen.geometry.part import Part
from cadgen.solids.mesh import Floats, Mesh

BED_MARGIN = 5.0
SPACING = 3.0
USUAL_FILAMENT = "PLA"
FLEXIBLE_FILAMENT = "TPU"

# The six ways in which a part can lie on a flat side. The last row of each is the part's own direction that points up.
TURNS = [np.array(rows, float) for rows in (
    [[1, 0, 0], [0, 1, 0], [0, 0, 1]], [[1, 0, 0], [0, -1, 0], [0, 0, -1]],
    [[0, 0, -1], [0, 1, 0], [1, 0, 0]], [[0, 0, 1], [0, 1, 0], [-1, 0, 0]],
    [[1, 0, 0], [0, 0, -1], [0, 1, 0]], [[1, 0, 0], [0, 0, 1], [0, -1, 0]],
)]  # fmt: skip
_QUARTER_TURN = np.array([[0.0, -1, 0], [1, 0, 0], [0, 0, 1]])


class Piece(NamedTuple):
    """A printable part, its mesh as it lies on the bed, and the matrix that moves it from the part's frame to there."""

    part: Part
    mesh: Mesh
    to_bed: Floats

    def filament(self, rigid: str) -> str:
        """Return the name of the piece's filament, in a print whose rigid parts are of `rigid`."""
        return FLEXIBLE_FILAMENT if self.part.is_elastomer else rigid

    def fits(self, bed: Sequence[float]) -> bool:
        return bool(np.all(self.mesh.extents <= np.array(bed) + 1e-3))


def on_bed(part: Part, mesh: Mesh, turn: Floats, bed: Sequence[float], scale: float = 1) -> Piece:
    """Return the part turned and scaled, standing on z = 0 with its longer side along the bed's longer side."""
    width, depth, _ = np.abs(turn) @ mesh.extents
    matrix = np.eye(4)
    matrix[:3, :3] = scale * (turn if (width - depth) * (bed[0] - bed[1]) >= 0 else _QUARTER_TURN @ turn)
    low, high = mesh.transformed(matrix).bounds
    matrix[:3, 3] = -(low[0] + high[0]) / 2, -(low[1] + high[1]) / 2, -low[2]
    return Piece(part, mesh.transformed(matrix), matrix)


class _Space(NamedTuple):
    """A free rectangle of a bed. It includes the spacing behind the pieces that it will take."""

    x: float
    y: float
    width: float
    depth: float


@dataclass
class Plate:
    """One printer bed, and the pieces on it, each with the x and y of its centre in mm."""

    bed: Sequence[float]
    copies: list[tuple[Piece, float, float]] = field(default_factory=list)

    def __post_init__(self) -> None:
        width, depth = (side - 2 * BED_MARGIN + SPACING for side in self.bed[:2])
        self._free = [_Space(BED_MARGIN, BED_MARGIN, width, depth)]

    def add(self, piece: Piece) -> bool:
        """Put a piece on the bed if there is room, and tell whether there was. An empty bed takes any piece."""
        width, depth, _ = piece.mesh.extents + SPACING
        if spaces := [space for space in self._free if space.width >= width and space.depth >= depth]:
            space = min(spaces, key=lambda space: space.width * space.depth)
            self._free.remove(space)
            self._free.append(_Space(space.x + width, space.y, space.width - width, depth))
            self._free.append(_Space(space.x, space.y + depth, space.width, space.depth - depth))
            self.copies.append((piece, space.x + (width - SPACING) / 2, space.y + (depth - SPACING) / 2))
            return True
        if self.copies:
            return False
        # Too large for the margins, or for the bed: alone, in the middle.
        self.copies.append((piece, self.bed[0] / 2, self.bed[1] / 2))
        self._free.clear()
        return True


def lay_out(pieces: Sequence[Piece], bed: Sequence[float]) -> list[Plate]:
    plates: list[Plate] = []
    # The deepest come first, so that each later one fits beside them.
    for piece in sorted(pieces, key=lambda piece: (piece.part.is_elastomer, -piece.mesh.extents[1])):
        for _ in range(piece.part.quantity):
            alike = (plate for plate in plates if plate.copies[0][0].part.is_elastomer == piece.part.is_elastomer)
            if not any(plate.add(piece) for plate in alike):
                plates.append(Plate(bed))
                plates[-1].add(piece)
    return plates
