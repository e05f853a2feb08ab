"""The first stage of an evaluation: selects the parts, by the first of three ways that gives any.

1. By today's rules, meeting as many of the coupling's aims as can be met.
2. For a file of an older format, by that format's rules. Today's failures then become cautions.
3. For the steady torque alone, where no size takes the peak. The peak is then the check that rejects the design.
"""

from collections.abc import Mapping
from functools import cache, reduce
from itertools import combinations
from math import pi
from typing import NamedTuple

from cadgen import couplings
from cadgen.core.design import Value
from cadgen.core.trial import Trial
from cadgen.couplings.base import Dimensions
from cadgen.elements.aims import Aim
from cadgen.elements.duty import greatest_peak, report_duty
from cadgen.inputs.migration import former_rules
from cadgen.inputs.spec import Spec
from cadgen.sizing.as_built import sizes_of, with_sizes
from cadgen.sizing.given_dimensions import FreeDesigns, best_trial
from cadgen.sizing.rating import torque_rating
from cadgen.sizing.search import passing, search

_LONG_START = 30  # Seconds that the design torque needs to bring the load up to speed.


class Selection(NamedTuple):
    """The selected parts, or the nearest miss, and the spec that they were sized for."""

    trial: Trial[Dimensions]
    sized_for: (
        Spec  # The user's spec, with the aims that are met given, and with no more of a peak than the parts take.
    )
    by_former_rules: bool = False


def select_parts(spec: Spec, known: FreeDesigns) -> Selection:
    """Return the best parts for the spec. If none pass, return the trial that came nearest."""
    selection = _by_todays_rules(spec, known)
    if selection.trial.sheet.failed:
        selection = _by_former_rules(spec) or _for_steady_torque(spec, known) or selection
    sheet = selection.trial.sheet
    if selection.sized_for is not spec:
        report_duty(sheet, spec.duty)  # The report shows the user's own duty.
    for aim in couplings.named(spec.coupling).aims_for(spec):
        aim.report(spec, sheet)
    return selection


def _by_todays_rules(spec: Spec, known: FreeDesigns) -> Selection:
    """Search with all the aims taken as given. If that fails, keep as many as will pass."""

    @cache
    def with_aims(*kept: Aim) -> Selection:
        aimed = reduce(lambda so_far, aim: aim.taken_as_given(so_far), kept, spec)
        return Selection(best_trial(aimed, known), aimed)

    def is_sound(selection: Selection) -> bool:
        return not (selection.trial.sheet.failed or any(aim.spoils(spec, selection.trial) for aim in aims))

    aims = [aim for aim in couplings.named(spec.coupling).aims_for(spec) if aim.steers(spec)]
    # If no design passes without the aims, the search with them would be long, and of no use.
    if aims and _is_in_doubt(spec) and with_aims().trial.sheet.failed:
        return with_aims()
    with_all = with_aims(*aims)
    if not aims or is_sound(with_all):
        return with_all
    with_none = with_aims()
    if not (with_all.trial.sheet.failed or is_sound(with_none)):
        return with_all
    if with_none.trial.sheet.failed:
        return with_none
    with_some = (with_aims(*kept) for count in range(len(aims) - 1, 0, -1) for kept in combinations(aims, count))
    best = next((each for each in with_some if is_sound(each)), with_none)
    missed_start = with_all.sized_for.peak_to_size_for
    if missed_start and best.sized_for.peak_to_size_for is None:
        return _at_greatest_peak(best.sized_for, best, missed_start)
    return best


def _is_in_doubt(spec: Spec) -> bool:
    """Whether a rejection is likely: a hub already fails, the room is limited, or a long start heats a clutch."""
    rules = couplings.named(spec.coupling).rules
    sheet = rules.begin(spec).sheet
    momentum = (spec.duty.driven_inertia or 0) * (spec.duty.speed or 0) * pi / 30
    runs_hot = rules.abilities.slips and momentum > _LONG_START * sheet.figure("design_torque")
    return bool(sheet.beyond_sizing or spec.limits.outer_diameter or spec.limits.length or runs_hot)


def _by_former_rules(spec: Spec) -> Selection | None:
    """Return the parts that the file's own format passes, judged by today's rules with each failure excused."""
    former = former_rules(spec)
    if former is spec or not (trial := passing(former)):
        return None
    sized_for = spec.model_copy(update={"duty": former.duty})
    today = _judged_with(sized_for, sizes_of(spec, trial))
    today.sheet.excuse_failures()
    return Selection(today, sized_for, by_former_rules=True)


def _for_steady_torque(spec: Spec, known: FreeDesigns) -> Selection | None:
    """Return the parts that the steady torque needs, checked at as much of the given peak as they take."""
    abilities = couplings.named(spec.coupling).rules.abilities
    if not (peak := greatest_peak(spec, abilities)):
        return None
    steady = _by_todays_rules(spec.sized_for_peak(0), known)
    if steady.trial.sheet.failed:
        return None
    return _at_greatest_peak(spec, steady, peak)


def _at_greatest_peak(spec: Spec, steady: Selection, peak: float) -> Selection:
    """Return the parts of `steady`, checked at as much of this peak as they take.

    Checked at the steady torque alone, they would show better margins than parts that take a smaller peak do.
    """
    abilities = couplings.named(spec.coupling).rules.abilities
    sizes = sizes_of(spec, steady.trial)
    rating = torque_rating(with_sizes(spec, sizes), steady.trial.dimensions.load.design_torque)
    bearable = spec.sized_for_peak(min(peak, steady.trial.dimensions.listed_peak or abilities.peak_factor * rating))
    trial = _judged_with(bearable, sizes)
    return steady if trial.sheet.failed else Selection(trial, bearable)


def _judged_with(spec: Spec, sizes: Mapping[str, Value]) -> Trial[Dimensions]:
    """Check the parts of another search against this spec. The report still calls their values sized."""
    trial = search(with_sizes(spec, sizes)).result
    for name, entry in sizes.items():
        trial.sheet.note(name, entry.value, entry.unit, entry.basis.text, entry.basis.source, "sized")
    return trial
