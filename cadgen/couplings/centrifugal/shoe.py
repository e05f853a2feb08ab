"""The shoe: a sector with a U-shaped section, whose width and arc are chosen to give the mass that is needed."""

from math import degrees, radians
from typing import NamedTuple

from cadgen.core.maths import asin, circle_area, cos, first_or_last, round_down, round_up, sin, steps
from cadgen.core.sheet import Sheet
from cadgen.couplings.centrifugal import formulas as eq
from cadgen.couplings.centrifugal.spec import CouplingSpec
from cadgen.elements.clamp import Clamp
from cadgen.standards.materials import STEEL_DENSITY

WIDEST = 0.35  # Of the drum's diameter.
LONGEST_ARC = 90.0
SHORTEST_CHORD = 2.0  # Of the sleeve's diameter.


class Balance(NamedTuple):
    """Mass [kg] and first moment [kg·mm] of a shoe of one width: the sector's factors, and the rest."""

    mass_per_radian: float
    moment_per_chord: float
    fixed_mass: float
    fixed_moment: float

    def mass(self, arc: float) -> float:
        return self.mass_per_radian * radians(arc) + self.fixed_mass

    def moment(self, arc: float) -> float:
        return self.moment_per_chord * 2 * sin(arc / 2) + self.fixed_moment


def _balance(sheet: Sheet, clamp: Clamp, width: float, stretch: float) -> Balance:
    n = sheet.n
    cheeks = width - n.groove_width
    layers = (
        (n.lining_density * width, n.shoe_outer_diameter, n.drum_diameter),
        (n.density * width, n.groove_diameter, n.shoe_outer_diameter),
        (n.density * cheeks, n.shoe_inner_diameter, n.groove_diameter),
    )
    bore = circle_area(n.pin_diameter)
    sleeve = (circle_area(n.sleeve_diameter) - bore) * (width + n.end_float) + (
        circle_area(n.shoulder_diameter) - bore
    ) * n.shoulder_thickness
    steel = sleeve + clamp.volume(n.rope_diameter, n.clamp_arm, n.shoulder_thickness + width + n.end_float)
    at_clamp = STEEL_DENSITY * steel - n.density * circle_area(n.sleeve_diameter) * width
    at_anchor = circle_area(n.anchor_diameter) * (STEEL_DENSITY * width - n.density * cheeks)
    # Half of the spring's own centrifugal force acts on the shoe. At high speed that is up to a fifth of the total.
    at_spring = 1e9 * n.spring_mass / 2
    spring_circle = n.shoe_anchor_circle + n.anchor_diameter - n.spring_free_length - stretch
    return Balance(
        1e-9 * sum(weight * (outer**2 - inner**2) / 8 for weight, inner, outer in layers),
        1e-9 * sum(weight * (outer**3 - inner**3) / 24 for weight, inner, outer in layers),
        1e-9 * (at_clamp + at_anchor + at_spring),
        1e-9 * (at_clamp * n.outer_circle + at_anchor * n.shoe_anchor_circle + at_spring * spring_circle) / 2,
    )


def longest_arc(shoes: int) -> float:
    return min(LONGEST_ARC, 360 / shoes)


def _clamped_asin(ratio: float) -> float:
    return asin(max(0.0, min(1.0, ratio)))


def size_shoe(spec: CouplingSpec, sheet: Sheet, clamp: Clamp, tension: float, spring_force: float) -> None:
    """For the mass that is given, or else for the torque."""
    n, given = sheet.n, spec.parameters
    spare = spec.limits.shoe_gap + 1 + 2 * n.shoe_lift * sin(180 / n.shoes)
    inside = max(1.0, n.shoe_inner_diameter)
    longest = round_down(min(LONGEST_ARC, 360 / n.shoes - 2 * _clamped_asin(spare / inside)), 0.1)
    longest = min(longest, round_down(180 - 2 * _clamped_asin(n.radial_misalignment / n.shoe_lift), 0.1))
    shortest = round_up(2 * _clamped_asin(SHORTEST_CHORD * n.sleeve_diameter / n.outer_circle), 0.1)
    force = n.reserve_factor * n.design_torque * 2000 / (n.shoes * n.friction * n.drum_diameter)
    per_moment = eq.centrifugal_force(1, 1, n.speed) - eq.centrifugal_force(1, 1, n.engage_speed)

    stretch = spring_force / n.spring_rate
    peak = eq.spring_peak_force(spring_force, n.spring_rate, n.radial_misalignment)

    def needed_arc(balance: Balance) -> float:
        if given.shoe_mass:
            return round(degrees((given.shoe_mass - balance.fixed_mass) / balance.mass_per_radian), 1)
        arc = longest
        for _ in range(3):  # The weight depends on the arc, but only a little.
            moment = 1.002 * (force * n.rope_factor + eq.shoe_weight(balance.mass(arc))) / per_moment
            arc = 2 * _clamped_asin((moment - balance.fixed_moment) / (2 * balance.moment_per_chord))
        return round_up(arc, 0.1)

    def wide_enough(width: float) -> bool:
        arc = needed_arc(_balance(sheet, clamp, width, stretch))
        plane = width / 2 + n.shoulder_thickness + n.clamp_arm
        cheek = eq.cheek_thickness(width, n.groove_width)
        return (
            arc <= (given.shoe_angle or longest)
            and eq.lining_pressure(force, width, n.drum_diameter, given.shoe_angle or max(arc, shortest))
            <= 0.99 * spec.limits.lining_pressure
            and eq.shoe_tilt(n.rope_factor, plane) <= width / 2
            and eq.cheek_bearing(tension, plane, width, cheek, n.sleeve_diameter, peak, n.anchor_diameter)
            <= n.allowable_crushing
        )

    narrowest = round_up(n.groove_width + 2 * max(2.0, 0.6 * n.anchor_diameter))

    def narrowest_that_suits() -> float:
        step = max(1, round(n.drum_diameter / 200))
        width = first_or_last(steps(narrowest, WIDEST * n.drum_diameter, step), wide_enough)
        # With the arc given, the width alone must meet the mass.
        return (
            first_or_last(steps(max(narrowest, width - step), width, 0.1), wide_enough) if given.shoe_angle else width
        )

    sheet.choose("shoe_width", narrowest_that_suits, "The narrowest that holds the spring and gives the mass")
    balance = _balance(sheet, clamp, n.shoe_width, stretch)
    sheet.choose("shoe_angle", lambda: max(1.0, min(longest, max(shortest, needed_arc(balance)))), "Gives the mass")
    mass = sheet.note(
        "modelled_mass",
        balance.mass(n.shoe_angle),
        "kg",
        "Of the shoe, its lining, anchor and clamp, and half its spring",
    )
    sheet.choose(
        "shoe_mass",
        min(1000.0, max(0.001, float(f"{mass:.4g}"))),
        "What the torque needs, or the lightest shoe that can be made",
    )
    # The stretch and the moment depend on each other linearly, so they are solved together.
    stretch_per_moment = eq.centrifugal_force(1, 1, n.engage_speed) / n.spring_rate
    moment = _balance(sheet, clamp, n.shoe_width, 0).moment(n.shoe_angle) / (1 + n.spring_mass * stretch_per_moment / 4)
    sheet.note("shoe_radius", moment / mass, "mm", "Radius r of their centre of mass, engaged")


def usual_lift(sheet: Sheet) -> float:
    n = sheet.n
    return round_up(max(1, n.drum_diameter / 300, (n.radial_misalignment + 0.1) / cos(longest_arc(n.shoes) / 2)), 0.5)
