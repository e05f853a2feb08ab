"""The bore of a hub on a tapered shaft end, with the key that locates the hub."""

from collections.abc import Sequence
from dataclasses import dataclass

from cadgen.connections.hub.body import Callouts, HubBody, hub_wall
from cadgen.connections.hub.bores.keyed import KEY_STEEL
from cadgen.connections.hub.bores.plain import Bore, Inside
from cadgen.connections.hub.tapered_end.nut import OVERHANG, EndNut
from cadgen.core.drawing import Item, Linear
from cadgen.core.formula import Worked, work
from cadgen.core.loading import Seat, Surface
from cadgen.core.mates import Mate, Size
from cadgen.core.maths import atan, strip_area, tidy
from cadgen.geometry.features import Opening, half_chord, integral
from cadgen.geometry.part import Part, Use
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Cut, Shape, box, turned
from cadgen.standards.tapered_ends import Taper
from cadgen.standards.tolerances import iso


@dataclass(frozen=True)
class ConeBore(Bore):
    """A cone whose large end is at the hub's back. Its keyway is parallel to the axis, and as deep as the large end
    needs.

    So it clears a key that lies parallel to the axis, as by ISO 775, and one that follows the cone, as by SAE J755.
    """

    cone: Taper
    nut: EndNut

    @property
    def widest(self) -> float:
        return self.shaft.keyway_corner

    @property
    def largest_chamfer(self) -> float:
        return 0

    @property
    def length(self) -> float:
        """Length of the hub's cone, which overhangs the shaft's, in mm."""
        return self.cone.length + OVERHANG

    @property
    def _roof(self) -> float:
        """Distance from the axis to the keyway's roof, in mm."""
        return self.diameter / 2 + self.shaft.keyway_depth

    def wall(self, outside: float) -> Worked:
        return work(hub_wall, outside, self.diameter, self.shaft.keyway_depth, self.shaft.key_width)

    # Fits and shapes.

    def fit(self, hub: HubBody) -> Mate:
        return Mate(f"the {hub.side} shaft's cone in its bore", Size(self.diameter), Size(self.diameter))

    def _flank_fit(self) -> Mate:
        width = self.shaft.key_width
        return Mate(f"the {self.shaft.side} key in its keyway", iso(width, "D10"), iso(width, "h9"))

    def fits(self, hub: HubBody) -> list[Mate]:
        return [self.fit(hub), *([self._flank_fit()] if self.shaft.keyed else [])]

    def opening(self, hub: HubBody, use: Use) -> Opening:
        if not self.shaft.keyed:
            return Opening(use.around(self.diameter))
        return Opening(use.around(self.diameter), use.hole(self._flank_fit()), self._roof + use.gap)

    def inside(self, hub: HubBody, opening: Opening, floor: float, recess: Sequence[Point]) -> Inside:
        as_cut = self.cone._replace(diameter=opening.diameter)
        outline = [(as_cut.diameter, hub.back), (as_cut.diameter_at(self.length), floor), *recess]
        if not (width := opening.keyway_width):
            return Inside(outline)
        in_bore = integral(lambda along: strip_area(as_cut.diameter_at(along), width) / 2, 0, self.length)
        keyway = box(-0.5j * width, opening.keyway_reach + 0.5j * width, (hub.back, floor))
        return Inside(outline, [Cut(keyway, keyway.volume - in_bore)])

    @property
    def _key_span(self) -> tuple[float, float]:
        """Where the key starts and ends, from the cone's large end. It lies midway."""
        start = (self.cone.length - self.shaft.key_length) / 2
        return start, start + self.shaft.key_length

    @property
    def _seat_floor(self) -> float:
        """Distance from the axis to the floor of the shaft's keyseat, in mm."""
        at_middle = self.cone.diameter_at(self.cone.length / 2) / 2 - self.shaft.key_seat
        still_in_shaft = half_chord(self.cone.diameter_at(self._key_span[1]), self.shaft.key_width / 2) - 0.3
        return min(at_middle, still_in_shaft)

    def _over_seat(self, hub: HubBody, height: float) -> Shape:
        half = 0.5j * self.shaft.key_width
        return box(self._seat_floor - half, self._seat_floor + height + half, [hub.z(each) for each in self._key_span])

    def parts(self, hub: HubBody) -> list[Part]:
        shaft = self.shaft
        if not shaft.keyed:
            return []
        key = Part(
            f"{hub.side}_key",
            self._over_seat(hub, shaft.key_height),
            KEY_STEEL,
            designation=f"The shaft's own key, {shaft.key_width:.4g} wide. It only locates the hub.",
            walls={f"shafts.{hub.side}": min(shaft.key_width, shaft.key_height)},
            lengthwise="z",
            supplied=True,
        )
        return [key]

    def shaft_in(self, hub: HubBody, root: float) -> Shape:
        cone = self.cone
        tip = hub.z(cone.length)
        outline = [(0, root), (cone.diameter, root), (cone.diameter, hub.back), (cone.small_diameter, tip)]
        stub = [(self.nut.thread.diameter, z) for z in (tip, hub.z(hub.engaged))] if self.nut.stub else []
        shape = turned([*outline, *stub, (0, hub.z(hub.engaged))])
        if not (width := self.shaft.key_width):
            return shape
        in_half = integral(lambda along: strip_area(cone.diameter_at(along), width) / 2, *self._key_span)
        removed = in_half - self._seat_floor * width * self.shaft.key_length
        return shape.cut([Cut(self._over_seat(hub, cone.diameter), removed)])

    # Sheets and words.

    def sizes_in_words(self, hub: HubBody) -> tuple[str, str]:
        words = f"1:{self.cone.taper:g} Ø{self.diameter:g}"
        return words, words

    def callouts(self, hub: HubBody) -> Callouts:
        cone = self.cone
        # At this tolerance the hub stands within half of its overhang of its place.
        under = tidy(round(OVERHANG / 2 / cone.taper, 3))
        section = self.as_datum_at((self.diameter, hub.back), hub.back_margin, f"Ø<> +0/-{under:g}")
        notes = [
            f"The cone is 1:{cone.taper:g} on the diameter, with {2 * atan(0.5 / cone.taper):.3f}° between its sides, "
            f"and is dimensioned at its large end. It ends at Ø{cone.diameter_at(self.length):.2f}.",
            "Check the cone with blue against the shaft or a gauge. At least 80 % must bear, with the large end among "
            f"it. The shaft's cone must end {OVERHANG:g} or more short of the recess's floor.",
        ]
        if not self.shaft.keyed:
            return Callouts(section, notes=notes)
        width = self._flank_fit().hole
        corner = complex(self._roof, width.nominal / 2)
        end: list[Item] = [
            Linear(corner, corner.conjugate(), "top", f"<>{width.limits}", 3),
            Linear(complex(-self.diameter / 2, 0), corner, "left", "<> +0.2/0 at the large end"),
        ]
        return Callouts(section, end, [*notes, "The keyway runs right through, parallel to the axis."])

    def key_size(self) -> str:
        return f"{self.shaft.key_width:.4g} wide, to locate" if self.shaft.keyed else "none"

    def key_position(self, hub: HubBody) -> str:
        return f"{self.shaft.key_width:.4g} wide. Its top must not touch." if self.shaft.keyed else "none"

    # Finite elements.

    def seats(self, hub: HubBody, *, gripped: bool) -> list[Seat]:
        cone = Surface((self.diameter, hub.back), (self.cone.small_diameter, hub.z(self.cone.length)))
        return [Seat(cone, "bond", (8, 2)), Seat(cone, "axial"), Seat(cone, "turn")]
