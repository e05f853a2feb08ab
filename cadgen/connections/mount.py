"""What a coupling tells a connection: the loads, the room and the placement. Lengths are in mm, angles in degrees.

The web is the coupling's own share of a half, such as its flange. A half's front faces the other shaft, and its back
faces its own machine.
"""

from math import inf
from typing import NamedTuple

from cadgen.inputs.sides import SideKeys


class HubLoads(NamedTuple):
    """The loads that a connection passes between the web and its machine."""

    torque: float  # In N·m.
    pull: float = 0  # In N, towards the other shaft.
    carries_thrust: bool = False  # Whether the pull lasts or recurs, so that friction alone may not hold it.

    @classmethod
    def with_thrust(cls, torque: float, thrust: float | None) -> "HubLoads":
        """Return the loads of a rigid coupling, which passes on the drive's thrust if there is one."""
        return cls(torque, thrust, carries_thrust=True) if thrust else cls(torque)


class Room(NamedTuple):
    """The room that the web and the coupling's other parts leave to a connection."""

    flange: float = 0  # Thickness of the web.
    covered: float = 0  # Length from the front that no tool reaches from outside.
    corner_room: float = inf  # The greatest radius that fits where the hub meets the web.
    tool_room: float = 0  # Length behind `covered` that the web's own bolts and their tools need.
    nose: float = 0  # How far the web stands out ahead of the front, as a spigot does.
    clear_ahead: float = 0  # The diameter that is free ahead of the front, for a shaft that stands out of its hub.

    @property
    def web_length(self) -> float:
        """Length from the front that the web, or what stands on it, takes up."""
        return max(self.flange, self.covered)


class Placement(NamedTuple):
    """Where a half stands in the assembly."""

    front: float = 0  # The z of the web's front face.
    turn: float = 0  # Angle of the half about Z. Its key points that way.
    # The rest are set by `Ends`, and not by the coupling.
    twist: float = 0  # Angle from the key to the web's first hole or gap, where shafts.key_angle is given.
    setback: float = 0  # From the front back to the shaft's end, to suit a given gap. Negative where it stands out.
    other_front: float = 0  # The z of the other half's front.
    other_back: float = 0  # The z of the driving half's back. Only the driven half is told it.


class HubSize(NamedTuple):
    """What is already settled of a hub's size, by the coupling or by the user. What is None is sized."""

    diameter: float | None = None
    length: float | None = None
    least_diameter: float = 0
    least_length: float = 0
    full_grip: bool = False  # Whether the key fills the hub, and is not only as long as the torque needs.


class SpecialNeeds(NamedTuple):
    """What only one coupling asks of its hubs."""

    # The cone clutch:
    slides: bool = False  # Whether the half must slide along its shaft.
    closed_front: bool = False  # Whether other parts close the half's front before it goes on its machine.
    surrounded_length: float = 0  # Length from the front over which the coupling's parts stand round the shaft.
    # The threaded coupling:
    screwed_on: bool = False  # Whether the halves screw together, so that their keys stop at no known angle.
    wrench_flats: bool = False
    diameter_key: str = ""  # The coupling's own key for the diameter of both hubs, which a hint then names.
    # A coupling from a maker's table:
    by_a_maker: bool = False  # Whether the hub's length is a maker's, so that a key may be rated as on a short shaft.
    # The jaw coupling:
    slit_angle: float = 180  # Where a slit through the whole half misses the jaws on its face.


class Mount(NamedTuple):
    """All that a coupling tells the connection on one side."""

    loads: HubLoads
    room: Room = Room()
    placement: Placement = Placement()
    size: HubSize = HubSize()
    special: SpecialNeeds = SpecialNeeds()

    def with_length(self, length: float | None) -> "Mount":
        """Return the mount with the hub's length fixed, or left to be sized if `length` is None."""
        return self._replace(size=self.size._replace(length=length))

    def with_given_size(self, given: SideKeys) -> "Mount":
        """Return the mount with the hub's diameter and length as the user has given them for this side."""
        diameter = given.hub_diameter
        length = given.hub_length
        if not (diameter or length):
            return self
        size = self.size._replace(diameter=diameter or self.size.diameter, length=length or self.size.length)
        return self._replace(size=size)

    def with_setback(self, setback: float) -> "Mount":
        """Return the mount with the end of its machine this far behind the front."""
        return self._replace(placement=self.placement._replace(setback=setback))

    def with_key_at(self, angle: float | None) -> "Mount":
        """Return the mount with its key turned to this angle in the assembly, and its web left where it stands."""
        if angle is None or self.special.screwed_on:
            return self
        by = self.placement.turn - angle
        return self._replace(
            placement=self.placement._replace(turn=angle, twist=(self.placement.twist + by) % 360),
            special=self.special._replace(slit_angle=(self.special.slit_angle + by) % 360),
        )
