"""The gate of a kit: no two pieces overlap as it is put together, in any position, or anywhere in a whole turn.

Overlap is judged as the build's gate judges it, on meshes that are shrunk by their tolerance.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations

import numpy as np
from manifold3d import Manifold, OpType

from cadgen.core.fitting import From, Step
from cadgen.core.maths import around
from cadgen.elements.kit import Mechanism
from cadgen.elements.kit_hardware import KitPart, NoKit
from cadgen.geometry.assembling import Copy, travels
from cadgen.geometry.part import Part
from cadgen.geometry.place import Place, place
from cadgen.kits.meshing import mesh_of_shape
from cadgen.kits.stand import DRIVEN_PEDESTAL
from cadgen.solids.gate import TOLERANCE, overlap_depth
from cadgen.solids.mesh import matrix_at

_ANGLES = 36  # In a whole turn.
_WAY_IN = (0.5, 1.5, 3, 6, 10, 16, 25, 40)  # The distances from its place, in mm, at which a piece is tried.
PlacedMesh = tuple[str, Manifold]  # A part's name, and its shrunk mesh where it stands.


class KitGate:
    """Tests one kit. Each method raises `NoKit` with the two parts that overlap."""

    def __init__(self) -> None:
        self._shrunk: dict[object, Manifold] = {}

    def check_position(self, position: str, parts: Sequence[KitPart]) -> None:
        """Test every pair of pieces that stand near each other."""
        pieces = self._pieces(parts)
        boxes = np.array([manifold.bounding_box() for _, manifold in pieces])
        near = np.all(boxes[:, None, :3] < boxes[None, :, 3:], axis=2)
        for one, other in combinations(range(len(pieces)), 2):
            if near[one, other] and near[other, one]:
                _require_clear([pieces[one]], [pieces[other]], position)

    def check_turn(self, position: str, parts: Sequence[KitPart], slips: bool, offset: float = 0) -> None:
        """Turn the crank once. The driven side turns too unless it `slips`, and stands `offset` out of line."""
        aside = place(offset * 1j)
        parts = [part.shifted(aside) if part.name == DRIVEN_PEDESTAL else part for part in parts]
        rigid = [part for part in parts if not (offset and part.is_soft)]
        sides = {side: [part for part in rigid if part.side == side] for side in ("driving", "driven", "")}
        bodies = {side: _union(self._pieces(own)) for side, own in sides.items()}
        for angle in around(_ANGLES):
            turn = place(turn=angle)
            moves = {"driving": turn, "driven": aside if slips else aside @ turn, "": Place()}
            placed = {side: bodies[side].transform(matrix_at(move)) for side, move in moves.items()}
            for one, other in combinations(moves, 2):
                turn_together = "" not in (one, other) and not (slips or offset)
                if not turn_together and overlap_depth(placed[one], placed[other]):
                    these = self._pieces(part.shifted(moves[one]) for part in sides[one])
                    those = self._pieces(part.shifted(moves[other]) for part in sides[other])
                    _require_clear(these, those, f"{position}, with the crank at {angle:g}°")

    def check_assembly(self, parts: Sequence[KitPart], steps: Sequence[Step]) -> None:
        """Move each piece along its way in, past those that are there already, and see that all of them arrive."""
        arrived = 0
        for travel in travels(parts, steps):
            arrived = len(travel.moving) + len(travel.standing)
            if travel.move.way is From.SPRUNG:
                continue
            standing = [self._piece(copy.part, copy.place) for copy in travel.standing if not _is_soft(copy)]
            obstacle = _union(standing)
            for distance in _WAY_IN:
                moving = [
                    self._piece(copy.part, travel.on_its_way(copy, distance))
                    for copy in travel.moving
                    if not _is_soft(copy)
                ]
                if moving and overlap_depth(obstacle, _union(moving)):
                    _require_clear(moving, standing, f"on the way in, in step {travel.step + 1}")
        if arrived != sum(part.quantity for part in parts):
            raise NoKit("its steps of assembly leave some pieces out")

    def _pieces(self, parts: Iterable[Part]) -> list[PlacedMesh]:
        return [self._piece(part, at) for part in parts for at in part.placements]

    def _piece(self, part: Part, at: Place) -> PlacedMesh:
        if part.shape not in self._shrunk:
            self._shrunk[part.shape] = mesh_of_shape(part.shape).shrunk(TOLERANCE).manifold
        return part.name, self._shrunk[part.shape].transform(matrix_at(at))


def check_kit(mechanism: Mechanism, positions: Mapping[str, Sequence[KitPart]], steps: Sequence[Step]) -> None:
    """Run the whole gate. `positions` are the mechanism's, each with the stand's parts added."""
    gate = KitGate()
    for position, parts in positions.items():
        gate.check_position(position, parts)
    first = next(iter(positions.values()))
    gate.check_assembly(first, steps)
    for position, parts in positions.items():
        gate.check_turn(position, parts, slips=position in mechanism.slipping)
    if mechanism.offset:
        gate.check_turn("out of line", first, slips=False, offset=mechanism.offset)


def _is_soft(copy: Copy) -> bool:
    """Whether a piece is a cord or a band, which is loose until it is tightened. A printed spider holds its shape."""
    return isinstance(copy.part, KitPart) and copy.part.is_soft and copy.part.up is None


def _union(pieces: Sequence[PlacedMesh]) -> Manifold:
    return Manifold.batch_boolean([manifold for _, manifold in pieces], OpType.Add)


def _require_clear(these: Sequence[PlacedMesh], those: Sequence[PlacedMesh], where: str) -> None:
    for name, manifold in these:
        for other_name, other in those:
            if overlap_depth(manifold, other):
                raise NoKit(f"{name} would overlap {other_name} ({where})")
