"""The two connections of a coupling. A new kind of connection is registered here."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from cadgen.connections.base import Connection
from cadgen.connections.clamp.hub import size_clamping_hub
from cadgen.connections.clamp.rules import ClampChecks
from cadgen.connections.drive.rules import DriveChecks, size_drive
from cadgen.connections.face import FaceChecks, size_face
from cadgen.connections.keyed.checks import HubChecks
from cadgen.connections.keyed.sizing import size_keyed_hub, size_matched_hubs
from cadgen.connections.kinds import kinds_of
from cadgen.connections.mount import Mount
from cadgen.connections.spacer.rules import SpacerChecks, size_spacer
from cadgen.core.criteria import at_most, room
from cadgen.core.design import show
from cadgen.core.drawing import PartSheet
from cadgen.core.fitting import Step
from cadgen.core.formula import OURS, formula, work
from cadgen.core.maths import NOISE, round_down, tidy
from cadgen.core.sheet import Sheet
from cadgen.elements.duty import check_loose_thrust
from cadgen.elements.support import support_stiffness
from cadgen.geometry.part import Part, Use
from cadgen.inputs.sides import SIDES, Side
from cadgen.inputs.spec import Spec


class ConnectionChecks(HubChecks, ClampChecks, FaceChecks, SpacerChecks, DriveChecks):
    shaft_gap = at_most("Error of the gap between the shafts", limit=0.01, nature="room")
    hub_protrusion = room("Hub behind its web", "a hub is shorter than its web is thick. Lengthen the hub.", 0)


# What sizes each kind, before its web is known.
KINDS: dict[str, Callable[[Spec, Sheet, Side, Mount], Connection]] = {
    "keyed": size_keyed_hub,
    "clamp": size_clamping_hub,
    "face": size_face,
    "spacer": size_spacer,
    "drive": size_drive,
}


@formula("mm", OURS)
def hub_protrusion(hub_length: float, web_thickness: float) -> float:
    """How far the shorter hub stands out behind its web.

    >>> hub_protrusion(50, 12)
    38
    """
    return hub_length - web_thickness


@formula("mm", OURS)
def gap_error(shaft_gap: float, given_gap: float) -> float:
    """How far the gap that the coupling makes is from the one that the machines have.

    >>> gap_error(60, 75)
    15
    """
    return abs(shaft_gap - given_gap)


class Ends(NamedTuple):
    driving: Connection
    driven: Connection

    @property
    def approaching(self) -> Connection:
        """The connection whose half is brought up to the other in assembly: the one with a spacer, else the driven."""
        return self.driving if self.driving.bridges_gap else self.driven

    @property
    def standing(self) -> Connection:
        """The connection whose half waits on its machine in assembly, while the other is brought up to it."""
        return self.driven if self.driving.bridges_gap else self.driving

    @property
    def widest(self) -> float:
        return max(end.diameter for end in self)

    @property
    def thinner_shaft(self) -> float:
        """Diameter of the thinner of the two machines' shafts, whose bearings limit the side force."""
        return min(end.machine_shaft for end in self)

    @property
    def swept(self) -> float:
        return max(end.swept for end in self)

    @property
    def beside_web(self) -> float:
        """The diameter that a bolt must pass, to come out of the web along the axis."""
        return max(end.diameter if end.hides_back else end.swept for end in self)

    def refitted(self, spec: Spec, driving: Mount, driven: Mount) -> "Ends":
        driving, driven = _facing(spec, driving, driven)
        first = self.driving.refitted(spec, driving)
        return Ends(
            first,
            self.driven.refitted(spec, driven._replace(placement=driven.placement._replace(other_back=first.back))),
        )

    @property
    def gap(self) -> float:
        """Between the ends of the two machines."""
        return tidy(self.driven.machine_end - self.driving.machine_end) if self.driven.has_machine else 0.0

    def at_gap(self, spec: Spec) -> "Ends":
        """Return them refitted as near to the given gap as they go."""
        if not spec.shafts.gap or abs(short := spec.shafts.gap - self.gap) < NOISE:
            return self
        if self.approaching.bridges_gap:
            moves = (short, 0.0) if self.driving.bridges_gap else (0.0, short)
        else:
            moves = self._shares_of(short)
        moved = (
            end.mount.with_setback(tidy(end.setback + move)) if move else end.mount
            for end, move in zip(self, moves, strict=True)
        )
        return self.refitted(spec, *moved)

    def _shares_of(self, change: float) -> tuple[float, float]:
        """Return by how much each setback changes, for this change of the gap.

        The two setbacks end in the ratio of their limits, as nearly as they can. So it does not matter how far a hub
        overhung at the start, and design.yaml, which gives the hubs' lengths, puts the shafts in the same places.
        """
        way = 1 if change > 0 else -1
        now, limits = [way * end.setback for end in self], [way * end.setbacks[change > 0] for end in self]
        total = min(sum(now) + abs(change), sum(limits))
        first = round_down(total * limits[0] / (sum(limits) or 1), 0.1)
        first = min(max(first, now[0], total - limits[1]), total - now[1], limits[0])
        return tidy(way * (first - now[0])), tidy(way * (total - first - now[1]))

    def reported(self, spec: Spec, sheet: Sheet) -> "Ends":
        """Return the finished connections, at the given gap, with their values on the sheet."""
        ends = self.at_gap(spec)
        for end in ends:
            end.report(spec, sheet)
        rule = "Between the ends of the two machines" if ends.driven.has_machine else "There is no second shaft"
        sheet.note("shaft_gap", ends.gap, "mm", rule)
        if spec.shafts.key_angle and ends.driven.mount.special.screwed_on:
            sheet.warnings.append("shafts.key_angle is not kept: the halves stop at whatever angle makes them tight.")
        if given := spec.shafts.gap:
            remedy = f"these hubs make a gap of {show(ends.gap, 'mm')} at the nearest, not {given:g}."
            if given > ends.gap and "spacer" in spec.connections():
                remedy += " Take a {spacer}."
            sheet.judge(ConnectionChecks.shaft_gap, work(gap_error, ends.gap, given), remedy=remedy)
        return ends

    def check(self, spec: Spec, sheet: Sheet, *webs: float) -> None:
        """Check both, and that each is at least as long as its web is thick."""
        for end in self:
            end.check(spec, sheet)
        for end, thickness in zip(self, webs, strict=False):
            sheet.judge(ConnectionChecks.hub_protrusion, work(hub_protrusion, end.length, thickness))

    def check_thrust(self, sheet: Sheet, force: float) -> None:
        remedy = "each hub needs an end plate to carry a thrust, on a shaft of 6 mm or more."
        loose = 0 if all(end.takes_thrust for end in self) else force
        check_loose_thrust(sheet, loose, remedy)

    def mark_hopeless(self, spec: Spec, sheet: Sheet) -> None:
        """Tell the search which checks fail before there is any web, since no size of coupling will mend those."""
        self.check(spec, probe := sheet.copy())
        sheet.beyond_sizing |= set(probe.failed)

    def shafts_stiffness(self, sheet: Sheet) -> float:
        return sheet.compute(support_stiffness, *self.driving.cantilever, *self.driven.cantilever)

    def parts(self, use: Use) -> list[Part]:
        return [part for end in self for part in end.parts(use)]

    def tools(self, out_to: float) -> list[Part]:
        return [part for end in self for part in end.tools(out_to)]

    def machines(self, out_to: float) -> list[Part]:
        return [part for end in self for part in end.machine(out_to)]

    def sheets(self) -> list[PartSheet]:
        return [sheet for end in self for sheet in end.sheets()]

    def fitting(self, halves: tuple[str, str], words: str, lead: float = 0, between: Sequence[Step] = ()) -> list[Step]:
        """Return the steps that put each half on its machine, then those `between`, and then join the two sides."""
        driving, driven = halves
        return [
            *self.driving.fitting(driving),
            *self.driven.fitting(driven),
            *between,
            *self.approaching.joining(driving if self.driving.bridges_gap else driven, words, lead),
        ]

    def removal(self) -> list[str]:
        return list(dict.fromkeys(filter(None, (end.removal() for end in self))))


def size_ends(spec: Spec, sheet: Sheet, driving: Mount, driven: Mount) -> Ends:
    """Size both connections for their loads alone, as short as they can be."""
    kinds, mounts = kinds_of(spec, driving.loads.torque), _facing(spec, driving, driven)
    return Ends(*(KINDS[kinds[side]](spec, sheet, side, mount) for side, mount in zip(SIDES, mounts, strict=True)))


def size_matched_ends(spec: Spec, sheet: Sheet, driving: Mount, driven: Mount) -> Ends:
    """As `size_ends`, for two keyed hubs of one diameter."""
    kinds_of(spec, driving.loads.torque)  # Refuses any other kind.
    return Ends(*size_matched_hubs(spec, sheet, driving, driven))


def _facing(spec: Spec, driving: Mount, driven: Mount) -> tuple[Mount, Mount]:
    driven = driven.with_key_at(spec.shafts.key_angle)
    return (
        driving._replace(placement=driving.placement._replace(other_front=driven.placement.front)),
        driven._replace(placement=driven.placement._replace(other_front=driving.placement.front)),
    )
