"""Helical springs of round wire, in compression or in tension."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from math import pi
from typing import Annotated

from cadgen.core.criteria import Criteria, at_least, at_most
from cadgen.core.dimensions import dimensions, sized
from cadgen.core.formula import OURS, STANDARD, formula, work
from cadgen.core.mates import Size
from cadgen.core.maths import first_or_last, given_or, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.inputs import bounds
from cadgen.inputs.fields import SHEAR, Length, Number, Section, Stress, Yields, key
from cadgen.standards.sizes import wire_diameters

LEAST_INDEX, GREATEST_INDEX = 4, 12
FEWEST_COILS = 3.0


class SpringChecks(Criteria):
    spring_stress = at_most("Shear in a spring", "the spring is overloaded. Take a thicker {spring_wire}.")
    spring_index_min = at_least(
        "Coil over wire, at least",
        "the spring cannot be wound so tightly. Raise {spring_diameter}.",
        LEAST_INDEX,
        "proportion",
    )
    spring_index_max = at_most(
        "Coil over wire, at most", "the spring is too floppy. Lower {spring_diameter}.", GREATEST_INDEX, "proportion"
    )


class SpringParameters(Section):
    spring_wire: Annotated[float | None, Number("mm", 0.2, 25)] = key("Diameter of the spring's wire")
    spring_diameter: Length = key("Mean diameter of the spring's coils")
    spring_coils: Annotated[float | None, Number("", 2, bounds.TURNS, multiple=0.5)] = key(
        "Active coils, whole or half"
    )
    spring_modulus: Annotated[float, Number("MPa", 10_000, 200_000)] = key("Shear modulus G of the wire", 81_500.0)


class SpringLimits(Section):
    spring_stress: Annotated[Stress, Yields(SHEAR, 1800, "spring wire")] = key(
        "Shear in the spring's wire, with Wahl's factor", 600.0
    )


@formula("", STANDARD)
def spring_index(spring_diameter: float, spring_wire: float) -> float:
    """Coil diameter over wire diameter.

    Source: Shigley's Mechanical Engineering Design, chapter 10.

    >>> spring_index(24, 4)
    6.0
    """
    return spring_diameter / spring_wire


@formula("MPa", STANDARD)
def spring_stress(force: float, spring_index: float, spring_wire: float) -> float:
    """Shear in the wire at the greatest force, with Wahl's factor.

    >>> round(spring_stress(500, 6, 4))
    598
    """
    return (
        ((4 * spring_index - 1) / (4 * spring_index - 4) + 0.615 / spring_index)
        * 8
        * force
        * spring_index
        / (pi * spring_wire**2)
    )


@formula("MPa", STANDARD)
def spring_hook_stress(force: float, spring_index: float, spring_wire: float) -> float:
    """Bending and tension on the inside of a hook as large as the coils.

    Source: Shigley's Mechanical Engineering Design, chapter 10.

    >>> round(spring_hook_stress(100, 5, 2))
    780
    """
    return 4 * force * ((4 * spring_index**2 - spring_index - 1) / (spring_index - 1) + 1) / (pi * spring_wire**2)


@formula("N/mm", STANDARD)
def spring_rate(spring_modulus: float, spring_wire: float, spring_diameter: float, spring_coils: float) -> float:
    """Force for each millimetre of travel.

    Source: Shigley's Mechanical Engineering Design, chapter 10.

    >>> spring_rate(80000, 2, 10, 4)
    40.0
    """
    return spring_modulus * spring_wire**4 / (8 * spring_diameter**3 * spring_coils)


@formula("mm", OURS)
def spring_outside(spring_diameter: float, spring_wire: float) -> float:
    """Outside diameter of the coils.

    >>> spring_outside(10, 2)
    12
    """
    return spring_diameter + spring_wire


@dimensions
class Spring:
    wire: float = sized("The thinnest R20 wire that passes")
    diameter: float = sized("5 to 9 wire diameters")
    coils: float = sized("Enough for the force to change little over the travel")
    index: float
    rate: float
    outside: float


def choose_spring(
    sheet: Sheet,
    given: SpringParameters,
    index: float,
    most_rate: float,
    suits: Callable[[float, float, float], bool],
    thinnest: float = 0,
) -> Spring:
    """The thinnest wire that `suits(wire, index, rate)`, with enough coils to be no stiffer than `most_rate`."""

    def options() -> Iterator[tuple[float, float, float]]:
        wires = wire_diameters()
        for wire in given_or(given.spring_wire, wires[bisect_left(wires, thinnest, hi=len(wires) - 1) :]):
            indices = (index, LEAST_INDEX) if given.spring_wire else (index,)
            for diameter in given_or(given.spring_diameter, [round_up(wire * each, 0.5) for each in indices]):
                one_coil = spring_rate(given.spring_modulus, wire, diameter, 1)
                coils = round_up(min(bounds.TURNS, max(FEWEST_COILS, one_coil / most_rate)), 0.5)
                yield wire, diameter, given.spring_coils or coils
                if diameter / wire < LEAST_INDEX:
                    return

    def good(option: tuple[float, float, float]) -> bool:
        wire, diameter, _ = option
        return 1 < diameter / wire <= GREATEST_INDEX and suits(
            wire, diameter / wire, spring_rate(given.spring_modulus, *option)
        )

    wire, diameter, coils = first_or_last(options(), good)
    spring = Spring(
        wire=wire,
        diameter=diameter,
        coils=coils,
        index=sheet.compute(spring_index, diameter, wire),
        rate=sheet.compute(spring_rate, given.spring_modulus, wire, diameter, coils),
        outside=sheet.compute(spring_outside, diameter, wire),
    )
    return sheet.record(spring, "spring_")


def check_spring(sheet: Sheet, limits: SpringLimits, spring: Spring, force: float) -> None:
    sheet.judge(SpringChecks.spring_stress, work(spring_stress, force, spring.index, spring.wire), limits.spring_stress)
    index = work(spring_index, spring.diameter, spring.wire)
    sheet.judge(SpringChecks.spring_index_min, index)
    sheet.judge(SpringChecks.spring_index_max, index)


LOAD_TOLERANCE = 5  # Per cent, of the force at the length that the bill names.


def spring_slack(force: float, rate: float) -> float:
    """Return by how much a spring's length may be off: what changes its force by a tenth."""
    return round(0.1 * force / rate, 3)


def coil_size(diameter: float) -> Size:
    """A coil's diameter, as it is ordered: within 1.5 %, but no looser than 0.5 mm."""
    either_way = min(0.5, round_up(0.015 * diameter, 0.05))
    return Size(tidy(diameter), either_way, -either_way)
