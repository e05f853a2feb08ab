"""Sizes a shoe of the centrifugal clutch: a U-shaped sector whose width and arc are chosen to give the mass needed."""

from math import degrees, floor, radians
from typing import NamedTuple

from cadgen.core.maths import NOISE, asin, circle_area, least_size, round_down, round_up, sin, tidy
from cadgen.core.sheet import Sheet
from cadgen.couplings.centrifugal import formulas as eq
from cadgen.couplings.centrifugal.dimensions import Circles, Hinge, PassLoads, Shoe, ShoeSprings, Speeds
from cadgen.couplings.centrifugal.retention import anchor_length, seated
from cadgen.couplings.centrifugal.spec import CentrifugalChecks, CentrifugalSpec
from cadgen.couplings.centrifugal.stops import room_for_stop
from cadgen.elements.duty import Load
from cadgen.elements.making import SLENDEREST_DISC
from cadgen.standards.materials import STEEL_DENSITY, Allowables, Material, materials

WIDEST = 0.35  # Greatest width of a sized shoe, in drum diameters.
LONGEST_ARC = 90.0  # Greatest arc that sizing gives a shoe, in degrees.
SHORTEST_CHORD = 2.0  # Least chord of a shoe, in diameters of its hinge's sleeve.


class ShoeContext(NamedTuple):
    """The loads, materials and neighbouring dimensions that a shoe is sized to suit."""

    spec: CentrifugalSpec
    load: Load
    allowable: Allowables
    material: Material
    speeds: Speeds
    hinge: Hinge
    springs: ShoeSprings
    circles: Circles
    rope_factor: float
    widening: float
    shortest_arc: float


class ShoeMassTerms(NamedTuple):
    """The terms of a shoe's mass, in kg, and first moment, in kg·mm, at one width: those that grow with its arc, and
    the rest.
    """

    mass_per_radian: float
    moment_per_chord: float
    fixed_mass: float
    fixed_moment: float

    def mass(self, arc: float) -> float:
        return self.mass_per_radian * radians(arc) + self.fixed_mass

    def moment(self, arc: float) -> float:
        return self.moment_per_chord * 2 * sin(arc / 2) + self.fixed_moment


def shoe_material(spec: CentrifugalSpec, light: bool) -> Material:
    return materials()["6061-T6"] if light else spec.material


def cheek_limit(spec: CentrifugalSpec, allowable: Allowables, shoes: Material) -> float:
    """Return the allowed pressure in the cheeks' holes, in MPa, for the weaker of the inner half and the shoes."""
    return allowable.crushing if shoes is spec.material else min(allowable.crushing, shoes.allowables(0).crushing)


def _mass_terms(context: ShoeContext, width: float, stretch: float) -> ShoeMassTerms:
    spec = context.spec
    material = context.material
    hinge = context.hinge
    springs = context.springs
    circles = context.circles
    given = spec.parameters
    density = material.density
    cheeks = width - springs.groove_width
    layers = (
        (given.lining_density * width, circles.shoe_outer_diameter, circles.drum_diameter),
        (density * width, circles.groove_diameter, circles.shoe_outer_diameter),
        (density * cheeks, circles.shoe_inner_diameter, circles.groove_diameter),
    )
    bore = circle_area(hinge.clamp.nut.diameter)
    sleeve = (circle_area(hinge.sleeve_diameter) - bore) * (width + hinge.end_float) + (
        circle_area(hinge.shoulder_diameter) - bore
    ) * hinge.shoulder_thickness
    steel = sleeve + hinge.clamp.volume(hinge.arm, hinge.shoulder_thickness + width + hinge.end_float)
    at_clamp = STEEL_DENSITY * steel - density * circle_area(hinge.sleeve_diameter) * width
    at_anchor = circle_area(springs.anchor_diameter) * (
        STEEL_DENSITY * anchor_length(spec, springs, width)[0] - density * cheeks
    )
    # Half of the spring's own centrifugal force acts on the shoe. At high speed that is up to a fifth of the total.
    at_spring = 1e9 * springs.spring_mass / 2
    spring_circle = circles.shoe_anchor_circle + springs.anchor_diameter - springs.spring_free_length - stretch
    return ShoeMassTerms(
        1e-9 * sum(weight * (outer**2 - inner**2) / 8 for weight, inner, outer in layers),
        1e-9 * sum(weight * (outer**3 - inner**3) / 24 for weight, inner, outer in layers),
        1e-9 * (at_clamp + at_anchor + at_spring),
        1e-9
        * (at_clamp * circles.outer_circle + at_anchor * circles.shoe_anchor_circle + at_spring * spring_circle)
        / 2,
    )


def longest_arc(shoes: int) -> float:
    return min(LONGEST_ARC, 360 / shoes)


def _clamped_asin(ratio: float) -> float:
    return asin(max(0.0, min(1.0, ratio)))


def size_shoe(context: ShoeContext, sheet: Sheet, loads: PassLoads) -> Shoe:
    """Size a shoe for the user's `shoe_mass`, or else for the mass that the torque needs."""
    spec = context.spec
    load = context.load
    allowable = context.allowable
    material = context.material
    speeds = context.speeds
    hinge = context.hinge
    springs = context.springs
    circles = context.circles
    rope_factor = context.rope_factor
    given = spec.parameters
    offset = spec.gap_offset
    tension = loads.tension
    spring_force = loads.spring_force
    pressure = sheet.ceiling(CentrifugalChecks.lining_pressure, 0.99 * spec.limits.lining_pressure)
    crushing = sheet.ceiling(CentrifugalChecks.cheek_bearing, cheek_limit(spec, allowable, material))
    gap = max(spec.limits.shoe_gap + 1, room_for_stop(spec, circles.drum_diameter))
    spare = gap + 2 * springs.shoe_lift * sin(180 / circles.shoes)
    inside = max(1.0, circles.shoe_inner_diameter)
    longest = round_down(min(LONGEST_ARC, 360 / circles.shoes - 2 * _clamped_asin(spare / inside)), 0.1)
    longest = min(longest, round_down(180 - 2 * _clamped_asin(offset / springs.shoe_lift), 0.1))
    shortest = round_up(2 * _clamped_asin(SHORTEST_CHORD * hinge.sleeve_diameter / circles.outer_circle), 0.1)
    if spec.rule_set.long_shoes and not given.shoe_mass:
        shortest = max(shortest, min(context.shortest_arc, longest))
    force = given.reserve_factor * load.design_torque * 2000 / (circles.shoes * given.friction * circles.drum_diameter)
    per_moment = eq.centrifugal_force(1, 1, speeds.running) - eq.centrifugal_force(1, 1, speeds.engage)

    stretch = spring_force / springs.spring.rate
    peak = eq.spring_peak_force(spring_force, springs.spring.rate, offset)

    def needed_arc(terms: ShoeMassTerms) -> float:
        if given.shoe_mass:
            return round(degrees((given.shoe_mass - terms.fixed_mass) / terms.mass_per_radian), 1)
        arc = longest
        for _ in range(3):  # The weight depends on the arc, but only a little.
            moment = 1.002 * (force * rope_factor + eq.shoe_weight(terms.mass(arc))) / per_moment
            arc = 2 * _clamped_asin((moment - terms.fixed_moment) / (2 * terms.moment_per_chord))
        return round_up(arc, 0.1)

    terms_and_arcs: dict[float, tuple[ShoeMassTerms, float]] = {}

    def arc_of(width: float) -> float:
        if width not in terms_and_arcs:
            terms = _mass_terms(context, width, stretch)
            terms_and_arcs[width] = terms, needed_arc(terms)
        return terms_and_arcs[width][1]

    def holds(width: float) -> bool:
        plane = width / 2 + hinge.shoulder_thickness + hinge.arm
        cheek = eq.cheek_thickness(width, springs.groove_width)
        return (
            eq.shoe_tilt(rope_factor, plane) <= sheet.ceiling(CentrifugalChecks.shoe_tilt, width / 2)
            and eq.cheek_bearing(
                tension, plane, width, cheek, hinge.sleeve_diameter, peak, seated(spec), springs.anchor_diameter
            )
            <= crushing
        )

    def bears(width: float, arc: float) -> bool:
        return (
            eq.lining_pressure(force, width, circles.drum_diameter, given.shoe_angle or max(arc, shortest)) <= pressure
        )

    def first_that_suits(start: float, stop: float, step: float) -> float:
        """Return the least width in this range that suits. Only the lining's pressure can get worse with the width."""
        count = max(0, floor((stop - start) / step + NOISE))

        def width_at(index: float) -> float:
            return tidy(start + index * step)

        strong = least_size(0, count, lambda index: holds(width_at(index)))
        first = least_size(strong, count, lambda index: arc_of(width_at(index)) <= (given.shoe_angle or longest))
        width = width_at(first)
        arc = arc_of(width)
        for width in map(width_at, range(int(first), count + 1)):
            if bears(width, arc):  # A quick test with the last arc, since working out a new one is slow.
                arc = arc_of(width)
                if bears(width, arc):
                    break
        return width

    stiff_cheek = circles.seat_diameter / SLENDEREST_DISC if context.spec.rule_set.stiff_discs else 0
    narrowest = round_up(springs.groove_width + 2 * max(2.0, 0.6 * springs.anchor_diameter, stiff_cheek))
    narrowest = max(narrowest, round_down(context.widening * WIDEST * circles.drum_diameter))

    def narrowest_that_suits() -> float:
        step = max(1, round(circles.drum_diameter / 200))
        width = first_that_suits(narrowest, WIDEST * circles.drum_diameter, step)
        # With the arc given, the width alone must meet the mass.
        return first_that_suits(max(narrowest, width - step), width, 0.1) if given.shoe_angle else width

    width = given.shoe_width or narrowest_that_suits()
    needed = arc_of(width)
    arc = given.shoe_angle or max(1.0, min(longest, max(shortest, needed)))
    mass = terms_and_arcs[width][0].mass(arc)
    # The stretch and the moment depend on each other linearly, so they are solved together.
    stretch_per_moment = eq.centrifugal_force(1, 1, speeds.engage) / springs.spring.rate
    moment = _mass_terms(context, width, 0).moment(arc) / (1 + springs.spring_mass * stretch_per_moment / 4)
    return Shoe(
        shoe_width=width,
        shoe_angle=arc,
        modelled_mass=mass,
        shoe_mass=given.shoe_mass or min(1000.0, max(0.001, float(f"{mass:.4g}"))),
        shoe_radius=moment / mass,
        rope_plane=width / 2 + hinge.shoulder_thickness + hinge.arm,
        cheek_thickness=sheet.compute(eq.cheek_thickness, width, springs.groove_width),
    )
