"""Lays out every copy of the printable parts in rows, on as many printer beds as they need."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from cadgen.writers.printing.prototype import BED_MARGIN, Piece

SPACING = 3.0


@dataclass
class _Shelf:
    """One row of pieces across the bed. `x` is where its next piece starts."""

    y: float
    depth: float
    x: float = BED_MARGIN


@dataclass
class Plate:
    """One printer bed, and the pieces on it, each with the x and y of its centre in mm."""

    bed: Sequence[float]
    copies: list[tuple[Piece, float, float]] = field(default_factory=list)
    _shelves: list[_Shelf] = field(default_factory=list)

    def add(self, piece: Piece) -> bool:
        """Put a piece on the bed if there is room, and tell whether there was. An empty bed takes any piece."""
        width, depth, _ = piece.mesh.extents
        top = self._shelves[-1].y + self._shelves[-1].depth + SPACING if self._shelves else BED_MARGIN
        fresh = _Shelf(top, depth)
        for shelf in (*self._shelves, fresh):
            if shelf.x + width <= self.bed[0] - BED_MARGIN and shelf.y + depth <= self.bed[1] - BED_MARGIN:
                self.copies.append((piece, shelf.x + width / 2, shelf.y + depth / 2))
                shelf.x += width + SPACING
                if shelf is fresh:
                    self._shelves.append(fresh)
                return True
        if self.copies:
            return False
        # Too large for the margins, or for the bed: alone, in the middle.
        self.copies.append((piece, self.bed[0] / 2, self.bed[1] / 2))
        self._shelves.append(_Shelf(self.bed[1], 0))
        return True


def lay_out(pieces: Sequence[Piece], bed: Sequence[float]) -> list[Plate]:
    plates: list[Plate] = []
    # The deepest come first, so that each later one fits any shelf.
    for piece in sorted(pieces, key=lambda piece: (piece.part.prints_alone, -piece.mesh.extents[1])):
        for _ in range(piece.part.quantity):
            alike = (plate for plate in plates if plate.copies[0][0].part.prints_alone == piece.part.prints_alone)
            if not any(plate.add(piece) for plate in alike):
                plates.append(Plate(bed))
                plates[-1].add(piece)
    return plates
