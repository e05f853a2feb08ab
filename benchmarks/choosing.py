"""How well sizing chooses and advises, on seeded designs.

python -m benchmarks.choosing search|advice|back|time [--cases N]
"""

import argparse
import shlex
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import count, islice
from multiprocessing import get_context
from statistics import median
from time import perf_counter
from typing import Any

import cadgen
from benchmarks.duties import random_design, random_designs, random_duty
from benchmarks.speed import in_loads, kernel_load
from cadgen import couplings
from cadgen.cli.options import overrides
from cadgen.pipeline.sizing import read, size_reading
from cadgen.sizing.goals import GOALS, Goal
from cadgen.sizing.search import search

LIMITS = {True: 0.3, False: 1}  # Kernel loads, to size a design that passes and one that does not.


def behind_exhaustive(coupling: str, seed: int, **given: float) -> dict[str, float]:
    """For each goal, by how much the search's design is worse than the best of all standard sizes."""
    source = random_duty(coupling, seed) | {"parameters": given}
    every = search(read(source).spec, goal=Goal(2.1, ("mass", "diameter"))).found
    result = {}
    for name, goal in GOALS.items():
        ours, best = goal.best(search(read(source | {"optimise": name}).spec).found), goal.best(every)
        figure = "mass" if name == "balanced" and ours.pieces == best.pieces else goal.figures[0]
        result[name] = getattr(ours, figure) / getattr(best, figure) - 1
    return result


def rejected(coupling: str) -> Iterator[dict[str, Any]]:
    """At most one for each duty."""
    for seed in count():
        yield from islice((source for source, ok in islice(random_designs(coupling, seed), 10) if not ok), 1)


def following_advice(source: dict[str, Any]) -> str:
    """What pasting the advice gives."""
    if not (advice := cadgen.size(source).advice):
        return "passes"
    if not (flags := [shlex.split(flag) for flag in advice.flags]):
        return "says that no change will do"
    settings = [value if flag == "--set" else f"duty.{flag[2:]}={value}" for flag, value in flags]
    if not size_reading(read(source, overrides(settings, None, None, None))).ok:
        return "STILL REJECTED"
    if flags[0][0] != "--set":
        return "passes with a lower duty"
    return "passes after several changes" if len(flags) > 1 else "passes"


def changed_by_giving_back(source: dict[str, Any]) -> dict[str, bool]:
    design = cadgen.size(source)
    before = {name: entry.value for name, entry in design.values.items()}
    result = {}
    for name, entry in design.values.items() if design.ok else ():
        if entry.origin == "sized":
            key = f"shafts.{name.removesuffix('_shaft')}" if name.endswith("_shaft") else f"parameters.{name}"
            again = size_reading(read(source, overrides([f"{key}={entry.value}"], None, None, None)))
            result[name] = {each: value.value for each, value in again.values.items()} != before
    return result


def _timed(source: dict[str, Any]) -> tuple[bool, float]:
    start = perf_counter()
    return cadgen.size(source).ok, perf_counter() - start


def _cold(work: Callable[..., Any], *arguments: Any) -> Any:
    """In a process of its own, so that no design gains from another's caches."""
    with get_context("fork").Pool(1) as pool:
        return pool.apply(work, arguments)


def sizing_times(sources: Iterable[dict[str, Any]]) -> str:
    """In kernel loads, for the designs that pass and for those that are rejected.

    A machine's pace drifts, so a design that comes near its limit is timed again, next to the kernel.
    """
    load, times = median(kernel_load() for _ in range(3)), {True: [], False: []}
    for source in sources:
        ok, seconds = _cold(_timed, source)
        near = seconds / load > 0.7 * LIMITS[ok]
        times[ok].append(in_loads(lambda _, source=source: _cold(_timed, source)[1]) if near else seconds / load)
    return "; ".join(
        f"{len(each)} {word}: median {median(each):.2f}, most {max(each):.2f}, {sum(t > top for t in each)} over {top}"
        for word, each, top in (("pass", times[True], LIMITS[True]), ("rejected", times[False], LIMITS[False]))
        if each
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=("search", "advice", "back", "time"))
    parser.add_argument("--cases", type=int, help="for each coupling")
    parser.add_argument("--couplings", default=",".join(couplings.NAMES))
    arguments, bad = parser.parse_args(), False
    for name in arguments.couplings.split(","):
        if arguments.what == "search":
            runs = [behind_exhaustive(name, seed) for seed in range(arguments.cases or 30)]
            worst = {goal: max(run[goal] for run in runs) for goal in GOALS}
            print(name, *(f"{goal} {share:+.1%}" for goal, share in worst.items()), flush=True)
            bad |= max(worst.values()) > 0.02
        elif arguments.what == "advice":
            outcomes = Counter(map(following_advice, islice(rejected(name), arguments.cases or 75)))
            print(name, dict(outcomes), flush=True)
            bad |= "STILL REJECTED" in outcomes
        elif arguments.what == "time":
            seeds = range(arguments.cases or 60)
            duties = [random_duty(name, seed) | {"optimise": list(GOALS)[seed % len(GOALS)]} for seed in seeds]
            cadgen.size(random_duty(name, -1))  # Loads the tables.
            given = [_cold(random_design, name, seed) for seed in seeds]
            print(name, "from the duty:", sizing_times(duties), flush=True)
            print(name, "with given values:", sizing_times(given), flush=True)
        else:
            sources = (
                make(name, seed) for seed in range(arguments.cases or 6) for make in (random_duty, random_design)
            )
            tries = [item for source in sources for item in changed_by_giving_back(source).items()]
            changed = [key for key, moved in tries if moved]
            print(name, f"{len(changed)} of {len(tries)} changed the design", *changed, flush=True)
            bad |= bool(changed)
    sys.exit(bad)


if __name__ == "__main__":
    main()
