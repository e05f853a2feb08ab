"""The rope coupling's candidates: the circles and ropes that sizing tries, the smallest coupling first."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import product

from cadgen.core.maths import given_or, round_down, round_up, sin
from cadgen.core.trial import Trial
from cadgen.couplings.base import Rules, Rung
from cadgen.couplings.rope import rules
from cadgen.couplings.rope.checks import check
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.rules import RopeCandidate, RopeShared
from cadgen.couplings.rope.screening import LEAST_CIRCLE_RATIO, ROPE_COUNTS, Screen
from cadgen.couplings.rope.spec import RopeSpec
from cadgen.elements.duty import Abilities
from cadgen.elements.rope_link.clamp_size import STURDY_ROPE
from cadgen.elements.rope_link.sizing import ANGLE_CHECKS, advise_angles
from cadgen.standards.ropes import Rope, ropes
from cadgen.standards.sizes import preferred_diameters

LARGEST = 12  # The largest outer circle to try, in hub diameters.
LEAST_BORDER = 10  # A flange's diameter exceeds its circle of clamps by at least this, in mm.


def ladders(shared: RopeShared) -> Iterator[Iterable[Rung[RopeCandidate]]]:
    """Yield the preferred outer circles with their screened candidates, and then a coarse grid as a fallback."""
    given = shared.spec.parameters
    screen = Screen(shared)
    choices = ropes(given.rope_type, given.rope_diameter)
    if given.outer_circle and given.inner_circle and given.ropes and len(choices) == 1:
        yield [Rung(0, [RopeCandidate(given.outer_circle, given.inner_circle, given.ropes, choices[0])])]
        return
    sturdy = [each for each in choices if each.diameter >= STURDY_ROPE] or choices
    least = LEAST_CIRCLE_RATIO * (given.inner_circle or shared.ends.driven.diameter)
    most = max(2 * least, LARGEST * shared.ends.widest, 200)
    outers = given_or(given.outer_circle, [size for size in preferred_diameters() if least <= size <= most])

    def screened(outer: float) -> Rung[RopeCandidate]:
        promising = partial(screen.promising, outer, sturdy)
        return Rung(given.outer_flange_diameter or outer + LEAST_BORDER, promising(), promising)

    yield map(screened, outers)
    yield (Rung(outer, _coarse_grid(screen, outer, sturdy, choices)) for outer in _coarse_circles(shared))


def _coarse_circles(shared: RopeShared) -> Sequence[float]:
    given = shared.spec.parameters
    core = given.inner_circle or shared.ends.driven.diameter + 20
    outers = [round_up(core * ratio, 5) for ratio in (1.5, 2, 3, 4.5, 7)]
    if given.outer_flange_diameter:
        inside = (round_down(given.outer_flange_diameter * share) for share in (0.95, 0.9, 0.85, 0.8))
        outers += [outer for outer in inside if outer > core]
    return given_or(given.outer_circle, sorted(outer for outer in outers if outer <= 5000) or outers[:1])


def _coarse_grid(
    screen: Screen, outer: float, sturdy: Sequence[Rope], choices: Sequence[Rope]
) -> Iterator[RopeCandidate]:
    """Yield a coarse grid of unscreened candidates. If all of them fail, the rejection shows the nearest miss."""

    def thinnest(tension: float, among: Sequence[Rope]) -> Rope:
        return (screen.strong_enough(tension, among) or among[-1:])[0]

    given = screen.given
    inners = [round_up(outer * share, 0.5 if outer < 50 else 1) for share in (0.5, 0.6, 0.7, 0.8)]
    for count, inner in product(given_or(given.ropes, ROPE_COUNTS[:6]), given_or(given.inner_circle, inners)):
        tension = screen.tension(outer, inner, count)
        roomy = inner * sin(180 / count) > 4 * thinnest(tension, choices).diameter + 8
        if roomy or given.ropes or count == ROPE_COUNTS[0]:
            # Try ropes with and without spare strength for the shafts' offset.
            cables = thinnest(tension, sturdy), thinnest(1.3 * tension, sturdy), thinnest(tension, choices)
            yield from (RopeCandidate(outer, inner, count, cable) for cable in dict.fromkeys(cables))


RULES = Rules(
    abilities=Abilities(("join",), "one", peak_factor=1.5),  # The clamps slip at a higher peak.
    prepare=rules.prepare,
    ladders=ladders,
    size=rules.size,
    check=check,
    choices=("outer_circle", "inner_circle", "ropes", "rope_diameter"),
    repeats=lambda candidate: candidate.ropes,
)


def at_angle(spec: RopeSpec, d: RopeCoupling, angle: float) -> Trial[RopeCoupling]:
    """Size the same circles and ropes at another offset angle."""
    turned = spec.with_parameters(offset_angle=angle)
    cable = ropes(d.link.cable.type, d.link.cable.diameter)[0]
    return RULES.attempt(turned, RULES.begin(turned), RopeCandidate(d.outer_circle, d.inner_circle, d.ropes, cable))


def advise(spec: RopeSpec, trial: Trial[RopeCoupling]) -> None:
    """Add the offset angles that would pass to the remedies of a rejected design."""

    def passes(angle: float) -> bool:
        """Return whether the design passes at this angle. If the user gave no angle, sizing has tried them all."""
        return bool(spec.parameters.offset_angle) and not at_angle(spec, trial.dimensions, angle).sheet.failed

    advise_angles(trial.sheet, spec.parameters, ANGLE_CHECKS, passes)
