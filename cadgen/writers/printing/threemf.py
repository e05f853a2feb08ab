"""Writes 3MF, one file for each printer bed.

The format is written directly, because lib3mf has no wheel for Linux on ARM. The tests read it back with lib3mf.
"""

import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape, quoteattr

from numpy.typing import NDArray

from cadgen.core.names import file_stem
from cadgen.solids.plates import Plate, lay_out
from cadgen.writers.printing.prototype import Prototype

_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
_CONTENT_TYPES = (
    '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/></Types>'
)
_RELATIONSHIPS = (
    '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
    '<Relationship Target="/3D/3dmodel.model" Id="rel0" '
    'Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>'
)


def write_3mf(prototype: Prototype, name: str, folder: Path) -> dict[str, str]:
    """Write the prototype's plates, and return the filament of each by its file's name.

    Rigid plates are NAME.3mf, NAME-2.3mf and so on, which programs rely on. A flexible one is NAME-TPU.3mf.
    """
    filaments: dict[str, str] = {}
    for plate in lay_out(prototype.pieces, prototype.settings.bed):
        first = plate.copies[0][0]
        filament = first.filament(prototype.filament)
        number = list(filaments.values()).count(filament) + 1
        marks = [*([filament] if first.part.is_elastomer else []), *([str(number)] if number > 1 else [])]
        file = "-".join([file_stem(name), *marks]) + ".3mf"
        write_plate(plate, name, filament, folder / file)
        filaments[file] = filament
    return filaments


def write_plate(plate: Plate, title: str, filament: str, path: Path) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as package:
        package.writestr("[Content_Types].xml", _XML + _CONTENT_TYPES)
        package.writestr("_rels/.rels", _XML + _RELATIONSHIPS)
        package.writestr("3D/3dmodel.model", _XML + "\n".join(_model(plate, title, filament)))


def _model(plate: Plate, title: str, filament: str) -> Iterator[str]:
    meshes = {piece.part.name: piece.mesh for piece, _, _ in plate.copies}
    ids = {name: number for number, name in enumerate(meshes, 1)}
    yield '<model unit="millimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">'
    yield f'<metadata name="Description">Print in {escape(filament)}</metadata>'
    yield f'<metadata name="Title">{escape(title)}</metadata><metadata name="Application">cadgen</metadata><resources>'
    for name, mesh in meshes.items():
        yield f'<object id="{ids[name]}" name={quoteattr(name)} type="model"><mesh><vertices>'
        yield _for_each_row('<vertex x="%.6f" y="%.6f" z="%.6f"/>', mesh.vertices)
        yield "</vertices><triangles>"
        yield _for_each_row('<triangle v1="%d" v2="%d" v3="%d"/>', mesh.triangles)
        yield "</triangles></mesh></object>"
    yield "</resources><build>"
    for piece, x, y in plate.copies:
        yield f'<item objectid="{ids[piece.part.name]}" transform="1 0 0 0 1 0 0 0 1 {x:.3f} {y:.3f} 0"/>'
    yield "</build></model>"


def _for_each_row(line: str, rows: NDArray[Any]) -> str:
    return "\n".join([line] * len(rows)) % tuple(rows.ravel().tolist())
