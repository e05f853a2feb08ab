"""A keyed hub's bore, with a clamp in place of its set screws."""

from dataclasses import replace

from cadgen.connections.base import Summary, Web
from cadgen.connections.clamp import shapes
from cadgen.connections.clamp.rules import (
    Clamp,
    ClampChecks,
    Screw,
    clamp_in,
    has_nut,
    hub_length_for,
    torque_by_friction,
)
from cadgen.connections.keyed.checks import check_bore
from cadgen.connections.keyed.fitting import onto_shaft
from cadgen.connections.keyed.sizing import KeyedHub, fitted_hub, least_hub_diameter, shaft_for
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.dimensions import Shaft
from cadgen.core.dimensions import dimensions
from cadgen.core.drawing import Item, Line, PartSheet, length
from cadgen.core.errors import KeyProblem
from cadgen.core.fitting import From, Move, Step
from cadgen.core.loading import Seat, Site, cylinder
from cadgen.core.maths import NOISE, lazy_steps, polar, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.geometry.callouts import for_shop
from cadgen.geometry.part import Part, Use
from cadgen.inputs.sides import Side
from cadgen.inputs.spec import Spec
from cadgen.standards.fasteners import clamp_screws


@dimensions
class ClampingHub(KeyedHub):
    clamp: Clamp

    @property
    def axial_hold(self) -> float:
        return 2000 * self.clamp.grip.value / self.bore

    @property
    def ring_stress(self) -> float:
        return 0  # The slit frees the web of it.

    @property
    def is_sound(self) -> bool:
        return self.clamp.room.value >= -NOISE and self.clamp.holds(torque_by_friction(self.shaft, self.mount))

    def refitted(self, spec: Spec, mount: Mount) -> "ClampingHub":
        return _fitted(spec, self.shaft, mount.with_given_size(spec.side(self.side)), self.diameter)

    def report(self, spec: Spec, sheet: Sheet) -> None:
        super().report(spec, sheet)
        sheet.record(self.clamp, f"{self.side}_")

    def check(self, spec: Spec, sheet: Sheet) -> None:
        check_bore(self, spec, sheet)
        sheet.judge(ClampChecks.clamp_room, self.clamp.room)
        if not self.shaft.form_fit:
            sheet.judge(ClampChecks.hub_grip, self.clamp.grip, self.torque)
        for criterion, stress, limit in self.clamp.stresses:
            sheet.judge(criterion, stress, limit)

    def half(self, web: Web, use: Use) -> Part:
        return super().half(web._replace(cuts=[*web.cuts, *shapes.cuts(self, self.clamp, use)]), use)

    def parts(self, use: Use) -> list[Part]:
        return [*super().parts(use), *shapes.screw_parts(self, self.clamp)]

    def tools(self, out_to: float) -> list[Part]:
        return shapes.tools(self, self.clamp, out_to)

    def drawn_on(self, sheet: PartSheet) -> PartSheet:
        clamp, sheet = self.clamp, super().drawn_on(sheet)
        screw, outward = clamp.screw, polar(1, clamp.angle)
        middle, along = clamp.clamp_lever * outward, self.diameter / 2 * 1j * outward
        at_screw = self.z(shapes.screw_place(clamp))
        section: list[Item] = [
            Line(complex(at_screw, self.diameter / 2 + 1), complex(at_screw, -self.diameter / 2 - 1)),
            length(self.back_corner, (self.diameter, at_screw), "top", "<> to screw"),
        ]
        if clamp.form != "through":
            section.append(length(self.back_corner, (self.diameter, self.z(clamp.clamp_length)), text="<> slit"))
        end: list[Item] = [Line(0, (self.diameter / 2 + 1) * outward), Line(middle - along, middle + along)]
        return sheet._replace(
            section=[*sheet.section, *section], end=[*sheet.end, *end], notes=[*sheet.notes, *self._notes(screw)]
        )

    def _notes(self, screw: Screw) -> list[str]:
        clamp, size, hole = self.clamp, screw.nut.diameter, screw.nut.washer_bore
        where = "opposite the top" if clamp.angle == 180 else f"{clamp.angle:g}° from the top, as the end view shows"
        notes = [f"The screw lies {clamp.clamp_lever:g} from the axis, square to the slit."]
        if screw.in_plastic:
            notes.append(
                f"Its hole is {hole:g} wide. The notches for its washer and its nut end {screw.seat:g} from the slit's "
                f"middle, and reach {screw.pocket / 2:g} and {screw.nut.across_flats / 2 + 0.05:g} inward from"
                " the screw."
            )
        else:
            notes.append(
                f"Counterbore Ø{screw.pocket:g} to {screw.seat:g} from the slit's middle, and drill Ø{hole:g} to the "
                f"slit. Beyond it, tap M{size:g}-6H right through."
            )
        if screw.in_plastic:
            up, word = (1, "high") if clamp.form == "through" else (-1, "deep")
            widths = screw.pocket, screw.nut.across_flats + 0.1
            floors = (f"{tidy(shapes.screw_place(clamp) - up * shapes.notch_floor(each)):g} {word}" for each in widths)
            notes.append(f"From the hub's back, their floors are {' and '.join(floors)}. Their roofs slope at 45°.")
        across = " Cut a second as wide, across half of the hub, at its end." if clamp.form == "cross" else ""
        return [*notes, f"Last, cut the slit {screw.slit:g} wide, {where}.{across}"]

    @property
    def needs_puller(self) -> bool:
        return False

    def removal(self) -> str:
        return ""

    def fitting(self, half: str) -> list[Step]:
        side, torque = self.side, for_shop(self.clamp.clamp_tightening, "N·m")
        moves, nut = [Move([f"{side}_clamp_screw"], From.HEAD, half)], ""
        if self.clamp.screw.in_plastic:
            moves = [
                Move([f"{side}_clamp_nut"], From.FOOT, half),
                Move([f"{side}_clamp_washer"], From.HEAD, half),
                *moves,
            ]
            nut = "Lay the nut into its notch, with a flat against the wall. "
        return [
            Step(f"{nut}Put the {side} clamp's screw in loosely. Degrease the shaft and the bore.", moves),
            *onto_shaft(self, half),
            Step(f"Tighten that clamp to {torque}. Never tighten it with no shaft in it."),
        ]

    def summary(self) -> Summary:
        return super().summary()._replace(held_by=f"clamp, M{self.clamp.clamp_screw:g}")

    def seats(self) -> list[Seat]:
        """Clamped, the bore moves with its shaft."""
        bore = cylinder(self.bore, self.back, self.z(self.engaged))
        return (
            super().seats()
            if self.shaft.hexagon
            else [Seat(bore, "bond", (8, 2)), Seat(bore, "axial"), Seat(bore, "turn")]
        )

    def sites(self, spec: Spec) -> list[Site]:
        return []


def _screws(spec: Spec, shaft: Shaft) -> list[Screw]:
    given, plastic = spec.side(shaft.side).clamp_screw, has_nut(spec)
    thinnest = max(3 if plastic or shaft.diameter > 6 else 2, min(shaft.diameter / 6, 20))
    sizes = [given] if given else [size for size in clamp_screws() if size >= thinnest][:4]
    return [Screw(*clamp_screws()[size], plastic) for size in sizes]


def _fitted(spec: Spec, shaft: Shaft, mount: Mount, diameter: float) -> ClampingHub:
    """Return the hub of this diameter with the thinnest screw that will do, or else the thickest that has room."""
    bare, tried = spec.with_key("shafts.retention", "none"), []
    for screw in _screws(spec, shaft):
        length = max(mount.size.least_length, hub_length_for(spec, shaft, mount, diameter, screw))
        hub = fitted_hub(bare, shaft, mount._replace(size=mount.size._replace(least_length=length)), diameter)
        clamp = clamp_in(spec, hub, screw)
        tried.append(ClampingHub(**{**vars(hub), "mount": mount, "swept": max(diameter, clamp.swept)}, clamp=clamp))
        if tried[-1].is_sound:
            return tried[-1]
    return next((each for each in reversed(tried) if each.clamp.room.value >= -NOISE), tried[0])


def size_clamping_hub(spec: Spec, sheet: Sheet, side: Side, mount: Mount) -> ClampingHub:
    """Return the narrowest that grips. Its bore is round, so it takes all of a shaft that has a flat."""
    if spec.shafts.retention == "end_plate":
        raise KeyProblem("shafts.retention", "a clamping hub takes no end plate. Leave this out.")
    mount = mount.with_given_size(spec.side(side))
    shaft = shaft_for(spec, sheet, side, mount)
    shaft = replace(shaft, flat=0.0, length=shaft.full_length)
    if mount.size.diameter:
        return _fitted(spec, shaft, mount, mount.size.diameter)
    least = round_up(
        least_hub_diameter(spec.with_key("shafts.retention", "none"), shaft, mount, mount.size.least_diameter)
    )
    hubs = [_fitted(spec, shaft, mount, least)]
    for diameter in lazy_steps(
        least + 1, max(least + 1, 2.5 * shaft.diameter + 30), max(1, round(shaft.diameter / 20))
    ):
        if hubs[-1].is_sound:
            break
        hubs.append(_fitted(spec, shaft, mount, diameter))
    return hubs[-1] if hubs[-1].is_sound else next((each for each in hubs if each.clamp.room.value >= -NOISE), hubs[-1])
