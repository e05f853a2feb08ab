"""What every connection offers to a coupling. A connection is how a half meets its machine, such as a keyed hub.

A half is one part: the coupling's own share of it, called the web, and a connection.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from math import inf
from types import MappingProxyType
from typing import ClassVar, Literal, NamedTuple

from cadgen.connections.mount import Mount
from cadgen.core.criteria import Criteria
from cadgen.core.dimensions import dimensions
from cadgen.core.drawing import Margin, PartSheet
from cadgen.core.fitting import DRIVEN_MACHINE, DRIVING_MACHINE, From, Move, Step
from cadgen.core.loading import LoadedPart, Seat, Site
from cadgen.core.mates import Mate
from cadgen.core.sheet import Sheet
from cadgen.elements.vibration import bar_stiffness
from cadgen.geometry.part import DRIVEN, DRIVING, Part, Positions, Use, metal
from cadgen.geometry.place import place
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Cut, Shape
from cadgen.inputs.sides import Side, SideKeys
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


class Description(NamedTuple):
    """A connection in words, for the report and the sheets."""

    title: str  # What it is fitted to, such as "Ø38 k6".
    bore: str
    key: str
    size: str
    held_by: str
    installation: dict[str, str]  # Its column of the installation sheet's table, by the rows' headings.


class ShaftEndRow(NamedTuple):
    """One side's row in the report's table of shaft ends."""

    side: str
    bore: str
    key: str
    size: str
    held_by: str


@dimensions
class Connection(ABC):
    """A sized connection. Lengths are in mm, and are measured from the web's front face."""

    side: Side
    mount: Mount
    diameter: float  # Outside diameter where it meets the web.
    length: float
    bore: float
    round_cut: float  # The widest round hole in the front face.
    widest_cut: float  # The circle round all that it cuts out of the front face.
    swept: float  # The diameter over all its parts.
    reach: float  # The length over all its parts.
    corner_radius: float  # Where it meets the web.

    hides_back: ClassVar[bool] = False  # Whether its own disc hides the web in a view from the back.
    bridges_gap: ClassVar[bool] = False  # Whether it takes up any gap between the shafts, as a spacer does.
    has_machine: ClassVar[bool] = True  # False for a wheel that runs on the other side's shaft.

    # What each kind of connection must define.

    @abstractmethod
    def refitted(self, spec: Spec, mount: Mount) -> "Connection":
        """Resize the connection for the final web, keeping its diameter."""

    @abstractmethod
    def report(self, spec: Spec, sheet: Sheet) -> None:
        """Put the connection's values and warnings on the calculation sheet."""

    @abstractmethod
    def check(self, spec: Spec, sheet: Sheet) -> None:
        """Judge the connection's checks on the calculation sheet."""

    @abstractmethod
    def describe(self) -> Description:
        """Return the connection in words, for the report and the sheets."""

    @abstractmethod
    def half(self, web: Web, use: Use) -> Part:
        """Return the web and the connection as one part, standing in its place."""

    @abstractmethod
    def machine(self, out_to: float) -> list[Part]:
        """Return the shaft or face that the half is fitted to, out to this diameter, for the gate and the sheets."""

    @abstractmethod
    def drawn_on(self, sheet: PartSheet) -> PartSheet:
        """Return the half's sheet with the connection's dimensions and notes added."""

    @abstractmethod
    def fitting(self, half: str) -> list[Step]:
        """Return the steps that fix the half, with all that is on it, to its machine."""

    @abstractmethod
    def seats(self) -> list[Seat]:
        """Return the surfaces by which the machine holds the half, for finite elements."""

    # What a kind of connection may add.

    @property
    def back_corner(self) -> Point:
        """The corner to which a sheet measures the half's length."""
        return self.diameter, self.back

    @property
    def setback(self) -> float:
        """Distance from the half's front back to the shaft's end or the bolted face, in mm."""
        return self.length

    @property
    def setbacks(self) -> tuple[float, float]:
        """The least and the greatest setback to which the connection can be refitted, in mm."""
        return self.setback, self.setback

    @property
    def free_length(self) -> float:
        """Distance from the half's front back to any disc or flange of the connection's own, in mm."""
        return inf

    @property
    def clear_behind(self) -> float:
        """Distance from the half's front back to the machine or to a disc, in mm. Infinite where it is not known."""
        return self.free_length

    @property
    def cantilever(self) -> tuple[float, float]:
        """Diameter and length, in mm, of a steel bar that yields sideways as much as the half on its machine does."""
        return self.bore, self.bore + self.length

    @property
    def machine_shaft(self) -> float:
        """Diameter of the machine's shaft, from which the side force that its bearings bear is estimated."""
        return self.cantilever[0]

    @property
    def twist_compliance(self) -> float:
        """The twist between the half and its machine, in rad for each N·m. A shaft counts as three diameters long."""
        return 1 / bar_stiffness(self.machine_shaft, 0, 3 * self.machine_shaft)

    @property
    def axial_hold(self) -> float:
        """The pull that the connection is known to hold, in N. It is infinite where the machine locates the half."""
        return inf

    @property
    def ring_stress(self) -> float:
        """The greatest stress round the hub's ring, in MPa, which adds to the stress in the web beside it."""
        return 0

    @property
    def has_play(self) -> bool:
        """Whether the half can turn a little on its machine, as it does where a key carries the torque."""
        return False

    @property
    def ordered_for(self) -> str:
        """What a bought hub is ordered ready for, such as a taper bush. Empty where a shop finishes its bore."""
        return ""

    def peak_capacity(self, spec: Spec) -> float:
        """Return the greatest brief torque that the connection takes, in N·m, if that may be under the coupling's."""
        return inf

    @property
    def needs_puller(self) -> bool:
        """Whether the half sits so tight on its shaft that it must be pulled off."""
        return False

    @property
    def takes_thrust(self) -> bool:
        """Whether more than friction holds the half to its machine along the axis."""
        return False

    @property
    def holds_a_push(self) -> bool:
        """Whether the half cannot be pushed towards its machine, even with no shoulder on the shaft behind it."""
        return False

    def check_machine(self, spec: Spec, sheet: Sheet) -> None:
        """Judge only the machine's own share of the connection, such as its shaft. `check` includes this."""
        self.check(spec, sheet)

    def check_engagement(self, spec: Spec, sheet: Sheet) -> None:
        """Judge only what follows from the length of shaft that is covered, such as a key. `check` includes this."""
        return

    def wall_within(self, diameter: float, use: Use) -> float:
        """Return the least metal between the connection's bore and this diameter, in mm."""
        return (diameter - self.bore) / 2

    def fits(self) -> list[Mate]:
        """Return the connection's mating pairs, such as the shaft in its bore."""
        return []

    def parts(self, use: Use) -> list[Part]:
        """Return the connection's loose parts, such as a key and screws."""
        return []

    def tools(self, out_to: float) -> list[Part]:
        """Return the space that the connection's tools need, out to this diameter, which the gate then finds clear."""
        return []

    def positions(self, parts: Sequence[Part]) -> Positions:
        """Return further positions of all parts and both machines, which the gate then finds clear."""
        return {}

    def sheets(self) -> list[PartSheet]:
        """Return the sheets of the connection's loose parts that are made, and not bought."""
        return []

    def sites(self, spec: Spec) -> list[Site]:
        """Return the places in the connection at which finite elements judge the half."""
        return []

    def loading(self, spec: Spec) -> list[LoadedPart]:
        """Return the connection's loose parts that finite elements judge, with their loads."""
        return []

    def laid_in(self, half: str) -> list[Step]:
        """Return the steps for what must lie in the half before other parts close its front."""
        return []

    @property
    def room_freed(self) -> float:
        """Length that can be freed between the machines without moving one, in mm: that of a spacer."""
        return 0

    def joining(self, half: str, words: str, lead: float) -> list[Step]:
        """Return the steps that bring this half up to the other one. `words` are the coupling's own for that step."""
        return [Step(words, [Move([DRIVEN_MACHINE], From.DRIVEN_SIDE, DRIVING_MACHINE, lead=lead)])]

    def removal(self) -> str:
        """Return a sentence on how the half is taken off its machine, or nothing if it slides off."""
        return ""

    # What follows from the above.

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
        """The direction along Z from the half's back to its front."""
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
        """The z of the half's back face."""
        return self.front - self.way * self.length

    @property
    def shoulder(self) -> float:
        """The z of the web's back face."""
        return self.front - self.way * self.mount.room.flange

    @property
    def machine_end(self) -> float:
        """The z of the shaft's end, or of the machine's bolted face."""
        return self.front - self.way * self.setback

    @property
    def machine_name(self) -> str:
        """The name by which the order of assembly knows this side's machine."""
        return DRIVING_MACHINE if self.side == "driving" else DRIVEN_MACHINE

    @property
    def title(self) -> str:
        """A few words for what the half is fitted to, such as "Ø38 k6"."""
        return self.describe().title

    def summary(self) -> ShaftEndRow:
        """Return this side's row in the report's table of shaft ends."""
        words = self.describe()
        return ShaftEndRow(self.side, words.bore, words.key, words.size, words.held_by)

    def installation(self) -> dict[str, str]:
        """Return this side's column of the installation sheet's table."""
        return self.describe().installation

    def as_half(self, web: Web, shape: Shape) -> Part:
        """Return the finished shape of a half as a part, standing in its place."""
        stock = metal(web.material, DRIVING if self.side == "driving" else DRIVEN)
        return Part(web.name, shape, stock, [place(turn=self.turn)], walls=web.walls, side=self.side)


Sizer = Callable[[Spec, Sheet, Side, Mount], Connection]


@dataclass(frozen=True, kw_only=True)
class ConnectionKind:
    """All that the rest of cadgen needs to know of one kind of connection. `kinds.py` lists these records."""

    name: str  # As a class of keys in `inputs/sides.py` names it in `takes`.
    words: str  # What a message calls it.
    size: Sizer  # Sizes it for its loads alone, before the web is known.
    checks: Sequence[type[Criteria]]
    # For a side and its torque: the key of the design file that asks for this kind, or None if none does.
    asked_by: Callable[[Spec, Side, float], str | None] = lambda spec, side, torque: None
    # The keys of a side that this kind reads and some other does not, each with its given value.
    own_keys: Callable[[SideKeys], Mapping[str, object]] = lambda given: {}
    is_hub: bool = False  # Whether it sits on a shaft's end, and so can carry a spacer.
    sets_length: bool = False  # Whether what it holds decides a hub's length, so that a maker's usual hub will not do.
    has_machine: bool = True  # False for a wheel that runs on the other side's shaft.
