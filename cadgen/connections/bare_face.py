"""A machine's face with no half of its own: the other side's flange is bolted straight to it."""

from cadgen.connections.base import Connection, Description, Web
from cadgen.connections.face_bolts import FaceBolts
from cadgen.connections.mount import Mount
from cadgen.core.dimensions import dimensions
from cadgen.core.drawing import PartSheet
from cadgen.core.fitting import Step
from cadgen.core.loading import Seat
from cadgen.core.mates import Mate
from cadgen.core.sheet import Sheet
from cadgen.geometry.part import Part, Use
from cadgen.geometry.place import on_circle, place
from cadgen.inputs.spec import Spec


@dimensions
class BareFace(Connection):
    """A machine's face at z = 0, with the bolts that hold a flange of the thickness `flange` to it."""

    bolts: FaceBolts
    flange: float

    @classmethod
    def of(cls, bolts: FaceBolts, flange: float, turn: float) -> "BareFace":
        """Return the face for this flange, whose first hole is at the angle `turn`."""
        mount = Mount(bolts.loads)
        return cls(
            side=bolts.side,
            mount=mount._replace(placement=mount.placement._replace(turn=turn)),
            diameter=0,
            length=0,
            bore=0,
            round_cut=0,
            widest_cut=0,
            swept=bolts.disc_diameter,
            reach=bolts.length_through(flange) - flange - bolts.under_head,
            corner_radius=0,
            bolts=bolts,
            flange=flange,
        )

    @property
    def cantilever(self) -> tuple[float, float]:
        """The machine's flange is taken to yield as a bar that is half as thick and as long as its bolt circle."""
        return self.bolts.face.circle / 2, self.bolts.face.circle / 2

    @property
    def twist_compliance(self) -> float:
        return 0

    @property
    def takes_thrust(self) -> bool:
        return True

    def refitted(self, spec: Spec, mount: Mount) -> "BareFace":
        return self

    def report(self, spec: Spec, sheet: Sheet) -> None:
        self.bolts.report(sheet, self.bolts.length_through(self.flange))

    def check(self, spec: Spec, sheet: Sheet) -> None:
        self.bolts.check(sheet)

    def describe(self) -> Description:
        return self.bolts.describe("none", self.reach)

    def fits(self) -> list[Mate]:
        return [self.bolts.pilot(), self.bolts.fit()]

    def parts(self, use: Use) -> list[Part]:
        face = self.bolts.face
        spots = on_circle(face.circle, face.holes, self.way * self.flange)
        seats = [place(turn=self.turn) @ spot @ place(flip=self.way < 0) for spot in spots]
        return self.bolts.parts(seats, self.flange, socket_heads=True)

    def machine(self, out_to: float) -> list[Part]:
        return [self.bolts.machine(0, self.way, self.flange, self.turn)]

    def fitting(self, half: str) -> list[Step]:
        return [Step(self.bolts.preparing())]

    # A bare face has no half, so the coupling never asks it for these.

    def half(self, web: Web, use: Use) -> Part:
        raise TypeError("a bare face has no half")

    def drawn_on(self, sheet: PartSheet) -> PartSheet:
        raise TypeError("a bare face has no half")

    def seats(self) -> list[Seat]:
        raise TypeError("a bare face has no half")
