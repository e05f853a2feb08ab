"""A hub as a connection: its turned body, put together with a bore and a holder."""

from dataclasses import replace
from math import inf

from cadgen.connections.base import Connection, Description, Web
from cadgen.connections.hub.body import Callouts, HubBody, hub_wall, width_of
from cadgen.connections.hub.bores.plain import Bore
from cadgen.connections.hub.holder import Holder
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.checks import ShaftChecks, check_shaft, usable_length
from cadgen.connections.wrench_flats import FlatChecks, flat_wall, wrench_room, wrench_width
from cadgen.core.criteria import at_least, checks_by_part
from cadgen.core.design import show, show_least
from cadgen.core.dimensions import dimensions
from cadgen.core.drawing import Item, Line, Linear, PartSheet, diameter, length
from cadgen.core.fitting import From, Move, Step, from_front
from cadgen.core.formula import OURS, PAPER, Worked, work
from cadgen.core.loading import Seat, Site
from cadgen.core.mates import Mate
from cadgen.core.maths import NOISE, tidy
from cadgen.core.sheet import Sheet
from cadgen.geometry.features import half_chord
from cadgen.geometry.part import Part, Use, tool
from cadgen.geometry.place import place
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Rod, flats, turned
from cadgen.inputs.sides import HubSizeParameters
from cadgen.inputs.spec import Spec

_THINNEST_PULLED = 25.0  # mm of bore. A tight hub on a thinner shaft is levered off.


class HubChecks(ShaftChecks):
    hub_wall = at_least("Metal over a keyway", nature="proportion")
    hub_grip = at_least("Torque that a hub grips")
    hub_retention = at_least("Pull that a hub holds")

    parts = checks_by_part(half="hub_wall hub_grip hub_retention")


def report_diameter(spec: Spec, sheet: Sheet, key: str, hub_diameter: float, bore: float) -> None:
    """Report a hub's diameter under this key, with a warning where it leaves the range of the coupling's paper."""
    rule = "1.5 times the shaft, or more for the wall over the keyway or for the set screw"
    sheet.note(key, hub_diameter, "mm", rule, PAPER if spec.from_a_paper else OURS, "sized")
    if spec.from_a_paper:
        why = "a thinner hub leaves too little metal over the keyway or for the set screw"
        sheet.advise_range(key, hub_diameter, 1.5 * bore, 1.6 * bore, why)


@dimensions
class Hub(HubBody):
    """A hub on a shaft. What depends on the shaft's shape is its bore's to say, and what holds it its holder's."""

    holder: Holder

    @property
    def bore_form(self) -> Bore:
        """The bore as an object. `bore` is only its diameter."""
        return self.holder.bore

    @property
    def setbacks(self) -> tuple[float, float]:
        """The least and the greatest setback of the shaft's end, in mm.

        The hub may overhang its shaft by half a diameter. The shaft may stand out where it is long enough and has room.
        """
        shaft = self.shaft
        recess = self.holder.recess
        may_stand_out = not self.setback and self.mount.room.clear_ahead > shaft.diameter + 1
        least = max(self.engaged - shaft.length, -shaft.diameter) if may_stand_out else self.setback
        return least, max(self.setback, shaft.diameter / 2 + (recess.depth if recess else 0))

    @property
    def axial_hold(self) -> float:
        return self.holder.axial_hold()

    @property
    def ring_stress(self) -> float:
        return 0 if self.holder.closes_bore else self.bore_form.ring_stress(self)

    @property
    def takes_thrust(self) -> bool:
        return self.holder.recess is not None

    @property
    def holds_a_push(self) -> bool:
        return self.holder.locks

    @property
    def is_tight(self) -> bool:
        """Whether the shaft has a transition fit in the bore, so that the hub does not slide on by hand."""
        return self.bore_form.fit(self).tightest < 0

    @property
    def needs_puller(self) -> bool:
        is_stuck = self.bore >= _THINNEST_PULLED and self.is_tight and not self.holder.closes_bore
        return is_stuck or self.holder.locks

    @property
    def has_play(self) -> bool:
        return self.shaft.form_fit and self.holder.grip < self.torque

    @property
    def ordered_for(self) -> str:
        return self.holder.ordered_for()

    @property
    def needed_shaft(self) -> float:
        """Length of shaft that the coupling and its tools take up, from the shaft's end, in mm."""
        return tidy(super().needed_shaft + self.holder.room_behind)

    def peak_capacity(self, spec: Spec) -> float:
        return min(self.bore_form.peak_capacity(self, spec), self.holder.peak_capacity)

    @property
    def flat_wall(self) -> Worked:
        """Metal under a wrench flat, in mm. An end plate's recess counts where it reaches past the web."""
        is_deep = self.holder.recess and self.length - self.engaged > self.mount.room.covered
        return work(flat_wall, width_of(self.mount, self.diameter), self.widest_cut if is_deep else self.bore)

    # Sizing and checks.

    def refitted(self, spec: Spec, mount: Mount) -> Connection:
        return self.holder.resized_hub(spec, mount.with_given_size(spec.side(self.side)), self.diameter)

    def report(self, spec: Spec, sheet: Sheet) -> None:
        side = self.side
        if isinstance(spec.parameters, HubSizeParameters):  # Else the coupling reports the hubs under its own keys.
            self._report_size(spec, sheet)
        if self.mount.size.full_grip or self.shaft.own_key or self.shaft.seat:
            sheet.record(self.shaft, f"{side}_")  # The key's length has changed since the shaft was sized.
        self.bore_form.report(self, spec, sheet)
        sheet.note(f"{side}_shaft_needed", self.needed_shaft, "mm", "From the shaft's end to the end of the coupling")
        sheet.note(f"{side}_bore_chamfer", self.bore_chamfer, "mm", "The chamfer that leads the shaft into the bore")
        sheet.note(f"{side}_corner_radius", self.corner_radius, "mm", "The radius between the hub and its flange")
        self.holder.report(self, sheet)

    def _report_size(self, spec: Spec, sheet: Sheet) -> None:
        if self.holder.has_cone:
            rule = "The narrowest hub that bears the pressure of its cone"
            sheet.note(f"{self.side}_hub_diameter", self.diameter, "mm", rule, origin="sized")
            rule = "The hub is as long as its bush, or as its cone and its nut"
            sheet.note(f"{self.side}_hub_length", self.length, "mm", rule, origin="sized")
            return
        report_diameter(spec, sheet, f"{self.side}_hub_diameter", self.diameter, self.bore)
        key = f"{self.side}_hub_length"
        rule = "1.25 times the shaft, or more for the key, the flange or the set screw"
        sheet.note(key, self.length, "mm", rule, PAPER if spec.from_a_paper else OURS, "sized")
        if spec.from_a_paper:
            why = "the key, the flange or the set screw needs that length"
            sheet.advise_range(key, self.length, 1.25 * self.shaft.diameter, 2 * self.shaft.diameter, why)

    def check_machine(self, spec: Spec, sheet: Sheet) -> None:
        check_shaft(spec, sheet, self.torque, self.shaft)

    def check_engagement(self, spec: Spec, sheet: Sheet) -> None:
        shaft = self.shaft
        self.bore_form.check_drive(self, spec, sheet)
        if shaft.full_length < inf:
            remedy = f"the coupling reaches past the {self.side} shaft's shoulder, and would rub on its machine."
            if self.holder.room_behind:
                remedy = f"the {self.side} shaft leaves no room for a hex key. Set {{{self.side}_bush_entry}} to front."
            usable = usable_length(max(shaft.length, shaft.full_length))
            sheet.judge(HubChecks.shaft_length, usable, self.needed_shaft, remedy)

    def check(self, spec: Spec, sheet: Sheet) -> None:
        self.check_machine(spec, sheet)
        self.check_engagement(spec, sheet)
        least_wall = self.bore_form.least_wall(spec)
        recess = self.holder.recess
        wall = (
            work(hub_wall, self.diameter, recess.diameter, 0.0, 0.0) if recess else self.bore_form.wall(self.diameter)
        )
        needed = max(self.widest_cut, self.bore_form.widest) + 2 * least_wall
        remedy = f"the {self.side} hub needs a diameter of {show_least(needed, 'mm')}."
        sheet.judge(HubChecks.hub_wall, wall, least_wall, remedy)
        self.bore_form.check(self, spec, sheet)
        if self.mount.special.wrench_flats:
            grip = work(wrench_room, self.length, self.mount.room.covered)
            sheet.judge(FlatChecks.wrench_room, grip, wrench_width(self.diameter))
            sheet.judge(FlatChecks.flat_wall, self.flat_wall, least_wall)
        self.holder.check(self, spec, sheet)

    # Fits and shapes.

    def fits(self) -> list[Mate]:
        return [*self.bore_form.fits(self), *self.holder.fits()]

    def half(self, web: Web, use: Use) -> Part:
        _, front = web.outline[0]
        outside, shoulder = web.outline[-1]
        floor = front
        recess: list[Point] = []
        if self.holder.recess:
            floor = self.z(self.engaged - self.holder.recess.shaft_ahead)
            recess = [(use.hole(self.holder.recess.fit), z) for z in (floor, front)]
        opening = self.bore_form.opening(self, use)
        inside = self.bore_form.inside(self, opening, floor, recess)
        radii = {(outside, shoulder): self.corner_radius, **web.radii}
        blank = turned([*web.outline, (outside, self.back), *inside.outline], radii)

        across = min(outside, width_of(self.mount, self.diameter))
        wrench_flats = flats(outside, across, (self.back, self.z(self.flats_length))) if across < outside - 0.05 else []
        own_cuts = [*inside.cuts, *wrench_flats, *web.cuts]
        holders_cuts = self.holder.cuts(self, opening, outside, use)
        cuts = [*own_cuts, *holders_cuts] if self.holder.closes_bore else [*holders_cuts, *own_cuts]

        diameter_key = self.mount.special.diameter_key or f"{self.side}_hub_diameter"
        walls = {diameter_key: self.wall_within(outside, use), **web.walls}
        return self.as_half(web._replace(walls=walls), blank.cut(cuts))

    def wall_within(self, diameter: float, use: Use) -> float:
        opening = self.bore_form.opening(self, use)
        widest_round = use.hole(self.holder.recess.fit) if self.holder.recess else opening.diameter
        if self.holder.has_cone and diameter < self.diameter:  # A spigot stands round the cone's front end only.
            return (diameter - use.around(self.widest_cut)) / 2
        return min((diameter - widest_round) / 2, hub_wall(diameter, 0, opening.keyway_reach, opening.keyway_width))

    def parts(self, use: Use) -> list[Part]:
        loose = [*self.bore_form.parts(self), *self.holder.parts(self, use)]
        return [replace(part.shifted(place(turn=self.turn)), side=self.side) for part in loose]

    def tools(self, out_to: float) -> list[Part]:
        return [part.shifted(place(turn=self.turn)) for part in self.holder.tools(self, out_to)]

    def machine(self, out_to: float) -> list[Part]:
        """Return the user's shaft, and its shoulder where the shaft's length is known."""
        end = self.machine_end
        known = max(self.shaft.length, self.shaft.full_length)
        # A shoulder that the coupling reaches is left out: the check `shaft_length` reports it, and may be accepted.
        has_shoulder = self.needed_shaft - NOISE <= known < inf
        root = end - self.way * (known if has_shoulder else self.needed_shaft + 0.3 * self.shaft.diameter)
        shape = self.bore_form.shaft_in(self, root)
        if (recess := self.holder.recess) and recess.screw_length:
            depth = min(recess.screw_length, abs(end - root))
            shape = shape.cut([Rod(recess.screw_diameter, *sorted((end, end - self.way * depth)))])
            has_shoulder = has_shoulder and recess.screw_in_shaft <= known
        parts = [tool(f"{self.side}_shaft", shape, [place(turn=self.turn)])]
        if has_shoulder:
            behind = Rod(out_to, *sorted((root, root - self.way * max(2, out_to / 30))))
            parts.append(tool(f"{self.side}_machine", behind, [place()]))
        return parts

    # Sheets and words.

    def drawn_on(self, sheet: PartSheet) -> PartSheet:
        bore = self.bore_form.callouts(self)
        outside = self._outside_callouts()
        first = self.holder.callouts(self)
        last = Callouts()
        if self.holder.closes_bore:  # A slit is cut when all else is done.
            first, last = last, first
        hub_diameter = diameter(self.diameter, self.back, self.back_margin)
        return sheet._replace(
            section=[*bore.section, hub_diameter, *first.section, *outside.section, *sheet.section, *last.section],
            end=[*first.end, *bore.end, *outside.end, *sheet.end, *last.end],
            notes=[*sheet.notes, *bore.notes, *first.notes, *outside.notes, *last.notes],
        )

    def _outside_callouts(self) -> Callouts:
        """Return the dimensions of the wrench flats, and the notes on the hub's edges."""
        notes = []
        if self.bore_chamfer:
            notes.append(f"Chamfer the bore {self.bore_chamfer:g}×45° at the hub's end.")
        if self.corner_radius:
            notes.append(f"R{self.corner_radius:g} where the hub meets its shoulder.")
        if not self.mount.special.wrench_flats:
            return Callouts(notes=notes)
        flats_end = self.z(self.flats_length)
        section: list[Item] = [
            # In the section the flats lie behind the metal, so a centre line marks where they end.
            Line(complex(flats_end, -self.diameter / 2), complex(flats_end, -self.bore / 2)),
            length(self.back_corner, (self.diameter, flats_end), text="<> flats"),
        ]
        half = width_of(self.mount, self.diameter) / 2
        corner = complex(-half_chord(self.diameter, half), half)
        return Callouts(section, [Linear(corner, corner.conjugate(), "bottom", "<> +0/-0.3")], notes)

    def sheets(self) -> list[PartSheet]:
        return self.holder.sheets()

    def describe(self) -> Description:
        title, bore = self.bore_form.sizes_in_words(self)
        return Description(
            title=title,
            bore=bore,
            key=self.bore_form.key_size(),
            size=f"Ø{show(self.diameter)} × {show(self.length)}",
            held_by="slides" if self.mount.special.slides else self.holder.words(),
            installation={
                "Machine": f"Shaft {title}",
                "Enters its half by": f"{self.entered:.4g}",
                "Free length that it needs": f"{self.needed_shaft:.4g}",
                "Key": self.bore_form.key_position(self),
            },
        )

    def laid_in(self, half: str) -> list[Step]:
        return self.holder.laid_in(half)

    def fitting(self, half: str) -> list[Step]:
        return self.holder.fitting(self, half, self._onto_shaft(half))

    def _onto_shaft(self, half: str) -> Step:
        """Return the step that puts the key into the shaft, and the half onto it."""
        side = self.side
        key = [Move([part.name], From.OUTSIDE, self.machine_name) for part in self.bore_form.parts(self)]
        if self.mount.special.slides:  # The half lies among the other side's parts, and its shaft enters it there.
            words = f"Put the key into the {side} shaft, and grease both." if key else f"Grease the {side} shaft."
            return Step(words, key)
        onto = f"the {half.replace('_', ' ')} onto the {side} shaft by {self.entered:.4g}"
        words = f"Slide {onto}."
        if self.is_tight:
            how = "Warm its hub to 80 °C"
            if self.mount.special.closed_front:
                how = (
                    "Warm its hub alone to 80 °C with hot air, push until the end screw bites, draw it home by that "
                    "screw"
                )
            elif self.mount.loads.carries_thrust:
                how = "Draw it on with a threaded rod in the shaft's tapped end, the end plate and a nut"
            words = f"Push {onto}. The fit is tight. {how}, and never hammer it."
        if key:
            words = f"Put the key in. {words}"
        return Step(words, [*key, Move([half], from_front(side), self.machine_name)])

    def removal(self) -> str:
        if self.holder.has_cone:
            return self.holder.removal(self)
        if self.holder.closes_bore or not self.is_tight:
            return ""
        has_holes = self.needs_puller and not self.mount.room.web_length
        grip = "by the tapped holes in its face" if has_holes else "from behind"
        return f"Take the screws out of a half that sits tight, and grip it with a puller {grip}."

    # Finite elements.

    def seats(self) -> list[Seat]:
        return self.bore_form.seats(self, gripped=self.holder.grips_bore)

    def sites(self, spec: Spec) -> list[Site]:
        return [] if self.holder.grips_bore else self.bore_form.sites(self, spec)
