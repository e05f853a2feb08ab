"""Sizes and checks the clamp of a hub whose diameter and length are known."""

from math import hypot, pi, sqrt
from typing import NamedTuple

from cadgen.connections.keyed.hub import Hub
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.dimensions import Shaft
from cadgen.core.criteria import Criteria, Criterion, at_least, at_most, room
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.formula import OURS, Worked, formula, work
from cadgen.core.maths import NOISE, first_or_last, round_down, round_up
from cadgen.elements.bolt import bolt_preload, tightening_torque
from cadgen.inputs.spec import Spec
from cadgen.standards.fasteners import SCREW_LENGTHS, Nut, SocketScrew

CLASS_12_9 = 580.0  # MPa with the twist of tightening. It gives the 1.34 N·m at which makers tighten an M3.
LENGTHS = (5, 6, *SCREW_LENGTHS)


class ClampChecks(Criteria):
    hub_grip = at_least("Torque that a clamp grips", "the clamp would slip. Widen its hub.")
    clamp_pressure = at_most("Pressure on a clamped shaft", "the clamp's bore would give. Lengthen its hub.")
    clamp_wall = at_most("Tension opposite a clamp's slit", "the clamp would crack opposite its slit. Widen its hub.")
    clamp_seat = at_most("Pressure under a clamp's screw", "the screw would sink in. Take a thicker one.")
    clamp_room = room("Room for a clamp's screw", "the hub is too small for its screw. Widen or lengthen it.", 0)


@formula("N·m", OURS)
def hub_grip(preload: float, shaft: float, lever: float) -> float:
    """With a friction of 0.14 and a reserve of 2. It gives 0.88 to 1.0 of one maker's ratings.

    >>> round(hub_grip(1340 / (0.2 * 3), 8, 11.5), 2)
    4.85
    """
    return 0.07 * preload * (shaft + 2 * lever) / 1000


@formula("MPa", OURS)
def clamp_pressure(preload: float, shaft: float, lever: float, gripped_length: float) -> float:
    """Between the clamp and its shaft.

    >>> clamp_pressure(1000, 10, 10, 10)
    30.0
    """
    return preload * (shaft + 2 * lever) / (shaft**2 * gripped_length)


@formula("MPa", OURS)
def clamp_wall(preload: float, shaft: float, lever: float, wall: float, clamp_length: float) -> float:
    """The wall opposite the slit is the hinge of the screw's lever.

    >>> clamp_wall(1000, 10, 10, 5, 10)
    40.0
    """
    return 2 * preload * lever / (shaft * wall * clamp_length)


@formula("MPa", OURS)
def clamp_seat(preload: float, seat_area: float) -> float:
    """Under the screw's head, or in a print under its nut.

    >>> clamp_seat(300, 25)
    12.0
    """
    return preload / seat_area


@formula("mm", OURS)
def clamp_room(to_bore: float, to_faces: float, spare_thread: float) -> float:
    """The least that is to spare: between the screw and the bore, beside its pocket, and in its thread's length.

    >>> clamp_room(2, 0.5, 1)
    0.5
    """
    return min(to_bore, to_faces, spare_thread)


class Screw(NamedTuple):
    """A screw across the slit. In a plastic it has a washer and a trapped nut, each in a notch."""

    head: SocketScrew
    nut: Nut
    in_plastic: bool

    @property
    def slit(self) -> float:
        return 1.5 if self.in_plastic or self.nut.diameter > 6 else 1.0

    @property
    def pocket(self) -> float:
        """Its width, across the hub."""
        return self.nut.washer_diameter + 0.4 if self.in_plastic else self.head.head_diameter + 0.5

    @property
    def needed_length(self) -> float:
        """Of clamp, for the pocket and a wall on each side."""
        return round_up(1.87 * self.pocket + 3.2 if self.in_plastic else self.pocket + 0.8 * self.nut.diameter)

    @property
    def seat(self) -> float:
        """From the slit's middle to the pocket's floor."""
        return self.slit / 2 + self.nut.diameter

    @property
    def seat_area(self) -> float:
        bearing = sqrt(3) / 2 * self.nut.across_flats**2 if self.in_plastic else pi * self.head.head_diameter**2 / 4
        return bearing - pi * self.nut.washer_bore**2 / 4

    @property
    def under_head(self) -> float:
        return self.seat + (self.nut.washer_thickness if self.in_plastic else 0)


@dimensions
class Clamp:
    clamp_screw: float = sized("The thinnest that grips")
    clamp_lever: float = noted("mm", "e, from the axis to the screw: as far out as its head has a whole seat")
    clamp_length: float = noted("mm", "Of the slit, from the hub's back")
    clamp_preload: float = noted("N", "What the screw, its seat, the bore and the wall all bear")
    clamp_tightening: float = noted("N·m", "0.2·F·d")
    screw: Screw
    screw_length: float
    form: str  # The slit runs `through` the half, ends at a `cross` slit, or ends `blind` at the web.
    angle: float  # Of the slit.
    grip: Worked
    stresses: tuple[tuple[Criterion, Worked, float], ...]  # Each with its limit.
    room: Worked

    def holds(self, torque: float) -> bool:
        within = all(stress.value <= limit + NOISE for _, stress, limit in self.stresses)
        return within and self.grip.value >= torque - NOISE

    @property
    def swept(self) -> float:
        """The diameter over its screw."""
        screw, lever, top = self.screw, self.clamp_lever, self.screw.under_head
        head = hypot(lever + screw.head.head_diameter / 2, top + screw.head.head_height)
        return 2 * max(head, hypot(lever + screw.nut.diameter / 2, self.screw_length - top))


def torque_by_friction(shaft: Shaft, mount: Mount) -> float:
    return 0 if shaft.form_fit else mount.loads.torque


def _limits(spec: Spec, diameter: float) -> tuple[float, float, float]:
    """Return those of the pressure in the bore, the tension in the wall and the pressure on the seat."""
    allowed = spec.allowables(diameter, along_layers=True)  # A clamp loads a print along its layers.
    seat = allowed.crushing if has_nut(spec) else 1.3 * allowed.yield_strength
    return allowed.crushing, allowed.tension, seat


def has_nut(spec: Spec) -> bool:
    """Whether a clamp's screw gets a trapped nut, as in a plastic, in place of a tapped hole."""
    return spec.material.is_plastic and (spec.rule_set.nuts_in_own_plastic or not spec.material.is_custom)


def _behind_web(mount: Mount, screw: Screw, corner_radius: float) -> tuple[str, float]:
    """Return the slit's form, and the length from the front that the clamp cannot use."""
    if not (web := mount.room.web_length):
        return "through", 0
    return (
        ("blind", web + corner_radius + 0.5) if screw.in_plastic else ("cross", web + corner_radius + 0.5 + screw.slit)
    )


def hub_length_for(spec: Spec, shaft: Shaft, mount: Mount, diameter: float, screw: Screw) -> float:
    """Return the length of hub that has room for the screw, and keeps the pressure on the shaft within its limit."""
    pressed = 1000 * torque_by_friction(shaft, mount) / (0.07 * _limits(spec, diameter)[0] * shaft.diameter**2)
    form, unused = _behind_web(mount, screw, 0.04 * diameter)
    stiff = shaft.diameter / 2 if form == "blind" else 0
    return round_up(
        max(screw.needed_length + unused, min(pressed, shaft.length) + max(unused + stiff, mount.placement.setback))
    )


def clamp_in(spec: Spec, hub: Hub, screw: Screw) -> Clamp:
    shaft, radius, size = hub.shaft, hub.diameter / 2, screw.nut.diameter
    form, unused = _behind_web(hub.mount, screw, hub.corner_radius)
    length = hub.length if form == "through" else round_down(hub.length - unused, 0.5)
    gripped = min(hub.engaged, length - (shaft.diameter / 2 if form == "blind" else 0))  # The web holds its end open.
    lever = round_down(sqrt(max(0, radius**2 - screw.seat**2)) - screw.pocket / 2 - 0.2, 0.5)
    thread = size if spec.material.is_plastic else spec.material.thread_engagement * size
    reach = screw.seat + screw.nut.height + screw.nut.pitch if screw.in_plastic else screw.slit / 2 + thread
    wall = (hub.diameter - shaft.keyway_corner) / 2

    def stresses(force: float) -> tuple[tuple[Criterion, Worked, float], ...]:
        worked = (
            work(clamp_pressure, force, shaft.diameter, lever, gripped),
            work(clamp_wall, force, shaft.diameter, lever, wall, length),
            work(clamp_seat, force, screw.seat_area),
        )
        criteria = ClampChecks.clamp_pressure, ClampChecks.clamp_wall, ClampChecks.clamp_seat
        return tuple(zip(criteria, worked, _limits(spec, hub.diameter), strict=True))

    strongest = bolt_preload(CLASS_12_9, screw.nut.stress_area)
    borne = min([strongest, *(limit / stress.value for _, stress, limit in stresses(1) if stress.value > 0)])
    needed = torque_by_friction(shaft, hub.mount) / hub_grip(1, shaft.diameter, max(0, lever))
    force = max(borne, min(needed, strongest))  # If the hub bears less than the torque needs, its check says so.
    to_bore = min(lever - screw.nut.washer_bore / 2, hypot(max(0, lever - screw.pocket / 2), screw.seat))
    tapped = sqrt(max(0, radius**2 - lever**2)) - screw.slit / 2
    return Clamp(
        clamp_screw=size,
        clamp_lever=lever,
        clamp_length=length,
        clamp_preload=force,
        clamp_tightening=tightening_torque(0.2, force, size),
        screw=screw,
        screw_length=float(first_or_last(LENGTHS, lambda each: each >= screw.under_head + reach - NOISE)),
        form=form,
        angle=hub.mount.special.slit_angle if form == "through" else 180,
        grip=work(hub_grip, force, shaft.diameter, lever),
        stresses=stresses(force),
        room=work(
            clamp_room,
            to_bore - shaft.diameter / 2 - (1.4 if screw.in_plastic else 0.8),
            length - screw.needed_length,
            tapped - (0 if screw.in_plastic else thread),
        ),
    )
