"""Times `size` and `choose` on seeded duties, rejections with their advice too, in units of the kernel's load.

python -m benchmarks.slowest [--cases 500]

Each duty runs in a process of its own, so that none gains from another's caches. The command's start is added.
`choose` is timed as the command runs it. With --json, and in Python, it also sizes the couplings for other purposes.
"""

import argparse
import gc
from contextlib import suppress
from multiprocessing import get_context
from statistics import median, quantiles
from time import perf_counter

import cadgen
from benchmarks.duties import random_facts
from benchmarks.speed import CADGEN, kernel_load, measure
from cadgen import couplings
from cadgen.pipeline.choosing import choose_layers
from cadgen.pipeline.comparing import duty_layer

_KINDS = (*couplings.NAMES, "choose")


def seconds(case: int) -> float:
    seed, index = divmod(case, len(_KINDS))
    start = perf_counter()
    with suppress(cadgen.InputError):
        if _KINDS[index] == "choose":
            duty = random_facts("pin_bush" if seed % 2 else "centrifugal", seed)
            choose_layers([duty_layer(duty)], sizing_others=False)
        else:
            cadgen.size(random_facts(_KINDS[index], seed))
    return perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", type=int, default=500)
    cases = range(parser.parse_args().cases)
    load = median(kernel_load() for _ in range(3))
    start = measure(*CADGEN, "--version")
    couplings.spec_models()
    gc.set_threshold(50_000)  # As in the command's own process.
    with get_context("fork").Pool(maxtasksperchild=1) as pool:
        loads = [(start + each) / load for each in pool.map(seconds, cases, chunksize=1)]
    for index, kind in enumerate(_KINDS):
        own = loads[index :: len(_KINDS)]
        slowest = sorted(range(len(own)), key=own.__getitem__)[-3:]
        print(f"{kind}: median {median(own):.2f}; slowest seeds", *(f"{seed} ({own[seed]:.2f})" for seed in slowest))
    over = sum(each > 1.2 for each in loads)
    print(
        f"All: median {median(loads):.2f}, 95 % under {quantiles(loads, n=20)[-1]:.2f}, most {max(loads):.2f}, {over} "
        "over 1.2"
    )


if __name__ == "__main__":
    main()
