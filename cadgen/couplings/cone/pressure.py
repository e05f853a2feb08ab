"""Sizes what presses the cones together: springs, bolts with their spacers, and the plates."""

from math import sqrt

from cadgen.core.formula import STANDARD
from cadgen.core.maths import first_or_last, given_or, round_up
from cadgen.core.sheet import Sheet, first_passing, no_worse_than
from cadgen.couplings.cone import formulas as eq
from cadgen.couplings.cone.spec import CouplingSpec
from cadgen.elements import hub, spring
from cadgen.elements.bolt import preload_stress, tightening_torque
from cadgen.standards.fasteners import SCREW_LENGTHS, nuts, socket_screws

SPRING_COUNTS, BOLT_COUNTS = (6, 8, 12, 16, 24), (6, 8, 12, 16)
SPRING_INDICES = (6, 9)
FORCE_RISE = 0.2  # Of the clamp force, at full lift.
# Buckling starts at 2.62 over the end factor, taken as 0.7 for ends that sit in pockets but are not ground.
MOST_SLENDER = 3.7


def size_springs(spec: CouplingSpec, sheet: Sheet) -> None:
    n = sheet.n
    sheet.compute(eq.disc_lift)
    sheet.compute(eq.lift)
    wall = round_up(max(5, 0.07 * n.collar_bore))
    sheet.note("collar_diameter", n.collar_bore + 2 * wall, "mm", "A wall of 5 mm, or 0.07 of its bore")
    sheet.note("collar_neck", n.collar_bore + wall, "mm", "The fork's groove is half as deep as the wall")
    sheet.note("collar_groove", wall + 1, "mm", "Width of the fork's groove, and of the lip above it")
    sheet.note("cover_bore", n.collar_diameter + 2, "mm", "1 mm clear of the collar")
    counts = given_or(spec.parameters.springs, SPRING_COUNTS)
    sheet.adopt(
        first_passing(
            (_springs(spec, sheet.copy(), count, index) for count in counts for index in SPRING_INDICES),
            no_worse_than(sheet),
        )
    )


def _springs(spec: CouplingSpec, sheet: Sheet, count: int, usual_index: float) -> Sheet:
    n, limits = sheet.n, spec.limits
    force = n.clamp_force / sheet.choose("springs", count, "The fewest from 6 that fit")

    def suits(wire: float, index: float, rate: float) -> bool:
        return spring.spring_stress(force + rate * n.lift, index, wire) <= limits.spring_stress

    spring.choose_spring(sheet, spec.parameters, usual_index, FORCE_RISE * force / n.lift, suits)
    sheet.compute(eq.release_force)
    spring.check_spring(sheet, spec.parameters, limits, n.release_force / n.springs)
    sheet.note("pocket_diameter", round_up(n.spring_outside + 0.8, 0.5), "mm", "Seats a spring, with room to swell")
    sheet.note("pocket_depth", round_up(max(1.5, 0.6 * n.spring_wire), 0.5), "mm", "Deeper than the wire's middle")
    least_gap = 0.1 * n.spring_wire * (n.spring_coils + 1)
    shortest = n.lift + max((n.spring_coils + 3) * n.spring_wire + least_gap, 2 * n.pocket_depth + 1)
    sheet.choose("spring_length", round_up(shortest, 0.5), "The coils stay apart at full lift")
    circle = max(round(n.mean_diameter), round_up(n.cover_bore + n.pocket_diameter + 2))
    sheet.choose("spring_circle", float(circle), "Over the middle of the rings, and clear of the collar")
    sheet.compute(eq.spring_free_length)
    sheet.at_least(eq.spring_solid_gap, least_gap, "the springs close before the clutch is free. Raise spring_length.")
    sheet.at_most(
        eq.spring_slenderness, MOST_SLENDER, "the springs would buckle. Raise spring_diameter, or take fewer coils."
    )
    sheet.at_least(
        eq.spring_room,
        1,
        "the springs do not fit between the collar and the lining's edge. Take a larger lining_outer, or other "
        "springs.",
    )
    return sheet


def _net_thickness(sheet: Sheet, loads: dict[str, float]) -> float:
    """The thinnest plate that passes, and is stiff enough to seat the rings."""
    stress_at_one = sheet.trial(eq.plate_stress, thickness=1, **loads)
    return max(
        4, sheet.n.lining_outer / 40, sqrt(stress_at_one / sheet.n.allowable_tension) if stress_at_one > 0 else 0
    )


def _plate(sheet: Sheet, name: str, removed: float, loads: dict[str, float], at_least: float = 0) -> None:
    thickness = round_up(max(at_least, removed + _net_thickness(sheet, loads)))
    sheet.choose(
        f"{name}_thickness", thickness, "Under grooves and pockets: 4 mm, a 40th of the lining, or what passes"
    )
    net = sheet.note(
        f"{name}_net", sheet.numbers[f"{name}_thickness"] - removed, "mm", "Metal under grooves and pockets"
    )
    mend = f"the {name.replace('_', ' ')} bends too much. Raise {name}_thickness."
    sheet.at_most(eq.plate_stress, sheet.n.allowable_tension, mend, f"{name}_stress", thickness=net, **loads)


def size_bolts(spec: CouplingSpec, sheet: Sheet) -> None:
    n, given = sheet.n, spec.parameters
    thinnest = hub.web_shear(n.design_torque, n.driven_hub_diameter, 1) / n.allowable_shear
    sheet.choose(
        "disc_thickness", round_up(max(2, n.lining_outer / 60, thinnest), 0.5), "A 60th of the lining, or what passes"
    )
    sheet.note("groove_depth", n.cone_height + n.crest_gap, "mm", "The cone's height and the crest's gap")
    loads = {
        "force": n.release_force,
        "load_circle": n.spring_circle,
        "support_circle": n.collar_diameter,
        "bore": n.collar_bore,
        "outside": max(n.lining_outer, n.cover_bore),
    }
    _plate(sheet, "pressure_plate", n.groove_depth * (n.faces - 1) + n.pocket_depth, loads)
    pack = 2 * n.lining_thickness + n.disc_thickness
    sheet.note(
        "spacer_arm",
        pack + n.pressure_plate_thickness / 2 + n.lift,
        "mm",
        "From the back plate to the middle of the lifted pressure plate",
    )
    sheet.note(
        "cover_gap", n.spring_length - 2 * n.pocket_depth, "mm", "Between the pressure plate and the cover, engaged"
    )
    sheet.note(
        "spacer_length", pack + n.pressure_plate_thickness + n.cover_gap, "mm", "From the back plate to the cover"
    )
    sizes = given_or(given.bolt_diameter, [size for size in socket_screws() if size >= min(n.lining_outer / 50, 36)])
    options = (
        _bolts(spec, sheet.copy(), count, size) for count in given_or(given.bolts, BOLT_COUNTS) for size in sizes
    )
    sheet.adopt(first_passing(options, no_worse_than(sheet)))


def _bolts(spec: CouplingSpec, sheet: Sheet, count: int, size: float) -> Sheet:
    n = sheet.n
    sheet.choose("bolts", count, "The fewest from 6 that pass")
    sheet.choose("bolt_diameter", size, "The smallest from a 50th of the lining that passes")
    sheet.note("bolt_stress_area", nuts()[size].stress_area, "mm²", "Of the coarse thread, by ISO 898-1", STANDARD)
    sheet.note("bolt_hole", nuts()[size].washer_bore, "mm", "Clearance hole, fine series", STANDARD)
    sheet.note("spacer_diameter", socket_screws()[size].head_diameter, "mm", "As wide as the bolt's head")
    sheet.note("spacer_hole", n.spacer_diameter + 0.2, "mm", "The pressure plate slides on the spacers")
    sheet.note(
        "bolt_circle", round_up(n.lining_outer + n.spacer_hole + 4), "mm", "The spacers pass 2 mm outside the disc"
    )
    sheet.note(
        "outer_diameter",
        round_up(n.bolt_circle + n.spacer_hole + 2 * max(3, size / 2)),
        "mm",
        "Half a bolt outside the spacers' holes",
    )
    sheet.compute(eq.bolt_side_force)
    sheet.compute(eq.bolt_preload)
    sheet.compute(tightening_torque, force=n.bolt_preload, diameter=size)
    mend = "the bolts are overloaded. Take more bolts or a larger bolt_diameter."
    sheet.at_most(
        preload_stress,
        spec.limits.bolt_stress,
        mend,
        "bolt_stress",
        force=n.bolt_preload,
        stress_area=n.bolt_stress_area,
    )
    sheet.at_most(
        eq.spacer_pressure,
        n.allowable_crushing,
        "the spacers crush the plates. Take more bolts or a larger bolt_diameter.",
    )
    sheet.at_least(eq.bolt_room, 3, "the bolts crowd each other. Take fewer bolts.")
    return sheet


def size_plates(sheet: Sheet) -> None:
    n = sheet.n
    held = {
        "support_circle": n.bolt_circle,
        "outside": max(n.outer_diameter, n.cover_bore + 1, n.driving_hub_diameter + 1),
    }
    _plate(
        sheet,
        "cover",
        n.pocket_depth,
        held | {"force": n.release_force, "load_circle": n.spring_circle, "bore": n.cover_bore},
    )
    tapped = max(n.bolt_diameter, sheet.trial(eq.tapped_shear, bolt_engagement=1) / n.allowable_shear)
    loads = held | {"force": n.clamp_force, "load_circle": n.mean_diameter, "bore": n.driving_hub_diameter}
    _plate(sheet, "back_plate", n.groove_depth, loads, tapped)

    grip = n.spacer_length + n.cover_thickness
    length = first_or_last((*SCREW_LENGTHS, round_up(grip + tapped, 20)), lambda length: length >= grip + tapped)
    sheet.note("bolt_length", float(length), "mm", "The shortest standard screw that engages enough", STANDARD)
    sheet.note("bolt_engagement", min(length - grip, n.back_plate_thickness), "mm", "Of the bolt in the back plate")
    through_cover = n.pressure_plate_thickness + n.cover_gap + n.cover_thickness
    sheet.note(
        "collar_groove_start",
        round_up(through_cover + n.bolt_diameter + 1),
        "mm",
        "From the friction face: the fork passes over the bolts' heads",
    )
    sheet.note(
        "pressure_plate_length",
        n.collar_groove_start + 2 * n.collar_groove,
        "mm",
        "From the friction face to the collar's end",
    )

    sheet.at_most(eq.tapped_shear, n.allowable_shear, "the bolts strip their threads. Raise back_plate_thickness.")
    sheet.at_least(eq.plate_base, 1.5, "grooves or pockets cut through a plate. Make it thicker.")
    sheet.at_most(eq.collar_stress, n.allowable_tension, "the collar is too thin. Raise driven_hub_diameter.")
    for name, side, thickness in (("disc", "driven", n.disc_thickness), ("back_plate", "driving", n.back_plate_net)):
        mend = f"the {name.replace('_', ' ')} shears off its hub. Raise {name}_thickness."
        sheet.at_most(
            hub.web_shear,
            n.allowable_shear,
            mend,
            f"{name}_shear",
            torque=n.design_torque,
            hub_diameter=sheet.numbers[f"{side}_hub_diameter"],
            thickness=thickness,
        )
