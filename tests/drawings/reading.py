"""Reads the DXF files back, with nothing from the layout that made them."""

import re
from functools import cache
from itertools import pairwise

import ezdxf
import numpy as np
from ezdxf.disassemble import recursive_decompose
from ezdxf.path import make_path
from ezdxf.render.hatching import hatch_entity
from matplotlib.path import Path
from matplotlib.textpath import TextPath
from matplotlib.transforms import Affine2D
from OCP.BRepAdaptor import BRepAdaptor_Surface
from pytest import approx

from cadgen.drawings.canvas import FONT_FILE


def sheets(folder):
    return {path.stem: ezdxf.readfile(path) for path in folder.glob("drawings/*.dxf") if "-outline" not in path.name}


def label(dimension):
    (text,) = dimension.get_geometry_block().query("MTEXT")
    return text


def texts(document):
    space = document.modelspace()
    return [text.dxf.text for text in space.query("TEXT")] + [
        label(dimension).text for dimension in space.query("DIMENSION")
    ]


def measured(dimension):
    if dimension.dimtype == 5:
        return dimension.get_measurement()
    return dimension.get_measurement() * dimension.override().get("dimlfac", 1)


def distance_to_lines(point, polylines):
    starts, ends = (np.concatenate([line[part] for line in polylines]) for part in (slice(-1), slice(1, None)))
    along = np.clip(
        ((point - starts) * (ends - starts).conjugate()).real / np.maximum(np.abs(ends - starts) ** 2, 1e-12), 0, 1
    )
    return np.abs(starts + along * (ends - starts) - point).min()


def depth_of_lips(document):
    """A section through a slit shows its lips, which lie just inside the hub's diameter. Return how far, by a point."""
    slit = re.search(r"cut the slit ([\d.]+) wide", " ".join(texts(document)))
    if not slit:
        return lambda point: 0
    bore = next(each for each in document.modelspace().query("DIMENSION") if label(each).text.startswith("Ø"))
    axis = (bore.dxf.defpoint2.y + bore.dxf.defpoint3.y) / 2
    return lambda point: abs(point.y - axis) - max(0, (point.y - axis) ** 2 - float(slit[1]) ** 2 / 4) ** 0.5


def check_dimensions(document):
    """Assert that each dimension says what it measures, and measures between lines that come from the solid."""
    space = document.modelspace()
    drawn = space.query("LINE LWPOLYLINE ARC CIRCLE")
    polylines = [
        np.array([complex(p.x, p.y) for p in make_path(entity).flattening(0.002)])
        for entity in drawn
        if entity.dxf.layer in ("OUTLINE", "THREAD", "CENTRE")
    ]
    lip_depth = depth_of_lips(document)
    for dimension in space.query("DIMENSION"):
        text = label(dimension).text
        assert float(re.search(r"[\d.]+", re.sub(r"^\d+× ", "", text))[0]) == approx(measured(dimension), abs=0.0051), (
            text
        )
        ends = {0: ("defpoint2", "defpoint3"), 4: ("defpoint4",), 5: ()}[dimension.dimtype]
        for point in (dimension.dxf.get(end) for end in ends):
            distance = distance_to_lines(complex(point.x, point.y), polylines)
            # ezdxf flattens a circle through Bézier arcs, which stray by 0.03 % of its radius.
            assert min(distance, abs(distance - lip_depth(point))) < 0.02 + 1.5e-4 * measured(dimension), text


@cache
def ink_corners(text):
    """Return the lowest and the highest corner of a text whose capitals are 1 high."""
    ink = TextPath((0, 0), text.replace("$", "S"), 100, FONT_FILE).vertices / 72.9
    return np.array([ink.min(axis=0), ink.max(axis=0)])


def outline_of(entity):
    """Return a text's box from the font's own outlines, not from the widths that the layout used."""
    if entity.dxftype() == "MTEXT":
        text = entity.text
        at = entity.dxf.insert
        height = entity.dxf.char_height
        angle = entity.get_rotation()
        centred = True
    else:
        text = entity.dxf.text
        at = entity.dxf.align_point
        height = entity.dxf.height
        angle = entity.dxf.rotation
        centred = entity.dxf.halign == 1
    (left, bottom), (right, top) = ink_corners(text) * height
    corners = [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]
    return text, Path(corners).transformed(
        Affine2D().translate(-right / 2 * centred, -height / 2).rotate_deg(angle).translate(at.x, at.y)
    )


def overlapping(boxes):
    """Return the pairs of texts whose boxes overlap. matplotlib alone would count any with edges on one line."""
    low = np.array([box.vertices.min(axis=0) for _, box in boxes])
    high = np.array([box.vertices.max(axis=0) for _, box in boxes])
    beyond = (low[:, None] > high[None]).any(axis=2)
    near = ((boxes[one], boxes[other]) for one, other in np.argwhere(np.triu(~beyond & ~beyond.T, 1)))
    return [(a, b) for (a, one), (b, other) in near if one.intersects_path(other)]


def check_texts(document):
    space = document.modelspace()
    boxes = [outline_of(entity) for entity in [*space.query("TEXT"), *map(label, space.query("DIMENSION"))]]
    (frame,) = space.query("LWPOLYLINE[layer=='FRAME']")
    inside = Path([*frame.vertices(), next(iter(frame.vertices()))])
    assert not (outside := [text for text, box in boxes if not inside.contains_points(box.vertices).all()]), outside
    assert not (pairs := overlapping(boxes)), pairs
    assert not (struck := crossed(document, boxes)), struck


def lines_of(document):
    """Return every line as a pair of points: of outlines, dimensions, arrows, symbols and hatching."""
    found = []
    for entity in recursive_decompose(document.modelspace()):
        if entity.dxftype() == "HATCH" and not entity.dxf.solid_fill:
            found += [[start.vec2, end.vec2] for start, end in hatch_entity(entity, jiggle_origin=False)]
        elif entity.dxftype() not in ("TEXT", "MTEXT", "POINT"):
            found += pairwise(
                point.vec2 for point in make_path(entity).flattening(0.05 * document.header["$LTSCALE"], 1)
            )
    return np.array([[tuple(point) for point in line] for line in found])


def crossed(document, boxes):
    lines = lines_of(document)
    low, high = lines.min(axis=1), lines.max(axis=1)
    return [
        text
        for text, box in boxes
        if any(
            box.intersects_path(Path(line))
            for line in lines[((low <= box.vertices.max(axis=0)) & (high >= box.vertices.min(axis=0))).all(axis=1)]
        )
    ]


def undimensioned(document, solid, v):
    """Return the solid's cylinders and cross planes that the sheet does not dimension. `v` are the design's values."""
    dimensions = list(document.modelspace().query("DIMENSION"))
    words = " ".join(texts(document))
    given = [measured(dimension) * (2 if dimension.dimtype == 4 else 1) for dimension in dimensions]
    given += [float(number) for number in re.findall(r"Ø([\d.]*\d)", words)]
    radii = [float(number) for number in re.findall(r"R([\d.]*\d)", words)]
    missing = set()
    for face in solid.Faces():
        if face.geomType() == "CYLINDER":
            diameter = 2 * BRepAdaptor_Surface(face.wrapped).Cylinder().Radius()
            in_ring_pattern = "rings_end" in v and v["rings_end"] < diameter < v["lining_outer"]
            by_radius = any(abs(diameter / 2 - each) < 0.006 for each in radii)
            is_plain_thread = v.get("thread_model") == "plain" and abs(v["pitch_diameter"] - diameter) < v["pitch"] / 4
            if not (
                in_ring_pattern or is_plain_thread or by_radius or min(abs(diameter - each) for each in given) < 0.006
            ):
                missing.add(f"Ø{diameter:.3f}")
    # Every plane across the axis is tied to every other by a chain of dimensions.
    across = (face for face in solid.Faces() if face.geomType() == "PLANE" and abs(face.normalAt().z) > 0.999)
    levels = {round(face.Center().z, 4) for face in across}
    lengths = [measured(dimension) for dimension in dimensions if dimension.dimtype == 0 and dimension.dxf.angle == 0]
    lengths += [float(number) for number in re.findall(r"([\d.]*\d)(?: \+0/-0.2)? (?:high|deep|wide)", words)]
    on_cones = [vertex for face in solid.Faces() if face.geomType() == "CONE" for vertex in face.Vertices()]
    on_rings = [each for each in on_cones if 2 * np.hypot(each.X, each.Y) > v.get("lining_inner", 1e9) - 2]
    levels |= {round(vertex.Z, 4) for vertex in on_rings}
    reached = {min(levels)}
    for _ in levels:
        reached |= {
            level for level in levels for known in reached for step in lengths if abs(abs(level - known) - step) < 1e-3
        }
    return sorted(missing | {f"z = {level:g}" for level in levels - reached})


def differences_from_solids(folder, model, with_texts):
    """Return each fault of the part sheets in this folder: a dimension that is untrue or missing, or a crossed text."""
    v = {name: entry.value for name, entry in model.design.values.items()}
    faults = []
    for name, document in sheets(folder).items():
        part = model.parts.get(name)
        try:
            if with_texts:
                check_texts(document)
            if part:
                check_dimensions(document)
        except AssertionError as error:
            faults.append(f"{name}: {error}")
        if part and not part.designation and (missing := undimensioned(document, part.solid, v)):
            faults.append(f"{name}: no dimension for {', '.join(missing)}")
    return faults
