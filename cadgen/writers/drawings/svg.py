"""Turns a sheet into SVG, which the configurator shows in the browser."""

from collections.abc import Iterable
from html import escape

from ezdxf.document import Drawing

from cadgen.drawings.canvas import CAP_HEIGHT, text_width
from cadgen.writers.drawings.dxf import LAYERS
from cadgen.writers.drawings.paper import CHAIN, Lettering, Points, on_paper


def as_svg(document: Drawing) -> str:
    width, height, lines, fills, texts = on_paper(document)
    items = [f'<path fill-rule="evenodd" d="{_path(loops)}"/>' for loops in fills]
    for layer, polylines in lines.items():
        dashes = " ".join(map(str, CHAIN)) if layer == "CENTRE" else "none"
        pen = f'fill="none" stroke="black" stroke-width="{LAYERS[layer][0] / 100}" stroke-dasharray="{dashes}"'
        items.append(f'<path {pen} d="{_path(polylines)}"/>')
    box = f"0 {-height:g} {width:g} {height:g}"
    body = "".join([*items, *map(_text, texts)])
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{box}" font-family="sans-serif">{body}</svg>'


def _path(polylines: Iterable[Points]) -> str:
    return "".join("M" + " ".join(f"{point[0]:.2f},{-point[1]:.2f}" for point in points) for points in polylines)


def _text(text: Lettering) -> str:
    """Return a text as an SVG element, stretched so that any browser's font has the width that the layout allowed."""
    words, x, y, height, angle, centred = text
    width = text_width(words, height)
    left = -width / 2 if centred else 0
    return (
        f'<text transform="translate({x:.2f} {-y:.2f}) rotate({-angle:.1f})" x="{left:.2f}" '
        f'y="{height / 2:.2f}" font-size="{height / CAP_HEIGHT:.2f}" textLength="{width:.2f}" '
        f'lengthAdjust="spacingAndGlyphs">{escape(words)}</text>'
    )
