"""Writes the bare outline of a flat part as a DXF at full size, for a water jet or a laser."""

from cmath import phase
from math import tan
from pathlib import Path

import ezdxf

from cadgen.geometry.shapes import Extruded, Joined, Machined, Rod, Shape


def write_outline(shape: Shape, path: Path) -> None:
    """Write the outline of an extruded shape, with any round holes on its axis, as a DXF. Studs on it are left out."""
    shape = shape.base if isinstance(shape, Joined) else shape
    blank, cuts = (shape.blank, shape.cuts) if isinstance(shape, Machined) else (shape, ())
    assert isinstance(blank, Extruded)
    document = ezdxf.new("R2010", units=ezdxf.units.MM)  # type: ignore[attr-defined]
    corners = [(edge[0].real, edge[0].imag, _bulge(*edge) if len(edge) > 2 else 0) for edge in blank.edges()]
    document.modelspace().add_lwpolyline(corners, "xyb", close=True)
    for hole in (cut.tool for cut in cuts):
        assert isinstance(hole, Rod)
        document.modelspace().add_circle((0, 0), hole.diameter / 2)
    document.saveas(path)


def _bulge(start: complex, via: complex, end: complex) -> float:
    """Return DXF's measure of an arc: the tangent of a quarter of its turn."""
    return tan(phase((end - via) / (via - start)) / 2)
