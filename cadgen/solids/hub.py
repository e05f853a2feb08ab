"""Keyed bores and their keys. A keyway points along +X."""

from types import SimpleNamespace

from cadquery import Edge, Solid, Wire

from cadgen.core.maths import circle_area, strip_area
from cadgen.elements.hub import hub_wall
from cadgen.solids.body import Body, place, prism
from cadgen.solids.model import DARK, Fit, Part, Shape, Stock
from cadgen.standards.materials import STEEL_DENSITY


class KeyedBore:
    """The bore of one side's hub, from z = `bottom` to `top`."""

    def __init__(self, n: SimpleNamespace, side: str, fit: Fit, bottom: float, top: float) -> None:
        names = ("shaft", "key_width", "key_height", "key_length", "key_seat", "keyway_depth")
        shaft, width, height, length, seat, depth = (getattr(n, f"{side}_{name}") for name in names)
        self.side, self.bottom, self.top = side, bottom, top
        self.diameter = fit.hole(shaft)
        self.width = fit.hole(width)
        self.reach = shaft / 2 + max(depth, height - seat + fit.gap)
        self._key, self._key_foot = (width, height, length), shaft / 2 - seat

    def keyway(self) -> Body:
        """The tool that cuts it. Its volume is the metal that it removes."""
        length = self.top - self.bottom
        box = Solid.makeBox(self.reach, self.width, length, (0, -self.width / 2, self.bottom))
        return Body(box, (self.reach * self.width - strip_area(self.diameter, self.width) / 2) * length)

    def wall(self, hub_diameter: float) -> float:
        return hub_wall(hub_diameter, 0, self.reach, self.width)

    def key(self, turn: float = 0, middle: float | None = None) -> Part:
        width, height, length = self._key
        z = (self.bottom + self.top) / 2 if middle is None else middle
        return Part(
            f"{self.side}_key",
            Shape(lambda: _round_ended_key(width, height, length)),
            Stock("Key steel C45", STEEL_DENSITY, DARK),
            [place(0, z, turn) * place(self._key_foot)],
            f"Parallel key DIN 6885 A {width:g}×{height:g}×{length:g}",
            walls={f"shafts.{self.side}": min(width, height)},
        )


def _round_ended_key(width: float, height: float, length: float) -> Body:
    y, z = width / 2, (length - width) / 2
    wire = Wire.assembleEdges(
        [
            Edge.makeLine((0, y, -z), (0, y, z)),
            Edge.makeThreePointArc((0, y, z), (0, 0, z + y), (0, -y, z)),
            Edge.makeLine((0, -y, z), (0, -y, -z)),
            Edge.makeThreePointArc((0, -y, -z), (0, 0, -z - y), (0, y, -z)),
        ]
    )
    return prism(wire, (height, 0, 0), (2 * z * width + circle_area(width)) * height)
