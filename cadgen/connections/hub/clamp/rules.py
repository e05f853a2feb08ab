"""Sizes and checks the clamp of a hub whose diameter and length are known."""

from math import hypot, pi, sqrt
from typing import Literal, NamedTuple

from cadgen.connections.hub.bores.flat import PrintedFlatBore
from cadgen.connections.hub.sizing import HubBlank
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.dimensions import Shaft
from cadgen.core.criteria import Criteria, Criterion, at_most, checks_by_part, room
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.formula import OURS, Worked, formula, work
from cadgen.core.maths import NOISE, first_or_last, round_down, round_up
from cadgen.elements.bolt import bolt_preload, tightening_torque
from cadgen.geometry.features import half_chord
from cadgen.inputs.spec import Spec
from cadgen.standards.fasteners import SCREW_LENGTHS, Nut, SocketScrew, clamp_screws

CLASS_12_9 = 580.0  # MPa with the twist of tightening. It gives the 1.34 N·m at which makers tighten an M3.
LENGTHS = (5, 6, *SCREW_LENGTHS)
# The slit runs `through` the whole half, ends at a `cross` slit, or ends `blind` at the web.
SlitForm = Literal["through", "cross", "blind"]


class ClampChecks(Criteria):
    clamp_pressure = at_most(
        "Pressure on a clamped shaft", "the clamping hub's bore would yield under its own grip. Lengthen the hub."
    )
    clamp_wall = at_most(
        "Tension opposite a clamp's slit", "the clamping hub would crack opposite its slit. Widen the hub."
    )
    clamp_seat = at_most(
        "Pressure under a clamp's screw", "the clamp's screw would sink into its hub. Take a thicker screw."
    )
    clamp_room = room(
        "Room for a clamp's screw", "the clamping hub is too small for its screw. Widen or lengthen the hub.", 0
    )

    parts = checks_by_part(half="clamp_pressure clamp_wall clamp_seat clamp_room")


@formula("N·m", OURS)
def hub_grip(preload: float, shaft: float, lever: float) -> float:
    """Torque that a clamping hub grips, in N·m, with a friction of 0.14 and a reserve of 2. This gives 0.88 to 1.0 of
    one maker's ratings.

    >>> round(hub_grip(1340 / (0.2 * 3), 8, 11.5), 2)
    4.85
    """
    return 0.07 * preload * (shaft + 2 * lever) / 1000


@formula("N·m", OURS)
def grip_with_flat(hub_grip: float, flat_torque: float) -> float:
    """Torque that a printed clamp holds by friction and by the flat in its bore together, in N·m.

    >>> grip_with_flat(0.5, 0.25)
    0.75
    """
    return hub_grip + flat_torque


@formula("MPa", OURS)
def clamp_pressure(preload: float, shaft: float, lever: float, gripped_length: float) -> float:
    """Pressure between a clamping hub and its shaft, in MPa.

    >>> clamp_pressure(1000, 10, 10, 10)
    30.0
    """
    return preload * (shaft + 2 * lever) / (shaft**2 * gripped_length)


@formula("MPa", OURS)
def clamp_wall(preload: float, shaft: float, lever: float, wall: float, clamp_length: float) -> float:
    """Tension in a clamping hub's wall opposite the slit, in MPa. That wall is the hinge of the screw's lever.

    >>> clamp_wall(1000, 10, 10, 5, 10)
    40.0
    """
    return 2 * preload * lever / (shaft * wall * clamp_length)


@formula("MPa", OURS)
def clamp_seat(preload: float, seat_area: float) -> float:
    """Pressure under the head of a clamp's screw, or in a plastic under its nut, in MPa.

    >>> clamp_seat(300, 25)
    12.0
    """
    return preload / seat_area


@formula("mm", OURS)
def clamp_room(to_bore: float, to_faces: float, spare_thread: float) -> float:
    """The least room to spare round a clamp's screw, in mm: towards the bore, beside its pocket, and in its thread.

    >>> clamp_room(2, 0.5, 1)
    0.5
    """
    return min(to_bore, to_faces, spare_thread)


class ClampScrew(NamedTuple):
    """A screw across the slit. In a plastic it has a washer and a trapped nut, each in a notch."""

    head: SocketScrew
    nut: Nut
    has_nut: bool

    @property
    def slit(self) -> float:
        """Width of the slit, in mm."""
        return 1.5 if self.has_nut or self.nut.diameter > 6 else 1.0

    @property
    def pocket(self) -> float:
        """Width of the pocket for the screw's head or washer, in mm."""
        return self.nut.washer_diameter + 0.4 if self.has_nut else self.head.head_diameter + 0.5

    @property
    def nut_pocket(self) -> float:
        """Width of the pocket that traps the nut, in mm."""
        return self.nut.across_flats + 0.1

    @property
    def tap_drill(self) -> float:
        """Diameter of the drill for the screw's tapped hole, in mm."""
        return round(self.nut.diameter - self.nut.pitch + 0.001, 1)

    @property
    def needed_length(self) -> float:
        """Length of clamp that holds the screw's pocket and a wall on each side of it, in mm."""
        return round_up(1.87 * self.pocket + 3.2 if self.has_nut else self.pocket + 0.8 * self.nut.diameter)

    @property
    def seat(self) -> float:
        """Distance from the slit's middle to the floor of the screw's pocket, in mm."""
        return self.slit / 2 + self.nut.diameter

    @property
    def seat_area(self) -> float:
        """Area on which the nut, or else the screw's head, bears on the hub, in mm²."""
        bearing = sqrt(3) / 2 * self.nut.across_flats**2 if self.has_nut else pi * self.head.head_diameter**2 / 4
        return bearing - pi * self.nut.washer_bore**2 / 4

    @property
    def under_head(self) -> float:
        """Distance from the slit's middle to the underside of the screw's head, in mm."""
        return self.seat + (self.nut.washer_thickness if self.has_nut else 0)


@dimensions
class HubClamp:
    """The sized slit and screw of a clamping hub."""

    clamp_screw: float = sized("The thinnest screw that grips")
    clamp_lever: float = noted("mm", "e, from the axis to the screw: as far out as its head has a whole seat")
    clamp_length: float = noted("mm", "Length of the slit, from the hub's back")
    clamp_preload: float = noted("N", "The greatest force that the screw, its seat, the bore and the wall all bear")
    clamp_tightening: float = noted("N·m", "0.2 times the preload times the screw's diameter")
    screw: ClampScrew
    screw_length: float
    form: SlitForm
    angle: float  # From the key to the slit.
    grip: Worked
    by_flat: Worked | None  # The torque that a D-shaped bore carries.
    needed_grip: float  # The torque that friction must carry.
    stresses: tuple[tuple[Criterion, Worked, float], ...]  # Each with its limit.
    room: Worked

    @property
    def holding(self) -> Worked:
        """The torque that friction and any flat carry together."""
        return work(grip_with_flat, self.grip.value, self.by_flat.value) if self.by_flat else self.grip

    @property
    def has_room(self) -> bool:
        """Whether the hub has room for the screw."""
        return self.room.value >= -NOISE

    @property
    def is_sound(self) -> bool:
        """Whether the clamp passes all of its checks."""
        within = all(stress.value <= limit + NOISE for _, stress, limit in self.stresses)
        return self.has_room and within and self.grip.value >= self.needed_grip - NOISE

    @property
    def screw_place(self) -> float:
        """Distance from the hub's back to the screw, in mm. In a plastic, the notches' roofs take the rest."""
        if self.screw.has_nut:
            return round_up(0.58 * self.screw.pocket + 1.2, 0.5)
        return round_down(self.clamp_length / 2, 0.5)

    @property
    def swept(self) -> float:
        """Diameter of the circle that the screw's head and its tip sweep, in mm."""
        screw = self.screw
        head = hypot(self.clamp_lever + screw.head.head_diameter / 2, screw.under_head + screw.head.head_height)
        tip = hypot(self.clamp_lever + screw.nut.diameter / 2, self.screw_length - screw.under_head)
        return 2 * max(head, tip)


def _has_nut(spec: Spec) -> bool:
    """Return whether a clamp's screw gets a trapped nut, as in a plastic, in place of a tapped hole."""
    return spec.material.is_plastic and (spec.rule_set.nuts_in_own_plastic or not spec.material.is_custom)


def screw_options(spec: Spec, shaft: Shaft) -> list[ClampScrew]:
    """Return the screws to try in a clamp on this shaft, the thinnest first."""
    given = spec.side(shaft.side).clamp_screw
    has_nut = _has_nut(spec)
    thinnest = max(3 if has_nut or shaft.diameter > 6 else 2, min(shaft.diameter / 6, 20))
    sizes = [given] if given else [size for size in clamp_screws() if size >= thinnest][:4]
    return [ClampScrew(*clamp_screws()[size], has_nut) for size in sizes]


def _torque_by_friction(shaft: Shaft, mount: Mount) -> float:
    return 0 if shaft.form_fit else mount.loads.torque


class _ClampLimits(NamedTuple):
    """The stresses that a clamping hub may take, in MPa."""

    in_bore: float
    in_wall: float
    on_seat: float


def _limits(spec: Spec, diameter: float) -> _ClampLimits:
    allowed = spec.allowables(diameter, along_layers=True)  # A clamp loads a print along its layers.
    seat = allowed.crushing if _has_nut(spec) else 1.3 * allowed.yield_strength
    return _ClampLimits(allowed.crushing, allowed.tension, seat)


def _behind_web(mount: Mount, screw: ClampScrew, corner_radius: float) -> tuple[SlitForm, float]:
    """Return the slit's form, and the length from the half's front that the clamp cannot use."""
    if not mount.room.web_length:
        return "through", 0
    clear_of_web = mount.room.web_length + corner_radius + 0.5
    if screw.has_nut:
        return "blind", clear_of_web
    return "cross", clear_of_web + screw.slit


def _held_open(shaft: Shaft, form: SlitForm) -> float:
    """Return the length of slit that does not grip, because the web holds its blind end open."""
    return shaft.diameter / 2 if form == "blind" else 0


def hub_length_for(spec: Spec, shaft: Shaft, mount: Mount, diameter: float, screw: ClampScrew) -> float:
    """Return the length of hub that has room for the screw, and keeps the pressure on the shaft within its limit."""
    gripping = 1000 * _torque_by_friction(shaft, mount) / (0.07 * _limits(spec, diameter).in_bore * shaft.diameter**2)
    form, unused = _behind_web(mount, screw, 0.04 * diameter)
    idle = max(unused + _held_open(shaft, form), mount.placement.setback)
    return round_up(max(screw.needed_length + unused, min(gripping, shaft.length) + idle))


def clamp_in(spec: Spec, hub: HubBlank, screw: ClampScrew) -> HubClamp:
    """Return the clamp that this screw makes of a hub, tightened as far as the hub and the screw bear."""
    shaft = hub.bore.shaft
    size = screw.nut.diameter
    form, unused = _behind_web(hub.mount, screw, hub.corner_radius)
    length = hub.length if form == "through" else round_down(hub.length - unused, 0.5)
    gripped = min(hub.engaged, length - _held_open(shaft, form))
    lever = round_down(half_chord(hub.diameter, screw.seat) - screw.pocket / 2 - 0.2, 0.5)
    thread = size if spec.material.is_plastic else spec.material.thread_engagement * size
    past_middle = screw.seat + screw.nut.height + screw.nut.pitch if screw.has_nut else screw.slit / 2 + thread
    wall = (hub.diameter - hub.bore.widest) / 2
    limits = _limits(spec, hub.diameter)

    def stresses(force: float) -> tuple[tuple[Criterion, Worked, float], ...]:
        return (
            (ClampChecks.clamp_pressure, work(clamp_pressure, force, shaft.diameter, lever, gripped), limits.in_bore),
            (ClampChecks.clamp_wall, work(clamp_wall, force, shaft.diameter, lever, wall, length), limits.in_wall),
            (ClampChecks.clamp_seat, work(clamp_seat, force, screw.seat_area), limits.on_seat),
        )

    strongest = bolt_preload(CLASS_12_9, screw.nut.stress_area)
    borne = min([strongest, *(limit / stress.value for _, stress, limit in stresses(1) if stress.value > 0)])
    by_flat = None
    if isinstance(hub.bore, PrintedFlatBore):
        by_flat = hub.bore.carried(limits.in_bore, hub.engaged, hub.mount.placement.setback)
    needed_grip = max(0, _torque_by_friction(shaft, hub.mount) - (by_flat.value if by_flat else 0))
    needed = needed_grip / hub_grip(1, shaft.diameter, max(0, lever))
    force = max(borne, min(needed, strongest))  # If the hub bears less than the torque needs, its check says so.
    to_axis = min(lever - screw.nut.washer_bore / 2, hypot(max(0, lever - screw.pocket / 2), screw.seat))
    beyond_slit = half_chord(hub.diameter, lever) - screw.slit / 2
    return HubClamp(
        clamp_screw=size,
        clamp_lever=lever,
        clamp_length=length,
        clamp_preload=force,
        clamp_tightening=tightening_torque(0.2, force, size),
        screw=screw,
        screw_length=float(first_or_last(LENGTHS, lambda each: each >= screw.under_head + past_middle - NOISE)),
        form=form,
        angle=hub.mount.special.slit_angle if form == "through" else 180,
        grip=work(hub_grip, force, shaft.diameter, lever),
        by_flat=by_flat,
        needed_grip=needed_grip,
        stresses=stresses(force),
        room=work(
            clamp_room,
            to_axis - hub.bore.diameter / 2 - (1.4 if screw.has_nut else 0.8),
            length - screw.needed_length,
            beyond_slit - (0 if screw.has_nut else thread),
        ),
    )
