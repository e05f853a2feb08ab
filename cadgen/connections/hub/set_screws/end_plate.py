"""A plate in a recess of the hub, screwed tight to the shaft's end. It keeps the hub from being pulled off."""

from math import log, pi

from cadgen.connections.hub.bores.plain import Bore
from cadgen.connections.hub.holder import EndRecess
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.dimensions import Shaft
from cadgen.connections.shaft.sizing import size_shaft
from cadgen.core.dimensions import dimensions, noted
from cadgen.core.formula import OURS, STANDARD, Worked, formula, work
from cadgen.core.mates import Mate, Size
from cadgen.core.maths import first_or_last, round_up, steps
from cadgen.core.sheet import Sheet
from cadgen.elements.bolt import tightening_torque
from cadgen.inputs.sides import Side
from cadgen.inputs.spec import Spec
from cadgen.standards.fasteners import BOLT_STRESS, SCREW_LENGTHS, SHAFT_END_SCREWS, SocketScrew, shaft_end_screw
from cadgen.standards.keys import shaft_ends
from cadgen.standards.tolerances import general

THINNEST_SHAFT = 6.0  # A thinner shaft's end takes no tapped hole.
_PLATE_STRESS = 305 / 3  # The plate is of C45, whatever the hub is made of.


@formula("N", OURS)
def end_plate_hold(
    screw_force: float, plate_limit: float, thickness: float, hole: float, head: float, plate: float
) -> float:
    """Pull that an end plate holds, in N: half of its screw's preload, or what bends it about the screw's head.

    >>> round(end_plate_hold(20000, 100, 5, 10, 16, 40))
    1512
    """
    return min(screw_force / 2, pi * plate_limit * thickness**2 * hole * log(plate / hole) / (3 * (plate - head)))


@dimensions
class EndPlate:
    """A thick washer on a shaft's end, with its screw."""

    diameter: float = noted("mm", "The plate covers the key, and overlaps the hub by a tenth of the shaft")
    thickness: float = noted("mm", "An eighth of the shaft, or what holds the pull")
    screw_diameter: float = noted("mm", "The thread of a tapped shaft end by DIN 332-2", STANDARD)
    screw_length: float = noted("mm", "The screw enters the shaft by 1.25 diameters or more", STANDARD)
    screw_torque: float = noted("N·m", "Half of what class 8.8 allows, since the shaft may be soft")
    side: Side
    screw: SocketScrew
    hole: float
    hold: Worked  # The pull that it holds.

    @property
    def recess_diameter(self) -> float:
        return self.diameter + 1

    @property
    def recess_depth(self) -> float:
        """Depth of a recess that hides the plate and its screw's head, in mm."""
        return round_up(self.thickness + self.screw.head_height + 0.5)

    def recess(self) -> EndRecess:
        """Return the recess that the plate needs in its hub."""
        fit = Mate(f"the {self.side} end plate in its recess", general(self.recess_diameter), general(self.diameter))
        in_shaft = self.screw_length - self.thickness
        return EndRecess(fit, self.recess_depth, self.screw_diameter, self.screw_length, in_shaft)

    def screw_fit(self) -> Mate:
        return Mate(f"the {self.side} end screw in its plate", general(self.hole), Size(self.screw_diameter))


def _preload(screw: SocketScrew) -> float:
    """Return the preload of a screw in a shaft's end, in N: half of what class 8.8 allows."""
    return BOLT_STRESS * SHAFT_END_SCREWS[screw.diameter][1] / 1.3 / 2


def size_shaft_for_thrust(spec: Spec, sheet: Sheet, side: Side, mount: Mount) -> Shaft:
    """Return a hub's shaft. One that is not given is also thick enough for an end screw that holds any thrust."""
    thinnest = 0.0
    if mount.loads.carries_thrust:
        usable = (size for size in shaft_ends() if size >= THINNEST_SHAFT)
        thinnest = next((size for size in usable if _preload(shaft_end_screw(size)) / 2 >= mount.loads.pull), 0)
    return size_shaft(spec, sheet, side, mount, thinnest)


def size_end_plate(bore: Bore, pull: float) -> EndPlate:
    """Return the thinnest end plate that holds this pull, or as much of it as the plate's screw does."""
    shaft = bore.shaft
    screw = shaft_end_screw(shaft.diameter)
    plate = round_up(max(bore.widest, bore.diameter + 2 * max(1.5, 0.1 * shaft.diameter)))
    hole = round_up(1.1 * screw.diameter, 0.5)
    force = _preload(screw)

    def hold(thickness: float) -> Worked:
        return work(end_plate_hold, force, _PLATE_STRESS, thickness, hole, screw.head_diameter, plate)

    thinnest = round_up(max(2, shaft.diameter / 8))
    thickness = first_or_last(steps(thinnest, 3 * thinnest), lambda each: hold(each).value >= min(pull, force / 2))
    return EndPlate(
        diameter=plate,
        thickness=thickness,
        screw_diameter=screw.diameter,
        screw_length=float(first_or_last(SCREW_LENGTHS, lambda length: length >= thickness + 1.25 * screw.diameter)),
        screw_torque=tightening_torque(0.2, force, screw.diameter),
        side=shaft.side,
        screw=screw,
        hole=hole,
        hold=hold(thickness),
    )
