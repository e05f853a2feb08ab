"""Reduces a DXF document to lines, fills and text on paper. ezdxf resolves its dimensions, arcs and hatches to lines.

ezdxf's own backends are not used: they turn text into outlines, which cannot be searched, and take four times as long.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ezdxf.disassemble import recursive_decompose
from ezdxf.document import Drawing
from ezdxf.path import make_path
from ezdxf.render.hatching import hatch_entity

CHAIN = (8, 1.5, 1, 1.5)  # The dashes of a centre line.
Points = Iterable[Sequence[float]]


class Lettering(NamedTuple):
    """A text on the paper. Its point (x, y) is at half the height of its capitals, and at its start or its middle."""

    words: str
    x: float
    y: float
    height: float
    angle: float
    centred: bool


class Paper(NamedTuple):
    """All that is printed on one sheet, in mm from the paper's lower left corner."""

    width: float
    height: float
    lines: dict[str, list[Points]]  # By layer.
    fills: list[list[Points]]
    texts: list[Lettering]


def on_paper(document: Drawing) -> Paper:
    space = document.modelspace()
    unit = document.header["$LTSCALE"]
    paper = Paper(space.dxf.limmax.x / unit, space.dxf.limmax.y / unit, defaultdict(list), [], [])

    def scaled(points: Any) -> Points:
        return [(point[0] / unit, point[1] / unit) for point in points]

    entity: Any
    for source in space:
        for entity in recursive_decompose([source]):
            kind = entity.dxftype()
            layer = source.dxf.layer
            if kind in ("TEXT", "MTEXT"):
                paper.texts.append(_lettering(entity, unit))
            elif kind == "HATCH" and entity.dxf.solid_fill:
                paper.fills.append([scaled(path.vertices) for path in entity.paths])
            elif kind == "HATCH":
                paper.lines[layer] += map(scaled, hatch_entity(entity, jiggle_origin=False))
            elif kind == "LINE":
                paper.lines[layer].append(scaled([entity.dxf.start, entity.dxf.end]))
            elif kind == "SOLID":
                paper.fills.append([scaled(make_path(entity).flattening(0.02 * unit, 2))])
            elif kind != "POINT":
                paper.lines[layer].append(scaled(make_path(entity).flattening(0.02 * unit, 2)))
    return paper


def _lettering(entity: Any, unit: float) -> Lettering:
    dxf = entity.dxf
    if entity.dxftype() == "MTEXT":
        at = dxf.insert
        height = dxf.char_height
        angle = entity.get_rotation()
        centred = True
    else:
        at = dxf.align_point
        height = dxf.height
        angle = dxf.rotation
        centred = dxf.halign == 1
    return Lettering(entity.plain_text(), at.x / unit, at.y / unit, height / unit, angle, centred)
