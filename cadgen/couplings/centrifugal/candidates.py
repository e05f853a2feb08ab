"""The drums and numbers of shoes to try, the smallest drum first."""

from collections.abc import Iterator
from functools import partial
from itertools import product
from math import inf, pow

from cadgen.core.coupling import Rules
from cadgen.core.design import show
from cadgen.core.errors import KeyProblem
from cadgen.core.goal import Figures, Wanted
from cadgen.core.maths import given_or, round_up
from cadgen.core.search import Trial, tried
from cadgen.core.sheet import Sheet
from cadgen.couplings.centrifugal import rules
from cadgen.couplings.centrifugal.bulk import bulk, pieces_per_shoe
from cadgen.couplings.centrifugal.checks import check
from cadgen.couplings.centrifugal.dimensions import Candidate, CentrifugalClutch, Speeds
from cadgen.couplings.centrifugal.spec import CentrifugalDuty, CouplingSpec
from cadgen.elements.duty import size_load
from cadgen.elements.hub import Mount, shortest_hubs
from cadgen.elements.hub_checks import check_hubs
from cadgen.elements.rope_link import sizing
from cadgen.elements.rope_link.clamp_size import STURDY_ROPE
from cadgen.elements.shaft import given_diameter, least_diameter
from cadgen.standards.sizes import preferred_diameters

SHOE_COUNTS = ((3, 4, 6, 8), (12, 16))  # The many only where no drum passes with fewer: their springs are smaller.
SMALLEST_DRUM = 50
PATIENCE = 8  # Drums.
STEEPEST_RISE = 9  # Torque goes with the fifth power of a drum, and more steeply where its parts barely fit.


def candidates(spec: CouplingSpec, base: Sheet, wanted: Wanted) -> Iterator[Trial[CentrifugalClutch]]:
    given = spec.parameters
    sizing.check_givens(given)
    outer, inner, inside = given.outer_circle or 0, given.inner_circle or 0, given.shoe_inner_diameter or 0
    for key, size in (("outer_circle", outer), ("inner_circle", inner), ("shoe_inner_diameter", inside)):
        if given.drum_diameter and size >= given.drum_diameter:
            raise KeyProblem(f"parameters.{key}", f"must be smaller than drum_diameter ({given.drum_diameter:g} mm).")
    speeds, load = _speeds(spec.duty, base), size_load(spec, base)
    # What fails at the least slip torque fails at any.
    probe, mount = base.copy(), Mount(given.reserve_factor * load.design_torque)
    check_hubs(spec, probe, mount.torque, shortest_hubs(spec, given, probe, mount, mount))
    base.beyond_sizing |= frozenset({"hub_wall", "key_fits", *probe.failed})
    least_shaft = given_diameter(spec, "driving") or least_diameter(spec, base, load.design_torque)
    least = max(SMALLEST_DRUM, 3 * least_shaft, outer + 10, inner + 20, inside + 20)
    drums = [size for size in preferred_diameters() if least <= size <= 6 * least] or [min(least, 5000)]
    sized, hemmed_in = partial(rules.size, spec, load, speeds), given.drum_diameter or outer or inner or given.shoe_mass
    ropes = (STURDY_ROPE, 0)[: 1 + bool(hemmed_in or given.pin_diameter or given.bush_diameter)]
    weights = given_or(given.light_shoes, (False, True) if spec.material.density > 5000 else (False,))
    for thinnest, counts, light in product(
        ropes if given.clamp == "headed" and not given.rope_diameter else (0,),
        [(given.shoes,)] if given.shoes else SHOE_COUNTS,
        weights,
    ):
        least_drums = dict.fromkeys(counts, 0.0)
        wanted.start_afresh()
        for drum in given_or(given.drum_diameter, wanted.from_smallest(drums)):
            bound = Figures(drum + 2 * (given.drum_wall or round_up(max(3, drum / 40))))
            for count in () if wanted.past(bound.diameter) or wanted.hopeless(PATIENCE * len(counts)) else counts:
                pieces = 2 + count * pieces_per_shoe(spec)
                if drum >= least_drums[count] and not wanted.beaten(bound._replace(pieces=pieces)):
                    yield (trial := tried(base, partial(sized, Candidate(float(drum), count, light, thinnest))))
                    least_drums[count] = 0 if wanted.thorough else _next_worth_trying(spec, trial)
        if wanted.found:
            return


def _next_worth_trying(spec: CouplingSpec, trial: Trial[CentrifugalClutch]) -> float:
    """The least drum in which as many shoes could pass."""
    given, d, failed = spec.parameters, trial.dimensions, trial.sheet.failed
    share = d.rating.capacity.value / d.load.design_torque
    if "lining_pressure" in failed and share > 1.5 * given.reserve_factor:
        return inf  # The lightest shoe already presses too hard, and in a larger drum it will press harder.
    # A shoe on a given circle deepens with the drum, so its torque may leap.
    if "torque_capacity" in failed and not (given.shoe_inner_diameter or given.outer_circle):
        return d.circles.drum_diameter / pow(max(0.1, share), 1 / STEEPEST_RISE)
    return 0


def _speeds(duty: CentrifugalDuty, sheet: Sheet) -> Speeds:
    if duty.speed is None:
        raise KeyProblem("duty.speed", "missing. A centrifugal clutch's torque depends on its speed, such as 1450 rpm.")
    if duty.engage_speed is not None and duty.engage_speed >= duty.speed:
        raise KeyProblem(
            "duty.engage_speed",
            f"{show(duty.engage_speed, 'rpm')} is not below the running speed of {show(duty.speed, 'rpm')}, so the "
            "shoes would never press on the drum. Lower it, or leave it out for two thirds of the speed.",
        )
    rule = "Two thirds of the running speed"
    engage = duty.engage_speed or sheet.note("engage_speed", 2 * duty.speed / 3, "rpm", rule, origin="default")
    return Speeds(duty.speed, engage)


RULES = Rules(candidates, check, bulk, ("drum_diameter", "shoes"), cost=14)


def advise(spec: CouplingSpec, trial: Trial[CentrifugalClutch]) -> None:
    d = trial.dimensions
    same = {"drum_diameter": d.circles.drum_diameter, "shoes": d.ropes, "light_shoes": d.light_shoes}
    same["rope_diameter"] = d.link.cable.diameter

    def passes(angle: float) -> bool:
        turned = spec.with_parameters(**same, offset_angle=angle)
        return bool(spec.parameters.offset_angle) and not RULES.size(turned).sheet.failed

    names = (*sizing.ANGLE_CHECKS, "spring_gap", "rest_gap", "shoe_tilt")
    sizing.advise_angles(trial.sheet, spec.parameters, names, passes)
