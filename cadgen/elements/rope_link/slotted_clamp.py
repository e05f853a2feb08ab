"""The slotted rope clamp, kept so that spares can be made for designs of file format 1.

A plain pin pulls the rope into a slot in the bush, and can shear it.
"""

from functools import lru_cache
from math import inf, sqrt

from cadgen.core.drawing import Linear, PartSheet, length
from cadgen.core.formula import Worked, work
from cadgen.core.loading import Surface, SurfaceLoad
from cadgen.core.mates import Size
from cadgen.core.maths import round_up, strip_area
from cadgen.core.sheet import Sheet
from cadgen.elements.rope_link import clamp_formulas as eq
from cadgen.elements.rope_link.clamp_size import BUSH_WALL, ClampSize, drilled, pins_that_suit
from cadgen.elements.rope_link.keys import RopeLinkLimits
from cadgen.geometry.part import STEEL
from cadgen.geometry.place import radial
from cadgen.geometry.shapes import Cut, Extruded, Rod, Shape, Via, rod_along_x
from cadgen.standards.fasteners import nuts


class SlottedClamp(ClampSize):
    bush_stock = STEEL
    bush_limit = 0.6 * 340  # Plain C45 is allowed the same share of its yield strength as the pin.
    prying = 1.8

    @property
    def bush_top(self) -> float:
        return min(self.head, round_up(self.hole / 2 + 0.4 * self.rope, 0.5))

    def end_stress(self, force: float) -> Worked:
        return work(eq.pin_end_stress, force, self.nut.diameter, self.head, self.hole)

    def check_grip(
        self, sheet: Sheet, limits: RopeLinkLimits, force: float, hold: Worked, arm: float, stack: float
    ) -> None:
        # Reports of format 1 use `clamp_grip` for this length.
        sheet.note("clamp_grip", stack, "mm", "Distance from the bush's foot to the washer")
        sheet.note(
            "pin_prying",
            self.prying,
            "",
            "Rise in stress as the rope bends the pin over its cross hole, found by finite elements",
        )
        sheet.compute(eq.rope_pressure, force, self.rope, self.nut.diameter, self.bush)
        sheet.warnings.append("The slotted clamp pulls the rope across its bush's edges, and can shear it.")

    def sunk(self, hole: float) -> float:
        return 0

    def pin_shape(self, length: float, hole: float, fillet: float = 0) -> Shape:
        drill = Cut(rod_along_x(hole, -self.bush, self.bush), drilled(self.nut.diameter, hole, -inf))
        return Rod(self.nut.diameter, self.head - length, self.head).cut([drill])

    def bush_cut(self, bore: float, hole: float) -> Cut:
        # The slot's outline is drawn as height + i·side.
        side = 0.5j * hole
        top = self.bush_top + 1
        slot = Extruded((-side, Via(-hole / 2), side, top + side, top - side), -self.bush, self.bush).at(radial())
        walls = strip_area(self.bush, hole) - strip_area(bore, hole)
        return Cut(slot, walls * self.bush_top + drilled(self.bush, hole, 0) - drilled(bore, hole, 0))

    def bush_marks(self, hole: Size) -> PartSheet:
        edge = complex(self.hole, sqrt(max(0.0, self.bush**2 - self.hole**2))) / 2
        notes = [
            f"The slot runs right through, with a round bottom of R{self.hole / 2:g}.",
            "Round the slot's edges, so that they do not cut the rope.",
        ]
        return PartSheet("bush", [], [Linear(edge, -edge.conjugate(), "left", f"<>{hole.limits}")], notes)

    def pin_marks(self, end: float) -> PartSheet:
        pin = self.nut.diameter
        note = "The cross hole runs right through. Round its edges, so that they do not cut the rope."
        return PartSheet(
            "pin", [length((pin, end), (pin, self.head)), length((pin, 0), (pin, self.head), "top")], notes=[note]
        )

    def tightening(self, torque: str) -> str:
        return f"point the bush's slot along the rope, and tighten the {torque}."

    def pin_loads(self, force: float, tension: float) -> list[SurfaceLoad]:
        half = self.nut.diameter / 2
        roof = Surface((self.hole, -half), (self.hole, half), axis=(1, 0, 0), box=((-inf, -inf, 0), (inf, inf, inf)))
        return [SurfaceLoad(roof, (0, 0, force), bearing=True), SurfaceLoad(roof, (tension, 0, 0))]


@lru_cache(maxsize=4096)
def slotted_clamps(rope: float, pin: float | None, bush: float | None, seat: float) -> tuple[ClampSize, ...]:
    hole = round_up(1.03 * rope, 0.1)
    wall = BUSH_WALL * rope
    return tuple(
        SlottedClamp(
            nut,
            rope,
            hole,
            bush or round_up(nut.diameter + 2 * max(1.5, wall)),
            round_up(hole / 2 + max(rope, nut.diameter / 2), 0.5),
        )
        for nut in pins_that_suit(nuts(), pin, bush, wall, 2.5 * hole)
    )
