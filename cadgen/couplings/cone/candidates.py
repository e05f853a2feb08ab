"""The linings to try, the smallest first."""

from collections.abc import Iterator
from functools import partial
from itertools import dropwhile, product

from cadgen.core.coupling import Rules
from cadgen.core.errors import KeyProblem
from cadgen.core.goal import Wanted
from cadgen.core.maths import NOISE, given_or
from cadgen.core.search import Trial, tried
from cadgen.core.sheet import Sheet
from cadgen.couplings.cone import rules
from cadgen.couplings.cone.bulk import bulk
from cadgen.couplings.cone.checks import check, check_release
from cadgen.couplings.cone.dimensions import ConeClutch, Shared
from cadgen.couplings.cone.release import choose_bearing, collar
from cadgen.couplings.cone.spec import CouplingSpec
from cadgen.elements.duty import allowables, size_load
from cadgen.elements.hub import Mount, shortest_hubs
from cadgen.elements.hub_checks import check_hubs
from cadgen.standards.sizes import preferred_diameters

SPRING_COUNTS = (6, 8, 12, 16, 24)
PATIENCE = 40
STOUTNESS = (1, 2, 3)
COARSENESS = (1, 1.5, 2, 3)  # Width of a surface over the usual one.


def candidates(spec: CouplingSpec, base: Sheet, wanted: Wanted) -> Iterator[Trial[ConeClutch]]:
    given = spec.parameters
    if given.lining_outer and given.lining_inner and given.lining_inner >= given.lining_outer:
        raise KeyProblem("parameters.lining_inner", f"must be smaller than lining_outer ({given.lining_outer:g} mm).")
    load = size_load(spec, base, reversible=True)
    # The springs are not sized yet, but the least pull leaves the driving hub room for an end plate.
    mounts = Mount(load.design_torque, pull=NOISE), Mount(load.design_torque, sliding=True)
    hubs = shortest_hubs(spec, given, base, *mounts)
    allowable, bearing = allowables(spec, base, hubs.widest), choose_bearing(spec, hubs)
    check_hubs(spec, base, load.design_torque, hubs)
    check_release(spec, base)
    if spec.duty.inertia and not spec.duty.speed:
        raise KeyProblem("duty.inertia", "a start needs duty.speed too.")
    base.beyond_sizing |= frozenset({"bearing_speed", "misalignment"})
    # Fewer and higher surfaces lose less area to their lands, but need thicker plates: only for a lining that is given.
    coarser = given.lining_outer and not (given.surfaces or given.cone_height)
    may_lack_room = bearing and given.bearing_bore is None and (given.lining_outer or given.spring_circle)
    cramped = False  # Only that lets the bearing go.
    for option in (bearing, None) if may_lack_room else (bearing,):
        wanted.start_afresh()
        shared = Shared(spec, load, allowable, hubs, collar(hubs, option))
        least = (given.lining_inner or shared.collar.collar_bore) + 10
        linings = [size for size in preferred_diameters() if least <= size <= 12 * least] or [1.5 * least]
        if not given.lining_outer:
            linings = list(dropwhile(partial(rules.lining_fails, shared, base), linings)) or linings
        for outer in given_or(given.lining_outer, linings):
            if wanted.past(outer + rules.LEAST_RIM) or wanted.hopeless(PATIENCE):
                break
            for coarseness, count in product(COARSENESS if coarser else (1,), given_or(given.springs, SPRING_COUNTS)):
                for stoutness in STOUTNESS if given.light_plates else (1,):
                    stout = shared._replace(stoutness=stoutness)
                    yield (trial := tried(base, partial(rules.size, stout, outer, coarseness, count)))
                    if trial.sheet.failed != ["peak_temperature"]:
                        break
                cramped |= "spring_room" in trial.sheet.failed and "bearing_load" not in trial.sheet.failed
        if wanted.found or not cramped:
            return


RULES = Rules(candidates, check, bulk, ("lining_outer", "springs"), cost=9)
