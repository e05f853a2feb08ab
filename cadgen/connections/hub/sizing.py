"""Sizes the body of a hub round its bore. Each holder calls this with the room that it needs."""

from collections.abc import Mapping
from math import inf
from typing import NamedTuple

from cadgen.connections.hub.body import width_of
from cadgen.connections.hub.bores import BORES
from cadgen.connections.hub.bores.plain import Bore
from cadgen.connections.hub.connection import Hub, HubChecks
from cadgen.connections.hub.holder import Holder
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.key_rating import BY_DIN
from cadgen.core.criteria import Criteria
from cadgen.core.maths import first_or_last, lazy_steps, round_down, round_up, tidy
from cadgen.inputs.sides import SideKeys
from cadgen.inputs.spec import Spec
from cadgen.standards.sizes import corner_radius

_CHAMFERS = ((6, 0.3), (18, 0.5), (50, 1), (120, 1.5), (inf, 2.5))  # Each largest bore, with its usual chamfer.

# The checks that a hub may make, whatever holds it.
HUB_CHECKS: list[type[Criteria]] = [HubChecks, *(checks for form in BORES for checks in form.checks)]


def hub_keys(given: SideKeys) -> Mapping[str, object]:
    """Return the keys of a side that only a hub on a shaft reads, each with its given value."""
    return {
        "parameters.{side}_key_length": given.key_length,
        "parameters.{side}_key_rating": given.key_rating == BY_DIN,
        "parameters.{side}_set_screws": given.set_screws,
        "parameters.{side}_set_screw_diameter": given.set_screw_diameter,
        "shafts.{side}_key": given.key,
        "shafts.{side}_keys": given.keys,
        "shafts.{side}_flat": given.flat,
        "shafts.{side}_length": given.length,
        "shafts.{side}_hub": given.hub,
        "shafts.{side}_seat_start": given.seat_start,
        "shafts.{side}_seat_end": given.seat_end,
    }


def diameter_step(bore: Bore) -> float:
    """Return the step in which a hub's diameter is sized, in mm."""
    return 0.5 if bore.diameter < 20 else 1


def least_diameter_round(spec: Spec, bore: Bore, torque: float, start: float, recess: float = 0) -> float:
    """Return the least diameter of a hub, from `start` up, whose wall is thick and strong enough round its bore.

    `recess` is the diameter of a recess in the hub's front, if it has one.
    """
    step = diameter_step(bore)
    over_the_cut = (recess or bore.widest) + 2 * bore.least_wall(spec)
    least = max(start, round_up(max(1.5 * bore.diameter, over_the_cut), step))
    return first_or_last(lazy_steps(least, 3 * bore.diameter, step), lambda each: bore.is_strong_in(spec, torque, each))


class HubBlank(NamedTuple):
    """A hub whose diameter and length are settled, before its holder is put in."""

    bore: Bore
    mount: Mount
    diameter: float
    length: float
    engaged: float  # Length on the shaft, from the hub's back.
    corner_radius: float

    @classmethod
    def of(cls, bore: Bore, mount: Mount, diameter: float, length: float, engaged: float) -> "HubBlank":
        """Return a blank of these sizes, with the largest radius at its web that there is room for."""
        room = mount.room
        radius = corner_radius(min(0.04 * diameter, room.corner_room, (length - room.web_length) / 4))
        return cls(bore, mount, diameter, length, engaged, radius)

    def held_by(self, holder: Holder) -> Hub:
        """Return the finished hub with this holder."""
        bore = self.bore
        recess = holder.recess
        usual = next(size for largest, size in _CHAMFERS if bore.diameter <= largest)
        wall = (width_of(self.mount, self.diameter) - bore.diameter) / 2
        chamfer = min(usual, wall / 3, self.engaged / 4, bore.largest_chamfer)
        round_cut, widest_cut = (recess.diameter, recess.diameter) if recess else bore.front_opening
        return Hub(
            side=bore.shaft.side,
            mount=self.mount,
            diameter=self.diameter,
            length=self.length,
            bore=bore.diameter,
            round_cut=round_cut,
            widest_cut=widest_cut,
            swept=max(self.diameter, holder.swept),
            reach=self.length + max(0, recess.screw_in_shaft - self.engaged if recess else 0),
            corner_radius=self.corner_radius,
            shaft=bore.shaft,
            engaged=self.engaged,
            bore_chamfer=max(0.0, round_down(chamfer, 0.1)),
            latest_key_start=holder.latest_key_start,
            holder=holder,
        )


def size_blank(
    spec: Spec,
    bore: Bore,
    mount: Mount,
    diameter: float,
    *,
    in_reach: float = 0,
    recess_depth: float = 0,
    least_length: float = 0,
) -> HubBlank:
    """Return a hub of this diameter: of the mount's length if it has one, or else the shortest that will do.

    The holder needs the length `in_reach` on the shaft and clear of the web, a recess of `recess_depth` in the front,
    and a hub of `least_length`.
    """
    shaft = bore.shaft
    room = mount.room
    setback = mount.placement.setback
    off_shaft = max(recess_depth, setback)
    needs = (
        1.25 * shaft.diameter,
        min(shaft.diameter, shaft.length) + setback,
        max(bore.needed_length(spec, mount.loads.torque), in_reach) + off_shaft,
        room.flange + 2 if room.flange else 0,
        room.covered + in_reach if in_reach else 0,
    )
    length = mount.size.length or max(mount.size.least_length, least_length, round_up(max(needs)))
    if setback > 0 and not mount.size.length:  # The hub may not outgrow its shaft, which would widen the gap.
        length = min(length, tidy(shaft.length + off_shaft))
    engaged = min(length - off_shaft, shaft.length)
    return HubBlank.of(bore.engaged_over(spec, mount, engaged), mount, diameter, length, engaged)
