"""Sizes and checks the cone clutch: the rings here, and what presses them in `pressure.py`."""

from math import floor

from cadgen.core.design import show
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import PAPER
from cadgen.core.maths import NOISE, atan, given_or, round_down, round_up, tan
from cadgen.core.sheet import Sheet, first_passing, no_worse_than
from cadgen.couplings.cone import formulas as eq
from cadgen.couplings.cone.pressure import size_bolts, size_plates, size_springs
from cadgen.couplings.cone.spec import CouplingSpec
from cadgen.elements import hub
from cadgen.elements.duty import check_rim, set_allowables, start_sheet
from cadgen.inputs import bounds
from cadgen.standards.sizes import preferred_diameters

MAIN = (
    "outer_diameter",
    "length",
    "lining_outer",
    "lining_inner",
    "cone_angle",
    "cone_height",
    "surfaces",
    "clamp_force",
    "torque_statics",
    "torque_paper",
    "springs",
    "bolts",
    "bolt_diameter",
    "lift",
    "release_force",
)
RATINGS = {"statics": eq.torque_statics, "paper": eq.torque_paper}
COARSENESS = (1, 1.5, 2, 3)  # Width of a surface over the usual one.


def size(spec: CouplingSpec) -> Sheet:
    given = spec.parameters
    if given.lining_outer and given.lining_inner and given.lining_inner >= given.lining_outer:
        raise KeyProblem("parameters.lining_inner", f"must be smaller than lining_outer ({given.lining_outer:g} mm).")
    base = _hubs(spec)
    least = (given.lining_inner or base.n.collar_bore) + 10
    outers = given_or(given.lining_outer, [size for size in preferred_diameters() if size >= least] or [1.5 * least])
    # Fewer and higher surfaces lose less area to their lands, but need thicker plates: only for a lining that is given.
    coarser = given.lining_outer and not (given.surfaces or given.cone_height)
    sheets = (
        _design(spec, base.copy(), outer, coarseness)
        for outer in outers
        for coarseness in (COARSENESS if coarser else (1,))
    )
    return first_passing(sheets, no_worse_than(base))


def _hubs(spec: CouplingSpec) -> Sheet:
    sheet = start_sheet(spec, reversible=True)
    n = sheet.n
    hub.size_hubs(sheet, n.design_torque)
    set_allowables(sheet, max(n.driving_hub_diameter, n.driven_hub_diameter))
    hub.check_shortest_hubs(sheet, n.design_torque)
    sheet.note("collar_bore", n.driven_hub_diameter + 3, "mm", "1.5 mm clear of the disc's hub")
    # At tan α = f the wedge still sticks, so the limit lies a hair above f.
    mend = f"the cones stick when released. Raise cone_angle well above {atan(n.friction):.1f}°."
    sheet.at_least(eq.release, n.friction + 2 * NOISE, mend)
    for key, low, high in (("cone_angle", 15, 30), ("friction", 0.25, 0.4), ("reserve_factor", 1.2, 1.5)):
        sheet.advise_range(key, low, high)
    return sheet


def _design(spec: CouplingSpec, sheet: Sheet, outer: float, coarseness: float) -> Sheet:
    n = sheet.n
    sheet.choose("lining_outer", outer, "The smallest Ra40 size that passes")
    _rings(spec, sheet, coarseness)
    _rating(spec, sheet)
    size_springs(spec, sheet)
    size_bolts(spec, sheet)
    size_plates(sheet)
    hub.choose_hub_length(sheet, "driving", n.back_plate_thickness + 2)
    hub.choose_hub_length(sheet, "driven", n.disc_thickness + 2)
    hub.check_hubs(sheet, n.design_torque)
    sheet.at_least(eq.hub_protrusion, 0, "a hub is shorter than its plate is thick. Lengthen the hub.")
    sheet.compute(eq.length)
    check_rim(sheet)
    return sheet


def _rings(spec: CouplingSpec, sheet: Sheet, coarseness: float) -> None:
    n, given = sheet.n, spec.parameters
    slope = tan(n.cone_angle)
    inner = float(round(2 * n.lining_outer / 3))
    if given.surfaces and given.cone_height:
        inner = min(inner, round_down(eq.rings_end(n.lining_outer, n.cone_height * slope, n.surfaces, n.land)))
    over_hub = round_up(max(n.collar_bore, n.driving_hub_diameter) + 4)
    sheet.choose(
        "lining_inner",
        min(max(inner, over_hub), 0.95 * n.lining_outer),
        "Two thirds of the outside, and clear of the hubs",
    )
    width = (n.lining_outer - n.lining_inner) / 2

    usual_width = coarseness * max(min(8.0, max(2.0, n.lining_outer / 60)) * slope, 1.5 * n.land)
    fitting = floor(
        (width + n.land) / ((given.cone_height * slope if given.cone_height else usual_width) + n.land) + NOISE
    )
    count = max(1, min(fitting, bounds.SURFACES))
    sheet.choose(
        "surfaces",
        count - count % 2 if count > 1 and not given.cone_height else count,
        "As many as fit at 2 to 8 mm high, or fewer for the pressure",
    )
    filling = (width - (n.surfaces - 1) * n.land) / (n.surfaces * slope)
    sheet.choose("cone_height", max(0.1, round_down(filling, 0.1)), "Fills the lining's width")
    for function in (eq.surface_width, eq.mean_diameter, eq.rings_end, eq.cone_area):
        sheet.compute(function)
    sheet.choose(
        "lining_thickness",
        round_up(n.crest_gap + max(1.5, n.lining_outer / 120), 0.5),
        "1.5 mm or more under the roots",
    )
    sheet.at_least(
        eq.rings_fit,
        0,
        "the rings run past the lining. Take fewer surfaces, a lower cone_height or a smaller lining_inner.",
    )
    sheet.at_least(eq.lining_over_hub, 1.5, "the lining reaches a hub. Raise lining_inner.")
    sheet.at_least(eq.lining_base, 0.5, "the reliefs cut through the lining. Raise lining_thickness.")


def _rating(spec: CouplingSpec, sheet: Sheet) -> None:
    n, rating = sheet.n, RATINGS[spec.parameters.rating]
    per_newton = sheet.trial(rating, clamp_force=1)
    needed = n.design_torque / per_newton if per_newton > 0 else 1e8
    sheet.choose("clamp_force", min(1e8, round_up(needed, 10 if needed > 200 else 1)), "What the torque needs", PAPER)
    sheet.compute(eq.torque_paper)
    sheet.compute(eq.torque_statics)
    sheet.compute(rating, "torque_capacity")
    sheet.at_least(
        rating,
        n.design_torque,
        f"the clutch would slip. It needs a clamp_force of {show(needed, 'N')}, or a larger lining.",
        "torque_capacity",
    )
    sheet.at_most(
        eq.lining_pressure,
        spec.limits.lining_pressure,
        "the lining is pressed too hard. Take a larger lining_outer, or a greater cone_height: the lands bear nothing.",
    )
    if rating is eq.torque_paper:
        sheet.warnings.append(
            f"rating: paper rates this clutch at {show(n.torque_paper, 'N·m')}, "
            f"{show(n.surfaces / n.faces, digits=3)} times "
            f"the {show(n.torque_statics, 'N·m')} that statics allows. Expect it to carry only the statics figure."
        )
