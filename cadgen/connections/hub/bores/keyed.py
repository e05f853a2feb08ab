"""A bore with a keyway, and the parallel key that carries the torque."""

from collections.abc import Sequence
from math import copysign, inf

from cadgen.connections.hub.body import Callouts, HubBody, hub_limit, hub_wall
from cadgen.connections.hub.bores.plain import THOU, Bore, Inside, ScrewSeat
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.checks import check_key, key_crushing
from cadgen.connections.shaft.dimensions import Keyseat, Shaft
from cadgen.connections.shaft.key_rating import (
    LONGEST_BEARING,
    PEAK_OVER_LIMIT,
    crushing_limit,
    din_limit_inputs,
    key_pressure_limit,
)
from cadgen.connections.shaft.sizing import with_longest_key, with_seated_key
from cadgen.core.criteria import Criteria, at_most, checks_by_part, room
from cadgen.core.design import show
from cadgen.core.drawing import Frame, Item, Linear
from cadgen.core.formula import OURS, Worked, formula, work
from cadgen.core.loading import HandEstimate, Seat, Site, Surface, Wall, at, cylinder
from cadgen.core.mates import Mate, Size, tapped_on
from cadgen.core.maths import around, polar, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.core.walls import WITH_BENDING
from cadgen.geometry.features import Opening, half_chord, integral, keyway
from cadgen.geometry.part import DARK, Part, Stock, Use
from cadgen.geometry.place import place, radial
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Cut, Extruded, Shape, Via, box
from cadgen.inputs.spec import Spec
from cadgen.standards.keys import in_inches, sides_in_inches
from cadgen.standards.materials import STEEL_DENSITY
from cadgen.standards.tolerances import iso

_DEPTH_ALLOWANCES = ((6, 0.1), (18, 0.2), (inf, 0.3))  # Each greatest height of key, with its keyway's tolerance.
KEY_STEEL = Stock("Key steel C45", STEEL_DENSITY, DARK)


class KeywayChecks(Criteria):
    key_fits = room("Spare length of hub round its key", least=0)
    hub_stress = at_most("Stress over a keyway")

    parts = checks_by_part(side_key="key_fits", half="hub_stress")


@formula("mm", OURS)
def key_fits(keyed_length: float, key_length: float) -> float:
    """Length by which the hub's seat on its shaft exceeds the key, in mm.

    >>> key_fits(50, 45)
    5
    """
    return keyed_length - key_length


@formula("MPa", OURS)
def hub_stress(
    torque: float,
    shaft: float,
    hub_wall: float,
    keyway_depth: float,
    key_length: float,
    key_width: float,
    hub_length: float,
) -> float:
    """Stress in the hub's wall over the keyway, in MPa. The key's force stretches and bends that wall, and spreads 1.5
    wall thicknesses past each of the key's ends.

    The factors are fitted to finite elements, for shafts of 7 to 180 mm in hubs of 1.5 to 2 shafts, with no play.

    >>> hub_stress(100, 25, 4, 2.5, 36, 8, 50)
    84.0
    """
    return (
        2.1
        * 2000
        * torque
        / (shaft * (hub_wall + 0.4 * keyway_depth) * min(hub_length, key_length - key_width + 3 * hub_wall))
    )


class KeyedBore(Bore):
    """A round bore with one keyway, or two opposite each other. A keyway runs right through the hub."""

    checks = (KeywayChecks,)

    @staticmethod
    def suits(shaft: Shaft) -> bool:
        return shaft.keyed

    # Sizing and checks.

    @property
    def widest(self) -> float:
        return self.shaft.keyway_corner

    @property
    def largest_chamfer(self) -> float:
        return 0.6 * self.shaft.keyway_depth

    @property
    def _key_top(self) -> float:
        """Distance from the axis to the top of the key, in mm."""
        return self.shaft.diameter / 2 - self.shaft.key_seat + self.shaft.key_height

    @property
    def screw_seat(self) -> ScrewSeat:
        return ScrewSeat(
            self.shaft.diameter, self._key_top, self.shaft.keyway_depth, keyway_opposite=self.shaft.keys > 1
        )

    def wall(self, outside: float) -> Worked:
        return work(hub_wall, outside, self.diameter, self.shaft.keyway_depth, self.shaft.key_width)

    def _stress(self, torque: float, outside: float, length: float) -> Worked:
        shaft = self.shaft
        wall = max(0.0, outside - self.widest) / 2
        return work(
            hub_stress,
            shaft.torque_on_a_key(torque),
            shaft.diameter,
            wall,
            shaft.keyway_depth,
            shaft.rated_key_length,
            shaft.key_width,
            length,
        )

    def is_strong_in(self, spec: Spec, torque: float, outside: float) -> bool:
        if KeywayChecks.hub_stress.name in spec.accepted():
            return True
        return self._stress(torque, outside, self.shaft.key_length).value <= WITH_BENDING * hub_limit(spec, outside)

    def needed_length(self, spec: Spec, torque: float) -> float:
        return self.shaft.key_length + (self.shaft.seat.start if self.shaft.seat else 0)

    def engaged_over(self, spec: Spec, mount: Mount, engaged: float) -> Bore:
        shaft = self.shaft
        if shaft.seat:
            standing_out = max(0, -mount.placement.setback)
            return type(self)(with_seated_key(shaft, shaft.seat, Keyseat(standing_out, standing_out + engaged)))
        if mount.size.full_grip or (shaft.own_key and not mount.special.slides):
            return type(self)(with_longest_key(spec, shaft, mount.loads.torque, engaged))
        return self

    def ring_stress(self, hub: HubBody) -> float:
        return self._stress(hub.torque, hub.diameter, hub.length).value

    def _pressure_limit(self, hub: HubBody, spec: Spec) -> Worked:
        """Return the pressure that DIN 6892 allows on the key."""
        worked = work(key_pressure_limit, *din_limit_inputs(spec, self.shaft.diameter, hub.diameter))
        return worked.named(f"{hub.side}_key_pressure_limit")

    def peak_capacity(self, hub: HubBody, spec: Spec) -> float:
        shaft = self.shaft
        if not shaft.by_din:
            return inf
        flank = shaft.key_height, shaft.key_seat, shaft.rated_key_length, shaft.key_width
        for_each_newton_metre = key_crushing(shaft.torque_on_a_key(1), shaft.diameter, *flank)
        return PEAK_OVER_LIMIT * self._pressure_limit(hub, spec).value / for_each_newton_metre

    def report(self, hub: HubBody, spec: Spec, sheet: Sheet) -> None:
        if self.shaft.by_din:
            limit = sheet.keep(self._pressure_limit(hub, spec))
            sheet.warnings.append(
                f"The {hub.side} key is rated by DIN 6892 at {show(limit, 'MPa', 3)}, in place of the usual "
                f"{show(crushing_limit(spec), 'MPa', 3)}. That takes the key and the shaft to be of C45 or better, and "
                "the drive never to reverse."
            )
        if self.shaft.key_length > self.shaft.key_in_hub:
            sheet.rank_lower(
                "a key within its hub",
                f"The {hub.side} hub needs a key that bears all through it: the shaft must take one of "
                f"{self.shaft.key_length:g} mm, whose round end stands out behind the hub.",
            )

    def check_drive(self, hub: HubBody, spec: Spec, sheet: Sheet) -> None:
        shaft = self.shaft
        limit = self._pressure_limit(hub, spec).value if shaft.by_din else crushing_limit(spec)
        check_key(spec, sheet, hub.torque, shaft, limit)
        seat = min(hub.engaged, shaft.seat_length)
        if seat == shaft.seat_length or shaft.key_length > shaft.seat_length:
            remedy = f"the {hub.side} key is longer than its shaft allows. Take a shorter key."
        else:
            remedy = f"the {hub.side} key is longer than its hub. Lengthen the hub."
        sheet.judge(KeywayChecks.key_fits, work(key_fits, seat, shaft.key_in_hub), remedy=remedy)

    def check(self, hub: HubBody, spec: Spec, sheet: Sheet) -> None:
        stress = self._stress(hub.torque, hub.diameter, hub.length)
        remedy = f"the {hub.side} hub would split over its keyway. Widen the hub, or raise {{{hub.side}_key_length}}."
        sheet.judge(KeywayChecks.hub_stress, stress, WITH_BENDING * hub_limit(spec, hub.diameter), remedy)

    # Fits and shapes.

    def fit(self, hub: HubBody) -> Mate:
        if self.shaft.inch or hub.mount.special.slides:
            return super().fit(hub)
        size = self.shaft.diameter
        return tapped_on(self.fit_name, iso(size, "H7"), iso(size, "k6" if size <= 50 else "m6"))  # DIN 748-1.

    def _flank_fit(self, hub: HubBody) -> Mate:
        """Return the fit of the key's width in the keyway."""
        width = self.shaft.key_width
        name = f"the {hub.side} key in its keyway"
        key = Size(width, 0, -2 * THOU) if self.shaft.key.inch else iso(width, "h9")
        if hub.mount.special.slides:
            return Mate(name, iso(width, "D10"), key)
        if self.shaft.key.inch:
            return Mate(name, Size(width, 0.05), key)
        return tapped_on(name, iso(width, "JS9"), key)

    def _top_fit(self) -> Mate:
        """Return the fit of the key's top under the keyway's roof. Both are measured from the far side of the bore."""
        shaft = self.shaft
        metric = next(allowance for height, allowance in _DEPTH_ALLOWANCES if shaft.key_height <= height)
        allowance = 0.25 if shaft.key.inch else metric
        over_key = Size(tidy(shaft.diameter - shaft.key_seat + shaft.key_height), 0, -2 * allowance)
        roof = Size(tidy(shaft.diameter + shaft.keyway_depth), allowance)
        return Mate(f"the top of the {shaft.side} key", roof, over_key)

    def fits(self, hub: HubBody) -> list[Mate]:
        return [self.fit(hub), self._flank_fit(hub), self._top_fit()]

    def opening(self, hub: HubBody, use: Use) -> Opening:
        shaft = self.shaft
        reach = shaft.diameter / 2 + max(shaft.keyway_depth, shaft.key_height - shaft.key_seat + use.gap)
        return Opening(use.hole(self.fit(hub)), use.hole(self._flank_fit(hub)), reach)

    def area_in_slit(self, opening: Opening, width: float, angle: float) -> float:
        along = polar(1, angle)
        if along.real <= 0:  # The slit points away from the keyway, unless shafts.key_angle has turned the key.
            return super().area_in_slit(opening, width, angle)

        def open_length(aside: float) -> float:
            """Return how far a line along the slit runs through the bore and the keyway."""
            start = 1j * aside * along
            to_roof = (opening.keyway_reach - start.real) / along.real
            to_flank = (copysign(opening.keyway_width / 2, along.imag) - start.imag) / along.imag if along.imag else inf
            return max(half_chord(opening.diameter, aside), min(to_roof, to_flank))

        return integral(open_length, -width / 2, width / 2)

    def inside(self, hub: HubBody, opening: Opening, floor: float, recess: Sequence[Point]) -> Inside:
        round_bore = super().inside(hub, opening, floor, recess)
        return Inside(round_bore.outline, self._keyways(opening, (hub.back, floor), hub.bore_chamfer))

    def _keyways(self, opening: Opening, ends: tuple[float, float], chamfer: float) -> list[Cut]:
        first = keyway(opening, ends, chamfer)
        return [first, first._replace(tool=first.tool.at(place(turn=180)))][: self.shaft.keys]

    def parts(self, hub: HubBody) -> list[Part]:
        shaft = self.shaft
        in_seat = place(shaft.diameter / 2 - shaft.key_seat, hub.z(hub.key_start + shaft.key_in_hub / 2))
        key = Part(
            f"{hub.side}_key",
            self._key_shape(),
            KEY_STEEL,
            [place(turn=angle) @ in_seat for angle in around(shaft.keys)],
            self._key_designation(),
            walls={f"shafts.{hub.side}": min(shaft.key_width, shaft.key_height, shaft.key_in_hub)},
            lengthwise="z",
            supplied=shaft.own_key,
        )
        return [key]

    def _key_shape(self) -> Shape:
        """Return the key as far as it is in the hub. A metric key, and one that fills a given seat, has round ends."""
        shaft = self.shaft
        width = shaft.key_width
        length = shaft.key_in_hub
        if shaft.through_hub or (shaft.key.inch and not shaft.seat):
            return box(-0.5j * width, shaft.key_height + 0.5j * width, (-length / 2, length / 2))
        corner = complex(length - width, width) / 2  # The outline is drawn as length + i·width.
        other = corner.conjugate()
        outline = other, Via(length / 2), corner, -other, Via(-length / 2), -corner
        return Extruded(outline, 0, shaft.key_height).at(radial())

    def _key_designation(self) -> str:
        """Return what the bill of materials says of the key."""
        shaft = self.shaft
        section = f"{shaft.key_width:.4g}×{shaft.key_height:.4g}"
        sides = shaft.key_width, shaft.key_height, shaft.key_in_hub
        if shaft.own_key:
            return f"The motor's own key, {section}. It is not to be bought, and is shown as far as it bears."
        if shaft.seat:
            return f"Parallel key {section}, {shaft.seat.length:g} long, to fill the shaft's keyseat"
        if shaft.through_hub:
            long = f", {shaft.key_length:g} long" if shaft.key_length > shaft.key_in_hub else ""
            exact = f"{shaft.key_width:g}×{shaft.key_height:g}"
            return f"The shaft's own key, {exact}{long}. It is shown as far as it is in the hub."
        if shaft.key.inch:
            return f"Parallel key ANSI B17.1 {sides_in_inches(sides)}"
        return f"Parallel key DIN 6885 A {'×'.join(f'{side:g}' for side in sides)}"

    def shaft_shape(self, bottom: float, top: float) -> Shape:
        shaft = self.shaft
        half = shaft.key_width / 2
        edge = complex(half_chord(shaft.diameter, half), half)
        floor = complex(shaft.diameter / 2 - shaft.key_seat, half)
        keyseat = edge.conjugate(), floor.conjugate(), floor, edge
        if shaft.keys == 1:
            return Extruded((edge, Via(-shaft.diameter / 2), *keyseat[:-1]), bottom, top)
        beside = 0.5j * shaft.diameter
        return Extruded((*keyseat, Via(beside), *(-corner for corner in keyseat), Via(-beside)), bottom, top)

    # Sheets and words.

    def callouts(self, hub: HubBody) -> Callouts:
        width = self._flank_fit(hub).hole
        depth = self._top_fit().hole
        corner = complex(depth.nominal - self.diameter / 2, width.nominal / 2)
        text = f"<>{width.limits}"
        if self.shaft.key.inch:
            text += f" [{in_inches(width.nominal)} in]"
        centred = Frame("symmetry", round_up(iso(width.nominal, "H9").high, 0.01))
        end: list[Item] = [
            Linear(corner, corner.conjugate(), "top", text, 3, centred),
            Linear(complex(-self.diameter / 2, 0), corner, "left", f"<>{depth.limits}"),
        ]
        note = "The keyway runs right through."
        if self.shaft.keys > 1:
            end[1] = Linear(-corner.conjugate(), corner, "left", f"<> +{2 * depth.high:g}/0")
            note = (
                "Two keyways run right through, opposite each other and equally deep, in line within "
                f"{centred.tolerance:g}."
            )
        return Callouts(super().callouts(hub).section, end, [note])

    def key_size(self) -> str:
        sides = self.shaft.key_width, self.shaft.key_height, self.shaft.key_length
        size = sides_in_inches(sides) if self.shaft.key.inch else " × ".join(map(show, sides))
        return f"two of {size}" if self.shaft.keys > 1 else size

    def key_position(self, hub: HubBody) -> str:
        shaft = self.shaft
        section = f"{'Two of ' if shaft.keys > 1 else ''}{shaft.key_width:.4g} × {shaft.key_height:.4g}"
        if shaft.through_hub:
            return f"{section}, all through the hub"
        from_end = tidy(hub.entered - hub.key_start - shaft.key_in_hub)
        return f"{section} × {shaft.key_length:.4g}, {from_end:.4g} from the end"

    # Finite elements.

    def _bearing_span(self, hub: HubBody) -> tuple[float, float]:
        """Return where the key's flank starts and stops bearing, from the hub's back. Its round ends do not bear."""
        idle = 0 if self.shaft.through_hub else self.shaft.key_width / 2
        bearing = self.shaft.key_in_hub - 2 * idle
        if self.shaft.by_din:
            bearing = min(bearing, LONGEST_BEARING * self.shaft.diameter)
        return hub.key_start + idle, hub.key_start + idle + bearing

    def seats(self, hub: HubBody, *, gripped: bool) -> list[Seat]:
        """Return how the shaft holds the bore: with no play and no friction, and with a key that bears evenly."""
        if gripped:
            return super().seats(hub, gripped=True)
        bore = cylinder(self.diameter, hub.back, hub.z(hub.engaged))
        low, high = sorted(map(hub.z, self._bearing_span(hub)))
        # Each keyway has seats of its own: an even pressure on the flanks of both would carry no torque.
        keyways = [(0, self._key_top), (-self._key_top, 0)][: self.shaft.keys]
        boxes = [((start, -inf, low), (end, inf, high)) for start, end in keyways]
        half = self.shaft.key_width / 2
        flanks = [Seat(Surface((0, y), (1e6, y), axis=(0, 1, 0), box=box)) for box in boxes for y in (half, -half)]
        return [Seat(bore, "press", (16, 3)), Seat(bore, "axial"), *flanks]

    def sites(self, hub: HubBody, spec: Spec) -> list[Site]:
        """Return the walls over both corners of the keyway, along the part of the key that no flange backs."""
        shaft = self.shaft
        corner = complex(shaft.diameter / 2 + shaft.keyway_depth, shaft.key_width / 2)
        thickness = hub.diameter / 2 - abs(corner)
        start, end = self._bearing_span(hub)
        end = min(end, max(hub.length - hub.mount.room.web_length, start + 2 * thickness))
        width = min(end - start, 3 * thickness)
        stations = [start + width / 2]
        if end - start > 2 * width:
            stations.append((start + end) / 2)
        away = min(thickness, shaft.key_width / 2)
        walls = [
            Wall(at(point, z), at(complex(hub.diameter / 2, point.imag), z), (0, 0, width), (0, -way * away, 0))
            for point, way in ((corner, 1), (corner.conjugate(), -1))
            for z in map(hub.z, sorted(stations))
        ]
        by_hand = HandEstimate(KeywayChecks.hub_stress.name, self.ring_stress(hub))
        return [Site("hub", walls, thickness / 2.5, hub_limit(spec, hub.diameter), None, by_hand)]
