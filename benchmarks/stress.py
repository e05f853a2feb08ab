"""Compares the hand formulas with finite elements, over each coupling's range. Designs are sized from a duty alone.

python -m benchmarks.stress [--couplings threaded,rope] [--keep outputs/stress] [--random 10]

--random verifies that many of the soak's designs instead, with their connections and given dimensions.

A design that is in the --keep folder is not solved again, so the run can be resumed.
"""

import argparse
import json
import sys
import time
from collections import defaultdict
from itertools import count, islice
from pathlib import Path
from typing import Any

import numpy as np

import cadgen
from benchmarks.duties import MOTORS, TORQUES
from benchmarks.soak import sized
from cadgen import couplings
from cadgen.core.walls import WITH_BENDING

SIZES = 8
BAND = (0.9, 1.6)
SPEEDS = (2900, 1000, 1450)
PARAMETERS = {"jaw": {"source": "made"}}  # A bought hub's jaws are its maker's.


def duties(coupling: str) -> list[dict[str, float]]:
    loads = [float(f"{load:.2g}") for load in np.geomspace(*TORQUES.get(coupling, MOTORS), SIZES)]
    if coupling == "jaw":  # Up to the largest made spider.
        loads = [1, 8, 60, 400]
    if coupling == "pin_bush":
        loads = [20, 250, 4000, 50_000]
    if coupling == "flange":  # With and without a thrust, which bends the flanges.
        thrusts = [{"torque": torque, "thrust": thrust} for torque, thrust in ((20, 2000), (200, 7000), (2000, 20_000))]
        return [*({"torque": torque} for torque in (5, 100, 2000, 20_000)), *thrusts]
    if coupling in TORQUES:
        return [{"torque": torque} for torque in loads]
    return [{"power": power, "speed": SPEEDS[index % len(SPEEDS)]} for index, power in enumerate(loads)]


def solved(coupling: str, duty: dict[str, float], folder: Path) -> dict[str, Any]:
    path = folder / f"{coupling}-{'-'.join(f'{value:g}' for value in duty.values())}.json"
    if not path.exists():
        start = time.perf_counter()
        source = {"coupling": coupling, "duty": duty, "parameters": PARAMETERS.get(coupling, {})}
        found = cadgen.verify(cadgen.build(cadgen.size(source)))
        result = {"ok": found.ok, "seconds": time.perf_counter() - start, "stress": found.data()}
        path.write_text(json.dumps(result), encoding="utf-8")
    result = json.loads(path.read_text(encoding="utf-8"))
    print(path.stem, "passes" if result["ok"] else "IS OVER A LIMIT", file=sys.stderr, flush=True)
    return result


def verified_at_random(coupling: str, how_many: int) -> bool:
    """Verify the first of the soak's designs that pass, and return whether all are within their limits."""
    passing = ((seed, design) for seed in count() if (design := sized((coupling, seed))).ok)
    verdicts = []
    for seed, design in islice(passing, how_many):
        try:
            checks = cadgen.verify(cadgen.build(design)).checks
            faults = [check.explain(name) for name, check in checks.items() if check.rejects]
        except cadgen.BuildError as error:
            faults = [str(error)]
        print(coupling, seed, *faults or ["passes"], flush=True)
        verdicts.append(not faults)
    return all(verdicts)


def rows(coupling: str, results: list[dict[str, Any]]) -> list[str]:
    places = defaultdict(list)
    for result in results:
        for part, found in result["stress"].items():
            for place, figures in found.items():
                places["both hubs" if place == "hub" else f"{part}, {place}"].append(figures)
    return [
        f"| {coupling} | {place} | "
        + " | ".join(_ratios(found, kind) for kind in ("mean", "with_bending", "deflection"))
        + f" | {max(max(each['mean'], each['with_bending'] / WITH_BENDING) / each['limit'] for each in found):.0%}"
        + f" | {sum(each['converged'] for each in found)} of {len(found)} |"
        for place, found in places.items()
    ]


def _ratios(found: list[dict[str, Any]], kind: str) -> str:
    ratios = [each["hand"][kind] / each[kind] for each in found if kind in each["hand"]]
    if not ratios:
        return "–"
    outside = not BAND[0] <= round(min(ratios), 2) <= round(max(ratios), 2) <= BAND[1]
    return f"{min(ratios):.2f} to {max(ratios):.2f}{' †' if outside else ''}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--couplings", default=",".join(couplings.NAMES))
    parser.add_argument("--keep", type=Path, default=Path("outputs/stress"))
    parser.add_argument("--random", type=int, help="designs of each coupling")
    arguments = parser.parse_args()
    if arguments.random:
        verdicts = [verified_at_random(name, arguments.random) for name in arguments.couplings.split(",")]
        sys.exit(not all(verdicts))
    arguments.keep.mkdir(parents=True, exist_ok=True)
    results = {
        name: [solved(name, duty, arguments.keep) for duty in duties(name)] for name in arguments.couplings.split(",")
    }
    print("| Coupling | Part, place | Mean | With bending | Deflection | Most of its limit | Converged |")
    print("|---|---|---|---|---|---|---|")
    for name, found in results.items():
        print("\n".join(rows(name, found)))
    sys.exit(not all(result["ok"] for found in results.values() for result in found))


if __name__ == "__main__":
    main()
