"""The threads to try, the smallest first."""

from collections.abc import Iterator
from functools import partial

from cadgen.core.coupling import Rules
from cadgen.core.goal import Wanted
from cadgen.core.search import Trial, tried
from cadgen.core.sheet import Sheet
from cadgen.couplings.threaded import rules
from cadgen.couplings.threaded.bulk import bulk
from cadgen.couplings.threaded.checks import check
from cadgen.couplings.threaded.dimensions import Threaded
from cadgen.couplings.threaded.spec import CouplingSpec
from cadgen.elements.duty import size_load
from cadgen.elements.hub_checks import check_hubs
from cadgen.inputs import bounds
from cadgen.standards.threads import Thread, find_thread, threads


def candidates(spec: CouplingSpec, base: Sheet, wanted: Wanted) -> Iterator[Trial[Threaded]]:
    """By thread diameter; within one, by outer diameter and then length."""
    given, load = spec.parameters, size_load(spec, base, overruns=True)
    base.beyond_sizing |= frozenset({"loosening", "misalignment"})
    hubs = rules.shortest_hubs(spec, base, load)
    check_hubs(spec, base, load.design_torque, hubs)
    longest = max(given.thread_length or 0, given.socket_thread_length or 0)
    # Finer threads cross, gall and do not print.
    coarse = [t for t in threads(2) if t.pitch >= max(1.5, min(t.diameter / 24, 6), longest / bounds.TURNS)]
    usable = [find_thread(given.thread)] if given.thread else [t for t in coarse if t.minor_diameter > hubs.widest]
    usable = usable or [Thread(300, 8)]
    for diameter in dict.fromkeys(thread.diameter for thread in usable):
        if wanted.past(given.outer_diameter or diameter + 5):
            return
        trials = [tried(base, partial(rules.size, spec, load, hubs, t)) for t in usable if t.diameter == diameter]
        yield from sorted(trials, key=lambda trial: (trial.dimensions.outer_diameter, trial.dimensions.length))


RULES = Rules(candidates, check, bulk, ("thread",))


def advise(spec: CouplingSpec, trial: Trial[Threaded]) -> None:
    at_the_end = trial.dimensions.form.major_diameter >= threads(2)[-1].diameter
    if trial.nearest_miss and at_the_end and not spec.parameters.thread:
        trial.sheet.add_to_mend(trial.sheet.failed[-1], "The table of threads ends at M300.")
