"""Prints DXF documents to one PDF.

ezdxf resolves dimensions, arcs and hatches to lines. Its own matplotlib backend is not used: it turns text
into outlines, which cannot be searched, and makes an artist of every line.
"""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ezdxf.disassemble import recursive_decompose
from ezdxf.document import Drawing
from ezdxf.path import make_path
from ezdxf.render.hatching import hatch_entity
from matplotlib.axes import Axes
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path as Outline
from matplotlib.transforms import Affine2D

from cadgen.drawings.canvas import CAP_HEIGHT, FONT_FILE, lacks_glyph
from cadgen.writers.drawings.dxf import LAYERS
from cadgen.writers.drawings.scripts import traced
from cadgen.writers.plot_style import own_style

_POINTS_PER_MM = 72 / 25.4
_CHAIN = (0, [length / 0.18 for length in (8, 1.5, 1, 1.5)])


def write_pdf(documents: Sequence[Drawing], title: str, path: Path) -> None:
    with (
        own_style({"pdf.fonttype": 42}),
        PdfPages(path, metadata={"Title": title, "CreationDate": None}) as pdf,
    ):
        for document in documents:
            pdf.savefig(figure_of(document))


def figure_of(document: Drawing) -> Figure:
    space, unit = document.modelspace(), document.header["$LTSCALE"]
    width, height = space.dxf.limmax.x, space.dxf.limmax.y
    figure = Figure(figsize=(width / unit / 25.4, height / unit / 25.4))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(0, height))
    axes.set_axis_off()
    lines: dict[str, list[Any]] = defaultdict(list)
    arrows: list[Any] = []
    entity: Any
    for source in space:
        for entity in recursive_decompose([source]):
            kind, layer = entity.dxftype(), source.dxf.layer
            if kind in ("TEXT", "MTEXT"):
                _text(axes, entity, unit)
            elif kind == "HATCH" and entity.dxf.solid_fill:
                _fill(axes, entity)
            elif kind == "HATCH":
                lines[layer] += [[start.vec2, end.vec2] for start, end in hatch_entity(entity, jiggle_origin=False)]
            elif kind != "POINT":
                points = [(point.x, point.y) for point in make_path(entity).flattening(0.02 * unit, 2)]
                (arrows if kind == "SOLID" else lines[layer]).append(points)
    for layer, polylines in lines.items():
        weight = LAYERS[layer][0] / 100 * _POINTS_PER_MM
        segments = [[tuple(point) for point in polyline] for polyline in polylines]
        axes.add_collection(
            LineCollection(
                segments,
                colors="black",
                linewidths=weight,
                linestyles=[_CHAIN] if layer == "CENTRE" else "solid",
                capstyle="round",
            ),
            autolim=False,
        )
    axes.add_collection(PolyCollection(arrows, facecolors="black"), autolim=False)
    return figure


def _fill(axes: Axes, hatch: Any) -> None:
    loops = [[vertex[:2] for vertex in path.vertices] for path in hatch.paths]
    outline = Outline.make_compound_path(*(Outline([*loop, loop[0]], closed=True) for loop in loops))
    axes.add_artist(PathPatch(outline, facecolor="black", linewidth=0))


def _text(axes: Axes, entity: Any, unit: float) -> None:
    if entity.dxftype() == "MTEXT":
        at, height, angle, centred = entity.dxf.insert, entity.dxf.char_height, entity.get_rotation(), True
    else:
        at, height, angle, centred = (
            entity.dxf.align_point,
            entity.dxf.height,
            entity.dxf.rotation,
            entity.dxf.halign == 1,
        )
    baseline = at + at.from_deg_angle(angle - 90, height / 2)
    if any(map(lacks_glyph, text := entity.plain_text())):
        outline = Affine2D().rotate_deg(angle).translate(baseline.x, baseline.y).transform_path(traced(text, height))
        axes.add_artist(PathPatch(outline, facecolor="black", linewidth=0))
        return
    axes.text(
        baseline.x,
        baseline.y,
        text,
        font=FONT_FILE,
        size=height / unit / CAP_HEIGHT * _POINTS_PER_MM,
        rotation=angle,
        rotation_mode="anchor",
        ha="center" if centred else "left",
        va="baseline",
        parse_math=False,
    )
