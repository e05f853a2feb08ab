"""The centrifugal clutch's candidates: the drums and numbers of shoes that sizing tries, the smallest drum first."""

from collections.abc import Iterator
from itertools import product

from cadgen.connections.ends import size_ends
from cadgen.connections.mount import HubLoads, Mount
from cadgen.connections.shaft.given import given_diameter
from cadgen.connections.shaft.sizing import least_diameter
from cadgen.core.design import show
from cadgen.core.errors import KeyProblem
from cadgen.core.maths import given_or, round_up
from cadgen.core.sheet import Sheet
from cadgen.core.trial import Trial
from cadgen.couplings.base import Rules, Rung
from cadgen.couplings.centrifugal import rules
from cadgen.couplings.centrifugal.checks import check
from cadgen.couplings.centrifugal.dimensions import (
    SHORTEST_ARC,
    CentrifugalCandidate,
    CentrifugalClutch,
    CentrifugalShared,
    Speeds,
)
from cadgen.couplings.centrifugal.spec import CentrifugalChecks, CentrifugalSpec
from cadgen.couplings.centrifugal.stops import check_overrun_early
from cadgen.elements.duty import Abilities, Load
from cadgen.elements.rope_link.clamp_size import STURDY_ROPE
from cadgen.elements.rope_link.sizing import ANGLE_CHECKS, advise_angles, check_givens
from cadgen.inputs.duty import Duty
from cadgen.standards.sizes import preferred_diameters

# Many shoes, whose springs are smaller, are tried only if no drum passes with few.
SHOE_COUNTS = ((3, 4, 6, 8), (12, 16))
SMALLEST_DRUM = 50


def prepare(spec: CentrifugalSpec, sheet: Sheet, load: Load) -> CentrifugalShared:
    given = spec.parameters
    check_givens(given)
    for key in ("outer_circle", "inner_circle", "shoe_inner_diameter"):
        if given.drum_diameter and (getattr(given, key) or 0) >= given.drum_diameter:
            raise KeyProblem(f"parameters.{key}", f"must be smaller than drum_diameter ({given.drum_diameter:g} mm).")
    speeds = _speeds(spec.duty, sheet)
    check_overrun_early(spec, sheet, load.design_torque)
    mount = Mount(HubLoads(given.reserve_factor * load.design_torque))
    # A hub that fails at the least slip torque fails with every drum.
    size_ends(spec, sheet.copy(), mount, mount).mark_hopeless(spec, sheet)
    return CentrifugalShared(
        spec, load, speeds, given_diameter(spec, "driving") or least_diameter(spec, sheet, load.design_torque)
    )


def _speeds(duty: Duty, sheet: Sheet) -> Speeds:
    if duty.speed is None:
        raise KeyProblem(
            "duty.speed", "missing. A centrifugal clutch's torque depends on its speed. Give one, such as 1450 rpm."
        )
    if duty.engage_speed is not None and duty.engage_speed >= duty.speed:
        raise KeyProblem(
            "duty.engage_speed",
            f"{show(duty.engage_speed, 'rpm')} is not below the running speed of {show(duty.speed, 'rpm')}, so the "
            "shoes would never press on the drum. Lower it, or leave it out for two thirds of the speed.",
        )
    rule = "The shoes touch the drum at two thirds of the running speed"
    engage = duty.engage_speed or sheet.note("engage_speed", 2 * duty.speed / 3, "rpm", rule, origin="default")
    return Speeds(duty.speed, engage)


def ladders(shared: CentrifugalShared) -> Iterator[Iterator[Rung[CentrifugalCandidate]]]:
    """Yield the drums with few steel shoes. The fallbacks are light shoes, many shoes, thin ropes, and short shoes."""
    given = shared.spec.parameters
    outer = given.outer_circle or 0
    inner = given.inner_circle or 0
    inside = given.shoe_inner_diameter or 0
    least = max(SMALLEST_DRUM, 3 * shared.least_shaft, outer + 10, inner + 20, inside + 20)
    drums = [size for size in preferred_diameters() if least <= size <= 6 * least] or [min(least, 5000)]
    cramped = given.drum_diameter or outer or inner or given.shoe_mass or given.pin_diameter or given.bush_diameter
    ropes = (0,) if given.rope_diameter else (STURDY_ROPE, 0) if cramped else (STURDY_ROPE,)
    weights = given_or(given.light_shoes, (False, True) if shared.spec.material.density > 5000 else (False,))
    shoe_counts = [(given.shoes,)] if given.shoes else SHOE_COUNTS
    kinds = [(*kind, SHORTEST_ARC) for kind in product(ropes, shoe_counts, weights)]
    if shared.spec.rule_set.long_shoes and not (given.shoe_angle or given.shoe_mass):
        # At high speed even light shoes can grip too hard, so short ones are tried last.
        kinds += [(ropes[0], counts, weights[-1], 0) for counts in shoe_counts]
    for thinnest, counts, light, arc in kinds:
        variants = _variants(shared, light, thinnest)
        if arc and light != weights[0]:  # The wide light shoes were tried beside the steel shoes.
            variants = variants[:1]
        yield (
            Rung(
                drum + 2 * (given.drum_wall or round_up(max(3, drum / 40))),
                [CentrifugalCandidate(float(drum), count, *variant, arc) for count in counts for variant in variants],
            )
            for drum in given_or(given.drum_diameter, drums)
        )


def _variants(shared: CentrifugalShared, light: bool, thinnest_rope: float) -> list[tuple[bool, float, float]]:
    """Return the usual shoes, and wider ones that take more of a start's heat. The wide ones are of light metal, or
    they would grip too hard.
    """
    given = shared.spec.parameters
    may_widen = (
        shared.spec.duty.driven_inertia
        and shared.spec.rule_set.wide_shoes
        and not (given.shoe_width or given.shoe_mass)
    )
    wide_and_light = given.light_shoes is not False and shared.spec.material.density > 5000
    return [(light, thinnest_rope, 0), *((wide_and_light, thinnest_rope, share) for share in (0.5, 1) if may_widen)]


def _is_too_small(spec: CentrifugalSpec, sheet: Sheet) -> bool:
    """Return whether the drum slips although its shoes fill it. More or lighter shoes then weigh no more."""
    given = spec.parameters
    return CentrifugalChecks.torque_capacity.name in sheet.failed and not (given.shoe_mass or given.shoe_angle)


RULES = Rules(
    abilities=Abilities(("soft_start",), "overrun", peak_factor=0),
    prepare=prepare,
    ladders=ladders,
    size=rules.size,
    check=check,
    choices=("drum_diameter", "shoes"),
    repeats=lambda candidate: candidate.shoes,
    growth_per_failure=0.02,
    is_too_small=_is_too_small,
)


def advise(spec: CentrifugalSpec, trial: Trial[CentrifugalClutch]) -> None:
    """Add the offset angles that would pass to the remedies of a rejected design."""
    d = trial.dimensions
    same = CentrifugalCandidate(d.circles.drum_diameter, d.ropes, d.light_shoes, 0)

    def passes(angle: float) -> bool:
        turned = spec.with_parameters(rope_diameter=d.link.cable.diameter, offset_angle=angle)
        return bool(spec.parameters.offset_angle) and not RULES.attempt(turned, RULES.begin(turned), same).sheet.failed

    advise_angles(trial.sheet, spec.parameters, (*ANGLE_CHECKS, "spring_gap", "rest_gap", "shoe_tilt"), passes)
