"""A disc that is centred by a pilot and bolted to the machine's face, as to a flywheel. A neck joins it to the web."""

from cadgen.connections.base import Connection, ConnectionKind, Description, Web
from cadgen.connections.face_bolts import FaceBolts, FaceChecks, face_of, face_pull, face_room, size_face_bolts
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.checks import CHOSEN_SHEAR, shaft_min_diameter
from cadgen.connections.web import disc_bending, tube_shear, web_shear, web_site
from cadgen.core.criteria import Criterion
from cadgen.core.design import show
from cadgen.core.dimensions import dimensions, sized
from cadgen.core.drawing import Item, PartSheet, diameter, length, with_view_from_back
from cadgen.core.fitting import Move, Step, from_front
from cadgen.core.formula import Worked, work
from cadgen.core.loading import Seat, Site, annulus, cylinder
from cadgen.core.mates import Mate
from cadgen.core.maths import cos, first_or_last, lazy_steps, round_down, round_up
from cadgen.core.sheet import Sheet
from cadgen.elements.support import allowed_side_force
from cadgen.geometry.callouts import cylinder_flag, datum, face_flag, hole_axes, hole_circle
from cadgen.geometry.part import Part, Use, tool
from cadgen.geometry.place import Place, on_circle, place
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import holes, ring, turned
from cadgen.inputs.sides import Side
from cadgen.inputs.spec import Spec
from cadgen.standards.fasteners import Nut, bolt_named
from cadgen.standards.machines import Face
from cadgen.standards.sizes import corner_radius


@dimensions
class BoltedFace(Connection):
    """A disc that is bolted to the machine. `diameter` is that of the neck between the disc and the web."""

    bolts: FaceBolts
    disc_thickness: float = sized("A fiftieth of the disc's diameter, 0.6 of a bolt's, or what passes")
    needed_length: float  # The shortest half that leaves room to put the bolts in.

    hides_back = True

    @property
    def face(self) -> Face:
        return self.bolts.face

    @property
    def bolt(self) -> Nut:
        return self.bolts.bolt

    @property
    def recess(self) -> float:
        return self.bolts.recess

    @property
    def disc_diameter(self) -> float:
        return self.bolts.disc_diameter

    @property
    def face_bolt_length(self) -> float:
        return self.bolts.length_through(self.disc_thickness)

    @property
    def disc_front(self) -> float:
        """The z of the disc's face on which the bolts' washers lie."""
        return self.back + self.way * self.disc_thickness

    @property
    def free_length(self) -> float:
        return self.length - self.disc_thickness - self.bolts.under_head - self.bolt.head_height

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
        return self.bolts.describe(f"Ø{show(self.disc_diameter)} × {show(self.length)}", self.reach - self.length)

    def refitted(self, spec: Spec, mount: Mount) -> "BoltedFace":
        return _fitted(spec, self.side, mount.with_given_size(spec.side(self.side)), self.diameter)

    def report(self, spec: Spec, sheet: Sheet) -> None:
        side = self.side
        self.bolts.report(sheet, self.face_bolt_length)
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
            *self.bolts.bearing(spec, self.disc_thickness),
        ]

    def check(self, spec: Spec, sheet: Sheet) -> None:
        face = self.face
        torque = self.torque
        self.bolts.check(sheet)
        for criterion, stress, limit in self.stresses(spec):
            sheet.judge(criterion, stress, limit)
        shear_limit = spec.allowables(self.diameter).shear
        sheet.judge(FaceChecks.face_shear, work(tube_shear, torque, self.diameter, self.bore), shear_limit)
        beside = min((face.circle - self.bolt.socket - self.diameter) / 2, self.bolts.pitch - self.bolt.socket)
        before_web = self.length - self.needed_length
        sheet.judge(FaceChecks.face_room, work(face_room, beside, before_web, self.bolts.spare_at_pilot))

    def fits(self) -> list[Mate]:
        return [self.bolts.pilot(), self.bolts.fit()]

    def half(self, web: Web, use: Use) -> Part:
        _, front = web.outline[0]
        neck, shoulder = web.outline[-1]
        back = self.back
        outside = self.disc_diameter - (0 if self.recess else 2 * use.gap)
        inside = [(self.bore, back)]
        if self.recess and (pilot := use.hole(self.bolts.pilot())) > self.bore:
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
        drills = holes(use.hole(self.bolts.fit()), (back, self.disc_front), self.face.circle, self.face.holes)
        walls = {f"{self.side}_disc_thickness": self.disc_thickness - self.recess, **web.walls}
        return self.as_half(web._replace(walls=walls), turned(outline, radii).cut([*drills, *web.cuts]))

    def _root_radius(self, room: float) -> float:
        return corner_radius(min(0.04 * self.diameter, room, 5))

    def _heads(self, z: float) -> list[Place]:
        """Return a place on each bolt's axis at this z, with its +Z towards the bolt's head."""
        spots = on_circle(self.face.circle, self.face.holes, z)
        return [place(turn=self.turn) @ spot @ place(flip=self.way < 0) for spot in spots]

    def parts(self, use: Use) -> list[Part]:
        return self.bolts.parts(self._heads(self.disc_front), self.disc_thickness)

    def tools(self, out_to: float) -> list[Part]:
        """Return the space for a ring spanner on each bolt, as high as a bolt that is being put in."""
        bolt = self.bolt
        seats = self._heads(self.disc_front + self.way * self.bolts.under_head)
        spanner = ring(bolt.across_flats / cos(30) + 0.1, bolt.socket, 0, self.face_bolt_length + bolt.head_height)
        return [tool(f"{self.side}_spanner", spanner, seats)]

    def machine(self, out_to: float) -> list[Part]:
        return [self.bolts.machine(self.back, self.way, self.disc_thickness, self.turn)]

    def drawn_on(self, sheet: PartSheet) -> PartSheet:
        disc = self.disc_diameter
        back = self.back
        face = self.face
        pilot = self.bolts.pilot()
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
            *self.bolts.hole_notes(),
        ]
        from_back = hole_circle(face.circle, face.holes, self.bolts.fit().hole, "top")
        return with_view_from_back(
            sheet._replace(section=[*section, *sheet.section], notes=[*sheet.notes, *notes]), self.way, from_back
        )

    @property
    def back_corner(self) -> Point:
        return self.disc_diameter, self.back

    def fitting(self, half: str) -> list[Step]:
        machine = self.machine_name
        seating = f"Seat the {half.replace('_', ' ')} on its pilot, and {self.bolts.tightening_words()}"
        moves = [Move([half], from_front(self.side), machine), *self.bolts.moves(machine, self.disc_thickness)]
        return [Step(f"{self.bolts.preparing()} {seating}", moves)]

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
    bolts = size_face_bolts(spec, side, mount.loads)
    face = bolts.face
    bolt = bolts.bolt
    web = mount.room.web_length

    bore = round_down(min(neck / 2, face.pilot - 2), 0.5)

    def of_thickness(thickness: float) -> BoltedFace:
        grip = thickness + bolts.under_head
        screw = bolts.length_through(thickness)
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
            swept=max(bolts.disc_diameter, neck, face.circle + bolt.washer_diameter),
            reach=length + screw - grip,
            corner_radius=corner_radius(min(0.04 * neck, mount.room.corner_room, 5)),
            bolts=bolts,
            disc_thickness=thickness,
            needed_length=needed,
        )

    def is_strong(thickness: float) -> bool:
        stresses = of_thickness(thickness).stresses(spec)
        return all(stress.value <= limit or criterion.name in spec.accept for criterion, stress, limit in stresses)

    thinnest = bolts.thinnest_disc
    given = spec.side(side).disc_thickness
    return of_thickness(given or first_or_last(lazy_steps(thinnest, 6 * thinnest), is_strong))


def _size(spec: Spec, sheet: Sheet, side: Side, mount: Mount) -> BoltedFace:
    mount = mount.with_given_size(spec.side(side))
    face = face_of(spec, side)
    assert face
    usual = max(1.5 * shaft_min_diameter(mount.loads.torque, CHOSEN_SHEAR), face.circle / 4)
    within_bolts = round_down(face.circle - bolt_named(face.thread).socket - 2)
    neck = mount.size.diameter or max(mount.size.least_diameter, min(round_up(usual), within_bolts), 8)
    return _fitted(spec, side, mount, neck)


def _asked_by(spec: Spec, side: Side, torque: float) -> str | None:
    if not face_of(spec, side):
        return None
    return f"shafts.{side}_face" if spec.side(side).face else f"shafts.{side}"


BOLTED_FACE = ConnectionKind(
    name="face",
    words="a bolted face such as a flywheel",
    size=_size,
    checks=[FaceChecks],
    asked_by=_asked_by,
    own_keys=lambda given: {
        "parameters.{side}_disc_thickness": given.disc_thickness,
        "parameters.{side}_bolt_class": given.bolt_class,
        "parameters.{side}_face_bolting": given.face_bolting,
    },
)
