"""The circles and ropes to try, the smallest coupling first."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from cadgen.core.maths import given_or, round_down, round_up, sin
from cadgen.core.trial import Trial
from cadgen.couplings.base import Rules, Rung
from cadgen.couplings.rope import rules
from cadgen.couplings.rope.checks import check
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.rules import Candidate, Shared
from cadgen.couplings.rope.screen import LEAST_CIRCLE_RATIO, ROPE_COUNTS, Screen
from cadgen.couplings.rope.spec import CouplingSpec
from cadgen.elements.duty import Abilities
from cadgen.elements.rope_link.clamp_size import STURDY_ROPE
from cadgen.elements.rope_link.sizing import ANGLE_CHECKS, advise_angles
from cadgen.standards.ropes import Rope, ropes
from cadgen.standards.sizes import preferred_diameters

LARGEST = 12  # Outer circle, in hubs.
LEAST_BORDER = 10  # Of a flange round its circle.


def ladders(shared: Shared) -> Iterator[Iterable[Rung[Candidate]]]:
    """Yield the preferred outer circles, and as a fallback a coarse grid without the preferences."""
    given, screen = shared.spec.parameters, Screen(shared)
    choices = ropes(given.rope_type, given.rope_diameter)
    if given.outer_circle and given.inner_circle and given.ropes and len(choices) == 1:
        yield [Rung(0, [Candidate(given.outer_circle, given.inner_circle, given.ropes, choices[0])])]
        return
    sturdy = [each for each in choices if each.diameter >= STURDY_ROPE] or choices
    least = LEAST_CIRCLE_RATIO * (given.inner_circle or shared.ends.driven.diameter)
    most = max(2 * least, LARGEST * shared.ends.widest, 200)
    outers = given_or(given.outer_circle, [size for size in preferred_diameters() if least <= size <= most])
    yield (
        Rung(given.outer_flange_diameter or outer + LEAST_BORDER, screen.promising(outer, sturdy)) for outer in outers
    )
    yield (Rung(outer, _coarse_grid(screen, outer, sturdy, choices)) for outer in _coarse_circles(shared))


def _coarse_circles(shared: Shared) -> Sequence[float]:
    given = shared.spec.parameters
    core = given.inner_circle or shared.ends.driven.diameter + 20
    outers = [round_up(core * ratio, 5) for ratio in (1.5, 2, 3, 4.5, 7)]
    if given.outer_flange_diameter:
        inside = (round_down(given.outer_flange_diameter * share) for share in (0.95, 0.9, 0.85, 0.8))
        outers += [outer for outer in inside if outer > core]
    return given_or(given.outer_circle, sorted(outer for outer in outers if outer <= 5000) or outers[:1])


def _coarse_grid(screen: Screen, outer: float, sturdy: Sequence[Rope], choices: Sequence[Rope]) -> Iterator[Candidate]:
    """Yield candidates that are not screened. They also give a rejection its nearest miss."""

    def thinnest(tension: float, among: Sequence[Rope]) -> Rope:
        return (screen.strong_enough(tension, among) or among[-1:])[0]

    given = screen.given
    inners = [round_up(outer * share, 0.5 if outer < 50 else 1) for share in (0.5, 0.6, 0.7, 0.8)]
    for count, inner in product(given_or(given.ropes, ROPE_COUNTS[:6]), given_or(given.inner_circle, inners)):
        tension = screen.tension(outer, inner, count)
        roomy = inner * sin(180 / count) > 4 * thinnest(tension, choices).diameter + 8
        if roomy or given.ropes or count == ROPE_COUNTS[0]:
            # With and without a reserve for the offset.
            cables = thinnest(tension, sturdy), thinnest(1.3 * tension, sturdy), thinnest(tension, choices)
            yield from (Candidate(outer, inner, count, cable) for cable in dict.fromkeys(cables))


RULES = Rules(
    abilities=Abilities(("join",), "one", peak_factor=1.5),  # Past that, its clamps slip.
    prepare=rules.prepare,
    ladders=ladders,
    size=rules.size,
    check=check,
    choices=("outer_circle", "inner_circle", "ropes", "rope_diameter"),
    repeats=lambda candidate: candidate.ropes,
)


def at_angle(spec: CouplingSpec, d: RopeCoupling, angle: float) -> Trial[RopeCoupling]:
    """Size the same circles and ropes at another offset angle."""
    turned, cable = spec.with_parameters(offset_angle=angle), ropes(d.link.cable.type, d.link.cable.diameter)[0]
    return RULES.attempt(turned, RULES.begin(turned), Candidate(d.outer_circle, d.inner_circle, d.ropes, cable))


def advise(spec: CouplingSpec, trial: Trial[RopeCoupling]) -> None:
    def passes(angle: float) -> bool:
        """An angle that was sized has been tried everywhere already."""
        return bool(spec.parameters.offset_angle) and not at_angle(spec, trial.dimensions, angle).sheet.failed

    advise_angles(trial.sheet, spec.parameters, ANGLE_CHECKS, passes)
