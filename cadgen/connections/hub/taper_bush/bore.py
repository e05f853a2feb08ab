"""The cone in a hub that takes a taper bush, with the bush and the shaft's key in it."""

from collections.abc import Sequence
from dataclasses import dataclass

from cadgen.connections.hub.body import Callouts, HubBody, hub_limit, hub_wall
from cadgen.connections.hub.bores.keyed import KeyedBore
from cadgen.connections.hub.bores.plain import Bore, Inside
from cadgen.connections.hub.cones import (
    ConeChecks,
    cone_grip,
    cone_pressure,
    hoop_stress,
)
from cadgen.core.drawing import diameter, length
from cadgen.core.formula import STANDARD, Worked, formula, work
from cadgen.core.loading import Seat, Surface
from cadgen.core.mates import Mate, Size
from cadgen.core.maths import atan, lens_area, polar, round_up, strip_area, tan
from cadgen.core.sheet import Sheet
from cadgen.geometry.features import Opening, integral, keyway
from cadgen.geometry.part import Part, Use
from cadgen.geometry.place import place
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Cut, Rod, Shape, box, turned
from cadgen.inputs.spec import Spec
from cadgen.standards.taper_bushes import HALF_ANGLE, TaperBush

# Angles from the key, by the number of screws. Makers' angles differ from these, so a hub is drilled through its bush.
_SCREW_ANGLES = {2: (90, 270), 3: (40, 160, 280)}
_JACKING_ANGLES = {2: (135,), 3: (100, 220)}  # Of the holes in which a screw presses the bush out again.
_SLIT = 2.0  # Width of the bush's slit.
_SLIT_TURN = 10  # From opposite the key to the slit, which a sheet's section then misses.


@formula("N", STANDARD)
def bush_force(screws: float, screw_torque: float, screw_diameter: float) -> float:
    """Sum of the radial forces that a taper bush's screws wedge into its cone of 8°, with a friction of 0.12, in N.

    Source: the statics of a wedge. Each screw pushes with its torque over 0.2 of its diameter.

    >>> round(bush_force(2, 50, 12.7), -2)
    205600.0
    """
    return screws * 1000 * screw_torque / (0.2 * screw_diameter) / tan(4 + atan(0.12))


@dataclass(frozen=True)
class BushBore(Bore):
    """A cone that starts at the hub's back, and is as long as its bush. The bush's own bore is `on_shaft`."""

    bush: TaperBush
    from_back: bool  # Whether the bush goes in at the hub's back, and not at its front.

    @property
    def on_shaft(self) -> Bore:
        return KeyedBore(self.shaft) if self.shaft.keyed else Bore(self.shaft)

    # Sizing and checks.

    @property
    def diameter(self) -> float:
        return self.bush.large_diameter

    @property
    def widest(self) -> float:
        return self.bush.hole_circle + self.bush.screw_diameter

    @property
    def way_in(self) -> float:
        """Diameter of the recess through which a bush and its screws reach the cone from the hub's front, in mm."""
        return round_up(self.widest + 1)

    @property
    def front_opening(self) -> tuple[float, float]:
        opening = self.bush.small_diameter if self.from_back else self.way_in
        return opening, opening

    @property
    def largest_chamfer(self) -> float:
        return 0

    @property
    def force(self) -> Worked:
        bush = self.bush
        return work(bush_force, bush.screws, bush.screw_torque, bush.screw_diameter)

    @property
    def pressure(self) -> Worked:
        bush = self.bush
        return work(cone_pressure, self.force.value, bush.diameter_at(bush.length / 2), bush.length)

    @property
    def grip(self) -> Worked:
        return work(cone_grip, self.force.value, self.shaft.diameter)

    def wall(self, outside: float) -> Worked:
        return work(hub_wall, outside, self.widest, 0.0, 0.0)

    def least_wall(self, spec: Spec) -> float:
        return spec.limits.hub_wall or self.bush.screw_diameter

    def is_strong_in(self, spec: Spec, torque: float, outside: float) -> bool:
        is_accepted = ConeChecks.hoop_stress.name in spec.accepted()
        return is_accepted or hoop_stress(self.pressure.value, outside, self.diameter) <= hub_limit(spec, outside)

    def ring_stress(self, hub: HubBody) -> float:
        return self._hoop_stress(hub).value

    def _hoop_stress(self, hub: HubBody) -> Worked:
        return work(hoop_stress, self.pressure.value, hub.diameter, self.diameter)

    def check(self, hub: HubBody, spec: Spec, sheet: Sheet) -> None:
        remedy = f"the bush would split the {hub.side} hub. Widen the hub, or take a stronger {{material}}."
        sheet.judge(ConeChecks.hoop_stress, self._hoop_stress(hub), hub_limit(spec, hub.diameter), remedy)

    # Fits and shapes.

    def z(self, hub: HubBody, depth: float) -> float:
        """Return the z of a plane that lies this deep in the bush, from its large end."""
        return hub.z(depth if self.from_back else self.bush.length - depth)

    @property
    def hole_depth(self) -> float:
        return round_up(min(2.5 * self.bush.screw_diameter, self.bush.length - 3))

    @property
    def screw_spots(self) -> list[complex]:
        return [polar(self.bush.hole_circle / 2, angle) for angle in _SCREW_ANGLES[int(self.bush.screws)]]

    @property
    def _hole_spots(self) -> list[complex]:
        jacking = _JACKING_ANGLES[int(self.bush.screws)]
        return [*self.screw_spots, *(polar(self.bush.hole_circle / 2, angle) for angle in jacking)]

    def fit(self, hub: HubBody) -> Mate:
        """Return the fit of the shaft in the bush, which closes on any shaft from 0.05 over its size to 0.125 under."""
        size = self.shaft.diameter
        return Mate(f"the {hub.side} shaft in its bush", Size(size, 0.1, 0.05), Size(size, 0.05, -0.125))

    def opening(self, hub: HubBody, use: Use) -> Opening:
        return Opening(use.around(self.diameter))

    def inside(self, hub: HubBody, opening: Opening, floor: float, recess: Sequence[Point]) -> Inside:
        wider = opening.diameter - self.diameter
        cone = [(self.bush.diameter_at(depth) + wider, self.z(hub, depth)) for depth in (0, self.bush.length)]
        at_back, at_front = cone if self.from_back else cone[::-1]
        onward = at_front[0] if self.from_back else self.way_in + wider
        is_longer = hub.way * (floor - at_front[1]) > 0.01
        ahead = [(onward, at_front[1]), (onward, floor)] if is_longer else []
        in_cone = self._holes_within_cone(wider)
        holes = [Cut(hole, hole.volume - in_cone) for hole in self._holes(hub)]
        return Inside([at_back, at_front, *ahead], holes)

    def _holes(self, hub: HubBody) -> list[Shape]:
        drill = Rod(self.bush.screw_diameter, *sorted((self.z(hub, 0), self.z(hub, self.hole_depth))))
        return [drill.at(place(spot)) for spot in self._hole_spots]

    def _holes_within_cone(self, wider: float) -> float:
        """Return the volume of one screw's hole that lies within a cone that is this much wider than the bush."""
        bush = self.bush
        return integral(
            lambda depth: lens_area(bush.diameter_at(depth) + wider, bush.screw_diameter, bush.hole_circle / 2),
            0,
            self.hole_depth,
        )

    def bush_shape(self, hub: HubBody, use: Use) -> Shape:
        """Return the bush, with its keyway, its slit, and its halves of the screws' holes."""
        bush = self.bush
        own = self.on_shaft.opening(hub, use)
        ends = large, small = self.z(hub, 0), self.z(hub, bush.length)
        outline = (
            (bush.large_diameter, large),
            (bush.small_diameter, small),
            (own.diameter, small),
            (own.diameter, large),
        )
        through_wall = integral(lambda depth: strip_area(bush.diameter_at(depth), _SLIT), 0, bush.length)
        slit = box(complex(-bush.large_diameter, -_SLIT / 2), 0.5j * _SLIT, ends)
        cuts = [
            Cut(slit.at(place(turn=_SLIT_TURN)), (through_wall - strip_area(own.diameter, _SLIT) * bush.length) / 2)
        ]
        cuts += [Cut(hole, self._holes_within_cone(0)) for hole in self._holes(hub)]
        if self.shaft.keyed:
            cuts.append(keyway(own, ends, 0))
        return turned(outline).cut(cuts)

    def parts(self, hub: HubBody) -> list[Part]:
        return self.on_shaft.parts(hub)

    def shaft_shape(self, bottom: float, top: float) -> Shape:
        return self.on_shaft.shaft_shape(bottom, top)

    # Sheets and words.

    def sizes_in_words(self, hub: HubBody) -> tuple[str, str]:
        shaft, _ = self.on_shaft.sizes_in_words(hub)
        return shaft, f"bush {self.bush.size:g}"

    def callouts(self, hub: HubBody) -> Callouts:
        bush = self.bush
        large = self.diameter, self.z(hub, 0)
        margin = hub.back_margin if self.from_back else hub.front_margin
        section = self.as_datum_at(large, margin, "Ø<> +0.1/0")
        if hub.length + hub.mount.room.nose > bush.length + 0.01:
            onward = bush.small_diameter if self.from_back else self.way_in
            section += [
                diameter(onward, hub.front + hub.way * hub.mount.room.nose, hub.front_margin),
                length((self.diameter, hub.back), (onward, hub.z(bush.length)), text="<> cone"),
            ]
        notes = [
            f"The cone has {2 * HALF_ANGLE:g}° ±3' between its sides, and is dimensioned at its large end. Check it "
            f"with blue against a taper bush {bush.size:g}.",
            f"Drill and tap the {len(self._hole_spots)} half-holes through that bush, {self.hole_depth:g} deep. They "
            f"lie on about Ø{bush.hole_circle:g}, at the bush's own angles. Tap those for the {bush.screws:g} screws "
            f"in the hub only, and leave the others plain. The screws are Ø{bush.screw_diameter:.4g} "
            f"({bush.screw_inches:g} in): take their thread, BSW or UNC, from the bush.",
        ]
        return Callouts(section, notes=notes)

    def key_size(self) -> str:
        return self.on_shaft.key_size()

    def key_position(self, hub: HubBody) -> str:
        return self.on_shaft.key_position(hub)

    # Finite elements.

    def seats(self, hub: HubBody, *, gripped: bool) -> list[Seat]:
        bush = self.bush
        cone = Surface((bush.large_diameter, self.z(hub, 0)), (bush.small_diameter, self.z(hub, bush.length)))
        return [Seat(cone, "bond", (8, 2)), Seat(cone, "axial"), Seat(cone, "turn")]
