"""A plain round bore. Every other shape of bore adds to it."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf
from typing import ClassVar, NamedTuple

from cadgen.connections.hub.body import Callouts, HubBody, hub_wall, wall_limit
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.dimensions import Shaft
from cadgen.core.criteria import Criteria
from cadgen.core.drawing import Item, Margin, diameter
from cadgen.core.formula import Worked, work
from cadgen.core.loading import Seat, Site, cylinder
from cadgen.core.mates import Mate, Size
from cadgen.core.maths import circle_area, strip_area
from cadgen.core.sheet import Sheet
from cadgen.geometry.callouts import cylinder_flag, datum, fitted
from cadgen.geometry.features import Opening
from cadgen.geometry.part import Part, Use
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Cut, Rod, Shape
from cadgen.inputs.spec import Spec
from cadgen.standards.keys import INCH, in_inches
from cadgen.standards.tolerances import iso

THOU = INCH / 1000


class ScrewSeat(NamedTuple):
    """What a bore offers to a set screw at its top, where the key or the flat is."""

    size: float  # The diameter of shaft by which the screw's size is chosen.
    tip: float  # From the axis to where the screw bears.
    keyway_depth: float = 0  # By which a keyway shortens the screw's thread.
    on_flat: bool = False  # Whether the screw bears on a flat, and so carries twice the torque.
    only_one: str = ""  # Why the hub takes no second screw, if it takes none.
    keyway_opposite: bool = False  # Whether a second keyway lies opposite the top.


class Inside(NamedTuple):
    """How a bore is made: the inner part of the half's turned outline, and what is cut out after turning."""

    outline: Sequence[Point]
    cuts: Sequence[Cut] = ()


@dataclass(frozen=True)
class Bore:
    """A plain round bore. The shaft is the user's, and is taken at the limits that motors and gearboxes have."""

    shaft: Shaft

    checks: ClassVar[Sequence[type[Criteria]]] = ()  # The checks that only this shape of bore makes.

    @staticmethod
    def suits(shaft: Shaft) -> bool:
        """Return whether this shape of bore is the one for the shaft."""
        return True

    # Sizing and checks.

    @property
    def diameter(self) -> float:
        """Diameter of the hole in the hub, in mm. A bore that takes a bush is wider than its shaft."""
        return self.shaft.diameter

    @property
    def widest(self) -> float:
        """Diameter of the circle round the whole bore, with any keyway, in mm."""
        return self.diameter

    @property
    def front_opening(self) -> tuple[float, float]:
        """The bore's diameter at the hub's front, and that of the circle round all that it cuts out there, in mm."""
        return self.diameter, self.widest

    @property
    def largest_chamfer(self) -> float:
        """The largest lead-in chamfer that the bore's shape allows, in mm."""
        return inf

    @property
    def screw_seat(self) -> ScrewSeat:
        """What a set screw at the top of the bore bears on."""
        return ScrewSeat(self.shaft.diameter, self.shaft.diameter / 2)

    def wall(self, outside: float) -> Worked:
        """Return the thinnest wall round the bore in a hub of this diameter, in mm."""
        return work(hub_wall, outside, self.diameter, 0.0, 0.0)

    def least_wall(self, spec: Spec) -> float:
        """Return the thinnest wall that the hub may have round the bore, in mm."""
        return wall_limit(spec, self.shaft)

    def peak_capacity(self, hub: HubBody, spec: Spec) -> float:
        """Return the greatest brief torque that the bore takes, in N·m, if that may be less than the coupling's."""
        return inf

    def is_strong_in(self, spec: Spec, torque: float, outside: float) -> bool:
        """Return whether a hub of this diameter bears the stress that the bore's shape puts into its wall."""
        return True

    def needed_length(self, spec: Spec, torque: float) -> float:
        """Return the length of shaft over which the bore's shape must bear to carry the torque, in mm."""
        return 0

    def engaged_over(self, spec: Spec, mount: Mount, engaged: float) -> "Bore":
        """Return the bore as it is once the hub is known to cover this length of its shaft."""
        return self

    def ring_stress(self, hub: HubBody) -> float:
        """Return the stress that the bore's shape puts round the hub's ring, in MPa."""
        return 0

    def report(self, hub: HubBody, spec: Spec, sheet: Sheet) -> None:
        """Put the bore's own values and cautions on the calculation sheet."""

    def check_drive(self, hub: HubBody, spec: Spec, sheet: Sheet) -> None:
        """Check what carries the torque from the shaft to the bore, such as a key."""

    def check(self, hub: HubBody, spec: Spec, sheet: Sheet) -> None:
        """Judge the checks that only this shape of bore makes of its hub."""

    # Fits and shapes.

    @property
    def fit_name(self) -> str:
        return f"the {self.shaft.side} shaft in its bore"

    def fit(self, hub: HubBody) -> Mate:
        """Return the fit of the shaft in the bore."""
        size = self.shaft.diameter
        if self.shaft.name:  # A threaded rod, whose crests are under its size.
            return Mate(self.fit_name, iso(size, "H7"), Size(size, 0, -0.25))
        if self.shaft.inch:  # NEMA MG 1.
            under = THOU / 2 if size <= 1.5 * INCH else THOU
            return Mate(self.fit_name, Size(size, THOU), Size(size, 0, -under))
        return Mate(self.fit_name, iso(size, "H7"), iso(size, "g6" if hub.mount.special.slides else "h6"))

    def fits(self, hub: HubBody) -> list[Mate]:
        """Return all the mating pairs of the bore and its key."""
        return [self.fit(hub)]

    def opening(self, hub: HubBody, use: Use) -> Opening:
        """Return the bore's section as it is cut for this use. A print's is wider."""
        return Opening(use.hole(self.fit(hub)))

    def area(self, opening: Opening) -> float:
        """Return the area of the bore's section without any keyway, in mm²."""
        return circle_area(opening.diameter)

    def area_in_slit(self, opening: Opening, width: float, angle: float) -> float:
        """Return the area of the bore's section within a slit that runs out from the axis at this angle, in mm²."""
        return strip_area(opening.diameter, width) / 2

    def inside(self, hub: HubBody, opening: Opening, floor: float, recess: Sequence[Point]) -> Inside:
        """Return how the bore is made from the hub's back to the z of `floor`. The outline of `recess` follows it."""
        chamfer = hub.bore_chamfer
        size = opening.diameter
        return Inside([(size + 2 * chamfer, hub.back), (size, hub.z(chamfer)), (size, floor), *recess])

    def parts(self, hub: HubBody) -> list[Part]:
        """Return the loose parts that lie in the bore, such as a key, in the half's own frame."""
        return []

    def shaft_shape(self, bottom: float, top: float) -> Shape:
        """Return the user's shaft between two heights, with any keyseat or flat running right along it."""
        return Rod(self.shaft.diameter, bottom, top)

    def shaft_in(self, hub: HubBody, root: float) -> Shape:
        """Return the user's shaft as it stands in the hub, from its end back to the z of `root`."""
        return self.shaft_shape(*sorted((root, hub.machine_end)))

    # Sheets and words.

    def sizes_in_words(self, hub: HubBody) -> tuple[str, str]:
        """Return the shaft's size and the bore's size in words, such as "Ø38 k6" and "Ø38 H7"."""
        name = self.shaft.name or (f"Ø{in_inches(self.shaft.diameter)} in" if self.shaft.inch else "")
        fit = self.fit(hub)
        return name or f"Ø{fit.shaft.nominal:g} {fit.shaft.name}", name or f"Ø{fit.hole.nominal:g} {fit.hole.name}"

    def callouts(self, hub: HubBody) -> Callouts:
        """Return the bore's dimensions and notes for the half's sheet."""
        text = fitted(self.fit(hub).hole)
        if self.shaft.inch:
            text += f" [{in_inches(self.shaft.diameter)} in +0.001/0]"
        return Callouts(self.as_datum(hub, self.diameter, text))

    def as_datum(self, hub: HubBody, size: float, text: str) -> list[Item]:
        """Return the dimension that makes the bore the sheet's datum, and the flag for its finish."""
        return self.as_datum_at((size, hub.back), hub.back_margin, text)

    def as_datum_at(self, edge: Point, margin: Margin, text: str) -> list[Item]:
        """Return the same for a bore that is dimensioned at this edge, on this side of the view."""
        dimension = datum(diameter(*edge, margin, text))
        return [
            dimension._replace(decimals=5 if self.shaft.inch else 2),
            cylinder_flag(*edge, margin, bore=True, true=False),
        ]

    def key_size(self) -> str:
        """Return the key's width, height and length in words, for the report."""
        return "none"

    def key_position(self, hub: HubBody) -> str:
        """Return the key's size and its place on the shaft in words, for the installation sheet."""
        return "none"

    # Finite elements.

    def seats(self, hub: HubBody, *, gripped: bool) -> list[Seat]:
        """Return how the shaft holds the bore. A gripped bore moves with its shaft; another only lies on it."""
        bore = cylinder(self.diameter, hub.back, hub.z(hub.engaged))
        contact = Seat(bore, "bond", (8, 2)) if gripped else Seat(bore, "press", (16, 3))
        return [contact, Seat(bore, "axial"), Seat(bore, "turn")]

    def sites(self, hub: HubBody, spec: Spec) -> list[Site]:
        """Return the places round the bore at which finite elements judge the hub."""
        return []
