"""Writes a kit's files: an STL for each printed part, a 3MF for each plate, kit.json and the guide."""

from collections import Counter
from pathlib import Path
from typing import Any

from cadgen.core.errors import WriteError
from cadgen.geometry.assembling import travels
from cadgen.kits.meshing import mesh_of_shape
from cadgen.kits.planning import Kit, NamedPlate
from cadgen.writers.folder import staged
from cadgen.writers.keeping import keep_by_ledger
from cadgen.writers.printing.stl import write_stl
from cadgen.writers.printing.threemf import write_plate
from cadgen.writers.records import REPORT, as_json
from cadgen.writers.report.page import template
from cadgen.writers.report.scene import packed_part, packed_steps

GUIDE = "kit.html"
_SUBFOLDERS = ("stl/", "plates/")


def write_kit(kit: Kit, folder: Path) -> tuple[list[str], list[str]]:
    """Write the kit, whole or not at all. Return the paths within the folder, and notes on files that were there."""
    plates = kit.plates()
    with staged(folder, kit.design.inputs) as stage:
        if (folder / REPORT).exists():
            raise WriteError(
                f"{folder} holds a build, whose STL files a kit would be mixed up with. Choose another folder."
            )
        write_stl(kit.pieces, stage.path / "stl")
        (stage.path / "plates").mkdir()
        for path, filament, plate in plates:
            write_plate(plate, kit.design.name, filament, stage.path / path)
        (stage.path / "kit.json").write_text(as_json(_data(kit, plates)), encoding="utf-8")
        (stage.path / GUIDE).write_text(_guide(kit, plates), encoding="utf-8")
        written = sorted(stage.names())
        return written, keep_by_ledger(folder, stage, emptied=_SUBFOLDERS)


def _data(kit: Kit, plates: list[NamedPlate]) -> dict[str, Any]:
    return {
        "name": kit.design.name,
        "coupling": kit.design.coupling,
        "scale": kit.scale,
        "clearance": kit.design.spec.print.clearance,
        "parts": {
            piece.part.name: {
                "quantity": piece.part.quantity,
                "filament": kit.filament(piece),
                "grams": round(kit.grams(piece), 2),
            }
            for piece in kit.pieces
        },
        "plates": [plate.path for plate in plates],
        "hardware": kit.hardware(),
        "notes": kit.notes,
    }


def _guide(kit: Kit, plates: list[NamedPlate]) -> str:
    rows = [
        {
            "path": path,
            "filament": filament,
            "grams": sum(kit.grams(piece) for piece, _, _ in plate.copies),
            "counts": Counter(piece.part.name for piece, _, _ in plate.copies),
        }
        for path, filament, plate in plates
    ]
    return template(GUIDE).render(
        design=kit.design,
        kit=kit,
        plates=rows,
        needs=_needs(kit),
        scene=[packed_part(part, mesh_of_shape(part.shape)) for part in kit.parts],
        steps=packed_steps(kit.parts, kit.steps),
    )


def _needs(kit: Kit) -> list[Counter[str]]:
    """Return for each step the pieces that it is the first to use: hardware by its size, and prints by their name."""
    needs: list[Counter[str]] = [Counter() for _ in kit.steps]
    used = set()
    for travel in travels(kit.parts, kit.steps):
        for copy in (*travel.standing, *travel.moving):
            if copy not in used:
                used.add(copy)
                needs[travel.step][copy.part.designation or copy.part.name.replace("_", " ")] += 1
    return needs
