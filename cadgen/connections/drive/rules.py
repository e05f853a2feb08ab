"""The half runs on a sintered bush on the driving shaft, and a washer on that shaft's end holds it on."""

from dataclasses import replace
from math import inf

from cadgen.connections.base import Connection, Summary, Web
from cadgen.connections.drive.wheels import CHAIN_SAFETY, Grooves, Teeth, Wheel
from cadgen.connections.kinds import drive_of
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.checks import ShaftChecks, usable_length
from cadgen.connections.shaft.dimensions import Shaft
from cadgen.connections.shaft.sizing import size_shaft
from cadgen.connections.web import tube_shear
from cadgen.core.criteria import Criteria, at_least, at_most, room
from cadgen.core.design import show
from cadgen.core.dimensions import dimensions
from cadgen.core.drawing import Item, PartSheet, Ring, diameter, length
from cadgen.core.errors import KeyProblem
from cadgen.core.fitting import DRIVING_MACHINE, From, Move, Step
from cadgen.core.formula import OURS, STANDARD, Worked, formula, work
from cadgen.core.loading import Seat, Site, annulus, cylinder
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
from cadgen.standards.machines import Sprocket
from cadgen.standards.sizes import corner_radius
from cadgen.standards.tolerances import general, iso

END_FLOAT = 0.4
BUSH_PRESSURE = 10.0  # The bush slides only at idle, and while the clutch slips.
_BRONZE = Stock("Sintered bronze, oiled", 6800, BRASS)


class DriveChecks(Criteria):
    chain_safety = at_least(
        "Safety of the chain", "the chain is too weak for the slip torque on so few teeth.", CHAIN_SAFETY
    )
    bush_pressure = at_most(
        "Pressure on the drum's bush", "the bush would seize. Lengthen the driven hub.", BUSH_PRESSURE
    )
    boss_wall = room("Metal under the teeth or the groove", "the sprocket or pulley is too small for this shaft.", 1.5)
    wheel_room = room("Room for the chain or belt", "the wheel is too near the drum. Lengthen the driven hub.", 0)
    boss_shear = at_most("Torsion between the drum and its wheel", "the boss beside the teeth would twist off.")


@formula("N", STANDARD)
def side_force(torque: float, wheel_diameter: float, pull_factor: float) -> float:
    """The chain's or the belts' pull on the shaft. Belts pull 1.5 times their tangential force.

    >>> side_force(20, 100, 1.5)
    600.0
    """
    return pull_factor * 2000 * torque / wheel_diameter


@formula("", OURS)
def chain_safety(chain_strength: float, chain_pull: float) -> float:
    """The chain's tensile strength over its pull at the slip torque.

    >>> chain_safety(7900, 1000)
    7.9
    """
    return chain_strength / chain_pull


@formula("MPa", OURS)
def bush_pressure(chain_pull: float, shaft: float, bush_length: float, off_centre: float) -> float:
    """At the end of the bush that is nearer to the pull.

    >>> bush_pressure(1000, 20, 50, 0), bush_pressure(1000, 20, 50, 10)
    (1.0, 2.2)
    """
    return chain_pull * (bush_length + 6 * off_centre) / (shaft * bush_length**2)


@formula("mm", OURS)
def boss_wall(boss: float, wheel_root: float, widest_boss: float, bush: float) -> float:
    """Over the bush: beside the wheel, and under its teeth or its groove. It counts as none if the chain rubs on it.

    >>> boss_wall(25, 31.7, 25.4, 22)
    1.5
    """
    return (min(boss, wheel_root) - bush) / 2 if boss <= widest_boss else 0


@formula("mm", OURS)
def wheel_room(hub_length: float, needed_length: float) -> float:
    """The length that is to spare, after the web, the wheel and a margin on each side of it.

    >>> wheel_room(25, 21)
    4
    """
    return hub_length - needed_length


@dimensions
class Drive(Connection):
    wheel: Wheel
    name: str
    shaft: Shaft
    screw: SocketScrew

    has_machine = False

    @property
    def wheel_start(self) -> float:
        """The wheel stands as near the middle of the bush as the web lets it."""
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
        return work(side_force, self.torque, self.wheel.diameter, self.wheel.pull_factor)

    @property
    def cantilever(self) -> tuple[float, float]:
        return self.shaft.diameter, self.shaft.diameter + self.length

    @property
    def title(self) -> str:
        return self.name

    def summary(self) -> Summary:
        size = f"Ø{show(self.wheel.outside)} × {show(self.length)}"
        return Summary(
            self.side, self.name, "none", size, f"a washer and an M{self.screw.diameter:g} in the driving shaft"
        )

    def refitted(self, spec: Spec, mount: Mount) -> "Drive":
        return _fitted(self.shaft, self.wheel, self.name, mount.with_given_size(spec.side(self.side)))

    def report(self, spec: Spec, sheet: Sheet) -> None:
        sheet.note("driven_wheel", self.name, "", "shafts.driven", origin="given")
        sheet.note("driven_hub_diameter", self.diameter, "mm", "Of the boss beside the wheel", origin="sized")
        sheet.note("driven_hub_length", self.length, "mm", "For the wheel, and for the bush's pressure", origin="sized")
        sheet.note("wheel_diameter", self.wheel.diameter, "mm", "Pitch or datum diameter", STANDARD)
        force, arm = sheet.keep(self.pull), self.wheel_start + self.wheel.width / 2 - self.mount.placement.other_back
        sheet.note("side_moment", force * arm / 1000, "N·m", "Of the side force, on the shaft where the clutch begins")
        sheet.note(
            "driving_shaft_needed", tidy(self.shaft_end - self.mount.placement.other_back), "mm", "For the whole clutch"
        )
        if isinstance(self.wheel, Grooves):
            sheet.warnings.append("The belts' own capacity is not checked: take it from their maker's table.")
            if self.wheel.diameter < (least := self.wheel.pulley.belt.least_diameter):
                sheet.warnings.append(
                    f"The pulley is under the {least:g} mm that its belt needs, so the belt will tire early."
                )

    def bush_load(self) -> Worked:
        """Only the length of bush that is in the half bears."""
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
            needs = tidy(self.shaft_end - self.mount.placement.other_back)
            sheet.judge(ShaftChecks.shaft_length, usable_length(self.shaft.full_length), needs, remedy)

    def _bush_fits(self) -> tuple[Mate, Mate]:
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
        front, (boss, shoulder), bore = web.outline[0][1], web.outline[-1], use.hole(self._bush_fits()[0])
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

    def wall_within(self, diameter: float, use: Use) -> float:
        return (diameter - self.bore) / 2

    @property
    def bush_length(self) -> float:
        """It reaches to the other half, and so keeps the drum from moving onto the shoes."""
        return tidy(self.back - self.mount.placement.other_front)

    def _washer(self) -> tuple[Size, Size]:
        return general(round_up(1.1 * self.screw.diameter, 0.5)), general(round_up(self.bore + 3))

    def parts(self, use: Use) -> list[Part]:
        bore, (hole, outside) = use.hole(self._bush_fits()[1]), self._washer()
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

    def tools(self, out_to: float) -> list[Part]:
        return []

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
        wheel, start, back = self.wheel, self.wheel_start, self.back
        section: list[Item] = [
            datum(diameter(self._bush_fits()[0].hole, back, "right")),
            cylinder_flag(self.bore, back, "right", bore=True, true=False),
            diameter(self.diameter, back, "right"),
            length((wheel.top, start), (wheel.top, start + wheel.width), "top"),
            length((wheel.top, start + wheel.width), self.back_corner, "top"),
        ]
        notes = [
            f"Turn the {self.name.split()[0]} to Ø{wheel.outside:g} +0/-0.2.",
            *wheel.notes(),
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
            "Screw the washer onto the shaft's end with thread locker:"
            f" M{self.screw.diameter:g}, or the thread that the "
            f"shaft has. The {half} must turn freely, with {END_FLOAT:g} of end float."
        )
        moves = [Move([name], From.DRIVEN_SIDE, DRIVING_MACHINE) for name in (half, "end_washer", "end_screw")]
        return [
            Step(f"Slide the {half} onto the driving shaft, up to the other half.", moves[:1]),
            Step(washer, moves[1:]),
        ]

    def installation(self) -> dict[str, str]:
        needed = tidy(self.shaft_end - self.mount.placement.other_back)
        return {
            "Machine": self.name[0].upper() + self.name[1:],
            "Free length that it needs": f"{needed:.4g} of the driving shaft",
        }

    def seats(self) -> list[Seat]:
        """The wheel holds the torque. It stands for that on the back of the boss."""
        bore, end = cylinder(self.bore, self.front, self.back), annulus(self.bore, self.diameter, self.back)
        return [Seat(bore, "bond", (8, 2)), Seat(end, "axial"), Seat(end, "turn")]

    def sites(self, spec: Spec) -> list[Site]:
        return []


def _fitted(shaft: Shaft, wheel: Wheel, name: str, mount: Mount) -> Drive:
    bore = round_up(shaft.diameter + max(2.8, shaft.diameter / 7), 0.5)
    boss = mount.size.diameter or round_down(min(wheel.widest_boss, 1.6 * bore), 0.1)
    screw, shortest = shaft_end_screw(shaft.diameter), round_up(mount.room.flange + wheel.width + 2 * wheel.margin)

    def of_length(length: float) -> Drive:
        drive = Drive(
            side="driven",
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


def size_drive(spec: Spec, sheet: Sheet, side: Side, mount: Mount) -> Drive:
    named, shaft = drive_of(spec), size_shaft(spec, sheet.copy(), "driving", mount)
    assert named
    if shaft.name:
        raise KeyProblem("shafts.driving", f"a bush cannot run on {shaft.name}. The drum needs a plain round shaft.")
    if spec.shafts.retention == "end_plate":
        raise KeyProblem(
            "shafts.retention", "the shaft runs on through the drum, and has a washer there. Leave this out."
        )
    wheel = Teeth(named) if isinstance(named, Sprocket) else Grooves(named)
    return _fitted(shaft, wheel, str(named), mount.with_given_size(spec.side(side)))
