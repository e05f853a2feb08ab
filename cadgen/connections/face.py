"""A disc that is centred by a pilot and bolted to the machine's face, as to a flywheel. A neck joins it to the web."""

from dataclasses import replace

from cadgen.connections.base import Connection, ConnectionKind, Description, Web
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.checks import CHOSEN_SHEAR, shaft_min_diameter
from cadgen.connections.web import disc_bending, tube_shear, web_shear, web_site
from cadgen.core.criteria import Criteria, Criterion, at_least, at_most, room
from cadgen.core.design import show
from cadgen.core.dimensions import dimensions, noted, sized
from cadgen.core.drawing import Item, PartSheet, diameter, length, with_view_from_back
from cadgen.core.errors import KeyProblem
from cadgen.core.fitting import From, Move, Step, from_front
from cadgen.core.formula import OURS, Worked, formula, work
from cadgen.core.loading import Seat, Site, annulus, cylinder
from cadgen.core.mates import Mate, Size
from cadgen.core.maths import cos, first_or_last, lazy_steps, round_down, round_up, sin
from cadgen.core.sheet import Sheet
from cadgen.elements.bolt import bolt_preload, friction_torque, tightening_torque
from cadgen.elements.support import allowed_side_force
from cadgen.geometry.callouts import cylinder_flag, datum, face_flag, for_shop, hole_axes, hole_circle
from cadgen.geometry.fasteners import hex_bolt, washer_and_nut
from cadgen.geometry.part import Part, Use, tool
from cadgen.geometry.place import Place, on_circle, place
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Rod, holes, ring, turned
from cadgen.inputs.sides import Side
from cadgen.inputs.spec import Spec
from cadgen.standards.fasteners import BOLT_STRESS, SCREW_LENGTHS, Nut, bolt_named
from cadgen.standards.keys import in_inches
from cadgen.standards.machines import Face, flywheels
from cadgen.standards.sizes import corner_radius
from cadgen.standards.tolerances import clearing, iso, position

FRICTION = 0.15  # Between dry steel faces.
RECESS_DEPTH = 4.0  # Depth of the disc's recess, for a machine whose pilot is a boss.
_INCH_STEP = 25.4 / 4


class FaceChecks(Criteria):
    face_slip = at_least(
        "Torque that a bolted face carries", "the bolts of the machine's face cannot hold this torque by friction."
    )
    face_shear = at_most(
        "Shear in a bolted disc or its neck",
        "the disc that is bolted to the machine would shear off its neck. Thicken the disc, or widen the neck.",
    )
    face_bending = at_most(
        "Bending in a bolted disc", "the disc that is bolted to the machine would bend. Thicken the disc."
    )
    face_room = room(
        "Room for a face's bolts",
        "a bolt of the machine's face, or its wrench, does not pass the half's neck, its flange or the pilot. "
        "Narrow or lengthen the neck.",
        0,
    )


@formula("N", OURS)
def face_pull(pull: float, side_force: float, overhang: float, bolt_circle: float) -> float:
    """Even pull on a bolted disc that bends it as much as the true pull and the side force do together, in N.

    >>> face_pull(1000, 500, 100, 200)
    2000.0
    """
    return pull + 4 * side_force * overhang / bolt_circle


@formula("mm", OURS)
def face_room(beside_neck: float, before_web: float, beside_pilot: float) -> float:
    """The least room to spare round the bolts of a machine's face, in mm: for a socket beside the neck, to put a bolt
    in, and between a hole and the pilot.

    >>> face_room(4, 0, 2)
    0
    """
    return min(beside_neck, before_web, beside_pilot)


@dimensions
class BoltedFace(Connection):
    """A disc that is bolted to the machine. `diameter` is that of the neck between the disc and the web."""

    face: Face
    name: str
    bolt: Nut
    disc_thickness: float = sized("A fiftieth of the disc's diameter, 0.6 of a bolt's, or what passes")
    disc_diameter: float = noted("mm", "The pilot's diameter, or else 1.2 bolt diameters outside the bolts' axes")
    face_bolt_length: float = noted("mm", "A bolt enters the machine by 1.25 diameters or more")
    face_tightening: float = noted("N·m", "The torque that gives the preload of class 8.8 or SAE grade 5")
    preload: float
    needed_length: float  # The shortest half that leaves room to put the bolts in.

    hides_back = True

    @property
    def recess(self) -> float:
        """Depth of the disc's recess for the machine's boss, in mm, or 0 where the disc is centred by its rim."""
        return RECESS_DEPTH if self.face.pilot < self.face.circle else 0

    @property
    def disc_front(self) -> float:
        """The z of the disc's face on which the bolts' washers lie."""
        return self.back + self.way * self.disc_thickness

    @property
    def free_length(self) -> float:
        return self.length - self.disc_thickness - self.bolt.washer_thickness - self.bolt.head_height

    @property
    def setbacks(self) -> tuple[float, float]:
        return self.length, self.length + self.diameter

    @property
    def cantilever(self) -> tuple[float, float]:
        return self.diameter, self.diameter + self.length

    @property
    def twist_compliance(self) -> float:
        """No twist is counted: a bolted face is part of its machine's inertia, as a flywheel is."""
        return 0

    @property
    def machine_shaft(self) -> float:
        """Diameter of the machine's hidden shaft, in mm, taken as that of a hub that is as wide as the neck."""
        return self.diameter / 1.5

    @property
    def takes_thrust(self) -> bool:
        return True

    def describe(self) -> Description:
        pilot = self._pilot().hole if self.recess else self._pilot().shaft
        return Description(
            title=self.name,
            bore=f"{self.name}, Ø{pilot.nominal:g} {pilot.name}",
            key="none",
            size=f"Ø{show(self.disc_diameter)} × {show(self.length)}",
            held_by=f"{self.face.holes} × {self.face.thread}",
            installation={
                "Machine": self.name[0].upper() + self.name[1:],
                "Bolts enter it by": f"{self.reach - self.length:.3g}",
            },
        )

    def refitted(self, spec: Spec, mount: Mount) -> "BoltedFace":
        return _fitted(spec, self.side, mount.with_given_size(spec.side(self.side)), self.diameter)

    def report(self, spec: Spec, sheet: Sheet) -> None:
        side = self.side
        sheet.note(f"{side}_face", self.name, "", f"shafts.{side}", origin="given")
        sheet.note(
            f"{side}_hub_diameter", self.diameter, "mm", "The neck is as wide as a hub for this torque", origin="sized"
        )
        sheet.note(f"{side}_hub_length", self.length, "mm", "The neck leaves room to put the bolts in", origin="sized")
        sheet.record(self, f"{side}_")

    def stresses(self, spec: Spec) -> list[tuple[Criterion, Worked, float]]:
        """Return the disc's checks, each with its stress and its limit."""
        torque = self.torque
        allowed = spec.allowables(self.diameter)
        sideways = spec.limits.radial_force or allowed_side_force(spec, self.machine_shaft, torque).value
        net = self.disc_thickness - self.recess
        pull = face_pull(self.mount.loads.pull, sideways, self.length, self.face.circle)
        return [
            (FaceChecks.face_shear, work(web_shear, torque, self.diameter, net), allowed.shear),
            (
                FaceChecks.face_bending,
                work(disc_bending, pull, self.face.circle, self.diameter, net),
                allowed.tension,
            ),
        ]

    def check(self, spec: Spec, sheet: Sheet) -> None:
        face = self.face
        torque = self.torque
        stresses = self.stresses(spec)
        held = work(friction_torque, FRICTION, face.holes, self.preload, self.mount.loads.pull, face.circle)
        sheet.judge(FaceChecks.face_slip, held, torque)
        for criterion, stress, limit in stresses:
            sheet.judge(criterion, stress, limit)
        shear_limit = spec.allowables(self.diameter).shear
        sheet.judge(FaceChecks.face_shear, work(tube_shear, torque, self.diameter, self.bore), shear_limit)
        to_pilot = (abs(face.pilot - face.circle) - self.bolt.washer_bore) / 2 - 1
        to_next = face.circle * sin(180 / face.holes) - self.bolt.socket
        beside = min((face.circle - self.bolt.socket - self.diameter) / 2, to_next)
        sheet.judge(FaceChecks.face_room, work(face_room, beside, self.length - self.needed_length, to_pilot))

    def _pilot(self) -> Mate:
        size = self.face.pilot
        name = f"the {self.side} disc on its pilot"
        return Mate(name, iso(size, "H7"), iso(size, "h6" if self.recess else "f7"))

    def _bolt_fit(self) -> Mate:
        size = self.bolt.diameter
        zone = 2 * position(self.face.circle)
        hole = clearing(round_up(max(self.bolt.washer_bore, size + zone), 0.5), size + zone, 0.2)
        return Mate(f"a bolt in the {self.side} disc", hole, Size(size), zone)

    def fits(self) -> list[Mate]:
        return [self._pilot(), self._bolt_fit()]

    def half(self, web: Web, use: Use) -> Part:
        _, front = web.outline[0]
        neck, shoulder = web.outline[-1]
        back = self.back
        outside = self.disc_diameter - (0 if self.recess else 2 * use.gap)
        inside = [(self.bore, back)]
        if self.recess and (pilot := use.hole(self._pilot())) > self.bore:
            inside = [(pilot, back), (pilot, back + self.way * self.recess), (self.bore, back + self.way * self.recess)]
        outline = [
            *web.outline,
            (neck, self.disc_front),
            (outside, self.disc_front),
            (outside, back),
            *inside,
            (self.bore, front),
        ]
        beside_bolts = (self.face.circle - self.bolt.socket - neck) / 2
        radii = {
            (neck, shoulder): self.corner_radius,
            (neck, self.disc_front): self._root_radius(beside_bolts),
            **web.radii,
        }
        drills = holes(use.hole(self._bolt_fit()), (back, self.disc_front), self.face.circle, self.face.holes)
        walls = {f"{self.side}_disc_thickness": self.disc_thickness - self.recess, **web.walls}
        return self.as_half(web._replace(walls=walls), turned(outline, radii).cut([*drills, *web.cuts]))

    def _root_radius(self, room: float) -> float:
        return corner_radius(min(0.04 * self.diameter, room, 5))

    def _heads(self, z: float) -> list[Place]:
        """Return a place on each bolt's axis at this z, with its +Z towards the bolt's head."""
        spots = on_circle(self.face.circle, self.face.holes, z)
        return [place(turn=self.turn) @ spot @ place(flip=self.way < 0) for spot in spots]

    def parts(self, use: Use) -> list[Part]:
        bolt = self.bolt
        side = self.side
        length = self.face_bolt_length
        heads = self._heads(self.disc_front + self.way * bolt.washer_thickness)
        screw = hex_bolt(
            f"{side}_face_bolt", bolt, (bolt.diameter, length / 2), length, heads, "Hexagon screw ISO 4017"
        )
        washer = replace(washer_and_nut(bolt, 0, heads)[0], name=f"{side}_face_washer")
        if "-" in self.face.thread:
            screw = replace(
                screw, designation=f"Hex cap screw {self.face.thread} × {in_inches(length)} in, SAE grade 5"
            )
            washer = replace(
                washer, designation=f"Hardened washer for {self.face.thread}, up to Ø{bolt.washer_diameter:g}"
            )
        return [replace(part, side=side) for part in (screw, washer)]

    def tools(self, out_to: float) -> list[Part]:
        """Return the space for a ring spanner on each bolt, as high as a bolt that is being put in."""
        bolt = self.bolt
        seats = self._heads(self.disc_front + self.way * self.bolt.washer_thickness)
        spanner = ring(bolt.across_flats / cos(30) + 0.1, bolt.socket, 0, self.face_bolt_length + bolt.head_height)
        return [tool(f"{self.side}_spanner", spanner, seats)]

    def machine(self, out_to: float) -> list[Part]:
        depth = self.back, self.back - self.way * (self.reach - self.length + 2)
        body = Rod(1.05 * self.disc_diameter, *sorted(depth)).cut(
            holes(self.bolt.diameter, depth, self.face.circle, self.face.holes)
        )
        return [tool(f"{self.side}_machine", body, [place(turn=self.turn)])]

    def drawn_on(self, sheet: PartSheet) -> PartSheet:
        disc = self.disc_diameter
        back = self.back
        face = self.face
        pilot = self._pilot()
        outward = self.back_margin
        floor = back + self.way * self.recess
        section: list[Item] = [
            datum(diameter(pilot.hole if self.recess else pilot.shaft, back, outward)),
            cylinder_flag(face.pilot, back, outward, bore=bool(self.recess), true=False),
            diameter(self.bore, self.front, self.front_margin),
            diameter(self.diameter, (self.disc_front + self.shoulder) / 2, outward),
            face_flag(disc, back, -self.way, side="top"),
            length((disc, back), (disc, self.disc_front), "top"),
            *hole_axes(face.circle, face.holes, *sorted((back, self.disc_front))),
        ]
        if self.recess:
            section += [diameter(disc, back, outward), length((face.pilot, back), (face.pilot, floor))]
        radius = self._root_radius((face.circle - self.bolt.socket - self.diameter) / 2)
        notes = [
            f"The disc's {face.holes} holes run right through, equally spaced, the first at the top.",
            f"R{radius:g} where the neck meets the disc, and R{self.corner_radius:g} at its other end.",
        ]
        from_back = hole_circle(face.circle, face.holes, self._bolt_fit().hole, "top")
        return with_view_from_back(
            sheet._replace(section=[*section, *sheet.section], notes=[*sheet.notes, *notes]), self.way, from_back
        )

    @property
    def back_corner(self) -> Point:
        return self.disc_diameter, self.back

    def fitting(self, half: str) -> list[Step]:
        side = self.side
        machine = self.machine_name
        boss = f" Its boss may be {RECESS_DEPTH - 0.5:g} high at most." if self.recess else ""
        words = (
            f"Clean the {side} machine's face dry.{boss} Seat the {half.replace('_', ' ')} on its pilot, "
            f"and tighten the {self.face.thread} bolts crosswise to {for_shop(self.face_tightening, 'N·m')}."
        )
        bolts = (
            Move([f"{side}_face_{name}"], From.HEAD, machine, self.face_bolt_length) for name in ("washer", "bolt")
        )
        return [Step(words, [Move([half], from_front(side), machine), *bolts])]

    def seats(self) -> list[Seat]:
        washer = self.bolt.washer_diameter
        circle = self.face.circle
        clamped = annulus(circle - washer, circle + washer, self.back)
        pilot = cylinder(self.face.pilot, self.back, self.back + self.way * (self.recess or self.disc_thickness))
        return [Seat(clamped, "bond", (8, 1)), Seat(clamped, "turn"), Seat(pilot, "bond", (4, 1))]

    def sites(self, spec: Spec) -> list[Site]:
        faces = self.back + self.way * self.recess, self.disc_front
        return [web_site("disc", self, faces, spec.allowables(self.diameter).tension, FaceChecks.face_shear)]


def _fitted(spec: Spec, side: Side, mount: Mount, neck: float) -> BoltedFace:
    """Return the connection with a neck of this diameter, and the thinnest disc that passes unless one is given."""
    face = _face_of(spec, side)
    assert face
    bolt = bolt_named(face.thread)
    shaft = spec.side(side).shaft
    disc = (
        face.pilot
        if face.pilot > face.circle
        else round_up(face.circle + max(2.4 * bolt.diameter, bolt.washer_diameter + 2))
    )
    preload = bolt_preload(BOLT_STRESS, bolt.stress_area)
    web = mount.room.web_length

    bore = round_down(min(neck / 2, face.pilot - 2), 0.5)

    def of_thickness(thickness: float) -> BoltedFace:
        grip = thickness + bolt.washer_thickness
        least = grip + 1.25 * bolt.diameter
        screw = (
            round_up(least, _INCH_STEP)
            if "-" in face.thread
            else first_or_last(SCREW_LENGTHS, lambda each: each >= least)
        )
        needed = round_up(web + grip + bolt.head_height + max(screw + 1, mount.room.tool_room))
        length = mount.size.length or max(needed, mount.placement.setback)
        return BoltedFace(
            side=side,
            mount=mount,
            diameter=neck,
            length=length,
            bore=bore,
            round_cut=bore,
            widest_cut=bore,
            swept=max(disc, neck, face.circle + bolt.washer_diameter),
            reach=length + screw - grip,
            corner_radius=corner_radius(min(0.04 * neck, mount.room.corner_room, 5)),
            face=face,
            name=str(shaft) if shaft else f"a face with {face.holes} × {face.thread} on Ø{face.circle:g}",
            bolt=bolt,
            disc_thickness=thickness,
            disc_diameter=disc,
            face_bolt_length=screw,
            face_tightening=tightening_torque(0.2, preload, bolt.diameter),
            preload=preload,
            needed_length=needed,
        )

    def is_strong(thickness: float) -> bool:
        stresses = of_thickness(thickness).stresses(spec)
        return all(stress.value <= limit or criterion.name in spec.accept for criterion, stress, limit in stresses)

    thinnest = round_up(max(disc / 50, 0.6 * bolt.diameter) + (RECESS_DEPTH if face.pilot < face.circle else 0))
    given = spec.side(side).disc_thickness
    return of_thickness(given or first_or_last(lazy_steps(thinnest, 6 * thinnest), is_strong))


def _size(spec: Spec, sheet: Sheet, side: Side, mount: Mount) -> BoltedFace:
    mount = mount.with_given_size(spec.side(side))
    face = _face_of(spec, side)
    assert face
    usual = max(1.5 * shaft_min_diameter(mount.loads.torque, CHOSEN_SHEAR), face.circle / 4)
    within_bolts = round_down(face.circle - bolt_named(face.thread).socket - 2)
    neck = mount.size.diameter or max(mount.size.least_diameter, min(round_up(usual), within_bolts), 8)
    return _fitted(spec, side, mount, neck)


def _face_of(spec: Spec, side: Side) -> Face | None:
    """Return the face that is given for this side, by its sizes or as a flywheel's name, or None if it has a shaft."""
    given = spec.side(side)
    if given.face and given.shaft is not None:
        raise KeyProblem(f"shafts.{side}_face", f"a side has a shaft or a face. Leave out this or shafts.{side}.")
    return flywheels().get(given.shaft) if isinstance(given.shaft, str) else given.face


def _asked_by(spec: Spec, side: Side, torque: float) -> str | None:
    if not _face_of(spec, side):
        return None
    return f"shafts.{side}_face" if spec.side(side).face else f"shafts.{side}"


BOLTED_FACE = ConnectionKind(
    name="face",
    words="a bolted face such as a flywheel",
    size=_size,
    checks=[FaceChecks],
    asked_by=_asked_by,
    own_keys=lambda given: {"parameters.{side}_disc_thickness": given.disc_thickness},
)
