"""The bolts that hold a part to a machine's face: their class, their checks, their parts and their holes."""

from collections.abc import Sequence
from dataclasses import replace

from cadgen.connections.base import Description
from cadgen.connections.mount import HubLoads
from cadgen.connections.web import bolt_shear, hole_bearing
from cadgen.core.criteria import Criteria, Criterion, at_least, at_most, checks_by_part, room
from cadgen.core.dimensions import dimensions, sized
from cadgen.core.errors import KeyProblem
from cadgen.core.fitting import From, Move
from cadgen.core.formula import OURS, Worked, formula, work
from cadgen.core.mates import Mate, Size, tapped_on
from cadgen.core.maths import first_or_last, given_or, round_up, sin
from cadgen.core.sheet import Sheet
from cadgen.elements.bolt import bolt_preload, bolt_pull, friction_torque, tightening_torque
from cadgen.geometry.callouts import for_shop
from cadgen.geometry.fasteners import hex_bolt, socket_screw, washer_and_nut
from cadgen.geometry.part import Part, tool
from cadgen.geometry.place import Place, place
from cadgen.geometry.shapes import Rod, holes
from cadgen.inputs.sides import Side
from cadgen.inputs.spec import Spec
from cadgen.standards.fasteners import SCREW_LENGTHS, Nut, SocketScrew, bolt_named, socket_screws
from cadgen.standards.keys import INCH, in_inches
from cadgen.standards.machines import Face, flywheels
from cadgen.standards.tolerances import clearing, iso, position

FRICTION = 0.15  # Between dry steel faces.
RECESS_DEPTH = 4.0  # Depth of a part's recess, for a machine whose pilot is a boss.
_YIELD = {"8.8": 640, "10.9": 940, "12.9": 1100}  # In MPa, by ISO 898-1.
_INCH_GRADES = {"8.8": "SAE grade 5", "10.9": "SAE grade 8", "12.9": "ASTM A574"}
_USUAL_CLASSES = ("8.8", "10.9")  # Sizing never takes 12.9, which is brittle in the wet.


class FaceChecks(Criteria):
    face_slip = at_least("Torque that a bolted face carries")
    face_bolt_shear = at_most("Shear in a face's fitted bolt")
    face_bolt_pull = at_most("Thrust on a face's fitted bolt")
    face_bearing = at_most(
        "Pressure in a face's bolt holes", "the fitted bolts would crush their holes. Thicken the part that they hold."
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

    parts = checks_by_part(
        side_face_bolt="face_slip face_bolt_shear face_bolt_pull", half="face_bearing face_shear face_bending face_room"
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
class FaceBolts:
    """The bolts of one machine's face. A fitted bolt passes through the machine's flange, and takes a nut."""

    side: Side
    face: Face
    name: str  # Of the face.
    bolt: Nut
    loads: HubLoads
    bolt_class: str = sized("Class 8.8, or 10.9 where that is needed")
    face_bolting: str = sized("Friction carries the torque, unless fitted bolts are asked for")

    @property
    def is_fitted(self) -> bool:
        return self.face_bolting == "fitted"

    @property
    def is_inch(self) -> bool:
        return "-" in self.face.thread

    @property
    def preload(self) -> float:
        return bolt_preload(0.6 * _YIELD[self.bolt_class], self.bolt.stress_area)

    @property
    def tightening(self) -> float:
        return tightening_torque(0.2, self.preload, self.bolt.diameter)

    @property
    def recess(self) -> float:
        """Depth of the part's recess for the machine's boss, in mm, or 0 where the part is centred by its rim."""
        return RECESS_DEPTH if self.face.pilot < self.face.circle else 0

    @property
    def disc_diameter(self) -> float:
        """Diameter of the part that is bolted on, in mm: the pilot's, or 1.2 bolt diameters outside the bolts' axes."""
        if not self.recess:
            return self.face.pilot
        return round_up(self.face.circle + max(2.4 * self.bolt.diameter, self.bolt.washer_diameter + 2))

    @property
    def thinnest_disc(self) -> float:
        return round_up(max(self.disc_diameter / 50, 0.6 * self.bolt.diameter) + self.recess)

    @property
    def under_head(self) -> float:
        """Thickness of the washer under a bolt's head. A fitted bolt is too thick for one."""
        return 0 if self.is_fitted else self.bolt.washer_thickness

    @property
    def machine_flange(self) -> float:
        """The assumed thickness of the machine's flange, through which a fitted bolt passes, in mm."""
        return round_up(self.bolt.diameter)

    @property
    def spare_at_pilot(self) -> float:
        """Metal to spare between a bolt's hole and the pilot, in mm."""
        hole = self.fit().hole.nominal if self.is_fitted else self.bolt.washer_bore
        return (abs(self.face.pilot - self.face.circle) - hole) / 2 - 1

    @property
    def pitch(self) -> float:
        """Distance from one bolt's axis to the next, in mm."""
        return self.face.circle * sin(180 / self.face.holes)

    def length_through(self, thickness: float) -> float:
        """Return the length of the shortest standard bolt that holds a part of this thickness, in mm."""
        bolt = self.bolt
        with_nut = self.machine_flange + bolt.washer_thickness + bolt.height + 2 * bolt.pitch
        least = thickness + self.under_head + (with_nut if self.is_fitted else 1.25 * bolt.diameter)
        return round_up(least, INCH / 4) if self.is_inch else first_or_last(SCREW_LENGTHS, lambda each: each >= least)

    # Checks.

    def _bolts_loads(self) -> list[tuple[Criterion, Worked, float]]:
        """Return the checks that a higher class of bolt helps to pass, each with its value and its limit."""
        face = self.face
        torque, pull, _ = self.loads
        if not self.is_fitted:
            held = work(friction_torque, FRICTION, face.holes, self.preload, pull, face.circle)
            return [(FaceChecks.face_slip, held, torque)]
        sheared = work(bolt_shear, torque, face.holes, face.circle, self.bolt.diameter)
        pulled = [(FaceChecks.face_bolt_pull, work(bolt_pull, pull, face.holes), self.preload / 2)] if pull else []
        return [(FaceChecks.face_bolt_shear, sheared, 0.2 * _YIELD[self.bolt_class]), *pulled]

    def bearing(self, spec: Spec, thickness: float) -> list[tuple[Criterion, Worked, float]]:
        """Return the check of fitted bolts' pressure in a part of this thickness, with its limit. Others have none."""
        face = self.face
        depth = min(thickness, self.machine_flange)
        pressure = work(hole_bearing, self.loads.torque, face.holes, face.circle, self.bolt.diameter, depth)
        return [(FaceChecks.face_bearing, pressure, spec.allowables(thickness).crushing)] if self.is_fitted else []

    def check(self, sheet: Sheet) -> None:
        side = self.side
        remedy = f"the bolts of the machine's face cannot carry this load. Raise {{{side}_bolt_class}}."
        if not self.is_fitted:
            remedy = (
                "the bolts of the machine's face cannot hold this torque by friction. "
                f"Raise {{{side}_bolt_class}}, or in a flange set {{{side}_face_bolting}} to fitted."
            )
        for criterion, value, limit in self._bolts_loads():
            sheet.judge(criterion, value, limit, remedy)

    def report(self, sheet: Sheet, length: float) -> None:
        side = self.side
        sheet.note(f"{side}_face", self.name, "", f"shafts.{side}", origin="given")
        sheet.record(self, f"{side}_")
        rule = "A bolt enters the machine by 1.25 diameters or more, or passes through its flange and a nut"
        sheet.note(f"{side}_face_bolt_length", length, "mm", rule)
        sheet.note(f"{side}_face_tightening", self.tightening, "N·m", "The torque that gives the class's preload")
        rule = "The pilot's diameter, or else 1.2 bolt diameters outside the bolts' axes"
        sheet.note(f"{side}_disc_diameter", self.disc_diameter, "mm", rule)
        if self.is_fitted:
            sheet.warnings.append(
                f"For its fitted bolts, the {side} machine's flange is taken to be {self.machine_flange:g} mm thick, "
                f"with plain holes that may be reamed to {self.fit().hole.nominal:g} mm. Measure it."
            )
        elif self.bolt_class != _USUAL_CLASSES[0]:
            sheet.warnings.append(
                f"The {side} face needs bolts of class {self.bolt_class}. If its holes are tapped, ask the machine's "
                f"maker whether they bear {for_shop(self.tightening, 'N·m')}."
            )

    # Fits and shapes.

    def pilot(self) -> Mate:
        size = self.face.pilot
        return Mate(f"the {self.side} disc on its pilot", iso(size, "H7"), iso(size, "h6" if self.recess else "f7"))

    def fit(self) -> Mate:
        size = self.bolt.diameter
        if self.is_fitted:
            shank = round_up(size + (1 if size < 30 else 2), 0.5)
            return tapped_on(f"a fitted bolt in the {self.side} face", iso(shank, "H7"), iso(shank, "k6"))
        zone = 2 * position(self.face.circle)
        hole = clearing(round_up(max(self.bolt.washer_bore, size + zone), 0.5), size + zone, 0.2)
        return Mate(f"a bolt in the {self.side} disc", hole, Size(size), zone)

    @property
    def socket_head(self) -> SocketScrew:
        """The head of a socket screw with the face's thread."""
        size = self.bolt.diameter
        by_proportion = SocketScrew(size, round(1.5 * size, 1), size, round(0.8 * size, 1), round(0.5 * size, 1))
        return by_proportion if self.is_inch else socket_screws().get(size, by_proportion)

    def parts(self, seats: Sequence[Place], thickness: float, *, socket_heads: bool = False) -> list[Part]:
        """Return the bolts, with their washers and any nuts. `seats` lie on the part, with +Z towards the heads."""
        bolt = self.bolt
        length = self.length_through(thickness)
        name = f"{self.side}_face_bolt"
        heads = [seat @ place(z=self.under_head) for seat in seats]
        grip = thickness + self.machine_flange
        if self.is_fitted:
            screw = hex_bolt(name, bolt, (self.fit().shaft.nominal, 0.9 * grip), length, heads, "")
            kind = "Fitted bolt like DIN 609, to order:" if self.is_inch or bolt.diameter < 8 else "Fitted bolt DIN 609"
        elif socket_heads:
            screw = socket_screw(name, self.socket_head, length, heads)
            kind = "Socket head cap screw" if self.is_inch else "Socket screw ISO 4762"
        else:
            screw = hex_bolt(name, bolt, (bolt.diameter, length / 2), length, heads, "")
            kind = "Hex cap screw" if self.is_inch else "Hexagon screw ISO 4017"
        size = f"{self.face.thread}×{length:g} {self.bolt_class}"
        if self.is_inch:
            size = f"{self.face.thread} × {in_inches(length)} in, {_INCH_GRADES[self.bolt_class]}"
        stock = screw.stock._replace(material=f"Steel, class {self.bolt_class}")
        screw = replace(screw, designation=f"{kind} {size}", stock=stock)
        washer, nut = washer_and_nut(bolt, -grip if self.is_fitted else 0, heads)
        if self.is_inch or self.bolt_class != _USUAL_CLASSES[0]:
            hardened = f"Hardened washer for {self.face.thread}, up to Ø{bolt.washer_diameter:g}"
            washer = replace(washer, designation=hardened, stock=washer.stock._replace(material="Steel, 300 HV"))
        parts = [screw, replace(washer, name=f"{self.side}_face_washer")]
        if self.is_fitted:
            grade = f"class {self.bolt_class.partition('.')[0]}"
            matching = f"Hexagon nut {self.face.thread}, {grade}"
            stock = nut.stock._replace(material=f"Steel, {grade}")
            parts.append(replace(nut, name=f"{self.side}_face_nut", designation=matching, stock=stock))
        return [replace(part, side=self.side) for part in parts]

    def machine(self, face: float, way: int, thickness: float, turn: float) -> Part:
        """Return the machine's face at the z of `face`, for a part of this thickness that lies towards `way`."""
        into_machine = self.length_through(thickness) - thickness - self.under_head
        ends = face, face - way * (self.machine_flange if self.is_fitted else into_machine + 2)
        drills = holes(self.fit().shaft.nominal, ends, self.face.circle, self.face.holes)
        body = Rod(1.05 * self.disc_diameter, *sorted(ends)).cut(drills)
        return tool(f"{self.side}_machine", body, [place(turn=turn)])

    # Words.

    def describe(self, size: str, reach: float) -> Description:
        """Return the face in words, with the size of the part on it, and how far the bolts reach past the face."""
        pilot = self.pilot().hole if self.recess else self.pilot().shaft
        return Description(
            title=self.name,
            bore=f"{self.name}, Ø{pilot.nominal:g} {pilot.name}",
            key="none",
            size=size,
            held_by=f"{self.face.holes} × {self.face.thread}",
            installation={"Machine": self.name[0].upper() + self.name[1:], "Bolts enter it by": f"{reach:.3g}"},
        )

    def hole_notes(self) -> list[str]:
        """Return what the sheet of the bolted part must say of its holes."""
        reamed = "Drill the holes 0.3 under size. They are reamed together with the machine's flange."
        return [reamed] if self.is_fitted else []

    def preparing(self) -> str:
        """Return the sentences on how the machine's face is made ready."""
        boss = f" Its boss may be {RECESS_DEPTH - 0.5:g} high at most." if self.recess else ""
        return f"Clean the {self.side} machine's face dry.{boss}"

    def tightening_words(self) -> str:
        """Return the end of a sentence on how the bolts are tightened."""
        torque = for_shop(self.tightening, "N·m")
        if self.is_fitted:
            return f"ream each hole through both parts, tap its fitted bolt in, and tighten the nuts to {torque}."
        return f"tighten the {self.face.thread} bolts crosswise to {torque}."

    def moves(self, onto: str, thickness: float) -> list[Move]:
        length = self.length_through(thickness)
        if not self.is_fitted:
            return [Move([f"{self.side}_face_{name}"], From.HEAD, onto, length) for name in ("washer", "bolt")]
        behind = (Move([f"{self.side}_face_{name}"], From.FOOT, onto) for name in ("washer", "nut"))
        return [Move([f"{self.side}_face_bolt"], From.HEAD, onto, length), *behind]


def face_of(spec: Spec, side: Side) -> Face | None:
    """Return the face that is given for this side, by its sizes or as a flywheel's name, or None if it has a shaft."""
    given = spec.side(side)
    if given.face and given.shaft is not None:
        raise KeyProblem(f"shafts.{side}_face", f"a side has a shaft or a face. Leave out this or shafts.{side}.")
    return flywheels().get(given.shaft) if isinstance(given.shaft, str) else given.face


def size_face_bolts(spec: Spec, side: Side, loads: HubLoads) -> FaceBolts:
    """Return the bolts of this side's face, in the given class or else in the lowest that carries the loads."""
    given = spec.side(side)
    face = face_of(spec, side)
    assert face
    if given.face_bolting == "fitted" and not given.face:
        problem = "a flywheel's holes are tapped, and take no fitted bolts. Leave this out."
        raise KeyProblem(f"parameters.{side}_face_bolting", problem)
    options = (
        FaceBolts(
            side=side,
            face=face,
            name=str(given.shaft or f"a face with {face.holes} × {face.thread} on Ø{face.circle:g}"),
            bolt=bolt_named(face.thread),
            loads=loads,
            bolt_class=each,
            face_bolting=given.face_bolting or "friction",
        )
        for each in given_or(given.bolt_class, _USUAL_CLASSES)
    )

    def will_do(bolts: FaceBolts) -> bool:
        probe = spec.blank_sheet()
        bolts.check(probe)
        return not probe.failed

    return first_or_last(options, will_do)
