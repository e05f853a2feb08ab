"""Prints DXF documents to one PDF. ezdxf resolves dimensions, arcs and hatches to lines.

Its own backends are not used: they turn text into outlines, which cannot be searched, and take four times as long.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ezdxf.disassemble import recursive_decompose
from ezdxf.document import Drawing
from ezdxf.path import make_path
from ezdxf.render.hatching import hatch_entity
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from cadgen.core.version import VERSION
from cadgen.drawings.canvas import CAP_HEIGHT, font, lacks_glyph, text_width
from cadgen.writers.drawings.dxf import LAYERS

_CHAIN = (8, 1.5, 1, 1.5)
_DATE = re.compile(rb"/(CreationDate|ModDate)\s+\(D:[^)]*\)")
Points = Iterable[Sequence[float]]


def write_pdf(documents: Sequence[Drawing], title: str, path: Path) -> None:
    pdf = Canvas(str(path), invariant=True, pageCompression=1, initialFontName=font().fontName)
    pdf.setTitle(title)
    pdf.setCreator(f"cadgen {VERSION}")
    pdf.setAuthor("")
    pdf.setSubject("")
    for document in documents:
        _page(pdf, document)
        pdf.showPage()
    path.write_bytes(_without_dates(pdf.getpdfdata()))


def _without_dates(pdf: bytes) -> bytes:
    """Blank out the file's dates: ReportLab gives a reproducible file the year 2000, and cannot leave them out.

    Spaces take their place, since a PDF finds its objects by their offsets.
    """
    return _DATE.sub(lambda date: b" " * len(date[0]), pdf)


def _page(pdf: Canvas, document: Drawing) -> None:
    """In millimetres of paper."""
    space, unit = document.modelspace(), document.header["$LTSCALE"]
    pdf.setPageSize((space.dxf.limmax.x / unit * mm, space.dxf.limmax.y / unit * mm))
    pdf.scale(mm, mm)
    pdf.setLineCap(1)
    pdf.setLineJoin(1)
    lines: dict[str, list[Points]] = defaultdict(list)
    entity: Any
    for source in space:
        for entity in recursive_decompose([source]):
            kind, layer = entity.dxftype(), source.dxf.layer
            if kind in ("TEXT", "MTEXT"):
                _text(pdf, entity, unit)
            elif kind == "HATCH" and entity.dxf.solid_fill:
                _fill(pdf, [path.vertices for path in entity.paths], unit)
            elif kind == "HATCH":
                lines[layer] += hatch_entity(entity, jiggle_origin=False)
            elif kind == "LINE":
                lines[layer].append([entity.dxf.start, entity.dxf.end])
            elif kind != "POINT":
                points: Any = make_path(entity).flattening(0.02 * unit, 2)
                _fill(pdf, [points], unit) if kind == "SOLID" else lines[layer].append(points)
    for layer, polylines in lines.items():
        pdf.setLineWidth(LAYERS[layer][0] / 100)
        pdf.setDash(_CHAIN if layer == "CENTRE" else [])
        pdf.addLiteral(f"{_path(polylines, unit)} S")


def _path(polylines: Iterable[Points], unit: float) -> str:
    """In PDF's own operators: ReportLab's path object is slow to format its numbers."""
    return "\n".join(
        f"{point[0] / unit:.3f} {point[1] / unit:.3f} {'l' if index else 'm'}"
        for points in polylines
        for index, point in enumerate(points)
    )


def _fill(pdf: Canvas, loops: Iterable[Points], unit: float) -> None:
    if path := _path(loops, unit):
        pdf.addLiteral(f"{path} f*")


def _text(pdf: Canvas, entity: Any, unit: float) -> None:
    dxf, text = entity.dxf, entity.plain_text()
    if entity.dxftype() == "MTEXT":
        at, height, angle, centred = dxf.insert, dxf.char_height / unit, entity.get_rotation(), True
    else:
        at, height, angle, centred = dxf.align_point, dxf.height / unit, dxf.rotation, dxf.halign == 1
    pdf.saveState()
    pdf.translate(at.x / unit, at.y / unit)
    pdf.rotate(angle)
    pdf.translate(-text_width(text, height) / 2 * centred, -height / 2)
    if any(map(lacks_glyph, text)):
        from cadgen.writers.drawings.scripts import traced  # It loads matplotlib.

        for glyph in traced(text, height):
            _fill(pdf, glyph, 1)
    else:
        pdf.setFont(font().fontName, height / CAP_HEIGHT)
        pdf.drawString(0, 0, text)
    pdf.restoreState()
