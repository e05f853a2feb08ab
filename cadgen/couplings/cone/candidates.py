"""The cone clutch's candidates: the linings that sizing tries, the smallest first."""

from collections.abc import Iterator
from functools import partial
from itertools import dropwhile, product

from cadgen.core.maths import given_or
from cadgen.couplings.base import Rules, Rung
from cadgen.couplings.cone import rules
from cadgen.couplings.cone.checks import check
from cadgen.couplings.cone.dimensions import ConeCandidate, ConeShared
from cadgen.elements.duty import Abilities
from cadgen.standards.sizes import preferred_diameters

SPRING_COUNTS = (6, 8, 12, 16, 24)
STOUTNESS = (1, 2, 3)  # Factors on the plates' least thickness.
COARSENESS = (1, 1.5, 2, 3)  # Factors on the usual width of a conical surface.


def ladders(shared: ConeShared) -> Iterator[Iterator[Rung[ConeCandidate]]]:
    """Yield the linings with a release bearing, and then without one if the user's dimensions may leave it no room."""
    given = shared.spec.parameters
    least = (given.lining_inner or shared.collar.collar_bore) + 10
    linings = [size for size in preferred_diameters() if least <= size <= 12 * least] or [1.5 * least]
    if not given.lining_outer:
        linings = list(dropwhile(partial(rules.lining_fails, shared), linings)) or linings
    # Fewer and higher surfaces lose less area to their lands, but need thicker plates. They are tried only if the user
    # fixes the lining.
    coarseness = COARSENESS if given.lining_outer and not (given.surfaces or given.cone_height) else (1,)
    stoutness = STOUTNESS if given.light_plates and shared.spec.duty.driven_inertia else (1,)
    variants = list(product(coarseness, given_or(given.springs, SPRING_COUNTS), stoutness))
    may_lack_room = shared.bearings and given.bearing_bore is None and (given.lining_outer or given.spring_circle)
    for with_bearing in (True, False) if may_lack_room else (bool(shared.bearings),):
        yield (
            Rung(lining + rules.LEAST_RIM, [ConeCandidate(lining, *variant, with_bearing) for variant in variants])
            for lining in given_or(given.lining_outer, linings)
        )


RULES = Rules(
    abilities=Abilities(("disengage",), "both", peak_factor=0, centres_shafts=True),
    prepare=rules.prepare,
    ladders=ladders,
    size=rules.size,
    check=check,
    choices=("lining_outer", "springs"),
)
