"""A sprocket or a pulley on a clutch's drum. It runs on a bush on the driving shaft, and a washer holds it on."""

from dataclasses import replace
from math import inf

from cadgen.connections.base import Connection, ConnectionKind, Description, Web
from cadgen.connections.drive.wheels import CHAIN_SAFETY, Grooves, Teeth, Wheel
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.checks import ShaftChecks, usable_length
from cadgen.connections.shaft.dimensions import Shaft
from cadgen.connections.shaft.sizing import size_shaft
from cadgen.connections.web import tube_shear
from cadgen.core.criteria import Criteria, at_least, at_most, checks_by_part, room
from cadgen.core.design import show
from cadgen.core.dimensions import dimensions
from cadgen.core.drawing import Item, PartSheet, Ring, diameter, length
from cadgen.core.errors import KeyProblem
from cadgen.core.fitting import DRIVING_MACHINE, From, Move, Step
from cadgen.core.formula import OURS, STANDARD, Worked, formula, work
from cadgen.core.loading import Seat, annulus, cylinder
from cadgen.core.mates import Mate, Size, pressed
from cadgen.core.maths import first_or_last, lazy_steps, round_down, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.geometry.callouts import cylinder_flag, datum, tube_sheet
from cadgen.geometry.fasteners import socket_screw
from cadgen.geometry.part import BRASS, BRIGHT, STEEL, Part, Stock, Use, tool
from cadgen.geometry.place import place
from cadgen.geometry.shapes import Joined, Rod, ring, turned
from cadgen.inputs.sides import Side
from cadgen.inputs.spec import Spec
from cadgen.standards.fasteners import SCREW_LENGTHS, SocketScrew, shaft_end_screw
from cadgen.standards.machines import Pulley, Sprocket, find_pulley, find_sprocket
from cadgen.standards.sizes import corner_radius
from cadgen.standards.tolerances import general, iso

END_FLOAT = 0.4
BUSH_PRESSURE = 10.0  # The bush slides only at idle, and while the clutch slips.
_BRONZE = Stock("Sintered bronze, oiled", 6800, BRASS)


class DriveChecks(Criteria):
    chain_safety = at_least(
        "Safety of the chain",
        "the chain is too weak for the slip torque on a sprocket with so few teeth.",
        CHAIN_SAFETY,
    )
    bush_pressure = at_most(
        "Pressure on the drum's bush", "the drum's bush would seize. Lengthen the driven hub.", BUSH_PRESSURE
    )
    boss_wall = room("Metal under the teeth or the groove", "the sprocket or pulley is too small for this shaft.", 1.5)
    wheel_room = room(
        "Room for the chain or belt", "the sprocket or pulley is too near the drum. Lengthen the driven hub.", 0
    )
    boss_shear = at_most(
        "Torsion between the drum and its wheel",
        "the boss between the drum and its sprocket or pulley would twist off.",
    )

    parts = checks_by_part(drum="chain_safety boss_wall wheel_room boss_shear", drum_bush="bush_pressure")


@formula("N", STANDARD)
def side_force(torque: float, wheel_diameter: float, pull_factor: float) -> float:
    """Pull of the chain or the belts on the shaft, in N. Belts pull 1.5 times their tangential force.

    Source: textbook mechanics, a torque over a radius. The factor of 1.5 is the usual allowance for a belt's tension.

    >>> side_force(20, 100, 1.5)
    600.0
    """
    return pull_factor * 2000 * torque / wheel_diameter


@formula("", OURS)
def chain_safety(chain_strength: float, chain_pull: float) -> float:
    """Safety factor of the chain: its tensile strength over its pull at the clutch's slip torque.

    >>> chain_safety(7900, 1000)
    7.9
    """
    return chain_strength / chain_pull


@formula("MPa", OURS)
def bush_pressure(chain_pull: float, shaft: float, bush_length: float, off_centre: float) -> float:
    """Pressure on the drum's bush, at the end that is nearer to the chain's or the belts' pull, in MPa.

    >>> bush_pressure(1000, 20, 50, 0), bush_pressure(1000, 20, 50, 10)
    (1.0, 2.2)
    """
    return chain_pull * (bush_length + 6 * off_centre) / (shaft * bush_length**2)


@formula("mm", OURS)
def boss_wall(boss: float, wheel_root: float, widest_boss: float, bush: float) -> float:
    """Thickness of metal over the drum's bush, in mm: in the boss, and under the wheel's teeth or groove. It counts as
    0 if the boss is so wide that the chain rubs on it.

    >>> boss_wall(25, 31.7, 25.4, 22)
    1.5
    """
    return (min(boss, wheel_root) - bush) / 2 if boss <= widest_boss else 0


@formula("mm", OURS)
def wheel_room(hub_length: float, needed_length: float) -> float:
    """Length of the drum's boss that is to spare, in mm, after the drum's floor, the wheel and a margin on each side.

    >>> wheel_room(25, 21)
    4
    """
    return hub_length - needed_length


@dimensions
class Drive(Connection):
    """A sprocket or a pulley on a boss behind the drum. `diameter` is that of the boss, and `bore` takes the bush."""

    wheel: Wheel
    name: str
    shaft: Shaft
    screw: SocketScrew
    is_steel: bool

    has_machine = False

    @property
    def wheel_start(self) -> float:
        """The z of the wheel's first face. The wheel stands as near the middle of the bush as the drum lets it."""
        centred = round_down((self.length - self.wheel.width) / 2, 0.5)
        return self.front + max(self.mount.room.flange + self.wheel.margin, centred)

    @property
    def shaft_end(self) -> float:
        """The z of the driving shaft's end, on which the washer lies."""
        return self.back + END_FLOAT

    @property
    def washer_thickness(self) -> float:
        return round_up(max(2, self.shaft.diameter / 8))

    @property
    def pull(self) -> Worked:
        """The side force of the chain or the belts, in N."""
        return work(side_force, self.torque, self.wheel.diameter, self.wheel.pull_factor)

    @property
    def cantilever(self) -> tuple[float, float]:
        return self.shaft.diameter, self.shaft.diameter + self.length

    @property
    def needed_shaft(self) -> float:
        """Length of the driving shaft that the whole clutch takes up, in mm."""
        return tidy(self.shaft_end - self.mount.placement.other_back)

    def describe(self) -> Description:
        return Description(
            title=self.name,
            bore=self.name,
            key="none",
            size=f"Ø{show(self.wheel.outside)} × {show(self.length)}",
            held_by=f"a washer and an M{self.screw.diameter:g} in the driving shaft",
            installation={
                "Machine": self.name[0].upper() + self.name[1:],
                "Free length that it needs": f"{self.needed_shaft:.4g} of the driving shaft",
            },
        )

    def refitted(self, spec: Spec, mount: Mount) -> "Drive":
        return _fitted(self.shaft, self.wheel, self.name, mount.with_given_size(spec.side(self.side)), self.is_steel)

    def report(self, spec: Spec, sheet: Sheet) -> None:
        sheet.note("driven_wheel", self.name, "", "shafts.driven", origin="given")
        sheet.note("driven_hub_diameter", self.diameter, "mm", "Diameter of the boss beside the wheel", origin="sized")
        rule = "Long enough for the wheel, and for the pressure on the bush"
        sheet.note("driven_hub_length", self.length, "mm", rule, origin="sized")
        sheet.note("wheel_diameter", self.wheel.diameter, "mm", "Pitch or datum diameter of the wheel", STANDARD)
        force = sheet.keep(self.pull)
        arm = self.wheel_start + self.wheel.width / 2 - self.mount.placement.other_back
        rule = "Moment of the side force on the driving shaft, where the clutch begins"
        sheet.note("side_moment", force * arm / 1000, "N·m", rule)
        sheet.note("driving_shaft_needed", self.needed_shaft, "mm", "Length of shaft that the whole clutch takes up")
        if isinstance(self.wheel, Grooves):
            sheet.warnings.append("The belts' own capacity is not checked: take it from their maker's table.")
            if self.wheel.diameter < (least := self.wheel.pulley.belt.least_diameter):
                sheet.warnings.append(
                    f"The pulley is under the {least:g} mm that its belt needs, so the belt will tire early."
                )

    def bush_load(self) -> Worked:
        """Return the pressure on the bush, in MPa. Only the length of bush that is in the drum bears."""
        off_centre = abs(self.wheel_start + self.wheel.width / 2 - (self.front + self.back) / 2)
        return work(bush_pressure, self.pull.value, self.shaft.diameter, self.length, off_centre)

    def check(self, spec: Spec, sheet: Sheet) -> None:
        wheel = self.wheel
        if isinstance(wheel, Teeth):
            sheet.judge(DriveChecks.chain_safety, work(chain_safety, wheel.sprocket.chain.strength, self.pull.value))
        sheet.judge(DriveChecks.bush_pressure, self.bush_load())
        sheet.judge(DriveChecks.boss_wall, work(boss_wall, self.diameter, wheel.root, wheel.widest_boss, self.bore))
        limit = spec.allowables(self.diameter).shear
        sheet.judge(DriveChecks.boss_shear, work(tube_shear, self.torque, self.diameter, self.bore), limit)
        needed = self.mount.room.flange + wheel.width + 2 * wheel.margin
        sheet.judge(DriveChecks.wheel_room, work(wheel_room, self.length, needed))
        if self.shaft.full_length < inf:
            remedy = "the clutch is longer than the driving shaft, whose end must reach the washer."
            sheet.judge(ShaftChecks.shaft_length, usable_length(self.shaft.full_length), self.needed_shaft, remedy)

    def _bush_fits(self) -> tuple[Mate, Mate]:
        """Return the bush's press fit in the drum, and its running fit on the shaft."""
        size = self.shaft.diameter
        return (
            pressed(
                "the bush in the drum",
                iso(self.bore, "H7"),
                Size(self.bore, 0.03 + self.bore / 1000, 0.015 + self.bore / 1500),
            ),
            Mate("the bush on its shaft", Size(size, 0.08, 0.04), Size(size, 0.021, -0.025), least=0.015),
        )

    def fits(self) -> list[Mate]:
        return list(self._bush_fits())

    def half(self, web: Web, use: Use) -> Part:
        _, front = web.outline[0]
        boss, shoulder = web.outline[-1]
        bore = use.hole(self._bush_fits()[0])
        outline = [
            *web.outline,
            *self.wheel.profile(boss, self.wheel_start),
            (boss, self.back),
            (bore, self.back),
            (bore, front),
        ]
        shape = turned(outline, {(boss, shoulder): self.corner_radius, **web.radii}).cut(web.cuts)
        teeth = self.wheel.additions(boss, self.wheel_start)
        part = self.as_half(
            web._replace(walls={"driven_hub_diameter": (boss - bore) / 2, **web.walls}),
            Joined(shape, teeth) if teeth else shape,
        )
        return replace(part, side="driving")  # It hangs on that shaft.

    @property
    def bush_length(self) -> float:
        """Length of the bush, in mm. It reaches to the other half, and so keeps the drum from moving onto the shoes."""
        return tidy(self.back - self.mount.placement.other_front)

    def _washer(self) -> tuple[Size, Size]:
        """Return the end washer's hole and its outside diameter."""
        return general(round_up(1.1 * self.screw.diameter, 0.5)), general(round_up(self.bore + 3))

    def parts(self, use: Use) -> list[Part]:
        bore = use.hole(self._bush_fits()[1])
        hole, outside = self._washer()
        bush = ring(bore, self.bore, 0, self.bush_length)
        washer = ring(use.around(hole.nominal), outside.nominal, 0, self.washer_thickness)
        length = first_or_last(SCREW_LENGTHS, lambda each: each >= self.washer_thickness + 1.25 * self.screw.diameter)
        parts = [
            Part(
                "drum_bush",
                bush,
                _BRONZE,
                [place(z=self.mount.placement.other_front)],
                walls={"shafts.driving": (self.bore - bore) / 2},
            ),
            Part("end_washer", washer, STEEL._replace(colour=BRIGHT), [place(z=self.shaft_end)]),
            socket_screw("end_screw", self.screw, length, [place(z=self.shaft_end + self.washer_thickness)]),
        ]
        return [replace(part, side="driving") for part in parts]

    def machine(self, out_to: float) -> list[Part]:
        """Return the rest of the driving shaft, from the other half on."""
        tapped = Rod(
            self.screw.diameter,
            max(self.mount.placement.other_front + 1, self.shaft_end - 3 * self.screw.diameter),
            self.shaft_end,
        )
        return [
            tool(
                "shaft_in_the_bush",
                Rod(self.shaft.diameter, self.mount.placement.other_front, self.shaft_end).cut([tapped]),
                [place()],
            )
        ]

    def drawn_on(self, sheet: PartSheet) -> PartSheet:
        wheel = self.wheel
        start = self.wheel_start
        back = self.back
        section: list[Item] = [
            datum(diameter(self._bush_fits()[0].hole, back, "right")),
            cylinder_flag(self.bore, back, "right", bore=True, true=False),
            diameter(self.diameter, back, "right"),
            length((wheel.top, start), (wheel.top, start + wheel.width), "top"),
            length((wheel.top, start + wheel.width), self.back_corner, "top"),
        ]
        notes = [
            *wheel.notes(self.is_steel),
            *([f"R{self.corner_radius:g} where the boss meets the drum."] if self.corner_radius else []),
        ]
        end: list[Item] = [Ring(0, wheel.diameter)] if isinstance(wheel, Teeth) else []
        return sheet._replace(section=[*section, *sheet.section], end=[*sheet.end, *end], notes=[*sheet.notes, *notes])

    def sheets(self) -> list[PartSheet]:
        seat, running = self._bush_fits()
        notes = ["Size the bore after the bush is pressed in. Do not grind it, which would close its pores."]
        return [
            tube_sheet("drum_bush", running.hole, seat.shaft, self.bush_length, notes, thickness="<> +0/-0.1"),
            tube_sheet(
                "end_washer", *self._washer(), self.washer_thickness, ["Harden it to 45 HRC: the bush rubs on it."]
            ),
        ]

    def fitting(self, half: str) -> list[Step]:
        words = f"On the bench, press the bush into the {half}, flush at the {self.name.split()[0]}'s end. Oil it."
        return [Step(words, [Move(["drum_bush"], From.DRIVEN_SIDE, half)])]

    def joining(self, half: str, words: str, lead: float) -> list[Step]:
        washer = (
            "Screw the washer onto the shaft's end with thread locker: "
            f"M{self.screw.diameter:g}, or the thread that the shaft has. "
            f"The {half} must turn freely, with {END_FLOAT:g} of end float."
        )
        moves = [Move([name], From.DRIVEN_SIDE, DRIVING_MACHINE) for name in (half, "end_washer", "end_screw")]
        return [
            Step(f"Slide the {half} onto the driving shaft, up to the other half.", moves[:1]),
            Step(washer, moves[1:]),
        ]

    def seats(self) -> list[Seat]:
        """Return how the drum is held: on its bush, and at the back of the boss, which stands in for the wheel."""
        bore = cylinder(self.bore, self.front, self.back)
        end = annulus(self.bore, self.diameter, self.back)
        return [Seat(bore, "bond", (8, 2)), Seat(end, "axial"), Seat(end, "turn")]


def _fitted(shaft: Shaft, wheel: Wheel, name: str, mount: Mount, is_steel: bool) -> Drive:
    """Return the boss with its wheel: of the mount's length, or else the shortest whose bush bears the pull."""
    bore = round_up(shaft.diameter + max(2.8, shaft.diameter / 7), 0.5)
    boss = mount.size.diameter or round_down(min(wheel.widest_boss, 1.6 * bore), 0.1)
    screw = shaft_end_screw(shaft.diameter)
    shortest = round_up(mount.room.flange + wheel.width + 2 * wheel.margin)

    def of_length(length: float) -> Drive:
        drive = Drive(
            side="driven",
            is_steel=is_steel,
            mount=mount,
            diameter=boss,
            length=length,
            bore=bore,
            round_cut=bore,
            widest_cut=bore,
            swept=max(wheel.outside, boss),
            reach=length,
            corner_radius=corner_radius(min(1, mount.room.corner_room, (wheel.widest_boss - boss) / 2 + 0.5)),
            wheel=wheel,
            name=name,
            shaft=shaft,
            screw=screw,
        )
        return replace(drive, reach=length + END_FLOAT + drive.washer_thickness + screw.head_height)

    lengths = [mount.size.length] if mount.size.length else lazy_steps(shortest, 3 * shortest)
    return first_or_last(map(of_length, lengths), lambda each: each.bush_load().value <= BUSH_PRESSURE)


def _size(spec: Spec, sheet: Sheet, side: Side, mount: Mount) -> Drive:
    named = drive_of(spec)
    shaft = size_shaft(spec, sheet.copy(), "driving", mount)
    assert named
    if shaft.name:
        raise KeyProblem("shafts.driving", f"a bush cannot run on {shaft.name}. The drum needs a plain round shaft.")
    if spec.shafts.retention == "end_plate":
        raise KeyProblem(
            "shafts.retention", "the driving shaft runs on through the drum, so it takes no end plate. Leave this out."
        )
    wheel = Teeth(named) if isinstance(named, Sprocket) else Grooves(named)
    is_steel = spec.material.family == "steel"
    return _fitted(shaft, wheel, str(named), mount.with_given_size(spec.side(side)), is_steel)


def drive_of(spec: Spec, side: Side = "driven") -> Sprocket | Pulley | None:
    """Return the sprocket or the pulley that is given in place of this side's shaft, or None."""
    shaft = spec.side(side).shaft
    return (find_sprocket(shaft) or find_pulley(shaft)) if isinstance(shaft, str) else None


DRIVE = ConnectionKind(
    name="drive",
    words="a sprocket or a pulley",
    size=_size,
    checks=[DriveChecks],
    asked_by=lambda spec, side, torque: f"shafts.{side}" if drive_of(spec, side) else None,
    has_machine=False,
)
