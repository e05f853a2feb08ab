"""A hexagonal bore, whose flats carry the torque."""

from collections.abc import Sequence
from math import sqrt

from cadgen.connections.hub.body import Callouts, HubBody
from cadgen.connections.hub.bores.plain import Bore, Inside, ScrewSeat
from cadgen.connections.shaft.dimensions import Shaft
from cadgen.connections.shaft.key_rating import crushing_limit
from cadgen.core.criteria import Criteria, at_most, checks_by_part
from cadgen.core.formula import OURS, formula, work
from cadgen.core.loading import Seat, annulus
from cadgen.core.mates import Mate, Size
from cadgen.core.maths import cos
from cadgen.core.sheet import Sheet
from cadgen.geometry.features import Opening
from cadgen.geometry.part import Use
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Cut, Shape, hexagon
from cadgen.inputs.spec import Spec


class HexagonChecks(Criteria):
    hexagon_pressure = at_most(
        "Pressure on a hexagon", "the hexagonal shaft would round off its hub's bore. Lengthen the hub."
    )

    parts = checks_by_part(half="hexagon_pressure")


@formula("MPa", OURS)
def hexagon_pressure(torque: float, across_flats: float, engaged_length: float) -> float:
    """Pressure at the corners of a hexagonal shaft, in MPa. On each flat it rises evenly over the third that leads.

    >>> round(hexagon_pressure(10, 10, 20), 1)
    38.6
    """
    return 1000 * torque / (0.1296 * across_flats**2 * engaged_length)


class HexagonBore(Bore):
    """A bore on a hexagonal shaft, with a flat at the top. Its `diameter` is that over the corners."""

    checks = (HexagonChecks,)

    @staticmethod
    def suits(shaft: Shaft) -> bool:
        return shaft.hexagon > 0

    @property
    def largest_chamfer(self) -> float:
        return 0

    @property
    def screw_seat(self) -> ScrewSeat:
        across = self.shaft.hexagon
        return ScrewSeat(0.8 * across, across / 2, only_one="a hexagon carries the torque by its shape")

    def needed_length(self, spec: Spec, torque: float) -> float:
        return hexagon_pressure(torque, self.shaft.hexagon, 1) / crushing_limit(spec)

    def check_drive(self, hub: HubBody, spec: Spec, sheet: Sheet) -> None:
        pressure = work(hexagon_pressure, hub.torque, self.shaft.hexagon, hub.engaged)
        sheet.judge(HexagonChecks.hexagon_pressure, pressure, crushing_limit(spec))

    def fit(self, hub: HubBody) -> Mate:
        across = self.shaft.hexagon
        return Mate(self.fit_name, Size(across, 0.08, 0.02), Size(across, 0, -0.1))  # The shaft is drawn bar.

    def opening(self, hub: HubBody, use: Use) -> Opening:
        across = use.hole(self.fit(hub))
        return Opening(across / cos(30), flat=across / 2)

    def area(self, opening: Opening) -> float:
        return 2 * sqrt(3) * opening.flat**2

    def area_in_slit(self, opening: Opening, width: float, angle: float) -> float:
        return width * opening.flat / cos((angle + 30) % 60 - 30)

    def inside(self, hub: HubBody, opening: Opening, floor: float, recess: Sequence[Point]) -> Inside:
        socket = hexagon(2 * opening.flat, *sorted((hub.back, floor)))
        return Inside([(0, hub.back), (0, floor), *recess], [Cut(socket, socket.volume)])

    def shaft_shape(self, bottom: float, top: float) -> Shape:
        return hexagon(self.shaft.hexagon, bottom, top)

    def callouts(self, hub: HubBody) -> Callouts:
        section = self.as_datum(hub, self.shaft.hexagon, f"<>{self.fit(hub).hole.limits} across flats")
        return Callouts(section, notes=["Broach or wire-cut the hexagon right through, with a flat at the top."])

    def seats(self, hub: HubBody, *, gripped: bool) -> list[Seat]:
        back = annulus(0, hub.diameter, hub.back)  # A seat must be a turned face, and the flats are not.
        return [Seat(back, "axial"), Seat(back, "turn")]
