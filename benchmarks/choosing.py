"""Measures how well sizing chooses and advises, on seeded designs.

python -m benchmarks.choosing search|advice|life|back|time [--cases N]
"""

import argparse
import re
import shlex
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import count, islice
from multiprocessing import get_context
from statistics import median
from time import perf_counter
from typing import Any

import cadgen
from benchmarks.duties import random_design, random_designs, random_duty, random_facts, random_service
from benchmarks.speed import in_loads, kernel_load
from cadgen import couplings
from cadgen.cli.options import overrides
from cadgen.pipeline.reading import read
from cadgen.pipeline.sizing import size_reading
from cadgen.sizing.goals import GOALS, Goal
from cadgen.sizing.search import search

CHOICES = ("parameters.", "material", "coupling", "shafts.retention", "shafts.driving_hub", "shafts.driven_hub")
ASSUMED = re.compile(r"shafts\.driv(ing|en)_key=none")
LIMITS = {True: 0.3, False: 1}  # Time to size a passing and a rejected design, in units of `import cadquery`.


def behind_exhaustive(coupling: str, seed: int, **given: float) -> dict[str, float]:
    """Return, for each goal, the share by which the search's design is worse than the best of all standard sizes."""
    source = random_duty(coupling, seed) | {"parameters": given}
    every = search(read(source).spec, goal=Goal(2.1, ("mass", "diameter"))).found
    result = {}
    for name, goal in GOALS.items():
        ours = goal.best(search(read(source | {"optimise": name}).spec).found)
        best = goal.best(every)
        figure = "mass" if name == "balanced" and ours.pieces == best.pieces else goal.figures[0]
        result[name] = getattr(ours, figure) / getattr(best, figure) - 1
    return result


def rejected(coupling: str) -> Iterator[dict[str, Any]]:
    """Yield rejected designs, at most two for a seed: one rejected for its drive, and one for given dimensions."""
    for seed in count():
        with suppress(cadgen.InputError):
            if not search(read(source := random_facts(coupling, seed)).spec, first_only=True).found:
                yield source
        yield from islice((source for source, ok in islice(random_designs(coupling, seed), 10) if not ok), 1)


def following_advice(source: dict[str, Any]) -> str:
    """Apply a rejected design's advice, and return the outcome in words. Capitals mark a fault."""
    if not (advice := cadgen.size(source).advice):
        return "passes"
    if not (flags := [shlex.split(flag) for flag in advice.flags]):
        return "finds no change that will do"
    settings = [value for _, value in flags]
    if not all(setting.partition("=")[0].startswith(CHOICES) or ASSUMED.fullmatch(setting) for setting in settings):
        return "TOUCHES A FACT OR A LIMIT"
    if not size_reading(read(source, overrides(settings, None, None, None))).ok:
        return "STILL REJECTED"
    if settings[0].startswith("coupling"):
        return "passes as another coupling"
    return "passes after several changes" if len(flags) > 1 else "passes"


def life_of_a_duty(coupling: str, seed: int) -> str:
    """Return the verdict on a random duty with a speed, or, in capitals, that it passes with too short a life."""
    source = random_duty(coupling, seed)
    source["duty"] = random_service(seed) | source["duty"]
    design = cadgen.size(source)
    life = design.values.get("service_life")
    aim = source["duty"].get("life") or 10_000
    return "PASSES WITH A SHORT LIFE" if design.verdict == "passes" and life and life.value < aim else design.verdict


def changed_by_giving_back(source: dict[str, Any]) -> dict[str, bool]:
    """Give each sized value back as an input, and return for each whether the design then changed."""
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
    """Return `work(*arguments)`, run in a process of its own, so that no design gains from another's caches."""
    with get_context("fork").Pool(1) as pool:
        return pool.apply(work, arguments)


def sizing_times(sources: Iterable[dict[str, Any]]) -> str:
    """Return a line on the times of sizing, for passed and for rejected designs, in units of `import cadquery`.

    A machine's pace drifts, so a design that comes near its limit is timed again, right beside that import.
    """
    load = median(kernel_load() for _ in range(3))
    times = {True: [], False: []}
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
    parser.add_argument("what", choices=("search", "advice", "life", "back", "time"))
    parser.add_argument("--cases", type=int, help="for each coupling")
    parser.add_argument("--couplings", default=",".join(couplings.NAMES))
    arguments = parser.parse_args()
    bad = False
    for name in arguments.couplings.split(","):
        if arguments.what == "search":
            runs = [behind_exhaustive(name, seed) for seed in range(arguments.cases or 30)]
            worst = {goal: max(run[goal] for run in runs) for goal in GOALS}
            print(name, *(f"{goal} {share:+.1%}" for goal, share in worst.items()), flush=True)
            bad |= max(worst.values()) > 0.02
        elif arguments.what == "advice":
            outcomes = Counter(map(following_advice, islice(rejected(name), arguments.cases or 50)))
            print(name, dict(outcomes), flush=True)
            bad |= any(map(str.isupper, outcomes))
        elif arguments.what == "life":
            outcomes = Counter(life_of_a_duty(name, seed) for seed in range(arguments.cases or 170))
            print(name, dict(outcomes), flush=True)
            bad |= any(map(str.isupper, outcomes))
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
