"""A plate in a recess of the hub, screwed tight to the shaft's end. It keeps the hub from being pulled off."""

from math import log, pi

from cadgen.connections.shaft.dimensions import Shaft
from cadgen.core.dimensions import dimensions, noted
from cadgen.core.formula import OURS, STANDARD, Worked, formula, work
from cadgen.core.maths import first_or_last, round_up, steps
from cadgen.elements.bolt import tightening_torque
from cadgen.standards.fasteners import BOLT_STRESS, SCREW_LENGTHS, SHAFT_END_SCREWS, SocketScrew, shaft_end_screw
from cadgen.standards.keys import shaft_ends

THINNEST_SHAFT = 6.0
_PLATE_STRESS = 305 / 3  # It is of C45, whatever the hub is made of.


@formula("N", OURS)
def end_plate_hold(
    screw_force: float, plate_limit: float, thickness: float, hole: float, head: float, plate: float
) -> float:
    """Pull that an end plate holds: half of its screw's preload, or what bends it as a ring about the screw's head.

    >>> round(end_plate_hold(20000, 100, 5, 10, 16, 40))
    1512
    """
    return min(screw_force / 2, pi * plate_limit * thickness**2 * hole * log(plate / hole) / (3 * (plate - head)))


@dimensions
class EndPlate:
    diameter: float = noted("mm", "Covers the key, and 0.1 shafts of the hub")
    thickness: float = noted("mm", "An eighth of the shaft, or what holds the pull")
    screw_diameter: float = noted("mm", "Tapped shaft end of DIN 332-2", STANDARD)
    screw_length: float = noted("mm", "Enters the shaft by 1.25 diameters or more", STANDARD)
    screw_torque: float = noted("N·m", "Half of what class 8.8 allows, since the shaft may be soft")
    screw: SocketScrew
    hole: float
    hold: Worked

    @property
    def recess(self) -> float:
        return self.diameter + 1

    @property
    def depth(self) -> float:
        """Of a recess that hides the screw's head."""
        return round_up(self.thickness + self.screw.head_height + 0.5)


def _preload(screw: SocketScrew) -> float:
    return BOLT_STRESS * SHAFT_END_SCREWS[screw.diameter][1] / 1.3 / 2


def shaft_for_thrust(thrust: float) -> float:
    """Return the thinnest standard shaft whose end screw holds a thrust, or 0 if none does."""
    usable = (size for size in shaft_ends() if size >= THINNEST_SHAFT)
    return next((size for size in usable if _preload(shaft_end_screw(size)) / 2 >= thrust), 0)


def end_plate(shaft: Shaft, pull: float) -> EndPlate:
    screw = shaft_end_screw(shaft.diameter)
    plate, hole = (
        round_up(max(shaft.keyway_corner, shaft.diameter + 2 * max(1.5, 0.1 * shaft.diameter))),
        1.1 * screw.diameter,
    )
    hole, force = round_up(hole, 0.5), _preload(screw)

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
        screw=screw,
        hole=hole,
        hold=hold(thickness),
    )
