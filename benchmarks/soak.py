"""Sizes and builds random designs, each in a worker process with a time-out, and lists every fault.

python -m benchmarks.soak [--cases 2500] [--start 0] [--couplings threaded,rope] [--keep outputs/soak.jsonl]

A case that the --keep file has as sound is not run again. So a run can be stopped, and resumed after a fault is mended.
"""

import argparse
import json
import sys
import tempfile
import traceback
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import yaml

import cadgen
from benchmarks.duties import random_sources
from cadgen import couplings
from cadgen.core.workers import Lost, run_all, usable_cores
from cadgen.pipeline.batch import load_kernel
from cadgen.writers.records import as_json, design_yaml

TIME_OUT = 120
SOUND = ("rejected", "sized", "built", "all formats", "all formats, no print")
Case = tuple[str, int]


def run_case(case: Case) -> str:
    """One of `SOUND`, or what went wrong. Three seeds in ten are built, and a tenth of those in every format."""
    try:
        design, seed = _sized(case), case[1]
        as_json(design.to_dict())
        if not design.ok:
            failed = {name: check.mend for name, check in design.checks.items() if not check.ok}
            return failed.get("worst_fit") or ("rejected" if all(failed.values()) else "a failed check has no mend")
        if fault := _drift(design):
            return fault
        if seed % 10 >= 3:
            return "sized"
        model = cadgen.build(design)
        if fault := _misjudged(model):
            return fault
        if seed // 10 % 10 != 9:
            return "built"
        with tempfile.TemporaryDirectory() as folder:
            cadgen.export(model, folder)
            return _inspect(Path(folder))
    except cadgen.DesignRejected as error:
        return f"sized, then stopped by the gate: {' '.join(error.reasons())}"
    except Exception:
        return traceback.format_exc(limit=-3)


def _sized(case: Case) -> cadgen.Design:
    for source in random_sources(*case):
        try:
            return cadgen.size(source)
        except cadgen.InputError:  # Such as an inner circle outside the outer one: not a design at all.
            continue
    raise AssertionError("the sources never end")


def _drift(design: Any) -> str:
    again = cadgen.size(yaml.safe_load(design_yaml(design)))
    changed = [
        name
        for name, entry in design.values.items()
        if name in again.values and again.values[name].value != entry.value
    ]
    return f"design.yaml is no fixed point: {changed}" * bool(changed or not again.ok)


def _misjudged(model: Any) -> str:
    estimate, counted = (model.design.values[name].value for name in ("mass_estimate", "pieces"))
    pieces = sum(part.quantity for part in model.parts.values())
    wrong = abs(estimate / model.mass - 1) > 0.01 or pieces != counted
    return f"estimated {estimate:.3g} kg in {counted} pieces, built {model.mass:.3g} kg in {pieces}" * wrong


def _inspect(folder: Path) -> str:
    import trimesh

    report = json.loads((folder / "report.json").read_text(encoding="utf-8"))
    if stopped := [warning for warning in report["warnings"] if "the gate stops" in warning]:
        return stopped[0]
    for path in folder.glob("stl/*.stl"):
        mesh = trimesh.load_mesh(path)
        if not (mesh.is_watertight and mesh.is_winding_consistent and mesh.body_count == 1 and mesh.volume > 0):
            return f"{path.name} is not one watertight body"
    return "all formats" if "print" in report else "all formats, no print"


def soak(cases: Sequence[Case], jobs: int) -> Iterator[tuple[Case, str]]:
    for index, result in run_all(run_case, cases, load_kernel, jobs, TIME_OUT):
        yield cases[index], result.reason if isinstance(result, Lost) else result


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", type=int, default=2500, help="for each coupling")
    parser.add_argument("--start", type=int, default=0, help="the first seed")
    parser.add_argument("--couplings", default=",".join(couplings.NAMES))
    parser.add_argument("--jobs", type=int, default=usable_cores())
    parser.add_argument("--keep", type=Path, default=Path("outputs/soak.jsonl"))
    arguments = parser.parse_args()
    names = arguments.couplings.split(",")
    cases = [(name, seed) for seed in range(arguments.start, arguments.start + arguments.cases) for name in names]
    with arguments.keep.open("a+", encoding="utf-8") as kept:
        kept.seek(0)
        results = {(name, seed): outcome for name, seed, outcome in map(json.loads, kept)}
        for case, outcome in soak([case for case in cases if results.get(case) not in SOUND], arguments.jobs):
            results[case] = outcome
            print(json.dumps([*case, outcome]), file=kept, flush=True)
            if outcome not in SOUND:
                print(f"FAULT {case}: {outcome}", flush=True)
    counts = Counter((case[0], results[case] if results[case] in SOUND else "faults") for case in cases)
    print(f"| Coupling | {' | '.join(SOUND)} | faults |\n|{'---|' * (len(SOUND) + 2)}")
    for name in names:
        print(f"| {name} | {' | '.join(str(counts[name, kind]) for kind in (*SOUND, 'faults'))} |")
    sys.exit(any(kind == "faults" for _, kind in counts))


if __name__ == "__main__":
    main()
