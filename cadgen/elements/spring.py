"""Helical springs of round wire, in compression or in tension."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from math import pi
from typing import Annotated

from cadgen.core.criteria import Criteria, at_least, at_most, checks_by_part
from cadgen.core.dimensions import dimensions, sized
from cadgen.core.formula import OURS, STANDARD, formula, work
from cadgen.core.mates import Size
from cadgen.core.maths import first_or_last, given_or, round_up, tidy
from cadgen.core.sheet import Sheet
from cadgen.inputs import bounds
from cadgen.inputs.fields import SHEAR, Length, Number, Section, Stress, Yields, key
from cadgen.standards.sizes import wire_diameters

LEAST_INDEX = 4
GREATEST_INDEX = 12
FEWEST_COILS = 3.0


class SpringChecks(Criteria):
    spring_stress = at_most(
        "Shear stress in a spring's wire", "the spring is overloaded. Take a thicker {spring_wire}."
    )
    spring_index_min = at_least(
        "Spring's coil diameter over its wire diameter, at least",
        "the spring cannot be wound so tightly. Raise {spring_diameter}.",
        LEAST_INDEX,
        "proportion",
    )
    spring_index_max = at_most(
        "Spring's coil diameter over its wire diameter, at most",
        "the spring's coils are too wide for its wire, and would not keep their shape. Lower {spring_diameter}.",
        GREATEST_INDEX,
        "proportion",
    )

    parts = checks_by_part(spring="spring_stress spring_index_min spring_index_max")


class SpringParameters(Section):
    spring_wire: Annotated[float | None, Number("mm", 0.2, 25)] = key("Diameter of the spring's wire")
    spring_diameter: Length = key("Mean diameter of the spring's coils")
    spring_coils: Annotated[float | None, Number("", 2, bounds.TURNS, multiple=0.5)] = key(
        "Number of the spring's active coils, in steps of a half"
    )
    spring_modulus: Annotated[float, Number("MPa", 10_000, 200_000)] = key(
        "Shear modulus G of the spring's wire", 81_500.0
    )


class SpringLimits(Section):
    spring_stress: Annotated[Stress, Yields(SHEAR, 1800, "spring wire")] = key(
        "Allowed shear stress in the spring's wire, with Wahl's factor", 600.0
    )


@formula("", STANDARD)
def spring_index(spring_diameter: float, spring_wire: float) -> float:
    """Spring index: the coils' mean diameter over the wire's diameter.

    Source: Shigley's Mechanical Engineering Design, chapter 10.

    >>> spring_index(24, 4)
    6.0
    """
    return spring_diameter / spring_wire


@formula("MPa", STANDARD)
def spring_stress(force: float, spring_index: float, spring_wire: float) -> float:
    """Shear stress in a spring's wire at its greatest force, with Wahl's factor, in MPa.

    Source: textbook mechanics of a helical spring, with Wahl's factor for curvature and direct shear.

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
    """Bending and tensile stress inside a spring's hook, which is as large as its coils, in MPa.

    Source: Shigley's Mechanical Engineering Design, chapter 10.

    >>> round(spring_hook_stress(100, 5, 2))
    780
    """
    return 4 * force * ((4 * spring_index**2 - spring_index - 1) / (spring_index - 1) + 1) / (pi * spring_wire**2)


@formula("N/mm", STANDARD)
def spring_rate(spring_modulus: float, spring_wire: float, spring_diameter: float, spring_coils: float) -> float:
    """Rate of a helical spring: its force for each millimetre of travel, in N/mm.

    Source: Shigley's Mechanical Engineering Design, chapter 10.

    >>> spring_rate(80000, 2, 10, 4)
    40.0
    """
    return spring_modulus * spring_wire**4 / (8 * spring_diameter**3 * spring_coils)


@formula("mm", OURS)
def spring_outside(spring_diameter: float, spring_wire: float) -> float:
    """Outside diameter of a spring's coils, in mm.

    >>> spring_outside(10, 2)
    12
    """
    return spring_diameter + spring_wire


@dimensions
class Spring:
    wire: float = sized("The thinnest wire of the R20 series that passes the spring's checks")
    diameter: float = sized("The coils are 5 to 9 wire diameters across")
    coils: float = sized("Enough coils for the spring's force to change little over its travel")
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
    """Choose the spring with the thinnest wire for which `suits(wire, index, rate)` is true.

    It gets enough coils to be no stiffer than `most_rate`, in N/mm.
    """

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


LOAD_TOLERANCE = 5  # Tolerance of a spring's force at the length that the bill of materials names, in per cent.


def spring_slack(force: float, rate: float) -> float:
    """Return the error in a spring's length that changes its force by a tenth, in mm."""
    return round(0.1 * force / rate, 3)


def coil_size(diameter: float) -> Size:
    """Return a coil's diameter with the tolerance for ordering it: ±1.5 %, but at most ±0.5 mm."""
    either_way = min(0.5, round_up(0.015 * diameter, 0.05))
    return Size(tidy(diameter), either_way, -either_way)
