"""The bore for a shaft with a flat. A printer makes it D-shaped; a drill and a reamer can only make it round."""

from collections.abc import Sequence
from dataclasses import dataclass

from cadgen.connections.hub.body import Callouts, HubBody
from cadgen.connections.hub.bores.plain import Bore, Inside, ScrewSeat
from cadgen.connections.shaft.dimensions import Shaft
from cadgen.core.drawing import Linear
from cadgen.core.formula import OURS, Worked, formula, work
from cadgen.core.maths import circle_area, strip_area
from cadgen.geometry.features import Opening, beyond_flat, half_chord, integral
from cadgen.geometry.part import Use
from cadgen.geometry.place import radial
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Cut, Extruded, Shape, Via, turned


@formula("N·m", OURS)
def flat_torque(pressure_limit: float, flat_length: float, flat_width: float) -> float:
    """Torque that a flat carries in a D-shaped bore, in N·m. Half of the flat bears, and most at its edge.

    >>> flat_torque(10, 15, 4)
    0.2
    """
    return pressure_limit * flat_length * flat_width**2 / 12000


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


@dataclass(frozen=True)
class PrintedFlatBore(FlatBore):
    """The bore of a printed clamp. It is D-shaped as far as the shaft's flat reaches, and round behind that."""

    flat_length: float  # From the shaft's end.

    def _covered(self, engaged: float, setback: float) -> float:
        """Return the length of the flat that lies in a hub that covers `engaged` of the shaft, in mm."""
        return max(0, min(engaged, self.flat_length + min(0, setback)))

    def carried(self, pressure_limit: float, engaged: float, setback: float) -> Worked:
        """Return the torque that the flat carries at this pressure, in N·m."""
        width = 2 * half_chord(self.shaft.diameter, self._axis_to_flat)
        ramp = self.shaft.diameter - self.shaft.flat
        return work(flat_torque, pressure_limit, max(0, self._covered(engaged, setback) - ramp), width)

    def opening(self, hub: HubBody, use: Use) -> Opening:
        return super().opening(hub, use)._replace(flat=self._axis_to_flat + use.gap)

    def _flat_start(self, hub: HubBody) -> float:
        """Return the distance from the hub's back to where the bore turns D-shaped, in mm."""
        return hub.engaged - self._covered(hub.engaged, hub.setback)

    def inside(self, hub: HubBody, opening: Opening, floor: float, recess: Sequence[Point]) -> Inside:
        start = self._flat_start(hub)
        if hub.engaged - start <= self.shaft.diameter - self.shaft.flat:  # The shaft's flat stands out in front.
            return Bore.inside(self, hub, opening, floor, recess)
        if start <= hub.bore_chamfer:
            return super().inside(hub, opening, floor, recess)
        round_bore = Bore.inside(self, hub, opening, floor, recess)
        core = turned([(0, hub.back), *round_bore.outline, (0, floor)])
        d_shaped = core.cut([self._behind_ramp(hub, opening, start, floor)])
        return Inside([(0, hub.back), (0, floor)], [Cut(d_shaped, d_shaped.volume)])

    def _behind_ramp(self, hub: HubBody, opening: Opening, start: float, floor: float) -> Cut:
        """Return the cut that gives a round core its flat. That starts with a ramp of 45°, which needs no support."""
        radius = opening.diameter / 2
        ramp = radius - opening.flat

        def beyond(distance: float) -> float:
            return (circle_area(opening.diameter) - strip_area(opening.diameter, 2 * distance)) / 2

        removed = integral(beyond, opening.flat, radius) + beyond(opening.flat) * (abs(floor - hub.z(start)) - ramp)
        corners = (
            (hub.z(start - 1), radius + 1),
            (hub.z(start + ramp), opening.flat),
            (floor, opening.flat),
            (floor, radius + 1),
        )
        wedge = Extruded(tuple(complex(z, x) for z, x in corners), -radius, radius)
        return Cut(wedge.at(radial(90)), removed)

    def callouts(self, hub: HubBody) -> Callouts:
        across = Linear(complex(-self.diameter / 2, 0), complex(self._axis_to_flat, 0), "left", "<> +0.1/0")
        start = self._flat_start(hub)
        extent = f"from {start:.3g} past the hub's back to its front" if start > hub.bore_chamfer else "right through"
        return super().callouts(hub)._replace(end=[across], notes=[f"The bore's flat runs {extent}."])
