"""What every holder offers to its hub. A holder is what keeps a hub in place on its shaft, such as set screws."""

from abc import ABC, abstractmethod
from math import inf
from typing import ClassVar, NamedTuple

from cadgen.connections.base import Connection
from cadgen.connections.hub.body import Callouts, HubBody
from cadgen.connections.hub.bores.plain import Bore
from cadgen.connections.mount import Mount
from cadgen.core.dimensions import dimensions
from cadgen.core.drawing import PartSheet
from cadgen.core.fitting import Step
from cadgen.core.mates import Mate
from cadgen.core.sheet import Sheet
from cadgen.geometry.features import Opening
from cadgen.geometry.part import Part, Use
from cadgen.geometry.shapes import Cut
from cadgen.inputs.spec import Spec


class EndRecess(NamedTuple):
    """A recess in a hub's front, for a plate or a nut that is screwed to the shaft's end."""

    fit: Mate  # The recess, and what lies in it.
    depth: float  # From the shaft's end to the front of a hub that hides the screw's head.
    screw_diameter: float
    screw_length: float  # 0 where a nut is screwed onto the shaft.
    screw_in_shaft: float  # Length by which the screw enters the shaft.
    shaft_ahead: float = 0  # How far the shaft's end stands out of the recess's floor.

    @property
    def diameter(self) -> float:
        return self.fit.hole.nominal


@dimensions
class Holder(ABC):
    """What keeps a hub in place on its shaft. Its parts and tools stand in the half's own frame."""

    bore: Bore
    swept: float  # The diameter over its parts.
    recess: EndRecess | None = None
    latest_key_start: float = inf  # From the hub's back, for a holder that must bear on the key.

    # Whether it slits the hub and closes it round the shaft. Such a hub has no ring stress and needs no puller.
    closes_bore: ClassVar[bool] = False
    has_cone: ClassVar[bool] = False  # Whether it presses a cone into the hub, which then sets the hub's size.
    locks: ClassVar[bool] = False  # Whether the hub stays fast once the holder is undone, and needs a puller.

    @property
    def grips_bore(self) -> bool:
        """Whether the whole bore is pressed to what is in it, and so moves with that."""
        return self.closes_bore or self.has_cone

    @property
    def grip(self) -> float:
        """The torque that the holder's friction carries, with its reserve, in N·m."""
        return 0

    @property
    def peak_capacity(self) -> float:
        """The greatest brief torque that the holder takes, in N·m, if that may be less than the coupling's."""
        return inf

    @property
    def room_behind(self) -> float:
        """Length of free shaft that the holder's tools need behind the hub, in mm."""
        return 0

    @abstractmethod
    def resized_hub(self, spec: Spec, mount: Mount, diameter: float) -> Connection:
        """Return a hub of this diameter for the mount, with this bore and this kind of holder."""

    @abstractmethod
    def axial_hold(self) -> float:
        """Return the pull that the holder's friction holds, in N. It is infinite where the machine locates the hub."""

    @abstractmethod
    def report(self, hub: HubBody, sheet: Sheet) -> None:
        """Put the holder's values and cautions on the calculation sheet."""

    @abstractmethod
    def check(self, hub: HubBody, spec: Spec, sheet: Sheet) -> None:
        """Judge the holder's checks on the calculation sheet."""

    @abstractmethod
    def words(self) -> str:
        """Return what holds the hub in a few words, for the report."""

    @abstractmethod
    def cuts(self, hub: HubBody, opening: Opening, outside: float, use: Use) -> list[Cut]:
        """Return the holder's holes and slits in a hub that is turned to the diameter `outside`."""

    @abstractmethod
    def parts(self, hub: HubBody, use: Use) -> list[Part]:
        """Return the holder's screws and other loose parts."""

    @abstractmethod
    def tools(self, hub: HubBody, out_to: float) -> list[Part]:
        """Return the space that the holder's tools need, out to this diameter."""

    @abstractmethod
    def callouts(self, hub: HubBody) -> Callouts:
        """Return the holder's dimensions and notes for the half's sheet."""

    @abstractmethod
    def fitting(self, hub: HubBody, half: str, onto_shaft: Step) -> list[Step]:
        """Return all the steps that fix the half to its shaft, with the step `onto_shaft` in its place among them."""

    def fits(self) -> list[Mate]:
        """Return the mating pairs of the holder's own parts."""
        return []

    def sheets(self) -> list[PartSheet]:
        """Return the sheets of the holder's parts that are made, and not bought."""
        return []

    def laid_in(self, half: str) -> list[Step]:
        """Return the steps for the holder's parts that must lie in the half before other parts close its front."""
        return []

    def ordered_for(self) -> str:
        """Return what a bought hub is ordered ready for, or nothing if a shop finishes its bore."""
        return ""

    def removal(self, hub: HubBody) -> str:
        """Return a sentence on how the holder is undone, or nothing if that is plain."""
        return ""
