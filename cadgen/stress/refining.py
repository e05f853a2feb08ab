"""Solves one part on finer and finer meshes, until its stresses settle."""

from cadgen.core.errors import BuildError
from cadgen.core.loading import Site
from cadgen.stress import read_stresses
from cadgen.stress.meshing import mesh_of
from cadgen.stress.results import SETTLED, Balance, Job, Solution
from cadgen.stress.solver import MODULUS, ElasticBody

LEVELS = (0.85, 0.62, 0.45, 0.33, 0.24)  # For each mesh in turn, the factor on the elements' size at each place.
_FINEST_USUAL = 0.45  # Each finer mesh takes four times as long, and is made only for a verdict in doubt.
_FINER_ELSEWHERE = 0.85
_MOST_ELEMENTS = 30_000  # No finer mesh after one of this size: it would need over a gigabyte.
_IMBALANCE = 0.02
_TRIFLE = 0.2  # A share of the limit. The change of a smaller stress is measured against this.


def solve(job: Job) -> Solution:
    places = job.loaded.places
    overall = 1.0
    last = None
    for local in LEVELS:
        mesh, overall = mesh_of(job, local, overall)
        body = ElasticBody(mesh, job.density)
        cases, balances = zip(*map(body.solve, job.loaded.cases), strict=True)
        del body
        stresses = {place.name: read_stresses.judged(place, cases) for place in places}
        if last:
            changes = {place.name: _change(place, last[place.name], stresses[place.name]) for place in places}
            unsettled = [place for place in places if max(changes[place.name]) >= SETTLED]
            if local <= _FINEST_USUAL:
                unsettled = [
                    place for place in unsettled if _is_near_limit(place, stresses[place.name], changes[place.name])
                ]
            if not unsettled or mesh.ne > _MOST_ELEMENTS:
                break
        last = stresses
        if mesh.ne < _MOST_ELEMENTS:
            overall *= _FINER_ELSEWHERE
    for case, balance in zip(job.loaded.cases, balances, strict=True):
        _require_balance(case.name, balance)
    travels = {
        place.name: MODULUS / job.modulus * read_stresses.deflection(place, cases[-1])
        for place in places
        if place.deflection
    }
    return Solution(stresses, changes, travels, list(balances), mesh.ne, read_stresses.skin(cases))


def _change(place: Site, coarse: tuple[float, float], fine: tuple[float, float]) -> tuple[float, ...]:
    """Return how much each of a place's two stresses has changed from a coarse mesh to a finer one, as a share."""
    figures = zip(coarse, fine, place.limits, strict=True)
    return tuple(abs(after - before) / max(after, _TRIFLE * limit) for before, after, limit in figures)


def _is_near_limit(place: Site, stresses: tuple[float, float], changes: tuple[float, ...]) -> bool:
    """Tell whether a finer mesh might bring a place's stress near enough to its limit to matter."""
    figures = zip(stresses, changes, place.limits, strict=True)
    return any(stress * (1 + 2 * change) > 0.8 * limit for stress, change, limit in figures)


def _require_balance(case: str, balance: Balance) -> None:
    if not balance.missed <= _IMBALANCE:
        raise BuildError(f"the loads of the case '{case}' miss the design's torque or thrust by {balance.missed:.1%}")
    if not balance.unbalanced <= _IMBALANCE:
        raise BuildError(f"the supports of the case '{case}' leave {balance.unbalanced:.1%} of the loads unbalanced")
