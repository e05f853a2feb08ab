"""The gate: the test before any export, that every solid is sound and that no two parts overlap.

Overlap is judged on meshes, where it is some hundred times faster than in the kernel. Faces that touch by design cross
slightly once meshed, so each mesh is first shrunk by its tolerance. What still intersects is a real overlap. No pair is
exempt.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement
from typing import NamedTuple

import numpy as np
from manifold3d import Manifold, OpType
from numpy.typing import NDArray

from cadgen.core.design import Basis, Check
from cadgen.core.errors import BuildError, WriteError
from cadgen.core.progress import Advance, unheard
from cadgen.solids.mesh import Floats, Mesh, matrix_of
from cadgen.solids.part import BuiltPart, BuiltPositions, BuiltShape, instance_names

TOLERANCE = 0.02
MESH_VOLUME_ERROR = 0.05
_SOLID_VOLUME_ERROR = 0.001
_HEAVY = 5000  # A mesh with this many triangles is first tried by a simple wrapping.


class Overlap(NamedTuple):
    """Two pieces that overlap, by their names, and the mean thickness of what they share, in mm."""

    depth: float
    first: str
    second: str


class _Probe(NamedTuple):
    """A part made ready for the overlap test: its shrunk mesh, and each copy's placement and bounding box."""

    names: list[str]
    manifold: Manifold
    matrices: Floats
    inverses: Floats
    boxes: Floats


def gate_mesh(part: BuiltPart) -> Mesh:
    """Return the part's mesh at the tolerance that the gate uses. It is made once, and serves the drawings too."""
    return part.built.mesh(TOLERANCE, MESH_VOLUME_ERROR)


def inspect(
    positions: BuiltPositions,
    tolerance: float = TOLERANCE,
    volume_error: float = MESH_VOLUME_ERROR,
    advance: Advance = unheard,
) -> dict[str, Check]:
    """Test the solids, and return the check `valid_solids` and, if that passes, the check `interference`."""
    distinct = {part.built: part for parts in positions.values() for part in parts}.values()
    faults = []
    for done, part in enumerate(distinct, 1):
        if fault := _fault(part, tolerance, volume_error):
            faults.append(f"{part.name} {fault}")
        advance(done, len(distinct) + 1)  # The last step is the search for overlaps.
    basis = Basis(
        text="Number of parts that are not one valid, watertight solid with the volume that their dimensions give."
    )
    remedy = f"{'; '.join(faults)}. Change the part's dimensions a little." if faults else ""
    checks = {"valid_solids": Check(len(faults), 0, "max", "", remedy, basis)}
    if faults:
        return checks
    shrunk = {part.built: part.built.mesh(tolerance, volume_error).shrunk(tolerance) for part in distinct}
    manifolds = {shape: mesh.manifold for shape, mesh in shrunk.items()}
    cleared: set[tuple[BuiltShape, BuiltShape, bytes]] = set()
    found = [
        (overlap, position)
        for position, parts in positions.items()
        for overlap in _overlaps(parts, shrunk, manifolds, cleared)
    ]
    advance(len(distinct) + 1, len(distinct) + 1)
    depth = max((overlap.depth + 2 * tolerance for overlap, _ in found), default=0.0)
    pairs = "; ".join(f"{overlap.first} overlaps {overlap.second} ({position})" for overlap, position in found[:6])
    tested = ", ".join(positions)
    basis = Basis(text=f"Thickness of the deepest overlap of two parts, on meshes, in these positions: {tested}.")
    checks["interference"] = Check(
        depth, 2 * tolerance, "max", "mm", f"{pairs}. Give these parts more room." if found else "", basis
    )
    return checks


def _fault(part: BuiltPart, tolerance: float, volume_error: float) -> str | None:
    """Say what is wrong with a part's solid or its mesh, in words that follow its name. Return None if it is sound."""
    try:
        body = part.built.body
    except BuildError as error:
        raise BuildError(f"Could not build {part.name}: {error}. Change the part's dimensions a little.") from error
    if len(body.solid.Solids()) != 1 or not body.solid.isValid():
        return "is not one valid solid"
    if not (part.volume > 0 and abs(part.volume - body.volume) <= _SOLID_VOLUME_ERROR * body.volume):
        return f"has a volume of {part.volume:.6g} mm³, but its dimensions give {body.volume:.6g} mm³"
    try:
        part.built.mesh(tolerance, volume_error)
    except WriteError:
        raise
    except BuildError as error:
        return f"is unsound: {error}"
    return None


def _probe(part: BuiltPart, mesh: Mesh, manifold: Manifold) -> _Probe:
    matrices = np.array([matrix_of(location) for location in part.locations])
    centres = matrices[:, :3, :3] @ mesh.bounds.mean(axis=0) + matrices[:, :3, 3]
    reach = np.abs(matrices[:, :3, :3]) @ mesh.extents / 2
    return _Probe(
        instance_names(part),
        manifold,
        matrices,
        np.linalg.inv(matrices),
        np.stack([centres - reach, centres + reach], axis=1),
    )


def _overlaps(
    parts: Sequence[BuiltPart],
    meshes: dict[BuiltShape, Mesh],
    manifolds: dict[BuiltShape, Manifold],
    cleared: set[tuple[BuiltShape, BuiltShape, bytes]],
) -> Iterator[Overlap]:
    """Yield the first overlap of each pair of parts. A relative placement that was found clear is not tried again."""
    probes = {part: _probe(part, meshes[part.built], manifolds[part.built]) for part in parts}
    for one, other in combinations_with_replacement(
        sorted(parts, key=lambda part: -len(meshes[part.built].triangles)), 2
    ):
        large = probes[one]
        small = probes[other]
        near = np.all(
            (large.boxes[:, None, 0] < small.boxes[None, :, 1]) & (small.boxes[None, :, 0] < large.boxes[:, None, 1]),
            axis=2,
        )
        if one is not other and near.any() and _hulls_are_clear(meshes[one.built], large, small, near):
            continue
        for first, row in enumerate(np.triu(near, 1) if one is other else near):
            seconds = np.flatnonzero(row)
            relatives = (large.inverses[first] @ small.matrices[seconds])[:, :3]
            untried = {}
            for second, relative, rounded in zip(seconds, relatives, relatives.round(5) + 0.0, strict=True):
                if (placement := (one.built, other.built, rounded.tobytes())) not in cleared:
                    untried[placement] = small.names[second], small.manifold.transform(relative)
            # One boolean with all the copies costs little more than one with a single copy.
            if untried and overlap_depth(
                large.manifold, Manifold.batch_boolean([copy for _, copy in untried.values()], OpType.Add)
            ):
                depth, name = max((overlap_depth(large.manifold, copy), name) for name, copy in untried.values())
                yield Overlap(depth, large.names[first], name)
                break
            cleared.update(untried)


def _hulls_are_clear(mesh: Mesh, large: _Probe, small: _Probe, near: NDArray[np.bool_]) -> bool:
    """Tell whether the small part misses a simple wrapping round the large one, and so misses that part too.

    This saves time on springs, which have many triangles and many copies.
    """
    if len(mesh.triangles) < _HEAVY or len(large.matrices) < 3:
        return False
    copies = [small.manifold.transform(matrix[:3]) for matrix in small.matrices[near.any(axis=0)]]
    others = Manifold.batch_boolean(copies, OpType.Add)

    def misses(wrapping: Manifold) -> bool:
        placed = [wrapping.transform(matrix[:3]) for matrix in large.matrices[near.any(axis=1)]]
        return not overlap_depth(Manifold.batch_boolean(placed, OpType.Add), others)

    return misses(mesh.prism) or misses(mesh.hull)


def overlap_depth(one: Manifold, other: Manifold) -> float:
    """Return the mean thickness of the volume that two meshes share, in mm, or 0 if they share none."""
    common = one ^ other
    return 2 * common.volume() / common.surface_area() if common.volume() > 1e-9 else 0.0
