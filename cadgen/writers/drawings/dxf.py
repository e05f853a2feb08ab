"""Turns a page into a DXF document. The parts are full size in model space, and the border is scaled round them."""

from collections.abc import Callable
from math import pi
from typing import Any

import ezdxf
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace
from ezdxf.math import Vec2
from ezdxf.render.arrows import ARROWS

from cadgen.core.maths import polar
from cadgen.drawings.canvas import (
    FONT_FILE,
    TEXT_HEIGHT,
    Arc,
    Fill,
    Label,
    Mark,
    PlacedDimension,
    Stroke,
    text_width,
)
from cadgen.drawings.panel import Page

# Line weight in hundredths of a millimetre, and colour index.
LAYERS = {
    "FRAME": (70, 7),
    "OUTLINE": (50, 7),
    "SECTION": (35, 7),
    "BEHIND": (25, 7),
    "TITLE": (25, 7),
    "TEXT": (25, 7),
    "THREAD": (18, 7),
    "HATCH": (13, 8),
    "CENTRE": (18, 1),
    "DETAIL": (18, 8),
    "DIMENSIONS": (18, 5),
    "BALLOONS": (18, 5),
    "SYMBOLS": (18, 5),
}
STYLE = "CADGEN"
_MIDDLE_CENTRE = 5
_LIBRECAD_WIDTH = 0.87  # The width of LibreCAD's digits, as a share of ours.

ToModel = Callable[[complex], Vec2]


def dxf_document(page: Page) -> Drawing:
    document = new("R2010", units=ezdxf.units.MM)
    unit = 1 / page.scale
    far = (page.size[0] * unit, page.size[1] * unit)
    document.header["$MEASUREMENT"] = 1
    document.header["$LWDISPLAY"] = 1
    document.header["$LTSCALE"] = unit
    document.header["$DIMSTYLE"] = STYLE
    document.linetypes.add("CENTER", [12, 8, -1.5, 1, -1.5], description="Centre line")
    for name, (weight, colour) in LAYERS.items():
        document.layers.add(
            name, color=colour, lineweight=weight, linetype="CENTER" if name == "CENTRE" else "Continuous"
        )
    document.styles.add(STYLE, font=FONT_FILE.name)
    style = {
        "dimtxsty": STYLE,
        "dimscale": unit,
        "dimtxt": TEXT_HEIGHT,
        "dimasz": 2.5,
        "dimexo": 0.5,
        "dimexe": 1.5,
        "dimgap": 1,
        "dimtad": 1,
    }
    style |= {
        "dimdec": 2,
        "dimadec": 2,
        "dimzin": 8,
        "dimazin": 2,
        "dimdsep": ord("."),
        "dimtih": 0,
        "dimtoh": 0,
        "dimlfac": 1,
        "dimtsz": 0,
    }
    for name, value in style.items():  # LibreCAD draws each dimension anew, and by these.
        document.header[f"${name.upper()}"] = value
    document.dimstyles.new(STYLE, style).set_arrows(blk=ARROWS.closed_filled)
    space = document.modelspace()
    space.reset_limits((0, 0), far)
    space.reset_extents((0, 0, 0), (*far, 0))
    document.set_modelspace_vport(far[1] * 1.05, (far[0] / 2, far[1] / 2))
    for panel, origin in page.panels:

        def to_model(point: complex, origin: complex = origin) -> Vec2:
            return Vec2((origin + point).real * unit, (origin + point).imag * unit)

        for mark in panel.marks:
            _draw(space, mark, to_model, unit)
    return document


def _draw(space: Modelspace, mark: Mark, at: ToModel, unit: float) -> None:
    match mark:
        case Stroke(layer, [start, end], False):
            space.add_line(at(start), at(end), {"layer": layer})
        case Stroke(layer, points, closed):
            space.add_lwpolyline([at(point) for point in points], close=closed, dxfattribs={"layer": layer})
        case Arc(layer, centre, radius, 0, 360):
            space.add_circle(at(centre), radius * unit, {"layer": layer})
        case Arc(layer, centre, radius, first, last):
            space.add_arc(at(centre), radius * unit, first, last, dxfattribs={"layer": layer})
        case Fill(loops, angle, spacing):
            hatch = space.add_hatch(ezdxf.const.BYLAYER, {"layer": "HATCH"})
            if angle is not None:  # The lines of ANSI31 are at 45°, and 3.175 apart.
                hatch.set_pattern_fill("ANSI31", ezdxf.const.BYLAYER, angle - 45, unit * spacing / 3.175)
                for line in hatch.pattern.lines if hatch.pattern else ():
                    line.base_point += line.offset / pi  # A line through a corner of the outline can go astray.
            hatch.dxf.hatch_style = ezdxf.const.HATCH_STYLE_NESTED
            for loop in loops:
                hatch.paths.add_polyline_path([at(point) for point in loop])
        case Label(text, point, height, centred, angle, layer):
            # %% and ^ start control codes in a DXF text.
            entity = space.add_text(
                text.replace("%%", "% %").replace("^", "ˆ"),
                height=height * unit,
                rotation=angle,
                dxfattribs={"layer": layer, "style": STYLE},
            )
            entity.set_placement(
                at(point), align=TextEntityAlignment.MIDDLE_CENTER if centred else TextEntityAlignment.MIDDLE_LEFT
            )
        case PlacedDimension():
            _dimension(space, mark, at, unit)


def _dimension(space: Modelspace, mark: PlacedDimension, at: ToModel, unit: float) -> None:
    points = [at(point) for point in mark.points]
    through = at(mark.through)
    # An enlarged detail is drawn larger than the part, and its dimensions say so.
    override = (
        {"dimlfac": 1 / (mark.scale * unit)} if mark.kind != "angle" and abs(mark.scale * unit - 1) > 1e-9 else {}
    )
    override |= {"dimdec": mark.decimals} if mark.decimals != 2 else {}
    common: dict[str, Any] = {
        "text": mark.text,
        "dimstyle": STYLE,
        "override": override,
        "dxfattribs": {"layer": "DIMENSIONS"},
    }
    if mark.kind == "linear":
        dimension = space.add_linear_dim(through, points[0], points[1], angle=mark.label.angle, **common)
    elif mark.kind == "angle":
        dimension = space.add_angular_dim_3p(through, points[0], points[1], points[2], **common)
    else:
        override |= {"dimtofl": 0, "dimtmove": 1}
        dimension = space.add_radius_dim(points[0], radius=points[0].distance(points[1]), location=through, **common)
    dimension.render()
    # ezdxf places text by whichever font it finds. The layout measured the real one.
    entity: Any = dimension.dimension
    block = entity.get_geometry_block()
    for text in block.query("MTEXT"):
        text.set_location(at(mark.label.at), mark.label.angle, _MIDDLE_CENTRE)
    entity.dxf.text_midpoint = at(mark.label.at - _librecad_shift(mark))
    entity.dxf.dimtype |= entity.USER_LOCATION_OVERRIDE
    if mark.kind == "radius":  # Its leader would bend towards the place that ezdxf gave the text.
        for line in block.query("LINE"):
            block.delete_entity(line)
    if mark.reach:  # ezdxf ends the dimension line at the arrows, and leaves text beside them afloat.
        start, end = map(at, mark.reach)
        space.add_line(start, end, {"layer": "DIMENSIONS"})


def _librecad_shift(mark: PlacedDimension) -> complex:
    """Return how far LibreCAD moves a dimension's text that is wider than the dimension, so that this can be undone.

    Other programs show the dimension's stored block, but LibreCAD draws it anew.
    """
    if mark.kind != "linear":
        return 0
    along = polar(1, mark.label.angle)
    span = abs(((mark.points[1] - mark.points[0]) / along).real)
    width = _LIBRECAD_WIDTH * text_width(mark.label.text)
    return along * ((width + span) / 2 + 1) if width > span else 0
