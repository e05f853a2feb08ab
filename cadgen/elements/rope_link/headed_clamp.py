"""The clamp whose pin has a head. The rope is squeezed between grooves in the head and in the bush."""

from functools import lru_cache
from math import inf

from cadgen.core.drawing import Item, Linear, PartSheet, Radius, diameter, length
from cadgen.core.formula import Worked, work
from cadgen.core.loading import SurfaceLoad, cylinder
from cadgen.core.mates import Size
from cadgen.core.maths import polar, round_up
from cadgen.core.sheet import Sheet
from cadgen.elements.rope_link import clamp_formulas as eq
from cadgen.elements.rope_link.clamp_size import BUSH_WALL, STURDY_ROPE, ClampSize, drilled, pins_that_suit
from cadgen.elements.rope_link.keys import RopeLinkChecks, RopeLinkLimits
from cadgen.geometry.callouts import HARDEN
from cadgen.geometry.part import PIN_STEEL, STEEL
from cadgen.geometry.shapes import Cut, Shape, flats, rod_along_x, turned
from cadgen.standards.fasteners import locking_nuts
from cadgen.standards.sizes import wrench_size

MOUTH = 0.15  # Radius at a groove's outer ends, in rope diameters.
_STURDY_PIN = 5.0


class HeadedClamp(ClampSize):
    bush_stock = PIN_STEEL._replace(colour=STEEL.colour)  # The rope presses its groove harder than plain C45 yields.
    squeeze = 0.25
    thread_to_spare = 0.5
    height_limits = " ±0.05"

    @property
    def jaw(self) -> float:
        """Return the distance from the rope's axis up to the pin's head, and down to the bush, in mm.

        That leaves the groove in each of them 0.3 rope diameters deep.
        """
        return round(0.2 * self.rope, 2)

    @property
    def head_flats(self) -> float:
        return wrench_size(0.92 * self.bush)

    @property
    def head_radius(self) -> float:
        return round_up(0.04 * self.nut.diameter, 0.1)

    @property
    def bush_top(self) -> float:
        return -self.jaw

    @property
    def prying(self) -> float:
        return eq.pin_prying(self.bush, self.nut.diameter)

    def end_stress(self, force: float) -> Worked:
        return work(eq.pin_head_stress, force, self.bush, self.nut.diameter, self.head, self.rope)

    def check_grip(
        self, sheet: Sheet, limits: RopeLinkLimits, force: float, hold: Worked, arm: float, stack: float
    ) -> None:
        crushing = work(eq.rope_crushing, force, self.rope, self.bush, self.nut.diameter)
        sheet.keep(hold.named("clamp_grip"))
        sheet.compute(eq.pin_prying, self.bush, self.nut.diameter)
        sheet.compute(eq.bush_stress, force, self.bush, self.nut.diameter, self.rope, arm)
        sheet.keep(crushing.named("rope_pressure"))
        sheet.judge(RopeLinkChecks.rope_crushing, crushing, limits.rope_crushing)

    def sunk(self, hole: float) -> float:
        return (hole - self.rope) / 2  # Each groove's bottom touches the rope.

    def _groove(self, inside: float, hole: float) -> float:
        level = self.sunk(hole) + self.jaw
        return drilled(self.bush, hole, level) - drilled(inside, hole, level)

    def pin_shape(self, length: float, hole: float, fillet: float = 0) -> Shape:
        pin = self.nut.diameter
        bush = self.bush
        end = self.head - length
        outline = [(0, end), (pin, end), (pin, self.jaw), (bush, self.jaw), (bush, self.head), (0, self.head)]
        blank = turned(outline, {(pin, self.jaw): fillet} if fillet else None)
        drill = Cut(
            rod_along_x(hole, -bush, bush, -self.sunk(hole)), drilled(pin, hole, -inf) + self._groove(pin, hole)
        )
        return blank.cut([drill, *flats(bush, self.head_flats, (self.jaw, self.head))])

    def bush_cut(self, bore: float, hole: float) -> Cut:
        return Cut(rod_along_x(hole, -self.bush, self.bush, self.sunk(hole)), self._groove(bore, hole))

    def _mouths(self) -> str:
        return f"Round the groove's outer mouths to R{MOUTH * self.rope:.2g}, so that they do not cut the rope."

    def bush_marks(self, hole: Size) -> PartSheet:
        groove = f"Cut the rope's groove right across with a Ø{self.hole:g} tool, within 0.05 of the bush's axis."
        bore, chamfer = self.nut.diameter, self.head_radius
        drawn = length((bore, self.bush_top - chamfer), (bore + 2 * chamfer, self.bush_top), "top", "<>×45°")
        return PartSheet("bush", [drawn], notes=[groove, self._mouths(), HARDEN], by_convention=True)

    def pin_marks(self, end: float) -> PartSheet:
        crown = self.head_flats, self.head
        fillet = self.head_radius
        centre = complex(self.jaw - fillet, -self.nut.diameter / 2 - fillet)
        section: list[Item] = [
            Radius(centre, centre + polar(fillet, 45)),
            length((self.nut.diameter, end), crown),
            length((self.nut.diameter, -self.sunk(self.hole)), crown, "top", "<> ±0.05"),
            length((self.head_flats, self.jaw), crown, text="<> ±0.05"),
            diameter(*crown, "right", "<> +0/-0.2 flats"),
        ]
        drill = (
            "Drill the cross hole right through, parallel to the head's flats, before the shank is turned. The drill "
            "also cuts the rope's groove under the head."
        )
        return PartSheet(
            "pin",
            section,
            [Linear(0.5j * self.bush, -0.5j * self.bush, "bottom", "Ø<>")],
            [
                drill,
                self._mouths(),
                "Leave no tool marks in the fillet under the head: the pin is loaded in fatigue.",
            ],
            by_convention=True,
        )

    def tightening(self, torque: str) -> str:
        return (
            f"hold the pin's head with a {self.head_flats:g} mm wrench, with both grooves along the rope, and tighten "
            f"the {torque} above the torque that it takes to run the nut on."
        )

    def pin_loads(self, force: float, tension: float) -> list[SurfaceLoad]:
        """Return the rope's loads on the pin. Half of its pull comes through the head, and half through the bush."""
        pressed = self.on_groove(-self.sunk(self.hole), force)
        through_bush = SurfaceLoad(cylinder(self.nut.diameter, 0, -self.hole / 2), (tension / 2, 0, 0))
        return [*pressed, through_bush, *(SurfaceLoad(each.on, (tension / 4, 0, 0)) for each in pressed)]


def headed_clamps(rope: float, pin: float | None, bush: float | None, seat: float) -> tuple[ClampSize, ...]:
    """Return the headed clamps that agree with the user's `pin` and `bush`, the smallest first.

    `seat` is the length of groove, in mm on each side of the pin, that the clamp force needs.
    """
    wall = max(BUSH_WALL * rope, min(round_up(seat + MOUTH * rope, 0.25), 10 * rope))
    return _clamps_with_wall(rope, pin, bush, wall)


@lru_cache(maxsize=4096)
def _clamps_with_wall(rope: float, pin: float | None, bush: float | None, wall: float) -> tuple[ClampSize, ...]:
    hole = round_up(1.05 * rope + 0.2, 0.1)  # A rope is made up to 5 % over its size.
    least = max(2 * hole, _STURDY_PIN if rope >= STURDY_ROPE else 0)
    return tuple(
        HeadedClamp(
            nut,
            rope,
            hole,
            bush or round_up(nut.diameter + 2 * max(1.5, wall)),
            round_up(rope / 2 + max(2.5, nut.diameter / 2), 0.5),
        )
        for nut in pins_that_suit(locking_nuts(), pin, bush, wall, least)
    )
