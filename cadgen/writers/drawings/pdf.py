"""Prints DXF documents to one PDF."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from ezdxf.document import Drawing
from reportlab import rl_config
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from cadgen.core.version import VERSION
from cadgen.drawings.canvas import CAP_HEIGHT, font, lacks_glyph, text_width
from cadgen.writers.drawings.dxf import LAYERS
from cadgen.writers.drawings.paper import CHAIN, Lettering, Points, on_paper

_DATE = re.compile(rb"/(CreationDate|ModDate)\s+\(D:[^)]*\)")


def write_pdf(documents: Sequence[Drawing], title: str, path: Path) -> None:
    pdf = Canvas(str(path), invariant=True, pageCompression=1, initialFontName=font().fontName)
    pdf.setTitle(title)
    pdf.setCreator(f"cadgen {VERSION}")
    pdf.setAuthor("")
    pdf.setSubject("")
    for document in documents:
        _page(pdf, document)
        pdf.showPage()
    path.write_bytes(_without_dates(_in_binary(pdf)))


def _in_binary(pdf: Canvas) -> bytes:
    """Return the PDF's bytes. By default ReportLab spells them in ASCII, which is slow and makes the file larger."""
    usual = rl_config.useA85
    rl_config.useA85 = 0
    try:
        return bytes(pdf.getpdfdata())
    finally:
        rl_config.useA85 = usual


def _without_dates(pdf: bytes) -> bytes:
    """Blank out the file's dates: ReportLab gives a reproducible file the year 2000, and cannot leave them out.

    Spaces take their place, since a PDF finds its objects by their offsets.
    """
    return _DATE.sub(lambda date: b" " * len(date[0]), pdf)


def _page(pdf: Canvas, document: Drawing) -> None:
    paper = on_paper(document)
    pdf.setPageSize((paper.width * mm, paper.height * mm))
    pdf.scale(mm, mm)
    pdf.setLineCap(1)
    pdf.setLineJoin(1)
    for loops in paper.fills:
        _fill(pdf, loops)
    for text in paper.texts:
        _text(pdf, text)
    for layer, polylines in paper.lines.items():
        pdf.setLineWidth(LAYERS[layer][0] / 100)
        pdf.setDash(CHAIN if layer == "CENTRE" else [])
        pdf.addLiteral(f"{_path(polylines)} S")


def _path(polylines: Iterable[Points]) -> str:
    """Return polylines as a path in PDF's own operators. ReportLab's path object is slow to format its numbers."""
    return "\n".join(
        f"{point[0]:.3f} {point[1]:.3f} {'l' if index else 'm'}"
        for points in polylines
        for index, point in enumerate(points)
    )


def _fill(pdf: Canvas, loops: Iterable[Points]) -> None:
    if path := _path(loops):
        pdf.addLiteral(f"{path} f*")


def _text(pdf: Canvas, text: Lettering) -> None:
    words, x, y, height, angle, centred = text
    pdf.saveState()
    pdf.translate(x, y)
    pdf.rotate(angle)
    pdf.translate(-text_width(words, height) / 2 if centred else 0, -height / 2)
    if any(map(lacks_glyph, words)):
        from cadgen.writers.drawings.system_fonts import traced  # It loads matplotlib.

        for glyph in traced(words, height):
            _fill(pdf, glyph)
    else:
        pdf.setFont(font().fontName, height / CAP_HEIGHT)
        pdf.drawString(0, 0, words)
    pdf.restoreState()
