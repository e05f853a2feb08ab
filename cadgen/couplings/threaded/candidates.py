"""The threaded coupling's candidates: the threads that sizing tries, the smallest first."""

from collections.abc import Iterator
from itertools import groupby

from cadgen.core.trial import Trial
from cadgen.couplings.base import Rules, Rung
from cadgen.couplings.threaded import rules
from cadgen.couplings.threaded.checks import check
from cadgen.couplings.threaded.dimensions import ThreadedCoupling
from cadgen.couplings.threaded.spec import ThreadedSpec
from cadgen.elements.duty import Abilities
from cadgen.inputs import bounds
from cadgen.standards.threads import Thread, find_thread, threads


def ladders(shared: rules.ThreadedShared) -> Iterator[Iterator[Rung[Thread]]]:
    """Yield the threads to try as one ladder, with a rung for each diameter that holds its pitches."""
    given = shared.spec.parameters
    longest = max(given.thread_length or 0, given.socket_thread_length or 0)
    # Finer threads are easily cross-threaded, gall, and cannot be printed.
    coarse = [t for t in threads(2) if t.pitch >= max(1.5, min(t.diameter / 24, 6), longest / bounds.TURNS)]
    usable = (
        [find_thread(given.thread)] if given.thread else [t for t in coarse if t.minor_diameter > shared.ends.widest]
    )
    by_diameter = groupby(usable or [Thread(300, 8)], lambda thread: thread.diameter)
    yield (Rung(given.outer_diameter or diameter + 5, pitches) for diameter, pitches in by_diameter)


RULES = Rules(
    abilities=Abilities(("rigid", "join"), "overrun", rigid=True),
    prepare=rules.prepare,
    ladders=ladders,
    size=rules.size,
    check=check,
    choices=("thread",),
)


def advise(spec: ThreadedSpec, trial: Trial[ThreadedCoupling]) -> None:
    """Tell the user if the design was rejected because the table of threads has no larger one."""
    at_the_end = trial.dimensions.form.major_diameter >= threads(2)[-1].diameter
    if trial.sheet.remediable and at_the_end and not spec.parameters.thread:
        trial.sheet.add_to_remedy(trial.sheet.failed[-1], "The table of threads ends at M300.")
