"""The two connections of a coupling, and the gap that they make between the shafts."""

from collections.abc import Sequence
from typing import NamedTuple

from cadgen.connections.base import Connection
from cadgen.connections.hub.set_screws.matched import size_matched_hubs
from cadgen.connections.kinds import KINDS, SPACER, kinds_of
from cadgen.connections.mount import Mount
from cadgen.connections.remembering import remembered
from cadgen.core.criteria import Criteria, Criterion, at_most, checks_by_part, room
from cadgen.core.design import show
from cadgen.core.drawing import PartSheet
from cadgen.core.fitting import Step
from cadgen.core.formula import OURS, formula, work
from cadgen.core.maths import NOISE, round_down, tidy
from cadgen.core.sheet import Sheet
from cadgen.elements.duty import check_loose_thrust
from cadgen.elements.support import support_stiffness
from cadgen.geometry.part import Part, Use
from cadgen.inputs.sides import SIDES
from cadgen.inputs.spec import Spec


class ConnectionChecks(Criteria):
    """The checks of a pair of connections. `declared` adds those of every kind of connection."""

    shaft_gap = at_most("Error of the gap between the shafts", limit=0.01, nature="room")
    hub_protrusion = room("Hub behind its web", "a hub is shorter than its flange is thick. Lengthen the hub.", 0)

    @classmethod
    def declared(cls) -> dict[str, Criterion]:
        of_kinds = (item for kind in KINDS.values() for checks in kind.checks for item in checks.declared().items())
        return dict(of_kinds) | super().declared()

    parts = checks_by_part(side_shaft="shaft_gap", half="hub_protrusion")


@formula("mm", OURS)
def hub_protrusion(hub_length: float, web_thickness: float) -> float:
    """Length by which the shorter hub stands out behind its flange, in mm.

    >>> hub_protrusion(50, 12)
    38
    """
    return hub_length - web_thickness


@formula("mm", OURS)
def gap_error(shaft_gap: float, given_gap: float) -> float:
    """Difference between the gap that the coupling makes and the gap that the machines have, in mm.

    >>> gap_error(60, 75)
    15
    """
    return abs(shaft_gap - given_gap)


class Ends(NamedTuple):
    """The driving and the driven connection of one coupling."""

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
        """Diameter of the wider of the two connections, where each meets its web, in mm."""
        return max(end.diameter for end in self)

    @property
    def thinner_shaft(self) -> float:
        """Diameter of the thinner of the two machines' shafts, whose bearings limit the side force."""
        return min(end.machine_shaft for end in self)

    @property
    def swept(self) -> float:
        """Diameter over all the parts of both connections, in mm."""
        return max(end.swept for end in self)

    @property
    def beside_web(self) -> float:
        """The diameter that a bolt must pass outside of, to come out of the web along the axis, in mm."""
        return max(end.diameter if end.hides_back else end.swept for end in self)

    def peak_capacity(self, spec: Spec) -> float:
        """Return the greatest brief torque that both connections carry, in N·m."""
        return min(end.peak_capacity(spec) for end in self)

    def refitted(self, spec: Spec, driving: Mount, driven: Mount) -> "Ends":
        """Resize both connections for the final webs, keeping their diameters."""
        driving, driven = _facing(spec, driving, driven)
        first = self.driving.refitted(spec, driving)
        driven = driven._replace(placement=driven.placement._replace(other_back=first.back))
        return Ends(first, self.driven.refitted(spec, driven))

    @property
    def gap(self) -> float:
        """Distance between the two shafts' ends or bolted faces, in mm. It is 0 where there is no second machine."""
        return tidy(self.driven.machine_end - self.driving.machine_end) if self.driven.has_machine else 0.0

    def at_gap(self, spec: Spec) -> "Ends":
        """Return both connections, refitted to come as near to shafts.gap as they can."""
        if not spec.shafts.gap or abs(short := spec.shafts.gap - self.gap) < NOISE:
            return self
        if self.driving.bridges_gap:
            moves = short, 0.0
        elif self.driven.bridges_gap:
            moves = 0.0, short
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
        now = [way * end.setback for end in self]
        limits = [way * (end.setbacks[1] if change > 0 else end.setbacks[0]) for end in self]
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
            sheet.warnings.append("shafts.key_angle is not kept: the threaded halves stop wherever they are tight.")
        if given := spec.shafts.gap:
            remedy = f"the nearest that these hubs come to a gap of {given:g} mm is {show(ends.gap, 'mm')}."
            if given > ends.gap and SPACER.name in spec.connections():
                remedy += " Take a {spacer}."
            sheet.judge(ConnectionChecks.shaft_gap, work(gap_error, ends.gap, given), remedy=remedy)
        return ends

    def check(self, spec: Spec, sheet: Sheet, *webs: float) -> None:
        """Check both connections, and that each is at least as long as its web in `webs` is thick."""
        for end in self:
            end.check(spec, sheet)
        for end, thickness in zip(self, webs, strict=False):
            if end.length:  # A bare face has no half.
                sheet.judge(ConnectionChecks.hub_protrusion, work(hub_protrusion, end.length, thickness))

    def check_thrust(self, sheet: Sheet, force: float) -> None:
        """Check that more than friction holds both halves against a thrust of this force, in N."""
        remedy = "each hub needs an end plate to carry a thrust, on a shaft of 6 mm or more."
        loose = 0 if all(end.takes_thrust for end in self) else force
        check_loose_thrust(sheet, loose, remedy)

    def mark_hopeless(self, spec: Spec, sheet: Sheet) -> None:
        """Tell the search which checks fail before there is any web, since no size of coupling will mend those."""
        remembered(_mark_hopeless, spec, sheet, self)

    def shafts_stiffness(self, sheet: Sheet) -> float:
        """Report and return the sideways stiffness of both shafts in series, in N/mm."""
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
        joining = self.approaching.joining(driving if self.driving.bridges_gap else driven, words, lead)
        return [
            *self.driving.fitting(driving),
            *self.driven.fitting(driven),
            *between,
            *joining[:-1],
            joining[-1]._replace(is_closing=True),
        ]

    def drawing_back(self, distance: float) -> str:
        """Return the end of a sentence on how the halves are drawn apart by this distance."""
        side = self.approaching.side
        if self.approaching.room_freed >= distance:
            return f"take the spacer out, and draw the {side} half back by {distance:g}. No machine need move"
        return f"draw the {side} machine back by {distance:g}"

    def removal(self) -> list[str]:
        """Return the sentences on how the halves are taken off their machines, each once."""
        return list(dict.fromkeys(filter(None, (end.removal() for end in self))))


def _mark_hopeless(spec: Spec, sheet: Sheet, ends: Ends) -> None:
    probe = sheet.copy()
    ends.check(spec, probe)
    sheet.beyond_sizing |= set(probe.failed)


def size_ends(spec: Spec, sheet: Sheet, driving: Mount, driven: Mount) -> Ends:
    """Size both connections for their loads alone, as short as they can be."""
    return remembered(_size_ends, spec, sheet, driving, driven)


def _size_ends(spec: Spec, sheet: Sheet, driving: Mount, driven: Mount) -> Ends:
    kinds = kinds_of(spec, driving.loads.torque)
    mounts = _facing(spec, driving, driven)
    return Ends(*(KINDS[kinds[side]].size(spec, sheet, side, mount) for side, mount in zip(SIDES, mounts, strict=True)))


def size_matched_ends(spec: Spec, sheet: Sheet, driving: Mount, driven: Mount) -> Ends:
    """Size two hubs with set screws for their loads alone, to one common diameter."""
    kinds_of(spec, driving.loads.torque)  # Refuses any other kind.
    return Ends(*size_matched_hubs(spec, sheet, driving, driven))


def _facing(spec: Spec, driving: Mount, driven: Mount) -> tuple[Mount, Mount]:
    """Return both mounts, each told where the other's front is, and the driven one turned to shafts.key_angle."""
    driven = driven.with_key_at(spec.shafts.key_angle)
    return (
        driving._replace(placement=driving.placement._replace(other_front=driven.placement.front)),
        driven._replace(placement=driven.placement._replace(other_front=driving.placement.front)),
    )
