"""The bore for a shaft with a flat. A printer makes it D-shaped; a drill and a reamer can only make it round."""

from collections.abc import Sequence

from cadgen.connections.hub.body import HubBody
from cadgen.connections.hub.bores.plain import Bore, Inside, ScrewSeat
from cadgen.connections.shaft.dimensions import Shaft
from cadgen.geometry.features import Opening, beyond_flat, half_chord
from cadgen.geometry.part import Use
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Cut, Extruded, Shape, Via, turned


class FlatBore(Bore):
    """A bore on a shaft with one flat, on which the first set screw bears."""

    @staticmethod
    def suits(shaft: Shaft) -> bool:
        return shaft.flat > 0

    @property
    def _axis_to_flat(self) -> float:
        return self.shaft.flat - self.shaft.diameter / 2

    @property
    def screw_seat(self) -> ScrewSeat:
        return ScrewSeat(self.shaft.diameter, self._axis_to_flat, on_flat=True)

    def opening(self, hub: HubBody, use: Use) -> Opening:
        circle = super().opening(hub, use)
        return circle._replace(flat=self._axis_to_flat + use.gap) if use.purpose == "print" else circle

    def inside(self, hub: HubBody, opening: Opening, floor: float, recess: Sequence[Point]) -> Inside:
        round_bore = super().inside(hub, opening, floor, recess)
        if not opening.flat:
            return round_bore
        # A D-shaped bore cannot be turned, so a core of its shape is cut out of a solid hub.
        _, front = round_bore.outline[-1]
        core = turned([(0, hub.back), *round_bore.outline, (0, front)])
        d_shaped = core.cut([beyond_flat(opening, (hub.back, floor), hub.bore_chamfer)])
        return Inside([(0, hub.back), (0, front)], [Cut(d_shaped, d_shaped.volume)])

    def shaft_shape(self, bottom: float, top: float) -> Shape:
        edge = complex(self._axis_to_flat, half_chord(self.shaft.diameter, self._axis_to_flat))
        return Extruded((edge, Via(-self.shaft.diameter / 2), edge.conjugate()), bottom, top)
