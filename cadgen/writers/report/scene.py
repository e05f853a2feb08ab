"""Packs meshes, colours, placements and steps of assembly as the data that the 3D view draws and plays."""

import base64
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from cadgen.core.fitting import DRIVEN_MACHINE, DRIVING_MACHINE, Step
from cadgen.couplings.base import BETWEEN_MACHINES
from cadgen.geometry.assembling import Copy, Travel, travels
from cadgen.geometry.part import BRIGHT, Part
from cadgen.geometry.place import Place, Vector
from cadgen.solids.gate import gate_mesh
from cadgen.solids.mesh import Mesh, matrix_at
from cadgen.solids.model import GatedModel
from cadgen.solids.part import BuiltPart

_KIT_WAY = 35.0  # How far from its place a kit's piece starts, in mm.


def scene(model: GatedModel, *, with_shafts: bool = False) -> list[dict[str, Any]]:
    parts = [*model.parts.values(), *(_shafts(model) if with_shafts else [])]
    return [packed_part(part, gate_mesh(part)) for part in parts]


def assembly_scene(model: GatedModel, steps: Sequence[Step]) -> dict[str, Any]:
    """Return the model's `scene`, with shafts that show only while its assembly is played, and the `steps` to play."""
    d = model.sized.dimensions
    shafts = {part.name: part for part in _shafts(model)}
    machines: dict[str, list[Part]] = {DRIVING_MACHINE: [], DRIVEN_MACHINE: []}
    for end in d.ends:
        own = [shafts[part.name] for part in end.machine(d.outer_diameter) if part.name in shafts]
        machines[end.machine_name if end.has_machine else DRIVING_MACHINE] += own
    helpers = [packed_part(part, gate_mesh(part)) | {"onlyInSteps": True} for part in shafts.values()]
    way = 0.4 * max(d.outer_diameter, d.length)
    return {"scene": [*scene(model), *helpers], "steps": packed_steps([*model.parts.values()], steps, machines, way)}


def _shafts(model: GatedModel) -> list[BuiltPart]:
    """Return the machines' shafts, which the gate has meshed. A casing behind a shoulder would hide the coupling."""
    fitted = [part for part in model.positions[BETWEEN_MACHINES] if part.name not in model.parts]
    return [replace(part, stock=part.stock._replace(colour=BRIGHT)) for part in fitted if "shaft" in part.name]


def packed(array: Any, kind: str) -> str:
    return base64.b64encode(np.ascontiguousarray(array, kind).tobytes()).decode()


def matrix_by_rows(place: Place) -> list[float]:
    return [*matrix_at(place).round(5).ravel().tolist(), 0, 0, 0, 1]


def packed_part(part: Part, mesh: Mesh) -> dict[str, Any]:
    return {
        "name": part.name,
        "colour": part.stock.colour,
        "vertices": packed(mesh.vertices, "<f4"),
        "triangles": packed(mesh.triangles, "<u4"),
        "matrices": [matrix_by_rows(copy) for copy in part.placements],
    }


def packed_steps(
    parts: Sequence[Part],
    steps: Sequence[Step],
    machines: Mapping[str, Sequence[Part]] | None = None,
    way: float = _KIT_WAY,
) -> list[dict[str, Any]]:
    """Return the steps as `player.js` takes them. A piece starts `way` mm from its place, or further."""
    result: list[dict[str, Any]] = [{"words": step.words, "moves": []} for step in steps]
    queues: Counter[tuple[int, Vector]] = Counter()  # Pieces that come the same way in one step line up.
    for travel in travels(parts, steps, machines):
        direction = travel.direction(travel.moving[0]) if travel.moving else (0, 0, 0)
        queues[travel.step, direction] += 1
        distance = min(way * queues[travel.step, direction], travel.move.distance)
        result[travel.step]["moves"].append(_packed_move(travel, distance))
    return result


def _packed_move(travel: Travel, way: float) -> dict[str, Any]:
    def name(copy: Copy) -> str:
        return f"{copy.part.name} {copy.number}"

    return {
        "standing": [name(copy) for copy in travel.standing],
        "moving": {name(copy): [round(way * share, 2) for share in travel.direction(copy)] for copy in travel.moving},
        "lead": travel.move.lead,
    }
