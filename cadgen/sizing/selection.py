"""The first stage of an evaluation: selects the parts, by the first of three ways that gives any.

1. By today's rules, meeting as many of the coupling's aims as can be met.
2. For a file of an older format, by that format's rules. Today's failures then become cautions.
3. For the steady torque alone, where no size takes the peak. The peak is then the check that rejects the design.
"""

from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import NamedTuple

from cadgen import couplings
from cadgen.core.design import Value
from cadgen.core.trial import Trial
from cadgen.couplings.base import Dimensions
from cadgen.elements.duty import greatest_peak, report_duty, without_peaks
from cadgen.inputs.migration import former_rules
from cadgen.inputs.spec import Spec
from cadgen.sizing.as_built import sizes_of, with_sizes
from cadgen.sizing.given_dimensions import FreeDesigns, best_trial
from cadgen.sizing.rating import torque_rating
from cadgen.sizing.search import passing, search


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
    for aim in couplings.named(spec.coupling).aims:
        if aim.is_assumed(spec):
            sheet.note(aim.key, aim.value, spec.duty.units()[aim.key], aim.meaning, origin="default")
    return selection


def _by_todays_rules(spec: Spec, known: FreeDesigns) -> Selection:
    for aimed in _with_aims(spec):
        trial = best_trial(aimed, known)
        if not trial.sheet.failed:
            break
    return Selection(trial, aimed)


def _with_aims(spec: Spec) -> Iterator[Spec]:
    """Yield the spec with all its aims given as facts, then with fewer of them, and last as it is."""
    aims = [aim for aim in couplings.named(spec.coupling).aims if aim.is_assumed(spec) and aim.steers(spec)]
    for count in range(len(aims), 0, -1):
        for kept in combinations(aims, count):
            yield spec.with_duty(**{aim.key: aim.value for aim in kept})
    yield spec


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
    if not (abilities.peak_factor and greatest_peak(spec.duty)):
        return None
    steady = _by_todays_rules(without_peaks(spec, abilities), known)
    if steady.trial.sheet.failed:
        return None
    sizes = sizes_of(spec, steady.trial)
    rating = torque_rating(with_sizes(spec, sizes), steady.trial.dimensions.load.design_torque)
    most = abilities.peak_factor * rating
    peaks = {"peak_torque": spec.duty.peak_torque, "start_torque": spec.duty.start_torque}
    bearable = spec.with_duty(**{name: min(peak, most) for name, peak in peaks.items() if peak})
    trial = _judged_with(bearable, sizes)
    return steady if trial.sheet.failed else Selection(trial, bearable)


def _judged_with(spec: Spec, sizes: Mapping[str, Value]) -> Trial[Dimensions]:
    """Check the parts of another search against this spec. The report still calls their values sized."""
    trial = search(with_sizes(spec, sizes)).result
    for name, entry in sizes.items():
        trial.sheet.note(name, entry.value, entry.unit, entry.basis.text, entry.basis.source, "sized")
    return trial
