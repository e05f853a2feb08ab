"""What a coupling and a connection ask of each other. A half is the coupling's web and a connection, in one part."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from math import inf
from types import MappingProxyType
from typing import ClassVar, Literal, NamedTuple

from cadgen.connections.mount import Mount
from cadgen.core.dimensions import dimensions
from cadgen.core.drawing import Margin, PartSheet
from cadgen.core.fitting import DRIVEN_MACHINE, DRIVING_MACHINE, From, Move, Step
from cadgen.core.loading import LoadedPart, Seat, Site
from cadgen.core.mates import Mate
from cadgen.core.sheet import Sheet
from cadgen.geometry.part import DRIVEN, DRIVING, Part, Positions, Use, metal
from cadgen.geometry.place import place
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Cut, Shape
from cadgen.inputs.sides import Side
from cadgen.inputs.spec import Spec
from cadgen.standards.materials import Material


class Web(NamedTuple):
    """The coupling's own share of a half. Its outline runs from the front face to where the connection starts."""

    name: str
    material: Material
    outline: Sequence[Point]
    cuts: Sequence[Cut | Shape] = ()
    walls: Mapping[str, float] = MappingProxyType({})
    radii: Mapping[Point, float] = MappingProxyType({})


class Summary(NamedTuple):
    """A connection in words."""

    side: str
    bore: str
    key: str
    size: str
    held_by: str


@dimensions
class Connection(ABC):
    """A sized connection. Lengths are in mm, from the mount's front."""

    side: Side
    mount: Mount
    diameter: float  # Where it meets the web.
    length: float
    bore: float
    round_cut: float  # The widest round hole in the front face.
    widest_cut: float  # The circle round all that it cuts out of the front face.
    swept: float  # The diameter over all its parts.
    reach: float  # The length over all its parts.
    corner_radius: float

    hides_back: ClassVar[bool] = False  # Whether its own disc hides the web in a view from the back.
    bridges_gap: ClassVar[bool] = False  # Whether it takes up any gap between the shafts, as a spacer does.
    has_machine: ClassVar[bool] = True  # False for one that runs on the other side's shaft.

    @property
    def torque(self) -> float:
        """The torque that the connection carries, in N·m."""
        return self.mount.loads.torque

    @property
    def front(self) -> float:
        """The z of the web's front face."""
        return self.mount.placement.front

    @property
    def turn(self) -> float:
        """Angle of the half about Z in the assembly, in degrees. Its key points that way."""
        return self.mount.placement.turn

    @property
    def twist(self) -> float:
        """Angle from the half's key to the web's first hole or gap, in degrees."""
        return self.mount.placement.twist

    @property
    def web_turn(self) -> float:
        """Angle of the web's first hole or gap about Z in the assembly, in degrees."""
        return self.turn + self.twist

    @property
    def way(self) -> Literal[1, -1]:
        """Return the direction along Z from its back to its front."""
        return 1 if self.side == "driving" else -1

    @property
    def front_margin(self) -> Margin:
        """The side of a sheet's section on which the half's front lies."""
        return "right" if self.side == "driving" else "left"

    @property
    def back_margin(self) -> Margin:
        """The side of a sheet's section on which the half's back lies."""
        return "left" if self.side == "driving" else "right"

    @property
    def back(self) -> float:
        return self.front - self.way * self.length

    @property
    def shoulder(self) -> float:
        """The z of the web's back face."""
        return self.front - self.way * self.mount.room.flange

    @property
    def back_corner(self) -> Point:
        """The corner to which a sheet measures the half's length."""
        return self.diameter, self.back

    @property
    def setback(self) -> float:
        """From the front back to the end of its machine: the shaft's end, or the bolted face."""
        return self.length

    @property
    def setbacks(self) -> tuple[float, float]:
        """The least and the greatest setback to which it can be refitted."""
        return self.setback, self.setback

    @property
    def machine_end(self) -> float:
        """The z of the end of its machine."""
        return self.front - self.way * self.setback

    @property
    def free_length(self) -> float:
        """From the front back to the first thing of its own that is wider than its diameter."""
        return inf

    @property
    def cantilever(self) -> tuple[float, float]:
        """Diameter and length of the steel bar that yields sideways as it does."""
        return self.bore, self.bore + self.length

    @property
    def machine_shaft(self) -> float:
        """Diameter of the machine's shaft, from which the side force that its bearings bear is estimated."""
        return self.cantilever[0]

    @property
    def axial_hold(self) -> float:
        """The pull that it is known to hold, in N. Infinite where the machine must locate the half."""
        return inf

    @property
    def ring_stress(self) -> float:
        """The greatest stress round its own ring, in MPa."""
        return 0

    @property
    def machine_name(self) -> str:
        return DRIVING_MACHINE if self.side == "driving" else DRIVEN_MACHINE

    @property
    def needs_puller(self) -> bool:
        """Whether it sits so tight that it must be pulled off."""
        return False

    @property
    def takes_thrust(self) -> bool:
        """Whether it is held to its machine by more than friction."""
        return False

    @property
    @abstractmethod
    def title(self) -> str:
        """What it is fitted to, such as "Ø38 k6"."""

    @abstractmethod
    def summary(self) -> Summary:
        """Return its row of the data sheet."""

    @abstractmethod
    def refitted(self, spec: Spec, mount: Mount) -> "Connection":
        """Return it with the same diameter, sized for the web as it has turned out."""

    @abstractmethod
    def report(self, spec: Spec, sheet: Sheet) -> None:
        """Put its values and its warnings on the sheet."""

    @abstractmethod
    def check(self, spec: Spec, sheet: Sheet) -> None: ...

    @abstractmethod
    def fits(self) -> list[Mate]: ...

    @abstractmethod
    def half(self, web: Web, use: Use) -> Part:
        """Return the web and the connection as one part, standing in its place."""

    def as_half(self, web: Web, shape: Shape) -> Part:
        """Return the finished shape of a half as a part, standing in its place."""
        stock = metal(web.material, DRIVING if self.side == "driving" else DRIVEN)
        return Part(web.name, shape, stock, [place(turn=self.turn)], walls=web.walls, side=self.side)

    @abstractmethod
    def wall_within(self, diameter: float, use: Use) -> float:
        """Return the least metal between what it cuts out and this diameter."""

    @abstractmethod
    def parts(self, use: Use) -> list[Part]:
        """Return its parts besides the half."""

    @abstractmethod
    def tools(self, out_to: float) -> list[Part]:
        """Return the ways of its tools, out to this diameter, which the gate then finds clear."""

    @abstractmethod
    def machine(self, out_to: float) -> list[Part]:
        """Return what it is fitted to, out to this diameter, for the gate and the assembly sheet."""

    def positions(self, parts: Sequence[Part]) -> Positions:
        """Return further positions of all parts and both machines, which the gate then finds clear."""
        return {}

    def loading(self, spec: Spec) -> list[LoadedPart]:
        """Return its own parts that finite elements judge."""
        return []

    @abstractmethod
    def drawn_on(self, sheet: PartSheet) -> PartSheet:
        """Return the half's sheet with the connection's dimensions and notes added."""

    @abstractmethod
    def sheets(self) -> list[PartSheet]:
        """Return the sheets of its own made parts."""

    @abstractmethod
    def fitting(self, half: str) -> list[Step]:
        """Return the steps that fix the half, with all that is on it, to its machine."""

    def joining(self, half: str, words: str, lead: float) -> list[Step]:
        """Return the steps that bring the driven side to the driving one. `words` are the coupling's for that."""
        return [Step(words, [Move([DRIVEN_MACHINE], From.DRIVEN_SIDE, DRIVING_MACHINE, lead=lead)])]

    def laid_in(self, half: str) -> list[Step]:
        """Return the steps for what must lie in the half before other parts close its front."""
        return []

    def removal(self) -> str:
        """Return how the half is taken off its machine."""
        return ""

    @abstractmethod
    def installation(self) -> dict[str, str]:
        """Return its column of the installation sheet's table."""

    @abstractmethod
    def seats(self) -> list[Seat]:
        """Return where its machine holds the half, for finite elements."""

    @abstractmethod
    def sites(self, spec: Spec) -> list[Site]:
        """Return where finite elements judge it."""
