"""A hub's bore, with its key, set screws and end plate. The key or the flat points along +X."""

from math import sqrt

import numpy as np
from cadquery import Edge, Location, Plane, Solid, Wire

from cadgen.core.coupling import Fit
from cadgen.core.maths import circle_area, cos, sin, strip_area
from cadgen.elements.hub import Hub, hub_wall
from cadgen.elements.hub_fits import bore_fit, end_screw_fit, key_fit, recess_fit
from cadgen.elements.set_screw import BESIDE, ON_TOP
from cadgen.solids.body import Body, Point, place, prism, rod
from cadgen.solids.fasteners import set_screw, socket_screw
from cadgen.solids.part import BRIGHT, DARK, STEEL, Part, Shape, Stock, tool
from cadgen.solids.turning import revolved, ring
from cadgen.standards.keys import in_inches
from cadgen.standards.materials import STEEL_DENSITY

_KEY_STEEL = Stock("Key steel C45", STEEL_DENSITY, DARK)


class Bore:
    """From the hub's `back`, on its machine's side, to its `front`. `across` is the hub's width over any flats."""

    def __init__(self, hub: Hub, fit: Fit, back: float, front: float, outside: float = 0, across: float = 0) -> None:
        self.hub, self.shaft, self.side, self.fit = hub, hub.shaft, hub.side, fit
        self.back, self.front, self.way = back, front, 1 if front > back else -1
        self.outside = outside or hub.diameter
        self.across = across or self.outside
        self.diameter = fit.hole(bore_fit(hub))
        self.floor = self.at(hub.engaged) if hub.plate else front
        self.width = fit.hole(key_fit(hub)) if hub.shaft.keyed else 0.0
        on_key = hub.shaft.key_height - hub.shaft.key_seat + fit.gap
        self.reach = hub.shaft.diameter / 2 + max(hub.shaft.keyway_depth, on_key)  # Of the keyway.
        # A drill and a reamer cannot leave a flat, but a printer can.
        self.flat = (hub.shaft.flat - hub.shaft.diameter / 2 + fit.gap) * bool(
            hub.shaft.flat and fit.purpose == "print"
        )

    def at(self, from_back: float) -> float:
        return self.back + self.way * from_back

    @property
    def corner(self) -> float:
        return self.hub.finish.corner_radius

    def _outline(self) -> list[Point]:
        chamfer = self.hub.finish.bore_chamfer
        recess = (
            [(self.fit.hole(recess_fit(self.hub, plate)), z) for z in (self.front, self.floor)]
            if (plate := self.hub.plate)
            else []
        )
        return [
            *recess,
            (self.diameter, self.floor),
            (self.diameter, self.at(chamfer)),
            (self.diameter + 2 * chamfer, self.back),
        ]

    def profile(self) -> list[Point]:
        """Of the blank, from the front to the back. A D-shaped bore is cut out of the solid."""
        return [(0, self.front), (0, self.back)] if self.flat else self._outline()

    def cuts(self) -> list[Body]:
        """The tools that finish it. The volume of each is the metal that it removes."""
        low, length, chamfer = min(self.back, self.floor), abs(self.floor - self.back), self.hub.finish.bore_chamfer
        tools = [self._tapped_hole(angle) for angle in self.hub.screws.angles]
        if self.width:
            box = Solid.makeBox(self.reach, self.width, length, (0, -self.width / 2, low))
            area = self.reach * self.width - strip_area(self.diameter, self.width) / 2
            tools.append(Body(box, area * length - self.width * chamfer**2 / 2))
        if self.flat:
            size = 2 * self.diameter
            beyond = Solid.makeBox(size, 2 * size, length, (self.flat, -size, low))
            widths = [self.diameter + 2 * chamfer * (index + 0.5) / 8 for index in range(8)]
            kept = sum(map(self._past_flat, widths)) * chamfer / 8 + self._past_flat(self.diameter) * (length - chamfer)
            round_bore = revolved([(0, self.front), *self._outline(), (0, self.back)])
            tools.append(round_bore.cut([Body(beyond, kept)]))
        return tools

    def _past_flat(self, diameter: float) -> float:
        return (circle_area(diameter) - strip_area(diameter, 2 * self.flat)) / 2

    def _radial(self, angle: float, radius: float = 0) -> Location:
        """Z points outward, along a set screw."""
        way = (cos(angle), sin(angle), 0)
        return Location(Plane((radius * way[0], radius * way[1], self.at(self.hub.screw_place)), (0, 0, 1), way))

    def _tapped_hole(self, angle: float) -> Body:
        """At the size of the tap's drill, in a print too: there the screw cuts its own thread."""
        half = self.hub.screws.screw.drill / 2
        step = 2 * half / 200
        aside = np.arange(-half + step / 2, half, step)
        inner = np.sqrt(np.maximum(0, self.diameter**2 / 4 - aside**2))
        outer = np.sqrt(self.outside**2 / 4 - aside**2)
        if angle == ON_TOP:
            inner = np.minimum(np.where(2 * abs(aside) < self.width, self.reach, inner), self.flat or np.inf)
        if angle == BESIDE:
            outer = np.minimum(outer, self.across / 2)
        volume = float(np.sum((outer - inner) * 2 * np.sqrt(half**2 - aside**2)) * step)
        start = sqrt(max(0.01, self.shaft.diameter**2 / 4 - half**2)) / 2
        if angle == ON_TOP and 2 * half < self.width - 0.1:
            start = self.reach - 0.1  # From within the keyway: the kernel is slow to cross two cylinders.
        return Body(rod(2 * half, start, self.outside / 2 + 0.5).solid.moved(self._radial(angle)), volume)

    def wall(self, outside: float) -> float:
        cut = self.fit.hole(recess_fit(self.hub, self.hub.plate)) if self.hub.plate else self.diameter
        return min((outside - cut) / 2, hub_wall(outside, 0, self.reach, self.width))

    def parts(self, turn: float = 0) -> list[Part]:
        parts = [self._key()] if self.shaft.keyed else []
        if (screws := self.hub.screws).set_screws:
            seats = [self._radial(angle, self.hub.tip(angle)) for angle in screws.angles]
            parts.append(set_screw(f"{self.side}_set_screw", screws.screw, screws.set_screw_length, seats))
        if plate := self.hub.plate:
            on_floor, hole = place(z=self.floor, flip=self.way < 0), self.fit.hole(end_screw_fit(self.hub, plate))
            disc = Shape(lambda: ring(hole, plate.diameter, 0, plate.thickness))
            walls = {f"shafts.{self.side}": (plate.diameter - hole) / 2}
            parts.append(Part(f"{self.side}_end_plate", disc, STEEL._replace(colour=BRIGHT), [on_floor], walls=walls))
            head = [on_floor * place(z=plate.thickness)]
            parts.append(socket_screw(f"{self.side}_end_screw", plate.screw, plate.screw_length, head))
        return [part.shifted(place(turn=turn)) for part in parts]

    def hex_keys(self, out_to: float, turn: float = 0) -> list[Part]:
        """The straight way from each set screw to the diameter `out_to`, which the gate then finds clear."""
        screws = self.hub.screws
        seats = [place(turn=turn) * self._radial(a, self.hub.tip(a) + screws.set_screw_length) for a in screws.angles]
        key = Shape(lambda: rod(screws.screw.hex_key / cos(30), 0, out_to / 2))
        return [tool(f"{self.side}_hex_key", key, seats)] if seats else []

    def _key(self) -> Part:
        shaft, length = self.shaft, self.shaft.key_length
        sides = shaft.key_width, shaft.key_height, length
        name = f"Parallel key DIN 6885 A {'×'.join(f'{side:g}' for side in sides)}"
        if shaft.key.inch:
            name = f"Parallel key ANSI B17.1 {' × '.join(map(in_inches, sides))} in"
        return Part(
            f"{self.side}_key",
            Shape(lambda: _square_ended_key(*sides) if shaft.key.inch else _round_ended_key(*sides)),
            _KEY_STEEL,
            [place(shaft.diameter / 2 - shaft.key_seat, self.at(self.hub.key_start + length / 2))],
            name,
            walls={f"shafts.{self.side}": min(sides)},
            lengthwise="z",
        )


def _square_ended_key(width: float, height: float, length: float) -> Body:
    return Body(Solid.makeBox(height, width, length, (0, -width / 2, -length / 2)), width * height * length)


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
