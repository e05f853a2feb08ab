"""A sprocket's teeth by ISO 606, and a pulley's grooves. Narrow ones are by DIN 2211. Lengths are in mm."""

from cmath import phase, rect
from dataclasses import dataclass
from math import acos

from cadgen.core.formula import STANDARD, formula
from cadgen.core.maths import around, polar, round_down, round_up, sin, tan
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Extruded, Rod, Shape, Via
from cadgen.standards.machines import Pulley, Sprocket

CHAIN_SAFETY = 5.0


@formula("mm", STANDARD)
def pitch_diameter(chain_pitch: float, teeth: float) -> float:
    """Diameter of the circle through the centres of a chain's rollers on its sprocket, in mm (ISO 606).

    >>> round(pitch_diameter(9.525, 12), 2)
    36.8
    """
    return chain_pitch / sin(180 / teeth)


@formula("mm", STANDARD)
def largest_boss(chain_pitch: float, teeth: float, plate_height: float) -> float:
    """Diameter of the widest boss that may stand beside a sprocket's teeth, under the chain's plates, in mm (ISO 606).

    >>> round(largest_boss(9.525, 12, 9), 1)
    25.4
    """
    return chain_pitch / tan(180 / teeth) - 1.04 * plate_height - 0.76


@dataclass(frozen=True)
class Teeth:
    """The teeth of a sprocket. `Grooves` has the same members for a pulley."""

    sprocket: Sprocket

    pull_factor = 1.0  # The side force over the tangential one.

    @property
    def diameter(self) -> float:
        """The sprocket's pitch diameter."""
        return pitch_diameter(self.sprocket.chain.pitch, self.sprocket.teeth)

    @property
    def root(self) -> float:
        """Diameter of the circle under the chain's rollers."""
        return self.diameter - self.sprocket.chain.roller

    @property
    def outside(self) -> float:
        """Diameter over the teeth, just above the least tip circle of the standard."""
        chain, teeth = self.sprocket
        return round_up(self.diameter + chain.pitch * (1 - 1.6 / teeth) - chain.roller, 0.1)

    @property
    def top(self) -> float:
        """The diameter at which an axial section cuts the sprocket: at the bottom of a roller's seat."""
        return self.diameter - 1.01 * self.sprocket.chain.roller

    @property
    def widest_boss(self) -> float:
        chain, teeth = self.sprocket
        return largest_boss(chain.pitch, teeth, chain.plate_height)

    @property
    def width(self) -> float:
        return round_down(0.93 * self.sprocket.chain.inner_width, 0.05)

    @property
    def margin(self) -> float:
        """Free length on each side of the teeth, for the chain's plates and rivets."""
        return round_up(self.sprocket.chain.inner_width + 1, 0.5)

    def outline(self) -> tuple[complex | Via, ...]:
        """Return the outline of the teeth, with a roller's seat on +X."""
        chain, teeth = self.sprocket
        roller = chain.roller
        centre = self.diameter / 2
        seat = 0.505 * roller
        flank = 0.12 * roller * (teeth + 2)
        tip = self.outside / 2
        towards_flank = polar(1, 180 - (140 - 90 / teeth) / 2)
        start = centre + seat * towards_flank
        flank_centre = centre + (seat + flank) * towards_flank
        end = rect(
            tip,
            phase(flank_centre) - acos((tip**2 + abs(flank_centre) ** 2 - flank**2) / (2 * tip * abs(flank_centre))),
        )
        to_chord = (start + end) / 2 - flank_centre
        middle = flank_centre + flank * to_chord / abs(to_chord)
        gap = [
            end.conjugate(),
            middle.conjugate(),
            start.conjugate(),
            centre - seat,
            start,
            middle,
            end,
            polar(tip, 180 / teeth),
        ]
        points = [point * polar(1, angle) for angle in around(teeth) for point in gap]
        return tuple(Via(point) if index % 2 else point for index, point in enumerate(points))

    def profile(self, boss: float, start: float) -> list[Point]:
        """Return no points for the boss's turned outline, since teeth are not turned."""
        return []

    def additions(self, boss: float, start: float) -> tuple[Shape, ...]:
        """Return the ring of teeth that stands on a boss of this diameter, from the z of `start`."""
        ends = start, start + self.width
        return (Extruded(self.outline(), *ends).cut([Rod(boss, *ends)]),)

    def notes(self, can_be_hardened: bool) -> list[str]:
        chain, teeth = self.sprocket
        pitch = chain.pitch
        roller = chain.roller
        hardening = ", and harden the teeth to 45 HRC" if can_be_hardened else ""
        return [
            f"Turn the sprocket to Ø{self.outside:g} +0.2/0.",
            f"{teeth} teeth by ISO 606 for chain {chain.name} (pitch {pitch:g}, roller {roller:g}): pitch circle "
            f"Ø{self.diameter:.2f}, root Ø{self.top:.2f}, with a seat at the top.",
            f"Seats R{0.505 * roller:.2f} over {140 - 90 / teeth:.1f}°, and flanks R{0.12 * roller * (teeth + 2):.2f}.",
            f"Taper each side of the tips by {0.12 * pitch:.1f}{hardening}.",
        ]


@dataclass(frozen=True)
class Grooves:
    """The grooves of a V-belt pulley. `Teeth` has the same members for a sprocket."""

    pulley: Pulley

    pull_factor = 1.5
    margin = 2.0

    @property
    def diameter(self) -> float:
        """The pulley's datum diameter."""
        return self.pulley.diameter

    @property
    def outside(self) -> float:
        return self.diameter + 2 * self.pulley.belt.above_datum

    @property
    def root(self) -> float:
        """Diameter at the bottom of the grooves."""
        return self.outside - 2 * self.pulley.belt.depth

    @property
    def top(self) -> float:
        """The diameter at which an axial section cuts the pulley's rim."""
        return self.outside

    @property
    def widest_boss(self) -> float:
        return self.root

    @property
    def width(self) -> float:
        belt, grooves, _ = self.pulley
        return 2 * belt.edge + (grooves - 1) * belt.pitch

    @property
    def angle(self) -> float:
        """Angle between the flanks of a groove, in degrees."""
        return 34 if self.diameter <= self.pulley.belt.narrow_up_to else 38

    def half_width(self, diameter: float) -> float:
        """Return half the width of a groove at this diameter."""
        return self.pulley.belt.datum_width / 2 + (diameter - self.diameter) / 2 * tan(self.angle / 2)

    def profile(self, boss: float, start: float) -> list[Point]:
        """Return the pulley's turned outline on a boss of this diameter, from the z of `start`."""
        belt, grooves, _ = self.pulley
        points = [(boss, start), (self.outside, start)]
        for middle in (start + belt.edge + index * belt.pitch for index in range(grooves)):
            corners = (self.outside, -1), (self.root, -1), (self.root, 1), (self.outside, 1)
            points += [(size, middle + way * self.half_width(size)) for size, way in corners]
        return [*points, (self.outside, start + self.width), (boss, start + self.width)]

    def additions(self, boss: float, start: float) -> tuple[Shape, ...]:
        """Return no further shapes, since the whole pulley is turned."""
        return ()

    def notes(self, can_be_hardened: bool) -> list[str]:
        belt, grooves, _ = self.pulley
        pitch = f", and {belt.pitch:g} apart" if grooves > 1 else ""
        standard = " by DIN 2211" if belt.name.startswith("SP") else ""
        tolerance = "±0.5°" if belt.name == "SPC" else "±1°"
        return [
            f"Turn the pulley to Ø{self.outside:g} +0/-0.2.",
            f"{grooves} × groove {belt.name}{standard}:"
            f" {self.angle:g}° {tolerance}, {belt.datum_width:g} wide on Ø{self.diameter:g}, "
            f"{belt.depth:g} deep, to Ø{self.root:g}. The middle lies {belt.edge:g} from the pulley's face{pitch}. "
            "Flanks Ra 3.2.",
        ]


Wheel = Teeth | Grooves
